"""Many polynomials, on local threads or on a cluster."""

from __future__ import annotations

import dataclasses
import functools
import json
import os
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import TYPE_CHECKING, Any, Literal, overload

from . import _cluster, _native
from ._calls import noted_result
from ._curve import Curve
from ._factorization import Factorization
from ._formula import as_formula
from ._result import Answer
from ._set import Set
from ._settings import CurveOptions, Options, SetOptions, encode
from ._surface import Surface
from ._text import Text, as_text
from .errors import HarnackError, InputError

if TYPE_CHECKING:
    from typing_extensions import Unpack

_LARGEST_CHUNK = 256
_KEYWORDS = {"curve": CurveOptions, "surface": Options, "factor": Options, "set": SetOptions}
# The notes travel with the answer, since a warning on a worker would not reach the caller.
_Outcome = tuple[Answer, list[str]] | HarnackError


@dataclasses.dataclass
class _Chunk:
    """Dask would search a plain list for its own keys."""

    cases: list[Text | HarnackError]


def _read(case: object, kind: str) -> Text | HarnackError:
    try:
        return as_formula(case) if kind == "set" else as_text(case)
    except HarnackError as error:
        return error


def _solve_chunk(
    chunk: _Chunk, kind: str, settings: str, cancel: _native.Cancel | None = None
) -> list[_Outcome]:
    def solve(text: Text) -> _Outcome:
        try:
            return _native.solve(kind, text, settings, cancel)
        except HarnackError as error:
            return error

    return [case if isinstance(case, HarnackError) else solve(case) for case in chunk.cases]


@overload
def batch(
    polynomials: Iterable[object],
    kind: Literal["curve"] = "curve",
    *,
    client: Any = None,
    chunk: int | None = None,
    **options: Unpack[CurveOptions],
) -> list[Curve | HarnackError]: ...
@overload
def batch(
    polynomials: Iterable[object],
    kind: Literal["surface"],
    *,
    client: Any = None,
    chunk: int | None = None,
    **options: Unpack[Options],
) -> list[Surface | HarnackError]: ...
@overload
def batch(
    polynomials: Iterable[object],
    kind: Literal["factor"],
    *,
    client: Any = None,
    chunk: int | None = None,
    **options: Unpack[Options],
) -> list[Factorization | HarnackError]: ...
@overload
def batch(
    polynomials: Iterable[object],
    kind: Literal["set"],
    *,
    client: Any = None,
    chunk: int | None = None,
    **options: Unpack[SetOptions],
) -> list[Set | HarnackError]: ...
def batch(
    polynomials: Iterable[object],
    kind: str = "curve",
    *,
    client: Any = None,
    chunk: int | None = None,
    **options: Any,
) -> list[Any]:
    """Applies `curve`, `surface`, `factor` or `set` to each item, and returns the results in order.

    A polynomial that fails gives its exception in place of a result, and `timeout` counts for each.
    With a Dask `distributed` client the work runs on its cluster, `chunk` polynomials to a task.
    """
    if isinstance(polynomials, str | bytes):
        raise InputError("batch takes a list of polynomials first, and then the kind")
    if kind not in _KEYWORDS:
        raise InputError(f"kind must be 'curve', 'surface', 'factor' or 'set', not {kind!r}")
    given = json.loads(encode(options, _KEYWORDS[kind]))
    work = functools.partial(_solve_chunk, kind=kind, settings=json.dumps(given | {"threads": 1}))
    cases = [_read(polynomial, kind) for polynomial in polynomials]
    local = given.get("threads") or os.cpu_count() or 1
    threads = local if client is None else _cluster.threads_of(client)
    spans = _cluster.chunks(len(cases), chunk, threads, _LARGEST_CHUNK)
    parts = [_Chunk(cases[span.start : span.stop]) for span in spans]
    if client is None:
        cancel, pool = _native.Cancel(), ThreadPoolExecutor(threads)
        try:
            done = list(pool.map(functools.partial(work, cancel=cancel), parts))
        finally:
            cancel.set()
            pool.shutdown(cancel_futures=True)
    else:
        done = _cluster.run(client, work, parts)
    return [
        a if isinstance(a, HarnackError) else noted_result(*a) for answers in done for a in answers
    ]
