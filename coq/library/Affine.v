(** The two soundness theorems, and the tactics of the generated files. *)
Require Import Singular Homeo Viro.
Require Export Check.

(** The curve F = 0 looks like the picture of w. It has k components, and its complement has r. *)
Definition plane_curve (F : R -> R -> R) (w : code) (k r : nat) (l : list (Z * Z)) :=
  same_shape (fun x y => F x y = 0) (picture w) /\
  components (fun x y => F x y = 0) k /\ components (fun x y => F x y <> 0) r /\ singular_points F l.

Definition smooth_curve F J parents := nonsingular F /\ viro_type F J parents.


Lemma sweep_consistent f w : sweep_ok f w = true -> consistent (code_of (lines w)).
Proof.
  intros [_ [N F]%andb_prop]%andb_prop; split; [now destruct code_of|]; rewrite forallb_forall in F.
  intros i ?; apply Nat.eqb_eq, F, in_seq; lia.
Qed.

(** * In the plane *)
Lemma shear_shape (A B : R -> R -> Prop) s : (forall x y, B x y <-> A (x + s * y) y) -> same_shape A B.
Proof.
  assert (C : forall s, continuous2 (fun x y => x + s * y)).
  { intro; apply (cont2_comp _ _ _ cont2_plus); [apply cont2_fst; exact cont_id|].
    apply (cont2_comp _ _ _ cont2_mult); [apply cont2_fst; intro; cont|apply cont2_snd]. }
  intro E; exists (fun x y => x + - s * y), (fun _ y => y), (fun x y => x + s * y), (fun _ y => y).
  do 4 (split; [auto using cont2_snd|]); intros x y; rewrite E; replace (x + - s * y + s * y) with x by ring.
  repeat split; auto; ring.
Qed.

Definition affine_ok e s w k r := let c := code_of (lines w) in
  (sweep_ok (sheared s e) w && count_ok c true k && count_ok c false r && singular_ok (sheared s e) s w)%bool.

Theorem affine_sound e s w k r : affine_ok e s w k r = true ->
  plane_curve (fun x y => denote e x y 0) (code_of (lines w)) k r (places (lines w)).
Proof.
  intros [[[K Curve]%andb_prop Rest]%andb_prop Sing]%andb_prop; assert (C := sweep_consistent _ _ K); assert (P := picture_swept _ C).
  assert (E : forall x y, ev2 (sheared s e) x y = denote e (x + IZR s * y) y 0).
  { intros; unfold sheared; rewrite ev2_chart, !ev2_affine; f_equal; ring. }
  assert (S : same_shape (fun x y => denote e x y 0 = 0) (picture (code_of (lines w)))).
  { destruct (sweep_sound _ _ K) as [cuts S]; eapply same_shape_trans; [|apply (swept_same_shape _ _ _ _ _ _ _ S P), C].
    apply (shear_shape _ _ (IZR s)); intros; now rewrite E. }
  split; auto; split; [now apply (components_shape _ _ true _ S), (count_sound P C)|].
  split; [now apply (components_shape _ _ false _ S), (count_sound P C)|now apply (singular_sound _ _ _ K Sing)].
Qed.

Ltac compute_check := vm_cast_no_check (eq_refl true).
Ltac by_affine s w := lazymatch goal with |- plane_curve ?F _ ?k ?r _ =>
  let e := expr_of (fun x y _ : R => F x y) in refine (affine_sound e s w k r _); compute_check end.
