#!/usr/bin/env python3
"""Compares a build with an earlier one, and its kernels with other programs. Prints Markdown.

    bench/reach.py build/topzeta old/topzeta --kernels build/bench/kernels/time_kernels

All times are CPU seconds on one thread. The single cases take two minutes, and the counts for
dimension 7 a quarter of an hour for each program. It needs GNU time, and stops if the two programs give
different answers.
"""

import argparse
import re
import resource
import signal
import subprocess
import tempfile
from dataclasses import dataclass
from operator import attrgetter

from measure import processor, table

LONG_CASES = [("subalgebras", "L(6,15)"), ("subalgebras", "L(6,16)"), ("subalgebras", "2457J"), ("ideals", "13457F")]
COUNT_SECONDS = 10

HESSE = ("rank 9; [e1,e4] = 2*e7; [e1,e5] = e9; [e1,e6] = e8; [e2,e4] = e9; [e2,e5] = e8; [e2,e6] = e7; "
         "[e3,e4] = e8; [e3,e5] = e7; [e3,e6] = e9")
AFFINE_SL2 = "basis h e f u v; [h,e] = 2*e; [h,f] = -2*f; [e,f] = h; [h,u] = u; [h,v] = -v; [e,v] = u; [f,u] = v"
# A command, a title, and the input if the catalogue does not know the title.
STRUCTURED_CASES = [("ideals", "free(4,2)", None), ("ideals", "free(5,2)", None),
                    ("subalgebras", "Heisenberg(4)", None), ("subalgebras", "Heisenberg(10)", None),
                    ("subalgebras", "sl(2) acting on Z^2", AFFINE_SL2), ("ideals", "2457L", None),
                    ("ideals", "the ring of a Hesse cubic", HESSE)]


@dataclass(frozen=True)
class Usage:
    """`answer` is None if the program gave up or ran out of time."""

    answer: str | None
    seconds: float
    megabytes: float


def definition(program: str, name: str) -> str:
    """The native text, which also programs that lack the name can read."""
    return subprocess.run([program, "catalog", name], capture_output=True, text=True, check=True).stdout


def dimension_seven(program: str) -> list[str]:
    """Gong's list, with one member of each family: so without 147C, which is 147E(1/2)."""
    listing = subprocess.run([program, "catalog", "Gong"], capture_output=True, text=True, check=True).stdout
    return [line.split()[0].replace("(a)", "(5)") for line in listing.splitlines() if not line.startswith("147C")]


def measure(program: str, command: str, text: str, limit: int | None = None) -> Usage:
    def set_limit() -> None:
        if limit is not None:
            resource.setrlimit(resource.RLIMIT_CPU, (limit + 1, limit + 1))  # the kernel counts more coarsely

    with tempfile.NamedTemporaryFile("r") as report:
        words = ["time", "-q", "-f", "%U %S %M", "-o", report.name, program, command, "-", "--threads", "1"]
        done = subprocess.run(words, input=text, capture_output=True, text=True, check=False, preexec_fn=set_limit)
        user, system, kilobytes = map(float, report.read().split())
    was_stopped = limit is not None and (done.returncode == 128 + signal.SIGKILL or user + system > limit)
    if done.returncode not in (0, 3) and not was_stopped:
        raise SystemExit(f"{program} failed with status {done.returncode}: {done.stderr}")
    return Usage(done.stdout if done.returncode == 0 and not was_stopped else None, user + system, kilobytes / 1024)


def measure_each(programs: list[str], command: str, name: str, limit: int | None = None,
                 text: str | None = None) -> list[Usage]:
    given = text or definition(programs[0], name)
    runs = [measure(program, command, given, limit) for program in programs]
    if len({run.answer for run in runs} - {None}) > 1:
        raise SystemExit(f"the programs disagree on the {command} of {name}")
    return runs


def long_cases(programs: list[str], pattern: str, repeats: int) -> str:
    rows = []
    for command, name in LONG_CASES:
        if not re.search(pattern, name):
            continue
        rounds = [measure_each(programs, command, name) for _ in range(repeats)]
        new, old = (min((pair[i] for pair in rounds), key=attrgetter("seconds")) for i in range(2))
        if new.answer is None or old.answer is None:
            raise SystemExit(f"a program gave up on the {command} of {name}")
        rows.append([f"{command} of {name}", f"{new.seconds:.2f} s", f"{old.seconds:.2f} s",
                     f"{new.seconds / old.seconds:.2f}", f"{new.megabytes:.1f} MB", f"{old.megabytes:.1f} MB"])
    return table(["case", "time", "earlier", "ratio", "memory", "earlier"], rows)


def structured_cases(programs: list[str]) -> str:
    rows = []
    for command, name, text in STRUCTURED_CASES:
        runs = measure_each(programs, command, name, COUNT_SECONDS, text)
        times = [f"{run.seconds:.2f} s" if run.answer else f"none in {COUNT_SECONDS} s" for run in runs]
        rows.append([f"{command} of {name}", *times])
    return table(["case", "time", "earlier"], rows)


def counts(programs: list[str], pattern: str) -> str:
    names = [name for name in dimension_seven(programs[0]) if re.search(pattern, name)]
    rows = []
    for command in ("ideals", "subalgebras"):
        runs = [measure_each(programs, command, name, COUNT_SECONDS) for name in names]
        answered = [sum(each[i].answer is not None for each in runs) for i in range(len(programs))]
        close = [f"{name} ({each[0].seconds:.1f} s)" for name, each in zip(names, runs)
                 if each[0].answer is not None and each[0].seconds > COUNT_SECONDS / 2]
        rows.append([command, str(len(names)), *map(str, answered), ", ".join(close)])
    earlier = ["earlier"] if len(programs) > 1 else []
    return table(["dimension 7", "algebras", f"answered in {COUNT_SECONDS} s", *earlier, "in over half of that"], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program")
    parser.add_argument("earlier", nargs="?", help="the counts can do without")
    parser.add_argument("--kernels", metavar="TIME_KERNELS", help="the program built from bench/kernels")
    parser.add_argument("--only", choices=["times", "counts"], help="print just these")
    parser.add_argument("--match", default="", help="a regular expression for the names of the algebras")
    parser.add_argument("--repeats", type=int, default=1, help="of the long cases; the best run counts")
    arguments = parser.parse_args()
    if arguments.earlier is None and arguments.only != "counts":
        parser.error("the times need an earlier program")
    programs = [program for program in (arguments.program, arguments.earlier) if program is not None]
    print(processor(), end="\n\n", flush=True)
    if arguments.only != "counts":
        print(long_cases(programs, arguments.match, arguments.repeats), flush=True)
        if not arguments.match:
            print(structured_cases(programs), flush=True)
    if arguments.kernels:
        subprocess.run([arguments.kernels], check=True)
        print(flush=True)
    if arguments.only != "times":
        print(counts(programs, arguments.match))


if __name__ == "__main__":
    main()
