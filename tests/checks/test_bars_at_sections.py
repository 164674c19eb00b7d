"""A member with bars alone, at a section that has no moment."""

from math import sqrt

import pytest

from tests.support import changed, checks, only, run

BARS = {"size": "#9", "count": 3, "fy": 60, "cover": 2, "spacing": 4, "y": 2.6}
BEAM = {
    "units": "US",
    "length": "20 ft",
    "section": {"shape": "rectangle", "width": 14, "height": 24},
    "concrete": {"fc": 4},
    "bars": [BARS],
}
CANTILEVER = changed(BEAM, kind="cantilever", length="7 ft", supports=["6 ft"], bars=[BARS, BARS | {"y": 21.4}])
LD = 3 / 40 * 60_000 / sqrt(4000) * 1.128 / (2 / 1.128)


@pytest.mark.parametrize(("x", "length", "verdict"), [(12, 12, "fail"), (228, 12, "fail"), (120, 120, "pass")])
def test_the_bars_must_be_developed_there(x, length, verdict):
    result = run(BEAM | {"critical": [{"x": f"{x} in"}]})
    check = min(checks(result, "bar-development"), key=lambda check: check["capacity"])
    assert (result["verdict"], check["demand"], check["capacity"]) == (verdict, pytest.approx(LD), length)


@pytest.mark.parametrize("section", [{"x": "6 ft"}, {"x": "2 ft", "moment": "-5 kip-ft"}], ids=str)
def test_a_cantilevers_top_bars_are_developed_at_its_face(section):
    check = only(run(CANTILEVER | {"critical": [section]}), "bar-development")
    assert (check["subject"], check["x"], check["capacity"]) == ("bar 2", 72, 12)
    assert check["demand"] == pytest.approx(1.3 * LD)


def test_a_hook_needs_its_length_and_the_cover_behind_it():
    result = run(CANTILEVER | {"bars": [BARS | {"y": 21.4, "end": "hook"}], "critical": [{"x": "6 ft"}]})
    ldh = 60_000 * 1.6 * 1.25 * (4000 / 15_000 + 0.6) / (55 * sqrt(4000)) * 1.128**1.5
    assert only(result, "bar-development")["demand"] == pytest.approx(ldh + 2)


def test_a_member_with_no_check_on_bond_does_not_pass():
    result = run(BEAM | {"bars": [BARS | {"y": 13}], "critical": [{"x": "10 ft"}]})
    assert result["verdict"] == "unchecked"


@pytest.mark.parametrize("sections", [[], [{"x": "6 ft"}]], ids=str)
def test_a_bars_own_embedment_does_not_take_the_place_of_the_face(sections):
    result = run(CANTILEVER | {"bars": [BARS | {"y": 21.4, "embedment": "6 ft"}], "critical": sections})
    assert sorted(check["capacity"] for check in checks(result, "bar-development")) == [12, 72]


@pytest.mark.parametrize(("level", "tested"), [(3, True), (21, False)])
def test_strands_take_the_place_of_bars_only_in_their_own_half(level, tested):
    strands = [{"count": 2, "size": "1/2 in", "y": level, "fsi": 180, "fse": 160}]
    result = run(changed(CANTILEVER, strands=strands, concrete={"fci": 4}))
    assert bool(checks(result, "bar-development")) == tested


def test_bars_at_mid_depth_are_stretched_either_way():
    assert (
        only(run(CANTILEVER | {"bars": [BARS | {"y": 12}], "critical": [{"x": "6 ft"}]}), "bar-development")["x"] == 72
    )


@pytest.mark.parametrize("key", ["embedment", "lap"])
def test_a_length_of_bar_longer_than_the_member_cannot_be_true(key):
    assert only(run(BEAM | {"bars": [BARS | {key: "24 ft"}]}), "plausibility")["ratio"] == pytest.approx(1.2)


def test_nor_does_a_lap():
    assert only(run(CANTILEVER | {"bars": [BARS | {"y": 21.4, "lap": "7 ft"}]}), "bar-development")["capacity"] == 12
