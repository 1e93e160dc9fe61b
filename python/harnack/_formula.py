"""From the relations of other libraries, and lists of them, to the text of a formula."""

from typing import Any

from ._floats import rounding_notes
from ._notes import warn
from ._text import Text, as_text, is_modular, is_sympy, write_sympy
from .errors import InputError


def as_formula(formula: object) -> Text:
    """A list or a tuple stands for all of its items together."""
    symbols: dict[str, object] = {}
    names: list[str] = []

    def write(item: Any) -> str:
        if isinstance(item, bool):
            raise InputError(
                f"expected a formula, not {item}; in SymPy, == and != compare at once, "
                "so write Eq and Ne"
            )
        if item is None or isinstance(item, list | tuple):
            kind = "None" if item is None else "a list of lists"
            raise InputError(f"expected a formula or a list of them, not {kind}")
        if not is_sympy(item) or is_modular(item):
            text, own = as_text(item)
            names.extend(own)
            return text
        try:
            text = _from_sympy(item, symbols)
        except RecursionError:
            raise InputError("the formula is nested too deeply") from None
        warn(rounding_notes(item, text))
        return text

    if not isinstance(formula, list | tuple):
        text = write(formula)
    elif formula:
        text = " and ".join(f"({write(item)})" for item in formula)
    else:
        raise InputError("the list of relations is empty")
    return text, [*names, *symbols]


def _from_sympy(node: Any, symbols: dict[str, object]) -> str:
    kind = type(node).__name__
    if kind in ("And", "Or", "Not"):
        return f"{kind}({', '.join(_from_sympy(part, symbols) for part in node.args)})"
    if kind in ("BooleanTrue", "BooleanFalse"):
        return str(bool(node))
    if getattr(node, "is_Relational", False):
        left, right = (write_sympy(side, symbols) for side in node.args)
        return f"({left} {node.rel_op} {right})"
    if getattr(node, "is_Boolean", False):
        raise InputError(f"{kind} is not supported; to_nnf() writes it with And, Or and Not")
    polynomial = node.as_expr() if hasattr(node, "as_expr") else node
    return f"({write_sympy(polynomial, symbols)} = 0)"
