"""The Python module, its example, and Sage where that is installed."""
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path

import topzeta

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parents[1] / "examples/python"
HEISENBERG = "3/(2*s*(s - 1)*(2*s - 3))"
ENDLESS = ("subalgebras", "sl(4)")


def program(*words):
    return subprocess.check_output([os.environ["TOPZETA"], *words], text=True, stderr=subprocess.DEVNULL)


class Module(unittest.TestCase):
    def test_exact_data(self):
        zeta = topzeta.compute("subalgebras", "Heisenberg", method="paper", threads=2)
        self.assertEqual((str(zeta), zeta.variables, zeta.constant), (HEISENBERG, ("s",), 2))
        self.assertEqual((zeta.numerator, zeta.denominator), ({(0,): 3}, {(3,): 4, (2,): -10, (1,): 6}))
        self.assertIn(({(1,): 2, (0,): -3}, 1), zeta.factors)
        self.assertEqual(zeta.poles, {0: 1, 1: 1, Fraction(3, 2): 1})

    def test_values(self):
        zero = [0, 0, 0]
        table = [[zero, [0, 0, Fraction(1, 2)], zero], [[0, 0, Fraction(-1, 2)], zero, zero], [zero] * 3]
        for definition in [table, topzeta.ring(3, {(0, 1): [0, 0, -7]}, lie=True)]:
            self.assertEqual(topzeta.compute("subalgebras", definition).text, HEISENBERG)
        jordan_block = topzeta.ring(2, {}, operators=[[[0, 1], [0, 0]]])
        self.assertEqual(topzeta.compute("submodules", jordan_block).text, "1/(s*(2*s - 1))")
        self.assertEqual(topzeta.compute("subalgebras", topzeta.ring(2, {}, blocks=[1, 1])).text, "1/s^2")

    def test_local_functions_and_counts(self):
        zeta = topzeta.compute("ideals", "Z[i]", local=True)
        self.assertEqual(zeta.variables, ("q", "t", "N1"))
        self.assertIn("valid for all p except 2", zeta.notes)
        self.assertEqual(topzeta.count("ideals", "Z[i]", prime=5, up_to=3), [1, 2, 3, 4])

    def test_each_kind_is_that_of_the_program(self):
        for kind, definition, words in [("representations", "L(4,3)", []), ("classes", "L(4,3)", []),
                                        ("ask", "graph 1-2 2-3", []), ("igusa", "x*(x - 1)^2", []),
                                        ("igusa-origin", "x*(x - 1)^2", ["--origin"]), ("points", "x^2 + y^2", [])]:
            printed = json.loads(program(kind.removesuffix("-origin"), definition, "--format", "json", *words))
            self.assertEqual(json.loads(topzeta.compute(kind, definition).json), printed)

    def test_matrices_and_polynomials_as_values(self):
        for kind, values, text in [("ask", [["a", 0, "*"], ["-a/2", "b - a", "*"]], "[[a, 0, c], [-a/2, b - a, d]]"),
                                   ("igusa", ["y^2 - x^3"], "y^2 - x^3"), ("points", ("x*y", "-z"), "x*y, z")]:
            self.assertEqual(topzeta.compute(kind, values), topzeta.compute(kind, text))
        for kind, values in [("ask", [["a, b"]]), ("ask", ["ab", "ba"]), ("ask", [[0.5]]), ("ask", [["a"], []]),
                             ("igusa", ["x # y"]), ("igusa", []), ("igusa", [["x"]]), ("ideals", [["12", "34"]] * 2)]:
            self.assertRaises(topzeta.InputError, topzeta.compute, kind, values)

    def test_points(self):
        points = topzeta.compute("points", "a*d - b*c - 1")
        self.assertEqual((points.variables, points.numerator, points.poles), (("q",), {(3,): 1, (1,): -1}, None))

    def test_paths(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "ring.txt")
            self.assertRaises(FileNotFoundError, topzeta.compute, "subalgebras", path)
            for encoding in "utf-8", "utf-8-sig", "utf-16":
                path.write_text("[α,β] = γ\n", encoding=encoding)
                self.assertEqual(topzeta.compute("subalgebras", path).text, HEISENBERG)
            self.assertRaises(topzeta.InputError, topzeta.compute, "subalgebras", str(path))

    def test_factor_at_a_prime(self):
        ramified = topzeta.compute("ideals", "Z[i]", local=True, prime=2)
        self.assertEqual((ramified.text, ramified.variables), ("1/(1 - t)", ("t",)))
        for options in {"prime": 2}, {"prime": 0, "local": True}, {"prime": 6, "local": True}:
            self.assertRaises(topzeta.InputError, topzeta.compute, "ideals", "Z[i]", **options)

    def test_double_check(self):
        self.assertTrue(topzeta.compute("subalgebras", "L(4,3)", double_check=True).confirmed)
        self.assertFalse(topzeta.compute("subalgebras", "L(4,3)").confirmed)

    def test_derivation_is_that_of_the_program(self):
        self.assertEqual(topzeta.explain("subalgebras", "L(4,3)", method="paper", depth=1),
                         program("explain", "subalgebras", "L(4,3)", "--method", "paper", "--depth", "1"))
        self.assertIn("</html>", topzeta.explain("classes", "Heisenberg", html=True))
        self.assertRaises(topzeta.InputError, topzeta.explain, "ideals", "Heisenberg", node="1.99")

    def test_the_program_takes_over_a_job(self):
        with tempfile.TemporaryDirectory() as folder:
            zeta = topzeta.compute("subalgebras", "L(4,3)", job=Path(folder))
            self.assertIn("state: finished", program("status", folder))
            self.assertEqual(program("subalgebras", "L(4,3)", "--job", folder), f"{zeta}\n")
            self.assertRaises(topzeta.InputError, topzeta.compute, "ideals", "L(4,3)", job=folder)

    def test_version(self):
        self.assertIn(topzeta.__version__, program("--version").split())
        self.assertFalse(hasattr(topzeta, "__other__"))

    def test_errors(self):
        with self.assertRaises(topzeta.InputError) as caught:
            topzeta.compute("ideals", "rank 2\n[e1,e2] = e3")
        self.assertEqual((caught.exception.line, caught.exception.column), (2, 11))
        for kind, definition, options in [("ideal", "Z", {}), ("ideals", "Z\0^2", {}), ("ideals", [[[0.5]]], {}),
                                          ("ideals", [[[0], [0]]], {}), ("ideals", "Z", {"threads": -1}),
                                          ("ideals", "Z", {"time_limit": -1}), ("ideals", "Z", {"method": "fast"})]:
            self.assertRaises(topzeta.InputError, topzeta.compute, kind, definition, **options)
        self.assertRaises(topzeta.LimitReached, topzeta.compute, *ENDLESS, time_limit=0.1)
        singular = "variables x y z; condition ((x^2 + y^2 - 3)^2 - (x^3 + y^3 - 5)^3)/z; weight z"
        self.assertRaises(topzeta.GaveUp, topzeta.compute, "toric", singular, method="paper")

    def test_ctrl_c_stops_one_computation_and_spoils_no_other(self):
        signal.signal(signal.SIGINT, signal.default_int_handler)
        with ThreadPoolExecutor() as executor:
            beside = executor.submit(topzeta.compute, "subalgebras", "Fil4")
            with self.assertRaises(KeyboardInterrupt):
                topzeta.compute(*ENDLESS, progress=lambda _: executor.submit(os.kill, os.getpid(), signal.SIGINT))
        self.assertEqual(beside.result(), topzeta.compute("subalgebras", "Fil4"))

    def test_example(self):
        output = subprocess.check_output([sys.executable, EXAMPLES / "fil4.py"], text=True)
        self.assertRegex(output, r"^\(392031360\*s\^9 .*\nPoles: 0, 1, 4/3, ")

    @unittest.skipUnless(shutil.which("sage"), "Sage is not installed")
    def test_sage(self):
        # Sage writes beside a script, and must find its own Python.
        path = os.path.dirname(shutil.which("sage")) + os.pathsep + os.environ["PATH"]
        with tempfile.TemporaryDirectory() as folder:
            script = Path(folder, "all.sage")
            script.write_text("".join(file.read_text() for file in [
                EXAMPLES / "fil4.sage", HERE / "compat_checks.sage", HERE / "checks.sage"]))
            output = subprocess.check_output(["sage", script], text=True, env={**os.environ, "PATH": path})
        self.assertIn("Residue at 0: 1/24\n", output)
        self.assertTrue(output.endswith("checked\n"), output)


if __name__ == "__main__":
    unittest.main()
