"""Details at an end that would flatter its web or its tie."""

import math

import pytest

import strandcli
from strandcli.analysis.end_zone import WebLine, zones
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.profiles import end_profile
from strandcli.analysis.study import Study
from strandcli.checks.run import check_member
from tests.checks.members import CANTILEVER, LOADED, PLANK, warned
from tests.support import (
    beam,
    changed,
    checks,
    failed,
    fault,
    load,
    required,
    run,
    worst,
    write,
)

STUB = beam(
    code="aashto-lrfd-2020",
    bearing=4,
    section={"width": 30, "height": 24},
    concrete={"fci": 4.5, "fc": 6},
    prestress={"size": "0.6 in", "fpj": "0.75 fpu", "fsi": 190, "fse": 162},
    strands=[{"count": 5, "y": 2.5}, {"count": 2, "depth": 2.5}],
    stirrups=[{"size": "#4", "spacing": 3, "to": "12 in"}, {"size": "#4", "spacing": 12}],
)


@pytest.mark.parametrize("narrowed", [{"subject": "left end"}, {"x": "47 in"}], ids=str)
def test_a_waiver_at_one_end_does_not_hide_the_same_failure_at_the_other(narrowed):
    waiver = {"check": "support-tie", "reason": "anchor plate"} | narrowed
    ties = checks(run(fault("waiver-tie", waivers=[waiver])), "support-tie")
    assert "right end" in {tie["subject"] for tie in ties if tie["status"] == "fail"}


def test_a_deep_polygon_with_cores_is_hollow_core_whatever_its_kind():
    voids = [[[x, 2], [x + 12, 2], [x + 12, 14], [x, 14]] for x in (2, 18, 34)]
    section = {"shape": "polygon", "outline": [[0, 0], [48, 0], [48, 16], [0, 16]], "voids": voids}
    slab, unsaid = (worst(run(PLANK | {"section": section, "kind": kind}), "web-shear") for kind in ("slab", "beam"))
    assert unsaid["capacity"] == slab["capacity"]


@pytest.mark.parametrize(("spacing", "halved"), [(10, False), (11, True)])
def test_token_stirrups_do_not_lift_the_halving_of_deep_hollow_core(spacing, halved):
    """One No. 3 leg is the least, 0.75 √5000 × 12 s/60,000, at s = 10.4 in. dp is 13 in."""
    bare = worst(run(PLANK), "web-shear")["capacity"]
    found = worst(run(PLANK | {"stirrups": [{"size": "#3", "legs": 1, "spacing": spacing}]}), "web-shear")["capacity"]
    assert found == pytest.approx(bare * (1 if halved else 2) + 0.75 * 0.11 * 60 * 13 / spacing)


@pytest.mark.parametrize(("spacing", "fails"), [(18, False), (18.1, True)])
def test_stirrups_further_apart_than_three_quarters_of_the_depth_do_not_count(spacing, fails):
    result = run(fault("stirrup-spacing", stirrups=[{"size": "#4", "spacing": spacing}]))
    assert ("web-shear" in failed(result)) == fails


def test_the_limits_of_web_shear_are_noted():
    assert "hollow-core-shear" in warned(run(PLANK | {"code": "en-1992-2004"}))
    assert "web shear not checked" in run(PLANK | {"code": "aashto-lrfd-2020"})["covers"]
    assert "composite-shear" in warned(run(LOADED | {"deck": {"width": 48, "thickness": 4, "fc": 4}}))


@pytest.mark.parametrize(("sleeve", "count"), [(7, 4), (8, 2)])
def test_a_sleeve_that_ends_within_the_splitting_zone_takes_nothing_off(sleeve, count):
    strands = [{"count": 2, "y": 9}, {"count": 2, "y": 9, "debond": f"{sleeve} in"}]
    check = worst(run(LOADED | {"code": "aashto-lrfd-2020", "strands": strands}), "splitting")
    assert check["demand"] == pytest.approx(0.04 * count * 0.153 * 200)


def test_a_deck_moves_the_centroid_to_where_the_web_has_less_prestress():
    """Type IV: A 789, yb 24.73, I 260,741 and bw 8. The first section is 45 in from the end, past Lt."""
    member = beam(
        length="80 ft", supports=["1 ft", "79 ft"], bearing=12, loads={"live": "2 kip/ft"}, concrete={"fc": 8}
    )
    member |= {"section": {"shape": "aashto-iv"}, "deck": {"width": 108, "thickness": 8, "fc": 5}}
    member |= {"strands": [{"count": 26, "y": 5, "size": 0.6}]}
    force, deck = 26 * 0.217 * 160, 108 * 8 * (5 / 8) ** 0.5
    centroid, weight = (789 * 24.73 + deck * 58) / (789 + deck), 0.15 / 1728 * (789 + 864) * 33 * (936 - 33) / 2
    fpc = force / 789 - (force * 19.73 - weight) * (centroid - 24.73) / 260_741
    check = worst(run(member), "web-shear")
    assert (check["x"], check["status"]) == (45, "fail") and "composite" in check["details"]["unconfirmed"]
    assert check["capacity"] == pytest.approx(0.75 * (3.5 * 8000**0.5 / 1000 + 0.3 * fpc) * 8 * 57, rel=1e-3)


@pytest.mark.parametrize("cut", [["1.0 m", "1.5 m"], ["0 m", "1.5 m"], ["6.5 m", "7.0 m"]], ids=str)
def test_the_web_is_checked_where_bond_starts_again_after_a_cut(cut):
    """Six of ten strands are gone there, and Eq. 6.2 gives 55.08 kN."""
    member = fault("cut-web-shear")
    member["strands"][1]["cuts"] = [cut]
    member["loads"]["points"][0]["x"] = "5.4 m" if cut[0] == "6.5 m" else "2.6 m"
    check = worst(run(member), "web-shear")
    assert (check["status"], check["capacity"]) == ("fail", pytest.approx(55.08, rel=2e-3))


@pytest.mark.parametrize("code", ["aci-318-19", "en-1992-2004"])
@pytest.mark.parametrize(("x", "fails"), [("9 in", True), ("34 in", False)])
def test_a_load_on_an_overhang_no_longer_than_the_depth_is_shear_in_its_web(code, x, fails):
    loads = {"points": [{"x": x, "force": "70 kip"}]}
    assert ("web-shear" in failed(run(fault("short-overhang-shear", code=code, loads=loads)))) == fails


@pytest.mark.parametrize(("to", "counts"), [("38.1 in", True), ("37.9 in", False)])
def test_stirrups_that_stop_just_past_a_section_do_not_count_there(to, counts):
    """The first section is 22 in from the end, and the next corner is at 25 in."""
    result = run(LOADED | {"stirrups": [{"size": "#4", "spacing": 4, "to": to}]})
    assert (checks(result, "web-shear")[0]["x"] > 22.05) == counts


@pytest.mark.parametrize(("zone", "said"), [({"to": "18 in"}, True), ({"spacing": 30}, True), ({}, False)], ids=str)
def test_aashto_says_that_a_web_with_too_few_stirrups_is_not_checked(zone, said):
    result = run(LOADED | {"code": "aashto-lrfd-2020", "stirrups": [{"size": "#4", "spacing": 4} | zone]})
    assert ("web shear not checked" in result["covers"]) == said


def test_an_inverted_tee_says_that_its_ledges_are_not_checked():
    section = {"shape": "inverted-tee", "width": 24, "ledge_height": 12, "web_width": 12}
    assert "loads on ledges not checked" in run(changed(LOADED, section=section))["covers"]


@pytest.mark.parametrize("code", ["aci-318-19", "en-1992-2004"])
@pytest.mark.parametrize("to", ["26 in", "38 in"])
def test_stirrups_too_far_apart_to_count_are_the_same_as_none(code, to):
    close = {"size": "#4", "spacing": 4, "to": to}
    bare, token = (
        checks(run(LOADED | {"code": code, "stirrups": each}), "web-shear")
        for each in ([close], [close, {"size": "#3", "spacing": 48}])
    )
    assert token == bare


@pytest.mark.parametrize(("to", "counts"), [("5.9 in", True), ("6.1 in", False)])
def test_nor_do_stirrups_count_just_after_such_a_zone(to, counts):
    """The first section is 22 in from the end, and half the depth is 16 in."""
    spaced = [{"size": "#3", "spacing": 30, "to": to}, {"size": "#4", "spacing": 4}]
    bare, found = (checks(run(LOADED | {"stirrups": each}), "web-shear")[0] for each in ([], spaced))
    assert (found["capacity"] > 2 * bare["capacity"]) == counts


@pytest.mark.parametrize(("spacing", "halved"), [(10.9, False), (11.1, True)])
def test_the_least_stirrups_in_weak_concrete_are_those_of_50_psi(spacing, halved):
    """One No. 3 leg is 50 × 12 s/60,000 at s = 11 in."""
    plank = changed(PLANK, concrete={"fc": 4})
    bare = worst(run(plank), "web-shear")["capacity"]
    found = worst(run(plank | {"stirrups": [{"size": "#3", "legs": 1, "spacing": spacing}]}), "web-shear")["capacity"]
    assert found == pytest.approx(bare * (1 if halved else 2) + 0.75 * 0.11 * 60 * 13 / spacing)


@pytest.mark.parametrize("restraint", [0, -30])
def test_a_little_hogging_at_the_face_takes_nothing_from_the_eurocodes_tie(tmp_path, restraint):
    """At the face V is 500 (1 - 0.05/2.35) kN. The links carry 157.08/200 × 648 × 500/1.15 N at 45°."""
    rows = [(0.15, restraint, 500), (1.325, 440, 250), (2.5, 587, 0), (3.675, 440, 250), (4.85, restraint, 500)]
    write(tmp_path / "e.csv", "x (m),moment (kN-m),shear (kN)\n" + "".join("{},{},{}\n".format(*row) for row in rows))
    member = fault("hogging-face") | {"supports": ["0.15 m", "4.85 m"], "loads": {"envelope": "e.csv"}}
    tie = worst(strandcli.check(strandcli.load(write(tmp_path / "m.toml", member))).to_dict(), "support-tie")
    assert (tie["status"], tie["demand"]) == ("fail", pytest.approx(0.5 * 489.36**2 / 221.28, rel=1e-3))


def test_nor_does_a_load_behind_the_bearing():
    loaded = fault("hogging-face")
    with_it, without = (worst(run(each), "support-tie") for each in (loaded, changed(loaded, loads={"points": None})))
    assert with_it["ratio"] >= without["ratio"] > 2


@pytest.mark.parametrize(
    ("x", "moment", "checked"), [(4, 62, True), (4, 62.3, False), (12, 110, True), (12, 111, False), (12, -99, True)]
)
def test_a_named_moment_above_that_of_the_loads_is_not_passed_over(x, moment, checked):
    """The loads give 60 kip-ft at 4 ft and 108 at 12 ft, of which 2% is 2.16."""
    result = run(LOADED | {"critical": [{"x": f"{x} ft", "moment": f"{moment} kip-ft"}]})
    assert ("web-shear" not in required(result)) == checked


@pytest.mark.parametrize("cut", [15, 16, 19.9, 20, 20.1])
def test_the_web_is_checked_at_a_cut_wherever_the_middle_of_the_span_is(cut):
    strands = [{"count": 2, "y": 4}, {"count": 6, "y": 4, "cuts": [f"{cut} ft"]}, {"count": 2, "y": 28}]
    loads = {"uniform": "0.5 kip/ft", "points": [{"x": "14 ft", "force": "30 kip"}, {"x": "40 ft", "force": "90 kip"}]}
    member = changed(LOADED, length="40 ft", supports=["1 ft", "31 ft"], strands=strands, loads=loads)
    zone = zones(Study(load(member), False).trial("aci-318-19", in_full=True), Prestress(load(member), "fse", [25] * 3))
    searched = [stretch for end in zone for stretch in WebLine(end[0]).stretches()]
    for x in (12 * cut - 20, 12 * cut, 12 * cut + 20):
        assert any(start <= x <= stop for start, stop in searched)


@pytest.mark.parametrize("overhang", [495, 505])
def test_the_eurocodes_tie_does_not_stop_where_an_end_becomes_an_overhang(overhang):
    """Four strands of 150 mm² at 1050 MPa are transferred over 1409 mm."""
    loads = {"points": [{"x": f"{overhang + 650} mm", "force": "300 kN"}]}
    spans = {"length": f"{2 * overhang + 4000} mm", "supports": [f"{overhang} mm", f"{overhang + 4000} mm"]}
    tie = worst(run(fault("overhang-tie", loads=loads, **spans)), "support-tie")
    assert (tie["status"], tie["capacity"]) == ("fail", pytest.approx(630 * (overhang + 50) / 1409, rel=2e-3))


def test_a_named_shear_at_a_support_in_the_middle_third_is_not_passed_over():
    member = LOADED | {"supports": ["6 in", "15 ft"], "critical": [{"x": "14 ft", "shear": "150 kip"}]}
    assert "web-shear" in required(run(member))


@pytest.mark.parametrize("base", [CANTILEVER, beam(strands=[{"count": 4, "y": 12}])], ids=["hogging", "sagging"])
def test_the_composite_depth_is_at_least_four_fifths_of_the_whole(base):
    member = changed(base, bearing=6, deck={"width": 12, "thickness": 8, "fc": 5}, loads={"uniform": "2 kip/ft"})
    check = next(each for each in check_member(load(member)).checks if each.id == "web-shear")
    assert check.sheet["dp"] == pytest.approx(0.8 * 40)


def test_the_web_is_searched_no_further_than_the_last_transfer_length():
    """Beyond a load at 4 ft the shear is far greater than at the end."""
    loads = {"uniform": "0.5 kip/ft", "points": [{"x": "4 ft", "force": "-40 kip"}, {"x": "6 ft", "force": "40 kip"}]}
    assert checks(run(LOADED | {"loads": loads}), "web-shear")[0]["x"] <= 25


@pytest.mark.parametrize(("to", "said"), [("79 in", True), ("81 in", False)])
def test_under_aashto_stirrups_must_count_for_twice_the_depth(to, said):
    result = run(LOADED | {"code": "aashto-lrfd-2020", "stirrups": [{"size": "#4", "spacing": 4, "to": to}]})
    assert ("web shear not checked" in result["covers"]) == said


def test_each_ends_zone_stops_at_the_middle_of_the_span():
    member = load(changed(LOADED, length="8 ft", supports=["1 ft", "6 ft"], code="aashto-lrfd-2020"))
    trial = Study(member, False).trial(member.governs, in_full=True)
    (left,), (right,) = zones(trial, Prestress(member, "fse", trial.transfers))
    assert next(left.stretches(96))[1] == next(right.stretches(96))[0] == 42


def test_a_cantilevers_plot_of_shear_runs_from_its_tip():
    member = load(changed(CANTILEVER, bearing=6, loads={"uniform": "2 kip/ft"}))
    x = end_profile(Study(member, False), 0).x
    assert (x[0], x[-1]) == pytest.approx((0.01, 144 - 16))


@pytest.mark.parametrize(("moment", "checked"), [(86, True), (90, False)])
def test_under_the_eurocode_it_may_include_the_shift(moment, checked):
    """A depth further in, the loads give 86.7 kip-ft."""
    result = run(LOADED | {"code": "en-1992-2004", "critical": [{"x": "4 ft", "moment": f"{moment} kip-ft"}]})
    assert ("web-shear" not in required(result)) == checked


@pytest.mark.parametrize(("shear", "checked"), [(18, True), (19, False)])
def test_a_named_shear_in_the_middle_third_is_held_to_the_greatest_of_the_loads(shear, checked):
    assert (
        "web-shear" not in required(run(LOADED | {"critical": [{"x": "11 ft", "shear": f"{shear} kip"}]}))
    ) == checked


BOX = {"shape": "box", "width": 48, "height": 16, "web_width": 4, "top_thickness": 3, "bottom_thickness": 5}


@pytest.mark.parametrize(
    ("section", "kind", "halved"),
    [({"shape": "siii-48"}, "beam", True), (BOX, "slab", True), (BOX, "beam", False)],
    ids=str,
)
def test_hollow_core_is_known_by_its_voids_and_not_by_its_name(section, kind, halved):
    assert load(PLANK | {"section": section, "kind": kind}).hollow_core == halved


@pytest.mark.parametrize("overhang", [24, 24.25, 28])
def test_aashtos_tie_at_the_face_does_not_stop_where_an_end_becomes_an_overhang(overhang):
    """Five 0.6 in strands at 162 ksi are transferred over 36 in. The crack meets them 2.5 cot θ past the face."""
    loads = {"dead": "0.1 kip/ft", "points": [{"x": "45 in", "dead": "66 kip", "live": "40 kip"}]}
    tie = worst(run(changed(STUB, supports=[f"{overhang} in", "22 ft"], loads=loads)), "support-tie")
    embedment = overhang + 2 + 2.5 / math.tan(math.radians(tie["details"]["theta"]))
    assert (tie["status"], tie["capacity"]) == ("fail", pytest.approx(5 * 0.217 * 162 * embedment / 36))


@pytest.mark.parametrize("overhang", [24.1, 25, 26, 27, 29])
def test_a_short_overhang_is_not_failed_at_its_tip(overhang):
    supports = [f"{overhang} in", f"{288 - overhang} in"]
    result = run(changed(STUB, supports=supports, bearing=8, loads={"dead": "0.1 kip/ft", "live": "1 kip/ft"}))
    assert worst(result, "support-tie")["ratio"] < 0.5


@pytest.mark.parametrize("code", ["aci-318-19", "en-1992-2004"])
@pytest.mark.parametrize("gone", [{"debond": "4 ft"}, {"cuts": [["0 ft", "4 ft"], ["20 ft", "24 ft"]]}], ids=str)
def test_strand_that_is_not_bonded_adds_no_depth_to_the_web(code, gone):
    def web(*more):
        member = changed(
            LOADED, code=code, strands=[{"count": 4, "y": 7}, *more], stirrups=[{"size": "#4", "spacing": 4}]
        )
        return worst(run(member), "web-shear")["capacity"]

    assert web({"count": 3, "y": 2} | gone) == pytest.approx(web())


@pytest.mark.parametrize(("force", "status"), [(1, "pass"), (40, "fail")])
def test_a_load_on_a_short_end_is_tied_where_it_stands(force, status):
    """Two top strands develop 2 × 0.217 × 162 × 6/36 = 11.7 kip at 6 in from the end."""
    loads = {"uniform": "1.5 kip/ft", "points": [{"x": "6 in", "force": f"{force} kip"}]}
    tie = worst(run(changed(STUB, supports=["20 in", "22 ft"], loads=loads)), "support-tie")
    assert tie["status"] == status
    assert status == "pass" or tie["capacity"] == pytest.approx(11.7, abs=0.05)


@pytest.mark.parametrize("side", [0, 1])
@pytest.mark.parametrize("code", ["aci-318-19", "aashto-lrfd-2020", "en-1992-2004"])
def test_bond_that_stops_in_the_other_half_is_searched_there(code, side):
    """An overhang's strands end their bond 12 ft from its tip: by a sleeve, by a cut to the end, or by a short cut."""

    def at(*feet):
        return [f"{x} ft" for x in sorted(30 - x if side else x for x in feet)]

    def ratio(**stop):
        member = beam(
            code=code,
            length="30 ft",
            bearing=8,
            supports=at(8, 29.5),
            section={"shape": "tee", "width": 36, "height": 28, "flange_thickness": 4, "web_width": 6},
            strands=[{"count": 3, "y": 3}, {"count": 3, "depth": 2}, {"count": 3, "depth": 2} | stop],
            stirrups=[{"size": "#3", "spacing": 8, "to": "12 ft"}],
            loads={"dead": "1.3 kip/ft", "live": "0.8 kip/ft", "points": [{"x": at(2)[0], "dead": "12 kip"}]},
            service_tension=False,
        )
        found = checks(run(member), "support-tie" if code.startswith("aashto") else "web-shear")
        return max(check["ratio"] for check in found if check["subject"] == ("left end", "right end")[side])

    short = ratio(cuts=[at(12, 12.1)])
    assert ratio(cuts=[at(12, 30)]) >= short - 1e-3
    assert ratio(debond=[0, "18 ft"][:: -1 if side else 1]) >= short - 1e-3


def test_the_eurocodes_web_is_also_worked_at_the_composite_centroid():
    """A deck of 48 × 8 in has the beam's own area, so the centroid rises from 16 to 26 in."""
    member = changed(
        LOADED, code="en-1992-2004", strands=[{"count": 14, "y": 5}], deck={"width": 48, "thickness": 8, "fc": 5}
    )
    check = next(each for each in check_member(load(member)).checks if each.id == "web-shear")
    x, force, fctd = check.x, check.sheet["P"], check.sheet["fctd"]
    stress = force / 384 - (force * 11 - 0.8 / 12 * x * (288 - x) / 2) * 10 / 32768
    inertia = 32768 + 48 * 8**3 / 12 + 2 * 384 * 10**2
    assert check.capacity == pytest.approx(inertia * 12 / (12 * 26**2 / 2) * math.sqrt(fctd**2 + stress * fctd))


@pytest.mark.parametrize("x", [0, 288])
def test_a_load_at_the_very_tip_is_tied_where_its_crack_meets_the_steel(x):
    """Two strands 2.5 in deep have 2.5 in of their Lt of 36 in."""

    def tie(force):
        loads = {"uniform": "1.5 kip/ft", "points": [{"x": f"{x} in", "force": force}]}
        supports = ["1 ft", "18 ft"] if x else ["6 ft", "23 ft"]
        return worst(run(changed(STUB, supports=supports, loads=loads)), "support-tie")

    assert tie("1 kip")["status"] == "pass"
    heavy = tie("8 kip")
    assert (heavy["status"], abs(heavy["x"] - x)) == ("fail", pytest.approx(2.5))
    assert heavy["capacity"] == pytest.approx(2 * 0.217 * 162 * 2.5 / 36)
    assert "middle of its bearing" in heavy["remedy"]


def test_live_load_that_would_close_a_crack_is_also_left_off():
    member = fault("dead-load-alone")
    with_live, without = (worst(run(changed(member, loads={"live": live})), "web-shear") for live in ("9 kN/m", 0))
    assert without["status"] == with_live["status"] == "fail"
    assert with_live["ratio"] >= without["ratio"]


def test_a_web_that_is_too_weak_for_its_tie_is_warned_about():
    """By hand, with No. 3 stirrups at 24 in, φ (Vc + Vs) is 123 kip."""
    member = fault("weak-web")
    (warning,) = [each for each in run(member)["warnings"] if each["code"] == "weak-web"]
    assert "carry 123." in warning["message"]
    member["stirrups"][1] |= {"size": "#4", "spacing": 6}
    assert "weak-web" not in warned(run(member))


@pytest.mark.parametrize("spread", [0, 10])
def test_a_live_point_load_is_off_for_the_shear_beyond_it(spread):
    """At 2 m, 3 m from mid-span. The tee's area is 0.255 m², at 23.56 kN/m³."""
    check = worst(run(fault("live-load-off", loads={"live": f"{spread} kN/m"})), "web-shear")
    assert check["status"] == "fail"
    assert check["demand"] == pytest.approx((1.35 * (64 + 0.255 * 23.56) + 1.5 * spread) * 3, rel=1e-3)


def test_the_tie_is_searched_as_far_as_its_bars_are_developed():
    """The strands' Ld is 75.4 in. By hand, at 92 in the steel has 582 kip against 602.8."""
    tie = worst(run(fault("long-bar-in-the-tie")), "support-tie")
    assert tie["ratio"] == pytest.approx(602.8 / (0.612 * 264.07 + 7.8 * 60 * 92 / 102.4), rel=0.003)


def test_the_web_of_an_inverted_tee_cracks_above_its_ledge():
    """The centroid is at 9.6 in, and the ledge ends at 12. By hand, fpc is 0.374 ksi there, less than 0.599."""
    check = worst(run(fault("centroid-in-the-ledge")), "web-shear")
    assert check["capacity"] == pytest.approx(0.75 * (3.5 * 5000**0.5 / 1000 + 0.3 * 0.374) * 12 * 21, rel=0.01)


def test_a_ledge_is_found_in_a_polygon():
    named = fault("centroid-in-the-ledge")
    outline = [[-14, 0], [14, 0], [14, 12], [6, 12], [6, 24], [-6, 24], [-6, 12], [-14, 12]]
    drawn = run(named | {"section": {"shape": "polygon", "outline": outline}})
    assert worst(drawn, "web-shear")["capacity"] == pytest.approx(worst(run(named), "web-shear")["capacity"])
    assert "ledge-loads" in [entry["id"] for entry in drawn["not_checked"]]


def test_stirrups_that_stop_short_of_an_overhangs_support_leave_its_web_unchecked():
    assert "web shear not checked" in run(fault("no-stirrups-at-the-support"))["covers"]
