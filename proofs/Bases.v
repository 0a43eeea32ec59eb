(** * A base

    A bisimulation has infinitely many pairs, but they may all be sums of a
    few. A move of a sum is a move of one summand, so it is enough that each
    of the few pairs answers each rule, and ends in a sum again. *)

From Commnet Require Export Systems.

(** A pair is seen from the attacker's side. Either side may hold any number
    of further tokens in the places of its spares. *)
Record pair := Pair { mine : state; theirs : state; my_spares : state; their_spares : state }.

Definition turn h := Pair (theirs h) (mine h) (their_spares h) (my_spares h).

(** What the defender can do, and which pairs the two results are a sum of. *)
Record reply := Reply { reply_label : label; result : state; summands : list pair }.

(** ** The test

    Take the summands away from both results. What both have left is common
    to them. All else, and the spares that did not move, must be spares of
    the summands. *)

Definition fits h l (attacker idle : state) r :=
  let sum part := flat_map part (summands r) in
  label_eqb l (reply_label r) &&&
  contains attacker (sum mine) &&& contains (result r) (sum theirs) &&&
  let A := without attacker (sum mine) in
  let B := without (result r) (sum theirs) in
  among (without A B ++ idle) (sum my_spares) &&
  among (without B A ++ their_spares h) (sum their_spares).

(** The token that moves may be one of the pair's own, or a spare. If there
    is a spare in its place, that one may as well have moved. *)
Definition defends p l targets '(h, replies) :=
  (if occupies p (my_spares h)
   then any (fits h l (targets ++ mine h) (my_spares h)) replies else true) &&
  (if occupies p (mine h)
   then any (fits h l (targets ++ without (mine h) [p]) (remove N.eq_dec p (my_spares h))) replies
   else true).

Section Base.
Context {system : System} (base : list (pair * list reply)).

Let pairs := map fst base.

Hypothesis both_ways : forall h, In h pairs -> In (turn h) pairs.
Hypothesis true_replies : forall h replies r, In (h, replies) base -> In r replies ->
  can (theirs h) (reply_label r) (result r) /\ incl (summands r) pairs.

(** ** Sums of pairs *)

Inductive covered (A B : state) : Prop :=
  sum_of hs X Y common :
    incl hs pairs -> incl X (flat_map my_spares hs) -> incl Y (flat_map their_spares hs) ->
    A ≡ flat_map mine hs ++ X ++ common -> B ≡ flat_map theirs hs ++ Y ++ common ->
    covered A B.

Lemma covered_reordered A A' B : covered A B -> A' ≡ A -> covered A' B.
Proof. intros [hs X Y C] ?. apply (sum_of _ _ hs X Y C); trivial. by_counting. Qed.

Lemma covered_turned A B : covered A B -> covered B A.
Proof.
  intros [hs X Y C listed]. apply (sum_of _ _ (map turn hs) Y X C).
  { intros ? (h & <- & ?)%in_map_iff. auto. }
  all: now rewrite flat_map_concat_map, map_map, <- flat_map_concat_map.
Qed.

(** One summand replies, and the others stay as they are. *)
Lemma one_replies h replies l attacker idle others X Y C :
  In (h, replies) base -> any (fits h l attacker idle) replies = true -> incl others pairs ->
  incl X (idle ++ flat_map my_spares others) -> incl Y (flat_map their_spares (h :: others)) ->
  forall A B,
    A ≡ attacker ++ flat_map mine others ++ X ++ C -> B ≡ flat_map theirs (h :: others) ++ Y ++ C ->
  exists B', can B l B' /\ covered A B'.
Proof.
  intros listed (r & given & fitting)%any_true ? sparesX sparesY A B ? ?. cbn [flat_map] in *.
  destruct (true_replies _ _ _ listed given) as [fact ?].
  unfold fits in fitting. cbv zeta in fitting.
  set (A1 := without attacker _) in fitting. set (B1 := without (result r) _) in fitting.
  apply andb_prop in fitting as [[[->%label_eqb_eq left%contains_true]%andb_prop
    right%contains_true]%andb_prop [overA%among_true overB%among_true]%andb_prop].
  fold A1 in left. fold B1 in right. clearbody A1 B1.
  apply incl_app_inv in overA as [], overB as [].
  exists (result r ++ flat_map theirs others ++ Y ++ C). split.
  - eapply (can_beside _ _ _ _ _ _ fact); [| reflexivity]. by_counting.
  - apply (sum_of _ _ (summands r ++ others) (without A1 B1 ++ X) (without B1 A1 ++ Y)
      (without A1 (without A1 B1) ++ C)); rewrite ?flat_map_app; [now apply incl_app | .. ].
    + apply incl_app; [now apply incl_appl |]. apply (incl_tran sparesX). auto with datatypes.
    + apply incl_app; [now apply incl_appl |]. apply (incl_tran sparesY). auto with datatypes.
    + by_counting.
    + by_counting.
Qed.

Lemma owner (part : pair -> state) p hs : incl hs pairs -> In p (flat_map part hs) ->
  exists h replies others,
    In (h, replies) base /\ In p (part h) /\ incl others pairs /\
    forall part : pair -> state, flat_map part hs ≡ part h ++ flat_map part others.
Proof.
  intros listed (h & member & ?)%in_flat_map.
  destruct (pick_out _ _ member) as (others & order).
  apply listed, in_map_iff in member as ([g replies] & <- & ?).
  exists g, replies, others. repeat split; auto.
  - intros ? ?. apply listed. rewrite order. now right.
  - intros. now rewrite order.
Qed.

(** The token that moves is a spare, or belongs to a pair, or is common. *)
Lemma sum_replies p l targets rest B :
  can [p] l targets -> forallb (defends p l targets) base = true -> covered (p :: rest) B ->
  exists B', can B l B' /\ covered (targets ++ rest) B'.
Proof.
  intros fact defended [hs X Y C listed sparesX sparesY left right].
  destruct (in_dec N.eq_dec p X) as [spare | no_spare].
  - destruct (owner my_spares p hs) as (h & replies & others & member & own & ? & parts); auto.
    apply pick_out in spare as (X' & order). rewrite parts in left, right.
    pose proof (all_true defended member) as [replied _]%andb_prop.
    apply occupies_true in own. rewrite own in replied.
    apply (one_replies _ _ _ _ _ others X' Y C member replied); trivial; [.. | by_counting].
    + intros q ?. rewrite <- parts. apply sparesX. rewrite order. now right.
    + intros q ?. simpl. rewrite <- parts. auto.
  - assert (In p (flat_map mine hs ++ X ++ C)) as [paired | [| common]%in_app_or]%in_app_or
      by (rewrite <- left; now left); [| easy |].
    + destruct (owner mine p hs) as (h & replies & others & member & own & ? & parts); auto.
      destruct (pick_out _ _ own). rewrite parts in left, right.
      pose proof (all_true defended member) as [_ replied]%andb_prop.
      apply occupies_true in own. rewrite own in replied.
      apply (one_replies _ _ _ _ _ others X Y C member replied); trivial; [.. | by_counting].
      * intros q inX. assert (q <> p) by congruence. apply sparesX in inX.
        rewrite parts, in_app_iff in inX. rewrite in_app_iff. intuition auto using in_in_remove.
      * intros q ?. simpl. rewrite <- parts. auto.
    + apply pick_out in common as (C' & ?).
      exists (targets ++ flat_map theirs hs ++ Y ++ C'). split.
      * eapply (can_beside _ _ _ _ _ _ fact); [| reflexivity]. by_counting.
      * apply (sum_of _ _ hs X Y (targets ++ C')); trivial; by_counting.
Qed.

(** ** Stand-ins

    Earlier steps may have merged places or dropped them. A token then has a
    stand-in that is like it: another token, or none. The pairs are written
    with stand-ins, and a stand-in is attacked with the rules of all the
    places that it stands for. A silent rule that changes nothing needs no reply. *)

Context (stand_in : place -> state).
Hypothesis stand_in_alike : forall p, stand_in p ≃ [p].

Notation normal := (flat_map stand_in).

Lemma normal_alike A : normal A ≃ A.
Proof. induction A as [| p A IH]; simpl; [| rewrite IH, stand_in_alike]; reflexivity. Qed.

Definition withstands '(p, l, targets) :=
  let before := stand_in p in
  let after := normal targets in
  if label_eqb l hidden &&& same_tokens before after then true
  else match before with [q] => forallb (defends q l after) base | _ => false end.

Definition settled h := forallb (fun p => same_tokens (stand_in p) [p]) (mine h ++ my_spares h).

Definition is_base := forallb settled (map fst base) && forallb withstands all_rules.

Lemma covered_normal A B : forallb settled pairs = true -> covered A B ->
  exists B', B ≃ B' /\ covered (normal A) B'.
Proof.
  intros all_settled [hs X Y C listed sparesX ? left right].
  exists (flat_map theirs hs ++ Y ++ normal C). split; [now rewrite right, normal_alike |].
  apply (sum_of _ _ hs X Y (normal C)); trivial.
  assert (unchanged : forall Z, incl Z (flat_map mine hs ++ flat_map my_spares hs) -> normal Z ≡ Z).
  { induction Z as [| p Z IH]; [easy |]. intros [member ?]%incl_cons_inv.
    apply (Permutation_app (l' := [p])); [apply same_tokens_true | auto].
    apply in_app_or in member as [(h & own & ?)%in_flat_map | (h & own & ?)%in_flat_map].
    all: apply (all_true (all_true all_settled (listed _ own))); auto with datatypes. }
  rewrite left, 2 flat_map_app, (unchanged X), (unchanged (flat_map mine hs)); auto with datatypes.
Qed.

Theorem base_is_sound A B : is_base = true -> covered A B -> A ≃ B.
Proof.
  intros [all_settled defended]%andb_prop (B' & -> & related)%covered_normal; [| assumption].
  revert A B' related. apply up_to_facts.
  - intros A B0 (A' & same & ?)%covered_turned%covered_normal; [| assumption].
    exists A', B0. now rewrite normal_alike in same.
  - intros A B0 l A' related [p targets rest listed before after].
    apply (Permutation_flat_map stand_in) in before, after. rewrite flat_map_app in after.
    cbn [flat_map] in before. pose proof (all_true defended listed) as replied. simpl in replied.
    assert (fact : can (stand_in p) l (normal targets)).
    { rewrite stand_in_alike, normal_alike. now apply can_move, rule_moves. }
    destruct (label_eqb l hidden &&& _) eqn:idle.
    + apply andb_prop in idle as [->%label_eqb_eq ?%same_tokens_true].
      exists B0. split; [now apply can_stay | apply (covered_reordered _ _ _ related); by_counting].
    + destruct (stand_in p) as [| q []]; try discriminate.
      destruct (sum_replies _ _ _ (normal rest) B0 fact replied) as (? & ? & ?);
        eauto using covered_reordered, Permutation_sym.
Qed.

(** In particular, the two sides of each pair are alike, with any spares. *)
Corollary pair_is_alike h X :
  is_base = true -> In h pairs -> incl X (my_spares h) -> mine h ++ X ≃ theirs h.
Proof.
  intros. apply base_is_sound, (sum_of _ _ [h] X [] []); simpl; rewrite ?app_nil_r; try easy.
  now intros ? [<- | []].
Qed.

End Base.
