"""EN 1992's tension shift. The beam is 300 by 600 mm, with 558 mm² of strand at d = 475 mm, in C50."""

import pytest
from scipy.optimize import brentq

from tests.by_hand import block_moment, en_lengths, fctm
from tests.support import beam, checks, fault, headline, only, reasons, required, run

DESIGN = 0.9 * 1860 / 1.15
LPT, LBPD = en_lengths(12.5, 1300, 1100, DESIGN, 35, 50)
LPT2 = 1.2 * LPT


def strength(x):
    stress = 1100 * x / LPT2 if x < LPT2 else 1100 + (DESIGN - 1100) * min((x - LPT2) / (LBPD - LPT2), 1)
    return block_moment(558 * stress, 475, 50 / 1.5 * 300) / 1e6


def moment(x, force=328):
    """kN-m, up to the point load. The span is 5.7 m, from 150 mm."""
    arm = (x - 150) / 1000
    return (10 * 5.7 / 2 + force * 4.75 / 5.7) * arm - 10 * arm**2 / 2


def tension(x, applied):
    """MPa at the soffit. S is 18e6 mm³ and e is 175 mm."""
    return applied / 18 - 558 * 1100 * min(x / LPT2, 1) * (1 / 180_000 + 175 / 18e6)


def loaded(x, force, **changes):
    return fault("en-shift", loads={"points": [{"x": f"{x} mm", "force": f"{force} kN"}]}, **changes)


@pytest.mark.parametrize("x", [1100, 4900])
def test_the_first_cracked_section_carries_the_moment_under_the_load(x):
    crack = brentq(lambda x: tension(x, moment(x)) - 0.7 * fctm(50), 300, 1100)
    assert 1100 - crack < 475 and moment(1100) < strength(1100)
    result = run(loaded(x, 328))
    check = only(result, "flexure")
    assert min(check["x"], 6000 - check["x"]) == pytest.approx(crack, abs=1)
    assert (check["demand"], check["capacity"]) == pytest.approx((moment(1100), strength(crack)), rel=2e-3)
    assert check["ratio"] >= 1.19 and result["verdict"] == "fail"


def test_an_uncracked_member_has_no_shift():
    assert all(tension(x, moment(x, 200)) < 0.7 * fctm(50) for x in range(150, 1101, 10))
    check = only(run(loaded(1100, 200)), "flexure")
    assert check["ratio"] == pytest.approx(moment(1100, 200) / strength(1100), rel=1e-4)


@pytest.mark.parametrize("code", ["aci-318-19", "aashto-lrfd-2020"])
def test_the_other_codes_have_none(code):
    check = only(run(fault("en-shift", code=code)), "flexure")
    assert check["demand"] == pytest.approx(moment(check["x"]))


def named(x, applied, shear=None):
    section = {"x": f"{x} mm", "moment": f"{applied} kN-m"} | ({"shear": f"{shear} kN"} if shear else {})
    return fault("en-shift", loads=None, critical=[section])


@pytest.mark.parametrize("shear", [100, -100])
def test_a_cracked_named_section_adds_the_shear_times_d(shear):
    assert tension(1100, 260) > 0.7 * fctm(50)
    result = run(named(1100, 260, shear))
    check = only(result, "flexure")
    assert (check["demand"], check["capacity"]) == pytest.approx((260 + 100 * 0.475, strength(1100)))
    assert result["verdict"] == "fail" and "tension-shift" not in reasons(result)


def test_an_uncracked_named_section_does_not():
    assert tension(1100, 200) < 0.7 * fctm(50)
    assert only(run(named(1100, 200, 100)), "flexure")["demand"] == pytest.approx(200)


def test_with_no_shear_the_moment_must_include_the_shift():
    member = named(1100, 260)
    result = run(member)
    assert (checks(result, "flexure")[0]["demand"], result["verdict"]) == (pytest.approx(260), "pass")
    assert "tension-shift" in reasons(result) and not required(result) and "shift" in headline(member)


def test_a_cantilever_is_shifted_in_hogging():
    """The mirror image of the beam's section, with its face at 1100 mm: the crack is nearer the tip than that."""
    strands = [fault("en-shift")["strands"][0] | {"y": 475, "bond": "good"}]
    member = loaded(0, 250, kind="cantilever", supports=["1100 mm"], strands=strands)

    def hogging(x):
        return 250 * x / 1000 + 10 * (x / 1000) ** 2 / 2

    crack = brentq(lambda x: tension(x, hogging(x)) - 0.7 * fctm(50), 100, 1100)
    expected = max(hogging(min(x + 475, 1100)) / strength(x) for x in (crack + step for step in range(500)))
    assert hogging(1100) < strength(1100)
    assert only(run(member), "flexure")["ratio"] == pytest.approx(expected, rel=2e-3)


def test_the_shift_over_an_overhang_is_the_depth_of_the_harped_strands_there():
    strands = [{"count": 4, "y": 60}, {"count": 4, "y": 110, "y_end": 530, "harp": "5.6 m"}]
    strands = [group | {"size": "12.5 mm", "fpu": 1860, "fsi": 1300, "fse": 1100} for group in strands]
    member = {"length": "14 m", "supports": ["1.6 m", "12.4 m"], "strands": strands, "loads": None}
    sections = [{"x": "1.4 m", "moment": "-250 kN-m", "shear": "100 kN"}]
    check = only(run(fault("en-shift", critical=sections, **member)), "flexure")
    assert check["demand"] == pytest.approx(250 + 100 * (0.530 - 0.420 / 4))


@pytest.mark.parametrize(("gamma_p", "shifted"), [(1, False), (0.9, True)])
def test_the_prestress_that_keeps_a_section_whole_is_factored(gamma_p, shifted):
    """At mid-length the prestress gives 9.38 MPa, and 210 kN-m gives 11.67. The concrete cracks at 2.85."""
    sections = [{"x": "3 m", "moment": "210 kN-m", "shear": "100 kN"}]
    check = only(run(fault("en-shift", critical=sections, loads=None, factors={"gamma_p": gamma_p})), "flexure")
    assert check["demand"] == pytest.approx(210 + 47.5 * shifted)


@pytest.mark.parametrize(("shear", "cot"), [(100, 1), (400, 400 / 291.96), (800, 2.5)])
def test_with_stirrups_the_shift_is_half_of_z_cot_theta(shear, cot):
    """The links carry 157.08/100 × 427.5 × 500/1.15 N at 45°."""
    sections = [{"x": "3 m", "moment": "250 kN-m", "shear": f"{shear} kN"}]
    member = fault("en-shift", critical=sections, loads=None, stirrups=[{"size": "10 mm", "spacing": 100}])
    assert only(run(member), "flexure")["demand"] == pytest.approx(250 + shear * 0.4275 * cot / 2, rel=1e-4)


def test_strand_that_is_cut_away_does_not_shorten_the_shift():
    """Only the row at 4 in is left, so al is d, 28 in."""
    strands = [{"count": 3, "y": 4}, {"count": 3, "y": 12, "cuts": [["9 ft", "11 ft"]]}]
    critical = [{"x": "10 ft", "moment": "200 kip-ft", "shear": "12 kip"}]
    result = run(beam(code="en-1992-2004", strands=strands, critical=critical))
    assert only(result, "flexure")["demand"] == pytest.approx(200 + 12 * 28 / 12)
