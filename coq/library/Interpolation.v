(** The piecewise linear map of the line that takes one ascending list to another. *)
Require Export Increasing Swept.

(** What the map gains above the knot a, which goes to b, if the later knots l go to m.
    It is a sum of ramps, and has slope 1 after the last knot. *)
Fixpoint rise a b l m y :=
  match l, m with
  | a' :: l, b' :: m => (b' - b) * ramp a a' y + rise a' b' l m y
  | _, _ => Rmax (y - a) 0
  end.

(** Takes the knots l to m. It is linear between knots, and a translation beyond them. *)
Definition interpolate l m y :=
  match l, m with
  | a :: l, b :: m => b + Rmin (y - a) 0 + rise a b l m y
  | _, _ => y
  end.

Lemma rise_low l : forall a b m y, ascending (a :: l) -> y <= a -> rise a b l m y = 0.
Proof.
  induction l as [|a' l IH]; intros a b [|b' m] y Hl Hy; simpl; try (apply Rmax_right; lra).
  apply ascending_tail in Hl as [Ha Hl]. rewrite IH, ramp_low; auto; lra.
Qed.

(** * The knots go to their images *)

Lemma rise_knots l : forall a b m, ascending (a :: l) -> length l = length m ->
  map (fun y => b + rise a b l m y) l = m.
Proof.
  induction l as [|a' l IH]; intros a b [|b' m] Hl Hlength; try easy.
  injection Hlength as Hlength. simpl. apply ascending_tail in Hl as [Ha Hl]. f_equal.
  - rewrite rise_low, ramp_high; auto; lra.
  - rewrite <- (IH a' b' m) at 1 by assumption.
    apply ascending_cons in Hl as [_ Hlater]. apply map_ext_in. intros y Hy%Hlater.
    rewrite ramp_high; lra.
Qed.

Lemma interpolate_knots l m : ascending l -> length l = length m -> map (interpolate l m) l = m.
Proof.
  destruct l as [|a l], m as [|b m]; intros Hl Hlength; try easy.
  injection Hlength as Hlength. simpl. f_equal.
  - rewrite rise_low, Rmin_right; auto; lra.
  - rewrite <- (rise_knots l a b m) at 2 by assumption.
    apply ascending_cons in Hl as [_ Hlater]. apply map_ext_in. intros y Hy%Hlater.
    simpl. rewrite Rmin_right; lra.
Qed.

(** * No point moves further than the knots do *)

Lemma rise_close e l m : all_close e l m -> forall a b y,
  ascending (a :: l) -> close e a b -> a <= y -> close e y (b + rise a b l m y).
Proof.
  induction 1 as [|a' b' l m Hclose' _ IH]; intros a b y Hl Hclose Hy; simpl; unfold close in *.
  - rewrite Rmax_left; lra.
  - apply ascending_tail in Hl as [Ha Hl]. destruct (Rle_dec a' y) as [Hpast|Hbefore].
    + specialize (IH a' b' y Hl Hclose' Hpast). rewrite ramp_high; lra.
    + rewrite rise_low by (auto; lra).
      generalize (ramp_range a a' y) (ramp_linear a a' y Ha ltac:(lra)).
      generalize (ramp a a' y). clear - Hclose Hclose'. intros r Hr Hlinear.
      replace y with (a + r * (a' - a)) by lra. clear Hlinear. destruct (Rle_dec r (1 / 2)); nra.
Qed.

Lemma interpolate_close e l m y :
  0 < e -> ascending l -> all_close e l m -> close e y (interpolate l m y).
Proof.
  intros He Hl Hclose. destruct Hclose as [|a b l' m' Hhead Hrest]; simpl; [unfold close; lra|].
  destruct (Rle_dec y a) as [Hbelow|Habove].
  - unfold close in *. rewrite rise_low, Rmin_left; auto; lra.
  - rewrite Rmin_right, Rplus_0_r by lra. apply rise_close; auto. lra.
Qed.

(** * The map depends continuously on its knots *)

Lemma tends_nil {ls x} : tends ls x anywhere [] -> near x (fun t => ls t = []).
Proof.
  intro Hlimit. near_from (tends_length Hlimit). intros t Hlength.
  apply length_zero_iff_nil. auto.
Qed.

(** A list with a limit is, nearby, a continuous head and a tail with a limit. *)
Lemma tends_cons {ls x a l} : tends ls x anywhere (a :: l) -> exists h k,
  near x (fun t => ls t = h t :: k t) /\ continuity_pt h x /\ h x = a /\ tends k x anywhere l.
Proof.
  intro Hlimit. set (h t := hd 0 (ls t)). set (k t := tl (ls t)). exists h, k.
  assert (Hparts : forall e, 0 < e ->
    near x (fun t => ls t = h t :: k t /\ close e a (h t) /\ all_close e l (k t))).
  { intros e He. near_from (Hlimit e He). intros t Hclose. specialize (Hclose I).
    unfold h, k. inversion Hclose. auto. }
  assert (Hhead : h x = a).
  { apply cond_eq. intros e He. destruct (near_at (Hparts e He)) as (_ & [Hlow Hhigh] & _).
    apply Rabs_def1; lra. }
  rewrite cont_near, Hhead. repeat split.
  - near_from (Hparts 1 Rlt_0_1). tauto.
  - intros e He. near_from (Hparts e He). tauto.
  - intros e He. near_from (Hparts e He). tauto.
Qed.

(** Given that, near the point, the knots have the form in H, computes the function there. *)
Local Ltac compute_near H :=
  eapply cont_ext; [near_from H; intros ? ->; simpl; reflexivity|].

Lemma rise_cont Y x l : continuity_pt Y x -> forall m a b ls ms,
  continuity_pt a x -> continuity_pt b x ->
  tends ls x anywhere l -> tends ms x anywhere m -> ascending (a x :: l) ->
  continuity_pt (fun t => rise (a t) (b t) (ls t) (ms t) (Y t)) x.
Proof.
  intro HY. induction l as [|a' l IH]; intros m a b ls ms Ha Hb Hls Hms Hl.
  - compute_near (tends_nil Hls). cont.
  - destruct (tends_cons Hls) as (h & k & Hls_cons & Hh & <- & Hk).
    compute_near Hls_cons. destruct m as [|b' m].
    + compute_near (tends_nil Hms). cont.
    + destruct (tends_cons Hms) as (h' & k' & Hms_cons & Hh' & _ & Hk').
      apply ascending_tail in Hl as [Hgap Hl].
      compute_near Hms_cons. unfold ramp. cont; [lra|eauto].
Qed.

Lemma interpolate_cont Y x l m ls ms :
  continuity_pt Y x -> tends ls x anywhere l -> tends ms x anywhere m -> ascending l ->
  continuity_pt (fun t => interpolate (ls t) (ms t) (Y t)) x.
Proof.
  intros HY Hls Hms Hl. destruct l as [|a l].
  - compute_near (tends_nil Hls). cont.
  - destruct (tends_cons Hls) as (h & k & Hls_cons & Hh & <- & Hk).
    compute_near Hls_cons. destruct m as [|b m].
    + compute_near (tends_nil Hms). cont.
    + destruct (tends_cons Hms) as (h' & k' & Hms_cons & Hh' & _ & Hk').
      compute_near Hms_cons. cont. eapply rise_cont; eauto.
Qed.

(** * It is an increasing homeomorphism *)

Lemma rise_increasing l : forall a b m y z, ascending (a :: l) -> ascending (b :: m) ->
  a <= y < z -> rise a b l m y < rise a b l m z.
Proof.
  induction l as [|a' l IH]; intros a b [|b' m] y z Hl Hm Hyz; simpl; try (case_minmax; lra).
  apply ascending_tail in Hl as [Ha Hl], Hm as [Hb Hm].
  destruct (Rle_dec a' y) as [Hy|Hy].
  - rewrite !ramp_high by lra. apply Rplus_lt_compat_l, IH; auto. lra.
  - pose proof (ramp_linear a a' y Ha ltac:(lra)) as Hramp_y.
    rewrite (rise_low l a' b' m y) by (auto; lra).
    apply Rplus_lt_le_compat; [apply Rmult_lt_compat_l; [lra|]|].
    + destruct (Rle_dec z a') as [Hz|Hz].
      * pose proof (ramp_linear a a' z Ha ltac:(lra)) as Hramp_z. nra.
      * rewrite (ramp_high a a' z) by lra. nra.
    + destruct (Rle_dec z a') as [Hz|Hz]; [rewrite rise_low; auto; lra|].
      rewrite <- (rise_low l a' b' m a') by (auto; lra). left. apply IH; auto. lra.
Qed.

Lemma same_length_close l : forall m, length l = length m -> exists e, 0 < e /\ all_close e l m.
Proof.
  induction l as [|a l IH]; intros [|b m] Hlength; try discriminate.
  - exists 1. split; [lra|constructor].
  - destruct (IH m (eq_add_S _ _ Hlength)) as (e & He & Hclose).
    exists (e + Rmax (a - b) (b - a)). split; [case_minmax; lra|].
    constructor; [unfold close|apply (all_close_le e _ _ _ Hclose)]; case_minmax; lra.
Qed.

Theorem interpolate_increasing l m :
  ascending l -> ascending m -> length l = length m -> increasing_homeo (interpolate l m).
Proof.
  intros Hl Hm Hlength. split; [|split].
  - intros y z Hyz. destruct l as [|a l], m as [|b m]; simpl; auto.
    destruct (Rle_dec z a) as [Hz|Hz]; [|destruct (Rle_dec a y) as [Hy|Hy]].
    + rewrite !rise_low, !Rmin_left; auto; lra.
    + rewrite !Rmin_right by lra. apply Rplus_lt_compat_l, rise_increasing; auto.
    + pose proof (rise_increasing l a b m a z Hl Hm ltac:(lra)) as Hrise.
      rewrite (rise_low l a b m a) in Hrise by (auto; lra).
      rewrite (rise_low l a b m y), Rmin_left, Rmin_right; auto; lra.
  - intro y. apply (interpolate_cont _ _ l m (fun _ => l) (fun _ => m));
      auto using tends_const, cont_id.
  - destruct (same_length_close l m Hlength) as (e & He & Hclose).
    exists e. intro y. now apply interpolate_close.
Qed.
