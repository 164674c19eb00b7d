"""The Texas no-crack criterion."""

import math

import pytest

from tests.support import beam, checks, only, reasons, run

ROOT = math.sqrt(5000) / 1000
FORCE = 3 * 0.153 * 160


def at(x, **changes):
    return run(beam(critical=[{"x": f"{x} in", "moment": "200 kip-ft", "shear": "50 kip"}], **changes))


def test_buckners_cracking_moment():
    check = only(at(40), "transfer-zone-flexure")
    assert (check["capacity"], check["status"]) == (pytest.approx(196.6, abs=0.05), "warn")


def test_only_the_transferred_prestress_counts():
    result = at(10, concrete={"type": "lightweight"})
    moment = 2048 * (FORCE / 4 * (1 / 384 + 12 / 2048) + 0.75 * 7.5 * ROOT) / 12
    assert only(result, "transfer-zone-flexure")["capacity"] == pytest.approx(moment)
    shear = (0.75 * 3.5 * ROOT + 0.3 * FORCE / 4 / 384) * 12 * 28
    assert only(result, "transfer-zone-shear")["capacity"] == pytest.approx(shear)


@pytest.mark.parametrize("x", [40, 248])
def test_a_harped_group_lifts_and_dp_is_at_least_four_fifths_of_h(x):
    result = at(x, strands=[{"count": 3, "y": 4, "y_end": 20, "harp": "120 in"}])
    expected = (3.5 * ROOT + 0.3 * FORCE / 384) * 12 * 25.6 + FORCE * 16 / math.hypot(16, 120)
    assert only(result, "transfer-zone-shear")["capacity"] == pytest.approx(expected)


@pytest.mark.parametrize(("axial", "lost"), [(-20, 20 / 384), (20, 0)])
def test_an_axial_tension_takes_from_the_precompression(axial, lost):
    result = at(40, axial=f"{axial} kip")
    moment = 2048 * (FORCE * (1 / 384 + 12 / 2048) - lost + 7.5 * ROOT) / 12
    assert only(result, "transfer-zone-flexure")["capacity"] == pytest.approx(moment)
    shear = (3.5 * ROOT + 0.3 * (FORCE / 384 - lost)) * 12 * 28
    assert only(result, "transfer-zone-shear")["capacity"] == pytest.approx(shear)


def test_a_section_outside_the_zones_is_listed():
    result = at(41)
    assert not checks(result, "transfer-zone-flexure") and "outside" in reasons(result)["transfer-zone-shear"]


def test_loads_are_checked_from_each_end():
    result = run(beam(loads={"uniform": "2.4 kip/ft"}))
    left, right = checks(result, "transfer-zone-flexure")
    assert (left["x"], right["x"], left["demand"]) == pytest.approx((40, 248, 0.2 * 40 * 248 / 2 / 12))
    shear = checks(result, "transfer-zone-shear")[0]
    capacity = (3.5 * ROOT + 0.3 * FORCE * 16 / 40 / 384) * 12 * 28
    assert (shear["x"], shear["demand"], shear["capacity"]) == pytest.approx((16, 0.2 * (144 - 16), capacity))


@pytest.mark.parametrize(
    ("governs", "debond", "status"),
    [("buckner-1995", "1 ft", "fail"), ("buckner-1995", 0, "warn"), ("aci-318-19", "1 ft", "warn")],
)
def test_it_is_required_only_for_a_debonded_member_under_buckner(governs, debond, status):
    result = at(40, governs=governs, strands=[{"count": 3, "y": 4, "debond": debond}])
    assert only(result, "transfer-zone-flexure")["status"] == status


def test_a_short_cantilever_meets_it_and_still_fails():
    """Buckner's Fig. 4: 44 in under 12 kip/ft. His section is not in the text, so one like it is assumed."""
    member = beam(
        kind="cantilever",
        length="20 ft",
        supports=["44 in"],
        section={"width": 12, "height": 18},
        prestress={"fse": 155, "fps": "aci-approximate"},
        strands=[{"name": "top", "count": 2, "depth": 3}],
        loads={"uniform": "12 kip/ft"},
    )
    result = run(member)
    assert 0.9 * result["strength"]["hogging"]["moment"] > 12 * (44 / 12) ** 2 / 2  # enough, were it developed
    assert only(result, "transfer-zone-flexure")["demand"] == pytest.approx(63.4, rel=0.02)
    assert [check["status"] for check in result["checks"] if check["id"].startswith("transfer-zone")] == ["pass"] * 2
    assert (only(result, "flexure")["status"], result["verdict"]) == ("fail", "fail")


def test_the_remedy_gives_the_shear_at_which_the_zone_cracks():
    check = checks(run(beam(loads={"uniform": "12 kip/ft"})), "transfer-zone-shear")[0]
    assert float(check["remedy"].split()[-2]) == pytest.approx(check["capacity"], rel=1e-3)
