"""Runs the program on one thread, under a limit on its CPU time."""

from __future__ import annotations

import json
import math
import os
import resource
import signal
import subprocess
import tempfile
from collections.abc import Generator
from dataclasses import dataclass
from typing import IO, Any


@dataclass(frozen=True)
class Result:
    """`failure` is empty if there is a document."""

    seconds: float
    document: dict[str, Any]
    failure: str
    messages: str


class Attempt:
    def __init__(self, words: list[str], limit: float) -> None:
        def restrict() -> None:
            # The timer survives exec and counts fractions of a second, which RLIMIT_CPU cannot.
            signal.setitimer(signal.ITIMER_PROF, limit)
            resource.setrlimit(resource.RLIMIT_CPU, (math.ceil(limit) + 1, math.ceil(limit) + 2))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

        self.output: IO[bytes] = tempfile.TemporaryFile()
        self.errors: IO[bytes] = tempfile.TemporaryFile()
        self.process = subprocess.Popen([*words, "--threads", "1", "--format", "json"], stdin=subprocess.DEVNULL,
                                        stdout=self.output, stderr=self.errors, preexec_fn=restrict)

    def result(self, wait_status: int, seconds: float) -> Result:
        status = self.process.returncode = os.waitstatus_to_exitcode(wait_status)
        with self.output, self.errors:
            self.output.seek(0)
            self.errors.seek(0)
            messages = self.errors.read().decode(errors="replace")
            if status == 0:
                return Result(seconds, json.load(self.output), "", messages)
        if status in (130, -signal.SIGINT, -signal.SIGTERM):
            raise KeyboardInterrupt
        failures = {-signal.SIGPROF: "time", -signal.SIGXCPU: "time", 3: "gave up", 4: "memory"}
        return Result(seconds, {}, "disputed" if "DISAGREES" in messages else failures.get(status, "error"), messages)


def run_all(commands: list[list[str]], limit: float, jobs: int) -> Generator[tuple[int, Result], None, None]:
    """Yields the position of each command and its result, as they end. Closing it ends those that still run."""
    waiting = list(reversed(range(len(commands))))
    running: dict[int, tuple[int, Attempt]] = {}
    try:
        while waiting or running:
            while waiting and len(running) < jobs:
                position = waiting.pop()
                attempt = Attempt(commands[position], limit)
                running[attempt.process.pid] = position, attempt
            pid, status, usage = os.wait4(-1, 0)
            if pid in running:
                position, attempt = running.pop(pid)
                yield position, attempt.result(status, usage.ru_utime + usage.ru_stime)
    finally:
        for _, attempt in running.values():
            attempt.process.kill()
            attempt.process.wait()
