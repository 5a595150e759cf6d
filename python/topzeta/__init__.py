"""Exact zeta functions of groups, algebras and modules.

>>> import topzeta
>>> print(topzeta.compute("subalgebras", "rank 3; [e1,e2] = e3"))
3/(2*s*(s - 1)*(2*s - 3))

Ctrl-C interrupts a computation, and other Python threads run meanwhile. For Sage, see topzeta.sage.
"""
from ._compute import Kind, Progress, compute, count, version
from ._errors import Error, GaveUp, InputError, LimitReached
from ._input import Definition, ring
from ._zeta_function import Polynomial, ZetaFunction

__all__ = [
    "Definition", "Error", "GaveUp", "InputError", "Kind", "LimitReached", "Polynomial", "Progress", "ZetaFunction",
    "compute", "count", "ring", "version",
]
