"""Runs the program that the variable TOPZETA names, as a user would."""
import json
import os
import subprocess
import unittest

PROGRAM = os.environ["TOPZETA"]
SANITIZED = "TOPZETA_SANITIZED" in os.environ

# No test measures time: this only turns a hang into a failure.
PATIENCE_SECONDS = 300

HEISENBERG = "rank 3; [e1,e2] = e3"
ENDLESS = ("subalgebras", "sl(4)")


def run(*words, stdin=b"", **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.run([PROGRAM, *words], input=stdin, timeout=PATIENCE_SECONDS, **options)


class ProgramTest(unittest.TestCase):
    def answer(self, *words, **options):
        """The one line that a successful run prints, and its standard error."""
        done = run(*words, **options)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertRegex(done.stdout, rb"\A[^\n]+\n\Z")
        return done.stdout.decode().strip(), done.stderr.decode()

    def result(self, *words, **options):
        return self.answer(*words, **options)[0]

    def document(self, *words, **options):
        return json.loads(self.result(*words, "--format", "json", **options))

    def failure(self, status, *words, **options):
        """The message of a run that must end with this status and no result."""
        done = run(*words, **options)
        self.assertEqual((done.returncode, done.stdout or b""), (status, b""), (words, done.stderr))
        return done.stderr.decode()
