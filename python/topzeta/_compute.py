"""Computations. Each runs in a thread of its own, so that the calling thread stays open to Ctrl-C."""
import contextlib
import operator
import os
import weakref
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, Literal, NamedTuple, Optional, Union, get_args

from . import _library
from ._errors import Error, GaveUp, InputError, LimitReached
from ._input import Definition, encoded
from ._library import library
from ._zeta_function import ZetaFunction, integer, zeta_from_json

# Both in the order of topzeta.h.
Kind = Literal["subalgebras", "ideals", "left-ideals", "right-ideals", "submodules", "subgroups",
               "normal-subgroups", "toric", "representations", "classes", "ask", "igusa", "igusa-origin", "points"]
Method = Literal["auto", "paper"]

# Between two looks for a signal that another thread has received, and for progress.
_WAIT_SECONDS = 0.05


class Progress(NamedTuple):
    stage: str
    pieces: int
    fraction: Optional[float]
    seconds: float


def _choice(name: str, value: str, literal: Any) -> int:
    choices = get_args(literal)
    if value not in choices:
        raise InputError(f"{name} is one of {', '.join(choices)}, not {value!r}")
    return choices.index(value)


def _unsigned(name: str, value: int, bits: int) -> int:
    """ctypes would wrap a value that is out of range."""
    if not 0 <= operator.index(value) < 1 << bits:
        raise InputError(f"{name} is an integer from 0 to 2^{bits} - 1, not {value}")
    return operator.index(value)


def _c_string(name: str, value: bytes) -> bytes:
    if b"\0" in value:
        raise InputError(f"{name} has a zero character")
    return value


class _Computation:
    """Owns a handle of options. The worker thread refers to this object, so the handle outlives its use."""

    def __init__(self, threads: int, time_limit: float, memory_limit: int,
                 progress: Optional[Callable[[Progress], object]]) -> None:
        self._options = library().topzeta_options_new()
        if self._options is None:
            raise LimitReached("out of memory")
        weakref.finalize(self, library().topzeta_options_free, self._options).atexit = False
        self.set("threads", _unsigned("threads", threads, 32))
        self.set("time_limit", float(time_limit))
        self.set("memory_limit", _unsigned("memory_limit", memory_limit, 64))
        self._progress = progress
        self._news: list[Progress] = []
        if progress is not None:
            news = self._news
            self._callback = _library.ProgressCallback(lambda _, stage, pieces, fraction, seconds: news.append(
                Progress(stage.decode(), pieces, fraction if fraction >= 0 else None, seconds)))
            self.set("progress", self._callback, None)

    def set(self, name: str, *values: object) -> None:
        if getattr(library(), "topzeta_options_" + name)(self._options, *values) != _library.OK:
            raise InputError(f"{name} cannot be {values[0]}")

    def choose(self, local: bool, prime: Optional[int], method: Method, keep_basis: bool, double_check: bool) -> None:
        if prime == 0:
            raise InputError("0 is no prime")
        self.set("local", bool(local))
        self.set("prime", _unsigned("prime", prime or 0, 64))
        self.set("method", _choice("method", method, Method))
        self.set("keep_basis", bool(keep_basis))
        self.set("double_check", bool(double_check))

    def cancel(self) -> None:
        library().topzeta_cancel(self._options)

    def run(self, function: Callable[..., Optional[int]], arguments: list[object], wanted: list[int]) -> list[str]:
        """The wanted strings of function(*arguments, options)."""
        with ThreadPoolExecutor(1, "topzeta") as executor:
            try:
                future = executor.submit(lambda: _take_strings(function(*arguments, self._options), wanted))
                while not wait([future], _WAIT_SECONDS).done:
                    while self._progress is not None and self._news:
                        self._progress(self._news.pop(0))
                return future.result()
            finally:
                self.cancel()


class _Cancelled(Error):
    pass


def _take_strings(result: Optional[int], wanted: list[int]) -> list[str]:
    """Frees the result, and raises its failure if it has one."""
    c = library()
    try:
        message, *strings = (c.topzeta_result_string(result, which).decode(errors="replace")
                             for which in [_library.MESSAGE, *wanted])
        status = c.topzeta_result_status(result)
        if status == _library.BAD_INPUT:
            raise InputError(message, c.topzeta_result_line(result), c.topzeta_result_column(result))
        if status != _library.OK:
            raise {_library.GAVE_UP: GaveUp, _library.LIMIT_REACHED: LimitReached,
                   _library.CANCELLED: _Cancelled}.get(status, Error)(message)
        return strings
    finally:
        c.topzeta_result_free(result)


def _subject(kind: Kind, definition: Definition) -> list[object]:
    return [_choice("kind", kind, Kind), encoded(kind, definition)]


def check_input(kind: Kind, definition: Definition) -> None:
    """Raises what reading it raises. A computation that is cancelled beforehand gets that far, and no further."""
    computation = _Computation(1, 0, 0, None)
    computation.cancel()
    with contextlib.suppress(_Cancelled):
        computation.run(library().topzeta_compute, _subject(kind, definition), [])


def compute(kind: Kind, definition: Definition, *, local: bool = False, prime: Optional[int] = None,
            method: Method = "auto", keep_basis: bool = False, double_check: bool = False,
            job: Union[str, os.PathLike[str], None] = None, threads: int = 0, time_limit: float = 0,
            memory_limit: int = 0, progress: Optional[Callable[[Progress], object]] = None) -> ZetaFunction:
    """The topological zeta function, or the local one in q and t = q^-s; with `prime`, its factor there, in t.

    "classes" and "ask" are always local, and "points" is the number of common zeros of polynomials over F_q.
    If `double_check` finds a disagreement, that is an Error; see also ZetaFunction.confirmed. `job` is a folder that
    keeps the work, so that the same call resumes it.

    The limits are in seconds and in bytes of the whole process. For them and for `threads`, 0 is no limit.
    `progress` is called in the calling thread; if it raises an exception, the computation ends with it.
    """
    computation = _Computation(threads, time_limit, memory_limit, progress)
    computation.choose(local, prime, method, keep_basis, double_check)
    if job is not None:
        computation.set("job", _c_string("job", os.fsencode(job)))
    arguments = _subject(kind, definition)
    return zeta_from_json(*computation.run(library().topzeta_compute, arguments, [_library.JSON, _library.NOTES]))


def explain(kind: Kind, definition: Definition, *, html: bool = False, node: str = "1", depth: Optional[int] = None,
            local: bool = False, prime: Optional[int] = None, method: Method = "auto", keep_basis: bool = False,
            double_check: bool = False, threads: int = 0, time_limit: float = 0, memory_limit: int = 0,
            progress: Optional[Callable[[Progress], object]] = None) -> str:
    """The derivation of what compute() gives, as text or as one page that needs no other file.

    It shows the tree from `node` down to `depth` levels below it. Without a depth, a large tree is summarised.
    """
    computation = _Computation(threads, time_limit, memory_limit, progress)
    computation.choose(local, prime, method, keep_basis, double_check)
    arguments = [*_subject(kind, definition), bool(html), _c_string("node", node.encode()),
                 -1 if depth is None else _unsigned("depth", depth, 31)]
    [derivation] = computation.run(library().topzeta_explain, arguments, [_library.TEXT])
    return derivation


def count(kind: Kind, definition: Definition, *, prime: int, up_to: int, threads: int = 0, time_limit: float = 0,
          memory_limit: int = 0, progress: Optional[Callable[[Progress], object]] = None) -> list[int]:
    """The numbers of subobjects of index prime^0 .. prime^up_to, by enumeration. The options are as for compute()."""
    computation = _Computation(threads, time_limit, memory_limit, progress)
    arguments = [*_subject(kind, definition), _unsigned("prime", prime, 64), _unsigned("up_to", up_to, 32)]
    [numbers] = computation.run(library().topzeta_count, arguments, [_library.TEXT])
    return [integer(number) for number in numbers.split()]


def version() -> str:
    """The version of the library."""
    return str(library().topzeta_version().decode())
