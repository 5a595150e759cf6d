"""An answer, read from the JSON document of the library."""
import json
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any, Optional

# The coefficient of each tuple of exponents.
Polynomial = dict[tuple[int, ...], int]


def integer(digits: str) -> int:
    """As int(), which refuses more than 4300 digits."""
    return int(Decimal(digits))


def _polynomial(terms: list[dict[str, Any]]) -> Polynomial:
    return {tuple(term["exponents"]): integer(term["coefficient"]) for term in terms}


@dataclass(frozen=True)
class ZetaFunction:
    """A rational function over Q in lowest terms. Two are equal if their formulas are."""

    text: str
    latex: str = field(repr=False, compare=False)
    json: str = field(repr=False, compare=False)
    variables: tuple[str, ...] = field(repr=False, compare=False)
    numerator: Polynomial = field(repr=False, compare=False)
    denominator: Polynomial = field(repr=False, compare=False)
    # The denominator is the constant times the irreducible factors, to their multiplicities.
    constant: int = field(repr=False, compare=False)
    factors: tuple[tuple[Polynomial, int], ...] = field(repr=False, compare=False)
    # The order of each real pole in s; None if there are several weights, and for a number of points.
    poles: Optional[dict[Fraction, int]] = field(repr=False, compare=False)
    # How the input was read; for a local function also its valid primes, and the meaning of N1, N2, ..
    notes: tuple[str, ...] = field(repr=False, compare=False)
    # Whether a double check was asked for, and an independent route finished.
    confirmed: bool = field(default=False, repr=False, compare=False)

    def __str__(self) -> str:
        return self.text

    def _repr_latex_(self) -> str:
        return f"${self.latex}$"

    def _latex_(self) -> str:
        """For latex() and show() of Sage."""
        return self.latex


def zeta_from_json(text: str, notes: str) -> ZetaFunction:
    document = json.loads(text)
    poles = document.get("poles")
    return ZetaFunction(
        text=document["text"],
        latex=document["latex"],
        json=text,
        variables=tuple(document["variables"]),
        numerator=_polynomial(document["numerator"]),
        denominator=_polynomial(document["denominator"]),
        constant=integer(document["constant"]),
        factors=tuple((_polynomial(factor["terms"]), factor["multiplicity"]) for factor in document["factors"]),
        poles=None if poles is None else {Fraction(pole["value"]): pole["order"] for pole in poles},
        notes=tuple(notes.splitlines()),
        confirmed=document.get("double_check", {}).get("outcome") == "agrees",
    )
