#!/usr/bin/env python3
"""Fills, checks and publishes the atlas of zeta functions of nilpotent Lie algebras. See docs/results.md."""

from __future__ import annotations

import argparse
import re
import shutil
import signal
import sys
import time
from collections import Counter
from contextlib import closing
from pathlib import Path

import counts
import entries
import store
from attempts import run_all
from formulas import same_function
from page import page
from records import Record, forms_of, is_comparable, new_record, note_computation, note_double_check

FOLDER = Path(__file__).resolve().parent
MANUAL = FOLDER.parent / "docs" / "results.md"
PHASES = ("topological", "local", "confirm-topological", "confirm-local")
FAULTS = ("disputed", "error")

# A kill loses at most this much work: writing the file costs more than the quickest attempts do.
UNSAVED_CPU_SECONDS = 1.0


def label(record: Record) -> str:
    return f"{record['command']} {record['name']}"


def is_chosen(name: str, command: str, options: argparse.Namespace) -> bool:
    return bool(re.search(options.match, f"{command} {name}"))


def chosen(records: list[Record], options: argparse.Namespace) -> list[Record]:
    return [record for record in records if is_chosen(record["name"], record["command"], options)
            and (not options.dimension or record["dimension"] in options.dimension)]


def command_line(record: Record, form: str, options: argparse.Namespace) -> list[str]:
    return [options.program, record["command"], record["input"], *["--local"] * (form == "local"),
            "--memory-limit", options.memory_limit]


def add_new_questions(records: list[Record], options: argparse.Namespace) -> None:
    known = {(record["name"], record["command"]) for record in records}
    descriptions: dict[str, Record] = {}
    for name, command in entries.questions(options.program):
        if (name, command) not in known and is_chosen(name, command, options):
            if name not in descriptions:
                descriptions[name] = entries.describe(options.program, name)
            records.append(new_record(name, command, descriptions[name]))


def is_due(record: Record, form: str, confirming: bool, options: argparse.Namespace) -> bool:
    why = record["unconfirmed" if confirming else "missing"].get(form)
    if why is None or why["reason"] in ("disputed", "too long"):
        return False
    if options.job:
        return True
    # A double check repeats the computation, and a local function costs more than its limit.
    if confirming and record["cpu_seconds"][form] >= options.limit:
        return False
    if form == "local" and "topological" in record["missing"]:
        return False
    return bool(options.retry or why["cpu_limit"] < options.limit)


def run_phase(phase: str, records: list[Record], options: argparse.Namespace, outcomes: Counter[str]) -> None:
    confirming, form = phase.startswith("confirm"), phase.split("-")[-1]
    due = [record for record in chosen(records, options) if is_due(record, form, confirming, options)]
    # The likely successes come first, for a run that is stopped.
    due.sort(key=lambda record: (record["cpu_seconds"].get(form if confirming else "topological", 0),
                                 record["dimension"], record["command"] == "subalgebras", record["class"] or 0))
    extra = ["--double-check"] * confirming + (["--job", options.job] if options.job else [])
    commands = [command_line(record, form, options) + extra for record in due]
    unsaved, last_saved = 0.0, time.monotonic()
    with closing(run_all(commands, options.limit, options.jobs)) as results:
        for done, (position, result) in enumerate(results, start=1):
            record = due[position]
            if confirming and record[form] is None:  # given up for its length in the meantime
                continue
            outcome = (note_double_check if confirming else note_computation)(record, form, result, options.limit)
            outcomes[outcome] += 1
            print(f"{phase} {done}/{len(due)}: {label(record)}: {outcome}, {result.seconds:.2f} s", flush=True)
            if outcome in FAULTS:
                print(f"{label(record)}: {outcome}\n{result.messages}", file=sys.stderr)
            unsaved += result.seconds
            if unsaved >= UNSAVED_CPU_SECONDS or time.monotonic() - last_saved > 10:
                store.save(options.file, records)
                unsaved, last_saved = 0.0, time.monotonic()


def publish(records: list[Record], file: Path) -> None:
    store.replace_file(file.with_suffix(".html"), page(records))
    if file.resolve() == FOLDER / "atlas.jsonl":
        store.replace_file(MANUAL, counts.with_counts(MANUAL.read_text(encoding="utf-8"), records))
    print(counts.dimension_seven(records))


def fill(options: argparse.Namespace) -> int:
    store.lock(options.file.parent)
    records = store.load(options.file) if options.file.exists() else []
    add_new_questions(records, options)
    if not chosen(records, options) or (options.job and (len(chosen(records, options)) > 1 or len(
            {phase.split("-")[-1] for phase in options.phases}) > 1)):
        raise SystemExit("--job needs one entry and one form" if options.job else "no entry matches")
    outcomes: Counter[str] = Counter()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    status = 0
    try:
        for phase in options.phases:
            run_phase(phase, records, options, outcomes)
    except KeyboardInterrupt:
        status = 130
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_IGN)
    store.save(options.file, records)
    print(", ".join(f"{outcome}: {count}" for outcome, count in outcomes.items()) or "nothing to try at this limit")
    publish(records, options.file)
    return 1 if any(outcomes[fault] for fault in FAULTS) else status


def check(options: argparse.Namespace) -> int:
    quick = [(record, form) for record in chosen(store.load(options.file), options) for form in forms_of(record)
             if record[form] and record["cpu_seconds"][form] <= options.quick]
    if options.sample and options.sample < len(quick):
        quick = [quick[i * len(quick) // options.sample] for i in range(options.sample)]
    outcomes: Counter[str] = Counter()
    commands = [command_line(record, form, options) for record, form in quick]
    for position, result in run_all(commands, options.limit, options.jobs):
        record, form = quick[position]
        if result.failure:
            outcome = result.failure
        elif not is_comparable(record, form, result.document):
            outcome = "in other named counts"
        else:
            outcome = "equal" if same_function(record[form], result.document["text"]) else "DIFFERENT"
        outcomes[outcome] += 1
        if outcome != "equal":
            print(f"{label(record)}, {form}: {outcome}")
    print(", ".join(f"{outcome}: {count}" for outcome, count in outcomes.items()) or "no entry matches")
    return 0 if outcomes["equal"] and set(outcomes) <= {"equal", "in other named counts"} else 1


def write(options: argparse.Namespace) -> int:
    store.lock(options.file.parent)
    publish(store.load(options.file), options.file)
    return 0


def positive(text: str) -> float:
    if not 0 < float(text) < 1e9:
        raise ValueError(text)
    return float(text)


def pattern(text: str) -> re.Pattern[str]:
    try:
        return re.compile(text)
    except re.error as error:
        raise ValueError(text) from error


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    modes = parser.add_subparsers(required=True, dest="mode")
    filling = modes.add_parser("fill", help="try what is missing or unconfirmed, then write the page and the counts")
    checking = modes.add_parser("check", help="compute the quick entries again; status 1 if one differs")
    writing = modes.add_parser("write", help="only write the page and the counts")
    for mode, action in ((filling, fill), (checking, check), (writing, write)):
        mode.set_defaults(action=action)
        mode.add_argument("--file", type=Path, default=FOLDER / "atlas.jsonl", help="its page is written beside it")
    for mode, limit in ((filling, 10), (checking, 300)):
        mode.add_argument("program", help="such as build/topzeta")
        mode.add_argument("--limit", type=positive, default=limit, help=f"CPU seconds of an attempt (default: {limit})")
        mode.add_argument("--memory-limit", default="2G", help="of an attempt (default: 2G)")
        mode.add_argument("--jobs", type=int, choices=range(1, 4097), metavar="N", default=1, help="attempts at once")
        mode.add_argument("--match", type=pattern, default="", help="a regular expression on 'COMMAND NAME'")
        mode.add_argument("--dimension", type=int, nargs="+", help="only these")
    filling.add_argument("--phases", nargs="+", choices=PHASES, default=PHASES, help="in this order (default: all)")
    filling.add_argument("--retry", action="store_true", help="also what failed at this limit, for a newer program")
    filling.add_argument("--job", metavar="DIR", help="take the one chosen answer from this job folder, or resume it")
    checking.add_argument("--quick", type=positive, default=0.1, help="the most CPU seconds on record (default: 0.1)")
    checking.add_argument("--sample", type=int, default=0, metavar="N", help="only N entries, evenly spread")
    options = parser.parse_args()
    if options.mode != "write" and not shutil.which(options.program):
        parser.error(f"{options.program} is no program")
    return options


if __name__ == "__main__":
    arguments = parse_arguments()
    sys.exit(arguments.action(arguments))
