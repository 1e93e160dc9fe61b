(** Finds the address of each piece of a layout in a stated type. Nothing is proved here:
    Viro.v checks the result, so a mistake could only make a true theorem fail. *)
Require Export Layout.

Definition directory := list (piece * list nat).

Section Search.
Variable L : layout.
Let differ i j := if piece_eq_dec i j then false else true.

(** The components that border a region, other than the one by which we entered. *)
Definition ovals_in region entered :=
  map fst (filter (fun '(i, j) => negb (differ j region) && differ i entered)%bool (sides L)).

(** The region on the other side of a component, or the same if it has one side. *)
Definition other_side component region :=
  match find (fun '(i, j) => negb (differ i component) && differ j region)%bool (sides L) with
  | Some (_, j) => j
  | None => region
  end.

(** The first candidate that fits, what it gave, and the candidates that are left. *)
Fixpoint first_fit (fit : piece -> option directory) candidates :=
  match candidates with
  | [] => None
  | i :: rest =>
    match fit i with
    | Some found => Some (found, rest)
    | None => option_map (fun '(found, others) => (found, i :: others)) (first_fit fit rest)
    end
  end.

(** Gives the address a to a component and the region inside it, if they hold what the oval o
    does. Ovals that fit the same one are alike, so the first fit never has to be undone. *)
Fixpoint match_oval (o : oval) a component region : option directory :=
  let fix match_inner inner n candidates :=
    match inner, candidates with
    | [], [] => Some [(component, a); (region, a)]
    | [], _ => None
    | o :: inner, _ =>
      match first_fit (fun i => match_oval o (a ++ [n]) i (other_side i region)) candidates with
      | Some (found, rest) => option_map (app found) (match_inner inner (S n) rest)
      | None => None
      end
    end in
  let (inner) := o in match_inner inner O (ovals_in region component).

(** The search starts at the twisted piece: the one-sided component, or else the outer region. *)
Definition match_scheme (s : scheme) : option directory :=
  match find twisted (pieces L (one_sided s)) with
  | Some root => match_oval (Oval (ovals s)) [] root (other_side root root)
  | None => None
  end.
End Search.

Definition look_up (found : directory) i :=
  match find (fun entry => if piece_eq_dec (fst entry) i then true else false) found with
  | Some (_, a) => a
  | None => []
  end.
