(** The path components of a swept set, and of its complement, are the classes of their cells. *)
From Coq Require ClassicalEpsilon.
Require Export Cells Shape Picture.

(** If the points of A are numbered by 0, ..., n - 1 so that just the joined points share a number,
    then A has n components. *)
Lemma components_numbered (A : R -> R -> Prop) (number : R -> R -> nat) n :
  (forall x y, A x y -> (number x y < n)%nat) ->
  (forall i, (i < n)%nat -> exists x y, A x y /\ number x y = i) ->
  (forall x y x' y', A x y -> A x' y' -> (joined A x y x' y' <-> number x y = number x' y')) ->
  components A n.
Proof.
  intros Hbound Honto Hjoined.
  destruct (ClassicalEpsilon.choice
    (fun i p => (i < n)%nat -> A (fst p) (snd p) /\ number (fst p) (snd p) = i)) as [p Hp].
  { intro i. destruct (lt_dec i n) as [(x & y & Hxy)%Honto|Hout].
    - now exists (x, y).
    - now exists (0, 0). }
  exists (fun i => fst (p i)), (fun i => snd (p i)). split.
  - intros i j [Hin_i Hi]%Hp [Hin_j Hj]%Hp. now rewrite Hjoined, Hi, Hj.
  - intros x y Hxy. exists (number x y). destruct (Hp _ (Hbound x y Hxy)) as [Hin Hnumber].
    split; [auto|now apply Hjoined].
Qed.

Section Swept.
Context {A rs cuts w} (A_swept : swept A rs cuts w) (w_consistent : consistent w).
Local Notation cell_at := (@locate rs cuts).

Lemma in_cells_of k u : In u (cells_of w k) <-> exists x y, cell_at x y = u /\ part A k x y.
Proof.
  unfold cells_of. rewrite filter_In, Bool.eqb_true_iff. split.
  - intros [(x & y & <-)%(locate_onto A_swept w_consistent) Hpart%(locate_kind A_swept)]. eauto.
  - intros (x & y & <- & Hkind%(locate_kind A_swept)).
    split; [apply (locate_in A_swept w_consistent)|exact Hkind].
Qed.

(** * Cells in one class are joined *)

(** A path of kind k leads from some point of the cell u to some point of the cell v. *)
Definition linked k u v :=
  exists x y x' y', cell_at x y = u /\ cell_at x' y' = v /\ joined (part A k) x y x' y'.

(** Then one leads from any point to any, since cells are path connected. *)
Lemma linked_all k x y x' y' :
  linked k (cell_at x y) (cell_at x' y') -> joined (part A k) x y x' y'.
Proof.
  intros (a & b & a' & b' & Hfrom & Hto & Hpath).
  destruct (joined_end _ _ _ _ _ Hpath) as [Hstart Hend].
  apply joined_trans with a b; [now apply joined_sym, (cell_joined A_swept w_consistent)|].
  apply joined_trans with a' b'; [exact Hpath|now apply (cell_joined A_swept w_consistent)].
Qed.

Lemma linked_refl k u : In u (cells_of w k) -> linked k u u.
Proof.
  intros (x & y & <- & Hpart)%in_cells_of. exists x, y, x, y.
  repeat split. now apply (cell_joined A_swept w_consistent).
Qed.

Lemma linked_sym k u v : linked k u v -> linked k v u.
Proof. intros (x & y & x' & y' & Hu & Hv & Hpath%joined_sym). now exists x', y', x, y. Qed.

Lemma linked_trans k u v u' : linked k u v -> linked k v u' -> linked k u u'.
Proof.
  intros (x & y & a & b & <- & <- & Hpath) Hlinked.
  pose proof Hlinked as (a' & b' & x' & y' & _ & <- & _).
  exists x, y, x', y'. repeat split. apply joined_trans with a b; auto using linked_all.
Qed.

(** If u touches v, points of v come near a point of u, and a short path joins them. *)
Lemma edge_linked k u v : In (u, v) (edges_of w k) -> linked k u v.
Proof.
  intros (Htouch & Hu & Hv)%in_edges_of.
  destruct (locate_onto A_swept w_consistent u) as (a & b & <-).
  { destruct u, v. now apply in_touches in Htouch. }
  apply (locate_kind A_swept) in Hu.
  destruct (germ_joined (swept_germ A_swept w_consistent a) k b Hu) as (d & Hd & Hjoined).
  destruct (locate_approach A_swept w_consistent a b v d Htouch Hd) as (x & y & Hx & Hy & <-).
  apply (locate_kind A_swept) in Hv. exists a, b, x, y. auto.
Qed.

(** * Joined points are in one class *)

(** A label that touching cells share is locally constant along a path, and so constant. *)
Lemma joined_name {T} k (label : node -> T) x y x' y' :
  (forall u v, In (u, v) (edges_of w k) -> label u = label v) ->
  joined (part A k) x y x' y' -> label (cell_at x y) = label (cell_at x' y').
Proof.
  intros Hshared (g & h & Hg & Hh & <- & <- & <- & <- & Hin).
  apply (interval_connected
    (fun t => label (cell_at (g 0) (h 0)) = label (cell_at (g t) (h t))) 0 1); [lra| |reflexivity].
  intros c Hc. destruct (locate_near A_swept w_consistent (g c) (h c)) as (d & Hd & Htouch).
  near_from (near_and (cont_close d (Hg c) Hd) (cont_close d (Hh c) Hd)). intros t [Hgt Hht] Ht.
  rewrite (Hshared (cell_at (g c) (h c)) (cell_at (g t) (h t))); [reflexivity|].
  apply in_edges_of. rewrite <- !(locate_kind A_swept). auto.
Qed.

(** The name of the class of a point's cell numbers the components. *)
Theorem count_sound k n : count_ok w k n = true -> components (part A k) n.
Proof.
  unfold count_ok. set (cls := classes _ _). rewrite !Bool.andb_true_iff, !forallb_forall.
  intros (((Hlength%Nat.eqb_eq & Hedges) & Hcells) & Hnames).
  assert (Hbound : forall x y, part A k x y -> (name cls (cell_at x y) < n)%nat).
  { intros x y Hpart. apply Nat.ltb_lt, Hcells, in_cells_of. eauto. }
  apply (components_numbered _ (fun x y => name cls (cell_at x y)) n Hbound).
  - intros i Hi. specialize (Hnames i ltac:(apply in_seq; lia)).
    apply existsb_exists in Hnames as (u & (x & y & <- & Hpart)%in_cells_of & Hname%Nat.eqb_eq).
    eauto.
  - intros x y x' y' Hpart Hpart'. split.
    + apply joined_name. intros u v Hedge. apply Nat.eqb_eq, (Hedges (u, v) Hedge).
    + intro Hsame. rewrite <- Hlength in Hbound. apply linked_all.
      apply (classes_sound _ (linked_sym k) (linked_trans k) _ _ (linked_refl k) (edge_linked k)
                           (name cls (cell_at x y))).
      * now apply (name_In cls), Hbound.
      * rewrite Hsame. now apply (name_In cls), Hbound.
Qed.
End Swept.

(** So the test counts the components and the regions of a picture. *)
Corollary picture_components w k n :
  consistent w -> count_ok w k n = true -> components (part (picture w) k) n.
Proof. intro Hw. exact (count_sound (picture_swept w Hw) Hw k n). Qed.
