"""Pictures and cut meshes of surfaces."""

import math
import struct
from fractions import Fraction
from pathlib import Path
from typing import Any

import pytest

import harnack

CUBIC = "x^2 + y^2 + z^2 + 2x y z - 1"


def size(png: bytes | None) -> tuple[int, ...]:
    assert png is not None and png.startswith(b"\x89PNG")
    return struct.unpack(">II", png[16:24])


def test_the_keywords_change_the_picture(tmp_path: Path) -> None:
    surface, path = harnack.surface(CUBIC), tmp_path / "cubic.png"

    def picture(**keywords: Any) -> bytes:
        surface.plot(path, size=48, **keywords)
        return path.read_bytes()

    assert size(picture()) == (48, 48)
    assert picture() == picture(ball="auto") != picture(view=(0, 0, 1))
    assert picture(ball=Fraction(5, 2)) == picture(ball=(0, 0, 0, 2.5)) != picture(box=[-2, 2] * 3)


def test_a_cut_mesh_ends_on_the_ball(tmp_path: Path) -> None:
    path = tmp_path / "saddle.obj"
    harnack.surface("z - x y").mesh(path, ball=7, resolution=12)
    rows = [line.split()[1:] for line in path.read_text().splitlines() if line.startswith("v ")]
    assert max(math.hypot(*map(float, row)) for row in rows) == pytest.approx(7)


def test_hidden_nodes_give_a_warning(tmp_path: Path) -> None:
    with pytest.warns(harnack.HarnackWarning, match="leaves out 4 singular points"):
        harnack.surface(CUBIC).plot(tmp_path / "cubic.png", ball=1.5, size=32)


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"ball": -1}, "invalid ball: the radius must be positive"),
        ({"ball": 1j}, "ball takes real numbers"),
        ({"box": (0, 1)}, "invalid box"),
        ({"ball": 1, "box": [0, 1] * 3}, "not both"),
        ({"view": (0, 0, 0)}, "invalid view"),
        ({"size": 0}, "size must be"),
    ],
)
def test_bad_keywords(tmp_path: Path, keywords: dict[str, Any], cause: str) -> None:
    with pytest.raises(harnack.InputError, match=cause):
        harnack.surface(CUBIC).plot(tmp_path / "cubic.png", **keywords)
    assert not list(tmp_path.iterdir())


def test_a_notebook_shows_only_a_verified_surface() -> None:
    assert size(harnack.surface(CUBIC)._repr_png_()) == (480, 480)
    assert harnack.surface(CUBIC, check=False)._repr_png_() is None


def test_singular_points_are_counted() -> None:
    texts = (CUBIC, "x^2 + y^2 + z^2 - 1", "x^2 - y^2 z")
    assert [harnack.surface(text).singular_points for text in texts] == [4, 0, None]
