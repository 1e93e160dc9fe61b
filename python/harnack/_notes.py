"""The command's notes, as warnings."""

import inspect
import warnings
from collections.abc import Iterable

from .errors import HarnackWarning


def warn(notes: Iterable[str]) -> None:
    """Each points at the line that called this package, however deep the call has gone."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for note in notes:
        warnings.warn(note, HarnackWarning, stacklevel=level)
