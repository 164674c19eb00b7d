"""Ordinary slips and omissions that would flatter a member. Each fails, is unchecked, or is warned about."""

import pytest

import strandcli
from tests.support import (
    SAMPLES,
    beam,
    changed,
    checks,
    cli,
    errors,
    failed,
    fault,
    load,
    only,
    required,
    run,
    worst,
    write,
)

LOADED = beam(prestress={"fpj": 200}, strands=[{"count": 4, "y": 9}], loads={"uniform": "1.5 kip/ft"}, bearing=6)
CANTILEVER = beam(kind="cantilever", supports=["12 ft"], strands=[{"count": 4, "y": 23}])
CORES = {"shape": "hollow-core", "width": 48, "height": 16, "cores": 3, "core_diameter": 12}
PLANK = changed(LOADED, kind="slab", section=CORES, strands=[{"count": 6, "y": 3}])


def warned(result):
    return {warning["code"] for warning in result["warnings"]}


def with_envelope(folder, member, rows):
    write(folder / "e.csv", "x (ft),moment (kip-ft),shear (kip)\n" + "".join("{},{},{}\n".format(*row) for row in rows))
    path = write(folder / "member.toml", member | {"loads": {"envelope": "e.csv"}})
    return strandcli.check(strandcli.load(path)).to_dict()


def parabola(w, shear_factor=1):
    return [(x, w * x * (24 - x) / 2, shear_factor * w * (12 - x)) for x in range(0, 25, 2)]


def test_a_girder_that_cracks_as_it_hangs_still_fails_whatever_the_impact():
    girder = (SAMPLES / "bridge-girder.toml").read_text(encoding="utf-8") + '[lifting]\npoints = "6 ft"\nimpact = '
    still, moving = (worst(run(girder + impact), "lifting-tension") for impact in ("1", "1.2"))
    assert (moving["status"], moving["ratio"]) == ("fail", still["ratio"])
    assert "hangs still" in moving["remedy"]


def test_a_lightweight_class_is_lightweight_concrete():
    weight = {"unit_weight": "115 pcf", "fci": "30 MPa"}
    by_class = run(changed(LOADED, concrete=weight | {"fc": "LC40/44"}))
    by_type = run(changed(LOADED, concrete=weight | {"fc": "40 MPa", "type": "lightweight"}))
    assert by_class["checks"] == by_type["checks"]
    assert "light-concrete" in warned(run(changed(LOADED, concrete={"fc": "LC40/44", "type": "normal"})))


@pytest.mark.parametrize(
    "section",
    [{"shape": "double-tee", "hf": 2}, {"shape": "box", "top_thickness": 4, "bottom_thickness": 6}],
    ids=lambda section: section["shape"],
)
def test_bw_has_two_meanings_where_there_are_two_webs(section):
    (problem,) = errors(beam(section=section | {"width": 96, "b_w": 9.5}))
    assert "one web or both" in problem.message


@pytest.mark.parametrize(("x", "warns"), [("12 ft", True), ("13 ft", True), ("11 ft", False)])
@pytest.mark.parametrize("force", ["force", "live"])
def test_a_cantilevers_load_measured_from_the_wall_is_warned_about(force, x, warns):
    result = run(changed(CANTILEVER, loads={"points": [{"x": x, force: "5 kip"}]}))
    assert ("load-in-anchorage" in warned(result)) == warns


def test_so_is_an_envelope_that_runs_past_the_wall(tmp_path):
    assert "load-in-anchorage" in warned(with_envelope(tmp_path, CANTILEVER, [(0, 0, 9), (12, -60, 9), (20, -300, 9)]))


@pytest.mark.parametrize("narrowed", [{"subject": "left end"}, {"x": "47 in"}], ids=str)
def test_a_waiver_at_one_end_does_not_hide_the_same_failure_at_the_other(narrowed):
    waiver = {"check": "support-tie", "reason": "anchor plate"} | narrowed
    ties = checks(run(fault("waiver-tie", waivers=[waiver])), "support-tie")
    assert "right end" in {tie["subject"] for tie in ties if tie["status"] == "fail"}


def test_a_load_per_area_on_a_beams_own_width_is_warned_about():
    assert "load-width" in warned(run(LOADED | {"loads": {"live": "100 psf"}}))
    assert "load-width" not in warned(run(LOADED | {"loads": {"live": "100 psf", "width": "12 in"}}))
    assert "load-width" not in warned(run(PLANK | {"loads": {"live": "100 psf"}}))


def test_an_envelope_lighter_than_the_member_gains_its_weight(tmp_path):
    """The beam weighs 0.4 kip/ft."""
    light, heavy = (with_envelope(tmp_path, LOADED, parabola(w)) for w in (0.47, 0.49))
    assert only(light, "self-weight")["demand"] == pytest.approx(1.2 * 0.4 * 72)
    assert not checks(heavy, "self-weight")


@pytest.mark.parametrize(("factor", "verdict"), [(1, "pass"), (-1, "pass"), (1 / 4.45, "unchecked"), (0, "unchecked")])
def test_an_envelopes_shear_must_be_enough_for_its_moments(tmp_path, factor, verdict):
    assert with_envelope(tmp_path, LOADED, parabola(1.5, factor))["verdict"] == verdict


def test_a_column_of_positive_shear_alone_does_not_cover_the_right_end(tmp_path):
    rows = [(x, moment, max(shear, 0)) for x, moment, shear in parabola(1.5)]
    assert "too small" in required(with_envelope(tmp_path, LOADED, rows))["web-shear"]


@pytest.mark.parametrize(("shear", "verdict"), [(15.2, "pass"), (-15.5, "unchecked")])
def test_a_named_shear_above_that_of_the_loads_is_not_passed_over(shear, verdict):
    """At 2 ft the loads give 15 kip."""
    result = run(changed(LOADED, critical=[{"x": "2 ft", "moment": "33 kip-ft", "shear": f"{shear} kip"}]))
    assert (result["verdict"], result["by_method"]["aci-318-19"]) == (verdict, verdict)


@pytest.mark.parametrize(("dead", "warns"), [("0.59 kip/ft", True), ("0.61 kip/ft", False)])
def test_slab_beyond_the_effective_width_must_be_in_the_dead_load(dead, warns):
    """12 ft of a 4 in slab is 0.6 kip/ft."""
    member = LOADED | {"deck": {"width": "8 ft", "thickness": 4, "fc": 4}, "loads": {"dead": dead, "width": "20 ft"}}
    assert ("deck-weight" in warned(run(member))) == warns


def test_a_negative_load_is_warned_about():
    assert "upward-load" in warned(run(LOADED | {"loads": {"dead": "1 kip/ft", "live": "-0.2 kip/ft"}}))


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


def test_a_bearing_in_the_wrong_unit_is_refused():
    assert "plausible range" in errors(changed(LOADED, bearing=100))[0].message


@pytest.mark.parametrize(("share", "said"), [(0.29, False), (0.31, True)])
def test_a_heavy_axial_force_is_not_said_to_be_within_the_codes_cap(share, said):
    result = run(fault("uplift-pile", axial=f"{share * 6 * 18**2} kip"))
    assert ("cap on axial compression not checked" in result["covers"]) == said


@pytest.mark.parametrize(("area", "embedment", "warns"), [(0.4, 13, True), (2.3, 13, False), (0.4, 60, False)])
def test_bars_developed_for_less_than_flexure_takes_of_them_are_warned_about(area, embedment, warns):
    member = fault("required-area")
    member["bars"][0] |= {"required_area": area, "embedment": f"{embedment} in"}
    result = run(member)
    assert ("required-area" in warned(result)) == warns


def test_a_strands_note_overrides_the_wire_that_it_inherits():
    member = beam(prestress={"size": "5 mm wire"}, strands=[{"count": 3, "y": 4, "size": "1/2 in strand"}])
    assert load(member).groups[0].area == 0.153
    member["strands"][0]["type"] = "strand"
    assert load(member).groups[0].area == 0.153
    assert "unusual-area" in warned(run(member | {"strands": [{"count": 3, "y": 4, "size": "1/2 in"}]}))


def test_an_envelope_with_no_hogging_over_an_overhang_gains_its_weight(tmp_path):
    rows = [(0, 0, 20), (8, 20, 20), (16, 0, 20), (24, 0, 20)]
    check = worst(with_envelope(tmp_path, changed(LOADED, supports=[0, "16 ft"], bearing=None), rows), "self-weight")
    assert (check["demand"], check["details"]["direction"]) == (pytest.approx(1.2 * 0.4 * 8**2 / 2), "hogging")


@pytest.mark.parametrize(("x", "moment", "warns"), [(16, 20, True), (20, 20, True), (16, -20, False), (15, 20, False)])
def test_a_sagging_moment_on_an_overhang_is_warned_about(x, moment, warns):
    sections = [{"x": "8 ft", "moment": "50 kip-ft"}, {"x": f"{x} ft", "moment": f"{moment} kip-ft"}]
    assert ("overhang-sagging" in warned(run(beam(supports=[0, "16 ft"], critical=sections)))) == warns


def test_of_two_failures_in_lifting_the_worse_is_shown():
    member = beam(concrete={"fci": 3}, strands=[{"count": 14, "y": 4}])
    still, moving = (run(member | {"lifting": {"points": "1 ft", "impact": impact}}) for impact in (1, 1.2))
    assert worst(moving, "lifting-compression")["ratio"] == worst(still, "lifting-compression")["ratio"] > 1.05


def test_a_lightweight_deck_is_warned_about():
    assert "light-concrete" in warned(run(LOADED | {"deck": {"width": 48, "thickness": 4, "fc": "LC30/33"}}))


@pytest.mark.parametrize(("losses", "warns"), [("20%", False), ("22%", True)])
def test_a_share_lost_that_a_given_fse_overrules_is_warned_about(losses, warns):
    """200 ksi less a fifth is the fse given."""
    assert ("low-losses" in warned(run(changed(LOADED, prestress={"losses": losses})))) == warns


@pytest.mark.parametrize(("points", "verdict"), [([], "pass"), ([{"x": "1 in", "force": "1 kip"}], "fail")])
def test_a_tip_that_as_3600_leaves_unstressed_fails_only_under_a_point_load(points, verdict):
    result = run(changed(CANTILEVER, loads={"uniform": "0.6 kip/ft", "points": points}))
    assert result["by_method"]["as-3600-2018"] == verdict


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


@pytest.mark.parametrize(("own", "warns"), [({"fsi": 180}, True), ({}, False)])
def test_a_prestress_that_the_extended_files_groups_overrule_is_warned_about(tmp_path, own, warns):
    write(tmp_path / "_base.toml", beam(strands=[{"count": 3, "y": 4} | own]))
    child = write(tmp_path / "child.toml", {"extends": "_base.toml", "prestress": {"fsi": 190}})
    assert ("unused-key" in warned(strandcli.check(strandcli.load(child)).to_dict())) == warns


@pytest.mark.parametrize(("fsi", "warns"), [(165, True), (168, False)])
def test_an_fsi_far_below_what_shortening_leaves_is_warned_about(fsi, warns):
    """PCI's shortening of 200 ksi is 28,500/3605 × (0.9 × 122.4 × (1/384 + 49/32,768) − 0.074) = 3.0 ksi."""
    assert ("low-fsi" in warned(run(changed(LOADED, prestress={"fsi": fsi})))) == warns


@pytest.mark.parametrize(("count", "warns"), [(2, False), (3, True)])
def test_bars_that_do_not_fit_at_their_spacing_are_warned_about(count, warns):
    bars = [{"size": "#8", "count": count, "fy": 60, "cover": 2, "spacing": 6, "y": 2.5}]
    assert ("bars-do-not-fit" in warned(run(beam(bars=bars)))) == warns


@pytest.mark.parametrize(("live", "warns"), [(0.99, False), (1.01, True)])
def test_service_tension_is_held_against_unfactored_loads(live, warns):
    """97.9 kip at 7 in cancels 97.9 × (2048/384 + 7) = 1208 kip-in, which is 1.398 kip/ft; the beam weighs 0.4."""
    strands = [{"count": 2, "y": 9}, {"count": 2, "y": 9, "debond": "1 ft"}]
    member = LOADED | {"service_tension": False, "strands": strands, "loads": {"live": f"{live} kip/ft"}}
    assert ("service-tension" in warned(run(member))) == warns


@pytest.mark.parametrize("cut", [["1.0 m", "1.5 m"], ["0 m", "1.5 m"], ["6.5 m", "7.0 m"]], ids=str)
def test_the_web_is_checked_where_bond_starts_again_after_a_cut(cut):
    """Six of ten strands are gone there, and Eq. 6.2 gives 55.08 kN."""
    member = fault("cut-web-shear")
    member["strands"][1]["cuts"] = [cut]
    member["loads"]["points"][0]["x"] = "5.4 m" if cut[0] == "6.5 m" else "2.6 m"
    check = worst(run(member), "web-shear")
    assert (check["status"], check["capacity"]) == ("fail", pytest.approx(55.08, rel=2e-3))


@pytest.mark.parametrize(("moment", "verdict"), [(-4, "pass"), (-40, "fail")])
def test_an_end_that_an_envelope_gives_a_moment_is_searched_to_its_support(tmp_path, moment, verdict):
    member = changed(LOADED, bearing=None, strands=[{"count": 4, "y": 4}, {"count": 4, "y": 28}])
    result = with_envelope(tmp_path, member, [(0, moment, 20), (1, 0, 20), (12, 100, 20), (24, 0, 20)])
    assert result["verdict"] == verdict


@pytest.mark.parametrize("live", ["100/40 psf", "40/100 psf", "3/2 kip/ft"])
def test_two_loads_with_a_slash_are_not_divided(live):
    assert "two loads" in errors(PLANK | {"loads": {"live": live}})[0].message
    assert load(PLANK | {"loads": {"live": "3/4 kip/ft"}}).loads.unfactored.live == pytest.approx(0.75 / 12)


def test_loads_over_a_deck_narrower_than_the_member_are_warned_about():
    member = PLANK | {"deck": {"width": 46, "thickness": 2, "fc": 4}, "loads": {"live": "100 psf"}}
    assert "load-width" in warned(run(member))


@pytest.mark.parametrize(
    ("change", "warns"),
    [
        ({"length": "28 ft"}, True),
        ({"length": "24.5 ft"}, False),
        ({"length": "28 ft", "supports": ["4 in", "23 ft 8 in"]}, False),
        ({"prestress": {"size": "15.2 mm"}}, True),
        ({"prestress": {"fpu": "1770 MPa"}}, True),
        ({"prestress": {"fpu": "1860 MPa", "size": "15.7 mm"}}, False),
    ],
    ids=str,
)
def test_a_shared_value_that_no_longer_suits_is_warned_about(tmp_path, change, warns):
    strand = {"size": "15.7 mm", "area": "150 mm2", "fpu": "1860 MPa", "fpy": "1640 MPa"}
    write(tmp_path / "_base.toml", beam(supports=["4 in", "23 ft 8 in"], prestress=strand))
    child = strandcli.load(write(tmp_path / "child.toml", {"extends": "_base.toml"} | change))
    assert ("stale-value" in warned(strandcli.check(child).to_dict())) == warns


def test_a_batch_says_what_its_passes_do_not_cover(tmp_path):
    rows = "".join(f"B{i},\n" for i in range(7))
    schedule = write(tmp_path / "s.csv", f"mark,loads.uniform (kip/ft)\nA1,1\n{rows}")
    printed = cli("check", schedule, "--base", write(tmp_path / "_base.toml", beam())).stdout
    assert "no loads given: B0, B1, B2, B3, B4 and 2 more" in printed


@pytest.mark.parametrize("code", ["aci-318-19", "en-1992-2004"])
@pytest.mark.parametrize(("x", "fails"), [("9 in", True), ("34 in", False)])
def test_a_load_on_an_overhang_no_longer_than_the_depth_is_shear_in_its_web(code, x, fails):
    loads = {"points": [{"x": x, "force": "70 kip"}]}
    assert ("web-shear" in failed(run(fault("short-overhang-shear", code=code, loads=loads)))) == fails


def test_a_sweep_gives_each_kind_of_warning_once(tmp_path):
    path = write(tmp_path / "m.toml", beam(supports=["4 in", "23 ft 8 in"], loads={"uniform": "1 kip/ft"}))
    assert cli("sweep", path, "--vary", "length=24:30:3 ft").stderr.count("beyond the right one") == 1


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


@pytest.mark.parametrize(("y", "warns"), [(2.5, True), (29.5, False)])
def test_bars_must_fit_at_their_own_level(y, warns):
    section = {"shape": "tee", "width": 48, "flange_thickness": 5, "web_width": 10}
    bars = [{"size": "#8", "count": 3, "fy": 60, "cover": 2, "spacing": 8, "y": y}]
    assert ("bars-do-not-fit" in warned(run(beam(section=section, bars=bars)))) == warns


@pytest.mark.parametrize(("fpj", "warns"), [("0.80 fpu", False), ("0.81 fpu", True)])
def test_a_high_jacking_stress_under_aashto_is_warned_about(fpj, warns):
    result = run(beam(code="aashto-lrfd-2020", prestress={"fpj": fpj, "fpbt": "0.75 fpu"}))
    assert ("high-jacking" in warned(result)) == warns


def test_a_designation_given_as_fpu_brings_its_proof_stress():
    ways = {"size": "15.7 mm", "fpu": "Y1860S7"}, {"size": "Y1860S7-15.7"}
    one, other = (load(beam(prestress=way)).groups[0] for way in ways)
    assert (one.fpy, one.ep) == (other.fpy, other.ep) == pytest.approx((1640 / 6.894757, 195_000 / 6.894757))


@pytest.mark.parametrize(("fc", "verdict"), [(15, "pass"), (16, "unchecked")])
def test_aashtos_bars_stop_at_15_ksi(fc, verdict):
    bar = {"size": "#8", "count": 2, "fy": 60, "cover": 2, "spacing": 6, "concrete_below": 2, "embedment": "60 in"}
    assert run({"units": "US", "code": "aashto-lrfd-2020", "concrete": {"fc": fc}, "bars": [bar]})["verdict"] == verdict
