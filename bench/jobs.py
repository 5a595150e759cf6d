#!/usr/bin/env python3
"""Measures job folders, and prints Markdown: their cost, two workers against one, and the speed-up to expect.

    bench/jobs.py build/topzeta [--repeats N] [--folder DIR] [-- COMMAND INPUT [options]]

Run it on an idle machine with two cores or more. Each repeat computes the case three times, and the best time
of each kind counts. With --folder the jobs lie on a file system of your choice, such as a cluster's.
"""

import argparse
import json
import math
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

DEFAULT_CASE = [
    "subalgebras",
    "rank 7; [e1,e2] = e3; [e1,e3] = e5; [e1,e5] = e7; [e2,e3] = e7; [e2,e4] = e5; [e3,e4] = e7; [e4,e6] = e7",
]
CORES = (2, 100, 1000)


@dataclass(frozen=True)
class JobRun:
    """The seconds of the three phases, and what `topzeta status` says afterwards."""

    prepare: float
    work: float
    merge: float
    answer: str
    status: dict[str, int]

    @property
    def total(self) -> float:
        return self.prepare + self.work + self.merge

    def seconds(self, measure: str) -> float:
        return self.status[f"{measure}_microseconds"] / 1e6


def timed(command: list[str], copies: int = 1) -> tuple[float, str]:
    """Runs copies of a command at once. Returns the time until the last has ended, and its output."""
    start = time.perf_counter()
    processes = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for _ in range(copies)]
    outputs = [process.communicate()[0] for process in processes]
    if any(process.returncode != 0 for process in processes):
        sys.exit(f"failed: {' '.join(command)}")
    return time.perf_counter() - start, outputs[-1]


def run_job(program: str, case: list[str], workers: int, parent: Path | None) -> JobRun:
    with tempfile.TemporaryDirectory(dir=parent) as folder:
        question = [program, *case, "--quiet", "--threads", "1", "--job", folder]
        prepare, _ = timed([*question, "--prepare"])
        work, _ = timed([program, "work", folder, "--quiet", "--threads", "1"], workers)
        merge, answer = timed(question)
        _, status = timed([program, "status", folder, "--format", "json"])
        return JobRun(prepare, work, merge, answer, json.loads(status))


def expected_work_seconds(work: float, path: float, hand_over: float, cores: int) -> float:
    """Brent's bound, work / cores + path, plus the hand-overs that follow one another.

    The busy workers double with each hand-over at the start, and the sums come back up as many levels. In
    between, work stealing takes about log2(work / (cores * hand_over)) steals a worker, each of which halves
    what is left.
    """
    steals = math.log2(max(2.0, work / (cores * hand_over)))
    return work / cores + path + hand_over * (2 * math.log2(cores) + steals)


def report(case: list[str], plain: float, one: JobRun, two: JobRun) -> str:
    work, path = one.work, one.seconds("longest_path")
    # All the time that two workers did not spend on steps, beyond what one loses, is charged to their shares.
    lost = 2 * two.work - two.seconds("core") - (one.work - one.seconds("core"))
    hand_over = max(lost / max(two.status["shares"], 1), 0.02)  # a busy worker looks up no more often
    lines = [
        f"Case: `{' '.join(case)}`, one thread for each process.",
        "",
        "| run | prepare | work | merge | total |",
        "| --- | ---: | ---: | ---: | ---: |",
        f"| no folder | | | | {plain:.2f} s |",
        *(
            f"| {name} | {run.prepare:.2f} s | {run.work:.2f} s | {run.merge:.2f} s | {run.total:.2f} s |"
            for name, run in (("one worker", one), ("two workers", two))
        ),
        "",
        f"A job folder costs {100 * (one.total / plain - 1):.1f}%. Two workers are {one.work / two.work:.2f} times "
        f"as fast as one ({one.total / two.total:.2f} with preparing and merging).",
        "",
        f"The {one.status['steps']} steps take {1e6 * one.seconds('core') / one.status['steps']:.0f} µs on average "
        f"and {1e3 * one.seconds('longest_step'):.1f} ms at most, and the longest chain of them {1e3 * path:.1f} ms. "
        f"Two workers handed over {two.status['shares']} tasks, at {1e3 * hand_over:.0f} ms each. "
        "From these, a model gives the speed-up of the work; it leaves out contention at the file server.",
        "",
        "| work for one core | " + " | ".join(f"{cores} cores" for cores in CORES) + " |",
        "| --- |" + " ---: |" * len(CORES),
    ]
    for name, seconds in ((f"{work:.0f} s (this case)", work), ("an hour", 3600.0), ("a day", 86400.0)):
        # The longest chain of a larger case is not measured. It is taken to grow as the root of the work.
        chain = path * math.sqrt(seconds / work)
        speed_ups = (seconds / expected_work_seconds(seconds, chain, hand_over, cores) for cores in CORES)
        lines.append(f"| {name} | " + " | ".join(f"{speed_up:.1f}" for speed_up in speed_ups) + " |")
    return "\n".join(lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program")
    parser.add_argument("--repeats", type=int, default=2)
    parser.add_argument("--folder", type=Path)
    words = sys.argv[1:]
    end = words.index("--") if "--" in words else len(words)
    options = parser.parse_args(words[:end])
    case = words[end + 1:] or DEFAULT_CASE

    plain: list[float] = []
    runs: dict[int, list[JobRun]] = {1: [], 2: []}
    for _ in range(max(options.repeats, 1)):
        seconds, answer = timed([options.program, *case, "--quiet", "--threads", "1"])
        plain.append(seconds)
        for workers, results in runs.items():
            results.append(run_job(options.program, case, workers, options.folder))
            if results[-1].answer != answer:
                sys.exit(f"the job with {workers} workers gives another answer")
    one, two = (min(results, key=lambda run: run.total) for results in runs.values())
    print(report(case, min(plain), one, two))


if __name__ == "__main__":
    main()
