(** The theorem about a curve in the plane, and the tactic [by_affine] that proves it. The witness
    is about the curve in a frame: its point (x, y) is the user's point (x + s y, y). *)
Require Import Drawing Counting.
Require Export Marks Tactics.

(** * The frame *)

Definition unshear s (p : R * R) := (fst p + s * snd p, snd p).

Lemma shear_homeomorphism s : homeomorphism (fun x y => x + - s * y) (fun _ y => y).
Proof.
  assert (Shear : forall s, continuous2 (fun x y => x + s * y)).
  { intro t. apply (cont2_comp _ _ _ cont2_plus); [apply cont2_fst; exact cont_id|].
    apply (cont2_comp _ _ _ cont2_mult); [apply cont2_fst; intro; cont|apply cont2_snd]. }
  exists (fun x y => x + s * y), (fun _ y => y).
  do 4 (split; [auto using cont2_snd|]). intros x y. repeat split; ring.
Qed.

(** The witness's polynomial is a multiple of G in the frame. *)
Definition in_frame w s (G : R -> R -> R) :=
  proportional (ev2 (reduced w)) (fun x y => G (x + IZR s * y) y).

Definition frame_ok w s g := chart_ok (reduced w) (affine 0 1 s) (affine 0 0 1) (affine 0 0 0) g.

Lemma frame_sound w s g : frame_ok w s g = true -> in_frame w s (fun x y => denote g x y 0).
Proof.
  intros Multiple%chart_ok_sound. apply (proportional_ext _ _ _ Multiple).
  intros x y. rewrite !ev2_affine. f_equal; ring.
Qed.

(** * The drawing *)

Lemma NoDup_map_on {S T} (g : S -> T) l :
  NoDup l -> (forall a b, In a l -> In b l -> g a = g b -> a = b) -> NoDup (map g l).
Proof.
  induction 1 as [|a l Fresh _ IH]; simpl; intro Injective; constructor; auto.
  intros (b & Equal & Listed)%in_map_iff. apply Fresh. rewrite <- (Injective b a); auto.
Qed.

(** The homeomorphism is the shear into the frame, followed by that of the sweep. It takes the point
    of each vertex to that vertex, so the points of different singular vertices differ. *)
Theorem drawn_sound F G w s marks : (forall x y, F x y = 0 <-> G x y = 0) -> in_frame w s G ->
  sweep_ok w = true -> singular_ok w = true -> marks_ok w s marks = true ->
  drawn (curve F) (code_of (lines w)) (singular G) marks.
Proof.
  intros Same_zeros Frame Accepted Singular_tests Marks.
  destruct (singular_sound w Accepted Singular_tests) as (cuts & Swept & Located & Singular).
  destruct (swept_onto_picture _ _ _ _ Swept (sweep_consistent w Accepted))
    as (g1 & g2 & Homeomorphism & Onto & Vertices).
  set (h1 x y := g1 (x + - IZR s * y) y). set (h2 x y := g2 (x + - IZR s * y) y).
  set (point v := unshear (IZR s) (point_at w cuts v)).
  assert (There : forall x y, x + IZR s * y + - IZR s * y = x) by (intros; ring).
  assert (Back : forall x y, x + - IZR s * y + IZR s * y = x) by (intros; ring).
  assert (Image : forall v, In v (singular_vertices w) ->
    h1 (fst (point v)) (snd (point v)) = 2 * INR (fst v) /\
    h2 (fst (point v)) (snd (point v)) = INR (snd v)).
  { intros v [(Column & Row & _)%Located _]%in_singular_vertices.
    rewrite (cuts_length _ _ _ _ Swept) in Column.
    rewrite (proj1 (on_cuts _ _ _ _ Swept _ Column)) in Row.
    unfold h1, h2. simpl. rewrite There. now apply Vertices. }
  exists h1, h2, (map point (singular_vertices w)). split; [|split; [|split; [|split]]].
  - exact (homeomorphism_compose _ _ _ _ (shear_homeomorphism (IZR s)) Homeomorphism).
  - intros x y. unfold h1, h2, curve. now rewrite <- Onto, (proportional_zero Frame), Back.
  - apply NoDup_map_on; [apply NoDup_nodup|].
    intros [i k] [i' k'] [Column Row]%Image [Column' Row']%Image Equal.
    rewrite Equal in Column, Row. cbn [fst snd] in *. f_equal; apply INR_eq; lra.
  - intros x y. rewrite <- (Back x y) at 2.
    rewrite <- (singular_shear _ G _ Frame), Singular, in_map_iff. split.
    + intros (v & [= <- <-] & [Vertex Claim]%in_singular_vertices). exists v. now rewrite There.
    + intros (v & Vertex & Claim & Point). exists v. split; [|now apply in_singular_vertices].
      unfold point, unshear. rewrite Point. simpl. now rewrite Back.
  - apply (paired_sound _ _ _ _ _ Marks). intros v m Listed Mark.
    destruct (Located v) as (_ & _ & In_x & In_y); [now apply in_singular_vertices|].
    exact (mark_sound _ _ _ _ _ _ _ _ Mark In_x In_y (Image v Listed)).
Qed.

(** * The counts *)

(** The components of a drawn set, or of its complement, are those of its picture. *)
Lemma drawn_components A c S marks on_curve n : drawn A c S marks -> consistent c ->
  count_ok c on_curve n = true -> components (part A on_curve) n.
Proof.
  intros (h1 & h2 & _ & Homeomorphism & Onto & _) Consistent Count.
  apply (components_shape _ _ _ _ (homeomorphism_same_shape _ _ _ _ Homeomorphism Onto)).
  now apply (count_sound (picture_swept _ Consistent) Consistent).
Qed.

(** * The theorem *)

Definition same_code (c c' : code) :=
  if list_eq_dec (list_eq_dec vertex_dec) c c' then true else false.

Theorem affine_sound w s F G c k r marks :
  (forall x y, F x y = 0 <-> G x y = 0) -> in_frame w s G ->
  same_code (code_of (lines w)) c = true ->
  count_ok c true k = true -> count_ok c false r = true -> marks_ok w s marks = true ->
  sweep_ok w = true -> singular_ok w = true ->
  components (curve F) k /\ components (complement F) r /\ drawn (curve F) c (singular G) marks.
Proof.
  unfold same_code. destruct list_eq_dec as [<-|]; [|discriminate].
  intros Same_zeros Frame _ Count_curve Count_regions Marks Accepted Singular_tests.
  assert (Drawn := drawn_sound F G w s marks Same_zeros Frame Accepted Singular_tests Marks).
  assert (Consistent := sweep_consistent w Accepted).
  split; [|split].
  - exact (drawn_components _ _ _ _ true k Drawn Consistent Count_curve).
  - exact (drawn_components _ _ _ _ false r Drawn Consistent Count_regions).
  - exact Drawn.
Qed.

Lemma with_factorization (F P G : R -> R -> R) (Topology : Prop) :
  factored (fun x y _ => F x y) (fun x y _ => P x y) (fun x y _ => G x y) ->
  ((forall x y, F x y = 0 <-> G x y = 0) -> Topology) ->
  (forall x y, F x y = P x y) /\ Topology.
Proof.
  intros [Equal Same_zeros] Rest. split.
  - exact (fun x y => Equal x y 0).
  - exact (Rest (fun x y => Same_zeros x y 0)).
Qed.

(** * The tactic *)

Ltac check_frame :=
  lazymatch goal with |- in_frame ?w ?s ?G =>
    let g := expr_of2 G in
    change_no_check (in_frame w s (fun x y => denote g x y 0));
    refine (frame_sound w s g _);
    run_test || fail "The witness is about another polynomial"
  end.

(** Proves the counts and the drawing, given a proof that F and G have the same zeros. *)
Ltac check_topology s w same_zeros :=
  lazymatch goal with
  | |- components (curve ?F) ?k /\ components (complement ?F) ?r /\
       drawn (curve ?F) ?c (singular ?G) ?marks =>
    refine (affine_sound w s F G c k r marks same_zeros _ _ _ _ _ _ _);
    [ check_frame
    | run_test || fail "The code of the picture is not that of the witness"
    | run_test || fail "The count of components is wrong"
    | run_test || fail "The count of regions is wrong"
    | run_test || fail "The marks are not the witness's singular points"
    | check_sweep
    | run_test || fail "A box does not show whether its point is singular" ]
  | _ => fail "The statement is not that of a curve in the plane"
  end.

(** Proves a generated theorem, with or without a factorization, from the shear s : Z and the
    witness w. *)
Ltac by_affine s w :=
  intros;
  lazymatch goal with
  | |- (forall x y, ?F x y = @?P x y) /\ _ /\ _ /\ drawn _ _ (singular ?G) _ =>
    refine (with_factorization F P G _ _ _);
    [ check_factorization
    | let same_zeros := fresh in intro same_zeros; check_topology s w same_zeros ]
  | |- _ /\ _ /\ drawn (curve ?F) _ (singular ?F) _ =>
    check_topology s w (fun x y : R => iff_refl (F x y = 0))
  | _ => fail "The statement is not that of a curve in the plane"
  end.
