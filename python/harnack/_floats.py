"""Floats that were rounded before they came here."""

import re
from typing import Any

_DECIMAL = re.compile(r"(?<![\w.])(\d+\.\d*|\d+(?=e))(?:e[-+]?\d+)?", re.IGNORECASE)
_DOUBLE_DIGITS = 15


def rounding_notes(source: Any, text: str) -> list[str]:
    """A decimal that was typed is short. One that was rounded fills most of its precision."""
    most = 0.8 * _digits(source)
    for number in _DECIMAL.finditer(text):
        if len(number[1].replace(".", "").strip("0")) > most:
            note = (
                f"the float {number[0]} looks rounded, and is taken as that exact decimal, which "
                "can change the answer; use fractions, such as Fraction(1, 3) or Rational(1, 3)"
            )
            return [note]
    return []


def _digits(source: Any) -> int:
    """The precision of its coarsest float, as SymPy and NumPy tell it."""
    if type(source).__module__.startswith("sympy.") and hasattr(source, "atoms"):
        bits = [atom._prec for atom in source.atoms() if getattr(atom, "is_Float", False)]
        return min([_DOUBLE_DIGITS, *(round(0.301 * count) - 1 for count in bits)])
    kind = str(getattr(getattr(source, "coef", source), "dtype", ""))
    return {"float16": 3, "float32": 6}.get(kind, _DOUBLE_DIGITS)
