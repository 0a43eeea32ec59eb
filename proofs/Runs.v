(** * Answering one packet at a time

    Every distributor has one source, so packets move independently. To show
    two nets weakly bisimilar, it is then enough to say how each net imitates
    each single firing of the other. One theorem, [imitation], does this work
    for all the proofs that follow. *)

From Commnet Require Export Laws.

Section Runs.
Context {V : Values}.

(** ** Runs

    [runs x N bs cs] says that [N] can silently turn copies of [x] in the
    channels [bs] into copies in the channels [cs]. *)

Inductive runs x N : list channel -> list channel -> Prop :=
| runs_refl bs : runs x N bs bs
| runs_rule a bs : rule x N a bs -> runs x N [a] bs
| runs_trans bs cs ds : runs x N bs cs -> runs x N cs ds -> runs x N bs ds
| runs_app bs cs bs' cs' : runs x N bs cs -> runs x N bs' cs' -> runs x N (bs ++ bs') (cs ++ cs').

(** An answer to an input must begin with a real firing, since an input
    needs a distributor to take it. *)
Inductive fires x N a cs : Prop :=
  fires_by bs : rule x N a bs -> runs x N bs cs -> fires x N a cs.

Lemma fires_rule x N a bs : rule x N a bs -> fires x N a bs.
Proof. eauto using fires_by, runs_refl. Qed.

Lemma fires_runs x N a cs : fires x N a cs -> runs x N [a] cs.
Proof. intros []. eauto using runs. Qed.

Lemma runs_cons x N b bs cs ds :
  runs x N [b] cs -> runs x N bs ds -> runs x N (b :: bs) (cs ++ ds).
Proof. apply (runs_app x N [b]). Qed.

(** Three ways to use losers and duplicators: lose all copies, lose all but
    one, and make a copy for each destination. *)

Lemma lose_all x N bs : (forall b, In b bs -> runs x N [b] []) -> runs x N bs [].
Proof.
  induction bs; simpl; intros lost; [constructor |].
  apply (runs_cons _ _ _ _ [] []); auto.
Qed.

Lemma keep_one x N bs b :
  In b bs -> (forall c, In c bs -> runs x N [c] []) -> runs x N bs [b].
Proof.
  induction bs as [| c bs IH]; simpl; intros [] lost; subst.
  - apply (runs_cons _ _ _ _ [b] []); auto using runs_refl, lose_all.
  - apply (runs_cons _ _ _ _ [] [b]); auto.
Qed.

Lemma spread x N a bs :
  rule x N a [a; a] -> runs x N [a] [] -> (forall b, In b bs -> runs x N [a] [b]) ->
  fires x N a bs.
Proof.
  intros duplicate lose reach. apply (fires_by _ _ _ _ _ duplicate).
  apply (runs_cons _ _ _ _ [] bs); [assumption |].
  induction bs as [| b bs IH]; simpl in *; [assumption |].
  apply (runs_trans _ _ _ [a; a]); [now constructor |].
  apply (runs_cons _ _ _ _ [b] bs); auto.
Qed.

(** A run is a sequence of silent steps of the net, whatever other packets
    lie around. *)
Lemma runs_silent x locals N bs cs :
  runs x N bs cs ->
  forall ms rest, Permutation ms (copies x bs ++ rest) ->
  exists ms', silent (net_step locals N) ms ms' /\ Permutation ms' (copies x cs ++ rest).
Proof.
  induction 1 as [bs | a bs ? | bs cs ds _ IH1 _ IH2 | bs cs bs' cs' _ IH1 _ IH2];
    intros ms rest start.
  - eauto with steps.
  - exists (copies x bs ++ rest). split; [| reflexivity].
    eapply going_on; [| constructor]. split; [easy |].
    eapply change; [apply firing | |]; eauto.
  - destruct (IH1 _ _ start) as (ms1 & ? & middle), (IH2 _ _ middle) as (ms2 & ? & ?).
    eauto using silent_trans.
  - unfold copies in *. rewrite map_app, <- app_assoc in *.
    destruct (IH1 _ _ start) as (ms1 & ? & middle). rewrite Permutation_app_swap_app in middle.
    destruct (IH2 _ _ middle) as (ms2 & ? & finish). rewrite Permutation_app_swap_app in finish.
    eauto using silent_trans.
Qed.

(** ** Imitation

    A relation [R] says which channels of one net stand for which channels of
    the other. The second net imitates the first under three conditions. *)

Record imitates locals1 N1 locals2 N2 (R : relation channel) : Prop := {
  (* Each firing is answered at a related channel, with related results. *)
  imitates_firing x a b cs :
    R a b -> rule x N1 a cs -> exists ds, fires x N2 b ds /\ Forall2 R cs ds;
  (* A packet from outside enters at the same channel. *)
  imitates_input x a cs :
    rule x N1 a cs -> ~ In a locals1 -> R a a;
  (* A packet that can leave one net can be brought to leave the other. *)
  imitates_output x a b :
    R a b -> ~ In a locals1 -> runs x N2 [b] [a] /\ ~ In a locals2
}.

(** Two markings are related if their packets can be paired off. *)
Definition paired (R : relation channel) (ms ns : marking) :=
  exists ns', Permutation ns ns' /\
    Forall2 (fun m n => R (fst m) (fst n) /\ snd m = snd n) ms ns'.

Lemma paired_permutation R ms ms' ns ns' :
  Permutation ms ms' -> Permutation ns ns' -> paired R ms ns -> paired R ms' ns'.
Proof.
  intros left right (ns1 & order & pairs).
  destruct (Permutation_Forall2 left pairs) as (ns2 & order' & ?).
  exists ns2. now rewrite <- right, order.
Qed.

Lemma paired_flip R ms ns : paired R ms ns -> paired (fun b a => R a b) ns ms.
Proof.
  intros (ns' & order & pairs). apply (paired_permutation _ ns' _ ms); try easy.
  exists ms. split; [reflexivity |]. clear order. induction pairs; constructor; intuition.
Qed.

Lemma paired_copies R x cs ds ms ns :
  Forall2 R cs ds -> paired R ms ns -> paired R (copies x cs ++ ms) (copies x ds ++ ns).
Proof.
  intros related (ns' & order & ?). exists (copies x ds ++ ns').
  split; [now rewrite order |]. induction related; simpl; auto.
Qed.

Lemma paired_partner R a x ms ns : paired R ((a, x) :: ms) ns ->
  exists b rest, R a b /\ Permutation ns ((b, x) :: rest) /\ paired R ms rest.
Proof.
  intros (ns' & order & pairs). inversion pairs as [| ? [b y] ? rest [? same] ?]; subst.
  simpl in *. subst y. exists b, rest. repeat split; auto. now exists rest.
Qed.

(** A move concerns one packet. Its partner answers, and all other packets
    stay where they are. *)
Lemma imitation_simulates locals1 N1 locals2 N2 R :
  imitates locals1 N1 locals2 N2 R ->
  simulation (net_step locals1 N1) (weak (net_step locals2 N2)) (paired R).
Proof.
  intros [on_firing on_input on_output] ms ns α ms' pairs [seen [? ? rest happens before after]].
  apply (paired_permutation _ _ _ _ ns before) in pairs; [| reflexivity]. symmetry in after.
  destruct happens as [a x cs fired | a x cs fired | a x].
  - apply paired_partner in pairs as (b & others & related & start & ?).
    destruct (on_firing _ _ _ _ related fired) as (ds & ? & ?).
    destruct (runs_silent x locals2 N2 [b] ds) with ns others as (ns' & ? & finish);
      auto using fires_runs.
    symmetry in finish. eauto 6 using weak_silent, paired_permutation, paired_copies.
  - assert (global : ~ In a locals1) by (intros local; now apply (seen a)).
    pose proof (on_input _ _ _ fired global) as related.
    destruct (on_firing _ _ _ _ related fired) as (ds & [bs first run] & ?).
    destruct (on_output x _ _ related global) as [_ ?].
    destruct (runs_silent x locals2 _ _ _ run _ ns (reflexivity _)) as (ns' & ? & finish).
    symmetry in finish. exists ns'. split; [| eauto using paired_permutation, paired_copies].
    eauto using weak_move, enters with steps.
  - assert (global : ~ In a locals1) by (intros local; now apply (seen a)).
    apply paired_partner in pairs as (b & others & related & start & ?).
    destruct (on_output x _ _ related global) as [run ?].
    destruct (runs_silent x locals2 _ _ _ run _ _ start) as (ns' & ? & ?).
    exists others. split; [| eauto using paired_permutation].
    eapply weak_move; [| apply leaves | constructor]; eassumption.
Qed.

(** A simulation between nets is one between their processes: go from the
    process to its net, answer there, and come back. *)
Lemma simulation_of_processes locals1 N1 locals2 N2 R :
  simulation (net_step locals1 N1) (weak (net_step locals2 N2)) R ->
  forall ms ns P Q α P', marked locals1 N1 ms P -> marked locals2 N2 ns Q ->
  R ms ns -> step P α P' ->
  exists Q' ms' ns', weak step Q α Q' /\
    marked locals1 N1 ms' P' /\ marked locals2 N2 ns' Q' /\ R ms' ns'.
Proof.
  intros simulates ms ns P Q α P' markedP markedQ related moved.
  destruct (net_follows_process _ _ _ _ _ _ markedP moved) as (ms' & net_moved & ?).
  destruct (simulates _ _ _ _ related net_moved) as (ns' & answered & ?).
  destruct (process_follows_weakly _ _ _ _ _ _ markedQ answered) as (Q' & ? & ?). eauto 7.
Qed.

(** Relate the processes whose markings can be paired off. *)
Theorem imitation locals1 N1 locals2 N2 R :
  idle N1 -> idle N2 ->
  imitates locals1 N1 locals2 N2 R ->
  imitates locals2 N2 locals1 N1 (fun b a => R a b) ->
  ν* locals1, N1 ≈ ν* locals2, N2.
Proof.
  intros ? ? forth%imitation_simulates back%imitation_simulates.
  exists (fun P Q => exists ms ns,
    marked locals1 N1 ms P /\ marked locals2 N2 ns Q /\ paired R ms ns).
  repeat split.
  - exists [], []. do 2 (split; [now apply marked_idle |]). now exists [].
  - intros P Q α P' (ms & ns & ? & ? & ?) moved.
    edestruct (simulation_of_processes _ _ _ _ _ forth) as (Q' & ms' & ns' & ? & ?); eauto.
  - intros Q P α Q' (ms & ns & ? & ? & ?%paired_flip) moved.
    edestruct (simulation_of_processes _ _ _ _ _ back) as (P' & ns' & ms' & ? & ? & ? & pairs);
      eauto.
    apply paired_flip in pairs. eauto 7.
Qed.

(** When every channel stands for itself, one condition is left: each net
    can do what each distributor of the other does. *)
Corollary same_firings N1 N2 :
  idle N1 -> idle N2 ->
  (forall x a bs, rule x N1 a bs -> fires x N2 a bs) ->
  (forall x a bs, rule x N2 a bs -> fires x N1 a bs) ->
  N1 ≈ N2.
Proof.
  intros ? ? forth back. apply (imitation [] N1 [] N2 eq); auto.
  all: split; intros; subst; auto using runs_refl.
  all: exists cs; split; [auto | clear; induction cs; auto].
Qed.

(** ** Finding distributors in a term

    These facts, and the two tactics below, do the bookkeeping. *)

Lemma rule_parallel x P Q a bs : rule x (P ∥ Q) a bs <-> rule x P a bs \/ rule x Q a bs.
Proof. apply in_app_iff. Qed.

Lemma rule_product {I} x (f : I -> process) items a bs :
  rule x (∏ i ← items, f i) a bs <-> exists i, In i items /\ rule x (f i) a bs.
Proof.
  induction items as [| i items IH]; [firstorder |].
  simpl. rewrite rule_parallel, IH. firstorder congruence.
Qed.

Lemma rule_distributor x a p bs b cs :
  rule x (a ⟨p⟩⇒ bs) b cs <-> a = b /\ (if p x then bs else []) = cs.
Proof. unfold rule. simpl. intuition congruence. Qed.

Lemma idle_parallel P Q : idle P -> idle Q -> idle (P ∥ Q).
Proof. unfold idle. simpl. now intros [? ->] [? ->]. Qed.

Lemma idle_product {I} (f : I -> process) items :
  (forall i, idle (f i)) -> idle (∏ i ← items, f i).
Proof. intros. induction items; [easy | now apply idle_parallel]. Qed.

End Runs.

(** Proves [idle N]. *)
Ltac is_idle := repeat first [apply idle_product; intro | apply idle_parallel | now split].

(** Makes one case for each distributor that [H : rule x N a bs] can be.
    Inside a product, it gives an [item] that is [listed]. *)
Ltac which_distributor H :=
  first
    [ let item := fresh "item" in let listed := fresh "listed" in
      apply rule_product in H as (item & listed & H); which_distributor H
    | apply rule_parallel in H as [H | H]; which_distributor H
    | apply rule_distributor in H as [<- <-]; cbn [everything] ].

(** Proves [rule x N a bs] by looking through [N]. *)
Ltac find_distributor :=
  first
    [ apply rule_product; eexists; split; [| find_distributor]; solve [eauto with datatypes]
    | apply rule_parallel; first [left; find_distributor | right; find_distributor]
    | apply rule_distributor; split; cbn [everything];
      solve [reflexivity | match goal with H : _ = _ :> bool |- _ => now rewrite H end] ].

Create HintDb runs.
#[export] Hint Extern 1 (rule _ _ _ _) => find_distributor : runs.
#[export] Hint Extern 1 (idle _) => is_idle : runs.
#[export] Hint Resolve runs_refl runs_rule fires_rule : runs.
