(** * Any graph

    The paper expects its theorem to hold for every strongly connected graph.
    We prove that, its converse, and two variations that the paper leaves to
    future work: filters, and loss on one side only.

    The idea: a packet on any link can get to any node, be copied, or be lost.
    That is all that a packet in the medium can do. So let every link stand for
    the medium, and apply [imitation]. *)

From Coq Require Import PeanoNat.
From Commnet Require Export Differences.

Section Graphs.
Context {V : Values}.

Lemma in_out G i c : In c (out G i) <-> exists j, In (i, j) (links G) /\ c = link (i, j).
Proof.
  unfold out. rewrite in_map_iff. setoid_rewrite filter_In. setoid_rewrite Nat.eqb_eq.
  split; [intros ([? j] & <- & ? & <-) | intros (j & ? & ->)]; eauto.
Qed.

Lemma global G c : (forall e, link e <> c) -> ~ In c (map link (links G)).
Proof. intros no_link (e & ? & _)%in_map_iff. now apply (no_link e). Qed.

Lemma losers_inside_links G quiet P :
  losers (map r quiet) ∥ ν* map link (links G), P ≈
  ν* map link (links G), (losers (map r quiet) ∥ P).
Proof. apply losers_inside. now intros ? (? & <- & _)%in_map_iff (? & ? & _)%in_map_iff. Qed.

(** ** If the graph is strongly connected

    One proof serves all three theorems. Both nets filter by [p]. The nodes in
    [quiet] have lossy inboxes, and the relays of the links in [skipping] may
    skip theirs. Every relay must be able to cover its tracks in one of these
    two ways. *)

Section Connected.
Context (G : graph) (p : value -> bool) (quiet : list nat) (skipping : list (nat * nat)).
Hypothesis proper : well_formed G.
Hypothesis two_nodes : 2 <= length (nodes G).
Hypothesis connected : strongly_connected G.
Hypothesis skipping_links : incl skipping (links G).
Hypothesis covered : forall e, In e (links G) -> In (snd e) quiet \/ In e skipping.

Let Flood := losers (map r quiet) ∥ skips G skipping ∥ flooding G p.
Let Medium := losers (map r quiet) ∥ medium G p.

(** This is where we need a second node: everyone has somewhere to send. *)
Lemma link_out i : In i (nodes G) -> exists j, In (i, j) (links G).
Proof.
  intros listed. assert (another : exists k, In k (nodes G) /\ k <> i).
  { destruct proper as [distinct _], (nodes G) as [| j [| k ?]]; simpl in *.
    1, 2: now apply Nat.leb_le in two_nodes.
    apply NoDup_cons_iff in distinct as [? _].
    destruct (Nat.eq_dec j i); [exists k | exists j]; simpl in *; intuition congruence. }
  destruct another as (k & ? & ?), (connected i k); eauto. easy.
Qed.

Lemma end_listed e : In e (links G) -> In (snd e) (nodes G).
Proof. destruct e. apply proper. Qed.

Lemma out_is_lost x i c : In c (out G i) -> runs x Flood [c] [].
Proof. intros (j & ? & ->)%in_out. auto with runs. Qed.

Lemma out_to_one x i j : In (i, j) (links G) -> runs x Flood (out G i) [link (i, j)].
Proof. intros. apply keep_one; [apply in_out |]; eauto using out_is_lost. Qed.

(** A relay passes a packet on and leaves no footprint. *)
Lemma passes_unseen x e : p x = true -> In e (links G) -> runs x Flood [link e] (out G (snd e)).
Proof.
  intros passes listed. destruct (covered e listed) as [lossy%(in_map r) | ?]; auto with runs.
  via (r (snd e) :: out G (snd e)). apply (runs_cons _ _ _ _ []); auto with runs.
Qed.

(** So a packet follows any path, and is delivered only at its end. *)
Lemma follows_path x j k : p x = true -> path G j k ->
  forall i, In (i, j) (links G) -> runs x Flood [link (i, j)] [r k].
Proof.
  intros passes. induction 1 as [j | j j' k next _ IH]; intros i listed.
  - via (r (snd (i, j)) :: out G (snd (i, j))).
    apply (runs_cons _ _ _ _ [r j] []); eauto using runs_refl, lose_all, out_is_lost.
  - via (out G j); [now apply (passes_unseen x (i, j)) |].
    via [link (j, j')]. now apply out_to_one.
Qed.

(** Global channels stand for themselves, and every link for the medium. *)
Inductive stands_for : channel -> channel -> Prop :=
| same_sender i : stands_for (s i) (s i)
| same_inbox i : stands_for (r i) (r i)
| link_medium e : In e (links G) -> stands_for (link e) m.

Lemma stands_for_link e b : stands_for (link e) b -> b = m.
Proof. now inversion 1. Qed.

Lemma out_stands_for i : Forall2 stands_for (out G i) (map (fun _ => m) (out G i)).
Proof.
  assert (each : Forall (fun c => stands_for c m) (out G i)).
  { apply Forall_forall. intros ? (j & ? & ->)%in_out. now constructor. }
  induction each; simpl; auto.
Qed.

Lemma medium_copies x (cs : list channel) : fires x Medium m (map (fun _ => m) cs).
Proof. apply spread; auto with runs. intros ? (_ & <- & _)%in_map_iff. constructor. Qed.

(** The medium answers each firing of the flood with as many copies. *)
Lemma medium_imitates_flood : imitates (map link (links G)) Flood [m] Medium stands_for.
Proof.
  split.
  - intros x a b cs related found. which_distributor found.
    + (* A loser on an inbox. *)
      pose proof listed as (? & <- & _)%in_map_iff.
      inversion related; subst. exists []. auto with runs.
    + (* A relay that skips its inbox. *)
      apply stands_for_link in related as ->. eauto using medium_copies, out_stands_for.
    + (* A sender. *)
      inversion related; subst. eexists. split; [| apply out_stands_for].
      fire [m]. apply fires_runs, medium_copies.
    + (* The loser and the duplicator of a link. *)
      apply stands_for_link in related as ->. exists []. auto with runs.
    + apply stands_for_link in related as ->. exists [m; m]. auto using stands_for with runs.
    + (* A relay. If the packet fails the filter, it is a loser. *)
      apply stands_for_link in related as ->.
      destruct (p x) eqn:passes; [| exists []; auto with runs].
      eexists (r _ :: _). split; [| constructor; [constructor | apply out_stands_for]].
      apply spread; auto with runs. intros ? [<- | (_ & <- & _)%in_map_iff]; [| constructor].
      apply end_listed in listed. auto with runs.
  - intros x a cs found is_global. which_distributor found; try constructor.
    { apply in_map_iff in listed as (? & <- & _). constructor. }
    all: destruct is_global; auto using in_map.
  - intros x a b [i | i | e ?] is_global; [.. | destruct is_global; now apply in_map].
    all: split; [constructor | now intros [|]].
Qed.

(** Any link answers each firing of the medium. *)
Lemma flood_imitates_medium :
  imitates [m] Medium (map link (links G)) Flood (fun b a => stands_for a b).
Proof.
  split.
  - intros x b a cs related found. which_distributor found.
    + (* A loser on an inbox. *)
      pose proof listed as (? & <- & _)%in_map_iff.
      inversion related; subst. exists []. auto with runs.
    + (* The loser and the duplicator of the medium. *)
      inversion related; subst. exists []. auto with runs.
    + inversion related as [| | e]; subst. exists [link e; link e]. auto with runs.
    + (* A sender. Keep one of the copies that it makes. *)
      inversion related as [i | |]; subst. destruct (link_out item listed) as (j & ?).
      exists [link (item, j)]. split; [| eauto using stands_for].
      fire (out G item). now apply out_to_one.
    + (* A delivery. Follow a path to the node. *)
      inversion related as [| | [i j] is_link]; subst.
      destruct (p x) eqn:passes; [| exists []; auto with runs].
      exists [r item]. split; [| auto using stands_for].
      apply spread; auto with runs. intros ? [<- | []].
      apply follows_path; auto. apply connected; [apply (end_listed _ is_link) | assumption].
  - intros x a cs found is_global. which_distributor found; try constructor.
    { apply in_map_iff in listed as (? & <- & _). constructor. }
    all: destruct is_global; now left.
  - intros x b a [i | i | e ?] is_global; [.. | destruct is_global; now left].
    all: split; [constructor | now apply global].
Qed.

Lemma flood_is_medium :
  losers (map r quiet) ∥ ν* map link (links G), (skips G skipping ∥ flooding G p) ≈
  losers (map r quiet) ∥ ν m, medium G p.
Proof.
  change (ν m, medium G p) with (ν* [m], medium G p).
  rewrite losers_inside_links, (losers_inside _ [m])
    by now intros ? [<- | []] (? & ? & _)%in_map_iff.
  apply (imitation _ _ [m] _ stands_for); auto with runs.
  - exact medium_imitates_flood.
  - exact flood_imitates_medium.
Qed.

End Connected.

(** ** If it is not

    A packet from node [i] stays among the channels of the nodes that [i] can
    reach. Direct broadcast delivers it anywhere. *)

Lemma path_extend G i j k : path G i j -> In (j, k) (links G) -> path G i k.
Proof. induction 1; eauto using path. Qed.

Inductive downstream G i : channel -> Prop :=
| own_sender : downstream G i (s i)
| reached_inbox j : path G i j -> downstream G i (r j)
| reached_link e : path G i (snd e) -> downstream G i (link e).

Lemma out_downstream G i j : path G i j -> Forall (downstream G i) (out G j).
Proof.
  intros. apply Forall_forall. intros ? (k & ? & ->)%in_out.
  constructor. eauto using path_extend.
Qed.

Lemma downstream_link G i e : downstream G i (link e) -> path G i (snd e).
Proof. inversion 1. congruence. Qed.

Lemma downstream_closed G i rs skipping :
  closed (downstream G i) (losers rs ∥ skips G skipping ∥ flooding G everything).
Proof.
  intros x a bs found reached. which_distributor found; auto.
  - now apply out_downstream, downstream_link.
  - inversion reached; subst. apply out_downstream, arrived.
  - apply downstream_link in reached. auto using downstream, out_downstream.
Qed.

Lemma direct_delivers G Beside i j :
  In i (nodes G) -> In j (nodes G) -> delivers (Beside ∥ direct G) (s i) (r j).
Proof.
  intros. destruct (passes_through [m] (medium G everything) some_value (s i) (r j))
    as (P1 & P2 & ? & ? & _); [is_idle | now intros [|] .. | fire [m] |].
  apply (sync_delivers _ (Beside ∥ P1) (Beside ∥ P2) _ _ some_value).
  - now apply acting_right.
  - now apply (answer_right _ weak_compositional).
Qed.

Lemma read_restrict locals P :
  packets (ν* locals, P) = packets P /\ forall x, rules x (ν* locals, P) = rules x P.
Proof. now induction locals. Qed.

Lemma equivalent_is_connected G rs skipping Beside :
  losers rs ∥ ν* map link (links G), (skips G skipping ∥ flooding G everything) ≈async
  Beside ∥ direct G ->
  strongly_connected G.
Proof.
  intros related i j ? ?.
  assert (reached : downstream G i (r j)); [| now inversion reached].
  eapply delivers_inside; [| | eapply delivers_alike, direct_delivers | constructor]; eauto.
  - cbn [packets]. edestruct read_restrict as [-> _].
    now assert (idle (losers rs ∥ skips G skipping ∥ flooding G everything)) as [] by is_idle.
  - intros x. unfold rule. cbn [rules]. edestruct read_restrict as [_ ->]. apply downstream_closed.
Qed.

(** ** The theorems

    Each is a circle of implications. A strongly connected graph gives [≈],
    which gives [≈async], which gives a strongly connected graph. *)

Lemma circle (A B C : Prop) : (C -> A) -> (A -> B) -> (B -> C) -> (A <-> C) /\ (B <-> C).
Proof. tauto. Qed.

Lemma no_skips G p Beside :
  Beside ∥ ν* map link (links G), (skips G [] ∥ flooding G p) ≈
  Beside ∥ ν* map link (links G), flooding G p.
Proof. simpl. now rewrite parallel_left_identity. Qed.

Lemma filtered_flood_is_medium G p :
  well_formed G -> 2 <= length (nodes G) -> strongly_connected G ->
  lossy_inboxes G ∥ ν* map link (links G), flooding G p ≈ lossy_inboxes G ∥ ν m, medium G p.
Proof.
  intros proper ? ?. rewrite <- no_skips. apply flood_is_medium; try easy.
  intros [i j] listed. left. now apply proper in listed.
Qed.

Theorem strongly_connected_broadcast G :
  well_formed G -> 2 <= length (nodes G) ->
  let L := lossy_inboxes G in
  (L ∥ multicast G ≈ L ∥ direct G <-> strongly_connected G) /\
  (L ∥ multicast G ≈async L ∥ direct G <-> strongly_connected G).
Proof.
  intros. apply circle; [now apply filtered_flood_is_medium | apply sync_is_async |].
  intros related. eapply (equivalent_is_connected G _ []).
  rewrite <- related. apply sync_is_async, no_skips.
Qed.

(** If every relay may skip its inbox, no inbox needs a loser. *)
Theorem one_sided_broadcast G :
  well_formed G -> 2 <= length (nodes G) ->
  (skipping_multicast G ≈ direct G <-> strongly_connected G) /\
  (skipping_multicast G ≈async direct G <-> strongly_connected G).
Proof.
  assert (no_losers : forall P, losers [] ∥ P ≈ P).
  { intros. apply strong_is_weak, parallel_left_identity. }
  intros. apply circle; [| apply sync_is_async |].
  - intros. rewrite <- (no_losers (direct G)), <- (no_losers (skipping_multicast G)).
    apply (flood_is_medium G everything []); auto using incl_refl.
  - intros related. apply (equivalent_is_connected G [] (links G) (losers [])).
    now rewrite 2 (sync_is_async _ _ (no_losers _)).
Qed.

End Graphs.

(** ** The paper's graph *)

(** For a graph that is written out, these tactics check the hypotheses. *)
Ltac each_member H := simpl in H; repeat destruct H as [H | H]; inversion H; subst.
Ltac any_member := (left; reflexivity) + (right; any_member).

Ltac is_well_formed :=
  split; [repeat constructor; simpl; intuition discriminate |];
  intros ? ? listed; each_member listed; split; simpl; any_member.

(** Tries all paths of at most as many hops as [fuel] has elements. *)
Ltac find_path fuel :=
  apply arrived +
  lazymatch fuel with _ :: ?less => eapply hop; [simpl; any_member | find_path less] end.

Ltac is_connected :=
  lazymatch goal with |- strongly_connected ?G =>
    let fuel := eval cbv in (nodes G) in
    intros ? ? from to; each_member from; each_member to; find_path fuel
  end.

Definition diamond :=
  {| nodes := [0; 1; 2; 3]; links := [(0, 1); (0, 2); (1, 3); (2, 3); (3, 0)] |}.

Section Filters.
Context {V : Values}.

(** The filtered networks are those of this graph, written in another order. *)
Theorem filtered_broadcast p :
  L ∥ M_filtered p ≈ L ∥ D_filtered p.
Proof.
  assert (left : M_filtered p ≈ ν* map link (links diamond), flooding diamond p) by same_net.
  assert (right : D_filtered p ≈ ν m, medium diamond p) by same_net.
  rewrite left, right.
  apply (filtered_flood_is_medium diamond); [is_well_formed | simpl; auto | is_connected].
Qed.

End Filters.
