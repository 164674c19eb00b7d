"""Axial tension against the force that the steel can develop. The pile has 12 strands of 0.153 in², at fse 165 ksi."""

import pytest

from tests.support import beam, changed, checks, fault, run, worst

AREA, LT = 12 * 0.153, 165 * 0.5 / 3


def pulled(result):
    return [check for check in checks(result, "flexure") if check["unit"] == "kip"]


def at(result, x):
    (check,) = [check for check in pulled(result) if check["x"] == pytest.approx(x)]
    return check


@pytest.mark.parametrize("moment", [{"moment": "0 kip-ft"}, {}], ids=str)
@pytest.mark.parametrize("x", [12, 468])
def test_twelve_inches_develop_132_kip_with_or_without_a_moment(x, moment):
    result = run(fault("uplift-pile", critical=[{"x": f"{x} in"} | moment]))
    check, force = at(result, x), AREA * 165 * 12 / LT
    assert check["details"]["developable_force"] == pytest.approx(force) == pytest.approx(132, abs=0.5)
    assert (check["demand"], check["capacity"]) == pytest.approx((280, 0.75 * force))
    assert (check["status"], result["verdict"]) == ("fail", "fail")


def test_the_pile_fails_at_its_cap_and_not_below_ground():
    result = run(fault("uplift-pile"))
    statuses = {(check["section"], check["status"]) for check in checks(result, "flexure")}
    assert (statuses, result["verdict"]) == ({("cap face", "fail"), ("below ground", "pass")}, "fail")


@pytest.mark.parametrize("moment", [0.01, -0.01, 60])
def test_a_moment_does_not_hide_it(moment):
    assert run(fault("uplift-pile", critical=[{"x": "12 in", "moment": f"{moment} kip-ft"}]))["verdict"] == "fail"


@pytest.mark.parametrize(("uplift", "verdict"), [(99, "pass"), (100, "fail")])
def test_the_limit_is_phi_times_that_force(uplift, verdict):
    """0.75 × 132.2 = 99.1 kip."""
    assert run(fault("uplift-pile", axial=f"{-uplift} kip"))["verdict"] == verdict


def test_aashto_transfers_over_60_diameters():
    check = at(run(fault("uplift-pile", code="aashto-lrfd-2020")), 12)
    assert (check["details"]["developable_force"], check["status"]) == (pytest.approx(AREA * 165 * 12 / 30), "fail")


def test_a_debonded_group_carries_none_of_it():
    strands = [{"count": 3, "y": y, "debond": debond} for y in (3.25, 14.75) for debond in (0, "2 ft")]
    check = at(run(fault("uplift-pile", strands=strands)), 12)
    assert check["details"]["developable_force"] == pytest.approx(AREA / 2 * 165 * 12 / LT)


@pytest.mark.parametrize("code", ["aci-318-19", "en-1992-2004"])
@pytest.mark.parametrize("critical", [None, [{"x": "12 ft"}], [{"x": "12 ft", "moment": 0}]], ids=str)
def test_a_beam_cannot_carry_more_than_its_strands_design_force(code, critical):
    """0.9 × 0.459 × 270 = 112 kip by ACI, and 0.459 × 211 = 97 kip by EN."""
    assert run(beam(code=code, axial="-115 kip", critical=critical))["verdict"] == "fail"


@pytest.mark.parametrize("moment", [{"moment": 0}, {}], ids=str)
def test_a_crushing_force_fails_without_a_moment(moment):
    """0.85 × 6 × 18² = 1652 kip, and φ is 0.65."""
    assert run(fault("uplift-pile", axial="1300 kip", critical=[{"x": "15 ft"} | moment]))["verdict"] == "fail"


@pytest.mark.parametrize(("tension", "fails"), [(10, False), (60, True)])
def test_loads_find_a_section_that_cracks_and_cannot_balance_its_tension(tension, fails):
    """The tension is 12 in above the only steel, and at Lt = 26.7 in the load gives under 15 kip-ft to balance it.

    The top there has 220 × (12/2048 − 1/384) − 0.085 = 0.63 ksi of tension before the force, and cracks at 0.67.
    """
    member = beam(concrete={"fc": 8}, strands=[{"count": 9, "y": 4}], loads={"uniform": "0.6 kip/ft"})
    found = pulled(run(member | {"axial": f"{-tension} kip"}))
    assert [check["status"] for check in found] == ["fail"] * fails


TIE = beam(
    length="30 ft",
    supports=["4 in", "29 ft 8 in"],
    section={"width": 12, "height": 28},
    concrete={"fci": 5},
    prestress={"fpj": "0.75 fpu", "losses": "pci", "fsi": None, "fse": None},
    strands=[{"count": 10, "y": 6.75}],
)


def test_live_load_does_not_hide_a_tension_that_the_dead_load_cannot_balance():
    member = changed(TIE, concrete={"fci": 4.5}, strands=[{"count": 10, "y": 7}])
    for live in (0, 2):
        result = run(changed(member, axial="-93 kip", loads={"dead": "0.1 kip/ft", "live": f"{live} kip/ft"}))
        assert worst(result, "flexure")["status"] == "fail"


def test_an_unbalanced_tension_is_found_between_two_corners():
    """A trifling load makes a corner within the stretch that fails."""
    loads = {"uniform": "0.63 kip/ft"}
    probed = loads | {"points": [{"x": "26 in", "force": "0.001 kip"}]}
    found, there = (worst(run(changed(TIE, axial="-87 kip", loads=each)), "flexure") for each in (loads, probed))
    assert found["status"] == there["status"] == "fail"
