(** * Definitions

    The language, its transitions, and bisimilarity. To know what the
    theorems say, you need only this file and [Networks]. *)

From Coq Require Export String List.
Export ListNotations.

(** ** Processes

    Packets carry values of any type that is not empty. Nothing compares
    two values, and no value is a channel. *)
Class Values := { value : Type; some_value : value }.

(** A channel is a name with subscripts, such as [named "l" [3; 0]]. *)
Inductive channel := named (name : string) (subscripts : list nat).

(** The paper's processes, and the pending sends that appear as they run.
    A distributor forwards the values that pass its filter. *)
Inductive process {V : Values} :=
| stop
| parallel (P Q : process)
| new (a : channel) (P : process)
| distributor (a : channel) (filter : value -> bool) (bs : list channel)
| send (a : channel) (x : value).

Definition everything {V : Values} (x : value) := true.
Definition product {V : Values} {I} (f : I -> process) (items : list I) :=
  fold_right (fun i => parallel (f i)) stop items.
Definition restrict {V : Values} (cs : list channel) P := fold_right new P cs.

(** The paper's notation. [∥] binds loosest, and [ν* cs] restricts a whole list. *)
Declare Scope process_scope.
Bind Scope process_scope with process.
Notation "0" := stop : process_scope.
Notation "P ∥ Q" := (parallel P Q) (at level 66, right associativity).
Notation "'ν' a , P" := (new a P) (at level 63, right associativity).
Notation "'ν*' cs , P" := (restrict cs P) (at level 63, right associativity).
Notation "∏ i ← items , P" := (product (fun i => P) items)
  (at level 63, i name, right associativity).
Notation "a ◁ x" := (send a x) (at level 61).
Notation "a ⟨ p ⟩⇒ bs" := (distributor a p bs) (at level 61).
Notation "a ⇒ bs" := (a ⟨everything⟩⇒ bs) (at level 61).
Notation "a → b" := (a ⇒ [b]) (at level 61).
Notation "a ↔ b" := (a → b ∥ b → a) (at level 61).
Notation "¤? a" := (a ⇒ []) (at level 61).
Notation "¤+ a" := (a ⇒ [a; a]) (at level 61).
Notation "¤* a" := (¤?a ∥ ¤+a) (at level 61).

Section Semantics.
Context {V : Values}.

(** The channels that a process mentions and does not restrict. *)
Fixpoint free (c : channel) (P : process) : Prop :=
  match P with
  | stop => False
  | P ∥ Q => free c P \/ free c Q
  | ν a, P => a <> c /\ free c P
  | a ⟨_⟩⇒ bs => In c (a :: bs)
  | a ◁ _ => a = c
  end.

(** ** Transitions *)
Inductive action := τ | input (a : channel) (x : value) | output (a : channel) (x : value).

Definition uses (α : action) (c : channel) :=
  match α with τ => False | input a _ | output a _ => a = c end.

Inductive step : process -> action -> process -> Prop :=
| sending a x : step (a ◁ x) (output a x) 0
| receiving a p bs x :
    step (a ⟨p⟩⇒ bs) (input a x) ((∏ b ← (if p x then bs else []), b ◁ x) ∥ a ⟨p⟩⇒ bs)
| acting_left P Q α P' : step P α P' -> step (P ∥ Q) α (P' ∥ Q)
| acting_right P Q α Q' : step Q α Q' -> step (P ∥ Q) α (P ∥ Q')
| passing_right P Q a x P' Q' :
    step P (output a x) P' -> step Q (input a x) Q' -> step (P ∥ Q) τ (P' ∥ Q')
| passing_left P Q a x P' Q' :
    step P (input a x) P' -> step Q (output a x) Q' -> step (P ∥ Q) τ (P' ∥ Q')
| hiding a P α P' : step P α P' -> ~ uses α a -> step (ν a, P) α (ν a, P').

(** Under the [async] semantics, a packet can always enter, and then waits. *)
Definition async_step P α P' :=
  match α with input a x => P' = a ◁ x ∥ P | _ => step P α P' end.

(** ** Bisimilarity

    A weak move is a move among silent ones. A weak [τ] may be no move at all. *)
Definition moves (S : Type) := S -> action -> S -> Prop.

Inductive silent {S} (move : moves S) (P : S) : S -> Prop :=
| resting : silent move P P
| going_on Q R : move P τ Q -> silent move Q R -> silent move P R.

Inductive weak {S} (move : moves S) (P : S) : action -> S -> Prop :=
| weak_silent Q : silent move P Q -> weak move P τ Q
| weak_move P1 α P2 Q :
    silent move P P1 -> move P1 α P2 -> silent move P2 Q -> weak move P α Q.

(** In a simulation, each move has an answer that leads to related states. *)
Definition simulation {S T} (move : moves S) (answer : moves T) (R : S -> T -> Prop) :=
  forall P Q α P', R P Q -> move P α P' -> exists Q', answer Q α Q' /\ R P' Q'.

Definition bisimilar (move answer : moves process) (P Q : process) :=
  exists R, R P Q /\ simulation move answer R /\ simulation move answer (fun Q P => R P Q).

End Semantics.

(** Strong and weak bisimilarity, and the paper's Definition 1. *)
Notation "P ∼ Q" := (bisimilar step step P Q) (at level 70).
Notation "P ≈ Q" := (bisimilar step (weak step) P Q) (at level 70).
Notation "P ≈async Q" := (bisimilar async_step (weak async_step) P Q) (at level 70).

Definition losers {V : Values} (rs : list channel) := ∏ r ← rs, ¤?r.

Definition weak_bisimilarity_up_to_loss {V : Values} rs P Q :=
  losers rs ∥ P ≈ losers rs ∥ Q.
