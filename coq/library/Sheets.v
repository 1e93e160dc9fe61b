(** The path components of a charted cone in R^3, computed from its code. Each cell is taken
    twice, once on each sheet, and these copies are sorted into classes. *)
Require Export Lift Counting.
Require Import UnionFind.

(** The number of cell u on a sheet. *)
Definition key (lower : bool) (u : node) : positive :=
  (if lower then xI else xO) (Nat.iter (snd u) xO (Pos.of_succ_nat (fst u))~1%positive).

Lemma key_injective lower lower' u v : key lower u = key lower' v -> lower = lower' /\ u = v.
Proof.
  destruct u as [c l], v as [c' l']. unfold key; simpl.
  assert (Hiter : forall a b, Nat.iter l xO (xI a) = Nat.iter l' xO (xI b) -> l = l' /\ a = b).
  { intros a b. revert l'. induction l as [|l IH]; intros [|l'] [= Heq]; auto.
    now apply IH in Heq as [-> ->]. }
  destruct lower, lower'; intros [= Heq]; now apply Hiter in Heq as [-> ->%SuccNat2Pos.inj].
Qed.

(** The incidences that we follow by paths: those in the chart, and straight through infinity. *)
Definition passages_from (finite : list (node * node)) w : list (node * node * bool) :=
  map (fun e => (e, false)) finite ++
  map (fun l => ((last_column w, l), across w l, true)) (levels w (last_column w)).

Definition passages w := passages_from (touches w) w.

(** The two copies of each incidence between cells of one kind. *)
Definition on_both_sheets (links : list (node * node * bool)) :=
  flat_map (fun '(u, v, turn) =>
    if Bool.eqb (kind u) (kind v)
    then [(key false u, key turn v); (key true u, key (negb turn) v)] else []) links.

Lemma in_on_both_sheets links i j : In (i, j) (on_both_sheets links) <->
  exists u v turn lower, In (u, v, turn) links /\ kind u = kind v /\
    i = key lower u /\ j = key (xorb lower turn) v.
Proof.
  unfold on_both_sheets. rewrite in_flat_map. split.
  - intros ([[u v] turn] & Hlink & Hin). exists u, v, turn.
    destruct (Bool.eqb_spec (kind u) (kind v)); [|contradiction].
    destruct Hin as [[= <- <-]|[[= <- <-]|[]]]; [exists false|exists true]; now destruct turn.
  - intros (u & v & turn & lower & Hlink & Hkind & -> & ->). exists (u, v, turn).
    rewrite Hkind, Bool.eqb_reflx. destruct lower, turn; simpl; auto.
Qed.

Definition classify w := representative (on_both_sheets (passages w)).

(** The class is the same on both ends of each of the links. *)
Definition steady (class : positive -> positive) links :=
  forallb (fun e => class (fst e) =? class (snd e))%positive (on_both_sheets links).

Section Charted.
Context {V rs cuts w ms} (Hchart : charted V rs cuts w ms).
Let Hhom := charted_homogeneous Hchart.
Let Hswept := finite_chart Hchart.
Let Hcode := code_consistent Hchart.
Notation locate := (@locate rs cuts).
Notation place := (@place rs cuts w ms).

(** * Points of one class are joined *)

Lemma passage_path u v turn lower : In (u, v, turn) (passages w) -> kind u = kind v ->
  exists x y x' y', locate x y = u /\ locate x' y' = v /\
    path (cone V (kind u)) (lift lower x y) (lift (xorb lower turn) x' y').
Proof.
  intros [Hfinite|Hinfinite]%in_app_or Hkind.
  - apply in_map_iff in Hfinite as (e & [= -> <-] & Htouch).
    destruct (edge_linked Hswept Hcode (kind u) u v) as (x & y & x' & y' & Hu & Hv & Hjoined).
    { now apply in_edges_of. }
    exists x, y, x', y'. rewrite Bool.xorb_false_r. auto using (path_lift Hchart).
  - apply in_map_iff in Hinfinite as (l & [= <- <- <-] & Hl%in_seq).
    rewrite <- (points_at_infinity Hchart) in Hl. pose proof (fibre_at_infinity Hchart) as Hfibre.
    destruct (level_onto _ l (proj1 Hfibre)) as [b <-]; [lia|]. set (on := kind _).
    assert (Hb : cone V on (pt 1 b 0)).
    { split; [unfold nonzero; simpl; lra|].
      now apply (part_level (fun s y => V 1 y s) 0 _ _ _ Hfibre). }
    destruct (path_from_infinity Hchart on b false Hb) as (x & y & Hlast%path_sym & Hu).
    destruct (path_from_infinity Hchart on b true Hb) as (x' & y' & Hfirst & Hv).
    exists x, y, x', y'. do 2 (split; [assumption|]).
    pose proof (path_trans _ _ _ _ Hlast Hfirst) as Hpath. destruct lower; [|exact Hpath].
    apply (path_antipode Hhom) in Hpath. now rewrite !antipode_lift in Hpath.
Qed.

(** A path leads from p to the copy of a cell with the number i. *)
Definition reaches on p i :=
  exists lower x y, i = key lower (locate x y) /\ path (cone V on) p (lift lower x y).

Lemma reaches_lift on p lower x y :
  reaches on p (key lower (locate x y)) <-> path (cone V on) p (lift lower x y).
Proof.
  split; [|now exists lower, x, y].
  intros (lower' & x' & y' & [<- Hsame]%key_injective & Hpath).
  apply (path_trans _ _ _ _ Hpath), (path_in_cell Hchart); [apply (path_ends Hpath)|auto].
Qed.

Lemma reaches_passage on p i j :
  In (i, j) (on_both_sheets (passages w)) -> (reaches on p i <-> reaches on p j).
Proof.
  intros (u & v & turn & lower & Hpassage & Hkind & -> & ->)%in_on_both_sheets.
  destruct (passage_path u v turn lower Hpassage Hkind) as (x & y & x' & y' & <- & <- & Hstep).
  rewrite !reaches_lift. split; intro Hpath; apply (path_trans _ _ _ _ Hpath);
    apply path_ends, proj2, (cone_lift Hchart) in Hpath as <-.
  - exact Hstep.
  - rewrite <- Hkind. now apply path_sym.
Qed.

Definition class_of p := classify w (key (sheet p) (place p)).

Lemma same_class_lifts on lower x y lower' x' y' : cone V on (lift lower x y) ->
  class_of (lift lower x y) = class_of (lift lower' x' y') ->
  path (cone V on) (lift lower x y) (lift lower' x' y').
Proof.
  unfold class_of, classify. rewrite !sheet_lift, !place_lift. intros Hon Hsame.
  pose proof (representative_sound _ _ (reaches_passage on (lift lower x y))) as Hclass.
  apply reaches_lift, Hclass. rewrite <- Hsame, <- Hclass.
  now apply reaches_lift, (path_in_cell Hchart).
Qed.

(** * Joined points are of one class *)

Hypothesis Hsteady : steady (classify w) (incidences w) = true.

Lemma incidence_class on p q : cone V on p -> cone V on q ->
  @incident rs cuts w ms p q -> class_of p = class_of q.
Proof.
  intros Hp Hq Hincident. unfold steady in Hsteady. rewrite forallb_forall in Hsteady.
  apply Pos.eqb_eq, (Hsteady (key (sheet p) (place p), key (sheet q) (place q))).
  apply in_on_both_sheets. exists (place p), (place q), (xorb (sheet p) (sheet q)), (sheet p).
  rewrite !(place_kind Hchart on) by assumption. repeat split; [exact Hincident|].
  now destruct (sheet p), (sheet q).
Qed.

(** The class is locally constant along a path, and [0, 1] is connected. *)
Lemma path_class on p q : path (cone V on) p q -> class_of p = class_of q.
Proof.
  intros (g & Hg & <- & <- & Hin).
  apply (segment_connected (fun t => class_of (g 0) = class_of (g t)) 0 1); [|reflexivity].
  unfold on_segment. intros c Hc. assert (Hgc : cone V on (g c)) by (apply Hin; lra).
  near_from (incident_near Hchart g c Hg (proj1 Hgc)). intros t Hincident Ht.
  rewrite (incidence_class on (g c) (g t)); [tauto|exact Hgc|apply Hin; lra|exact Hincident].
Qed.

(** The classes are the path components. Move both points into the chart, where the passages
    that made the class are paths. *)
Theorem path_iff_class on p q : cone V on p -> cone V on q ->
  (path (cone V on) p q <-> class_of p = class_of q).
Proof.
  intros Hp Hq. split; [apply path_class|].
  destruct (path_to_chart Hchart on p Hp) as (lower & x & y & Hfrom).
  destruct (path_to_chart Hchart on q Hq) as (lower' & x' & y' & Hto).
  rewrite (path_class _ _ _ Hfrom), (path_class _ _ _ Hto). intro Hsame.
  apply (path_trans _ _ _ _ Hfrom), path_trans with (2 := path_sym _ _ _ Hto).
  apply same_class_lifts; [apply (path_ends Hfrom)|exact Hsame].
Qed.
End Charted.
