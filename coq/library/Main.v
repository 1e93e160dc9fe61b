(** What a generated file imports. *)
Require Export Affine Projective.
