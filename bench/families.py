#!/usr/bin/env python3
"""Times families of simple problems as they grow to ten times their usual size. Prints Markdown.

    bench/families.py build/topzeta

Run it on an idle machine, with GNU time installed. It takes about a minute.
"""

import argparse
from collections.abc import Callable

from measure import duration, peak_megabytes, processor, run, table

SIZES = (9, 18, 45, 90)
TIME_LIMIT = 10


def jordan_block(size: int) -> str:
    rows = [[int(j == i + 1) for j in range(size)] for i in range(size)]
    return f"rank {size}; operator {rows}"


# For each the command, the input of size n, and whether its local function stays small enough to print.
FAMILIES: dict[str, tuple[str, Callable[[int], str], bool]] = {
    "abelian(n)": ("subalgebras", lambda n: f"abelian({n})", True),
    "H + abelian(n)": ("subalgebras", lambda n: f"H + abelian({n})", True),
    "abelian(n) + H": ("subalgebras", lambda n: f"abelian({n}) + H", True),
    "L(4,3) + abelian(n)": ("subalgebras", lambda n: f"L(4,3) + abelian({n})", False),
    "H + H + abelian(n)": ("ideals", lambda n: f"H + H + abelian({n})", True),
    "a Jordan block of size n": ("submodules", jordan_block, True),
    "Z[x]/(x^n)": ("ideals", lambda n: f"Z[x]/(x^{n})", True),
    "Z[x]/(x^(n/3) - x - 1)": ("ideals", lambda n: f"Z[x]/(x^{n // 3} - x - 1)", False),
}


def cell(program: str, words: list[str]) -> str:
    words = [*words, "--threads", "1", "--time-limit", str(TIME_LIMIT)]
    result = run(program, words)
    if result.status != 0:
        return "gave up" if result.status == 3 else f"over {TIME_LIMIT} s" if result.status == 4 else "failed"
    return f"{duration(result.seconds)}, {peak_megabytes(program, words):.0f} MB"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program")
    program = parser.parse_args().program
    rows = []
    for name, (command, text, has_small_local_function) in FAMILIES.items():
        variants: list[list[str]] = [[], ["--local"]] if has_small_local_function else [[]]
        for options in variants:
            cells = [cell(program, [command, text(size), *options]) for size in SIZES]
            rows.append([" ".join([command, "of", name, *options]), *cells])
    print(processor(), end="\n\n")
    print(table(["family", *(f"n = {size}" for size in SIZES)], rows))


if __name__ == "__main__":
    main()
