"""The calls that answer one question."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from . import _native
from ._curve import Comparison, Curve
from ._factorization import Factorization
from ._formula import as_formula
from ._notes import warn
from ._result import Answer, Result
from ._set import Set
from ._settings import Comparing, CurveOptions, Demands, Options, SetOptions, encode
from ._surface import Surface
from ._text import as_text
from .errors import InputError

if TYPE_CHECKING:
    from typing_extensions import Unpack

AnyResult = Curve | Surface | Factorization | Set


def result(answer: Answer) -> AnyResult:
    fields = json.loads(answer[0])
    kinds: dict[str, type[AnyResult]] = {
        "surface": Surface,
        "factorization": Factorization,
        "set": Set,
    }
    return kinds.get(fields["kind"], Curve)(**fields, _answer=answer)


def noted_result(answer: Answer, notes: list[str]) -> AnyResult:
    warn(notes)
    return result(answer)


def _solve(kind: str, polynomial: object, settings: str) -> AnyResult:
    return noted_result(*_native.solve(kind, as_text(polynomial), settings, None))


def curve(polynomial: object, **options: Unpack[CurveOptions]) -> Curve:
    """The topology of a plane curve: affine in two variables, projective in three.

    The polynomial is a text, or anything that prints as one. The keywords are the command's flags:
    projective, classify, thom, factors, locate, witness, variables, digits, let, check,
    timeout, threads, max_bytes, max_degree, max_bits and max_nesting.
    """
    return cast(Curve, _solve("curve", polynomial, encode(options, CurveOptions)))


def surface(polynomial: object, **options: Unpack[Options]) -> Surface:
    """The topology of a surface in 3-space. It takes `curve`'s keywords from `variables` on."""
    return cast(Surface, _solve("surface", polynomial, encode(options, Options)))


def factor(polynomial: object, **options: Unpack[Options]) -> Factorization:
    """The factors over Q, C and R. It takes `curve`'s keywords from `variables` on."""
    return cast(Factorization, _solve("factor", polynomial, encode(options, Options)))


def set(formula: object, **options: Unpack[SetOptions]) -> Set:
    """The topology of the points of the plane or of space that satisfy a formula.

    The formula is a text, SymPy's relations joined by And, Or and Not, a polynomial that is to
    vanish, or a list of these that are all to hold. It takes `locate`, and `curve`'s keywords from
    `variables` on.
    """
    settings = encode(options, SetOptions)
    return cast(Set, noted_result(*_native.solve("set", as_formula(formula), settings, None)))


def compare(
    first: object, second: object, *, projective: bool = False, **options: Unpack[Comparing]
) -> Comparison:
    """Whether two curves have the same type. Singular projective curves are declined."""
    settings = encode(options, Comparing, projective=bool(projective))
    same, answers, summary, notes = _native.compare(as_text(first), as_text(second), settings)
    warn(notes)
    one, other = (cast(Curve, result(answer)) for answer in answers)
    return Comparison(same, one, other, one.verified, summary)


def check(
    certificate: Result | str | bytes | Mapping[str, Any] | os.PathLike[str],
    *,
    polynomial: object = None,
    formula: object = None,
    projective: bool = False,
    kind: str | None = None,
    expect: str | None = None,
    unbounded: bool = False,
    **options: Unpack[Demands],
) -> AnyResult:
    """Verifies a certificate, given as JSON, a path or a result, and returns what it proves.

    `polynomial` demands that it is about that one, up to a constant factor and homogenised if
    `projective`. `formula` demands that it is about the set of that formula, `kind` a kind of
    result, `variables` the coordinates in their order, and `expect` a type.
    It raises RejectedError or MismatchError if not.
    Time and memory stay in proportion to the size of the certificate, unless `unbounded`.
    """
    about = None if polynomial is None else as_text(polynomial)
    condition = None if formula is None else as_formula(formula)
    settings = encode(
        options,
        Demands,
        kind=kind,
        projective=bool(projective),
        expect=expect,
        unbounded=bool(unbounded),
    )
    return noted_result(*_native.check(_bytes(certificate), about, condition, settings))


def _bytes(certificate: object) -> bytes:
    match certificate:
        case Result():
            return certificate.certificate.encode()
        case bytes():
            return certificate
        case Mapping():
            return json.dumps(dict(certificate)).encode()
        case str() if not certificate.strip() or '"' in certificate or certificate[0] == "{":
            return certificate.encode(errors="replace")
        case str() | os.PathLike():
            try:
                return Path(certificate).read_bytes()
            except (OSError, ValueError) as error:
                raise InputError(f"cannot read the certificate: {error}") from error
    raise InputError(f"expected a certificate, not {type(certificate).__name__}")
