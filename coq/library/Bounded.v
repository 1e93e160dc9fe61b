(** If the leading coefficient in y is a constant, no root escapes to infinity. *)
Require Export Descartes Check.

(** If the leading coefficient is a constant, then near a, f stays away from 0 for large y. By
    induction on f = p(x) + y g: p is bounded near a, and y g outgrows it. *)
Lemma large_far_out f a : lead_ok f = true ->
  exists B c, 0 <= B /\ 0 < c /\ near a (fun x => forall y, B <= Rabs y -> c <= Rabs (ev2 f x y)).
Proof.
  intro Lead. induction f as [|p [|q g] IH]; [discriminate| |].
  - destruct p as [|c [|]]; try discriminate. exists 0, (Rabs (val c)).
    split; [lra|]. split; [apply Rabs_pos_lt, sign0_nonzero, Lead|].
    apply near_all. intros x y _. right. f_equal. unfold ev2, ev1. simpl. ring.
  - destruct (IH Lead) as (B & c & Nonnegative & Positive & Large).
    set (k := (Rabs (ev1 a p) + 2) / c).
    assert (Choice : k * c = Rabs (ev1 a p) + 2) by (unfold k; field; lra).
    assert (Above_B := Rmax_l B k). assert (Above_k := Rmax_r B k).
    exists (Rmax B k), 1. do 2 (split; [lra|]).
    near_from (near_and Large (proj1 (cont_near _ a) (ev1_continuous p a) 1 Rlt_0_1)).
    intros x [Large_x Close] y Far.
    change (1 <= Rabs (ev1 x p + y * ev2 (q :: g) x y)).
    assert (Outgrows : Rabs (ev1 a p) + 2 <= Rabs (y * ev2 (q :: g) x y)).
    { rewrite Rabs_mult. specialize (Large_x y ltac:(lra)). nra. }
    clear - Close Outgrows. unfold close, Rabs in *. repeat destruct Rcase_abs; lra.
Qed.

Lemma roots_bounded f a : lead_ok f = true ->
  exists B, 0 <= B /\ near a (fun x => forall y, ev2 f x y = 0 -> - B < y < B).
Proof.
  intros (B & c & Nonnegative & Positive & Large)%(large_far_out f a).
  exists B. split; [exact Nonnegative|]. near_from Large. intros x Large_x y Zero.
  specialize (Large_x y). rewrite Zero, Rabs_R0 in Large_x.
  revert Large_x. unfold Rabs. destruct Rcase_abs; lra.
Qed.

(** The strip lemma for a polynomial: where all roots are simple, they move continuously. *)
Lemma regular_fibre f x : lead_ok f = true -> regular (ev2 f) (ev2 (deriv poly1 f)) x ->
  enumerates (fun y => ev2 f x y = 0) (roots (ev2 f) x) /\
  tends (roots (ev2 f)) x (fun _ => True) (roots (ev2 f) x).
Proof.
  intros (B & Nonnegative & Bounded)%(roots_bounded f x) Regular.
  now apply (strip _ _ (ev2_continuous _) (ev2_continuous _) (fun x => eval_deriv (hom1 x) f) x B).
Qed.
