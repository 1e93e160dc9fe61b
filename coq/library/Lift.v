(** Paths in a charted cone: those that come from the chart z = 1, on either sheet, and those
    that lead into that chart from infinity. *)
Require Export Cone.

Definition sheet_sign (lower : bool) := if lower then -1 else 1.
Definition lift lower x y := dilate (sheet_sign lower) (pt x y 1).

Lemma sheet_sign_nonzero lower : sheet_sign lower <> 0.
Proof. destruct lower; simpl; lra. Qed.

Lemma antipode_lift lower x y : antipode (lift lower x y) = lift (negb lower) x y.
Proof. destruct lower; coordinates. Qed.

Lemma sheet_lift lower x y : sheet (lift lower x y) = lower.
Proof.
  unfold sheet; simpl. destruct Req_EM_T, lower; simpl in *; try lra.
  - destruct (negative_spec (-1 * 1)); [reflexivity|lra].
  - destruct (negative_spec (1 * 1)); [lra|reflexivity].
Qed.

Section Charted.
Context {V rs cuts w ms} (Hchart : charted V rs cuts w ms).
Let Hhom := charted_homogeneous Hchart.
Let Hswept := finite_chart Hchart.
Let Hcode := code_consistent Hchart.
Let Hgerm := infinite_chart Hchart.
Notation locate := (@locate rs cuts).
Notation place := (@place rs cuts w ms).
Notation finite_part := (part (fun x y => V x y 1)).

Lemma place_lift lower x y : place (lift lower x y) = locate x y.
Proof. unfold lift. rewrite place_dilate by apply sheet_sign_nonzero. apply place_finite. Qed.

Lemma cone_finite on x y : cone V on (pt x y 1) <-> finite_part on x y.
Proof. unfold cone, nonzero; simpl. split; [tauto|]. split; [lra|assumption]. Qed.

Lemma cone_lift on lower x y : cone V on (lift lower x y) <-> kind (locate x y) = on.
Proof.
  rewrite <- (locate_kind Hswept), <- cone_finite. split.
  - apply (cone_divide Hhom), sheet_sign_nonzero.
  - apply (cone_dilate Hhom), sheet_sign_nonzero.
Qed.

Lemma path_lift on lower x y x' y' :
  joined (finite_part on) x y x' y' -> path (cone V on) (lift lower x y) (lift lower x' y').
Proof.
  intros (g & h & Hg & Hh & <- & <- & <- & <- & Hin).
  apply (path_dilate Hhom); [apply sheet_sign_nonzero|].
  exists (fun t => pt (g t) (h t) 1). split; [moves|]. do 2 (split; [reflexivity|]).
  intros t Ht. now apply cone_finite, Hin.
Qed.

(** A cell is path connected on each sheet. *)
Lemma path_in_cell on lower x y x' y' : cone V on (lift lower x y) -> locate x y = locate x' y' ->
  path (cone V on) (lift lower x y) (lift lower x' y').
Proof.
  intros Hon%cone_lift%(locate_kind Hswept) Hsame.
  now apply path_lift, (cell_joined Hswept Hcode).
Qed.

(** A point with z <> 0 is on the ray of a lifted point. *)
Lemma path_to_lift on p : cone V on p -> cz p <> 0 ->
  path (cone V on) p (lift (negative (cz p)) (cx p / cz p) (cy p / cz p)).
Proof.
  intros Hp Hz. set (sign := sheet_sign (negative (cz p))).
  replace (lift _ _ _) with (dilate (sign / cz p) p) by (unfold sign; coordinates).
  apply (path_ray Hhom); [|exact Hp].
  assert (Hsign : sign / cz p * cz p = sign) by now field.
  unfold sign in *. destruct (negative_spec (cz p)); simpl in *; nra.
Qed.

(** A point at infinity is joined to the last strip on the upper sheet, and to the first strip on
    the lower one: follow its level in the chart x = 1 to a small s of the right sign. *)
Lemma path_from_infinity on b (lower : bool) : cone V on (pt 1 b 0) ->
  exists x y, path (cone V on) (pt 1 b 0) (lift lower x y) /\
    locate x y = if lower then across w (level (ms 0) b) else (last_column w, level (ms 0) b).
Proof.
  intros [_ Hb]. destruct (germ_joined Hgerm on b Hb) as (d & Hd & Hjoined).
  destruct (near_and (near_and (charts_agree Hchart) (near_close 0 d Hd))
                     (near_and (germ_fibres _ _ _ _ Hgerm) (germ_approach Hgerm b d Hd)))
    as (e & He & Hnear).
  assert (exists s, close e 0 s /\ s <> 0 /\ negative s = lower) as (s & Hs & Hs0 & <-).
  { exists (sheet_sign lower * e / 2). unfold close.
    destruct (negative_spec (sheet_sign lower * e / 2)), lower; simpl in *;
      repeat split; auto; lra. }
  destruct (Hnear s Hs) as [[[Hlength Hlocate] Hsmall] [[Hlists _] Happroach]].
  pose proof (level_bound (ms 0) b) as Hbound. pose proof (points_at_infinity Hchart) as Hcount.
  destruct (Happroach (level (ms 0) b)) as (y & Hy & Hlevel); [lia|apply touch_seq; auto|].
  exists (1 / s), (y / s). split; [|now rewrite Hlocate, Hlevel].
  assert (Hpath : path (cone V on) (pt 1 b 0) (pt 1 y s)).
  { destruct (Hjoined s y Hsmall Hy) as (g & h & Hg & Hh & Hg0 & Hh0 & Hg1 & Hh1 & Hin).
    - apply (part_level (fun s y => V 1 y s) s _ _ _ Hlists). rewrite Hlevel.
      now apply (part_level (fun s y => V 1 y s) 0 _ _ _ (fibre_at_infinity Hchart)).
    - exists (fun t => pt 1 (h t) (g t)). split; [moves|]. do 2 (split; [congruence|]).
      intros t Ht. split; [unfold nonzero; simpl; lra|now apply Hin]. }
  apply (path_trans _ _ _ _ Hpath), (path_to_lift on _ (proj2 (path_ends Hpath)) Hs0).
Qed.

Lemma path_from_pole on : cone V on (pt 0 1 0) ->
  exists z, z <> 0 /\ path (cone V on) (pt 0 1 0) (pt 0 1 z).
Proof.
  intros ->%(pole_off_curve Hchart). destruct (avoids_pole Hchart) as (d & Hd & Hfree).
  exists (d / 2). split; [lra|]. exists (fun t => pt 0 1 (t * (d / 2))).
  split; [moves|]. do 2 (split; [coordinates|]). intros t Ht.
  split; [unfold nonzero; simpl; lra|]. apply Hfree; unfold close; simpl; nra.
Qed.

(** Every point is joined to a lifted one. *)
Theorem path_to_chart on p : cone V on p -> exists lower x y, path (cone V on) p (lift lower x y).
Proof.
  intro Hp. enough (exists q, path (cone V on) p q /\ cz q <> 0) as (q & Hpath & Hz).
  { do 3 eexists. apply (path_trans _ _ _ _ Hpath), path_to_lift; [|exact Hz].
    apply (path_ends Hpath). }
  destruct (normal_forms p (proj1 Hp)) as (k & Hk & [(x & y & ->)|[(b & ->)| ->]]).
  - exists (dilate 1 (dilate k (pt x y 1))). split; [apply (path_ray Hhom); auto|simpl]; lra.
  - apply (cone_divide Hhom _ _ _ Hk) in Hp.
    destruct (path_from_infinity on b false Hp) as (x & y & Hpath & _).
    exists (dilate k (lift false x y)). split; [now apply (path_dilate Hhom)|simpl; lra].
  - apply (cone_divide Hhom _ _ _ Hk) in Hp. destruct (path_from_pole on Hp) as (z & Hz & Hpath).
    exists (dilate k (pt 0 1 z)). split; [now apply (path_dilate Hhom)|simpl; auto].
Qed.

(** A point of the curve borders the cells just below and just above it, along the vertical. *)
Lemma borders_vertically x y l : V x y 1 -> l = S (level (rs x) y) \/ S l = level (rs x) y ->
  borders (fun q => cone V false q /\ place q = (level cuts x, l)) (pt x y 1).
Proof.
  intros Hon Hnext. destruct (fibres _ _ _ _ Hswept x) as [Hsorted Hfibre].
  apply Hfibre, level_odd, Nat.odd_spec in Hon as [j Hodd]; [|exact Hsorted].
  destruct (level_nth _ _ _ Hsorted Hodd) as [Hj Hy].
  destruct (level_onto _ l Hsorted) as [y' Hy']; [lia|].
  exists (fun t => pt x (y + t * (y' - y)) 1). split; [moves|]. split; [coordinates|].
  intros t Ht. set (yt := y + t * (y' - y)).
  assert (Hlevel : level (rs x) yt = l).
  { assert (Hmoved : level (rs x) yt <> (2 * j + 1)%nat).
    { assert (Hdiffer : y' <> y) by (intros ->; lia).
      intros [_ Hyt]%level_nth; [unfold yt in Hyt; nra|exact Hsorted]. }
    destruct (on_segment_affine y y' t) as [[Hlow Hhigh]|[Hlow Hhigh]]; [lra|..];
      apply (level_mono (rs x)) in Hlow, Hhigh; fold yt in Hlow, Hhigh; lia. }
  split.
  - apply cone_finite. intros [i Hi]%Hfibre%level_odd%Nat.odd_spec; [lia|exact Hsorted].
  - rewrite (proj1 (place_finite x yt)). now rewrite <- Hlevel.
Qed.
End Charted.
