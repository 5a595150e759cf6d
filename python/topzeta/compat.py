"""The calls of Rossmann's package Zeta 0.4.2, for scripts that were written for it.

>>> import topzeta.compat as Zeta
>>> print(Zeta.topological_zeta_function(Zeta.lookup("L(3,2)"), "ideals"))
1/(s*(3*s - 2)*(s - 1))

Inside Sage the results are symbolic expressions, and elsewhere they are of the class topzeta.ZetaFunction.
"""
import dataclasses
import enum
import math
import re
import sys
from collections.abc import Mapping
from typing import Any, Optional

from ._compute import Kind, check_input, compute
from ._errors import GaveUp, InputError
from ._graphs import graph_text, hypergraph_from_incidences, hypergraph_from_multiplicities
from ._values import members, number
from ._zeta_function import ZetaFunction

__all__ = ["Algebra", "Profile", "ReductionError", "Strategy", "count_points", "local_zeta_function", "lookup",
           "topological_zeta_function"]

ReductionError = GaveUp


class Strategy(enum.Enum):
    """Accepted and ignored."""

    NONE = enum.auto()
    NORMAL = enum.auto()
    PREEMPTIVE = enum.auto()


class Profile(enum.Enum):
    """Accepted and ignored."""

    SAVE_MEMORY = enum.auto()
    NORMAL = enum.auto()
    SPEED = enum.auto()


_TUNING = {"optimise_basis", "strategy", "profile", "mode", "optlevel", "alt_ncpus", "addmany_dispatcher", "debug"}

_KINDS: dict[str, Kind] = {"subalgebras": "subalgebras", "ideals": "ideals", "reps": "representations",
                           "cc": "classes", "ask": "ask", "adj": "ask", "inc": "ask", "poly": "igusa",
                           "igusa": "igusa"}


def _literal(value: Any, depth: int) -> str:
    """Numbers in so many levels of lists."""
    if depth == 0:
        return number(value)
    return "[" + ",".join(_literal(part, depth - 1) for part in members(value, "a list, vector or matrix")) + "]"


def _string_literal(value: object, what: str) -> str:
    if not isinstance(value, str) or not value.isprintable() or re.search(r"""['"\\‘’“”′]""", value):
        raise InputError(f"{value!r} is no {what}")
    return f"'{value}'"


def _table_literal(table: Any) -> str:
    if not isinstance(table, Mapping):
        return _literal(table, 3)
    return "{" + ",".join(f"({_literal(pair, 1)[1:-1]}): {_literal(value, 1)}" for pair, value in table.items()) + "}"


class Algebra:
    """A ring or module. docs/input.md has the meaning of the keywords.

    The library reads this call as text too, so it alone decides what the keywords mean together.
    """

    def __init__(self, table: Any = None, *, rank: Optional[int] = None, operators: Any = None, blocks: Any = None,
                 descr: Optional[str] = None, matrix: Any = None, simple_basis: bool = False, bilinear: bool = False,
                 matrix_basis: Any = None, product: Optional[str] = None) -> None:
        arguments = [] if table is None else [f"table={_table_literal(table)}"]
        arguments += [f"{name}={_literal(value, depth)}" for name, value, depth in [
            ("rank", rank, 0), ("operators", operators, 3), ("blocks", blocks, 1), ("matrix", matrix, 2),
            ("matrix_basis", matrix_basis, 3)] if value is not None]
        arguments += [f"{name}=True" for name, is_set in [("simple_basis", simple_basis), ("bilinear", bilinear)]
                      if is_set]
        if product is not None:
            arguments.append(f"product={_string_literal(product, 'product')}")
        self._define(f"Zeta.Algebra({', '.join(arguments)})", descr)

    def _define(self, text: str, descr: Optional[str]) -> None:
        try:
            check_input("subalgebras", text)
        except InputError as error:
            # The user has seen no text, so the error names no place in it.
            raise InputError(str(error).partition(": ")[2] if error.line else str(error)) from None
        self._text = text
        self.descr = descr

    def __repr__(self) -> str:
        return self._text if self.descr is None else str(self.descr)


def lookup(name: str, objects: Optional[str] = None) -> Any:
    """The algebra of this name in the catalogue; with `objects`, its topological zeta function, which is computed."""
    algebra = Algebra.__new__(Algebra)
    algebra._define(f"Zeta.lookup({_string_literal(name, 'name of an algebra')})", name)
    return algebra if objects is None else topological_zeta_function(algebra, objects)


def _definition(subject: Any, objects: str, signs: Optional[int], mu: Optional[Mapping[Any, int]]) -> Any:
    if (signs is not None and objects != "adj") or (mu is not None and objects != "inc"):
        raise InputError("signs goes only with 'adj', and mu only with 'inc'")
    if objects == "adj":
        if signs not in (None, -1, 1):
            raise InputError(f"signs is -1 or 1, not {signs!r}")
        return graph_text(subject, symmetric=signs == 1)
    if objects == "inc":
        return hypergraph_from_incidences(subject) if mu is None else hypergraph_from_multiplicities(subject, mu)
    if _KINDS[objects] in ("ask", "igusa"):
        if isinstance(subject, Algebra):
            raise InputError(f"{objects!r} needs {'a matrix' if objects == 'ask' else 'polynomials'}, not an algebra")
        return subject
    algebra = lookup(subject) if isinstance(subject, str) else subject
    if not isinstance(algebra, Algebra):
        raise InputError(f"{objects!r} needs an Algebra or its name; for a matrix, a graph or polynomials, "
                         "name the objects: 'ask', 'adj', 'inc' or 'poly'")
    return algebra._text


def _with_symbolic_counts(zeta: ZetaFunction) -> ZetaFunction:
    """N1, N2, .. become sc_0, sc_1, .. Elsewhere in a note, N1 may be a name from the input."""
    def renamed(pattern: str, form: str, text: str) -> str:
        return re.sub(pattern, lambda found: form % (int(found[1]) - 1), text)

    return dataclasses.replace(
        zeta, text=renamed(r"N(\d+)", "sc_%d", zeta.text),
        latex=renamed(r"N_\{(\d+)\}", r"\mathit{sc}_{%d}", zeta.latex),
        variables=tuple(renamed(r"N(\d+)", "sc_%d", name) for name in zeta.variables),
        notes=tuple(renamed(r"^N(\d+)(?= is )", "sc_%d", note) for note in zeta.notes))


def _result(zeta: ZetaFunction, symbolic: bool, verbose: bool) -> Any:
    zeta = _with_symbolic_counts(zeta)
    meanings = [note for note in zeta.notes if note.startswith("sc_")]
    if meanings and not symbolic:
        raise ReductionError("the answer is not found to be uniform in q, and needs symbolic=True: "
                             + "; ".join(meanings))
    # The formula means nothing without its counts, and an expression of Sage carries no notes.
    for note in zeta.notes if verbose else meanings:
        print(f"topzeta: {note}", file=sys.stderr)
    if "sage.all" not in sys.modules:
        return zeta
    from .sage import _symbolic_expression
    return _symbolic_expression(zeta)


def _zeta_function(local: bool, subject: Any, objects: Optional[str], *, symbolic: bool = False,
                   signs: Optional[int] = None, mu: Optional[Mapping[Any, int]] = None, ncpus: Any = None,
                   verbose: bool = False, **tuning: object) -> Any:
    if unknown := sorted(tuning.keys() - _TUNING):
        raise TypeError(f"unexpected keyword argument {unknown[0]!r}")
    objects = "subalgebras" if objects is None else objects
    if objects not in _KINDS:
        raise InputError(f"objects is one of {', '.join(_KINDS)}, not {objects!r}")
    if not local and _KINDS[objects] in ("classes", "ask"):
        raise InputError(f"for {objects!r} only local_zeta_function is computed")
    threads = 0 if ncpus is None or float(ncpus) == math.inf else ncpus
    zeta = compute(_KINDS[objects], _definition(subject, objects, signs, mu), local=local, threads=threads)
    return _result(zeta, symbolic, verbose)


def topological_zeta_function(L: Any, objects: Optional[str] = None, **options: Any) -> Any:
    """The function in s. `objects` is 'subalgebras', which is the default, 'ideals', 'reps', 'poly' or 'igusa'."""
    return _zeta_function(False, L, objects, **options)


def local_zeta_function(L: Any, objects: Optional[str] = None, **options: Any) -> Any:
    """The function in q and t = q^-s, at almost all primes. It also takes 'cc', 'ask', 'adj' and 'inc'."""
    return _zeta_function(True, L, objects, **options)


def count_points(polynomials: Any) -> Any:
    """The number of their common zeros over F_q, in almost all characteristics."""
    return _result(compute("points", polynomials), symbolic=True, verbose=False)
