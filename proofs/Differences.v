(** * Telling nets apart

    Two arguments give all our inequivalences. One net delivers where the
    other cannot; or one net can end up empty where the other is left with a
    packet that an observer can take. *)

From Commnet Require Export Rewriting Networks.

Section Differences.
Context {V : Values}.

(** ** A delivery that cannot happen

    A set of channels is closed if no distributor leads out of it. Packets
    that start in it stay in it. *)

Definition closed (C : channel -> Prop) P := forall x a bs, rule x P a bs -> C a -> Forall C bs.
Definition all_in (C : channel -> Prop) (ms : marking) := Forall (fun packet => C (fst packet)) ms.
Definition confined C P := closed C P /\ all_in C (packets P).

Lemma all_in_copies C x bs rest : Forall C bs -> all_in C rest -> all_in C (copies x bs ++ rest).
Proof. intros. apply Forall_app. split; [apply Forall_map |]; assumption. Qed.

Lemma stays_confined C P Q : silent async_step P Q -> confined C P -> confined C Q.
Proof.
  apply silent_invariant. clear P Q. intros P Q moved [closedP inside]. split.
  - intros x. unfold rule. rewrite (step_rules _ _ _ x moved). apply closedP.
  - destruct (step_changes _ _ _ moved) as [? ? rest happens before after].
    unfold all_in in *. rewrite before in inside. rewrite after.
    inversion happens; subst. inversion inside; subst. apply all_in_copies; eauto.
Qed.

(** [P] can take a packet at [a], and later hand one out at [b]. *)
Definition delivers P a b := exists x P1 P2,
  weak async_step P (input a x) P1 /\ weak async_step P1 (output b x) P2.

Lemma delivers_alike P Q a b : P ≈async Q -> delivers Q a b -> delivers P a b.
Proof.
  intros related (x & Q1 & Q2 & taking & handing). symmetry in related.
  destruct (weakly_answered _ _ _ _ _ related taking) as (P1 & ? & related1).
  destruct (weakly_answered _ _ _ _ _ related1 handing) as (P2 & ? & _).
  now exists x, P1, P2.
Qed.

(** The packet enters the closed set, and nothing ever leaves it. *)
Lemma delivers_inside C P a b : packets P = [] -> closed C P -> delivers P a b -> C a -> C b.
Proof.
  intros empty ? (x & P1 & P2 & taking & handing) ?.
  inversion_clear taking as [| Q1 ? Q2 ? before_input entered after_input].
  inversion_clear handing as [| Q3 ? Q4 ? before_output handed _].
  assert (start : confined C P) by (split; [| rewrite empty; constructor]; assumption).
  apply (stays_confined _ _ _ before_input) in start as [closed1 ?].
  assert (now_inside : confined C Q2) by (rewrite entered; split; [| constructor]; assumption).
  apply (stays_confined _ _ _ after_input), (stays_confined _ _ _ before_output) in now_inside.
  destruct now_inside as [_ inside].
  destruct (step_changes _ _ _ handed) as [? ? rest happens before _].
  unfold all_in in inside. rewrite before in inside.
  inversion happens; subst. now inversion inside.
Qed.

(** ** A packet that passes through

    If a packet can get from [a] to [b] and leave nothing behind, then the
    process can take it in, hand it out, and be empty again. *)

Lemma passes_through locals N x a b :
  idle N -> ~ In a locals -> ~ In b locals -> fires x N a [b] ->
  exists P1 P2, step (ν* locals, N) (input a x) P1 /\ weak step P1 (output b x) P2 /\
    marked locals N [] P2.
Proof.
  intros start%(marked_idle locals) ? ? [bs first run].
  destruct (process_follows_net _ _ _ _ (input a x) (copies x bs ++ []) start)
    as (P1 & ? & middle); [now apply enters |].
  destruct (runs_silent x locals _ _ _ run _ [] (reflexivity _)) as (ms & ? & ?).
  destruct (process_follows_weakly _ _ _ _ (output b x) [] middle) as (P2 & ? & ?); [| eauto].
  eapply weak_move; [| apply leaves | constructor]; eassumption.
Qed.

(** Under [async] the packet first waits beside the process. *)
Lemma sync_delivers P P1 P2 a b x :
  step P (input a x) P1 -> weak step P1 (output b x) P2 -> delivers P a b.
Proof.
  intros took handed. exists x, (a ◁ x ∥ P), (0 ∥ P2). split; [now apply weak_once |].
  apply (answer_right _ weak_compositional 0) in handed.
  apply (weak_before _ (a ◁ x ∥ P)) in handed; [| eauto with steps].
  inversion handed. eauto using weak_move, silent_async.
Qed.

(** Target fusion fails without a target: only the bridge delivers to [c]. *)
Theorem distributor_target_fusion_without_targets a c :
  a <> c ->
  ~ ¤*c ∥ a ⇒ [] ≈ ¤*c ∥ a → c.
Proof.
  intros distinct related%sync_is_async.
  destruct (passes_through [] (¤*c ∥ a → c) some_value a c) as (P1 & P2 & ? & ? & _);
    auto with runs.
  apply distinct, (delivers_inside (eq a) (¤*c ∥ a ⇒ []) a c);
    eauto using delivers_alike, sync_delivers.
  intros x ? bs found. which_distributor found; auto.
Qed.

(** ** A packet that stays behind *)

Definition some_in (C : channel -> Prop) (ms : marking) := Exists (fun packet => C (fst packet)) ms.

(** A property of markings that every firing preserves. *)
Section Invariant.
Context (I : marking -> Prop) (locals : list channel) (N : process).

Definition orderless := forall ms ms', Permutation ms ms' -> I ms -> I ms'.
Definition preserved :=
  forall x a bs rest, rule x N a bs -> I ((a, x) :: rest) -> I (copies x bs ++ rest).

Lemma firings_invariant :
  orderless -> preserved -> forall ms ms', silent (net_step locals N) ms ms' -> I ms -> I ms'.
Proof.
  intros reorder fire. apply silent_invariant.
  intros ms ms' [_ [? ? rest happens before after]] holds%(reorder _ _ before).
  apply (reorder _ _ (Permutation_sym after)). inversion happens; subst. eauto.
Qed.

Lemma empty_rests ms : silent (net_step locals N) [] ms -> ms = [].
Proof.
  inversion 1 as [| ? ? [_ [? ? ? happens before _]]]; [reflexivity |].
  inversion happens; subst. now apply Permutation_nil in before.
Qed.

Lemma after_input a x ms :
  orderless -> (forall bs, rule x N a bs -> I (copies x bs ++ [])) -> preserved ->
  weak (net_step locals N) [] (input a x) ms -> I ms.
Proof.
  intros reorder at_first ? taking.
  inversion_clear taking as [| ? ? ? ? ->%empty_rests [_ [? ? rest happens before after]] run].
  apply firings_invariant with (3 := run); auto.
  inversion happens; subst. apply Permutation_nil in before. simpl in before. subst rest.
  apply (reorder _ _ (Permutation_sym after)). auto.
Qed.

End Invariant.

(** A process with a packet in a global channel can hand it out. An empty one
    cannot answer. *)
Lemma not_like_empty C locals1 N1 locals2 N2 ms P Q :
  marked locals1 N1 ms P -> marked locals2 N2 [] Q ->
  some_in C ms -> (forall a, C a -> ~ In a locals1) -> ~ P ≈ Q.
Proof.
  intros markedP markedQ ([a x] & (front & back & ->)%in_split & ?)%Exists_exists global related.
  edestruct (process_follows_net _ _ _ _ (output a x) (front ++ back) markedP) as (P' & handed & _).
  { apply leaves; [symmetry; apply Permutation_middle | auto]. }
  destruct (bisimilar_simulation _ _ _ _ _ _ related handed) as (Q' & answered & _).
  destruct (net_follows_weakly _ _ _ _ _ _ markedQ answered) as (ns & impossible & _).
  inversion_clear impossible as [| ? ? ? ? ->%empty_rests [_ [? ? ? happens before _]] _].
  inversion happens; subst. now apply Permutation_nil in before.
Qed.

(** Distributor split fails without a target. The left side can take a packet
    and lose it. The right side can only make more. *)
Theorem distributor_split_without_targets a :
  ~ ¤+a ∥ a ⇒ [] ≈ ¤+a.
Proof.
  intros related.
  assert (startP : marked [] _ [] (¤+a ∥ a ⇒ [])) by now apply (marked_idle []).
  assert (startQ : marked [] _ [] (¤+a)) by now apply (marked_idle []).
  destruct (process_follows_net _ _ _ _ (input a some_value) [] startP) as (P & lost & markedP).
  { apply (enters _ _ _ _ [] []); auto with runs. }
  destruct (bisimilar_simulation _ _ _ _ _ _ related lost) as (Q & answered & still_related).
  destruct (net_follows_weakly _ _ _ _ _ _ startQ answered) as (ms & net_answered & markedQ).
  apply (not_like_empty (eq a) _ _ _ _ _ _ _ markedQ markedP); [| easy ..].
  revert net_answered. apply (after_input (some_in (eq a))); unfold some_in.
  - now intros ? ? <-.
  - intros bs [_ <-]%rule_distributor. now left.
  - intros x b bs rest [_ <-]%rule_distributor _. now left.
Qed.

(** Without losers, a packet from node 0 has either not yet got past nodes 1
    and 2, or it has left a footprint at one of them. *)
Definition early c := c = l01 \/ c = l02.
Definition footprint c := c = r1 \/ c = r2.
Definition tracked ms := all_in early ms \/ some_in footprint ms.

Lemma tracked_permutation ms ms' : Permutation ms ms' -> tracked ms -> tracked ms'.
Proof. unfold tracked, all_in, some_in. now intros ->. Qed.

Lemma tracked_firing x a bs rest :
  rule x (M_star ∥ M_i ∥ M_o) a bs -> tracked ((a, x) :: rest) -> tracked (copies x bs ++ rest).
Proof.
  intros found [[[|] ?]%Forall_cons_iff | [[|] | ?]%Exists_cons]; simpl fst in *.
  5: { (* A footprint elsewhere stays. *) right. apply Exists_app. auto. }
  (* The packet is on an early link, or is a footprint, which nothing reads. *)
  all: which_distributor found; try discriminate.
  (* A loser or a duplicator leaves its copies early. A relay leaves a footprint. *)
  all: try (left; apply all_in_copies; unfold early; now auto).
  all: right; left; unfold footprint; now auto.
Qed.

(** [D] can pass a packet from node 0 to node 3 and be empty again. When [M]
    has done the same, a footprint is left. *)
Theorem loss_is_needed :
  ~ M ≈ D.
Proof.
  intros related. symmetry in related.
  edestruct (passes_through [m] (body_of D) some_value s0 r3) as (D1 & D2 & took & handed & emptyD);
    [now cbv | cbv; intuition discriminate .. | simpl; fire [m] |].
  destruct (bisimilar_simulation _ _ _ _ _ _ related took) as (P1 & taking & related1).
  destruct (weakly_answered _ _ _ _ _ related1 handed) as (P2 & handing & related2).
  assert (start : marked five_links _ [] M) by (apply marked_idle; now cbv).
  destruct (net_follows_weakly _ _ _ _ _ _ start taking) as (ms1 & net_taking & marked1).
  destruct (net_follows_weakly _ _ _ _ _ _ marked1 handing) as (ms2 & net_handing & marked2).
  apply (not_like_empty footprint _ _ _ _ _ _ _ marked2 emptyD);
    [| cbv; intuition congruence | easy].
  (* The packets are tracked from the input up to the output. *)
  assert (tracked1 : tracked ms1).
  { apply (after_input tracked _ _ _ _ _ tracked_permutation) with (3 := net_taking);
      [| exact tracked_firing].
    intros bs found. remember s0 as a. which_distributor found; try discriminate.
    left. apply all_in_copies; [unfold early; auto | constructor]. }
  inversion_clear net_handing as [| ms ? ms' ? run [_ [? ? rest happens before after]] run'].
  apply (firings_invariant _ _ _ tracked_permutation tracked_firing _ _ run) in tracked1.
  apply (tracked_permutation _ _ before) in tracked1. inversion happens; subst.
  (* A packet in [r3] is not early, so there is a footprint. *)
  destruct tracked1 as [[[|] _]%Forall_cons_iff | [[|] | ?]%Exists_cons]; try discriminate.
  apply (firings_invariant (some_in footprint)) with (3 := run'); unfold some_in.
  - now intros ? ? <-.
  - intros x a bs others found [[|] | ?]%Exists_cons; [.. | apply Exists_app; now auto].
    all: which_distributor found; discriminate.
  - now rewrite after.
Qed.

End Differences.
