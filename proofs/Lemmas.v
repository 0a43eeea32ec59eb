(** * The five lemmas

    The paper's Figure 4. The first four compare nets with the same channels,
    so by [same_firings] we need only answer the distributors that one side
    has and the other lacks. None of the four needs its channels to be
    distinct. That two of them need a target is shown in [Differences]. *)

From Commnet Require Export Runs.

(** Leaves one goal for each distributor that the other side lacks. *)
Ltac compare_distributors :=
  apply same_firings; [is_idle | is_idle | |];
  intros x source targets found; which_distributor found; auto with runs.

(** Answers by firing the distributor with the targets [bs] first. *)
Ltac fire bs := apply (fires_by _ _ _ _ bs); [find_distributor |]; auto with runs.

(** Continues a run by way of the channels [bs]. *)
Ltac via bs := apply (runs_trans _ _ _ bs); auto with runs.

Section Lemmas.
Context {V : Values}.

Lemma some_target (bs : list channel) : bs <> [] -> exists b, In b bs.
Proof. destruct bs; simpl; [easy | eauto]. Qed.

Theorem distributor_split a bs :
  bs <> [] ->
  let C := ¤+a ∥ ∏ b ← bs, ¤?b in
  C ∥ a ⇒ bs ≈ C ∥ ∏ b ← bs, a → b.
Proof.
  intros [b ?]%some_target C. subst C. compare_distributors.
  - (* The distributor: make a copy for each bridge. *)
    apply spread; auto with runs. via [b].
  - (* A bridge: fire the distributor, and lose the other copies. *)
    fire bs. apply keep_one; auto with runs.
Qed.

Theorem bridge_shortcut_redundancy a b c :
  a → b ∥ b → c ∥ a → c ≈ a → b ∥ b → c.
Proof.
  compare_distributors.
  (* The shortcut: go the long way. *)
  fire [b].
Qed.

Theorem distributor_target_fusion a bs c :
  bs <> [] ->
  let C := ¤*c ∥ ∏ b ← bs, b ↔ c in
  C ∥ a ⇒ bs ≈ C ∥ a → c.
Proof.
  intros [b ?]%some_target C. subst C. compare_distributors.
  - (* The distributor: go to [c], and make a copy there for each target. *)
    fire [c]. apply fires_runs, spread; auto with runs.
  - (* The bridge: fire the distributor, keep one copy, and take it to [c].
       The others are lost by way of [c]. *)
    fire bs. via [b]. apply keep_one; [assumption |]. intros. via [c].
Qed.

Theorem bridge_source_switch a1 a2 b :
  a1 ↔ a2 ∥ a1 → b ≈ a1 ↔ a2 ∥ a2 → b.
Proof.
  (* Either bridge to [b]: cross over first. *)
  compare_distributors.
  - fire [a2].
  - fire [a1].
Qed.

(** Here the sides have different channels. Both channels on the left stand
    for the one on the right. *)
Theorem duploss_detour_collapse a b :
  a <> b ->
  ν b, (¤*b ∥ a ↔ b) ≈ ¤*a.
Proof.
  intros distinct.
  apply (imitation [b] _ [] _ (fun c d => (a = c \/ b = c) /\ a = d)); auto with runs; split.
  - (* The right side answers any firing by making as many copies. *)
    intros x c ? cs [_ <-] found. exists (map (fun _ => a) cs). split.
    + apply spread; auto with runs. intros ? (_ & <- & _)%in_map_iff. constructor.
    + which_distributor found; simpl; auto 6.
  - intros x c cs found. which_distributor found; simpl; tauto.
  - intros x c ? [[<- | <-] <-]; simpl; intuition auto with runs.
  - (* The left side loses and duplicates in [b]. *)
    intros x d c cs [at_either here] found. exists (map (fun _ => b) cs).
    which_distributor found; simpl; split; auto 6.
    all: destruct at_either as [<- | <-]; auto with runs; fire [b].
  - intros x c cs found. which_distributor found; auto.
  - intros x ? c [[<- | <-] <-]; simpl; intuition auto with runs.
Qed.

End Lemmas.
