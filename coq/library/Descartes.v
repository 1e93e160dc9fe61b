(** The sign test is sound, by the simplest case of Descartes' rule: a polynomial whose coefficients
    all have one sign has that sign on [0, oo). So a tile has as many roots as it says. *)
Require Export Adjacency Evaluation Sign.

Definition rval (u : rat) := val (fst u) / val (snd u).

Definition inside r t :=
  match r with
  | At u => t = rval u
  | Seg u v => rval u <= t <= rval v
  | Above u => rval u <= t
  | Below u => t <= rval u
  end.

(** * Signs *)

(** The number r has the sign s. The unknown sign says nothing. *)
Definition has s r := match s with Lt => r < 0 | Gt => 0 < r | Eq => True end.

Lemma has_scale s k r : 0 < k -> has s (k * r) -> has s r.
Proof. destruct s; simpl; auto; nra. Qed.

Lemma has_agree s t r : has s r \/ has t r -> has (agree s t) r.
Proof. destruct s, t; simpl; tauto. Qed.

Lemma has_known s r : known s = true -> has s r -> r <> 0.
Proof. destruct s; simpl; try easy; lra. Qed.

Lemma has_opposite s t a b : opposite s t = true -> has s a -> has t b -> a * b < 0.
Proof. destruct s, t; simpl; try easy; nra. Qed.

Lemma sign0_sound k : has (sign0 k) (val k).
Proof.
  unfold sign0. rewrite BigZ.spec_compare.
  destruct (Z.compare_spec (BigZ.to_Z k) (BigZ.to_Z 0)) as [_|Order|Order].
  - exact I.
  - exact (IZR_lt _ _ Order).
  - exact (IZR_lt _ _ Order).
Qed.

Lemma sign0_nonzero k : known (sign0 k) = true -> val k <> 0.
Proof. intro Known. apply (has_known _ _ Known), sign0_sound. Qed.

(** * Rationals *)

Lemma numerator_value n d : 0 < val d -> val n = val d * rval (n, d).
Proof. intro Positive. unfold rval. simpl. field. lra. Qed.

Lemma common_denominator_sound a b u v D : common_denominator a b = Some (u, v, D) ->
  0 < val D /\ val u = val D * rval a /\ val v = val D * rval b /\ val u <= val v.
Proof.
  destruct a as [n d], b as [n' d']. unfold common_denominator.
  destruct (_ && _)%bool eqn:Tests; [|easy]. intros [= Eu Ev ED].
  rewrite Eu, Ev, ED, !Bool.andb_true_iff in Tests.
  destruct Tests as ((((Pos%val_pos & Pos'%val_pos) & Low%val_eqb) & High%val_eqb) & Le%val_leb).
  rewrite !val_mul in Low, High.
  rewrite (numerator_value n d Pos) in Low. rewrite (numerator_value n' d' Pos') in High.
  repeat split; [|nra|nra|exact Le].
  rewrite <- ED. unfold val in *. rewrite BigZ.spec_max.
  apply IZR_lt. apply lt_IZR in Pos. lia.
Qed.

Lemma segment_parameter u v t : u <= t <= v \/ v <= t <= u ->
  exists s, 0 <= s <= 1 /\ u + (v - u) * s = t.
Proof.
  intro Between.
  destruct (ivt (fun s => u + (v - u) * s - t) 0 1) as (s & Unit & Zero); [intro; cont|lra| |].
  - destruct Between; nra.
  - exists s. lra.
Qed.

(** * The test, given a sound test of the coefficients *)

Section Test.
Context {A : ring} {v : A -> R} (H : hom A v).
Context {sign : A -> comparison} (Sound : forall a, has (sign a) (v a)).

Lemma all_signs_sound p t : 0 <= t -> has (all_signs A sign p) (eval v p t).
Proof.
  intro Nonnegative. induction p as [|a [|b p] IH].
  - exact I.
  - simpl. now rewrite Rmult_0_r, Rplus_0_r.
  - change (has (agree (sign a) (all_signs A sign (b :: p))) (v a + t * eval v (b :: p) t)).
    revert IH. generalize (eval v (b :: p) t) (Sound a).
    destruct (sign a), (all_signs A sign (b :: p)); simpl; intros; auto; nra.
Qed.

(** For 0 < s <= 1, q(s) is a positive multiple of the reversed q at 1 / s, which is at least 1. *)
Lemma unit_sign_sound q s : 0 <= s <= 1 -> has (unit_sign A sign q) (eval v q s).
Proof.
  intro Unit. apply has_agree. destruct (Req_dec s 0) as [->|Nonzero].
  - left. replace (eval v q 0) with (v (hd (zero A) q)); [apply Sound|].
    destruct q; simpl; push H; ring.
  - right. assert (Large : 1 <= / s) by (rewrite <- Rinv_1; apply Rinv_le_contravar; lra).
    apply (has_scale _ ((/ s) ^ length q)); [apply pow_lt; lra|].
    rewrite <- (Rinv_inv s) at 2. rewrite <- eval_rev by lra.
    apply (has_scale _ s); [lra|]. rewrite <- Rmult_assoc, Rinv_r, Rmult_1_l by exact Nonzero.
    replace (/ s) with (1 + (/ s - 1)) by ring.
    rewrite <- (eval_shift1 H). apply all_signs_sound. lra.
Qed.

Lemma has_clear s d p t : 0 < val d ->
  has s (eval v (snd (clear A (inj A d) p)) (val d * t)) -> has s (eval v p t).
Proof.
  rewrite <- (v_inj _ _ H d). intro Positive.
  destruct (eval_clear H _ p Positive) as [Scale ->]. now apply has_scale.
Qed.

Lemma has_from s n d p t z : 0 < val d -> val n + z = val d * t ->
  has s (eval v (from A (inj A n) (inj A d) p) z) -> has s (eval v p t).
Proof.
  intros Positive Point. unfold from. rewrite (eval_shift H), (v_inj _ _ H), Point.
  now apply has_clear.
Qed.

Lemma eval_stretch w p t : eval v (stretch A (inj A w) p) t = eval v p (val w * t).
Proof. unfold stretch. rewrite (eval_scale H). push H. apply Rmult_1_l. Qed.

Lemma sign_between_sound m n d p t : 0 < val d ->
  val m <= val d * t <= val n \/ val n <= val d * t <= val m ->
  has (sign_between A sign m n d p) (eval v p t).
Proof.
  intros Positive (s & Unit & Point)%segment_parameter.
  apply (has_from _ m d p t _ Positive Point).
  rewrite <- val_sub, <- eval_stretch. now apply unit_sign_sound.
Qed.

(** p has the sign that the test gives, all over the range. Each case writes a point t of the range
    as the image of a point of [0, oo) or [0, 1]. *)
Theorem sign_on_sound r p t : inside r t -> has (sign_on A sign r p) (eval v p t).
Proof.
  destruct r as [[n d]|a b|[n d]|[n d]]; unfold sign_on, inside; intro Inside.
  - destruct (0 <? d)%bigZ eqn:Positive; [apply val_pos in Positive|exact I].
    apply (has_clear _ d p t Positive).
    rewrite Inside, <- numerator_value, <- (v_inj _ _ H n), <- (v_horner H) by exact Positive.
    apply Sound.
  - destruct (common_denominator a b) as [[[m n] d]|] eqn:Common; [|exact I].
    apply common_denominator_sound in Common as (Positive & Low & High & _).
    destruct (0 <? m + n)%bigZ; apply (sign_between_sound _ _ _ _ _ Positive); [left|right]; nra.
  - destruct (0 <? d)%bigZ eqn:Positive; [apply val_pos in Positive|exact I].
    apply (has_from _ n d p t (val d * t - val n) Positive); [ring|].
    apply all_signs_sound. rewrite (numerator_value n d Positive). nra.
  - destruct (0 <? d)%bigZ eqn:Positive; [apply val_pos in Positive|exact I].
    apply (has_from _ n d p t (val (-1) * (val n - val d * t)) Positive); [units; ring|].
    rewrite <- eval_stretch. apply all_signs_sound. rewrite (numerator_value n d Positive). nra.
Qed.

Lemma known_nonzero r p : known (sign_on A sign r p) = true ->
  forall t, inside r t -> eval v p t <> 0.
Proof. intros Known t Inside. now apply (has_known _ _ Known), sign_on_sound. Qed.

Lemma known_order a b p : known (sign_on A sign (Seg a b) p) = true -> rval a <= rval b.
Proof.
  unfold sign_on. destruct (common_denominator a b) as [[[m n] d]|] eqn:Common; [|easy].
  apply common_denominator_sound in Common as (Positive & Low & High & Order). nra.
Qed.

(** A gap has no root. A crossing has one, since p changes sign, and by Rolle no more. Neither has
    a root at an end. *)
Theorem tile_sound p a b cross : tile_ok A sign p (deriv A p) a b cross = true ->
  (eval v p (rval a) <> 0 /\ eval v p (rval b) <> 0) /\
  if cross then exists y, zeros (eval v p) (rval a) (rval b) [y]
  else zeros (eval v p) (rval a) (rval b) [].
Proof.
  unfold tile_ok, tile_by. destruct cross.
  - intros [Slope Opposite]%andb_prop.
    assert (Change : eval v p (rval a) * eval v p (rval b) < 0).
    { apply (has_opposite _ _ _ _ Opposite); now apply sign_on_sound. }
    split; [split; nra|].
    apply (crossing _ _ (eval_deriv H p)).
    + exact (known_order _ _ _ Slope).
    + exact Change.
    + exact (known_nonzero _ _ Slope).
  - intro Known.
    assert (Order := known_order _ _ _ Known). assert (Nonzero := known_nonzero _ _ Known).
    split; [split; apply Nonzero; simpl; lra|now apply zeros_nil].
Qed.

Lemma outside_sound p a b : outside_ok A sign p a b = true ->
  forall y, eval v p y = 0 -> rval a < y <= rval b.
Proof.
  intros [Low High]%andb_prop y Zero.
  generalize (known_nonzero _ _ Low y) (known_nonzero _ _ High y). simpl. lra.
Qed.
End Test.

(** * One and two variables *)

Lemma sign1_sound {r x} : inside r x -> forall p, has (sign1 r p) (ev1 x p).
Proof. intros Inside p. now apply (sign_on_sound hom0 sign0_sound). Qed.

Lemma sign2_sound {xs ys x y} : inside xs x -> inside ys y ->
  forall f, has (sign2 xs ys f) (ev2 f x y).
Proof. intros In_x In_y f. now apply (sign_on_sound (hom1 x) (sign1_sound In_x)). Qed.

Lemma sign1_nonzero {xs p} x : known (sign1 xs p) = true -> inside xs x -> ev1 x p <> 0.
Proof. intros Known In_x. now apply (has_known _ _ Known), sign1_sound. Qed.

Lemma sign2_nonzero {xs ys f} x y : known (sign2 xs ys f) = true ->
  inside xs x -> inside ys y -> ev2 f x y <> 0.
Proof. intros Known In_x In_y. now apply (has_known _ _ Known), sign2_sound. Qed.
