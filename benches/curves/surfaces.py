"""Classical quartic surfaces, with their Betti numbers."""

from case import Case
from curves.ring import XYZ, as_case


def classics() -> list[Case]:
    x, y, z = XYZ.gens()
    square = x**2 + y**2 + z**2
    # Times 80, for integer coefficients.
    chair = 5 * (4 * square - 95) ** 2 - 64 * ((z - 5) ** 2 - 2 * x**2) * ((z + 5) ** 2 - 2 * y**2)
    kummer = (square - 2) ** 2 - 5 * ((1 - z) ** 2 - 2 * x**2) * ((1 + z) ** 2 - 2 * y**2)
    radial = (x + z) ** 2 + (y - 2 * z) ** 2
    return [
        as_case("chair", chair, betti=[1, 6, 1]),
        as_case("kummer", kummer, betti=[1, 6, 5]),
        as_case("sheared-torus", (radial + z**2 + 3) ** 2 - 16 * radial, betti=[1, 2, 1]),
    ]
