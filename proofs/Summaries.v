(** * Summaries

    A certificate of difference is a formula that is true of one root and
    false of the other. Its truth in a state depends only on a finite summary
    of the state, and the summary of a sum follows from those of its parts.

    We never define the truth of a formula. All that we need of a summary is
    that a state of which it says yes is not like one of which it says no. *)

From Commnet Require Export Systems.

(** [says d true] is a yes, and [says d false] is a no. There may be neither. *)
Record summary D := {
  nothing : D;
  single : place -> D;
  plus : D -> D -> D;
  says : D -> bool -> bool
}.
Arguments nothing {D}. Arguments single {D}. Arguments plus {D}. Arguments says {D}.

(** [has A d] means that [d] is a true description of the state [A]. *)
Record tracks {D} (s : summary D) (has : state -> D -> Prop) : Prop := {
  has_reordered A B d : has A d -> A ≡ B -> has B d;
  has_nothing : has [] (nothing s);
  has_single p : has [p] (single s p);
  has_plus A B a b : has A a -> has B b -> has (A ++ B) (plus s a b)
}.

Section Summaries.
Context {system : System}.

Definition separates {D} (s : summary D) (has : state -> D -> Prop) :=
  forall A B a b, has A a -> has B b -> says s a true = true -> says s b false = true -> ~ A ≃ B.

Definition sound {D} (s : summary D) := exists has, tracks s has /\ separates s has.

(** ** Negation and conjunction *)

Definition negation (s : summary N) :=
  {| nothing := nothing s; single := single s; plus := plus s; says d b := says s d (negb b) |}.

Lemma negation_sound s : sound s -> sound (negation s).
Proof.
  intros (has & [] & apart). exists has. split; [now split |].
  intros A B a b ? ? ? ? ?%alike_sym. now apply (apart B A b a).
Qed.

(** A conjunction sets summaries side by side. That of none is always true. *)
Fixpoint conjunction (parts : list (summary N)) : summary (list N) :=
  match parts with
  | [] => {| nothing := []; single _ := []; plus _ _ := []; says _ b := b |}
  | s :: parts => let t := conjunction parts in {|
      nothing := nothing s :: nothing t;
      single p := single s p :: single t p;
      plus a b := plus s (hd 0%N a) (hd 0%N b) :: plus t (tl a) (tl b);
      says d b := (if b then andb else orb) (says s (hd 0%N d) b) (says t (tl d) b) |}
  end.

Lemma conjunction_sound parts : Forall sound parts -> sound (conjunction parts).
Proof.
  induction 1 as [| s parts (first & [] & apart) _ (others & [] & apart')].
  - now exists (fun _ _ => True).
  - exists (fun A d => first A (hd 0%N d) /\ others A (tl d)). split.
    + split; simpl; intuition eauto.
    + intros A B a b [] [] []%andb_prop [|]%orb_prop; eauto.
Qed.

(** ** Tables

    Descriptions of descriptions grow fast, and so would the work of adding
    them. So the certificate numbers the descriptions, and lists those of
    single tokens and of the sums that will be needed. We check each entry
    once. What is not listed gets a number that describes nothing. *)

Record table D := Table {
  descriptions : list D;
  singles : list N;
  (* Row [a] has [(b, c)] if [a + b = c], for some [b] from [a] on. *)
  sums : list (list (N * N))
}.
#[global] Arguments Table {D}.
#[global] Arguments descriptions {D}.
#[global] Arguments singles {D}.
#[global] Arguments sums {D}.

Section Table.
Context {D : Type} (s : summary D) (implies : D -> D -> bool) (t : table D).

Definition numbered_as d n :=
  match item (descriptions t) n with Some e => implies d e | None => false end.

Definition right_sum a '(b, c) :=
  match item (descriptions t) a, item (descriptions t) b with
  | Some d, Some e => numbered_as (plus s d e) c
  | _, _ => false
  end.

Definition right_table :=
  numbered_as (nothing s) 0 &&
  forallb (fun '(p, n) => numbered_as (single s p) n) (numbered 0 (singles t)) &&
  forallb (fun '(a, row) => forallb (right_sum a) row) (numbered 0 (sums t)).

Definition from_table : summary N :=
  let unlisted := N.of_nat (length (descriptions t)) in
  let find key row := match look_up key row with Some n => n | None => unlisted end in
  let places := numbered 0 (singles t) in
  let rows := numbered 0 (sums t) in
  let sum a b := match look_up a rows with Some row => find b row | None => unlisted end in
  let answers := map (fun d => (says s d true, says s d false)) (descriptions t) in
  {| nothing := 0%N;
     single p := find p places;
     plus a b := if N.leb a b then sum a b else sum b a;
     says n b :=
       match item answers n with Some (yes, no) => if b then yes else no | None => false end |}.

Definition tabulate := if right_table then Some from_table else None.

Lemma tabulate_sound has s' : tracks s has -> separates s has ->
  (forall A d e, implies d e = true -> has A d -> has A e) -> tabulate = Some s' -> sound s'.
Proof.
  unfold tabulate. destruct right_table eqn:right; intros [reorder ? ? add] apart weaken [= <-].
  apply andb_prop in right as [[? right_singles]%andb_prop right_sums].
  set (has' A n := forall d, item (descriptions t) n = Some d -> has A d).
  assert (listed : forall A d n, numbered_as d n = true -> has A d -> has' A n).
  { unfold numbered_as. intros A d n same ? e there. rewrite there in same. eauto. }
  assert (unlisted : forall A, has' A (N.of_nat (length (descriptions t)))).
  { intros A d. unfold item. rewrite Nat2N.id, (proj2 (nth_error_None _ _)); easy. }
  exists has'. repeat split; simpl.
  - unfold has'. eauto.
  - eauto.
  - intros p. destruct (look_up p _) eqn:found; [| trivial].
    apply look_up_in, (all_true right_singles) in found. now apply (listed _ _ _ found).
  - intros A B a b left right.
    destruct (N.leb a b), (look_up _ _) as [row |] eqn:in_rows; trivial.
    all: destruct (look_up _ row) eqn:in_row; trivial.
    all: apply look_up_in, (all_true right_sums) in in_rows.
    all: apply look_up_in, (all_true in_rows) in in_row; simpl in in_row; red in left, right.
    all: destruct (item _ a), (item _ b); try discriminate; apply (listed _ _ _ in_row).
    all: eauto using Permutation_app_comm.
  - intros A B a b left right. red in left, right. unfold item in *. simpl. unfold item.
    rewrite 2 nth_error_map.
    destruct (nth_error _ (N.to_nat a)), (nth_error _ (N.to_nat b)); try easy. apply apart; auto.
Qed.

End Table.
End Summaries.
