(** Ball arithmetic: a long integer is known by its leading bits and a bound on the error.
    The sum or product of two balls holds the sum or product of any integers that they hold. *)
Require Export Sign.
Require Import Lia.

(** The integers within [radius] of [centre], where both count in units of 2^[exponent]. *)
Record ball := Ball { centre : bigZ; radius : bigN; exponent : bigN }.

(** The same ball in units that are 2^s times as large. Rounding down twice costs two units. *)
Definition coarsen s b :=
  if (s =? 0)%bigN then b else
  Ball (BigZ.shiftr (centre b) (BigZ.Pos s)) (BigN.shiftr (radius b) s + 2) (exponent b + s).

(** Keeps about so many leading bits. Zero gets the smallest unit, lest it coarsen a sum. *)
Definition round bits b :=
  let size := (BigZ.to_N (centre b) + radius b)%bigN in
  if (size =? 0)%bigN then Ball 0 0 0 else coarsen (BigN.log2 size - bits) b.

Definition ball_of bits k := round bits (Ball k 0 0).

(** The sum in the unit of a, which must not be the smaller one. *)
Definition absorb a b :=
  let b := coarsen (exponent a - exponent b) b in
  Ball (centre a + centre b) (radius a + radius b) (exponent a).

Definition ball_add a b := if (exponent b <=? exponent a)%bigN then absorb a b else absorb b a.

Definition ball_mul bits (a b : ball) :=
  let (m, r, e) := a in
  let (m', r', e') := b in
  round bits (Ball (m * m') (BigZ.to_N m * r' + r * (BigZ.to_N m' + r')) (e + e')).

(** The sign of all integers in the ball. *)
Definition ball_sign b :=
  if (radius b <? BigZ.to_N (centre b))%bigN then sign0 (centre b) else Eq.

(** The ring of balls with a precision of so many bits. No ball counts as zero. *)
Definition balls bits :=
  Build_ring ball (Ball 0 0 0) (ball_of bits) (fun _ => false) ball_add (ball_mul bits).

(** * What a ball holds *)

Local Open Scope Z_scope.

Definition unit_of b := 2 ^ BigN.to_Z (exponent b).

Definition holds b (k : Z) :=
  Z.abs (k - BigZ.to_Z (centre b) * unit_of b) <= BigN.to_Z (radius b) * unit_of b.

Lemma unit_positive n : 0 < 2 ^ BigN.to_Z n.
Proof. apply Z.pow_pos_nonneg; [lia|apply BigN.spec_pos]. Qed.

Lemma unit_add m n : 2 ^ BigN.to_Z (m + n) = 2 ^ BigN.to_Z m * 2 ^ BigN.to_Z n.
Proof. rewrite BigN.spec_add. apply Z.pow_add_r; apply BigN.spec_pos. Qed.

Lemma magnitude k : BigN.to_Z (BigZ.to_N k) = Z.abs (BigZ.to_Z k).
Proof. destruct k as [n|n]; generalize (BigN.spec_pos n); cbn [BigZ.to_N BigZ.to_Z]; lia. Qed.

Lemma holds_exactly k : holds (Ball k 0 0) (BigZ.to_Z k).
Proof. change (Z.abs (BigZ.to_Z k - BigZ.to_Z k * 1) <= 0). lia. Qed.

Lemma holds_coarsen s b k : holds b k -> holds (coarsen s b) k.
Proof.
  unfold coarsen. destruct (s =? 0)%bigN; [easy|].
  destruct b as [m r e]. unfold holds, unit_of. cbn [centre radius exponent].
  rewrite unit_add, BigN.spec_add, BigZ.spec_shiftr, BigN.spec_shiftr.
  change (BigZ.to_Z (BigZ.Pos s)) with (BigN.to_Z s). change (BigN.to_Z 2) with 2.
  rewrite !Z.shiftr_div_pow2 by apply BigN.spec_pos.
  generalize (unit_positive e) (unit_positive s).
  generalize (2 ^ BigN.to_Z e) (2 ^ BigN.to_Z s) (BigZ.to_Z m) (BigN.to_Z r).
  clear. intros u d m r Unit Divisor. rewrite !Z.abs_le.
  assert (Centre : d * (m / d) <= m <= d * (m / d) + d).
  { generalize (Z.mul_div_le m d) (Z.mul_succ_div_gt m d). lia. }
  assert (Radius := Z.mul_succ_div_gt r d Divisor).
  revert Centre Radius. generalize (m / d) (r / d). nia.
Qed.

Lemma holds_round bits b k : holds b k -> holds (round bits b) k.
Proof.
  unfold round. rewrite BigN.spec_eqb, BigN.spec_add, magnitude. change (BigN.to_Z 0) with 0.
  destruct (_ =? 0) eqn:Size; [|apply holds_coarsen].
  assert (Radius := BigN.spec_pos (radius b)). apply Z.eqb_eq in Size.
  unfold holds at 1. replace (BigZ.to_Z (centre b)) with 0 by lia.
  replace (BigN.to_Z (radius b)) with 0 by lia.
  intro Zero. replace k with 0 by lia. exact (holds_exactly 0).
Qed.

Lemma holds_ball_of bits k : holds (ball_of bits k) (BigZ.to_Z k).
Proof. apply holds_round, holds_exactly. Qed.

Lemma exponent_coarsen s b :
  BigN.to_Z (exponent (coarsen s b)) = BigN.to_Z (exponent b) + BigN.to_Z s.
Proof.
  unfold coarsen. rewrite BigN.spec_eqb. change (BigN.to_Z 0) with 0.
  destruct (Z.eqb_spec (BigN.to_Z s) 0); [lia|apply BigN.spec_add].
Qed.

Lemma holds_absorb a b k l : BigN.to_Z (exponent b) <= BigN.to_Z (exponent a) ->
  holds a k -> holds b l -> holds (absorb a b) (k + l).
Proof.
  intros Order Holds_a Holds_b%(holds_coarsen (exponent a - exponent b)).
  unfold absorb, holds, unit_of in *. cbn [centre radius exponent].
  rewrite exponent_coarsen, BigN.spec_sub in Holds_b.
  replace (_ + Z.max _ _) with (BigN.to_Z (exponent a)) in Holds_b by lia.
  rewrite BigZ.spec_add, BigN.spec_add. lia.
Qed.

Lemma holds_add a b k l : holds a k -> holds b l -> holds (ball_add a b) (k + l).
Proof.
  intros Holds_a Holds_b. unfold ball_add. rewrite BigN.spec_leb.
  destruct (Z.leb_spec (BigN.to_Z (exponent b)) (BigN.to_Z (exponent a))).
  - now apply holds_absorb.
  - rewrite Z.add_comm. apply holds_absorb; [lia|easy|easy].
Qed.

(** The error of a product, from k l - m n = m (l - n) + (k - m) l. *)
Lemma product_error k l m n r s : Z.abs (k - m) <= r -> Z.abs (l - n) <= s ->
  Z.abs (k * l - m * n) <= Z.abs m * s + r * (Z.abs n + s).
Proof.
  intros Near_m Near_n. replace (k * l - m * n) with (m * (l - n) + (k - m) * l) by ring.
  rewrite Z.abs_triangle, !Z.abs_mul. apply Z.add_le_mono; apply Z.mul_le_mono_nonneg; lia.
Qed.

Lemma holds_mul bits a b k l : holds a k -> holds b l -> holds (ball_mul bits a b) (k * l).
Proof.
  destruct a as [m r e], b as [m' r' e']. intros Holds_a Holds_b. apply holds_round.
  generalize (product_error _ _ _ _ _ _ Holds_a Holds_b).
  unfold holds, unit_of. cbn [centre radius exponent].
  rewrite unit_add, BigZ.spec_mul, BigN.spec_add, !BigN.spec_mul, BigN.spec_add, !magnitude.
  rewrite !Z.abs_mul, !(Z.abs_eq (2 ^ _)) by apply Z.lt_le_incl, unit_positive. lia.
Qed.

(** If a ball has a sign, it is that of the integer. *)
Lemma holds_sign b k : holds b (BigZ.to_Z k) -> ball_sign b = Eq \/ ball_sign b = sign0 k.
Proof.
  unfold holds, unit_of, ball_sign, sign0. rewrite BigN.spec_ltb, magnitude, !BigZ.spec_compare.
  change (BigZ.to_Z 0) with 0. generalize (unit_positive (exponent b)) (BigN.spec_pos (radius b)).
  generalize (2 ^ BigN.to_Z (exponent b)) (BigZ.to_Z (centre b)) (BigN.to_Z (radius b)).
  intros u m r Unit Radius Holds%Z.abs_le.
  destruct (Z.ltb_spec r (Z.abs m)); [right|now left]. symmetry.
  destruct (Z.compare_spec m 0); [lia|apply Z.compare_lt_iff; nia|apply Z.compare_gt_iff; nia].
Qed.
