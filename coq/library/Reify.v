(** Tactics that read a polynomial off a goal. The kernel checks that it denotes what was read. *)
Require Export Expression.

(** A function is read at these three names, which saves working under binders. *)
Definition the_x := 0.
Definition the_y := 0.
Definition the_z := 0.

(** The [expr] for the term t. Local definitions of functions are unfolded. The result is untyped,
    since to type it at each node would take quadratic time. *)
Ltac reify t :=
  lazymatch t with
  | the_x => uconstr:(EX)
  | the_y => uconstr:(EY)
  | the_z => uconstr:(EZ)
  | IZR ?k => uconstr:(EInt k)
  | ?a + ?b => let a := reify a in let b := reify b in uconstr:(EAdd a b)
  | ?a - ?b => let a := reify a in let b := reify b in uconstr:(ESub a b)
  | ?a * ?b => let a := reify a in let b := reify b in uconstr:(EMul a b)
  | - ?a => let a := reify a in uconstr:(ENeg a)
  | ?a ^ ?n => let a := reify a in uconstr:(EPow a n)
  | ?a / IZR ?d => let a := reify a in uconstr:(EDiv a d)
  | ?F the_x the_y the_z => let t := eval cbv beta delta [F] in t in reify t
  | ?F the_x the_y => let t := eval cbv beta delta [F] in t in reify t
  | _ => fail "Not a polynomial with rational coefficients:" t
  end.

(** The [expr] for a function of three reals, and for one of two. *)
Ltac expr_of F :=
  let t := eval cbv beta in (F the_x the_y the_z) in let e := reify t in constr:(e).
Ltac expr_of2 F :=
  let t := eval cbv beta in (F the_x the_y) in let e := reify t in constr:(e).
