"""support-tie and web-shear on whole members, worked by hand."""

import math

import pytest

from tests.support import beam, changed, checks, failed, required, run, worst

AASHTO = "aashto-lrfd-2020"
GROUP = {"name": "bottom", "count": 4, "y": 4}
BEAM = beam(
    supports=["6 in", "282 in"],
    bearing="8 in",
    prestress={"fpj": 200, "fps": 260},
    strands=[GROUP],
    loads={"uniform": "3 kip/ft"},
)
STIRRUPS = [{"size": "#4", "spacing": 6}]
GIRDER = changed(BEAM, code=AASHTO, stirrups=STIRRUPS, confinement={"size": "#3", "spacing": 6, "length": "4 ft"})
BARS = {"size": "#5", "count": 2, "fy": 60, "cover": 2, "spacing": 6, "y": 4}
APS = 4 * 0.153


def vcw(force, width=12, height=32, depth=28, fc=5000, area=None):
    return (3.5 * math.sqrt(fc) / 1000 + 0.3 * force / (area or width * height)) * width * depth


def faces(result):
    return [check for check in checks(result, "support-tie") if check["details"]["at"] == "face"]


def further(result):
    (check,) = (check for check in checks(result, "support-tie") if check["details"]["at"] == "worst-point")
    return check


def test_aci_checks_each_end_half_the_depth_inside_the_face():
    left, right = checks(run(BEAM), "web-shear")
    assert (left["x"], right["x"], left["subject"], right["subject"]) == (26, 262, "left end", "right end")
    assert (left["demand"], left["capacity"]) == pytest.approx((0.25 * 118, 0.75 * vcw(APS * 160)))


def test_prestress_rises_over_fifty_diameters_and_the_face_is_one_bearing_in_without_supports():
    check = checks(run(changed(BEAM, supports=None, bearing="4 in")), "web-shear")[0]
    assert (check["x"], check["capacity"]) == pytest.approx((20, 0.75 * vcw(APS * 160 * 20 / 25)))


def test_a_sleeved_group_gives_nothing_at_its_own_end_only():
    strands = [GROUP, GROUP | {"name": "sleeved", "debond": ["5 ft", 0]}]
    left, right = checks(run(changed(BEAM, strands=strands)), "web-shear")
    assert (left["capacity"], right["capacity"]) == pytest.approx((0.75 * vcw(APS * 160), 0.75 * vcw(2 * APS * 160)))


def test_a_cut_inside_the_transfer_zone_takes_its_group_away():
    strands = [GROUP, GROUP | {"name": "cut", "cuts": [["20 in", "30 in"]]}]
    assert checks(run(changed(BEAM, strands=strands)), "web-shear")[0]["capacity"] == pytest.approx(
        0.75 * vcw(APS * 160)
    )


@pytest.mark.parametrize("x", [10, 18, 26])
def test_a_load_between_the_face_and_the_first_section_is_not_lost(x):
    result = run(changed(BEAM, loads={"points": [{"x": f"{x} in", "force": "60 kip"}]}))
    at_face = 0.25 * 134 + 60 * (282 - x) / 276
    assert checks(result, "web-shear")[0]["demand"] == pytest.approx(at_face, rel=1e-5)
    assert "web-shear" in failed(result)


@pytest.mark.parametrize(
    ("zone", "steel"),
    [
        ({"size": "#3", "spacing": 12}, 0.22 * 60 * 28 / 12),
        ({"size": "#3", "spacing": 12, "legs": 1, "fy": 40}, 0.11 * 40 * 28 / 12),
        ({"size": "#3", "spacing": 12, "fy": 100}, 0.22 * 60 * 28 / 12),
        ({"size": "#5", "spacing": 2}, 8 * math.sqrt(5000) * 12 * 28 / 1000),
        ({"size": "#5", "spacing": 33}, 0),
        ({"size": "#5", "spacing": 6, "to": "20 in"}, 0),
    ],
    ids=["plain", "one-leg", "high-grade", "capped", "too-far-apart", "stopped-short"],
)
def test_stirrups_under_aci(zone, steel):
    check = checks(run(changed(BEAM, stirrups=[zone])), "web-shear")[0]
    assert check["capacity"] == pytest.approx(0.75 * (vcw(APS * 160) + steel))


@pytest.mark.parametrize(("height", "share"), [(12.5, 1), (16, 0.5)])
def test_deep_hollow_core_with_no_stirrups_gets_half(height, share):
    section = {"shape": "hollow-core", "width": 48, "height": height, "cores": 4, "core_diameter": 9}
    result = run(changed(BEAM, kind="slab", section=section, strands=[GROUP | {"y": 1.5}]))
    area, force = 48 * height - math.pi * 81, APS * 160 * (10 + height / 2) / 25
    by_hand = 0.75 * share * vcw(force, 12, height, height - 1.5, area=area)
    assert checks(result, "web-shear")[0]["capacity"] == pytest.approx(by_hand, rel=2e-3)


def test_a_deck_adds_nothing_to_the_web():
    decked = run(changed(BEAM, deck={"width": 48, "thickness": 6, "fc": 4}))
    assert checks(decked, "web-shear")[0]["capacity"] == pytest.approx(0.75 * vcw(APS * 160))


def test_axial_tension_takes_from_the_precompression():
    check = checks(run(changed(BEAM, axial="-20 kip")), "web-shear")[0]
    assert check["capacity"] == pytest.approx(0.75 * vcw(APS * 160 - 20))


def test_a_longer_transfer_length_fails_the_web_in_that_methods_verdict():
    """At x = 20 in, ACI has 20/25 of the force, and Martin and Scott 20/40."""
    limits = [0.75 * vcw(8 * 0.153 * 160 * share) for share in (0.8, 0.5)]
    force = (sum(limits) / 2 - 0.05 * 140) * 288 / 278
    member = changed(BEAM, supports=None, bearing="4 in", strands=[GROUP | {"count": 8, "y": 4}])
    member["loads"] = {"uniform": "0.6 kip/ft", "points": [{"x": "10 in", "force": f"{force} kip"}]}
    result = run(member)
    assert worst(result, "web-shear")["status"] == "pass"
    assert "web-shear" in failed(run(member | {"governs": "martin-scott-1976"}))
    assert (result["by_method"]["aci-318-19"], result["by_method"]["martin-scott-1976"]) == ("pass", "fail")


def tie_by_hand(load, stirrups, phi=0.9):
    """The critical section is past Lt = 30 in, and short of Ld = 1.6 (260 - 2/3 × 160) / 2. Gives θ and the demand."""
    depth = 27.0
    for _ in range(20):
        force = APS * (160 + 100 * (10 + depth - 30) / (0.8 * (260 - 320 / 3) - 30))
        depth = 28 - force / (0.85 * 5 * 12) / 2
    a = 4 + depth
    shear, moment = load * (138 - a), load * a * (276 - a) / 2
    pull = max(moment / depth, shear) + shear - APS * 0.7 * 270
    modulus = 120_000 * 0.150**2 * 5**0.33
    theta = 29 + 3500 * pull / (28_500 * APS + (modulus * 192 if pull < 0 else 0))
    cot = 1 / math.tan(math.radians(theta))
    return theta, (shear / phi - 0.5 * min(stirrups * depth * cot, shear / phi)) * cot


@pytest.mark.parametrize(("load", "stirrups"), [(0.25, STIRRUPS), (0.25, None), (0.5, [{"size": "#3", "spacing": 24}])])
def test_aashtos_tie_at_the_face(load, stirrups):
    left, right = faces(run(changed(GIRDER, stirrups=stirrups, loads={"uniform": f"{load} kip/in"})))
    per_inch = {"#4": 0.4 * 60 / 6, "#3": 0.22 * 60 / 24}[stirrups[0]["size"]] if stirrups else 0
    theta, demand = tie_by_hand(load, per_inch)
    embedment = 10 + 4 / math.tan(math.radians(theta))
    assert (left["x"], right["x"], right["demand"]) == pytest.approx((10, 278, demand), rel=1e-4)
    assert (left["details"]["theta"], left["demand"]) == pytest.approx((theta, demand), rel=1e-4)
    assert left["capacity"] == pytest.approx(APS * 160 * embedment / 30, rel=1e-4)
    assert left["details"]["capacity_at_face"] == pytest.approx(APS * 160 * 10 / 30)
    assert "not confirmed" in left["details"]["unconfirmed"]


def test_top_and_sleeved_strands_are_no_tie_and_sleeves_lower_phi():
    strands = [GROUP, GROUP | {"name": "top", "y": 28}, GROUP | {"name": "sleeved", "count": 2, "debond": ["4 ft", 0]}]
    left, right = faces(run(changed(GIRDER, strands=strands)))
    assert left["demand"] == pytest.approx(tie_by_hand(0.25, 4, phi=0.85)[1], rel=1e-4)
    at_faces = left["details"]["capacity_at_face"], right["details"]["capacity_at_face"]
    assert at_faces == pytest.approx((APS * 160 / 3, 1.5 * APS * 160 / 3))


def test_a_harped_group_lifts_the_shear_and_leaves_the_tie():
    harped = {"name": "harped", "count": 2, "y": 4, "y_end": 28, "harp": "10 ft"}
    plain, check = (faces(run(changed(GIRDER, stirrups=None, strands=[GROUP, *more])))[0] for more in ([], [harped]))
    lift = 0.306 * 160 * 24 / math.hypot(24, 120)
    cots = [1 / math.tan(math.radians(each["details"]["theta"])) for each in (plain, check)]
    assert check["demand"] / cots[1] == pytest.approx(plain["demand"] / cots[0] - lift)
    assert check["details"]["capacity_at_face"] == pytest.approx(APS * 160 / 3)


def test_a_bar_counts_by_its_share_of_its_development_length():
    result = run(changed(GIRDER, bars=[BARS]))
    length = result["bars"][0]["lengths"][AASHTO]["development"]
    assert faces(result)[0]["details"]["capacity_at_face"] == pytest.approx(APS * 160 / 3 + 0.62 * 60 * 10 / length)


def test_the_tie_further_in_asks_no_more_than_the_greatest_moment():
    """Between two loads 5 ft from each support the moment is all but flat, so the cap holds near them."""
    points = [{"x": x, "force": "40 kip"} for x in ("66 in", "222 in")]
    check = further(run(changed(GIRDER, loads={"uniform": "0.5 kip/ft", "points": points})))
    greatest = 40 * 60 + 0.5 / 12 * 276**2 / 8
    assert check["demand"] == pytest.approx(greatest / (28 - check["capacity"] / 51 / 2), rel=1e-6)


def test_a_failing_tie_says_what_would_mend_it():
    check = faces(run(changed(GIRDER, stirrups=None, loads={"uniform": "4 kip/ft"})))[0]
    assert check["status"] == "fail"
    assert all(words in check["remedy"] for words in ("bars", "stirrups", "behind the bearing", "kip more"))


EUROCODE = {
    "units": "SI",
    "code": "en-1992-2004",
    "length": "6 m",
    "supports": ["150 mm", "5.85 m"],
    "bearing": "200 mm",
    "section": {"shape": "rectangle", "width": 200, "height": 500},
    "concrete": {"fci": 30, "fc": 40},
    "strands": [{"count": 4, "size": 12.9, "area": 100, "fpu": 1860, "fsi": 1250, "fse": 1050, "y": 100}],
    "stirrups": [{"size": "8 mm", "spacing": 150}],
}


def lpt2(result):
    return 1.2 * result["strands"][0]["lengths"]["en-1992-2004"]["transfer"]


@pytest.mark.parametrize(("load", "axial"), [(75, 0), (75, 30), (120, 0)])
def test_the_eurocodes_tie_is_half_the_shear_times_the_least_cot_theta(load, axial):
    result = run(EUROCODE | {"loads": {"uniform": f"{load} kN/m"}, "axial": f"{-axial} kN"})
    shear, at_45 = load * 2.75, 2 * math.pi * 16 / 150 * 360 * 500 / 1.15 / 1000
    check = checks(result, "support-tie")[0]
    assert check["demand"] == pytest.approx(0.5 * shear * min(shear / at_45, 2.5) + axial, rel=1e-3)
    assert check["capacity"] == pytest.approx(420 * 250 / lpt2(result))


def test_an_end_that_does_not_crack_needs_no_tie():
    result = run(EUROCODE | {"loads": {"uniform": "20 kN/m"}})
    assert not checks(result, "support-tie") and not required(result)
    assert checks(result, "web-shear")[0]["x"] == pytest.approx(500)


def test_eurocode_hollow_core_takes_eight_tenths():
    """With circular cores, bw = 300 and S is that of the half rectangle less six half circles."""
    section = {"shape": "hollow-core", "width": 1200, "height": 200, "cores": 6, "core_diameter": 150}
    strands = [EUROCODE["strands"][0] | {"y": 35}]
    member = changed(EUROCODE, kind="slab", section=section, strands=strands, stirrups=None)
    result = run(member | {"loads": {"uniform": "6 kN/m"}})
    area, inertia = 240e3 - 6 * math.pi * 75**2, 1200 * 200**3 / 12 - 6 * math.pi * 150**4 / 64
    fctd, stress = 0.7 * 0.3 * 40 ** (2 / 3) / 1.5, 420e3 * 350 / lpt2(result) / area
    by_hand = 0.8 * inertia * 300 / (6e6 - 6 * 150**3 / 12) * math.sqrt(fctd**2 + stress * fctd)
    assert checks(result, "web-shear")[0]["capacity"] == pytest.approx(by_hand / 1000, rel=2e-3)


@pytest.mark.parametrize("member", [BEAM, GIRDER], ids=["aci", "aashto"])
@pytest.mark.parametrize("loads", [None, {"uniform": None, "points": [{"x": "6 in", "force": "5 kip"}]}])
def test_a_bearing_with_no_loads_is_never_a_pass(member, loads):
    result = run(changed(member, loads=loads, concrete={"fci": 5}, strands=[GROUP | {"y": 9}]))
    if loads is None:
        assert result["verdict"] == "unchecked" and "[loads]" in str(required(result))
        assert set(result["by_method"].values()) <= {"unchecked", "fail"}
    else:  # the member's own weight is all that bends it
        assert checks(result, "web-shear") or checks(result, "support-tie")


def test_without_a_bearing_the_headline_says_that_the_end_zone_was_not_checked():
    result = run(changed(BEAM, bearing=None, strands=[GROUP | {"y": 9}]))
    assert result["verdict"] == "pass" and "end zone not checked" in result["covers"]


def test_a_uniform_load_below_the_weight_does_not_lighten_the_end_zone():
    check = checks(run(changed(BEAM, loads={"uniform": "0.01 kip/ft"})), "web-shear")[0]
    assert check["demand"] == pytest.approx(1.2 * 0.150 * 384 / 1728 * 118)


THIN = {"shape": "inverted-tee", "width": 24, "ledge_height": 8, "web_width": 3}


@pytest.mark.parametrize(("governs", "status"), [(AASHTO, "waived"), ("buckner-1995", "warn")])
def test_a_tie_that_holds_answers_the_texas_warning_unless_buckner_governs(governs, status):
    result = run(changed(GIRDER, governs=governs, section=THIN, loads={"uniform": "3.4 kip/ft"}))
    assert {check["status"] for check in checks(result, "support-tie")} == {"pass"}
    assert {check["status"] for check in checks(result, "transfer-zone-shear")} == {status}


def test_a_tie_that_fails_does_not():
    result = run(changed(GIRDER, section=THIN, stirrups=None, loads={"uniform": "3.4 kip/ft"}))
    assert {check["status"] for check in checks(result, "transfer-zone-shear")} == {"warn"}


def test_along_a_long_overhang_the_web_is_checked_only_in_the_transfer_length_and_at_the_first_section():
    """Opposed loads put 60 kip of shear between 4 and 5 ft, which is neither."""
    points = [{"x": "4 ft", "force": "60 kip"}, {"x": "5 ft", "force": "-60 kip"}]
    member = beam(supports=["10 ft", "23.5 ft"], bearing=6, loads={"uniform": "0.5 kip/ft", "points": points})
    assert checks(run(member), "web-shear")[0]["demand"] < 20


@pytest.mark.parametrize(("spacing", "helps"), [(3, False), (20, True)])
def test_more_stirrups_are_offered_only_while_they_would_help(spacing, helps):
    member = changed(GIRDER, stirrups=[{"size": "#4", "spacing": spacing}], strands=[GROUP | {"count": 1}])
    assert ("more stirrups" in faces(run(member))[0]["remedy"]) == helps


def test_dv_is_at_least_072_of_the_depth():
    """With the strands 18 in down, 0.9 de is only 16.2 in."""
    face = faces(run(changed(GIRDER, stirrups=None, strands=[GROUP | {"y": 14}])))[0]
    shear = 0.25 * (144 - 10 - 0.72 * 32)
    assert face["demand"] == pytest.approx(shear / 0.9 / math.tan(math.radians(face["details"]["theta"])))


def test_the_crack_from_the_face_runs_to_the_strands_that_are_bonded():
    """They lie 8 in up. Those at 2 in are sleeved."""
    strands = [GROUP | {"y": 8}, GROUP | {"name": "sleeved", "y": 2, "debond": "4 ft"}]
    left, _ = faces(run(changed(GIRDER, strands=strands)))
    embedment = 10 + 8 / math.tan(math.radians(left["details"]["theta"]))
    assert left["capacity"] == pytest.approx(APS * 160 * embedment / 30)
