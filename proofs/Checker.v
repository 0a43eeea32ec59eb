(** * The checker

    Two functions check a certificate against two terms, and two theorems say
    that [true] means what it should. An exported verdict applies one of
    them and lets Coq compute. Nothing in a certificate is trusted: not the
    numbering of the places, and not the list of rules. *)

From Commnet Require Export Steps Formulas OneValue.

(** ** Numbering places

    The roots are [0] and [1]. Then come the channels that the certificate
    lists for the left net, and those for the right. *)

Definition root (side : bool) : place := if side then 0%N else 1%N.

Fixpoint position side c (names : list (bool * channel)) : N :=
  match names with
  | [] => 0
  | (side', c') :: names =>
    if eqb side side' &&& channel_eqb c c' then 0 else N.succ (position side c names)
  end.

Lemma same_position side c side' c' names : In (side, c) names ->
  position side' c' names = position side c names -> side' = side /\ c' = c.
Proof.
  assert (test : forall s a t b, eqb s t &&& channel_eqb a b = true <-> (s, a) = (t, b)).
  { intros s a t b. destruct (eqb_spec s t); rewrite ?channel_eqb_eq; split; congruence. }
  induction names as [| [t b] names IH]; [easy |]. cbn [position In].
  destruct (eqb side t &&& _) eqn:here, (eqb side' t &&& _) eqn:here'; try lia.
  - apply test in here, here'. split; congruence.
  - intros [same | ?] ?%N.succ_inj; [| auto]. symmetry in same. apply test in same. congruence.
Qed.

Section Checker.
Context {V : Values}.

(** ** Reading a term

    A term may have restrictions at its head, and to the right of a [∥] if
    they bind nothing on its left. That covers the losers of "up to loss". *)

Fixpoint hoisted P := match P with ν a, P => a :: hoisted P | _ ∥ Q => hoisted Q | _ => [] end.
Fixpoint body P := match P with ν _, P => body P | P ∥ Q => P ∥ body Q | _ => P end.

Fixpoint mentions P :=
  match P with
  | P ∥ Q => mentions P ++ mentions Q
  | ν _, P => mentions P
  | a ⟨_⟩⇒ bs => a :: bs
  | a ◁ _ => [a]
  | stop => []
  end.

(** No restriction and no pending send. *)
Fixpoint plain P :=
  match P with P ∥ Q => plain P && plain Q | ν _, _ | _ ◁ _ => false | _ => true end.

Fixpoint readable P :=
  match P with
  | ν _, P => readable P
  | P ∥ Q => plain P && readable Q && forallb (fun c => negb (listed_in (mentions P) c)) (hoisted Q)
  | _ => plain P
  end.

Lemma free_mentioned c P : free c P -> In c (mentions P).
Proof. induction P; simpl; rewrite ?in_app_iff; tauto. Qed.

Lemma source_mentioned x a bs P : In (a, bs) (rules x P) -> In a (mentions P).
Proof. induction P; simpl; rewrite ?in_app_iff; intuition congruence. Qed.

Lemma plain_idle P : plain P = true -> idle P.
Proof.
  unfold idle. induction P as [| P IHP Q IHQ | | |]; simpl; try easy.
  now intros [[? ->]%IHP [? ->]%IHQ]%andb_prop.
Qed.

Lemma readable_net P : readable P = true -> plain (body P) = true /\ P ∼ ν* hoisted P, body P.
Proof.
  induction P as [| P _ Q IH | a P IH | |]; simpl; try easy.
  - intros [[-> [? same]%IH]%andb_prop apart]%andb_prop. split; [assumption |].
    rewrite <- scope_extensions; [now apply strong_parallel_congruence |].
    intros c unbound%(all_true apart) bound%free_mentioned%listed_in_true.
    now rewrite bound in unbound.
  - intros [? ?]%IH. auto using strong_restriction_congruence.
Qed.

(** ** The system of a claim *)

Context (is_weak async : bool) (left_names right_names : list channel) (P Q : process).

Let term (side : bool) := if side then P else Q.
Let names (side : bool) := if side then left_names else right_names.

Definition all_names :=
  map (fun c => (true, c)) left_names ++ map (fun c => (false, c)) right_names.
Definition place_in all side c := (2 + position side c all)%N.

Definition globals side :=
  let locals := hoisted (term side) in filter (fun c => negb (listed_in locals c)) (names side).

Lemma in_globals side c : In c (globals side) <-> In c (names side) /\ ~ In c (hoisted (term side)).
Proof.
  unfold globals. now rewrite filter_In, negb_true_iff, <- not_true_iff_false, listed_in_true.
Qed.

(** The names are complete, and under [async] both nets accept the same inputs. *)
Definition well_named := forallb (fun side =>
  readable (term side) && forallb (listed_in (names side)) (mentions (body (term side))) &&
  (negb async || forallb (listed_in (globals (negb side))) (globals side))) [true; false].

(** The system for a value, from what the distributors of each net do with it. *)
Definition system_for left right :=
  system_of is_weak root (place_in all_names)
    (fun side => events async (globals side) (if side then left else right)).

(** This joins [Events] and [OneValue], whose hypotheses all follow from the test above. *)
Theorem one_value_at_a_time : well_named = true ->
  related is_weak async P Q <->
  forall x,
    @alike_states (system_for (rules x (body P)) (rules x (body Q))) [root true] [root false].
Proof.
  intros passed. set (table side x := events async (globals side) (rules x (body (term side)))).
  assert (each : forall side, readable (term side) = true /\
    incl (mentions (body (term side))) (names side) /\
    (async = true -> incl (globals side) (globals (negb side)))).
  { intros side. apply (all_true (i := side)) in passed; [| destruct side; simpl; auto].
    apply andb_prop in passed as [[? ?%(subset_true channel_eqb_eq)]%andb_prop same].
    repeat split; trivial. intros ->. exact (subset_true channel_eqb_eq _ _ same). }
  assert (apart : forall side c, In c (hoisted (term side)) -> ~ In c (globals side)).
  { now intros side c ? []%in_globals. }
  assert (at_rest : forall side,
    stands (globals side) (hoisted (term side)) (body (term side)) 0 [] (term side)).
  { intros side. destruct (each side) as ([?%plain_idle ?]%readable_net & ? & _).
    eapply standing; [now apply marked_idle | | now rewrite parallel_left_identity].
    intros c unknown [? ?%free_mentioned]%free_restrict. apply unknown, in_globals. auto. }
  assert (two_roots : forall side side', root side = root side' -> side = side')
    by now intros [] [].
  assert (no_root : forall side side' c, place_in all_names side c <> root side').
  { unfold place_in, root. intros ? [] ?; lia. }
  assert (own_place : forall side x e a side' c, In e (table side x) -> In a (taken e) ->
    place_in all_names side' c = place_in all_names side a -> side' = side /\ c = a).
  { intros side x e a side' c listed%in_events source same. unfold place_in in same.
    apply (same_position _ _ _ _ all_names); [| lia]. assert (In a (names side)).
    { destruct e; try easy; destruct source as [<- | []];
        [eapply each, source_mentioned, listed | now apply in_globals]. }
    apply in_or_app. destruct side; [left | right]; now apply in_map. }
  transitivity (tables_bisimilar is_weak table); split.
  - apply (events_from_terms _ _ _ _ _ term apart); [intros ? ?; now apply each | exact at_rest].
  - apply (terms_from_events _ _ _ _ _ term apart); [intros ? ?; now apply each | exact at_rest].
  - intros ? x. now apply (each_value is_weak root (place_in all_names) table).
  - now apply (all_values is_weak root (place_in all_names) table).
Qed.

(** ** The two verdicts

    A certificate cites rules by number, so it brings a list of its own. That
    must have the same rules as the system that we compute. *)

Definition same_rules S T := has_rules_of S T && has_rules_of T S.

Definition shows_equivalence (computed listed : System) steps :=
  same_rules computed listed &&
  @merges_from listed (@at_first listed) steps (root true) (root false).

Definition shows_difference (computed listed : System) side formula :=
  same_rules computed listed &&
  @tells_apart listed (N.to_nat 100000) [] formula (root side) (root (negb side)).

Theorem equivalence_is_sound :
  well_named = true ->
  (forall x, exists listed steps,
    shows_equivalence (system_for (rules x (body P)) (rules x (body Q))) listed steps = true) ->
  related is_weak async P Q.
Proof.
  intros named each. apply (one_value_at_a_time named). intros x.
  destruct (each x) as (listed & steps & [[]%andb_prop ?%steps_are_sound]%andb_prop).
  now apply (alike_in_both listed).
Qed.

Theorem difference_is_sound x :
  well_named = true ->
  (exists listed side formula,
    shows_difference (system_for (rules x (body P)) (rules x (body Q))) listed side formula
    = true) ->
  ~ related is_weak async P Q.
Proof.
  intros named (listed & side & formula & shown) same.
  apply andb_prop in shown as [[forth back]%andb_prop apart%formula_is_sound].
  apply (proj1 (one_value_at_a_time named)) with (x := x) in same.
  apply (alike_in_both _ _ _ _ forth back) in same.
  destruct side; now apply apart.
Qed.

End Checker.

(** ** For exported files *)

(** Brings every test of a filter into view, so that cases can be made. *)
Ltac read_filters :=
  repeat match goal with |- context [rules ?x ?P] =>
    let read := eval cbv in (rules x P) in change (rules x P) with read
  end.

Ltac computed := vm_compute; reflexivity.
