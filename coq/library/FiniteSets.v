(** Lists as finite sets, with tests that compute. *)
From Coq Require Import List Bool.
Import ListNotations.

Section Items.
Context {T : Type} (eq_dec : forall a b : T, {a = b} + {a <> b}).

Definition pair_eq_dec (e f : T * T) : {e = f} + {e <> f}.
Proof. decide equality. Defined.

Definition included l m := forallb (fun a => if in_dec eq_dec a m then true else false) l.

Lemma included_sound l m : included l m = true -> incl l m.
Proof. unfold included. rewrite forallb_forall. intros Hall a Ha%Hall. now destruct in_dec. Qed.

Definition same_items l m := included l m && included m l.

Lemma same_items_sound l m : same_items l m = true -> forall a, In a l <-> In a m.
Proof. intros [Hlm%included_sound Hml%included_sound]%andb_prop a. split; auto. Qed.

(** The items of l, once each. Unlike [nodup] it searches only its result, so it is quick on a long
    list with few different items. *)
Fixpoint different_items l :=
  match l with
  | [] => []
  | a :: l => let seen := different_items l in if in_dec eq_dec a seen then seen else a :: seen
  end.

Lemma in_different_items l a : In a (different_items l) <-> In a l.
Proof.
  induction l as [|b l IH]; simpl; [reflexivity|]. rewrite <- IH.
  destruct in_dec as [Hseen|Hnew]; [|reflexivity]. split; [auto|]. now intros [<-|Ha].
Qed.

Lemma different_items_distinct l : NoDup (different_items l).
Proof.
  induction l as [|b l IH]; simpl; [constructor|]. destruct in_dec; [exact IH|now constructor].
Qed.
End Items.
