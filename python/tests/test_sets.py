"""Sets: their formulas, results and certificates."""

import pickle
from fractions import Fraction
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import flint
import pytest
import sympy
from sympy import And, Eq, Ne, Not, Or, sqrt
from sympy.abc import x, y, z

import harnack

RING = "1 < x^2 + y^2 <= 9"


def test_the_fields_are_those_of_the_report() -> None:
    ring = harnack.set(RING, locate=[(0, 0), (Fraction(3, 2), 0), "3,0"])
    assert repr(ring) == "Set(dimension=2, betti=[1, 1], bounded=True, verified=True)"
    assert (ring.kind, ring.formula) == ("set", "1 < x^2 + y^2 and x^2 + y^2 <= 9")
    assert ring.located == [None, 0, 0]
    assert {name: getattr(ring, name) for name in ring.to_dict()} == ring.to_dict()
    assert not hasattr(ring, "polynomial")
    assert pickle.loads(pickle.dumps(ring)) == ring


@pytest.mark.parametrize(
    ("formula", "dimension", "betti"),
    [
        (x * y > 1, 2, [2, 0]),
        (Eq(y * x, 1), 1, [2, 0]),
        (x**2 + y**2 - 1, 1, [1, 1]),
        (sympy.Poly(x * y), 1, [1, 0]),
        (And(x**2 + y**2 < 1, Ne(x, 0)), 2, [2, 0]),
        (Or(x > 1, Not(And(x > -1, y > 0))), 2, [1, 0]),
        (1 / x > y**2, 2, [1, 0]),
        (Eq(y, x**-2), 1, [2, 0]),
        ([x**2 - 2, y], 0, [2, 0]),
        ((x, y > 0), 1, [1, 0]),
        (["x < 0 or x > 1", y > 0], 2, [2, 0]),
        ([flint.fmpz_poly([-1, 0, 1]), "y"], 0, [2, 0]),
        (Eq(sympy.Symbol("f"), sympy.Symbol("E") ** 2), 1, [1, 0]),
        (sympy.true, 2, [1, 0]),
        (sympy.false, -1, [0, 0]),
    ],
    ids=str,
)
def test_relations_and_lists_are_read(formula: object, dimension: int, betti: list[int]) -> None:
    found = harnack.set(formula)
    assert (found.dimension, found.betti) == (dimension, betti)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        (x == y, "write Eq"),
        ([x > 0, x != y], "write Eq"),
        ([], "empty"),
        (None, "not None"),
        ([[x, y], [x - 1, y]], "list of lists"),
        (sympy.Implies(x > 0, y > 0), "to_nnf"),
        (sympy.sin(x) > 0, "not a polynomial"),
        (x < sympy.oo, "not a polynomial"),
        ([x > 0, sympy.Symbol("x", real=True) < 1], "two different symbols"),
        (sympy.Poly(x + 1, modulus=5), "residues"),
        ("x<1,5", "between digits"),
    ],
    ids=str,
)
def test_what_is_no_formula_is_refused(formula: object, cause: str) -> None:
    with pytest.raises(harnack.InputError, match=cause):
        harnack.set(formula)


def test_a_curve_in_space_has_a_graph() -> None:
    eight = harnack.set([x**2 + y**2 + z**2 - 4, (x - 1) ** 2 + y**2 - 1], locate=[(0, 0, 2)])
    assert (eight.betti, eight.located, eight.vertices()) == ([1, 2, 0], [0], [(2, 0, 0)])
    assert eight.graph and [edge["vertices"] for edge in eight.graph["edges"]] == [[0, 0]] * 2
    assert "(B8)" in eight.explain()
    assert harnack.set(x + y < z).graph is None


def test_a_set_in_space_is_drawn_and_meshed(tmp_path: Path) -> None:
    ball, ring = harnack.set(x**2 + y**2 + z**2 <= 1), harnack.set(RING)
    ball.plot(tmp_path / "ball.png", size=32, view=(1, 0, 0))
    ball.mesh(tmp_path / "ball.obj", resolution=8)
    assert "\nf " in (tmp_path / "ball.obj").read_text()
    for picture in ((tmp_path / "ball.png").read_bytes(), ball._repr_png_()):
        assert picture and picture.startswith(b"\x89PNG")
    assert (ball._repr_svg_(), ring._repr_png_(), ring._repr_html_()) == (None, None, None)
    with pytest.raises(harnack.InputError, match="takes no window"):
        ball.plot(tmp_path / "other.png", window=(0, 1, 0, 1))
    with pytest.raises(harnack.InputError, match="takes no ball"):
        ring.plot(tmp_path / "other.png", ball=2)
    with pytest.raises(harnack.InputError, match="no mesh"):
        ring.mesh(tmp_path / "other.obj")


def test_curves_point_here() -> None:
    for formula in (x < y, "x < y", And(x > 0, y > 0)):
        with pytest.raises(harnack.InputError, match=r"harnack\.set"):
            harnack.curve(formula)
    with pytest.raises(TypeError, match="projective"):
        harnack.set(RING, projective=True)


def test_doubts_become_warnings() -> None:
    with pytest.warns(harnack.HarnackWarning, match="variables="):
        harnack.set("f = x^2")
    with pytest.warns(harnack.HarnackWarning, match="rounded"):
        harnack.set([x > 1 / 3, y > 0])


def test_samples_are_exact_and_satisfy_the_formula() -> None:
    points = harnack.set([x**2 - 2, y - x / 2]).samples()
    assert {*points} == {(-sqrt(2), -sqrt(2) / 2), (sqrt(2), sqrt(2) / 2)}
    regions = harnack.set("x*y != 0 and not (1/x > y or x > 5)")
    assert len(regions.samples()) == regions.betti[0] > 0
    for a, b in regions.samples():
        assert a.is_Rational and regions.to_sympy().subs({x: a, y: b})


def test_a_pole_keeps_its_meaning_in_sympy() -> None:
    at_pole = [harnack.set(text).to_sympy().subs(x, 0) for text in ("not 1/x > 0", "1/x <= 0")]
    assert at_pole == [True, False]


def test_a_certificate_is_checked_and_pinned() -> None:
    disc = harnack.set(x**2 + y**2 < 1)
    assert harnack.check(disc.certificate, kind="set") == disc
    for formula in (x**2 + y**2 < 1, "x² + y² < 1"):
        assert harnack.check(disc, formula=formula) == disc
    demands: list[dict[str, Any]] = [{"formula": "x^2 + y^2 <= 1"}, {"polynomial": "x"}]
    for demand in demands:
        with pytest.raises(harnack.MismatchError, match="formula"):
            harnack.check(disc, **demand)
    with pytest.raises(harnack.MismatchError):
        harnack.check(harnack.curve("x"), formula="x = 0")
    with pytest.raises(harnack.RejectedError):
        harnack.check(disc.certificate.replace('"bounded":true', '"bounded":false'))


def test_a_set_is_drawn_and_explained(tmp_path: Path) -> None:
    ring = harnack.set(RING)
    ring.plot(tmp_path / "ring.svg", window=(-4, 4, -4, 4))
    assert ElementTree.parse(tmp_path / "ring.svg").getroot().tag.endswith("svg")
    assert "<svg" in (ring._repr_svg_() or "")
    assert "Theorem" in ring.explain()


def test_a_batch_gives_results_and_errors_in_order() -> None:
    found = harnack.batch([RING, [x, y], "x =< 1", []], "set", locate=[(0, 0)])
    assert [getattr(result, "located", type(result)) for result in found] == [
        [None],
        [0],
        harnack.InputError,
        harnack.InputError,
    ]


def test_a_star_import_leaves_the_builtin_alone() -> None:
    assert "set" not in harnack.__all__
