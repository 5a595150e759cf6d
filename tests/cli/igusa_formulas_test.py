"""Igusa's zeta function against formulas and enumerations that owe nothing to the solver."""
import itertools
import math
import random
import re
import unittest
from fractions import Fraction

from program import ProgramTest, run

S = Fraction(1000003, 97)
Q, T = Fraction(1009, 7), Fraction(13, 5003)


def value(text, **values):
    return eval(re.sub(r"(?<!\w)\d+", r"F(\g<0>)", text).replace("^", "**"), {"F": Fraction, "s": S, **values})


def rank(rows):
    rows = [[Fraction(c) for c in row] for row in rows]
    count = 0
    while rows := [row for row in rows if any(row)]:
        pivot, count = rows.pop(), count + 1
        k = next(k for k, c in enumerate(pivot) if c)
        rows = [[a - row[k] / pivot[k] * b for a, b in zip(row, pivot)] for row in rows]
    return count


def branch(generator, pairs):
    """A branch with these Newton pairs, from its approximate roots, and its function from its Newton tree."""
    roots, orders, divisors = ["x", "y"], [1], []
    for level, (p, q) in enumerate(pairs):
        order = q + (pairs[level - 1][0] * orders[-1] * p if level else 0)
        factors, rest = [], order
        for k in range(level, 0, -1):
            while rest % math.gcd(*orders[:k]):
                factors.append(roots[k])
                rest -= orders[k]
        monomial = "*".join([*factors, f"x^{rest // orders[0]}"])
        roots.append(f"({roots[-1]}^{p} - {generator.randint(1, 3)}*{monomial})")
        orders = [n * p for n in orders] + [order]
        below = math.prod(n for n, _ in pairs[level + 1:])
        divisors.append((p * order * below, q + p * (divisors[-1][1] if level else 1)))
    forms = [1] + [n * S + discrepancy for n, discrepancy in divisors]
    zeta = sum(q / (before * own) + (p - 1) / own for (p, q), before, own in zip(pairs, forms, forms[1:]))
    return roots[-1], zeta + 1 / (forms[-1] * (S + 1))


def with_variables(polynomial, images):
    return re.sub("[xyz]", lambda name: f"({images.get(name[0], name[0])})", polynomial)


class IgusaFormulas(ProgramTest):
    def setUp(self):
        self.random = random.Random(16)

    def zeta(self, polynomials, *flags):
        return value(self.result("igusa", polynomials, "--threads", "1", *flags))

    def test_branches_with_chosen_puiseux_pairs(self):
        for trial in range(24):
            pairs = [self.random.choice([(2, 1), (2, 3), (3, 1), (3, 2), (2, 5)]) for _ in range(1 + trial % 3)]
            pairs[0] = (pairs[0][0], sum(pairs[0]))
            f, expected = branch(self.random, pairs)
            self.assertEqual(self.zeta(f, "--origin"), expected, f)
            if math.prod(p for p, _ in pairs) <= 8:
                moved = with_variables(f, {"x": "x + y", "y": "y - 2*x + x^2"})
                self.assertEqual(self.zeta(moved, "--origin"), expected, moved)

    def test_the_formula_of_denef_and_loeser_for_a_newton_polygon(self):
        for _ in range(20):
            edges = sorted(self.random.sample([(1, 1), (1, 2), (2, 1), (2, 3), (3, 2), (1, 4), (3, 5)], 3),
                           key=lambda edge: Fraction(edge[1], edge[0]))
            lengths = [self.random.randint(1, 3) for _ in edges]
            f = "*".join(f"(y^{p * k} - 3*x^{q * k})" for (p, q), k in zip(edges, lengths))
            rays = [(1, 0), *edges, (0, 1)]
            forms = [a + b + S * sum(k * min(b * p, a * q) for (p, q), k in zip(edges, lengths)) for a, b in rays]
            expected = sum((a * d - b * c) / (first * second)
                           for (a, b), (c, d), first, second in zip(rays, rays[1:], forms, forms[1:]))
            expected -= S / (S + 1) * sum(k / form for k, form in zip(lengths, forms[1:]))
            self.assertEqual(self.zeta(f + " + x^40*y^40", "--origin"), expected, f)

    def test_thom_sebastiani_sums_of_powers(self):
        """The formula of Denef and Loeser again: each set of variables spans a face, which is a simplex."""
        for exponents in [(2, 3, 5), (2, 2, 7), (3, 3, 4), (2, 4, 6), (3, 4, 5), (2, 3, 3, 4)]:
            n = len(exponents)
            pole = sum(Fraction(1, a) for a in exponents)
            expected = sum(Fraction(1, a) for a in exponents) / (S + pole)
            for k in range(2, n + 1):
                for face in itertools.combinations(exponents, k):
                    expected += S / (S + 1) * (-1) ** (k - 1) * math.prod(face) / math.lcm(*face) ** 2 / (S + pole) * \
                        math.gcd(*(math.lcm(*face) // a for a in face))
            f = " + ".join(f"{name}^{a}" for name, a in zip("xyzw", exponents))
            self.assertEqual(self.zeta(f, "--origin"), expected, f)

    def test_adding_two_squares_shifts_the_variable(self):
        """Adding u v divides the exponential sum modulo p^k by q^k."""
        for f in ["(y^2 - x^3)^2 - 4*x^5*y - x^7", "(y^2 - 2*x^2)^2 - x^5"]:
            shifted = value(self.result("igusa", f, "--origin"), s=S + 1)
            self.assertEqual(self.zeta(f + " + u*v", "--origin"), 1 - S * (S + 2) * (1 - shifted) / (S + 1) ** 2, f)

    def test_determinants(self):
        for n in (2, 3, 4):
            terms = []
            for order in itertools.permutations(range(n)):
                inversions = sum(a > b for a, b in itertools.combinations(order, 2))
                terms.append("+-"[inversions % 2] + "*".join(f"x{i}{j}" for i, j in enumerate(order)))
            f = "0" + "".join(terms)
            self.assertEqual(self.zeta(f), math.prod(k / (S + k) for k in range(1, n + 1)))
            local = value(self.result("igusa", f, "--local"), q=Q, t=T)
            self.assertEqual(local, math.prod((1 - Q ** -k) / (1 - T * Q ** -k) for k in range(1, n + 1)))

    def test_arrangements_of_planes(self):
        """Blow up the origin, and then each line."""
        for _ in range(10):
            planes = [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
            while len(planes) < 6:
                plane = tuple(self.random.randint(-1, 2) for _ in range(3))
                planes += [plane] if all(rank([plane, other]) == 2 for other in planes) else []
            powers = {plane: self.random.randint(1, 2) for plane in planes}
            lines = {tuple(c for c in planes if rank([a, b, c]) == 2) for a, b in itertools.combinations(planes, 2)}
            open_parts = {plane: 2 - sum(plane in line for line in lines) for plane in planes}
            total = 3 - len(lines) - sum(open_parts.values())
            total += sum(open_parts[plane] / (powers[plane] * S + 1) for plane in planes)
            for line in lines:
                around = 2 - len(line) + sum(1 / (powers[plane] * S + 1) for plane in line)
                total += around / (sum(powers[plane] for plane in line) * S + 2)
            f = "*".join(f"({a}*x + {b}*y + {c}*z)^{powers[a, b, c]}" for a, b, c in planes)
            self.assertEqual(self.zeta(f), total / (sum(powers.values()) * S + 3), f)

    def test_changes_of_coordinates_in_space(self):
        for f in ["x^2 + y^3 + z^4", "x^2 + y^2*z", "x*y*z + x^3 + y^4", "x*y, z^2 + x^3"]:
            expected = self.zeta(f, "--origin")
            for _ in range(3):
                a, b, c = (self.random.choice([-2, -1, 1, 2]) for _ in range(3))
                moved = with_variables(f, {"x": f"x + {a}*y + {b}*z", "y": f"y + {c}*z"})
                self.assertEqual(self.zeta(moved, "--origin"), expected, moved)

    def test_moving_singular_points_keeps_the_function_of_the_plane(self):
        for f in ["(y^2 - x^3)^2 - 4*x^5*y - x^7", "(y^2 - (x^2 - 2)^3)*(y - x)", "y^3 - x^2*(x - 1)^4, y^2 - x^3",
                  "(x^3 - 2)^2*(x + 1) - y^2", "(x^2 + 1)*(y^2 - x^3 - x)*(y^2 + 3)", "(x^3 - x - 1)^2 - (y^2 - 5)^3"]:
            moved = with_variables(f, {"x": "x + y + 1", "y": "y - 2"})
            self.assertEqual(self.zeta(moved), self.zeta(f), f)

    def test_conjugate_branches_count_as_rational_ones(self):
        shape = "((y^2 - {0}*x^2)^2 - x^5)^2 - x^9*y^3"
        expected = self.zeta(shape.format(4), "--origin")
        for f in [shape.format(2), shape.format(-1), "field a^2 - 2; " + shape.format(2),
                  "field a^3 - 2; " + shape.format("a")]:
            self.assertEqual(self.zeta(f, "--origin"), expected, f)

    def test_local_functions_count_solutions_at_every_good_prime(self):
        inputs = ["(y^2 - x^3)^2 - 4*x^5*y - x^7", "(y^2 - 2*x^2)^2 - x^5", "((y^2 + x^2)^2 - 3*x^6)*y",
                  "(x - y)^2 + (x + y)^5", "x^2 + y^2 - 1, y^2 - x^3", "(x^2 - 2)^2*(x^3 - x - 1)", "y^2 - x^3 - x^2",
                  "(y^2 - x^3 - 1)*(x^2 + y^2 - 1)", "(x + y + z)^2 + (x - y)^3 + z^4", "(x^2 - 3)*(y^2 - x^2 - x)"]
        for f, flags in itertools.product(inputs, [["--origin"], []]):
            excluded = self.document("igusa", f, "--local", *flags)["validity"]["excluded_primes"]
            primes = [p for p in ("2", "3", "5", "7", "11", "13", "17", "19", "23") if p not in excluded][:3]
            self.assertEqual(len(primes), 3, f)
            for p in primes:
                words = ["igusa", f, *flags, "--prime", p, "--up-to", "7" if flags and int(p) < 8 else "3"]
                self.assertEqual(self.result(*words, "--local"), self.result("count", *words), words)

    def test_count_against_trying_all_residues(self):
        for f, flags in itertools.product(["y^2 - x^3", "x^2 + y^2/5 - 1, x*y"], [["--origin"], []]):
            for p in (2, 3):
                expected = [sum(all(value(g, x=x, y=y).numerator % p ** n == 0 for g in f.split(", "))
                                for x, y in itertools.product(range(0, p ** n, p if flags else 1), repeat=2))
                            for n in range(4)]
                found = self.result("count", "igusa", f, *flags, "--prime", str(p), "--up-to", "3")
                self.assertEqual(found, " ".join(map(str, expected)), (f, flags, p))

    def test_points_against_trying_all_residues(self):
        for f in ["y^2 - x^3 - x^2", "x^2 + y^2 - 1, z^2 - x", "x*y*z - x - y", "y^2 - x^3 - x - 1", "x^3 - 2",
                  "(x - y)^2 + (x + y)^5", "(x^2 + y^2)^2 - x^2 + y^2", "x*y, x*z - 3"]:
            document = self.document("points", "variables x y z; " + f)
            for p in (p for p in (2, 3, 5, 7) if str(p) not in document["validity"]["excluded_primes"]):
                def zeros(equations, names, start):
                    points = itertools.product(map(Fraction, range(start, p)), repeat=len(names))
                    return sum(all(value(g, **dict(zip(names, point))).numerator % p == 0 for g in equations)
                               for point in points)
                named = {n["name"]: zeros(n["equations"], n["variables"], 1) for n in document["named_counts"]}
                self.assertEqual(value(document["text"], q=p, **named), zeros(f.split(", "), "xyz", 0), (f, p))

    def test_uniform_answers_have_no_names(self):
        for words in (["igusa", "--local"], ["igusa", "--local", "--origin"], ["points"]):
            for f in ["(x - y)^2 + (x + y)^5", "(x + 2*y - 1)^3 - (x - y)^4"]:
                done = run(words[0], f, *words[1:])
                self.assertEqual(done.returncode, 0)
                self.assertNotIn(b"N1", done.stdout + done.stderr, (words, f))


if __name__ == "__main__":
    unittest.main()
