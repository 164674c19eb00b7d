"""Hooks and tension laps, by hand in psi and inches."""

from math import sqrt

import pytest

from tests.support import checks, only, reasons, required, run, table

BAR = {"size": "#8", "count": 3, "fy": 60, "cover": 2, "spacing": 6, "concrete_below": 2}


def member(code="aci-318-19", concrete=None, waivers=(), **keys):
    bar = {key: value for key, value in (BAR | keys).items() if value is not None}
    return {"units": "US", "code": code, "concrete": concrete or {"fc": 4}, "bars": [bar], "waivers": list(waivers)}


def hook(**keys):
    return member(**{"end": "hook", "embedment": "30 in", "side_cover": 6} | keys)


def ldh(**keys):
    return only(run(hook(**keys)), "bar-development")["demand"]


NO_8 = 60_000 * (4000 / 15_000 + 0.6) / (55 * sqrt(4000))
WEAK = 60_000 * (3000 / 15_000 + 0.6) / (55 * sqrt(3000))


def test_the_printed_hook():
    keys = {"size": "#4", "spacing": 12, "side_cover": 3}
    assert ldh(**keys) == 6
    assert "5.285" in table(hook(**keys), "--explain")


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, NO_8),
        ({"governs": "aci-318-19-simplified"}, NO_8),
        ({"concrete_below": 20, "required_area": 1}, NO_8),
        ({"coating": "epoxy"}, 1.2 * NO_8),
        ({"spacing": 5.9}, 1.6 * NO_8),
        ({"spacing": None, "count": 1}, NO_8),
        ({"spacing": 4, "stirrups": {"area": 0.22, "spacing": 2.9}}, NO_8),  # 5 × 0.22 against 0.948
        ({"spacing": 4, "stirrups": {"area": 0.22, "spacing": 3.5}}, 1.6 * NO_8),
        ({"spacing": 4, "concrete": {"fc": 3}, "stirrups": {"area": 0.18, "spacing": 2.6}}, 1.6 * WEAK),  # 5 in 15 db
        ({"spacing": 4, "concrete": {"fc": 3}, "stirrups": {"area": 0.18, "spacing": 2.5}}, WEAK),
        ({"spacing": 4, "stirrups": {"area": 0.19, "spacing": 2.9}}, NO_8),
        ({"spacing": 4, "stirrups": {"area": 0.189, "spacing": 2.9}}, 1.6 * NO_8),
        ({"spacing": 4, "stirrups": {"area": 0.47, "spacing": 8}}, 1.6 * NO_8),  # two count, and no more
        ({"spacing": 4, "stirrups": {"area": 0.62, "spacing": 8}}, NO_8),
        ({"spacing": 4, "stirrups": {"area": 2, "spacing": 9}}, 1.6 * NO_8),
        ({"side_cover": 5.9}, 1.25 * NO_8),
        ({"side_cover": None}, 1.25 * NO_8),
        ({"side_cover": 2.5, "in_column": True}, NO_8),
        ({"side_cover": 2.4, "in_column": True}, 1.25 * NO_8),
        ({"size": "#11", "spacing": 12, "side_cover": 12}, NO_8 * 1.41**1.5),
        ({"size": "#14", "spacing": 12, "side_cover": 12}, 1.6 * 1.25 * NO_8 * 1.693**1.5),
        ({"concrete": {"fc": 4, "type": "lightweight"}}, NO_8 / 0.75),
        ({"concrete": {"fc": 12}}, 60_000 / 5500),
        ({"concrete": {"fc": 12}, "fy": 40}, 8),
    ],
)
def test_each_factor_of_a_hook(keys, expected):
    assert ldh(**keys) == pytest.approx(expected)


def test_a_hook_is_judged_and_the_methods_without_one_are_skipped():
    result = run(hook(embedment="14 in"))
    assert result["verdict"] == "fail" and only(result, "bar-development")["clause"] == "ACI 318-19 25.4.3"
    assert set(result["bars"][0]["lengths"]) == {"aci-318-19", "aci-318-19-simplified"}
    assert run(hook(embedment="15 in"))["verdict"] == "pass"


def test_ties_are_not_asked_of_a_hook_by_the_rule_for_straight_bars():
    keys = {"fy": 80, "spacing": 4, "embedment": "80 in"}
    assert not checks(run(hook(**keys)), "bar-confinement")
    assert checks(run(hook(**keys, lap="120 in")), "bar-confinement")


def test_a_hook_with_little_cover_is_said_to_need_ties():
    assert "hook-ties" in reasons(run(hook(side_cover=2.4))) and "hook-ties" not in reasons(run(hook(side_cover=2.5)))


@pytest.mark.parametrize("keys", [{"code": "aashto-lrfd-2020"}, {"code": "en-1992-2004"}, {"governs": "aci-318-99"}])
def test_other_codes_leave_them_unchecked(keys):
    for name, given in (("bar-development", {"end": "hook"}), ("bar-lap", {"lap": "200 in"})):
        result = run(member(embedment="200 in", **given, **keys))
        assert result["verdict"] == "unchecked" and "only by aci-318-19" in required(result)[name]


@pytest.mark.parametrize("keys", [{"bundle": 3}, {"fy": 120}])
def test_a_hook_outside_the_rule_is_unchecked(keys):
    assert "method-range" in required(run(hook(embedment="200 in", **keys)))


STRAIGHT = 3 / 40 * 60_000 / sqrt(4000) / 2.5


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, 1.3 * STRAIGHT),
        ({"required_area": 1}, 1.3 * STRAIGHT),
        ({"end": "hook", "embedment": "30 in"}, 1.3 * STRAIGHT),
        ({"concrete_below": 13}, 1.3 * 1.3 * STRAIGHT),
        ({"lap_class": "A", "required_area": 1.185}, STRAIGHT),
        ({"lap_class": "A", "required_area": 1.2}, 1.3 * STRAIGHT),
        ({"size": "#4"}, 1.3 * 0.8 * 0.5 * STRAIGHT),  # 14.8 in, from an Ld of 11.4 and not of 12
        ({"size": "#3"}, 12),
        ({"bundle": 3, "cover": 5, "spacing": 12}, 1.2 * 1.3 * STRAIGHT),
        ({"governs": "aci-318-19-simplified"}, 1.3 * 60_000 / 20 / sqrt(4000)),
    ],
)
def test_laps(keys, expected):
    result = run(member(lap="70 in", **keys))
    assert only(result, "bar-lap")["demand"] == pytest.approx(expected)
    assert (result["verdict"], result["warnings"]) == ("pass", [])


def test_class_a_without_the_required_area_is_taken_with_a_warning():
    result = run(member(lap="30 in", lap_class="A"))
    assert only(result, "bar-lap")["demand"] == pytest.approx(STRAIGHT)
    assert [warning["code"] for warning in result["warnings"]] == ["lap-class"]
    assert "Class A" in result["covers"]


def test_a_short_lap_fails_and_can_be_waived():
    assert run(member(lap="36 in"))["verdict"] == "fail"
    result = run(member(lap="36 in", waivers=[{"check": "bar-lap", "reason": "Tested"}]))
    assert (result["verdict"], only(result, "bar-lap")["status"]) == ("pass", "waived")


def test_a_large_bar_may_not_be_lapped():
    check = only(run(member(size="#14", lap="300 in")), "bar-lap")
    assert check["status"] == "fail" and "may not be lapped" in check["remedy"]


def test_a_lap_does_not_stand_for_a_hook():
    assert "bar-development" in required(run(member(lap="70 in", end="hook")))


@pytest.mark.parametrize(("size", "may"), [("36 mm", True), ("38 mm", False)])
def test_a_36_mm_bar_is_the_largest_that_may_be_lapped(size, may):
    assert (only(run(member(size=size, lap="200 in")), "bar-lap")["status"] == "pass") == may
