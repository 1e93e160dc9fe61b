(** The sign test for long coefficients. It is run on balls first, and on the integers only if the
    balls give no sign. So it has the verdicts of the exact test, and is much faster. *)
Require Export Ball.
Require Import FunctionalExtensionality.

(** * The tests *)

Definition exact1 (p : poly1) r := sign1 r p.
Definition exact2 (f : poly2) xs ys := sign2 xs ys f.

(** The test on balls of so many bits, with a fallback. The polynomial is rounded once, before a
    range is given. *)
Definition rounded1 (p : poly1) bits (fallback : range -> comparison) :=
  let q := map (ball_of bits) p in
  fun r => match sign_on (balls bits) ball_sign r q with Eq => fallback r | s => s end.

Definition rounded2 (f : poly2) bits (fallback : range -> range -> comparison) :=
  let g := map (map (ball_of bits)) f in
  fun xs ys =>
    match sign_on (poly (balls bits)) (sign_on (balls bits) ball_sign xs) ys g with
    | Eq => fallback xs ys
    | s => s
    end.

(** The precisions to try for a polynomial with n terms in its main variable. Balls only pay if a
    coefficient is long for the degree. At 28 bits their products fit a machine word, and that does
    for most ranges. Those in a cluster of roots need more. *)
Definition precisions (n : nat) (coefficients : list bigZ) : list bigN :=
  let longest := fold_right (fun k => BigN.max (BigN.log2 (BigZ.to_N k))) 0%bigN coefficients in
  if (longest <? BigN.of_N (32 * N.of_nat n + 128))%bigN then []
  else filter (fun bits => bits <? longest)%bigN (map BigN.of_N [28; 56; 240; 720; 1900; 5000]%N).

(** Name [quick1 p] or [quick2 f] once, and use it for all ranges. *)
Definition quick1 p := fold_right (rounded1 p) (exact1 p) (precisions (length p) p).
Definition quick2 f := fold_right (rounded2 f) (exact2 f) (precisions (length f) (concat f)).

(** * The test respects approximation *)

(** The sign s is unknown, or else it is t. *)
Definition weaker s t := s = Eq \/ s = t.

Lemma weaker_agree s s' t t' : weaker s s' -> weaker t t' -> weaker (agree s t) (agree s' t').
Proof. unfold weaker. intros [->| ->] [->| ->]; destruct s', t'; auto. Qed.

(** A relation between two rings that their operations preserve. *)
Record approximation (A B : ring) (like : A -> B -> Prop) : Prop := {
  like_zero : like (zero A) (zero B);
  like_inj : forall k, like (inj A k) (inj B k);
  like_add : forall a b a' b', like a b -> like a' b' -> like (add A a a') (add B b b');
  like_mul : forall a b a' b', like a b -> like a' b' -> like (mul A a a') (mul B b b') }.

Section Approximation.
Context {A B : ring} {like : A -> B -> Prop} (H : approximation A B like).
Let Zero := like_zero _ _ _ H.
Let Inj := like_inj _ _ _ H.
Let Add := like_add _ _ _ H.
Let Mul := like_mul _ _ _ H.
Local Notation alike := (Forall2 like).

Lemma like_padd p q p' q' : alike p q -> alike p' q' -> alike (padd A p p') (padd B q q').
Proof. intro Alike. revert p' q'. induction Alike; destruct 1; simpl; auto. Qed.

Lemma like_map a b p q : like a b -> alike p q -> alike (map (mul A a) p) (map (mul B b) q).
Proof. induction 2; simpl; auto. Qed.

Lemma approximation_poly : approximation (poly A) (poly B) alike.
Proof.
  split; simpl; auto using like_padd.
  induction 1; simpl; auto using like_padd, like_map.
Qed.

Lemma like_horner a b p q : like a b -> alike p q -> like (horner A a p) (horner B b q).
Proof. induction 2; simpl; auto. Qed.

Lemma like_shift a b p q : like a b -> alike p q -> alike (shift A a p) (shift B b q).
Proof. induction 2; simpl; auto using like_padd, like_map. Qed.

Lemma like_shift1 p q : alike p q -> alike (shift1 A p) (shift1 B q).
Proof. induction 1; simpl; auto using like_padd. Qed.

Lemma like_rev p q : alike p q -> alike (rev p) (rev q).
Proof. induction 1; simpl; auto using Forall2_app. Qed.

Lemma like_scale a b p q : like a b -> alike p q ->
  forall k l, like k l -> alike (scale A k a p) (scale B l b q).
Proof. induction 2; simpl; auto. Qed.

Lemma like_clear a b p q : like a b -> alike p q ->
  like (fst (clear A a p)) (fst (clear B b q)) /\ alike (snd (clear A a p)) (snd (clear B b q)).
Proof.
  induction 2 as [|c d p q Head _ IH]; simpl; [auto|].
  destruct (clear A a p), (clear B b q), IH. simpl in *. auto 6.
Qed.

Lemma like_from n d p q : alike p q ->
  alike (from A (inj A n) (inj A d) p) (from B (inj B n) (inj B d) q).
Proof. intro Alike. apply like_shift, like_clear; auto. Qed.

Context {sign : A -> comparison} {sign' : B -> comparison}.
Hypothesis Weaker : forall a b, like a b -> weaker (sign a) (sign' b).

Lemma weaker_all_signs p q : alike p q -> weaker (all_signs A sign p) (all_signs B sign' q).
Proof.
  induction 1 as [|a b p q Head Tail IH]; [now left|].
  destruct Tail; [now apply Weaker|]. apply weaker_agree; [now apply Weaker|exact IH].
Qed.

Lemma weaker_unit_sign p q : alike p q -> weaker (unit_sign A sign p) (unit_sign B sign' q).
Proof.
  intro Alike. apply weaker_agree.
  - destruct Alike; now apply Weaker.
  - now apply weaker_all_signs, like_shift1, like_rev.
Qed.

(** The test takes the same steps in both rings. *)
Theorem weaker_sign_on r p q : alike p q -> weaker (sign_on A sign r p) (sign_on B sign' r q).
Proof.
  intro Alike. destruct r as [[n d]|a b|[n d]|[n d]]; unfold sign_on.
  - destruct (0 <? d)%bigZ; [|now left]. apply Weaker, like_horner, like_clear; auto.
  - destruct (common_denominator a b) as [[[u v] d]|]; [|now left].
    destruct (0 <? u + v)%bigZ; apply weaker_unit_sign, like_scale; auto using like_from.
  - destruct (0 <? d)%bigZ; [|now left]. now apply weaker_all_signs, like_from.
  - destruct (0 <? d)%bigZ; [|now left]. apply weaker_all_signs, like_scale; auto using like_from.
Qed.
End Approximation.

(** * The quick tests are the exact ones *)

Lemma approximation_balls bits : approximation (balls bits) ints (fun b k => holds b (BigZ.to_Z k)).
Proof.
  split; cbn [balls ints zero inj add mul]; intros.
  - apply holds_exactly.
  - apply holds_ball_of.
  - rewrite BigZ.spec_add. now apply holds_add.
  - rewrite BigZ.spec_mul. now apply holds_mul.
Qed.

Lemma related_to_image {S T} (related : T -> S -> Prop) image l :
  (forall a, related (image a) a) -> Forall2 related (map image l) l.
Proof. induction l; simpl; auto. Qed.

Lemma weaker_fallback s t : weaker s t -> match s with Eq => t | Lt => Lt | Gt => Gt end = t.
Proof. intros [->| ->]; now destruct t. Qed.

Theorem quick1_exact p : quick1 p = exact1 p.
Proof.
  unfold quick1. induction (precisions _ _) as [|bits l IH]; [reflexivity|].
  cbn [fold_right]. rewrite IH. extensionality r.
  apply weaker_fallback, (weaker_sign_on (approximation_balls bits) holds_sign).
  apply related_to_image, holds_ball_of.
Qed.

Theorem quick2_exact f : quick2 f = exact2 f.
Proof.
  unfold quick2. induction (precisions _ _) as [|bits l IH]; [reflexivity|].
  cbn [fold_right]. rewrite IH. extensionality xs. extensionality ys.
  assert (Balls := approximation_balls bits).
  apply weaker_fallback.
  apply (weaker_sign_on (approximation_poly Balls) (weaker_sign_on Balls holds_sign xs)).
  apply related_to_image. intro p. apply related_to_image, holds_ball_of.
Qed.
