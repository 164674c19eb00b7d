"""Indented wire: ten of 7 mm, in a slab 1.8 m long."""

import math

import pytest

from tests.by_hand import en_lengths
from tests.support import changed, fault, only, required, run, table

EN = "en-1992-2004"
DESIGN = 0.9 * 1670 / 1.15
WIRE = en_lengths(7, 1180, 1000, DESIGN, 30, 45, bond=(0.25, 2.7, 1.4))
STRAND = en_lengths(7, 1180, 1000, DESIGN, 30, 45)


def slab(keys=(), **changes):
    member = fault("wire", **changes)
    return member | {"strands": [changed(member["strands"][0], **dict(keys))]}


def test_wire_has_its_own_bond_factors():
    result = run(fault("wire"))
    check = only(result, "embedment")
    assert pytest.approx((753, 1120), abs=0.5) == WIRE
    assert (check["demand"], check["capacity"], result["verdict"]) == (
        pytest.approx(WIRE[1]),
        pytest.approx(900),
        "fail",
    )


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"area": 0.96 * math.pi * 3.5**2}, WIRE),
        ({"area": 0.94 * math.pi * 3.5**2}, STRAND),
        ({"area": 30, "type": "wire"}, WIRE),
    ],
)
def test_wire_is_known_by_its_area_or_its_type(keys, expected):
    found = run(slab(keys))["strands"][0]["lengths"][EN]
    assert (found["transfer"], found["development"]) == pytest.approx(expected)


def test_aci_gives_only_a_transfer_length():
    found = run(slab(code="aci-318-19"))["strands"][0]["lengths"]["aci-318-19"]
    assert (found["transfer"], found["development"]) == (pytest.approx(700), None)


@pytest.mark.parametrize("code", ["aci-318-19", "aashto-lrfd-2020"])
@pytest.mark.parametrize("loads", [None, {"uniform": "6 kN/m"}])
def test_wire_is_unchecked_under_the_us_codes(code, loads):
    member = slab(code=code, length="4 m", loads=loads)
    result = run(member)
    assert result["verdict"] == "unchecked" and "wire" in " ".join(required(result).values())
    assert "wire" in table(member)


def test_a_strand_equation_that_governs_wire_gives_a_verdict_but_no_pass():
    assert run(slab(governs="buckner-1995", length="4 m"))["verdict"] == "unchecked"


def test_strand_beside_it_does_not_pass_the_wire():
    member = slab(code="aci-318-19", length="6 m")
    member["strands"].append({"count": 2, "size": 9.3, "y": 40, "fsi": 1180, "fse": 1000})
    assert run(member)["verdict"] == "unchecked"


@pytest.mark.parametrize("method", ["aashto-lrfd-2020", "buckner-1995", "mitchell-1993", "zia-mostafa-1977"])
def test_equations_for_strand_are_skipped_with_the_reason(method):
    (group,) = run(fault("wire"))["strands"]
    assert method not in group["lengths"] and "strand" in group["skipped"][method]
