(** The place of a real among the items of an ascending list. *)
Require Export Continuity Ascending.

(** The level of y is 2k + 1 at item k, and 2k in the gap below that item. *)
Fixpoint level (l : list R) y :=
  match l with
  | [] => O
  | p :: l =>
    match total_order_T y p with
    | inleft (left _) => O
    | inleft (right _) => 1%nat
    | inright _ => S (S (level l y))
    end
  end.

(** Splits each comparison of reals in the goal into less, equal and greater. *)
Ltac case_order :=
  repeat match goal with
  | |- context [total_order_T ?a ?b] => destruct (total_order_T a b) as [[|]|]
  end.

Lemma level_bound l y : (level l y <= 2 * length l)%nat.
Proof. induction l; simpl; case_order; lia. Qed.

Lemma level_mono l y z : y <= z -> (level l y <= level l z)%nat.
Proof. intro Hyz. induction l; simpl; case_order; try lia; lra. Qed.

(** Each level is convex. *)
Lemma level_convex l y z t : level l y = level l z -> on_segment y z t -> level l t = level l y.
Proof. intros Heq [[Hlow Hhigh]|[Hlow Hhigh]]; apply (level_mono l) in Hlow, Hhigh; lia. Qed.

(** To compare y with item k is to compare its level with 2k + 1. *)
Lemma level_spec l y k : ascending l -> (k < length l)%nat ->
  (nth k l 0 <= y <-> (2 * k + 1 <= level l y)%nat) /\
  (y <= nth k l 0 <-> (level l y <= 2 * k + 1)%nat).
Proof.
  revert k. induction l as [|p l IH]; [easy|].
  intros [|k] [Hl Hp]%ascending_cons Hk; cbn [level nth].
  - case_order; repeat split; intro; try lia; lra.
  - apply Nat.succ_lt_mono in Hk. specialize (Hp _ (nth_In l 0 Hk)). case_order.
    1, 2: repeat split; intro; try lia; lra.
    destruct (IH k Hl Hk) as [-> ->]. lia.
Qed.

Lemma level_nth l y k :
  ascending l -> level l y = (2 * k + 1)%nat -> (k < length l)%nat /\ y = nth k l 0.
Proof.
  intros Hl Hlevel. assert (Hk : (k < length l)%nat) by (generalize (level_bound l y); lia).
  destruct (level_spec l y k Hl Hk) as [Habove Hbelow]. split; [exact Hk|].
  apply Rle_antisym; [apply Hbelow|apply Habove]; now rewrite Hlevel.
Qed.

Lemma level_odd l y : ascending l -> (In y l <-> Nat.odd (level l y) = true).
Proof.
  intro Hl. rewrite Nat.odd_spec. split.
  - intros (k & Hk & <-)%(In_nth _ _ 0). exists k.
    destruct (level_spec l (nth k l 0) k Hl Hk) as [Habove Hbelow].
    apply Nat.le_antisymm; [apply Hbelow|apply Habove]; apply Rle_refl.
  - intros [k [Hk ->]%level_nth]; auto using nth_In.
Qed.

(** No level is empty. For the induction, the point is found above any lower bound of the list. *)
Lemma level_onto_above l : ascending l -> forall n low, (n <= 2 * length l)%nat ->
  (forall p, In p l -> low < p) -> exists y, low < y /\ level l y = n.
Proof.
  induction l as [|p l IH]; intros Hl n low Hn Hlow; simpl in Hn.
  - exists (low + 1). simpl. split; [lra|lia].
  - apply ascending_cons in Hl as [Hl Hp]. specialize (Hlow p (in_eq p l)).
    destruct n as [|[|n]].
    + exists ((low + p) / 2). simpl. case_order; split; auto; lra.
    + exists p. simpl. case_order; split; auto; lra.
    + destruct (IH Hl n p ltac:(lia) Hp) as (y & Hy & <-).
      exists y. simpl. case_order; split; auto; lra.
Qed.

Lemma level_onto l n : ascending l -> (n <= 2 * length l)%nat -> exists y, level l y = n.
Proof.
  intros Hl Hn. destruct (level_onto_above l Hl n (hd 0 l - 1) Hn) as (y & _ & Hy); [|eauto].
  destruct l as [|first l]; [easy|]. apply ascending_cons in Hl as [_ Hfirst].
  simpl. intros p [Hp|Hp%Hfirst]; lra.
Qed.

(** The level of a point t near a, if a has the level c: an item has a gap on each side. *)
Definition nearby_level c a t :=
  if Nat.odd c then
    match total_order_T t a with
    | inleft (left _) => pred c
    | inleft (right _) => c
    | inright _ => S c
    end
  else c.

Lemma level_near l a : ascending l -> near a (fun t => level l t = nearby_level (level l a) a t).
Proof.
  induction l as [|p l IH]; [intros _; now apply near_all|].
  intros [Hl Hp]%ascending_cons. cbn [level].
  destruct (total_order_T a p) as [[Hbelow| ->]|Habove].
  - near_from (near_below Hbelow). intros t Ht. case_order; auto; lra.
  - assert (Hrest : near p (fun t => level l t = O)).
    { destruct l as [|q l]; [now apply near_all|].
      near_from (near_below (Hp q (in_eq q l))). intros t Ht. simpl. case_order; auto; lra. }
    near_from Hrest. intros t ->. unfold nearby_level. simpl. now case_order.
  - near_from (near_and (IH Hl) (near_above Habove)). intros t [-> Ht].
    destruct (total_order_T t p) as [[Hlt|Heq]|_]; [lra..|].
    unfold nearby_level. rewrite Nat.odd_succ_succ.
    destruct (level l a) as [|n]; [reflexivity|]. destruct (Nat.odd (S n)); now case_order.
Qed.
