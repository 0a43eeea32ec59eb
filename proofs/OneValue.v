(** * One value at a time

    Packets with different values never meet. So two nets are bisimilar
    exactly if they are for each value on its own, and for one value they
    are a system of rules. No two values are ever compared. *)

From Commnet Require Export Events.

(** ** The system

    Each net has a place for each channel, and a root. The one token in the
    root stands for the idle net, and accepts its inputs. *)

Section Rules.
Context (is_weak : bool) (root : bool -> place) (place_of : bool -> channel -> place).

Definition label_of e :=
  match e with
  | fire _ _ => if is_weak then hidden else internal
  | enter a _ => takes a
  | leave a => gives a
  end.

Definition tokens side cs := root side :: map (place_of side) cs.

Definition rule_of side e :=
  match e with
  | fire a _ | leave a => (place_of side a, label_of e, map (place_of side) (given e))
  | enter _ bs => (root side, label_of e, tokens side bs)
  end.

Definition system_of (table : bool -> list event) : System :=
  map (rule_of true) (table true) ++ map (rule_of false) (table false).

End Rules.

Section OneValue.
Context {V : Values} (is_weak : bool) (root : bool -> place) (place_of : bool -> channel -> place).
Context (table : bool -> value -> list event).

(** No two roots or channels share a place, as far as events take from it. *)
Hypothesis two_roots : forall side side', root side = root side' -> side = side'.
Hypothesis no_root : forall side side' c, place_of side c <> root side'.
Hypothesis own_place : forall side x e a side' c, In e (table side x) -> In a (taken e) ->
  place_of side' c = place_of side a -> side' = side /\ c = a.

Notation system x := (system_of is_weak root place_of (fun side => table side x)).
Notation tokens := (tokens root place_of).
Notation label_of := (label_of is_weak).
Notation "A ≃[ x ] B" := (@alike_states (system x) A B) (at level 70).

(** The moves of a net's tokens are just its events. *)
Lemma event_moves side x e cs others A : In e (table side x) ->
  cs ≡ taken e ++ others -> A ≡ tokens side cs ->
  @move (system x) A (label_of e) (tokens side (given e ++ others)).
Proof.
  intros listed%(in_map (rule_of is_weak root place_of side)).
  intros order%(Permutation_map (place_of side)) ?.
  assert (known : In (rule_of is_weak root place_of side e) (system x))
    by (destruct side; apply in_or_app; auto).
  unfold OneValue.tokens in *. rewrite map_app in *. destruct e; cbn [taken given map] in *.
  2: apply (by_rule _ _ _ _ _ (map (place_of side) others) known).
  1, 4: apply (by_rule _ _ _ _ _ (tokens side others) known).
  all: unfold OneValue.tokens; cbn [given map]; by_counting.
Qed.

Lemma move_is_event side x cs A l A' : @move (system x) A l A' -> A ≡ tokens side cs ->
  exists e others, In e (table side x) /\ l = label_of e /\
    cs ≡ taken e ++ others /\ A' ≡ tokens side (given e ++ others).
Proof.
  intros [p targets rest known before after] holds.
  assert (exists side' e, rule_of is_weak root place_of side' e = (p, l, targets) /\
    In e (table side' x)) as (side' & e & same & listed).
  { apply in_app_or in known as [?%in_map_iff | ?%in_map_iff]; eauto. }
  assert (present : In p (tokens side cs)) by (rewrite <- holds, before; now left).
  exists e. unfold OneValue.tokens in *. setoid_rewrite map_app.
  destruct present as [at_root | (c & at_channel & (others & order)%pick_out)%in_map_iff].
  - destruct e; injection same as <- <- <-; try now symmetry in at_root; apply no_root in at_root.
    apply two_roots in at_root as <-. exists cs. repeat split; trivial.
    unfold OneValue.tokens in after. cbn [given]. by_counting.
  - pose proof (Permutation_map (place_of side) order). cbn [map] in *. exists others.
    destruct e as [a | | a]; injection same as <- <- <-; try now apply no_root in at_channel.
    all: apply (own_place _ _ _ _ _ _ listed) in at_channel as [<- <-]; [| now left].
    all: repeat split; trivial; cbn [given map] in *; by_counting.
Qed.

(** ** Moves of the system as moves with actions *)

(** With these, an answer in the system is an answer in the sense of [Events]. *)
Inductive labelled x : action -> label -> Prop :=
| labelled_τ : labelled x τ (if is_weak then hidden else internal)
| labelled_input a : labelled x (input a x) (takes a)
| labelled_output a : labelled x (output a x) (gives a).

Lemma event_labelled x e : labelled x (action_of x e) (label_of e).
Proof. destruct e; constructor. Qed.

Lemma same_action x α β l : labelled x α l -> labelled x β l -> α = β.
Proof. destruct 1; inversion 1; destruct is_weak; congruence. Qed.

Lemma same_label x y α k l : labelled x α k -> labelled y α l -> k = l.
Proof. destruct 1; now inversion 1. Qed.

Definition acts x : moves state := fun A α B => exists l, labelled x α l /\ @move (system x) A l B.

Lemma answer_cases {S} (move : moves S) :
  is_weak = true /\ answer is_weak move = weak move \/
  is_weak = false /\ answer is_weak move = move.
Proof. destruct is_weak; auto. Qed.

Lemma answer_is_weakly x A α l B :
  labelled x α l -> answer is_weak (acts x) A α B -> @weakly (system x) A l B.
Proof.
  assert (once : forall A α l B, labelled x α l -> acts x A α B -> @weakly (system x) A l B).
  { intros ? ? ? ? named (? & <-%(same_label _ _ _ _ _ named) & ?). now apply weakly_once. }
  pose proof (labelled_τ x) as quiet. intros named.
  destruct (answer_cases (acts x)) as [[kind ->] | [_ ->]]; [rewrite kind in quiet | eauto].
  assert (run : forall A B, silent (acts x) A B -> @weakly (system x) A hidden B).
  { induction 1; [now constructor |]. eapply weakly_trans; eauto. now left. }
  destruct 1; [rewrite (same_label _ _ _ _ _ named quiet); auto |].
  eapply weakly_trans; [eauto | | now left]. eapply weakly_trans; [eauto .. | now right].
Qed.

Lemma weakly_is_answer x A l B : @weakly (system x) A l B ->
  forall α, labelled x α l -> exists B', answer is_weak (acts x) A α B' /\ B' ≡ B.
Proof.
  pose proof (labelled_τ x) as quiet. destruct (answer_cases (acts x)) as [[kind ->] | [kind ->]].
  - rewrite kind in quiet.
    induction 1 as [A | A j B k C l moved _ IH [[-> <-] | [-> <-]]]; intros α named.
    + rewrite (same_action _ _ _ _ named quiet). eauto using @weak with steps.
    + destruct (IH _ named) as (C' & run & ?). exists C'. split; [| assumption].
      apply weak_before with (2 := run). eapply going_on; [now exists hidden; eauto | constructor].
    + destruct (IH _ quiet) as (C' & run%weak_τ & ?). exists C'. split; [| assumption].
      apply weak_after with (2 := run), weak_once. now exists j.
  - (* Under strong bisimilarity no rule is hidden, so a weak move is one move. *)
    assert (seen : forall α, ~ labelled x α hidden) by (inversion 1; now rewrite kind in *).
    assert (loud : forall A B, ~ @move (system x) A hidden B).
    { intros ? ? [? ? ? [(e & same & _)%in_map_iff | (e & same & _)%in_map_iff]%in_app_or].
      all: rewrite kind in same; now destruct e. }
    destruct 1 as [| j B' k C l' moved run [[-> _] | [-> <-]]]; intros α named.
    + now apply seen in named.
    + now apply loud in moved.
    + exists B'. split; [now exists j |].
      inversion run as [| ? ? ? ? ? next _ [[-> _] | [_ ->]]]; trivial; now apply loud in next.
Qed.

(** ** States as markings

    A state represents some copies of [x], beside other packets. *)

Definition represents side x rest A (ms : marking) :=
  exists cs, A ≡ tokens side cs /\ ms ≡ copies x cs ++ rest.

Lemma copies_split x cs ds others rest :
  cs ≡ ds ++ others -> copies x cs ++ rest ≡ copies x ds ++ copies x others ++ rest.
Proof. unfold copies. intros ->. now rewrite map_app, app_assoc. Qed.

Lemma events_follow_system side x rest :
  simulation (acts x) (occurs (table side)) (represents side x rest).
Proof.
  intros A ms α A' (cs & holds & packets) (l & named & moved).
  destruct (move_is_event _ _ _ _ _ _ moved holds) as (e & others & ? & -> & ? & ?).
  exists (copies x (given e ++ others) ++ rest). split; [| now exists (given e ++ others)].
  apply (occurring _ _ _ _ x e (copies x others ++ rest)); rewrite ?packets;
    eauto using copies_split, same_action, event_labelled.
Qed.

(** An event that takes a packet from these copies, or none. *)
Lemma system_follows_event side x e cs rest ms ms' others A :
  In e (table side x) -> incl (taken e) cs -> A ≡ tokens side cs -> ms ≡ copies x cs ++ rest ->
  ms ≡ copies x (taken e) ++ others -> ms' ≡ copies x (given e) ++ others ->
  exists cs', @move (system x) A (label_of e) (tokens side cs') /\ ms' ≡ copies x cs' ++ rest.
Proof.
  intros listed present ? packets before after.
  assert (exists ds, cs ≡ taken e ++ ds) as (ds & order).
  { destruct e; [| now exists cs |]; apply pick_out, present; now left. }
  exists (given e ++ ds). split; [now apply (event_moves _ _ _ cs) |].
  rewrite before, (copies_split _ _ _ _ _ order) in packets. apply Permutation_app_inv_l in packets.
  rewrite after, packets. symmetry. now apply copies_split.
Qed.

(** ** From each value to all

    Relate markings that are sums of copies, where each summand is a pair of
    states that are alike for its value. An input starts a new summand, and
    any other move is a move of one summand. *)

Inductive summed side : marking -> marking -> Prop :=
| no_summand : summed side [] []
| one_more x cs ds ms ns ms' ns' :
    tokens side cs ≃[x] tokens (negb side) ds -> summed side ms ns ->
    ms' ≡ copies x cs ++ ms -> ns' ≡ copies x ds ++ ns -> summed side ms' ns'.

Lemma summand_of side a x ms ns : summed side ms ns -> In (a, x) ms ->
  exists cs ds ms0 ns0, incl [a] cs /\ tokens side cs ≃[x] tokens (negb side) ds /\
    summed side ms0 ns0 /\ ms ≡ copies x cs ++ ms0 /\ ns ≡ copies x ds ++ ns0.
Proof.
  induction 1 as [| y cs ds ms ns ms' ns' ? ? IH left right]; [easy |]. intros present.
  rewrite left in present. apply in_app_or in present as [(c & [= -> ->] & ?)%in_map_iff | later].
  - exists cs, ds, ms, ns. repeat split; trivial. now intros ? [<- | []].
  - destruct (IH later) as (cs1 & ds1 & ms0 & ns0 & ? & ? & ? & left1 & right1).
    exists cs1, ds1, (copies y cs ++ ms0), (copies y ds ++ ns0).
    rewrite left, right, left1, right1. eauto 8 using one_more, Permutation_app_swap_app.
Qed.

Theorem all_values :
  (forall x, [root true] ≃[x] [root false]) -> tables_bisimilar is_weak table.
Proof.
  intros each. exists summed. repeat split; [constructor | |].
  { induction 1; [constructor |]. eapply one_more; eauto. now rewrite negb_involutive. }
  intros side ms ns α ms' sum [x e others listed -> before after].
  assert (exists cs ds ms0 ns0, incl (taken e) cs /\ tokens side cs ≃[x] tokens (negb side) ds /\
    summed side ms0 ns0 /\ ms ≡ copies x cs ++ ms0 /\ ns ≡ copies x ds ++ ns0)
    as (cs & ds & ms0 & ns0 & ? & same & ? & ? & ?).
  { destruct e; try (apply (summand_of _ _ _ _ _ sum); rewrite before; now left).
    exists [], [], ms, ns. repeat split; try easy. destruct side; [| symmetry]; apply each. }
  destruct (system_follows_event side x e cs ms0 ms ms' others (tokens side cs))
    as (cs' & moved & ?); trivial.
  destruct (alike_simulates _ _ _ _ same moved) as (B & run & same').
  destruct (weakly_is_answer _ _ _ _ run _ (event_labelled x e)) as (B' & answered & order).
  apply (answer_carries _ _ (occurs (table (negb side))) (represents (negb side) x ns0))
    with (Q := ns) in answered as (ns' & ? & ds' & holds & ?).
  - exists ns'. split; [assumption |]. apply (one_more _ x cs' ds' ms0 ns0); trivial.
    now rewrite <- holds, order.
  - intros β ? ? ? _. apply events_follow_system.
  - now exists ds.
Qed.

(** ** From all values to each

    As long as only [x] goes in, all packets are copies of [x]. *)

Lemma system_follows_events side x ms A α l ms' :
  labelled x α l -> represents side x [] A ms -> occurs (table side) ms α ms' ->
  exists A', acts x A α A' /\ represents side x [] A' ms'.
Proof.
  intros named (cs & ? & packets) [y e others listed -> before after].
  assert (y = x /\ incl (taken e) cs) as [-> ?].
  { destruct e as [a | | a]; [| now inversion named |].
    all: assert (In (a, y) (copies x cs)) as (? & [= -> ->] & ?)%in_map_iff
      by (rewrite <- app_nil_r, <- packets, before; now left).
    all: split; [| intros ? [<- | []]]; trivial. }
  destruct (system_follows_event side x e cs [] ms ms' others A) as (cs' & ? & ?); trivial.
  exists (tokens side cs').
  split; [exists (label_of e); auto using event_labelled | now exists cs'].
Qed.

Theorem each_value x : tables_bisimilar is_weak table -> [root true] ≃[x] [root false].
Proof.
  intros (R & empty & turned & simulates). exists (fun A B => exists side ms ns,
    R side ms ns /\ represents side x [] A ms /\ represents (negb side) x [] B ns).
  repeat split.
  - intros A B (side & ms & ns & ? & ? & ?). exists (negb side), ns, ms.
    rewrite negb_involutive. auto.
  - intros A B l A' (side & ms & ns & paired & left & right) moved.
    assert (exists α, labelled x α l) as (α & named).
    { destruct left as (cs & holds & _).
      destruct (move_is_event _ _ _ _ _ _ moved holds) as (e & _ & _ & -> & _).
      eauto using event_labelled. }
    destruct (events_follow_system _ _ _ _ _ α A' left) as (ms' & occurred & ?); [now exists l |].
    destruct (simulates _ _ _ _ _ paired occurred) as (ns' & answered & ?).
    apply (answer_carries _ _ (acts x) (fun ns B => represents (negb side) x [] B ns)) with (Q := B)
      in answered as (B' & ? & ?); [| | assumption].
    { exists B'. split; [now apply (answer_is_weakly _ _ α) | now exists side, ms', ns']. }
    intros β ? ? ? [-> | ->]; eapply system_follows_events; [constructor | eassumption].
  - exists true, [], []. repeat split; [apply empty | now exists [] ..].
Qed.

End OneValue.
