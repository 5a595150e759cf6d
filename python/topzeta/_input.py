"""What a computation is about, as the text that the library reads."""
import codecs
import os
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, Union

from ._errors import InputError
from ._graphs import graph_text
from ._values import members, number, polynomials, rows

Coefficient = Union[int, Fraction]
Vector = Sequence[Coefficient]
Entry = Union[str, Coefficient]

# Any text that the program takes, or the path of a file with it; a string is never a file name. Or values:
# structure constants, whose entry [i][j] holds the coordinates of e_i * e_j; for "ask" the rows of a matrix; for
# "igusa" and "points" a list of polynomials.
Definition = Union[str, os.PathLike[str], Sequence[Sequence[Vector]], Sequence[Sequence[Entry]], Sequence[Entry]]

# Beyond what the library reads, so that a wrong file does not fill the memory.
_MOST_FILE_BYTES = 1 << 24


def ring(rank: int, products: Mapping[tuple[int, int], Vector], *, lie: bool = False,
         operators: Iterable[Iterable[Vector]] = (), blocks: Sequence[int] = ()) -> str:
    """The text of a ring or module in which products[i, j] are the coordinates of e_i * e_j, counted from 0.

    Products not stated are zero; with `lie`, each also sets its opposite. Only subobjects count that are invariant
    under the operators, which act on rows, and homogeneous for consecutive blocks of the given sizes.
    """
    lines = [f"rank {rank}"]
    for (i, j), value in products.items():
        if not (0 <= i < rank and 0 <= j < rank and len(value) == rank):
            raise InputError(f"the product ({i}, {j}) needs indices below {rank}, and {rank} coordinates")
        terms = [f"({c})*e{k + 1}" for k, c in enumerate(map(number, value)) if c != "0"]
        product = f"[e{i + 1},e{j + 1}]" if lie else f"e{i + 1}*e{j + 1}"
        lines.append(f"{product} = {' + '.join(terms) or 0}")
    for operator in operators:
        lines.append("operator [" + ",".join("[" + ",".join(map(number, row)) + "]" for row in operator) + "]")
    if blocks:
        lines.append("blocks " + " ".join(map(number, blocks)))
    return "\n".join(lines)


def _table_text(table: Any) -> str:
    values = [members(row, "a row of structure constants") for row in members(table, "text or structure constants")]
    rank = len(values)
    if any(len(row) != rank for row in values):
        raise InputError(f"structure constants of rank {rank} are a list of size {rank} x {rank} x {rank}")
    return ring(rank, {(i, j): members(value, "the coordinates of a product")
                       for i, row in enumerate(values) for j, value in enumerate(row)})


def _linear_forms_text(matrix: Any) -> str:
    if hasattr(matrix, "adjacency_matrix"):
        return graph_text(matrix, symmetric=False)
    entries = rows(matrix)
    declaration, texts = polynomials([entry for row in entries for entry in row])
    remaining = iter(texts)
    return declaration + "[" + ", ".join("[" + ", ".join(next(remaining) for _ in row) + "]" for row in entries) + "]"


def _polynomials_text(values: Any) -> str:
    # A polynomial of Sage can be iterated, and gives its terms.
    declaration, texts = polynomials(list(values) if isinstance(values, (list, tuple)) else [values])
    return declaration + ", ".join(texts)


def _file_bytes(path: os.PathLike[str]) -> bytes:
    with open(path, "rb") as file:
        content = file.read(_MOST_FILE_BYTES + 1)
    if len(content) > _MOST_FILE_BYTES:
        raise InputError(f"{os.fspath(path)} is too large")
    # The library reads other encodings itself, but a C string ends at the first zero byte.
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", errors="replace").encode()
    return content


def encoded(kind: str, definition: Definition) -> bytes:
    """The definition as a C string. The kind decides what values stand for."""
    if isinstance(definition, os.PathLike):
        content = _file_bytes(definition)
    elif isinstance(definition, str):
        content = definition.encode(errors="surrogatepass")
    else:
        write = {"ask": _linear_forms_text, "igusa": _polynomials_text, "igusa-origin": _polynomials_text,
                 "points": _polynomials_text}.get(kind, _table_text)
        content = write(definition).encode()
    if b"\0" in content:
        raise InputError("the input has a zero character")
    return content
