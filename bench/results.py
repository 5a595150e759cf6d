#!/usr/bin/env python3
"""Computes the table of results, and writes docs/results.md with its long formulas in docs/results/.

    bench/results.py build/topzeta [--match REGEX] [--time-limit SECONDS] [--threads N]

Each case has a job in the folder --store, so the work can be done in parts: a run goes on with the cases that match
and have no confirmed answer there yet, and then writes the page from all that the folder holds.
"""

import argparse
import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from measure import duration, processor, run, table

ROOT = Path(__file__).resolve().parent.parent
LONGEST_FORMULA_ON_PAGE = 300

# De Graaf's algebras over C: all nonzero parameters give one algebra.
ALGEBRAS = [
    f"L({d},{k}{parameter})"
    for d, count in enumerate((1, 1, 2, 3, 9, 26), start=1)
    for k in range(1, count + 1)
    for parameter in ((";0", ";1") if k in (19, 21, 22, 24) else ("",))
]

# The algebras of dimension 6 for which the database of Rossmann's Zeta 0.4.2 has no topological zeta function.
NOT_IN_ZETA = {
    "subalgebras": "11 12 13 14 15 16 17 18 19;1 21;0 21;1 24;1".split(),
    "ideals": "14 15 16 17 18 21;0 21;1 24;1".split(),
}


@dataclass(frozen=True)
class Case:
    command: str
    name: str
    local: bool = False

    def stem(self) -> str:
        return "-".join([self.command, *re.findall(r"[A-Za-z0-9]+", self.name), *(["local"] if self.local else [])])

    def is_new(self) -> bool:
        return any(self.name == f"L(6,{k})" for k in NOT_IN_ZETA.get(self.command, []))


DIMENSION_SIX = [Case(command, name) for command in ("subalgebras", "ideals") for name in ALGEBRAS]
LOCAL = [Case("subalgebras", "Fil4", True), Case("subalgebras", "M5", True), Case("ideals", "M5", True)]
LARGE = [Case("submodules", "U6"), Case("submodules", "U7"), Case("subalgebras", "Z^4"), Case("subalgebras", "sl3")]

Outcome = dict[str, Any]


def compute(case: Case, earlier: Outcome, arguments: argparse.Namespace) -> Outcome:
    """The job and the double check of its answer each have the time limit. Only the job is timed."""
    job = str(arguments.store / f"{case.stem()}.job")
    words = [case.command, case.name, *["--local"] * case.local, "--job", job]
    words += ["--time-limit", str(arguments.time_limit), "--threads", str(arguments.threads)]
    result = run(arguments.program, words)
    if result.status not in (0, 3, 4):
        raise SystemExit(result.messages)
    seconds = earlier.get("seconds", 0) + (result.seconds if earlier.get("status") != 0 else 0)
    outcome = {"status": result.status, "seconds": seconds, "threads": arguments.threads, **result.document}
    if result.status != 0:
        return {**outcome, "job": run(arguments.program, ["status", job]).document}
    checked = run(arguments.program, [*words, "--double-check"])
    if checked.status not in (0, 3, 4):
        raise SystemExit(checked.messages)
    return {**outcome, **checked.document}


def confirming_routes(outcome: Outcome) -> list[str]:
    checks = outcome.get("double_check", {}).get("routes", [])
    return [check["route"] for check in checks if check["outcome"] == "agrees"]


def unanswered_cell(outcome: Outcome) -> str:
    job = outcome["job"]
    if outcome["status"] == 3:
        return "**unanswered**: gave up"
    text = f"**unanswered**: stopped after {job['steps']:,} steps and {job['cones']:,} cones"
    if job["core_seconds_left"] is None:
        return text
    return f"{text}; samples put the rest at {duration(job['core_seconds_left'])} of one core"


def formula_cell(case: Case, text: str) -> str:
    if len(text) <= LONGEST_FORMULA_ON_PAGE:
        return f"`{text}`"
    path = ROOT / "docs" / "results" / f"{case.stem()}.txt"
    path.parent.mkdir(exist_ok=True)
    path.write_text(text + "\n")
    return f"[{len(text):,} characters](results/{path.name})"


def row(case: Case, outcome: Outcome | None, label: str) -> list[str]:
    label += " †" if case.is_new() else ""
    if outcome is None:
        return [label, "**unanswered**: not run", "", ""]
    effort = duration(outcome["seconds"]) + (" on one thread" if outcome["threads"] == 1 else "")
    if outcome["status"] != 0:
        return [label, unanswered_cell(outcome), "", effort]
    formula = formula_cell(case, outcome["text"])
    if case.local:
        formula += ", " + outcome["validity"]["text"]
        formula += "".join(f"; {count['name']} is {count['meaning']}" for count in outcome["named_counts"])
    conjectures = (outcome["invariants"] or {}).get("conjectures", {})
    formula += "".join(f"; **{name} {verdict}**" for name, verdict in conjectures.items() if verdict == "does not fit")
    return [label, formula, "; ".join(confirming_routes(outcome)) or "**nothing**: no second route finished", effort]


def page(outcomes: dict[Case, Outcome]) -> str:
    def section(cases: list[Case], with_command: bool) -> str:
        labels = [f"{case.command} of {case.name}" if with_command else case.name for case in cases]
        rows = [row(case, outcomes.get(case), label) for case, label in zip(cases, labels)]
        return table(["case", "zeta function", "confirmed by", "time"], rows)

    missing = [case for case in DIMENSION_SIX + LOCAL + LARGE if outcomes.get(case, {}).get("status") != 0]
    unanswered = ", ".join(f"the {case.command} of {case.name}" for case in missing) or "nothing on this page"
    half = len(ALGEBRAS)
    return f"""# Results

`bench/results.py` writes this page. Each case ran as a [job](jobs.md), and each answer was then computed again with
`--double-check`. The time is that of the job ({processor()}, not idle;
[performance.md](performance.md) has benchmarks). What is left of an unfinished job is a rough estimate, and mostly
too low. An answer that does not fit one of
[Rossmann's conjectures](explain.md#invariants-and-conjectures) is marked with its name.

**Unanswered:** {unanswered}.

The names are de Graaf's, as in the [catalogue](catalog.md). They cover all nilpotent Lie algebras over C of dimension
at most 6, and so the subgroups and normal subgroups of all torsion-free nilpotent groups of Hirsch length at most 6.
† marks a function that is not in the database of Rossmann's Zeta 0.4.2.

## Subalgebras

{section(DIMENSION_SIX[:half], False)}
## Ideals

{section(DIMENSION_SIX[half:], False)}
## Local zeta functions

{section(LOCAL, True)}
## Larger cases

{section(LARGE, True)}"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program")
    parser.add_argument("--match", default="", help="on names such as subalgebras-L-6-14")
    parser.add_argument("--time-limit", type=float, default=1800, help="for one case")
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--store", type=Path, default=ROOT / "build" / "results")
    arguments = parser.parse_args()
    arguments.store.mkdir(parents=True, exist_ok=True)
    paths = {case: arguments.store / f"{case.stem()}.json" for case in DIMENSION_SIX + LOCAL + LARGE}
    for case, path in paths.items():
        earlier = json.loads(path.read_text()) if path.exists() else {}
        if re.search(arguments.match, case.stem()) and not confirming_routes(earlier):
            outcome = compute(case, earlier, arguments)
            path.write_text(json.dumps(outcome))
            print(f"{case.stem()}: status {outcome['status']}, {duration(outcome['seconds'])}", flush=True)
    outcomes = {case: json.loads(path.read_text()) for case, path in paths.items() if path.exists()}
    (ROOT / "docs" / "results.md").write_text(page(outcomes))


if __name__ == "__main__":
    main()
