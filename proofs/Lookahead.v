(** * Looking one move ahead

    The formula "some weak move with the label [l] leads to a state where…"
    ranges over infinitely many states. But they have finitely many
    descriptions, and what a sum can reach follows from what its tokens can.
    So we describe a state by the descriptions that it can reach.

    For single tokens we find these by iteration. That gives only what real
    runs reach, and once nothing is added any more, all of it. *)

From Commnet Require Export Summaries.

Section Lookahead.
Context {system : System} (l : label) (lower : summary N).

(** ** Outcomes

    An outcome is the label of a weak move, which is [l] or [hidden], and the
    description of where it ends. *)

Notation outcomes := (list (label * N)).

Definition wanted k := label_eqb k hidden || label_eqb k l.
Definition outcome_eqb (o o' : label * N) := N.eqb (snd o) (snd o') &&& label_eqb (fst o) (fst o').
Definition known (D : outcomes) o := any (outcome_eqb o) D.

Lemma wanted_true k : wanted k = true <-> k = hidden \/ k = l.
Proof. unfold wanted. now rewrite orb_true_iff, 2 label_eqb_eq. Qed.

Lemma wanted_parts i j k : joins i j k -> wanted k = true -> wanted i = true /\ wanted j = true.
Proof. now intros [[-> ->] | [-> ->]]. Qed.

Lemma known_true D o : known D o = true <-> In o D.
Proof.
  apply member_true. intros [j u] [k v]. unfold outcome_eqb. simpl.
  destruct (N.eqb_spec u v); rewrite ?label_eqb_eq; split; congruence.
Qed.

Definition distinct : outcomes -> outcomes :=
  fold_right (fun o D => if known D o then D else o :: D) [].

Lemma in_distinct o D : In o (distinct D) <-> In o D.
Proof.
  revert o. induction D as [| o' D IH]; simpl; intros o; [easy |]. rewrite <- IH.
  destruct (known _ o') eqn:again; [apply known_true in again |]; simpl; intuition congruence.
Qed.

(** The outcomes [D] after a move with the label [i], with [f] applied. *)
Definition after i (f : N -> N) : outcomes -> outcomes :=
  flat_map (fun '(j, v) => match join i j with Some k => [(k, f v)] | None => [] end).

Lemma in_after i f D k w :
  In (k, w) (after i f D) <-> exists j v, In (j, v) D /\ joins i j k /\ w = f v.
Proof.
  unfold after. rewrite in_flat_map. setoid_rewrite <- join_joins. split.
  - intros ([j v] & ? & found). exists j, v.
    destruct (join i j); simpl in found; intuition congruence.
  - intros (j & v & ? & joined & ->). exists (j, v). rewrite joined. simpl. auto.
Qed.

(** Of two parts, at most one makes the visible move. *)
Definition together (D E : outcomes) :=
  distinct (flat_map (fun '(i, u) => after i (plus lower u) E) D).

Lemma in_together D E k w : In (k, w) (together D E) <->
  exists i u j v, In (i, u) D /\ In (j, v) E /\ joins i j k /\ w = plus lower u v.
Proof.
  unfold together. rewrite in_distinct, in_flat_map. split.
  - intros ([i u] & ? & (j & v & ?)%in_after). eauto 6.
  - intros (i & u & j & v & ? & ?). exists (i, u). rewrite in_after. eauto.
Qed.

(** ** The iteration

    A token can stay, or follow a rule and go on from its targets. *)

Notation findings := (list (place * (label * N))).

Definition of_token (found : findings) p : outcomes :=
  (hidden, single lower p) :: map snd (filter (fun f => N.eqb p (fst f)) found).

Definition of_state found A :=
  fold_left (fun D p => together D (of_token found p)) A [(hidden, nothing lower)].

(** What a rule adds to the outcomes of its token. *)
Definition news found '(p, i, targets) : findings :=
  if wanted i then
    let old := of_token found p in
    map (fun o => (p, o))
      (filter (fun o => negb (known old o)) (after i id (of_state found targets)))
  else [].

(** Each round goes through the rules in the other direction. *)
Fixpoint search (rounds : nat) rules found :=
  match rounds with
  | O => found
  | S rounds =>
    let more := fold_left (fun found r => news found r ++ found) rules found in
    if Nat.eqb (length more) (length found) then found else search rounds (rev' rules) more
  end.

Definition complete found :=
  forallb (fun r => match news found r with [] => true | _ => false end) all_rules.

Definition ahead found : summary outcomes := {|
  nothing := [(hidden, nothing lower)];
  single := of_token found;
  plus := together;
  says D b :=
    if b then any (fun '(k, v) => label_eqb k l &&& says lower v true) D
    else forallb (fun '(k, v) => if label_eqb k l then says lower v false else true) D |}.

Context (has : state -> N -> Prop) (lower_tracks : tracks lower has).

Let reordered := has_reordered _ _ lower_tracks.
Let of_nothing := has_nothing _ _ lower_tracks.
Let of_single := has_single _ _ lower_tracks.
Let of_plus := has_plus _ _ lower_tracks.

Lemma of_state_has (P : state -> outcomes -> Prop) found :
  P [] [(hidden, nothing lower)] -> (forall p, P [p] (of_token found p)) ->
  (forall A B D E, P A D -> P B E -> P (A ++ B) (together D E)) ->
  forall A, P A (of_state found A).
Proof.
  intros ? ? ?. unfold of_state. induction A using rev_ind; [assumption |].
  rewrite fold_left_app. simpl. auto.
Qed.

(** ** Only real outcomes *)

Definition only_real A (D : outcomes) :=
  forall k v, In (k, v) D -> exists B, weakly A k B /\ has B v.
Definition real_findings : findings -> Prop := Forall (fun '(p, o) => only_real [p] [o]).

Lemma real_staying A v : has A v -> only_real A [(hidden, v)].
Proof. intros ? ? ? [[= <- <-] | []]. exists A. split; [now constructor | assumption]. Qed.

Lemma real_together A B D E : only_real A D -> only_real B E -> only_real (A ++ B) (together D E).
Proof.
  intros left right k w (i & u & j & v & inD & inE & ? & ->)%in_together.
  destruct (left _ _ inD) as (A' & first & ?), (right _ _ inE) as (B' & second & ?).
  exists (A' ++ B'). split; [| now apply lower_tracks].
  apply (weakly_trans _ i (A' ++ B) j); [eapply weakly_beside; eauto | | assumption].
  apply (weakly_beside _ _ _ A' second); by_counting.
Qed.

Lemma real_token found p : real_findings found -> only_real [p] (of_token found p).
Proof.
  intros real k v [stays | ([q o] & same & [listed here%N.eqb_eq]%filter_In)%in_map_iff].
  - apply (real_staying _ (single lower p)); [apply lower_tracks | now left].
  - rewrite here. apply (proj1 (Forall_forall _ _) real _ listed). now left.
Qed.

Lemma real_news found r : In r all_rules -> real_findings found -> real_findings (news found r).
Proof.
  destruct r as [[p i] targets]. intros first%rule_moves real. unfold news.
  destruct (wanted i); [| constructor]. apply Forall_map, Forall_forall.
  intros o [listed _]%filter_In k w [-> | []].
  apply in_after in listed as (j & v & listed & ? & ->).
  apply (of_state_has only_real) in listed as (B & ? & ?);
    eauto using moving, real_token, real_together, real_staying.
Qed.

Lemma real_search rounds : real_findings (search rounds all_rules []).
Proof.
  generalize (Forall_nil _ : real_findings []) (incl_refl all_rules).
  generalize ([] : findings). generalize all_rules at 1 3.
  induction rounds as [| rounds IH]; simpl; intros rules found real listed; [assumption |].
  destruct (Nat.eqb _ _); [assumption |]. apply IH.
  - clear IH. revert found real. induction rules as [| r rules IH]; simpl; intros; [assumption |].
    apply incl_cons_inv in listed as [].
    apply IH, Forall_app; [| split; [apply real_news |]]; assumption.
  - unfold rev'. rewrite <- rev_alt. intros r ?%in_rev. auto.
Qed.

(** ** All outcomes

    This goes by induction on the length of a run. A run of a sum falls into
    runs of its parts, and those are no longer. *)

Inductive within : nat -> state -> label -> state -> Prop :=
| no_move n A B : A ≡ B -> within n A hidden B
| first_move n A i B j C k : move A i B -> within n B j C -> joins i j k -> within (S n) A k C.

Lemma within_more n A k B : within n A k B -> within (S n) A k B.
Proof. induction 1; eauto using within. Qed.

Lemma weakly_within A k B : weakly A k B -> exists n, within n A k B.
Proof. induction 1 as [| ? ? ? ? ? ? ? ? []]; [exists 0 |]; eauto using within. Qed.

Lemma within_sum n X k Y : within n X k Y -> forall A B, X ≡ A ++ B ->
  exists i A' j B', within n A i A' /\ within n B j B' /\ joins i j k /\ Y ≡ A' ++ B'.
Proof.
  induction 1 as [n X Y | n X h X' k' Y k moved _ IH outer]; intros A B sum.
  { exists hidden, A, hidden, B. repeat split; [now constructor .. | now left | by_counting]. }
  destruct (move_of_sum _ _ _ _ _ moved sum) as [(A1 & first & next) | (B1 & first & next)].
  all: destruct (IH _ _ next) as (i & A' & j & B' & left & right & inner & ?).
  1: exists (if label_eqb h hidden then i else h), A', j, B'; apply within_more in right.
  2: exists i, A', (if label_eqb h hidden then j else h), B'; apply within_more in left.
  all: repeat split; trivial; try eapply first_move; try eassumption.
  all: clear - inner outer; unfold joins in *; destruct h; simpl; intuition congruence.
Qed.

Definition all_within n A (D : outcomes) :=
  forall k B, wanted k = true -> within n A k B -> exists v, In (k, v) D /\ has B v.

Lemma within_nothing n k B : within n [] k B -> k = hidden /\ B = [].
Proof.
  inversion 1 as [| ? ? ? ? ? ? ? [? ? ? _ before]]; [auto using Permutation_nil |].
  subst. now apply Permutation_nil in before.
Qed.

Lemma all_of_nothing n : all_within n [] [(hidden, nothing lower)].
Proof.
  intros k B _ [-> ->]%within_nothing. exists (nothing lower). simpl. auto.
Qed.

Lemma all_together n A B D E :
  all_within n A D -> all_within n B E -> all_within n (A ++ B) (together D E).
Proof.
  intros left right k Y ? run.
  destruct (within_sum _ _ _ _ run A B) as (i & A' & j & B' & ? & ? & ? & order); trivial.
  destruct (wanted_parts i j k); trivial.
  destruct (left i A') as (u & ? & ?), (right j B') as (v & ? & ?); trivial.
  exists (plus lower u v). split; [apply in_together; eauto 8 |].
  symmetry in order. eauto.
Qed.

Lemma all_of_token found n : complete found = true -> forall p, all_within n [p] (of_token found p).
Proof.
  intros done. induction n as [n IH] using Wf_nat.lt_wf_ind. intros p k B ? run.
  inversion run as [| m ? i X j ? ? [q targets rest listed before after] next joined]; subst.
  { exists (single lower p). split; [now left | eauto]. }
  apply Permutation_length_1_inv in before as [= -> ->].
  destruct (wanted_parts _ _ _ joined) as [wanted_first ?]; trivial.
  destruct (within_sum _ _ _ _ next _ _ after) as (j' & B' & ? & ? & next' & idle & same & order).
  apply within_nothing in idle as [-> ->].
  replace j' with j in * by (destruct same; intuition congruence).
  assert (later : all_within m targets (of_state found targets))
    by (apply of_state_has; auto using all_of_nothing, all_together).
  destruct (later j B') as (v & ? & ?); trivial.
  exists v. split; [| apply (reordered B'); [assumption | by_counting]].
  apply known_true. destruct (known _ _) eqn:missing; trivial.
  apply (all_true done) in listed. cbv beta in listed.
  assert (new : In (p, (k, v)) (news found (p, i, targets))); [| now destruct (news _ _)].
  unfold news. rewrite wanted_first. apply in_map, filter_In. rewrite missing, in_after. eauto 6.
Qed.

(** ** The summary *)

Definition has_outcomes A D := only_real A D /\ forall n, all_within n A D.

Lemma ahead_tracks found :
  real_findings found -> complete found = true -> tracks (ahead found) has_outcomes.
Proof.
  unfold has_outcomes. split; simpl.
  - intros A B D [real all] order. split.
    + intros k v (C & ? & ?)%real. eauto using weakly_reordered, Permutation_sym.
    + intros n k C ? run.
      assert (weakly B k C) as again by (clear - run; induction run; eauto using @weakly).
      destruct (weakly_within A k C) as [m]; [eauto using weakly_reordered | now apply (all m)].
  - eauto using real_staying, all_of_nothing.
  - auto using real_token, all_of_token.
  - intros A B D E [] []. auto using real_together, all_together.
Qed.

(** Where one state can move to a yes, a state like it could move to something like that. *)
Lemma ahead_separates found : separates lower has -> separates (ahead found) has_outcomes.
Proof.
  intros apart A B D E [real _] [_ all] some no same.
  apply any_true in some as ([k u] & listed & [->%label_eqb_eq yes]%andb_prop).
  destruct (real _ _ listed) as (A' & run & ?).
  destruct (alike_answers _ _ _ _ same run) as (B' & [n ?]%weakly_within & ?).
  destruct (all n l B') as (v & refused%(all_true no) & ?); [apply wanted_true | |]; auto.
  simpl in refused. rewrite (proj2 (label_eqb_eq l l)) in refused by easy.
  now apply (apart A' B' u v).
Qed.

Definition same_outcomes D E := forallb (known E) D && forallb (known D) E.

Lemma same_outcomes_has A D E : same_outcomes D E = true -> has_outcomes A D -> has_outcomes A E.
Proof.
  intros [forth back]%andb_prop [real all]. split.
  - intros k v ?%(all_true back)%known_true. auto.
  - intros n k B ? ?. destruct (all n k B) as (v & ?%(all_true forth)%known_true & ?); eauto.
Qed.

End Lookahead.
