(** [singular] speaks of directional derivatives. For a polynomial it means f = f_x = f_y = 0, and
    neither a constant factor nor a shear changes it. *)
Require Export Expression.
From Coq Require Import FunctionalExtensionality.

Lemma derive_ext g h x l l' :
  derivable_pt_lim g x l -> (forall t, g t = h t) -> l = l' -> derivable_pt_lim h x l'.
Proof. now intros Derivative <-%functional_extensionality <-. Qed.

Lemma derive_line x a : derivable_pt_lim (fun t => x + t * a) 0 a.
Proof.
  eapply derive_ext.
  - apply (derivable_pt_lim_plus (fun _ => x) (mult_real_fct a id)).
    + apply derivable_pt_lim_const.
    + apply derivable_pt_lim_scal, derivable_pt_lim_id.
  - intro t. unfold plus_fct, mult_real_fct, id. ring.
  - ring.
Qed.

(** The derivative in the direction (a, b) is a f_x + b f_y, by induction on f = p(x) + y g. *)
Lemma directional f x y a b :
  derivable_pt_lim (fun t => ev2 f (x + t * a) (y + t * b)) 0
                   (a * ev2 (dx f) x y + b * ev2 (deriv poly1 f) x y).
Proof.
  induction f as [|p g IH].
  - apply (derive_ext _ _ _ _ _ (derivable_pt_lim_const 0 0)); [easy|]. unfold ev2. simpl. ring.
  - assert (First := derivable_pt_lim_comp _ _ _ _ _ (derive_line x a) (eval_deriv hom0 p _)).
    assert (Second := derivable_pt_lim_mult _ _ _ _ _ (derive_line y b) IH).
    apply (derive_ext _ _ _ _ _ (derivable_pt_lim_plus _ _ _ _ _ First Second)); [easy|].
    cbv beta. rewrite !Rmult_0_l, !Rplus_0_r. unfold ev2. cbn [deriv dx map].
    rewrite (eval_add (hom1 x)). unfold dx, ev1. simpl. ring.
Qed.

Theorem singular_poly f x y :
  singular (ev2 f) x y <-> ev2 f x y = 0 /\ ev2 (dx f) x y = 0 /\ ev2 (deriv poly1 f) x y = 0.
Proof.
  split; intros [Zero Flat]; (split; [exact Zero|]).
  - assert (Along_x := uniqueness_limite _ _ _ _ (Flat 1 0) (directional f x y 1 0)).
    assert (Along_y := uniqueness_limite _ _ _ _ (Flat 0 1) (directional f x y 0 1)).
    lra.
  - intros a b. apply (derive_ext _ _ _ _ _ (directional f x y a b)); [easy|].
    destruct Flat as [-> ->]. ring.
Qed.

Lemma singular_pullback F G k s : (forall x y, F x y = k * G (x + s * y) y) ->
  forall x y, singular G (x + s * y) y -> singular F x y.
Proof.
  intros Equal x y [Zero Flat]. split.
  - rewrite Equal, Zero. ring.
  - intros a b.
    apply (derive_ext _ _ _ _ _ (derivable_pt_lim_scal _ k _ _ (Flat (a + s * b) b))); [|ring].
    intro t. unfold mult_real_fct. rewrite Equal. do 2 f_equal. ring.
Qed.

(** The inverse of a shear is a shear, so [singular_pullback] gives both directions. *)
Theorem singular_shear F G s : proportional F (fun x y => G (x + s * y) y) ->
  forall x y, singular F x y <-> singular G (x + s * y) y.
Proof.
  intros (k & Nonzero & Equal) x y.
  assert (Inverse : forall s x y, x + s * y + - s * y = x) by (intros; ring).
  split; [|now apply (singular_pullback F G k)].
  intro Singular. apply (singular_pullback G F (/ k) (- s)); [|now rewrite Inverse].
  intros x' y'. rewrite Equal. replace (x' + - s * y' + s * y') with x' by ring. now field.
Qed.

Corollary singular_proportional F G : proportional F G ->
  forall x y, singular F x y <-> singular G x y.
Proof.
  intros Proportional x y. replace x with (x + 0 * y) at 2 by ring.
  apply singular_shear, (proportional_ext _ _ _ Proportional). intros. f_equal. ring.
Qed.
