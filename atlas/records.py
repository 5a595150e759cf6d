"""One line of atlas.jsonl, and how a result changes it. docs/results.md describes the members."""

from __future__ import annotations

from typing import Any

from attempts import Result
from formulas import same_function

Record = dict[str, Any]
FORMS = ("topological", "local")
LOCAL_MEMBERS = ("excluded_primes", "validity", "named_counts")
MEMBERS_BY_FORM = ("poles", "conjectures", "cpu_seconds", "confirmed_by", "unconfirmed")


def forms_of(record: Record) -> tuple[str, ...]:
    return {"classes": ("local",), "submodules": ("topological",)}.get(record["command"], FORMS)


def new_record(name: str, command: str, description: dict[str, Any]) -> Record:
    record: Record = {"name": name, "command": command, **description, **dict.fromkeys(FORMS + LOCAL_MEMBERS),
                      **{member: {} for member in MEMBERS_BY_FORM}}
    record["missing"] = {form: {"reason": "not tried", "cpu_limit": 0} for form in forms_of(record)}
    return record


def has_second_route(record: Record, form: str) -> bool:
    """The other checks see only a part of the function, such as its first coefficients or its limit."""
    routes = record["confirmed_by"].get(form, [])
    return any(route.startswith(("elimination", "the paper's method")) for route in routes)


def withdraw(record: Record, form: str, why: dict[str, Any]) -> None:
    record.update(dict.fromkeys((form, *(LOCAL_MEMBERS if form == "local" else ()))))
    for member in MEMBERS_BY_FORM:
        record[member].pop(form, None)
    record["missing"][form] = why


def set_answer(record: Record, form: str, document: dict[str, Any]) -> None:
    record[form] = document["text"]
    record["poles"][form] = [[pole["value"], pole["order"]] for pole in document["poles"]]
    record["conjectures"][form] = (document["invariants"] or {}).get("conjectures", {})
    record["missing"].pop(form, None)
    if form == "local":
        validity = document["validity"]
        is_complete = validity["bounded"] and validity["excluded_cofactor"] == "1"
        record["excluded_primes"] = [int(p) for p in validity["excluded_primes"]] if is_complete else None
        record["validity"] = validity["text"]
        record["named_counts"] = document["named_counts"]


def is_comparable(record: Record, form: str, document: dict[str, Any]) -> bool:
    """Two routes may name different varieties."""
    return form != "local" or bool(record["named_counts"] == document["named_counts"])


def note_computation(record: Record, form: str, result: Result, limit: float) -> str:
    if result.failure:
        record["missing"][form] = {"reason": result.failure, "cpu_limit": limit}
        return result.failure
    set_answer(record, form, result.document)
    record["cpu_seconds"][form] = round(result.seconds, 3)
    record["confirmed_by"][form] = []
    record["unconfirmed"][form] = {"reason": "not tried", "cpu_limit": 0}
    return "answered"


def note_double_check(record: Record, form: str, result: Result, limit: float) -> str:
    """Only a contradiction removes the answer."""
    document = result.document
    comparable = not result.failure and is_comparable(record, form, document)
    if result.failure == "disputed" or (comparable and not same_function(record[form], document["text"])):
        withdraw(record, form, {"reason": "disputed", "cpu_limit": limit, "formula": record[form],
                                "against": document.get("text", result.messages)})
        return "disputed"
    checks = document.get("double_check", {}).get("routes", [])
    routes = [check["route"] for check in checks if check["outcome"] == "agrees"]
    if routes:
        set_answer(record, form, document)
        record["confirmed_by"][form] = routes
    if has_second_route(record, form):
        del record["unconfirmed"][form]
        return "confirmed"
    reason = result.failure or "undecided"
    record["unconfirmed"][form] = {"reason": reason, "cpu_limit": limit}
    return reason
