"""The keywords of the calls, checked and written as JSON for the native part."""

import json
import math
import operator
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Literal, TypedDict

from ._text import as_text, number_text
from .errors import InputError


class Limits(TypedDict, total=False):
    let: Mapping[Any, object]
    timeout: float | None
    threads: int | None
    max_bytes: int
    max_degree: int
    max_bits: int
    max_nesting: int


class Demands(Limits, total=False):
    variables: str | Iterable[object] | None


class Effort(Limits, total=False):
    check: bool


class Comparing(Effort, total=False):
    variables: str | Iterable[object] | None


class Options(Comparing, total=False):
    digits: int


class SetOptions(Options, total=False):
    locate: Iterable[str | Iterable[object]]


class CurveOptions(SetOptions, total=False):
    projective: bool
    classify: bool
    thom: bool
    factors: bool
    witness: Literal["auto", "sturm"]


def whole(name: str, value: Any, least: int = 0, most: int = 2**64 - 1) -> int:
    """Also takes `1e6`, and the integers of NumPy and Sage."""
    try:
        number = int(value) if isinstance(value, float) and value.is_integer() else value
        if least <= operator.index(number) <= most:
            return operator.index(number)
    except TypeError:
        pass
    raise InputError(f"{name} must be a whole number from {least} to {most}, not {value!r}")


def _seconds(value: Any) -> float | None:
    try:
        if float(value) > 0:
            return None if math.isinf(float(value)) else float(value)
    except (TypeError, ValueError):
        pass
    raise InputError(f"timeout must be a positive number of seconds, not {value!r}")


def _names(value: str | Iterable[object]) -> list[str]:
    return value.replace(",", " ").split() if isinstance(value, str) else [*map(str, value)]


def _points(points: Any) -> list[str]:
    points = points if isinstance(points, str) else [*points]
    if isinstance(points, str) or not all(isinstance(p, Iterable) for p in points):
        raise InputError("locate takes a list of points, such as [(0, 1)]")
    return [p if isinstance(p, str) else ",".join(map(number_text, p)) for p in points]


def _constants(values: object) -> list[tuple[str, str]]:
    if not isinstance(values, Mapping):
        raise InputError("let takes names and their values, such as {'a': '1/2'}")
    return [(_symbol(name), as_text(value)[0]) for name, value in values.items()]


def _symbol(name: object) -> str:
    """As it is written in the text of a polynomial."""
    return name if isinstance(name, str) else as_text(name)[0]


def _witness(name: object) -> object:
    if name not in ("auto", "sturm"):
        raise InputError(f"witness must be 'auto' or 'sturm', not {name!r}")
    return name


_READERS: dict[str, Callable[[Any], object]] = {
    "timeout": _seconds,
    "threads": lambda value: whole("threads", value, 1, 65535),
    "max_bytes": lambda value: whole("max_bytes", value),
    "max_degree": lambda value: whole("max_degree", value),
    "max_bits": lambda value: whole("max_bits", value),
    "max_nesting": lambda value: whole("max_nesting", value, 0, 10_000),
    "digits": lambda value: whole("digits", value, 0, 2**32 - 1),
    "variables": _names,
    "let": _constants,
    "locate": _points,
    "witness": _witness,
}


def encode(options: Mapping[str, object], allowed: Any, **fixed: object) -> str:
    """`allowed` is one of the classes above."""
    for name in options.keys() - allowed.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {name!r}")
    given = {name: value for name, value in options.items() if value is not None}
    return json.dumps({name: _READERS.get(name, bool)(v) for name, v in given.items()} | fixed)
