(** The singular points of the curve are the vertices whose boxes say so. *)
Require Export Sweep Gradient.

(** The rectangle about vertex k of column i. *)
Definition enclosure_at w (vertex : nat * nat) :=
  let nowhere := At (dy 0 0) in
  nth (snd vertex) (nth (fst vertex) (enclosures w) []) (Enclosure nowhere nowhere Gap).

Definition is_vertex w (vertex : nat * nat) :=
  (fst vertex < length (enclosures w))%nat /\
  (snd vertex < length (nth (fst vertex) (enclosures w) []))%nat.

(** Its point: the k-th root over the i-th cut. *)
Definition point_at w cuts (vertex : nat * nat) :=
  let a := nth (fst vertex) cuts 0 in (a, nth (snd vertex) (roots (ev2 (reduced w)) a) 0).

Section Witness.
Variable w : witness.
Let F := ev2 (reduced w).

(** Where a box has identities for the gradient, f_x and f_y vanish with L. *)
Lemma claimed_singular a y e id_x id_y : contacts_ok w = true -> enclosed w a y e ->
  gradient_of w (content e) = Some (id_x, id_y) ->
  ev1 a (multiplier id_x) <> 0 -> ev1 a (multiplier id_y) <> 0 -> F a y = 0 -> singular F a y.
Proof.
  intros Contacts (_ & _ & Explained) Claim Nonzero_x Nonzero_y Zero.
  destruct (content e) as [| |l r [|j]]; try discriminate Claim.
  destruct Explained as (k & Listed & Root & Locus). simpl in Claim. rewrite Listed in Claim.
  assert (Contact := proj1 (forallb_forall _ _) Contacts k (nth_error_In _ _ Listed)).
  apply andb_prop in Contact as [_ Gradient]. rewrite Claim in Gradient.
  apply andb_prop in Gradient as [Equal_x Equal_y]. apply singular_poly.
  rewrite (identity_sound a y Equal_x Root Nonzero_x), (identity_sound a y Equal_y Root Nonzero_y).
  rewrite Locus. split; [exact Zero|]. split; ring.
Qed.

(** In any other box f_y or f_x has a sign. So a box's claim is right either way. *)
Lemma enclosure_sound a y e : contacts_ok w = true ->
  enclosure_ok w (quick2 (dx (reduced w))) e = true ->
  enclosed w a y e -> F a y = 0 -> (singular F a y <-> claims_singular w e = true).
Proof.
  unfold enclosure_ok, claims_singular. rewrite quick2_exact. intros Contacts Test Enclosed Zero.
  pose proof Enclosed as (In_x & In_y & Explained).
  destruct (gradient_of w (content e)) as [[id_x id_y]|] eqn:Claim.
  - apply andb_prop in Test as [Sign_x Sign_y]. split; [reflexivity|intros _].
    apply (claimed_singular a y e id_x id_y); eauto using sign1_nonzero.
  - split; [|discriminate]. intros (_ & Flat_x & Flat_y)%singular_poly. exfalso.
    destruct (content e).
    + exact Explained.
    + exact (Explained Flat_y).
    + exact (sign2_nonzero a y Test In_x In_y Flat_x).
Qed.

(** Each vertex lies in its rectangle. A singular point is a multiple root, so it lies over a cut
    and is a vertex; and there its box decides. *)
Theorem singular_sound : sweep_ok w = true -> singular_ok w = true -> exists cuts,
  swept (fun x y => F x y = 0) (roots F) cuts (code_of (lines w)) /\
  (forall v, is_vertex w v ->
     (fst v < length cuts)%nat /\ (snd v < length (roots F (nth (fst v) cuts 0%R)))%nat /\
     inside (x_range (enclosure_at w v)) (fst (point_at w cuts v)) /\
     inside (y_range (enclosure_at w v)) (snd (point_at w cuts v))) /\
  (forall x y, singular F x y <-> exists v,
     is_vertex w v /\ claims_singular w (enclosure_at w v) = true /\ point_at w cuts v = (x, y)).
Proof.
  intros Accepted Tests.
  destruct (sweep_enclosed w Accepted) as (cuts & Swept & Regular & Enclosed). fold F in Enclosed.
  apply sweep_parts in Accepted as (_ & _ & Contacts & _).
  destruct (Forall2_items 0 [] Enclosed) as [Length Column].
  assert (Fibre := fun x => proj2 (fibres _ _ _ _ Swept x)). fold F in Fibre.
  assert (Vertex : forall v, is_vertex w v <->
    (fst v < length cuts)%nat /\ (snd v < length (roots F (nth (fst v) cuts 0%R)))%nat).
  { intros [i k]. unfold is_vertex. simpl. rewrite <- Length.
    split; intros [Bound_i Bound_k].
    all: destruct (Forall2_items 0 (enclosure_at w (i, k)) (Column i Bound_i)) as [Height _]; lia. }
  assert (Located : forall v, is_vertex w v ->
    enclosed w (fst (point_at w cuts v)) (snd (point_at w cuts v)) (enclosure_at w v)).
  { intros v [Bound_i Bound_k]%Vertex. now apply (Forall2_items 0 _ (Column _ Bound_i)). }
  assert (Decided : forall v x y, is_vertex w v -> point_at w cuts v = (x, y) ->
    (singular F x y <-> claims_singular w (enclosure_at w v) = true)).
  { intros v x y Is_vertex [= <- <-]. apply (enclosure_sound _ _ _ Contacts).
    - unfold singular_ok in Tests. rewrite forallb_forall in Tests.
      specialize (Tests _ (nth_In _ [] (proj1 Is_vertex))). rewrite forallb_forall in Tests.
      apply Tests, nth_In, Is_vertex.
    - now apply Located.
    - now apply Fibre, nth_In, Vertex. }
  exists cuts. split; [exact Swept|]. split.
  - intros v Is_vertex. destruct (Located v Is_vertex) as (In_x & In_y & _).
    now apply Vertex in Is_vertex.
  - intros x y. split.
    + intro Singular. destruct (proj1 (singular_poly _ _ _) Singular) as (Zero & _ & Multiple).
      assert (Cut : In x cuts) by (apply NNPP; intro Off; exact (Regular x Off y Zero Multiple)).
      apply (In_nth _ _ 0) in Cut as (i & Bound_i & <-).
      apply Fibre, (In_nth _ _ 0) in Zero as (k & Bound_k & <-).
      assert (Is_vertex : is_vertex w (i, k)) by now apply Vertex.
      exists (i, k). split; [exact Is_vertex|]. split; [|reflexivity].
      now apply (Decided _ _ _ Is_vertex eq_refl).
    + intros (v & Is_vertex & Claim & Point). now apply (Decided v).
Qed.

Corollary smooth_sound : sweep_ok w = true -> smooth_ok w = true -> forall x y, ~ singular F x y.
Proof.
  intros Accepted [Tests No_claim]%andb_prop x y.
  destruct (singular_sound Accepted Tests) as (cuts & _ & _ & ->).
  intros (v & [Bound_i Bound_k] & Claim & _).
  rewrite forallb_forall in No_claim. specialize (No_claim _ (nth_In _ [] Bound_i)).
  rewrite forallb_forall in No_claim. specialize (No_claim (enclosure_at w v) (nth_In _ _ Bound_k)).
  now rewrite Claim in No_claim.
Qed.
End Witness.
