(** A polynomial as a theorem writes it, and tests that compare it with another by multiplying out.
    Reify.v reads one off a goal. *)
Require Export Evaluation.
Local Open Scope bool_scope.

Inductive expr :=
| EX | EY | EZ
| EInt (k : Z)
| EAdd (a b : expr)
| ESub (a b : expr)
| EMul (a b : expr)
| ENeg (a : expr)
| EPow (a : expr) (n : nat)
| EDiv (a : expr) (d : Z).

Fixpoint denote e x y z :=
  match e with
  | EX => x
  | EY => y
  | EZ => z
  | EInt k => IZR k
  | EAdd a b => denote a x y z + denote b x y z
  | ESub a b => denote a x y z - denote b x y z
  | EMul a b => denote a x y z * denote b x y z
  | ENeg a => - denote a x y z
  | EPow a n => denote a x y z ^ n
  | EDiv a d => denote a x y z / IZR d
  end.

(* To compare [denote e] with a formula, the kernel should unfold [denote] and not the numerals. *)
Strategy expand [denote].

(** * Multiplying out *)

(** A fraction (p, d) stands for p / d, with an integer d that is not 0. *)
Section Expansion.
Variable A : ring.

Definition times k (p : A) := if (k =? 1)%bigZ then p else mul A (inj A k) p.

(** Adds or subtracts over the least common denominator, which keeps a long sum's numbers short. *)
Definition combine_fractions (op : A -> A -> A) (a b : A * bigZ) :=
  let g := BigZ.gcd (snd a) (snd b) in
  let k := (snd b / g)%bigZ in
  (op (times k (fst a)) (times (snd a / g) (fst b)), (snd a * k)%bigZ).

(** e at x, y and z, as a fraction. In Coq a division by 0 gives 0. *)
Fixpoint expand (x y z : A) e : A * bigZ :=
  let go := expand x y z in
  match e with
  | EX => (x, 1%bigZ)
  | EY => (y, 1%bigZ)
  | EZ => (z, 1%bigZ)
  | EInt k => (inj A (BigZ.of_Z k), 1%bigZ)
  | EAdd a b => combine_fractions (add A) (go a) (go b)
  | ESub a b => combine_fractions (sub A) (go a) (go b)
  | EMul a b => let (p, d) := go a in let (q, d') := go b in (mul A p q, (d * d')%bigZ)
  | ENeg a => let (p, d) := go a in (sub A (zero A) p, d)
  | EPow a n => let (p, d) := go a in (power A p n, power ints d n)
  | EDiv a k =>
    if (k =? 0)%Z then (zero A, 1%bigZ) else let (p, d) := go a in (p, (d * BigZ.of_Z k)%bigZ)
  end.

Context {v : A -> R} (H : hom A v).

Definition represents (a : A * bigZ) r := val (snd a) <> 0 /\ v (fst a) = val (snd a) * r.

Lemma v_times k p : v (times k p) = val k * v p.
Proof.
  unfold times. destruct (k =? 1)%bigZ eqn:One.
  - rewrite (val_eqb _ _ One). units. ring.
  - now push H.
Qed.

Lemma val_quotient a g : (BigZ.to_Z g | BigZ.to_Z a)%Z -> val a = val g * val (a / g).
Proof.
  intros [q Multiple]. unfold val. rewrite <- mult_IZR, BigZ.spec_div, Multiple. f_equal.
  destruct (Z.eq_dec (BigZ.to_Z g) 0) as [->|Nonzero]; [lia|].
  rewrite Z.div_mul by exact Nonzero. lia.
Qed.

Lemma combine_sound op s a b r r' : (forall p q, v (op p q) = v p + s * v q) ->
  represents a r -> represents b r' -> represents (combine_fractions op a b) (r + s * r').
Proof.
  destruct a as [p d], b as [q d']. unfold represents, combine_fractions. cbn [fst snd].
  intros Linear [Nonzero Value] [Nonzero' Value'].
  rewrite Linear, !v_times, val_mul, Value, Value'.
  assert (Split := val_quotient d (BigZ.gcd d d')).
  assert (Split' := val_quotient d' (BigZ.gcd d d')).
  rewrite BigZ.spec_gcd in Split, Split'.
  specialize (Split (Z.gcd_divide_l _ _)). specialize (Split' (Z.gcd_divide_r _ _)).
  split.
  - apply Rmult_integral_contrapositive_currified; [exact Nonzero|].
    intro Zero. rewrite Zero in Split'. lra.
  - rewrite Split, Split'. ring.
Qed.

Lemma expand_sound x y z e : represents (expand x y z e) (denote e (v x) (v y) (v z)).
Proof.
  assert (Whole : forall p r, v p = r -> represents (p, 1%bigZ) r).
  { intros p r Value. split; cbn [fst snd]; units; lra. }
  induction e as [| | |k|a IHa b IHb|a IHa b IHb|a IHa b IHb|a IHa|a IHa n|a IHa k];
    cbn [expand denote]; try now apply Whole.
  - apply Whole. push H. apply val_Z.
  - rewrite <- (Rmult_1_l (denote b _ _ _)). apply combine_sound; auto.
    intros. push H. ring.
  - replace (_ - _) with (denote a (v x) (v y) (v z) + -1 * denote b (v x) (v y) (v z)) by ring.
    apply combine_sound; auto. intros. rewrite (v_sub H). ring.
  - destruct (expand x y z a), (expand x y z b), IHa as [Da Va], IHb as [Db Vb].
    split; cbn [fst snd] in *; push H; [now apply Rmult_integral_contrapositive|].
    rewrite Va, Vb. ring.
  - destruct (expand x y z a), IHa as [Da Va]. split; cbn [fst snd] in *; [exact Da|].
    rewrite (v_sub H), Va. push H. ring.
  - destruct (expand x y z a), IHa as [Da Va].
    split; cbn [fst snd] in *; rewrite (v_power hom0); [now apply pow_nonzero|].
    now rewrite (v_power H), Va, Rpow_mult_distr.
  - destruct (Z.eqb_spec k 0) as [->|Dk%not_0_IZR].
    + apply Whole. unfold Rdiv. rewrite Rinv_0. push H. ring.
    + destruct (expand x y z a), IHa as [Da Va].
      split; cbn [fst snd] in *; rewrite val_mul, val_Z; [now apply Rmult_integral_contrapositive|].
      rewrite Va. now field.
Qed.
End Expansion.

(** * Equal functions *)

Definition same_ok a b :=
  let x : poly3 := [[[0; 1]]]%bigZ in
  let y : poly3 := [[[]; [1]]]%bigZ in
  let z : poly3 := [[]; [[1]]]%bigZ in
  null poly3 (fst (expand poly3 x y z (ESub a b))).

Theorem same_sound a b : same_ok a b = true -> forall x y z, denote a x y z = denote b x y z.
Proof.
  intros Null x y z. apply (v_null _ _ (hom3 x y z)) in Null.
  edestruct (expand_sound poly3 (hom3 x y z)) as [Nonzero Value].
  rewrite Value in Null. apply Rmult_integral in Null as [Zero|Null]; [destruct (Nonzero Zero)|].
  apply Rminus_diag_uniq. rewrite <- Null. cbn [denote].
  f_equal; f_equal; unfold ev3, ev2, ev1; simpl; units; ring.
Qed.

(** * Proportional functions *)

Definition proportional (F G : R -> R -> R) := exists k, k <> 0 /\ forall x y, F x y = k * G x y.

Lemma proportional_trans F G K : proportional F G -> proportional G K -> proportional F K.
Proof.
  intros (k & Nonzero & FG) (k' & Nonzero' & GK). exists (k * k').
  split; [now apply Rmult_integral_contrapositive|]. intros x y. rewrite FG, GK. ring.
Qed.

Lemma proportional_ext F G K :
  proportional F G -> (forall x y, G x y = K x y) -> proportional F K.
Proof. intros (k & Nonzero & FG) GK. exists k. split; [easy|]. intros x y. now rewrite <- GK. Qed.

Lemma proportional_zero {F G} : proportional F G -> forall x y, F x y = 0 <-> G x y = 0.
Proof. intros (k & Nonzero & FG) x y. rewrite FG. split; nra. Qed.

(** e at three polynomials a, b and c in x and y, with its denominator cleared. *)
Definition chart (a b c : poly2) e : poly2 := trim2 (fst (expand poly2 a b c e)).

Theorem chart_sound a b c e :
  proportional (ev2 (chart a b c e)) (fun x y => denote e (ev2 a x y) (ev2 b x y) (ev2 c x y)).
Proof.
  exists (val (snd (expand poly2 a b c e))). split.
  - apply (expand_sound poly2 (hom2 0 0)).
  - intros x y. unfold chart. rewrite ev2_trim. apply (expand_sound poly2 (hom2 x y)).
Qed.

(** f and g, both trimmed, are proportional: cross-multiply by their last coefficients. *)
Definition multiple_ok (f g : poly2) :=
  let leading (h : poly2) : bigZ := last (last h []) 0%bigZ in
  negb (leading f =? 0)%bigZ && negb (leading g =? 0)%bigZ &&
  null poly2 (sub poly2 (times poly2 (leading g) f) (times poly2 (leading f) g)).

Theorem multiple_sound f g : multiple_ok f g = true -> proportional (ev2 f) (ev2 g).
Proof.
  unfold multiple_ok. set (a := last (last f _) _). set (b := last (last g _) _).
  rewrite !Bool.andb_true_iff, !Bool.negb_true_iff.
  intros ((Nonzero_a%val_nonzero & Nonzero_b%val_nonzero) & Null).
  exists (val a / val b). split.
  - apply Rmult_integral_contrapositive. auto using Rinv_neq_0_compat.
  - intros x y. apply (v_equal (hom2 x y)) in Null. rewrite !(v_times _ (hom2 x y)) in Null.
    apply (Rmult_eq_reg_l (val b)); [|exact Nonzero_b]. rewrite Null. now field.
Qed.

(** f is a multiple of e at a, b and c. *)
Definition chart_ok f a b c e := multiple_ok f (chart a b c e).

Theorem chart_ok_sound f a b c e : chart_ok f a b c e = true ->
  proportional (ev2 f) (fun x y => denote e (ev2 a x y) (ev2 b x y) (ev2 c x y)).
Proof.
  intros Multiple%multiple_sound. apply (proportional_trans _ _ _ Multiple), chart_sound.
Qed.
