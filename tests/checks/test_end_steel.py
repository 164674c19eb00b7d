"""splitting and confinement."""

import pytest

from tests.support import beam, changed, checks, only, required, run

HOOPS = {"size": "#3", "spacing": 6, "length": "4 ft"}
GROUP = {"name": "bottom", "count": 4, "y": 9}
GIRDER = beam(
    code="aashto-lrfd-2020",
    supports=["6 in", "282 in"],
    bearing="8 in",
    prestress={"fpj": 200},
    strands=[GROUP],
    stirrups=[{"size": "#4", "spacing": 4}],
    confinement=HOOPS,
    loads={"uniform": "1 kip/ft"},
)


def test_the_girder_passes():
    assert run(GIRDER)["verdict"] == "pass"


def test_stirrups_are_smeared_over_a_quarter_of_the_depth():
    """Pairs of No. 5, 12 in at 6 in and then 12 in at 9 in, are 2.067 in²."""
    zones = [{"size": "#5", "spacing": 6, "to": "12 in"}, {"size": "#5", "spacing": 9}]
    check = checks(run(changed(GIRDER, section={"height": 96}, stirrups=zones)), "splitting")[0]
    assert (check["details"]["area"], check["capacity"]) == pytest.approx((2.067, 20 * 2.067), rel=2e-4)


def test_the_force_is_that_of_the_strands_bonded_at_each_end_before_release():
    strands = [GROUP, GROUP | {"name": "sleeved", "count": 2, "debond": ["2 ft", 0]}]
    result = run(changed(GIRDER, strands=strands, deck={"width": 48, "thickness": 8, "fc": 4}))
    left, right = checks(result, "splitting")
    assert (left["demand"], right["demand"]) == pytest.approx((0.04 * 0.612 * 200, 0.04 * 0.918 * 200))
    assert (left["details"]["required_area"], left["capacity"]) == pytest.approx((0.04 * 0.612 * 10, 20 * 0.4 * 8 / 4))


def test_no_stirrups_fail():
    check = checks(run(changed(GIRDER, stirrups=None)), "splitting")[0]
    assert check["status"] == "fail" and "0.2448 in²" in check["remedy"] and "8 in" in check["remedy"]


@pytest.mark.parametrize(("stirrups", "verdict"), [(GIRDER["stirrups"], "unchecked"), (None, "fail")])
def test_the_stress_after_release_can_fail_the_end_but_not_pass_it(stirrups, verdict):
    result = run(changed(GIRDER, prestress={"fpj": None}, stirrups=stirrups))
    assert (result["verdict"], set(required(result))) == (verdict, {"splitting"})


@pytest.mark.parametrize(
    ("change", "rule", "ratio"),
    [({"length": "40 in"}, "length", 1.2), ({"spacing": 9}, "spacing", 1.5), ({"size": "0.25 in"}, "size", 1.5)],
)
def test_each_rule_for_hoops(change, rule, ratio):
    check = only(run(changed(GIRDER, confinement=change)), "confinement")
    assert (check["status"], check["details"]["rule"], check["ratio"]) == ("fail", rule, pytest.approx(ratio))


def test_no_hoops_leave_the_member_unchecked():
    result = run(changed(GIRDER, confinement=None))
    assert (result["verdict"], set(required(result))) == ("unchecked", {"confinement"})


def test_a_slab_needs_neither_and_is_told_of_its_horizontal_bars():
    result = run(changed(GIRDER, kind="slab", confinement=None))
    assert result["verdict"] == "pass" and "; splitting not checked" in result["covers"]


def test_aci_has_neither_rule():
    result = run(changed(GIRDER, code="aci-318-19"))
    assert not checks(result, "splitting") and "confinement" in {entry["id"] for entry in result["not_checked"]}
