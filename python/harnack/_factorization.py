"""The result of factoring."""

import dataclasses
import html
from typing import Any

from . import _sympy
from ._result import PolynomialResult


@dataclasses.dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Factorization(PolynomialResult):
    """The factors over Q, C and R. The methods give pairs of SymPy expression and multiplicity."""

    rational: list[list[int]]
    complex: list[list[int]]
    real: list[list[int]]
    constant: str
    generator: str
    factors: list[dict[str, Any]]
    norm: str | None = None

    _shown = ("rational", "complex", "real")

    def rational_factors(self) -> list[tuple[Any, int]]:
        """With coprime integer coefficients. Their product times `constant` is the polynomial."""
        self._require_rational("rational_factors")
        return [(_sympy.expression(f["polynomial"]), f["multiplicity"]) for f in self.factors]

    def real_factors(self) -> list[tuple[Any, int]]:
        """With leading coefficient 1, in the order of `factors`."""

        def exact(factor: dict[str, Any]) -> Any:
            if "root" in factor:
                a, root = self.generator, _sympy.complex_root(factor["root"])
                # No variable has a dot in its name.
                text = factor["polynomial"].replace(f"conj({a})", "conj.")
                return _sympy.expression(text, {a: root, "conj.": root.conjugate()})
            field = factor["field"]
            root = field and _sympy.real_root(field["polynomial"], field["interval"])
            return _sympy.expression(factor["polynomial"], {self.generator: root})

        return [
            (exact(real), real.get("multiplicity", f["multiplicity"]))
            for f in self.factors
            for real in f["real"]
        ]

    def complex_factors(self) -> list[tuple[Any, int]]:
        """With leading coefficient 1."""
        self._require_rational("complex_factors")

        def conjugates(factor: dict[str, Any]) -> list[Any]:
            roots = _sympy.complex_roots(factor["field"]) if factor["field"] else [None]
            return [_sympy.expression(factor["polynomial"], {self.generator: r}) for r in roots]

        return [(g, f["multiplicity"]) for f in self.factors for g in conjugates(f["absolute"])]

    def _require_rational(self, method: str) -> None:
        if self.norm is not None:
            raise ValueError(f"{method} is for rational coefficients; real_factors is for any")

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"
