(** The layout of a curve, and its being nonsingular, do not depend on the frame. *)
Require Export Layout.
From Coq Require Import FunctionalExtensionality.

(** * The layout *)

Section Transport.
(** A homeomorphism h of R^3, with the inverse k, that respects antipodes and takes V' to V. *)
Variables (V V' : R -> R -> R -> Prop) (h k : point -> point).
Hypothesis Hhk : forall p, h (k p) = p.
Hypothesis Hkh : forall p, k (h p) = p.
Hypothesis Hh : keeps_motions h.
Hypothesis Hk : keeps_motions k.
Hypothesis Hantipode : forall p, k (antipode p) = antipode (k p).
Hypothesis Hcone : forall on p, cone V on (h p) <-> cone V' on p.

Lemma cone_transport on p : cone V on p <-> cone V' on (k p).
Proof. now rewrite <- Hcone, Hhk. Qed.

Lemma path_transport on p q : path (cone V on) p q <-> path (cone V' on) (k p) (k q).
Proof.
  split.
  - apply path_image; [exact Hk|apply cone_transport].
  - rewrite <- (Hhk p), <- (Hhk q) at 2. apply path_image; [exact Hh|apply Hcone].
Qed.

Lemma adjoins_transport (name : point -> piece) i j :
  adjoins (cone V' true) (cone V' false) name i j <->
  adjoins (cone V true) (cone V false) (fun p => name (k p)) i j.
Proof.
  split; intros (q & Hq & Hname & Hborders).
  - exists (h q). rewrite Hcone, Hkh. do 2 (split; [assumption|]).
    revert Hborders. apply borders_image; [exact Hh|]. intro r. now rewrite Hcone, Hkh.
  - exists (k q). rewrite <- cone_transport. do 2 (split; [assumption|]).
    revert Hborders. apply borders_image; [exact Hk|]. intro r. now rewrite cone_transport.
Qed.

Lemma layout_transport L : has_layout V' L -> has_layout V L.
Proof.
  intros [name Hlayout]. exists (fun p => name (k p)). split.
  - apply Hlayout.
  - intro on. destruct (pieces_named Hlayout on) as [Hused Hsame]. split.
    + intro i. rewrite Hused. split; intros (p & Hp & Hname).
      * exists (h p). now rewrite Hcone, Hkh.
      * exists (k p). now rewrite <- cone_transport.
    + intros p q Hp%cone_transport Hq%cone_transport. rewrite !path_transport, Hantipode. auto.
  - intros i j. rewrite <- adjoins_transport. apply Hlayout.
  - intros on p Hp%cone_transport. rewrite path_transport, Hantipode. now apply Hlayout.
Qed.
End Transport.

Lemma nonzero_frame s t u x y z :
  nonzero (pt (x + s * y) y (z + t * y + u * x)) <-> nonzero (pt x y z).
Proof.
  unfold nonzero; simpl. destruct (Req_dec y 0) as [->|Hy]; [|tauto].
  destruct (Req_dec x 0) as [->|Hx]; lra.
Qed.

(** The frame (s, t, u) is the linear map (x + s y, y, z + t y + u x). *)
Theorem layout_in_frame (V V' : R -> R -> R -> Prop) s t u L :
  (forall x y z, V (x + s * y) y (z + t * y + u * x) <-> V' x y z) ->
  has_layout V' L -> has_layout V L.
Proof.
  intro Hframe. apply (layout_transport V V'
    (fun p => pt (cx p + s * cy p) (cy p) (cz p + t * cy p + u * cx p))
    (fun p => pt (cx p - s * cy p) (cy p) (cz p - t * cy p - u * (cx p - s * cy p)))).
  1, 2, 5: intro p; coordinates.
  1, 2: intros g (Hx & Hy & Hz); moves.
  intros on [x y z]. unfold cone; simpl. rewrite nonzero_frame. destruct on; now rewrite Hframe.
Qed.

Corollary layout_of_same_set (V V' : R -> R -> R -> Prop) L :
  (forall x y z, V x y z <-> V' x y z) -> has_layout V' L -> has_layout V L.
Proof.
  intro Hsame. apply (layout_in_frame V V' 0 0 0). intros x y z.
  now rewrite !Rmult_0_l, !Rplus_0_r.
Qed.

(** * Nonsingularity *)

Lemma flat_multiple g h c :
  derivable_pt_lim g 0 0 -> (forall t, h t = c * g t) -> derivable_pt_lim h 0 0.
Proof.
  intros Hg ->%functional_extensionality.
  rewrite <- (Rmult_0_r c) at 2. now apply (derivable_pt_lim_scal g).
Qed.

Theorem nonsingular_in_frame F s t u :
  nonsingular (fun x y z => F (x + s * y) y (z + t * y + u * x)) -> nonsingular F.
Proof.
  intros Hsmooth x y z Hp Hzero Hflat.
  apply (Hsmooth (x - s * y) y (z - t * y - u * (x - s * y))).
  - apply (nonzero_frame s t u). replace (pt _ _ _) with (pt x y z) by coordinates. exact Hp.
  - rewrite <- Hzero. f_equal; ring.
  - intros a b c. apply (flat_multiple _ _ 1 (Hflat (a + s * b) b (c + t * b + u * a))).
    intro r. rewrite Rmult_1_l. f_equal; ring.
Qed.

(** A form of degree n is nonsingular if its chart z = 1 is, its chart x = 1 is at z = 0, and it
    misses the pole. For a multiple of a singular point is singular, and one lies in a chart. *)
Theorem nonsingular_by_charts F n :
  (forall k x y z, F (k * x) (k * y) (k * z) = k ^ n * F x y z) ->
  (forall x y, ~ singular (fun x y => F x y 1) x y) ->
  (forall y, ~ singular (fun z y => F 1 y z) 0 y) -> F 0 1 0 <> 0 -> nonsingular F.
Proof.
  intros Hform Hfinite Hinfinite Hpole x y z Hp Hzero Hflat.
  assert (Hline : forall k, F (k * x) (k * y) (k * z) = 0) by (intro; rewrite Hform, Hzero; ring).
  destruct (Req_dec z 0) as [->|Hz]; [destruct (Req_dec x 0) as [->|Hx]|].
  - apply Hpole. transitivity (F (/ y * 0) (/ y * y) (/ y * 0)); [|apply Hline].
    unfold nonzero in Hp; simpl in Hp. f_equal; field; lra.
  - apply (Hinfinite (y / x)). split.
    + etransitivity; [|apply (Hline (/ x))]. f_equal; now field.
    + intros a b. apply (flat_multiple _ _ ((/ x) ^ n) (Hflat 0 (x * b) (x * a))).
      intro t. rewrite <- Hform. f_equal; now field.
  - apply (Hfinite (x / z) (y / z)). split.
    + etransitivity; [|apply (Hline (/ z))]. f_equal; now field.
    + intros a b. apply (flat_multiple _ _ ((/ z) ^ n) (Hflat (z * a) (z * b) 0)).
      intro t. rewrite <- Hform. f_equal; now field.
Qed.
