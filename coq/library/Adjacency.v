(** The adjacency and fold rules: where the branches in a box end, as x tends to a cut. *)
Require Export Strip.

Section Family.
Variables F Fy : R -> R -> R.
Hypothesis F_continuous : continuous2 F.
Hypothesis Fy_continuous : continuous2 Fy.
Hypothesis F_derivative : forall x y, derivable_pt_lim (F x) y (Fy x y).

(** t is on the way from x0 to a, on either side of a, and has not arrived. *)
Definition toward x0 a t := on_segment x0 a t /\ t <> a.

Lemma toward_near x0 a P : x0 <> a -> near a P -> exists t, toward x0 a t /\ P t.
Proof.
  intros Hne (d & Hd & HP). exists (Rmax (a - d / 2) (Rmin x0 (a + d / 2))).
  unfold toward, on_segment. split; [|apply HP]; case_minmax; lra.
Qed.

(** The half of a box on one side of the cut a. Its abscissae from x0 to a are regular, but for a,
    and the curve avoids its walls y = u and y = v. *)
Definition half_box x0 a u v :=
  x0 <> a /\ (forall t, toward x0 a t -> regular F Fy t) /\
  forall t, on_segment x0 a t -> F t u <> 0 /\ F t v <> 0.

Lemma half_box_inside {x0 a u v} y : half_box x0 a u v -> u <= y <= v -> F a y = 0 -> u < y < v.
Proof.
  intros (_ & _ & Hwalls) Hy Hroot.
  destruct (Hwalls a) as [Hu Hv]; [unfold on_segment; lra|].
  assert (Hne : y <> u /\ y <> v) by (split; congruence). lra.
Qed.

(** There are n roots over x between u and v. *)
Definition root_count x u v n := exists l, zeros (F x) u v l /\ length l = n.

(** In a half box the number of roots is locally constant, and so constant. *)
Lemma root_count_constant x0 a u v n : half_box x0 a u v -> root_count x0 u v n ->
  forall x, toward x0 a x -> root_count x u v n.
Proof.
  intros (_ & Hregular & Hwalls) Hcount x Hx.
  assert (Huv : u <= v) by (destruct Hcount as (l & [Huv _] & _); exact Huv).
  apply (segment_connected (fun t => root_count t u v n) x0 x); [|exact Hcount]. intros c Hc.
  assert (Htoward : toward x0 a c) by (unfold toward, on_segment in *; lra).
  destruct (Hwalls c (proj1 Htoward)) as [Hu Hv].
  destruct (stable_walls F Fy F_continuous Fy_continuous F_derivative c 1 u v) as [l Hl];
    auto using Rlt_0_1.
  assert (Hlocal : near c (fun t => root_count t u v n <-> length l = n)).
  { near_from Hl. intros t (m & Hm & ->%all_close_length). split; [|now exists m].
    intros (m' & Hm' & <-). now rewrite (zeros_unique Hm Hm'). }
  near_from Hlocal. intros t -> _. symmetry. apply (near_at Hlocal).
Qed.

(** If K is a neighbourhood of the roots over a, it holds the roots over nearby x: by compactness
    the rest of the segment stays empty. *)
Lemma roots_gather a u v (K : R -> Prop) : (forall y, u <= y <= v -> F a y = 0 -> near y K) ->
  near a (fun x => forall y, u <= y <= v -> F x y = 0 -> K y).
Proof.
  intro HK. apply (tube (fun x y => F x y = 0 -> K y)). intros y Hy.
  destruct (Req_dec (F a y) 0) as [Hroot|Hgap].
  - destruct (HK y Hy Hroot) as (d & Hd & Hin). eauto.
  - destruct (cont2_nonzero F_continuous Hgap) as (d & Hd & Hsign).
    exists d. split; [exact Hd|]. intros x' y' Hx' Hy' Hzero.
    specialize (Hsign x' y' Hx' Hy'). rewrite Hzero in Hsign. lra.
Qed.

(** The zeros between u and v tend to l as x goes from x0 to a. *)
Definition flows x0 a u v l := forall e, 0 < e ->
  near a (fun x => toward x0 a x -> exists m, zeros (F x) u v m /\ all_close e l m).

Lemma flows_app x0 a u v w l m : flows x0 a u v l -> flows x0 a v w m -> flows x0 a u w (l ++ m).
Proof.
  intros Hl Hm e He. near_from (near_and (Hl e He) (Hm e He)). intros x [Hlower Hupper] Hx.
  destruct (Hlower Hx) as (k & Hk & Hclose), (Hupper Hx) as (k' & Hk' & Hclose').
  exists (k ++ k'). split; [now apply zeros_app with v|now apply Forall2_app].
Qed.

(** The adjacency rule. If a half box has one point p over a, its n branches all end at p:
    they stay n in number, and gather at p. *)
Theorem adjacency x0 a u v n p :
  half_box x0 a u v -> root_count x0 u v n -> zeros (F a) u v [p] -> flows x0 a u v (repeat p n).
Proof.
  intros Hbox Hcount Hp e He.
  assert (Hgather : near a (fun x => forall y, u <= y <= v -> F x y = 0 -> close e p y)).
  { apply roots_gather. intros y Hy Hroot. apply (half_box_inside y Hbox) in Hy; [|exact Hroot].
    destruct (proj2 (zeros_in y Hp)) as [<-|[]]; [lra|now apply near_close]. }
  near_from Hgather. intros x Hclose Hx.
  destruct (root_count_constant _ _ _ _ _ Hbox Hcount x Hx) as (m & Hm & <-).
  exists m. split; [exact Hm|].
  assert (Hall : forall y, In y m -> close e p y).
  { intros y [Hy Hroot]%(zeros_in y Hm). apply Hclose; lra. }
  clear - Hall. induction m; simpl in *; constructor; auto.
Qed.

(** Beside an empty half box, a root over a is multiple: a simple one would persist into it. *)
Lemma empty_side_multiple x1 a u v : half_box x1 a u v -> root_count x1 u v 0 ->
  forall y, u <= y <= v -> F a y = 0 -> Fy a y = 0.
Proof.
  intros Hbox Hcount y Hy Hroot. apply NNPP. intro Hsimple.
  apply (half_box_inside y Hbox) in Hy; [|exact Hroot].
  destruct (simple_root F Fy F_continuous Fy_continuous F_derivative a y Hroot Hsimple)
    as (d & Hd & _ & Hpersists).
  assert (exists s, u <= s /\ y - d < s < y) as (s & Hus & Hs).
  { exists (Rmax u (y - d / 2)). case_minmax; lra. }
  assert (exists t, t <= v /\ y < t < y + d) as (t & Htv & Ht).
  { exists (Rmin v (y + d / 2)). case_minmax; lra. }
  destruct (toward_near x1 a _ (proj1 Hbox) (Hpersists s t Hs Ht)) as (x & Hx & p & Hp%zeros_head).
  destruct (root_count_constant _ _ _ _ _ Hbox Hcount x Hx) as ([|] & Hnone & [=]).
  apply (zeros_in p Hnone). lra.
Qed.

(** Beside a half box with a branch, there is a root over a: else the half box would empty. *)
Lemma branch_ends x0 a u v n : half_box x0 a u v -> root_count x0 u v (S n) ->
  exists p, u <= p <= v /\ F a p = 0.
Proof.
  intros Hbox Hcount. apply NNPP. intro Hnone.
  assert (Hempty : near a (fun x => forall y, u <= y <= v -> F x y = 0 -> False)).
  { apply roots_gather. intros y Hy Hroot. destruct Hnone. eauto. }
  destruct (toward_near x0 a _ (proj1 Hbox) Hempty) as (x & Hx & Hno_root).
  destruct (root_count_constant _ _ _ _ _ Hbox Hcount x Hx) as ([|y m] & Hzeros & [=]).
  apply zeros_head in Hzeros. apply (Hno_root y); lra.
Qed.

(** The fold rule. A box with branches on one side only, where Fy has at most one zero over a,
    has exactly one point over a. *)
Theorem fold_point x0 x1 a u v n : half_box x0 a u v -> half_box x1 a u v ->
  root_count x0 u v (S n) -> root_count x1 u v 0 ->
  (forall p q, u <= p <= v -> u <= q <= v -> Fy a p = 0 -> Fy a q = 0 -> p = q) ->
  exists p, zeros (F a) u v [p].
Proof.
  intros Hbox0 Hbox1 Hbranches Hempty Hunique.
  destruct (branch_ends _ _ _ _ _ Hbox0 Hbranches) as (p & Hp & Hroot).
  pose proof (half_box_inside p Hbox0 Hp Hroot) as Hinside.
  exists p. apply zeros_one; [lra|exact Hroot|]. intros y Hy Hroot_y.
  assert (Hy' : u <= y <= v) by lra.
  apply Hunique; auto; now apply (empty_side_multiple x1 a u v).
Qed.
End Family.
