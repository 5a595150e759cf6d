"""Exact zeta functions of groups, algebras and modules.

>>> import topzeta
>>> print(topzeta.compute("subalgebras", "rank 3; [e1,e2] = e3"))
3/(2*s*(s - 1)*(2*s - 3))

Ctrl-C interrupts a computation, and other Python threads run meanwhile. For Sage, see topzeta.sage; for
scripts written for Zeta, topzeta.compat.
"""
import typing

from ._compute import Kind, Progress, compute, count, explain, version
from ._errors import Error, GaveUp, InputError, LimitReached
from ._input import Definition, ring
from ._zeta_function import Polynomial, ZetaFunction

__all__ = [
    "Definition", "Error", "GaveUp", "InputError", "Kind", "LimitReached", "Polynomial", "Progress", "ZetaFunction",
    "compute", "count", "explain", "ring", "version",
]

# The version is that of the library, which is not loaded before it is needed.
if typing.TYPE_CHECKING:
    __version__: str
else:
    def __getattr__(name: str) -> str:
        if name != "__version__":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return version()
