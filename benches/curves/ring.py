"""The polynomial rings, and the text that every program reads."""

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from case import Case

Poly = fmpz_mpoly
XY = fmpz_mpoly_ctx.get(("x", "y"), "lex")
XYZ = fmpz_mpoly_ctx.get(("x", "y", "z"), "lex")
x, y = XY.gens()


def text(f: Poly) -> str:
    """FLINT prints the coefficients, so Python's limit on the digits of an int does not apply."""
    return str(f).replace(" ", "")


def as_case(name: str, f: Poly, **expect: object) -> Case:
    return Case(name, text(f), int(f.total_degree()), expect)
