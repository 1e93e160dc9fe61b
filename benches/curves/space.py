"""Sets in space, and random curves in space beside their projections."""

from case import Case
from curves.families import dense_surface, generator
from curves.ring import as_case, eliminate_z, text

# The degrees of the surfaces, and how they are joined.
SHAPES = {
    "curve-2-3": ((2, 3), "{} = 0 and {} = 0"),
    "curve-3-3": ((3, 3), "{} = 0 and {} = 0"),
    "solid-2-2": ((2, 2), "{} <= 0 and {} < 0"),
    "regions-1-1-3": ((1, 1, 3), "{} != 0 and {} != 0 and {} != 0"),
    "points-2-2-2": ((2, 2, 2), "{} = 0 and {} = 0 and {} = 0"),
}


def sets(seed: int) -> list[Case]:
    cases = []
    for name, (degrees, formula) in SHAPES.items():
        rng = generator(seed, name)
        surfaces = (text(dense_surface(rng, degree)) for degree in degrees)
        cases.append(Case(name, formula.format(*surfaces), None))
    return cases


def curve(seed: int, name: str, degree: int) -> tuple[Case, Case]:
    """Where two dense surfaces of this degree meet, and their resultant."""
    rng = generator(seed, name)
    f, g = dense_surface(rng, degree), dense_surface(rng, degree)
    space = Case(name, f"{text(f)} = 0 and {text(g)} = 0", degree**2)
    return space, as_case(f"{name}-projection", eliminate_z(f, g))
