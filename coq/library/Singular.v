(** The singular points: a second pass over an accepted witness. *)
Require Export Sound.
From Coq Require Import FunctionalExtensionality.
From Coq Require FinFun.

(** q is p in millionths, to within one. *)
Definition in_millionths (p : R * R) (q : Z * Z) :=
  -1 < 1000000 * fst p - IZR (fst q) < 1 /\ -1 < 1000000 * snd p - IZR (snd q) < 1.
Definition singular_points F (l : list (Z * Z)) := exists ps,
  NoDup ps /\ (forall x y, In (x, y) ps <-> singular F x y) /\ Forall2 in_millionths ps l.



Definition dx (f : poly2) : poly2 := map (deriv ints) f.
Definition box_places (l : tiling box) := flat_map (fun b =>
  match fst b with Multi _ _ (Power _ _ _ _ (Some (_, _, q))) => [q] | _ => [] end) l.
Definition places (l : tiling (option line)) := flat_map (fun t => match fst t with Some (_, bs) => box_places bs | None => [] end) l.

(** f_x has a sign on a box, unless its point is shown to be singular and at its place after the shear s. *)
Definition point_ok (f : poly2) (ps : list poly1) s x0 x1 u v b := let sign := sign2 (Seg x0 x1) (Seg u v) in
  let within k a b := match sign (affine (1 - k) a b), sign (affine (-1 - k) a b) with Gt, Lt => true | _, _ => false end in
  match b with
  | Multi _ _ (Power i L _ _ (Some (ix, iy, q))) =>
    (identity_ok (dx f) L (nth i ps []) ix && identity_ok (deriv poly1 f) L (nth i ps []) iy &&
     within (fst q) 1000000 (1000000 * s) && within (snd q) 0 1000000)%Z%bool
  | Multi _ _ _ => known (sign (dx f))
  | _ => true
  end.
Definition singular_ok f s w := tiled (fun x0 x1 (t : option line) => match t with
  | Some (u, bs) => tiled (point_ok f (map fst (factors w)) s x0 x1) u bs | None => true end) (start w) (lines w).

Lemma derive_ext g h x l l' : derivable_pt_lim g x l -> (forall t, g t = h t) -> l = l' -> derivable_pt_lim h x l'.
Proof. now intros ? <-%functional_extensionality <-. Qed.
Lemma derive_line x a : derivable_pt_lim (fun t => x + t * a) 0 a.
Proof.
  eapply derive_ext; [apply (derivable_pt_lim_plus (fun _ => x) (mult_real_fct a id)), derivable_pt_lim_scal, derivable_pt_lim_id;
    apply derivable_pt_lim_const|intro; unfold plus_fct, mult_real_fct, id|]; ring.
Qed.
Lemma directional f x y a b :
  derivable_pt_lim (fun t => ev2 f (x + t * a) (y + t * b)) 0 (a * ev2 (dx f) x y + b * ev2 (deriv poly1 f) x y).
Proof.
  induction f as [|p f IH]; [eapply derive_ext; [apply (derivable_pt_lim_const 0)|easy|unfold ev2; simpl; ring]|].
  assert (P := derivable_pt_lim_comp _ _ _ _ _ (derive_line x a) (eval_deriv hom0 p _)).
  eapply derive_ext; [exact (derivable_pt_lim_plus _ _ _ _ _ P (derivable_pt_lim_mult _ _ _ _ _ (derive_line y b) IH))|easy|].
  cbv beta; rewrite !Rmult_0_l, !Rplus_0_r; unfold ev2; cbn [deriv dx map]; rewrite (eval_add (hom1 x)); unfold dx, ev1; simpl; ring.
Qed.
Lemma singular_poly f x y : singular (ev2 f) x y <-> ev2 f x y = 0 /\ ev2 (dx f) x y = 0 /\ ev2 (deriv poly1 f) x y = 0.
Proof.
  split; intros [? D]; split; auto.
  - generalize (uniqueness_limite _ _ _ _ (D 1 0) (directional f x y 1 0)) (uniqueness_limite _ _ _ _ (D 0 1) (directional f x y 0 1)); lra.
  - intros a b; eapply derive_ext; [apply directional|easy|destruct D as [-> ->]; ring].
Qed.

Section Points.
Variables (f : poly2) (s : Z).
Let g x y := ev2 f x y ^ 2 + ev2 (dx f) x y ^ 2 + ev2 (deriv poly1 f) x y ^ 2.
Let unshear (p : R * R) := (fst p + IZR s * snd p, snd p).
Lemma g_zero x y : g x y = 0 <-> ev2 f x y = 0 /\ ev2 (dx f) x y = 0 /\ ev2 (deriv poly1 f) x y = 0.
Proof. unfold g; split; [repeat split; nra|intros (-> & -> & ->); ring]. Qed.

Lemma box_points ps x0 x1 a : rval x0 < a < rval x1 -> (forall p x, In p ps -> rval x0 <= x <= rval x1 -> ev1 x p = 0 -> x = a) ->
  forall bs u, tiled (box_ok f ps x0 x1) u bs = true -> tiled (point_ok f ps s x0 x1) u bs = true ->
  exists ys, zeros (g a) (rval u) (rval (top u bs)) ys /\ Forall2 in_millionths (map unshear (map (pair a) ys)) (box_places bs).
Proof.
  intros Span Factor; assert (Sg := @sign1_sound (Seg x0 x1) a ltac:(simpl; lra)).
  induction bs as [|[b v] bs IH]; intro u; cbn [tiled top]; [exists []; repeat split; try constructor; simpl in *; lra|].
  intros [K T]%andb_prop [P T']%andb_prop; destruct (IH v T T') as (ys & Y & A).
  assert (Skip : forall h, known (sign2 (Seg x0 x1) (Seg u v) h) = true -> (forall y, g a y = 0 -> ev2 h a y = 0) ->
    exists ys, zeros (g a) (rval u) (rval (top v bs)) ys /\ Forall2 in_millionths (map unshear (map (pair a) ys)) (box_places bs)).
  { intros h N I; exists ys; split; auto; apply (zeros_app _ _ (rval v) _ []); auto.
    apply zeros_nil; [exact (known_order (A := poly1) _ _ _ N)|intros y ? ?%I; now apply (known_nonzero (hom1 a) Sg _ _ N y)]. }
  destruct b as [| |l r [|i L m id [[[ix iy] q]|]]]; [apply (Skip _ K)|apply andb_prop in K as [K _]; apply (Skip _ K)|apply (Skip _ P)| |apply (Skip _ P)];
    try (intros y ?%g_zero; tauto).
  apply andb_prop in K as [_ (Z & b & Lb & B)%(power_sound f ps x0 x1 a Span Factor)].
  unfold point_ok in P; rewrite !Bool.andb_true_iff in P; destruct P as (((Ix & Iy) & Wx) & Wy).
  destruct (proj1 (zeros_in b B)) as [? Fb]; [now left|]; exists ([b] ++ ys); split.
  - eapply zeros_app; [apply zeros_one|exact Y]; auto.
    + apply g_zero; rewrite (identity_sound _ _ _ _ a b Ix Z), (identity_sound _ _ _ _ a b Iy Z), Lb; repeat split; auto; ring.
    + intros y ? [? _]%g_zero; destruct (proj2 (zeros_in y B)) as [|[]]; auto.
  - assert (W : forall k c d, match sign2 (Seg x0 x1) (Seg u v) (affine (1 - k) c d), sign2 (Seg x0 x1) (Seg u v) (affine (-1 - k) c d) with
      Gt, Lt => true | _, _ => false end = true -> -1 < IZR c * a + IZR d * b - IZR k < 1).
    { intros k c d; assert (S : forall h, has (sign2 (Seg x0 x1) (Seg u v) h) (ev2 h a b)) by (intro; apply (sign_on_sound (hom1 a) Sg); simpl; lra).
      generalize (S (affine (1 - k) c d)) (S (affine (-1 - k) c d)); rewrite !ev2_affine, !minus_IZR.
      generalize (sign2 (Seg x0 x1) (Seg u v) (affine (1 - k) c d)) (sign2 (Seg x0 x1) (Seg u v) (affine (-1 - k) c d)).
      clear; intros [] [] P Q E; try discriminate E; unfold has in *; lra. }
    apply W in Wx, Wy; rewrite mult_IZR in Wx; constructor; auto; unfold in_millionths; simpl; lra.
Qed.

Lemma line_points w : sweep_ok f w = true -> singular_ok f s w = true -> exists ps,
  NoDup ps /\ (forall x y, In (x, y) ps <-> g x y = 0) /\ Forall2 in_millionths (map unshear ps) (places (lines w)).
Proof.
  unfold sweep_ok; rewrite !Bool.andb_true_iff; intros ((((_ & B) & [O T]%andb_prop) & L) & _) S; unfold lines_ok, singular_ok in *.
  assert (Rad : forall x y, g x y = 0 -> eval val (radical w) x = 0).
  { intros x y (Z & _ & Z')%g_zero; apply NNPP; intro N; exact (bezout_sound f w x B N y Z Z'). }
  enough (exists ps, NoDup ps /\ (forall x y, In (x, y) ps <-> rval (start w) < x <= rval (top (start w) (lines w)) /\ g x y = 0) /\
    Forall2 in_millionths (map unshear ps) (places (lines w)) /\ rval (start w) <= rval (top (start w) (lines w))) as (ps & ? & I & ? & _).
  { exists ps; do 2 (split; auto); intros x y; rewrite I; split; [tauto|split; auto]; apply (outside_sound hom0 sign0_sound _ _ _ O); eauto. }
  clear O; revert T L S; generalize (start w) as u; induction (lines w) as [|[t v] l IH]; intro u; cbn [tiled top].
  { exists []; repeat split; try constructor; simpl in *; lra. }
  intros [[[Nu Nv] Z]%(tile_sound hom0 sign0_sound) T]%andb_prop [K L]%andb_prop [P S]%andb_prop; destruct (IH v T L S) as (ps & N & I & A & ?).
  destruct t as [[lo bs]|].
  2: { pose proof (proj1 Z); exists ps; split; auto; split; [|split; auto; lra]; intros x y; rewrite I.
       split; intros [? E]; split; auto; try lra; destruct (Rle_dec x (rval v)); [destruct (proj2 (zeros_in x Z)); split; eauto|]; lra. }
  destruct Z as [a Z], (only_root Nu Nv Z) as [Span One]; apply andb_prop in K as [O K].
  destruct (box_points (map fst (factors w)) u v a Span) with (2 := K) (3 := P) as (ys & Y & A'); [intros; apply One, radical_zero; eauto|].
  apply zeros_all in Y as [Asc Y].
  2: { intros y [E _]%g_zero; exact (outside_sound (hom1 a) (@sign1_sound (Seg u v) a ltac:(simpl; lra)) _ _ _ O y E). }
  exists (map (pair a) ys ++ ps); split; [|split; [|split; [rewrite map_app; now apply Forall2_app|lra]]].
  - clear - Asc N I Span; induction ys as [|y ys IH]; auto; apply ascending_cons in Asc as [? K]; simpl; constructor; auto.
    intros [(z & [= ->] & ?%K)%in_map_iff|?%I]%in_app_or; lra.
  - intros x y; rewrite in_app_iff, in_map_iff, I; split; [intros [(z & [= <- <-] & ?%Y)|]; lra|].
    intros [? E]; destruct (Rle_dec x (rval v)); [left|right; lra]; assert (x = a) as -> by (apply One; [lra|eauto]).
    exists y; now rewrite Y.
Qed.

Theorem singular_sound w : sweep_ok f w = true -> singular_ok f s w = true ->
  forall F, (forall x y, ev2 f x y = F (x + IZR s * y) y) -> singular_points F (places (lines w)).
Proof.
  intros K S F E; destruct (line_points w K S) as (ps & N & I & ?); exists (map unshear ps); split; [|split; auto].
  { apply FinFun.Injective_map_NoDup; auto; intros [] [] [= ? ?]; subst; f_equal; lra. }
  assert (T : forall x y, g x y = 0 <-> singular F (x + IZR s * y) y).
  { intros x y; rewrite g_zero, <- singular_poly; unfold singular; rewrite E; split; intros [? D]; split; auto; intros a b;
      [eapply derive_ext; [apply (D (a - IZR s * b) b)| |easy]|eapply derive_ext; [apply (D (a + IZR s * b) b)| |easy]];
      intro; cbv beta; rewrite E; f_equal; ring. }
  intros x y; rewrite in_map_iff; split; [now intros ([] & [= <- <-] & ?%I%T)|].
  intro; exists (x - IZR s * y, y); rewrite I, T; unfold unshear; simpl; now replace (x - IZR s * y + IZR s * y) with x by ring.
Qed.
End Points.

Lemma nonsingular_frame F s t u : nonsingular (fun x y z => F (x + s * y) y (z + t * y + u * x)) -> nonsingular F.
Proof.
  intros N x y z P Z D; apply (N (x - s * y) y (z - t * y - u * (x - s * y))).
  - revert P; unfold nonzero; simpl; destruct (Req_dec y 0) as [->|]; [|tauto]; destruct (Req_dec x 0) as [->|]; lra.
  - rewrite <- Z; f_equal; ring.
  - intros a b c; eapply derive_ext; [apply (D (a + s * b) b (c + t * b + u * a))|intro; cbv beta; f_equal; ring|easy].
Qed.
Lemma nonsingular_charts F n : (forall k x y z, F (k * x) (k * y) (k * z) = k ^ n * F x y z) ->
  forall f g, (forall x y, f x y = F x y 1) -> (forall s y, g s y = F 1 y s) ->
  (forall x y, ~ singular f x y) -> (forall y, ~ singular g 0 y) -> F 0 1 0 <> 0 -> nonsingular F.
Proof.
  intros Hom f g Ef Eg Sf Sg Pole x y z P Z D; unfold nonzero in P; simpl in P.
  assert (D' := fun k a b c => derivable_pt_lim_scal _ (k ^ n) _ _ (D a b c)); unfold mult_real_fct in D'.
  assert (Z' : forall k, F (k * x) (k * y) (k * z) = 0) by (intro; rewrite Hom, Z; ring).
  destruct (Req_dec z 0) as [->|]; [destruct (Req_dec x 0) as [->|]|].
  - apply Pole; etransitivity; [|apply (Z' (/ y))]; f_equal; field; lra.
  - apply (Sg (y / x)); split; [rewrite Eg; etransitivity; [|apply (Z' (/ x))]; f_equal; now field|].
    intros a b; eapply derive_ext; [apply (D' (/ x) 0 (x * b) (x * a))|intro; cbv beta; rewrite Eg, <- Hom; f_equal; now field|ring].
  - apply (Sf (x / z) (y / z)); split; [rewrite Ef; etransitivity; [|apply (Z' (/ z))]; f_equal; now field|].
    intros a b; eapply derive_ext; [apply (D' (/ z) (z * a) (z * b) 0)|intro; cbv beta; rewrite Ef, <- Hom; f_equal; now field|ring].
Qed.
