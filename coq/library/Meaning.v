(** The notions of Statement.v tell sets apart. The theorems here are stated in its words alone,
    and no curve's theorem depends on them. *)
From Coq Require ClassicalEpsilon.
Require Export Statement.
Require Import Counting.

(** * A count of components is unique *)

Lemma injection_le (f : nat -> nat) n m : (forall i, i < n -> f i < m)%nat ->
  (forall i j, i < n -> j < n -> f i = f j -> i = j)%nat -> (n <= m)%nat.
Proof.
  intros Hinto Hinjective.
  assert (Hlength : length (map f (seq 0 n)) = n) by now rewrite map_length, seq_length.
  rewrite <- Hlength, <- (seq_length m 0). apply NoDup_incl_length.
  - apply (NoDup_nth _ O). rewrite Hlength. intros i j Hi Hj.
    rewrite !(nth_map_in f _ _ O), !seq_nth by now rewrite ?seq_length. auto.
  - intros k (i & <- & [_ Hi%Hinto]%in_seq)%in_map_iff. apply in_seq. lia.
Qed.

(** Each of the n points is joined to one of the m, and no two to the same. *)
Lemma components_le A n m : components A n -> components A m -> (n <= m)%nat.
Proof.
  intros (px & py & Hdistinct & _) (qx & qy & _ & Hcover).
  destruct (ClassicalEpsilon.choice
    (fun i j => (i < n)%nat -> (j < m)%nat /\ joined A (px i) (py i) (qx j) (qy j))) as [f Hf].
  { intro i. destruct (lt_dec i n) as [Hi|Hout]; [|now exists O].
    destruct (Hcover (px i) (py i)) as [j Hj]; [|now exists j].
    apply (joined_end _ _ _ _ _ (proj2 (Hdistinct i i Hi Hi) eq_refl)). }
  apply (injection_le f); [intros i Hi; now apply Hf|].
  intros i j Hi Hj Hsame. apply (Hdistinct i j Hi Hj).
  apply joined_trans with (qx (f i)) (qy (f i)); [now apply Hf|].
  rewrite Hsame. now apply joined_sym, Hf.
Qed.

Theorem components_unique A n m : components A n -> components A m -> n = m.
Proof. intros Hn Hm. apply Nat.le_antisymm; now apply (components_le A). Qed.

(** * The number of marks is that of the points of S *)

Lemma drawn_points A w S marks : drawn A w S marks ->
  exists points, NoDup points /\ (forall x y, In (x, y) points <-> S x y) /\
    length points = length marks.
Proof.
  intros (h1 & h2 & points & _ & _ & Hdistinct & Hpoints & Hmarked).
  exists points. split; [exact Hdistinct|]. split; [exact Hpoints|].
  clear - Hmarked. induction Hmarked; simpl; auto.
Qed.

Theorem marks_unique A w A' w' S marks marks' :
  drawn A w S marks -> drawn A' w' S marks' -> length marks = length marks'.
Proof.
  intros (ps & Hps & Hin_ps & <-)%drawn_points (qs & Hqs & Hin_qs & <-)%drawn_points.
  apply Nat.le_antisymm; apply NoDup_incl_length; auto; intros [x y]; now rewrite Hin_ps, Hin_qs.
Qed.

(** * One circle is not two *)

Definition circle : code := [[(0, 2)]; [(2, 0)]]%nat.
Definition circles_side_by_side : code := [[(0, 2)]; [(2, 0)]; [(0, 2)]; [(2, 0)]]%nat.
Definition circles_nested : code :=
  [[(0, 2)]; [(1, 1); (0, 2); (1, 1)]; [(1, 1); (2, 0); (1, 1)]; [(2, 0)]]%nat.

Theorem circle_components : components (picture circle) 1.
Proof.
  apply (picture_components circle true); [|now vm_compute].
  split; [easy|]. intros [|i] Hi; [reflexivity|simpl in Hi; lia].
Qed.

Theorem two_circles_components w :
  w = circles_side_by_side \/ w = circles_nested -> components (picture w) 2.
Proof.
  intro Hw. apply (picture_components w true).
  - destruct Hw as [-> | ->]; (split; [easy|]).
    all: intros [|[|[|i]]] Hi; [reflexivity..|simpl in Hi; lia].
  - destruct Hw as [-> | ->]; now vm_compute.
Qed.

(** No homeomorphism of the plane takes the picture of one circle onto that of two. *)
Theorem circle_not_two_circles w h1 h2 : w = circles_side_by_side \/ w = circles_nested ->
  homeomorphism h1 h2 -> ~ forall x y, picture circle x y <-> picture w (h1 x y) (h2 x y).
Proof.
  intros Htwo%two_circles_components Hh Honto.
  apply (components_preimage _ _ _ (homeomorphism_same_shape _ _ _ _ Hh Honto)) in Htwo.
  discriminate (components_unique _ _ _ circle_components Htwo).
Qed.

(** A set has as many components as a picture that it is drawn as. *)
Theorem drawn_components A w S marks n :
  drawn A w S marks -> components (picture w) n -> components A n.
Proof.
  intros (h1 & h2 & points & Hh & Honto & _).
  exact (components_preimage _ _ n (homeomorphism_same_shape _ _ _ _ Hh Honto)).
Qed.

(** So no set is drawn both as one circle and as two. *)
Theorem not_drawn_as_both A w S S' marks marks' : w = circles_side_by_side \/ w = circles_nested ->
  drawn A circle S marks -> ~ drawn A w S' marks'.
Proof.
  intros Htwo%two_circles_components Hcircle Hw.
  apply (drawn_components _ _ _ _ _ Hw) in Htwo.
  pose proof (drawn_components _ _ _ _ _ Hcircle circle_components) as Hone.
  discriminate (components_unique _ _ _ Hone Htwo).
Qed.
