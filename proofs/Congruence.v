(** * Bisimilarity is a congruence

    A part of a process may be replaced by a bisimilar one. This is what
    allows proofs by rewriting. *)

From Commnet Require Export Equivalence.

Section Congruence.
Context {V : Values}.

(** ** Answers obey the transition rules

    The last five rules of [step] build moves of a whole from moves of its
    parts. Weak moves can be put together in the same ways. *)

Record compositional (answer : moves process) : Prop := {
  answer_left P Q α P' : answer P α P' -> answer (P ∥ Q) α (P' ∥ Q);
  answer_right P Q α Q' : answer Q α Q' -> answer (P ∥ Q) α (P ∥ Q');
  answer_passing_right P Q a x P' Q' :
    answer P (output a x) P' -> answer Q (input a x) Q' -> answer (P ∥ Q) τ (P' ∥ Q');
  answer_passing_left P Q a x P' Q' :
    answer P (input a x) P' -> answer Q (output a x) Q' -> answer (P ∥ Q) τ (P' ∥ Q');
  answer_hiding a P α P' : answer P α P' -> ~ uses α a -> answer (ν a, P) α (ν a, P')
}.

Lemma step_compositional : compositional step.
Proof. split; eauto with steps. Qed.

Lemma silent_parallel P Q P' Q' :
  silent step P P' -> silent step Q Q' -> silent step (P ∥ Q) (P' ∥ Q').
Proof. induction 1; [induction 1 |]; eauto with steps. Qed.

Lemma silent_new a P P' : silent step P P' -> silent step (ν a, P) (ν a, P').
Proof. induction 1; eauto with steps. Qed.

Lemma weak_compositional : compositional (weak step).
Proof.
  split.
  - destruct 1; eauto using @weak, silent_parallel with steps.
  - destruct 1; eauto using @weak, silent_parallel with steps.
  - do 2 inversion 1. eapply weak_move; [| eapply passing_right |]; eauto using silent_parallel.
  - do 2 inversion 1. eapply weak_move; [| eapply passing_left |]; eauto using silent_parallel.
  - destruct 1; eauto using @weak, silent_new with steps.
Qed.

(** ** The closure of bisimilarity

    Relate two processes if they are built in the same way from bisimilar
    parts. This is a bisimulation, by induction on how they are built: a move
    comes from one part or from two, those parts answer, and the rule that
    made the move puts the answers together. *)

Section Closure.
Context (answer : moves process) (rules : compositional answer).

Inductive alike : process -> process -> Prop :=
| alike_parts P Q : bisimilar step answer P Q -> alike P Q
| alike_parallel P1 Q1 P2 Q2 : alike P1 Q1 -> alike P2 Q2 -> alike (P1 ∥ P2) (Q1 ∥ Q2)
| alike_new a P Q : alike P Q -> alike (ν a, P) (ν a, Q).

Lemma alike_bisimilar P Q : alike P Q -> bisimilar step answer P Q.
Proof.
  apply symmetric_simulation; clear P Q.
  { induction 1; auto using alike, bisimilar_sym. }
  destruct rules. intros P Q α P' related. revert α P'.
  induction related as [P Q parts | P1 Q1 P2 Q2 ? IH1 ? IH2 | a P Q ? IH]; intros α P' moved.
  - destruct (bisimilar_simulation _ _ _ _ _ _ parts moved) as (Q' & ? & ?).
    eauto using alike.
  - inversion moved; subst.
    + edestruct IH1 as (? & ? & ?); eauto 6 using alike.
    + edestruct IH2 as (? & ? & ?); eauto 6 using alike.
    + edestruct IH1 as (? & ? & ?), IH2 as (? & ? & ?); eauto 6 using alike.
    + edestruct IH1 as (? & ? & ?), IH2 as (? & ? & ?); eauto 6 using alike.
  - inversion moved; subst. edestruct IH as (? & ? & ?); eauto 6 using alike.
Qed.

End Closure.

Theorem parallel_congruence P1 Q1 P2 Q2 : P1 ≈ Q1 -> P2 ≈ Q2 -> P1 ∥ P2 ≈ Q1 ∥ Q2.
Proof. intros. apply (alike_bisimilar _ weak_compositional). auto using alike. Qed.

Theorem restriction_congruence a P Q : P ≈ Q -> ν a, P ≈ ν a, Q.
Proof. intros. apply (alike_bisimilar _ weak_compositional). auto using alike. Qed.

Theorem strong_parallel_congruence P1 Q1 P2 Q2 : P1 ∼ Q1 -> P2 ∼ Q2 -> P1 ∥ P2 ∼ Q1 ∥ Q2.
Proof. intros. apply (alike_bisimilar _ step_compositional). auto using alike. Qed.

Theorem strong_restriction_congruence a P Q : P ∼ Q -> ν a, P ∼ ν a, Q.
Proof. intros. apply (alike_bisimilar _ step_compositional). auto using alike. Qed.

(** With these instances, the tactic [rewrite] takes [∼] and [≈] as it
    takes [=]. *)

Notation weakly := (bisimilar step (weak step)).

#[export] Instance strong_rewrites : subrelation (bisimilar step step) weakly.
Proof. exact strong_is_weak. Qed.

#[export] Instance parallel_rewrites : Proper (weakly ==> weakly ==> weakly) parallel.
Proof. repeat intro. now apply parallel_congruence. Qed.

#[export] Instance new_rewrites a : Proper (weakly ==> weakly) (new a).
Proof. repeat intro. now apply restriction_congruence. Qed.

#[export] Instance restrict_rewrites cs : Proper (weakly ==> weakly) (restrict cs).
Proof. intros P Q ?. induction cs; simpl; auto using restriction_congruence. Qed.

(** ** From [sync] to [async]

    An [async] input puts the same send beside both processes, and by
    congruence they stay bisimilar. So every equivalence that we prove for
    [sync] holds for [async] too. *)

Lemma silent_async P Q : silent step P Q -> silent async_step P Q.
Proof. induction 1; eauto with steps. Qed.

Theorem sync_is_async P Q : P ≈ Q -> P ≈async Q.
Proof.
  apply (symmetric_simulation _ _ weakly); [exact (bisimilar_sym _ _) |]. clear P Q.
  intros P Q [| a x | a x] P' related moved; simpl in moved.
  - destruct (bisimilar_simulation _ _ _ _ _ _ related moved) as (Q' & ? & ?).
    eauto 6 using weak_silent, silent_async, weak_τ.
  - exists (a ◁ x ∥ Q). split; [now apply weak_once |]. subst. now rewrite related.
  - destruct (bisimilar_simulation _ _ _ _ _ _ related moved) as (Q' & answered & ?).
    inversion answered. eauto 6 using weak_move, silent_async.
Qed.

End Congruence.
