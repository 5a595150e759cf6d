"""The file atlas.jsonl. It is replaced in one step, so it is whole whenever the tool is killed."""

from __future__ import annotations

import fcntl
import json
import os
from pathlib import Path

from records import Record, withdraw

MOST_BYTES = 9_500_000


def replace_file(path: Path, text: str) -> None:
    partial = path.with_name(path.name + ".partial")
    with partial.open("w", encoding="utf-8") as file:
        file.write(text)
        file.flush()
        os.fsync(file.fileno())
    partial.replace(path)


def lock(folder: Path) -> None:
    """Until the process ends. Two writers would undo each other's work."""
    try:
        fcntl.flock(os.open(folder, os.O_RDONLY), fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise SystemExit(f"another run is writing to {folder}; use --jobs for parallel work") from None


def load(path: Path) -> list[Record]:
    return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]


def line_of(record: Record) -> str:
    return json.dumps(record, separators=(",", ":")) + "\n"


def save(path: Path, records: list[Record], most_bytes: int = MOST_BYTES) -> None:
    """Gives up the longest local formulas if the file would be too large."""
    lines = [line_of(record) for record in records]
    while sum(map(len, lines)) > most_bytes and any(record["local"] for record in records):
        longest = max(range(len(records)), key=lambda i: len(records[i]["local"] or ""))
        record = records[longest]
        withdraw(record, "local", {"reason": "too long", "characters": len(record["local"])})
        lines[longest] = line_of(record)
    replace_file(path, "".join(lines))
