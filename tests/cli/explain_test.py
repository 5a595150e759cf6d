"""explain, --double-check and the invariants, as a user meets them."""
import html
import re
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

from program import HEISENBERG, ProgramTest, run

POINT = {"s": Fraction(101, 7), "s1": Fraction(31, 3), "s2": Fraction(53, 5), "q": Fraction(17), "t": Fraction(5, 1009),
         "N1": Fraction(37), "N2": Fraction(41)}


def value_of(formula):
    return eval(re.sub(r"\b\d+", r"Fraction(\g<0>)", formula).replace("^", "**"), {"Fraction": Fraction, **POINT})


def shares_in_text(text):
    shares = {}
    for name, body in re.findall(r"(?ms)^Node (\S+)\n(.*?)\n\n", text):
        shares[name] = value_of(re.search(r"(?m)^    share +(.*)", body)[1])
        shares[name] += sum(POINT[n] * value_of(f) for n, f in re.findall(r"(?m)^    plus (N\d) times +(.*)", body))
    return shares


def shares_in_page(page):
    found = re.findall(r'(?s)<details id="node-([\d.]+)".*?<code class="quotient">(.*?)</code>', page)
    return {name: value_of(html.unescape(formula)) for name, formula in found}


class Explain(ProgramTest):
    def text(self, *words):
        done = run("explain", *words)
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout.decode()

    def assert_add_up(self, shares, total):
        parts = {name: [other for other in shares if other.rpartition(".")[0] == name] for name in shares}
        for name in filter(parts.get, shares):
            self.assertEqual(sum(map(shares.get, parts[name])), shares[name], name)
        self.assertEqual(sum(shares[name] for name in shares if not parts[name]), total)

    def test_the_shares_shown_add_up_to_the_answer(self):
        for words in [("subalgebras", HEISENBERG), ("subalgebras", "Fil4"), ("ideals", "sl(2)"), ("ideals", "Z[i]"),
                      ("subalgebras", "L(4,3)", "--local"), ("ideals", "Z[i]", "--local"),
                      ("normal-subgroups", "group a b c; [b,a] = c"),
                      ("toric", "variables x y; condition x^-1 - y^-1; weight x; weight y")]:
            for method in ["auto", "paper"]:
                with self.subTest(words=words, method=method):
                    shares = shares_in_text(self.text(*words, "--method", method))
                    self.assert_add_up(shares, value_of(self.result(*words)))

    def test_a_summary_says_how_to_open_a_node(self):
        summary = self.text("subalgebras", "L(6,11)", "--threads", "1")
        self.assertEqual(summary, self.text("subalgebras", "L(6,11)", "--threads", "3"))
        self.assertLessEqual(len(shares_in_text(summary)), 31)
        node = re.search(r"--node (\S+) opens", summary)[1]
        shares = shares_in_text(self.text("subalgebras", "L(6,11)", "--node", node, "--depth", "1"))
        self.assertEqual({name.count(".") - node.count(".") for name in shares}, {0, 1})
        self.assert_add_up(shares, shares_in_text(summary)[node])

    def test_a_first_node_with_too_many_parts_says_how_to_open_it(self):
        self.assertIn("--depth 1 opens this node", self.text("subalgebras", "M5"))
        self.assertGreater(len(shares_in_text(self.text("subalgebras", "M5", "--depth", "1"))), 31)

    def test_every_step_is_justified(self):
        for words in [("subalgebras", "L(4,3)"), ("ideals", "Z[i]"), ("subalgebras", "sl(2)", "--method", "paper")]:
            steps = re.split(r"(?m)^  \S.*\n", self.text(*words, "--depth", "99"))[1:]
            self.assertTrue(steps)
            for step in steps:
                self.assertRegex(step, r"\[(section|docs/(elimination|resolution)\.md|not in the paper)")
        self.assertRegex(steps[-1], "coordinates")
        self.assertRegex("".join(steps), r"Euler char\. +-?\d+, .* method: ")

    def test_every_part_names_its_case(self):
        text = self.text("subalgebras", "Fil4", "--depth", "1")
        cases = re.findall(r"(?ms)^Node 1\.\d+\n    case +(.*?)\n  \S", text)
        self.assertEqual(len(set(cases)), text.count("\nNode 1."))
        self.assertGreater(len(cases), 1)

    def test_every_index_is_explained(self):
        steps = re.split(r"(?m)^  \S.*\n", self.text("subalgebras", "Fil4", "--depth", "99"))[1:]
        used = [set(re.findall(r"\bu\d+", step.split("\nNode")[0])) for step in steps]
        self.assertTrue(any(used))
        self.assertEqual(used, [set(re.findall(r"\b(u\d+) = v\(", step.split("\n    cone")[0])) for step in steps])

    def test_the_version_is_recorded_and_a_kept_basis_is_not_rewritten(self):
        text = self.text("subalgebras", HEISENBERG, "--keep-basis")
        self.assertIn(f"Computed by {self.result('--version')}.", text)
        self.assertNotIn("rewritten", text)
        self.assertIn("rewritten", self.text("subalgebras", "rank 3; [e2,e3] = e1"))

    def test_the_page_marks_the_formulas_in_its_prose(self):
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "page.html")
            self.result("explain", "subalgebras", HEISENBERG, "--html", file)
            page = file.read_text(encoding="utf-8")
        for words in ["That is <code>(1 - 1/q)^d</code> times", "a factor <code>1 - 1/q</code>, and",
                      "<code>d = 3</code> is the rank", "<code>m(A)</code> is the limit of <code>s^d</code>",
                      "(degree <code>-d</code>)", "<code>0 &lt; Re s &lt; d - 1</code>)"]:
            self.assertIn(words, page)

    def test_the_page_of_fil4_is_small_and_adds_up(self):
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "page.html")
            answer = self.result("explain", "subalgebras", "Fil4", "--method", "paper", "--html", file)
            page = file.read_text(encoding="utf-8")
        self.assertLess(len(page), 2_000_000)
        self.assertNotRegex(page, r'\b(src|href)="(?!#)|url\(|@import')
        self.assert_add_up(shares_in_page(page), value_of(answer))

    def test_bad_usage(self):
        for options, cause in [(("--node", "1.9"), "no node 1.9"), (("--node", "x"), "such as 1 or"),
                               (("--depth", "-1"), "--depth"), (("--html", "no/such/page.html"), "no folder"),
                               (("--html", "."), "no file name")]:
            self.assertIn(cause, self.failure(2, "explain", "subalgebras", HEISENBERG, *options))
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "ring")
            file.write_text(HEISENBERG)
            self.assertIn("is the input", self.failure(2, "explain", "ideals", file, "--html", file))
            self.assertEqual(file.read_text(), HEISENBERG)


class Audit(ProgramTest):
    def test_a_double_check_names_its_routes(self):
        answer, remarks = self.answer("subalgebras", "L(4,3)", "--double-check")
        self.assertEqual(answer, self.result("subalgebras", "L(4,3)"))
        self.assertIn("double check: the paper's method agrees", remarks)
        check = self.document("ideals", HEISENBERG, "--local", "--method", "paper", "--double-check")["double_check"]
        self.assertEqual(check["outcome"], "agrees")
        self.assertEqual([(route["route"].split()[0], route["outcome"]) for route in check["routes"]],
                         [(word, "agrees") for word in ["elimination", "enumeration", "enumeration", "the"]])

    def test_invariants(self):
        keys = ["degree", "pole_at_zero", "residue_at_zero", "zeros"]
        self.assertEqual(self.document("subalgebras", "Fil4")["invariants"],
                         {"degree": -5, "residue_at_zero": "1/24", "m": "463/1350",
                          "conjectures": dict.fromkeys(keys, "fits")})
        for words in [("ideals", "sl(2)"), ("subalgebras", HEISENBERG + "; blocks 2 1"),
                      ("toric", "variables x; weight x")]:
            self.assertEqual(self.document(*words)["invariants"]["conjectures"], dict.fromkeys(keys, "not applicable"))
        self.assertIsNone(self.document("ideals", HEISENBERG, "--local")["invariants"])
        self.assertIn("degree: -3\npoles: 0, 1, 3/2\nresidue at 0: 1/2\nm(A): 3/4\n",
                      self.answer("subalgebras", HEISENBERG, "--stats")[1])


if __name__ == "__main__":
    unittest.main()
