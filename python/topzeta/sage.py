"""topzeta inside SageMath: its algebras in, and its rational functions out."""
import sys
from typing import Any

from sage.all import QQ, SR, LieAlgebras, PolynomialRing  # type: ignore[import]

from . import Definition, InputError, Kind, ZetaFunction, compute


def _coordinates(algebra: Any, element: Any) -> list[Any]:
    for method in ("to_vector", "vector"):
        if hasattr(element, method):
            return [QQ(c) for c in getattr(element, method)()]
    raise InputError(f"the elements of {algebra} have no coordinates")


def structure_constants(algebra: Any) -> Definition:
    """The table of a Lie algebra or algebra over Z or Q on its basis, which must be finite."""
    if not algebra.base_ring().is_subring(QQ):
        raise InputError(f"the base ring is {algebra.base_ring()}, not Z or Q; write the algebra as text instead")
    rank = algebra.dimension() if hasattr(algebra, "dimension") else algebra.degree()
    if rank not in QQ:
        raise InputError(f"{algebra} has infinite dimension")
    basis = list(algebra.basis())
    for i, x in enumerate(basis):
        if _coordinates(algebra, x) != [int(k == i) for k in range(rank)]:
            raise InputError(f"the coordinates in {algebra} do not follow its basis; pass its structure constants")
    is_lie = algebra in LieAlgebras
    return [[_coordinates(algebra, x.bracket(y) if is_lie else x * y) for y in basis] for x in basis]


def to_sage(zeta: ZetaFunction) -> Any:
    """The function as an element of Q(s), or of the field in its other variables."""
    one_variable = len(zeta.variables) == 1
    ring = PolynomialRing(QQ, zeta.variables[0] if one_variable else zeta.variables)
    numerator, denominator = (ring({key[0] if one_variable else key: c for key, c in polynomial.items()})
                              for polynomial in (zeta.numerator, zeta.denominator))
    return ring.fraction_field()(numerator, denominator)


def _symbolic_expression(zeta: ZetaFunction) -> Any:
    """Its denominator stays in factors."""
    ring = PolynomialRing(QQ, len(zeta.variables), zeta.variables)
    expression = SR(ring(zeta.numerator)) / zeta.constant
    for factor, multiplicity in zeta.factors:
        expression /= SR(ring(factor)) ** multiplicity
    return expression


def zeta_function(kind: Kind, algebra: Any, *, quiet: bool = False, **options: Any) -> Any:
    """As topzeta.compute(), but it also takes a Lie algebra or algebra of Sage, and returns an element of Q(s).

    With local=True the element is in Q(q, t). Notes, such as the valid primes, go to standard error unless `quiet`.
    """
    is_parent = hasattr(algebra, "basis")
    zeta = compute(kind, structure_constants(algebra) if is_parent else algebra, **options)
    for note in () if quiet else zeta.notes:
        print(f"topzeta: {note}", file=sys.stderr)
    return to_sage(zeta)
