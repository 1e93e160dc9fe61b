"""From the exact texts of a result to SymPy. Nothing is evaluated as Python code."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from ._optional import library


def expression(text: str, values: Mapping[str, Any] | None = None) -> Any:
    """A text in the certificate's plain syntax. Names without a value become symbols."""
    sympy = library("sympy")
    tokens = ["", *reversed(re.findall(r"[\w.]+|\S", text))]

    def atom() -> Any:
        token = tokens.pop()
        if token == "(":
            inner = total()
            tokens.pop()
            return inner
        if not token[0].isalpha():
            return sympy.Rational(*Decimal(token).as_integer_ratio())
        return (values or {}).get(token, sympy.Symbol(token))

    def power() -> Any:
        if tokens[-1] in ("+", "-"):
            return power() if tokens.pop() == "+" else -power()
        base = atom()
        return base ** atom() if tokens[-1] == "^" and tokens.pop() else base

    def product() -> Any:
        factors = [power()]
        while tokens[-1] in ("*", "/"):
            factors.append(power() if tokens.pop() == "*" else 1 / power())
        return sympy.Mul(*factors)

    def total() -> Any:
        terms = [product()]
        while tokens[-1] in ("+", "-"):
            terms.append(product())
        return sympy.Add(*terms)

    left = total()
    return left - total() if tokens.pop() == "=" else left


def real_root(polynomial: str, interval: Sequence[str]) -> Any:
    """The only root in the interval: in radicals where SymPy finds them simple, else a CRootOf."""
    sympy = library("sympy")
    p, low = sympy.Poly(expression(polynomial)).sqf_part(), expression(interval[0])
    below = p.count_roots(sup=low) - (p.eval(low) == 0)
    return sympy.rootof(p, below)


def complex_roots(polynomial: str) -> list[Any]:
    return list(library("sympy").Poly(expression(polynomial)).all_roots())
