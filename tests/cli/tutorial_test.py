"""The transcripts of the tutorial and of docs/explain.md are what the program prints. To rewrite them:

    TOPZETA=build/topzeta python3 tests/cli/tutorial_test.py --refresh
"""
import os
import re
import subprocess
import sys
import unittest
from pathlib import Path

from program import PATIENCE_SECONDS

PAGES = [Path(__file__).resolve().parents[2] / "docs" / name
         for name in ["tutorial.md", "explain.md", "input.md", "structure.md", "kinds.md"]]
TRANSCRIPT = re.compile(r"(?ms)^```console\n\$ (.*?)\n.*?^```$")


def transcript_of(match):
    script = 'set -o pipefail; topzeta() { "$TOPZETA" "$@"; }; ' + match[1]
    output = subprocess.run(["bash", "-c", script], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=True,
                            env={**os.environ, "LC_ALL": "C"}, timeout=PATIENCE_SECONDS).stdout.decode()
    if not output.strip():
        raise AssertionError("this excerpt has become empty: " + match[1])
    return f"```console\n$ {match[1]}\n{output.rstrip()}\n```"


def refreshed(page):
    return TRANSCRIPT.sub(transcript_of, page.read_text(encoding="utf-8"))


class Transcripts(unittest.TestCase):
    maxDiff = None

    def test_they_are_current(self):
        for page in PAGES:
            text = page.read_text(encoding="utf-8")
            self.assertRegex(text, TRANSCRIPT)
            self.assertEqual(text, refreshed(page), __doc__)


if __name__ == "__main__":
    if sys.argv[1:] == ["--refresh"]:
        for path in PAGES:
            path.write_text(refreshed(path), encoding="utf-8")
    else:
        unittest.main()
