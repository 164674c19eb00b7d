"""The tie at a face, loads that an envelope or a named section shows there, and failures beside a waiver."""

import math

import pytest

from tests.checks.members import CANTILEVER, LOADED, warned, with_envelope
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


def loaded_at_1_ft(force, places):
    """With 2 kip/ft."""
    reaction = 24 + force * 23 / 24
    return [(x, reaction * x - x * x - force * max(x - 1, 0), reaction - 2 * x - force * (x > 1)) for x in places]


@pytest.mark.parametrize("force", [4, 6, 20])
def test_a_load_between_tenth_points_takes_the_shear_to_the_face_and_asks_for_rows(tmp_path, force):
    """The face is 0.5 ft along the first 2.4 ft, over which the shear falls by the load and 4.8 kip."""
    result = with_envelope(tmp_path, LOADED, loaded_at_1_ft(force, [2.4 * i for i in range(11)]))
    at_face = 24 + force * 23 / 24 - (force + 4.8) * 0.5 / 2.4
    assert worst(result, "web-shear")["demand"] == pytest.approx(at_face, abs=0.001)
    assert "coarse-envelope" in warned(result)


def test_a_small_load_between_close_rows_does_so_with_no_warning(tmp_path):
    result = with_envelope(tmp_path, LOADED, loaded_at_1_ft(2, [0, 0.99, 1.01, *range(2, 25)]))
    assert worst(result, "web-shear")["demand"] == pytest.approx(24 + 2 * 23 / 24 - 1)
    assert not warned(result)


@pytest.mark.parametrize(
    "places", [[4.8 * i for i in range(6)], [0, 0.01, 0.01, *range(1, 25)]], ids=["fifths", "jump"]
)
def test_a_spread_load_is_no_point_load(tmp_path, places):
    """The first section is 22 in from the end."""
    result = with_envelope(tmp_path, LOADED, loaded_at_1_ft(0, places))
    assert worst(result, "web-shear")["demand"] == pytest.approx(24 - 2 * 22 / 12)
    # Rows at fifths miss the peak, 2 × 24²/8.
    assert ["about 144 kip-ft" in each["message"] for each in result["warnings"]] == [True] * (12 not in places)


def test_a_long_chord_after_a_short_one_is_too_coarse(tmp_path):
    assert "coarse-envelope" in warned(with_envelope(tmp_path, LOADED, loaded_at_1_ft(0, [0, 1, 12, 23, 24])))


def test_shear_at_a_cantilevers_tip_is_a_load_there(tmp_path):
    """AS 3600 leaves the first tenth of Lt unstressed, so nothing carries it."""
    member = changed(CANTILEVER, governs="as-3600-2018")
    rows = [(x, -2 * x - x * x / 4, 2 + x / 2) for x in range(13)]
    assert with_envelope(tmp_path, member, rows)["verdict"] == "fail"


@pytest.mark.parametrize(("bearing", "warns"), [(8, False), (12, True)])
def test_a_bearing_must_lie_under_the_member(bearing, warns):
    result = run(changed(LOADED, supports=["4 in", "23 ft 8 in"], bearing=bearing))
    assert ("bearing-off-end" in warned(result)) == warns


def test_a_harped_groups_tension_at_release_may_peak_within_its_transfer_length():
    """With Lt 26.67 in, the soffit's tension is 0.03731 x − 0.002137 x² ksi."""
    result = run(beam(strands=[{"count": 8, "y": 11, "y_end": 30, "harp": "3 ft"}]))
    check = worst(result, "release-tension")
    assert (min(check["x"], 288 - check["x"]), check["demand"]) == pytest.approx((8.73, 0.1628), rel=0.002)


def loaded_tip(force, *more):
    member = beam(
        units="SI",
        code="en-1992-2004",
        length="6 m",
        section={"width": 200, "height": 900},
        concrete={"fci": 35, "fc": 50},
        prestress={"fsi": 1240, "fse": 1100},
        stirrups=[{"size": "H8", "spacing": 200}],
    )
    tip = {"kind": "cantilever", "supports": ["0.9 m"], "bearing": "300 mm", "strands": [{"count": 5, "depth": 150}]}
    return run(changed(member, loads={"points": [{"x": "200 mm", "force": f"{force} kN"}, *more]}, **tip))


def test_a_load_that_cracks_a_free_end_is_tied_under_the_eurocode():
    """Five strands of 98.7 mm² at 1100 MPa, with an Lt of over 700 mm, anchor under 160 kN at 200 mm."""
    tie = worst(loaded_tip(340), "support-tie")
    assert (tie["status"], tie["x"]) == ("fail", pytest.approx(200))
    assert tie["demand"] == pytest.approx(0.5 * 340 / math.tan(math.radians(tie["details"]["theta"])), rel=0.01)
    assert tie["capacity"] < 160
    assert not checks(loaded_tip(100), "support-tie")


def test_a_trifling_load_at_the_tip_needs_no_tie_of_its_own():
    ties = checks(loaded_tip(340, {"x": 0, "force": "1 kN"}), "support-tie")
    assert [tie["x"] for tie in ties] == [pytest.approx(200)]


def test_a_weight_that_relieves_the_shear_does_not_replace_the_loads_given():
    loads = {"uniform": "0.36 kip/ft", "points": [{"x": "3 ft", "force": "-30 kip"}]}
    web = worst(run(changed(LOADED, loads=loads)), "web-shear")
    assert web["demand"] == pytest.approx(30 * 21 / 24 - 0.03 * (144 - web["x"]))


def test_the_end_zone_of_an_frp_member_is_unchecked():
    frp = {"material": "cfcc", "area": 0.118, "fpu": 300, "ep": "21000 ksi"}
    result = run(changed(LOADED, prestress=frp, phi=0.85, governs="mahmoud-1999"))
    assert "web-shear" in required(result) and not checks(result, "web-shear")


def test_a_cantilevers_pass_says_that_it_stops_at_the_face():
    assert "behind the face" in run(CANTILEVER)["covers"]
