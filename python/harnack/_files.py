"""The names of files."""

import os
from pathlib import Path

from .errors import InputError

AnyPath = str | os.PathLike[str]


def ending(path: AnyPath, *known: str) -> str:
    found = Path(path).suffix.lower().removeprefix(".")
    if found not in known:
        raise InputError(f"{os.fspath(path)} must end in .{' or .'.join(known)}")
    return found
