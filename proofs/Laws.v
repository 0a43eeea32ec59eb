(** * The structural laws, and idempotency

    The seven laws that a drawing of a net takes for granted. They hold for
    all processes, and strongly. Each has the same proof: relate every
    instance of the left side to that of the right side, see which rules can
    have made a move, and make the same move on the other side. *)

From Commnet Require Export Nets.

(** Takes apart each move of a compound process. *)
Ltac which_rule :=
  repeat match goal with
  | moved : step (_ ∥ _) _ _ |- _ => inversion_clear moved
  | moved : step (ν _, _) _ _ |- _ => inversion_clear moved
  | moved : step 0 _ _ |- _ => inversion moved
  end.

Section Laws.
Context {V : Values}.

Theorem parallel_left_identity P :
  0 ∥ P ∼ P.
Proof.
  exists (fun left right => left = 0 ∥ right).
  repeat split; intros ? ? α ? -> moved; which_rule; eauto with steps.
Qed.

Theorem parallel_right_identity P :
  P ∥ 0 ∼ P.
Proof.
  exists (fun left right => left = right ∥ 0).
  repeat split; intros ? ? α ? -> moved; which_rule; eauto with steps.
Qed.

Inductive reassociated : process -> process -> Prop :=
  reassociate P Q R : reassociated ((P ∥ Q) ∥ R) (P ∥ (Q ∥ R)).

Theorem parallel_associativity P Q R :
  (P ∥ Q) ∥ R ∼ P ∥ (Q ∥ R).
Proof.
  exists reassociated.
  repeat split; intros ? ? α ? [] moved; which_rule.
  all: eexists; split; [| constructor]; eauto with steps.
Qed.

Inductive commuted : process -> process -> Prop :=
  commute P Q : commuted (P ∥ Q) (Q ∥ P).

Theorem parallel_commutativity P Q :
  P ∥ Q ∼ Q ∥ P.
Proof.
  exists commuted.
  repeat split; intros ? ? α ? [] moved; which_rule.
  all: eexists; split; [| constructor]; eauto with steps.
Qed.

Inductive exchanged a b : process -> process -> Prop :=
  exchange P : exchanged a b (ν a, ν b, P) (ν b, ν a, P).

Theorem restriction_commutativity a b P :
  ν a, ν b, P ∼ ν b, ν a, P.
Proof.
  exists (exchanged a b).
  repeat split; intros ? ? α ? [] moved; which_rule.
  all: eexists; split; [| constructor]; eauto with steps.
Qed.

(** The laws about scope need one more fact. A process never acts on a
    channel that is not free in it, and never acquires one. *)

Lemma free_product {I} c (f : I -> process) items :
  free c (∏ i ← items, f i) -> exists i, In i items /\ free c (f i).
Proof. induction items; simpl; firstorder. Qed.

Lemma never_uses c P α P' : step P α P' -> ~ free c P -> ~ uses α c.
Proof.
  induction 1; simpl; try tauto.
  intros ? used. assert (a <> c) by congruence. tauto.
Qed.

Lemma never_acquires c P α P' : step P α P' -> ~ free c P -> ~ free c P'.
Proof.
  induction 1; simpl; try tauto.
  intros absent [(b & target & <-)%free_product |]; [| tauto].
  destruct (p x); simpl in target; tauto.
Qed.

Inductive extended a : process -> process -> Prop :=
  extend P Q : ~ free a P -> extended a (P ∥ ν a, Q) (ν a, (P ∥ Q)).

Theorem scope_extension a P Q :
  ~ free a P ->
  P ∥ ν a, Q ∼ ν a, (P ∥ Q).
Proof.
  exists (extended a). split; [now constructor |].
  split; intros ? ? α ? [P1 Q1 absent] moved; which_rule.
  all: try (eassert (unused : ~ uses _ a) by (eapply (never_uses a P1); eassumption)).
  all: eexists; split; [| constructor]; eauto using never_acquires with steps.
Qed.

Theorem scope_redundancy a P :
  ~ free a P ->
  ν a, P ∼ P.
Proof.
  exists (fun left right => left = ν a, right /\ ~ free a right). split; [auto |].
  split; intros ? ? α ? [-> absent] moved; which_rule.
  all: eauto 7 using never_uses, never_acquires with steps.
Qed.

(** Two copies of a distributor have the same net as one. *)
Theorem distributor_idempotency a bs :
  a ⇒ bs ∥ a ⇒ bs ∼ a ⇒ bs.
Proof.
  apply (same_net_bisimilar [] _ []); try easy.
  split; intros ?; simpl; tauto.
Qed.

(** Losers move inside any restrictions of other channels. *)
Lemma losers_inside rs locals P :
  (forall c, In c locals -> ~ In c rs) ->
  losers rs ∥ ν* locals, P ≈ ν* locals, (losers rs ∥ P).
Proof.
  induction locals as [| c locals IH]; simpl; intros apart; [reflexivity |].
  rewrite scope_extension, IH; [reflexivity | auto |].
  intros (r & ? & [<- | []])%free_product. now apply (apart r); auto.
Qed.

End Laws.
