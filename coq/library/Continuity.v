(** Neighbourhoods on the real line, and continuity in one and two variables. *)
From Coq Require Export Lra Lia Classical.
Require Export Statement.

(** Splits on which argument each [Rmin] and [Rmax] takes, so that [lra] can finish. *)
Ltac case_minmax :=
  unfold Rmax, Rmin in *;
  repeat match goal with
  | |- context [Rle_dec ?a ?b] => destruct (Rle_dec a b)
  | H : context [Rle_dec ?a ?b] |- _ => destruct (Rle_dec a b)
  end.

(** Answers a goal [exists r, 0 < r /\ _] with the smaller of the positive radii d and e. *)
Ltac exists_min d e :=
  exists (Rmin d e); pose proof (Rmin_l d e); pose proof (Rmin_r d e);
  split; [apply Rmin_pos; lra|].

(** * Neighbourhoods *)

(** b is within e of a. There is no absolute value, so [lra] can read it. *)
Definition close e (a b : R) := a - e < b < a + e.

(** P holds in a neighbourhood of x, and so at x too. *)
Definition near x (P : R -> Prop) := exists d, 0 < d /\ forall t, x - d < t < x + d -> P t.

Lemma near_imp x (P Q : R -> Prop) : near x P -> (forall t, P t -> Q t) -> near x Q.
Proof. intros (d & Hd & HP) HPQ. exists d. auto. Qed.

(** Given [H : near x P], turns the goal [near x Q] into [forall t, P t -> Q t]. *)
Tactic Notation "near_from" constr(H) := eapply near_imp; [exact H|cbv beta].

Lemma near_and {x P Q} : near x P -> near x Q -> near x (fun t => P t /\ Q t).
Proof.
  intros (d & Hd & HP) (e & He & HQ). exists_min d e.
  intros t Ht. split; [apply HP|apply HQ]; lra.
Qed.

Lemma near_all x (P : R -> Prop) : (forall t, P t) -> near x P.
Proof. intro HP. exists 1. split; [lra|auto]. Qed.

Lemma near_at {x P} : near x P -> P x.
Proof. intros (d & Hd & HP). apply HP. lra. Qed.

Lemma near_close x e : 0 < e -> near x (close e x).
Proof. intro He. exists e. auto. Qed.

Lemma near_below {x b} : x < b -> near x (fun t => t < b).
Proof. intro Hb. exists (b - x). split; intros; lra. Qed.

Lemma near_above {x a} : a < x -> near x (fun t => a < t).
Proof. intro Ha. exists (x - a). split; intros; lra. Qed.

(** * Segments *)

(** t lies between a and b, whichever is the smaller. *)
Definition on_segment a b t := a <= t <= b \/ b <= t <= a.

Lemma on_segment_affine a b t : 0 <= t <= 1 -> on_segment a b (a + t * (b - a)).
Proof. intro Ht. destruct (Rle_dec a b); [left|right]; nra. Qed.

(** * Continuity in one variable *)

(** The standard library's continuity, in terms of neighbourhoods. *)
Lemma cont_near g x :
  continuity_pt g x <-> forall e, 0 < e -> near x (fun t => close e (g x) (g t)).
Proof.
  unfold close.
  split; intros Hg e He; destruct (Hg e He) as (d & Hd & Hclose); exists d; split; auto.
  - intros t Ht. destruct (Req_dec x t) as [->|Hne]; [lra|].
    enough (Habs : Rabs (g t - g x) < e) by (apply Rabs_def2 in Habs; lra).
    apply Hclose. repeat split; auto. apply Rabs_def1; lra.
  - intros t [_ Ht]. apply Rabs_def2 in Ht. specialize (Hclose t). apply Rabs_def1; lra.
Qed.

Lemma cont_close {g x} e : continuity_pt g x -> 0 < e -> near x (fun t => close e (g x) (g t)).
Proof. intro Hg. now apply cont_near. Qed.

(** The preimage of a neighbourhood is a neighbourhood. *)
Lemma near_comp g x P : continuity_pt g x -> near (g x) P -> near x (fun t => P (g t)).
Proof. intros Hg (d & Hd & HP). near_from (cont_close d Hg Hd). auto. Qed.

(** Continuity is a local property. *)
Lemma cont_ext g h x : near x (fun t => g t = h t) -> continuity_pt h x -> continuity_pt g x.
Proof.
  intros Heq Hh. apply cont_near. intros e He.
  near_from (near_and Heq (cont_close e Hh He)). intros t [-> Hclose].
  now rewrite (near_at Heq).
Qed.

Lemma cont_const c x : continuity_pt (fun _ => c) x.
Proof. now apply continuity_pt_const. Qed.

Lemma cont_id x : continuity_pt (fun t => t) x.
Proof. apply cont_near, near_close. Qed.

Lemma cont_comp g h x : continuity g -> continuity_pt h x -> continuity_pt (fun t => g (h t)) x.
Proof. intros Hg Hh. now apply (continuity_pt_comp h g). Qed.

Lemma cont_max g h x :
  continuity_pt g x -> continuity_pt h x -> continuity_pt (fun t => Rmax (g t) (h t)) x.
Proof.
  intros Hg Hh. apply cont_near. intros e He.
  near_from (near_and (cont_close e Hg He) (cont_close e Hh He)).
  unfold close. intros t Ht. case_minmax; lra.
Qed.

Lemma cont_min g h x :
  continuity_pt g x -> continuity_pt h x -> continuity_pt (fun t => Rmin (g t) (h t)) x.
Proof.
  intros Hg Hh. apply cont_near. intros e He.
  near_from (near_and (cont_close e Hg He) (cont_close e Hh He)).
  unfold close. intros t Ht. case_minmax; lra.
Qed.

(** Proves [continuity_pt] along the structure of an expression. It leaves the unknown functions,
    and that the denominators are not zero. *)
Ltac cont := repeat first
  [ assumption | apply cont_const | apply cont_id
  | match goal with
    | |- continuity_pt (fun t => @?g t + @?h t) _ => apply (continuity_pt_plus g h)
    | |- continuity_pt (fun t => @?g t - @?h t) _ => apply (continuity_pt_minus g h)
    | |- continuity_pt (fun t => @?g t * @?h t) _ => apply (continuity_pt_mult g h)
    | |- continuity_pt (fun t => @?g t / @?h t) _ => apply (continuity_pt_div g h)
    | |- continuity_pt (fun t => Rmax (@?g t) (@?h t)) _ => apply (cont_max g h)
    | |- continuity_pt (fun t => Rmin (@?g t) (@?h t)) _ => apply (cont_min g h)
    end ].

(** The intermediate value theorem. *)
Lemma ivt g u v : continuity g -> u <= v -> g u * g v <= 0 -> exists y, u <= y <= v /\ g y = 0.
Proof. intros Hg Huv Hsign. destruct (IVT_cor g u v Hg Huv Hsign) as [y Hy]. eauto. Qed.

(** * Continuity in two variables *)

Lemma cont2_along g a b x : continuous2 g -> continuity_pt a x -> continuity_pt b x ->
  continuity_pt (fun t => g (a t) (b t)) x.
Proof.
  intros Hg Ha Hb. apply cont_near. intros e He.
  destruct (Hg (a x) (b x) e He) as (d & Hd & Hclose).
  near_from (near_and (cont_close d Ha Hd) (cont_close d Hb Hd)).
  intros t [Hat Hbt]. now apply Hclose.
Qed.

Lemma cont2_y {g} : continuous2 g -> forall x, continuity (g x).
Proof. intros Hg x y. apply (cont2_along g (fun _ => x) (fun t => t)); cont. Qed.

Lemma cont2_comp g a b : continuous2 g -> continuous2 a -> continuous2 b ->
  continuous2 (fun x y => g (a x y) (b x y)).
Proof.
  intros Hg Ha Hb x y e He.
  destruct (Hg (a x y) (b x y) e He) as (c & Hc & Hclose).
  destruct (Ha x y c Hc) as (da & Hda & Hclose_a), (Hb x y c Hc) as (db & Hdb & Hclose_b).
  exists_min da db. intros x' y' Hx Hy.
  apply Hclose; [apply Hclose_a|apply Hclose_b]; lra.
Qed.

Lemma cont2_fst g : continuity g -> continuous2 (fun x _ => g x).
Proof.
  intros Hg x y e He. destruct (cont_close e (Hg x) He) as (d & Hd & Hclose).
  exists d. split; [exact Hd|]. intros x' y' Hx _. now apply Hclose.
Qed.

Lemma cont2_snd : continuous2 (fun _ y => y).
Proof. intros x y e He. exists e. auto. Qed.

Lemma cont2_plus : continuous2 Rplus.
Proof. intros x y e He. exists (e / 2). split; intros; lra. Qed.

(** By polarisation, a product is a sum of multiples of squares. *)
Lemma cont2_mult : continuous2 Rmult.
Proof.
  assert (Hsquare : forall c a, continuous2 a -> continuous2 (fun x y => a x y * a x y / c)).
  { intros c a Ha. apply (cont2_comp (fun x _ => x * x / c) a a); auto.
    apply cont2_fst. intro x. unfold Rdiv. cont. }
  assert (Hpolar : continuous2 (fun x y => (x + y) * (x + y) / 2 + (x * x / -2 + y * y / -2))).
  { repeat apply (cont2_comp Rplus _ _ cont2_plus); apply Hsquare.
    - exact cont2_plus.
    - exact (cont2_fst _ cont_id).
    - exact cont2_snd. }
  intros x y e He. destruct (Hpolar x y e He) as (d & Hd & Hclose).
  exists d. split; [exact Hd|]. intros x' y' Hx Hy. specialize (Hclose x' y' Hx Hy). lra.
Qed.

(** A continuous function keeps its sign near a point where it is not zero. *)
Lemma cont2_nonzero {g x y} : continuous2 g -> g x y <> 0 -> exists d, 0 < d /\
  forall x' y', x - d < x' < x + d -> y - d < y' < y + d -> 0 < g x y * g x' y'.
Proof.
  intros Hg Hnonzero. destruct (Hg x y _ (Rabs_pos_lt _ Hnonzero)) as (d & Hd & Hclose).
  exists d. split; [exact Hd|]. intros x' y' Hx Hy. specialize (Hclose x' y' Hx Hy).
  clear - Hclose. unfold Rabs in Hclose. destruct Rcase_abs; nra.
Qed.
