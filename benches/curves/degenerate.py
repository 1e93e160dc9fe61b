"""Curves with small coefficients, built to be singular and far from generic position."""

import math
import random
from collections.abc import Callable

from curves.families import generator
from curves.ring import XY, Poly, x, y
from patchwork.triangulation import lattice_points

MAX_DEGREE = 9


def sparse(rng: random.Random, degree: int, terms: int) -> Poly:
    """A polynomial of exactly this degree, with at most this many terms."""
    points = lattice_points(degree)
    top = rng.randint(0, degree)
    support = [(top, degree - top), *rng.sample(points, min(terms - 1, len(points)))]
    return XY.from_dict({e: rng.choice((-3, -2, -1, -1, 1, 1, 2, 3)) for e in support})


def small(rng: random.Random, most: int) -> Poly:
    """A polynomial of degree 1 to `most`."""
    return sparse(rng, rng.randint(1, most), rng.randint(2, 7))


def product(rng: random.Random) -> Poly:
    return math.prod((small(rng, 3) for _ in range(rng.randint(1, 3))), start=small(rng, 4))


def repeated(rng: random.Random) -> Poly:
    return small(rng, 2) ** rng.randint(2, 3) * small(rng, 4)


def vertical(rng: random.Random) -> Poly:
    lines = rng.choice((x, x - 1, 2 * x + 1, x**2 - 2, x**3 - x, x**2 + 1, x**2 * (x + 1)))
    return lines * small(rng, 4) * small(rng, 2)


def squares(rng: random.Random) -> Poly:
    return small(rng, 4) ** 2 + small(rng, 4) ** 2


def cusps(rng: random.Random) -> Poly:
    return small(rng, 3) ** 3 - small(rng, 4) ** 2


def symmetric(rng: random.Random) -> Poly:
    return small(rng, 4).compose(x * x, y * y)


FAMILIES: dict[str, Callable[[random.Random], Poly]] = {
    "product": product,
    "repeated": repeated,
    "vertical": vertical,
    "squares": squares,
    "cusps": cusps,
    "symmetric": symmetric,
    "sparse": lambda rng: sparse(rng, rng.randint(3, MAX_DEGREE), rng.randint(3, 6)),
}


def sample(count: int, seed: int) -> dict[str, Poly]:
    """Different curves, from each family in turn. A larger count extends a smaller one."""
    families = list(FAMILIES)
    curves: dict[str, Poly] = {}
    seen: set[str] = set()
    for n in range(count):
        family = families[n % len(families)]
        name = f"{family}-{n}"
        rng = generator(seed, name)
        f = FAMILIES[family](rng)
        while not 1 <= f.total_degree() <= MAX_DEGREE or str(f) in seen:
            f = FAMILIES[family](rng)
        seen.add(str(f))
        curves[name] = f
    return curves


def linear_image(rng: random.Random, f: Poly) -> Poly:
    """The curve after an invertible linear change, which keeps its topology."""
    while True:
        a, b, c, d = (rng.choice((-3, -2, -1, 1, 2, 3)) for _ in range(4))
        if a * d != b * c:
            return f.compose(a * x + b * y, c * x + d * y)
