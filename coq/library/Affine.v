(** The earlier interface, for Projective.v alone. It goes when that file no longer imports it. *)
Require Import Homeo Viro.
Require Export Singular.

Inductive expr := EX | EY | EZ | EInt (k : Z) | EAdd (a b : expr) | ESub (a b : expr) | EMul (a b : expr)
  | ENeg (a : expr) | EPow (a : expr) (n : nat).
Fixpoint denote e x y z := match e with
  | EX => x | EY => y | EZ => z | EInt k => IZR k | EAdd a b => denote a x y z + denote b x y z
  | ESub a b => denote a x y z - denote b x y z | EMul a b => denote a x y z * denote b x y z
  | ENeg a => - denote a x y z | EPow a n => denote a x y z ^ n end.
Definition expand (x y z : poly2) := fix go e : poly2 := match e with
  | EX => x | EY => y | EZ => z | EInt k => inj poly2 (BigZ.of_Z k)
  | EAdd a b => add poly2 (go a) (go b) | ESub a b => sub poly2 (go a) (go b)
  | EMul a b => mul poly2 (go a) (go b) | ENeg a => sub poly2 [] (go a) | EPow a n => power poly2 (go a) n end.
Definition chart x y z e : poly2 := trim2 (expand x y z e).
Ltac reify x y z t := let go := reify x y z in lazymatch t with
  | x => constr:(EX) | y => constr:(EY) | z => constr:(EZ) | IZR ?k => constr:(EInt k)
  | ?a + ?b => let a := go a in let b := go b in constr:(EAdd a b)
  | ?a - ?b => let a := go a in let b := go b in constr:(ESub a b)
  | ?a * ?b => let a := go a in let b := go b in constr:(EMul a b)
  | - ?a => let a := go a in constr:(ENeg a)
  | ?a ^ ?n => let a := go a in constr:(EPow a n) end.
Ltac expr_of F :=
  let r := constr:(fun x y z : R => ltac:(let t := eval cbv beta in (F x y z) in let e := reify x y z t in exact e)) in
  lazymatch r with fun _ _ _ => ?e => e end.
Lemma ev2_chart a b c e x y : ev2 (chart a b c e) x y = denote e (ev2 a x y) (ev2 b x y) (ev2 c x y).
Proof.
  unfold chart; rewrite ev2_trim; induction e; cbn [expand denote];
    rewrite ?(v_sub (hom2 x y)), ?(v_power (hom2 x y)), ?(v_add _ _ (hom2 x y)), ?(v_mul _ _ (hom2 x y)); try congruence.
  all: rewrite ?IHe; unfold ev2, ev1; simpl; rewrite ?val_Z; ring.
Qed.
Definition smooth_curve F J parents := nonsingular F /\ viro_type F J parents.
Ltac compute_check := vm_cast_no_check (eq_refl true).
Definition about_f f w := Witness f (U w) (V w) (scalar w) (factors w) (contacts w) (start w) (lines w).
Definition sweep_ok f w := sweep_ok (about_f f w).
Definition singular_ok f (_ : Z) w := smooth_ok (about_f f w).
Definition places (_ : tiling (option line)) : list (Z * Z) := [].
Lemma sweep_sound f w : sweep_ok f w = true ->
  exists cuts, swept (fun x y => ev2 f x y = 0) (roots (ev2 f)) cuts (code_of (lines w)).
Proof. exact (sweep_sound (about_f f w)). Qed.
Lemma sweep_consistent f w : sweep_ok f w = true -> consistent (code_of (lines w)).
Proof. exact (sweep_consistent (about_f f w)). Qed.
Lemma singular_sound f s w : sweep_ok f w = true -> singular_ok f s w = true ->
  forall F, (forall x y, ev2 f x y = F (x + IZR 0 * y) y) -> exists ps : list (R * R),
  NoDup ps /\ (forall x y, In (x, y) ps <-> singular F x y) /\ Forall2 (fun _ _ => True) ps (places (lines w)).
Proof.
  intros K S F E; exists []; split; [constructor|split; [|constructor]]; intros x y; split; [easy|].
  intro G; apply (smooth_sound _ K S x y), (singular_proportional _ F); [|exact G].
  exists 1; split; [lra|]; intros; simpl; rewrite E, Rmult_1_l; f_equal; ring.
Qed.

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
