"""The result for a curve, and for two."""

import dataclasses
import html
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _native, _pictures, _sympy
from ._files import AnyPath
from ._optional import library
from ._result import PolynomialResult
from ._settings import Options, encode

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclasses.dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Curve(PolynomialResult):
    """The topology of a curve in the affine or the projective plane."""

    nonsingular: bool
    type: str | None
    components: int
    regions: int
    singular: list[int]
    graph: dict[str, list[dict[str, Any]]]
    ends: int | None = None
    defining_polynomials: list[str] = dataclasses.field(default_factory=list)
    located: list[dict[str, Any]] = dataclasses.field(default_factory=list)
    thom: dict[str, Any] | None = None
    factors: dict[str, Any] | None = None

    _shown = ("type", "components", "regions", "singular")

    def singular_points(self) -> list[tuple[Any, ...]]:
        """Their coordinates as exact SymPy numbers, in the order of the graph's vertices."""
        points = (vertex["point"] for vertex in self.graph["vertices"])
        return [_sympy.point(p["coordinates"], self.defining_polynomials) for p in points if p]

    def to_networkx(self) -> Any:
        """A MultiGraph, numbered as in `graph`. A closed edge is a loop at a further node.

        Each node's `kind` is `singular`, `end` or `closed`, and an edge's key is its position.
        """
        network = library("networkx").MultiGraph()
        for position, vertex in enumerate(self.graph["vertices"]):
            kind = "singular" if vertex["point"] else "end"
            network.add_node(position, kind=kind, edges=vertex["edges"], **(vertex["point"] or {}))
        for position, edge in enumerate(self.graph["edges"]):
            ends = edge["vertices"] or [len(network)] * 2
            if not edge["vertices"]:
                network.add_node(ends[0], kind="closed")
            network.add_edge(*ends, key=position, regions=edge["regions"])
        return network

    def plot(
        self,
        path: AnyPath,
        *,
        window: Sequence[float] | None = None,
        schematic: bool | None = None,
        cells: bool = False,
        shade: bool = False,
        **look: "Unpack[_pictures.Look]",
    ) -> None:
        """Writes a .svg, .png, .pdf, .tex or .tikz file. `window` is (xmin, xmax, ymin, ymax).

        `size`, `insets`, `axes`, `labels`, `colour_by`, `colours` and `caption` are as the flags.
        """
        _pictures.write(self, path, window, schematic, cells, shade, look)

    def coq(
        self, folder: AnyPath, name: str | None = None, *, timeout: float | None = None
    ) -> Path:
        """Writes the result as a Coq theorem, and returns its file. `make` in the folder checks it.

        Curves with different names can share a folder.
        """
        settings = encode({"timeout": timeout}, Options)
        return _native.coq(self.certificate.encode(), folder, name, settings)

    def _repr_svg_(self) -> str | None:
        return _pictures.svg(self)


@dataclasses.dataclass(frozen=True)
class Comparison:
    """It is true if a homeomorphism of the plane takes one curve to the other."""

    same: bool
    first: Curve
    second: Curve
    verified: bool
    _summary: str = dataclasses.field(repr=False)

    def __bool__(self) -> bool:
        return self.same

    def __str__(self) -> str:
        return self._summary.rstrip()

    def _repr_html_(self) -> str:
        pictures = (curve._repr_svg_() or "" for curve in (self.first, self.second))
        return f"<pre>{html.escape(str(self))}</pre><div>{''.join(pictures)}</div>"
