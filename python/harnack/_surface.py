"""The result for a surface."""

import dataclasses
import html
from collections.abc import Iterable, Sequence
from typing import Any, Literal, TypeAlias

from . import _files, _native
from ._files import AnyPath
from ._notes import warn
from ._optional import library
from ._result import PolynomialResult
from ._settings import whole
from .errors import DeclinedError, InputError

Ball: TypeAlias = Literal["auto"] | float | Sequence[float]


def _numbers(name: str, value: Any) -> str | None:
    """As the command's flag of that name takes them."""
    if value is None or isinstance(value, str):
        return value
    try:
        numbers = value if isinstance(value, Iterable) else [value]
        return ",".join(str(float(number)) for number in numbers)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} takes real numbers, not {value!r}") from None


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
        ending = _files.ending(path, "obj", "ply", "stl")
        contents, notes = self._draw(ending, resolution=resolution, ball=ball, box=box)
        _native.write(path, contents)
        warn(notes)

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
        ending = _files.ending(path, "png", "html", "htm")
        contents, notes = self._draw(
            ending, resolution=resolution, size=size, ball=ball, box=box, view=view
        )
        _native.write(path, contents)
        warn(notes)

    def _draw(
        self,
        ending: str,
        *,
        resolution: int = 32,
        size: int = 480,
        ball: Ball | None = None,
        box: Sequence[float] | None = None,
        view: Sequence[float] | None = None,
    ) -> tuple[bytes, list[str]]:
        """The file and the notes. The defaults are for a notebook."""
        if not self._has_digits():
            raise InputError(
                "a mesh takes its points from the result, and so needs digits=6 or more"
            )
        if ball is not None and box is not None:
            raise InputError("give a ball or a box, not both")
        return _native.mesh(
            self.certificate.encode(),
            ending,
            whole("resolution", resolution, 1, 1000),
            whole("size", size, 16, 4096),
            _numbers("ball", ball),
            _numbers("box", box),
            _numbers("view", view),
        )

    def _has_digits(self) -> bool:
        return all(len(point["coordinates"][0].partition(".")[2]) >= 6 for point in self.points)

    def _preview(self, ending: str) -> bytes | None:
        """For a notebook, which should neither fail nor start a check that is turned off."""
        try:
            return self._draw(ending)[0] if self.verified else None
        except (InputError, DeclinedError):
            return None

    def _repr_png_(self) -> bytes | None:
        return self._preview("png")

    def _repr_html_(self) -> str | None:
        if (page := self._preview("html")) is None:
            return None
        source, style = html.escape(page.decode()), "width: 100%; height: 480px; border: 0"
        return f'<iframe sandbox="allow-scripts" style="{style}" srcdoc="{source}"></iframe>'
