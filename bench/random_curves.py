"""Seeded plane curves with chosen Puiseux pairs, irrational tangents and repeated factors."""

import math
import random
from collections import defaultdict
from dataclasses import dataclass

# The coefficient of x^i y^j r^k, where r is a square root.
Polynomial = dict[tuple[int, int, int], int]
X: Polynomial = {(1, 0, 0): 1}
Y: Polynomial = {(0, 1, 0): 1}
ROOT: Polynomial = {(0, 0, 1): 1}

# The multiplicities of the Puiseux pairs.
SHAPES = [(2,), (3,), (4,), (5,), (2, 2), (2, 3), (3, 2), (3, 3),
          (2, 2, 2), (2, 2, 2), (3, 2, 2), (2, 3, 2), (2, 2, 3)]


def plus(f: Polynomial, factor: int, g: Polynomial) -> Polynomial:
    total = {monomial: f.get(monomial, 0) + factor * g.get(monomial, 0) for monomial in {*f, *g}}
    return {monomial: c for monomial, c in total.items() if c}


def product(*factors: Polynomial) -> Polynomial:
    result: Polynomial = {(0, 0, 0): 1}
    for g in factors:
        terms: Polynomial = defaultdict(int)
        for (i, j, k), a in result.items():
            for (m, n, o), b in g.items():
                terms[i + m, j + n, k + o] += a * b
        result = terms
    return result


def norm(f: Polynomial, radicand: int) -> Polynomial:
    """f times its conjugate."""
    parts: list[Polynomial] = [defaultdict(int), defaultdict(int)]
    for (i, j, k), c in f.items():
        parts[k % 2][i, j, 0] += c * radicand ** (k // 2)
    return plus(product(parts[0], parts[0]), -radicand, product(parts[1], parts[1]))


def text(f: Polynomial) -> str:
    return " + ".join(f"{c}*x^{i}*y^{j}" for (i, j, _), c in sorted(f.items()) if c).replace("+ -", "- ")


def branch(generator: random.Random, shape: tuple[int, ...], x: Polynomial, y: Polynomial) -> Polynomial:
    """Each approximate root is a power of the one before, less a monomial in the earlier ones of higher order."""
    roots, orders = [x, y], [1]
    for level, n in enumerate(shape):
        floor = shape[level - 1] * orders[-1] * n if level else n
        order = floor + generator.choice([k for k in range(1, 6) if math.gcd(k, n) == 1])
        factors, rest = [], order
        for k in range(level, 0, -1):
            modulus = math.gcd(*orders[:k])
            while rest % modulus:
                factors.append(roots[k])
                rest -= orders[k]
        factors += [x] * (rest // orders[0])
        roots.append(plus(product(*[roots[-1]] * n), generator.choice([-3, -2, -1, 1, 2, 3]), product(*factors)))
        orders = [value * n for value in orders] + [order]
    return roots[-1]


def curve(generator: random.Random) -> str:
    shape = generator.choice(SHAPES)
    x, y = (X, Y) if generator.random() < 0.5 else (Y, X)
    style = generator.choice(["plain", "tilted", "bent", "irrational"])
    if style == "irrational":
        f = norm(branch(generator, shape, x, plus(y, 1, product(ROOT, x))), generator.choice([-1, 2, 3, -3, 5]))
    else:
        shifts: dict[str, Polynomial] = {"plain": {}, "tilted": x, "bent": plus(x, 1, product(x, x))}
        f = branch(generator, shape, x, plus(y, generator.choice([-2, -1, 1, 2]), shifts[style]))
    return f"({text(f)})"


@dataclass(frozen=True)
class Case:
    kind: str
    polynomials: str


def case(seed: int) -> Case:
    generator = random.Random(seed)
    kind = ["curve", "repeated", "product", "curve", "map"][seed % 5]
    f, g = curve(generator), curve(generator)
    line = generator.choice(["x", "y", "(x + y)", "(y - x^2)"])
    return Case(kind, {"curve": f, "repeated": f"{f}^2*{line}^3", "product": f"{f}*{g}", "map": f"{f}, {g}"}[kind])
