(** A swept set divides the plane into the cells of its code. They are path connected, and touch
    as the code says. *)
Require Export Germ.

(** * The columns at and beside cut i *)

Lemma odd_double i : Nat.odd (2 * i) = false.
Proof. now rewrite Nat.odd_mul. Qed.

Lemma odd_succ_double i : Nat.odd (S (2 * i)) = true.
Proof. now rewrite Nat.odd_succ, Nat.even_mul. Qed.

Lemma size_left w i : (i < length w)%nat -> size w (2 * i) = length (lefts w i).
Proof.
  intro Hi. unfold size. rewrite odd_double, Nat.div2_double.
  destruct (Nat.eqb_spec i (length w)); [lia|reflexivity].
Qed.

Lemma size_cut w i : size w (S (2 * i)) = length (nth i w []).
Proof. unfold size. now rewrite odd_succ_double, Nat.div2_succ_double, map_length. Qed.

Lemma size_right w i :
  consistent w -> (i < length w)%nat -> size w (S (S (2 * i))) = length (rights w i).
Proof.
  intros Hw Hi. replace (S (S (2 * i))) with (2 * S i)%nat by lia.
  unfold size. rewrite odd_double, Nat.div2_double.
  destruct (Nat.eqb_spec (S i) (length w)) as [Hlast|Hinner].
  - do 2 f_equal. lia.
  - symmetry. apply Hw. lia.
Qed.

Lemma link_here {w} c : link w c c = seq 0 (size w c).
Proof. unfold link. now rewrite Nat.eqb_refl. Qed.

Lemma link_left w i : link w (S (2 * i)) (2 * i) = lefts w i.
Proof.
  unfold link. rewrite Nat.div2_succ_double.
  now rewrite (proj2 (Nat.eqb_neq _ _)), (proj2 (Nat.ltb_lt _ _)) by lia.
Qed.

Lemma link_right w i : link w (S (2 * i)) (S (S (2 * i))) = rights w i.
Proof.
  unfold link. rewrite Nat.div2_succ_double.
  now rewrite (proj2 (Nat.eqb_neq _ _)), (proj2 (Nat.ltb_ge _ _)) by lia.
Qed.

(** The columns beside c are just those that are met arbitrarily near a. *)
Lemma nearby_level_beside c a t : In (nearby_level c a t) (beside c).
Proof. unfold beside, nearby_level. destruct Nat.odd; order; simpl; auto. Qed.

Lemma beside_nearby_level c c' a d :
  In c' (beside c) -> 0 < d -> exists t, close d a t /\ nearby_level c a t = c'.
Proof.
  unfold beside, nearby_level, close. intros Hbeside Hd. destruct Nat.odd.
  - destruct Hbeside as [<-|[<-|[<-|[]]]]; [exists (a - d / 2)|exists a|exists (a + d / 2)].
    all: order; split; auto; lra.
  - destruct Hbeside as [<-|[]]. exists a. split; [lra|reflexivity].
Qed.

Section Swept.
Context {A rs cuts w} (A_swept : swept A rs cuts w) (w_consistent : consistent w).
Let rs_enumerates := fibres _ _ _ _ A_swept.
Let cuts_ascending := cuts_ascend _ _ _ _ A_swept.
Let cuts_count := cuts_length _ _ _ _ A_swept.
Local Notation column := (level cuts).

(** * The set near a vertical line *)

Lemma strip_or_cut a : ~ In a cuts /\ Nat.odd (column a) = false \/
  exists i, (i < length w)%nat /\ a = nth i cuts 0 /\ column a = S (2 * i).
Proof.
  rewrite level_odd by exact cuts_ascending. destruct (Nat.odd (column a)) eqn:Hodd; [right|auto].
  apply Nat.odd_spec in Hodd as [i Hcolumn].
  destruct (level_nth _ _ _ cuts_ascending Hcolumn) as [Hi Ha].
  exists i. repeat split; [lia|exact Ha|lia].
Qed.

Lemma fibre_size_near_cut i : (i < length w)%nat -> column (nth i cuts 0) = S (2 * i) ->
  near (nth i cuts 0) (fun t => length (rs t) = size w (column t)).
Proof.
  intros Hi Hcolumn. destruct (on_cuts _ _ _ _ A_swept i Hi) as (Hhere & Hleft & Hright).
  use (near_and (level_near cuts (nth i cuts 0) cuts_ascending)
                      (near_and (tends_length Hleft) (tends_length Hright))).
  intros t (-> & Hlength_left & Hlength_right).
  unfold nearby_level. rewrite Hcolumn, odd_succ_double. cbn [pred].
  destruct total_order_T as [[Hlt| ->]|Hgt].
  - now rewrite size_left, Hlength_left, map_length.
  - now rewrite size_cut.
  - now rewrite size_right, Hlength_right, map_length.
Qed.

(** Each fibre has the size that the code gives its column. This holds around each cut, and both
    sides are locally constant elsewhere. *)
Lemma fibre_size x : length (rs x) = size w (column x).
Proof.
  pose proof (consistent_length w_consistent) as Hpos.
  destruct (level_onto cuts 1 cuts_ascending) as [a Ha]; [lia|].
  destruct (level_nth _ _ O cuts_ascending Ha) as [_ ->].
  apply (connected (fun x => length (rs x) = size w (column x)) (nth 0 cuts 0) x);
    [|apply (near_at (fibre_size_near_cut O Hpos Ha))].
  intros c _. destruct (strip_or_cut c) as [[Hoff Heven]|(i & Hi & -> & Hcolumn)].
  - use (near_and (level_near cuts c cuts_ascending)
                        (tends_length (off_cuts _ _ _ _ A_swept c Hoff))).
    intros t [-> Hlength] _. unfold nearby_level. now rewrite Heven, Hlength.
  - pose proof (fibre_size_near_cut i Hi Hcolumn) as Hnear.
    use Hnear. generalize (near_at Hnear). tauto.
Qed.

(** Where the points over t end, as t tends to a. *)
Local Notation ends a t := (link w (column a) (nearby_level (column a) a t)).

Lemma ends_here a : ends a a = seq 0 (length (rs a)).
Proof.
  rewrite fibre_size, <- link_here. f_equal.
  unfold nearby_level. destruct Nat.odd; order; auto; lra.
Qed.

Lemma ends_in_strip a t : Nat.odd (column a) = false -> ends a t = seq 0 (length (rs a)).
Proof. intro Heven. unfold nearby_level. now rewrite Heven, link_here, fibre_size. Qed.

Lemma ends_at_cut a t i : column a = S (2 * i) ->
  t < a /\ ends a t = lefts w i \/ t = a \/ a < t /\ ends a t = rights w i.
Proof.
  intros ->. unfold nearby_level. rewrite odd_succ_double. cbn [pred].
  order; auto using link_left, link_right.
Qed.

Lemma cuts_isolated a : near a (fun t => t <> a -> ~ In t cuts).
Proof.
  destruct (finite_discrete cuts a) as (e & He & Hfar).
  exists e. split; [exact He|]. intros t Ht Hne Hcut%Hfar. lra.
Qed.

(** A swept set has a germ on every vertical line. So cuts and strips need no separate proofs. *)
Lemma swept_germ a : germ A rs a (fun t => ends a t).
Proof.
  split.
  - use (cuts_isolated a). intros t Hoff. split; [apply rs_enumerates|].
    intro Hne. apply A_swept. auto.
  - intros e He. destruct (strip_or_cut a) as [[Hoff Heven]|(i & Hi & Ha & Hcolumn)].
    + use (off_cuts _ _ _ _ A_swept a Hoff e He). intros t Hclose.
      rewrite ends_in_strip, pick_seq; auto.
    + destruct (on_cuts _ _ _ _ A_swept i Hi) as (_ & Hleft & Hright).
      rewrite <- Ha in Hleft, Hright.
      use (near_and (Hleft e He) (Hright e He)). intros t [Hclose_left Hclose_right].
      destruct (ends_at_cut a t i Hcolumn) as [[Hlt ->]|[->|[Hgt ->]]]; auto.
      rewrite ends_here, pick_seq. now apply closes_refl.
  - intros t k. destruct (strip_or_cut a) as [[_ Heven]|(i & _ & _ & Hcolumn)].
    + rewrite ends_in_strip, in_seq; easy.
    + destruct (ends_at_cut a t i Hcolumn) as [[_ ->]|[->|[_ ->]]].
      1, 3: rewrite fibre_size, Hcolumn, size_cut; auto using edge_owner.
      now rewrite ends_here, in_seq.
  - apply ends_here.
  - intros s t Hside Hne. unfold nearby_level, amid in *.
    destruct Nat.odd; order; auto; lra.
Qed.

(** * The cell of a point *)

Definition locate x y := (column x, level (rs x) y).

Lemma locate_in x y : In (locate x y) (cells w).
Proof. apply in_cells. rewrite <- fibre_size, <- cuts_count. split; apply level_bound. Qed.

Lemma locate_onto u : In u (cells w) -> exists x y, locate x y = u.
Proof.
  destruct u as [c l]. intros [Hc Hl]%in_cells.
  destruct (level_onto cuts c cuts_ascending) as [x <-]; [lia|]. rewrite <- fibre_size in Hl.
  destruct (level_onto _ l (proj1 (rs_enumerates x)) Hl) as [y <-]. now exists x, y.
Qed.

Lemma locate_kind b x y : part A b x y <-> kind (locate x y) = b.
Proof. apply part_level, rs_enumerates. Qed.

(** The points near (a, b) are in cells that its cell touches. *)
Theorem locate_near a b : exists d, 0 < d /\
  forall x y, close d a x -> close d b y -> In (locate a b, locate x y) (touches w).
Proof.
  destruct (germ_touch (swept_germ a) b) as (d & Hd & Htouch).
  destruct (level_near cuts a cuts_ascending) as (d' & Hd' & Hcolumn).
  both d d'. unfold close in *. intros x y Hx Hy.
  apply in_touches. split; [apply locate_in|]. rewrite <- fibre_size, (Hcolumn x) by lra.
  split; [apply nearby_level_beside|]. split; [apply level_bound|apply Htouch; lra].
Qed.

(** Conversely, each cell that it touches has points arbitrarily near (a, b). *)
Theorem locate_approach a b v e : In (locate a b, v) (touches w) -> 0 < e ->
  exists x y, close e a x /\ close e b y /\ locate x y = v.
Proof.
  destruct v as [c l]. intros (_ & Hbeside & Hl & Htouch)%in_touches He.
  destruct (near_and (near_and (level_near cuts a cuts_ascending) (near_close a e He))
                     (germ_approach (swept_germ a) b e He)) as (d & Hd & Hnear).
  destruct (beside_nearby_level _ _ a d Hbeside Hd) as (x & Hx & <-).
  destruct (Hnear x Hx) as [[Hcolumn Hclose_x] Happroach].
  destruct (Happroach l) as (y & Hclose_y & <-); [now rewrite fibre_size, Hcolumn|exact Htouch|].
  exists x, y. now rewrite <- Hcolumn.
Qed.

(** * Cells are path connected *)

Lemma part_same_level k x y x' y' :
  part A k x y -> level (rs x') y' = level (rs x) y -> part A k x' y'.
Proof. rewrite !locate_kind. unfold kind. simpl. now intros Hkind ->. Qed.

Lemma fibre_joined k x y y' :
  part A k x y -> level (rs x) y = level (rs x) y' -> joined (part A k) x y x y'.
Proof.
  intros Hpart Hlevel. apply joined_vertical. intros t Ht.
  apply (part_same_level k x y x t Hpart), (level_convex _ _ _ _ Hlevel Ht).
Qed.

(** A point is joined to its level over each nearby abscissa of its column. *)
Lemma cell_locally_joined k c b : part A k c b -> near c (fun t => column t = column c ->
  exists z, level (rs t) z = level (rs c) b /\ joined (part A k) c b t z).
Proof.
  intro Hpart. destruct (germ_joined (swept_germ c) k b Hpart) as (d & Hd & Hjoined).
  use (near_and (near_and (level_near cuts c cuts_ascending) (near_close c d Hd))
                      (germ_approach (swept_germ c) b d Hd)).
  intros t [[Hnearby Ht] Happroach] Hcolumn. pose proof (level_bound (rs c) b) as Hbound.
  destruct (Happroach (level (rs c) b)) as (z & Hz & Hlevel).
  - now rewrite fibre_size, Hcolumn, <- fibre_size.
  - rewrite <- Hnearby, Hcolumn, link_here, <- fibre_size. apply touch_seq; auto.
  - exists z. split; [exact Hlevel|]. apply (Hjoined t z Ht Hz).
    exact (part_same_level k c b t z Hpart Hlevel).
Qed.

(** That (x, y) is joined to its level over t is locally constant in t, along its column. *)
Theorem cell_joined k x y x' y' :
  part A k x y -> locate x y = locate x' y' -> joined (part A k) x y x' y'.
Proof.
  intros Hpart [= Hcolumn Hlevel].
  set (reached t := forall z, level (rs t) z = level (rs x) y -> joined (part A k) x y t z).
  assert (Hreach : forall t z,
    level (rs t) z = level (rs x) y -> joined (part A k) x y t z -> reached t).
  { intros t z Hz Hpath z' Hz'. apply (joined_trans _ _ _ _ _ _ _ Hpath).
    apply fibre_joined; [apply (joined_end _ _ _ _ _ Hpath)|congruence]. }
  enough (Hx' : reached x') by now apply Hx'.
  apply (connected reached x x'); [|intros z Hz; now apply fibre_joined].
  intros c Hc%(level_convex cuts _ _ _ Hcolumn).
  destruct (level_onto (rs c) (level (rs x) y) (proj1 (rs_enumerates c))) as [b Hb].
  { rewrite fibre_size, Hc, <- fibre_size. apply level_bound. }
  use (cell_locally_joined k c b (part_same_level k x y c b Hpart Hb)).
  intros t Hlocal Ht%(level_convex cuts _ _ _ Hcolumn).
  destruct Hlocal as (z & Hz & Hpath); [congruence|]. rewrite Hb in Hz. split; intro Hreached.
  - apply (Hreach c b Hb), joined_trans with t z; [auto|now apply joined_sym].
  - apply (Hreach t z Hz), joined_trans with c b; auto.
Qed.
End Swept.
