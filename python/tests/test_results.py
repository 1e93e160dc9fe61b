"""Fields, certificates, conversions and pictures."""

import errno
import json
import os
import pickle
import subprocess
import sys
import warnings
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import networkx
import pytest
import sympy
from sympy.abc import x, y

import harnack

NODE = "y^2 - x^2*(x + 1)"
TORUS = "(x^2 + y^2 + z^2 + 3)^2 - 16*(x^2 + y^2)"


@pytest.fixture(params=["curve", "surface", "factor"])
def result(request: pytest.FixtureRequest) -> harnack.Result:
    return getattr(harnack, request.param)(NODE)


def test_singular_points_are_classified_on_request() -> None:
    plain = harnack.curve("y^2 - x^4").graph["vertices"][0]["point"]
    assert "milnor" not in plain and "name" not in plain
    for text, expected in [("y^2 - x^4", (3, "A3")), ("x^4 - y^4", (9, None))]:
        point = harnack.curve(text, classify=True).graph["vertices"][0]["point"]
        assert (point["milnor"], point["name"]) == expected
    (cusp,) = harnack.batch(["y^2 - x^3"], classify=True)
    assert ": cusp;" in str(cusp)


def test_the_fields_of_each_kind() -> None:
    node = harnack.curve(NODE, locate=[(Fraction(-1, 2), 0), "0,0"], thom=True, factors=True)
    assert (node.kind, node.variables, node.verified) == ("affine-curve", ["x", "y"], True)
    assert (node.components, node.regions, node.singular, node.ends) == (1, 3, [4], 2)
    assert [*node.located[0]["place"], *node.located[1]["place"]] == ["region", "vertex"]
    assert node.thom and node.factors and not node.nonsingular
    assert harnack.curve("y^2 - x^3 + x", projective=True, witness="sturm").type == "<J u 1>"
    torus = harnack.surface(TORUS)
    assert (torus.betti, torus.euler, torus.nonsingular) == ([1, 2, 1], 0, True)
    factors = harnack.factor("x^2 + y^2")
    assert (factors.rational, factors.complex) == ([[2, 1]], [[1, 1], [1, 1]])
    assert factors.real == [[2, 1, 0]]


def test_every_json_field_is_an_attribute(result: harnack.Result) -> None:
    assert {name: getattr(result, name) for name in result.to_dict()} == result.to_dict()


def test_results_pickle(result: harnack.Result) -> None:
    copy = pickle.loads(pickle.dumps(result))
    assert (copy, str(copy), hash(copy)) == (result, str(result), hash(result))
    assert copy != harnack.curve("x")


@pytest.mark.filterwarnings("ignore::harnack.HarnackWarning")
def test_a_certificate_checks_in_every_form(result: harnack.Result, tmp_path: Path) -> None:
    path, text = tmp_path / "proof.json", result.certificate
    result.save(path)
    assert [*tmp_path.iterdir()] == [path]
    for form in (result, text, text.encode("utf-16"), json.loads(text), path, str(path)):
        assert harnack.check(form, polynomial=2 * (y**2 - x**3 - x**2)) == result


def test_a_bad_certificate_raises_its_own_error() -> None:
    text = harnack.curve("x^2 + y^2 - 1").certificate
    with pytest.raises(harnack.RejectedError) as caught:
        harnack.check(text.replace('"components":1', '"components":2'))
    assert pickle.loads(pickle.dumps(caught.value)).rule == "R18"
    with pytest.raises(harnack.MismatchError, match="another polynomial"):
        harnack.check(text, polynomial="x^2 + y^2 - 2")
    with pytest.raises(harnack.MismatchError, match="<1>, not <2>"):
        harnack.check(text, expect="⟨2⟩")
    with pytest.raises(harnack.DeclinedError, match="newer"):
        harnack.check(text.replace('"version":1', '"version":99'))
    costly = text.replace("x^2 + y^2 - 1", "x^2 + y^2 - 1 + 0*3^2000000")
    with pytest.raises(harnack.DeclinedError, match="unbounded=True"):
        harnack.check(costly)
    assert harnack.check(costly, unbounded=True).type == "<1>"
    for unreadable in ("", "{}", text[:-20], "no such file", 5):
        with pytest.raises(harnack.InputError):
            harnack.check(unreadable)


def test_an_unchecked_result_says_so_and_does_not_draw_itself() -> None:
    unchecked = harnack.curve(NODE, check=False)
    assert not unchecked.verified and "NOT VERIFIED" in str(unchecked)
    assert unchecked._repr_svg_() is None
    assert harnack.check(unchecked).verified


def test_compare() -> None:
    cusp_and_line = harnack.compare("y^2 - x^3", y)
    assert cusp_and_line and cusp_and_line.same and cusp_and_line.first.singular == [2]
    assert not harnack.compare("x*y - 1", "x^2 + y^2 - 1")
    assert harnack.compare("x*y - 1", "x^2 + y^2 - 1", projective=True)
    assert cusp_and_line._repr_html_().count("<svg") == 2
    with pytest.raises(harnack.DeclinedError, match="first curve is singular"):
        harnack.compare("x*y", "x", projective=True)


def test_singular_points_are_exact() -> None:
    root = sympy.sqrt(2)
    points = harnack.curve((x**2 - 2) ** 2 + (y - x / 3) ** 2).singular_points()
    assert points == [(-root, -root / 3), (root, root / 3)]
    cubic = x**3 - 3 * x + 1
    points = harnack.curve(cubic**2 + (2 * y - 1) ** 2).singular_points()
    assert points == [(sympy.CRootOf(cubic, k), sympy.Rational(1, 2)) for k in range(3)]


def test_factors_multiply_to_the_polynomial() -> None:
    polynomial = (x**4 + y**4) * (2 * x - 1) ** 2 * (x**2 - 3 * y**2) / 5
    found = harnack.factor(polynomial)
    lists = [found.rational_factors(), found.real_factors(), found.complex_factors()]
    assert [len(factors) for factors in lists] == [3, 5, 7]
    for factors, constant in zip(lists, ["1/5", "4/5", "4/5"], strict=True):
        product = sympy.Rational(constant) * sympy.prod(f**e for f, e in factors)
        assert abs((product - polynomial).subs({x: 3, y: 7}).evalf(40)) < 1e-25


def test_a_name_that_python_or_sympy_reserves_converts() -> None:
    expression = harnack.curve("lambda^2 - gamma/2").to_sympy()
    assert expression == sympy.Symbol("lambda") ** 2 - sympy.Symbol("gamma") / 2


def test_a_certificate_may_write_its_polynomial_in_any_plain_form() -> None:
    certificate = json.loads(harnack.curve("x^2 + y^2 - 1").certificate)
    certificate["polynomial"] = "0.5*(x - -1)*2*(x - 1) = -y^2"
    assert harnack.check(certificate).to_sympy().expand() == x**2 + y**2 - 1


def test_graphs() -> None:
    curve = harnack.curve(f"({NODE})*((x + 5)^2 + y^2 - 1)*((x + 9)^2 + y^2)")
    graph = curve.to_networkx()
    assert networkx.number_connected_components(graph) == curve.components == 3
    kinds = sorted((kind, graph.degree(node)) for node, kind in graph.nodes(data="kind"))
    assert kinds == [("closed", 2), ("end", 1), ("end", 1), ("singular", 0), ("singular", 4)]
    wireframe = harnack.surface(TORUS).to_networkx()
    assert networkx.number_of_selfloops(wireframe) == len(wireframe) == 2


def test_notebook_pictures() -> None:
    svg = ElementTree.fromstring(harnack.curve(NODE)._repr_svg_())
    assert {item.get("data-edge") for item in svg.iter()} == {None, "0", "1", "2"}
    frame = ElementTree.fromstring(harnack.surface(TORUS)._repr_html_())
    assert "<canvas" in frame.attrib["srcdoc"] and "a torus" in frame.attrib["srcdoc"]
    assert "irreducible" in harnack.factor(NODE)._repr_html_()


def test_files(tmp_path: Path) -> None:
    curve, surface = harnack.curve(NODE), harnack.surface(TORUS)
    curve.plot(tmp_path / "node.PNG", window=(-2, 2, -2, 2), shade=True)
    surface.mesh(tmp_path / "torus.ply", resolution=8)
    assert (tmp_path / "node.PNG").read_bytes().startswith(b"\x89PNG")
    assert (tmp_path / "torus.ply").read_bytes().startswith(b"ply")
    assert "\\begin{document}" in curve.explain("latex")
    with pytest.raises(harnack.InputError, match=r"must end in \.svg"):
        curve.plot(tmp_path / "node.gif")
    with pytest.raises(FileNotFoundError, match=r"proof\.json"):
        curve.save(tmp_path / "missing" / "proof.json")


def test_check_pins_the_kind_and_the_variables() -> None:
    lines = harnack.curve("x^2 - y^2", projective=True)
    with pytest.warns(harnack.HarnackWarning) as caught:
        harnack.check(lines, polynomial="x^2 - y^2")
    assert "kind=" in str(caught[0].message)
    for demand in ({"kind": "affine-curve"}, {"variables": "y, x, z"}):
        with pytest.raises(harnack.MismatchError):
            harnack.check(lines, polynomial="x^2 - y^2", **demand)
    with pytest.raises(harnack.InputError, match="kind"):
        harnack.check(lines, kind="curv")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        harnack.check(lines, polynomial="x^2 - y^2", kind="projective-curve", variables="x y z")


@pytest.mark.skipif(os.name != "posix", reason="it uses POSIX modes and /dev/stdout")
def test_files_keep_their_mode_and_streams_their_contents(tmp_path: Path) -> None:
    curve, path = harnack.curve(NODE), tmp_path / "proof.json"
    path.touch(mode=0o600)
    curve.save(path)
    assert (path.stat().st_mode & 0o777, path.read_text()) == (0o600, curve.certificate)
    script = "import harnack, sys; harnack.check(sys.argv[1]).save('/dev/stdout')"
    with path.open("a") as log:
        subprocess.run([sys.executable, "-c", script, path], stdout=log, check=True)
    assert path.read_text() == curve.certificate * 2
    missing = tmp_path / "missing" / "proof.json"
    with pytest.raises(FileNotFoundError) as caught:
        curve.save(missing)
    assert (caught.value.errno, caught.value.filename) == (errno.ENOENT, str(missing))


def test_curves_share_a_folder_of_coq_theorems(tmp_path: Path) -> None:
    node = harnack.curve(NODE).coq(tmp_path)
    cubic = harnack.curve("y^2 = x^3 - x", projective=True).coq(str(tmp_path), "../cubic")
    assert (node, cubic) == (tmp_path / "curve.v", tmp_path / "curve____cubic.v")
    assert "components (complement F) 3" in node.read_text("utf-8")
    assert "has_type F ⟨J ⊔ 1⟩" in cubic.read_text("utf-8")
    assert (tmp_path / "Makefile").exists() and (tmp_path / "library/Statement.v").exists()
    with pytest.raises(harnack.DeclinedError, match="too large for a Coq theorem"):
        harnack.curve("x^26 + y^26 - 1").coq(tmp_path)
