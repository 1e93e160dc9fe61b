(** The marks of a theorem: a test that they list the singular vertices, each near its point. *)
Require Export Singular.
Local Open Scope bool_scope.

(** * The singular vertices, by columns and then by rows *)

Definition vertex_dec (u v : nat * nat) : {u = v} + {u <> v}.
Proof. decide equality; apply Nat.eq_dec. Defined.

Definition vertices w :=
  let columns := enclosures w in
  flat_map (fun i => map (pair i) (seq 0 (length (nth i columns [])))) (seq 0 (length columns)).

(** [nodup] removes nothing, but saves the proof of that. *)
Definition singular_vertices w :=
  nodup vertex_dec (filter (fun v => claims_singular w (enclosure_at w v)) (vertices w)).

Lemma in_vertices w v : In v (vertices w) <-> is_vertex w v.
Proof.
  unfold vertices, is_vertex. rewrite in_flat_map. split.
  - intros (i & Column%in_seq & (k & <- & Row%in_seq)%in_map_iff). simpl. lia.
  - destruct v as [i k]. simpl. intro Bounds. exists i. split; [|apply in_map]; apply in_seq; lia.
Qed.

Lemma in_singular_vertices w v :
  In v (singular_vertices w) <-> is_vertex w v /\ claims_singular w (enclosure_at w v) = true.
Proof. unfold singular_vertices. now rewrite nodup_In, filter_In, in_vertices. Qed.

(** * Within a millionth *)

(** All over the rectangle e, a x + b y differs from q = n / d by less than a millionth. That is,
    10^6 (d (a x + b y) - n) lies between -d and d. *)
Definition within_ok e (a b : Z) (q : Q) :=
  (let d := Zpos (Qden q) in
   let sign k := sign2 (x_range e) (y_range e)
                       (affine (k - 1000000 * Qnum q) (1000000 * d * a) (1000000 * d * b)) in
   match sign d, sign (- d) with Gt, Lt => true | _, _ => false end)%Z.

Lemma within_sound e a b q x y : within_ok e a b q = true ->
  inside (x_range e) x -> inside (y_range e) y ->
  Rabs (IZR a * x + IZR b * y - Q2R q) < 1 / 1000000.
Proof.
  unfold within_ok. intros Test In_x In_y.
  set (above := affine (Zpos _ - _) _ _) in Test. set (below := affine (- _ - _) _ _) in Test.
  assert (Above := sign2_sound In_x In_y above). assert (Below := sign2_sound In_x In_y below).
  destruct (sign2 _ _ above); try discriminate Test.
  destruct (sign2 _ _ below); try discriminate Test.
  unfold has, above, below in Above, Below.
  rewrite ev2_affine, minus_IZR, !mult_IZR in Above, Below. rewrite opp_IZR in Below.
  assert (Positive : 0 < IZR (Zpos (Qden q))) by now apply IZR_lt.
  replace (IZR (Qnum q)) with (IZR (Zpos (Qden q)) * Q2R q) in * by (unfold Q2R; field; lra).
  apply Rabs_def1; nra.
Qed.

(** * The test *)

(** The mark m names the vertex v, and is near all of its rectangle after the shear (x + s y, y). *)
Definition mark_ok w s v m :=
  (fst v =? in_column m)%nat && (snd v =? in_row m)%nat &&
  within_ok (enclosure_at w v) 1 s (fst (about m)) &&
  within_ok (enclosure_at w v) 0 1 (snd (about m)).

Fixpoint paired {S T} (ok : S -> T -> bool) l m :=
  match l, m with
  | [], [] => true
  | a :: l, b :: m => ok a b && paired ok l m
  | _, _ => false
  end.

Definition marks_ok w s marks := paired (mark_ok w s) (singular_vertices w) marks.

Lemma paired_sound {S T U} (ok : S -> T -> bool) (g : S -> U) (P : U -> T -> Prop) l m :
  paired ok l m = true -> (forall a b, In a l -> ok a b = true -> P (g a) b) ->
  Forall2 P (map g l) m.
Proof.
  revert m. induction l as [|a l IH]; intros [|b m]; try discriminate; simpl.
  - constructor.
  - intros [Head Tail]%andb_prop Meaning. constructor; auto.
Qed.

Lemma mark_sound w s v m x y h1 h2 : mark_ok w s v m = true ->
  inside (x_range (enclosure_at w v)) x -> inside (y_range (enclosure_at w v)) y ->
  h1 (x + IZR s * y) y = 2 * INR (fst v) /\ h2 (x + IZR s * y) y = INR (snd v) ->
  marked h1 h2 (x + IZR s * y, y) m.
Proof.
  unfold mark_ok, marked. rewrite !Bool.andb_true_iff, !Nat.eqb_eq.
  intros (((<- & <-) & Near_x) & Near_y) In_x In_y Image.
  apply (within_sound _ _ _ _ x y) in Near_x, Near_y; try assumption.
  rewrite Rmult_1_l in Near_x. rewrite Rmult_0_l, Rplus_0_l, Rmult_1_l in Near_y. tauto.
Qed.
