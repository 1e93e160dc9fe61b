"""Pictures and meshes of surfaces and of sets in space."""

import html
from collections.abc import Iterable, Sequence
from typing import Any, Literal, TypeAlias

from . import _files, _native
from ._files import AnyPath
from ._notes import warn
from ._result import Result
from ._settings import whole
from .errors import DeclinedError, InputError

Ball: TypeAlias = Literal["auto"] | float | Sequence[float]

MESHES = "obj", "ply", "stl"
PICTURES = "png", "html", "htm"


def _numbers(name: str, value: Any) -> str | None:
    """As the command's flag of that name takes them."""
    if value is None or isinstance(value, str):
        return value
    try:
        numbers = value if isinstance(value, Iterable) else [value]
        return ",".join(str(float(number)) for number in numbers)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} takes real numbers, not {value!r}") from None


def _draw(
    result: Result,
    ending: str,
    *,
    resolution: int = 32,
    size: int = 480,
    ball: Ball | None = None,
    box: Sequence[float] | None = None,
    view: Sequence[float] | None = None,
) -> tuple[bytes, list[str]]:
    """The file and the notes. The defaults are for a notebook."""
    if not result._has_digits():
        raise InputError("a mesh takes its points from the result, and so needs digits=6 or more")
    if ball is not None and box is not None:
        raise InputError("give a ball or a box, not both")
    return _native.mesh(
        result.certificate.encode(),
        ending,
        whole("resolution", resolution, 1, 1000),
        whole("size", size, 16, 4096),
        _numbers("ball", ball),
        _numbers("box", box),
        _numbers("view", view),
    )


def write(result: Result, path: AnyPath, endings: Sequence[str], **style: Any) -> None:
    contents, notes = _draw(result, _files.ending(path, *endings), **style)
    _native.write(path, contents)
    warn(notes)


def preview(result: Result, ending: str) -> bytes | None:
    """For a notebook, which should neither fail nor start a check that is turned off."""
    try:
        return _draw(result, ending)[0] if result.verified else None
    except (InputError, DeclinedError):
        return None


def frame(result: Result) -> str | None:
    """The page, for a notebook."""
    if (page := preview(result, "html")) is None:
        return None
    source, style = html.escape(page.decode()), "width: 100%; height: 480px; border: 0"
    return f'<iframe sandbox="allow-scripts" style="{style}" srcdoc="{source}"></iframe>'
