"""Unfactored loads with the codes' combinations, and envelopes."""

import pytest

import strandcli
from strandcli.analysis.actions import given_actions
from strandcli.analysis.places import searched_length
from strandcli.analysis.statics import Statics, over_whole
from tests.support import beam, changed, checks, load, only, run, write

BEAM = beam(prestress={"fpj": 200}, strands=[{"count": 4, "y": 9}])
WEIGHT = 0.4  # kip/ft


@pytest.mark.parametrize(
    ("code", "dead", "live", "factored"),
    [
        ("aci-318-19", 0.5, 0.8, 1.2 * 0.9 + 1.6 * 0.8),
        ("aci-318-19", 1.6, 0.2, 1.4 * 2),
        ("aashto-lrfd-2020", 0.5, 0.8, 1.25 * 0.9 + 1.75 * 0.8),
        ("en-1992-2004", 0.2, 0.3, 1.35 * 0.6 + 1.5 * 0.3),
    ],
)
def test_each_codes_combination_adds_the_members_weight(code, dead, live, factored):
    result = run(changed(BEAM, code=code, length="40 ft", loads={"dead": f"{dead} kip/ft", "live": f"{live} kip/ft"}))
    assert only(result, "flexure")["demand"] == pytest.approx(factored * 200)
    assert not checks(result, "self-weight")


@pytest.mark.parametrize(
    ("changes", "width", "weight"),
    [
        ({}, 1, WEIGHT),
        ({"loads": {"width": "5 ft"}}, 5, WEIGHT),
        ({"deck": {"width": 48, "thickness": 4, "fc": 4}}, 4, WEIGHT + 0.2),
    ],
)
def test_loads_per_area_act_on_the_width_given_or_the_decks_or_the_sections(changes, width, weight):
    result = run(changed(changed(BEAM, loads={"dead": "20 psf", "live": "100 psf"}), **changes))
    assert only(result, "flexure")["demand"] == pytest.approx((1.2 * (weight + 0.02 * width) + 0.16 * width) * 72)


def test_a_point_load_is_factored_too():
    result = run(changed(BEAM, loads={"points": [{"x": "12 ft", "dead": "4 kip", "live": "5 kip"}]}))
    assert only(result, "flexure")["demand"] == pytest.approx(1.2 * WEIGHT * 72 + (4.8 + 8) * 6)


@pytest.mark.parametrize(
    ("code", "dead", "live", "helping"), [("aci-318-19", 1.2, 1.6, 0.9), ("en-1992-2004", 1.35, 1.5, 1)]
)
def test_an_overhang_is_unloaded_to_bend_the_span(code, dead, live, helping):
    strands = [{"count": 4, "y": 9}, {"count": 4, "y": 28}]
    member = changed(BEAM, code=code, length="36 ft", supports=[0, "30 ft"], strands=strands)
    check = only(run(member | {"loads": {"live": "0.5 kip/ft"}}), "flexure")
    span = dead * WEIGHT + live * 0.5
    reaction = span * 15 - helping * WEIGHT * 18 / 30
    assert check["demand"] == pytest.approx(reaction**2 / span / 2)


def test_and_loaded_to_bend_itself():
    strands = [{"count": 8, "y": 9}, {"count": 1, "y": 28}]
    member = changed(BEAM, length="36 ft", supports=[0, "24 ft"], strands=strands, loads={"live": "0.5 kip/ft"})
    check = only(run(member), "flexure")
    assert (check["x"], check["demand"]) == pytest.approx((288, (1.2 * WEIGHT + 0.8) * 72))


def test_uplift_is_met_by_nine_tenths_of_the_weight():
    check = only(run(changed(BEAM, loads={"live": "-1 kip/ft"})), "flexure")
    assert (check["details"]["direction"], check["demand"]) == ("hogging", pytest.approx((1.6 - 0.9 * WEIGHT) * 72))


def with_envelope(folder, table, **changes):
    write(folder / "envelope.csv", table)
    member = changed(BEAM, loads={"envelope": "envelope.csv"}, **changes)
    return strandcli.check(strandcli.load(write(folder / "member.toml", member))).to_dict()


TABLE = "x (ft),moment (kip-ft),shear (kip)\n0,0,40\n6,120,20\n12,150,5\n18,120,-20\n24,0,-30\n"


def test_an_envelope_is_straight_between_its_rows(tmp_path):
    result = with_envelope(tmp_path, TABLE, bearing="8 in")
    left, right = checks(result, "web-shear")
    assert (only(result, "flexure")["demand"], result["verdict"]) == (150, "pass")
    assert (left["demand"], right["demand"]) == pytest.approx((40 - 20 / 3, 30 - 10 / 3))


def test_its_least_moment_is_checked_too(tmp_path):
    table = "x (ft),moment (kip-ft),moment_min (kip-ft)\n0,0,0\n12,100,-150\n24,0,0\n"
    check = only(with_envelope(tmp_path, table), "flexure")
    assert (check["details"]["direction"], check["demand"], check["status"]) == ("hogging", 150, "fail")


@pytest.mark.parametrize("rows", ["0,0\n12,100\n", "2,20\n12,100\n24,0\n"])
def test_one_that_does_not_reach_both_supports_is_unchecked(tmp_path, rows):
    result = with_envelope(tmp_path, "x (ft),moment (kip-ft)\n" + rows)
    assert result["verdict"] == "unchecked" and "pass" not in result["by_method"].values()


def test_the_end_zone_needs_its_shear(tmp_path):
    result = with_envelope(tmp_path, "x (ft),moment (kip-ft)\n0,0\n12,100\n24,0\n", bearing="8 in")
    assert result["verdict"] == "unchecked"
    assert [entry["id"] for entry in result["not_checked"] if entry["required"]] == ["web-shear"]


def test_a_point_of_no_moment_is_a_station():
    """A span of 192 in with an overhang of 96 in has R = 72 w, so no moment at 144 in and the most at 72."""
    member = load(beam(supports=["0 in", "16 ft"]))
    assert Statics(member, over_whole(member, 0.1)).stations == pytest.approx([0, 72, 144, 192, 288])


@pytest.mark.parametrize("x", ["0 ft", "24 ft"])
def test_a_live_load_behind_a_bearing_is_taken_off_for_the_span(x):
    loads = {"live": "1 kip/ft", "points": [{"x": x, "live": "5 kip"}]}
    found = checks(run(changed(BEAM, supports=["2 ft", "22 ft"], loads=loads, critical=[])), "flexure")
    assert max(check["demand"] for check in found) == pytest.approx((1.2 * WEIGHT + 1.6) * 20**2 / 8)


def test_an_envelopes_shear_changes_its_sign_midway_between_the_supports(tmp_path):
    write(tmp_path / "e.csv", "x (ft),moment (kip-ft),shear (kip)\n0,0,9\n12,50,9\n24,0,9\n")
    member = strandcli.load(
        write(tmp_path / "m.toml", BEAM | {"supports": ["20 in", "288 in"], "loads": {"envelope": "e.csv"}})
    )
    (case,) = given_actions(member, explain=False).cases
    assert [case.shear(x, just_right=True) for x in (153, 155)] == [9, -9]


def test_shear_in_a_span_shorter_than_the_depth_is_searched_at_its_middle():
    member = load(changed(BEAM, length="80 in", supports=["30 in", "50 in"], loads={"uniform": "1 kip/ft"}))
    assert searched_length(member, given_actions(member, explain=False), inside_supports=True) == (40, 40)
