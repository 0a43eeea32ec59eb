(** * Multicast refines broadcast

    Without lossy inboxes the two networks are not bisimilar. But one half
    remains, on any graph, connected or not: whatever multicast does, direct
    broadcast can answer, move after move. *)

From Commnet Require Export Graphs.

Section Refinement.
Context {V : Values}.

Definition refines (P Q : process) := exists R, R P Q /\ simulation step (weak step) R.

(** In [Graphs], the medium answered the flood without the help of a loser or a path. *)
Theorem multicast_refines_direct G :
  well_formed G ->
  refines (multicast G) (direct G).
Proof.
  intros proper. set (locals := map link (links G)).
  set (Flood := losers [] ∥ skips G [] ∥ flooding G everything).
  set (Medium := losers [] ∥ medium G everything).
  assert (imitated : imitates locals Flood [m] Medium (stands_for G))
    by now apply (medium_imitates_flood G everything [] []).
  exists (fun P Q => exists ms ns,
    marked locals Flood ms P /\ marked [m] Medium ns Q /\ paired (stands_for G) ms ns).
  split.
  - assert (idle (flooding G everything)) as [? no_flood] by is_idle.
    assert (idle (medium G everything)) as [? no_medium] by is_idle.
    exists [], []. split; [| split; [| now exists []]].
    + constructor; trivial. now rewrite no_flood.
    + apply (marked_as [m]); trivial. now rewrite no_medium.
  - intros P Q α P' (ms & ns & ? & ? & ?) moved.
    edestruct (simulation_of_processes _ _ _ _ _ (imitation_simulates _ _ _ _ _ imitated))
      as (Q' & ms' & ns' & ? & ?); eauto.
Qed.

Lemma refines_trans P Q R : refines P Q -> refines Q R -> refines P R.
Proof.
  intros (first & ? & forth) (second & ? & onward%weak_simulation).
  exists (fun P R => exists Q, first P Q /\ second Q R). split; [eauto |].
  intros P1 R1 α P' (Q1 & left & right) moved.
  destruct (forth _ _ _ _ left moved) as (Q' & answered & ?).
  destruct (onward _ _ _ _ right answered) as (R' & ? & ?). eauto.
Qed.

Lemma bisimilar_refines P Q : P ≈ Q -> refines P Q.
Proof. intros (R & ? & ? & _). now exists R. Qed.

(** The paper's networks are those of its graph, written in another order. *)
Theorem multicast_refines_broadcast :
  refines M D.
Proof.
  apply (refines_trans _ (multicast diamond)); [apply bisimilar_refines; same_net |].
  apply (refines_trans _ (direct diamond)); [| apply bisimilar_refines; same_net].
  apply multicast_refines_direct. is_well_formed.
Qed.

End Refinement.
