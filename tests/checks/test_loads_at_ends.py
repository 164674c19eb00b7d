"""The tie at a face, loads that an envelope or a named section shows there, and failures beside a waiver."""

import pytest

from tests.checks.members import LOADED, with_envelope
from tests.support import beam, changed, checks, fault, required, run, worst

OVERHUNG = changed(LOADED, supports=["2 ft", "24 ft"], strands=[{"count": 4, "y": 9}, {"count": 4, "y": 28}])


def face(member):
    return next(check for check in checks(run(member), "support-tie") if check["details"]["at"] == "face")


def test_a_face_within_a_sleeve_takes_the_lower_phi():
    """By hand, 150.2 + 143.25 × (1/0.85 − 1/0.9) × 1.824 kip."""
    assert face(fault("short-sleeves"))["demand"] == pytest.approx(167.3, rel=0.005)


def test_web_bars_add_no_more_to_the_tie_than_they_can_carry():
    """Two No. 4 bars yield at 24 kip."""
    with_bars, without = face(fault("web-bars")), face(fault("web-bars", bars=None))
    assert 0 < with_bars["capacity"] - without["capacity"] <= 24
    assert with_bars["status"] == "fail"


@pytest.mark.parametrize(("x", "checked"), [("2 ft", False), ("12 ft", True)])
def test_hogging_named_at_a_support_shows_a_load_that_the_loads_lack(x, checked):
    result = run(changed(OVERHUNG, critical=[{"x": x, "moment": "-40 kip-ft"}]))
    assert ("web-shear" not in required(result)) == checked


def test_a_load_on_an_envelopes_first_row_is_checked_outside_the_support(tmp_path):
    """44 kip at the tip, and 1 kip/ft between the supports."""
    span = [(x, (x - 2) * (24 - x) / 2 - 4 * (24 - x), 17 - x) for x in range(2, 25, 2)]
    result = with_envelope(tmp_path, OVERHUNG, [(0, 0, 44), (2, -88, 44), *span])
    assert worst(result, "web-shear")["demand"] == pytest.approx(44)


@pytest.mark.parametrize("gap", [0.001, 0.2])
def test_a_step_in_an_envelopes_shear_is_a_point_load(tmp_path, gap):
    """6 kip at 1 ft and 2 kip/ft: the shear at the face, 6 in from the end, is 24 + 5.75 − 1."""
    rows = [
        (x, 29.75 * x - x * x - 6 * max(x - 1, 0), 29.75 - 2 * x - 6 * (x > 1))
        for x in (0, 1 - gap, 1 + gap, *range(2, 25))
    ]
    assert worst(with_envelope(tmp_path, LOADED, rows), "web-shear")["demand"] == pytest.approx(28.75)


def test_both_sides_of_a_jump_through_zero_are_checked(tmp_path):
    member = changed(LOADED, bearing=None, strands=[{"count": 2, "y": 4}, {"count": 6, "y": 28}])
    check = worst(with_envelope(tmp_path, member, [(0, 0, 0), (8, 230, 0), (8, -250, 0), (24, 0, 0)]), "flexure")
    assert (check["demand"], check["details"]["direction"]) == (pytest.approx(230), "sagging")


def test_too_few_bars_at_release_are_not_hidden_behind_the_ceiling():
    """0.0948 √5 is over the limit of 0.2 ksi, which holds where bars cannot carry the tension."""
    bars = [{"size": "#4", "count": 3, "depth": 2, "fy": 60, "cover": 1.5, "spacing": 2.7}]
    member = beam(code="aashto-lrfd-2020", concrete={"fci": 5}, strands=[{"count": 8, "y": 4}], bars=bars)
    check = worst(run(member), "release-tension")
    assert check["demand"] > 0.24 * 5**0.5
    assert check["capacity"] == pytest.approx(0.2)


def test_each_rule_that_the_hoops_fail_is_shown():
    result = run(fault("web-bars", confinement={"spacing": 9, "length": "4 ft"}))
    ratios = {check["details"]["rule"]: check["ratio"] for check in checks(result, "confinement")}
    assert ratios == pytest.approx({"spacing": 9 / 6, "length": 1.5 * 45 / 48})
