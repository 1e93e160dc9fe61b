"""How often each type occurs among random projective curves."""

from __future__ import annotations

import dataclasses
import functools
import html
import json
from typing import TYPE_CHECKING, Any, Literal, TypedDict, cast

from . import _cluster, _files, _native
from ._calls import result
from ._curve import Curve
from ._files import AnyPath
from ._settings import Effort, encode, whole
from ._text import Text, as_text, number_text
from .errors import InputError

if TYPE_CHECKING:
    from typing_extensions import Unpack

_LARGEST_CHUNK = 20_000


class Family(TypedDict, total=False):
    distribution: Literal["kostlan", "uniform", "perturbation"] | None
    bound: int | None
    perturb: object
    epsilon: object


class CensusOptions(Family, Effort, total=False):
    pass


@dataclasses.dataclass(frozen=True)
class Census:
    """Each dictionary goes from a type, or `singular`, to its figures, the most frequent first."""

    degree: int
    samples: int
    seed: int
    distribution: str
    verified: bool
    counts: dict[str, int]
    #: Wilson's 95% interval for the probability.
    intervals: dict[str, tuple[float, float]] = dataclasses.field(repr=False)
    #: The first sample of the type, with its certificate.
    examples: dict[str, Curve] = dataclasses.field(repr=False)
    _files: dict[str, str] = dataclasses.field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        """The object that `harnack census --json` prints."""
        return dict(json.loads(self._files["json"]))

    def save(self, path: AnyPath) -> None:
        """Writes the table as .json, which holds the certificates, .csv or .txt."""
        _native.write(path, self._files[_files.ending(path, *self._files)].encode())

    def __str__(self) -> str:
        return self._files["txt"].rstrip()

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"


def _family(degree: int | None, seed: int, options: dict[str, Any]) -> Text:
    """Takes its keywords out of the options."""
    distribution, bound, perturb, epsilon = (
        options.pop(name, None) for name in ("distribution", "bound", "perturb", "epsilon")
    )
    if distribution not in (None, "kostlan", "uniform", "perturbation"):
        names = "'kostlan', 'uniform' or 'perturbation'"
        raise InputError(f"distribution must be {names}, not {distribution!r}")
    curve, variables = (None, []) if perturb is None else as_text(perturb)
    family = {
        "degree": None if degree is None else whole("degree", degree),
        "seed": whole("seed", seed),
        "distribution": distribution,
        "bound": None if bound is None else whole("bound", bound),
        "perturb": curve,
        "epsilon": None if epsilon is None else number_text(epsilon),
    }
    return json.dumps(family), variables


def _tally(span: range, family: Text, settings: str, start: int) -> str:
    return _native.census_tally(family, settings, start + span.start, len(span))


def census(
    degree: int | None = None,
    samples: int = 1000,
    seed: int = 0,
    client: Any = None,
    *,
    start: int = 0,
    chunk: int | None = None,
    **options: Unpack[CensusOptions],
) -> Census:
    """Counts the types of the samples numbered from `start`. Any split gives the same table.

    The curves are Kostlan's, or have uniform coefficients up to `bound`, or are the curve `perturb`
    plus `epsilon` times a Kostlan form. With a Dask `distributed` client the work runs on its
    cluster, `chunk` samples to a task, and `timeout` counts for each task.
    """
    rest = dict(options)
    family, settings = _family(degree, seed, rest), encode(rest, Effort)
    start, samples = whole("start", start), whole("samples", samples, 1)
    if client is None:
        tallies = [_native.census_tally(family, settings, start, samples)]
    else:
        # A wrong request should fail here, and not once on each worker.
        _native.census_samples(family, settings, start + samples - 1, 1)
        on_one_thread = encode(rest, Effort, threads=1)
        work = functools.partial(_tally, family=family, settings=on_one_thread, start=start)
        spans = _cluster.chunks(samples, chunk, _cluster.threads_of(client), _LARGEST_CHUNK)
        tallies = _cluster.run(client, work, spans)
    as_json, as_csv, text, examples = _native.census_table(family, settings, start, tallies)
    table = json.loads(as_json)
    rows = {row["type"]: row for row in table["types"]}
    return Census(
        **{name: table[name] for name in ("degree", "samples", "seed", "distribution", "verified")},
        counts={name: row["count"] for name, row in rows.items()},
        intervals={name: tuple(row["interval"]) for name, row in rows.items()},
        examples={name: cast(Curve, result(e)) for name, e in zip(rows, examples, strict=True)},
        _files={"json": as_json, "csv": as_csv, "txt": text},
    )


def samples(
    degree: int | None = None,
    samples: int = 1000,
    seed: int = 0,
    *,
    start: int = 0,
    **options: Unpack[Family],
) -> list[str]:
    """The polynomials that `census` draws."""
    rest = dict(options)
    family, settings = _family(degree, seed, rest), encode(rest, Family)
    return _native.census_samples(
        family, settings, whole("start", start), whole("samples", samples)
    )
