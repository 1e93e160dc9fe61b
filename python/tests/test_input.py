"""The polynomials of other libraries, and what must not be taken for one."""

import warnings
from collections import deque
from datetime import date
from fractions import Fraction
from pathlib import Path
from typing import Any

import flint
import numpy as np
import pytest
import sympy
from sympy.abc import x, y, z

import harnack

ELLIPSE = "x^2 + 1/3*y^2 - 1"


class SagePolynomial:
    """The methods of Sage's polynomials that matter here."""

    def __init__(self, text: str, names: str, characteristic: int = 0) -> None:
        self.text, self.names, self.p = text, names, characteristic

    def __repr__(self) -> str:
        return self.text

    def variables(self) -> list[str]:
        return self.names.split()

    def parent(self) -> "SagePolynomial":
        return self

    def characteristic(self) -> int:
        return self.p

    def monomial(self) -> None:
        """Rings of polynomials have it, and the ring of symbolic expressions does not."""


def in_flint() -> Any:
    a, b = flint.fmpq_mpoly_ctx.get(("x", "y")).gens()
    return a**2 + b**2 / 3 - 1


def in_a_sympy_ring() -> Any:
    _, a, b = sympy.ring("x y", sympy.QQ)
    return a**2 + b**2 / 3 - 1


@pytest.mark.parametrize(
    "polynomial",
    [
        "x2 + y2/3 = 1",
        x**2 + y**2 / 3 - 1,
        (x - 1) * (x + 1) + y**2 / 3,
        sympy.Eq(x**2, 1 - y**2 / 3),
        sympy.Poly(x**2 + y**2 / 3 - 1, y, x),
        sympy.sympify("x**2 + y**2/3 - 1", evaluate=False),
        in_a_sympy_ring(),
        in_flint(),
        SagePolynomial(ELLIPSE, "x y"),
    ],
)
def test_each_library_gives_the_same_certificate(polynomial: object) -> None:
    assert harnack.curve(polynomial).certificate == harnack.curve(ELLIPSE).certificate


def test_univariate_flint_polynomials_and_numbers() -> None:
    assert harnack.factor(flint.fmpz_poly([2, -3, 1])).polynomial == "x^2 - 3*x + 2"
    assert harnack.factor(flint.fmpq_poly([-1, 0, 1], 2)).polynomial == "1/2*x^2 - 1/2"
    assert harnack.curve(Fraction(1, 2)).components == 0


def test_names_that_look_like_powers_or_constants_stay_names() -> None:
    x2, e, xy = sympy.symbols("x2 E xy")
    assert harnack.surface(x2 + e + xy).variables == ["E", "x2", "xy"]
    a, b = flint.fmpz_mpoly_ctx.get(("x2", "y3")).gens()
    assert harnack.curve(a + b).variables == ["x2", "y3"]
    assert harnack.curve(SagePolynomial("x2 + y3", "x2 y3")).variables == ["x2", "y3"]
    indexed = sympy.IndexedBase("u")
    assert harnack.curve(indexed[1] - sympy.Symbol("u_{2}")).variables == ["u_1", "u_2"]
    assert harnack.curve(x - y, variables=[y, x]).variables == ["y", "x"]


def test_coefficients_past_pythons_limit_on_digits() -> None:
    polynomial = x**2 + y**2 - 10**5000
    assert harnack.curve(polynomial).to_sympy() == polynomial


def test_numpy_polynomials_are_read_by_their_coefficients() -> None:
    def read(polynomial: object) -> str:
        return harnack.factor(polynomial).polynomial

    assert read(np.poly1d([1, -2, -3])) == "x^2 - 2*x - 3"
    assert read(np.polynomial.Polynomial([1.000000001, 1])) == "x + 1000000001/1000000000"
    assert read(np.polynomial.Polynomial([0, 0, 1], domain=[0, 1], symbol="t")) == "4*t^2 - 4*t + 1"
    assert [read(np.int64(-3)), read(np.array(0.5)), read(flint.fmpq(1, 2))] == ["-3", "1/2", "1/2"]


@pytest.mark.parametrize(
    ("polynomial", "note"),
    [
        (sympy.expand((x - 1 / 3) ** 2 - y**2), "looks rounded"),
        ((x / 3 - y).evalf(5), "0.33333 looks rounded"),
        (np.polynomial.Polynomial(np.float32([1 / 3, 1])), "looks rounded"),
        (SagePolynomial("x - 0.333333333333333*y", "x y"), "looks rounded"),
        (x**2 + y**2 - sympy.Symbol("a") ** 2, r"\[a : x : y\].* variables="),
        ("y - x^2^3", "Singular"),
    ],
)
def test_a_second_likely_meaning_warns_at_the_call(polynomial: object, note: str) -> None:
    with pytest.warns(harnack.HarnackWarning, match=note) as caught:
        harnack.curve(polynomial)
        harnack.batch([polynomial])
        harnack.compare(polynomial, polynomial)
    assert [warning.filename for warning in caught] == [__file__] * 4


def test_what_is_plainly_meant_gives_no_warning() -> None:
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        harnack.curve(sympy.expand((x - 0.1) ** 2 - 1e20 * y**2), locate=[(1 / 3, 0)])
        harnack.curve("x - 0.333333333333333*y")
        harnack.curve(x - 123456789012345678 * y)
        harnack.curve("x^2 + y^2 = a^2", variables="x y a")
        assert harnack.compare("ab - 1", "a2 - b2 - 1", variables="a b")


def test_floats_are_their_printed_decimals() -> None:
    assert harnack.curve(0.1 * x - 1e-20 * y).polynomial == f"1/10*x - 1/{10**20}*y"


@pytest.mark.parametrize(
    ("polynomial", "cause"),
    [
        (None, "not NoneType"),
        (np.array([1, -2, -3]), "not ndarray"),
        (np.array([[1.5]]), "not ndarray"),
        (deque("x"), "not deque"),
        (flint.fmpz_mat([[2]]), "not fmpz_mat"),
        (date(2024, 10, 11), "not date"),
        (np.polynomial.Chebyshev([1, 2]), "convert"),
        (np.polynomial.Hermite([1, 2]), "convert"),
        (np.polynomial.Polynomial([1j, 2]), "complex"),
        (flint.acb_poly([1j, 1]), "complex"),
        (1 + 2j, "complex"),
        (SagePolynomial("x^2 - a*y", "x y"), "a is neither"),
        (sympy.Symbol("αβ") - x, "plain name"),
        ("sextic", r"name it in variables= \(column"),
        ([x], "not list"),
        (Path("x/2"), "expected a polynomial"),
        (float("nan"), "not a rational coefficient"),
        (x + sympy.pi, "pi is not"),
        (y + sympy.sqrt(x), "variable under a square root"),
        (y + sympy.CRootOf(x**3 - 2, 1), "not real"),
        (y + sympy.Function("cos")(1), "not a polynomial"),
        (SagePolynomial("x^2 - sqrt2*y", "x y"), "sqrt2 is neither"),
        (x + sympy.I, "I is not a polynomial"),
        (sympy.sin(x), "not a polynomial"),
        (x < y, "not a polynomial"),
        (1 / x + y, "."),
        (x - x, "zero"),
        (x + sympy.Symbol("x", real=True), "two different symbols"),
        (sympy.Symbol("x + 1"), "plain name"),
        (sympy.Poly(x**2 + 1, modulus=5), "residues"),
        (sympy.ring("x", sympy.GF(5))[1], "residues"),
        (flint.nmod_poly([1, 0, 1], 5), "residues"),
        (flint.nmod_mpoly_ctx.get(("x", "y"), modulus=5).gen(0), "residues"),
        (SagePolynomial("x^2 + 1", "x", 5), "residues"),
        (x * y + z, "homogeneous"),
        ("x + e", "name it in variables="),
        ("x + \ud800", "column 5"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_what_is_no_polynomial_is_refused(polynomial: object, cause: str) -> None:
    with pytest.raises(harnack.InputError, match=cause):
        harnack.curve(polynomial)


@pytest.mark.parametrize(
    "number",
    [
        sympy.sqrt(2 + sympy.sqrt(3)),
        1 / (1 + sympy.cbrt(2)),
        sympy.cos(2 * sympy.pi / 7),
        sympy.tan(sympy.pi / 9),
        sympy.GoldenRatio,
        sympy.CRootOf(x**3 - 3 * x + 1, 1),
    ],
    ids=str,
)
def test_radicals_keep_their_values(number: Any) -> None:
    circle = harnack.curve(x**2 + y**2 - number)
    assert circle.components == 1
    assert abs(circle.to_sympy().subs({x: 0, y: 0}).n(30) + number.n(30)) < 1e-25


def test_a_ring_of_sage_may_have_symbolic_coefficients() -> None:
    circle = SagePolynomial("x^2 + y^2 + cos(2/7*pi) - sqrt(2)", "x y")
    assert harnack.curve(circle).components == 1


def test_constants_are_named_by_texts_or_by_symbols() -> None:
    a = sympy.Symbol("a")
    assert harnack.curve(x**2 + y**2 - a, let={a: Fraction(1, 4)}).polynomial == "x^2 + y^2 - 1/4"
    assert harnack.curve("x^2 + y^2 = b", let={"a": 2, "b": "1 - a"}).components == 0
    with pytest.raises(harnack.InputError, match="both a constant and a variable"):
        harnack.curve(x - a, let={a: 1}, variables="x a")


@pytest.mark.parametrize(
    "options",
    [
        {"let": "a=1"},
        {"timeout": -1},
        {"threads": 0},
        {"digits": 1.5},
        {"witness": "x"},
        {"locate": (0, 1)},
    ],
)
def test_a_wrong_value_names_its_keyword(options: dict[str, Any]) -> None:
    with pytest.raises(harnack.InputError, match=next(iter(options))):
        harnack.curve("x", **options)


def test_an_unknown_keyword_is_no_silent_default() -> None:
    with pytest.raises(TypeError, match="projective"):
        harnack.surface("x", projective=True)


def test_limits_decline_and_can_be_moved() -> None:
    with pytest.raises(harnack.DeclinedError, match="max_degree="):
        harnack.curve("x^5 - y", max_degree=4)
    assert harnack.curve("x^5 - y", max_degree=5).ends == 2
