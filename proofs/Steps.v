(** * The steps of an equivalence

    A certificate of equivalence is a list of steps. Each adds to what is
    known: a stand-in for every place, and a list of facts. At the end, the
    two roots must have the same stand-in. *)

From Commnet Require Export Bases.

(** An answer is a run of facts, and the pairs that the results are a sum of,
    all by number. The pair [2i + 1] is the pair [2i] turned round. *)
Notation answers := (list (list N * list N)) (only parsing).

Inductive proof_step :=
| Drop (places : state)
| Derive (from : state) (run : list N)
| Merge (walk : list N)
| Base (pairs : list (pair * answers * answers)).

Section Steps.
Context {system : System}.

Notation fact := (state * label * state)%type (only parsing).
Definition holds '((A, l, B) : fact) := can A l B.

Record knowledge := { stand_in : place -> state; facts : list fact }.

Definition correct K := (forall p, stand_in K p ≃ [p]) /\ Forall holds (facts K).

Section Known.
Context (K : knowledge) (known : correct K).

Notation normal := (flat_map (stand_in K)).

Definition cite numbers :=
  map (fun '(A, l, B) => (normal A, l, normal B)) (cited (facts K) numbers).

Lemma cite_holds numbers : Forall holds (cite numbers).
Proof.
  destruct known as [alike true_facts].
  apply Forall_map, (incl_Forall (cited_in _ _)). revert true_facts. apply Forall_impl.
  intros [[A l] B]. simpl. now rewrite 2 (normal_alike _ alike).
Qed.

Definition learn more := {| stand_in := stand_in K; facts := facts K ++ more |}.

Lemma learn_correct more : Forall holds more -> correct (learn more).
Proof. split; [| apply Forall_app; split]; trivial; apply known. Qed.

(** Lets [A] stand in for all these places. *)
Definition identify places A := {|
  stand_in p := flat_map (fun q => if occupies q places then A else [q]) (stand_in K p);
  facts := facts K |}.

Lemma identify_correct places A : (forall p, In p places -> [p] ≃ A) -> correct (identify places A).
Proof.
  intros alike. split; [| apply known]. intros p. simpl. rewrite normal_alike; [apply known |].
  intros q. destruct (occupies q places) eqn:listed; [| reflexivity].
  now apply occupies_true, alike in listed.
Qed.

(** ** Derive

    Facts that apply one after the other make a fact. *)

Fixpoint replay j A (run : list fact) :=
  match run with
  | [] => Some (j, A)
  | (from, k, to) :: run =>
    match join j k with
    | Some l => if contains A from then replay l (to ++ without A from) run else None
    | None => None
    end
  end.

Lemma replay_holds A run l C : replay hidden A (cite run) = Some (l, C) -> can A l C.
Proof.
  assert (so_far : can A hidden A) by now apply can_stay.
  revert so_far. generalize hidden, A at 2 3.
  induction (cite_holds run) as [| [[from k] to] ? next _ IH]; simpl; intros j B ?; [congruence |].
  destruct (join j k) eqn:joined, (contains B from) eqn:enabled; try easy.
  apply join_joins in joined. apply contains_true in enabled.
  apply IH. eauto using can_trans, can_beside.
Qed.

(** ** Merge

    The places on a closed walk of silent facts reach each other. *)

Fixpoint leads A (walk : list fact) Z :=
  match walk with
  | [] => same_tokens A Z
  | (from, l, to) :: walk => label_eqb l hidden && same_tokens A from && leads to walk Z
  end.

Definition stops (walk : list fact) :=
  flat_map (fun '(from, _, _) => match from with [p] => [p] | _ => [] end) walk.

Lemma leads_holds walk Z : Forall holds walk -> forall A, leads A walk Z = true ->
  can A hidden Z /\ forall p, In p (stops walk) -> can A hidden [p] /\ can [p] hidden Z.
Proof.
  assert (joins hidden hidden hidden) by now left.
  induction 1 as [| [[from l] to] walk first _ IH]; simpl; intros A.
  - intros ?%same_tokens_true%reordered_alike%can_stay. easy.
  - intros [[->%label_eqb_eq start%same_tokens_true%reordered_alike%can_stay]%andb_prop
      [? later]%IH]%andb_prop. simpl in first.
    split; [eauto using can_trans |].
    intros p [here | []%later]%in_app_or; [| eauto using can_trans].
    destruct from as [| q []]; try easy. destruct here as [<- | []]. eauto using can_trans.
Qed.

(** ** Base

    The replies are found by replaying the answers. *)

Definition halves (given : list (pair * answers * answers)) :=
  flat_map (fun '(Pair A B X Y, forth, back) =>
    let h := Pair (normal A) (normal B) (normal X) (normal Y) in
    [(h, forth); (turn h, back)]) given.

Definition replies_of pairs h : answers -> list reply :=
  flat_map (fun '(run, sum) =>
    match replay hidden (theirs h) (cite run) with
    | Some (l, B) => [Reply l B (cited pairs sum)]
    | None => []
    end).

Definition passes given :=
  let all := halves given in
  let pairs := map fst all in
  is_base (map (fun half => (fst half, replies_of pairs (fst half) (snd half))) all) (stand_in K).

Lemma passes_alike given h X : passes given = true ->
  In h (map fst (halves given)) -> incl X (my_spares h) -> mine h ++ X ≃ theirs h.
Proof.
  intros passed listed. apply pair_is_alike with (4 := passed); rewrite ?map_map; simpl; trivial.
  - clear. induction given as [| [[[] ?] ?] given IH]; simpl; [easy |].
    intros h [<- | [<- | ?]]; auto.
  - intros g replies r (half & [= <- <-] & _)%in_map_iff ([run sum] & _ & found)%in_flat_map.
    destruct (replay _ _ _) as [[l B] |] eqn:replayed; [| easy]. destruct found as [<- | []].
    split; [exact (replay_holds _ _ _ _ replayed) | apply cited_in].
  - apply known.
Qed.

(** ** Drop

    That some places can never be seen is a base of one pair: nothing against
    nothing, with those places as spares. It answers every rule by resting. *)

Definition unseen places := [(Pair [] [] places [], [([], [0%N])], []) : pair * answers * answers].

(** ** One step *)

Definition take_step s :=
  match s with
  | Drop places => if passes (unseen places) then Some (identify (normal places) []) else None
  | Derive from run =>
    match replay hidden (normal from) (cite run) with
    | Some (l, to) => Some (learn [(normal from, l, to)])
    | None => None
    end
  | Merge numbers =>
    let walk := cite numbers in
    let start := firstn 1 (stops walk) in
    if leads start walk start then Some (identify (stops walk) start) else None
  | Base given =>
    if passes given
    then Some (learn (map (fun h => (mine h, hidden, theirs h)) (map fst (halves given))))
    else None
  end.

Lemma step_correct s K' : take_step s = Some K' -> correct K'.
Proof.
  destruct s as [places | from run | numbers | given]; cbv beta iota zeta delta [take_step].
  - destruct (passes _) eqn:passed; intros [= <-]. apply identify_correct. intros p ?.
    apply (passes_alike _ (Pair [] [] (normal places) []) [p] passed); [now left |].
    now intros ? [<- | []].
  - destruct (replay _ _ _) as [[l to] |] eqn:replayed; intros [= <-].
    apply learn_correct. repeat constructor. exact (replay_holds _ _ _ _ replayed).
  - destruct (leads _ _ _) eqn:closed; intros [= <-]. apply identify_correct. intros p on_walk.
    apply leads_holds in closed as [_ reach]; [| apply cite_holds].
    apply mutually_reachable; now apply reach.
  - destruct (passes _) eqn:passed; intros [= <-].
    apply learn_correct, Forall_map, Forall_forall. intros h listed. apply can_stay.
    now rewrite <- (passes_alike _ h [] passed listed), app_nil_r.
Qed.

End Known.

(** ** All steps

    At first every place stands for itself, and the facts are the rules. *)

Definition at_first :=
  {| stand_in p := [p]; facts := map (fun '(p, l, targets) => ([p], l, targets)) all_rules |}.

Fixpoint merges_from K steps p q :=
  match steps with
  | [] => same_tokens (stand_in K p) (stand_in K q)
  | s :: steps => match take_step K s with Some K => merges_from K steps p q | None => false end
  end.

Theorem steps_are_sound steps p q : merges_from at_first steps p q = true -> [p] ≃ [q].
Proof.
  assert (known : correct at_first).
  { split; [reflexivity |]. apply Forall_map, Forall_forall.
    intros [[] ?] ?. now apply can_move, rule_moves. }
  revert known. generalize at_first. induction steps as [| s steps IH]; simpl; intros K known.
  - intros same%same_tokens_true. destruct known as [alike _]. now rewrite <- 2 alike, same.
  - destruct (take_step K s) eqn:taken; [| easy]. eauto using step_correct.
Qed.

End Steps.
