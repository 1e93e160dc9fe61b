(** Tactics that prove a part of a theorem by running its tests, or else say which part is wrong. *)
Require Export Reify Factorization Sweep.

(** Proves [test = true] by running the test, or fails if it gives [false]; so write
    [run_test || fail "why"]. [abstract] has the kernel run it at once, and not again at [Qed]. *)
Ltac run_test := clear; abstract (vm_cast_no_check (eq_refl true)).

(** Proves [sweep_ok w = true]. The cheap tests come first. *)
Ltac check_sweep :=
  apply sweep_accepted;
  [ run_test || fail "The witness's leading coefficient in y is not a constant"
  | run_test || fail "The witness's columns do not fit together"
  | run_test || fail "Bezout's identity does not hold"
  | run_test || fail "The identities of a contact do not hold"
  | run_test || fail "The cuts are not isolated"
  | run_test || fail "A line of the witness does not describe the curve" ].

(** Proves [factored F P G], where P is written as a constant times a product of powers. *)
Ltac check_factorization :=
  lazymatch goal with |- factored ?F ?P ?G =>
    let f := expr_of F in
    let p := expr_of P in
    let g := expr_of G in
    change_no_check (factored (denote f) (denote p) (denote g));
    refine (factorization_sound f p g _);
    run_test || fail "The factorization does not hold"
  end.
