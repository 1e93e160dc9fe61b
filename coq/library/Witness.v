(** What Harnack writes down about a curve f = 0, and the code that it claims. Check.v tests it.
    Generated files use the constructors by position, so the order of the fields is fixed. *)
Require Export Sign.

(** For given g, L, k and p, the claim that c(x) g = L^k q + p(x) r. Over a root of p that is not a
    root of c, g is then a multiple of L^k. *)
Record identity := Identity { multiplier : poly1; cofactor : poly2; residue : poly2 }.

(** Over the roots of the factor p at [factor_index], f vanishes where L, the [locus], does.
    The [vanishing] identity is for g = f and k = [multiplicity]. At singular points the [gradient]
    has identities for g = f_x and g = f_y, with k = 1. *)
Record contact := Contact {
  factor_index : nat;
  locus : poly2;
  multiplicity : nat;
  vanishing : identity;
  gradient : option (identity * identity) }.

(** Why a box has just one point over the cut: the curve turns back there, or the contact at
    position j in the witness holds. *)
Inductive reason := Fold | Power (j : nat).

(** A tile of the y-axis over a span. The curve misses it, crosses it as one arc, or has several
    branches in it. Then tilings of its two sides count them: [true] is a crossing. *)
Inductive box := Gap | Cross | Multi (left right : tiling bool) (why : reason).

(** The tiling over a span, with its lower end. *)
Definition line := (rat * tiling box)%type.

(** f is [reduced]. Bezout's identity is U f + V f_y = [scalar] times the product of the powers
    p^e in [factors]. The real roots of these are the cuts. [lines] tiles the x-axis from [start]:
    a tile without a line has no cut, and one with a line is the span of exactly one. *)
Record witness := Witness {
  reduced : poly2;
  U : poly2;
  V : poly2;
  scalar : bigZ;
  factors : list (poly1 * nat);
  contacts : list contact;
  start : rat;
  lines : tiling (option line) }.

(** * The code of a witness *)

Definition crossings (l : tiling bool) := length (filter fst l).

Definition column (boxes : tiling box) :=
  flat_map (fun b => match fst b with
                     | Gap => []
                     | Cross => [(1, 1)%nat]
                     | Multi l r _ => [(crossings l, crossings r)]
                     end) boxes.

Definition code_of (l : tiling (option line)) : code :=
  flat_map (fun t => match fst t with Some (_, boxes) => [column boxes] | None => [] end) l.

(** * The rectangle about each vertex, in the same columns and rows as the code *)

Record enclosure := Enclosure { x_range : range; y_range : range; content : box }.

Fixpoint column_enclosures xs u (boxes : tiling box) :=
  match boxes with
  | [] => []
  | (Gap, v) :: boxes => column_enclosures xs v boxes
  | (b, v) :: boxes => Enclosure xs (Seg u v) b :: column_enclosures xs v boxes
  end.

Fixpoint enclosures_from x0 (l : tiling (option line)) :=
  match l with
  | [] => []
  | (None, x1) :: l => enclosures_from x1 l
  | (Some (u, boxes), x1) :: l => column_enclosures (Seg x0 x1) u boxes :: enclosures_from x1 l
  end.

Definition enclosures w := enclosures_from (start w) (lines w).
