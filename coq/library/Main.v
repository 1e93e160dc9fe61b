(** What a generated file imports. *)
Require Export Check Projective.
