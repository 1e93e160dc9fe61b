(** What the operations of Polynomial.v mean over the reals. *)
Require Export Swept Shape Polynomial.

(** * Integers *)

Definition val (k : bigZ) := IZR (BigZ.to_Z k).

Lemma val_Z k : val (BigZ.of_Z k) = IZR k.
Proof. unfold val. now rewrite BigZ.spec_of_Z. Qed.

Lemma val_add a b : val (a + b) = val a + val b.
Proof. unfold val. now rewrite BigZ.spec_add, plus_IZR. Qed.

Lemma val_sub a b : val (a - b) = val a - val b.
Proof. unfold val. now rewrite BigZ.spec_sub, minus_IZR. Qed.

Lemma val_mul a b : val (a * b) = val a * val b.
Proof. unfold val. now rewrite BigZ.spec_mul, mult_IZR. Qed.

Lemma val_eqb a b : (a =? b)%bigZ = true -> val a = val b.
Proof. unfold val. rewrite BigZ.spec_eqb. now intros ->%Z.eqb_eq. Qed.

Lemma val_leb a b : (a <=? b)%bigZ = true -> val a <= val b.
Proof. rewrite BigZ.spec_leb, Z.leb_le. apply IZR_le. Qed.

Lemma val_pos a : (0 <? a)%bigZ = true -> 0 < val a.
Proof. rewrite BigZ.spec_ltb, Z.ltb_lt. apply IZR_lt. Qed.

Lemma val_nonzero a : (a =? 0)%bigZ = false -> val a <> 0.
Proof. rewrite BigZ.spec_eqb, Z.eqb_neq. apply not_0_IZR. Qed.

(** Computes the values of 1, -1 and 0. *)
Ltac units :=
  change (val 1) with 1 in *; change (val (-1)) with (-1) in *; change (val 0) with 0 in *.

(** * Homomorphisms to the reals *)

Record hom (A : ring) (v : A -> R) : Prop := {
  v_zero : v (zero A) = 0;
  v_inj : forall k, v (inj A k) = val k;
  v_null : forall a, null A a = true -> v a = 0;
  v_add : forall a b, v (add A a b) = v a + v b;
  v_mul : forall a b, v (mul A a b) = v a * v b }.

Lemma hom0 : hom ints val.
Proof.
  split; auto using val_add, val_mul.
  now intros a <-%val_eqb.
Qed.

(** Moves the homomorphism H inwards, past the operations of the ring. *)
Ltac push H :=
  repeat (rewrite ?(v_zero _ _ H), ?(v_inj _ _ H), ?(v_add _ _ H), ?(v_mul _ _ H), ?val_mul).

(** The value of p at t, when v gives the values of its coefficients. *)
Fixpoint eval {T} (v : T -> R) (p : list T) t :=
  match p with [] => 0 | a :: p => v a + t * eval v p t end.

Section Polynomials.
Context {A : ring} {v : A -> R} (H : hom A v).

Lemma v_positive_power a n : v (positive_power A a n) = v a ^ Pos.to_nat n.
Proof.
  induction n as [n IH|n IH|]; cbn [positive_power]; push H.
  - rewrite Pos2Nat.inj_xI, IH. simpl. rewrite !pow_add. ring.
  - rewrite Pos2Nat.inj_xO, IH. simpl. rewrite !pow_add. ring.
  - symmetry. apply pow_1.
Qed.

Lemma v_power a n : v (power A a n) = v a ^ n.
Proof.
  destruct n as [|n]; [apply (v_inj _ _ H)|].
  unfold power. cbn [N.of_nat]. now rewrite v_positive_power, SuccNat2Pos.id_succ.
Qed.

Lemma v_sub a b : v (sub A a b) = v a - v b.
Proof. unfold sub. push H. units. ring. Qed.

(** How the checker proves an identity: the difference of its sides is null. *)
Lemma v_equal a b : null A (sub A a b) = true -> v a = v b.
Proof. intros Null%(v_null _ _ H). rewrite v_sub in Null. lra. Qed.

Lemma eval_add p q t : eval v (padd A p q) t = eval v p t + eval v q t.
Proof.
  revert q. induction p as [|a p IH]; intros [|b q]; simpl; push H; rewrite ?IH; ring.
Qed.

Lemma eval_map c p t : eval v (map (mul A c) p) t = v c * eval v p t.
Proof. induction p as [|a p IH]; simpl; push H; rewrite ?IH; ring. Qed.

Lemma eval_mul p q t : eval v (pmul A p q) t = eval v p t * eval v q t.
Proof.
  induction p as [|a p IH]; simpl; [ring|].
  rewrite eval_add, eval_map. simpl. push H. rewrite IH. ring.
Qed.

Lemma eval_null p t : forallb (null A) p = true -> eval v p t = 0.
Proof.
  induction p as [|a p IH]; simpl; [easy|].
  intros [->%(v_null _ _ H) ->%IH]%andb_prop. ring.
Qed.

(** Evaluation at t is a homomorphism again. So all that is proved here holds in any number of
    variables. *)
Lemma hom_poly t : hom (poly A) (fun p => eval v p t).
Proof.
  split; simpl; auto using eval_add, eval_mul, eval_null.
  intro k. push H. ring.
Qed.

Lemma eval_trim p t : eval v (trim A p) t = eval v p t.
Proof.
  induction p as [|a p IH]; simpl; [easy|].
  rewrite <- IH. destruct (trim A p); [|easy].
  destruct (null A a) eqn:Null; [|easy].
  rewrite (v_null _ _ H _ Null). simpl. ring.
Qed.

Lemma eval_deriv p t : derivable_pt_lim (eval v p) t (eval v (deriv A p) t).
Proof.
  induction p as [|a p IH]; simpl; [apply derivable_pt_lim_const|].
  replace (eval v (padd _ _ _) t) with (0 + (1 * eval v p t + t * eval v (deriv A p) t)).
  - apply (derivable_pt_lim_plus (fun _ => v a)); [apply derivable_pt_lim_const|].
    apply (derivable_pt_lim_mult id); [apply derivable_pt_lim_id|exact IH].
  - rewrite eval_add. simpl. push H. ring.
Qed.

Lemma v_horner c p : v (horner A c p) = eval v p (v c).
Proof. induction p as [|a p IH]; simpl; push H; now rewrite ?IH. Qed.

Lemma eval_shift c p t : eval v (shift A c p) t = eval v p (v c + t).
Proof.
  induction p as [|a p IH]; simpl; [easy|].
  rewrite eval_add, eval_map. simpl. rewrite IH. ring.
Qed.

Lemma eval_shift1 p t : eval v (shift1 A p) t = eval v p (1 + t).
Proof.
  induction p as [|a p IH]; simpl; [easy|].
  rewrite eval_add. simpl. rewrite IH. ring.
Qed.

Lemma eval_scale w p t k : eval v (scale A k w p) t = v k * eval v p (v w * t).
Proof. revert k. induction p as [|a p IH]; intro k; simpl; rewrite ?IH; push H; ring. Qed.

Lemma eval_clear d p : 0 < v d ->
  0 < v (fst (clear A d p)) /\
  forall t, eval v (snd (clear A d p)) (v d * t) = v (fst (clear A d p)) * eval v p t.
Proof.
  intro Positive. induction p as [|a p IH]; simpl.
  - push H. units. split; intros; lra.
  - destruct (clear A d p) as [k q], IH as [Positive_k Value]. simpl in *. push H.
    split; [nra|]. intro t. rewrite Value. ring.
Qed.

Lemma eval_snoc p a t : eval v (p ++ [a]) t = eval v p t + t ^ length p * v a.
Proof. induction p as [|b p IH]; simpl; rewrite ?IH; ring. Qed.

(** Reversing the coefficients substitutes 1 / t. *)
Lemma eval_rev p t : t <> 0 -> t * eval v (rev p) t = t ^ length p * eval v p (/ t).
Proof.
  intro Nonzero. induction p as [|a p IH]; simpl; [ring|].
  rewrite eval_snoc, rev_length, Rmult_plus_distr_l, IH. now field.
Qed.
End Polynomials.

(** * One, two and three variables *)

Definition ev1 x (p : poly1) := eval val p x.
Definition ev2 (f : poly2) x := eval (ev1 x) f.
Definition ev3 (f : poly3) x y := eval (fun g => ev2 g x y) f.
Definition hom1 x : hom poly1 (ev1 x) := hom_poly hom0 x.
Definition hom2 x y : hom poly2 (fun f => ev2 f x y) := hom_poly (hom1 x) y.
Definition hom3 x y z : hom poly3 (fun f => ev3 f x y z) := hom_poly (hom2 x y) z.

Lemma ev2_single p x y : ev2 [p] x y = ev1 x p.
Proof. unfold ev2. simpl. ring. Qed.

Lemma ev2_trim f x y : ev2 (trim2 f) x y = ev2 f x y.
Proof.
  unfold ev2, trim2. rewrite (eval_trim (hom1 x)).
  induction f as [|p f IH]; simpl in *; [easy|].
  rewrite IH. unfold ev1. now rewrite (eval_trim hom0).
Qed.

Lemma ev2_affine k a b x y : ev2 (affine k a b) x y = IZR k + IZR a * x + IZR b * y.
Proof. unfold affine. rewrite ev2_trim. unfold ev2, ev1. simpl. rewrite !val_Z. ring. Qed.

Lemma product_zero x l : ev1 x (product l) = 0 <-> exists p, In p l /\ ev1 x p = 0.
Proof.
  rewrite <- Exists_exists. induction l as [|p l IH]; cbn [product fold_right].
  - rewrite Exists_nil. push (hom1 x). units. lra.
  - fold (product l). rewrite Exists_cons, <- IH. push (hom1 x).
    split; [apply Rmult_integral|nra].
Qed.

Lemma power_zero a n : n <> O -> a ^ n = 0 <-> a = 0.
Proof.
  intro Positive. split.
  - intro Zero. apply NNPP. intro Nonzero. exact (pow_nonzero a n Nonzero Zero).
  - intros ->. apply pow_i. lia.
Qed.

Lemma ev1_continuous p : continuity (fun x => ev1 x p).
Proof. intro x. unfold ev1. induction p; simpl; cont. Qed.

Lemma ev2_continuous f : continuous2 (ev2 f).
Proof.
  unfold ev2. induction f as [|p f IH]; simpl.
  - apply (cont2_fst (fun _ => 0)). intro. cont.
  - apply (cont2_comp _ _ _ cont2_plus); [apply cont2_fst, ev1_continuous|].
    apply (cont2_comp _ _ _ cont2_mult); [apply cont2_snd|exact IH].
Qed.
