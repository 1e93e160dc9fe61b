"""The keyword arguments of pictures in the plane."""

from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pytest

import harnack

LOOP = "(y^2 - x^2*(x + 1/500))*(x^2 + y^2 - 16)"


def drawn(result: harnack.Curve | harnack.Set, folder: Path, **look: Any) -> ElementTree.Element:
    result.plot(folder / "picture.svg", **look)
    return ElementTree.parse(folder / "picture.svg").getroot()


def of_class(root: ElementTree.Element, name: str) -> list[ElementTree.Element]:
    return root.findall(f".//*[@class='{name}']")


def texts(root: ElementTree.Element) -> list[str]:
    return ["".join(element.itertext()) for element in root.findall(".//{*}text")]


def test_insets_and_labels(tmp_path: Path) -> None:
    curve = harnack.curve(LOOP)
    usual = drawn(curve, tmp_path, insets=None)
    assert len(of_class(usual, "inset")) == 1
    assert "p0" in texts(usual)
    bare = drawn(curve, tmp_path, insets=0, labels="none")
    assert [len(of_class(bare, name)) for name in ("inset", "tiny")] == [0, 1]
    assert "p0" not in texts(bare)


@pytest.mark.parametrize("colours", ["black,#f00", ["black", "#ff0000"]])
def test_colours(tmp_path: Path, colours: str | list[str]) -> None:
    root = drawn(harnack.curve("x*y - 1"), tmp_path, colour_by="component", colours=colours)
    assert {edge.get("stroke") for edge in of_class(root, "edge")} == {"#000000", "#ff0000"}


def test_size_axes_and_caption_of_a_set(tmp_path: Path) -> None:
    disc = harnack.set("x^2 + y^2 < 1")
    root = drawn(disc, tmp_path, size=200, axes="none", caption="<a> & b")
    assert texts(root) == ["<a> & b"]
    assert 200 < float(root.attrib["width"]) < 240


def test_pdf(tmp_path: Path) -> None:
    harnack.curve(LOOP).plot(tmp_path / "loop.pdf")
    assert (tmp_path / "loop.pdf").read_bytes().startswith(b"%PDF-")


@pytest.mark.parametrize(
    ("look", "error", "cause"),
    [
        ({"size": 1.5}, harnack.InputError, "invalid size: expected a whole number"),
        ({"axes": "polar"}, harnack.InputError, "frame, cross, none"),
        ({"colours": ["blue", "mauve"]}, harnack.InputError, "`mauve` is no colour"),
        ({"window": (1, 0, 0, 1)}, harnack.InputError, "invalid window"),
        ({"colour": "red"}, TypeError, "no argument 'colour'"),
    ],
)
def test_bad_values(
    tmp_path: Path, look: dict[str, Any], error: type[Exception], cause: str
) -> None:
    with pytest.raises(error, match=cause):
        drawn(harnack.curve("x"), tmp_path, **look)
    assert not list(tmp_path.iterdir())
