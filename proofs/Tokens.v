(** * Bags of tokens

    The checker of certificates begins here. It numbers the places of two
    nets, and a state is a list that has a place once for each token in it.
    The order of the list means nothing. *)

From Coq Require Export NArith Bool Lia Permutation Morphisms List.
Export ListNotations.

Notation place := N (only parsing).
Notation state := (list place) (only parsing).
Notation "A ≡ B" := (Permutation A B) (at level 70).

(** ** Counting

    Two bags are the same if they agree in every count. So an equation
    between sums of bags is a matter of arithmetic. *)

Definition hit (p q : place) := if N.eqb p q then 1 else 0.
Arguments hit : simpl never.

Fixpoint count p (A : state) := match A with [] => 0 | q :: A => hit p q + count p A end.

Lemma same_counts A B : A ≡ B <-> forall p, count p A = count p B.
Proof.
  assert (standard : forall p C, count p C = count_occ N.eq_dec C p).
  { induction C as [| q C IH]; simpl; [easy |].
    unfold hit. destruct (N.eqb_spec p q), (N.eq_dec q p); lia. }
  setoid_rewrite standard. apply Permutation_count_occ.
Qed.

Fixpoint without_one p (A : state) :=
  match A with [] => [] | q :: A => if N.eqb p q then A else q :: without_one p A end.

(** What is left of [A] when as much of [B] as possible is taken away. *)
Definition without (A B : state) := fold_right without_one A B.

Lemma count_nil p : count p [] = 0.
Proof. reflexivity. Qed.

Lemma count_cons p q A : count p (q :: A) = hit p q + count p A.
Proof. reflexivity. Qed.

Lemma count_app p A B : count p (A ++ B) = count p A + count p B.
Proof. induction A; simpl; lia. Qed.

Lemma count_without_one p q A : count p (without_one q A) = count p A - hit p q.
Proof.
  induction A as [| r A IH]; simpl; [easy |].
  destruct (N.eqb_spec q r) as [-> |]; simpl; [lia |].
  rewrite IH. unfold hit. destruct (N.eqb_spec p q), (N.eqb_spec p r); lia.
Qed.

Lemma count_without p A B : count p (without A B) = count p A - count p B.
Proof. induction B; simpl; rewrite ?count_without_one; lia. Qed.

#[export] Hint Rewrite count_nil count_cons count_app count_without count_without_one : counts.

(** Proves [A ≡ B] from the equations between bags that are at hand. *)
Ltac by_counting :=
  let p := fresh "p" in
  apply same_counts; intros p;
  repeat match goal with same : @Permutation N _ _ |- _ =>
    generalize (proj1 (same_counts _ _) same p); clear same
  end;
  autorewrite with counts; lia.

(** ** Tests

    Each comes with a lemma that says what [true] means. Coq computes both
    sides of [&&], so we write [&&&] where the second is costly. *)

Notation "a &&& b" := (if a then b else false) (at level 40, left associativity).

Fixpoint any {I} (test : I -> bool) items :=
  match items with [] => false | i :: items => if test i then true else any test items end.

Lemma any_true {I} (test : I -> bool) items :
  any test items = true <-> exists i, In i items /\ test i = true.
Proof.
  rewrite <- existsb_exists. induction items as [| i]; simpl; [| destruct (test i)]; easy.
Qed.

Lemma all_true {I} {test : I -> bool} {items i} :
  forallb test items = true -> In i items -> test i = true.
Proof. rewrite forallb_forall. auto. Qed.

Section Sets.
Context {I : Type} {eqb : I -> I -> bool} (eqb_eq : forall i j, eqb i j = true <-> i = j).

Lemma member_true i items : any (eqb i) items = true <-> In i items.
Proof. rewrite any_true. setoid_rewrite eqb_eq. firstorder congruence. Qed.

Lemma subset_true some all : forallb (fun i => any (eqb i) all) some = true -> incl some all.
Proof. intros passed i listed. apply member_true, (all_true passed listed). Qed.

End Sets.

Definition occupies p (A : state) := any (N.eqb p) A.
Definition among (A B : state) := forallb (fun p => occupies p B) A.
Definition contains A B := match without B A with [] => true | _ => false end.
Definition same_tokens A B := contains A B &&& contains B A.

Lemma occupies_true p A : occupies p A = true <-> In p A.
Proof. apply (member_true N.eqb_eq). Qed.

Lemma among_true A B : among A B = true -> incl A B.
Proof. apply (subset_true N.eqb_eq). Qed.

Lemma contains_true A B : contains A B = true -> A ≡ B ++ without A B.
Proof.
  unfold contains. intros. assert (without B A ≡ []) by now destruct (without B A). by_counting.
Qed.

Lemma same_tokens_true A B : same_tokens A B = true -> A ≡ B.
Proof. intros [?%contains_true ?%contains_true]%andb_prop. by_counting. Qed.

Lemma pick_out {I} (i : I) items : In i items -> exists others, items ≡ i :: others.
Proof. intros (front & back & ->)%in_split. eauto using Permutation_sym, Permutation_middle. Qed.

(** ** Tables

    A certificate cites things by their number. *)

Fixpoint look_up {I} (key : N) (table : list (N * I)) :=
  match table with
  | [] => None
  | (k, i) :: table => if N.eqb key k then Some i else look_up key table
  end.

Lemma look_up_in {I} key table (i : I) : look_up key table = Some i -> In (key, i) table.
Proof.
  induction table as [| [k j] table IH]; simpl; [easy |].
  destruct (N.eqb_spec key k); intuition congruence.
Qed.

Fixpoint numbered {I} (first : N) (items : list I) :=
  match items with [] => [] | i :: items => (first, i) :: numbered (N.succ first) items end.

Definition item {I} (items : list I) (number : N) := nth_error items (N.to_nat number).

(** The items with these numbers. A number that is too large gives none. *)
Definition cited {I} (items : list I) (numbers : list N) :=
  flat_map (fun n => match item items n with Some i => [i] | None => [] end) numbers.

Lemma cited_in {I} (items : list I) numbers : incl (cited items numbers) items.
Proof.
  intros i (n & _ & found)%in_flat_map. destruct (item items n) eqn:there; [| easy].
  destruct found as [<- | []]. exact (nth_error_In _ _ there).
Qed.
