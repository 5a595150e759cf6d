"""Runs the program once, as a whole process, and measures it."""

import json
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Run:
    """`document` is the JSON result, and is empty unless the status is 0."""

    status: int
    seconds: float
    document: dict[str, Any]
    messages: str


def run(program: str, words: list[str]) -> Run:
    start = time.perf_counter()
    done = subprocess.run([program, *words, "--format", "json"], capture_output=True, text=True, check=False)
    seconds = time.perf_counter() - start
    return Run(done.returncode, seconds, json.loads(done.stdout) if done.returncode == 0 else {}, done.stderr)


def peak_megabytes(program: str, words: list[str]) -> float:
    """By GNU time: a child of Python would inherit the interpreter's memory as its first peak."""
    with tempfile.NamedTemporaryFile("r") as report:
        subprocess.run(["time", "-f", "%M", "-o", report.name, program, *words], capture_output=True, check=True)
        return int(report.read()) / 1024


def processor() -> str:
    try:
        with open("/proc/cpuinfo", encoding="utf-8") as lines:
            name = next(line.split(":")[1].strip() for line in lines if line.startswith("model name"))
    except (OSError, StopIteration):
        name = os.uname().machine
    return f"{name}, {os.cpu_count()} cores"


def duration(seconds: float) -> str:
    for unit, length in (("years", 365 * 86400), ("days", 86400), ("h", 3600), ("min", 60)):
        if seconds >= 3 * length:
            return f"{seconds / length:,.0f} {unit}"
    return f"{seconds:.0f} s" if seconds >= 10 else f"{seconds:.2g} s"


def table(header: list[str], rows: list[list[str]]) -> str:
    return "".join("| " + " | ".join(row) + " |\n" for row in [header, ["---"] * len(header), *rows])
