"""Loads that leave out the member's weight, and a weight that is not given."""

import pytest

from tests.by_hand import block_moment
from tests.support import beam, checks, failed, fault, headline, only, required, run, worst

FACTORS = {"aci-318-19": 1.2, "aashto-lrfd-2020": 1.25, "en-1992-2004": 1.35}
POINT = [{"x": "12 ft", "force": "10 kip"}]


@pytest.mark.parametrize("uniform", [None, "2.1 lb/ft", 0])
def test_a_girder_fails_once_its_weight_is_added(uniform):
    """Type IV is 789 in² and the deck 768 in². The span is 90 ft, and 18 strands at d = 54 in are near 269 ksi."""
    moment = 1.25 * (789 + 768) / 144 * 0.150 * 90**2 / 8 + 100 * 90 / 4
    result = run(fault("no-self-weight", loads={"uniform": uniform}))
    check = only(result, "self-weight")
    assert check["demand"] == pytest.approx(moment, rel=1e-3)
    assert check["capacity"] == pytest.approx(block_moment(18 * 0.153 * 269, 54, 0.85 * 4 * 96) / 12, rel=3e-3)
    assert (only(result, "flexure")["status"], check["status"], result["verdict"]) == ("pass", "fail", "fail")


@pytest.mark.parametrize(("code", "factor"), FACTORS.items())
def test_each_code_has_its_own_factor(code, factor):
    """The beam weighs 0.4 kip/ft."""
    light, enough = (
        run(beam(code=code, loads={"uniform": f"{0.4 * factor * share} kip/ft", "points": POINT}))
        for share in (0.99, 1.0)
    )
    assert only(light, "self-weight")["demand"] == pytest.approx(0.4 * factor * 24**2 / 8 + 10 * 24 / 4)
    assert only(light, "self-weight")["status"] == "pass" and not checks(enough, "self-weight")


def test_a_cantilever_carries_its_weight_to_the_face():
    loads = {"points": [{"x": 0, "force": "1 kip"}]}
    result = run(beam(kind="cantilever", supports=["10 ft"], strands=[{"count": 3, "y": 28}], loads=loads))
    assert only(result, "self-weight")["demand"] == pytest.approx(1.2 * 0.4 * 10**2 / 2 + 10)


def test_a_given_unit_weight_is_used():
    result = run(beam(concrete={"type": "lightweight", "unit_weight": "120 pcf"}, loads={"points": POINT}))
    assert only(result, "self-weight")["demand"] == pytest.approx(1.2 * 0.32 * 72 + 60)


@pytest.mark.parametrize(
    "changes",
    [
        {"kind": "pile", "loads": {"points": POINT}},
        {"loads": {"uniform": "-0.05 kip/ft", "points": POINT}},
        {"critical": [{"x": "12 ft", "moment": "100 kip-ft"}]},
    ],
    ids=["pile", "net uplift", "no loads"],
)
def test_where_it_is_not_repeated(changes):
    assert not checks(run(beam(**changes)), "self-weight")


def test_it_can_be_waived():
    result = run(fault("no-self-weight", waivers=[{"check": "self-weight", "reason": "propped"}]))
    assert only(result, "self-weight")["status"] == "waived" and "self-weight" not in failed(result)


def top_tension(pcf, count=7, eccentricity=6, x=80 / 3):
    """lightweight-release has A = 192 in², S = 512 in³ and a length of 240 in."""
    force, weight = count * 0.153 * 180, pcf / 1728e3 * 192
    return (force * eccentricity - weight * x * (240 - x) / 2) / 512 - force / 192


def test_release_fails_at_any_plausible_weight():
    result = run(fault("lightweight-release"))
    assert "release-tension" in failed(result) and result["verdict"] == "fail"
    assert top_tension(135) * (1 - 1e-9) <= checks(result, "release-tension")[0]["demand"] <= top_tension(90) * 1.000001
    given = worst(run(fault("lightweight-release", concrete={"unit_weight": "115 pcf"})), "release-tension")
    assert given["ratio"] == pytest.approx(top_tension(115, x=120) / (3 * 4000**0.5 / 1000))
    assert given["ratio"] == pytest.approx(5.7, abs=0.05)


def lightweight(eccentricity, **concrete):
    return fault("lightweight-release", concrete=concrete, strands=[{"count": 4, "y": 8 - eccentricity}]) | {
        "prestress": {"size": 0.5, "fsi": 180, "fse": 160}
    }


def test_a_member_that_passes_at_both_ends_of_the_range_passes():
    assert top_tension(90, 4, 3, 120) < 0
    assert run(lightweight(3))["verdict"] == "pass"
    assert run(beam(concrete={"type": "uhpc", "fci": 14, "fc": 18}))["verdict"] == "pass"


def test_a_member_whose_result_turns_on_its_weight_is_unchecked():
    """The limit at mid-length is 3 √4000 = 190 psi, and at the ends 379 psi."""
    assert top_tension(135, 4, 4.3, 120) < 0.1897 < top_tension(90, 4, 4.3, 120) and top_tension(90, 4, 4.3) < 0.379
    result = run(lightweight(4.3))
    assert result["verdict"] == "unchecked" and "unit_weight" in " ".join(required(result).values())
    assert "unit_weight" in headline(lightweight(4.3))
    assert [run(lightweight(4.3, unit_weight=f"{pcf} pcf"))["verdict"] for pcf in (90, 135)] == ["fail", "pass"]


def test_the_weight_that_is_added_to_the_loads_has_the_same_range():
    """φMn is 0.9 × 119.3 × 26.83/12 = 240.1 kip-ft. 1.2 times the weight gives 20.7 at 90 pcf and 31.1 at 135."""

    def verdict(moment):
        loads = {"points": [{"x": "12 ft", "force": f"{moment / 6} kip"}]}
        return run(beam(concrete={"type": "lightweight"}, prestress={"fps": 260}, loads=loads))["verdict"]

    assert [verdict(moment) for moment in (205, 215, 225)] == ["pass", "unchecked", "fail"]


def test_the_texas_criterion_takes_the_weight_too():
    result = run(beam(loads={"points": [{"x": "12 ft", "force": "10 kip"}]}))
    check = checks(result, "transfer-zone-flexure")[0]
    x = check["x"] / 12
    assert check["demand"] == pytest.approx(5 * x + 1.2 * 0.4 * x * (24 - x) / 2)
