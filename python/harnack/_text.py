"""From the polynomials of other libraries to text."""

import os
import re
from collections import UserString
from collections.abc import Collection, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._floats import rounding_notes
from ._notes import warn
from .errors import InputError

# A polynomial, and the words in it that are variables, so that `x2` or `E` is not misread.
Text = tuple[str, list[str]]

_NO_POLYNOMIALS = (type(None), bool, bytes, list, tuple, set, Mapping, os.PathLike)
_NUMBER = re.compile(r"[-+]?[\d.]+(e[-+]?\d+)?(/\d+)?", re.IGNORECASE)
_IMAGINARY = re.compile(r"(?<![\w.])[\d.]+(e[-+]?\d+)?j\b")
_WORD = re.compile(r"(?<![\w.])[^\W\d]\w*")
_CIRCULAR = ("cos", "sin", "tan", "cot", "sec", "csc")
# A number field's generator may have any name, but is never called.
_RADICAL = re.compile(rf"\b(sqrt|{'|'.join(_CIRCULAR)})\(([^()]*\bpi\b)?")


def as_text(polynomial: Any) -> Text:
    """It warns of floats that look rounded."""
    text = _convert(polynomial)
    if not isinstance(polynomial, str):
        warn(rounding_notes(polynomial, text[0]))
    return text


def number_text(number: object) -> str:
    """For a point or a scale, where any float is as good as the next."""
    return _convert(number)[0]


def _convert(polynomial: Any) -> Text:
    """Libraries are known by their types' modules and methods, so none is imported needlessly."""
    if isinstance(polynomial, str | UserString):
        return polynomial.encode(errors="replace").decode(), []
    if is_modular(polynomial):
        raise InputError("the coefficients are residues, not rational numbers")
    if is_sympy(polynomial):
        return _from_sympy(polynomial)
    if _is_from("numpy", polynomial) and hasattr(polynomial, "coef"):
        return _from_numpy(polynomial)
    if isinstance(polynomial, _NO_POLYNOMIALS):
        raise _no_polynomial(polynomial)
    if isinstance(polynomial, int | Fraction):
        return _ratio(polynomial.numerator, polynomial.denominator), []
    return _from_print(polynomial)


def _is_from(module: str, thing: object) -> bool:
    return any(kind.__module__.startswith(module) for kind in type(thing).__mro__)


def is_sympy(thing: object) -> bool:
    return _is_from("sympy.", thing)


def _no_polynomial(thing: object) -> InputError:
    return InputError(f"expected a polynomial, not {type(thing).__name__}")


def _from_print(polynomial: object) -> Text:
    """Much else prints as a text that the reader would take: `[ 1 -2 -3]`, `2024-01-31`, `1j`."""
    text, names = str(polynomial).strip(), _generators(polynomial)
    words = [word[0] for word in _WORD.finditer(text)]
    if _IMAGINARY.search(text) and "j" not in names:
        raise InputError("the coefficients are complex, not rational numbers")
    is_array = getattr(polynomial, "shape", ()) != () or text.startswith(("[", "<"))
    is_collection = isinstance(polynomial, Collection) and not hasattr(polynomial, "shape")
    if is_array or (is_collection and not names) or not (words or _NUMBER.fullmatch(text)):
        raise _no_polynomial(polynomial)
    # The generator of a number field prints like a variable.
    if names and hasattr(_ask(polynomial, "parent"), "monomial"):
        for word in sorted({*_WORD.findall(_RADICAL.sub("(", text))} - {*names}):
            raise InputError(
                f"{word} is neither a variable of the ring nor a number in radicals; "
                "write the coefficients as symbolic expressions, such as sqrt(2)"
            )
    return text, names


def _from_numpy(series: Any) -> Text:
    """By its coefficients, since its print is rounded, and may be in another basis."""
    if hasattr(series, "variable"):
        name, coefficients, offset, scale = series.variable, series.coef[::-1], 0, 1
    elif series.basis_name is None:
        name, coefficients = getattr(series, "symbol", "x"), series.coef
        offset, scale = series.mapparms()
    else:
        raise InputError(
            f"a {type(series).__name__} series is not in powers of its variable; "
            "pass series.convert(kind=numpy.polynomial.Polynomial)"
        )
    base = f"({number_text(offset)} + ({number_text(scale)})*{name})"
    terms = (f"({number_text(c)})*{base}^{k}" for k, c in enumerate(coefficients))
    return " + ".join(terms), [name]


def _ask(target: object, *methods: str) -> Any:
    """Calls each method on what the last one gave. None if there is no such method."""
    for method in methods:
        target = getattr(target, method)() if callable(getattr(target, method, None)) else None
    return target


def is_modular(polynomial: Any) -> bool:
    """Residues print like integers in python-flint, in Sage, and in SymPy's conversions."""
    name = type(polynomial).__name__
    return (
        name.startswith(("nmod", "fmpz_mod", "fq_"))
        or bool(_ask(polynomial, "parent", "characteristic"))
        or bool(getattr(getattr(polynomial, "domain", None), "is_FiniteField", False))
        or bool(getattr(getattr(getattr(polynomial, "ring", None), "domain", None), "mod", 0))
    )


def _generators(polynomial: object) -> list[str]:
    """As python-flint and Sage give them. In Sage the coefficients may be polynomials too."""
    own = _ask(polynomial, "context", "names") or _ask(polynomial, "variables") or ()
    return [*map(str, [*own, *(_ask(polynomial, "parent", "variable_names_recursive") or ())])]


def _ratio(numerator: int, denominator: int) -> str:
    # Unlike str, Decimal takes any number of digits.
    below = f"/{Decimal(denominator)}" if denominator != 1 else ""
    return f"({Decimal(numerator)}{below})"


def _from_sympy(polynomial: Any) -> Text:
    is_equation = getattr(polynomial, "is_Equality", False)
    is_formula = any(getattr(polynomial, kind, False) for kind in ("is_Relational", "is_Boolean"))
    if is_formula and not is_equation:
        raise InputError(f"{polynomial} is not a polynomial; harnack.set takes formulas")
    expression = polynomial.as_expr() if hasattr(polynomial, "as_expr") else polynomial
    symbols: dict[str, object] = {}
    try:
        sides = expression.args if is_equation else [expression]
        text = " - ".join(write_sympy(side, symbols) for side in sides)
    except RecursionError:
        raise InputError("the expression is nested too deeply; expand it first") from None
    return text, [*symbols]


def write_sympy(node: Any, symbols: dict[str, object]) -> str:
    """By its tree, since in print a symbol may look like a constant or like another symbol.

    `symbols` collects them by name.
    """
    if getattr(node, "is_Symbol", False) or getattr(node, "is_Indexed", False):
        name = re.sub(r"_?[{\[](\w+)[}\]]$", r"_\1", str(node).lstrip("_"))
        # The reader takes a Greek letter among other letters for a factor.
        letters = [c for c in name.partition("_")[0] if c.isalpha()]
        if not name.isidentifier() or (len(letters) > 1 and not name.isascii()):
            raise InputError(f"the symbol {node} needs a plain name, such as x or x_1")
        if symbols.setdefault(name, node) != node:
            raise InputError(f"two different symbols have the name {name}")
        return name
    if getattr(node, "is_Rational", False):
        return _ratio(int(node.p), int(node.q))
    if getattr(node, "is_Float", False):
        return f"({node})"
    if getattr(node, "is_Pow", False) and node.exp.is_Integer:
        power = f"({write_sympy(node.base, symbols)})^{abs(node.exp)}"
        return power if node.exp >= 0 else f"(1/{power})"
    if getattr(node, "is_Pow", False):
        return f"({write_sympy(node.base, symbols)})^({write_sympy(node.exp, symbols)})"
    if getattr(node, "is_Add", False):
        return f"({' + '.join(write_sympy(part, symbols) for part in node.args)})"
    if getattr(node, "is_Mul", False):
        return re.sub(r"^\(-1\)\*", "-", "*".join(write_sympy(p, symbols) for p in node.args))
    return _write_number(node, symbols)


def _write_number(node: Any, symbols: dict[str, object]) -> str:
    """The reader says what is wrong with pi alone, or with a root that is not real."""
    kind = type(node).__name__
    # A function that the user has declared may have any name.
    if str(type(node).__module__).startswith("sympy."):
        if kind in ("Pi", "GoldenRatio"):
            return "%pi" if kind == "Pi" else "%phi"
        if kind in _CIRCULAR:
            return f"{kind}({write_sympy(node.args[0], symbols)})"
        if kind == "AlgebraicNumber":
            return f"({write_sympy(node.as_expr(), symbols)})"
        if kind == "ComplexRootOf":
            # Mathematica's form needs no name for the variable.
            terms = (f"{write_sympy(c, symbols)}*#^{k}" for (k,), c in node.poly.terms())
            return f"Root[{' + '.join(terms)} &, {node.index + 1}]"
    raise InputError(f"{node} is not a polynomial with real algebraic coefficients")
