(** * Any number of outputs

    States that are alike agree on whether they can output at a channel any
    number of times, and no nesting of single moves can say that.

    The certificate names the places whose tokens can. We check that each of
    those can output and leave such a token behind. To every other place it
    gives a weight, which no silent move raises and every output lowers. *)

From Commnet Require Export Lookahead.

Section Unbounded.
Context {system : System} (c : channel) (endless : state) (weights : list N).

Fixpoint outputs n A :=
  match n with O => True | S n => exists B, weakly A (gives c) B /\ outputs n B end.

Lemma outputs_alike n : forall A B, A ≃ B -> outputs n A -> outputs n B.
Proof.
  induction n; simpl; [easy |]. intros A B same (A' & run & ?).
  destruct (alike_answers _ _ _ _ same run) as (B' & ? & ?). eauto.
Qed.

(** ** The summary

    It is [1] if the state has an endless token, and else [0]. *)

Definition has_endless A := existsb (fun p => occupies p endless) A.

Definition endlessness : summary N := {|
  nothing := 0%N;
  single p := N.b2n (occupies p endless);
  plus := N.max;
  says v b := N.eqb v (N.b2n b) |}.

Definition is_endless A v := v = N.b2n (has_endless A).

Lemma endless_reordered A B : A ≡ B -> has_endless A = has_endless B.
Proof. induction 1; simpl; [| | rewrite 2 orb_assoc, (orb_comm (occupies y _)) |]; congruence. Qed.

Lemma endless_app A B : has_endless (A ++ B) = has_endless A || has_endless B.
Proof. apply existsb_app. Qed.

Lemma endlessness_tracks : tracks endlessness is_endless.
Proof.
  unfold is_endless. split; simpl; [| reflexivity | intros; now rewrite orb_false_r |].
  - now intros A B v -> <-%endless_reordered.
  - intros A B a b -> ->. rewrite endless_app. now destruct (has_endless A), (has_endless B).
Qed.

(** ** With an endless token *)

Definition go_on found :=
  forallb (fun p => known (of_token endlessness found p) (gives c, 1%N)) endless.

Lemma endless_outputs found n : real_findings is_endless found -> go_on found = true ->
  forall A, has_endless A = true -> outputs n A.
Proof.
  intros real passed. induction n as [| n IH]; simpl; [easy |].
  intros A (p & (rest & ?)%pick_out & listed%occupies_true)%existsb_exists.
  apply (all_true passed), known_true in listed.
  eapply real_token in listed as (B & run & still); [| exact endlessness_tracks | exact real].
  exists (B ++ rest). split; [now apply (weakly_beside _ _ _ rest run) |].
  apply IH. rewrite endless_app. red in still. now destruct (has_endless B).
Qed.

(** ** Without one *)

Local Open Scope N_scope.

Fixpoint weight (A : state) :=
  match A with [] => 0 | p :: A => nth (N.to_nat p) weights 0 + weight A end.

Definition cost k := match k with hidden => 0 | _ => 1 end.

Definition lowers '(p, k, targets) :=
  if wanted (gives c) k &&& negb (occupies p endless)
  then negb (has_endless targets) && (cost k + weight targets <=? weight [p]) else true.

Lemma weight_reordered A B : A ≡ B -> weight A = weight B.
Proof. induction 1; simpl; lia. Qed.

Lemma weight_app A B : weight (A ++ B) = weight A + weight B.
Proof. induction A; simpl; lia. Qed.

Lemma run_lowers A k B : forallb lowers all_rules = true -> weakly A k B ->
  wanted (gives c) k = true -> has_endless A = false ->
  has_endless B = false /\ cost k + weight B <= weight A.
Proof.
  intros passed.
  induction 1 as [A B order | A i B j C k [p targets rest listed before after] _ IH joined].
  { now rewrite (endless_reordered _ _ order), (weight_reordered _ _ order). }
  rewrite (endless_reordered _ _ before), (weight_reordered _ _ before).
  rewrite (endless_reordered _ _ after), (weight_reordered _ _ after) in IH.
  rewrite endless_app, weight_app in IH.
  intros [first ?]%(wanted_parts _ _ _ _ joined) [finite others]%orb_false_elim.
  apply (all_true passed) in listed. unfold lowers in listed. rewrite first, finite in listed.
  apply andb_prop in listed as [none%negb_true_iff less%N.leb_le].
  destruct IH as [? ?]; [assumption | now rewrite none |]. split; [assumption |].
  cbn [weight] in *. destruct joined as [[-> ->] | [-> ->]]; cbn [cost] in *; lia.
Qed.

Lemma finite_outputs n : forallb lowers all_rules = true ->
  forall A, has_endless A = false -> outputs n A -> N.of_nat n <= weight A.
Proof.
  intros passed. induction n as [| n IH]; [lia |]. intros A ? (B & run & more).
  apply (run_lowers _ _ _ passed) in run as [? less]; [| apply wanted_true |]; auto.
  apply IH in more; [cbn [cost] in less; lia | assumption].
Qed.

Theorem endlessness_sound rounds :
  go_on (search (gives c) endlessness rounds all_rules []) = true ->
  forallb lowers all_rules = true -> sound endlessness.
Proof.
  intros goes_on lowered. exists is_endless. split; [exact endlessness_tracks |].
  intros A B a b -> -> yes no same.
  destruct (has_endless A) eqn:left, (has_endless B) eqn:right; try discriminate.
  apply endless_outputs with (n := (1 + N.to_nat (weight B))%nat) (2 := goes_on) in left;
    [| apply real_search, endlessness_tracks].
  apply (outputs_alike _ _ _ same), finite_outputs in left; trivial. lia.
Qed.

End Unbounded.
