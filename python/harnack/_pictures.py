"""Pictures of curves and sets."""

from collections.abc import Sequence

from . import _files, _native
from ._files import AnyPath
from ._result import Result


def write(
    result: Result,
    path: AnyPath,
    window: Sequence[float] | None,
    schematic: bool | None,
    cells: bool,
    shade: bool,
) -> None:
    ending = _files.ending(path, "svg", "png", "tex", "tikz")
    bounds = None if window is None else ",".join(str(float(bound)) for bound in window)
    certificate = result.certificate.encode()
    _native.write(path, _native.plot(certificate, ending, bounds, schematic, cells, shade))


def svg(result: Result) -> str | None:
    """For a notebook, which should not start a check that the user has turned off."""
    if not result.verified:
        return None
    return _native.plot(result.certificate.encode(), "svg", None, None, False, False).decode()
