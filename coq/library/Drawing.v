(** A swept set is the picture of its code, up to a homeomorphism of the plane. *)
Require Export Homeo Picture.

(** The homeomorphism takes the k-th point over the i-th cut to vertex k of column i.
    The picture is swept by the same code, so the two sets match fibre by fibre. *)
Theorem swept_onto_picture A rs cuts w : swept A rs cuts w -> consistent w ->
  exists h1 h2, homeomorphism h1 h2 /\
    (forall x y, A x y <-> picture w (h1 x y) (h2 x y)) /\
    forall i k, (i < length w)%nat -> (k < length (nth i w []))%nat ->
      let x := nth i cuts 0 in let y := nth k (rs x) 0 in
      h1 x y = 2 * INR i /\ h2 x y = INR k.
Proof.
  intros Hswept Hw.
  destruct (swept_homeomorphic _ _ _ _ _ _ _ Hswept (picture_swept w Hw) (proj1 Hw))
    as (g & h & Hhomeo & Honto & Hcuts & Hfibres).
  exists (fun x _ => g x), h. split; [exact Hhomeo|]. split; [exact Honto|].
  intros i k Hi Hk x y.
  assert (Hx : g x = 2 * INR i).
  { rewrite <- (evens_nth i (length w) Hi), <- Hcuts.
    rewrite (nth_indep _ 0 (g 0)), map_nth; [reflexivity|].
    now rewrite map_length, (cuts_length _ _ _ _ Hswept). }
  split; [exact Hx|].
  unfold y. rewrite <- (map_nth (h x)), Hfibres, Hx, (elements_eq (on_column w i Hi)).
  rewrite (nth_indep _ _ (INR 0)), map_nth, seq_nth; now rewrite ?map_length, ?seq_length.
Qed.
