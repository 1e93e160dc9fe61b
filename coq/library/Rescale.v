(** The level of a number in an ascending list: under a change of scale, and far from 0. *)
Require Export Level.
From Coq Require Import Permutation FinFun.

Definition negative r := if Rlt_dec r 0 then true else false.

Lemma negative_spec r : BoolSpec (r < 0) (0 <= r) (negative r).
Proof. unfold negative. destruct Rlt_dec; constructor; lra. Qed.

Lemma negative_mult a b : a <> 0 -> b <> 0 -> negative (a * b) = xorb (negative a) (negative b).
Proof.
  intros Ha Hb.
  destruct (negative_spec a), (negative_spec b), (negative_spec (a * b)); auto; exfalso; nra.
Qed.

(** * A change of scale *)

Lemma ascending_distinct l : ascending l -> NoDup l.
Proof.
  induction l as [|p l IH]; [constructor|]. intros [Hl Habove]%ascending_cons.
  constructor; [|auto]. intros Hp%Habove. lra.
Qed.

(** Each item adds to the level on its own. This form does not depend on the order. *)
Lemma level_sum l y : ascending l -> level l y = list_sum (map (fun p => level [p] y) l).
Proof.
  induction l as [|p l IH]; [reflexivity|]. intros [Hl Habove]%ascending_cons.
  change (level (p :: l) y = level [p] y + list_sum (map (fun p => level [p] y) l))%nat.
  rewrite <- IH by assumption. destruct l as [|q l].
  - simpl. now case_order.
  - specialize (Habove q (or_introl eq_refl)). simpl. case_order; auto; lra.
Qed.

Lemma level_one_scaled p y s : s <> 0 ->
  if negative s then (level [(p / s)%R] (y / s) + level [p] y = 2)%nat
  else level [p / s] (y / s) = level [p] y.
Proof.
  intro Hs. assert (Hp : p = p / s * s) by now field. assert (Hy : y = y / s * s) by now field.
  revert Hp Hy. generalize (p / s) (y / s). intros p' y' -> ->.
  destruct (negative_spec s); simpl; case_order; auto; exfalso; nra.
Qed.

(** Dividing a finite set by s keeps the levels if s > 0, and turns them upside down if s < 0. *)
Lemma level_scaled (A B : R -> Prop) l m s :
  enumerates A l -> enumerates B m -> s <> 0 -> (forall y, B y <-> A (y / s)) ->
  length l = length m /\
  forall y, level l (y / s) = if negative s then (2 * length m - level m y)%nat else level m y.
Proof.
  intros [Hl InA] [Hm InB] Hs Hscaled.
  assert (Hperm : Permutation l (map (fun y => y / s) m)).
  { apply NoDup_Permutation.
    - now apply ascending_distinct.
    - apply Injective_map_NoDup; [|now apply ascending_distinct].
      intros a b Hab. apply (Rmult_eq_reg_r (/ s)); auto using Rinv_neq_0_compat.
    - intro z. rewrite in_map_iff, InA. split.
      + exists (z * s). rewrite InB, Hscaled. now replace (z * s / s) with z by now field.
      + now intros (y & <- & Hy%InB%Hscaled). }
  split; [now rewrite (Permutation_length Hperm), map_length|]. intro y.
  rewrite (level_sum l), (level_sum m) by assumption.
  rewrite (Permutation_list_sum (Permutation_map _ Hperm)), map_map.
  set (scaled := list_sum _). set (plain := list_sum _).
  enough (Hsums : if negative s then (scaled + plain = 2 * length m)%nat else scaled = plain)
    by (destruct (negative s); lia).
  subst scaled plain. clear - Hs. unfold list_sum.
  induction m as [|p m IH]; cbn [map fold_right length].
  - now destruct (negative s).
  - pose proof (level_one_scaled p y s Hs) as Hp. destruct (negative s); lia.
Qed.

(** * Far from 0 *)

Lemma level_below_all l y : (forall p, In p l -> y < p) -> level l y = O.
Proof.
  destruct l as [|p l]; [reflexivity|]. intro Hbelow.
  specialize (Hbelow p (or_introl eq_refl)). simpl. case_order; auto; lra.
Qed.

Lemma level_above_all l y : (forall p, In p l -> p < y) -> level l y = (2 * length l)%nat.
Proof.
  induction l as [|p l IH]; [reflexivity|]. intro Habove.
  pose proof (Habove p (or_introl eq_refl)) as Hp. cbn [level length]. case_order; try lra.
  rewrite IH; [lia|]. intros q Hq. apply Habove. now right.
Qed.

(** If no item is at 1 / s or beyond it, as seen from 0, then 1 / s has an extreme level. *)
Lemma level_extreme l s : s <> 0 -> (forall p, In p l -> p * s < 1) ->
  level l (1 / s) = if negative s then O else (2 * length l)%nat.
Proof.
  intros Hs Hsmall. assert (Hone : 1 / s * s = 1) by now field.
  destruct (negative_spec s); [apply level_below_all|apply level_above_all];
    intros p Hp%Hsmall; nra.
Qed.

Lemma level_far l :
  near 0 (fun s => s <> 0 -> level l (1 / s) = if negative s then O else (2 * length l)%nat).
Proof.
  assert (Hsmall : near 0 (fun s => forall p, In p l -> p * s < 1)).
  { induction l as [|p l IH]; [now apply near_all|].
    assert (Hcont : continuity_pt (fun s => p * s) 0).
    { apply (continuity_pt_mult (fun _ => p) (fun s => s)); cont. }
    near_from (near_and IH (cont_close 1 Hcont Rlt_0_1)). unfold close.
    intros s [Hl Hp] q [<-|Hq]; [lra|auto]. }
  near_from Hsmall. auto using level_extreme.
Qed.

Lemma level_outer (A : R -> Prop) l s :
  enumerates A l -> s <> 0 -> (forall k, 0 < k <= 1 -> ~ A (1 / (k * s))) ->
  level l (1 / s) = if negative s then O else (2 * length l)%nat.
Proof.
  intros [_ InA] Hs Hfree. apply level_extreme; [exact Hs|]. intros p Hp%InA.
  apply Rnot_le_lt. intro Hbeyond. assert (Hp0 : p <> 0) by nra.
  assert (Hone : 1 / (p * s) * (p * s) = 1) by now field.
  apply (Hfree (1 / (p * s))); [nra|].
  now replace (1 / (1 / (p * s) * s)) with p by now field.
Qed.
