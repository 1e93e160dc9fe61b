(** The sum U f + V f_y of Bezout's identity, with few long products. The coefficients of U and V
    are many times as long as those of f, which in a patchwork are powers of two. *)
Require Export Evaluation.

(** The product by a. If a is a power of two up to its sign, it is a shift, which is faster on long
    numbers. That is decided once, before the other factor is given. *)
Definition multiply (a : bigZ) : bigZ -> bigZ :=
  (let e := BigZ.log2 (BigZ.abs a) in
   if a =? BigZ.shiftl 1 e then fun b => BigZ.shiftl b e
   else if - a =? BigZ.shiftl 1 e then fun b => - BigZ.shiftl b e
   else BigZ.mul a)%bigZ.

(** The integers with that product. *)
Definition shifting := Build_ring bigZ 0%bigZ (fun k => k) (BigZ.eqb 0) BigZ.add multiply.

(** U f + V f_y. If f = a + y g, this is a U + (y U + V) g + y V g_y. So each coefficient of f is
    multiplied just once, and f_y is not formed. *)
Fixpoint bezout_sum (f U V : poly2) : poly2 :=
  match f with
  | [] => []
  | a :: g =>
    let times_a (p : poly1) : poly1 := match p with [] => [] | _ => pmul shifting a p end in
    add poly2 (map times_a U) (bezout_sum g (add poly2 ([] :: U) V) ([] :: V))
  end.

Lemma val_multiply a b : val (multiply a b) = val a * val b.
Proof.
  unfold multiply. set (e := BigZ.log2 _).
  assert (Shift : val (BigZ.shiftl b e) = val (BigZ.shiftl 1 e) * val b).
  { unfold val, e. rewrite <- mult_IZR, !BigZ.spec_shiftl, BigZ.spec_log2.
    rewrite !Z.shiftl_mul_pow2 by apply Z.log2_nonneg. change (BigZ.to_Z 1) with 1%Z.
    f_equal. ring. }
  assert (Opposite : forall k, val (- k) = - val k).
  { intro k. unfold val. now rewrite BigZ.spec_opp, opp_IZR. }
  destruct (a =? _)%bigZ eqn:Power; [now rewrite (val_eqb _ _ Power)|].
  destruct (- a =? _)%bigZ eqn:Negative; [|apply val_mul].
  rewrite Opposite, Shift, <- (val_eqb _ _ Negative), Opposite. ring.
Qed.

Lemma hom_shifting : hom shifting val.
Proof. destruct hom0. split; auto using val_multiply. Qed.

Theorem ev2_bezout_sum x y f : forall U V,
  ev2 (bezout_sum f U V) x y = ev2 f x y * ev2 U x y + ev2 (deriv poly1 f) x y * ev2 V x y.
Proof.
  assert (Cons : forall p g, ev2 (p :: g) x y = ev1 x p + y * ev2 g x y) by reflexivity.
  assert (Nil : ev2 [] x y = 0) by reflexivity.
  assert (Sum : forall g h, ev2 (padd poly1 g h) x y = ev2 g x y + ev2 h x y).
  { apply (v_add _ _ (hom2 x y)). }
  induction f as [|a g IH]; intros U V; cbn [bezout_sum deriv]; [rewrite Nil; ring|].
  set (times_a := fun p : poly1 => _).
  assert (Product : ev2 (map times_a U) x y = ev1 x a * ev2 U x y).
  { induction U as [|p U IHU]; cbn [map]; [rewrite Nil; ring|].
    rewrite !Cons, IHU. replace (ev1 x (times_a p)) with (ev1 x a * ev1 x p); [ring|].
    destruct p; [apply Rmult_0_r|symmetry; apply (eval_mul hom_shifting)]. }
  change (add poly2) with (padd poly1). rewrite Sum, Product, IH, !Sum, !Cons.
  change (ev1 x (zero poly1)) with 0. change (ev1 x []) with 0. ring.
Qed.
