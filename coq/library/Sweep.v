(** An accepted witness sweeps its curve. Bezout's identity confines multiple roots to the cuts, so
    the roots move continuously between them; and each line says what happens at its cut. *)
Require Export Bounded Line.
Require Import Picture.

(** * Lists and intervals *)

Lemma only_root {g u v a} : g u <> 0 -> g v <> 0 -> zeros g u v [a] ->
  u < a < v /\ forall x, u <= x <= v -> g x = 0 -> x = a.
Proof.
  intros Low High Zeros. destruct (proj1 (zeros_in a Zeros)) as [Between Root]; [now left|].
  assert (Not_high : a <> v) by congruence. split; [lra|].
  intros x Between_x Root_x. assert (Not_low : x <> u) by congruence.
  destruct (proj2 (zeros_in x Zeros)) as [Equal|[]]; lra.
Qed.

Lemma Forall2_items {S T} {P : S -> T -> Prop} {l m} s t : Forall2 P l m ->
  length l = length m /\ forall i, (i < length l)%nat -> P (nth i l s) (nth i m t).
Proof.
  induction 1 as [|a b l m Head _ [Length IH]]; simpl; (split; [congruence|]).
  - lia.
  - intros [|i] Bound; [exact Head|apply IH; lia].
Qed.

(** * The sweep *)

Section Witness.
Variable w : witness.
Let F := ev2 (reduced w).
Let Fy := ev2 (deriv poly1 (reduced w)).
Let P := eval val (radical w).

Lemma sweep_parts : sweep_ok w = true <->
  lead_ok (reduced w) = true /\ bezout_ok w = true /\ contacts_ok w = true /\
  cuts_ok w = true /\ lines_ok w = true /\ code_ok (code_of (lines w)) = true.
Proof. unfold sweep_ok. rewrite !Bool.andb_true_iff. tauto. Qed.

Lemma sweep_accepted : lead_ok (reduced w) = true -> code_ok (code_of (lines w)) = true ->
  bezout_ok w = true -> contacts_ok w = true -> cuts_ok w = true -> lines_ok w = true ->
  sweep_ok w = true.
Proof. rewrite sweep_parts. tauto. Qed.

Lemma radical_zero x : P x = 0 <-> exists p, In p (map fst (factors w)) /\ ev1 x p = 0.
Proof. unfold P, radical. rewrite (eval_trim hom0). apply product_zero. Qed.

(** At a multiple root U f + V f_y vanishes, so one of the factors does. *)
Lemma bezout_sound x : bezout_ok w = true -> P x <> 0 -> regular F Fy x.
Proof.
  intros [Constant%sign0_nonzero Equal]%andb_prop Not_cut y Root Multiple.
  apply (v_equal (hom2 x y)) in Equal. unfold F, Fy in Root, Multiple.
  rewrite ev2_bezout_sum, Root, Multiple in Equal.
  rewrite ev2_single, (v_mul _ _ (hom1 x)) in Equal.
  change [scalar w] with (inj poly1 (scalar w)) in Equal. rewrite (v_inj _ _ (hom1 x)) in Equal.
  assert (Zero : ev1 x (product (map (fun pe => power poly1 (fst pe) (snd pe)) (factors w))) = 0).
  { nra. }
  apply product_zero in Zero as (q & (pe & <- & Listed)%in_map_iff & Zero).
  apply Not_cut, radical_zero. exists (fst pe). split; [now apply in_map|].
  rewrite (v_power (hom1 x)) in Zero.
  apply NNPP. intro Nonzero. exact (pow_nonzero _ _ Nonzero Zero).
Qed.

(** The cuts have the columns of the code c, and their points lie in the rectangles. *)
Definition described cuts c rectangles :=
  Forall2 (has_column w) cuts c /\
  Forall2 (fun a => Forall2 (enclosed w a) (roots F a)) cuts rectangles.

(** Along the tiling of the x-axis, each span adds one cut, to which its line applies. *)
Lemma lines_sound : sweep_ok w = true ->
  exists cuts,
    enumerates (fun x => P x = 0) cuts /\ described cuts (code_of (lines w)) (enclosures w).
Proof.
  intros (_ & Bezout & Contacts & [Outside Spans]%andb_prop & Lines & _)%sweep_parts.
  unfold lines_ok in Lines. rewrite !quick2_exact in Lines.
  rewrite !quick1_exact in Spans. rewrite quick1_exact in Outside.
  enough (exists cuts, zeros P (rval (start w)) (rval (top (start w) (lines w))) cuts /\
                       described cuts (code_of (lines w)) (enclosures w)) as (cuts & Zeros & Cuts).
  { exists cuts. split; [|exact Cuts].
    apply (zeros_all Zeros), (outside_sound hom0 sign0_sound _ _ _ Outside). }
  clear Outside. unfold enclosures. revert Spans Lines. generalize (start w) as x0.
  induction (lines w) as [|[t x1] l IH]; intro x0; cbn [tiled top].
  { exists []. repeat split; try constructor; simpl in *; lra. }
  intros [[[Low High] Tile]%(tile_sound hom0 sign0_sound) Spans]%andb_prop [Line Lines]%andb_prop.
  destruct (IH x1 Spans Lines) as (cuts & Zeros & Columns & Enclosed).
  destruct t as [[u boxes]|].
  - destruct Tile as [a Tile]. destruct (only_root Low High Tile) as [Span Only].
    exists ([a] ++ cuts). split; [eapply zeros_app; eassumption|].
    apply (line_sound w x0 x1 a Contacts Span) in Line as [Column Points].
    + split; now constructor.
    + intros x Between Other. apply (bezout_sound x Bezout). intro Root. now apply Other, Only.
    + intros p x Listed Between Root. apply (Only x Between), radical_zero. now exists p.
  - exists ([] ++ cuts). split; [eapply zeros_app; eassumption|now split].
Qed.

(** All that an accepted witness says: the sweep, that roots are simple off the cuts, and where
    the points over the cuts are. *)
Theorem sweep_enclosed : sweep_ok w = true -> exists cuts,
  swept (fun x y => F x y = 0) (roots F) cuts (code_of (lines w)) /\
  (forall x, ~ In x cuts -> regular F Fy x) /\
  Forall2 (fun a => Forall2 (enclosed w a) (roots F a)) cuts (enclosures w).
Proof.
  intro Accepted.
  destruct (lines_sound Accepted) as (cuts & [Ascending Cuts] & Columns & Enclosed).
  apply sweep_parts in Accepted as (Lead & Bezout & _).
  destruct (Forall2_items 0 [] Columns) as [Length Column].
  assert (Regular : forall x, ~ In x cuts -> regular F Fy x).
  { intro x. rewrite Cuts. now apply bezout_sound. }
  exists cuts. split; [|now split]. split.
  - intro x. destruct (classic (In x cuts)) as [Cut|Off].
    + apply (In_nth _ _ 0) in Cut as (i & Bound & <-). now apply Column.
    + now apply regular_fibre, Regular.
  - exact Ascending.
  - exact Length.
  - intros x Off. now apply regular_fibre, Regular.
  - intros i Bound. apply Column. now rewrite Length.
Qed.

Corollary sweep_sound : sweep_ok w = true ->
  exists cuts, swept (fun x y => F x y = 0) (roots F) cuts (code_of (lines w)).
Proof. intros (cuts & Swept & _)%sweep_enclosed. now exists cuts. Qed.

Lemma sweep_consistent : sweep_ok w = true -> consistent (code_of (lines w)).
Proof.
  intros (_ & _ & _ & _ & _ & [Nonempty Edges]%andb_prop)%sweep_parts. split.
  - now destruct (code_of (lines w)).
  - rewrite forallb_forall in Edges. intros i Bound. apply Nat.eqb_eq, Edges, in_seq. lia.
Qed.
End Witness.
