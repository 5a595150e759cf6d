"""Answers by theorems, as the program prints, explains and stores them."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from program import PATIENCE_SECONDS

QUARTIC = ("ideals", "Z[x]/(x^4 - x - 1)", "--local")


def output(*words):
    return subprocess.run([os.environ["TOPZETA"], *words], capture_output=True, text=True, check=True,
                          timeout=PATIENCE_SECONDS).stdout


def document(*words):
    return json.loads(output(*words, "--format", "json"))


class Structure(unittest.TestCase):
    def test_an_indicator_is_not_passed_off_as_a_variety(self):
        result = document(*QUARTIC)
        self.assertEqual(result["named_counts"], [])
        self.assertEqual(result["splitting"]["polynomials"], ["x^4 - x - 1"])
        self.assertEqual([each["indicator"] for each in result["splitting"]["types"]], result["variables"][2:])

    def test_a_cubic_field_has_both_forms(self):
        result = document("ideals", "Z[x]/(x^3 - 2)", "--local")
        self.assertIn(["x^3 - 2"], [count["equations"] for count in result["named_counts"]])
        self.assertEqual({str(each["degrees"]): each["text"] for each in result["splitting"]["types"]},
                         {"[[1, 1, 1]]": "1/(1 - t)^3", "[[1, 2]]": "1/((1 - t)*(1 - t^2))", "[[3]]": "1/(1 - t^3)"})

    def test_a_job_gives_the_same_document_and_keeps_it(self):
        for words, parts in [(QUARTIC, 0), (("subalgebras", "rank 11; [e1,e2] = e2"), 2)]:
            with self.subTest(words=words), tempfile.TemporaryDirectory() as scratch:
                folder = Path(scratch) / "job"
                expected = {**document(*words), "statistics": None}
                for _ in range(2):
                    self.assertEqual({**document(*words, "--job", str(folder)), "statistics": None}, expected)
                self.assertEqual(len(list(folder.glob("part-*"))), parts)
                self.assertEqual(document("status", str(folder))["state"], "finished")

    def test_explain_names_the_theorem_and_its_part(self):
        text = output("explain", "subalgebras", "so(3)", "--local")
        self.assertIn('docs/structure.md, "Forms"', text)
        self.assertIn("Part 1", text)

    def test_the_double_check_uses_no_theorem(self):
        routes = document("subalgebras", "abelian(7)", "--double-check")["double_check"]["routes"]
        self.assertEqual(routes[-1]["outcome"], "agrees")
        self.assertRegex(routes[-1]["route"], "paper|without theorems")


if __name__ == "__main__":
    unittest.main()
