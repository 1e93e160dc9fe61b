"""The result for a surface."""

import dataclasses
import html
from typing import Any

from . import _files, _native
from ._files import AnyPath
from ._optional import library
from ._result import PolynomialResult
from ._settings import whole
from .errors import InputError


@dataclasses.dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Surface(PolynomialResult):
    """The topology of a surface in 3-space."""

    betti: list[int]
    euler: int
    nonsingular: bool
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

    def mesh(self, path: AnyPath, *, resolution: int = 48) -> None:
        """Writes a triangulation as .obj, .ply or .stl."""
        _native.write(path, self._draw(_files.ending(path, "obj", "ply", "stl"), resolution))

    def plot(self, path: AnyPath, *, resolution: int = 48) -> None:
        """Writes an .html page on which the surface can be turned."""
        _native.write(path, self._draw(_files.ending(path, "html", "htm"), resolution))

    def _draw(self, ending: str, resolution: int) -> bytes:
        if not self._has_digits():
            raise InputError(
                "a mesh takes its points from the result, and so needs digits=6 or more"
            )
        steps = whole("resolution", resolution, 1, 1000)
        return _native.mesh(self.certificate.encode(), ending, steps)

    def _has_digits(self) -> bool:
        return all(len(point["coordinates"][0].partition(".")[2]) >= 6 for point in self.points)

    def _repr_html_(self) -> str | None:
        if not (self.verified and self._has_digits()):
            return None
        page = html.escape(self._draw("html", 32).decode())
        style = "width: 100%; height: 480px; border: 0"
        return f'<iframe sandbox="allow-scripts" style="{style}" srcdoc="{page}"></iframe>'
