(** Neighbourhoods, induction on the reals, and ascending lists. *)
From Coq Require Export Lra Lia Sorted Classical.
From Coq Require Import ClassicalEpsilon.
Require Export Statement.

(** A homeomorphism (h1, h2) of the plane, with inverse (k1, k2), takes A onto B. *)
Definition same_shape (A B : R -> R -> Prop) := exists h1 h2 k1 k2,
  continuous2 h1 /\ continuous2 h2 /\ continuous2 k1 /\ continuous2 k2 /\
  forall x y, (k1 (h1 x y) (h2 x y) = x /\ k2 (h1 x y) (h2 x y) = y) /\
              (h1 (k1 x y) (k2 x y) = x /\ h2 (k1 x y) (k2 x y) = y) /\
              (A x y <-> B (h1 x y) (h2 x y)).



Ltac cases := unfold Rmax, Rmin in *;
  repeat match goal with
  | |- context [Rle_dec ?a ?b] => destruct (Rle_dec a b)
  | H : context [Rle_dec ?a ?b] |- _ => destruct (Rle_dec a b) end.
Ltac both d e := exists (Rmin d e); pose proof (Rmin_l d e); pose proof (Rmin_r d e);
  split; [apply Rmin_pos; lra|].

Definition close e (a b : R) := a - e < b < a + e.
Definition near x (P : R -> Prop) := exists d, 0 < d /\ forall t, x - d < t < x + d -> P t.

Lemma near_imp x (P Q : R -> Prop) : near x P -> (forall t, P t -> Q t) -> near x Q.
Proof. intros (d & ? & ?) ?; exists d; auto. Qed.
Lemma near_and {x P Q} : near x P -> near x Q -> near x (fun t => P t /\ Q t).
Proof. intros (d & ? & A) (e & ? & B); both d e; split; [apply A|apply B]; lra. Qed.
Lemma near_all x (P : R -> Prop) : (forall t, P t) -> near x P.
Proof. exists 1; split; auto; lra. Qed.
Lemma near_at {x P} : near x P -> P x.
Proof. intros (d & ? & A); apply A; lra. Qed.
Lemma near_close x e : 0 < e -> near x (close e x).
Proof. exists e; auto. Qed.
Tactic Notation "use" constr(H) := eapply near_imp; [exact H|cbv beta].

Lemma cont_near g x : continuity_pt g x <-> forall e, 0 < e -> near x (fun t => close e (g x) (g t)).
Proof.
  unfold close; split; intros H e He; destruct (H e He) as (d & Hd & A); exists d; split; auto.
  - intros t Ht; destruct (Req_dec x t) as [->|N]; [lra|].
    assert (B : Rabs (g t - g x) < e) by (apply A; repeat split; auto; apply Rabs_def1; lra).
    apply Rabs_def2 in B; lra.
  - intros t [_ B]; apply Rabs_def2 in B; specialize (A t); apply Rabs_def1; lra.
Qed.
Lemma near_comp g x P : continuity_pt g x -> near (g x) P -> near x (fun t => P (g t)).
Proof. intros C (d & Hd & A); use (proj1 (cont_near g x) C d Hd); auto. Qed.
Lemma cont_ext g h x : near x (fun t => g t = h t) -> continuity_pt h x -> continuity_pt g x.
Proof.
  rewrite !cont_near; intros E C e He; use (near_and E (C e He)).
  intros t [-> ?]; now rewrite (near_at E).
Qed.
Lemma cont_const c x : continuity_pt (fun _ => c) x.
Proof. now apply continuity_pt_const. Qed.
Lemma cont_id x : continuity_pt (fun t => t) x.
Proof. apply cont_near, near_close. Qed.
Lemma cont_max g h x : continuity_pt g x -> continuity_pt h x -> continuity_pt (fun t => Rmax (g t) (h t)) x.
Proof. rewrite !cont_near; intros A B e He; use (near_and (A e He) (B e He)); unfold close; intros; cases; lra. Qed.
Lemma cont_min g h x : continuity_pt g x -> continuity_pt h x -> continuity_pt (fun t => Rmin (g t) (h t)) x.
Proof. rewrite !cont_near; intros A B e He; use (near_and (A e He) (B e He)); unfold close; intros; cases; lra. Qed.
Ltac cont := repeat first [assumption | apply cont_const | apply cont_id |
  match goal with
  | |- continuity_pt (fun t => @?g t + @?h t) _ => apply (continuity_pt_plus g h)
  | |- continuity_pt (fun t => @?g t - @?h t) _ => apply (continuity_pt_minus g h)
  | |- continuity_pt (fun t => @?g t * @?h t) _ => apply (continuity_pt_mult g h)
  | |- continuity_pt (fun t => @?g t / @?h t) _ => apply (continuity_pt_div g h)
  | |- continuity_pt (fun t => Rmax (@?g t) (@?h t)) _ => apply (cont_max g h)
  | |- continuity_pt (fun t => Rmin (@?g t) (@?h t)) _ => apply (cont_min g h) end].

Lemma ivt g u v : continuity g -> u <= v -> g u * g v <= 0 -> exists y, u <= y <= v /\ g y = 0.
Proof. intros C L S; destruct (IVT_cor g u v C L S) as [y ?]; eauto. Qed.

(** * Two variables *)
Lemma cont2_y {g} : continuous2 g -> forall x, continuity (g x).
Proof. intros C x y; apply cont_near; intros e He; destruct (C x y e He) as (d & ? & A); exists d; split; auto; intros; apply A; lra. Qed.
Lemma cont2_along g a b x : continuous2 g -> continuity_pt a x -> continuity_pt b x ->
  continuity_pt (fun t => g (a t) (b t)) x.
Proof.
  rewrite !cont_near; intros C A B e He; destruct (C (a x) (b x) e He) as (d & Hd & K).
  use (near_and (A d Hd) (B d Hd)); intros t []; now apply K.
Qed.
Lemma cont2_comp g a b : continuous2 g -> continuous2 a -> continuous2 b -> continuous2 (fun x y => g (a x y) (b x y)).
Proof.
  intros C A B x y e He; destruct (C (a x y) (b x y) e He) as (c & Hc & K).
  destruct (A x y c Hc) as (d & ? & A'), (B x y c Hc) as (d' & ? & B'); both d d'.
  intros; apply K; [apply A'|apply B']; lra.
Qed.
Lemma cont2_fst g : continuity g -> continuous2 (fun x _ => g x).
Proof. intros C x y e He; destruct (proj1 (cont_near g x) (C x) e He) as (d & ? & A); exists d; split; auto; intros; now apply A. Qed.
Lemma cont2_snd : continuous2 (fun _ y => y).
Proof. intros x y e He; exists e; auto. Qed.
Lemma cont2_plus : continuous2 Rplus.
Proof. intros x y e He; exists (e / 2); split; intros; lra. Qed.
Lemma cont2_mult : continuous2 Rmult.
Proof.
  assert (C : continuous2 (fun x y => (x + y) * (x + y) / 2 + (x * x / -2 + y * y / -2))).
  { assert (Q : forall c a, continuous2 a -> continuous2 (fun x y => a x y * a x y / c)).
    { intros c a A; apply (cont2_comp (fun x _ => x * x / c) a a); auto; apply cont2_fst; intro; unfold Rdiv; cont. }
    repeat apply (cont2_comp Rplus _ _ cont2_plus); apply Q;
      [apply cont2_plus|apply cont2_fst; exact cont_id|apply cont2_snd]. }
  intros x y e He; destruct (C x y e He) as (d & ? & A); exists d; split; auto.
  intros x' y' P Q; specialize (A x' y' P Q); lra.
Qed.
Lemma cont2_nonzero {g x y} : continuous2 g -> g x y <> 0 -> exists d, 0 < d /\
  forall x' y', x - d < x' < x + d -> y - d < y' < y + d -> 0 < g x y * g x' y'.
Proof.
  intros C N; destruct (C x y _ (Rabs_pos_lt _ N)) as (d & ? & A); exists d; split; auto.
  intros x' y' P Q; specialize (A x' y' P Q); revert A; unfold Rabs; destruct Rcase_abs; nra.
Qed.

(** * Induction on an interval, with compactness and connectedness as corollaries *)
Lemma creep (P : R -> Prop) a b :
  (forall c, a <= c <= b -> (forall s, a <= s < c -> P s) -> near c (fun t => c <= t <= b -> P t)) ->
  forall t, a <= t <= b -> P t.
Proof.
  intros H t Ht; set (E c := a <= c <= b /\ forall s, a <= s < c -> P s).
  assert (Ea : E a) by (split; intros; lra).
  destruct (completeness E) as (c & U & L); [exists b; intros ? []; lra|eauto|].
  assert (Hc : a <= c <= b) by (split; [now apply U|apply L; intros ? []; lra]).
  assert (B : forall s, a <= s < c -> P s).
  { intros s Hs; apply NNPP; intro N; enough (c <= s) by lra.
    apply L; intros z [_ K]; apply Rnot_lt_le; intro; apply N, K; lra. }
  destruct (H c Hc B) as (d & Hd & A).
  assert (K : forall s, a <= s <= b -> s < c + d -> P s).
  { intros s ? ?; destruct (Rlt_dec s c); [apply B|apply A]; lra. }
  apply K; auto; apply Rnot_le_lt; intro; enough (c + d <= c) by lra.
  apply U; split; [lra|intros; apply K; lra].
Qed.

Lemma tube (Q : R -> R -> Prop) a u v :
  (forall y, u <= y <= v -> exists d, 0 < d /\ forall x' y', a - d < x' < a + d -> y - d < y' < y + d -> Q x' y') ->
  near a (fun x => forall y, u <= y <= v -> Q x y).
Proof.
  intros H; destruct (Rle_dec u v); [|apply near_all; intros; lra].
  apply (creep (fun w => near a (fun x => forall y, u <= y <= w -> Q x y)) u v); [|lra].
  intros c Hc IH; destruct (H c Hc) as (d & Hd & A); exists d; split; auto; intros t Ht _.
  assert (B : near a (fun x => forall y, u <= y <= c - d / 2 -> Q x y)).
  { destruct (Rle_dec u (c - d / 2)); [apply IH; lra|apply near_all; intros; lra]. }
  use (near_and B (near_close a d Hd)); intros x [K ?] y ?.
  destruct (Rle_dec y (c - d / 2)); [apply K|apply A; auto]; lra.
Qed.

Definition amid a b t := a <= t <= b \/ b <= t <= a.
Lemma connected (P : R -> Prop) a b :
  (forall c, amid a b c -> near c (fun t => amid a b t -> (P t <-> P c))) -> (P a <-> P b).
Proof.
  enough (W : forall a b, a <= b -> (forall c, a <= c <= b -> near c (fun t => a <= t <= b -> (P t <-> P c))) -> (P a <-> P b)).
  { unfold amid; intros H; destruct (Rle_dec a b); [|symmetry]; apply W; try lra;
      intros c ?; use (H c ltac:(lra)); auto. }
  clear; intros a b L H; apply (creep (fun t => P a <-> P t) a b); [|lra].
  intros c Hc IH; destruct (H c Hc) as (d & Hd & A); exists d; split; auto; intros t ? ?.
  rewrite (A t) by lra; destruct (Req_dec a c) as [->|]; [tauto|].
  rewrite (IH (Rmax a (c - d / 2))); [apply A|]; cases; lra.
Qed.

(** * A finite set as an ascending list *)
Notation ascending := (StronglySorted Rlt).
Definition lists (A : R -> Prop) l := ascending l /\ forall y, In y l <-> A y.

Lemma lists_ext (A B : R -> Prop) l : lists A l -> (forall y, A y <-> B y) -> lists B l.
Proof. intros [? H] E; split; auto; intro; now rewrite H. Qed.
Lemma ascending_cons a l : ascending (a :: l) <-> ascending l /\ forall y, In y l -> a < y.
Proof. rewrite <- Forall_forall; split; [apply StronglySorted_inv|intros []; now constructor]. Qed.
Lemma lists_unique A l m : lists A l -> lists A m -> l = m.
Proof.
  intros [L HL] [M HM]; assert (E : forall y, In y l <-> In y m) by (intro; now rewrite HL, HM).
  clear HL HM; revert m L M E; induction l as [|a l IH]; intros [|b m] L M E; auto.
  - destruct (proj2 (E b)); now left.
  - destruct (proj1 (E a)); now left.
  - apply ascending_cons in L as [L La], M as [M Mb]; simpl in E.
    assert (a = b) as <-.
    { destruct (proj1 (E a)) as [|P]; auto; destruct (proj2 (E b)) as [|Q]; auto.
      apply Mb in P; apply La in Q; lra. }
    f_equal; apply IH; auto; intro y; specialize (E y); specialize (La y); specialize (Mb y); intuition lra.
Qed.
Lemma ascending_app l m : ascending l -> ascending m -> (forall a b, In a l -> In b m -> a < b) -> ascending (l ++ m).
Proof.
  induction l; simpl; auto; rewrite !ascending_cons; intros [] ? ?; split; auto.
  intro; rewrite in_app_iff; intros []; auto.
Qed.
Lemma ascending_map {T} (r : T -> T -> Prop) g l : StronglySorted r l ->
  (forall a b, In a l -> In b l -> r a b -> g a < g b) -> ascending (map g l).
Proof.
  induction 1 as [|a l _ IH F]; simpl; intros G; [constructor|]; apply ascending_cons; split; auto.
  rewrite Forall_forall in F; intros y (b & <- & ?)%in_map_iff; auto.
Qed.
Lemma ascending_nth l : ascending l -> forall i j, (i < j < length l)%nat -> nth i l 0 < nth j l 0.
Proof.
  induction l; simpl; [lia|]; intros [L H]%ascending_cons [|i] [|j] ?; try lia; [apply H, nth_In|apply IHl; auto]; lia.
Qed.

Definition elements (A : R -> Prop) := epsilon (inhabits []) (lists A).
Lemma elements_eq {A l} : lists A l -> elements A = l.
Proof. intro H; apply (lists_unique A); auto; unfold elements; apply epsilon_spec; eauto. Qed.

Notation closes e := (Forall2 (close e)).
Lemma closes_length {e l m} : closes e l m -> length l = length m.
Proof. induction 1; simpl; auto. Qed.
Lemma closes_refl e l : 0 < e -> closes e l l.
Proof. induction l; constructor; auto; unfold close; lra. Qed.

(** The list [rs t] tends to l as t tends to x within D. *)
Definition tends (rs : R -> list R) x (D : R -> Prop) l :=
  forall e, 0 < e -> near x (fun t => D t -> closes e l (rs t)).

(** The interface between algebra and topology. The fibre of A over x is [rs x]. It moves
    continuously except at the [cuts], where its points merge as the code w says. *)
Record swept (A : R -> R -> Prop) (rs : R -> list R) (cuts : list R) (w : code) : Prop := {
  fibres : forall x, lists (A x) (rs x);
  cuts_ascend : ascending cuts;
  cuts_length : length cuts = length w;
  off_cuts : forall x, ~ In x cuts -> tends rs x (fun _ => True) (rs x);
  on_cuts : forall i, (i < length w)%nat -> let a := nth i cuts 0 in
    length (rs a) = length (nth i w []) /\
    tends rs a (fun t => t < a) (map (fun k => nth k (rs a) 0) (lefts w i)) /\
    tends rs a (fun t => a < t) (map (fun k => nth k (rs a) 0) (rights w i)) }.

Lemma owners_bound ns k : In k (owners ns) -> (k < length ns)%nat.
Proof.
  revert k; induction ns; simpl; [tauto|]; intros k [->%repeat_spec|(j & <- & ?%IHns)%in_map_iff]%in_app_iff; lia.
Qed.
