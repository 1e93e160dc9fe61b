(** The strip rule: where all roots of F(x, -) are simple, their list moves continuously with x. *)
Require Export Swept.

(** * The zeros of one function *)

(** l enumerates the zeros of g with u < y <= v. Half-open intervals can be laid end to end. *)
Definition zeros (g : R -> R) u v l := u <= v /\ lists (fun y => u < y <= v /\ g y = 0) l.

Lemma zeros_app g u v w l m : zeros g u v l -> zeros g v w m -> zeros g u w (l ++ m).
Proof.
  intros (Huv & Hl & Hin_l) (Hvw & Hm & Hin_m). split; [lra|split].
  - apply ascending_app; auto. intros a b Ha%Hin_l Hb%Hin_m. lra.
  - intro y. rewrite in_app_iff, Hin_l, Hin_m. lra.
Qed.

Lemma zeros_nil g u v : u <= v -> (forall y, u <= y <= v -> g y <> 0) -> zeros g u v [].
Proof.
  intros Huv Hnonzero. split; [exact Huv|]. split; [constructor|].
  intro y. specialize (Hnonzero y). simpl. lra.
Qed.

Lemma zeros_one g u v p : u < p <= v -> g p = 0 ->
  (forall y, u < y <= v -> g y = 0 -> y = p) -> zeros g u v [p].
Proof.
  intros Hp Hzero Honly. split; [lra|]. split; [repeat constructor|]. intro y. split.
  - now intros [<-|[]].
  - intros [Hy Hgy]. left. symmetry. now apply Honly.
Qed.

Lemma zeros_in {g u v l} y : zeros g u v l -> In y l <-> u < y <= v /\ g y = 0.
Proof. intros (_ & _ & Hin). apply Hin. Qed.

Lemma zeros_head {g u v p l} : zeros g u v (p :: l) -> u < p <= v /\ g p = 0.
Proof. intro Hzeros. apply (zeros_in p Hzeros), in_eq. Qed.

Lemma zeros_unique {g u v l m} : zeros g u v l -> zeros g u v m -> l = m.
Proof. intros [_ Hl] [_ Hm]. exact (lists_unique _ _ _ Hl Hm). Qed.

Lemma zeros_all {g u v l} :
  zeros g u v l -> (forall y, g y = 0 -> u < y <= v) -> lists (fun y => g y = 0) l.
Proof.
  intros [_ Hl] Hbound. apply (lists_ext _ _ _ Hl).
  intro y. split; [tauto|auto].
Qed.

Section Rolle.
Variables g g' : R -> R.
Hypothesis g_derivative : forall y, derivable_pt_lim g y (g' y).

(** The mean value theorem. *)
Lemma mvt u v : u < v -> exists c, u < c < v /\ g v - g u = g' c * (v - u).
Proof. intro Huv. destruct (MVT_cor2 g g' u v Huv) as (c & Hslope & Hc); eauto. Qed.

(** Where g' has no zero, g has at most one. *)
Lemma rolle u v : (forall y, u <= y <= v -> g' y <> 0) ->
  forall p q, u <= p <= v -> u <= q <= v -> g p = 0 -> g q = 0 -> p = q.
Proof.
  intros Hnonzero p q Hp Hq Hgp Hgq.
  destruct (Rtotal_order p q) as [Hlt|[Heq|Hlt]]; [|exact Heq|].
  all: destruct (mvt _ _ Hlt) as (c & Hc & Hslope).
  all: destruct (Hnonzero c); [lra|nra].
Qed.

(** If g also changes sign, it has exactly one. *)
Lemma crossing u v : u <= v -> g u * g v < 0 -> (forall y, u <= y <= v -> g' y <> 0) ->
  exists p, zeros g u v [p].
Proof.
  intros Huv Hsign Hnonzero.
  assert (Hcont : continuity g).
  { intro y. apply derivable_continuous_pt. exists (g' y). apply g_derivative. }
  destruct (ivt g u v Hcont Huv (Rlt_le _ _ Hsign)) as (p & Hp & Hgp).
  assert (Hpu : p <> u) by (intros ->; rewrite Hgp in Hsign; lra).
  exists p. apply zeros_one; [lra|exact Hgp|].
  intros y Hy Hgy. apply (rolle u v); auto. lra.
Qed.
End Rolle.

(** * The zeros of a family *)

Section Family.
Variables F Fy : R -> R -> R.
Hypothesis F_continuous : continuous2 F.
Hypothesis Fy_continuous : continuous2 Fy.
Hypothesis F_derivative : forall x y, derivable_pt_lim (F x) y (Fy x y).

(** All roots over x are simple. *)
Definition regular x := forall y, F x y = 0 -> Fy x y <> 0.

(** A simple root c over a persists: between close walls s < c < t, nearby fibres have one root.
    For Fy keeps its sign around (a, c), so F has opposite signs on the two walls. *)
Lemma simple_root a c : F a c = 0 -> Fy a c <> 0 -> exists d, 0 < d /\
  (forall s, c - d < s < c -> F a s <> 0) /\
  forall s t, c - d < s < c -> c < t < c + d -> near a (fun x => exists p, zeros (F x) s t [p]).
Proof.
  intros Hroot Hsimple. destruct (cont2_nonzero Fy_continuous Hsimple) as (d & Hd & Hsign).
  assert (Hbelow : forall s, c - d < s < c -> Fy a c * F a s < 0).
  { intros s Hs. destruct (mvt _ _ (F_derivative a) s c) as (z & Hz & Hslope); [lra|].
    assert (Hpos : 0 < Fy a c * Fy a z) by (apply Hsign; lra).
    replace (F a s) with (Fy a z * (s - c)) by lra. clear - Hpos Hs. nra. }
  assert (Habove : forall t, c < t < c + d -> 0 < Fy a c * F a t).
  { intros t Ht. destruct (mvt _ _ (F_derivative a) c t) as (z & Hz & Hslope); [lra|].
    assert (Hpos : 0 < Fy a c * Fy a z) by (apply Hsign; lra).
    replace (F a t) with (Fy a z * (t - c)) by lra. clear - Hpos Ht. nra. }
  exists d. split; [exact Hd|]. split.
  - intros s Hs%Hbelow Hzero. rewrite Hzero in Hs. lra.
  - intros s t Hs Ht.
    assert (Hopposite : F a s * F a t < 0).
    { generalize (Hbelow s Hs) (Habove t Ht). clear.
      destruct (Rlt_dec 0 (F a s)), (Rlt_dec 0 (F a t)); nra. }
    assert (Hcont : continuity_pt (fun x => F x s * F x t) a).
    { cont; apply (cont2_along F); cont. }
    use (near_and (near_comp _ a _ Hcont (near_below Hopposite)) (near_close a d Hd)).
    intros x [Hchange Hx]. apply (crossing _ _ (F_derivative x)); [lra|exact Hchange|].
    intros y Hy Hzero. specialize (Hsign x y Hx). rewrite Hzero in Hsign. lra.
Qed.

(** Near a, the zeros between u and v stay within e of one list. *)
Definition stable a e u v :=
  exists l, near a (fun x => exists m, zeros (F x) u v m /\ closes e l m).

Lemma stable_app a e u v w : stable a e u v -> stable a e v w -> stable a e u w.
Proof.
  intros [l Hlower] [l' Hupper]. exists (l ++ l').
  use (near_and Hlower Hupper). intros x [(m & Hm & Hclose) (m' & Hm' & Hclose')].
  exists (m ++ m'). split; [now apply zeros_app with v|now apply Forall2_app].
Qed.

(** Short intervals around c are stable: they hold one simple root, or none. *)
Lemma stable_local a e c : regular a -> 0 < e -> exists d, 0 < d /\
  (forall s, c - d < s < c -> F a s <> 0) /\
  forall s t, c - d < s <= c -> c <= t < c + d -> F a s <> 0 -> F a t <> 0 -> stable a e s t.
Proof.
  intros Hregular He. destruct (Req_dec (F a c) 0) as [Hroot|Hgap].
  - destruct (simple_root a c Hroot (Hregular c Hroot)) as (d & Hd & Hbelow & Hpersists).
    both d e. split; [intros s Hs; apply Hbelow; lra|].
    intros s t Hs Ht HFs HFt. assert (Hne : s <> c /\ t <> c) by (split; congruence).
    exists [c]. use (Hpersists s t ltac:(lra) ltac:(lra)). intros x [p Hp].
    exists [p]. split; [exact Hp|]. apply zeros_head in Hp. repeat constructor; lra.
  - destruct (cont2_nonzero F_continuous Hgap) as (d & Hd & Hsign).
    assert (Hempty : forall x y, a - d < x < a + d -> c - d < y < c + d -> F x y <> 0).
    { intros x y Hx Hy Hzero. specialize (Hsign x y Hx Hy). rewrite Hzero in Hsign. lra. }
    exists d. split; [exact Hd|]. split; [intros s Hs; apply Hempty; lra|].
    intros s t Hs Ht _ _. exists []. use (near_close a d Hd). intros x Hx.
    exists []. split; [|constructor].
    apply zeros_nil; [lra|]. intros y Hy. apply (Hempty x y Hx). lra.
Qed.

(** So is any interval whose ends are not roots, by induction along it. *)
Lemma stable_walls a e u v :
  regular a -> 0 < e -> u <= v -> F a u <> 0 -> F a v <> 0 -> stable a e u v.
Proof.
  intros Hregular He Huv HFu.
  apply (creep (fun t => F a t <> 0 -> stable a e u t) u v); [|lra].
  intros c Hc IH. destruct (stable_local a e c Hregular He) as (d & Hd & Hbelow & Hshort).
  exists d. split; [exact Hd|]. intros t Ht Htv HFt.
  destruct (Rlt_dec (c - d) u) as [Hnear|Hfar]; [apply Hshort; auto; lra|].
  assert (Hwall : F a (c - d / 2) <> 0) by (apply Hbelow; lra).
  apply stable_app with (c - d / 2); [apply IH|apply Hshort]; auto; lra.
Qed.

(** The roots over x, in ascending order. *)
Definition roots x := elements (fun y => F x y = 0).

(** The strip rule. Over a regular abscissa, near which the roots are bounded, they are finitely
    many and move continuously. For the interval between the bounds is stable. *)
Theorem strip a B :
  regular a -> near a (fun x => forall y, F x y = 0 -> - B < y < B) -> 0 <= B ->
  lists (fun y => F a y = 0) (roots a) /\ tends roots a anywhere (roots a).
Proof.
  intros Hregular Hbounded HB.
  assert (Hstable : forall e, 0 < e -> exists l,
    near a (fun x => lists (fun y => F x y = 0) (roots x) /\ closes e l (roots x))).
  { intros e He. destruct (stable_walls a e (- B) B Hregular He) as [l Hl]; [lra|..].
    1, 2: intros Hinside%(near_at Hbounded); lra.
    exists l. use (near_and Hl Hbounded). intros x [(m & Hm & Hclose) Hinside].
    apply zeros_all in Hm; [|intros y Hy%Hinside; lra].
    unfold roots. now rewrite (elements_eq Hm). }
  split.
  - destruct (Hstable 1 Rlt_0_1) as [l Hl]. apply (near_at Hl).
  - intros e He. destruct (Hstable (e / 2)) as [l Hl]; [lra|].
    use Hl. intros x [_ Hclose] _.
    exact (all_close_triangle e l _ _ (proj2 (near_at Hl)) Hclose).
Qed.
End Family.
