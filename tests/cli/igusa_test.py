"""The commands igusa and points: what they read, refuse and report."""
import json
import tempfile
import unittest

from program import ProgramTest, run

CUSP = "(4*s + 5)/((s + 1)*(6*s + 5))"
TWO_PAIRS = "(y^2 - x^3)^2 - 4*x^5*y - x^7"


class Igusa(ProgramTest):
    def test_spellings_of_the_cusp(self):
        for text in [
            "y^2 - x^3", "-x^3+y^2", "y**2-x**3", "y² − x³", "y^2 = x^3", "f = y^2 - x^3;", "f(x,y) := y^2 - x^3",
            "$y^{2}-x^{3}$.", "# the cusp\r\ny^2 -\r\n  x^3\r\n", "\ufeffy^2\n + (-x)^3", "[y^2 - x^3]",
            "x_2^2 - x_3^3", "x1^2 - x2^3", "\\alpha^2 - \\beta^3", "1/2 y^2 - 3x^3", "y^2/2 - x^3/3",
            "yy - x^3 + 0*y", "variables ab, c\nab^2 - c^3", "field i^2 + 1; y^2 - i x^3", "y^2 - x^3, 0",
            "<y^2 - x^3, x y^2 - x^4>",
        ]:
            self.assertEqual(self.result("igusa", text, "--origin"), CUSP, text)

    def test_lists(self):
        for text in ["x, y", "x\ny", "x; y", "(x, y)", "f1 = x\nf2 = y", "I = <x, y>", "x = 0, y = 0", "x,\n-y"]:
            answer, notes = self.answer("igusa", text)
            self.assertEqual(answer, "2/(s + 2)", text)
            self.assertIn("2 polynomials in x, y", notes)

    def test_unclear_text_is_refused_at_its_place(self):
        for text, column, words in [
            ("z^2 - xy", 7, "one variable or a product"), ("x/2y", 4, "/(2*y)"), ("x^2/2y", 6, "/2*y"),
            ("y2 - x3", 1, "the power y^2"), ("x^2 + i*y^2", 7, "square root of -1"),
            ("1,5*x + y", 2, "belong to a number"),
            ("2e3*x", 1, "power of ten"), ("x^2^3", 4, "(a^b)^c"), ("x(1) + x(2)", 1, "x_1 or 1*x"),
            ("y^2\n- x^3", 1, "begin another"), ("[x\ny]", 1, "factor"), ("z = x^2 + y^2", 1, "name of the polynomial"),
            ("f = x + y; f^2 + x", 1, "variable elsewhere"), ("x + 1/y", 6, "divided only by numbers"),
            ("x^-1", 1, "divided only by numbers"), ("x^y", 3, "must be an integer"), ("sin(x)", 1, "no meaning"),
            ("x - sqrt(2)", 5, "field a^2 - 2"), ("variables x; x + y", 18, "unknown name"), ("x + 0.5", 5, "fraction"),
            ("x, y,", 6, "further polynomial"), ("x > y", 3, "expected"), ("7", 1, "no variable"),
            ("x^100000", 3, "limit"), ("[[x, y], [y, x]]", 2, "not a bracket"),
        ]:
            message = self.failure(2, "igusa", text)
            self.assertIn(f"column {column}:", message, text)
            self.assertIn(words, message, text)

    def test_what_has_no_function(self):
        self.assertIn("zero polynomial", self.failure(2, "igusa", "x - x"))
        self.assertIn("there is no file", self.failure(2, "igusa", "curves.txt"))
        self.assertIn("only with igusa", self.failure(2, "count", "ideals", "Fil4", "--origin"))
        self.assertIn("denominator", self.failure(2, "count", "igusa", "x/3", "--prime", "3", "--up-to", "1"))
        self.assertIn("limit", self.failure(2, "igusa", "(x + y + z + w)^900"))

    def test_a_unit_at_the_origin(self):
        answer, notes = self.answer("igusa", "variables x y z; x + 1", "--origin", "--local")
        self.assertEqual(answer, "1/q^3")
        self.assertIn("no zero", notes)

    def test_poles(self):
        document = self.document("igusa", TWO_PAIRS, "--origin")
        self.assertEqual([pole["value"] for pole in document["poles"]], ["-1", "-11/26", "-5/12"])
        self.assertEqual(document["largest_pole"], {"value": "-5/12", "order": 1})
        for flags in ([], ["--local"]):
            statistics = self.answer("igusa", "x*y*(x - y^2)^2", "--stats", *flags)[1]
            self.assertIn("poles: -1, -1/2 (order 2)", self.answer("igusa", "x^2*y^2*z", "--stats", *flags)[1])
            self.assertIn("largest pole: -3/7\n", statistics)
        self.assertIsNone(self.document("igusa", "x, x + 1")["largest_pole"])

    def test_double_check(self):
        for text in [TWO_PAIRS, "x^3 - x*y*z", "x^3 - x*y*z, x^2 - y^2"]:
            for flags in (["--origin"], ["--origin", "--local"]):
                checks = self.document("igusa", text, "--double-check", *flags)["double_check"]
                self.assertEqual(checks["outcome"], "agrees")

    def test_explain_batch_and_job(self):
        answer = self.result("igusa", TWO_PAIRS, "--origin")
        self.assertIn("Resolve the curves", run_text("explain", "igusa", TWO_PAIRS, "--origin"))
        self.assertIn("Newton map", run_text("explain", "igusa", "(x + y + z)^2 + (x - y)^3 + z^4", "--depth", "9"))
        lines = run_text("batch", "igusa", TWO_PAIRS, "y^2 - x^3", "--origin").splitlines()
        self.assertEqual([json.loads(line)["result"]["text"] for line in lines], [answer, CUSP])
        for text, flags in [(TWO_PAIRS, ["--origin"]), ("(x + y + z)^2 + (x - y)^3 + z^4, x^5", ["--local"])]:
            with tempfile.TemporaryDirectory() as folder:
                job = ["igusa", text, *flags, "--job", folder + "/job"]
                run_text(*job, "--prepare")
                run_text("work", folder + "/job")
                self.assertEqual(self.result(*job), self.result("igusa", text, *flags))

    def test_points(self):
        self.assertEqual(self.answer("points", "variables a b c d; a*d - b*c - 1"),
                         ("q^3 - q", "topzeta: note: valid for all p\n"))
        answer, notes = self.answer("points", "x^2 + 1", "--quiet")
        self.assertEqual(answer, "N1")
        self.assertIn("roots of x^2 + 1", notes)
        self.assertEqual(self.document("points", "3*x - 1")["validity"]["excluded_primes"], ["3"])


def run_text(*words):
    done = run(*words)
    assert done.returncode == 0, done.stderr
    return done.stdout.decode()


if __name__ == "__main__":
    unittest.main()
