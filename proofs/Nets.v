(** * Processes as Petri nets

    A process that is some restrictions around a body without restrictions
    behaves as a Petri net. Its distributors are the transitions, and its
    pending sends are the marking. We read both off the term as it stands,
    so no term ever has to be rearranged. *)

From Coq Require Export Permutation.
From Commnet Require Export Congruence.

Section Nets.
Context {V : Values}.

(** ** Reading a term *)

(** What the distributors do with the value [x]: each one's source, and the
    channels to which it forwards [x]. *)
Fixpoint rules (x : value) (P : process) : list (channel * list channel) :=
  match P with
  | P ∥ Q => rules x P ++ rules x Q
  | ν _, P => rules x P
  | a ⟨p⟩⇒ bs => [(a, if p x then bs else [])]
  | _ => []
  end.

Definition rule x P a bs := In (a, bs) (rules x P).

Definition marking := list (channel * value).

Fixpoint packets (P : process) : marking :=
  match P with
  | P ∥ Q => packets P ++ packets Q
  | ν _, P => packets P
  | a ◁ x => [(a, x)]
  | _ => []
  end.

Definition copies (x : value) (bs : list channel) : marking := map (fun b => (b, x)) bs.

(** A term is flat if it has no restriction, and idle if it also has no
    pending send. *)
Fixpoint flat (P : process) : Prop :=
  match P with P ∥ Q => flat P /\ flat Q | ν _, _ => False | _ => True end.

Definition idle P := flat P /\ packets P = [].

Lemma read_sends x bs : let P := ∏ b ← bs, b ◁ x in
  flat P /\ packets P = copies x bs /\ forall y, rules y P = [].
Proof. induction bs as [| b bs (? & IH & ?)]; simpl; [| rewrite IH]; auto. Qed.

(** ** What a step does to the reading *)

Lemma step_rules P α P' x : step P α P' -> rules x P' = rules x P.
Proof.
  induction 1; simpl; try congruence.
  edestruct read_sends as (_ & _ & ->). reflexivity.
Qed.

Lemma step_flat P α P' : step P α P' -> flat P -> flat P'.
Proof. induction 1; simpl; try tauto. split; [apply read_sends | trivial]. Qed.

(** A step takes some packets, gives some, and leaves the rest. *)
Inductive effect (N : process) : action -> marking -> marking -> Prop :=
| firing a x bs : rule x N a bs -> effect N τ [(a, x)] (copies x bs)
| entering a x bs : rule x N a bs -> effect N (input a x) [] (copies x bs)
| leaving a x : effect N (output a x) [(a, x)] [].

Inductive changes (N : process) (before : marking) (α : action) (after : marking) : Prop :=
  change taken given rest :
    effect N α taken given ->
    Permutation before (taken ++ rest) -> Permutation after (given ++ rest) ->
    changes N before α after.

Lemma effect_monotone N N' α taken given :
  (forall x, incl (rules x N) (rules x N')) -> effect N α taken given -> effect N' α taken given.
Proof. intros more []; constructor; now apply more. Qed.

(** By induction on the rule that made the step. *)
Lemma step_changes P α P' : step P α P' -> changes P (packets P) α (packets P').
Proof.
  induction 1 as [a x | a p bs x
    | P Q α P' _ [taken given rest happens before after]
    | P Q α Q' _ [taken given rest happens before after]
    | P Q a x P' Q' _ [? ? restP sent beforeP afterP] _ [? ? restQ received beforeQ afterQ]
    | P Q a x P' Q' _ [? ? restP received beforeP afterP] _ [? ? restQ sent beforeQ afterQ]
    | a P α P' _ [taken given rest happens before after]]; simpl.
  - now apply (change _ _ _ _ [(a, x)] [] []); [constructor | |].
  - edestruct read_sends as (_ & -> & _).
    eapply (change _ _ _ _ [] _ []); [| easy ..]. constructor. now left.
  - (* The packets of the other side join the rest. *)
    apply (change _ _ _ _ taken given (rest ++ packets Q)).
    + revert happens. apply effect_monotone. simpl. auto with datatypes.
    + now rewrite before, app_assoc.
    + now rewrite after, app_assoc.
  - apply (change _ _ _ _ taken given (packets P ++ rest)).
    + revert happens. apply effect_monotone. simpl. auto with datatypes.
    + rewrite before. apply Permutation_app_swap_app.
    + rewrite after. apply Permutation_app_swap_app.
  - (* A packet that leaves one side and enters the other is a firing. *)
    inversion sent; inversion received as [| ? ? bs |]; subst.
    apply (change _ _ _ _ [(a, x)] (copies x bs) (restP ++ restQ)).
    + constructor. apply in_or_app. auto.
    + now rewrite beforeP, beforeQ.
    + rewrite afterP, afterQ. apply Permutation_app_swap_app.
  - inversion sent; inversion received as [| ? ? bs |]; subst.
    apply (change _ _ _ _ [(a, x)] (copies x bs) (restP ++ restQ)).
    + constructor. apply in_or_app. auto.
    + rewrite beforeP, beforeQ. apply Permutation_app_swap_app.
    + now rewrite afterP, afterQ, <- app_assoc.
  - apply (change _ _ _ _ taken given rest); auto.
    revert happens. apply effect_monotone. now simpl.
Qed.

(** ** A flat term can do whatever its reading can

    Each time, we follow the [∥]s down to the send or the distributor. *)

Lemma can_leave P a x : flat P -> In (a, x) (packets P) ->
  exists P', step P (output a x) P' /\ Permutation (packets P) ((a, x) :: packets P').
Proof.
  induction P as [| P IHP Q IHQ | | | b y]; simpl; try tauto.
  - intros [] [present | present]%in_app_or.
    + destruct IHP as (P' & ? & before); auto.
      exists (P' ∥ Q). rewrite before. auto with steps.
    + destruct IHQ as (Q' & ? & before); auto.
      exists (P ∥ Q'). rewrite before, <- Permutation_middle. auto with steps.
  - intros _ [[= -> ->] | []]. eauto with steps.
Qed.

Lemma can_enter P a x bs : flat P -> rule x P a bs ->
  exists P', step P (input a x) P' /\ Permutation (packets P') (copies x bs ++ packets P).
Proof.
  unfold rule. induction P as [| P IHP Q IHQ | | b p cs |]; simpl; try tauto.
  - intros [] [present | present]%in_app_or.
    + destruct IHP as (P' & ? & after); auto.
      exists (P' ∥ Q). simpl. rewrite after, app_assoc. auto with steps.
    + destruct IHQ as (Q' & ? & after); auto.
      exists (P ∥ Q'). simpl. rewrite after. auto using Permutation_app_swap_app with steps.
  - intros _ [[= -> <-] | []]. eexists. split; [constructor |].
    simpl. now edestruct read_sends as (_ & -> & _).
Qed.

(** The packet and the distributor are on one side of a [∥], or else they
    meet across it. *)
Lemma can_fire P a x bs : flat P -> In (a, x) (packets P) -> rule x P a bs ->
  exists P', step P τ P' /\ Permutation ((a, x) :: packets P') (copies x bs ++ packets P).
Proof.
  unfold rule. induction P as [| P IHP Q IHQ | | |]; simpl; try tauto.
  intros [] [packet | packet]%in_app_or [reader | reader]%in_app_or.
  - destruct IHP as (P' & ? & after); auto.
    exists (P' ∥ Q). rewrite app_assoc, <- after. auto with steps.
  - destruct (can_leave P a x) as (P' & ? & before), (can_enter Q a x bs) as (Q' & ? & after); auto.
    exists (P' ∥ Q'). rewrite Permutation_app_swap_app, before, <- after. eauto with steps.
  - destruct (can_enter P a x bs) as (P' & ? & after), (can_leave Q a x) as (Q' & ? & before); auto.
    exists (P' ∥ Q'). rewrite app_assoc, before, <- after, <- Permutation_middle.
    eauto with steps.
  - destruct IHQ as (Q' & ? & after); auto.
    exists (P ∥ Q'). rewrite Permutation_app_swap_app, <- after, <- Permutation_middle.
    auto with steps.
Qed.

Lemma changes_step P α after : flat P -> changes P (packets P) α after ->
  exists P', step P α P' /\ Permutation (packets P') after.
Proof.
  intros ? [taken given rest happens before result]. setoid_rewrite result.
  destruct happens as [a x bs | a x bs | a x].
  - destruct (can_fire P a x bs) as (P' & ? & fired); auto; [rewrite before; now left |].
    rewrite before in fired. simpl in fired. rewrite <- Permutation_middle in fired.
    eauto using Permutation_cons_inv.
  - destruct (can_enter P a x bs) as (P' & ? & entered); auto.
    rewrite before in entered. eauto.
  - destruct (can_leave P a x) as (P' & ? & gone); auto; [rewrite before; now left |].
    rewrite gone in before. eauto using Permutation_cons_inv.
Qed.

(** ** Restrictions only hide *)

Definition visible (locals : list channel) α := forall c, In c locals -> ~ uses α c.

Lemma step_restrict locals P α Q :
  step (ν* locals, P) α Q <-> exists P', Q = ν* locals, P' /\ step P α P' /\ visible locals α.
Proof.
  unfold visible. split.
  - revert Q. induction locals as [| c locals IH]; simpl; intros Q moved; [eauto |].
    inversion_clear moved as [| | | | | | ? ? ? ? inner]. apply IH in inner as (P1 & -> & ? & ?).
    exists P1. repeat split; auto. intros ? [<- | ?]; auto.
  - intros (P' & -> & ? & seen). induction locals; simpl in *; auto with steps.
Qed.

(** ** The net of a process

    The net of [ν* locals, N] has markings for states. Each process that it
    can become stands for a marking, and has exactly that marking's moves. *)

Definition net_step locals N : moves marking :=
  fun before α after => visible locals α /\ changes N before α after.

Lemma enters locals N x a bs ms :
  rule x N a bs -> ~ In a locals -> net_step locals N ms (input a x) (copies x bs ++ ms).
Proof.
  split; [now intros ? ? <- |]. apply (change _ _ _ _ [] (copies x bs) ms); auto using entering.
Qed.

Lemma leaves locals N x a ms rest :
  Permutation ms ((a, x) :: rest) -> ~ In a locals -> net_step locals N ms (output a x) rest.
Proof.
  split; [now intros ? ? <- |]. apply (change _ _ _ _ [(a, x)] [] rest); auto using leaving.
Qed.

Inductive marked locals N (ms : marking) : process -> Prop :=
  marked_as P :
    flat P -> (forall x, rules x P = rules x N) -> Permutation (packets P) ms ->
    marked locals N ms (ν* locals, P).

Lemma marked_idle locals N : idle N -> marked locals N [] (ν* locals, N).
Proof. intros [? empty]. constructor; auto. now rewrite empty. Qed.

Lemma marked_step locals N P α P' ms :
  flat P -> (forall x, rules x P = rules x N) -> step P α P' -> Permutation (packets P') ms ->
  marked locals N ms (ν* locals, P').
Proof.
  intros ? same moved ?. constructor; eauto using step_flat.
  intros x. rewrite <- same. eauto using step_rules.
Qed.

(** Both directions strip the restrictions, and use what we know of flat terms. *)
Theorem net_follows_process locals N :
  simulation step (net_step locals N) (fun P ms => marked locals N ms P).
Proof.
  intros ? ms α ? [P ? same holds] (P' & -> & moved & ?)%step_restrict.
  exists (packets P'). split; [split |]; eauto using marked_step.
  destruct (step_changes _ _ _ moved) as [taken given rest happens before after].
  apply (change _ _ _ _ taken given rest); [| now rewrite <- holds |]; auto.
  revert happens. apply effect_monotone. intros x. now rewrite same.
Qed.

Theorem process_follows_net locals N :
  simulation (net_step locals N) step (marked locals N).
Proof.
  intros ms ? α ms' [P ? same holds] [? [taken given rest happens before after]].
  destruct (changes_step P α ms') as (P' & ? & ?); auto.
  - apply (change _ _ _ _ taken given rest); [| now rewrite holds |]; auto.
    revert happens. apply effect_monotone. intros x. now rewrite same.
  - exists (ν* locals, P'). rewrite step_restrict. eauto 6 using marked_step.
Qed.

Corollary net_follows_weakly locals N :
  simulation (weak step) (weak (net_step locals N)) (fun P ms => marked locals N ms P).
Proof. apply weak_simulation, simulation_weaken, net_follows_process. Qed.

Corollary process_follows_weakly locals N :
  simulation (weak (net_step locals N)) (weak step) (marked locals N).
Proof. apply weak_simulation, simulation_weaken, process_follows_net. Qed.

(** Hence the order and number of restrictions and of distributors do not
    matter: processes with the same net are strongly bisimilar. Relate
    those that stand for the same marking. *)

Definition same_set {A} (xs ys : list A) := incl xs ys /\ incl ys xs.

Theorem same_net_bisimilar locals1 N1 locals2 N2 :
  idle N1 -> idle N2 -> same_set locals1 locals2 ->
  (forall x, same_set (rules x N1) (rules x N2)) ->
  ν* locals1, N1 ∼ ν* locals2, N2.
Proof.
  intros ? ? same_locals same_rules.
  apply (symmetric_simulation _ _ (fun P Q => exists locals1 N1 locals2 N2 ms,
    same_set locals1 locals2 /\ (forall x, same_set (rules x N1) (rules x N2)) /\
    marked locals1 N1 ms P /\ marked locals2 N2 ms Q)).
  - intros P Q (l1 & M1 & l2 & M2 & ms & ?). exists l2, M2, l1, M1, ms.
    clear same_locals same_rules. firstorder.
  - intros P Q α P' (l1 & M1 & l2 & M2 & ms & locals & same & markedP & markedQ) moved.
    destruct (net_follows_process _ _ _ _ _ _ markedP moved) as (ms' & [seen changed] & ?).
    destruct (process_follows_net l2 M2 ms Q α ms') as (Q' & ? & ?); eauto 12.
    split; [intros c ?; now apply seen, locals |].
    destruct changed as [taken given rest happens]. apply (change _ _ _ _ taken given rest); auto.
    revert happens. apply effect_monotone, same.
  - exists locals1, N1, locals2, N2, []. auto using marked_idle.
Qed.

End Nets.
