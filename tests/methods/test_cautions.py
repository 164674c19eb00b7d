"""Inputs that would otherwise give an unsafe length in silence."""

import pytest

from tests.support import beam, run


def codes(warnings):
    return [warning["code"] for warning in warnings]


def test_buckners_index_is_that_of_the_bending_that_strains_the_group():
    """In hogging ωp = 0.306 × 260 / (12 × 28 × 5) = 0.047, so λ is 2."""
    strands = [{"count": 14, "y": 4}, {"count": 2, "y": 28}]
    member = beam(prestress={"fps": 260}, strands=strands, critical=[{"x": "9 ft", "moment": "-9 kip-ft"}])
    assert run(member)["strands"][1]["lengths"]["buckner-1995"]["development"] == pytest.approx(1.3 * (30 + 2 * 50))


@pytest.mark.parametrize(("fci", "warnings"), [("21 MPa", []), ("50 MPa", []), ("50.1 MPa", ["out-of-range"])])
def test_a_limit_holds_at_the_figure_that_is_printed_for_it(fci, warnings):
    result = run(beam(release="gradual", concrete={"fci": fci, "fc": 9}))
    assert codes(result["strands"][0]["lengths"]["mitchell-1993"]["warnings"]) == warnings


def test_large_medium_grit_strand():
    result = run(beam(prestress={"size": 0.6, "coating": "epoxy-medium-grit"}))
    assert codes(result["strands"][0]["lengths"]["cousins-1990"]["warnings"]) == ["conflicting-tests"]


@pytest.mark.parametrize(
    ("units", "keys", "warnings"),
    [("US", {}, []), ("SI", {}, ["bar-number"]), ("US", {"y": "20 in"}, ["concrete-below"])],
)
def test_bars(units, keys, warnings):
    bar = {"size": "No. 10", "count": 1, "fy": "60 ksi", "cover": "2 in", "concrete_below": "2 in"} | keys
    assert codes(run({"units": units, "concrete": {"fc": "4 ksi"}, "bars": [bar]})["warnings"]) == warnings
