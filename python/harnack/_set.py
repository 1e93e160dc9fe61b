"""The result for a set."""

import dataclasses
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from . import _pictures, _space, _sympy
from ._files import AnyPath
from ._result import Result
from ._space import Ball
from .errors import InputError

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclasses.dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Set(Result):
    """The topology of the points of the plane or of space that satisfy a formula."""

    formula: str
    dimension: int
    betti: list[int]
    bounded: bool
    polynomials: list[str]
    components: list[dict[str, Any]]
    graph: dict[str, Any] | None = None
    defining_polynomials: list[str] = dataclasses.field(default_factory=list)
    locate: list[list[str]] = dataclasses.field(default_factory=list)
    located: list[int | None] = dataclasses.field(default_factory=list)

    _shown = ("dimension", "betti", "bounded")

    def samples(self) -> list[tuple[Any, ...]]:
        """A point of each component in exact SymPy numbers, and so all points of a finite set."""
        return [_sympy.point(c["sample"], self.defining_polynomials) for c in self.components]

    def vertices(self) -> list[tuple[Any, ...]]:
        """The branch points and end points of a curve in space, in exact SymPy numbers."""
        vertices = self.graph["vertices"] if self.graph else []
        return [_sympy.point(v["coordinates"], self.defining_polynomials) for v in vertices]

    def to_sympy(self) -> Any:
        """The formula in SymPy's relations. N/D > 0 becomes N*D > 0 and D != 0."""
        return _sympy.formula(self.formula)

    def plot(
        self,
        path: AnyPath,
        *,
        window: Sequence[float] | None = None,
        schematic: bool | None = None,
        cells: bool = False,
        resolution: int | None = None,
        ball: Ball | None = None,
        box: Sequence[float] | None = None,
        view: Sequence[float] | None = None,
        **look: "Unpack[_pictures.Look]",
    ) -> None:
        """Writes a .svg, .png, .pdf, .tex or .tikz file, or in space a .png or .html file.

        In the plane, `window` is (xmin, xmax, ymin, ymax), and `size`, `insets`, `axes`, `labels`,
        `colour_by`, `colours` and `caption` are as the flags. In space, `size`, `resolution`,
        `ball`, `box` and `view` are as for a surface.
        """
        space = {"resolution": resolution, "ball": ball, "box": box, "view": view}
        if self._is_plane():
            _refuse(space, "the plane")
            _pictures.write(self, path, window, schematic, cells, shade=False, look=look)
            return
        _pictures.settings(None, look)  # for its error on an unknown keyword
        style = {"resolution": 48, "size": 800} | _given({**space, "size": look.pop("size", None)})
        _refuse({"window": window, "schematic": schematic, "cells": cells or None, **look}, "space")
        _space.write(self, path, _space.PICTURES, **style)

    def mesh(
        self,
        path: AnyPath,
        *,
        resolution: int = 48,
        ball: Ball | None = None,
        box: Sequence[float] | None = None,
    ) -> None:
        """Writes the boundary of a set in space as .obj, .ply or .stl, cut as for `plot`."""
        _space.write(self, path, _space.MESHES, resolution=resolution, ball=ball, box=box)

    def _is_plane(self) -> bool:
        return len(self.variables) == 2

    def _repr_svg_(self) -> str | None:
        return _pictures.svg(self) if self._is_plane() else None

    def _repr_png_(self) -> bytes | None:
        return None if self._is_plane() else _space.preview(self, "png")

    def _repr_html_(self) -> str | None:
        return None if self._is_plane() else _space.frame(self)


def _given(keywords: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in keywords.items() if value is not None}


def _refuse(keywords: Mapping[str, object], where: str) -> None:
    if names := ", ".join(_given(keywords)):
        raise InputError(f"this set lies in {where}, where a picture takes no {names}")
