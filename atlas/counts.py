"""The generated part of docs/results.md."""

from __future__ import annotations

from collections import Counter

from entries import COMMANDS, is_in_gongs_list
from records import FORMS, Record, forms_of, has_second_route

BEGIN = "<!-- atlas/atlas.py writes what follows -->\n"
END = "<!-- up to here -->\n"
MOST_NAMES = 16


def table(header: list[str], rows: list[list[str]]) -> str:
    return "".join("| " + " | ".join(row) + " |\n" for row in [header, ["---"] * len(header), *rows])


def part_of(record: Record) -> int:
    return 0 if record["dimension"] < 7 else 1 if is_in_gongs_list(record["name"]) else 2


def answered(records: list[Record], form: str) -> str:
    return f"{sum(record[form] is not None for record in records)} of {len(records)}"


def names(records: list[Record]) -> str:
    if len(records) > MOST_NAMES:
        return f"{len(records)} algebras"
    return ", ".join(record["name"] for record in records) or "none"


def limits(records: list[Record], form: str) -> str:
    tried = sorted(why["cpu_limit"] for record in records if (why := record["missing"].get(form, {}))
                   and why["reason"] == "time")
    return " to ".join(f"{limit:g} s" for limit in dict.fromkeys(tried[:1] + tried[-1:]))


def coverage(records: list[Record]) -> str:
    rows, gaps = [], []
    for command in (*reversed(COMMANDS), "submodules"):
        own = [record for record in records if record["command"] == command]
        for form in forms_of(own[0]) if own else ():
            label = f"{command}, {form}"
            unconfirmed = [record for record in own if record[form] and not has_second_route(record, form)]
            missing = [record for record in own if record[form] is None and record["dimension"] < 7]
            if command != "submodules":
                parts = [answered([record for record in own if part_of(record) == part], form) for part in range(3)]
                rows.append([label, *parts, limits(own, form)])
            if missing or unconfirmed:
                gaps.append([label, names(missing), names(unconfirmed)])
    header = ["answered", "dimension at most 6", "Gong's list", "sums of dimension 7", "CPU limit of the rest"]
    return table(header, rows) + "\n" + table(["gaps", "missing below dimension 7", "**no second route**"], gaps)


def conjectures(records: list[Record]) -> str:
    verdicts: dict[tuple[str, str], Counter[str]] = {}
    misfits = []
    for record in records:
        for form in FORMS:
            for name, verdict in record["conjectures"].get(form, {}).items():
                verdicts.setdefault((name, record["command"]), Counter())[verdict] += 1
                if verdict == "does not fit":
                    mark = "" if has_second_route(record, form) else " (no second route)"
                    misfits.append(f"- `{name}` fails for the {record['command']} of {record['name']}{mark}.\n")
    rows = [[f"`{name}`", command, str(seen["fits"]), str(seen["does not fit"])]
            for (name, command), seen in sorted(verdicts.items())]
    return table(["conjecture", "for", "fits", "does not fit"], rows) + "\n" + (
        "".join(misfits) or "The atlas has no counterexample.\n")


def with_counts(manual: str, records: list[Record]) -> str:
    before, rest = manual.split(BEGIN)
    return f"{before}{BEGIN}\n{coverage(records)}\n{conjectures(records)}\n{END}{rest.split(END)[1]}"


def dimension_seven(records: list[Record]) -> str:
    lines = []
    for command in ("ideals", "subalgebras"):
        gong, sums = ([r for r in records if r["command"] == command and part_of(r) == part] for part in (1, 2))
        confirmed = sum(has_second_route(record, "topological") for record in gong)
        lines.append(f"{command} in dimension 7: {answered(gong, 'topological')} in Gong's list "
                     f"({confirmed} by two routes), and {answered(sums, 'topological')} sums")
    return "\n".join(lines)
