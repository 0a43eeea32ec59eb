(** * The formula of a difference

    A formula is a list of entries, and each refers to earlier ones by number.
    We build a summary for one entry after the other. The last must say yes of
    one root and no of the other. *)

From Commnet Require Export Unbounded.

(** A description under [Can] lists what a state can reach silently, and what
    it can reach with the label. *)
Inductive entry :=
| Not (part : N)
| And (parts : list N) (t : table (list N))
| Can (l : label) (next : N) (t : table (list N * list N))
| Unbounded (c : channel) (endless : state) (weights : list N).

(** [rounds] only bounds the iterations. Too few can cost the verdict, but cannot change it. *)
Section Formulas.
Context {system : System} (rounds : nat).

Definition with_labels (l : label) (t : table (list N * list N)) :=
  let outcomes '(silently, visibly) :=
    map (fun v => (hidden, v)) silently ++ map (fun v => (l, v)) visibly in
  Table (map outcomes (descriptions t)) (singles t) (sums t).

Definition same_numbers (a b : list N) := if list_eq_dec N.eq_dec a b then true else false.

Definition summary_of (earlier : list (summary N)) e :=
  match e with
  | Not part => option_map negation (item earlier part)
  | And parts t => tabulate (conjunction (cited earlier parts)) same_numbers t
  | Can l next t =>
    match item earlier next with
    | Some lower =>
      let found := search l lower rounds all_rules [] in
      if complete l lower found
      then tabulate (ahead l lower found) same_outcomes (with_labels l t)
      else None
    | None => None
    end
  | Unbounded c endless weights =>
    if go_on c endless (search (gives c) (endlessness endless) rounds all_rules []) &&
       forallb (lowers c endless weights) all_rules
    then Some (endlessness endless) else None
  end.

Lemma summary_sound earlier e s : Forall sound earlier -> summary_of earlier e = Some s -> sound s.
Proof.
  intros all_sound.
  assert (each : forall n s, item earlier n = Some s -> sound s).
  { intros n ? ?%nth_error_In. now apply (proj1 (Forall_forall _ _) all_sound). }
  destruct e as [part | parts t | l next t | c endless weights]; unfold summary_of.
  - destruct (item _ _) eqn:found; intros [= <-]. eauto using negation_sound.
  - destruct (conjunction_sound _ (incl_Forall (cited_in earlier parts) all_sound))
      as (has & ? & ?).
    apply (tabulate_sound _ _ _ has); trivial.
    unfold same_numbers. intros A a b. now destruct (list_eq_dec _ a b) as [-> |].
  - destruct (item _ _) as [lower |] eqn:found; [| easy]. apply each in found as (has & ? & ?).
    destruct (complete _ _ _) eqn:done; [| easy]. apply (tabulate_sound _ _ _ (has_outcomes l has)).
    + apply ahead_tracks; [| apply real_search |]; assumption.
    + now apply ahead_separates.
    + apply same_outcomes_has.
  - destruct (_ && _) eqn:passed; intros [= <-]. apply andb_prop in passed as [].
    eapply endlessness_sound; eassumption.
Qed.

Fixpoint tells_apart earlier formula p q :=
  match formula with
  | [] =>
    any (fun s => says s (single s p) true && says s (single s q) false) (firstn 1 (rev earlier))
  | e :: formula =>
    match summary_of earlier e with
    | Some s => tells_apart (earlier ++ [s]) formula p q
    | None => false
    end
  end.

Theorem formula_is_sound formula p q : tells_apart [] formula p q = true -> ~ [p] ≃ [q].
Proof.
  generalize (Forall_nil (sound (D := N))). generalize (@nil (summary N)).
  induction formula as [| e formula IH]; cbn [tells_apart]; intros earlier all_sound.
  - apply Forall_rev in all_sound as [| s ? (has & tracked & apart) _]; [easy |].
    intros (? & [<- | []] & []%andb_prop)%any_true. eapply apart; try eassumption; apply tracked.
  - destruct (summary_of earlier e) eqn:built; [| easy].
    apply IH, Forall_app. eauto using summary_sound.
Qed.

End Formulas.
