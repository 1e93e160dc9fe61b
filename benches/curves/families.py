"""The benchmark families. A curve depends on the seed and on its name, and on nothing else."""

import math
import random
from collections.abc import Callable

from curves.ring import XY, XYZ, Poly, eliminate_z, x, y
from patchwork.triangulation import lattice_points

SEED = 20261220


def generator(seed: int, name: str) -> random.Random:
    return random.Random(f"{seed}/{name}")


def coefficient(rng: random.Random, bits: int) -> int:
    return rng.choice((-1, 1)) * rng.randrange(1, 1 << bits)


def dense(rng: random.Random, degree: int, bits: int = 10) -> Poly:
    return XY.from_dict({e: coefficient(rng, bits) for e in lattice_points(degree)})


def kostlan(rng: random.Random, degree: int) -> Poly:
    """Gaussian coefficients with multinomial variance, scaled by 2^10 and rounded."""

    def weight(i: int, j: int) -> int:
        return math.isqrt(math.comb(degree, i) * math.comb(degree - i, j) << 20)

    return XY.from_dict(
        {e: round(rng.gauss(0, 1) * 1024) * weight(*e) >> 10 for e in lattice_points(degree)}
    )


def dense_surface(rng: random.Random, d: int) -> Poly:
    exponents = [(i, j, k) for i, j in lattice_points(d) for k in range(d + 1 - i - j)]
    return XYZ.from_dict({e: coefficient(rng, 8) for e in exponents})


def silhouette(rng: random.Random, d: int) -> Poly:
    """Res_z(s, ds/dz) of a dense surface with 8-bit coefficients; degree d(d-1)."""
    s = dense_surface(rng, d)
    return eliminate_z(s, s.derivative("z"))


def real_conic(rng: random.Random, bits: int = 10) -> Poly:
    """A dense conic that is seen to change sign, so it has real points."""
    while True:
        q = dense(rng, 2, bits)
        values = [q(a, b) for a in range(-3, 4) for b in range(-3, 4)]
        if min(values) < 0 < max(values):
            return q


def conics(rng: random.Random, n: int) -> Poly:
    return math.prod((real_conic(rng) for _ in range(n)), start=XY.constant(1))


def translate(rng: random.Random, degree: int) -> Poly:
    """A curve and its vertical translate, whose critical points share their abscissas."""
    f = dense(rng, degree)
    return f * f.compose(x, y + 1)


def symmetric(rng: random.Random, degree: int) -> Poly:
    return dense(rng, degree // 2).compose(x * x, y * y)


def chebyshev_t(n: int, v: Poly) -> Poly:
    a, b = XY.constant(1), v
    for _ in range(n):
        a, b = b, 2 * v * b - a
    return a


def chebyshev(_: random.Random, n: int) -> Poly:
    """T_n(x) - T_(n+1)(y), with n(n-1)/2 nodes."""
    return chebyshev_t(n, x) - chebyshev_t(n + 1, y)


FAMILIES: dict[str, tuple[Callable[[random.Random, int], Poly], tuple[int, ...]]] = {
    "dense": (dense, (6, 10, 15, 20, 30, 40, 50)),
    "bigcoeff": (lambda rng, bits: dense(rng, 10, bits), (256, 1024, 4096)),
    "kostlan": (kostlan, (6, 10, 20, 30)),
    "silhouette": (silhouette, (3, 4, 5, 6)),
    "conics": (conics, (4, 8, 12)),
    "translate": (translate, (4, 6, 8)),
    "symmetric": (symmetric, (8, 12, 16, 24)),
    "chebyshev": (chebyshev, (6, 10, 16)),
}
NAMES = [f"{family}-{size}" for family, (_, sizes) in FAMILIES.items() for size in sizes]


def member(name: str, seed: int) -> Poly:
    """The curve with a name such as dense-30."""
    family, size = name.split("-")
    make, _ = FAMILIES[family]
    return make(generator(seed, name), int(size))
