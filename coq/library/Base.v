(** An old name, for the files that still import it. *)
Require Export Swept Shape.
