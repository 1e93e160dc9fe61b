"""From the polynomials of other libraries to text."""

import os
import re
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .errors import InputError

# A polynomial, and the words in it that are variables, so that `x2` or `E` is not misread.
Text = tuple[str, list[str]]

_NO_POLYNOMIALS = (type(None), bool, bytes, list, tuple, set, Mapping, os.PathLike)


def as_text(polynomial: Any) -> Text:
    """Libraries are known by their types' modules and methods, so none is imported needlessly."""
    if isinstance(polynomial, str):
        return polynomial.encode(errors="replace").decode(), []
    if _is_modular(polynomial):
        raise InputError("the coefficients are residues, not rational numbers")
    if any(kind.__module__.startswith("sympy.") for kind in type(polynomial).__mro__):
        return _from_sympy(polynomial)
    if isinstance(polynomial, _NO_POLYNOMIALS):
        raise InputError(f"expected a polynomial, not {type(polynomial).__name__}")
    if isinstance(polynomial, int | Fraction):
        return _ratio(polynomial.numerator, polynomial.denominator), []
    return str(polynomial), [*map(str, _generators(polynomial))]


def _ask(target: object, *methods: str) -> Any:
    """Calls each method on what the last one gave. None if there is no such method."""
    for method in methods:
        target = getattr(target, method)() if callable(getattr(target, method, None)) else None
    return target


def _is_modular(polynomial: Any) -> bool:
    """Residues print like integers in python-flint, in Sage, and in SymPy's conversions."""
    name = type(polynomial).__name__
    return (
        name.startswith(("nmod", "fmpz_mod", "fq_"))
        or bool(_ask(polynomial, "parent", "characteristic"))
        or bool(getattr(getattr(polynomial, "domain", None), "is_FiniteField", False))
        or bool(getattr(getattr(getattr(polynomial, "ring", None), "domain", None), "mod", 0))
    )


def _generators(polynomial: object) -> Any:
    """As python-flint and Sage give them."""
    return _ask(polynomial, "context", "names") or _ask(polynomial, "variables") or ()


def _ratio(numerator: int, denominator: int) -> str:
    # Unlike str, Decimal takes any number of digits.
    return f"({Decimal(numerator)}/{Decimal(denominator)})"


def _from_sympy(polynomial: Any) -> Text:
    """By its tree, since in print a symbol may look like a constant or like another symbol."""
    expression = polynomial.as_expr() if hasattr(polynomial, "as_expr") else polynomial
    symbols: dict[str, object] = {}

    def write(node: Any) -> str:
        if getattr(node, "is_Symbol", False) or getattr(node, "is_Indexed", False):
            name = re.sub(r"_?[{\[](\w+)[}\]]$", r"_\1", str(node).lstrip("_"))
            if not name.isidentifier():
                raise InputError(f"the symbol {node} needs a plain name, such as x or x_1")
            if symbols.setdefault(name, node) != node:
                raise InputError(f"two different symbols have the name {name}")
            return name
        if getattr(node, "is_Rational", False):
            return _ratio(int(node.p), int(node.q))
        if getattr(node, "is_Float", False):
            return f"({node})"
        if getattr(node, "is_Pow", False) and node.exp.is_Integer:
            return f"({write(node.base)})^{node.exp}" if node.exp >= 0 else write_inverse(node)
        if getattr(node, "is_Add", False):
            return f"({' + '.join(map(write, node.args))})"
        if getattr(node, "is_Mul", False):
            return "*".join(map(write, node.args))
        raise InputError(f"{node} is not a polynomial with rational coefficients")

    def write_inverse(node: Any) -> str:
        return f"(1/({write(node.base)})^{-node.exp})"

    is_equation = getattr(expression, "is_Equality", False)
    try:
        text = " - ".join(map(write, expression.args if is_equation else [expression]))
    except RecursionError:
        raise InputError("the expression is nested too deeply; expand it first") from None
    return text, [*symbols]
