(** [derive theorem] proves a page's claim from an instance of a theorem. It may
    check side conditions and rearrange a net, and can prove nothing by itself. *)

From Commnet Require Export Broadcast Graphs.

Ltac side_condition :=
  lazymatch goal with
  | |- well_formed _ => is_well_formed
  | |- strongly_connected _ => is_connected
  | |- _ <= _ => repeat constructor
  | |- ~ free _ _ => cbv; intuition discriminate
  | |- _ <> _ => discriminate
  end.

(** The same net, or the same losers beside the same net. *)
Ltac rearranged := first [same_net | apply parallel_congruence; same_net].

Ltac from known :=
  let statement := type of known in
  lazymatch eval cbv zeta in statement with
  | (_ <-> _) /\ _ => from (proj2 (proj1 known))
  | ~ ?A ≈ ?B =>
    let related := fresh in intros related; apply known;
    etransitivity; [| etransitivity; [exact related |]]; rearranged
  | ?A ≈ ?B => transitivity A; [| transitivity B; [exact known |]]; rearranged
  | ?condition -> _ =>
    let holds := fresh in assert (holds : condition) by side_condition; from (known holds)
  end.

(** Both sides of a law are the same net, so a law must fit the terms exactly. *)
Tactic Notation "derive" constr(theorem) :=
  lazymatch goal with
  | |- _ ∼ _ => apply theorem; side_condition
  | _ => from theorem
  end.
