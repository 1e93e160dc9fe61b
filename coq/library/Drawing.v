(** Sets that are swept by the same code differ by a homeomorphism of the plane.
    So a swept set is the picture of its code. *)
Require Export Shape Picture.
Require Import Interpolation.

(** * Two sets with the same cuts *)

Section SameCuts.
Variables (A B : R -> R -> Prop) (rs ts : R -> list R) (cuts : list R) (w : code).
Hypothesis A_swept : swept A rs cuts w.
Hypothesis B_swept : swept B ts cuts w.
Hypothesis w_nonempty : w <> [].

Let rs_ascending x : ascending (rs x) := proj1 (fibres _ _ _ _ A_swept x).
Let ts_ascending x : ascending (ts x) := proj1 (fibres _ _ _ _ B_swept x).

(** From either side of a cut, the two fibres tend to the points with the same indices. *)
Lemma same_limits a : In a cuts -> length (rs a) = length (ts a) /\
  exists ls ks, (forall k, In k ls \/ In k ks -> (k < length (rs a))%nat) /\
    tends rs a (fun t => t < a) (select (rs a) ls) /\
    tends rs a (fun t => a < t) (select (rs a) ks) /\
    tends ts a (fun t => t < a) (select (ts a) ls) /\
    tends ts a (fun t => a < t) (select (ts a) ks).
Proof.
  intros (i & Hi & <-)%(In_nth _ _ 0). rewrite (cuts_length _ _ _ _ A_swept) in Hi.
  destruct (on_cuts _ _ _ _ A_swept i Hi) as (-> & Hrs_left & Hrs_right).
  destruct (on_cuts _ _ _ _ B_swept i Hi) as (-> & Hts_left & Hts_right).
  split; [reflexivity|]. exists (lefts w i), (rights w i). auto using edge_owner.
Qed.

(** That the fibres are equally long holds at a cut, and is locally constant. *)
Lemma same_length x : length (rs x) = length (ts x).
Proof.
  assert (exists a, In a cuts) as [a Ha].
  { generalize (cuts_length _ _ _ _ A_swept).
    destruct cuts as [|a later]; [now destruct w|]. exists a. apply in_eq. }
  apply (segment_connected (fun x => length (rs x) = length (ts x)) a x);
    [|now apply same_limits].
  intros c _. destruct (classic (In c cuts)) as [Hcut|Hoff].
  - destruct (same_limits c Hcut) as (Hhere & ls & ks & _ & Hrl & Hrr & Htl & Htr).
    near_from (near_and (near_and (tends_length Hrl) (tends_length Htl))
                        (near_and (tends_length Hrr) (tends_length Htr))).
    intros t [[Hrs_left Hts_left] [Hrs_right Hts_right]] _.
    destruct (Rtotal_order t c) as [Hleft|[->|Hright]].
    + now rewrite Hrs_left, Hts_left, !map_length.
    + reflexivity.
    + now rewrite Hrs_right, Hts_right, !map_length.
  - near_from (near_and (tends_length (off_cuts _ _ _ _ A_swept c Hoff))
                        (tends_length (off_cuts _ _ _ _ B_swept c Hoff))).
    intros t [Hrs Hts] _. now rewrite Hrs, Hts.
Qed.

(** If P matches the fibres over a cut, it nearly matches those nearby: both have the same limit. *)
Lemma nearly_matched P a e : continuous2 P -> In a cuts -> map (P a) (rs a) = ts a -> 0 < e ->
  near a (fun t => all_close e (map (P t) (rs t)) (ts t)).
Proof.
  intros HP Hcut Hmatch He.
  assert (Hside : forall D ks, (forall k, In k ks -> (k < length (rs a))%nat) ->
    tends rs a D (select (rs a) ks) -> tends ts a D (select (ts a) ks) ->
    near a (fun t => D t -> all_close e (map (P t) (rs t)) (ts t))).
  { intros D ks Hbound Hrs%(tends_map P _ _ _ _ HP) Hts.
    replace (map (P a) (select (rs a) ks)) with (select (ts a) ks) in Hrs.
    - assert (Hhalf : 0 < e / 2) by lra.
      near_from (near_and (Hrs _ Hhalf) (Hts _ Hhalf)). intros t [Hrs_close Hts_close] Ht.
      exact (all_close_triangle e _ _ _ (Hrs_close Ht) (Hts_close Ht)).
    - rewrite map_map, <- Hmatch. apply map_ext_in. auto using nth_map_in. }
  destruct (same_limits a Hcut) as (_ & ls & ks & Hbound & Hrl & Hrr & Htl & Htr).
  near_from (near_and (Hside _ ls ltac:(auto) Hrl Htl) (Hside _ ks ltac:(auto) Hrr Htr)).
  intros t [Hleft Hright]. destruct (Rtotal_order t a) as [Hlt|[->|Hgt]]; auto.
  rewrite Hmatch. now apply all_close_refl.
Qed.

(** One family takes each fibre of A to that of B. First a family P matches the fibres over the
    cuts. Then interpolation corrects it on each line. The correction tends to the identity at each
    cut, so it is continuous there although its knots merge. *)
Lemma straighten : exists H, isotopy H /\ forall x, map (H x) (rs x) = ts x.
Proof.
  destruct (isotopy_through (fun x => interpolate (rs x) (ts x)) cuts) as (P & HP & Hthrough);
    [apply A_swept|auto using interpolate_increasing, same_length|].
  pose proof (isotopy_continuous HP) as Hjoint. destruct HP as [Hhomeo Hcont].
  assert (Hknots : forall x, ascending (map (P x) (rs x))) by auto using increasing_ascending.
  assert (Hlength : forall x, length (map (P x) (rs x)) = length (ts x)).
  { intro x. rewrite map_length. apply same_length. }
  set (correct x := interpolate (map (P x) (rs x)) (ts x)).
  exists (fun x y => correct x (P x y)). split; [split|].
  - intro x. apply increasing_compose; [now apply interpolate_increasing|apply Hhomeo].
  - intros y a. destruct (classic (In a cuts)) as [Hcut|Hoff].
    + assert (Hmatch : map (P a) (rs a) = ts a).
      { rewrite (map_ext _ _ (fun y => Hthrough a y Hcut)).
        auto using interpolate_knots, same_length. }
      apply cont_near. intros e He. assert (Hthird : 0 < e / 3) by lra.
      assert (Hsmall : near a (fun t => close (e / 3) (P t y) (correct t (P t y)))).
      { near_from (nearly_matched P a _ Hjoint Hcut Hmatch Hthird). intros t Hclose.
        now apply interpolate_close. }
      near_from (near_and Hsmall (cont_close _ (Hcont y a) Hthird)). intro t.
      generalize (near_at Hsmall). unfold close. lra.
    + eapply interpolate_cont; [apply Hcont|apply tends_map, A_swept|apply B_swept|]; auto.
  - intro x. rewrite <- map_map. now apply interpolate_knots.
Qed.
End SameCuts.

(** * Any two sets *)

(** An increasing map of the x-axis moves the cuts, and keeps the code. *)
Lemma swept_pullback B ts cuts w h : increasing_homeo h -> ascending cuts ->
  swept B ts (map h cuts) w -> swept (fun x => B (h x)) (fun x => ts (h x)) cuts w.
Proof.
  intros Hh Hcuts [Hfibres _ Hlength Hoff Hon]. rewrite map_length in Hlength.
  assert (Hpull : forall x (D D' : R -> Prop) l, tends ts (h x) D l ->
    (forall t, D' t -> D (h t)) -> tends (fun x => ts (h x)) x D' l).
  { intros x D D' l Hlimit Hinto e He. destruct Hh as (_ & Hcont & _).
    near_from (near_comp h x _ (Hcont x) (Hlimit e He)). auto. }
  split; auto.
  - intros x Hx. apply Hpull with anywhere; [|easy]. apply Hoff. now rewrite increasing_in.
  - intros i Hi. specialize (Hon i Hi). rewrite (nth_map_in h cuts i 0) in Hon by lia.
    destruct Hon as (Hsize & Hleft & Hright). split; [exact Hsize|split].
    + apply (Hpull _ _ _ _ Hleft). intro t. apply Hh.
    + apply (Hpull _ _ _ _ Hright). intro t. apply Hh.
Qed.

(** The homeomorphism (g, h) takes cuts to cuts, and fibres to fibres in their order. *)
Theorem swept_homeomorphic A rs cuts B ts cuts' w :
  swept A rs cuts w -> swept B ts cuts' w -> w <> [] ->
  exists g h, homeomorphism (fun x _ => g x) h /\ (forall x y, A x y <-> B (g x) (h x y)) /\
    map g cuts = cuts' /\ forall x, map (h x) (rs x) = ts (g x).
Proof.
  intros HA HB Hw. pose proof (cuts_ascend _ _ _ _ HA) as Hcuts.
  assert (Hlength : length cuts = length cuts').
  { now rewrite (cuts_length _ _ _ _ HA), (cuts_length _ _ _ _ HB). }
  pose proof (interpolate_increasing _ _ Hcuts (cuts_ascend _ _ _ _ HB) Hlength) as Hg.
  pose proof (interpolate_knots _ _ Hcuts Hlength) as Hknots.
  set (g := interpolate cuts cuts') in *. rewrite <- Hknots in HB.
  apply (swept_pullback _ _ _ _ _ Hg Hcuts) in HB.
  destruct (straighten _ _ _ _ _ _ HA HB Hw) as (h & Hh & Hfibres).
  exists g, h. split; [now apply isotopy_homeomorphism|]. split; [|auto]. intros x y.
  rewrite <- (proj2 (fibres _ _ _ _ HA x)), <- (proj2 (fibres _ _ _ _ HB x)), <- Hfibres.
  symmetry. apply increasing_in, Hh.
Qed.

(** A homeomorphism takes a swept set onto the picture of its code, and point k over cut i to
    vertex k of column i. For the picture is swept by the same code. *)
Theorem swept_onto_picture A rs cuts w : swept A rs cuts w -> consistent w ->
  exists h1 h2, homeomorphism h1 h2 /\
    (forall x y, A x y <-> picture w (h1 x y) (h2 x y)) /\
    forall i k, (i < length w)%nat -> (k < length (nth i w []))%nat ->
      let x := nth i cuts 0 in let y := nth k (rs x) 0 in
      h1 x y = 2 * INR i /\ h2 x y = INR k.
Proof.
  intros Hswept Hw.
  destruct (swept_homeomorphic _ _ _ _ _ _ _ Hswept (picture_swept w Hw) (proj1 Hw))
    as (g & h & Hhomeo & Honto & Hcuts & Hfibres).
  exists (fun x _ => g x), h. split; [exact Hhomeo|]. split; [exact Honto|].
  intros i k Hi Hk x y.
  assert (Hx : g x = 2 * INR i).
  { unfold x. rewrite <- (nth_map_in g cuts i 0 0), Hcuts; [now apply nth_map_seq|].
    now rewrite (cuts_length _ _ _ _ Hswept). }
  split; [exact Hx|].
  unfold y. rewrite <- (nth_map_in (h x) (rs x) k 0 0).
  - rewrite Hfibres, Hx, (elements_eq (column_fibre w i Hi)). now apply nth_map_seq.
  - unfold x. now rewrite (proj1 (on_cuts _ _ _ _ Hswept i Hi)).
Qed.
