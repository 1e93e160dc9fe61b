"""Arrangements of random curves, and the exact answers for those of lines."""

import random
from collections import Counter
from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import combinations
from math import isqrt

from case import Case
from curves.families import dense, generator, real_conic
from curves.ring import Poly, text

BITS = 8
KINDS: dict[str, tuple[Callable[[random.Random], Poly], tuple[int, ...]]] = {
    "lines": (lambda rng: dense(rng, 1, BITS), (20, 50, 100)),
    "conics": (lambda rng: real_conic(rng, BITS), (10, 30)),
    "cubics": (lambda rng: dense(rng, 3, BITS), (10,)),
}
NAMES = [f"{size}-{kind}" for kind, (_, sizes) in KINDS.items() for size in sizes]


def member(name: str, seed: int) -> list[Poly]:
    """The curves of the arrangement with a name such as 30-conics."""
    size, kind = name.split("-")
    make, _ = KINDS[kind]
    rng = generator(seed, name)
    return [make(rng) for _ in range(int(size))]


def product(name: str, curves: Sequence[Poly], **expect: object) -> Case:
    """Typed as a product, so that both sides are given the separate curves."""
    return Case(name, "*".join(f"({text(f)})" for f in curves), _degree(curves), expect)


def union(name: str, curves: Sequence[Poly], **expect: object) -> Case:
    return Case(name, " or ".join(f"{text(f)} = 0" for f in curves), _degree(curves), expect)


def lines_as_curve(name: str, lines: Sequence[Poly]) -> Case:
    count, crossings = _crossings(lines)
    regions = 1 + count + sum(through - 1 for through in crossings)
    return product(name, lines, regions=regions, singular=[2 * through for through in crossings])


def lines_as_set(name: str, lines: Sequence[Poly]) -> Case:
    count, crossings = _crossings(lines)
    # Without its rays, the union is a connected graph, unless all lines are parallel.
    segments = sum(crossings) - count
    betti = [1, segments - len(crossings) + 1] if crossings else [count, 0]
    return union(name, lines, betti=betti)


def _degree(curves: Sequence[Poly]) -> int:
    return sum(int(f.total_degree()) for f in curves)


def _crossings(lines: Sequence[Poly]) -> tuple[int, list[int]]:
    """The number of distinct lines, and how many pass through each crossing, in ascending order."""
    graphs = set(map(_slope_and_intercept, lines))
    pairs: Counter[tuple[Fraction, Fraction]] = Counter()
    for (a, b), (c, d) in combinations(graphs, 2):
        if a != c:
            x = (d - b) / (a - c)
            pairs[x, a * x + b] += 1
    # k lines through a point make k(k-1)/2 pairs.
    return len(graphs), sorted(isqrt(2 * count) + 1 for count in pairs.values())


def _slope_and_intercept(line: Poly) -> tuple[Fraction, Fraction]:
    """A dense line is never vertical."""
    a, b, c = (int(line[exponents]) for exponents in ((1, 0), (0, 1), (0, 0)))
    return Fraction(-a, b), Fraction(-c, b)
