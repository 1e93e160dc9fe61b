"""Files that appear whole or not at all."""

import os
import uuid
from pathlib import Path

from .errors import InputError

AnyPath = str | os.PathLike[str]


def ending(path: AnyPath, *known: str) -> str:
    found = Path(path).suffix.lower().removeprefix(".")
    if found not in known:
        raise InputError(f"{os.fspath(path)} must end in .{' or .'.join(known)}")
    return found


def write(path: AnyPath, contents: bytes) -> None:
    if Path(path).exists() and not Path(path).is_file():
        Path(path).write_bytes(contents)
        return
    # A link keeps pointing at the file.
    target = Path(path).resolve()
    draft = target.with_name(f".harnack-{uuid.uuid4().hex}")
    try:
        draft.write_bytes(contents)
        draft.replace(target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None
    finally:
        draft.unlink(missing_ok=True)
