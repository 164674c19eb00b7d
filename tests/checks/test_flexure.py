"""flexure, by hand. The beam's three strands have Aps = 0.459 in² at d = 28 in; fps is given as 260 ksi."""

import math

import pytest

from tests.support import beam, checks, checks_at, fault, only, reasons, run, worst

MPA = 6.894757293168361


def at(x, moment=10, **changes):
    critical = [{"x": f"{x} in", "moment": f"{moment} kip-ft"}]
    prestress = {"fps": 260} | changes.pop("prestress", {})
    (check,) = checks_at(run(beam(prestress=prestress, critical=critical, **changes)), "flexure", float(x))
    return check


def mn(force, block=0.85 * 5 * 12, depth=28):
    return force * (depth - force / block / 2) / 12


LT, LD = 160 * 0.5 / 3, (260 - 2 / 3 * 160) * 0.5


@pytest.mark.parametrize(
    ("x", "stress", "phi"),
    [
        (20, 160 * 20 / LT, 0.75),
        (50, 160 + 100 * (50 - LT) / 50, 0.75 + 0.15 * (50 - LT) / 50),
        (144, 260, 0.90),
        (288 - 20, 160 * 20 / LT, 0.75),
    ],
)
def test_aci_in_each_zone(x, stress, phi):
    """The reduction is applied once, to the stress, and not to the area as well."""
    check = at(x)
    assert (check["capacity"], check["details"]["phi"]) == pytest.approx((phi * mn(0.459 * stress), phi))
    assert check["details"]["limited_by"] == (None if stress == 260 else "bottom")


@pytest.mark.parametrize(("x", "stress"), [(20, 160 * 20 / 30), (70, 160 + 100 * 40 / (1.6 * LD - 30)), (144, 260)])
def test_aashto_in_each_zone(x, stress):
    assert at(x, code="aashto-lrfd-2020")["capacity"] == pytest.approx(mn(0.459 * stress))


def eurocode_lengths():
    fc, fci = 5 * MPA, 4 * MPA
    fctm = 0.3 * fc ** (2 / 3)
    lt = 1.2 * 1.25 * 0.19 * 0.5 * 180 * MPA / (3.2 * 0.7 * fctm * (fci + 8) / (fc + 8) / 1.5)
    return lt, 0.19 * 0.5 * (0.9 * 270 / 1.15 - 160) * MPA / (1.2 * 0.7 * fctm / 1.5)


@pytest.mark.parametrize(("share_of_lt", "share_of_lfb"), [(0.5, 0), (1, 0.5), (1, 2)])
def test_eurocode_in_each_zone(share_of_lt, share_of_lfb):
    lt, lfb = eurocode_lengths()
    stress = 160 * share_of_lt + (0.9 * 270 / 1.15 - 160) * min(share_of_lfb, 1)
    check = at(share_of_lt * lt + share_of_lfb * lfb, code="en-1992-2004", prestress={"fps": "strain-compatibility"})
    assert check["capacity"] == pytest.approx(mn(0.459 * stress, 5 / 1.5 * 12))


def test_eurocode_block_above_c50():
    check = at(144, code="en-1992-2004", concrete={"fc": "70 MPa"})
    assert check["capacity"] == pytest.approx(mn(0.459 * 0.9 * 270 / 1.15, 0.9 * 70 / MPA / 1.5 * 12))


def two_groups(bonded, sleeved):
    return [
        {"name": "bonded", "count": bonded, "y": 4},
        {"name": "sleeved", "count": sleeved, "y": 4, "debond": "100 in"},
    ]


def test_the_slip_solution_governs():
    """10 in past the sleeve, adding 60 ksi on two strands would overstate it: before slip the others hold only fse."""
    check = at(110, strands=two_groups(4, 2))
    assert check["capacity"] == pytest.approx(0.75 * mn(4 * 0.153 * 260))
    assert (check["subject"], check["details"]["slipped"]) == ("sleeved", ["sleeved"])


def test_the_solution_before_slip_governs():
    """At one level and still elastic, both groups reach the sleeved group's stress together."""
    progress = (44 - LT) / (2 * LD - LT)
    check = at(144, strands=two_groups(2, 4))
    assert check["capacity"] == pytest.approx((0.75 + 0.15 * progress) * mn(6 * 0.153 * (160 + 100 * progress)))
    assert (check["subject"], check["details"]["slipped"]) == ("sleeved", [])


@pytest.mark.parametrize("x", ["99.999", "100", "100.001", "188"])
def test_at_the_end_of_a_sleeve_only_the_bonded_group_counts(x):
    assert at(x, strands=two_groups(4, 2))["capacity"] == pytest.approx(0.75 * mn(4 * 0.153 * 260))


def test_the_middle_of_a_short_member_is_not_developed():
    check = only(
        run(beam(length="100 in", prestress={"fps": 260}, critical=[{"x": "0.5 L", "moment": "1 kip-ft"}])), "flexure"
    )
    assert check["details"]["nominal_moment"] == pytest.approx(mn(0.459 * (160 + 100 * (50 - LT) / 50)))


@pytest.mark.parametrize("x", ["0", "7315.2 mm", "24 ft", "1 L"])
def test_the_very_ends_have_no_strength_in_any_unit(x):
    critical = [{"x": x, "moment": "1 kip-ft"}, {"x": x, "moment": 0}]
    loaded, unloaded = checks(run(beam(length="7.3152 m", critical=critical)), "flexure")
    assert (loaded["capacity"], loaded["ratio"], loaded["status"], unloaded["status"]) == (0, None, "fail", "pass")


def test_a_cut_makes_two_free_ends_that_are_not_doubled():
    strands = [{"name": "cut", "count": 3, "y": 4, "debond": "1 ft", "cuts": [["130 in", "150 in"]]}]
    assert at(140, strands=strands)["capacity"] == 0
    assert at(110, strands=strands)["capacity"] == pytest.approx(0.75 * mn(0.459 * 160 * 20 / LT))
    assert at(200, strands=strands)["details"]["nominal_moment"] == pytest.approx(
        mn(0.459 * min(160 + 100 * (50 - LT) / 50, 160 + 100 * (76 - LT) / (2 * LD - LT)))
    )


def test_a_harped_group_is_at_its_own_level():
    strands = [{"count": 3, "y": 4, "y_end": 16, "harp": "120 in"}]
    assert at(90, strands=strands)["capacity"] == pytest.approx(0.9 * mn(0.459 * 260, depth=25))


def test_phi_falls_with_the_strain_of_the_fully_developed_section():
    strands = [{"count": 16, "y": 4}]
    c = run(beam(strands=strands))["strength"]["sagging"]["neutral_axis"]
    share = (0.003 * (28 - c) / c - 0.002) / 0.003
    assert 0 < share < 1
    assert at(144, strands=strands)["details"]["phi"] == pytest.approx(0.65 + 0.25 * share)
    aashto = at(144, strands=strands, code="aashto-lrfd-2020", concrete={"ec": 57 * math.sqrt(5000)})
    assert aashto["details"]["phi"] == pytest.approx(0.75 + 0.25 * share)
    assert at(10, strands=[{"count": 24, "y": 4}])["details"]["phi"] == pytest.approx(0.65)


def test_axial_force_is_divided_by_phi():
    tension, axial = 0.459 * 160 * 20 / LT, 30 / 0.75
    a = (tension + axial) / 51
    expected = 0.75 * (tension * (28 - a / 2) + axial * (16 - a / 2)) / 12
    assert at(20, axial="30 kip")["capacity"] == pytest.approx(expected)


@pytest.mark.parametrize("axial", ["-50 kip", "1300 kip"])
def test_no_equilibrium_fails(axial):
    check = at(20, axial=axial)
    assert (check["status"], check["capacity"]) == ("fail", 0) and "equilibrium" in check["remedy"]


def test_a_bar_is_held_to_its_share_of_the_length_that_develops_fy():
    bars = [{"size": "#8", "count": 2, "fy": 60, "cover": 2, "spacing": 6, "y": 4, "required_area": 1}]
    ld = 3 / 40 * 60_000 / math.sqrt(5000) / 2.5
    check = at(15, strands=None, bars=bars)
    assert check["capacity"] == pytest.approx(0.9 * mn(1.58 * 60 * 15 / ld))


CARBON = [{"name": "cf", "count": 3, "y": 4, "material": "leadline", "area": 0.12, "fpu": 270, "ep": 20_000}]


def test_frp_needs_phi():
    critical = [{"x": "20 ft", "moment": "100 kip-ft"}]
    member = beam(length="40 ft", strands=CARBON, governs="mahmoud-1999", critical=critical)
    result = run(member)
    assert result["verdict"] == "unchecked" and "phi" in reasons(result)["flexure"]
    assert only(result, "embedment")["status"] == "pass"
    assert only(run(member | {"phi": 0.6}), "flexure")["capacity"] == pytest.approx(0.6 * mn(0.36 * 270))


def test_a_failure_gives_the_greatest_moment():
    check = at(20, moment=100)
    assert check["status"] == "fail"
    assert f"{math.floor(75 * mn(0.459 * 120)) / 100} kip-ft" in check["remedy"]


def test_there_is_no_tolerance_on_a_failure():
    capacity = 0.9 * mn(0.459 * 260)
    assert [at(144, moment=capacity * factor)["status"] for factor in (1, 1 + 1e-6)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("changes", "x", "demand"),
    [
        ({"loads": {"uniform": "2 kip/ft"}}, 144, 2 * 24**2 / 8),
        ({"loads": {"points": [{"x": "10 ft", "force": "24 kip"}]}}, 120, 24 * 10 * 14 / 24),
        # An overhang no longer than the depth has no uniform load; a longer one has.
        ({"loads": {"uniform": "2 kip/ft"}, "supports": ["32 in", "256 in"]}, 144, 2 * (224 / 12) ** 2 / 8),
        ({"loads": {"uniform": "2 kip/ft"}, "supports": ["0 ft", "18 ft"]}, 216, 2 * 6**2 / 2),
        ({"loads": {"points": [{"x": 0, "force": "2 kip"}]}, "supports": ["30 in", "24 ft"]}, 30, 5),
    ],
)
def test_statics(changes, x, demand):
    check = only(run(beam(**changes)), "flexure")
    assert (check["x"], check["demand"]) == pytest.approx((x, demand))


def test_the_worst_point_may_be_short_of_the_greatest_moment():
    """Mu / φMn in closed form, on a fine grid from half the depth."""
    check = only(run(beam(length="170 in", prestress={"fps": 260}, loads={"uniform": "1 kip/in"})), "flexure")

    def ratio(x):
        progress = min(max(x - LT, 0) / 50, 1)
        return x * (170 - x) / 24 / ((0.75 + 0.15 * progress) * mn(0.459 * (160 * min(x / LT, 1) + 100 * progress)))

    worst, x = max((ratio(i / 100), i / 100) for i in range(1600, 8500))
    assert check["ratio"] == pytest.approx(worst, rel=1e-5) and x < 80
    assert check["x"] == pytest.approx(x, abs=0.3)


def test_by_method_covers_flexure():
    result = run(beam(length="14 ft", loads={"uniform": "8 kip/ft"}))
    assert (result["by_method"]["aci-318-19"], result["by_method"]["lane-1998"]) == ("pass", "fail")
    assert "aashto-pre-1973" not in result["by_method"] and "russell-burns-1993" not in result["by_method"]


def test_strand_in_the_compression_block_is_not_left_out_as_slipped():
    """By hand, with 71.0 kip at a depth of 22 in, 119.6 kip at 2 in, and the block's force at 2.40 in."""
    check = worst(run(fault("strand-in-the-block")), "flexure")
    assert (check["status"], check["details"]["slipped"]) == ("fail", [])
    assert check["capacity"] == pytest.approx((71.0 * 22 + 119.6 * 2 - 190.6 * 2.40) / 12, rel=0.005)


def test_a_ring_is_no_stronger_than_its_strands_level_by_level():
    ring = fault("ring-in-the-block")
    levels = [{"count": 1 if i in (0, 6) else 2, "y": 7 - 4.5 * math.cos(i * math.pi / 6)} for i in range(7)]
    whole, apart = (worst(run(member), "flexure") for member in (ring, ring | {"strands": levels}))
    assert whole["status"] == "fail"
    assert whole["capacity"] == pytest.approx(apart["capacity"], rel=0.01)


def test_frp_counts_no_more_than_a_given_fps():
    """Six cables of 76 mm² at 1700 MPa need a block of 27.6 mm."""
    check = worst(run(fault("frp-given-fps")), "flexure")
    assert check["capacity"] == pytest.approx(0.75 * 6 * 76 * 1700 * (360 - 27.6 / 2) / 1e6, rel=1e-3)
    assert not run(fault("frp-given-fps", strands=[fault("frp-given-fps")["strands"][0] | {"fps": 1300}]))["warnings"]


def test_the_eurocodes_bar_length_develops_the_design_stress_under_any_code():
    """600 mm of the 944.6 anchors 276.2 MPa: 260.3 kN, with a block of 34.0 mm."""
    check = worst(run(fault("european-bar-under-aci")), "flexure")
    assert check["capacity"] == pytest.approx(0.9 * 260.3 * (360 - 17) / 1000, rel=0.002)


def test_and_so_it_does_at_release():
    """Two bars of 32 mm over 607.8 mm, at an fbd of 2.129 MPa and an α2 of 0.986."""
    check = worst(run(fault("en-release-bars")), "release-tension")
    assert check["status"] == "fail"
    assert check["details"]["bar_force"] == pytest.approx(2 * math.pi * 32 * 607.8 * 2.129 / 0.986 / 1000, rel=0.002)
