(** The meaning of Harnack's theorems. A reader has to trust this file and no other.
    A set is a property of points. Of Coq's library it needs only: R, the real numbers; INR and Q2R,
    which make a real of a natural or a rational number; [continuity g], that g is continuous on R;
    [derivable_pt_lim g t l], that g'(t) = l; and lists [a; b; ...], whose items count from 0. *)
From Coq Require Export QArith_base Reals List.
Export ListNotations.
Open Scope R_scope.

(** * Curves in the plane *)

Definition curve (F : R -> R -> R) x y := F x y = 0.
Definition complement (F : R -> R -> R) x y := F x y <> 0.

(** F and all its directional derivatives vanish at (x, y). *)
Definition singular (F : R -> R -> R) x y :=
  F x y = 0 /\ forall a b, derivable_pt_lim (fun t => F (x + t * a) (y + t * b)) 0 0.

(** A path in A leads from (x, y) to (x', y'). *)
Definition joined (A : R -> R -> Prop) (x y x' y' : R) := exists g h,
  continuity g /\ continuity h /\ g 0 = x /\ h 0 = y /\ g 1 = x' /\ h 1 = y' /\
  forall t, 0 <= t <= 1 -> A (g t) (h t).

(** A has exactly n path components: those of the points (px i, py i). *)
Definition components (A : R -> R -> Prop) (n : nat) := exists px py : nat -> R,
  (forall i j, (i < n)%nat -> (j < n)%nat -> (joined A (px i) (py i) (px j) (py j) <-> i = j)) /\
  (forall x y, A x y -> exists i, (i < n)%nat /\ joined A x y (px i) (py i)).

Definition continuous2 (g : R -> R -> R) := forall x y e, 0 < e -> exists d, 0 < d /\
  forall x' y', x - d < x' < x + d -> y - d < y' < y + d -> g x y - e < g x' y' < g x y + e.

(** The map (h1, h2) of the plane is continuous, and has a continuous inverse (k1, k2). *)
Definition homeomorphism (h1 h2 : R -> R -> R) := exists k1 k2,
  continuous2 h1 /\ continuous2 h2 /\ continuous2 k1 /\ continuous2 k2 /\
  forall x y, (k1 (h1 x y) (h2 x y) = x /\ k2 (h1 x y) (h2 x y) = y) /\
              (h1 (k1 x y) (k2 x y) = x /\ h2 (k1 x y) (k2 x y) = y).

(** The code of a graph lists columns of vertices. A vertex (l, r) has l edges to the left and r to
    the right. So [[(0, 2)]; [(2, 0)]] is a circle. *)
Definition code := list (list (nat * nat)).

(** The vertex of each edge on one side of a column, upward: owners [2; 0; 1] = [0; 0; 2]. *)
Fixpoint owners (ns : list nat) : list nat :=
  match ns with [] => [] | n :: ns => repeat O n ++ map S (owners ns) end.
Definition lefts (w : code) i := owners (map fst (nth i w [])).
Definition rights (w : code) i := owners (map snd (nth i w [])).

(** Vertex k of column i is the point (2i, k). Its edges are the segments to (2i - 1, j) and
    (2i + 1, j), where j counts the edges on that side. The outermost go on as horizontal rays. *)
Inductive picture (w : code) (x y : R) : Prop :=
| vertex i k : (k < length (nth i w []))%nat -> x = 2 * INR i -> y = INR k -> picture w x y
| left_edge i j k t : nth_error (lefts w i) j = Some k -> 0 < t <= 1 ->
    x = 2 * INR i - t -> y = INR k + t * (INR j - INR k) -> picture w x y
| right_edge i j k t : nth_error (rights w i) j = Some k -> 0 < t <= 1 ->
    x = 2 * INR i + t -> y = INR k + t * (INR j - INR k) -> picture w x y
| left_ray j : (j < length (lefts w 0))%nat -> x < -1 -> y = INR j -> picture w x y
| right_ray j : (j < length (rights w (length w - 1)))%nat ->
    2 * INR (length w) - 1 < x -> y = INR j -> picture w x y.

(** A point to six decimal places, and its vertex: a column, and a row in that column. *)
Record mark := { about : Q * Q; in_column : nat; in_row : nat }.
Definition marked (h1 h2 : R -> R -> R) (p : R * R) (m : mark) := let (x, y) := p in
  Rabs (x - Q2R (fst (about m))) < 1 / 1000000 /\ Rabs (y - Q2R (snd (about m))) < 1 / 1000000 /\
  h1 x y = 2 * INR (in_column m) /\ h2 x y = INR (in_row m).

(** A homeomorphism of the plane takes A onto the picture of w. The set S has one point for each
    mark ([Forall2] pairs two lists off), and each goes to its vertex. *)
Definition drawn (A : R -> R -> Prop) (w : code) (S : R -> R -> Prop) (marks : list mark) :=
  exists h1 h2 points, homeomorphism h1 h2 /\ (forall x y, A x y <-> picture w (h1 x y) (h2 x y)) /\
    NoDup points /\ (forall x y, In (x, y) points <-> S x y) /\ Forall2 (marked h1 h2) points marks.

(** * Curves in the projective plane: R^3 without the origin, where p and -p are one point *)

Record point := pt { cx : R; cy : R; cz : R }.
Definition antipode p := pt (- cx p) (- cy p) (- cz p).
Definition nonzero p := cx p <> 0 \/ cy p <> 0 \/ cz p <> 0.
Definition projective_curve (F : R -> R -> R -> R) p := nonzero p /\ F (cx p) (cy p) (cz p) = 0.
Definition projective_complement (F : R -> R -> R -> R) p :=
  nonzero p /\ F (cx p) (cy p) (cz p) <> 0.

Definition nonsingular (F : R -> R -> R -> R) := forall x y z, nonzero (pt x y z) -> F x y z = 0 ->
  ~ forall a b c, derivable_pt_lim (fun t => F (x + t * a) (y + t * b) (z + t * c)) 0 0.

Definition motion (g : R -> point) := continuity (fun t => cx (g t)) /\
  continuity (fun t => cy (g t)) /\ continuity (fun t => cz (g t)).
Definition path (A : point -> Prop) p q :=
  exists g, motion g /\ g 0 = p /\ g 1 = q /\ forall t, 0 <= t <= 1 -> A (g t).
(** A path starts at p and is at once in A. *)
Definition borders (A : point -> Prop) p :=
  exists g, motion g /\ g 0 = p /\ forall t, 0 < t <= 1 -> A (g t).

(** Each path component of A has a [name] of its own, and these are the names that are [used]. *)
Definition named {T} (A : point -> Prop) (name : point -> T) (used : T -> Prop) :=
  (forall i, used i <-> exists p, A p /\ name p = i) /\
  (forall p q, A p -> A q -> (name p = name q <-> path A p q \/ path A p (antipode q))).
Definition projective_components A (n : nat) := exists name, named A name (fun i => i < n)%nat.

(** A type says whether there is a one-sided component, and how the ovals lie in one another. *)
Inductive oval := Oval (inner : list oval).
Record scheme := { one_sided : bool; ovals : list oval }.

(** Viro's notation, as in ⟨J ⊔ 5 ⊔ 1⟨2⟩⟩: n is n empty ovals, and n⟨a⟩ is n that each hold a. *)
Declare Custom Entry viro.
Notation "n" := (repeat (Oval []) n) (in custom viro at level 0, n bigint).
Notation "n ⟨ a ⟩" := (repeat (Oval a) n)
  (in custom viro at level 0, n bigint, a at level 1, format "n ⟨ a ⟩").
Notation "a ⊔ b" := (a ++ b) (in custom viro at level 1, right associativity).
Notation "⟨ a ⟩" := (Build_scheme false a) (a custom viro at level 1, format "⟨ a ⟩").
Notation "⟨ 'J' ⊔ a ⟩" := (Build_scheme true a) (a custom viro at level 1, format "⟨ 'J'  ⊔  a ⟩").
Notation "⟨ 'J' ⟩" := (Build_scheme true []) (format "⟨ 'J' ⟩").

(** The address [i; j] is that of oval j in the outermost oval i, and of the region just inside it.
    The empty address is that of the outer region, and of a one-sided component. *)
Fixpoint address (outermost : list oval) (a : list nat) := match a with
  | [] => True
  | i :: a => exists inner, nth_error outermost i = Some (Oval inner) /\ address inner a end.

(** Components and regions are named by the addresses. The component a borders just the regions a
    and a without its last item. A path from p to -p is a loop that cannot be contracted. If the
    type is one-sided, just the component [] holds such a loop; if not, just the region []. *)
Definition has_type (F : R -> R -> R -> R) (s : scheme) :=
  let C := projective_curve F in let D := projective_complement F in
  exists name : point -> list nat,
    named C name (fun a => address (ovals s) a /\ (a = [] -> one_sided s = true)) /\
    named D name (address (ovals s)) /\
    (forall p a, C p -> (a = name p \/ a = removelast (name p) <->
       exists q, C q /\ name q = name p /\ borders (fun r => D r /\ name r = a) q)) /\
    let A := if one_sided s then C else D in
    forall p, A p -> (name p = [] <-> path A p (antipode p)).
