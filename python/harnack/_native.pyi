import os
from pathlib import Path
from typing import TypeAlias, final

_Text: TypeAlias = tuple[str, list[str]]
_Answer: TypeAlias = tuple[str, str, str]
_Noted: TypeAlias = tuple[_Answer, list[str]]

__all__ = [
    "VERSION",
    "Cancel",
    "census_samples",
    "census_table",
    "census_tally",
    "check",
    "compare",
    "coq",
    "explain",
    "mesh",
    "plot",
    "solve",
    "write",
]

VERSION: str

@final
class Cancel:
    def set(self) -> None: ...

def solve(kind: str, polynomial: _Text, settings: str, cancel: Cancel | None) -> _Noted: ...
def compare(
    first: _Text, second: _Text, settings: str
) -> tuple[bool, list[_Answer], str, list[str]]: ...
def check(
    certificate: bytes, polynomial: _Text | None, formula: _Text | None, settings: str
) -> _Noted: ...
def write(path: str | os.PathLike[str], contents: bytes) -> None: ...
def plot(
    certificate: bytes,
    ending: str,
    settings: list[tuple[str, str]],
    schematic: bool | None,
    cells: bool,
    shade: bool,
) -> bytes: ...
def coq(
    certificate: bytes, folder: str | os.PathLike[str], name: str | None, settings: str
) -> Path: ...
def mesh(
    certificate: bytes,
    ending: str,
    resolution: int,
    size: int,
    ball: str | None,
    cuboid: str | None,
    view: str | None,
) -> tuple[bytes, list[str]]: ...
def explain(bytes: bytes, name: str, format: str, full: bool) -> str: ...
def census_samples(family: _Text, settings: str, start: int, samples: int) -> list[str]: ...
def census_tally(family: _Text, settings: str, start: int, samples: int) -> str: ...
def census_table(
    family: _Text, settings: str, start: int, tallies: list[str]
) -> tuple[str, str, str, list[_Answer]]: ...
