"""The atlas as one page that needs no network."""

from __future__ import annotations

import json
from pathlib import Path

from entries import NOT_IN_ZETA, OTHER_NAMES
from records import Record, forms_of, has_second_route


def page(records: list[Record]) -> str:
    shown = [{**record, "other_name": OTHER_NAMES.get(record["name"], ""),
              "not_in_zeta": record["name"] in NOT_IN_ZETA.get(record["command"], []),
              "forms": {form: has_second_route(record, form) for form in forms_of(record)}} for record in records]
    # Without "<", no text can end the script element that holds the data.
    data = ",\n".join(json.dumps(record, separators=(",", ":")) for record in shown).replace("<", "\\u003c")
    return Path(__file__).with_name("page.html.in").read_text(encoding="utf-8").replace("@RECORDS@", f"[{data}]")
