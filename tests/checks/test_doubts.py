"""Inputs that are valid but look like a slip. Each is warned about, and its sound neighbour is not."""

import pytest

import strandcli
from tests.checks.members import CANTILEVER, LOADED, PLANK, warned, with_envelope
from tests.support import (
    beam,
    changed,
    checks,
    fault,
    load,
    reasons,
    run,
    write,
)


def test_a_lightweight_class_is_lightweight_concrete():
    weight = {"unit_weight": "115 pcf", "fci": "30 MPa"}
    by_class = run(changed(LOADED, concrete=weight | {"fc": "LC40/44"}))
    by_type = run(changed(LOADED, concrete=weight | {"fc": "40 MPa", "type": "lightweight"}))
    assert by_class["checks"] == by_type["checks"]
    assert "light-concrete" in warned(run(changed(LOADED, concrete={"fc": "LC40/44", "type": "normal"})))


@pytest.mark.parametrize(("x", "warns"), [("12 ft", True), ("13 ft", True), ("11 ft", False)])
@pytest.mark.parametrize("force", ["force", "live"])
def test_a_cantilevers_load_measured_from_the_wall_is_warned_about(force, x, warns):
    result = run(changed(CANTILEVER, loads={"points": [{"x": x, force: "5 kip"}]}))
    assert ("load-in-anchorage" in warned(result)) == warns


def test_a_load_per_area_on_a_beams_own_width_is_warned_about():
    assert "load-width" in warned(run(LOADED | {"loads": {"live": "100 psf"}}))
    assert "load-width" not in warned(run(LOADED | {"loads": {"live": "100 psf", "width": "12 in"}}))
    assert "load-width" not in warned(run(PLANK | {"loads": {"live": "100 psf"}}))


@pytest.mark.parametrize(("dead", "warns"), [("0.59 kip/ft", True), ("0.61 kip/ft", False)])
def test_slab_beyond_the_effective_width_must_be_in_the_dead_load(dead, warns):
    """12 ft of a 4 in slab is 0.6 kip/ft."""
    member = LOADED | {"deck": {"width": "8 ft", "thickness": 4, "fc": 4}, "loads": {"dead": dead, "width": "20 ft"}}
    assert ("deck-weight" in warned(run(member))) == warns


def test_a_negative_load_is_warned_about():
    assert "upward-load" in warned(run(LOADED | {"loads": {"dead": "1 kip/ft", "live": "-0.2 kip/ft"}}))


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


@pytest.mark.parametrize(("x", "moment", "warns"), [(16, 20, True), (20, 20, True), (16, -20, False), (15, 20, False)])
def test_a_sagging_moment_on_an_overhang_is_warned_about(x, moment, warns):
    sections = [{"x": "8 ft", "moment": "50 kip-ft"}, {"x": f"{x} ft", "moment": f"{moment} kip-ft"}]
    assert ("overhang-sagging" in warned(run(beam(supports=[0, "16 ft"], critical=sections)))) == warns


def test_a_lightweight_deck_is_warned_about():
    assert "light-concrete" in warned(run(LOADED | {"deck": {"width": 48, "thickness": 4, "fc": "LC30/33"}}))


@pytest.mark.parametrize(("losses", "warns"), [("20%", False), ("22%", True)])
def test_a_share_lost_that_a_given_fse_overrules_is_warned_about(losses, warns):
    """200 ksi less a fifth is the fse given."""
    assert ("low-losses" in warned(run(changed(LOADED, prestress={"losses": losses})))) == warns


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


def test_loads_over_a_deck_narrower_than_the_member_are_warned_about():
    member = PLANK | {"deck": {"width": 46, "thickness": 2, "fc": 4}, "loads": {"live": "100 psf"}}
    assert "load-width" in warned(run(member))


@pytest.mark.parametrize(
    ("change", "warns"),
    [
        ({"length": "28 ft"}, True),
        ({"length": "24.5 ft"}, True),
        ({"length": "7.315 m"}, False),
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


@pytest.mark.parametrize(("y", "warns"), [(2.5, True), (29.5, False)])
def test_bars_must_fit_at_their_own_level(y, warns):
    section = {"shape": "tee", "width": 48, "flange_thickness": 5, "web_width": 10}
    bars = [{"size": "#8", "count": 3, "fy": 60, "cover": 2, "spacing": 8, "y": y}]
    assert ("bars-do-not-fit" in warned(run(beam(section=section, bars=bars)))) == warns


@pytest.mark.parametrize(("fpj", "warns"), [("0.80 fpu", False), ("0.81 fpu", True)])
def test_a_high_jacking_stress_under_aashto_is_warned_about(fpj, warns):
    result = run(beam(code="aashto-lrfd-2020", prestress={"fpj": fpj, "fpbt": "0.75 fpu"}))
    assert ("high-jacking" in warned(result)) == warns


@pytest.mark.parametrize(("area", "warns"), [("38.5 mm2", True), ("30 mm2", False)])
def test_strand_with_the_area_of_a_solid_wire_is_warned_about(area, warns):
    assert ("unusual-area" in warned(run(beam(prestress={"size": "7 mm", "area": area, "type": "strand"})))) == warns


@pytest.mark.parametrize(("fc", "kind", "warns"), [(17, "normal", False), (17.1, "normal", True), (22, "uhpc", False)])
def test_concrete_as_strong_as_uhpc_is_warned_about(fc, kind, warns):
    assert ("strong-concrete" in warned(run(beam(concrete={"fc": f"{fc} ksi", "type": kind})))) == warns


@pytest.mark.parametrize(("width", "deck", "warns"), [(46, 40, True), (47, 40, False), (48, 60, True)])
def test_loads_given_over_less_than_the_member_or_its_deck_are_warned_about(width, deck, warns):
    changes = {"deck": {"width": deck, "thickness": 2, "fc": 4}, "loads": {"live": "100 psf", "width": f"{width} in"}}
    assert ("load-width" in warned(run(PLANK | changes))) == warns


@pytest.mark.parametrize(("weight", "warns"), [("25 kN/m3", True), ("2200 kg/m3", False)])
def test_lightweight_concrete_of_normal_weight_is_warned_about(weight, warns):
    assert ("light-concrete" in warned(run(beam(concrete={"fc": "LC40/44", "unit_weight": weight})))) == warns


@pytest.mark.parametrize(("code", "warns"), [(None, True), ("en-1992-2004", False), ("aci-318-19", False)])
def test_national_factors_with_no_code_are_warned_about(code, warns):
    assert ("default-code" in warned(run(beam(code=code, factors={"alpha_cc": 0.85})))) == warns


def test_a_negative_point_load_is_warned_about():
    assert "upward-load" in warned(run(LOADED | {"loads": {"points": [{"x": "9 ft", "live": "-7 kip"}]}}))


@pytest.mark.parametrize(("fpj", "warns"), [(200, False), (210, True)])
def test_a_shared_fpbt_far_below_a_new_fpj_is_warned_about(tmp_path, fpj, warns):
    write(tmp_path / "_base.toml", beam(prestress={"fpbt": 186}))
    child = strandcli.load(write(tmp_path / "child.toml", {"extends": "_base.toml", "prestress": {"fpj": fpj}}))
    assert ("stale-value" in warned(strandcli.check(child).to_dict())) == warns


@pytest.mark.parametrize(
    ("code", "length", "warns"), [("en-1992-2004", 16, True), ("en-1992-2004", 24, False), ("aci-318-19", 16, False)]
)
def test_a_cantilever_too_weak_a_shift_behind_its_face_is_warned_about(code, length, warns):
    """The shift is d, 23 in, and Lt is over 4 ft."""
    member = changed(CANTILEVER, code=code, length=f"{length} ft", loads={"uniform": "2 kip/ft"})
    assert ("anchorage-shift" in warned(run(member))) == warns


@pytest.mark.parametrize(("size", "warns"), [("#8", True), ("#6", True), ("8 mm", False), ("20 mm", False)])
def test_a_metric_stirrup_given_as_a_bar_number_is_warned_about(size, warns):
    assert ("bar-number" in warned(run(fault("overhang-tie", stirrups=[{"size": size, "spacing": 200}])))) == warns


@pytest.mark.parametrize(("share", "warns"), [(0.89, True), (0.91, False)])
def test_a_given_fps_is_held_against_what_the_strand_reaches(share, warns):
    member = beam(strands=[{"count": 14, "y": 4}])
    low = share * run(member)["strands"][0]["fps"]
    assert ("low-fps" in warned(run(changed(member, prestress={"fps": low})))) == warns


@pytest.mark.parametrize(("fpy", "warns"), [("0.95 fpu", False), ("0.96 fpu", True)])
def test_a_proof_stress_as_high_as_the_strength_is_warned_about(fpy, warns):
    assert ("high-fpy" in warned(run(beam(prestress={"fpy": fpy})))) == warns


def test_an_embedment_of_strand_that_the_section_compresses_is_warned_about():
    strands = [{"count": 8, "y": 4}, {"count": 2, "y": 25, "embedment": "5 ft"}]
    result = run(beam(strands=strands))
    assert 135 < result["strands"][1]["fps"] < 160 and "low-fps" in warned(result)


@pytest.mark.parametrize(("depth", "noted"), [(3.5, True), (1.5, False)])
def test_bars_that_a_lesser_tension_does_not_reach_are_noted(depth, noted):
    """At the limit of 0.2 ksi, with about 2.8 ksi at the soffit, the zone is 32 × 0.2/3 = 2.1 in deep."""
    bars = [{"size": "#5", "count": 2, "fy": 60, "cover": 1, "spacing": 6, "depth": depth}]
    strands, concrete = [{"count": 16, "y": 7.9}], {"fci": 5, "fc": 6}
    result = run(beam(code="aashto-lrfd-2020", length="48 ft", concrete=concrete, strands=strands, bars=bars))
    assert ("release-bars" in warned(result)) == noted


def test_a_given_phi_is_said_to_replace_the_factor_near_an_end():
    assert "high-factor" in warned(run(beam(phi=0.9))) - warned(run(beam(phi=0.75)))


def test_the_casting_of_a_deck_is_listed_as_not_checked():
    decked = run(beam(deck={"width": 48, "thickness": 4, "fc": 4}))
    assert "deck-casting" in reasons(decked).keys() - reasons(run(beam())).keys()


@pytest.mark.parametrize(("fc", "axial", "warns"), [(15, 1000, True), (15, 100, False), (10, 1000, False)])
def test_aashtos_block_is_questioned_in_strong_concrete_under_axial_force(fc, axial, warns):
    result = run(beam(code="aashto-lrfd-2020", concrete={"fc": fc}, axial=f"{axial} kip"))
    assert ("strong-concrete" in warned(result)) == warns


@pytest.mark.parametrize(("dead", "warns"), [(0, True), ("0.06 kip/ft", False)])
def test_a_topping_beyond_its_effective_width_must_be_in_the_dead_load(dead, warns):
    """A foot of a 4 in topping weighs 0.05 kip/ft."""
    member = changed(PLANK, deck={"width": 36, "thickness": 4, "fc": 4}) | {"loads": {"dead": dead, "live": "0.2 klf"}}
    assert ("deck-weight" in warned(run(member))) == warns


@pytest.mark.parametrize(("area", "embedment", "warns"), [(0.79, 14, True), (1.0, 14, False), (0.79, 90, False)])
def test_a_required_area_that_may_be_one_bars_is_questioned_where_it_matters(area, embedment, warns):
    bar = {"size": "#8", "count": 4, "fy": 60, "cover": 2, "spacing": 6, "concrete_below": 2}
    bars = [bar | {"required_area": area, "embedment": f"{embedment} in"}]
    assert ("required-area" in warned(run({"units": "US", "concrete": {"fc": 4}, "bars": bars}))) == warns


@pytest.mark.parametrize(("reason", "warns"), [("-", True), ("N/A", True), ("0", True), ("RFI 10", False)])
def test_a_waiver_whose_reason_says_nothing_is_questioned(reason, warns):
    result = run(beam(length="8 ft", waivers=[{"check": "embedment", "reason": reason}]))
    assert ("waiver-reason" in warned(result)) == warns


@pytest.mark.parametrize(("fc", "said"), [("C50", True), ("C40/50", False), ("50 MPa", False)])
def test_a_class_with_one_figure_is_said_to_be_a_cylinders(fc, said):
    assert ("cube-strength" in warned(run(changed(LOADED, concrete={"fc": fc})))) == said


def test_a_thin_panel_that_is_cast_on_edge_has_poor_bond():
    """By hand, in C30: fbd is 2.13 MPa, lb 817 mm and α2 0.869."""
    bar = {"size": "16 mm", "fy": 500, "cover": 30, "spacing": 150, "concrete_below": 1150, "embedment": "520 mm"}
    panel = {"shape": "rectangle", "width": 1200, "height": 200}
    result = run({"units": "SI", "code": "EC2", "section": panel, "concrete": {"fc": 30}, "bars": [bar]})
    assert result["checks"][0]["demand"] == pytest.approx(817 * 0.869, rel=0.002)


@pytest.mark.parametrize(("spacings", "warns"), [((7, None), True), ((3.5, 7), True), ((3.5, 3.5), False)])
def test_bar_groups_at_one_level_are_as_close_as_they_all_make_it(spacings, warns):
    member = fault("mixed-row")
    member["bars"] = [changed(bar, spacing=spacing) for bar, spacing in zip(member["bars"], spacings, strict=True)]
    assert ("bars-do-not-fit" in warned(run(member))) == warns


@pytest.mark.parametrize(("spacing", "factor"), [(10, 1 / 20), (18, 3 / 40)])
def test_the_simplified_equation_counts_only_stirrups_that_are_close_enough(spacing, factor):
    bar = {"size": "#8", "fy": 60, "count": 4, "spacing": 2.2, "cover": 2, "y": 2.5, "embedment": "40 in"}
    bar |= {"governs": "aci-318-19-simplified", "stirrups": {"area": 0.22, "spacing": spacing}}
    result = run(beam(prestress=None, strands=None, bars=[bar]))
    assert result["checks"][0]["demand"] == pytest.approx(factor * 60_000 / 5000**0.5)


@pytest.mark.parametrize(("sign", "warns"), [(1, True), (-1, False)])
def test_a_trifle_of_the_right_sign_does_not_excuse_an_envelope(tmp_path, sign, warns):
    rows = [(0, -0.01 * sign, 0), (6, 25 * sign, 8), (12, 100 * sign, 17)]
    assert ("cantilever-sagging" in warned(with_envelope(tmp_path, CANTILEVER, rows))) == warns


@pytest.mark.parametrize(("moment", "warns"), [("90 kip-ft", True), ("-90 kip-ft", False)])
def test_nor_do_loads_excuse_a_cantilevers_named_moment(moment, warns):
    member = changed(CANTILEVER, loads={"uniform": "1 kip/ft"}, critical=[{"x": "12 ft", "moment": moment}])
    assert ("cantilever-sagging" in warned(run(member))) == warns


def test_a_waiver_of_one_crack_in_a_transfer_zone_leaves_the_other():
    cracks = [each for each in checks(run(fault("texas-waiver")), "transfer-zone-flexure") if each["ratio"] > 1]
    assert [(each["x"], each["status"]) for each in cracks] == [(60, "fail"), (132, "waived")]
    assert cracks[0]["demand"] == pytest.approx(1.3 * 5 * 35 / 2)


@pytest.mark.parametrize("middle", [[], [12]])
def test_an_envelope_whose_shear_shows_a_peak_between_its_rows(tmp_path, middle):
    """4.5 kip/ft on 24 ft gives 324 kip-ft."""
    rows = [(x, 4.5 * x * (24 - x) / 2, 4.5 * (12 - x)) for x in (0, 2, 4, 6, 8, *middle, 16, 18, 20, 22, 24)]
    said = [each["message"] for each in with_envelope(tmp_path, beam(), rows)["warnings"]]
    assert any("about 324 kip-ft" in message for message in said) == (not middle)


@pytest.mark.parametrize(("load", "said"), [("2.5 kip/ft", True), ("0.6 kip/ft", False)])
def test_a_class_a_lap_on_bars_that_flexure_takes_more_of(load, said):
    bar = {"size": "#8", "count": 3, "fy": 60, "cover": 2, "spacing": 3.5, "y": 2.5}
    bars = [bar | {"lap": "50 in", "lap_class": "A", "required_area": 1.1}]
    assert ("lap-class" in warned(run(beam(prestress=None, strands=None, bars=bars, loads={"uniform": load})))) == said


def test_strand_beside_wire_that_has_no_development_length_is_unchecked():
    strands = [{"count": 3, "y": 4}, {"count": 2, "y": 29, "size": "5 mm wire"}]
    assert run(beam(strands=strands))["verdict"] == "unchecked"
