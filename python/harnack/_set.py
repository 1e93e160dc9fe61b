"""The result for a set."""

import dataclasses
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from . import _pictures, _sympy
from ._files import AnyPath
from ._result import Result

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclasses.dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Set(Result):
    """The topology of the points of the plane that satisfy a formula."""

    formula: str
    dimension: int
    betti: list[int]
    bounded: bool
    polynomials: list[str]
    components: list[dict[str, Any]]
    defining_polynomials: list[str] = dataclasses.field(default_factory=list)
    locate: list[list[str]] = dataclasses.field(default_factory=list)
    located: list[int | None] = dataclasses.field(default_factory=list)

    _shown = ("dimension", "betti", "bounded")

    def samples(self) -> list[tuple[Any, ...]]:
        """A point of each component in exact SymPy numbers, and so all points of a finite set."""
        return [_sympy.point(c["sample"], self.defining_polynomials) for c in self.components]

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
        **look: "Unpack[_pictures.Look]",
    ) -> None:
        """Writes a .svg, .png, .pdf, .tex or .tikz file. `window` is (xmin, xmax, ymin, ymax).

        `size`, `insets`, `axes`, `labels`, `colour_by`, `colours` and `caption` are as the flags.
        """
        _pictures.write(self, path, window, schematic, cells, shade=False, look=look)

    def _repr_svg_(self) -> str | None:
        return _pictures.svg(self)
