"""Seeded families of what people type: sparse, symmetric or reducible, with known answers."""

from collections.abc import Iterator
from math import comb

from case import Case
from curves.families import generator

# A job of `harnack batch`, and a case for it.
Task = tuple[str, Case]


def tasks(seed: int) -> Iterator[Task]:
    yield from _curves(seed)
    yield from _surfaces(seed)
    yield from _factors(seed)


def _curves(seed: int) -> Iterator[Task]:
    rng = generator(seed, "structured curves")
    for n in (100, 200, 600):
        a, b = rng.randint(2, 9), rng.randint(2, 9)
        yield "curve", Case(f"superellipse-{n}", f"{a}*x^{n} + {b}*y^{n} - 1", n, {"type": "<1>"})
    for n in (100, 300):
        cusp = f"x^{n} - {rng.randint(2, 9)}*y^{n + 1}"
        yield "curve", Case(f"cusp-{n}", cusp, n + 1, {"singular": [2]})
    for n in (50, 100):
        roots = "*".join(f"(y - {root})" for root in rng.sample(range(3 * n), n))
        yield "curve", Case(f"hyperelliptic-{n}", f"x^2 - {roots}", n, {"components": n // 2 + 1})


def _surfaces(seed: int) -> Iterator[Task]:
    rng = generator(seed, "structured surfaces")
    for n in (20, 100):
        a, b = rng.randint(2, 9), rng.randint(2, 9)
        sphere = f"{a}*x^{n} + {b}*y^{n} + z^{n} - 1"
        yield "surface", Case(f"superellipsoid-{n}", sphere, n, {"betti": [1, 0, 1]})
    for n in (6, 8):
        # Osculating planes of a twisted cubic are in general position.
        planes = (f"(z + {t}*y + {t**2}*x + {t**3})" for t in rng.sample(range(12), n))
        yield "surface", Case(f"planes-{n}", "*".join(planes), n, {"betti": [1, 0, comb(n - 1, 3)]})
    for n in (3, 4):
        centres = ([rng.randint(0, 4) for _ in "xyz"] for _ in range(n))
        spheres = (f"((x - {a})^2 + (y - {b})^2 + (z - {c})^2 - 7)" for a, b, c in centres)
        yield "surface", Case(f"spheres-{n}", "*".join(spheres), 2 * n)


def _factors(seed: int) -> Iterator[Task]:
    rng = generator(seed, "structured factors")
    for n in (29, 60, 120):
        c = rng.choice((2, 3, 5, 7))
        yield "factor", Case(f"radical-{n}", f"x^{n} - {c}", n)
        yield "factor", Case(f"binomial-{n}", f"x^{n} + y^{n}", n)
        yield "factor", Case(f"graph-{n}", f"y - {c}*x^{n}", n)
