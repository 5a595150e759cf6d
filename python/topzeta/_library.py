"""Loads the shared library, and declares the functions of topzeta.h that the module calls."""
import ctypes
import functools
import os
import sys
from ctypes import c_char_p, c_double, c_int, c_size_t, c_uint, c_uint64, c_void_p
from pathlib import Path
from typing import Any

OK, BAD_INPUT, GAVE_UP, LIMIT_REACHED, CANCELLED = 0, 2, 3, 4, 130
TEXT, JSON, MESSAGE, NOTES = 0, 2, 3, 4

ProgressCallback = ctypes.CFUNCTYPE(None, c_void_p, c_char_p, c_uint64, c_double, c_double)

# The type of the result, and then those of the arguments.
_SIGNATURES: dict[str, list[Any]] = {
    "version": [c_char_p],
    "options_new": [c_void_p],
    "options_free": [None, c_void_p],
    "options_method": [c_int, c_void_p, c_int],
    "options_local": [c_int, c_void_p, c_int],
    "options_keep_basis": [c_int, c_void_p, c_int],
    "options_threads": [c_int, c_void_p, c_uint],
    "options_time_limit": [c_int, c_void_p, c_double],
    "options_memory_limit": [c_int, c_void_p, c_uint64],
    "options_prime": [c_int, c_void_p, c_uint64],
    "options_double_check": [c_int, c_void_p, c_int],
    "options_job": [c_int, c_void_p, c_char_p],
    "options_progress": [c_int, c_void_p, ProgressCallback, c_void_p],
    "cancel": [None, c_void_p],
    "compute": [c_void_p, c_int, c_char_p, c_void_p],
    "count": [c_void_p, c_int, c_char_p, c_uint64, c_uint, c_void_p],
    "explain": [c_void_p, c_int, c_char_p, c_int, c_char_p, c_int, c_void_p],
    "result_free": [None, c_void_p],
    "result_status": [c_int, c_void_p],
    "result_string": [c_char_p, c_void_p, c_int],
    "result_line": [c_size_t, c_void_p],
    "result_column": [c_size_t, c_void_p],
}


def _location() -> str:
    """The user's choice, else the library installed with this module, else one that the system finds."""
    if chosen := os.environ.get("TOPZETA_LIBRARY"):
        return chosen
    pointer = Path(__file__).resolve().with_name("library_path.txt")
    if pointer.exists():
        return str(pointer.parent / pointer.read_text(encoding="utf-8").strip())
    return "libtopzeta.0.dylib" if sys.platform == "darwin" else "libtopzeta.so.0"


@functools.cache
def library() -> ctypes.CDLL:
    try:
        loaded = ctypes.CDLL(_location())
    except OSError as error:
        raise OSError(f"{error}; build topzeta with -DBUILD_SHARED_LIBS=ON, or set TOPZETA_LIBRARY") from error
    for name, (result, *arguments) in _SIGNATURES.items():
        function = getattr(loaded, "topzeta_" + name)
        function.restype, function.argtypes = result, arguments
    return loaded
