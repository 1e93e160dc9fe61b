(** The projective statements mean something: a set has only one number of components, and a curve
    has only one type. This rests on Statement.v alone, and holds for any function F. *)
Require Export Statement.
From Coq Require Import Lia Lra Permutation ClassicalEpsilon.

(** Two ovals hold the same, up to the order of the ovals at each level. *)
Inductive alike : oval -> oval -> Prop :=
| reordering inner reordered inner' :
    Permutation inner reordered -> Forall2 alike reordered inner' ->
    alike (Oval inner) (Oval inner').

Definition same_scheme s s' :=
  one_sided s = one_sided s' /\ alike (Oval (ovals s)) (Oval (ovals s')).

(** * Relations that pair two sets off *)

Record pairs_off {S T} (rel : S -> T -> Prop) (A : S -> Prop) (B : T -> Prop) : Prop := {
  left_paired : forall a, A a <-> exists b, rel a b;
  right_paired : forall b, B b <-> exists a, rel a b;
  paired_once : forall a b a' b', rel a b -> rel a' b' -> (a = a' <-> b = b') }.
Arguments left_paired {S T rel A B}.
Arguments right_paired {S T rel A B}.
Arguments paired_once {S T rel A B} _ {a b a' b'}.

Lemma pairs_off_permutation rel n m : pairs_off rel (fun i => i < n)%nat (fun j => j < m)%nat ->
  exists f, Permutation (seq 0 n) (map f (seq 0 m)) /\ forall j, (j < m)%nat -> rel (f j) j.
Proof.
  intro Hpairs. destruct (choice (fun j i => (j < m)%nat -> rel i j)) as [f Hf].
  { intro j. destruct (lt_dec j m) as [Hj|]; [|now exists O].
    apply (right_paired Hpairs) in Hj as [i Hi]. now exists i. }
  exists f. split; [|exact Hf]. apply NoDup_Permutation.
  - apply seq_NoDup.
  - apply (NoDup_nth _ (f O)). rewrite map_length, seq_length. intros j j' Hj Hj'.
    rewrite !map_nth, !seq_nth by assumption. apply (paired_once Hpairs (Hf j Hj) (Hf j' Hj')).
  - intro i. rewrite in_seq, in_map_iff. split.
    + intros [_ [j Hij]%(left_paired Hpairs)].
      assert (Hj : (j < m)%nat) by (apply (right_paired Hpairs); eauto).
      exists j. split; [now apply (paired_once Hpairs (Hf j Hj) Hij)|apply in_seq; lia].
    + intros (j & <- & [_ Hj]%in_seq). split; [lia|]. apply (left_paired Hpairs). eauto.
Qed.

(** a and b are two names of one component of A. *)
Definition synonyms {S T} (A : point -> Prop) (name : point -> S) (name' : point -> T) a b :=
  exists p, A p /\ name p = a /\ name' p = b.

Lemma synonyms_sym {S T} A (name : point -> S) (name' : point -> T) a b :
  synonyms A name name' a b -> synonyms A name' name b a.
Proof. intros (p & Hp & Ha & Hb). now exists p. Qed.

Lemma synonyms_pair_off {S T A} {name : point -> S} {name' : point -> T} {used used'} :
  named A name used -> named A name' used' -> pairs_off (synonyms A name name') used used'.
Proof.
  unfold synonyms. intros [Hused Hsame] [Hused' Hsame']. split.
  - intro a. rewrite Hused. split; [intros (p & Hp & Ha)|intros (b & p & Hp & Ha & _)]; eauto.
  - intro b. rewrite Hused'. split; [intros (p & Hp & Hb)|intros (a & p & Hp & _ & Hb)]; eauto.
  - intros a b a' b' (p & Hp & <- & <-) (q & Hq & <- & <-). now rewrite Hsame, Hsame'.
Qed.

(** * One number of components *)

Theorem projective_components_unique A n m :
  projective_components A n -> projective_components A m -> n = m.
Proof.
  intros [name Hnamed] [name' Hnamed'].
  destruct (pairs_off_permutation _ n m (synonyms_pair_off Hnamed Hnamed')) as (f & Hperm & _).
  apply Permutation_length in Hperm. now rewrite map_length, !seq_length in Hperm.
Qed.

(** * Forests whose addresses correspond are alike *)

Lemma oval_induction (P : oval -> Prop) :
  (forall inner, Forall P inner -> P (Oval inner)) -> forall o, P o.
Proof.
  intro Hstep. fix IH 1. intros [inner]. apply Hstep.
  induction inner as [|o inner Hinner]; constructor; [apply IH|exact Hinner].
Qed.

Lemma map_nth_seq {T} (l : list T) d : map (fun i => nth i l d) (seq 0 (length l)) = l.
Proof. induction l as [|a l IH]; simpl; [reflexivity|]. now rewrite <- seq_shift, map_map, IH. Qed.

Lemma alike_by_pairs rel inner inner' :
  pairs_off rel (fun i => i < length inner)%nat (fun j => j < length inner')%nat ->
  (forall i j, rel i j -> alike (nth i inner (Oval [])) (nth j inner' (Oval []))) ->
  alike (Oval inner) (Oval inner').
Proof.
  intros (f & Hperm & Hf)%pairs_off_permutation Halike.
  rewrite <- (map_nth_seq inner (Oval [])), <- (map_nth_seq inner' (Oval [])).
  apply (reordering _ _ _ (Permutation_map _ Hperm)).
  assert (Hall : Forall (fun j => rel (f j) j) (seq 0 (length inner'))).
  { apply Forall_forall. intros j [_ Hj]%in_seq. auto. }
  clear Hperm. induction Hall; constructor; auto.
Qed.

(** The oval at the address a of the forest [outer] is o. *)
Definition lies_at outer a (o : oval) :=
  let (inner) := o in forall c, address outer (a ++ c) <-> address inner c.

Lemma child_address outer a inner i : lies_at outer a (Oval inner) ->
  ((i < length inner)%nat <-> address outer (a ++ [i])).
Proof.
  intro Hat. rewrite (Hat [i]), <- nth_error_Some. simpl. split.
  - destruct (nth_error inner i) as [[deeper]|]; [now exists deeper|contradiction].
  - now intros (deeper & -> & _).
Qed.

Lemma child_lies_at outer a inner i : lies_at outer a (Oval inner) -> (i < length inner)%nat ->
  lies_at outer (a ++ [i]) (nth i inner (Oval [])).
Proof.
  intros Hat Hi%(nth_error_nth' _ (Oval [])). destruct (nth i inner (Oval [])) as [deeper].
  intro c. rewrite <- app_assoc, (Hat ([i] ++ c)). simpl. rewrite Hi.
  split; [now intros (? & [= <-] & Hc)|now exists deeper].
Qed.

Section Forests.
Variables (outer outer' : list oval) (rel : list nat -> list nat -> Prop).
Hypothesis Hpairs : pairs_off rel (address outer) (address outer').
Hypothesis Hchild : forall a b i c, rel a b -> rel (a ++ [i]) c -> exists j, c = b ++ [j].
Hypothesis Hchild' : forall a b j c, rel a b -> rel c (b ++ [j]) -> exists i, c = a ++ [i].

Lemma children_pair_off a b inner inner' :
  rel a b -> lies_at outer a (Oval inner) -> lies_at outer' b (Oval inner') ->
  pairs_off (fun i j => rel (a ++ [i]) (b ++ [j]))
    (fun i => i < length inner)%nat (fun j => j < length inner')%nat.
Proof.
  intros Hab Hat Hat'. split.
  - intro i. rewrite (child_address _ _ _ i Hat), (left_paired Hpairs).
    split; intros [c Hc]; [destruct (Hchild _ _ _ _ Hab Hc) as [j ->]|]; eauto.
  - intro j. rewrite (child_address _ _ _ j Hat'), (right_paired Hpairs).
    split; intros [c Hc]; [destruct (Hchild' _ _ _ _ Hab Hc) as [i ->]|]; eauto.
  - intros i j i' j' Hij Hij'. pose proof (paired_once Hpairs Hij Hij') as Honce.
    rewrite !app_inj_tail_iff in Honce. tauto.
Qed.

Lemma paired_alike o : forall o' a b,
  rel a b -> lies_at outer a o -> lies_at outer' b o' -> alike o o'.
Proof.
  induction o as [inner IH] using oval_induction. intros [inner'] a b Hab Hat Hat'.
  pose proof (children_pair_off a b inner inner' Hab Hat Hat') as Hchildren.
  apply (alike_by_pairs _ _ _ Hchildren). intros i j Hij.
  assert (Hi : (i < length inner)%nat) by (apply (left_paired Hchildren); eauto).
  assert (Hj : (j < length inner')%nat) by (apply (right_paired Hchildren); eauto).
  rewrite Forall_nth in IH. apply (IH i _ Hi _ _ _ Hij); now apply child_lies_at.
Qed.
End Forests.

(** * Two namings of one curve *)

Lemma removelast_fixed (a : list nat) : removelast a = a -> a = [].
Proof.
  destruct a as [|i a _] using rev_ind; [reflexivity|]. rewrite removelast_last.
  intros Heq%(f_equal (@length nat)). rewrite app_length in Heq. simpl in Heq. lia.
Qed.

Section Curve.
Variable F : R -> R -> R -> R.
Let C := projective_curve F.
Let D := projective_complement F.

(** The four clauses of [has_type]. *)
Record typed s (name : point -> list nat) : Prop := {
  typed_curve : named C name (fun a => address (ovals s) a /\ (a = [] -> one_sided s = true));
  typed_regions : named D name (address (ovals s));
  typed_sides : forall p a, C p -> (a = name p \/ a = removelast (name p) <->
    exists q, C q /\ name q = name p /\ borders (fun r => D r /\ name r = a) q);
  typed_loop : let A := if one_sided s then C else D in
    forall p, A p -> (name p = [] <-> path A p (antipode p)) }.
Arguments typed_curve {s name}.
Arguments typed_regions {s name}.
Arguments typed_sides {s name}.
Arguments typed_loop {s name}.

Lemma regions_pair_off {s s' name name'} : typed s name -> typed s' name' ->
  pairs_off (synonyms D name name') (address (ovals s)) (address (ovals s')).
Proof. intros Hs Hs'. exact (synonyms_pair_off (typed_regions Hs) (typed_regions Hs')). Qed.

(** A region that a component borders under one naming, it borders under the other. *)
Lemma side_synonym {s s' name name'} p a : typed s name -> typed s' name' ->
  C p -> a = name p \/ a = removelast (name p) ->
  exists b, synonyms D name name' a b /\ (b = name' p \/ b = removelast (name' p)).
Proof.
  intros Hs Hs' Hp (q & Hq & Hname & g & Hg & Hstart & Hin)%(typed_sides Hs p a Hp).
  assert (Hregion : forall t, 0 < t <= 1 -> synonyms D name name' a (name' (g t))).
  { intros t [HD Ha]%Hin. now exists (g t). }
  exists (name' (g 1)). split; [apply Hregion; lra|].
  apply (typed_sides Hs' p _ Hp). exists q. split; [exact Hq|]. split.
  - now apply (typed_curve Hs'), (typed_curve Hs).
  - exists g. do 2 (split; [assumption|]). intros t Ht. split; [now apply Hin|].
    now apply (paired_once (regions_pair_off Hs Hs') (Hregion t Ht) (Hregion 1 ltac:(lra))).
Qed.

(** A one-sided component borders one region, and an oval borders two. *)
Lemma one_sided_agree {s s' name name'} : typed s name -> typed s' name' ->
  one_sided s = true -> one_sided s' = true /\ synonyms D name name' [] [].
Proof.
  intros Hs Hs' Hone. destruct (proj1 (proj1 (typed_curve Hs) [])) as (p & Hp & Hname); [easy|].
  assert (Hside : forall b, b = name' p \/ b = removelast (name' p) -> synonyms D name name' [] b).
  { intros b Hb. destruct (side_synonym p b Hs' Hs Hp Hb) as (a & Hba%synonyms_sym & Ha).
    rewrite Hname in Ha. now destruct Ha as [->| ->]. }
  assert (Houter : name' p = []).
  { apply removelast_fixed.
    apply (paired_once (regions_pair_off Hs Hs') (a := []) (a' := [])); auto. }
  split; [|auto]. apply (proj1 (typed_curve Hs') (name' p)); eauto.
Qed.

(** The outer region is the one beside the one-sided component, or else the one with a loop. *)
Lemma outer_agree {s s' name name'} : typed s name -> typed s' name' ->
  one_sided s = one_sided s' /\ synonyms D name name' [] [].
Proof.
  intros Hs Hs'. pose proof (typed_loop Hs) as Hloop. pose proof (typed_loop Hs') as Hloop'.
  destruct (one_sided s) eqn:Hone; [now destruct (one_sided_agree Hs Hs' Hone)|].
  destruct (one_sided s') eqn:Hone'; [destruct (one_sided_agree Hs' Hs Hone'); congruence|].
  destruct (proj1 (proj1 (typed_regions Hs) []) I) as (p & Hp & Hname).
  split; [reflexivity|]. exists p. do 2 (split; [assumption|]). now apply Hloop', Hloop.
Qed.

(** An oval separates its two regions under both namings, so one of the two is the parent of the
    other under both. It is the same one, by induction from the outer region. *)
Lemma child_agree {s s' name name'} : typed s name -> typed s' name' -> forall a b i c,
  synonyms D name name' a b -> synonyms D name name' (a ++ [i]) c -> exists j, c = b ++ [j].
Proof.
  intros Hs Hs'. pose proof (regions_pair_off Hs Hs') as Hpairs.
  assert (Hoval : forall a i c, synonyms D name name' (a ++ [i]) c -> exists b,
    synonyms D name name' a b /\ exists j, c = b ++ [j] \/ b = c ++ [j]).
  { intros a i c Hc. destruct (proj1 (proj1 (typed_curve Hs) (a ++ [i]))) as (p & Hp & Hname).
    { split; [apply (left_paired Hpairs); eauto|now intros [_ [=]]%app_eq_nil]. }
    destruct (side_synonym p (a ++ [i]) Hs Hs' Hp) as (c' & Hc' & Hinside); [auto|].
    assert (c = c') as <- by now apply (paired_once Hpairs Hc Hc').
    destruct (side_synonym p a Hs Hs' Hp) as (b & Hb & Houtside).
    { right. now rewrite Hname, removelast_last. }
    exists b. split; [exact Hb|]. assert (Hdiffer : b <> c).
    { rewrite <- (paired_once Hpairs Hb Hc), <- (app_nil_r a) at 1. now intros [=]%app_inv_head. }
    destruct (name' p) as [|j d _] using rev_ind; [simpl in *; intuition congruence|].
    rewrite removelast_last in *. exists j. intuition congruence. }
  induction a as [|i0 a IH] using rev_ind; intros b i c Hb Hc;
    destruct (Hoval _ _ _ Hc) as (b' & Hb' & j & Hj);
    assert (b = b') as <- by (now apply (paired_once Hpairs Hb Hb'));
    (destruct Hj as [->| ->]; [now exists j|exfalso]).
  - apply (app_cons_not_nil c [] j). now apply (paired_once Hpairs (proj2 (outer_agree Hs Hs')) Hb).
  - destruct (Hoval _ _ _ Hb) as (parent & Hparent & _).
    destruct (IH _ _ _ Hparent Hb) as [j' [-> _]%app_inj_tail].
    apply (app_cons_not_nil (i0 :: []) [] i), (app_inv_head a). rewrite app_nil_r, app_assoc.
    now apply (paired_once Hpairs Hparent Hc).
Qed.

(** * One type *)

(** The two namings pair the regions off, outer with outer and children with children. *)
Theorem type_unique s s' : has_type F s -> has_type F s' -> same_scheme s s'.
Proof.
  assert (Htyped : forall s, has_type F s -> exists name, typed s name).
  { intros s0 (name & Hcurve & Hregions & Hsides & Hloop). now exists name. }
  intros [name Hs]%Htyped [name' Hs']%Htyped. destruct (outer_agree Hs Hs') as [Hone Houter].
  split; [exact Hone|].
  apply (paired_alike _ _ _ (regions_pair_off Hs Hs') (child_agree Hs Hs')) with (2 := Houter);
    [|now simpl..].
  intros a b j c Hab%synonyms_sym Hc%synonyms_sym. exact (child_agree Hs' Hs _ _ _ _ Hab Hc).
Qed.
End Curve.

Corollary apart_or_nested F : has_type F ⟨2⟩ -> ~ has_type F ⟨1⟨1⟩⟩.
Proof.
  intros Hapart Hnested. destruct (type_unique F _ _ Hapart Hnested) as [_ Halike].
  inversion Halike as [inner reordered inner' Hperm Hpairs].
  apply Permutation_length in Hperm. inversion Hpairs as [|o o' rest rest' _ Hrest]; subst.
  inversion Hrest; subst. discriminate Hperm.
Qed.
