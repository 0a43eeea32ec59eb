(** * Systems of rules

    A rule takes one token from a place and puts tokens into others. Both
    nets of a claim become one system of such rules. Here we define when two
    of its states are alike, that is, weakly bisimilar, and show that adding
    the same tokens to both keeps them so. *)

From Coq Require Import PeanoNat.
From Commnet Require Export Definitions Tokens.

(** ** Labels

    A label is an action without its value. For weak bisimilarity a [τ] is
    [hidden]. For strong bisimilarity it is [internal], and then counts like
    any visible action, so one theory serves both. *)

Inductive label := hidden | internal | takes (a : channel) | gives (a : channel).

Definition channel_eqb '(named a i) '(named b j) :=
  String.eqb a b &&& if list_eq_dec Nat.eq_dec i j then true else false.

Lemma channel_eqb_eq a b : channel_eqb a b = true <-> a = b.
Proof.
  destruct a as [a i], b as [b j]. simpl.
  destruct (String.eqb_spec a b), (list_eq_dec Nat.eq_dec i j); split; congruence.
Qed.

Definition label_eqb k l :=
  match k, l with
  | hidden, hidden | internal, internal => true
  | takes a, takes b | gives a, gives b => channel_eqb a b
  | _, _ => false
  end.

Lemma label_eqb_eq k l : label_eqb k l = true <-> k = l.
Proof. destruct k, l; simpl; rewrite ?channel_eqb_eq; split; congruence. Qed.

(** Two weak moves join into one if at most one of them is visible. *)
Definition joins j k l := j = hidden /\ k = l \/ k = hidden /\ j = l.

Definition join j k :=
  match j, k with hidden, _ => Some k | _, hidden => Some j | _, _ => None end.

Lemma join_joins j k l : join j k = Some l <-> joins j k l.
Proof. unfold joins. destruct j, k; simpl; intuition congruence. Qed.

(** ** Moves *)

(** A rule is its source, its label and its targets. *)
Class System := all_rules : list (place * label * state).

Section System.
Context {system : System}.

Inductive move (A : state) (l : label) (B : state) : Prop :=
  by_rule p targets rest :
    In (p, l, targets) all_rules -> A ≡ p :: rest -> B ≡ targets ++ rest -> move A l B.

Inductive weakly (A : state) : label -> state -> Prop :=
| staying B : A ≡ B -> weakly A hidden B
| moving j B k C l : move A j B -> weakly B k C -> joins j k l -> weakly A l C.

Lemma move_beside A l B C A' B' : move A l B -> A' ≡ A ++ C -> B' ≡ B ++ C -> move A' l B'.
Proof.
  intros [p targets rest] ? ?. apply (by_rule _ _ _ p targets (rest ++ C)); trivial; by_counting.
Qed.

(** A move of a sum is a move of one summand. *)
Lemma move_of_sum A B l C X : move X l C -> X ≡ A ++ B ->
  (exists A', move A l A' /\ C ≡ A' ++ B) \/ (exists B', move B l B' /\ C ≡ A ++ B').
Proof.
  intros [p targets rest ? before ?] sum.
  assert (In p (A ++ B)) as [[others ?]%pick_out | [others ?]%pick_out]%in_app_or
    by (rewrite <- sum, before; now left); [left | right].
  all: exists (targets ++ others).
  all: split; [now apply (by_rule _ _ _ p targets others) | by_counting].
Qed.

Lemma weakly_once A l B : move A l B -> weakly A l B.
Proof. intros. apply (moving _ l B hidden); [| constructor | right]; auto. Qed.

Lemma weakly_beside A l B C : weakly A l B ->
  forall A' B', A' ≡ A ++ C -> B' ≡ B ++ C -> weakly A' l B'.
Proof.
  induction 1 as [| A j B]; intros A' B' ? ?; [constructor; by_counting |].
  apply (moving _ j (B ++ C) k); eauto using move_beside.
Qed.

Lemma weakly_reordered A l B A' B' : weakly A l B -> A' ≡ A -> B' ≡ B -> weakly A' l B'.
Proof. intros run ? ?. apply (weakly_beside _ _ _ [] run); by_counting. Qed.

Lemma weakly_trans A j B k C l : weakly A j B -> weakly B k C -> joins j k l -> weakly A l C.
Proof.
  intros first second. revert l. induction first as [| A i B' j' B j ? _ IH inner]; intros l outer.
  - replace l with k by (destruct outer; intuition congruence). eauto using weakly_reordered.
  - assert (exists k', joins j' k k' /\ joins i k' l) as (k' & ? & ?); [| eauto using moving].
    exists (if label_eqb i hidden then l else hidden). clear - inner outer. unfold joins in *.
    destruct i; simpl; intuition congruence.
Qed.

(** ** States that are alike *)

Definition simulates (R : state -> state -> Prop) :=
  forall A B l A', R A B -> move A l A' -> exists B', weakly B l B' /\ R A' B'.

Definition alike_states A B := exists R, Symmetric R /\ simulates R /\ R A B.
Infix "≃" := alike_states (at level 70).

(** Weak moves are answered one move after the other. An answer to no move
    at all may have to reorder the tokens. *)
Lemma simulates_weakly R : simulates R ->
  forall A l A', weakly A l A' -> forall A0 B, A0 ≡ A -> R A0 B ->
  exists A1 B', weakly B l B' /\ A1 ≡ A' /\ R A1 B'.
Proof.
  intros single. induction 1 as [A A' | A j A1 k A' l moved _ IH]; intros A0 B ? related.
  - exists A0, B. repeat split; [now constructor | by_counting | assumption].
  - destruct (single _ _ j A1 related) as (B1 & ? & related1).
    { apply (move_beside _ _ _ [] _ _ moved); by_counting. }
    destruct (IH A1 B1) as (? & ? & ? & ?); eauto 6 using weakly_trans.
Qed.

Lemma reordered_alike A B : A ≡ B -> A ≃ B.
Proof.
  exists (@Permutation _). repeat split; auto using Permutation_sym.
  intros X Y l X' ? moved. exists X'. split; [| easy].
  apply weakly_once, (move_beside _ _ _ [] _ _ moved); by_counting.
Qed.

Lemma alike_sym A B : A ≃ B -> B ≃ A.
Proof. intros (R & ? & ? & ?). exists R. auto. Qed.

Lemma alike_simulates : simulates alike_states.
Proof.
  intros A B l A' (R & ? & single & related) moved.
  destruct (single _ _ _ _ related moved) as (B' & ? & ?). exists B'. split; [| exists R]; auto.
Qed.

Lemma alike_reordered A B A' B' : A ≃ B -> A' ≡ A -> B' ≡ B -> A' ≃ B'.
Proof.
  exists (fun A' B' => exists A B, A ≃ B /\ A' ≡ A /\ B' ≡ B). repeat split; eauto.
  - intros ? ? (X & Y & ?%alike_sym & ? & ?). eauto.
  - intros X0 Y0 l X' (X & Y & related & ? & ?) moved.
    destruct (alike_simulates _ _ l X' related) as (Y' & ? & ?); [| eauto 8 using weakly_reordered].
    apply (move_beside _ _ _ [] _ _ moved); by_counting.
Qed.

Lemma alike_answers A B l A' : A ≃ B -> weakly A l A' -> exists B', weakly B l B' /\ A' ≃ B'.
Proof.
  intros related run.
  destruct (simulates_weakly _ alike_simulates _ _ _ run A B) as (? & ? & ? & ? & ?);
    eauto using alike_reordered, Permutation_sym.
Qed.

#[export] Instance alike_equivalence : Equivalence alike_states.
Proof.
  split; [intros A; now apply reordered_alike | exact alike_sym |]. intros A B C ? ?.
  exists (fun A C => exists B, A ≃ B /\ B ≃ C). repeat split; eauto.
  - intros ? ? (? & ? & ?). eauto using alike_sym.
  - intros X Z l X' (Y & first & second) moved.
    destruct (alike_simulates _ _ _ _ first moved) as (Y' & answered & ?).
    destruct (alike_answers _ _ _ _ second answered) as (Z' & ? & ?). eauto.
Qed.

#[export] Instance reordering_rewrites : subrelation (@Permutation place) alike_states.
Proof. exact reordered_alike. Qed.

(** ** Congruence

    Beside common tokens, answer a move of those by the same move, and any
    other move as before. *)

Lemma alike_beside A B C : A ≃ B -> A ++ C ≃ B ++ C.
Proof.
  exists (fun X Y => exists A B C, A ≃ B /\ X ≡ A ++ C /\ Y ≡ B ++ C). repeat split; eauto 6.
  - intros ? ? (? & ? & ? & ?%alike_sym & ? & ?). eauto 6.
  - clear. intros X Y l X' (A & B & C & related & sum & ?) moved.
    destruct (move_of_sum _ _ _ _ _ moved sum) as [(A' & own & ?) | (C' & common & ?)].
    + destruct (alike_simulates _ _ _ _ related own) as (B' & ? & ?).
      exists (B' ++ C). eauto 8 using weakly_beside.
    + exists (B ++ C'). split; [| eauto 6].
      apply weakly_once, (move_beside _ _ _ B _ _ common); by_counting.
Qed.

#[export] Instance sum_rewrites :
  Proper (alike_states ==> alike_states ==> alike_states) (@app place).
Proof.
  intros A B ? C D related. transitivity (B ++ C); [now apply alike_beside |].
  apply (alike_reordered _ _ _ _ (alike_beside _ _ B related)); by_counting.
Qed.

(** ** Facts

    [can A l B] says that [A] has a weak move to something like [B]. Such
    facts compose, and hold beside any further tokens. *)

Definition can A l B := exists B', weakly A l B' /\ B' ≃ B.

#[export] Instance can_rewrites : Proper (alike_states ==> eq ==> alike_states ==> iff) can.
Proof.
  assert (forth : forall A A' l B B', A ≃ A' -> B ≃ B' -> can A l B -> can A' l B').
  { intros A A' l B B' before after (X & run & ends).
    destruct (alike_answers _ _ _ _ before run) as (X' & ? & same).
    exists X'. split; [| rewrite <- same, ends]; assumption. }
  intros A A' ? l ? <- B B' ?. split; now apply forth.
Qed.

Lemma can_stay A B : A ≃ B -> can A hidden B.
Proof. exists A. split; [now constructor | assumption]. Qed.

Lemma can_move A l B : move A l B -> can A l B.
Proof. exists B. split; [now apply weakly_once | reflexivity]. Qed.

Lemma rule_moves p l targets : In (p, l, targets) all_rules -> move [p] l targets.
Proof. intros. apply (by_rule _ _ _ p targets []); trivial; by_counting. Qed.

Lemma can_beside A l B C A' B' : can A l B -> A' ≡ A ++ C -> B' ≡ B ++ C -> can A' l B'.
Proof.
  intros (X & ? & ?) ? after. exists (X ++ C). split; [eauto using weakly_beside |].
  rewrite after. now apply alike_beside.
Qed.

Lemma can_trans A j B k C l : can A j B -> can B k C -> joins j k l -> can A l C.
Proof.
  intros (B' & ? & same) second ?. rewrite <- same in second.
  destruct second as (C' & ? & ?). exists C'. eauto using weakly_trans.
Qed.

(** ** How to show that states are alike

    The defender may use facts, but the attacker's result must be related as
    it stands. Were both allowed to, any silent move could be undone and false
    claims would follow. *)

Theorem up_to_facts (R : state -> state -> Prop) :
  (forall A B, R A B -> exists A' B', A ≃ A' /\ B ≃ B' /\ R B' A') ->
  (forall A B l A', R A B -> move A l A' -> exists B', can B l B' /\ R A' B') ->
  forall A B, R A B -> A ≃ B.
Proof.
  intros turned answered. set (blurred A B := exists B0, R A B0 /\ B0 ≃ B).
  assert (single : simulates blurred).
  { intros A B l A' (B0 & related & same) moved.
    destruct (answered _ _ _ _ related moved) as (B1 & fact & ?). rewrite same in fact.
    destruct fact as (B' & ? & ?%alike_sym). unfold blurred. eauto. }
  intros A B ?. exists (fun A B => exists A0, A ≃ A0 /\ blurred A0 B). repeat split.
  - intros X Y (X0 & left & Y0 & (X1 & Y1 & left' & right' & ?)%turned & right).
    exists Y1. split; [now rewrite <- right |]. exists X1. now rewrite left, left'.
  - intros X Y l X' (X0 & same & related) moved.
    destruct (alike_simulates _ _ _ _ same moved) as (X1 & run & ?).
    destruct (simulates_weakly _ single _ _ _ run X0 Y) as (X2 & Y' & ? & order & ?); auto.
    exists Y'. split; [assumption |]. exists X2. split; [rewrite order |]; assumption.
  - exists A. split; [| exists B]; easy.
Qed.

(** States that silently reach each other can answer each other's every move. *)
Corollary mutually_reachable A B : can A hidden B -> can B hidden A -> A ≃ B.
Proof.
  intros. apply (up_to_facts (fun A B => can A hidden B /\ can B hidden A)); auto; clear.
  - intros A B []. now exists A, B.
  - intros A B l A' [_ back] moved%can_move. exists A'.
    split; [apply (can_trans _ _ _ _ _ _ back moved); now left | split; now apply can_stay].
Qed.

End System.

Infix "≃" := alike_states (at level 70).

(** ** Systems with the same rules

    The order of the rules does not matter, nor that of their targets. *)

Definition has_rules_of (S T : System) :=
  forallb (fun '(p, k, A) => any (fun '(q, l, B) =>
    N.eqb p q &&& label_eqb k l &&& same_tokens A B) S) T.

Lemma has_moves_of S T A l B : has_rules_of S T = true -> @move T A l B -> @move S A l B.
Proof.
  intros passed [p targets rest listed].
  apply (all_true passed), any_true in listed as ([[q k] C] & ? & same).
  apply andb_prop in same as [[<-%N.eqb_eq <-%label_eqb_eq]%andb_prop ?%same_tokens_true].
  apply (by_rule _ _ _ p C rest); trivial. by_counting.
Qed.

Lemma alike_in_both S T A B :
  has_rules_of S T = true -> has_rules_of T S = true -> @alike_states S A B -> @alike_states T A B.
Proof.
  intros ? more (R & ? & single & ?). exists R. repeat split; auto. intros X Y l X' related moved.
  destruct (single X Y l X') as (Y' & run & ?); eauto using has_moves_of.
  exists Y'. split; [| assumption]. clear - run more.
  induction run; [now constructor |].
  eapply moving; [apply (has_moves_of _ _ _ _ _ more) | ..]; eassumption.
Qed.
