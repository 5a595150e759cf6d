#!/usr/bin/env python3
"""Times representations, classes and average kernels, on one thread. Prints Markdown.

    bench/kinds.py build/topzeta

The graphs come from nauty's geng, and are left out without it. It takes some seconds, or minutes with --vertices 8.
"""

import argparse
import json
import re
import shutil
import subprocess

from measure import duration, processor, run, table

TIME_LIMIT = "20"
TEN_CYCLE = "graph " + " ".join(f"{i}-{i % 10 + 1}" for i in range(1, 11))
LARGER_CASES = [
    ("representations", "unitriangular(5)", "unitriangular(5)"),
    ("representations", "Fil4[eps]", "Fil4[eps]"),
    ("classes", "unitriangular(5)", "unitriangular(5)"),
    ("ask", "a cycle on 10 vertices", TEN_CYCLE),
]


def batch_row(program: str, label: str, words: list[str], inputs: list[str]) -> list[str]:
    command = [program, "batch", *words, "--list", "-", "--threads", "1", "--time-limit", TIME_LIMIT, "--quiet"]
    done = subprocess.run(command, input="\n".join(inputs), capture_output=True, text=True, check=True)
    lines = [json.loads(line) for line in done.stdout.splitlines()]
    seconds = [line["milliseconds"] / 1000 for line in lines]
    answered = sum(line["status"] == 0 for line in lines)
    return [label, f"{answered:,} of {len(lines):,}", duration(sum(seconds)), duration(max(seconds))]


def dimension_seven(program: str) -> list[str]:
    """Gong's names spell the upper central series, which ends in 7. A family stands for one member."""
    entries = run(program, ["catalog"]).document["entries"]
    return [entry["example"] for entry in entries if re.match(r"\d*7[A-Z]?\b", entry["name"])]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program")
    parser.add_argument("--vertices", default="7", help="of the graphs")
    arguments = parser.parse_args()
    algebras = dimension_seven(arguments.program)
    rows = [batch_row(arguments.program, f"`{' '.join(words)}`, dimension 7", words, algebras)
            for words in (["representations"], ["representations", "--local"], ["classes"])]
    if geng := shutil.which("nauty-geng") or shutil.which("geng"):
        graphs = subprocess.run([geng, "-q", arguments.vertices], capture_output=True, text=True, check=True).stdout
        rows.append(batch_row(arguments.program, f"`ask`, graphs on {arguments.vertices} vertices", ["ask"],
                              graphs.split()))
    rows += [batch_row(arguments.program, f"`{command}` of {label}", [command], [text])
             for command, label, text in LARGER_CASES]
    print(processor(), end="\n\n")
    print(table(["cases", "answered", "together", "slowest"], rows))


if __name__ == "__main__":
    main()
