(** The cells of the projective plane: those of the chart z = 1, with the last strip closed at infinity. *)
Require Export Cells.
Require Import Picture Permutation.

(** [name] numbers the path components of A, with antipodes identified, by lo, ..., hi. *)
Definition numbers (A : point -> Prop) (name : point -> nat) (lo hi : nat) :=
  (forall i, (lo <= i <= hi)%nat <-> exists p, A p /\ name p = i) /\
  (forall p q, A p -> A q -> (name p = name q <-> path A p q \/ path A p (antipode q))).

(** Oval j = 1, 2, ... lies between region j and the j-th of the [parents]. Region 0 is the outside: it holds
    a one-sided loop or, if [J], surrounds the one-sided component 0. So <1<1>> is [false] and [[0; 1]]. *)
Definition viro_type (F : R -> R -> R -> R) (J : bool) (parents : list nat) :=
  let curve p := nonzero p /\ F (cx p) (cy p) (cz p) = 0 in
  let rest p := nonzero p /\ F (cx p) (cy p) (cz p) <> 0 in
  exists name,
    numbers curve name (if J then 0 else 1) (length parents) /\
    numbers rest name 0 (length parents) /\
    (forall p i, curve p -> borders (fun q => rest q /\ name q = i) p -> i = name p \/ i = nth (name p) (O :: parents) O) /\
    (forall p i, curve p -> i = name p \/ i = nth (name p) (O :: parents) O ->
       exists p', curve p' /\ name p' = name p /\ borders (fun q => rest q /\ name q = i) p') /\
    exists p, name p = O /\ path (if J then curve else rest) p (antipode p).



Definition times k p := pt (k * cx p) (k * cy p) (k * cz p).
Lemma pt_eq p q : cx p = cx q -> cy p = cy q -> cz p = cz q -> p = q.
Proof. destruct p, q; simpl; congruence. Qed.
Ltac coords := apply pt_eq; simpl; try (field; auto; lra).
Lemma antipode_times p : antipode p = times (-1) p.
Proof. coords. Qed.

Lemma path_sym S p q : path S p q -> path S q p.
Proof.
  intros (g & (X & Y & Z) & <- & <- & K); exists (fun t => g (1 - t)); apply cont_flip in X, Y, Z.
  repeat split; auto; intros; try apply K; try f_equal; lra.
Qed.
Lemma path_trans S p q r : path S p q -> path S q r -> path S p r.
Proof.
  intros (g & (X & Y & Z) & <- & <- & K) (h & (X' & Y' & Z') & E & <- & K').
  exists (fun t => if Rle_dec t (1 / 2) then g (2 * t) else h (2 * t - 1)); split.
  - assert (C : forall c : point -> R, continuity (fun t => c (g t)) -> continuity (fun t => c (h t)) ->
      continuity (fun t => c (if Rle_dec t (1 / 2) then g (2 * t) else h (2 * t - 1)))); [|repeat split; now apply C].
    intros c G H x; eapply cont_ext; [apply near_all; intro t|apply (concat_continuous _ _ G H)].
    destruct Rle_dec; [rewrite concat_low|rewrite concat_high]; auto; try lra; now rewrite E.
  - repeat split; intros; destruct Rle_dec; try lra; try (f_equal; lra); [apply K|apply K']; lra.
Qed.
Lemma path_ends {S p q} : path S p q -> S p /\ S q.
Proof. intros (g & _ & <- & <- & K); split; apply K; lra. Qed.

Lemma level_sum l y : ascending l -> level l y = list_sum (map (fun p => level [p] y) l).
Proof.
  induction l as [|p l IH]; auto; intros [L P]%ascending_cons; cbn [map list_sum fold_right]; fold (list_sum (map (fun p => level [p] y) l)).
  rewrite <- IH by auto; destruct l as [|q l]; [simpl; now order|]; specialize (P q (or_introl eq_refl)); simpl; order; auto; lra.
Qed.
Lemma level_scale (S T : R -> Prop) l m s : lists S l -> lists T m -> s <> 0 -> (forall y, T y <-> S (y / s)) ->
  length l = length m /\ forall y, level l (y / s) = if Rlt_dec s 0 then (2 * length m - level m y)%nat else level m y.
Proof.
  intros [L IL] [M IM] N E.
  assert (D : forall l, ascending l -> NoDup l).
  { induction l0; [constructor|]; intros [? K]%ascending_cons; constructor; auto; intros ?%K; lra. }
  assert (P : Permutation l (map (fun y => y / s) m)).
  { apply NoDup_Permutation; auto.
    - apply FinFun.Injective_map_NoDup; auto; intros a b Q; apply (Rmult_eq_reg_r (/ s)); auto using Rinv_neq_0_compat.
    - intro z; rewrite in_map_iff, IL; split; [exists (z * s); rewrite IM, E; replace (z * s / s) with z by (now field); auto|now intros (y & <- & ?%IM%E)]. }
  split; [now rewrite (Permutation_length P), map_length|]; intro y.
  rewrite (level_sum l), (Permutation_list_sum (Permutation_map _ P)), map_map by auto.
  enough (K : let a := list_sum (map (fun p => level [p / s] (y / s)) m) in
    if Rlt_dec s 0 then (a + level m y = 2 * length m)%nat else a = level m y) by (destruct Rlt_dec; simpl in *; lia).
  rewrite (level_sum m) by auto; assert (Q : s < 0 /\ / s < 0 \/ 0 < s /\ 0 < / s).
  { destruct (Rdichotomy _ _ N); auto using Rinv_lt_0_compat, Rinv_0_lt_compat. }
  clear - Q; unfold Rdiv; induction m; destruct Rlt_dec; auto; simpl in *; order; try lia; destruct Q; nra.
Qed.
Lemma level_ends l y : ((forall p, In p l -> y < p) -> level l y = O) /\ ((forall p, In p l -> p < y) -> level l y = (2 * length l)%nat).
Proof.
  induction l as [|p l [_ IH]]; auto; split; intro H; assert (K := H p (or_introl eq_refl)); cbn [level length]; order; auto; try lra.
  rewrite IH; [lia|intros; apply H; now right].
Qed.
Lemma level_far l : near 0 (fun s => (0 < s -> level l (1 / s) = (2 * length l)%nat) /\ (s < 0 -> level l (1 / s) = O)).
Proof.
  assert (K : near 0 (fun s => forall p, In p l -> p * s < 1)).
  { induction l as [|p l IH]; [now apply near_all|]; assert (C : continuity_pt (fun s => p * s) 0) by (apply (continuity_pt_mult (fun _ => p) (fun s => s)); cont).
    use (near_and IH (proj1 (cont_near _ _) C 1 Rlt_0_1)); unfold close; intros s [] q [<-|]; auto; lra. }
  use K; intros s B; split; intro; apply level_ends; intros p ?%B; assert (1 / s * s = 1) by (field; lra); nra.
Qed.
Lemma level_outer (S : R -> Prop) l y : lists S l -> y <> 0 -> (forall k, 0 < k <= 1 -> ~ S (y / k)) ->
  level l y = O \/ level l y = (2 * length l)%nat.
Proof.
  intros [_ I] N H; destruct (Rdichotomy _ _ N); [left|right]; apply level_ends; intros p P%I; apply Rnot_le_lt; intro;
    assert (y / p * p = y) by (field; lra); (apply (H (y / p)); [nra|now replace (y / (y / p)) with p by (field; lra)]).
Qed.

Definition last_column (w : code) := (2 * length w)%nat.
Definition across w l : node := (O, (2 * size w (last_column w) - l)%nat).
Definition all_touches w := touches w ++
  map (fun e => (fst e, across w (snd (snd e)))) (filter (fun e => Nat.eqb (fst (fst e)) (last_column w)) (touches w)) ++
  flat_map (fun c => [((0, 0), (c, 0)); ((0, 0), (c, 2 * size w c))])%nat (seq 0 (S (last_column w))).

(** A cone V, whose chart z = 1 is swept, whose chart x = 1 is regular at z = 0, and which avoids [0:1:0]. *)
Record charted (V : R -> R -> R -> Prop) rs cuts w ms : Prop := {
  homogeneous : forall k x y z, k <> 0 -> (V (k * x) (k * y) (k * z) <-> V x y z);
  first_chart : swept (fun x y => V x y 1) rs cuts w;
  code_consistent : consistent w;
  second_chart : germ (fun s y => V 1 y s) ms 0 (fun _ => seq 0 (length (ms 0)));
  pole : exists d, 0 < d /\ forall x z, close d 0 x -> close d 0 z -> ~ V x 1 z }.

Section Cone.
Context {V rs cuts w ms} (H : charted V rs cuts w ms).
Let SA := first_chart _ _ _ _ _ H.
Let W := code_consistent _ _ _ _ _ H.
Let G := second_chart _ _ _ _ _ H.
Let Fib := fibres _ _ _ _ SA.
Let L0 : lists (fun y => V 1 y 0) (ms 0) := proj1 (near_at (germ_fibres _ _ _ _ G)).
Notation loc := (@locate rs cuts).
Notation m := (size w (last_column w)).

Lemma V_div k x y z x' y' z' : k <> 0 -> x = k * x' -> y = k * y' -> z = k * z' -> (V x y z <-> V x' y' z').
Proof. intros ? -> -> ->; now apply H. Qed.

Definition beyond s l : node := if Rlt_dec s 0 then across w l else (last_column w, l).
Lemma charts_agree : length (ms 0) = m /\ near 0 (fun s => length (ms s) = m /\
  forall y, s <> 0 -> loc (1 / s) (y / s) = beyond s (level (ms s) y)).
Proof.
  assert (K : near 0 (fun s => length (ms s) = length (ms 0) /\ (0 < s -> length (ms 0) = m) /\
    (length (ms 0) = m -> forall y, s <> 0 -> loc (1 / s) (y / s) = beyond s (level (ms s) y)))).
  { use (near_and (level_far cuts) (near_and (germ_fibres _ _ _ _ G) (germ_limit _ _ _ _ G 1 Rlt_0_1))).
    intros s ([Hi Lo] & [L _] & [N _]%closes_pick); rewrite seq_length in N; rewrite (cuts_length _ _ _ _ SA) in Hi.
    assert (S := fun Ns => level_scale _ _ _ _ s (Fib (1 / s)) L Ns (fun y => V_div s 1 y s (1 / s) (y / s) 1 Ns ltac:(now field) ltac:(now field) ltac:(ring))).
    split; auto; split.
    - intro; destruct S as [E _]; [lra|]; now rewrite <- N, <- E, (fibre_size SA W), Hi.
    - intros M y Ns; unfold locate, beyond, across; rewrite (proj2 (S Ns)), N, M; destruct Rlt_dec; [rewrite Lo|rewrite Hi]; auto; lra. }
  assert (M : length (ms 0) = m) by (destruct K as (d & ? & K); apply (K (d / 2)); lra).
  split; auto; use K; intros s (-> & _ & ?); auto.
Qed.

Definition place p : node :=
  if Req_EM_T (cz p) 0 then if Req_EM_T (cx p) 0 then (O, O) else (last_column w, level (ms 0) (cy p / cx p))
  else loc (cx p / cz p) (cy p / cz p).
Definition cone (k : bool) p := nonzero p /\ if k then V (cx p) (cy p) (cz p) else ~ V (cx p) (cy p) (cz p).

Lemma place_times k p : k <> 0 -> place (times k p) = place p.
Proof. intro; unfold place; simpl; repeat destruct Req_EM_T; auto; try (exfalso; nra); [do 2 f_equal|f_equal]; now field. Qed.
Lemma cone_times b k p : k <> 0 -> cone b p -> cone b (times k p).
Proof. intros N [Z K]; split; [unfold nonzero in *; simpl; destruct Z as [|[|]]; auto|destruct b; simpl; now rewrite (homogeneous _ _ _ _ _ H)]. Qed.
Lemma place_affine x y : place (pt x y 1) = loc x y.
Proof. unfold place; simpl; destruct Req_EM_T; [lra|f_equal; field]. Qed.
Lemma place_in p : In (place p) (cells w).
Proof.
  unfold place; repeat destruct Req_EM_T; try apply (locate_in SA W); apply in_cells; [lia|].
  rewrite <- (proj1 charts_agree); split; auto using level_bound.
Qed.
Lemma place_kind b p : cone b p -> kind (place p) = b.
Proof.
  intros [Z K]; unfold place; destruct Req_EM_T as [E|]; [destruct Req_EM_T as [E'|]|].
  - destruct b; auto; destruct (pole _ _ _ _ _ H) as (d & ? & P); destruct (P 0 0); unfold close; try lra.
    apply (V_div (cy p) (cx p) (cy p) (cz p)); auto; unfold nonzero in Z; lra.
  - apply (part_level (fun s y => V 1 y s) 0 _ _ _ L0); destruct b; simpl; rewrite <- (V_div (cx p) (cx p) (cy p) (cz p)); auto; try lra; now field.
  - apply (locate_kind SA); destruct b; simpl; rewrite <- (V_div (cz p) (cx p) (cy p) (cz p)); auto; now field.
Qed.

Lemma place_pole : exists d, 0 < d /\ forall x z, close d 0 x -> close d 0 z -> In ((O, O), place (pt x 1 z)) (all_touches w).
Proof.
  destruct (pole _ _ _ _ _ H) as (d & ? & P); exists d; split; auto; intros x z X Z; do 2 (apply in_or_app; right).
  assert (I := place_in (pt x 1 z)).
  enough (E : let u := place (pt x 1 z) in snd u = O \/ snd u = (2 * size w (fst u))%nat).
  { destruct (place _) as [c l]; apply in_cells in I; apply in_flat_map; exists c; split; [apply in_seq; unfold last_column; lia|].
    cbn [fst snd] in E; destruct E as [->| ->]; [left|right; left]; auto. }
  assert (Q : forall k, 0 < k <= 1 -> ~ V (k * x) 1 (k * z)) by (unfold close in *; intros; apply P; nra).
  unfold place; cbn [cx cy cz]; destruct Req_EM_T as [->|]; [destruct Req_EM_T; [now left|]|]; unfold locate; cbn [fst snd].
  - rewrite <- (proj1 charts_agree); apply (level_outer _ _ _ L0); [assert (1 / x * x = 1) by (now field); nra|].
    intros k K; rewrite <- (V_div (k * x) (k * x) 1 (k * 0)); auto; try nra; field; lra.
  - rewrite <- (fibre_size SA W); apply (level_outer _ _ _ (Fib _)); [assert (1 / z * z = 1) by (now field); nra|].
    intros k K; rewrite <- (V_div (k * z) (k * x) 1 (k * z)); auto; try nra; field; lra.
Qed.
Lemma place_infinity b : exists d, 0 < d /\ forall s y, close d 0 s -> close d b y -> In (place (pt 1 b 0), place (pt 1 y s)) (all_touches w).
Proof.
  destruct charts_agree as (M & d & ? & N), (germ_touch G b) as (d' & ? & T); both d d'; unfold close in *; intros s y ? ?.
  destruct (N s) as [Ms E]; [lra|]; specialize (T s y ltac:(lra) ltac:(lra)); rewrite M in T.
  replace (place (pt 1 b 0)) with (last_column w, level (ms 0) b) by (unfold place; simpl; repeat destruct Req_EM_T; try lra; do 2 f_equal; field).
  replace (place (pt 1 y s)) with (beyond s (level (ms s) y)).
  2: { unfold place; simpl; destruct Req_EM_T as [->|]; [|now rewrite E]; unfold beyond; destruct Req_EM_T, Rlt_dec; try lra; do 2 f_equal; field. }
  assert (I : In ((last_column w, level (ms 0) b), (last_column w, level (ms s) y)) (touches w)).
  { apply in_touches; rewrite in_cells, link_here; generalize (level_bound (ms 0) b) (level_bound (ms s) y); rewrite M, Ms.
    intros; split; [auto|split; auto]; unfold beside; destruct Nat.odd; simpl; auto. }
  apply in_or_app; unfold beyond; destruct Rlt_dec; auto; right; apply in_or_app; left.
  apply in_map_iff; eexists; split; [|apply filter_In; split; [exact I|apply Nat.eqb_refl]]; auto.
Qed.

(** A moving point starts in cells that touch its own. *)
Theorem place_near g c : motion g -> nonzero (g c) -> near c (fun t => In (place (g c), place (g t)) (all_touches w)).
Proof.
  intros (X & Y & Z) N.
  assert (Chart : forall a b k (P : R -> R -> Prop), continuity a -> continuity b -> continuity k -> k c <> 0 ->
    (exists d, 0 < d /\ forall x y, close d (a c / k c) x -> close d (b c / k c) y -> P x y) -> near c (fun t => k t <> 0 /\ P (a t / k t) (b t / k t))).
  { clear; intros a b k P A B K N (d & Hd & Q).
    assert (D : forall a, continuity a -> near c (fun t => close d (a c / k c) (a t / k t))).
    { intros h ?; apply (cont_near (fun t => h t / k t)); auto; now apply (continuity_pt_div h k). }
    use (near_and (near_and (D a A) (D b B)) (proj1 (cont_near _ _) (K c) _ (Rabs_pos_lt _ N))); intros t [[] C]; split; auto.
    revert C; unfold close, Rabs; destruct Rcase_abs; lra. }
  assert (E : forall p k x y z, k <> 0 -> cx p = k * x -> cy p = k * y -> cz p = k * z -> place p = place (pt x y z)).
  { intros p k x y z ? ? ? ?; rewrite <- (place_times k (pt x y z)) by auto; f_equal; now apply pt_eq. }
  destruct (Req_dec (cz (g c)) 0) as [Z0|Z0]; [destruct (Req_dec (cx (g c)) 0) as [X0|X0]|].
  - eapply near_imp; [apply (Chart _ _ _ (fun x z => In ((O, O), place (pt x 1 z)) (all_touches w)) X Z Y); [unfold nonzero in N; lra|]|].
    + rewrite X0, Z0; unfold Rdiv; rewrite Rmult_0_l; apply place_pole.
    + intros t [? K]; erewrite (E (g t) (cy (g t)) (cx (g t) / cy (g t)) 1 (cz (g t) / cy (g t))); auto; try now field.
      unfold place at 1; now repeat destruct Req_EM_T.
  - eapply near_imp; [apply (Chart _ _ _ (fun s y => In (place (pt 1 (cy (g c) / cx (g c)) 0), place (pt 1 y s)) (all_touches w)) Z Y X X0)|].
    + rewrite Z0; unfold Rdiv at 1; rewrite Rmult_0_l; apply place_infinity.
    + intros t [? K]; rewrite (E (g t) (cx (g t)) 1 (cy (g t) / cx (g t)) (cz (g t) / cx (g t))), (E (g c) (cx (g c)) 1 (cy (g c) / cx (g c)) 0); auto; try lra; now field.
  - use (Chart _ _ _ _ X Y Z Z0 (locate_near SA W _ _)); intros t [? K]; apply in_or_app; left; unfold place; now repeat destruct Req_EM_T.
Qed.

(** * Paths in the cone *)
Definition lift (b : bool) x y := times (if b then 1 else -1) (pt x y 1).
Lemma path_times b k p q : k <> 0 -> path (cone b) p q -> path (cone b) (times k p) (times k q).
Proof.
  intros ? (g & (X & Y & Z) & <- & <- & K); exists (fun t => times k (g t)); split; [|auto using cone_times].
  repeat split; intro; simpl; cont; auto.
Qed.
Lemma path_ray b k k' p : 0 < k * k' -> cone b p -> path (cone b) (times k p) (times k' p).
Proof.
  intros ? P; exists (fun t => times (k + t * (k' - k)) p); split; [repeat split; intro; simpl; cont|].
  do 2 (split; [f_equal; ring|]); intros t T; apply cone_times; auto; destruct (amid_segment k k' t T); nra.
Qed.
Lemma path_affine k x y x' y' : joined (part (fun x y => V x y 1) k) x y x' y' -> path (cone k) (pt x y 1) (pt x' y' 1).
Proof.
  intros (g & h & ? & ? & <- & <- & <- & <- & K); exists (fun t => pt (g t) (h t) 1); repeat split; auto; [intro; simpl; cont|unfold nonzero; simpl; lra|now apply K].
Qed.
Lemma path_lift k b x y x' y' : joined (part (fun x y => V x y 1) k) x y x' y' -> path (cone k) (lift b x y) (lift b x' y').
Proof. intro; apply path_times; [destruct b; lra|now apply path_affine]. Qed.

(** A point at infinity is joined to the last strip, and to the antipode of the first. *)
Lemma escape k y0 (b : bool) : cone k (pt 1 y0 0) -> exists x y, path (cone k) (pt 1 y0 0) (lift b x y) /\
  loc x y = if b then (last_column w, level (ms 0) y0) else across w (level (ms 0) y0).
Proof.
  intros [_ P]; destruct (germ_joined G k y0 P) as (d & Hd & J), charts_agree as [M N].
  destruct (near_and (near_and N (near_close 0 d Hd)) (near_and (germ_fibres _ _ _ _ G) (germ_approach G y0 d Hd))) as (e & ? & K).
  set (s := if b then e / 2 else - e / 2); assert (Ns : s <> 0) by (unfold s; destruct b; lra).
  destruct (K s) as [[[Ms E] ?] [[L _] Ap]]; [unfold s; destruct b; lra|].
  assert (Bd := level_bound (ms 0) y0); destruct (Ap (level (ms 0) y0)) as (y & ? & Y); [lia|apply touch_seq; auto|].
  exists (1 / s), (y / s); split; [|rewrite E, Y by auto; unfold beyond, s; destruct b, Rlt_dec; auto; lra].
  assert (Q : path (cone k) (pt 1 y0 0) (pt 1 y s)).
  { destruct (J s y) as (g & h & ? & ? & G0 & H0' & G1 & H1' & Q); auto.
    - apply (part_level (fun s y => V 1 y s) s _ _ _ L); rewrite Y; now apply (part_level (fun s y => V 1 y s) 0 _ _ _ L0).
    - exists (fun t => pt 1 (h t) (g t)); repeat split; auto; try congruence; [intro; simpl; cont|unfold nonzero; simpl; lra|now apply Q]. }
  eapply path_trans; [exact Q|]; replace (pt 1 y s) with (times 1 (pt 1 y s)) by coords.
  replace (lift b _ _) with (times (2 / e) (pt 1 y s)) by (unfold s; destruct b; coords).
  apply path_ray; [assert (2 / e * e = 2) by (field; lra); nra|apply (path_ends Q)].
Qed.

Definition conn k p q := path (cone k) p q \/ path (cone k) p (antipode q).
Lemma path_antipode k p q : path (cone k) p q -> path (cone k) (antipode p) (antipode q).
Proof. rewrite !antipode_times; apply path_times; lra. Qed.
Lemma antipode_2 p : antipode (antipode p) = p.
Proof. coords. Qed.
Lemma conn_sym k p q : conn k p q -> conn k q p.
Proof. intros [?%path_sym|K%path_sym%path_antipode]; [now left|right]; now rewrite antipode_2 in K. Qed.
Lemma conn_trans k p q r : conn k p q -> conn k q r -> conn k p r.
Proof.
  intros [P|P] [Q|Q]; [left|right|right; apply path_antipode in Q|left; apply path_antipode in Q; rewrite antipode_2 in Q]; eapply path_trans; eauto.
Qed.
Lemma conn_times b k p q : k <> 0 -> cone b p -> p = times k q -> conn b p q.
Proof.
  intros N P E; assert (Q : cone b q) by (replace q with (times (/ k) p) by (subst; coords); auto using cone_times, Rinv_neq_0_compat).
  subst p; destruct (Rdichotomy _ _ N); [right; rewrite antipode_times|left; replace q with (times 1 q) at 2 by coords]; apply path_ray; auto; lra.
Qed.
Lemma conn_cone {k p q} : conn k p q -> cone k q.
Proof. intros [K|K]%conn_sym; apply (path_ends K). Qed.
Lemma conn_lift k b x y : cone k (lift b x y) -> conn k (lift b x y) (pt x y 1).
Proof. intro; apply (conn_times _ (if b then 1 else -1)); auto; destruct b; lra. Qed.

Theorem to_affine k p : cone k p -> exists x y, conn k p (pt x y 1).
Proof.
  assert (Aff : forall p, cone k p -> cz p <> 0 -> exists x y, conn k p (pt x y 1)).
  { intros q ? ?; exists (cx q / cz q), (cy q / cz q); apply (conn_times _ (cz q)); auto; coords. }
  intro P; destruct (Req_dec (cz p) 0) as [Z|]; auto.
  enough (exists q, conn k p q /\ cz q <> 0) as (q & Q & ?).
  { destruct (Aff q (conn_cone Q)) as (x & y & ?); eauto using conn_trans. }
  destruct (Req_dec (cx p) 0) as [X|].
  - assert (Q : conn k p (pt 0 1 0)) by (apply (conn_times _ (cy p)); auto; [destruct P as [[|[|]] _]; lra|coords; lra]).
    destruct (pole _ _ _ _ _ H) as (d & ? & K); unfold close in K; destruct k; [destruct (K 0 0); try lra; apply (conn_cone Q)|].
    exists (pt 0 1 (1 * (d / 2))); split; [|simpl; lra]; eapply conn_trans; [exact Q|left].
    exists (fun t => pt 0 1 (t * (d / 2))); repeat split; try (intro; simpl; cont; fail); [coords|unfold nonzero; simpl; lra|simpl; apply K; nra].
  - assert (Q : conn k p (pt 1 (cy p / cx p) 0)) by (apply (conn_times _ (cx p)); auto; coords; lra).
    destruct (escape k _ true (conn_cone Q)) as (x & y & ? & _); exists (lift true x y); split; [eapply conn_trans; eauto; now left|simpl; lra].
Qed.

Lemma conn_name {T} k (nm : node -> T) p q : (forall u v, In (u, v) (all_touches w) -> kind u = kind v -> nm u = nm v) ->
  conn k p q -> nm (place p) = nm (place q).
Proof.
  intro E; enough (K : forall q, path (cone k) p q -> nm (place p) = nm (place q)).
  { intros [->%K| ->%K]; auto; rewrite antipode_times, place_times; auto; lra. }
  intros r (g & M & <- & <- & K); apply (connected (fun t => nm (place (g 0)) = nm (place (g t))) 0 1); auto; unfold amid; intros c ?.
  use (place_near g c M (proj1 (K c ltac:(lra)))); intros t I ?; rewrite (E _ _ I); [tauto|]; rewrite !(place_kind k); auto; apply K; lra.
Qed.

(** A point of the curve borders the cells just below and just above it. *)
Lemma borders_next x y l : V x y 1 -> l = S (level (rs x) y) \/ S l = level (rs x) y ->
  borders (fun q => cone false q /\ place q = (level cuts x, l)) (pt x y 1).
Proof.
  intros P N; destruct (Fib x) as [L I]; apply I, level_odd, Nat.odd_spec in P as [j J]; auto.
  destruct (level_nth _ _ _ L J) as [? Y], (level_onto _ l L) as [z Z]; [lia|].
  exists (fun t => pt x (y + t * (z - y)) 1); split; [repeat split; intro; simpl; cont|split; [coords|]]; intros t T.
  assert (E : level (rs x) (y + t * (z - y)) = l).
  { assert (z <> y) by (intros ->; lia); destruct (Nat.eq_dec (level (rs x) (y + t * (z - y))) (2 * j + 1)) as [[_ ?]%level_nth|]; auto; [nra|].
    destruct (amid_segment y z t) as [[?%(level_mono (rs x)) ?%(level_mono (rs x))]|[?%(level_mono (rs x)) ?%(level_mono (rs x))]]; [lra|lia..]. }
  split; [split; [unfold nonzero; simpl; lra|]|rewrite place_affine; unfold locate; congruence].
  simpl; intros [i ?]%I%level_odd%Nat.odd_spec; auto; lia.
Qed.
End Cone.
