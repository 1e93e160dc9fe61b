(** The layout of a projective curve: its components, its regions, and which borders which.
    It is computed from the code. The counts and the type are then read from it. *)
Require Export Sheets FiniteSets.
Require Import UnionFind.

(** A component or a region. It is [twisted] if it holds a loop that cannot be contracted. *)
Record piece := { label : positive; twisted : bool }.

Definition piece_eq_dec (i j : piece) : {i = j} + {i <> j}.
Proof. decide equality; [apply Bool.bool_dec|apply Pos.eq_dec]. Defined.

(** [sides] pairs each component with the regions that it borders. *)
Record layout := { curve_pieces : list piece; regions : list piece; sides : list (piece * piece) }.
Definition pieces L (on : bool) := if on then curve_pieces L else regions L.

(** The component of C with the name i borders the region of D with the name j. *)
Definition adjoins {T} (C D : point -> Prop) (name : point -> T) i j :=
  exists q, C q /\ name q = i /\ borders (fun r => D r /\ name r = j) q.

Record lays_out V (name : point -> piece) L : Prop := {
  pieces_distinct : forall on, NoDup (pieces L on);
  pieces_named : forall on, named (cone V on) name (fun i => In i (pieces L on));
  sides_adjoin : forall i j, In (i, j) (sides L) <-> adjoins (cone V true) (cone V false) name i j;
  twisted_loop : forall on p, cone V on p ->
    (twisted (name p) = true <-> path (cone V on) p (antipode p)) }.
Arguments pieces_distinct {V name L}.
Arguments pieces_named {V name L}.
Arguments sides_adjoin {V name L}.
Arguments twisted_loop {V name L}.

Definition has_layout V L := exists name, lays_out V name L.

(** * Computing it *)

(** The piece of a cell is made of the classes of its two copies, which may be one class. *)
Definition piece_of (class : positive -> positive) u :=
  let upper := class (key false u) in
  let lower := class (key true u) in
  {| label := Pos.min upper lower; twisted := (upper =? lower)%positive |}.

(** Each cell of the curve, with the cells just above and just below it. *)
Definition vertical_sides w : list (node * node) :=
  flat_map (fun u => [(u, (fst u, S (snd u))); (u, (fst u, pred (snd u)))]) (cells_of w true).

Definition layout_of class w :=
  let pieces on := different_items piece_eq_dec (map (piece_of class) (cells_of w on)) in
  {| curve_pieces := pieces true; regions := pieces false;
     sides := different_items (pair_eq_dec piece_eq_dec)
       (map (fun e => (piece_of class (fst e), piece_of class (snd e))) (vertical_sides w)) |}.

(** The pieces at each incidence of the curve with its complement. *)
Definition incidence_sides class (links : list (node * node * bool)) :=
  flat_map (fun '(u, v, _) =>
    if (kind u && negb (kind v))%bool then [(piece_of class u, piece_of class v)] else []) links.

(** The layout, once the incidences are seen to add no path and no side to those that we followed.
    We expect that of every consistent code, but it is easier to check than to prove.
    [class] and [links] are [classify w] and [incidences w], with the costly part shared. *)
Definition survey w : option layout :=
  let finite := touches w in
  let class := representative (on_both_sheets (passages_from finite w)) in
  let links := incidences_from finite w in
  let L := layout_of class w in
  if (steady class links &&
      included (pair_eq_dec piece_eq_dec) (incidence_sides class links) (sides L))%bool
  then Some L else None.

Section Charted.
Context {V rs cuts w ms} (Hchart : charted V rs cuts w ms).
Hypothesis Hsteady : steady (classify w) (incidences w) = true.
Let Hhom := charted_homogeneous Hchart.
Let Hswept := finite_chart Hchart.
Let Hcode := code_consistent Hchart.
Notation place := (@place rs cuts w ms).
Notation class_of := (@class_of rs cuts w ms).
Let L := layout_of (classify w) w.
Let name p := piece_of (classify w) (place p).

Lemma name_by_classes p : nonzero p ->
  name p = {| label := Pos.min (class_of p) (class_of (antipode p));
              twisted := (class_of p =? class_of (antipode p))%positive |}.
Proof.
  intro Hp. unfold name, piece_of, Sheets.class_of.
  rewrite antipode_dilate, place_dilate, sheet_dilate by (auto; lra).
  destruct (negative_spec (-1)); [|lra].
  destruct (sheet p); [now rewrite Pos.min_comm, Pos.eqb_sym|reflexivity].
Qed.

Lemma name_antipode p : name (antipode p) = name p.
Proof. unfold name. now rewrite antipode_dilate, place_dilate by lra. Qed.

Lemma path_name on p q : path (cone V on) p q -> name p = name q.
Proof.
  intro Hpath. destruct (path_ends Hpath) as [[Hp _] [Hq _]].
  rewrite !name_by_classes, (path_class Hchart Hsteady _ _ _ Hpath) by assumption.
  now rewrite (path_class Hchart Hsteady _ _ _ (path_antipode Hhom _ _ _ Hpath)).
Qed.

(** If the labels agree, then one of p and -p is joined to one of q and -q. *)
Lemma same_name_path on p q : cone V on p -> cone V on q -> name p = name q ->
  path (cone V on) p q \/ path (cone V on) p (antipode q).
Proof.
  intros Hp Hq. rewrite (name_by_classes p (proj1 Hp)), (name_by_classes q (proj1 Hq)).
  intros [= Hlabel _].
  destruct (Pos.min_dec (class_of p) (class_of (antipode p))) as [Hmin|Hmin],
           (Pos.min_dec (class_of q) (class_of (antipode q))) as [Hmin'|Hmin'];
    rewrite Hmin, Hmin' in Hlabel;
    apply (path_iff_class Hchart Hsteady on) in Hlabel; auto using (cone_antipode Hhom).
  all: apply (path_antipode Hhom) in Hlabel; rewrite !antipode_involutive in Hlabel; auto.
Qed.

Lemma in_pieces on i : In i (pieces L on) <-> exists p, cone V on p /\ name p = i.
Proof.
  transitivity (In i (map (piece_of (classify w)) (cells_of w on))).
  { destruct on; apply in_different_items. }
  rewrite in_map_iff. split.
  - intros (u & <- & (x & y & <- & Hon)%(in_cells_of Hswept Hcode)). exists (pt x y 1).
    split; [now apply cone_finite|]. unfold name. now rewrite (proj1 (place_finite x y)).
  - intros (p & Hp & <-). exists (place p). split; [reflexivity|]. apply filter_In.
    split; [apply (place_in Hchart)|now apply Bool.eqb_true_iff, (place_kind Hchart)].
Qed.

Lemma side_adjoins i j : In (i, j) (sides L) -> adjoins (cone V true) (cone V false) name i j.
Proof.
  intros ([u v] & [= <- <-] & (u' & Hu & Hv)%in_flat_map)%in_different_items%in_map_iff.
  apply (in_cells_of Hswept Hcode) in Hu as (x & y & <- & Hon).
  assert (exists l, u = @locate rs cuts x y /\ v = (level cuts x, l) /\
                    (l = S (level (rs x) y) \/ S l = level (rs x) y)) as (l & -> & -> & Hl).
  { apply (locate_kind Hswept), Nat.odd_spec in Hon as [k Hodd]. cbn [snd locate] in Hodd.
    destruct Hv as [[= <- <-]|[[= <- <-]|[]]]; eexists; repeat split; lia. }
  exists (pt x y 1). split; [now apply cone_finite|]. unfold name. split.
  - now rewrite (proj1 (place_finite x y)).
  - eapply borders_weaken; [|exact (borders_vertically Hchart x y l Hon Hl)].
    now intros q [Hq ->].
Qed.

(** A path that leaves the curve at once is at first in cells incident to its start. *)
Lemma adjoins_incidence i j : adjoins (cone V true) (cone V false) name i j ->
  In (i, j) (incidence_sides (classify w) (incidences w)).
Proof.
  intros (p & Hp & <- & g & Hg & <- & Hin).
  destruct (incident_near Hchart g 0 Hg (proj1 Hp)) as (d & Hd & Hincident).
  set (t := Rmin 1 (d / 2)). destruct (Hin t) as [Hoff <-]; [unfold t; case_minmax; lra|].
  apply in_flat_map. eexists. split; [apply (Hincident t); unfold t; case_minmax; lra|].
  cbv beta iota. rewrite (place_kind Hchart _ _ Hp), (place_kind Hchart _ _ Hoff). now left.
Qed.

Lemma layout_sound : incl (incidence_sides (classify w) (incidences w)) (sides L) -> has_layout V L.
Proof.
  intro Hsides. exists name. split.
  - intros []; apply different_items_distinct.
  - intro on. split; [apply in_pieces|]. intros p q Hp Hq. split; [now apply same_name_path|].
    intros [Hpath%path_name|Hpath%path_name]; now rewrite ?name_antipode in Hpath.
  - intros i j. split; [apply side_adjoins|]. now intros Hij%adjoins_incidence%Hsides.
  - intros on p Hp. rewrite (name_by_classes p (proj1 Hp)). cbn [twisted].
    rewrite Pos.eqb_eq, (path_iff_class Hchart Hsteady); [tauto|exact Hp|].
    now apply (cone_antipode Hhom).
Qed.
End Charted.

(** The layout computed from the code of a charted cone is true of the cone. *)
Theorem survey_sound V rs cuts w ms L :
  charted V rs cuts w ms -> survey w = Some L -> has_layout V L.
Proof.
  unfold survey. intro Hchart. destruct (_ && _)%bool eqn:Hchecks; [intros [= <-]|discriminate].
  apply andb_prop in Hchecks as [Hsteady Hsides%included_sound].
  exact (layout_sound Hchart Hsteady Hsides).
Qed.
