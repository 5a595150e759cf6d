"""Which questions the atlas asks."""

from __future__ import annotations

import json
import re
import subprocess
from typing import Any

COMMANDS = ("representations", "classes", "ideals", "subalgebras")
MODULES = ("U6", "U7")

# In dimension 6, the topological functions that the database of Rossmann's Zeta 0.4.2 does not have.
NOT_IN_ZETA = {
    "subalgebras": [f"L(6,{k})" for k in "11 12 13 14 15 16 17 18 19;1 21;0 21;1 24;1".split()],
    "ideals": [f"L(6,{k})" for k in "14 15 16 17 18 21;0 21;1 24;1".split()],
}
OTHER_NAMES = {"L(3,2)": "Heisenberg", "L(5,6)": "Fil4", "L(6,6)": "Fil4 + Z", "L(4,3)": "M3", "L(5,7)": "M4",
               "L(6,18)": "M5", "123457A": "M6", "L(6,19;0)": "L(6,27)", "L(6,21;0)": "L(6,28)"}


def ask(program: str, *words: str) -> Any:
    return json.loads(subprocess.run([program, *words, "--format", "json"], capture_output=True, check=True).stdout)


def algebras(program: str) -> list[str]:
    """Over C, de Graaf's families have two members each. Gong's are infinite, and one member stands for each."""
    small: list[str] = []
    for entry in ask(program, "catalog", "de Graaf's")["entries"]:
        small += dict.fromkeys(entry["name"].replace(";e", value) for value in (";0", ";1"))
    gong = [entry["example"] for entry in ask(program, "catalog", "Gong's")["entries"]]
    # Every other sum of dimension 7 has an abelian summand, as the only algebras of dimension 1 and 2 are abelian.
    sums = [f"{name} + Z" for name in small if name.startswith("L(6,")] + ["L(4,3) + L(3,2)"]
    return small + gong + sums


def questions(program: str) -> list[tuple[str, str]]:
    return [(name, command) for name in algebras(program) for command in COMMANDS] + [
        (name, "submodules") for name in MODULES]


def describe(program: str, name: str) -> dict[str, Any]:
    shown = ask(program, "show", name)
    is_module = name in MODULES
    return {"input": name if is_module else re.sub(r"\n", "; ", shown["definition"].strip()),
            "dimension": shown["rank"], "class": None if is_module else shown["class"]}


def is_in_gongs_list(name: str) -> bool:
    return name[0].isdigit()
