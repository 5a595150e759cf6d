#!/usr/bin/env python3
"""Compares `count classes` and `count representations` with GAP's character tables of finite quotients.

Usage: character_tables.py PATH/TO/topzeta. Needs the program `gap`.
"""
import json
import pathlib
import subprocess
import sys

HEISENBERG = [(1, 2, 3, 1)]
FILIFORM = [(1, 2, 3, 1), (1, 3, 4, 1)]

# The rank, the terms (i, j, k, c) of the brackets, p, n, and the exponent m of the largest dimension compared.
# The quotient modulo p^n has every twist-isoclass of dimension p^m if p^(n - m) kills the torsion of L/L'.
CASES = [
    (3, HEISENBERG, 3, 2, 2),
    (3, HEISENBERG, 7, 1, 1),
    (3, [(1, 2, 3, 3)], 3, 2, 1),
    (4, FILIFORM, 5, 1, 1),
    (5, FILIFORM + [(2, 3, 5, 1)], 5, 1, 1),
    (5, FILIFORM + [(1, 4, 5, 1), (2, 3, 5, 1)], 5, 1, 1),
    (5, [(1, 2, 5, 1), (3, 4, 5, 3)], 3, 1, 1),
    (6, [(1, 2, 5, 1), (3, 4, 5, 1), (1, 3, 6, 1), (2, 4, 6, 1)], 3, 1, 1),
    (6, [(1, 2, 5, 1), (3, 4, 5, 1), (1, 3, 6, 1), (2, 4, 6, -1)], 3, 1, 1),
]


def gap_counts(rank, terms, prime, level, largest):
    library = pathlib.Path(__file__).with_name("finite_quotients.g").read_text()
    call = f"PrintCounts(FiniteQuotient({rank}, {json.dumps(terms)}, {prime ** level}), {prime}, {largest});"
    run = subprocess.run(["gap", "-q", "-A", "--quitonbreak"], input=library + call, text=True,
                         capture_output=True, check=True)
    return [int(word) for word in run.stdout.splitlines()[-1].split()]


def our_counts(program, kind, text, prime, up_to):
    run = subprocess.run([program, "count", kind, text, "--prime", str(prime), "--up-to", str(up_to)],
                         text=True, capture_output=True, check=True)
    return [int(word) for word in run.stdout.split()]


def main(program):
    failures = 0
    for rank, terms, prime, level, largest in CASES:
        text = f"rank {rank}; " + "; ".join(f"[e{i},e{j}] = {c}*e{k}" for i, j, k, c in terms)
        ours = [prime ** (rank * level), our_counts(program, "classes", text, prime, level)[-1],
                *our_counts(program, "representations", text, prime, largest)]
        theirs = gap_counts(rank, terms, prime, level, largest)
        failures += ours != theirs
        print("equal" if ours == theirs else f"GAP has {theirs} for", ours, f"modulo {prime}^{level}:", text)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
