"""embedment and bar-development, and when a member is unchecked."""

import pytest

from tests.support import beam, checks, checks_at, only, reasons, run

LD = (260 - 2 / 3 * 160) * 0.5


def member(**changes):
    return beam(prestress={"fps": 260}, **changes)


def group(**keys):
    return [{"name": "g", "count": 3, "y": 4} | keys]


def test_mid_length_is_the_default_section():
    result = run(member())
    check = only(result, "embedment")
    assert (check["x"], check["demand"], check["capacity"], result["verdict"]) == (144, pytest.approx(LD), 144, "pass")


def test_a_failure_gives_what_is_missing_and_what_is_developed():
    check = only(run(member(length="100 in")), "embedment")
    assert check["status"] == "fail" and "26.67 in more" in check["remedy"]
    assert check["details"] == pytest.approx({"missing": LD - 50, "developable_stress": 160 + 100 * (50 - 80 / 3) / 50})


def test_exactly_enough_passes():
    assert [only(run(member(length=f"{2 * LD - less!r} in")), "embedment")["status"] for less in (0, 1e-4)] == [
        "pass",
        "fail",
    ]


@pytest.mark.parametrize("debond", [0, "0 ft", [0, 0]])
def test_a_debonded_length_of_zero_is_bonded(debond):
    assert only(run(member(strands=group(debond=debond))), "embedment")["demand"] == pytest.approx(LD)


@pytest.mark.parametrize(
    ("x", "demand", "capacity"), [(60, LD, 60), (200, 2 * LD, 64), (270, 2 * LD, 0), (100, 2 * LD, 164)]
)
def test_each_end_is_worked_with_its_own_factor(x, demand, capacity):
    result = run(member(strands=group(debond=[0, "2 ft"]), critical=[{"x": f"{x} in"}]))
    (check,) = checks_at(result, "embedment", x)
    assert (check["demand"], check["capacity"]) == pytest.approx((demand, capacity))


def test_a_group_keeps_its_own_debonding():
    strands = [*group(), *group(name="sleeved", debond="2 ft"), *group(name="after")]
    assert [check["capacity"] for check in checks(run(member(strands=strands)), "embedment")] == [144, 120, 144]


def test_a_cantilever_is_checked_at_its_face_from_the_nearer_end():
    check = only(run(member(kind="cantilever", supports="20 ft", strands=group(y=28))), "embedment")
    assert (check["x"], check["capacity"], check["status"]) == (240, 48, "fail")


@pytest.mark.parametrize(
    "changes",
    [
        {"length": None},
        {"kind": "pile", "strands": group(y=16)},
        {"strands": group(cuts=["2 ft"])},
        {"supports": ["3 ft", "24 ft"]},
    ],
    ids=["no length", "pile", "cuts", "overhang"],
)
def test_no_default_section(changes):
    result = run(member(**changes))
    assert result["verdict"] == "unchecked" and "[[critical]]" in reasons(result)["embedment"]
    assert set(result["by_method"].values()) == {"unchecked"}


@pytest.mark.parametrize(
    "changes", [{"section": None, "strands": [{"count": 3}]}, {"governs": "aashto-pre-1973"}], ids=["section", "Lt"]
)
def test_embedment_stands_in_for_flexure_but_cannot_pass_the_member(changes):
    loads = {"points": [{"x": "140 in", "force": "1 kip"}]}
    result = run(member(loads=loads, **changes))
    assert checks_at(result, "embedment", 140) and result["verdict"] == "unchecked" and "flexure" in reasons(result)
    assert run(member(loads={"points": [{"x": "2 ft", "force": "1 kip"}]}, **changes))["verdict"] == "fail"


def test_loads_with_no_length_leave_the_member_unchecked():
    result = run(member(length=None, critical=[{"x": "12 ft"}], loads={"uniform": "1 kip/ft"}))
    assert (only(result, "embedment")["status"], result["verdict"]) == ("pass", "unchecked")


def test_loads_that_bend_nothing_do_not_pass_a_short_member():
    assert only(run(member(length="6 ft", loads={"uniform": 0})), "embedment")["status"] == "fail"


def test_a_transfer_only_method_cannot_pass_a_member():
    result = run(member(governs="russell-burns-1993"))
    assert result["verdict"] == "unchecked" and checks(result, "release-compression")


def test_frp_with_no_governing_method_is_compared_but_unchecked():
    result = run(member(strands=group(material="cfcc", area=0.12, fpu=270, ep=20_000)))
    assert (result["governs"], result["verdict"], result["by_method"]) == (None, "unchecked", {"mahmoud-1999": "pass"})


@pytest.mark.parametrize(("embedment", "verdict"), [("29 in", "pass"), ("28 in", "fail"), (None, "unchecked")])
def test_bars_alone(embedment, verdict):
    """3/40 × 60,000 / √4000 / 2.5 = 28.46 in."""
    bar = {"size": "#8", "fy": 60, "cover": 2, "spacing": 6, "concrete_below": 2}
    bars = [bar | ({"embedment": embedment} if embedment else {})]
    assert run({"units": "US", "concrete": {"fc": 4}, "bars": bars})["verdict"] == verdict


def test_what_is_outside_the_check_is_always_listed():
    outside = {"shear-design", "splitting-reinforcement", "service-stresses", "prestress-losses"}
    assert outside <= reasons(run(member(loads={"uniform": "1 kip/ft"}))).keys()
