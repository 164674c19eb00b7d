"""The codes' rules for the end zone, against what other programs print."""

import math

import pytest
from structuralcodes.codes import ec2_2004

from strandcli.codes import aashto_lrfd
from strandcli.units import MM, MPA
from strandcli.working.sheet import Sheet
from tests.support import checks, run, worst

N = MPA * MM**2


def pgsuper(moment, shear, depth, area, stirrups, phi, theta):
    """A sheet with PGSuper's inputs, in N and mm. It prints the stirrups' shear before its cap, and not Av fy/s."""
    w = Sheet(False)
    w.given("moment", Mu=moment * N * MM, M_max=1e12)
    w.given("force", Vu=shear * N, Vp=0, Nu=0, EA=196_501 * area * N, Pu=1303.11 / 0.7 * area * N)
    w.given("length", dv=depth * MM, s=1)
    w.given("area", Act=311_552 * MM**2, Av=1)
    w.given("stress", Ec=48_150 * MPA, fyt=stirrups * N / (depth * MM) * math.tan(math.radians(theta)))
    w.given("number", φv=phi, φf=1)
    aashto_lrfd.angle(w)
    aashto_lrfd.stirrup_shear(w)
    return w


CRITICAL = (2.419e9, 1_376_380, 1670.25, 4885.08, 3_378_880, 0.85, 28.22)


@pytest.mark.parametrize(
    ("row", "demand"),
    [
        (CRITICAL, 2_957_350),
        ((4.664e9, 1_250_790, 1651.5, 5355.86, 2_214_020, 0.85, 28.37), 4_186_320),
        ((1.10477e10, 750_037, 1643.13, 5879.99, 1_074_670, 0.90, 28.96), 7_476_560),
    ],
)
def test_pgsupers_tie_further_in(row, demand):
    w = pgsuper(*row)
    assert (w["θ"], aashto_lrfd.demand_further_in(w) / N) == pytest.approx((row[-1], demand), rel=1e-3)


def test_pgsupers_tie_at_the_face():
    assert aashto_lrfd.demand_at_face(pgsuper(*CRITICAL)) / N == pytest.approx(1_508_470, rel=1e-3)


def test_the_printed_web_cracking_shear():
    """fc 6 ksi, bw 7.5, dp 22.4, A 487, P 85 and Vp 2.538 give 56.88. A tee 28 in deep has them at x = 15 in."""
    rise = 120 * math.tan(math.asin(2.538 / 85))
    section = {"shape": "tee", "height": 28, "web_width": 7.5, "flange_thickness": 4, "width": 76.75}
    group = {"count": 7, "size": 0.5, "area": 85 / 0.6 / 7 / 150, "fsi": 170, "fse": 150}
    member = {
        "units": "US",
        "length": "20 ft",
        "bearing": "1 in",
        "section": section,
        "concrete": {"fci": 4, "fc": 6},
        "strands": [group | {"y": 8, "y_end": 8 + rise, "harp": "10 ft"}],
        "loads": {"uniform": "3 kip/ft"},
    }
    check = checks(run(member), "web-shear")[0]
    assert (check["x"], check["capacity"] / 0.75) == pytest.approx((15, 56.88), abs=0.005)


def eurocode(**changes):
    """300 by 500 mm with fctd 1.2 MPa, and 1500 kN at its centroid."""
    fc = (1.2 * 1.5 / 0.7 / 0.3) ** 1.5
    return {
        "units": "SI",
        "code": "en-1992-2004",
        "length": "6 m",
        "bearing": "100 mm",
        "section": {"shape": "rectangle", "width": 300, "height": 500},
        "concrete": {"fci": 25, "fc": fc},
        "strands": [{"count": 15, "size": 12.9, "area": 100, "fpu": 1860, "fsi": 1200, "fse": 1000, "y": 250}],
        "loads": {"uniform": "10 kN/m"},
    } | changes


@pytest.mark.parametrize(("share", "printed"), [(0, 120.000), (0.25, 210.713), (0.5, 272.764), (1, 366.606)])
def test_equation_6_4_as_structuralcodes_gives_it(share, printed):
    """The first section is put at that share of lpt2. With no share, the strands are sleeved past it."""
    member = eurocode()
    lpt2 = 1.2 * run(member)["strands"][0]["lengths"][member["code"]]["transfer"]
    face = share * lpt2 - 250 if share else 100
    member |= {"supports": [f"{face - 25} mm", f"{6025 - face} mm"], "bearing": "50 mm", "loads": {"uniform": "1 kN/m"}}
    if share == 1:  # where a support that far in would make an overhang
        member |= {"supports": ["500 mm", "5.5 m"], "bearing": f"{2 * (face - 500)} mm"}
    if not share:
        member["strands"][0]["debond"] = "400 mm"
    theirs = ec2_2004.VRdc_prin_stress(300 * 500**3 / 12, 300, 300 * 500**2 / 8, 1.2, 1.5e6, 150e3, share * lpt2, lpt2)
    assert theirs / 1000 == pytest.approx(printed, rel=1e-5)
    assert checks(run(member), "web-shear")[0]["capacity"] == pytest.approx(printed, rel=1e-5)


def test_equation_6_2_takes_its_place_where_bending_cracks_the_section():
    """Two strands at d = 450 mm, which are not yet anchored where the worst point is."""
    strands = [eurocode()["strands"][0] | {"count": 2, "y": 50}]
    check = worst(run(eurocode(strands=strands, loads={"uniform": "40 kN/m"})), "web-shear")
    fc = eurocode()["concrete"]["fc"]
    theirs = ec2_2004.VRdc(fc, 450, 0, 300, 1000 * check["details"]["prestress"], 150e3, fc / 1.5)
    assert check["capacity"] == pytest.approx(theirs / 1000)


@pytest.mark.parametrize(("spacing", "crushes"), [(250, False), (40, True)])
def test_stirrups_and_struts_as_structuralcodes_gives_them(spacing, crushes):
    strands = [eurocode()["strands"][0] | {"count": 4, "y": 50}]
    stirrups = [{"size": "10 mm", "spacing": spacing}]
    check = worst(run(eurocode(strands=strands, stirrups=stirrups)), "web-shear")
    fc, area = eurocode()["concrete"]["fc"], 2 * math.pi * 25

    def both(theta):
        steel = ec2_2004.VRds(area, spacing, 405, theta, 500)
        return steel, ec2_2004.VRdmax(300, 405, fc, theta, 0, 150e3, fc / 1.5)

    best = max(min(both(21.8015 + 23.1985 * i / 5000)) for i in range(5001))
    assert check["capacity"] == pytest.approx(best / 1000, rel=1e-3)
    assert (both(21.8015)[0] > both(21.8015)[1]) == crushes


@pytest.mark.parametrize(("axial", "share"), [(100, 0.5), (-100, 0.5 / 0.75)])
def test_the_tie_takes_half_the_axial_force_over_its_phi(axial, share):
    w = pgsuper(*CRITICAL)
    without = aashto_lrfd.demand_further_in(w)
    w.given("force", Nu=axial)
    assert aashto_lrfd.demand_further_in(w) - without == pytest.approx(share * axial)


def test_the_strain_stops_at_six_thousandths():
    assert pgsuper(1e11, *CRITICAL[1:])["θ"] == pytest.approx(29 + 3500 * 0.006)
