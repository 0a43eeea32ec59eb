(** * Bisimilarity is an equivalence

    We treat all three relations at once, by leaving open what a move is
    and what an answer is. *)

From Coq Require Export Setoid Morphisms.
From Commnet Require Export Definitions.

Create HintDb steps.
#[export] Hint Constructors step silent : steps.

Section Equivalence.
Context {V : Values}.

(** ** Weak moves

    Silent moves can be put before and after a weak move. *)

Section Weak.
Context {S : Type} (move : moves S).

Lemma silent_trans P Q R : silent move P Q -> silent move Q R -> silent move P R.
Proof. induction 1; eauto with steps. Qed.

Lemma weak_once P α Q : move P α Q -> weak move P α Q.
Proof. eauto using weak_move with steps. Qed.

Lemma weak_τ P Q : weak move P τ Q -> silent move P Q.
Proof. inversion 1; eauto using silent_trans with steps. Qed.

Lemma weak_before P Q α R : silent move P Q -> weak move Q α R -> weak move P α R.
Proof. destruct 2; eauto using @weak, silent_trans. Qed.

Lemma weak_after P α Q R : weak move P α Q -> silent move Q R -> weak move P α R.
Proof. destruct 1; eauto using @weak, silent_trans. Qed.

(** What every silent move preserves, a run of them preserves. *)
Lemma silent_invariant (I : S -> Prop) :
  (forall P Q, move P τ Q -> I P -> I Q) -> forall P Q, silent move P Q -> I P -> I Q.
Proof. induction 2; eauto. Qed.

End Weak.

(** If single moves have weak answers, so have weak moves: answer them one
    by one, and join the answers. *)
Lemma weak_simulation {S T} (move : moves S) (answer : moves T) R :
  simulation move (weak answer) R -> simulation (weak move) (weak answer) R.
Proof.
  intros single.
  assert (run : forall P P', silent move P P' ->
            forall Q, R P Q -> exists Q', silent answer Q Q' /\ R P' Q').
  { induction 1 as [| P P1 P' first _ IH]; intros Q related; [eauto with steps |].
    destruct (single _ _ _ _ related first) as (Q1 & ? & related1).
    destruct (IH _ related1) as (Q' & ? & ?).
    eauto using silent_trans, weak_τ. }
  intros P Q α P' related [P1 before | P1 β P2 P3 before middle after].
  - destruct (run _ _ before _ related) as (Q' & ? & ?). eauto using @weak.
  - destruct (run _ _ before _ related) as (Q1 & ? & related1).
    destruct (single _ _ _ _ related1 middle) as (Q2 & ? & related2).
    destruct (run _ _ after _ related2) as (Q3 & ? & ?).
    eauto using weak_before, weak_after.
Qed.

(** An answer of one move is a weak answer too. *)
Lemma simulation_weaken {S T} (move : moves S) (answer : moves T) R :
  simulation move answer R -> simulation move (weak answer) R.
Proof.
  intros strong P Q α P' related moved.
  destruct (strong _ _ _ _ related moved) as (Q' & ? & ?). eauto using weak_once.
Qed.

(** ** The relation *)

Section Bisimilar.
Context (move answer : moves process).

Lemma bisimilar_sym P Q : bisimilar move answer P Q -> bisimilar move answer Q P.
Proof. intros (R & ? & ? & ?). now exists (fun Q P => R P Q). Qed.

(** Bisimilarity is itself a simulation. *)
Lemma bisimilar_simulation : simulation move answer (bisimilar move answer).
Proof.
  intros P Q α P' (R & related & forth & back) moved.
  destruct (forth _ _ _ _ related moved) as (Q' & ? & ?).
  exists Q'. split; [| exists R]; auto.
Qed.

(** For a symmetric relation, one direction is enough. *)
Lemma symmetric_simulation (R : relation process) :
  Symmetric R -> simulation move answer R -> subrelation R (bisimilar move answer).
Proof.
  intros symmetric forth P Q related. exists R. repeat split; auto.
  intros Q1 P1 α Q' related1 moved.
  destruct (forth _ _ _ _ (symmetric _ _ related1) moved) as (P' & ? & ?). eauto.
Qed.

(** Reflexivity needs that a move answers itself. Transitivity needs that an
    answer can be answered in turn. *)
Lemma bisimilar_equivalence :
  (forall P α P', move P α P' -> answer P α P') ->
  simulation answer answer (bisimilar move answer) ->
  Equivalence (bisimilar move answer).
Proof.
  intros itself in_turn. split.
  - intros P. apply (symmetric_simulation eq); auto.
    intros ? ? α P' <- moved. eauto.
  - exact bisimilar_sym.
  - intros P Q R ? ?.
    apply (symmetric_simulation
      (fun P R => exists Q, bisimilar move answer P Q /\ bisimilar move answer Q R)); eauto.
    + intros ? ? (? & ? & ?). eauto using bisimilar_sym.
    + intros P1 R1 α P' (Q1 & first & second) moved.
      destruct (bisimilar_simulation _ _ _ _ first moved) as (Q' & answered & ?).
      destruct (in_turn _ _ _ _ second answered) as (R' & ? & ?). eauto.
Qed.

End Bisimilar.

Lemma weakly_answered move :
  simulation (weak move) (weak move) (bisimilar move (weak move)).
Proof. apply weak_simulation, bisimilar_simulation. Qed.

#[export] Instance strong_equivalence : Equivalence (bisimilar step step).
Proof. apply bisimilar_equivalence; auto using bisimilar_simulation. Qed.

#[export] Instance weak_equivalence move : Equivalence (bisimilar move (weak move)).
Proof. apply bisimilar_equivalence; auto using weak_once, weakly_answered. Qed.

Theorem strong_is_weak P Q : P ∼ Q -> P ≈ Q.
Proof. intros (R & ? & ? & ?). exists R. auto using simulation_weaken. Qed.

End Equivalence.
