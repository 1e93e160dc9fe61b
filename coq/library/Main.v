(** What a generated file imports. *)
Require Export Plane Projective.
