(** * The paper's proof

    Five steps turn broadcast via multicast into direct broadcast. Each line
    [rewrite_net lemma] is one application of a lemma, and [same_net] checks
    that we have arrived at the next figure. *)

From Commnet Require Export Rewriting Networks.

Section Broadcast.
Context {V : Values}.

(** Step 1 splits each relay into bridges. It alone needs the losers [L], so
    we first move them inside the restrictions. *)
Theorem untangling :
  L ∥ M ≈ L ∥ M1.
Proof.
  unfold L, M, M1. rewrite 2 losers_inside by (cbv; intuition congruence).
  rewrite_net (distributor_split l01 [r1; l13]).
  rewrite_net (distributor_split l02 [r2; l23]).
  rewrite_net (distributor_split l13 [r3; l30]).
  rewrite_net (distributor_split l23 [r3; l30]).
  rewrite_net (distributor_split l30 [r0; l01; l02]).
  same_net.
Qed.

(** Step 2 turns each of the two cycles into spokes of the hub [l30]: add two
    shortcuts, and remove the bridge that has become one. *)
Theorem core_transformation :
  L ∥ M1 ≈ L ∥ M2.
Proof.
  apply parallel_congruence; [reflexivity |].
  rewrite_net (symmetry (bridge_shortcut_redundancy l01 l13 l30)).
  rewrite_net (symmetry (bridge_shortcut_redundancy l30 l01 l13)).
  rewrite_net (bridge_shortcut_redundancy l01 l30 l13).
  rewrite_net (symmetry (bridge_shortcut_redundancy l02 l23 l30)).
  rewrite_net (symmetry (bridge_shortcut_redundancy l30 l02 l23)).
  rewrite_net (bridge_shortcut_redundancy l02 l30 l23).
  same_net.
Qed.

(** Step 3 makes every node send to the hub. Node 3 does so already. *)
Theorem sending_collapse :
  L ∥ M2 ≈ L ∥ M3.
Proof.
  apply parallel_congruence; [reflexivity |].
  rewrite_net (distributor_target_fusion s0 [l01; l02] l30).
  rewrite_net (distributor_target_fusion s1 [l13] l30).
  rewrite_net (distributor_target_fusion s2 [l23] l30).
  same_net.
Qed.

(** Step 4 makes every node receive from the hub. The two bridges to [r3]
    become one. *)
Theorem receiving_collapse :
  L ∥ M3 ≈ L ∥ M4.
Proof.
  apply parallel_congruence; [reflexivity |].
  rewrite_net (bridge_source_switch l01 l30 r1).
  rewrite_net (bridge_source_switch l02 l30 r2).
  rewrite_net (bridge_source_switch l13 l30 r3).
  rewrite_net (bridge_source_switch l23 l30 r3).
  same_net.
Qed.

(** After step 5 the hub is the medium, but it is called [l30], and none of
    the laws renames a channel. The lemmas can. Take a net with both names,
    in which [m] is a detour. Either collapse [m] at once, or move all senders
    and receivers over to it, and collapse [l30]. *)
Lemma renaming_the_hub : ν l30, (¤*l30 ∥ HubIn ∥ HubOut) ≈ D.
Proof.
  transitivity (ν l30, ν m, (¤*l30 ∥ ¤*m ∥ l30 ↔ m ∥ HubIn ∥ HubOut)).
  - symmetry. rewrite_net (duploss_detour_collapse l30 m). same_net.
  - rewrite_net (distributor_target_fusion s0 [l30] m).
    rewrite_net (distributor_target_fusion s1 [l30] m).
    rewrite_net (distributor_target_fusion s2 [l30] m).
    rewrite_net (distributor_target_fusion s3 [l30] m).
    rewrite_net (bridge_source_switch l30 m r0).
    rewrite_net (bridge_source_switch l30 m r1).
    rewrite_net (bridge_source_switch l30 m r2).
    rewrite_net (bridge_source_switch l30 m r3).
    rewrite_net (duploss_detour_collapse m l30).
    same_net.
Qed.

(** Step 5 removes the four links that have become detours. *)
Theorem core_collapse :
  L ∥ M4 ≈ L ∥ D.
Proof.
  apply parallel_congruence; [reflexivity |].
  rewrite_net (duploss_detour_collapse l30 l01).
  rewrite_net (duploss_detour_collapse l30 l02).
  rewrite_net (duploss_detour_collapse l30 l13).
  rewrite_net (duploss_detour_collapse l30 l23).
  rewrite <- renaming_the_hub. same_net.
Qed.

Theorem broadcast_via_multicast :
  L ∥ M ≈ L ∥ D.
Proof.
  rewrite untangling, core_transformation, sending_collapse, receiving_collapse.
  exact core_collapse.
Qed.

End Broadcast.
