"""Scripts written for Zeta, outside Sage. It needs only the module, so it also tests what pip installs."""
import contextlib
import io
import unittest
from fractions import Fraction

import topzeta
import topzeta.compat as Zeta

ZERO = (0, 0, 0)
PATH = [[0, 1, 0], [1, 0, 1], [0, 1, 0]]


def at(zeta, **point):
    def value(polynomial):
        total = 0
        for exponents, term in polynomial.items():
            for name, exponent in zip(zeta.variables, exponents):
                term *= Fraction(point[name]) ** exponent
            total += term
        return total

    return value(zeta.numerator) / value(zeta.denominator)


class Algebras(unittest.TestCase):
    def test_every_way_to_write_the_heisenberg_ring(self):
        def unit(i, j):
            return [[int((row, column) == (i, j)) for column in range(3)] for row in range(3)]

        for algebra in [Zeta.Algebra([[ZERO, (0, 0, 1), ZERO], [(0, 0, -1), ZERO, ZERO], [ZERO] * 3], descr="H"),
                        Zeta.Algebra({(0, 1): (0, 0, Fraction(1, 2)), (1, 0): (0, 0, Fraction(-1, 2))}, rank=3),
                        Zeta.Algebra(matrix=[[0, 3, 0], [-3, 0, 0], ZERO], simple_basis=True),
                        Zeta.Algebra(matrix=[[0, 1], [-1, 0]], bilinear=True),
                        Zeta.Algebra(matrix_basis=[unit(0, 1), unit(1, 2), unit(0, 2)], product="Lie"),
                        Zeta.lookup("L(3,2)"), "L(3,2)"]:
            self.assertEqual(str(Zeta.topological_zeta_function(algebra)), "3/(2*s*(s - 1)*(2*s - 3))")
            self.assertEqual(str(Zeta.topological_zeta_function(algebra, "reps")), "s/(s - 1)")

    def test_operators_and_blocks(self):
        for algebra, text in [(Zeta.Algebra(rank=2), "1/(s*(s - 1))"), (Zeta.Algebra(rank=2, blocks=(1, 1)), "1/s^2"),
                              (Zeta.Algebra(rank=2, operators=[[[0, 1], [0, 0]]]), "1/(s*(2*s - 1))")]:
            self.assertEqual(str(Zeta.topological_zeta_function(algebra, objects="subalgebras")), text)

    def test_lookup_computes(self):
        for name in "ZZ[X]/X^4", "sl(2,ZZ)", "n(3,ZZ)", "L(3,2)[eps]":
            self.assertEqual(Zeta.lookup(name, "ideals"), topzeta.compute("ideals", name))

    def test_a_bad_algebra_is_refused_at_once(self):
        for keywords in [{}, {"matrix": [[0]]}, {"table": [[[0.5]]]}, {"table": [[["1], [2"]]]},
                         {"table": {(0, 0): [1]}}, {"table": [[[1]]], "rank": 2}, {"rank": 2, "blocks": "11"},
                         {"rank": 1, "operators": [[1]]}, {"matrix_basis": [[[1]]], "product": "Lie', rank='1"}]:
            with self.assertRaises(topzeta.InputError) as caught:
                Zeta.Algebra(**keywords)
            self.assertNotIn("column", str(caught.exception))
        for name in "no such name", "rank 3", "Fil4') #", 7:
            self.assertRaises(topzeta.InputError, Zeta.lookup, name)


class Kinds(unittest.TestCase):
    def test_published_local_functions(self):
        q, t = Fraction(7), Fraction(3, 101)
        general_2_by_3 = (1 - t / q**3) / ((1 - t) * (1 - t / q))
        for subject, objects, options, expected in [
            ("L(3,2)", "subalgebras", {}, (1 - q**3 * t**3) / ((1 - t) * (1 - q * t) * (1 - q**2 * t**2)
                                                               * (1 - q**3 * t**2))),
            ("L(3,2)", "ideals", {}, 1 / ((1 - t) * (1 - q * t) * (1 - q**2 * t**3))),
            ("L(3,2)", "reps", {}, (1 - t) / (1 - q * t)),
            ("L(3,2)", "cc", {}, (1 - t) / ((1 - q * t) * (1 - q**2 * t))),
            ([["a", "b", "c"], ["d", "e", "f"]], "ask", {}, general_2_by_3),
            ([[1, 1, 1], [1, 1, 1]], "inc", {}, general_2_by_3),
            (2, "inc", {"mu": {(0, 1): 3, (0,): 0}}, general_2_by_3),
            ([[0, 1, 1], [1, 0, 1], [1, 1, 0]], "adj", {}, (1 - t / q**2) / ((1 - t) * (1 - q * t))),
            ([[1, 1], [1, 1]], "adj", {"signs": 1}, (1 - t / q**2) / (1 - t)**2),
            ("x*y", "poly", {}, ((q - 1) / (q - t))**2),
            (["x", "y"], "igusa", {}, (q**2 - 1) / (q**2 - t)),
        ]:
            self.assertEqual(at(Zeta.local_zeta_function(subject, objects, **options), q=q, t=t), expected, objects)

    def test_isolated_vertices_count(self):
        self.assertEqual(Zeta.local_zeta_function([ZERO, (0, 0, 1), (0, 1, 0)], "adj", signs=-1),
                         topzeta.compute("ask", "[[0, 0, 0], [0, 0, a], [0, -a, 0]]"))
        self.assertEqual(Zeta.local_zeta_function(3, "inc", mu={frozenset([1]): 1, (): 1}),
                         topzeta.compute("ask", "[[0, 0], [a, 0], [0, 0]]"))

    def test_polynomials(self):
        self.assertEqual(str(Zeta.topological_zeta_function("y^2 - x^3", "poly")), "(4*s + 5)/((s + 1)*(6*s + 5))")
        self.assertEqual(str(Zeta.count_points(["a*d - b*c - 1"])), "q^3 - q")

    def test_symbolic_counts(self):
        gaussian = Zeta.Algebra([[(1, 0), (0, 1)], [(0, 1), (-1, 0)]])
        self.assertRaisesRegex(Zeta.ReductionError, "symbolic=True", Zeta.local_zeta_function, gaussian, "ideals")
        with contextlib.redirect_stderr(io.StringIO()) as notes:
            zeta = Zeta.local_zeta_function(gaussian, "ideals", symbolic=True)
        self.assertIn("sc_0 is the number of nonzero roots of x^2 + 1", notes.getvalue())
        self.assertNotIn("N", zeta.text + zeta.latex)
        t = Fraction(1, 5)
        self.assertEqual([at(zeta, q=5, t=t, sc_0=roots) for roots in (0, 2)], [1 / (1 - t**2), 1 / (1 - t)**2])

    def test_tuning_changes_nothing(self):
        tuned = Zeta.topological_zeta_function(
            "L(4,3)", ncpus=1, optimise_basis=True, strategy=Zeta.Strategy.PREEMPTIVE, profile=Zeta.Profile.SPEED,
            mode="O", verbose=False, optlevel=2, alt_ncpus=2, addmany_dispatcher="numerator", debug=True)
        self.assertEqual(tuned, Zeta.topological_zeta_function("L(4,3)"))
        self.assertRaises(TypeError, Zeta.topological_zeta_function, "L(4,3)", object="ideals")

    def test_what_would_be_misread_is_refused(self):
        for objects in "cc", "adj":
            self.assertRaisesRegex(topzeta.InputError, "only local", Zeta.topological_zeta_function, "L(3,2)", objects)
        for subject, objects, options in [
            ("L(3,2)", "ideal", {}), (PATH, None, {}), (Zeta.lookup("L(3,2)"), "ask", {}), (PATH, "ask", {}),
            (PATH, "inc", {"signs": 1}), (PATH, "adj", {"signs": 0}), (PATH, "adj", {"mu": {}}), ([[1]], "adj", {}),
            ([[0, 1], [0, 0]], "adj", {}), ([[0, 2], [2, 0]], "adj", {}), ([[1, 1], [1]], "inc", {}), (2, "inc", {}),
            (2, "inc", {"mu": {(1, 2): 1}}), (2, "inc", {"mu": {(0, 0): 1}}), (2, "inc", {"mu": {(0, 1): -1}}),
            (2, "inc", {"mu": {0: 1}}),
        ]:
            self.assertRaises(topzeta.InputError, Zeta.local_zeta_function, subject, objects, **options)


if __name__ == "__main__":
    unittest.main()
