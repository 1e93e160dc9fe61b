(** The cells of the projective plane are those of the chart z = 1, with the last strip closed at
    infinity. Two points of R^3 over one cell lie on the same sheet or on opposite ones.
    This file gives each point its cell and its sheet, and says how they change along a motion. *)
Require Export Cells Space Rescale.

(** * Which cells touch *)

Definition last_column (w : code) := (2 * length w)%nat.

(** Level l of the last strip goes on, beyond infinity, in the first strip and upside down. *)
Definition across w l : node := (O, (2 * size w (last_column w) - l)%nat).

(** The point [0:1:0] is counted with the lowest cell of the first strip. *)
Definition pole_cell : node := (O, O).

(** (u, v, turn) says that a point of u may be a limit of points of v, which lie on the opposite
    sheet if [turn]. That happens in the chart, where [finite] lists the pairs, across the line at
    infinity, and at the pole. *)
Definition incidences_from (finite : list (node * node)) w : list (node * node * bool) :=
  let last := last_column w in
  map (fun e => (e, false)) finite ++
  map (fun e => (fst e, across w (snd (snd e)), true))
      (filter (fun e => fst (fst e) =? last)%nat finite) ++
  flat_map (fun c => [(pole_cell, (c, 0), false); (pole_cell, (c, 2 * size w c), true)])%nat
           (seq 0 (S last)).

Definition incidences w := incidences_from (touches w) w.

Lemma incidence_finite w u v : In (u, v) (touches w) -> In (u, v, false) (incidences w).
Proof. intro Htouch. apply in_or_app; left. now apply (in_map (fun e => (e, false))). Qed.

Lemma incidence_across w l l' : In ((last_column w, l), (last_column w, l')) (touches w) ->
  In ((last_column w, l), across w l', true) (incidences w).
Proof.
  intro Htouch. apply in_or_app; right. apply in_or_app; left. apply in_map_iff.
  exists ((last_column w, l), (last_column w, l')). split; [reflexivity|].
  apply filter_In. split; [exact Htouch|apply Nat.eqb_refl].
Qed.

Lemma incidence_pole w c (bottom : bool) : (c <= last_column w)%nat ->
  In (pole_cell, (c, if bottom then O else 2 * size w c)%nat, negb bottom) (incidences w).
Proof.
  intro Hc. do 2 (apply in_or_app; right). apply in_flat_map. exists c.
  split; [apply in_seq; lia|]. destruct bottom; [left|right; left]; reflexivity.
Qed.

(** * Sheets *)

(** True below the plane z = 0 and false above it. A point of that plane gets the sheet of the
    nearby points whose cell it shares. *)
Definition sheet p :=
  if Req_EM_T (cz p) 0 then
    if Req_EM_T (cx p) 0 then negb (negative (cy p)) else negative (cx p)
  else negative (cz p).

Lemma sheet_dilate k p : k <> 0 -> nonzero p -> sheet (dilate k p) = xorb (negative k) (sheet p).
Proof.
  unfold sheet, nonzero; simpl. intros Hk Hp.
  repeat destruct Req_EM_T; try (exfalso; nra); rewrite negative_mult by tauto; auto.
  apply Bool.negb_xorb_r.
Qed.

(** * Cones in general position *)

(** V is a cone. Its chart z = 1 is swept with the code w, and has the fibres rs. In the chart
    x = 1 its fibres ms move continuously at z = 0. It keeps away from the pole [0:1:0]. *)
Record charted (V : R -> R -> R -> Prop) rs cuts w ms : Prop := {
  charted_homogeneous : homogeneous V;
  finite_chart : swept (fun x y => V x y 1) rs cuts w;
  code_consistent : consistent w;
  infinite_chart : germ (fun s y => V 1 y s) ms 0 (fun _ => seq 0 (length (ms 0)));
  avoids_pole : exists d, 0 < d /\ forall x z, close d 0 x -> close d 0 z -> ~ V x 1 z }.
Arguments charted_homogeneous {V rs cuts w ms}.
Arguments finite_chart {V rs cuts w ms}.
Arguments code_consistent {V rs cuts w ms}.
Arguments infinite_chart {V rs cuts w ms}.
Arguments avoids_pole {V rs cuts w ms}.

(** The quotients a / k and b / k stay in a given square, and k keeps its sign, near c. *)
Lemma quotients_near a b k c d : continuity a -> continuity b -> continuity k ->
  k c <> 0 -> 0 < d ->
  near c (fun t => 0 < k c * k t /\
                   close d (a c / k c) (a t / k t) /\ close d (b c / k c) (b t / k t)).
Proof.
  intros Ha Hb Hk Hkc Hd. apply near_and; [|apply near_and].
  - near_from (cont_close _ (Hk c) (Rabs_pos_lt _ Hkc)).
    unfold close, Rabs. intro t. destruct Rcase_abs; nra.
  - apply (cont_near (fun t => a t / k t)); [|exact Hd]. now apply (continuity_pt_div a k).
  - apply (cont_near (fun t => b t / k t)); [|exact Hd]. now apply (continuity_pt_div b k).
Qed.

Section Charted.
Context {V rs cuts w ms} (Hchart : charted V rs cuts w ms).
Let Hhom := charted_homogeneous Hchart.
Let Hswept := finite_chart Hchart.
Let Hcode := code_consistent Hchart.
Let Hgerm := infinite_chart Hchart.
Notation locate := (@locate rs cuts).
Notation last_size := (size w (last_column w)).

Lemma fibre_at_infinity : enumerates (fun y => V 1 y 0) (ms 0).
Proof. exact (proj1 (near_at (germ_fibres _ _ _ _ Hgerm))). Qed.

(** Near infinity, the fibre of the chart x = 1 over s is that of the chart z = 1 over 1 / s,
    multiplied by s. *)
Lemma fibres_rescaled : near 0 (fun s => length (ms s) = length (ms 0) /\ (s <> 0 ->
  length (rs (1 / s)) = length (ms s) /\ forall y, level (rs (1 / s)) (y / s) =
    if negative s then (2 * length (ms s) - level (ms s) y)%nat else level (ms s) y)).
Proof.
  near_from (near_and (germ_fibres _ _ _ _ Hgerm) (germ_limit _ _ _ _ Hgerm 1 Rlt_0_1)).
  intros s [[Hlists _] [Hlength _]%all_close_select]. rewrite seq_length in Hlength.
  split; [exact Hlength|]. intro Hs.
  apply (level_scaled _ _ _ _ s (fibres _ _ _ _ Hswept (1 / s)) Hlists Hs).
  intro y. apply (homogeneous_at Hhom s); [exact Hs|now field..].
Qed.

(** There are as many points at infinity as branches in the last strip. *)
Lemma points_at_infinity : length (ms 0) = last_size.
Proof.
  destruct (near_and fibres_rescaled (level_far cuts)) as (d & Hd & Hnear).
  destruct (Hnear (d / 2)) as [[<- Hscaled] Hfar]; [lra|].
  destruct Hscaled as [<- _]; [lra|].
  rewrite (fibre_size Hswept Hcode), Hfar, (cuts_length _ _ _ _ Hswept) by lra.
  destruct (negative_spec (d / 2)); [lra|reflexivity].
Qed.

(** The cell of the point (1, y, s), for small s, if y has the level l. *)
Definition beyond s l : node := if negative s then across w l else (last_column w, l).

Lemma charts_agree : near 0 (fun s => length (ms s) = last_size /\
  forall y, s <> 0 -> locate (1 / s) (y / s) = beyond s (level (ms s) y)).
Proof.
  near_from (near_and fibres_rescaled (level_far cuts)). intros s [[Hlength Hscaled] Hfar].
  rewrite points_at_infinity in Hlength. split; [exact Hlength|]. intros y Hs.
  unfold Cells.locate, beyond, across.
  rewrite (proj2 (Hscaled Hs)), (Hfar Hs), Hlength, (cuts_length _ _ _ _ Hswept).
  now destruct (negative s).
Qed.

(** * The cell of a point *)

Definition place p : node :=
  if Req_EM_T (cz p) 0 then
    if Req_EM_T (cx p) 0 then pole_cell else (last_column w, level (ms 0) (cy p / cx p))
  else locate (cx p / cz p) (cy p / cz p).

Lemma place_dilate k p : k <> 0 -> place (dilate k p) = place p.
Proof.
  intro Hk. unfold place; simpl. repeat destruct Req_EM_T; auto; try (exfalso; nra).
  - do 2 f_equal. now field.
  - f_equal; now field.
Qed.

Lemma place_finite x y : place (pt x y 1) = locate x y /\ sheet (pt x y 1) = false.
Proof.
  unfold place, sheet; simpl. destruct Req_EM_T; [lra|]. split.
  - f_equal; field.
  - destruct (negative_spec 1); [lra|reflexivity].
Qed.

Lemma place_infinite y :
  place (pt 1 y 0) = (last_column w, level (ms 0) y) /\ sheet (pt 1 y 0) = false.
Proof.
  unfold place, sheet; simpl. repeat destruct Req_EM_T; try lra. split.
  - do 2 f_equal. field.
  - destruct (negative_spec 1); [lra|reflexivity].
Qed.

Lemma place_pole : place (pt 0 1 0) = pole_cell /\ sheet (pt 0 1 0) = true.
Proof.
  unfold place, sheet; simpl. destruct Req_EM_T; [|lra].
  destruct (negative_spec 1); [lra|auto].
Qed.

Lemma place_in p : In (place p) (cells w).
Proof.
  unfold place. repeat destruct Req_EM_T.
  - apply in_cells. lia.
  - apply in_cells. rewrite <- points_at_infinity. auto using level_bound.
  - apply (locate_in Hswept Hcode).
Qed.

Lemma pole_off_curve on : cone V on (pt 0 1 0) -> on = false.
Proof.
  destruct on; [|reflexivity]. intros [_ HV].
  destruct (avoids_pole Hchart) as (d & Hd & Hfree).
  destruct (Hfree 0 0); unfold close; auto; lra.
Qed.

(** Every point is a multiple of one in the chart z = 1, one at infinity, or the pole. *)
Lemma normal_forms p : nonzero p -> exists k, k <> 0 /\
  ((exists x y, p = dilate k (pt x y 1)) \/ (exists y, p = dilate k (pt 1 y 0)) \/
   p = dilate k (pt 0 1 0)).
Proof.
  unfold nonzero. intro Hp.
  destruct (Req_dec (cz p) 0) as [Hz|Hz]; [destruct (Req_dec (cx p) 0) as [Hx|Hx]|].
  - exists (cy p). split; [tauto|]. right; right. coordinates; lra.
  - exists (cx p). split; [exact Hx|]. right; left. exists (cy p / cx p). coordinates; lra.
  - exists (cz p). split; [exact Hz|]. left. exists (cx p / cz p), (cy p / cz p). coordinates.
Qed.

(** The cell of a point tells whether it is on the curve. *)
Lemma place_kind on p : cone V on p -> kind (place p) = on.
Proof.
  intro Hp. destruct (normal_forms p (proj1 Hp)) as (k & Hk & [(x & y & ->)|[(y & ->)| ->]]);
    apply (cone_divide Hhom _ _ _ Hk) in Hp; rewrite (place_dilate _ _ Hk).
  - rewrite (proj1 (place_finite x y)). apply (locate_kind Hswept), Hp.
  - rewrite (proj1 (place_infinite y)).
    apply (part_level (fun s y => V 1 y s) 0 _ _ _ fibre_at_infinity), Hp.
  - now rewrite (proj1 place_pole), (pole_off_curve on Hp).
Qed.

(** * Nearby points lie in cells that are incident *)

Definition incident p q := In (place p, place q, xorb (sheet p) (sheet q)) (incidences w).

Lemma incident_dilate k k' p q p' q' : 0 < k * k' -> incident p q ->
  nonzero p -> nonzero q -> p' = dilate k p -> q' = dilate k' q -> incident p' q'.
Proof.
  unfold incident. intros Hsign Hincident Hp Hq -> ->.
  rewrite !place_dilate, !sheet_dilate by (auto; nra).
  replace (negative k') with (negative k).
  - now destruct (negative k), (sheet p), (sheet q).
  - destruct (negative_spec k), (negative_spec k'); auto; exfalso; nra.
Qed.

Lemma incident_near_finite a b : exists d, 0 < d /\
  forall x y, close d a x -> close d b y -> incident (pt a b 1) (pt x y 1).
Proof.
  destruct (locate_near Hswept Hcode a b) as (d & Hd & Htouch).
  exists d. split; [exact Hd|]. intros x y Hx Hy. unfold incident.
  destruct (place_finite a b) as [-> ->], (place_finite x y) as [-> ->].
  now apply incidence_finite, Htouch.
Qed.

(** In the chart x = 1 the levels touch as they do within a strip. *)
Lemma incident_near_infinite b : exists d, 0 < d /\
  forall s y, close d 0 s -> close d b y -> incident (pt 1 b 0) (pt 1 y s).
Proof.
  destruct charts_agree as (d & Hd & Hagree), (germ_touch Hgerm b) as (e & He & Htouch).
  exists_min d e. unfold close in *. intros s y Hs Hy.
  destruct (Hagree s) as [Hlength Hlocate]; [lra|].
  specialize (Htouch s y ltac:(lra) ltac:(lra)). rewrite points_at_infinity in Htouch.
  assert (Hstrip : In ((last_column w, level (ms 0) b), (last_column w, level (ms s) y))
                      (touches w)).
  { apply in_touches. rewrite in_cells, link_here. split; [|split; [|split]].
    - rewrite <- points_at_infinity. auto using level_bound.
    - unfold beside. destruct Nat.odd; simpl; auto.
    - rewrite <- Hlength. apply level_bound.
    - exact Htouch. }
  unfold incident. destruct (place_infinite b) as [-> ->].
  destruct (Req_dec s 0) as [->|Hs0].
  - destruct (place_infinite y) as [-> ->]. now apply incidence_finite.
  - unfold place, sheet; cbn [cx cy cz]. destruct Req_EM_T; [contradiction|].
    rewrite (Hlocate y Hs0). unfold beyond.
    destruct (negative s); [now apply incidence_across|now apply incidence_finite].
Qed.

(** The segment from the pole to a nearby point misses the curve. So that point is above the
    whole fibre or below it, according to its sheet. *)
Lemma incident_near_pole : exists d, 0 < d /\
  forall x z, close d 0 x -> close d 0 z -> incident (pt 0 1 0) (pt x 1 z).
Proof.
  destruct (avoids_pole Hchart) as (d & Hd & Hfree). exists d. split; [exact Hd|].
  intros x z Hx Hz.
  assert (Hsegment : forall k, 0 < k <= 1 -> ~ V (k * x) 1 (k * z)).
  { unfold close in *. intros k Hk. apply Hfree; nra. }
  unfold incident. destruct place_pole as [-> ->]. rewrite Bool.xorb_true_l.
  unfold place, sheet; cbn [cx cy cz].
  destruct (Req_EM_T z 0) as [->|Hz0]; [destruct (Req_EM_T x 0) as [->|Hx0]|].
  - destruct (negative_spec 1); [lra|]. apply (incidence_pole w O true). lia.
  - rewrite (level_outer _ _ x fibre_at_infinity Hx0).
    + rewrite points_at_infinity. now apply incidence_pole.
    + intros k Hk. rewrite <- (homogeneous_at Hhom (k * x) (k * x) 1 (k * 0)); auto; try nra.
      field; lra.
  - unfold Cells.locate. rewrite (level_outer _ _ z (fibres _ _ _ _ Hswept _) Hz0).
    + rewrite (fibre_size Hswept Hcode). apply incidence_pole.
      unfold last_column. rewrite <- (cuts_length _ _ _ _ Hswept). apply level_bound.
    + intros k Hk. rewrite <- (homogeneous_at Hhom (k * z) (k * x) 1 (k * z)); auto; try nra;
        field; lra.
Qed.

(** Proves the last four hypotheses of [incident_dilate], for points of a chart. *)
Ltac rescaled := first [unfold nonzero; simpl; lra | apply point_eq; simpl; try field; nra].

(** A moving point starts in cells that are incident to its own. To see it, divide by a
    coordinate that is not zero, and use the lemma for that chart. *)
Theorem incident_near g c : motion g -> nonzero (g c) -> near c (fun t => incident (g c) (g t)).
Proof.
  intros (Hx & Hy & Hz) Hnonzero.
  destruct (Req_dec (cz (g c)) 0) as [Hz0|Hz0]; [destruct (Req_dec (cx (g c)) 0) as [Hx0|Hx0]|].
  - assert (Hy0 : cy (g c) <> 0) by (unfold nonzero in Hnonzero; tauto).
    destruct incident_near_pole as (d & Hd & Hincident).
    near_from (quotients_near _ _ _ c d Hx Hz Hy Hy0 Hd). rewrite Hx0, Hz0.
    replace (0 / cy (g c)) with 0 by now field. intros t (Hsign & Hnear_x & Hnear_z).
    apply (incident_dilate _ _ _ _ _ _ Hsign (Hincident _ _ Hnear_x Hnear_z)); rescaled.
  - destruct (incident_near_infinite (cy (g c) / cx (g c))) as (d & Hd & Hincident).
    near_from (quotients_near _ _ _ c d Hz Hy Hx Hx0 Hd). rewrite Hz0.
    replace (0 / cx (g c)) with 0 by now field. intros t (Hsign & Hnear_z & Hnear_y).
    apply (incident_dilate _ _ _ _ _ _ Hsign (Hincident _ _ Hnear_z Hnear_y)); rescaled.
  - destruct (incident_near_finite (cx (g c) / cz (g c)) (cy (g c) / cz (g c)))
      as (d & Hd & Hincident).
    near_from (quotients_near _ _ _ c d Hx Hy Hz Hz0 Hd). intros t (Hsign & Hnear_x & Hnear_y).
    apply (incident_dilate _ _ _ _ _ _ Hsign (Hincident _ _ Hnear_x Hnear_y)); rescaled.
Qed.
End Charted.
