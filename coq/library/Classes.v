(** The connected classes of a finite graph, by merging along its edges. *)
From Coq Require Import Arith Bool List Lia.
Import ListNotations.
Local Open Scope nat_scope.

Definition node := (nat * nat)%type.

(** The tests use [if], since [vm_compute] evaluates both sides of [&&] and [||]. *)
Definition node_eqb (u v : node) := if snd u =? snd v then fst u =? fst v else false.

Fixpoint in_class u cl :=
  match cl with
  | [] => false
  | v :: cl => if node_eqb u v then true else in_class u cl
  end.

Lemma in_class_In u cl : in_class u cl = true -> In u cl.
Proof.
  induction cl as [|[a b] cl IH]; simpl; [easy|]. destruct u as [c d]. unfold node_eqb. simpl.
  destruct (Nat.eqb_spec d b), (Nat.eqb_spec c a); subst; auto.
Qed.

(** Unites the classes that hold an end of the edge e. *)
Definition merge_along cls (e : node * node) :=
  if node_eqb (fst e) (snd e) then cls else
  let (hit, rest) := partition (fun cl => in_class (fst e) cl || in_class (snd e) cl) cls in
  concat hit :: rest.

Definition classes nodes edges := fold_left merge_along edges (map (fun u => [u]) nodes).

(** The name of u is the index of its class, or the number of classes if it is in none. *)
Fixpoint name cls u :=
  match cls with
  | [] => 0
  | cl :: cls => if in_class u cl then 0 else S (name cls u)
  end.

Lemma name_In cls u : name cls u < length cls -> In u (nth (name cls u) cls []).
Proof.
  induction cls as [|cl cls IH]; simpl; [easy|].
  destruct (in_class u cl) eqn:Hin; intro Hname; [now apply in_class_In|apply IH; lia].
Qed.

Lemma partition_as_filter {T} (g : T -> bool) l :
  partition g l = (filter g l, filter (fun a => negb (g a)) l).
Proof. induction l as [|a l IH]; simpl; [reflexivity|]. rewrite IH. now destruct (g a). Qed.

Section Classes.
Variable Rel : node -> node -> Prop.
Hypothesis Rel_sym : forall u v, Rel u v -> Rel v u.
Hypothesis Rel_trans : forall u v w, Rel u v -> Rel v w -> Rel u w.

(** Any two nodes of a class are related. *)
Definition related_within (cls : list (list node)) :=
  forall cl, In cl cls -> forall u v, In u cl -> In v cl -> Rel u v.

(** All nodes of the united class are related to a. *)
Lemma merge_along_sound cls a b :
  related_within cls -> Rel a b -> related_within (merge_along cls (a, b)).
Proof.
  intros Hcls Hab. unfold merge_along. destruct node_eqb; [exact Hcls|].
  rewrite partition_as_filter. intros united [Hunited|[Hold _]%filter_In]; [|now apply Hcls].
  enough (Hto_a : forall u, In u united -> Rel u a) by eauto.
  subst united. intros u (cl & [Hcl Hhit]%filter_In & Hu)%in_concat.
  apply orb_prop in Hhit as [Ha%in_class_In|Hb%in_class_In].
  - now apply (Hcls cl).
  - apply Rel_trans with b; [now apply (Hcls cl)|now apply Rel_sym].
Qed.

(** An equivalence that holds along the edges holds within each class. The converse, that an edge
    stays in one class, is not proved: callers test it. *)
Theorem classes_sound nodes edges :
  (forall u, In u nodes -> Rel u u) -> (forall u v, In (u, v) edges -> Rel u v) ->
  forall i u v,
    In u (nth i (classes nodes edges) []) -> In v (nth i (classes nodes edges) []) -> Rel u v.
Proof.
  intros Hnodes Hedges i.
  assert (Hstart : related_within (map (fun u => [u]) nodes)).
  { intros cl (a & <- & Ha)%in_map_iff u v [<-|[]] [<-|[]]. auto. }
  assert (Hend : related_within (classes nodes edges)).
  { unfold classes. revert Hstart. generalize (map (fun u : node => [u]) nodes).
    induction edges as [|[a b] edges IH]; simpl in *; auto using merge_along_sound. }
  destruct (nth_in_or_default i (classes nodes edges) []) as [Hin| ->]; [now apply Hend|easy].
Qed.
End Classes.
