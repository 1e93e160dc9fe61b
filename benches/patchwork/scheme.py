"""The real scheme of a patchwork, from its signs and its triangulation alone."""

from collections import Counter
from itertools import combinations, product

from patchwork.triangulation import Point, Triangle

Signs = dict[Point, int]
Forest = tuple["Forest", ...]  # a sorted tuple of ovals, each given by what it contains


def size(forest: Forest) -> int:
    return sum(1 + size(oval) for oval in forest)


def depth(forest: Forest) -> int:
    return max((1 + depth(oval) for oval in forest), default=0)


def even_minus_odd(forest: Forest) -> int:
    return sum(1 - even_minus_odd(oval) for oval in forest)


def notation(forest: Forest, one_sided: bool = False) -> str:
    copies = Counter((size(oval), notation(oval)) for oval in forest)
    items = [f"{n}{text if inside else ''}" for (inside, text), n in sorted(copies.items())]
    return "<" + (" u ".join(["J"] * one_sided + items) or "0") + ">"


class Sphere:
    """Eight mirror images of a triangulation: the double cover of the projective plane."""

    def __init__(self, degree: int, triangles: list[Triangle]) -> None:
        sides = sorted({side for t in triangles for side in combinations(sorted(t), 2)})
        index: dict[tuple[int, int, int], int] = {}
        edges: set[tuple[int, int]] = set()
        for p, q, r in product((1, -1), repeat=3):
            for side in sides:
                u, v = (
                    index.setdefault((p * i, q * j, r * (degree - i - j)), len(index))
                    for i, j in side
                )
                edges.add((u, v))
        self.sides = sides
        self.origin = [(abs(i), abs(j)) for i, j, _ in index]
        self.mirror = [(-1) ** sum(-n for n in vertex if n < 0) for vertex in index]
        self.antipode = [index[-i, -j, -k] for i, j, k in index]
        self.neighbours: list[list[int]] = [[] for _ in index]
        for u, v in sorted(edges):
            self.neighbours[u].append(v)
            self.neighbours[v].append(u)

    def ovals(self, signs: Signs) -> Forest:
        """The regions of constant sign form a tree, symmetric about its centre."""
        sign = [signs[v] * flip for v, flip in zip(self.origin, self.mirror, strict=True)]
        region = [-1] * len(sign)  # named by its first vertex
        touching: dict[int, set[int]] = {}
        for start in range(len(sign)):
            if region[start] >= 0:
                continue
            region[start], stack, touching[start] = start, [start], set()
            while stack:
                for v in self.neighbours[stack.pop()]:
                    if sign[v] == sign[start] and region[v] < 0:
                        region[v] = start
                        stack.append(v)
                    elif sign[v] != sign[start] and region[v] >= 0:
                        touching[start].add(region[v])
                        touching[region[v]].add(start)
        opposite = {r: region[self.antipode[r]] for r in touching}

        def inside(r: int, parent: int) -> Forest:
            return tuple(sorted(inside(s, r) for s in touching[r] if s != parent))

        for r, around in touching.items():
            if opposite[r] in around:  # odd degree: they meet along the one-sided component
                return inside(r, opposite[r])
            if opposite[r] == r:  # even degree: each oval is seen twice from here
                return tuple(sorted(inside(s, r) for s in around if s < opposite[s]))
        raise AssertionError("the tree of regions has no centre")


def most_ovals(degree: int) -> int:
    return (degree - 1) * (degree - 2) // 2 + 1 - degree % 2


def check_restrictions(degree: int, forest: Forest) -> None:
    """Classical theorems that every nonsingular curve obeys."""
    half, missing = degree // 2, most_ovals(degree) - size(forest)
    assert missing >= 0, "Harnack's bound"
    assert depth(forest) <= half, "Bezout's theorem"
    assert depth(forest) < half or size(forest) == half, "Bezout: a deepest nest is alone"
    if degree % 2 == 0:
        excess = even_minus_odd(forest)
        assert abs(2 * excess - 1) <= 3 * half * (half - 1) + 1, "Petrovsky's inequality"
        assert missing != 0 or (excess - half**2) % 8 == 0, "Gudkov-Rokhlin congruence"
        assert missing != 1 or (excess - half**2) % 8 in (1, 7), "congruence for M-1 curves"
