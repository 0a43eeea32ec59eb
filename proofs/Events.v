(** * From terms to events

    A claim compares two terms. Here we forget the terms: under either
    semantics, all that matters is a list of events for each value, which move
    packets about. The terms are bisimilar exactly if these lists are. *)

From Commnet Require Export Laws Systems.

Inductive event :=
| fire (a : channel) (bs : list channel)
| enter (a : channel) (bs : list channel)
| leave (a : channel).

(** The channels that an event takes a packet from, and those that it gives one to. *)
Definition taken e := match e with fire a _ | leave a => [a] | enter _ _ => [] end.
Definition given e := match e with fire _ bs | enter _ bs => bs | leave _ => [] end.

Definition listed_in cs c := any (channel_eqb c) cs.

Lemma listed_in_true cs c : listed_in cs c = true <-> In c cs.
Proof. apply (member_true channel_eqb_eq). Qed.

(** The events of some distributors, with these global channels. *)
Definition events (async : bool) globals (distributors : list (channel * list channel)) :=
  map (fun d => fire (fst d) (snd d)) distributors ++ map leave globals ++
  if async then map (fun a => enter a [a]) globals
  else map (fun d => enter (fst d) (snd d))
    (filter (fun d => listed_in globals (fst d)) distributors).

Lemma in_events async globals distributors e :
  In e (events async globals distributors) <->
  match e with
  | fire a bs => In (a, bs) distributors
  | enter a bs => In a globals /\ if async then bs = [a] else In (a, bs) distributors
  | leave a => In a globals
  end.
Proof.
  unfold events. rewrite 2 in_app_iff. destruct async; rewrite 3 in_map_iff.
  2: setoid_rewrite filter_In; setoid_rewrite listed_in_true.
  all: split; [intros [([] & <- & ?) | [(? & <- & ?) | (? & <- & ?)]]; auto
    | destruct e as [a bs | a bs | a]].
  - left. now exists (a, bs).
  - intros [? ->]. eauto.
  - eauto.
  - now destruct x.
  - left. now exists (a, bs).
  - right. right. now exists (a, bs).
  - eauto.
Qed.

Section Events.
Context {V : Values}.

(** ** The four relations *)

(** [related true false] is [≈], [related false false] is [∼], and so on. *)
Definition term_move (async : bool) : moves process := if async then async_step else step.
Definition answer {S} (is_weak : bool) (move : moves S) := if is_weak then weak move else move.
Definition related is_weak async := bisimilar (term_move async) (answer is_weak (term_move async)).

(** What holds of moves with the actions [τ] and [α] holds of answers with [α]. *)
Lemma answer_carries {S T} is_weak (move : moves S) (other : moves T) (R : S -> T -> Prop) α :
  (forall β P Q P', β = τ \/ β = α -> R P Q -> move P β P' -> exists Q', other Q β Q' /\ R P' Q') ->
  forall P Q P', R P Q -> answer is_weak move P α P' ->
  exists Q', answer is_weak other Q α Q' /\ R P' Q'.
Proof.
  intros single. destruct is_weak; simpl; [| eauto].
  assert (run : forall P P', silent move P P' ->
            forall Q, R P Q -> exists Q', silent other Q Q' /\ R P' Q').
  { induction 1 as [| P P1 P' first _ IH]; intros Q ?; [eauto with steps |].
    destruct (single τ P Q P1) as (Q1 & ? & (Q' & ? & ?)%IH); eauto with steps. }
  intros P Q P' start answered. destruct answered as [P1 before | P1 β P2 P3 before middle after].
  - destruct (run _ _ before _ start) as (Q' & ? & ?). eauto using @weak.
  - destruct (run _ _ before _ start) as (Q1 & ? & ?).
    destruct (single β P1 Q1 P2) as (Q2 & ? & (Q3 & ? & ?)%(run _ _ after)); eauto using @weak.
Qed.

(** ** Events as moves *)

Definition action_of x e :=
  match e with fire _ _ => τ | enter a _ => input a x | leave a => output a x end.

(** An event for the value [x] moves copies of [x], and leaves the rest. *)
Inductive occurs (table : value -> list event) (before : marking) α (after : marking) : Prop :=
  occurring x e rest :
    In e (table x) -> α = action_of x e ->
    before ≡ copies x (taken e) ++ rest -> after ≡ copies x (given e) ++ rest ->
    occurs table before α after.

(** The two sides of a claim are [true] for left and [false] for right. *)
Definition tables_bisimilar is_weak (table : bool -> value -> list event) :=
  exists R : bool -> marking -> marking -> Prop,
    (forall side, R side [] []) /\
    (forall side ms ns, R side ms ns -> R (negb side) ns ms) /\
    forall side,
      simulation (occurs (table side)) (answer is_weak (occurs (table (negb side)))) (R side).

(** ** Moving restrictions *)

Notation strongly := (bisimilar step step).

#[export] Instance parallel_rewrites_strongly :
  Proper (strongly ==> strongly ==> strongly) parallel.
Proof. repeat intro. now apply strong_parallel_congruence. Qed.

#[export] Instance new_rewrites_strongly a : Proper (strongly ==> strongly) (new a).
Proof. repeat intro. now apply strong_restriction_congruence. Qed.

Lemma scope_extensions locals A B :
  (forall c, In c locals -> ~ free c A) -> A ∥ ν* locals, B ∼ ν* locals, (A ∥ B).
Proof.
  induction locals as [| c locals IH]; simpl; intros; [reflexivity |].
  rewrite scope_extension, IH; auto. reflexivity.
Qed.

Lemma free_restrict c locals P : free c (ν* locals, P) <-> ~ In c locals /\ free c P.
Proof. induction locals; simpl; tauto. Qed.

(** ** One net *)

Section Net.
Context (async : bool) (globals locals : list channel) (N : process).
Hypothesis apart : forall c, In c locals -> ~ In c globals.

Let table x := events async globals (rules x N).

(** Under [async] an input only waits. Every other move is a step. *)
Definition waits (α : action) := match α with input _ _ => async | _ => false end.

Lemma term_move_step P α P' : waits α = false -> term_move async P α P' <-> step P α P'.
Proof. unfold waits. now destruct async, α. Qed.

Lemma term_move_waits α : waits α = true -> async = true /\
  exists a x, α = input a x /\ forall P P', term_move async P α P' <-> P' = a ◁ x ∥ P.
Proof. destruct α as [| a x |]; try easy. simpl. intros ->. split; [| exists a, x]; easy. Qed.

Definition is_global (α : action) := forall c, uses α c -> In c globals.

Lemma occurs_is_global ms α ms' : occurs table ms α ms' -> is_global α.
Proof. intros [x [] ? listed%in_events -> _ _] c; simpl; intuition congruence. Qed.

Lemma occurs_changes ms α ms' : waits α = false -> is_global α ->
  occurs table ms α ms' <-> changes N ms α ms'.
Proof.
  intros steps global. split.
  - intros [x e rest listed%in_events -> before after].
    apply change with (2 := before) (3 := after). destruct e; constructor; trivial.
    simpl in steps. rewrite steps in listed. apply listed.
  - intros [? ? rest happens ? ?]. destruct happens as [a x bs | a x bs | a x].
    + apply (occurring _ _ _ _ x (fire a bs) rest); trivial. now apply in_events.
    + apply (occurring _ _ _ _ x (enter a bs) rest); trivial. apply in_events.
      simpl in steps. rewrite steps. split; [now apply global | assumption].
    + apply (occurring _ _ _ _ x (leave a) rest); trivial. now apply in_events, global.
Qed.

(** Under [async], packets may also arrive at channels that the net does not
    know. They wait in a process [W] beside it, which is a stranger to it. *)
Definition stranger W := forall c, async = false \/ In c globals -> ~ free c W.

(** Up to strong bisimilarity, [P] is the net with the packets [ms], beside [W]. *)
Inductive stands (W : process) (ms : marking) (P : process) : Prop :=
  standing Net :
    marked locals N ms Net -> (forall c, ~ In c globals -> ~ free c Net) -> P ∼ W ∥ Net ->
    stands W ms P.

Lemma arrival_beside A W Net P : P ∼ W ∥ Net -> A ∥ P ∼ W ∥ A ∥ Net.
Proof. intros ->. now rewrite <- 2 parallel_associativity, (parallel_commutativity A). Qed.

(** A packet for a global channel moves inside the restrictions. *)
Lemma arrival_joins W ms ms' P a x :
  stands W ms P -> In a globals -> ms' ≡ (a, x) :: ms -> stands W ms' (a ◁ x ∥ P).
Proof.
  intros [? [B ? ? holds] known same] ? after. apply (standing _ _ _ (ν* locals, (a ◁ x ∥ B))).
  - constructor; simpl; auto. now rewrite holds.
  - intros c unknown. specialize (known c unknown). rewrite free_restrict in *.
    simpl. intuition congruence.
  - rewrite <- scope_extensions; [now apply arrival_beside |]. intros c ?%apart <-. auto.
Qed.

Theorem term_follows_events W : simulation (occurs table) (term_move async) (stands W).
Proof.
  intros ms P α ms' standsP occurred. pose proof (occurs_is_global _ _ _ occurred) as global.
  destruct (waits α) eqn:waiting.
  - apply term_move_waits in waiting as (is_async & a & x & -> & arrives).
    exists (a ◁ x ∥ P). split; [now apply arrives |].
    destruct occurred as [y [] rest listed%in_events [= <- <-] before after].
    rewrite is_async in listed. destruct listed as [? ->].
    apply (arrival_joins _ ms); trivial. now rewrite after, before.
  - destruct standsP as [Net is_marked known same%bisimilar_sym].
    destruct (process_follows_net _ _ _ _ α ms' is_marked) as (Net' & ? & ?).
    { split; [intros c ?%apart ?; auto | now apply occurs_changes]. }
    destruct (bisimilar_simulation _ _ _ _ α (W ∥ Net') same) as (P' & ? & ?); auto with steps.
    exists P'. split; [now apply term_move_step |].
    apply (standing _ _ _ Net'); eauto using never_acquires. now symmetry.
Qed.

Lemma term_follows_stranger W ms P α W' : stands W ms P -> term_move async W α W' ->
  exists P', term_move async P α P' /\ stands W' ms P'.
Proof.
  intros [Net ? ? same] moved. destruct (waits α) eqn:waiting.
  - apply term_move_waits in waiting as (_ & a & x & -> & arrives). apply arrives in moved as ->.
    exists (a ◁ x ∥ P). split; [now apply arrives |].
    apply (standing _ _ _ Net); trivial. now rewrite same, parallel_associativity.
  - apply term_move_step in moved; [| assumption]. symmetry in same.
    destruct (bisimilar_simulation _ _ _ _ α (W' ∥ Net) same) as (P' & ? & ?); auto with steps.
    exists P'. split; [now apply term_move_step | now apply (standing _ _ _ Net)].
Qed.

(** A move of the term is an event, or else a move of the stranger. *)
Theorem events_follow_term W ms P α P' : stranger W -> stands W ms P -> term_move async P α P' ->
  (exists ms', occurs table ms α ms' /\ stands W ms' P') \/
  (exists W', term_move async W α W' /\ stranger W' /\ stands W' ms P').
Proof.
  assert (decided : forall c, In c globals \/ ~ In c globals).
  { intros c. rewrite <- listed_in_true. destruct (listed_in globals c); auto. }
  intros strange standsP moved. destruct (waits α) eqn:waiting.
  - apply term_move_waits in waiting as (is_async & a & x & -> & arrives).
    apply arrives in moved as ->. destruct (decided a); [left | right].
    + exists ((a, x) :: ms). split; [| now apply (arrival_joins _ ms)].
      apply (occurring _ _ _ _ x (enter a [a]) ms); trivial. apply in_events. now rewrite is_async.
    + exists (a ◁ x ∥ W). repeat split; [now apply arrives | |].
      * intros c known [-> |]; [intuition congruence | now apply (strange c)].
      * destruct standsP as [Net ? ? same].
        apply (standing _ _ _ Net); trivial. now rewrite same, parallel_associativity.
  - apply term_move_step in moved; [| assumption]. destruct standsP as [Net is_marked known same].
    assert (global : forall β Net', step Net β Net' -> is_global β).
    { intros β Net' inner c used. destruct (decided c); trivial.
      destruct (never_uses c _ _ _ inner); auto. }
    assert (never_meet : forall β γ c W' Net',
      step W β W' -> step Net γ Net' -> uses β c -> uses γ c -> False).
    { intros β γ c W' Net' outer inner%global ? ?. apply (never_uses c _ _ _ outer); auto. }
    destruct (bisimilar_simulation _ _ _ _ _ _ same moved) as (whole & both & same').
    inversion both as [| | ? ? ? W' outer | ? ? ? Net' inner
      | ? ? a ? ? ? outer inner | ? ? a ? ? ? outer inner |]; subst.
    3, 4: now destruct (never_meet _ _ a _ _ outer inner).
    + right. exists W'. repeat split; [now apply term_move_step | | now apply (standing _ _ _ Net)].
      intros c ?. eauto using never_acquires.
    + left. destruct (net_follows_process _ _ _ _ _ _ is_marked inner) as (ms' & [_ ?] & ?).
      exists ms'. split; [apply occurs_changes | apply (standing _ _ _ Net')];
        eauto using never_acquires.
Qed.

(** With no stranger, and an action of the net, it is an event. *)
Corollary events_follow_alone ms P α P' :
  (async = true -> is_global α) -> stands 0 ms P -> term_move async P α P' ->
  exists ms', occurs table ms α ms' /\ stands 0 ms' P'.
Proof.
  intros global standsP moved.
  destruct (events_follow_term 0 ms P α P') as [| (W' & outer & strange & _)]; try easy.
  destruct (waits α) eqn:waiting.
  - apply term_move_waits in waiting as (? & a & x & -> & arrives). apply arrives in outer as ->.
    destruct (strange a); [right; now apply global | now left].
  - apply term_move_step in outer; [inversion outer | assumption].
Qed.

End Net.

(** ** Two nets

    Under [async] both must have the same global channels. *)

Section Claim.
Context (is_weak async : bool) (globals locals : bool -> list channel) (N P : bool -> process).

Notation stands_on side := (stands (globals side) (locals side) (N side)).

Hypothesis apart : forall side c, In c (locals side) -> ~ In c (globals side).
Hypothesis same_globals : async = true -> forall side, incl (globals side) (globals (negb side)).
Hypothesis at_rest : forall side, stands_on side 0 [] (P side).

Let table side x := events async (globals side) (rules x (N side)).

(** Relate terms that stand for related markings beside the same stranger. *)
Theorem terms_from_events :
  tables_bisimilar is_weak table -> related is_weak async (P true) (P false).
Proof.
  intros (R & empty & turned & simulates).
  apply (symmetric_simulation _ _ (fun P Q => exists side W ms ns,
    stranger async (globals side) W /\ R side ms ns /\
    stands_on side W ms P /\ stands_on (negb side) W ns Q)).
  - intros P1 Q1 (side & W & ms & ns & strange & ? & ? & ?). exists (negb side), W, ns, ms.
    rewrite negb_involutive. repeat split; auto. intros c [| known]; apply strange; [auto |].
    destruct async; [right | auto]. apply same_globals in known; trivial.
    now rewrite negb_involutive in known.
  - intros P1 Q1 α P' (side & W & ms & ns & strange & paired & standsP & standsQ) moved.
    destruct (events_follow_term _ _ _ _ (apart side) _ _ _ _ _ strange standsP moved)
      as [(ms' & occurred & ?) | (W' & outer & ? & ?)].
    + destruct (simulates _ _ _ _ _ paired occurred) as (ns' & answered & ?).
      apply (answer_carries _ _ (term_move async) (stands_on (negb side) W)) with (Q := Q1)
        in answered as (Q' & ? & ?); [eauto 10 | | assumption].
      intros β ? ? ? _. apply term_follows_events, apart.
    + eapply term_follows_stranger in standsQ as (Q' & ? & ?); [| exact outer].
      exists Q'. split; [destruct is_weak; simpl; auto using weak_once | eauto 10].
  - exists true, stop, [], []. now repeat split; try apply at_rest.
Qed.

(** Relate markings that bisimilar terms stand for. No event ever brings in a stranger. *)
Theorem events_from_terms :
  related is_weak async (P true) (P false) -> tables_bisimilar is_weak table.
Proof.
  intros same. exists (fun side ms ns => exists P Q,
    related is_weak async P Q /\ stands_on side 0 ms P /\ stands_on (negb side) 0 ns Q).
  repeat split.
  - intros side. exists (P side), (P (negb side)). repeat split; try apply at_rest.
    destruct side; [| apply bisimilar_sym]; assumption.
  - intros side ms ns (P1 & Q1 & ?%bisimilar_sym & ? & ?). rewrite negb_involutive. eauto.
  - intros side ms ns α ms' (P1 & Q1 & paired & standsP & standsQ) occurred.
    destruct (term_follows_events _ _ _ _ (apart side) _ _ _ _ _ standsP occurred)
      as (P' & moved & ?).
    destruct (bisimilar_simulation _ _ _ _ _ _ paired moved) as (Q' & answered & ?).
    apply (answer_carries _ _ (occurs (table (negb side)))
      (fun Q ns => stands_on (negb side) 0 ns Q))
      with (Q := ns) in answered as (ns' & ? & ?); [eauto 8 | | assumption].
    intros β ? ? ? which. apply events_follow_alone; [apply apart |].
    intros is_async c used. destruct which as [-> | ->]; [easy |].
    apply (same_globals is_async), (occurs_is_global _ _ _ _ _ _ occurred), used.
Qed.

End Claim.
End Events.
