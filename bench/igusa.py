#!/usr/bin/env python3
"""Times Igusa's zeta function on random plane curves, and beside Singular's reszeta. Prints Markdown.

    bench/igusa.py build/topzeta curves [--count 500]
    bench/igusa.py build/topzeta singular [--count 20] [--limit 10]

Times are CPU seconds of the whole process, on one thread. The status is 1 if a curve is not answered, or if the two
programs disagree.
"""

import argparse
import re
import resource
import statistics
import subprocess
import sys
from fractions import Fraction
from typing import Optional

from measure import processor, table
from random_curves import case

NAMED = [
    "y^2 - x^3",
    "(x^2 - y^3)*(x^3 - y^2)",
    "(y^2 - x^3)^2 - 4*x^5*y - x^7",
    "(y^2 - 2*x^2)^2 - x^5",
    "(y^3 - x^4)^2 - x^9",
    "(y^2 - x^3)^3 - x^10",
    "((y^2 - x^3)^2 - x^5*y)^2 - x^10*(y^2 - x^3)",
    "x^2 + y^2 + z^3",
    "x^2 + y^3 + z^4",
    "x^2 + y^3 + z^5",
    "x^2 + y^2*z",
    "x^3 + y^3 + z^4 + x*y*z",
    "(x + y + z)^2 + (x - y)^3 + z^4",
    "y^2*z - x^3 + z^4",
    "(x*z - y^2)^2 + x^5 + z^5",
    "(x*z + y^2)*(x*z + y^2 + x^2) + z^5",
]
SCRIPT = """LIB "resolve.lib"; LIB "reszeta.lib"; ring r = 0, ({names}), dp; ideal i = {polynomial};
system("--ticks-per-sec", 1000); int start = timer; list charts = resolve(i, "K"); int middle = timer;
list zeta = zetaDL(charts, 1, "local"); print("result " + string(middle - start) + " " + zeta[1]); quit;
"""


def timed(words: list[str], text: str, limit: int) -> tuple[Optional[str], float]:
    """The output, unless the program fails or passes the limit, and its CPU time."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(words, input=text, capture_output=True, text=True, check=False,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (limit, limit)))
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return (done.stdout if done.returncode == 0 else None), seconds


def igusa(program: str, polynomials: str, flags: list[str], limit: int) -> tuple[Optional[str], float]:
    return timed([program, "igusa", "-", "--threads", "1", *flags], polynomials, limit)


def value(function: str) -> Fraction:
    """At a point that is no pole. Singular writes 5*s^2 as 5s2."""
    function = re.sub(r"(\d)s", r"\1*s", re.sub(r"s(\d)", r"s^\1", function))
    function = re.sub(r"\d+", r"Fraction(\g<0>)", function).replace("^", "**")
    return Fraction(eval(function, {"Fraction": Fraction, "s": Fraction(1000003, 97)}))


def time_curves(program: str, count: int, limit: int) -> bool:
    cases = [case(seed) for seed in range(count)]
    rows, complete = [], True
    variants: list[list[str]] = [["--origin"], ["--origin", "--local"], []]
    for flags in variants:
        runs = [igusa(program, c.polynomials, flags, limit) for c in cases]
        times = [seconds for _, seconds in runs]
        answered = sum(answer is not None for answer, _ in runs)
        complete = complete and answered == count
        rows.append([f"`{' '.join(['igusa', *flags])}`", f"{answered} of {count}", str(sum(t < 1 for t in times)),
                     f"{statistics.median(times):.3f} s", f"{max(times):.2f} s", str(times.index(max(times)))])
    print(table(["command", "answered", "under a second", "median", "longest", "its seed"], rows))
    return complete


def beside_singular(program: str, polynomial: str, limit: int) -> tuple[list[str], bool]:
    ours, seconds = igusa(program, polynomial, ["--origin"], limit)
    names = "x, y, z" if "z" in polynomial else "x, y"
    output, theirs = timed(["Singular", "-q"], SCRIPT.format(names=names, polynomial=polynomial), limit)
    result = re.search(r"^result (\d+) (.*)$", output or "", re.MULTILINE)
    if ours is None:
        return ["no answer", "", "", "", ""], False
    if result is None:
        outcome = f"over {limit} s" if theirs >= 0.9 * limit else "fails"
        return [f"{1000 * seconds:.1f} ms", "", outcome, "", ""], True
    # In two variables zetaDL is no oracle: it gives the cusp the value 29/30 at 0, where a theorem says 1.
    is_oracle = "z" in polynomial
    equal = not is_oracle or value(ours) == value(result[2])
    return [f"{1000 * seconds:.1f} ms", f"{int(result[1]) / 1000:.2f} s", f"{theirs:.2f} s", f"{theirs / seconds:.0f}",
            "not compared" if not is_oracle else "equal" if equal else "DIFFERENT"], equal


def compare(program: str, count: int, limit: int) -> bool:
    seeded = [(f"seed {seed}", case(seed).polynomials) for seed in range(count) if case(seed).kind == "curve"]
    results = [(name, *beside_singular(program, f, limit)) for name, f in [(f"`{f}`", f) for f in NAMED] + seeded]
    print(table(["polynomial", "topzeta", "`resolve` alone", "Singular", "ratio", "functions"],
                [[name, *cells] for name, cells, _ in results]))
    return all(agrees for _, _, agrees in results)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program")
    parser.add_argument("part", choices=["curves", "singular"])
    parser.add_argument("--count", type=int, help="the number of seeds")
    parser.add_argument("--limit", type=int, default=10, help="CPU seconds for each run")
    options = parser.parse_args()
    print(processor() + "\n")
    if options.part == "curves":
        return 0 if time_curves(options.program, options.count or 500, options.limit) else 1
    return 0 if compare(options.program, options.count or 20, options.limit) else 1


if __name__ == "__main__":
    sys.exit(main())
