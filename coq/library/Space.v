(** Paths in R^3, and in the subsets that are unions of punctured lines through the origin. *)
Require Export Joined.

Definition dilate k p := pt (k * cx p) (k * cy p) (k * cz p).

Lemma point_eq p q : cx p = cx q -> cy p = cy q -> cz p = cz q -> p = q.
Proof. destruct p, q; simpl; congruence. Qed.

(** Proves that two points are equal, coordinate by coordinate. *)
Ltac coordinates := apply point_eq; simpl; try (field; auto; lra).

(** Proves that a point moves continuously, when its coordinates are built by arithmetic. *)
Ltac moves := repeat split; intro; simpl; cont; auto.

Lemma antipode_dilate p : antipode p = dilate (-1) p.
Proof. coordinates. Qed.

Lemma antipode_involutive p : antipode (antipode p) = p.
Proof. coordinates. Qed.

Lemma nonzero_dilate k p : k <> 0 -> nonzero p -> nonzero (dilate k p).
Proof. unfold nonzero; simpl. intros Hk [Hx|[Hy|Hz]]; auto. Qed.

(** * Paths *)

Lemma path_ends {A p q} : path A p q -> A p /\ A q.
Proof. intros (g & _ & <- & <- & Hin). split; apply Hin; lra. Qed.

Lemma path_sym A p q : path A p q -> path A q p.
Proof.
  intros (g & (Hx & Hy & Hz) & <- & <- & Hin).
  apply cont_flip in Hx, Hy, Hz.
  exists (fun t => g (1 - t)). repeat split; auto.
  - f_equal; lra.
  - f_equal; lra.
  - intros t Ht. apply Hin; lra.
Qed.

Lemma path_trans A p q r : path A p q -> path A q r -> path A p r.
Proof.
  intros (g & (Gx & Gy & Gz) & <- & <- & Gin) (h & (Hx & Hy & Hz) & Hmeet & <- & Hin).
  set (gh t := if Rle_dec t (1 / 2) then g (2 * t) else h (2 * t - 1)).
  assert (Hglue : forall c : point -> R, continuity (fun t => c (g t)) ->
    continuity (fun t => c (h t)) -> continuity (fun t => c (gh t))).
  { intros c Gc Hc t0. eapply cont_ext; [|apply (concat_continuous _ _ Gc Hc)].
    apply near_all; intro t. unfold gh. destruct Rle_dec.
    - now rewrite concat_low.
    - rewrite concat_high; [reflexivity|now rewrite Hmeet|lra]. }
  exists gh. split; [repeat split; now apply Hglue|]. unfold gh. repeat split.
  - destruct Rle_dec; [f_equal|]; lra.
  - destruct Rle_dec; [|f_equal]; lra.
  - intros t Ht. destruct Rle_dec; [apply Gin|apply Hin]; lra.
Qed.

Lemma borders_weaken (A B : point -> Prop) p :
  (forall q, A q -> B q) -> borders A p -> borders B p.
Proof. intros Hsub (g & Hg & Hstart & Hin). exists g; auto. Qed.

Lemma borders_inhabited A p : borders A p -> exists q, A q.
Proof. intros (g & _ & _ & Hin). exists (g 1). apply Hin; lra. Qed.

(** * Maps that keep motions continuous carry paths along *)

Definition keeps_motions (h : point -> point) := forall g, motion g -> motion (fun t => h (g t)).

Lemma path_image h (A B : point -> Prop) p q :
  keeps_motions h -> (forall r, A r -> B (h r)) -> path A p q -> path B (h p) (h q).
Proof. intros Hh Hmaps (g & Hg & <- & <- & Hin). exists (fun t => h (g t)); auto 6. Qed.

Lemma borders_image h (A B : point -> Prop) p :
  keeps_motions h -> (forall r, A r -> B (h r)) -> borders A p -> borders B (h p).
Proof. intros Hh Hmaps (g & Hg & <- & Hin). exists (fun t => h (g t)); auto 6. Qed.

(** * Cones *)

(** The set V if [on] is true, and its complement if not, both without the origin. *)
Definition cone (V : R -> R -> R -> Prop) (on : bool) p :=
  nonzero p /\ if on then V (cx p) (cy p) (cz p) else ~ V (cx p) (cy p) (cz p).

Definition homogeneous (V : R -> R -> R -> Prop) :=
  forall k x y z, k <> 0 -> (V (k * x) (k * y) (k * z) <-> V x y z).

Section Homogeneous.
Context {V} (Hhom : homogeneous V).

Lemma homogeneous_at k x y z x' y' z' :
  k <> 0 -> x = k * x' -> y = k * y' -> z = k * z' -> (V x y z <-> V x' y' z').
Proof. intros Hk -> -> ->. now apply Hhom. Qed.

Lemma cone_dilate on k p : k <> 0 -> cone V on p -> cone V on (dilate k p).
Proof.
  intros Hk [Hp HV]. split; [now apply nonzero_dilate|].
  destruct on; simpl; now rewrite (Hhom k).
Qed.

Lemma cone_divide on k p : k <> 0 -> cone V on (dilate k p) -> cone V on p.
Proof.
  intros Hk Hp. replace p with (dilate (/ k) (dilate k p)) by coordinates.
  apply cone_dilate; auto using Rinv_neq_0_compat.
Qed.

Lemma cone_antipode on p : cone V on p -> cone V on (antipode p).
Proof. rewrite antipode_dilate. apply cone_dilate; lra. Qed.

Lemma path_dilate on k p q :
  k <> 0 -> path (cone V on) p q -> path (cone V on) (dilate k p) (dilate k q).
Proof.
  intro Hk. apply path_image; [|auto using cone_dilate].
  intros g (Hx & Hy & Hz). moves.
Qed.

Lemma path_antipode on p q : path (cone V on) p q -> path (cone V on) (antipode p) (antipode q).
Proof. rewrite !antipode_dilate. apply path_dilate; lra. Qed.

(** Two points of a ray are joined along it. *)
Lemma path_ray on k p : 0 < k -> cone V on p -> path (cone V on) p (dilate k p).
Proof.
  intros Hk Hp. exists (fun t => dilate (1 + t * (k - 1)) p).
  split; [moves|]. split; [coordinates|]. split; [coordinates|].
  intros t Ht. apply cone_dilate; [nra|exact Hp].
Qed.
End Homogeneous.
