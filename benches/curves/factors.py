"""Polynomials to factor over C. Each depends on the seed and on its name alone."""

import random
from collections.abc import Callable
from itertools import product

from flint import fmpz_poly

from curves.families import chebyshev_t, coefficient, dense, generator
from curves.ring import XYZ, Poly, eliminate_z, x, y
from patchwork.triangulation import lattice_points

BITS = 3
PRIMES = (2, 3, 5, 7, 11)


def number_field(rng: random.Random, degree: int) -> Poly:
    """A monic irreducible polynomial in z."""
    while True:
        coefficients = [coefficient(rng, BITS) for _ in range(degree)] + [1]
        _, factors = fmpz_poly(coefficients).factor()
        if factors[0][0].degree() == degree:
            return XYZ.from_dict({(0, 0, k): c for k, c in enumerate(coefficients)})


def norm(rng: random.Random, field: int, degree: int) -> Poly:
    """The norm of a dense polynomial over a random number field of degree `field`."""
    exponents = [(i, j, k) for i, j in lattice_points(degree) for k in range(field)]
    f = XYZ.from_dict({e: coefficient(rng, BITS) for e in exponents})
    return eliminate_z(number_field(rng, field), f)


def swinnerton_dyer(rng: random.Random, lines: int) -> Poly:
    """The lines x + sum of +-sqrt(p) (a_p y + b_p), for all signs; `lines` is a power of two."""
    u, v, root = XYZ.gens()
    f = x
    for p in PRIMES[: lines.bit_length() - 1]:
        shift = root * (coefficient(rng, BITS) * v + coefficient(rng, BITS))
        f = eliminate_z(root**2 - p, f.compose(u + shift, v, ctx=XYZ))
    return f


# For each family, the values of each of its parameters.
FAMILIES: dict[str, tuple[Callable[..., Poly], list[tuple[int, ...]]]] = {
    "norm": (norm, [(2, 3, 4, 5, 6, 7, 8), (1, 2, 3, 4)]),
    "chebyshev-sum": (lambda _, n: chebyshev_t(n, x) + chebyshev_t(n, y), [(8, 12, 16)]),
    "chebyshev-difference": (lambda _, n: chebyshev_t(n, x) - chebyshev_t(n, y), [(11, 13, 17)]),
    "swinnerton-dyer": (swinnerton_dyer, [(4, 8, 16)]),
    "dense": (dense, [(20, 30)]),
}
RECIPES = {
    "-".join([family, *map(str, sizes)]): (make, sizes)
    for family, (make, values) in FAMILIES.items()
    for sizes in product(*values)
}


def member(name: str, seed: int) -> Poly:
    """The polynomial with a name such as norm-5-2: a conic over a field of degree 5."""
    make, sizes = RECIPES[name]
    return make(generator(seed, name), *sizes)
