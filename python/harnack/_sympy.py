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
        if tokens[-1] == "(":
            return call(token)
        return (values or {}).get(token, sympy.Symbol(token))

    def call(name: str) -> Any:
        arguments = []
        while tokens.pop() != ")":
            arguments.append(total())
        if name in ("cos", "sin"):
            arguments = [arguments[0].subs(sympy.Symbol("pi"), sympy.pi)]
        functions = {
            "sqrt": sympy.sqrt,
            "cos": sympy.cos,
            "sin": sympy.sin,
            "CRootOf": sympy.CRootOf,
        }
        return functions[name](*arguments)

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


def formula(text: str) -> Any:
    """A formula in the certificate's plain syntax."""
    sympy = library("sympy")
    for word, junction in (("or", sympy.Or), ("and", sympy.And)):
        if len(parts := _split(text, rf"\b{word}\b")) > 1:
            return junction(*map(formula, parts))
    text = text.strip()
    if re.match(r"not\b", text):
        return sympy.Not(formula(text[3:]))
    if len(_split(text, "[<>=]")) == 1:
        return formula(text[1:-1])
    left, comparison, right = re.split("([<>!]=|[<>=])", text)
    above, *below = _split(left, r"(?<=\))\s*/\s*(?=\()")
    operator = "==" if comparison == "=" else comparison
    is_quotient = len(below) == 1 and all(len(_split(p, r"\S")) == 1 for p in (above, *below))
    if not is_quotient or expression(right) != 0 or expression(below[0]).is_number:
        return sympy.Rel(expression(left), expression(right), operator)
    # SymPy would cancel a quotient, and negate a relation without regard to its poles.
    denominator = expression(below[0])
    return sympy.Rel(expression(above) * denominator, 0, operator) & sympy.Ne(denominator, 0)


def _split(text: str, separator: str) -> list[str]:
    """Outside brackets."""
    parts, start, depth = [], 0, 0
    for found in re.finditer(rf"[()]|{separator}", text):
        if found[0] in ("(", ")"):
            depth += 1 if found[0] == "(" else -1
        elif depth == 0:
            parts.append(text[start : found.start()])
            start = found.end()
    return [*parts, text[start:]]


def point(coordinates: Sequence[Mapping[str, Any]], polynomials: Sequence[str]) -> tuple[Any, ...]:
    """Each coordinate is rational, or a root of one of the polynomials."""
    return tuple(
        expression(c["value"])
        if "value" in c
        else real_root(polynomials[c["polynomial"]], c["interval"])
        for c in coordinates
    )


def real_root(polynomial: str, interval: Sequence[str]) -> Any:
    """The only root in the interval: in radicals where SymPy finds them simple, else a CRootOf."""
    sympy = library("sympy")
    p, low = sympy.Poly(expression(polynomial)).sqf_part(), expression(interval[0])
    below = p.count_roots(sup=low) - (p.eval(low) == 0)
    return sympy.rootof(p, below)


def complex_root(root: Mapping[str, Any]) -> Any:
    """The only root in the rectangle, as a CRootOf."""
    sympy = library("sympy")
    p = sympy.Poly(expression(root["polynomial"]))
    sides = [[expression(end) for end in ends] for ends in root["rectangle"]]

    def is_near(candidate: Any, error: Any) -> bool:
        # An integer factor is pulled out of a root where that shortens its polynomial.
        scale, plain = candidate.as_coeff_Mul()
        parts = (scale * plain.eval_rational(error / scale, error / scale)).as_real_imag()
        return all(lo - error <= c <= hi + error for c, (lo, hi) in zip(parts, sides, strict=True))

    # SymPy refines complex roots slowly, so each is dropped as early as it can be.
    roots = [sympy.rootof(p, k, radicals=False) for k in range(p.count_roots(), p.degree())]
    error = max(abs(end) for ends in sides for end in ends)
    while len(roots) > 1:
        roots, error = [r for r in roots if is_near(r, error)], error / 2
    return roots[0]


def complex_roots(polynomial: str) -> list[Any]:
    return list(library("sympy").Poly(expression(polynomial)).all_roots())
