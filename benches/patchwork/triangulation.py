"""Convex unimodular triangulations of the Newton triangle, given by their lifts."""

import math
import random
from itertools import product

Point = tuple[int, int]  # (i, j) stands for the monomial x^i y^j z^(d-i-j)
Triangle = tuple[Point, Point, Point]  # counter-clockwise, of area 1/2
Lift = dict[Point, int]


def lattice_points(degree: int) -> list[Point]:
    return [(i, j) for i in range(degree + 1) for j in range(degree + 1 - i)]


def det(a: Point, b: Point, c: Point) -> int:
    """Twice the signed area of abc; affine in each argument."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def gaps(lift: Lift, triangle: Triangle) -> Lift:
    """The height of each point above the plane through the lifted triangle."""
    a, b, c = triangle
    return {
        v: h - det(v, b, c) * lift[a] - det(a, v, c) * lift[b] - det(a, b, v) * lift[c]
        for v, h in lift.items()
    }


def triangulate(degree: int, lift: Lift) -> list[Triangle] | None:
    """The lower hull of the lift, or None unless it is a unimodular triangulation."""
    triangles: list[Triangle] = []
    done: set[tuple[Point, Point]] = set()
    front: list[tuple[Point, Point]] = [((0, 0), (1, 0))]
    while front:
        a, b = front.pop()
        if (a, b) in done:
            continue
        apexes = [v for v in lift if det(a, b, v) == 1]
        if not apexes:
            continue  # an edge of the boundary
        trial = gaps(lift, (a, b, apexes[0]))
        c = min(apexes, key=trial.__getitem__)
        if sum(gap <= 0 for gap in gaps(lift, (a, b, c)).values()) != 3:
            return None  # strict convexity: every other point lies above the plane
        triangles.append((a, b, c))
        done |= {(a, b), (b, c), (c, a)}
        front += [(b, a), (c, b), (a, c)]
    return triangles if len(triangles) == degree**2 else None


def level(lift: Lift) -> Lift:
    """Tilt the lift to make its range small. This only rescales x, y and z."""

    def spread(heights: Lift) -> int:
        return max(heights.values()) - min(heights.values())

    while True:
        tilts = [
            {(i, j): h + p * i + q * j for (i, j), h in lift.items()}
            for p, q in product(range(-2, 3), repeat=2)
        ]
        best = min(tilts, key=spread)
        if spread(best) >= spread(lift):
            low = min(lift.values())
            return {v: h - low for v, h in lift.items()}
        lift = best


def standard_lift(degree: int) -> Lift:
    """With constant signs this lift gives the deepest nest."""
    return level({(i, j): i * i + i * j + j * j for i, j in lattice_points(degree)})


def random_lift(degree: int, creases: int, rng: random.Random) -> Lift:
    """A positive definite quadratic form, folded along random chords of the triangle."""
    points = lattice_points(degree)
    rim = [(i, j) for i, j in points if i * j * (degree - i - j) == 0]
    p, q, r = rng.choice([(1, 1, 1), (1, 1, 1), (1, -1, 1), (1, 3, 3), (3, 3, 1)])
    lift = {(i, j): p * i * i + q * i * j + r * j * j for i, j in points}
    for _ in range(40 * creases):
        a, b = rng.sample(rim, 2)
        step = math.gcd(b[0] - a[0], b[1] - a[1])
        weight = rng.randint(1, 2 * degree)
        folded = {v: h + weight * max(0, det(a, b, v) // step) for v, h in lift.items()}
        if triangulate(degree, folded):
            lift, creases = folded, creases - 1
            if creases == 0:
                break
    return level(lift)
