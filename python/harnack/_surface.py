"""The result for a surface."""

import dataclasses
from collections.abc import Sequence
from typing import Any

from . import _space
from ._files import AnyPath
from ._optional import library
from ._result import PolynomialResult
from ._space import Ball


@dataclasses.dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Surface(PolynomialResult):
    """The topology of a surface in 3-space."""

    betti: list[int]
    euler: int
    nonsingular: bool
    singular_points: int | None
    components: list[dict[str, Any]]
    points: list[dict[str, Any]]
    segments: list[dict[str, Any]]
    patches: list[dict[str, Any]]

    _shown = ("betti", "euler", "nonsingular")

    def to_networkx(self) -> Any:
        """The wireframe as a MultiGraph. A closed segment is a loop at a further node."""
        network = library("networkx").MultiGraph()
        for position, point in enumerate(self.points):
            network.add_node(position, kind="point", **point)
        for position, segment in enumerate(self.segments):
            ends = segment["points"] or [len(network)] * 2
            if not segment["points"]:
                network.add_node(ends[0], kind="closed")
            network.add_edge(*ends, key=position, **segment)
        return network

    def mesh(
        self,
        path: AnyPath,
        *,
        resolution: int = 48,
        ball: Ball | None = None,
        box: Sequence[float] | None = None,
    ) -> None:
        """Writes a triangulation as .obj, .ply or .stl.

        It has the certified topology, unless it is cut by a `ball` or a `box` as for `plot`.
        """
        _space.write(self, path, _space.MESHES, resolution=resolution, ball=ball, box=box)

    def plot(
        self,
        path: AnyPath,
        *,
        resolution: int = 48,
        ball: Ball | None = None,
        box: Sequence[float] | None = None,
        view: Sequence[float] | None = None,
        size: int = 800,
    ) -> None:
        """Writes a shaded .png, `size` pixels across, or an .html page on which it can be turned.

        `ball` is "auto", which is the default, a radius, or (x, y, z, radius). `box` is
        (x0, x1, y0, y1, z0, z1). `view` is the direction (x, y, z) from which to look.
        """
        cut = {"ball": ball, "box": box, "view": view}
        _space.write(self, path, _space.PICTURES, resolution=resolution, size=size, **cut)

    def _has_digits(self) -> bool:
        return all(len(point["coordinates"][0].partition(".")[2]) >= 6 for point in self.points)

    def _repr_png_(self) -> bytes | None:
        return _space.preview(self, "png")

    def _repr_html_(self) -> str | None:
        return _space.frame(self)
