(** A finite set of reals as an ascending list. *)
From Coq Require Export Lra Lia Sorted.
From Coq Require Import ClassicalEpsilon.
Require Export Statement.

Notation ascending := (StronglySorted Rlt).

Lemma ascending_cons a l : ascending (a :: l) <-> ascending l /\ forall y, In y l -> a < y.
Proof.
  rewrite <- Forall_forall. split; [apply StronglySorted_inv|].
  intros [Hl Ha]. now constructor.
Qed.

Lemma ascending_tail {a b l} : ascending (a :: b :: l) -> a < b /\ ascending (b :: l).
Proof. intros [Hl Ha]%ascending_cons. auto using in_eq. Qed.

Lemma ascending_app l m : ascending l -> ascending m ->
  (forall a b, In a l -> In b m -> a < b) -> ascending (l ++ m).
Proof.
  induction l as [|a l IH]; simpl; [auto|].
  rewrite !ascending_cons. intros [Hl Ha] Hm Hbelow. split; [auto|].
  intros y [Hy|Hy]%in_app_iff; auto.
Qed.

Lemma ascending_map {T} (r : T -> T -> Prop) g l : StronglySorted r l ->
  (forall a b, In a l -> In b l -> r a b -> g a < g b) -> ascending (map g l).
Proof.
  induction 1 as [|a l _ IH Ha]; simpl; intro Hg; [constructor|].
  rewrite Forall_forall in Ha. apply ascending_cons. split; [auto|].
  intros y (b & <- & Hb)%in_map_iff. auto.
Qed.

Lemma ascending_map_seq g n :
  (forall i j, (i < j < n)%nat -> g i < g j) -> ascending (map g (seq 0 n)).
Proof.
  intro Hg. apply (ascending_map lt).
  - clear. generalize O. induction n as [|n IH]; intro start; constructor; [apply IH|].
    apply Forall_forall. now intros i [Hi _]%in_seq.
  - intros i j _ [_ Hj]%in_seq Hij. auto.
Qed.

(** l holds the points of A, in ascending order. So A is finite. *)
Definition enumerates (A : R -> Prop) l := ascending l /\ forall y, In y l <-> A y.

Lemma enumerates_ext (A B : R -> Prop) l :
  enumerates A l -> (forall y, A y <-> B y) -> enumerates B l.
Proof. intros [Hl Hin] HAB. split; [exact Hl|]. intro y. now rewrite Hin. Qed.

(** Both lists start with the least point of A; induct. *)
Lemma enumerates_unique A l m : enumerates A l -> enumerates A m -> l = m.
Proof.
  intros [Hl Hin_l] [Hm Hin_m].
  assert (Hsame : forall y, In y l <-> In y m) by (intro y; now rewrite Hin_l, Hin_m).
  clear Hin_l Hin_m. revert m Hl Hm Hsame.
  induction l as [|a l IH]; intros [|b m] Hl Hm Hsame.
  - reflexivity.
  - destruct (proj2 (Hsame b) (in_eq b m)).
  - destruct (proj1 (Hsame a) (in_eq a l)).
  - apply ascending_cons in Hl as [Hl Ha], Hm as [Hm Hb].
    assert (a = b) as <-.
    { destruct (proj1 (Hsame a) (in_eq a l)) as [Heq|Hba%Hb]; [auto|].
      destruct (proj2 (Hsame b) (in_eq b m)) as [Heq|Hab%Ha]; lra. }
    f_equal. apply IH; auto. intro y. split; intro Hy.
    + destruct (proj1 (Hsame y) (or_intror Hy)) as [<-|Hin]; [apply Ha in Hy; lra|exact Hin].
    + destruct (proj2 (Hsame y) (or_intror Hy)) as [<-|Hin]; [apply Hb in Hy; lra|exact Hin].
Qed.

(** The ascending list of the points of A. It is arbitrary if A is infinite. *)
Definition elements (A : R -> Prop) := epsilon (inhabits []) (enumerates A).

Lemma elements_eq {A l} : enumerates A l -> elements A = l.
Proof.
  intro Hl. apply (enumerates_unique A); [|exact Hl].
  unfold elements. apply epsilon_spec. eauto.
Qed.

(** [map_nth], for an index in range and any defaults. *)
Lemma nth_map_in {S T} (g : S -> T) l k d d' :
  (k < length l)%nat -> nth k (map g l) d' = g (nth k l d).
Proof. intro Hk. rewrite (nth_indep _ d' (g d)), map_nth; now rewrite ?map_length. Qed.

Lemma nth_map_seq (g : nat -> R) n k : (k < n)%nat -> nth k (map g (seq 0 n)) 0 = g k.
Proof. intro Hk. rewrite (nth_map_in g _ k O), seq_nth; now rewrite ?seq_length. Qed.
