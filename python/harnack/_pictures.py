"""Pictures of curves and sets."""

from collections.abc import Sequence
from typing import Literal, TypedDict

from . import _files, _native
from ._files import AnyPath
from ._result import Result


class Look(TypedDict, total=False):
    """The keyword arguments of `plot` that are named after the flags of the command."""

    size: int | None
    insets: int | None
    axes: Literal["frame", "cross", "none"] | None
    labels: Literal["named", "all", "none"] | None
    colour_by: Literal["component", "factor", "none"] | None
    colours: str | Sequence[str] | None
    caption: str | None


def settings(window: Sequence[float] | None, look: Look) -> list[tuple[str, str]]:
    """As the texts that the flags would take, so that the same rules check them."""
    texts = [] if window is None else [("window", ",".join(str(float(it)) for it in window))]
    for name, value in look.items():
        if name not in Look.__annotations__:
            known = ", ".join(Look.__annotations__)
            raise TypeError(f"plot() has no argument {name!r}; its look is set by {known}")
        if name == "colours" and isinstance(value, Sequence) and not isinstance(value, str):
            texts.append((name, ",".join(map(str, value))))
        elif value is not None:
            texts.append((name, str(value)))
    return texts


def write(
    result: Result,
    path: AnyPath,
    window: Sequence[float] | None,
    schematic: bool | None,
    cells: bool,
    shade: bool,
    look: Look,
) -> None:
    ending = _files.ending(path, "svg", "png", "pdf", "tex", "tikz")
    certificate, texts = result.certificate.encode(), settings(window, look)
    _native.write(path, _native.plot(certificate, ending, texts, schematic, cells, shade))


def svg(result: Result) -> str | None:
    """For a notebook, which should not start a check that the user has turned off."""
    if not result.verified:
        return None
    return _native.plot(result.certificate.encode(), "svg", [], None, False, False).decode()
