"""Numbers and polynomials as text. Those of Sage are known by their methods, so Sage need not be installed."""
import re
from typing import Any

from ._errors import InputError


def is_from_sage(value: object) -> bool:
    return callable(getattr(value, "parent", None))


def number(value: Any) -> str:
    text = str(value)
    # A residue prints as an integer.
    is_residue = is_from_sage(value) and getattr(value.parent(), "characteristic", int)() != 0
    if is_residue or not text.removeprefix("-").replace("/", "", 1).isdecimal():
        raise InputError(f"the coefficient {value!r} is neither an integer nor a fraction")
    return text


def members(value: Any, what: str) -> list[Any]:
    """Of a list or the like. Text and dictionaries can be iterated too, but mean something else."""
    is_list = hasattr(value, "__iter__") or hasattr(value, "__len__")  # a vector of Sage has only the second
    if not is_list or isinstance(value, (str, bytes, dict, set, frozenset)):
        raise InputError(f"expected {what}, not {value!r}")
    return list(value)


def rows(matrix: Any) -> list[list[Any]]:
    return [members(row, "a row of a matrix") for row in members(matrix, "a matrix")]


def _expression(value: Any) -> str:
    """The brackets and the few characters keep it one entry of a list."""
    if not isinstance(value, str):
        return f"({number(value)})"
    if not re.fullmatch(r"[\w +\-*/^()]+", value):
        raise InputError(f"{value!r} is not one polynomial; for other notation, give the whole input as one string")
    return "*" if value == "*" else f"({value})"


def _sage_polynomials(values: list[Any]) -> tuple[int, list[Any]]:
    """The number of variables, and the values in one ring of polynomials over Q."""
    from sage.all import QQ, SR, PolynomialRing, Sequence  # type: ignore[import]

    sequence = Sequence(values)
    ring = sequence.universe()
    if ring is SR:
        names = sorted({str(variable) for f in sequence for variable in f.variables()})
        is_rational = all(f.is_exact() for f in sequence)
    elif hasattr(ring, "is_field") and QQ.has_coerce_map_from(ring):
        names, is_rational = [], True
    else:
        has_variables = hasattr(ring, "variable_names") and hasattr(sequence[0], "exponents")
        names = list(ring.variable_names()) if has_variables else []
        # Other coefficients, and series, have exponents too.
        is_rational = bool(names) and PolynomialRing(QQ, len(names), names).has_coerce_map_from(ring)
    if not is_rational:
        raise InputError(f"these elements of {ring} are no polynomials over Z or Q; write the input as text instead")
    polynomials = PolynomialRing(QQ, len(names), names)
    try:
        return len(names), [polynomials(f) for f in sequence]
    except (TypeError, ValueError) as error:
        raise InputError(f"expected polynomials over Z or Q: {error}") from error


def polynomials(values: list[Any]) -> tuple[str, list[str]]:
    """The statement that declares their variables, if they know them, and the text of each.

    The variables of Sage become x1, x2, .., as a name of Sage may be a keyword here.
    """
    if not any(map(is_from_sage, values)) or any(isinstance(value, str) for value in values):
        return "", [_expression(value) for value in values]
    count, elements = _sage_polynomials(values)
    texts = [" + ".join(f"({c})" + "".join(f"*x{k + 1}^{e}" for k, e in enumerate(exponents) if e)
                        for exponents, c in f.dict().items()) for f in elements]
    names = "".join(f" x{k + 1}" for k in range(count))
    return f"variables{names}\n" if names else "", [f"({text or 0})" for text in texts]
