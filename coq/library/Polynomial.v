(** Exact arithmetic of dense polynomials over the integers. Evaluation.v says what it means. *)
From Bignums Require Export BigZ.
Require Export Statement.

(* Bignums reads [k] as a conversion to Z, which would break lists of one element. *)
#[export] Set Warnings "-notation-overridden".
Notation "[ k ]" := (cons k nil) : bigZ_scope.

(** The operations of a ring of coefficients. [inj] makes an element of an integer, and [null] tests
    for zero. No laws are asked for: every proof goes through a homomorphism to the reals. *)
Record ring := {
  carrier :> Type;
  zero : carrier;
  inj : bigZ -> carrier;
  null : carrier -> bool;
  add : carrier -> carrier -> carrier;
  mul : carrier -> carrier -> carrier }.

Definition ints := Build_ring bigZ 0%bigZ (fun k => k) (BigZ.eqb 0) BigZ.add BigZ.mul.

(** A polynomial is the list of its coefficients, constant term first. It may end in zeros. *)
Section Polynomials.
Variable A : ring.

Definition sub (a b : A) := add A a (mul A (inj A (-1)) b).

(** a^n, by repeated squaring. *)
Fixpoint positive_power (a : A) n :=
  match n with
  | xH => a
  | xO n => let b := positive_power a n in mul A b b
  | xI n => let b := positive_power a n in mul A a (mul A b b)
  end.

Definition power a n := match N.of_nat n with N0 => inj A 1 | Npos n => positive_power a n end.

Fixpoint padd (p q : list A) :=
  match p, q with
  | a :: p, b :: q => add A a b :: padd p q
  | [], _ => q
  | _, [] => p
  end.

Fixpoint pmul (p q : list A) :=
  match p with
  | [] => []
  | a :: p => padd (map (mul A a) q) (zero A :: pmul p q)
  end.

Definition poly := Build_ring (list A) [] (fun k => [inj A k]) (forallb (null A)) padd pmul.

(** p without the zeros at its end. *)
Fixpoint trim (p : list A) :=
  match p with
  | [] => []
  | a :: p => match trim p with [] => if null A a then [] else [a] | q => a :: q end
  end.

(** The derivative, by (a + t p)' = p + t p'. It is as long as p, so it ends in a zero. *)
Fixpoint deriv (p : list A) :=
  match p with [] => [] | _ :: p => padd p (zero A :: deriv p) end.

(** The value p(c). *)
Definition horner (c : A) := fold_right (fun a r => add A a (mul A c r)) (zero A).

(** The Taylor shift p(c + t). *)
Definition shift (c : A) := fold_right (fun a q => padd (map (mul A c) q) (a :: q)) [].

(** p(1 + t), by additions alone, which is four times as fast. *)
Definition shift1 := fold_right (fun a q => padd q (a :: q)) [].

(** k p(w t). *)
Fixpoint scale k w (p : list A) :=
  match p with [] => [] | a :: p => mul A k a :: scale (mul A k w) w p end.

(** A power k of d, and k p(t / d), which has no denominators. *)
Fixpoint clear d (p : list A) : A * list A :=
  match p with
  | [] => (inj A 1, [])
  | a :: p => let (k, q) := clear d p in let k := mul A k d in (k, mul A k a :: q)
  end.
End Polynomials.

(** Polynomials in x; in y over those; and in z over those. *)
Definition poly1 := poly ints.
Definition poly2 := poly poly1.
Definition poly3 := poly poly2.

Definition product (l : list poly1) := fold_right (mul poly1) (inj poly1 1) l.

(** The derivative in x. That in y is [deriv poly1]. *)
Definition dx (f : poly2) : poly2 := map (deriv ints) f.

Definition trim2 (f : poly2) : poly2 := trim poly1 (map (trim ints) f).

(** k + a x + b y. *)
Definition affine k a b : poly2 := trim2 [[BigZ.of_Z k; BigZ.of_Z a]; [BigZ.of_Z b]].
