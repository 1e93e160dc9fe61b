(** Homeomorphisms of the plane compose, and keep the numbers of components and regions. *)
Require Export Joined.

Lemma homeomorphism_compose h1 h2 g1 g2 : homeomorphism h1 h2 -> homeomorphism g1 g2 ->
  homeomorphism (fun x y => g1 (h1 x y) (h2 x y)) (fun x y => g2 (h1 x y) (h2 x y)).
Proof.
  intros (k1 & k2 & Hh1 & Hh2 & Hk1 & Hk2 & Hk) (l1 & l2 & Hg1 & Hg2 & Hl1 & Hl2 & Hl).
  exists (fun x y => k1 (l1 x y) (l2 x y)), (fun x y => k2 (l1 x y) (l2 x y)).
  do 4 (split; [now apply cont2_comp|]). intros x y. split.
  - destruct (Hl (h1 x y) (h2 x y)) as [[-> ->] _]. apply Hk.
  - destruct (Hk (l1 x y) (l2 x y)) as [_ [-> ->]]. apply Hl.
Qed.

(** A homeomorphism of the plane takes A onto B. *)
Definition same_shape (A B : R -> R -> Prop) :=
  exists h1 h2, homeomorphism h1 h2 /\ forall x y, A x y <-> B (h1 x y) (h2 x y).

Lemma homeomorphism_same_shape (A B : R -> R -> Prop) h1 h2 : homeomorphism h1 h2 ->
  (forall x y, A x y <-> B (h1 x y) (h2 x y)) -> same_shape A B.
Proof. intros Hh Honto. now exists h1, h2. Qed.

(** The homeomorphism and its inverse carry paths across, so the preimages of one point from each
    component of B are one point from each component of A. *)
Lemma components_preimage A B n : same_shape A B -> components B n -> components A n.
Proof.
  intros (h1 & h2 & (k1 & k2 & Hh1 & Hh2 & Hk1 & Hk2 & Hinverse) & Honto).
  intros (px & py & Hdistinct & Hcover).
  assert (Hjoined : forall x y x' y',
    joined A x y (k1 x' y') (k2 x' y') <-> joined B (h1 x y) (h2 x y) x' y').
  { intros x y x' y'. split; intro Hpath.
    - apply (joined_image A B h1 h2 Hh1 Hh2) in Hpath; [|apply Honto].
      destruct (Hinverse x' y') as [_ [Hx Hy]]. now rewrite Hx, Hy in Hpath.
    - apply (joined_image B A k1 k2 Hk1 Hk2) in Hpath.
      + destruct (Hinverse x y) as [[Hx Hy] _]. now rewrite Hx, Hy in Hpath.
      + intros a b. rewrite Honto. now destruct (Hinverse a b) as [_ [-> ->]]. }
  exists (fun i => k1 (px i) (py i)), (fun i => k2 (px i) (py i)). split.
  - intros i j Hi Hj. rewrite Hjoined. destruct (Hinverse (px i) (py i)) as [_ [-> ->]]. auto.
  - intros x y (i & Hi & Hpath%Hjoined)%Honto%Hcover. eauto.
Qed.

(** Sets of the same shape have as many components, and so have their complements. *)
Theorem components_shape A B k n :
  same_shape A B -> components (part B k) n -> components (part A k) n.
Proof.
  intros (h1 & h2 & Hh & Honto). apply components_preimage.
  exists h1, h2. split; [exact Hh|]. intros x y. destruct k; simpl; now rewrite Honto.
Qed.
