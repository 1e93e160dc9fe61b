"""The polynomial of a patchwork.

Why t = 2^-k is small enough
----------------------------
Let f = sum s_v t^h(v) x^v. At a singular point with no zero coordinate, the terms m_v of f
satisfy sum L(v) m_v = 0 for each affine function L (combine f, x f_x and y f_y). Write
|m_v| = t^(h(v) + <v,w>). Take a triangle T, a corner a of it, and for L the barycentric
coordinate of a in T. There is then no singular point wherever

    sum over v outside T of |L(v)| |m_v / m_a|  <  1.                              (*)

The left side is convex in w. The w for which m_a is the largest term form a polygon with
one corner w_T for each triangle T at a, plus a cone along which no ratio m_v / m_a grows.
The polygon is covered by the convex hulls of w_T, the midpoints (w_T + w_T') / 2 and the
mean of all corners, so it is enough to test (*) at those points. Points on a coordinate
line are limits along the cone, and (*) only improves as t shrinks. So the curve is
nonsingular, over the complex numbers too, for all of 0 < t <= 2^-k, and its type is the
one that Viro's theorem gives for t near 0. We use the least k that passes.
"""

from dataclasses import dataclass

from patchwork.scheme import Signs
from patchwork.triangulation import Lift, Point, Triangle, det, gaps


def safe_exponent(lift: Lift, triangles: list[Triangle]) -> int:
    """The least k for which t = 2^-k passes test (*) of the module's docstring."""
    above = {triangle: gaps(lift, triangle) for triangle in triangles}
    k = 1
    for a in lift:
        star = [triangle for triangle in triangles if a in triangle]
        for triangle in star:
            b, c = (v for v in triangle if v != a)
            weights = {v: abs(det(v, b, c)) for v in lift if v != a and det(v, b, c)}
            for group in [star, *([triangle, other] for other in star)]:
                terms = [
                    (weight, sum(above[member][v] for member in group) / len(group))
                    for v, weight in weights.items()
                ]
                # Positive terms only, so rounding is far smaller than the margin to 1.
                while sum(weight * 0.5 ** (k * gap) for weight, gap in terms) > 0.999:
                    k += 1
    return k


@dataclass(frozen=True)
class Patchwork:
    """The sum of sign * t^height * monomial at t = 2^-k, denominators cleared."""

    degree: int
    lift: Lift
    signs: Signs
    k: int

    @property
    def bits(self) -> int:
        return self.k * max(self.lift.values()) + 1

    def shifts(self) -> dict[Point, int]:
        """The power of two in each coefficient."""
        top = max(self.lift.values())
        return {v: self.k * (top - height) for v, height in self.lift.items()}

    def text(self) -> str:
        text = ""
        for (i, j), shift in sorted(self.shifts().items(), reverse=True):
            powers = zip("2xyz", (shift, i, j, self.degree - i - j), strict=True)
            term = "*".join(base if n == 1 else f"{base}^{n}" for base, n in powers if n)
            text += ("+" if self.signs[i, j] > 0 else "-") + term
        return text.removeprefix("+")
