"""Rings and modules from values, written in the native format."""
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Union

from ._errors import InputError

Coefficient = Union[int, Fraction]
Vector = Sequence[Coefficient]

# Text in any form of docs/input.md, a name from the catalogue, or structure constants: entry [i][j] holds the
# coordinates of e_i * e_j.
Definition = Union[str, Sequence[Sequence[Vector]]]


def _number(value: Coefficient) -> str:
    text = str(value)
    if not text.removeprefix("-").replace("/", "", 1).isdecimal():
        raise InputError(f"the coefficient {value!r} is neither an integer nor a fraction")
    return text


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
        terms = [f"({c})*e{k + 1}" for k, c in enumerate(map(_number, value)) if c != "0"]
        product = f"[e{i + 1},e{j + 1}]" if lie else f"e{i + 1}*e{j + 1}"
        lines.append(f"{product} = {' + '.join(terms) or 0}")
    for operator in operators:
        lines.append("operator [" + ",".join("[" + ",".join(map(_number, row)) + "]" for row in operator) + "]")
    if blocks:
        lines.append("blocks " + " ".join(map(_number, blocks)))
    return "\n".join(lines)


def encoded(definition: Definition) -> bytes:
    """The definition as a C string."""
    if not isinstance(definition, str):
        rank = len(definition)
        if any(len(row) != rank for row in definition):
            raise InputError(f"structure constants of rank {rank} are a list of size {rank} x {rank} x {rank}")
        definition = ring(rank, {(i, j): value for i, row in enumerate(definition) for j, value in enumerate(row)})
    if "\0" in definition:
        raise InputError("the input has a zero character")
    return definition.encode(errors="surrogatepass")
