"""Every printed line of working is put through a calculator."""

import math
import re

import pytest

from tests.random_members import random_member, written
from tests.support import EXAMPLES, MEMBER_SAMPLES, beam, cli, cli_json, write

FUNCTIONS = {"sqrt": math.sqrt, "ln": math.log, "π": math.pi, "min": min, "max": max}
NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?"


def calculator(numbers):
    return eval(numbers.replace("×", "*").replace("^", "**").replace("√", "sqrt"), {"__builtins__": {}}, FUNCTIONS)


def rounding_allowance(numbers):
    """How far the result moves if each figure, printed to five digits, is off by its rounding."""
    total, value = 0.0, calculator(numbers)
    for match in re.finditer(r"\d+(?:\.\d+)?(?:e[-+]?\d+)?", numbers):
        nudged = f"{numbers[: match.start()]}{float(match[0]) * (1 + 5e-5)!r}{numbers[match.end() :]}"
        total += abs(calculator(nudged) - value)
    return total + 6e-5 * abs(value) + 1e-12


def verify(path, *options):
    plain = cli_json("check", path, *options)["members"][0]
    member = cli_json("check", path, "--explain", *options)["members"][0]
    worked = 0
    for chapter in member["working"]:
        for line in chapter["lines"]:
            parts = line.split("  [")[0].split(" = ")
            if len(parts) > 3 and not re.search(r"[a-zA-Z]", re.sub("min|max|ln|e-", "", parts[2])):
                result = float(re.match(NUMBER, parts[3])[0])
                assert calculator(parts[2]) == pytest.approx(result, abs=rounding_allowance(parts[2])), line
                worked += 1
    assert worked

    # The working ends at the figures that are reported, and asking for it changes none of them.
    last = {
        c["title"]: {ln.split(" = ")[0]: ln.split("  [")[0].split(" = ")[-1] for ln in c["lines"]}
        for c in member["working"]
    }

    def figure(text):
        return float(re.match(NUMBER, text)[0])

    for group in member["strands"]:
        for name, lengths in group["lengths"].items():
            for symbol, key in (("Lt", "transfer"), ("Ld", "development")):
                if lengths[key]:
                    assert figure(last[f"Group {group['name']} by {name}"][symbol]) == pytest.approx(
                        lengths[key], rel=1e-4
                    )
    for way, strength in member["strength"].items():
        assert figure(last[f"Nominal strength in {way}, fully developed"]["M"]) == pytest.approx(
            strength["moment"], rel=1e-4
        )
    for check, other in zip(member["checks"], plain["checks"], strict=True):
        assert (check["demand"], check["capacity"]) == pytest.approx((other["demand"], other["capacity"]))
    flexure = [c for c in member["working"] if c["title"].startswith("flexure")]
    for chapter, check in zip(flexure, (c for c in member["checks"] if c["id"] == "flexure"), strict=True):
        results = last[chapter["title"]]
        axial = check["details"]["direction"] in ("tension", "compression")
        capacity, demand = ("φNn", "Nu") if axial else ("φMn", "Mu")
        assert (figure(results[capacity]), abs(figure(results[demand]))) == pytest.approx(
            (check["capacity"], check["demand"]), rel=1e-4
        )
        if "T" in results and not axial:
            assert figure(results["T"]) == pytest.approx(
                sum(figure(results.get(name, "0")) for name in ("C", "C,deck")), rel=1e-3
            )


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize("path", [*MEMBER_SAMPLES, *sorted(EXAMPLES.glob("[bcg]*"))], ids=lambda path: path.name)
def test_samples_and_examples(path, units):
    verify(path, "--units", units)


@pytest.mark.parametrize("seed", range(20))
def test_random_members(tmp_path, seed):
    verify(write(tmp_path / "m.toml", written(random_member(seed), ("US", "SI")[seed % 2])))


@pytest.mark.parametrize(
    "changes",
    [
        {"prestress": {"curve": "power", "fpu": 300}},
        {"prestress": {"fpu": 250, "fps": "aashto-approximate"}},
        {"concrete": {"type": "uhpc", "fci": 14, "fc": "20 ksi", "unit_weight": "155 pcf"}, "code": "en-1992-2004"},
        {"prestress": {"material": "glass", "area": 0.15, "fpu": 280, "ep": 7000}, "governs": "issa-1993-bond"},
    ],
)
def test_other_materials(tmp_path, changes):
    verify(write(tmp_path / "m.toml", beam(loads={"uniform": "2 kip/ft"}, **changes)))


def test_the_terminal_gives_formula_numbers_units_and_clause():
    text = cli("check", EXAMPLES / "buckner-a.toml", "--explain").stdout
    assert "Lt = fse × db / 3 = 160 × 0.5 / 3 = 26.667 in" in text and "ACI 318-19 25.4.8.1" in text
    assert max(map(len, text.splitlines())) <= 80
