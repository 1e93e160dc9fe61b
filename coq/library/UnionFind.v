(** A representative for each connected class of a graph on the positive numbers.
    Only soundness is proved: a vertex is connected to its representative. The user checks, by
    computing, that the two ends of each edge have the same one. *)
From Coq Require Import List PArith FMapPositive.

Definition forest := PositiveMap.t positive.

Fixpoint climb (fuel : nat) (parents : forest) u :=
  match fuel, PositiveMap.find u parents with
  | S fuel, Some v => climb fuel parents v
  | _, _ => u
  end.

(** The greater root is put under the lesser, so there are no cycles. *)
Definition unite fuel (parents : forest) (edge : positive * positive) :=
  let u := climb fuel parents (fst edge) in
  let v := climb fuel parents (snd edge) in
  match (u ?= v)%positive with
  | Eq => parents
  | Lt => PositiveMap.add v u parents
  | Gt => PositiveMap.add u v parents
  end.

(** The forest is built once, when this is applied to the edges. *)
Definition representative edges : positive -> positive :=
  let fuel := length edges in
  climb fuel (fold_left (unite fuel) edges (PositiveMap.empty _)).

Section Invariant.
Variable P : positive -> Prop.

Definition respects (parents : forest) :=
  forall u v, PositiveMap.find u parents = Some v -> (P u <-> P v).

Lemma climb_respects parents fuel : respects parents -> forall u, P u <-> P (climb fuel parents u).
Proof.
  intro Hparents. induction fuel as [|fuel IH]; intro u; simpl; [tauto|].
  destruct (PositiveMap.find u parents) as [v|] eqn:Hv; [|tauto].
  now rewrite <- IH, (Hparents u v).
Qed.

Lemma add_respects parents u v :
  respects parents -> (P u <-> P v) -> respects (PositiveMap.add u v parents).
Proof.
  intros Hparents Huv a b. destruct (Pos.eq_dec a u) as [->|Hother].
  - rewrite PositiveMap.gss. now intros [= <-].
  - rewrite PositiveMap.gso by exact Hother. apply Hparents.
Qed.

Lemma unite_respects fuel parents u v :
  respects parents -> (P u <-> P v) -> respects (unite fuel parents (u, v)).
Proof.
  intros Hparents Huv. unfold unite; simpl.
  rewrite (climb_respects _ fuel Hparents u), (climb_respects _ fuel Hparents v) in Huv.
  destruct Pos.compare; [exact Hparents|now apply add_respects..].
Qed.

(** What passes along every edge passes from a vertex to its representative, and back. *)
Theorem representative_sound edges : (forall u v, In (u, v) edges -> (P u <-> P v)) ->
  forall u, P u <-> P (representative edges u).
Proof.
  intro Hedges. apply climb_respects. generalize (length edges) as fuel. intro fuel.
  assert (Hstart : respects (PositiveMap.empty _)) by (intros u v; now rewrite PositiveMap.gempty).
  revert Hstart. generalize (PositiveMap.empty positive) as parents.
  induction edges as [|[u v] edges IH]; intros parents Hparents; simpl in *; [exact Hparents|].
  apply IH; auto using unite_respects.
Qed.
End Invariant.
