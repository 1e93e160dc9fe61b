"""Certified topology of real algebraic curves, surfaces and sets, and real factors of polynomials.

>>> import harnack
>>> harnack.curve("x^4 + y^4 = 1").type
'<1>'
"""

from ._batch import batch
from ._calls import check, compare, curve, factor, surface
from ._calls import set as set
from ._census import Census, census, samples
from ._curve import Comparison, Curve
from ._factorization import Factorization
from ._native import VERSION
from ._result import Result
from ._set import Set
from ._surface import Surface
from .errors import (
    DeclinedError,
    HarnackError,
    HarnackWarning,
    InputError,
    InternalError,
    MismatchError,
    RejectedError,
    TimedOutError,
)

__version__ = VERSION
# Without `set`, so that `from harnack import *` does not hide the built-in one.
__all__ = [
    "Census",
    "Comparison",
    "Curve",
    "DeclinedError",
    "Factorization",
    "HarnackError",
    "HarnackWarning",
    "InputError",
    "InternalError",
    "MismatchError",
    "RejectedError",
    "Result",
    "Set",
    "Surface",
    "TimedOutError",
    "batch",
    "census",
    "check",
    "compare",
    "curve",
    "factor",
    "samples",
    "surface",
]
