(** A curve with repeated factors: F = c G_1^e_1 ... G_n^e_n has the zeros of G = G_1 ... G_n. *)
Require Export Expression.

(** A product of powers without its exponents and constants. It does not look inside a power. *)
Fixpoint without_powers e :=
  match e with
  | EMul a b => EMul (without_powers a) (without_powers b)
  | EPow a (S _) => a
  | ENeg a => without_powers a
  | EInt k => if (k =? 0)%Z then e else EInt 1
  | EDiv a d => if (d =? 0)%Z then e else without_powers a
  | _ => e
  end.

Lemma without_powers_zero e x y z : denote (without_powers e) x y z = 0 <-> denote e x y z = 0.
Proof.
  assert (Product : forall a b, a * b = 0 <-> a = 0 \/ b = 0).
  { split; [apply Rmult_integral|nra]. }
  induction e as [| | |k| | |a IHa b IHb|a IHa|a _ [|n]|a IHa d]; try reflexivity;
    cbn [without_powers].
  - destruct (Z.eqb_spec k 0) as [|Nonzero%not_0_IZR]; simpl; lra.
  - simpl. now rewrite !Product, IHa, IHb.
  - simpl. lra.
  - symmetry. now apply power_zero.
  - destruct (Z.eqb_spec d 0) as [|Nonzero%not_0_IZR%Rinv_neq_0_compat]; [reflexivity|].
    simpl. unfold Rdiv. rewrite Product. tauto.
Qed.

(** F equals P, and has the zeros of G. *)
Definition factored (F P G : R -> R -> R -> R) :=
  (forall x y z, F x y z = P x y z) /\ (forall x y z, F x y z = 0 <-> G x y z = 0).

(** f equals the product of [powers], and g is that product without exponents and constants. *)
Definition factorization_ok f powers g :=
  (same_ok f powers && same_ok (without_powers powers) g)%bool.

Theorem factorization_sound f powers g : factorization_ok f powers g = true ->
  factored (denote f) (denote powers) (denote g).
Proof.
  intros [Equal Reduced]%andb_prop. split; intros x y z.
  - now apply same_sound.
  - now rewrite (same_sound _ _ Equal), <- (same_sound _ _ Reduced), without_powers_zero.
Qed.
