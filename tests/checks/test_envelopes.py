"""Envelopes that would flatter a member."""

import pytest

import strandcli
from tests.checks.members import CANTILEVER, LOADED, warned, with_envelope
from tests.support import (
    changed,
    checks,
    only,
    required,
    worst,
    write,
)


def parabola(w, shear_factor=1):
    return [(x, w * x * (24 - x) / 2, shear_factor * w * (12 - x)) for x in range(0, 25, 2)]


def test_so_is_an_envelope_that_runs_past_the_wall(tmp_path):
    assert "load-in-anchorage" in warned(with_envelope(tmp_path, CANTILEVER, [(0, 0, 9), (12, -60, 9), (20, -300, 9)]))


def test_an_envelope_lighter_than_the_member_gains_its_weight(tmp_path):
    """The beam weighs 0.4 kip/ft."""
    light, heavy = (with_envelope(tmp_path, LOADED, parabola(w)) for w in (0.47, 0.49))
    assert only(light, "self-weight")["demand"] == pytest.approx(1.2 * 0.4 * 72)
    assert not checks(heavy, "self-weight")


@pytest.mark.parametrize(("factor", "verdict"), [(1, "pass"), (-1, "pass"), (1 / 4.45, "unchecked"), (0, "unchecked")])
def test_an_envelopes_shear_must_be_enough_for_its_moments(tmp_path, factor, verdict):
    assert with_envelope(tmp_path, LOADED, parabola(1.5, factor))["verdict"] == verdict


def test_a_column_of_positive_shear_alone_does_not_cover_the_right_end(tmp_path):
    rows = [(x, moment, max(shear, 0)) for x, moment, shear in parabola(1.5)]
    assert "too small" in required(with_envelope(tmp_path, LOADED, rows))["web-shear"]


def test_an_envelope_with_no_hogging_over_an_overhang_gains_its_weight(tmp_path):
    rows = [(0, 0, 20), (8, 20, 20), (16, 0, 20), (24, 0, 20)]
    check = worst(with_envelope(tmp_path, changed(LOADED, supports=[0, "16 ft"], bearing=None), rows), "self-weight")
    assert (check["demand"], check["details"]["direction"]) == (pytest.approx(1.2 * 0.4 * 8**2 / 2), "hogging")


@pytest.mark.parametrize(("moment", "verdict"), [(-4, "pass"), (-40, "fail")])
def test_an_end_that_an_envelope_gives_a_moment_is_searched_to_its_support(tmp_path, moment, verdict):
    member = changed(LOADED, bearing=None, strands=[{"count": 4, "y": 4}, {"count": 4, "y": 28}])
    result = with_envelope(tmp_path, member, [(0, moment, 20), (1, 0, 20), (12, 100, 20), (24, 0, 20)])
    assert result["verdict"] == verdict


@pytest.mark.parametrize(("share", "checked"), [(1, True), (0.25, False)])
def test_the_shear_must_be_enough_for_the_second_line_of_moments_too(tmp_path, share, checked):
    rows = "".join(f"{x},{-(x**2) / 8},{-(x**2) / 2},{-share * x}\n" for x in range(13))
    write(tmp_path / "e.csv", "x (ft),moment (kip-ft),moment_min (kip-ft),shear (kip)\n" + rows)
    member = changed(CANTILEVER, prestress={"fpj": 200}, bearing=6, loads={"envelope": "e.csv"})
    result = strandcli.check(strandcli.load(write(tmp_path / "m.toml", member))).to_dict()
    assert ("web-shear" not in required(result)) == checked


def overhung(folder, at_support):
    """Under 1 kip/ft, with 4 ft beyond each support: the shear there is 4 kip on one side and 8 on the other."""
    left = [(0, 0, 0), (2, -2, -2), *((4, -8, shear) for shear in at_support), (6, 6, 6), (8, 16, 4), (10, 22, 2)]
    rows = [*left, (12, 24, 0), *((24 - x, moment, -shear) for x, moment, shear in reversed(left))]
    return with_envelope(folder, changed(LOADED, supports=["4 ft", "20 ft"]), rows)


@pytest.mark.parametrize(("shears", "checked"), [([-4, 8], True), ([8], True), ([-8], True), ([-4], False)], ids=str)
def test_one_row_at_an_overhangs_support_must_have_the_greater_shear(tmp_path, shears, checked):
    assert ("web-shear" not in required(overhung(tmp_path, shears))) == checked


def test_a_shears_sign_does_not_carry_it_through_zero(tmp_path):
    """The first section is 19 in inside the support."""
    assert worst(overhung(tmp_path, [-8]), "web-shear")["demand"] == pytest.approx(8 - 19 / 12)


@pytest.mark.parametrize("jump", [(60, 100), (100, 60)], ids=str)
def test_the_greater_side_of_a_jump_in_moment_is_the_one_at_it(tmp_path, jump):
    rows = [(0, 0, 20), (12, jump[0], 20), (12, jump[1], 20), (24, 0, 20)]
    check = only(with_envelope(tmp_path, LOADED, rows), "flexure")
    assert (check["x"], check["demand"]) == (144, pytest.approx(100, rel=1e-12))


@pytest.mark.parametrize(("moment", "warns"), [(20, True), (-20, False)])
def test_an_envelope_that_sags_at_an_overhangs_support_is_warned_about(tmp_path, moment, warns):
    rows = [(0, 0, 20), (8, 50, 20), (16, moment, 20), (24, 0, 20)]
    result = with_envelope(tmp_path, changed(LOADED, supports=[0, "16 ft"]), rows)
    assert ("overhang-sagging" in warned(result)) == warns


def test_a_shear_too_small_for_the_moments_is_used_nowhere(tmp_path):
    member = changed(LOADED, code="en-1992-2004", bearing=None, stirrups=[{"size": "#3", "spacing": 18}])
    small = with_envelope(tmp_path, member, parabola(3, 0.1))
    write(tmp_path / "e.csv", "x (ft),moment (kip-ft)\n" + "".join(f"{x},{m}\n" for x, m, _ in parabola(3)))
    assert small == strandcli.check(strandcli.load(tmp_path / "member.toml")).to_dict()
    assert not checks(small, "transfer-zone-shear")


def test_a_diagram_closed_to_zero_at_its_supports_has_too_little_shear(tmp_path):
    rows = [(x, moment, shear * (0 < x < 24)) for x, moment, shear in parabola(1.5)]
    assert "web-shear" in required(with_envelope(tmp_path, LOADED, rows))


def test_a_sharp_bend_near_a_support_is_a_point_load(tmp_path):
    """100 kip stand 1 ft from the end, between the face and the first section."""
    rows = [(0, 0, 113.83), (1, 113.08, 112.33), (1.04, 113.57, 12.27), (12, 158, 4.17), (24, 0, 22.17)]
    result = with_envelope(tmp_path, LOADED, rows)
    assert checks(result, "web-shear")[0]["demand"] == pytest.approx(113.08, abs=0.01)
    assert only(result, "flexure")["x"] == pytest.approx(12)


def test_a_large_moment_at_one_support_does_not_stand_for_the_weight_at_the_other(tmp_path):
    rows = [(0, 0, 20), (6, -12, 20), (12, 5, 20), (18, 0, 20), (24, 0, 20)]
    strands = [{"count": 4, "y": 9}, {"count": 2, "y": 28, "debond": [0, "5 ft"]}]
    member = changed(LOADED, supports=["6 ft", "18 ft"], bearing=None, strands=strands)
    check = worst(with_envelope(tmp_path, member, rows), "self-weight")
    assert check["x"] >= 216 and check["demand"] == pytest.approx(0.48 * (24 - check["x"] / 12) ** 2 / 2)


def test_nor_does_a_peak_above_the_weights_stand_for_the_rest_of_the_span(tmp_path):
    """The factored weight gives 34.56 kip-ft at mid-span."""
    assert checks(with_envelope(tmp_path, LOADED, [(0, 0, 20), (12, 36, 20), (24, 0, 20)]), "self-weight")


@pytest.mark.parametrize(("scale", "warns"), [(1, False), (1 / 12, True)])
def test_moments_too_small_for_the_shear_are_questioned(tmp_path, scale, warns):
    """A load of 20 kip that moves along 24 ft."""
    rows = [(x, scale * 20 * x * (24 - x) / 24, 20 * max(x, 24 - x) / 24) for x in range(25)]
    assert ("small-moments" in warned(with_envelope(tmp_path, LOADED, rows))) == warns
