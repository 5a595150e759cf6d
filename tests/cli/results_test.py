"""What the commands print."""
import json
import math
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

from program import HEISENBERG, ProgramTest, run

# Grunewald, Segal and Smith (1988), section 8, and the limits of their formulas.
SUBALGEBRAS = "3/(2*s*(s - 1)*(2*s - 3))"
IDEALS = "1/(s*(3*s - 2)*(s - 1))"
LOCAL_IDEALS = "1/((1 - t)*(1 - q*t)*(1 - q^2*t^3))"
GROUP = "group a b c; [b,a] = c"


def value(terms, point):
    return sum(int(term["coefficient"]) * math.prod(map(pow, point, term["exponents"])) for term in terms)


class Formulas(ProgramTest):
    def test_each_command(self):
        for words, expected in [
            (("subalgebras", HEISENBERG), SUBALGEBRAS),
            (("subalgebras", HEISENBERG, "--method=paper", "--keep-basis"), SUBALGEBRAS),
            (("--format", "latex", "subalgebras", HEISENBERG), r"\frac{3}{2 s (s - 1) (2 s - 3)}"),
            (("ideals", HEISENBERG), IDEALS),
            (("ideals", HEISENBERG, "--local"), LOCAL_IDEALS),
            (("ideals", "sl(2)"), "0"),
            (("subgroups", GROUP), SUBALGEBRAS),
            (("normal-subgroups", GROUP), IDEALS),
            (("submodules", "rank 2; operator [[0,1],[0,0]]"), "1/(s*(2*s - 1))"),
            (("toric", "variables x y; weight x; weight y"), "1/((s1 + 1)*(s2 + 1))"),
        ]:
            with self.subTest(words):
                self.assertEqual(self.result(*words), expected)

    def test_sides_are_opposite(self):
        ring, opposite = "basis x y; x*x = x; x*y = y", "basis x y; x*x = x; y*x = y"
        left = self.result("ideals", ring, "--left")
        self.assertEqual(left, self.result("ideals", opposite, "--right"))
        self.assertNotEqual(left, self.result("ideals", ring, "--right"))

    def test_input_is_a_file_a_stream_a_name_or_text(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "Z").write_text(HEISENBERG, encoding="utf-16")
            Path(folder, "Heisenberg").mkdir()
            self.assertEqual(self.result("ideals", "Z", cwd=folder), IDEALS)
            self.assertEqual(self.result("ideals", "Heisenberg", cwd=folder), IDEALS)
        self.assertEqual(self.result("ideals", "-", stdin=HEISENBERG.encode()), IDEALS)

    def test_groups_and_lie_rings_stand_for_each_other_with_a_note(self):
        for command, text in [("subgroups", HEISENBERG), ("subalgebras", GROUP)]:
            result, notes = self.answer(command, text)
            self.assertEqual(result, SUBALGEBRAS)
            self.assertIn("it stands for its", notes)
            self.assertEqual(self.answer(command, text, "--quiet")[1], "")

    def test_standard_error_is_empty_unless_there_is_news(self):
        self.assertEqual(self.answer("subalgebras", HEISENBERG)[1], "")
        self.assertEqual(self.answer("subalgebras", "Fil4")[1],
                         "topzeta: note: read as a nilpotent Lie ring of rank 5 and class 4\n")
        self.assertIn("Jacobi", self.answer("ideals", "rank 3; [e1,e2] = e3; [e1,e3] = e1")[1])
        self.assertRegex(self.answer("ideals", HEISENBERG, "--stats")[1], r"(?s)basis: e.*cones: \d.*seconds: \d")

    def test_threads_change_nothing(self):
        for words in [("subalgebras", "Fil4"), ("ideals", "L(6,18)"), ("subalgebras", "L(5,5)", "--local"),
                      ("ideals", "Fil4", "--method", "paper")]:
            outputs = {self.result(*words, "--format", "json", "--threads", n) for n in ["1", "2", "5"]}
            self.assertEqual(len(outputs), 1, words)


class Documents(ProgramTest):
    def test_members_agree(self):
        for words in [("subalgebras", "Fil4"), ("ideals", "Fil4", "--local"), ("ideals", "Z[i]", "--local"),
                      ("toric", "variables x y; valuations x > y; weight x; weight y")]:
            document = self.document(*words)
            point = [Fraction(101 + 7 * k, 13) for k in range(len(document["variables"]))]
            below = value(document["denominator"], point)
            factors = [value(factor["terms"], point) ** factor["multiplicity"] for factor in document["factors"]]
            self.assertEqual(below, int(document["constant"]) * math.prod(factors))
            from_text = eval(document["text"].replace("^", "**"), dict(zip(document["variables"], point)))
            self.assertEqual(value(document["numerator"], point) / below, from_text)
            self.assertEqual((document["schema"], document["text"]), (1, self.result(*words)))
            self.assertEqual(document["latex"], self.result(*words, "--format", "latex"))

    def test_poles(self):
        expected = [{"value": pole, "order": 1} for pole in ["0", "2/3", "1"]]
        self.assertEqual(self.document("ideals", HEISENBERG)["poles"], expected)
        self.assertEqual(self.document("ideals", HEISENBERG, "--local")["poles"], expected)

    def test_hostile_names_are_refused_or_stay_text(self):
        self.assertIn("a name consists of", self.failure(2, "ideals", """LieAlgebra(QQ, {('"},','Y'): {'Z': 1}})"""))
        document = self.document("ideals", "[null,true] = schema", "--keep-basis")
        self.assertEqual(document["statistics"]["basis"], ["null", "true", "schema"])
        self.assertEqual(self.document("catalog", "Fil4\t+ Z")["name"], "Fil4\t+ Z")

    def test_show(self):
        document = self.document("show", "(0,0,12,13,0)")
        self.assertEqual([document[key] for key in ["rank", "product", "class", "centre"]], [5, "Lie", 3, ["e4", "e5"]])
        self.assertEqual((document["lower_central_series"], document["upper_central_series"]),
                         ([5, 2, 1, 0], [0, 2, 3, 5]))
        self.assertIsNone(self.document("show", "Mat(2)")["class"])
        self.assertIn("for subgroups and normal-subgroups it is an abelian Lie ring of rank 2",
                      self.document("show", "Z^2")["notes"])
        for command, text in [("ideals", "(0,0,12)"), ("submodules", "U3"), ("ask", "graph 1-2 2-3"),
                              ("igusa", "field a^2 - 2; y^2 = a*x^3"),
                              ("toric", "variables x y; valuations x > 2*y; condition x - y; weight x*y^2")]:
            self.assertEqual(self.result(command, "-", stdin=run("show", text).stdout), self.result(command, text))

    def test_catalog(self):
        self.assertEqual([entry["dimension"] for entry in self.document("catalog", "sp(2n")["entries"]], [10])
        self.assertEqual(self.document("catalog", "147E(5)")["dimension"], 7)
        self.assertEqual(self.result("ideals", "-", stdin=run("catalog", "Heisenberg").stdout), IDEALS)
        names = [entry["name"] for entry in json.loads(run("catalog", "--format=json").stdout)["entries"]]
        self.assertEqual([line.split("  ")[0] for line in run("catalog").stdout.decode().splitlines()], names)
        matches = [entry["name"] for entry in self.document("catalog", "l(4,*)")["entries"]]
        self.assertEqual(("L(4,3)" in matches, "L(3,1)" in matches), (True, False))
        self.assertEqual(self.document("catalog", "Fil4 + Z")["rank"], 6)
        self.assertIn("Fil4", self.failure(2, "catalog", "Fli4"))


class Primes(ProgramTest):
    def test_formula_and_enumeration_agree(self):
        for command, text in [("subalgebras", "L(4,3)"), ("ideals", "Z[i]"), ("normal-subgroups", GROUP),
                              ("submodules", "rank 3; operator [[0,1,0],[0,0,1],[2,0,0]]")]:
            for prime in ["7", "11", "43"]:
                indices = ("--prime", prime, "--up-to", "3")
                self.assertEqual(self.result(command, text, "--local", *indices),
                                 self.result("count", command, text, *indices))

    def test_small_primes_stay_good(self):
        self.assertEqual(self.document("subalgebras", "M5", "--local")["validity"]["excluded_primes"], [])

    def test_formats_of_numbers(self):
        words = ("count", "ideals", "Z[i]", "--prime", "3", "--up-to", "3")
        self.assertEqual(self.result(*words), "1 0 1 0")
        self.assertEqual(self.result(*words, "--format=latex"), "1 + t^{2} + O(t^{4})")
        self.assertEqual(self.document(*words)["counts"], ["1", "0", "1", "0"])
        self.assertEqual(self.document(*words[1:], "--local"), self.document(*words))

    def test_excluded_primes_are_named_and_have_their_own_factors(self):
        text = "rank 3; [e1,e2] = 15*e3"
        self.assertIn("valid for all p except 3, 5\n", self.answer("ideals", text, "--local")[1])
        self.assertEqual(self.document("ideals", text, "--local")["validity"]["excluded_primes"], ["3", "5"])
        self.assertEqual(self.result("ideals", text, "--local", "--prime", "5", "--up-to", "4"),
                         self.result("count", "ideals", text, "--prime", "5", "--up-to", "4"))
        self.assertIn("not a prime", self.failure(2, "ideals", text, "--local", "--prime", "49", "--up-to", "2"))
        self.assertEqual(self.result("count", "ideals", text, "--prime", "5", "--up-to", "1"), "1 31")

    def test_numbers_are_enumerated_where_the_factor_is_not_found(self):
        words = ("ideals", "Z[x]/(x^3 - x^2 - 2*x - 8)", "--prime", "2", "--up-to", "3")
        numbers, remarks = self.answer(*words, "--local")
        self.assertIn("these numbers are enumerated", remarks)
        self.assertEqual(numbers, self.result("count", *words))

    def test_the_factor_at_a_prime_in_every_form(self):
        words = ("subalgebras", "sl(2)", "--local", "--prime", "2")
        factor = "(1 + 6*t^2 - 8*t^3)/((1 - t)*(1 - 2*t)*(1 - 2*t^2)*(1 - 4*t^2))"  # du Sautoy and Taylor
        self.assertEqual(self.result(*words), factor)
        document = self.document(*words, "--double-check")
        self.assertEqual((document["prime"], document["variables"], document["text"]), ("2", ["t"], factor))
        self.assertEqual(document["poles"], [{"value": "0", "order": 1}, {"value": "1/2", "order": 1},
                                             {"value": "1", "order": 2}])
        self.assertEqual(document["double_check"]["outcome"], "agrees")
        self.assertIn("v(2)", run("explain", *words).stdout.decode())
        self.assertIn("Residue classes", run("explain", "ideals", "Z[i]", *words[2:]).stdout.decode())
        self.assertEqual(json.loads(self.result("batch", *words))["status"], 0)

    def test_bad_reduction_is_shown(self):
        message = self.failure(3, "ideals", "Z[i]", "--local", "--prime", "2", "--method", "paper")
        self.assertRegex(message, "(?s)bad reduction at 2.*condition")

    def test_a_group_excludes_the_primes_up_to_its_class(self):
        for text in [GROUP, HEISENBERG]:
            self.assertIn("except 2\n", self.answer("subgroups", text, "--local")[1])
            self.assertIn("Lie ring", self.failure(2, "count", "subgroups", text, "--prime", "2", "--up-to", "2"))

    def test_named_counts_are_always_explained(self):
        result, remarks = self.answer("ideals", "Z[i]", "--local", "--quiet")
        self.assertIn("N1", result)
        self.assertRegex(remarks, r"N1 is the number of .*roots of x\^2 \+ 1")
        self.assertEqual(self.document("ideals", "Z[i]", "--local")["named_counts"][0]["equations"], ["x^2 + 1"])


if __name__ == "__main__":
    unittest.main()
