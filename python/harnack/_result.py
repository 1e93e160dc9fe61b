"""What all results share."""

import dataclasses
import json
from typing import Any, ClassVar, Literal

from . import _native, _sympy
from ._files import AnyPath
from .errors import InputError

# The JSON object, the certificate and the summary.
Answer = tuple[str, str, str]


@dataclasses.dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result:
    """The fields of the command's JSON object, with the certificate that proves them."""

    kind: str
    variables: list[str]
    verified: bool
    _answer: Answer

    # The fields that repr shows.
    _shown: ClassVar[tuple[str, ...]] = ()

    @property
    def certificate(self) -> str:
        """As JSON text, the same bytes that the command writes."""
        return self._answer[1]

    def save(self, path: AnyPath) -> None:
        """Writes the certificate."""
        _native.write(path, self.certificate.encode())

    def to_dict(self) -> dict[str, Any]:
        """The object that `--json` prints."""
        return dict(json.loads(self._answer[0]))

    def explain(
        self,
        format: Literal["text", "markdown", "latex"] = "text",
        *,
        full: bool = False,
        name: str = "certificate.json",
    ) -> str:
        """The theorem and its proof, which calls the saved certificate `name`."""
        if format not in ("text", "markdown", "latex"):
            raise InputError(f"format must be 'text', 'markdown' or 'latex', not {format!r}")
        return _native.explain(self.certificate.encode(), name, format, full)

    def _has_digits(self) -> bool:
        """Whether its decimals can place the points of a picture in space."""
        return True

    def __str__(self) -> str:
        return self._answer[2].rstrip()

    def __repr__(self) -> str:
        fields = (f"{name}={getattr(self, name)!r}" for name in (*self._shown, "verified"))
        return f"{type(self).__name__}({', '.join(fields)})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and self._answer == other._answer

    def __hash__(self) -> int:
        return hash(self._answer)


@dataclasses.dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class PolynomialResult(Result):
    """A result about one polynomial."""

    polynomial: str

    def to_sympy(self) -> Any:
        """The polynomial as a SymPy expression."""
        return _sympy.expression(self.polynomial)
