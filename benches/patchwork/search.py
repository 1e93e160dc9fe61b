"""A seeded search for patchworks of many types."""

import random
from collections.abc import Callable

from patchwork.polynomial import Patchwork, safe_exponent
from patchwork.scheme import (
    Forest,
    Signs,
    Sphere,
    check_restrictions,
    depth,
    most_ovals,
    notation,
    size,
)
from patchwork.triangulation import det, lattice_points, random_lift, standard_lift, triangulate


def harnack_signs(degree: int) -> Signs:
    return {(i, j): 1 if i % 2 or j % 2 else -1 for i, j in lattice_points(degree)}


def harnack_curve(degree: int) -> tuple[Forest, Patchwork]:
    """Harnack's M-curve on the standard lift, without a search."""
    lift, signs = standard_lift(degree), harnack_signs(degree)
    triangles = triangulate(degree, lift)
    assert triangles is not None
    patchwork = Patchwork(degree, lift, signs, safe_exponent(lift, triangles))
    return Sphere(degree, triangles).ovals(signs), patchwork


def explore(
    degree: int, sphere: Sphere, starts: list[Signs], steps: int, rng: random.Random
) -> dict[Forest, Signs]:
    """Signs for as many types as possible, favouring many ovals and deep nests."""
    found = {sphere.ovals(signs): signs for signs in starts}
    forests = list(found)
    for _ in range(steps):
        rivals = rng.choices(forests, k=rng.randint(1, 4))
        signs = dict(found[max(rivals, key=rng.choice([size, size, depth]))])
        for _ in range(rng.randint(1, 2)):
            a, b = rng.choice(sphere.sides)
            if rng.random() < 0.5:
                signs[rng.choice((a, b))] *= -1
            else:  # reflect the part of the patchwork on one side of the line ab
                for v in signs:
                    signs[v] *= (-1) ** max(0, det(a, b, v))
        forest = sphere.ovals(signs)
        if forest not in found:
            check_restrictions(degree, forest)
            forests.append(forest)
        found[forest] = signs
    return found


def generate(degree: int, count: int, seed: int) -> list[tuple[Forest, Patchwork]]:
    """Up to `count` patchworks of different types. The first is Harnack's M-curve."""
    rng = random.Random(f"{degree}/{seed}")
    points = lattice_points(degree)
    smallest: dict[Forest, Patchwork] = {}
    for attempt in range(12 + count // 2):
        lift = random_lift(degree, attempt % 4, rng) if attempt else standard_lift(degree)
        triangles = triangulate(degree, lift)
        assert triangles is not None
        k = safe_exponent(lift, triangles)
        starts = [
            harnack_signs(degree),
            dict.fromkeys(points, 1),
            {v: rng.choice((1, -1)) for v in points},
        ]
        for forest, signs in explore(degree, Sphere(degree, triangles), starts, 800, rng).items():
            patchwork = Patchwork(degree, lift, signs, k)
            if forest not in smallest or patchwork.bits < smallest[forest].bits:
                smallest[forest] = patchwork

    harnack = next(iter(smallest))
    assert size(harnack) == most_ovals(degree)
    rest = [forest for forest in smallest if forest != harnack]
    rng.shuffle(rest)
    tastes: list[Callable[[Forest], int]] = [
        depth,
        size,
        lambda forest: notation(forest).count("<"),
        lambda forest: (depth(forest) > 2) * size(forest),
        lambda forest: 0,
        lambda forest: 0,
    ]
    chosen = [harnack]
    while rest and len(chosen) < count:
        chosen.append(max(rest, key=tastes[(len(chosen) - 1) % len(tastes)]))
        rest.remove(chosen[-1])
    return [(forest, smallest[forest]) for forest in chosen[:count]]
