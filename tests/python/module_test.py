"""The Python module, its example, and Sage where that is installed."""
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
            script.write_text((EXAMPLES / "fil4.sage").read_text() + (HERE / "checks.sage").read_text())
            output = subprocess.check_output(["sage", script], text=True, env={**os.environ, "PATH": path})
        self.assertIn("Residue at 0: 1/24\n", output)
        self.assertTrue(output.endswith("checked\n"), output)


if __name__ == "__main__":
    unittest.main()
