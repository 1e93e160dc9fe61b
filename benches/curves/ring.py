"""The polynomial rings, and the text that every program reads."""

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from case import Case

Poly = fmpz_mpoly
XY = fmpz_mpoly_ctx.get(("x", "y"), "lex")
XYZ = fmpz_mpoly_ctx.get(("x", "y", "z"), "lex")
x, y = XY.gens()


def eliminate_z(f: Poly, g: Poly) -> Poly:
    """The primitive part of Res_z(f, g), in x and y."""
    terms = f.resultant(g, "z").to_dict()
    return XY.from_dict({e[:2]: c for e, c in terms.items()}).primitive()[1]


def text(f: Poly) -> str:
    """FLINT prints the coefficients, so Python's limit on the digits of an int does not apply."""
    return str(f).replace(" ", "")


def as_case(name: str, f: Poly, **expect: object) -> Case:
    return Case(name, text(f), int(f.total_degree()), expect)
