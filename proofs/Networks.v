(** * The networks

    The processes that the theorems speak of. This file has no proofs. *)

From Commnet Require Export Definitions.

(** Node [i] sends at [s i] and receives at [r i]. The link from [i] to [j]
    is [l i j], and [m] is the medium of direct broadcast. *)
Definition s i := named "s" [i].
Definition r i := named "r" [i].
Definition l i j := named "l" [i; j].
Definition m := named "m" [].

Notation s0 := (s 0). Notation s1 := (s 1). Notation s2 := (s 2). Notation s3 := (s 3).
Notation r0 := (r 0). Notation r1 := (r 1). Notation r2 := (r 2). Notation r3 := (r 3).
Notation l01 := (l 0 1). Notation l02 := (l 0 2). Notation l13 := (l 1 3).
Notation l23 := (l 2 3). Notation l30 := (l 3 0).

Section Networks.
Context {V : Values}.

(** ** The paper's networks *)

Definition L := losers [r0; r1; r2; r3].

(** Figure 3: direct broadcast, and broadcast via multicast. *)
Definition D :=
  ν m, (¤*m ∥ s0 → m ∥ s1 → m ∥ s2 → m ∥ s3 → m ∥ m → r0 ∥ m → r1 ∥ m → r2 ∥ m → r3).

Definition five_links := [l01; l02; l13; l23; l30].
Definition M_star := ¤*l01 ∥ ¤*l02 ∥ ¤*l13 ∥ ¤*l23 ∥ ¤*l30.
Definition M_i := s0 ⇒ [l01; l02] ∥ s1 ⇒ [l13] ∥ s2 ⇒ [l23] ∥ s3 ⇒ [l30].
Definition M_o :=
  l01 ⇒ [r1; l13] ∥ l02 ⇒ [r2; l23] ∥ l13 ⇒ [r3; l30] ∥ l23 ⇒ [r3; l30] ∥
  l30 ⇒ [r0; l01; l02].
Definition M := ν* five_links, (M_star ∥ M_i ∥ M_o).

(** Figures 5 to 8: the nets after each of the first four steps. *)
Definition Ring := l01 → l13 ∥ l13 → l30 ∥ l30 → l01 ∥ l02 → l23 ∥ l23 → l30 ∥ l30 → l02.
Definition Out := l01 → r1 ∥ l02 → r2 ∥ l13 → r3 ∥ l23 → r3 ∥ l30 → r0.
Definition Hub := l30 ↔ l01 ∥ l30 ↔ l02 ∥ l30 ↔ l13 ∥ l30 ↔ l23.
Definition HubIn := s0 → l30 ∥ s1 → l30 ∥ s2 → l30 ∥ s3 → l30.
Definition HubOut := l30 → r0 ∥ l30 → r1 ∥ l30 → r2 ∥ l30 → r3.

Definition M1 := ν* five_links, (M_star ∥ M_i ∥ Ring ∥ Out).
Definition M2 := ν* five_links, (M_star ∥ M_i ∥ Hub ∥ Out).
Definition M3 := ν* five_links, (M_star ∥ HubIn ∥ Hub ∥ Out).
Definition M4 := ν* five_links, (M_star ∥ HubIn ∥ Hub ∥ HubOut).

(** [M] and [D] with a filter on every way into a receive channel. *)
Definition M_filtered p :=
  ν* five_links, (M_star ∥ M_i ∥
    l01 ⟨p⟩⇒ [r1; l13] ∥ l02 ⟨p⟩⇒ [r2; l23] ∥ l13 ⟨p⟩⇒ [r3; l30] ∥ l23 ⟨p⟩⇒ [r3; l30] ∥
    l30 ⟨p⟩⇒ [r0; l01; l02]).
Definition D_filtered p :=
  ν m, (¤*m ∥ ∏ a ← [s0; s1; s2; s3], a → m ∥ ∏ b ← [r0; r1; r2; r3], m ⟨p⟩⇒ [b]).

(** ** Any graph *)

Record graph := { nodes : list nat; links : list (nat * nat) }.

(** No node is listed twice, and links join listed nodes. A link from a node
    to itself is allowed. *)
Definition well_formed G :=
  NoDup (nodes G) /\ forall i j, In (i, j) (links G) -> In i (nodes G) /\ In j (nodes G).

Inductive path G (i : nat) : nat -> Prop :=
| arrived : path G i i
| hop j k : In (i, j) (links G) -> path G j k -> path G i k.

Definition strongly_connected G := forall i j, In i (nodes G) -> In j (nodes G) -> path G i j.

Definition link (e : nat * nat) := l (fst e) (snd e).

(** The links that leave node [i]. *)
Definition out G i := map link (filter (fun e => Nat.eqb (fst e) i) (links G)).

Definition lossy_inboxes G := losers (map r (nodes G)).

(** The distributors of the two networks, with a filter [p]. The relay of a
    link delivers to the node at its end, and passes the packet on. *)
Definition medium G p :=
  ¤*m ∥ ∏ i ← nodes G, (s i → m ∥ m ⟨p⟩⇒ [r i]).
Definition flooding G p :=
  ∏ i ← nodes G, s i ⇒ out G i ∥
  ∏ e ← links G, (¤* link e ∥ link e ⟨p⟩⇒ r (snd e) :: out G (snd e)).

Definition direct G := ν m, medium G everything.
Definition multicast G := ν* map link (links G), flooding G everything.

(** Multicast in which a relay may skip its inbox. *)
Definition skips G (es : list (nat * nat)) := ∏ e ← es, link e ⇒ out G (snd e).
Definition skipping_multicast G :=
  ν* map link (links G), (skips G (links G) ∥ flooding G everything).

End Networks.
