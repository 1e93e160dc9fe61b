"""Curves with features at very different scales, and the answers that they have by construction."""

from collections.abc import Iterator

from case import Case
from curves.ring import XYZ, as_case, x, y
from patchwork.scheme import notation
from patchwork.search import harnack_curve

UNIMODULAR = ((2, 3, 1), (1, 2, 1), (3, 5, 3))


def m_curves(degree: int) -> Iterator[Case]:
    """Harnack's M-curve as a patchwork, and the same after a projective change of coordinates."""
    forest, patchwork = harnack_curve(degree)
    f = XYZ.from_dict(
        {
            (i, j, degree - i - j): patchwork.signs[i, j] << shift
            for (i, j), shift in patchwork.shifts().items()
        }
    )
    u, v, w = XYZ.gens()
    moved = f.compose(*(a * u + b * v + c * w for a, b, c in UNIMODULAR))
    expected = notation(forest, one_sided=degree % 2 == 1)
    yield as_case(f"harnack-{degree}", f, type=expected)
    yield as_case(f"harnack-{degree}-moved", moved, type=expected)


def close_curves(digits: int) -> Iterator[Case]:
    """Affine curves with branches or critical values about 10^-digits apart."""
    n: int = 10**digits
    circle = x**2 + y**2 - 1
    for name, f, components, regions, singular in [
        ("circles-apart", circle * ((n * x - (2 * n + 1)) ** 2 + n**2 * (y**2 - 1)), 2, 3, []),
        ("circles-nested", circle * (n**2 * (x**2 + y**2) - (n + 1) ** 2), 2, 3, []),
        ("circles-crossing", circle * ((n * x - 1) ** 2 + (n * y - 2) ** 2 - n**2), 1, 4, [4, 4]),
        ("tiny-ovals", n**2 * ((x**2 - 2) ** 2 + (y**2 - 3) ** 2) - 1, 4, 5, []),
    ]:
        yield as_case(name, f, components=components, regions=regions, ends=0, singular=singular)
