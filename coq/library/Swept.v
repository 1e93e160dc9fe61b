(** Limits of lists, and sets that are swept by a vertical line as a code says. *)
Require Export RealInduction Ascending.

(** * Lists that are close, item by item *)

Notation all_close e := (Forall2 (close e)).

Lemma all_close_length {e l m} : all_close e l m -> length l = length m.
Proof. induction 1; simpl; auto. Qed.

Lemma all_close_refl e l : 0 < e -> all_close e l l.
Proof. intro He. induction l; constructor; auto. unfold close. lra. Qed.

Lemma all_close_le e e' l m : all_close e l m -> e <= e' -> all_close e' l m.
Proof. intros Hclose He. induction Hclose; constructor; auto. unfold close in *. lra. Qed.

Lemma all_close_triangle e k l m :
  all_close (e / 2) k l -> all_close (e / 2) k m -> all_close e l m.
Proof.
  intro Hl. revert m. induction Hl; intros m Hm; inversion Hm; constructor; auto.
  unfold close in *. lra.
Qed.

Lemma all_close_nth {e l m} j :
  all_close e l m -> (j < length l)%nat -> close e (nth j l 0) (nth j m 0).
Proof.
  intro Hclose. revert j. induction Hclose as [|a b l m Hab _ IH]; [easy|].
  intros [|j] Hj; [exact Hab|]. apply IH, Nat.succ_lt_mono, Hj.
Qed.

(** [select pts ks] has the items of pts whose indices are ks, with repetitions. *)
Notation select pts := (map (fun k => nth k pts 0)).

Lemma select_seq l : select l (seq 0 (length l)) = l.
Proof.
  induction l as [|a l IH]; simpl; [reflexivity|].
  rewrite <- seq_shift, map_map. simpl. now rewrite IH.
Qed.

Lemma all_close_select {e pts ks m} : all_close e (select pts ks) m ->
  length m = length ks /\
  forall j, (j < length ks)%nat -> close e (nth (nth j ks O) pts 0) (nth j m 0).
Proof.
  intro Hclose. split; [now rewrite <- (all_close_length Hclose), map_length|].
  intros j Hj. rewrite <- (nth_map_in (fun k => nth k pts 0) ks j O 0 Hj).
  apply (all_close_nth j Hclose). now rewrite map_length.
Qed.

(** * Limits *)

(** The list [rs t] tends to l as t tends to x within D. In particular it has the length of l. *)
Definition tends (rs : R -> list R) x (D : R -> Prop) l :=
  forall e, 0 < e -> near x (fun t => D t -> all_close e l (rs t)).

Notation anywhere := (fun _ : R => True).

Lemma tends_const l x : tends (fun _ => l) x anywhere l.
Proof. intros e He. apply near_all. auto using all_close_refl. Qed.

Lemma tends_length {rs x D l} :
  tends rs x D l -> near x (fun t => D t -> length (rs t) = length l).
Proof.
  intro Hlimit. near_from (Hlimit 1 Rlt_0_1). intros t Hclose Ht.
  symmetry. exact (all_close_length (Hclose Ht)).
Qed.

(** A continuous family of maps preserves limits. *)
Lemma tends_map P rs x D l : continuous2 P -> tends rs x D l ->
  tends (fun t => map (P t) (rs t)) x D (map (P x) l).
Proof.
  intros HP Hlimit e He.
  assert (exists d, 0 < d /\ forall t m, close d x t -> all_close d l m ->
    all_close e (map (P x) l) (map (P t) m)) as (d & Hd & Huniform).
  { clear Hlimit. induction l as [|a l (d & Hd & IH)].
    - exists 1. split; [lra|]. intros t m _ Hm. inversion Hm. constructor.
    - destruct (HP x a e He) as (c & Hc & Hhead). exists_min d c.
      intros t m Ht Hm. inversion Hm. unfold close in *. constructor.
      + apply Hhead; lra.
      + apply IH; [lra|]. eapply all_close_le; eassumption. }
  near_from (near_and (near_close x d Hd) (Hlimit d Hd)). intros t [Ht Hclose]. auto.
Qed.

(** * Codes *)

(** A code has a column, and as many edges leave each column as reach the next. *)
Definition consistent (w : code) :=
  w <> [] /\ forall i, (S i < length w)%nat -> length (rights w i) = length (lefts w (S i)).

Lemma consistent_length {w} : consistent w -> (0 < length w)%nat.
Proof. intros [Hnonempty _]. destruct w; [easy|apply Nat.lt_0_succ]. Qed.

Lemma owners_bound ns k : In k (owners ns) -> (k < length ns)%nat.
Proof.
  revert k. induction ns as [|n ns IH]; simpl; [easy|].
  intros k [->%repeat_spec|(j & <- & Hj%IH)%in_map_iff]%in_app_iff; lia.
Qed.

(** An edge of column i belongs to one of its vertices. *)
Lemma edge_owner (w : code) i k :
  In k (lefts w i) \/ In k (rights w i) -> (k < length (nth i w []))%nat.
Proof. intros [Hk%owners_bound|Hk%owners_bound]; now rewrite map_length in Hk. Qed.

(** Edges on one side of a column do not cross. *)
Lemma owners_monotone ns : forall i j,
  (i <= j < length (owners ns) -> nth i (owners ns) 0 <= nth j (owners ns) 0)%nat.
Proof.
  induction ns as [|n ns IHns]; simpl; [lia|]. induction n as [|n IHn]; simpl.
  - intros i j Hij. rewrite map_length in Hij. rewrite !(nth_map_in S _ _ O) by lia.
    now apply le_n_S, IHns.
  - intros [|i] [|j] Hij; try lia. apply IHn. lia.
Qed.

(** * Swept sets *)

(** The interface between algebra and topology. The fibre of A over x is [rs x]. It moves
    continuously except at the [cuts]. At cut i its points merge as column i of w says: from the
    left, point j tends to the point over the cut that owns left edge j, and so on the right. *)
Record swept (A : R -> R -> Prop) (rs : R -> list R) (cuts : list R) (w : code) : Prop := {
  fibres : forall x, enumerates (A x) (rs x);
  cuts_ascend : ascending cuts;
  cuts_length : length cuts = length w;
  off_cuts : forall x, ~ In x cuts -> tends rs x anywhere (rs x);
  on_cuts : forall i, (i < length w)%nat -> let a := nth i cuts 0 in
    length (rs a) = length (nth i w []) /\
    tends rs a (fun t => t < a) (select (rs a) (lefts w i)) /\
    tends rs a (fun t => a < t) (select (rs a) (rights w i)) }.
