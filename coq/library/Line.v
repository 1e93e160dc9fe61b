(** What an accepted line says about the curve over its span: the points over the cut, one in each
    box, and how many branches end at each from the left and from the right. *)
Require Export Descartes Check.

(** Over a root of p, and where c does not vanish, g has the zeros of h q. *)
Lemma identity_sound {g h p id} x y : identity_ok g h p id = true ->
  ev1 x p = 0 -> ev1 x (multiplier id) <> 0 ->
  (ev2 g x y = 0 <-> ev2 h x y * ev2 (cofactor id) x y = 0).
Proof.
  intros Equal%(v_equal (hom2 x y)) Root Nonzero.
  rewrite (v_add _ _ (hom2 x y)), !(v_mul _ _ (hom2 x y)), !ev2_single, Root in Equal.
  split; intro Zero; rewrite Zero in Equal; nra.
Qed.

(** The k-th point, as often as the k-th number says: the limits of the branches on one side. *)
Definition spread (points : list R) ns := map (fun k => nth k points 0) (owners ns).

Lemma spread_cons p points n ns : spread (p :: points) (n :: ns) = repeat p n ++ spread points ns.
Proof.
  unfold spread. simpl owners. rewrite map_app, map_map. f_equal.
  induction n; simpl in *; congruence.
Qed.

Section Curve.
Variable w : witness.
Let f := reduced w.
Let F := ev2 f.
Let Fy := ev2 (deriv poly1 f).
Let F_continuous : continuous2 F := ev2_continuous _.
Let Fy_continuous : continuous2 Fy := ev2_continuous _.
Let F_derivative x : forall y, derivable_pt_lim (F x) y (Fy x y) := eval_deriv (hom1 x) f.

(** The parts of the checker, with the exact tests of signs. *)
Let test_f := exact2 f.
Let test_fy := exact2 (deriv poly1 f).
Let test_fyy := exact2 (deriv poly1 (deriv poly1 f)).
Local Notation side_ok := (side_ok test_f test_fy).
Local Notation fold_ok := (fold_ok test_fyy).
Local Notation box_ok := (box_ok w test_f test_fy test_fyy).
Local Notation line_ok := (line_ok w test_f test_fy test_fyy).

(** The fibre over the cut a has the points of the column, and the branches end as it says. *)
Definition has_column a (col : list (nat * nat)) :=
  enumerates (fun y => F a y = 0) (roots F a) /\
  length (roots F a) = length col /\
  tends (roots F) a (fun t => t < a) (spread (roots F a) (map fst col)) /\
  tends (roots F) a (fun t => a < t) (spread (roots F a) (map snd col)).

(** What else is known of the point (a, y) in a box. Singular.v goes on from here. *)
Definition explained a y b :=
  match b with
  | Gap => False
  | Cross => Fy a y <> 0
  | Multi _ _ Fold => True
  | Multi _ _ (Power j) => exists k,
    nth_error (contacts w) j = Some k /\ ev1 a (factor_of w k) = 0 /\ ev2 (locus k) a y = 0
  end.

Definition enclosed a y e :=
  inside (x_range e) a /\ inside (y_range e) y /\ explained a y (content e).

(** The crossings of a side count the zeros on it. *)
Lemma side_sound x u v l :
  side_ok x u v l = true -> root_count F (rval x) (rval u) (rval v) (crossings l).
Proof.
  assert (Tile := tile_sound (hom1 _) (@sign1_sound (At x) _ eq_refl) f).
  intros [Tiles Last]%andb_prop. revert u Tiles Last.
  induction l as [|[cross t] l IH]; cbn [tiled top]; intros u Tiles Last.
  - exists []. split; [apply (Tile _ _ _ Last)|reflexivity].
  - apply andb_prop in Tiles as [[_ First]%Tile Tiles].
    destruct (IH t Tiles Last) as (ys & Rest & Length). destruct cross.
    + destruct First as [y First]. exists ([y] ++ ys).
      split; [eapply zeros_app; eassumption|]. simpl. now rewrite Length.
    + exists ([] ++ ys). split; [eapply zeros_app; eassumption|exact Length].
Qed.

(** a is the only cut in the span from x0 to x1. *)
Section Span.
Variables (x0 x1 : rat) (a : R).
Hypothesis Contacts : contacts_ok w = true.
Hypothesis Span : rval x0 < a < rval x1.
Hypothesis Regular : forall x, rval x0 <= x <= rval x1 -> x <> a -> regular F Fy x.
Hypothesis Only_cut :
  forall p x, In p (map fst (factors w)) -> rval x0 <= x <= rval x1 -> ev1 x p = 0 -> x = a.

Let xs := Seg x0 x1.
Let In_span : inside xs a.
Proof. simpl. lra. Qed.
Let Tile x (In_x : inside xs x) := tile_sound (hom1 x) (sign1_sound In_x).

(** * One box *)

(** The curve meets neither the floor u nor the ceiling v of a box. *)
Definition walled u v := forall x, inside xs x -> F x u <> 0 /\ F x v <> 0.

Lemma halves u v : walled u v -> half_box F Fy (rval x0) a u v /\ half_box F Fy (rval x1) a u v.
Proof.
  intro Walls. split; (split; [lra|split]); unfold toward, on_segment; intros t Between.
  - apply Regular; lra.
  - apply Walls. simpl. lra.
  - apply Regular; lra.
  - apply Walls. simpl. lra.
Qed.

(** A factor that changes sign on the span has a root there, which can only be the cut. *)
Lemma factor_vanishes k :
  opposite (sign1 (At x0) (factor_of w k)) (sign1 (At x1) (factor_of w k)) = true ->
  ev1 a (factor_of w k) = 0.
Proof.
  intro Opposite. unfold factor_of in *.
  destruct (nth_in_or_default (factor_index k) (map fst (factors w)) []) as [Listed| ->]; [|easy].
  set (p := nth _ _ _) in *.
  destruct (ivt _ (rval x0) (rval x1) (ev1_continuous p)) as (x & Between & Root).
  - lra.
  - left. apply (has_opposite _ _ _ _ Opposite); now apply sign1_sound.
  - now rewrite <- (Only_cut p x).
Qed.

(** The power rule. Over the cut c f = L^m q, where c and q do not vanish. So f has the zeros of L
    in the box, and L has just one. *)
Lemma power_sound u v k : contact_ok w k = true -> power_ok w x0 x1 u v k = true ->
  ev1 a (factor_of w k) = 0 /\ exists b, ev2 (locus k) a b = 0 /\ zeros (F a) (rval u) (rval v) [b].
Proof.
  unfold contact_ok, power_ok. rewrite !Bool.andb_true_iff, Bool.negb_true_iff, Nat.eqb_neq.
  intros ((Positive & Equal) & _) (((Root%factor_vanishes & Sign_c) & Sign_q) & Crosses).
  destruct (Tile a In_span _ _ _ _ Crosses) as (_ & b & Order & Zeros).
  split; [exact Root|]. exists b. split; [apply Zeros; now left|]. split; [exact Order|].
  apply (enumerates_ext _ _ _ Zeros). intro y. fold (ev2 (locus k) a). unfold F, f.
  rewrite (identity_sound a y Equal Root (sign1_nonzero a Sign_c In_span)), (v_power (hom2 a y)).
  rewrite <- (power_zero (ev2 (locus k) a y) _ Positive).
  split; intros [Between Zero]; (split; [exact Between|]).
  - rewrite Zero. ring.
  - apply Rmult_integral in Zero as [Zero|Zero]; [exact Zero|].
    destruct (sign2_nonzero a y Sign_q In_span); [simpl; lra|exact Zero].
Qed.

(** The fold rule. As f_yy has a sign, f_y has at most one zero over the cut, by Rolle. *)
Lemma fold_sound u v l r : fold_ok xs u v l r = true -> walled (rval u) (rval v) ->
  root_count F (rval x0) (rval u) (rval v) l -> root_count F (rval x1) (rval u) (rval v) r ->
  exists b, zeros (F a) (rval u) (rval v) [b].
Proof.
  intros Test [Left Right]%halves Count_left Count_right.
  assert (Convex : known (sign2 xs (Seg u v) (deriv poly1 (deriv poly1 f))) = true).
  { destruct l, r; try discriminate Test; exact Test. }
  assert (Unique := rolle _ _ (eval_deriv (hom1 a) (deriv poly1 f)) _ _
                          (fun y => sign2_nonzero a y Convex In_span)).
  assert (Point := fold_point F Fy F_continuous Fy_continuous F_derivative).
  destruct l as [|l], r as [|r]; try discriminate Test.
  - now apply (Point (rval x1) (rval x0) a _ _ r).
  - now apply (Point (rval x0) (rval x1) a _ _ l).
Qed.

(** The box b from u to v has one point over the cut, l branches on the left and r on the right. *)
Definition one_point u v b l r :=
  walled u v /\ root_count F (rval x0) u v l /\ root_count F (rval x1) u v r /\
  exists y, zeros (F a) u v [y] /\ explained a y b.

Lemma cross_sound u v : box_ok x0 x1 u v Cross = true -> one_point (rval u) (rval v) Cross 1 1.
Proof.
  intro Test.
  assert (Count : forall x, inside xs x -> root_count F x (rval u) (rval v) 1).
  { intros x In_x. destruct (Tile x In_x _ _ _ _ Test) as (_ & y & Zeros). now exists [y]. }
  split; [intros x In_x; apply (Tile x In_x _ _ _ _ Test)|].
  do 2 (split; [apply Count; simpl; lra|]).
  destruct (Tile a In_span _ _ _ _ Test) as (_ & y & Zeros). exists y. split; [exact Zeros|].
  destruct (proj1 (zeros_in y Zeros)) as [Between _]; [now left|].
  apply andb_prop in Test as [Slope _]. apply (sign2_nonzero a y Slope In_span). simpl. lra.
Qed.

Lemma multi_sound u v l r why : box_ok x0 x1 u v (Multi l r why) = true ->
  one_point (rval u) (rval v) (Multi l r why) (crossings l) (crossings r).
Proof.
  unfold Check.box_ok. rewrite !Bool.andb_true_iff.
  intros ((((Floor & Ceiling) & Left%side_sound) & Right%side_sound) & Reason).
  assert (Walls : walled (rval u) (rval v)).
  { intros x In_x. split.
    - exact (sign2_nonzero x _ Floor In_x eq_refl).
    - exact (sign2_nonzero x _ Ceiling In_x eq_refl). }
  do 3 (split; [assumption|]). destruct why as [|j]; unfold reason_ok in Reason.
  - destruct (fold_sound _ _ _ _ Reason Walls Left Right) as [y Zeros]. now exists y.
  - destruct (nth_error (contacts w) j) as [k|] eqn:Listed; [|discriminate].
    assert (Contact := proj1 (forallb_forall _ _) Contacts k (nth_error_In _ _ Listed)).
    destruct (power_sound _ _ _ Contact Reason) as (Root & y & Locus & Zeros).
    exists y. split; [exact Zeros|]. now exists k.
Qed.

(** * Boxes on top of each other *)

(** Between the heights u and v, the curve has the column col, with its points in the rectangles. *)
Definition stack u v col rectangles := exists points,
  zeros (F a) u v points /\ length points = length col /\
  Forall2 (enclosed a) points rectangles /\
  flows F (rval x0) a u v (spread points (map fst col)) /\
  flows F (rval x1) a u v (spread points (map snd col)).

Lemma empty_flows u v : (forall x, inside xs x -> zeros (F x) u v []) ->
  flows F (rval x0) a u v [] /\ flows F (rval x1) a u v [].
Proof.
  intro Empty. split; intros e _; apply near_all; intros x [Between _]; exists [].
  all: split; [|constructor]; apply Empty; unfold on_segment in Between; simpl; lra.
Qed.

Lemma stack_nil u : stack u u [] [].
Proof.
  assert (Empty : forall x, zeros (F x) u u []).
  { intro x. split; [lra|]. split; [constructor|]. intro y. simpl. lra. }
  exists []. do 3 (split; [auto|]). now apply empty_flows.
Qed.

Lemma stack_gap u v t col rectangles : (forall x, inside xs x -> zeros (F x) u v []) ->
  stack v t col rectangles -> stack u t col rectangles.
Proof.
  intros Empty (points & Zeros & Length & Enclosed & Left & Right).
  destruct (empty_flows u v Empty) as [Left_empty Right_empty].
  exists points. split; [apply (zeros_app _ _ v _ []); auto|].
  do 2 (split; [assumption|]). split; now apply (flows_app _ _ _ _ v _ []).
Qed.

(** All branches in a box with one point end at that point, by the adjacency lemma. *)
Lemma stack_point u v t b l r col rectangles : one_point (rval u) (rval v) b l r ->
  stack (rval v) t col rectangles ->
  stack (rval u) t ((l, r) :: col) (Enclosure xs (Seg u v) b :: rectangles).
Proof.
  intros ([Half_left Half_right]%halves & Count_left & Count_right & y & Zero & Explained).
  intros (points & Zeros & Length & Enclosed & Left & Right).
  exists ([y] ++ points). split; [eapply zeros_app; eassumption|].
  simpl. rewrite !spread_cons. split; [congruence|]. split.
  - destruct (proj1 (zeros_in y Zero)) as [Between _]; [now left|].
    constructor; [|exact Enclosed]. split; [exact In_span|]. split; [simpl; lra|exact Explained].
  - split; (eapply flows_app; [|eassumption]); now apply (adjacency F Fy).
Qed.

Lemma boxes_sound boxes u : tiled (box_ok x0 x1) u boxes = true ->
  stack (rval u) (rval (top u boxes)) (column boxes) (column_enclosures xs u boxes).
Proof.
  revert u. induction boxes as [|[b v] boxes IH]; intro u; cbn [tiled top].
  - intros _. apply stack_nil.
  - intros [Box Rest%IH]%andb_prop. destruct b as [| |l r why].
    + apply (stack_gap _ (rval v)); [|exact Rest]. intros x In_x. apply (Tile x In_x _ _ _ _ Box).
    + exact (stack_point _ _ _ _ _ _ _ _ (cross_sound _ _ Box) Rest).
    + exact (stack_point _ _ _ _ _ _ _ _ (multi_sound _ _ _ _ _ Box) Rest).
Qed.

(** An accepted line describes the whole fibre near the cut: its boxes describe the part that they
    cover, and the curve has no point below or above them. *)
Theorem line_sound u boxes : line_ok x0 x1 (u, boxes) = true ->
  has_column a (column boxes) /\ Forall2 (enclosed a) (roots F a) (column_enclosures xs u boxes).
Proof.
  intros [Outside (points & Zeros & Length & Enclosed & Left & Right)%boxes_sound]%andb_prop.
  assert (Whole : forall x l, inside xs x -> zeros (F x) (rval u) (rval (top u boxes)) l ->
                  enumerates (fun y => F x y = 0) l /\ roots F x = l).
  { intros x l In_x Part.
    assert (All := zeros_all Part (outside_sound (hom1 x) (sign1_sound In_x) _ _ _ Outside)).
    split; [exact All|exact (elements_eq All)]. }
  assert (Near : near a (inside xs)).
  { exists_min (a - rval x0) (rval x1 - a). simpl. intros. lra. }
  unfold has_column. destruct (Whole a points In_span Zeros) as [Fibre ->].
  split; [|exact Enclosed]. do 2 (split; [assumption|]).
  split; intros e Positive.
  1: near_from (near_and Near (Left e Positive)).
  2: near_from (near_and Near (Right e Positive)).
  all: intros x [In_x Flow] Side.
  all: destruct Flow as (l & Part & Close); [unfold toward, on_segment; simpl in In_x; lra|].
  all: now destruct (Whole x l In_x Part) as [_ ->].
Qed.
End Span.
End Curve.
