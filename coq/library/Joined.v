(** Paths in a set of the plane: [joined] is an equivalence, and two ways to make a path. *)
Require Export Continuity.

(** A itself if b is true, and its complement if b is false. One proof then serves for both. *)
Definition part (A : R -> R -> Prop) (b : bool) x y := if b then A x y else ~ A x y.

Lemma cont_flip g : continuity g -> continuity (fun t => g (1 - t)).
Proof.
  intros Hg x. apply (cont_comp g _ _ Hg).
  apply (continuity_pt_minus (fun _ => 1) (fun t => t)); cont.
Qed.

(** Runs through g and then h, at twice the speed. As a sum, it is plainly continuous. *)
Definition concat_path (g h : R -> R) t := g (Rmin 1 (2 * t)) + h (Rmax 0 (2 * t - 1)) - h 0.

Lemma concat_continuous g h : continuity g -> continuity h -> continuity (concat_path g h).
Proof.
  intros Hg Hh x. unfold concat_path.
  cont; [apply (cont_comp g)|apply (cont_comp h)]; cont.
Qed.

Lemma concat_low g h t : t <= 1 / 2 -> concat_path g h t = g (2 * t).
Proof. intro Ht. unfold concat_path. rewrite Rmin_right, Rmax_left; lra. Qed.

Lemma concat_high g h t : g 1 = h 0 -> 1 / 2 <= t -> concat_path g h t = h (2 * t - 1).
Proof. intros Hmeet Ht. unfold concat_path. rewrite Rmin_left, Rmax_right; lra. Qed.

Lemma joined_end B x y x' y' : joined B x y x' y' -> B x y /\ B x' y'.
Proof. intros (g & h & _ & _ & <- & <- & <- & <- & Hin). split; apply Hin; lra. Qed.

Lemma joined_sym A x y x' y' : joined A x y x' y' -> joined A x' y' x y.
Proof.
  intros (g & h & Hg & Hh & <- & <- & <- & <- & Hin).
  exists (fun t => g (1 - t)), (fun t => h (1 - t)).
  rewrite Rminus_0_r, (Rminus_diag_eq 1 1) by reflexivity.
  repeat split; auto using cont_flip. intros t Ht. apply Hin. lra.
Qed.

Lemma joined_trans A x y x' y' x'' y'' :
  joined A x y x' y' -> joined A x' y' x'' y'' -> joined A x y x'' y''.
Proof.
  intros (g & h & Hg & Hh & <- & <- & <- & <- & Hin).
  intros (g' & h' & Hg' & Hh' & Hmeet_x & Hmeet_y & <- & <- & Hin').
  exists (concat_path g g'), (concat_path h h'). repeat split.
  1, 2: now apply concat_continuous.
  1, 2: rewrite concat_low by lra; f_equal; lra.
  1, 2: rewrite concat_high by lra; f_equal; lra.
  intros t Ht. destruct (Rle_dec t (1 / 2)).
  - rewrite !concat_low by lra. apply Hin. lra.
  - rewrite !concat_high by lra. apply Hin'. lra.
Qed.

(** Opposite corners of a box in A are joined, by its diagonal. *)
Lemma joined_box (A : R -> R -> Prop) x y x' y' :
  (forall s t, on_segment x x' s -> on_segment y y' t -> A s t) -> joined A x y x' y'.
Proof.
  intro Hbox. exists (fun t => x + t * (x' - x)), (fun t => y + t * (y' - y)).
  repeat split; try ring.
  1, 2: intro t; cont.
  intros t Ht. apply Hbox; now apply on_segment_affine.
Qed.

Lemma joined_vertical (A : R -> R -> Prop) x y y' :
  (forall t, on_segment y y' t -> A x t) -> joined A x y x y'.
Proof.
  intro Hin. apply joined_box. intros s t Hs Ht.
  replace s with x by (destruct Hs; lra). auto.
Qed.

(** The graph of a function that is continuous on a segment joins its ends. *)
Lemma joined_graph (A : R -> R -> Prop) g a b :
  (forall c, on_segment a b c -> A c (g c) /\
     forall e, 0 < e -> near c (fun t => on_segment a b t -> close e (g c) (g t))) ->
  joined A a (g a) b (g b).
Proof.
  intro Hgraph. set (x t := a + Rmax 0 (Rmin 1 t) * (b - a)).
  assert (Hx : forall t, on_segment a b (x t)).
  { intro t. apply on_segment_affine. case_minmax; lra. }
  assert (Hcont : continuity x) by (intro t; unfold x; cont).
  assert (Hstart : x 0 = a) by (unfold x; rewrite Rmin_right, Rmax_left; lra).
  assert (Hend : x 1 = b) by (unfold x; rewrite Rmin_right, Rmax_right; lra).
  exists x, (fun t => g (x t)). rewrite Hstart, Hend. repeat split; auto.
  - intro t. apply cont_near. intros e He.
    near_from (near_comp x t _ (Hcont t) (proj2 (Hgraph _ (Hx t)) e He)). auto.
  - intros t _. now apply Hgraph.
Qed.

(** The continuous image of a path is a path. *)
Lemma joined_image (A B : R -> R -> Prop) h1 h2 : continuous2 h1 -> continuous2 h2 ->
  (forall x y, A x y -> B (h1 x y) (h2 x y)) ->
  forall x y x' y', joined A x y x' y' -> joined B (h1 x y) (h2 x y) (h1 x' y') (h2 x' y').
Proof.
  intros Hh1 Hh2 Hinto x y x' y' (g & h & Hg & Hh & <- & <- & <- & <- & Hin).
  exists (fun t => h1 (g t) (h t)), (fun t => h2 (g t) (h t)).
  repeat split; auto; intro t; now apply cont2_along.
Qed.
