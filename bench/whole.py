#!/usr/bin/env python3
"""Times whole computations by both methods, local functions, and two threads against one. Prints Markdown.

    bench/whole.py build/topzeta

Run it on an idle machine, with GNU time installed. It takes about two minutes.
"""

import argparse
import statistics

from measure import Run, duration, peak_megabytes, processor, run, table

# These names are in the notation of Seeley, Trans. Amer. Math. Soc. 335 (1993).
DEFINITIONS = {
    "g(27B)": "rank 7; [e1,e2] = e6; [e1,e5] = e7; [e2,e3] = e7; [e3,e4] = e6",
    "g(257B)": "rank 7; [e1,e2] = e3; [e1,e3] = e6; [e1,e5] = e7; [e2,e4] = e7",
}
CASES = [("subalgebras", name) for name in ("Heisenberg", "sl2", "L(4,3)", "Z[X]/X^4", "L(5,7)", "gl2", "Fil4")] + [
    ("submodules", "U5"),
    ("ideals", "Fil4"),
    *(("subalgebras", name) for name in ("Fil4 + Z", "L(6,12)", "M5", "L(6,15)", "g(27B)", "g(257B)")),
]
LOCAL_CASES = [("subalgebras", "Fil4"), ("subalgebras", "M5"), ("ideals", "M5")]
LONG_CASE = "L(6,16)"
TIME_LIMIT = 10
REPEAT_FOR_SECONDS = 1.0


def median_run(program: str, words: list[str]) -> Run:
    """Short runs are repeated, up to eleven times."""
    runs = [run(program, words)]
    while len(runs) < 11 and sum(each.seconds for each in runs) < REPEAT_FOR_SECONDS:
        runs.append(run(program, words))
    middle = statistics.median_low(each.seconds for each in runs)
    return next(each for each in runs if each.seconds == middle)


def cells(program: str, words: list[str]) -> tuple[list[str], str | None]:
    """The time, the memory and the number of cones; and the answer."""
    result = median_run(program, words)
    if result.status != 0:
        return ["gave up" if result.status == 3 else f"over {TIME_LIMIT} s", "", ""], None
    memory = f"{peak_megabytes(program, words):.0f} MB"
    return [duration(result.seconds), memory, f"{result.document['statistics']['cones']:,}"], result.document["text"]


def both_methods(program: str, cases: list[tuple[str, str]], options: list[str]) -> str:
    rows = []
    for command, name in cases:
        words = [command, DEFINITIONS.get(name, name), "--time-limit", str(TIME_LIMIT), *options]
        auto, first = cells(program, words)
        paper, second = cells(program, [*words, "--method", "paper"])
        if first and second and first != second:
            raise SystemExit(f"the methods disagree on the {command} of {name}")
        rows.append([f"{command} of {name}", *auto, *paper])
    return table(["case", "auto", "memory", "cones", "paper", "memory", "cones"], rows)


def threads(program: str, name: str) -> str:
    words = ["subalgebras", DEFINITIONS.get(name, name)]
    one, two = (run(program, [*words, "--threads", count]) for count in "12")
    if one.status != 0 or one.document != two.document:
        raise SystemExit(f"one and two threads do not give one answer for {name}")
    row = [f"subalgebras of {name}", f"{one.document['statistics']['cones']:,}", f"{one.seconds:.1f} s"]
    row += [f"{two.seconds:.1f} s", f"{one.seconds / two.seconds:.2f}"]
    row += [f"{peak_megabytes(program, [*words, '--threads', '2']):.0f} MB"]
    return table(["case", "cones", "one thread", "two threads", "speed-up", "memory"], [row])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program")
    parser.add_argument("--long", default=LONG_CASE, help="the algebra on which the threads are compared")
    arguments = parser.parse_args()
    print(processor(), end="\n\n")
    print(both_methods(arguments.program, CASES, []), flush=True)
    print(both_methods(arguments.program, LOCAL_CASES, ["--local"]), flush=True)
    print(threads(arguments.program, arguments.long))


if __name__ == "__main__":
    main()
