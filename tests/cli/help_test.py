"""The help, the manual and shell completion say what the program does."""
import re
import shlex
import shutil
import subprocess
import unittest
from pathlib import Path

from program import PROGRAM, ProgramTest, run

ROOT = Path(__file__).resolve().parents[2]
HELP = run("--help").stdout.decode()
COMMANDS = re.findall(r"(?m)^  (\S+)", HELP.split("Commands:")[1].split("\n\n")[0])
OPTIONS = re.findall(r"(?m)^  (--\S+)", HELP)


class Help(ProgramTest):
    def test_examples_run(self):
        for command in COMMANDS:
            examples = re.findall(r"(?m)^  topzeta (.*)", run(command, "--help").stdout.decode())
            self.assertTrue(examples, command)
            # Those that need files or take long have tests of their own.
            if command in ["work", "status", "batch"]:
                continue
            for example in examples:
                if not re.search("--job|--html|--method paper", example):
                    done = run(*shlex.split(example))
                    self.assertEqual(done.returncode, 0, (example, done.stderr))

    def test_every_format_offered_is_accepted(self):
        for command, operand in [("catalog", "Fil4"), ("show", "Fil4"), ("ideals", "Heisenberg")]:
            for form in re.search(r"(?m)^  --format (\S+)", run(command, "--help").stdout.decode())[1].split("|"):
                self.assertEqual(run(command, operand, "--format", form).returncode, 0, (command, form))

    def test_the_manual_has_every_command_and_option(self):
        manual = "".join(page.read_text(encoding="utf-8") for page in ROOT.glob("docs/*.md"))
        self.assertEqual([word for word in COMMANDS + OPTIONS if not re.search(f"[` ]{word}[` ]", manual)], [])

    def test_the_transcripts_of_the_manual_are_current(self):
        page = (ROOT / "docs/usage.md").read_text(encoding="utf-8")
        transcripts = re.findall(r"(?m)^\$ topzeta (.*)\n((?:[^$`].*\n)+)", page)
        self.assertTrue(transcripts)
        for line, output in transcripts:
            self.assertEqual(run(*shlex.split(line), stderr=subprocess.STDOUT).stdout.decode(), output)

    def test_the_examples_of_the_readme_are_current(self):
        examples = re.findall(r"(?m)^\$ \./run (.*)\n(.*)", (ROOT / "README.md").read_text(encoding="utf-8"))
        self.assertTrue(examples)
        for line, output in examples:
            self.assertEqual(self.result(*shlex.split(line)), output)

    def test_completion(self):
        def offers(*words):
            script = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _topzeta; echo "${COMPREPLY[@]}"'
            return subprocess.check_output(["bash", "-c", script, ROOT / "cmake/completion.bash", PROGRAM, *words],
                                           text=True).split()
        self.assertEqual(offers(""), COMMANDS)
        self.assertEqual(offers("ideals", "--l"), ["--local", "--left"])
        self.assertEqual(offers("toric", "--l"), ["--local"])
        self.assertEqual(offers("ideals", "--format", ""), ["text", "latex", "json"])
        self.assertEqual(offers("ideals", "--method", "=", "p"), ["paper"])
        self.assertEqual(offers("count", "n"), ["normal-subgroups"])
        self.assertEqual(offers("ideals", "--local", "Fi"), ["Fil4"])


class OtherSystems(ProgramTest):
    """They read the text, and find the function of the JSON document."""

    def verdicts(self, command, preamble, show):
        for words in [("subalgebras", "Fil4"), ("ideals", "Fil4", "--local"), ("ideals", "Z[i]", "--local")]:
            document = self.document(*words)
            top, bottom = ("+".join("*".join([f"({term['coefficient']})", *map("{}^{}".format, document["variables"],
                                                                               term["exponents"])])
                                    for term in document[part]) for part in ["numerator", "denominator"])
            script = "".join(map(preamble.format, document["variables"]))
            script += show.format(f"({document['text']})*({bottom})", top)
            yield subprocess.run(command, input=script, text=True, capture_output=True).stdout.strip()

    @unittest.skipUnless(shutil.which("gp"), "PARI is not installed")
    def test_pari(self):
        self.assertEqual(set(self.verdicts(["gp", "-q", "-f"], "", "print({} == {})\n")), {"1"})

    @unittest.skipUnless(shutil.which("gap"), "GAP is not installed")
    def test_gap(self):
        verdicts = self.verdicts(["gap", "-q", "-A"], '{0} := Indeterminate(Rationals, "{0}");;\n', "{} = {};\n")
        self.assertEqual(set(verdicts), {"true"})


if __name__ == "__main__":
    unittest.main()
