Require Import Singular Homeo Viro.
Require Export Affine.

(** * In the projective plane *)
Fixpoint degree e : option nat := match e with
  | EX | EY | EZ => Some 1%nat | EInt _ => Some O | ENeg a => degree a
  | EAdd a b | ESub a b => match degree a, degree b with Some m, Some n => if Nat.eqb m n then Some n else None | _, _ => None end
  | EMul a b => match degree a, degree b with Some m, Some n => Some (m + n)%nat | _, _ => None end
  | EPow a n => option_map (fun m => m * n)%nat (degree a) end.
Lemma degree_sound k x y z e : forall n, degree e = Some n -> denote e (k * x) (k * y) (k * z) = k ^ n * denote e x y z.
Proof.
  induction e; simpl; intro d; try destruct (degree e1) as [a|], (degree e2) as [b|]; try destruct (Nat.eqb_spec a b); try destruct (degree e);
    simpl; intro E; inversion E; subst; rewrite ?(IHe1 _ eq_refl), ?(IHe2 _ eq_refl), ?(IHe _ eq_refl), ?pow_add, ?pow_mult, ?Rpow_mult_distr; ring.
Qed.

Definition origin : rat := (0, 1)%bigZ.
Definition infinity_ok g (l : rat * tiling bool) := let (u, ts) := l in
  (lead_ok g && outside_ok poly1 (sign1 (At origin)) g u (top u ts) && tiled (tile_ok poly1 (sign1 (At origin)) g (deriv poly1 g)) u ts)%bool.
Lemma at_origin : inside (At origin) 0.
Proof. unfold inside, rval; simpl; units; lra. Qed.

Lemma infinity_sound g l (B : R -> R -> Prop) : infinity_ok g l = true -> (forall s y, ev2 g s y = 0 <-> B s y) ->
  regular (ev2 g) (ev2 (deriv poly1 g)) 0 /\ germ B (roots (ev2 g)) 0 (fun _ => seq 0 (length (roots (ev2 g) 0))).
Proof.
  destruct l as [u ts]; intros [[Ld O]%andb_prop T]%andb_prop E; set (g' := deriv poly1 g) in *.
  assert (Sg := sign1_sound at_origin).
  assert (R0 : regular (ev2 g) (ev2 g') 0).
  { intros y Z; generalize (outside_sound (hom1 0) Sg _ _ _ O y Z); clear O; revert u T.
    induction ts as [|[c v] ts IH]; intro u; cbn [top tiled]; [lra|]; intros [K T]%andb_prop ?.
    destruct (Rle_dec y (rval v)); [|apply (IH v T); lra].
    destruct c; [apply andb_prop in K as [K _]; apply (known_nonzero (hom1 0) Sg _ _ K)|destruct (known_nonzero (hom1 0) Sg _ _ K y)]; auto; simpl; lra. }
  assert (R : near 0 (regular (ev2 g) (ev2 g'))).
  { destruct (roots_bounded g 0 Ld) as (b & _ & Bd).
    enough (N : near 0 (fun x => forall y, - b <= y <= b -> ev2 g x y = 0 -> ev2 g' x y <> 0)).
    { use (near_and Bd N); intros x [K Q] y Z; apply Q; auto; apply K in Z; lra. }
    apply (tube (fun x y => ev2 g x y = 0 -> ev2 g' x y <> 0)); intros y _; destruct (Req_dec (ev2 g 0 y) 0) as [N%R0|N]; destruct (cont2_nonzero (ev2_continuous _) N) as (d & ? & K);
      exists d; split; auto; intros x' y' X Y ? ?; specialize (K x' y' X Y); nra. }
  assert (S : forall x, regular (ev2 g) (ev2 g') x -> lists (B x) (roots (ev2 g) x) /\ tends (roots (ev2 g)) x (fun _ => True) (roots (ev2 g) x)).
  { intros x G; destruct (roots_bounded g x Ld) as (b & ? & ?).
    destruct (strip _ _ (ev2_continuous _) (ev2_continuous _) (fun x => eval_deriv (hom1 x) g) x b) as [L ?]; auto.
    split; auto; apply (lists_ext _ _ _ L), E. }
  split; auto; split; auto; [use R; intros t []%S; auto| |intros _ k ?%in_seq; lia].
  intros e He; rewrite pick_seq; use (proj2 (S 0 R0) e He); auto.
Qed.

(** In the frame (x + s y, y, z + t y + u x): the charts z = 1, x = 1 and y = 1. *)
Definition projective_ok e (frame : Z * Z * Z) w infinity (names : list (list nat)) J parents := let '(s, t, u) := frame in
  let f := chart (affine 0 1 s) (affine 0 0 1) (affine 1 u t) e in
  (match degree e with Some _ => true | None => false end &&
   sweep_ok f w && singular_ok f 0 w && Nat.eqb (length (places (lines w))) 0 &&
   infinity_ok (chart (affine 1 0 s) (affine 0 0 1) (affine u 1 t) e) infinity &&
   known (sign2 (At origin) (At origin) (chart (affine s 1 0) (affine 1 0 0) (affine t u 1) e)) &&
   viro_ok (code_of (lines w)) (fun c => nth (snd c) (nth (fst c) names []) O) J parents)%bool.

Theorem projective_sound e frame w infinity names J parents :
  projective_ok e frame w infinity names J parents = true -> smooth_curve (denote e) J parents.
Proof.
  destruct frame as [[s t] u]; unfold projective_ok; rewrite !Bool.andb_true_iff.
  set (f := chart (affine 0 1 s) _ _ e); set (g := chart (affine 1 0 s) _ _ e); set (h := chart (affine s 1 0) _ _ e).
  intros ((((((D & K) & Sing) & None%Nat.eqb_eq%length_zero_iff_nil) & I) & P) & Ok).
  set (F x y z := denote e (x + IZR s * y) y (z + IZR t * y + IZR u * x)).
  assert (forall x y, ev2 f x y = F x y 1 /\ ev2 g x y = F 1 y x /\ ev2 h x y = F x 1 y) as E.
  { intros; unfold f, g, h, F; rewrite !ev2_chart, !ev2_affine; repeat split; f_equal; ring. }
  destruct (degree e) as [n|] eqn:N; [|easy].
  assert (Hom : forall k x y z, F (k * x) (k * y) (k * z) = k ^ n * F x y z).
  { intros; unfold F; rewrite <- (degree_sound _ _ _ _ _ _ N); f_equal; ring. }
  destruct (infinity_sound g _ (fun s y => F 1 y s = 0) I) as [Reg Germ]; [intros x y; now rewrite (proj1 (proj2 (E x y)))|].
  assert (Pole := known_nonzero (hom1 0) (sign1_sound at_origin) _ _ P 0 at_origin); split.
  - apply (nonsingular_frame _ (IZR s) (IZR t) (IZR u)), (nonsingular_charts F n Hom (ev2 f) (ev2 g)); try (intros; apply E).
    + destruct (singular_sound _ _ _ K Sing (ev2 f)) as (ps & _ & S & A); [intros; f_equal; ring|].
      rewrite None in A; inversion A; subst; now intros x y ?%S.
    + intros y (Z & _ & Z')%singular_poly; exact (Reg y Z Z').
    + now rewrite <- (proj2 (proj2 (E 0 0))).
  - apply (viro_frame _ (IZR s) (IZR t) (IZR u)); destruct (sweep_sound _ _ K) as [cuts [Fib ? ? ? ?]].
    eapply (viro_sound F _ cuts); [split|exact Ok]; [| |eapply sweep_consistent, K|exact Germ|].
    + intros k x y z Nk%(pow_nonzero _ n); rewrite Hom; split; [intros []%Rmult_integral; easy|intros ->; ring].
    + split; try eassumption; intro x; apply (lists_ext _ _ _ (Fib x)); intro y; now rewrite (proj1 (E x y)).
    + destruct (cont2_nonzero (ev2_continuous h) Pole) as (d & ? & Q); exists d; split; auto.
      intros x z X Z V; specialize (Q x z X Z); rewrite (proj2 (proj2 (E x z))), V in Q; lra.
Qed.

Ltac by_projective frame w infinity names := lazymatch goal with |- smooth_curve ?F ?J ?parents =>
  let e := expr_of F in refine (projective_sound e frame w infinity names J parents _); compute_check end.
