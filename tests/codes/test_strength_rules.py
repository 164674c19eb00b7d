"""Each code's own figures for strength, at the values where they change."""

import pytest
from structuralcodes.codes import ec2_2004

from strandcli.codes import CODES
from strandcli.units import MPA
from strandcli.working.sheet import Sheet
from tests.codes.test_printed_end_zones import eurocode
from tests.support import beam, changed, checks, load, only, run, worst

BAR = {"size": "#8", "count": 2, "cover": 2, "spacing": 6, "y": 3}


@pytest.mark.parametrize(
    ("fc", "eta", "depth", "strain"),
    [(50, 1, 0.8, 3.5), (54, 0.98, 0.79, 3.188), (70, 0.9, 0.75, 2.656), (90, 0.8, 0.7, 2.6), (110, 0.8, 0.7, 2.6)],
)
def test_the_eurocodes_block_by_3_1_7(fc, eta, depth, strain):
    w = Sheet(False)
    w.given("stress", fc=fc * MPA)
    symbol, crushing = CODES["en-1992-2004"].materials(load(beam())).block(w, "fc", {"σ": "fc"})
    assert (w["σ"] / MPA, w[symbol]) == pytest.approx((eta * min(fc, 90) / 1.5, depth))
    assert 1000 * crushing == pytest.approx(strain, abs=1e-3)


@pytest.mark.parametrize(
    ("fy", "limits"), [(60, (0.002, 0.005)), (64, (0.0022, 0.005)), (80, (0.003, 0.0056)), (100, (0.004, 0.008))]
)
def test_aashtos_strain_limits_rise_with_the_grade(fy, limits):
    member = load(beam(bars=[BAR | {"fy": fy}]))
    rule = CODES["aashto-lrfd-2020"].phi(True, member.bars[0])
    assert (rule.low, rule.high, rule.brittle, rule.ductile) == pytest.approx((0.75, 1.0, *limits))


@pytest.mark.parametrize(
    ("code", "helping", "live"), [("aci-318-19", 0.9, 1.6), ("aashto-lrfd-2020", 0.9, 1.75), ("en-1992-2004", 1.0, 1.5)]
)
def test_weight_that_helps_against_an_upward_load(code, helping, live):
    member = beam(code=code, loads={"live": "-0.5 kip/ft"})
    check = only(run(member), "flexure")
    assert (check["details"]["direction"], check["demand"]) == (
        "hogging",
        pytest.approx((0.5 * live - 0.4 * helping) * 72),
    )


def test_aci_counts_10_ksi_in_a_web_without_stirrups():
    member = beam(bearing=6, loads={"uniform": "1 kip/ft"})
    less, most, more = (worst(run(changed(member, concrete={"fc": fc})), "web-shear")["capacity"] for fc in (9, 10, 12))
    assert (more, most - less) == pytest.approx((most, 0.75 * 3.5 * (100 - 9000**0.5) * 12 * 28 / 1000))


@pytest.mark.parametrize(("count", "y"), [(6, 100), (14, 150)])
def test_equation_6_2a_with_anchored_steel_as_structuralcodes_gives_it(count, y):
    """A short sleeved group takes the search to where the rest is anchored. 14 strands put σcp over 0.2 fcd."""
    strand = eurocode()["strands"][0]
    strands = [strand | {"count": count, "y": y, "fps": 1000}, strand | {"count": 1, "y": 450, "debond": "1.5 m"}]
    loads = {"points": [{"x": "2.9 m", "force": "330 kN"}], "uniform": "6 kN/m"}
    check = checks(run(eurocode(strands=strands, loads=loads, bearing="1.2 m")), "web-shear")[0]
    fc, force = eurocode()["concrete"]["fc"], 1000 * check["details"]["prestress"]
    assert check["capacity"] == pytest.approx(
        ec2_2004.VRdc(fc, 500 - y, 100 * count, 300, force, 150e3, fc / 1.5) / 1000
    )


@pytest.mark.parametrize(("size", "most"), [(0.6, 6), (0.7, 4)])
def test_fewer_of_the_largest_strands_may_end_their_sleeves_together(size, most):
    strands = [{"count": 20, "y": 4}, *({"count": 6, "y": 4, "debond": x} for x in ("2 ft", "6 ft"))]
    member = beam(code="aashto-lrfd-2020", section={"width": 48}, prestress={"size": size}, strands=strands)
    assert {check["capacity"] for check in checks(run(member), "debond-termination")} == {most}


def test_a_lightweight_web_by_equation_6_4():
    """With the strands sleeved past the first section, VRd,c is (2/3) b h fctd, and η1 is 0.4 + 0.6 × 1800/2200."""
    member = changed(
        eurocode(loads={"uniform": "1 kN/m"}), concrete={"type": "lightweight", "unit_weight": "1800 kg/m3"}
    )
    member["strands"][0]["debond"] = "400 mm"
    assert checks(run(member), "web-shear")[0]["capacity"] == pytest.approx(120 * 0.85 * (0.4 + 0.6 * 18 / 22))


@pytest.mark.parametrize(("kind", "diameters"), [("strand", 50), ("wire", 100)])
def test_acis_length_over_which_prestress_rises_in_shear(kind, diameters):
    (group,) = load(beam(prestress={"size": "1/4 in", "type": kind, "area": 0.04})).groups
    assert CODES["aci-318-19"].end_zone.transfer(Sheet(False), group, 10, own=True) == diameters / 4


def test_of_two_grades_at_the_deepest_level_the_last_to_yield_sets_phi():
    bars = [BAR | {"count": 3, "fy": fy, "spacing": 3} for fy in (60, 100)]
    check = only(run(beam(strands=None, bars=bars, critical=[{"x": "12 ft", "moment": "9 kip-ft"}])), "flexure")
    c = 3 * 0.79 * 160 / (0.85 * 5 * 12 * 0.8)
    assert check["details"]["phi"] == pytest.approx(0.65 + 0.25 * (0.003 * (29 - c) / c - 100 / 29_000) / 0.003)


def test_a_lightweight_strut_is_weaker():
    """Where the struts govern at 45°, ν is 0.5 η1 in place of 0.6."""
    strands, stirrups = [eurocode()["strands"][0] | {"count": 2, "y": 50}], [{"size": "16 mm", "spacing": 40}]
    member = eurocode(strands=strands, stirrups=stirrups)
    light = changed(member, concrete={"type": "lightweight", "unit_weight": "1800 kg/m3"})
    normal, lighter = (worst(run(each), "web-shear")["capacity"] for each in (member, light))
    assert lighter / normal == pytest.approx(0.5 * (0.4 + 0.6 * 18 / 22) / 0.6)


def test_sleeves_of_two_sizes_end_60_of_the_larger_diameters_apart():
    sleeved = ({"count": 2, "y": 4, "debond": x, "size": size} for x, size in (("2 ft", 0.5), ("6 ft", 0.6)))
    member = beam(code="aashto-lrfd-2020", section={"width": 48}, strands=[{"count": 8, "y": 4}, *sleeved])
    assert worst(run(member), "debond-spacing")["demand"] == pytest.approx(36)


def test_the_tie_is_searched_to_the_end_of_the_longest_development():
    """The bonded group is developed by 10.3 ft; the load stands where the sleeved one is not."""
    strands = [{"count": 4, "y": 4}, {"count": 2, "y": 4, "debond": "10 ft"}]
    loads = {"points": [{"x": "14 ft", "force": "40 kip"}, {"x": "46 ft", "force": "40 kip"}]}
    member = beam(code="aashto-lrfd-2020", length="60 ft", prestress={"fps": 260}, strands=strands, loads=loads)
    member |= {"bearing": 12, "stirrups": [{"size": "#4", "spacing": 6}]}
    (further,) = [check for check in checks(run(member), "support-tie") if check["details"]["at"] == "worst-point"]
    assert further["x"] > 130
