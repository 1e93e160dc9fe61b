(** The theorems about a projective curve, and the tactic [by_projective] that proves them. *)
Require Export Tactics.
Require Import Singular Infinity Frame Viro.

(** * Forms *)

(** The degree of e, if all the terms of each sum have the same. *)
Fixpoint degree e : option nat :=
  match e with
  | EX | EY | EZ => Some 1%nat
  | EInt _ => Some O
  | ENeg a | EDiv a _ => degree a
  | EAdd a b | ESub a b =>
    match degree a, degree b with
    | Some m, Some n => if (m =? n)%nat then Some n else None
    | _, _ => None
    end
  | EMul a b => match degree a, degree b with Some m, Some n => Some (m + n)%nat | _, _ => None end
  | EPow a n => option_map (fun m => m * n)%nat (degree a)
  end.

Lemma degree_sound k x y z e : forall n,
  degree e = Some n -> denote e (k * x) (k * y) (k * z) = k ^ n * denote e x y z.
Proof.
  induction e as [| | |c|a IHa b IHb|a IHa b IHb|a IHa b IHb|a IHa|a IHa m|a IHa d];
    intro n; cbn [degree denote].
  1-4: intros [= <-]; ring.
  1-3: destruct (degree a) as [i|], (degree b) as [j|]; try discriminate.
  1-3: rewrite (IHa i), (IHb j) by reflexivity.
  - destruct (Nat.eqb_spec i j) as [->|]; intros [= <-]. ring.
  - destruct (Nat.eqb_spec i j) as [->|]; intros [= <-]. ring.
  - intros [= <-]. rewrite pow_add. ring.
  - intros ->%IHa. ring.
  - destruct (degree a) as [i|]; intros [= <-]. now rewrite (IHa i), pow_mult, Rpow_mult_distr.
  - intros ->%IHa. unfold Rdiv. ring.
Qed.

(** * The three charts *)

Section Certified.
Variables (e : expr) (s t u : Z) (w : witness) (infinity : rat * tiling bool).

(** F is the form in the frame. The witness is for its chart z = 1. [at_infinity] is its chart
    x = 1, in the variables z and y, and [at_pole] is its chart y = 1, in x and z. *)
Let F x y z := denote e (x + IZR s * y) y (z + IZR t * y + IZR u * x).
Definition finite_ok := chart_ok (reduced w) (affine 0 1 s) (affine 0 0 1) (affine 1 u t) e.
Definition at_infinity := chart (affine 1 0 s) (affine 0 0 1) (affine u 1 t) e.
Definition at_pole := chart (affine s 1 0) (affine 1 0 0) (affine t u 1) e.

Record certified : Prop := {
  is_form : (if degree e then true else false) = true;
  finite_agrees : finite_ok = true;
  pole_missed : known (sign2 (At origin) (At origin) at_pole) = true;
  infinity_tiled : infinity_ok at_infinity infinity = true;
  finite_swept : sweep_ok w = true }.

Hypothesis Hcertified : certified.

Lemma form_in_frame : exists n, forall k x y z, F (k * x) (k * y) (k * z) = k ^ n * F x y z.
Proof.
  pose proof (is_form Hcertified) as Hform. destruct (degree e) as [n|] eqn:Hn; [|discriminate].
  exists n. intros k x y z. unfold F. rewrite <- (degree_sound _ _ _ _ _ _ Hn). f_equal; ring.
Qed.

Lemma finite_proportional : proportional (ev2 (reduced w)) (fun x y => F x y 1).
Proof.
  apply (proportional_ext _ _ _ (chart_ok_sound _ _ _ _ _ (finite_agrees Hcertified))).
  intros x y. rewrite !ev2_affine. unfold F. f_equal; ring.
Qed.

Lemma infinite_proportional : proportional (ev2 at_infinity) (fun z y => F 1 y z).
Proof.
  apply (proportional_ext _ _ _ (chart_sound _ _ _ _)).
  intros z y. rewrite !ev2_affine. unfold F. f_equal; ring.
Qed.

Lemma pole_avoided : exists d, 0 < d /\ forall x z, close d 0 x -> close d 0 z -> F x 1 z <> 0.
Proof.
  assert (Hproportional : proportional (ev2 at_pole) (fun x z => F x 1 z)).
  { apply (proportional_ext _ _ _ (chart_sound _ _ _ _)).
    intros x z. rewrite !ev2_affine. unfold F. f_equal; ring. }
  pose proof (sign2_nonzero 0 0 (pole_missed Hcertified) at_origin at_origin) as Hpole.
  destruct (cont2_nonzero (ev2_continuous _) Hpole) as (d & Hd & Hsign).
  exists d. split; [exact Hd|]. intros x z Hx Hz Hzero%(proportional_zero Hproportional).
  specialize (Hsign x z Hx Hz). rewrite Hzero in Hsign. lra.
Qed.

(** The curve is a charted cone in the frame, so it has the layout that its code gives. *)
Theorem certified_layout L :
  survey (code_of (lines w)) = Some L -> has_layout (fun x y z => denote e x y z = 0) L.
Proof.
  intro Hsurvey.
  apply (layout_in_frame _ (fun x y z => F x y z = 0) (IZR s) (IZR t) (IZR u)); [reflexivity|].
  destruct (sweep_enclosed w (finite_swept Hcertified)) as (cuts & Hswept & _).
  eapply (survey_sound _ (roots (ev2 (reduced w))) cuts); [split|exact Hsurvey].
  - destruct form_in_frame as [n Hform]. intros k x y z Hk%(pow_nonzero _ n).
    rewrite Hform. split; nra.
  - destruct Hswept as [Hfibres Hascend Hlength Hoff Hon]. split; try assumption.
    intro x. apply (enumerates_ext _ _ _ (Hfibres x)), (proportional_zero finite_proportional).
  - apply sweep_consistent, Hcertified.
  - apply (infinity_germ _ _ _ (infinity_tiled Hcertified)).
    apply (proportional_zero infinite_proportional).
  - exact pole_avoided.
Qed.

(** No point of the chart is singular, and the points at infinity are simple roots. *)
Theorem certified_nonsingular : smooth_ok w = true -> nonsingular (denote e).
Proof.
  intro Hsmooth. destruct form_in_frame as [n Hform].
  apply (nonsingular_in_frame _ (IZR s) (IZR t) (IZR u)), (nonsingular_by_charts F n Hform).
  - intros x y. rewrite <- (singular_proportional _ _ finite_proportional).
    apply (smooth_sound w (finite_swept Hcertified) Hsmooth).
  - intro y. rewrite <- (singular_proportional _ _ infinite_proportional).
    intros (Hroot & _ & Hflat)%singular_poly.
    exact (infinity_regular _ _ (infinity_tiled Hcertified) y Hroot Hflat).
  - destruct pole_avoided as (d & Hd & Hfree). apply Hfree; unfold close; lra.
Qed.
End Certified.

(** * The theorems *)

Definition same_zeros F e := forall x y z : R, F x y z = 0 <-> denote e x y z = 0.

Lemma own_zeros e : same_zeros (denote e) e.
Proof. intros x y z. reflexivity. Qed.

Definition type_test w viro :=
  match survey (code_of (lines w)) with Some L => type_ok L viro | None => false end.

Definition counts w :=
  option_map (fun L => (length (curve_pieces L), length (regions L))) (survey (code_of (lines w))).

Definition counts_test w k r :=
  match counts w with Some (k', r') => ((k' =? k) && (r' =? r))%nat%bool | None => false end.

Theorem type_sound F e s t u w infinity viro : same_zeros F e ->
  type_test w viro = true -> certified e s t u w infinity -> smooth_ok w = true ->
  nonsingular (denote e) /\ has_type F viro.
Proof.
  unfold type_test. intros Hzeros Htype Hcertified Hsmooth.
  split; [exact (certified_nonsingular _ _ _ _ _ _ Hcertified Hsmooth)|].
  destruct (survey _) as [L|] eqn:Hsurvey; [|discriminate].
  apply (layout_type F L); [|exact Htype].
  apply (layout_of_same_set _ _ _ Hzeros), (certified_layout _ _ _ _ _ _ Hcertified _ Hsurvey).
Qed.

Theorem counts_sound F e s t u w infinity k r : same_zeros F e ->
  counts_test w k r = true -> certified e s t u w infinity ->
  projective_components (projective_curve F) k /\ projective_components (projective_complement F) r.
Proof.
  unfold counts_test, counts. intros Hzeros Hcounts Hcertified.
  destruct (survey _) as [L|] eqn:Hsurvey; [|discriminate].
  apply andb_prop in Hcounts as [<-%Nat.eqb_eq <-%Nat.eqb_eq].
  apply (certified_layout _ _ _ _ _ _ Hcertified), (layout_of_same_set _ _ _ Hzeros) in Hsurvey.
  exact (conj (layout_components _ L true Hsurvey) (layout_components _ L false Hsurvey)).
Qed.

(** With repeated factors, the rest of the theorem may use the zeros of the reduced form g. *)
Lemma with_reduced_form f powers g (Rest : Prop) :
  factorization_ok f powers g = true -> (same_zeros (denote f) g -> Rest) ->
  (forall x y z, denote f x y z = denote powers x y z) /\ Rest.
Proof. intros [Hequal Hzeros]%factorization_sound Hrest. split; auto. Qed.

(** * The tactic

    Each test is run once, and the cheap ones come first. *)

Ltac check_certified :=
  split;
  [ run_test || fail "The polynomial is not homogeneous"
  | run_test || fail "The witness is about another polynomial, or another frame"
  | run_test || fail "The curve passes through the point [0:1:0] of the frame"
  | run_test || fail "The tiling of the line at infinity is wrong"
  | check_sweep ].

(** Proves the part of a theorem that is about topology, from a proof of [same_zeros F e]. *)
Ltac check_projective zeros e frame w infinity :=
  lazymatch eval hnf in frame with (?s, ?t, ?u) =>
    lazymatch goal with
    | |- nonsingular _ /\ has_type ?F ?viro =>
      refine (type_sound F e s t u w infinity viro zeros _ _ _);
      [ run_test || fail "The witness does not give the type" viro
      | check_certified
      | run_test || fail "The witness does not show that the curve is nonsingular" ]
    | |- projective_components (projective_curve ?F) ?k /\ projective_components _ ?r =>
      refine (counts_sound F e s t u w infinity k r zeros _ _);
      [ run_test || fail "The witness does not give" k "components and" r "regions"
      | check_certified ]
    | _ => fail "The statement is not that of a projective curve"
    end
  end.

(** Proves a generated theorem, with or without a factorization, from the frame (s, t, u) : Z^3,
    the witness w for the chart z = 1 of that frame, and the tiling of its line at infinity. *)
Ltac by_projective frame w infinity :=
  intros;
  lazymatch goal with
  | |- (forall x y z, ?F x y z = @?product x y z) /\ ?Rest =>
    let f := expr_of F in
    let powers := expr_of product in
    let g := lazymatch Rest with
             | nonsingular ?G /\ _ => expr_of G
             | _ => constr:(without_powers powers)
             end in
    refine (with_reduced_form f powers g Rest _ _);
    [ run_test || fail "The factorization does not hold"
    | let zeros := fresh in intro zeros; check_projective zeros g frame w infinity ]
  | |- nonsingular ?F /\ has_type ?F _ =>
    let e := expr_of F in check_projective (own_zeros e) e frame w infinity
  | |- projective_components (projective_curve ?F) _ /\ _ =>
    let e := expr_of F in check_projective (own_zeros e) e frame w infinity
  | _ => fail "The statement is not that of a projective curve"
  end.
