"""Viro's combinatorial patchworking: nonsingular curves whose type is known."""
