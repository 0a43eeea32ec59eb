(** * Rewriting inside a net

    In a picture, a lemma applies wherever its distributors are. In a term,
    they must first be fetched from all over it. These tactics do that for
    nets that are written out, by computing with their sets of distributors. *)

From Coq Require Import PeanoNat.
From Commnet Require Export Lemmas.

Definition channel_eq_dec (a b : channel) : {a = b} + {a <> b}.
Proof. decide equality; auto using list_eq_dec, Nat.eq_dec, string_dec. Defined.

Definition rule_eq_dec (u v : channel * list channel) : {u = v} + {u <> v}.
Proof. decide equality; auto using list_eq_dec, channel_eq_dec. Defined.

Definition minus {A} eq_dec (xs ys : list A) :=
  filter (fun x => if in_dec eq_dec x ys then false else true) xs.

Lemma same_set_computed {A} eq_dec (xs ys : list A) :
  minus eq_dec xs ys ++ minus eq_dec ys xs = [] -> same_set xs ys.
Proof.
  assert (included : forall us vs, minus eq_dec us vs = [] -> incl us vs).
  { unfold minus. intros us vs nothing_left u ?.
    destruct (in_dec eq_dec u vs) eqn:found; [assumption |].
    destruct (in_nil (a := u)). rewrite <- nothing_left, filter_In, found. auto. }
  intros []%app_eq_nil. split; auto.
Qed.

Section Rewriting.
Context {V : Values}.

Fixpoint locals_of P := match P with ν a, P => a :: locals_of P | _ => [] end.
Fixpoint body_of P := match P with ν _, P => body_of P | _ => P end.

Lemma same_net_computed P Q :
  idle (body_of P) -> idle (body_of Q) ->
  same_set (locals_of P) (locals_of Q) ->
  (forall x, same_set (rules x (body_of P)) (rules x (body_of Q))) ->
  P ≈ Q.
Proof.
  assert (parts : forall P, P = ν* locals_of P, body_of P).
  { intros R. induction R; simpl; congruence. }
  intros. rewrite (parts P), (parts Q). now apply strong_is_weak, same_net_bisimilar.
Qed.

(** The distributors of [P] that [Q] lacks. Neither may have a filter. *)
Definition remainder P Q := minus rule_eq_dec (rules some_value P) (rules some_value Q).
Definition of_rules (rest : list (channel * list channel)) := ∏ u ← rest, fst u ⇒ snd u.

Lemma replace_part locals rest A B P Q :
  A ≈ B -> P ≈ ν* locals, (rest ∥ A) -> ν* locals, (rest ∥ B) ≈ Q -> P ≈ Q.
Proof. now intros -> ->. Qed.

(** The same for a part with a local channel of its own, whose restriction
    must first be drawn tightly around it. *)
Lemma replace_local_part locals rest c A B P Q :
  ν c, A ≈ B -> ~ free c rest ->
  P ≈ ν* locals, ν c, (rest ∥ A) -> ν* locals, (rest ∥ B) ≈ Q -> P ≈ Q.
Proof. intros <- ? ->. now rewrite <- scope_extension. Qed.

End Rewriting.

(** Proves [P ≈ Q] if both have the same local channels and distributors.
    A filter makes two cases. *)
Ltac same_net :=
  apply same_net_computed;
  [ vm_compute; tauto
  | vm_compute; tauto
  | apply (same_set_computed channel_eq_dec); vm_compute; reflexivity
  | intros x; apply (same_set_computed rule_eq_dec);
    try match goal with p : value -> bool |- _ => cbv -[minus rule_eq_dec]; destruct (p x) end;
    vm_compute; reflexivity ].

(** Given [lemma : A ≈ B] and the goal [P ≈ Q], finds the distributors of [A]
    in [P], and puts those of [B] in their place. The lemma's side condition
    is checked on the way. *)
Ltac rewrite_net lemma :=
  let statement := type of lemma in
  lazymatch eval cbv zeta in statement with
  | _ <> _ -> _ => let checked := constr:(lemma ltac:(discriminate)) in rewrite_net checked
  | ?A ≈ _ =>
    lazymatch goal with |- ?P ≈ _ =>
      let rest := eval vm_compute in (remainder P A) in
      let locals := eval vm_compute in (minus channel_eq_dec (locals_of P) (locals_of A)) in
      lazymatch A with
      | ν _, _ =>
        apply (replace_local_part locals (of_rules rest) _ _ _ _ _ lemma);
        [cbv; intuition discriminate | same_net |]
      | _ => apply (replace_part locals (of_rules rest) _ _ _ _ lemma); [same_net |]
      end
    end
  end.
