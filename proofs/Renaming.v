(** * Renaming a local channel

    The name of a local channel means nothing. We rename by swapping two names
    everywhere, in restrictions too, so that no name is ever captured. If the
    new name does not occur at all, that is plain replacement. *)

From Commnet Require Export Rewriting.

Definition swap a b c := if channel_eq_dec c a then b else if channel_eq_dec c b then a else c.

Section Renaming.
Context {V : Values}.

Fixpoint renamed (f : channel -> channel) (P : process) : process :=
  match P with
  | stop => stop
  | P ∥ Q => renamed f P ∥ renamed f Q
  | ν a, P => ν f a, renamed f P
  | a ⟨p⟩⇒ bs => f a ⟨p⟩⇒ map f bs
  | a ◁ x => f a ◁ x
  end.

Section Swapping.
Context (f : channel -> channel) (undone : forall c, f (f c) = c).

Definition renamed_action (α : action) :=
  match α with τ => τ | input a x => input (f a) x | output a x => output (f a) x end.

Lemma renamed_twice P : renamed f (renamed f P) = P.
Proof.
  induction P; simpl; rewrite ?map_map, ?(map_ext _ _ undone), ?map_id; congruence.
Qed.

Lemma free_renamed c P : free c (renamed f P) -> free (f c) P.
Proof.
  induction P as [| | | a p bs |]; simpl; try (intuition congruence).
  intros [<- | (b & <- & ?)%in_map_iff]; rewrite undone; auto.
Qed.

(** The transition rules treat all names alike. *)
Lemma step_renamed P α P' : step P α P' -> step (renamed f P) (renamed_action α) (renamed f P').
Proof.
  induction 1 as [| a p bs x | | | | | a P α]; simpl in *; eauto with steps.
  - replace (renamed f _) with (∏ b ← (if p x then map f bs else []), b ◁ x); [constructor |].
    destruct (p x); [induction bs |]; simpl; congruence.
  - constructor; [assumption |]. destruct α; simpl in *; congruence.
Qed.

End Swapping.

(** No move of either side uses one of the two names, so the swap changes no action. *)
Theorem local_renaming a b P :
  ~ free b P ->
  ν a, P ∼ ν b, renamed (swap a b) P.
Proof.
  intros absent. set (f := swap a b).
  assert (f a = b /\ f b = a /\ forall c, c <> a -> c <> b -> f c = c) as (to_b & to_a & others).
  { unfold f, swap. repeat split; intros; repeat destruct (channel_eq_dec _ _); congruence. }
  assert (undone : forall c, f (f c) = c).
  { intros c. destruct (channel_eq_dec c a), (channel_eq_dec c b); try congruence.
    now rewrite 2 (others c). }
  clearbody f. apply (symmetric_simulation _ _ (fun X Y => exists c P,
    (c = a \/ c = b) /\ ~ free (f c) P /\ X = ν c, P /\ Y = ν f c, renamed f P)).
  - intros ? ? (c & Q & ? & ? & -> & ->). exists (f c), (renamed f Q).
    rewrite renamed_twice, undone by assumption.
    repeat split; [intuition congruence | auto using free_renamed].
  - intros ? ? α ? (c & Q & which & unused & -> & ->) moved.
    inversion_clear moved as [| | | | | | ? ? ? Q' inner seen].
    pose proof (never_uses _ _ _ _ inner unused) as unseen.
    exists (ν f c, renamed f Q'). split; [| eauto 7 using never_acquires].
    constructor; [| assumption]. replace α with (renamed_action f α); [now apply step_renamed |].
    destruct α; simpl in *; rewrite ?others; intuition congruence.
  - exists a, P. rewrite to_b. auto.
Qed.

End Renaming.
