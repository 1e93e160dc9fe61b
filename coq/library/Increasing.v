(** Increasing homeomorphisms of the line, and continuous families of them. *)
From Coq Require Import ClassicalEpsilon.
Require Export Continuity Ascending.

(** h is strictly increasing and continuous, and moves points by a bounded distance. The bound makes
    it onto, and unlike being onto it plainly passes to convex combinations. *)
Definition increasing_homeo (h : R -> R) :=
  (forall y z, y < z -> h y < h z) /\ continuity h /\ exists B, forall y, close B y (h y).

Lemma increasing_lt {h} y z : increasing_homeo h -> (h y < h z <-> y < z).
Proof.
  intros [Hincr _]. split; [|apply Hincr].
  destruct (Rtotal_order y z) as [Hlt|[->|Hgt%Hincr]]; lra.
Qed.

Lemma increasing_injective {h} y z : increasing_homeo h -> h y = h z -> y = z.
Proof. intro Hh. generalize (increasing_lt y z Hh) (increasing_lt z y Hh). lra. Qed.

Lemma increasing_onto h y : increasing_homeo h -> exists z, h z = y.
Proof.
  intros (_ & Hcont & B & Hbound).
  destruct (Hbound (y - B)) as [Hlow Hlow'], (Hbound (y + B)) as [Hhigh _].
  destruct (ivt (fun z => h z - y) (y - B) (y + B)) as (z & _ & Hz); [|lra|nra|].
  - intro z. cont. apply Hcont.
  - exists z. lra.
Qed.

Lemma increasing_in {h} y l : increasing_homeo h -> (In (h y) (map h l) <-> In y l).
Proof.
  intro Hh. split; [|apply in_map].
  now intros (z & ->%(increasing_injective _ _ Hh) & Hz)%in_map_iff.
Qed.

Lemma increasing_ascending h l : increasing_homeo h -> ascending l -> ascending (map h l).
Proof. intros [Hincr _] Hl. apply (ascending_map Rlt); auto. Qed.

Lemma increasing_compose g h :
  increasing_homeo g -> increasing_homeo h -> increasing_homeo (fun y => g (h y)).
Proof.
  intros (Hincr_g & Hcont_g & B & HB) (Hincr_h & Hcont_h & C & HC). split; [auto|split].
  - now apply (continuity_comp h g).
  - exists (B + C). intro y. generalize (HB (h y)) (HC y). unfold close. lra.
Qed.

Lemma increasing_convex g h r : increasing_homeo g -> increasing_homeo h -> 0 <= r <= 1 ->
  increasing_homeo (fun y => (1 - r) * g y + r * h y).
Proof.
  intros (Hincr_g & Hcont_g & B & HB) (Hincr_h & Hcont_h & C & HC) Hr.
  assert (Hmix : forall a b a' b', a < a' -> b < b' -> (1 - r) * a + r * b < (1 - r) * a' + r * b').
  { clear - Hr. intros a b a' b' Ha Hb. destruct (Rle_dec r (1 / 2)); nra. }
  split; [auto|split].
  - intro y. cont; auto.
  - exists ((1 - r) * B + r * C). intro y.
    destruct (HB y) as [Hg_low Hg_high], (HC y) as [Hh_low Hh_high].
    generalize (Hmix _ _ _ _ Hg_low Hh_low) (Hmix _ _ _ _ Hg_high Hh_high). unfold close. lra.
Qed.

(** * Families *)

(** An isotopy of the line: a family of increasing homeomorphisms [P x], continuous in x. *)
Definition isotopy (P : R -> R -> R) :=
  (forall x, increasing_homeo (P x)) /\ forall y, continuity (fun x => P x y).

Lemma isotopy_const h : increasing_homeo h -> isotopy (fun _ => h).
Proof. intro Hh. split; [auto|]. intros y x. cont. Qed.

(** A family is jointly continuous: near (x, y) it is squeezed between its values at two heights. *)
Lemma isotopy_continuous {P} : isotopy P -> continuous2 P.
Proof.
  intros [Hhomeo Hcont] x y e He. destruct (Hhomeo x) as (_ & Hcont_x & _).
  destruct (cont_close e (Hcont_x y) He) as (d & Hd & Hclose).
  assert (Hlow : P x y - e < P x (y - d / 2)) by (apply Hclose; lra).
  assert (Hhigh : P x (y + d / 2) < P x y + e) by (apply Hclose; lra).
  destruct (near_and (near_comp _ x _ (Hcont _ x) (near_above Hlow))
                     (near_comp _ x _ (Hcont _ x) (near_below Hhigh))) as (c & Hc & Hsqueeze).
  exists_min c (d / 2). intros x' y' Hx Hy. destruct (Hsqueeze x') as [Hlow' Hhigh']; [lra|].
  split.
  - apply (Rlt_trans _ _ _ Hlow'), Hhomeo. lra.
  - apply Rlt_trans with (2 := Hhigh'), Hhomeo. lra.
Qed.

(** So is the family of the inverses: [P x u < y < P x v] is an open condition on (x, y). *)
Lemma isotopy_inverse {P} : isotopy P ->
  exists K, continuous2 K /\ forall x y, K x (P x y) = y /\ P x (K x y) = y.
Proof.
  intros [Hhomeo Hcont]. set (K x y := epsilon (inhabits 0) (fun z => P x z = y)).
  assert (HPK : forall x y, P x (K x y) = y).
  { intros x y. apply (epsilon_spec _ (fun z => P x z = y)), increasing_onto, Hhomeo. }
  clearbody K. exists K. split.
  - intros x y e He. set (u := K x y - e). set (v := K x y + e).
    assert (Hy : P x u < y < P x v).
    { rewrite <- (HPK x y), !(increasing_lt _ _ (Hhomeo x)). unfold u, v. lra. }
    assert (exists c, 0 < c /\ P x u + 2 * c <= y <= P x v - 2 * c) as (c & Hc & Hmargin).
    { exists_min ((y - P x u) / 2) ((P x v - y) / 2). lra. }
    destruct (near_and (cont_close c (Hcont u x) Hc) (cont_close c (Hcont v x) Hc))
      as (d & Hd & Hclose).
    exists_min d c. intros x' y' Hx' Hy'.
    rewrite <- (increasing_lt u _ (Hhomeo x')), <- (increasing_lt _ v (Hhomeo x')), HPK.
    specialize (Hclose x' ltac:(lra)). unfold close in Hclose. lra.
  - intros x y. split; [|apply HPK]. apply (increasing_injective _ _ (Hhomeo x)), HPK.
Qed.

(** An increasing map of the x-axis, with a family on the vertical lines, is a homeomorphism. *)
Lemma isotopy_homeomorphism g P :
  increasing_homeo g -> isotopy P -> homeomorphism (fun x _ => g x) P.
Proof.
  intros Hg HP. destruct (isotopy_inverse HP) as (K & HK & HK_inverse).
  destruct (isotopy_inverse (isotopy_const g Hg)) as (G & HG & HG_inverse).
  pose proof (cont2_fst _ (cont2_y HG 0)) as Hk1.
  exists (fun x _ => G 0 x), (fun x y => K (G 0 x) y).
  split; [apply cont2_fst, Hg|]. split; [exact (isotopy_continuous HP)|].
  split; [exact Hk1|]. split; [exact (cont2_comp K _ _ HK Hk1 cont2_snd)|].
  intros x y. destruct (HG_inverse 0 x) as [-> ->]. repeat split; apply HK_inverse.
Qed.

(** * A family through given maps *)

(** 0 up to a, 1 from b on, and linear between. *)
Definition ramp a b y := Rmax 0 (Rmin 1 ((y - a) / (b - a))).

Lemma ramp_range a b y : 0 <= ramp a b y <= 1.
Proof. unfold ramp. case_minmax; lra. Qed.

Lemma ramp_low a b y : a < b -> y <= a -> ramp a b y = 0.
Proof.
  intros Hab Hy. assert (Hquotient : (y - a) / (b - a) * (b - a) = y - a) by (field; lra).
  unfold ramp. rewrite Rmin_right, Rmax_left; nra.
Qed.

Lemma ramp_high a b y : a < b -> b <= y -> ramp a b y = 1.
Proof.
  intros Hab Hy. assert (Hquotient : (y - a) / (b - a) * (b - a) = y - a) by (field; lra).
  unfold ramp. rewrite Rmin_left, Rmax_right; nra.
Qed.

Lemma ramp_linear a b y : a < b -> a <= y <= b -> ramp a b y * (b - a) = y - a.
Proof.
  intros Hab Hy. assert (Hquotient : (y - a) / (b - a) * (b - a) = y - a) by (field; lra).
  unfold ramp. rewrite Rmin_right, Rmax_right; nra.
Qed.

(** Increasing homeomorphisms form a convex set, so one family passes through given ones at finitely
    many abscissae: between two of these it moves along a segment. *)
Lemma isotopy_through (Q : R -> R -> R) cuts :
  ascending cuts -> (forall x, increasing_homeo (Q x)) ->
  exists P, isotopy P /\ forall a y, In a cuts -> P a y = Q a y.
Proof.
  intros Hcuts HQ. induction cuts as [|a [|b l] IH].
  - exists (fun _ => Q 0). split; [now apply isotopy_const|easy].
  - exists (fun _ => Q a). split; [now apply isotopy_const|]. now intros c y [<-|[]].
  - apply ascending_tail in Hcuts as [Hab Hrest].
    destruct (IH Hrest) as (P & [Hhomeo Hcont] & Hthrough).
    exists (fun x y => (1 - ramp a b x) * Q a y + ramp a b x * P x y). split; [split|].
    + intro x. apply increasing_convex; auto using ramp_range.
    + intros y x. unfold ramp. cont; try lra. apply Hcont.
    + intros c y [<-|Hc]; [rewrite ramp_low; lra|].
      assert (Hbc : b <= c).
      { apply ascending_cons in Hrest as [_ Hb]. destruct Hc as [->|Hc%Hb]; lra. }
      rewrite ramp_high, Hthrough by assumption. ring.
Qed.
