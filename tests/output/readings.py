"""Members and readings that the tests of the table and of the report share."""

import re
import tomllib

from tests.support import SAMPLES, changed

GIRDER = SAMPLES / "debonded-girder.toml"


def girder(**changes):
    return changed(tomllib.loads(GIRDER.read_text(encoding="utf-8")), **changes)


def failing_girder():
    """Its ends differ, and it has failures, warnings and a waiver."""
    member = girder(
        concrete={"fci": "4500 psi"},
        loads={"live": "2.4 kip/ft"},
        waivers=[{"check": "debond-length", "reason": "the owner allows it"}],
    )
    member["strands"][1]["debond"] = ["25 ft", "12 ft"]
    member["stirrups"][0]["spacing"] = 8
    return member


def assert_every_check_is_given(member, text):
    """Each check of the JSON has its demand, capacity, ratio and status, in a row or at the end of its working."""
    in_inches = re.sub(r"(\d+) ft(?: ([\d.]+) in)?", lambda m: f"{12 * int(m[1]) + float(m[2] or 0):g} in", text)
    number, unit = r"(\d+(?:\.\d+)?)", r"(?: [A-Za-z-]+)?"
    pattern = rf"{number}{unit}(?:, capacity)? {number}{unit}(?:, ratio)? (\d+\.\d+):? (pass|fail|warn|waived)"
    rows = [([float(figure) for figure in row[:3]], row[3].lower()) for row in re.findall(pattern, in_inches, re.I)]
    for check in member["checks"]:
        assert any(
            status == check["status"]
            and abs(ratio - check["ratio"]) < 0.0051
            and abs(demand - check["demand"]) <= 6e-4 * check["demand"] + 1e-9
            and abs(capacity - check["capacity"]) <= 6e-4 * check["capacity"]
            for (demand, capacity, ratio), status in rows
        ), check
