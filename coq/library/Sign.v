(** The sign test, which is the checker's only numerical test, and tiles, which are made of it.
    Descartes.v proves them sound. Harnack's writer of witnesses mirrors their verdicts. *)
Require Export Polynomial.
Local Open Scope bool_scope.

(** A rational, as numerator and positive denominator; [dy m e] is m / 2^e. *)
Definition rat := (bigZ * bigZ)%type.
Definition dy (m e : bigZ) : rat := (m, BigZ.shiftl 1 e).

(** A point, a closed segment or a closed ray. *)
Inductive range := At (u : rat) | Seg (u v : rat) | Above (u : rat) | Below (u : rat).

(** Signs are comparisons with 0, and [Eq] stands for unknown. *)
Definition agree s t := match s, t with Lt, Lt => Lt | Gt, Gt => Gt | _, _ => Eq end.
Definition known s := match s with Eq => false | _ => true end.
Definition opposite s t := known (agree s (CompOpp t)).

(** The tile [u, v] has no root of a polynomial, or exactly one if [cross]. The tests give the signs
    of the polynomial and of its derivative. *)
Definition tile_by (test test' : range -> comparison) u v (cross : bool) :=
  if cross then known (test' (Seg u v)) && opposite (test (At u)) (test (At v))
  else known (test (Seg u v)).

(** All roots lie between u and v. *)
Definition outside_by (test : range -> comparison) u v :=
  known (test (Below u)) && known (test (Above v)).

Section Test.
Variables (A : ring) (sign : A -> comparison).

(** The sign on [0, oo): that of all coefficients. A zero coefficient fails the test. *)
Fixpoint all_signs (p : list A) :=
  match p with [] => Eq | [a] => sign a | a :: p => agree (sign a) (all_signs p) end.

(** The sign on [0, 1]: at 0, and on the rest by the substitution 1 / (1 + t). *)
Definition unit_sign (q : list A) :=
  agree (sign (hd (zero A) q)) (all_signs (shift1 A (rev q))).

(** A positive multiple of p((n + t) / d). *)
Definition from n d p := shift A n (snd (clear A d p)).

(** p(w t). *)
Definition stretch := scale A (inj A 1).

(** The sign between u / D and v / D, in either order. *)
Definition sign_between u v D :=
  let n := inj A u in
  let w := inj A (v - u) in
  let d := inj A D in
  fun p => unit_sign (stretch w (from n d p)).

(** Two rationals in order, as u / D and v / D. One denominator has to divide the other. *)
Definition common_denominator (a b : rat) : option (bigZ * bigZ * bigZ) :=
  let (n, d) := a in
  let (n', d') := b in
  (let D := BigZ.max d d' in
   let u := n * (D / d) in
   let v := n' * (D / d') in
   if (0 <? d) && (0 <? d') && (u * d =? n * D) && (v * d' =? n' * D) && (u <=? v)
   then Some (u, v, D) else None)%bigZ.

(** The sign of p on a range: map the range to [0, oo) and read the signs of the coefficients.
    What depends on the range alone is computed before p is given. A segment is mapped from its end
    nearer to 0. The verdict is the same from either end, but from the other one large terms would
    cancel, which rounded coefficients do not survive. *)
Definition sign_on (r : range) : list A -> comparison :=
  let anchored (u : rat) (test : A -> A -> list A -> comparison) :=
    let (n, d) := u in if (0 <? d)%bigZ then test (inj A n) (inj A d) else fun _ => Eq in
  match r with
  | At u => anchored u (fun n d p => sign (horner A n (snd (clear A d p))))
  | Above u => anchored u (fun n d p => all_signs (from n d p))
  | Below u => anchored u (fun n d p => all_signs (stretch (inj A (-1)) (from n d p)))
  | Seg a b =>
    match common_denominator a b with
    | Some (u, v, D) => if (0 <? u + v)%bigZ then sign_between u v D else sign_between v u D
    | None => fun _ => Eq
    end
  end.

(** [tile_by] and [outside_by] for p, whose derivative is p'. *)
Definition tile_ok p p' := tile_by (fun r => sign_on r p) (fun r => sign_on r p').
Definition outside_ok p := outside_by (fun r => sign_on r p).
End Test.

(** The sign of an integer, of a [poly1] on a range, and of a [poly2] on ranges of x and y. *)
Definition sign0 (k : ints) := BigZ.compare k 0.
Definition sign1 := sign_on ints sign0.
Definition sign2 xs := sign_on poly1 (sign1 xs).

(** A tiling lists its tiles with their upper ends. Its lower end u is given beside it. *)
Definition tiling T := list (T * rat).
Fixpoint top {T} u (l : tiling T) := match l with [] => u | (_, v) :: l => top v l end.
Fixpoint tiled {T} (ok : rat -> rat -> T -> bool) u (l : tiling T) :=
  match l with [] => true | (t, v) :: l => ok u v t && tiled ok v l end.
