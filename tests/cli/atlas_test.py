"""The atlas: its entries against the program, the tool that fills it, and its page in Chromium."""
import copy
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from chromium import CHROMIUM, observe
from program import PATIENCE_SECONDS, PROGRAM, SANITIZED, ProgramTest

FOLDER = Path(__file__).resolve().parents[2] / "atlas"
sys.path.insert(0, str(FOLDER))
import counts  # noqa: E402
import store  # noqa: E402
from formulas import same_function  # noqa: E402
from page import page  # noqa: E402

RECORDS = store.load(FOLDER / "atlas.jsonl")


def tool(*words):
    return subprocess.run([sys.executable, FOLDER / "atlas.py", *words], capture_output=True, text=True,
                          timeout=PATIENCE_SECONDS)


def entry(command, name):
    return copy.deepcopy(next(r for r in RECORDS if (r["command"], r["name"]) == (command, name)))


class Published(unittest.TestCase):
    def test_the_program_agrees_with_the_quick_entries(self):
        done = tool("check", PROGRAM, "--sample", "30" if SANITIZED else "300")
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)

    def test_the_page_and_the_counts_are_current(self):
        manual = (FOLDER.parent / "docs" / "results.md").read_text(encoding="utf-8")
        self.assertEqual(manual, counts.with_counts(manual, RECORDS), "run atlas/atlas.py write")
        self.assertTrue(page(RECORDS) == (FOLDER / "atlas.html").read_text(encoding="utf-8"), "atlas/atlas.py write")
        self.assertLess((FOLDER / "atlas.jsonl").stat().st_size, 10**7)

    def test_formulas_are_compared_as_functions(self):
        self.assertTrue(same_function("(1 + q*t)/(1 - q^2*t^2)", "-1/(q*t - 1)"))
        self.assertFalse(same_function("(1 + q*t)/(1 - q^2*t^2)", "1/(q*t - 1)"))


class Filling(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.file = Path(folder.name, "atlas.jsonl")

    def fill(self, *words, program=PROGRAM, status=0, match=r"^ideals L\(3,2\)$"):
        done = tool("fill", program, "--file", self.file, "--match", match, *words)
        self.assertEqual(done.returncode, status, done.stderr)
        self.said = done.stdout
        (record,) = store.load(self.file)
        return record

    def program_with(self, double_check):
        """The program, but for what it does on --double-check."""
        script = self.file.with_name("program")
        script.write_text(f'#!/bin/sh\ncase "$*" in *--double-check*) {double_check};; esac\nexec "{PROGRAM}" "$@"\n')
        script.chmod(0o755)
        return script

    def test_an_entry_is_filled_once(self):
        record = self.fill("--limit", "100")
        self.assertEqual((record["topological"], record["local"], record["excluded_primes"]),
                         ("1/(s*(3*s - 2)*(s - 1))", "1/((1 - t)*(1 - q*t)*(1 - q^2*t^3))", []))
        self.assertEqual((record["missing"], record["unconfirmed"]), ({}, {}))
        self.assertEqual(self.fill("--limit", "200"), record)
        self.assertIn("nothing to try", self.said)

    def test_only_a_larger_limit_tries_again(self):
        for limit, said in [("0.05", ": time"), ("0.05", "nothing to try"), ("0.1", ": time")]:
            record = self.fill("--limit", limit, match="U7")
            self.assertIn(said, self.said)
            self.assertEqual(record["missing"], {"topological": {"reason": "time", "cpu_limit": float(limit)}})

    def test_a_double_check_that_does_not_finish_keeps_the_answer(self):
        record = self.fill("--limit", "100", program=self.program_with("kill -PROF $$"))
        self.assertEqual(record["topological"], "1/(s*(3*s - 2)*(s - 1))")
        self.assertEqual(record["unconfirmed"]["topological"], {"reason": "time", "cpu_limit": 100})
        self.assertEqual(self.fill("--limit", "200")["unconfirmed"], {})

    def test_a_stopped_run_keeps_its_answers(self):
        record = self.fill("--limit", "100", program=self.program_with("kill -TERM $PPID"), status=130)
        self.assertEqual(record["missing"], {})

    def test_a_wrong_formula_is_found_and_withdrawn(self):
        record = self.fill("--limit", "100", "--phases", "topological")
        store.save(self.file, [{**record, "topological": "1/s"}])
        done = tool("check", PROGRAM, "--file", self.file, "--quick", "100")
        self.assertEqual((done.returncode, done.stdout.splitlines()[-1]), (1, "DIFFERENT: 1"))
        record = self.fill("--limit", "100", status=1)
        self.assertEqual((record["topological"], record["missing"]["topological"]["reason"]), (None, "disputed"))

    def test_an_answer_is_taken_from_a_job_folder(self):
        job = self.file.with_name("job")
        subprocess.run([PROGRAM, "ideals", "L(3,2)", "--job", job], capture_output=True, check=True)
        record = self.fill("--limit", "100", "--phases", "topological", "confirm-topological", "--job", job)
        self.assertEqual((record["topological"], record["unconfirmed"]), ("1/(s*(3*s - 2)*(s - 1))", {}))

    def test_the_longest_local_formula_gives_way(self):
        store.save(self.file, [entry("ideals", "L(3,2)"), entry("subalgebras", "L(5,6)")], most_bytes=6000)
        short, long = store.load(self.file)
        self.assertEqual((short, long["local"], long["missing"]["local"]["reason"]),
                         (entry("ideals", "L(3,2)"), None, "too long"))
        self.assertEqual(long["topological"], entry("subalgebras", "L(5,6)")["topological"])


READER = """<script>addEventListener('load', async () => {
  const find = (name, dimension = '', nilpotencyClass = '') => {
    [byId('name').value, byId('dimension').value, byId('class').value] = [name, dimension, nilpotencyClass];
    byId('name').dispatchEvent(new Event('input', {bubbles: true}));
    return [...document.querySelectorAll('summary b')].filter(b => b.checkVisibility()).map(b => b.textContent);
  };
  const open = async name => {
    find(name);
    const node = document.querySelector('details:not([hidden])');
    await new Promise(done => node.addEventListener('toggle', done));
    return node;
  };
  const copied = [];
  navigator.clipboard.writeText = async text => copied.push(text);
  const seen = {errors, byNumbers: find('', '5', '4'), byPart: find('l(6,21', '', '4')};
  const fil4 = await open('fil4');
  for (const button of fil4.querySelectorAll('[data-kind^=subalgebras] button')) button.click();
  seen.poles = fil4.querySelector('[data-kind="representations topological"] .poles').textContent;
  seen.warnings = [fil4, await open('U7')].map(node => node.querySelectorAll('.warning').length);
  seen.name = (await open('onerror')).querySelector('b').textContent;
  find('fil4');
  document.body.dataset.seen = JSON.stringify({...seen, copied, images: document.images.length,
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth});
});</script>"""


@unittest.skipUnless(CHROMIUM, "no chromium on PATH, so the page of the atlas is not tested in a browser")
class Page(ProgramTest):
    def test_a_reader_finds_and_copies_formulas(self):
        name = '</script><img src=x onerror="errors.push(1)">'
        records = [r for r in RECORDS if r["dimension"] < 7] + [
            {**entry("submodules", "U7"), "confirmed_by": {"topological": []}},
            {**entry("ideals", "L(3,2)"), "name": name}]
        seen = observe(page(records), READER, 500)
        topological, local = (self.document("subalgebras", "Fil4", *words) for words in ([], ["--local"]))
        self.assertEqual(seen.pop("copied"), [topological["latex"], f"var('s'); Z = SR('{topological['text']}')",
                                              local["latex"], f"var('q t'); Z = SR('{local['text']}')"])
        self.assertEqual(seen, {
            "errors": [], "byNumbers": ["L(5,6)", "L(5,7)"], "byPart": ["L(6,21;0)", "L(6,21;1)"],
            "poles": "Poles: 1, 3/2.", "warnings": [0, 1], "name": name, "images": 0, "overflow": 0})


if __name__ == "__main__":
    unittest.main()
