(** The line at infinity. In the chart x = 1 the curve is g(s, y) = 0, and that line is s = 0.
    A tiling of it shows that the curve crosses it transversally. *)
Require Export Sweep Germ.

Definition origin : rat := (0, 1)%bigZ.

Lemma at_origin : inside (At origin) 0.
Proof. unfold inside, rval; simpl. units. lra. Qed.

(** Gaps and crossings tile the line s = 0 from u, and g has no zero outside them. *)
Definition infinity_ok (g : poly2) (infinity : rat * tiling bool) :=
  let (u, tiles) := infinity in
  let sign := sign1 (At origin) in
  (lead_ok g && outside_ok poly1 sign g u (top u tiles) &&
   tiled (tile_ok poly1 sign g (deriv poly1 g)) u tiles)%bool.

Section Infinity.
Variable g : poly2.
Let G := ev2 g.
Let Gy := ev2 (deriv poly1 g).

(** A root lies in a crossing, where g_y has a sign. *)
Lemma infinity_regular infinity : infinity_ok g infinity = true -> regular G Gy 0.
Proof.
  destruct infinity as [u tiles]. intros [[_ Houtside]%andb_prop Htiles]%andb_prop y Hroot.
  pose proof (outside_sound (hom1 0) (sign1_sound at_origin) _ _ _ Houtside y Hroot) as Hy.
  clear Houtside. revert u Htiles Hy.
  induction tiles as [|[cross v] tiles IH]; intro u; cbn [top tiled]; [lra|].
  intros [Htile Htiles]%andb_prop Hy.
  destruct (Rle_dec y (rval v)) as [Hhere|Habove]; [|apply (IH v Htiles); lra].
  assert (Hinside : inside (Seg u v) y) by (simpl; lra).
  destruct cross.
  - apply andb_prop in Htile as [Hslope _]. exact (sign2_nonzero 0 y Hslope at_origin Hinside).
  - destruct (sign2_nonzero 0 y Htile at_origin Hinside Hroot).
Qed.

(** To have only simple roots is an open condition, since the roots stay in a compact set. *)
Lemma regular_nearby a : lead_ok g = true -> regular G Gy a -> near a (regular G Gy).
Proof.
  intros Hlead Hregular. destruct (roots_bounded g a Hlead) as (b & _ & Hbounded).
  assert (Htube : near a (fun s => forall y, - b <= y <= b -> G s y = 0 -> Gy s y <> 0)).
  { apply (tube (fun s y => G s y = 0 -> Gy s y <> 0)). intros y _.
    destruct (Req_dec (G a y) 0) as [Hnonzero%Hregular|Hnonzero].
    all: destruct (cont2_nonzero (ev2_continuous _) Hnonzero) as (d & Hd & Hsign).
    all: exists d; split; [exact Hd|]; intros s y' Hs Hy'; specialize (Hsign s y' Hs Hy').
    all: unfold G, Gy; nra. }
  near_from (near_and Hbounded Htube). intros s [Hroots Hsimple] y Hroot.
  apply Hsimple; [apply Hroots in Hroot; lra|exact Hroot].
Qed.

(** So the points at infinity move continuously with s, as they do in a strip. *)
Theorem infinity_germ infinity (A : R -> R -> Prop) :
  infinity_ok g infinity = true -> (forall s y, G s y = 0 <-> A s y) ->
  germ A (roots G) 0 (fun _ => seq 0 (length (roots G 0))).
Proof.
  intros Hok Hzeros. pose proof (infinity_regular _ Hok) as Hregular.
  destruct infinity as [u tiles]. apply andb_prop in Hok as [[Hlead _]%andb_prop _]. split.
  - near_from (regular_nearby 0 Hlead Hregular). intros s [Hlists Htends]%(regular_fibre g s Hlead).
    split; [apply (enumerates_ext _ _ _ Hlists), Hzeros|auto].
  - intros e He. rewrite select_seq.
    near_from (proj2 (regular_fibre g 0 Hlead Hregular) e He). auto.
  - intros _ k Hk%in_seq. lia.
  - reflexivity.
  - reflexivity.
Qed.
End Infinity.
