(** Induction on an interval of reals, with compactness and connectedness as corollaries. *)
Require Export Continuity.

(** If P, whenever it holds before c, holds at c and a little beyond, then it holds on [[a, b]].
    The supremum of the points before which P holds could otherwise be moved on. *)
Lemma real_induction (P : R -> Prop) a b :
  (forall c, a <= c <= b -> (forall s, a <= s < c -> P s) ->
     near c (fun t => c <= t <= b -> P t)) ->
  forall t, a <= t <= b -> P t.
Proof.
  intros Hstep t Ht.
  set (reached c := a <= c <= b /\ forall s, a <= s < c -> P s).
  assert (Hstart : reached a) by (split; intros; lra).
  assert (Hbound : is_upper_bound reached b) by (intros c [Hc _]; lra).
  destruct (completeness reached) as (c & Hupper & Hleast); [now exists b|now exists a|].
  assert (Hc : a <= c <= b) by auto.
  assert (Hbefore : forall s, a <= s < c -> P s).
  { intros s Hs. apply NNPP. intro Hfails. enough (c <= s) by lra.
    apply Hleast. intros z [_ Hz]. apply Rnot_lt_le. intro Hsz. apply Hfails, Hz. lra. }
  destruct (Hstep c Hc Hbefore) as (d & Hd & Hafter).
  assert (Hbeyond : forall s, a <= s <= b -> s < c + d -> P s).
  { intros s Hs Hsd. destruct (Rlt_dec s c); [apply Hbefore|apply Hafter]; lra. }
  apply (Hbeyond t Ht), Rnot_le_lt. intro Hfar. enough (c + d <= c) by lra.
  apply Hupper. split; [lra|]. intros s Hs. apply Hbeyond; lra.
Qed.

(** The tube lemma: what holds around each point of a vertical segment holds in a tube round it. *)
Lemma tube (Q : R -> R -> Prop) a u v :
  (forall y, u <= y <= v -> exists d, 0 < d /\
     forall x' y', a - d < x' < a + d -> y - d < y' < y + d -> Q x' y') ->
  near a (fun x => forall y, u <= y <= v -> Q x y).
Proof.
  intro Hlocal. destruct (Rle_dec u v) as [Huv|Hempty]; [|apply near_all; intros; lra].
  apply (real_induction (fun top => near a (fun x => forall y, u <= y <= top -> Q x y)) u v);
    [|lra].
  intros c Hc IH. destruct (Hlocal c Hc) as (d & Hd & Hsquare).
  exists d. split; [exact Hd|]. intros t Ht _.
  assert (Hlower : near a (fun x => forall y, u <= y <= c - d / 2 -> Q x y)).
  { destruct (Rle_dec u (c - d / 2)); [apply IH|apply near_all; intros]; lra. }
  near_from (near_and Hlower (near_close a d Hd)). intros x [Hbelow Hx] y Hy.
  destruct (Rle_dec y (c - d / 2)); [apply Hbelow|apply (Hsquare x y Hx)]; lra.
Qed.

Lemma interval_connected (P : R -> Prop) a b : a <= b ->
  (forall c, a <= c <= b -> near c (fun t => a <= t <= b -> (P t <-> P c))) -> (P a <-> P b).
Proof.
  intros Hab Hlocal. apply (real_induction (fun t => P a <-> P t) a b); [|lra].
  intros c Hc IH. destruct (Hlocal c Hc) as (d & Hd & Hsame).
  exists d. split; [exact Hd|]. intros t Ht Htb. rewrite (Hsame t) by lra.
  destruct (Req_dec a c) as [->|Hne]; [reflexivity|].
  rewrite (IH (Rmax a (c - d / 2))); [apply Hsame|]; case_minmax; lra.
Qed.

(** A segment is connected: a property that is locally constant on it is the same at both ends. *)
Lemma segment_connected (P : R -> Prop) a b :
  (forall c, on_segment a b c -> near c (fun t => on_segment a b t -> (P t <-> P c))) ->
  (P a <-> P b).
Proof.
  unfold on_segment. intro Hlocal. destruct (Rle_dec a b) as [Hab|Hba].
  - apply interval_connected; [exact Hab|]. intros c Hc.
    near_from (Hlocal c (or_introl Hc)). auto.
  - symmetry. apply interval_connected; [lra|]. intros c Hc.
    near_from (Hlocal c (or_intror Hc)). auto.
Qed.
