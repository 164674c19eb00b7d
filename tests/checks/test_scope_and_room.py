"""Materials beyond a code's scope, steel that has no room, and loads that say less than they seem to."""

import pytest

from tests.checks.members import LOADED, warned, with_envelope
from tests.support import beam, changed, checks, fault, only, required, run, table, worst

AASHTO, EN = "aashto-lrfd-2020", "en-1992-2004"
SLEEVED = changed(LOADED, service_tension=False, strands=[{"count": 2, "y": 9}, {"count": 2, "y": 9, "debond": "1 ft"}])


@pytest.mark.parametrize(("count", "y", "warns"), [(21, 2, False), (22, 2, True), (22, 2.1, False), (22, 30, True)])
def test_strands_need_room_at_their_level(count, y, warns):
    """Each takes 1.5 by 1.5 in, and 12 by 4 in holds 21.3 of them."""
    assert ("strands-do-not-fit" in warned(run(beam(strands=[{"count": count, "y": y}])))) == warns


def test_groups_at_one_level_share_its_room():
    assert "strands-do-not-fit" in warned(run(beam(strands=[{"count": 11, "y": 2}, {"count": 11, "y": 2}])))


@pytest.mark.parametrize(
    ("steel", "warns"),
    [({"fpu": 300}, False), ({"fpu": 370}, True), ({"ep": "137 GPa"}, True), ({"ep": "205 GPa"}, False)],
    ids=str,
)
def test_frp_with_its_material_left_out_is_questioned(steel, warns):
    assert ("unusual-steel" in warned(run(beam(prestress=steel | {"area": 0.153})))) == warns


@pytest.mark.parametrize(("debond", "warns"), [("1.200 mm", True), ("1.200 m", False), ("2 in", False)])
def test_a_point_typed_for_thousands_is_questioned(debond, warns):
    strands = [{"count": 2, "y": 9}, {"count": 1, "y": 9, "debond": debond}]
    assert ("tiny-distance" in warned(run(beam(strands=strands)))) == warns


@pytest.mark.parametrize(
    ("code", "fc", "inside"),
    [(EN, "90 MPa", True), (EN, "95 MPa", False), (AASHTO, 15, True), (AASHTO, 16, False), (AASHTO, 3.5, False)],
)
def test_concrete_beyond_the_code_is_unchecked(code, fc, inside):
    assert ("method-range" not in required(run(beam(code=code, concrete={"fc": fc, "fci": 3.5})))) == inside


@pytest.mark.parametrize(("code", "most", "check"), [(EN, "600 MPa", "web-shear"), (AASHTO, 100, "support-tie")])
def test_stirrups_count_only_up_to_the_codes_strongest_bar(code, most, check):
    def ratio(fy):
        stirrups = [{"size": "#3", "legs": 1, "spacing": 20 if code == AASHTO else 5, "fy": fy}]
        return worst(run(changed(LOADED, code=code, stirrups=stirrups, loads={"uniform": "9 kip/ft"})), check)["ratio"]

    assert ratio(150) == pytest.approx(ratio(most))
    assert ratio(most) < ratio(80)


@pytest.mark.parametrize(("y", "phi"), [(9, 0.9), (23, 1.0)])
def test_strands_at_the_compressed_face_do_not_lift_aashtos_phi(y, phi):
    bars = [{"size": "#6", "count": 2, "fy": 60, "y": 29, "cover": 2, "spacing": 6}]
    critical = [{"x": "12 ft", "moment": "-20 kip-ft"}]
    result = run(beam(code=AASHTO, strands=[{"count": 2, "y": y}], bars=bars, critical=critical))
    assert only(result, "flexure")["details"]["phi"] == phi


@pytest.mark.parametrize(("uniform", "warns"), [(2.0, False), (2.15, True)])
def test_a_factored_load_can_show_tension_in_service(uniform, warns):
    """The prestress cancels 1.398 kip/ft, and the beam weighs 0.4: at most 1.2 × 0.4 + 1.6 × 0.998 = 2.08 factored."""
    assert ("service-tension" in warned(run(changed(SLEEVED, loads={"uniform": f"{uniform} kip/ft"})))) == warns


@pytest.mark.parametrize(
    ("code", "live", "warns"),
    [("aci-318-19", 1.3, False), ("aci-318-19", 1.36, True), (AASHTO, 1.6, False), (AASHTO, 1.7, True)],
)
def test_a_deck_carries_its_share_of_the_tension_in_service(code, live, warns):
    """With a deck 12 by 8 in, S rises from 2048 to 3200 in³. (1.398 − 0.5) × 3200/2048 = 1.40 kip/ft is left.

    0.07 of that is dead load, and AASHTO takes 0.8 of the live.
    """
    loads = {"dead": "0.07 kip/ft", "live": f"{live} kip/ft"}
    member = SLEEVED | {"code": code, "deck": {"width": 12, "thickness": 8, "fc": 5}, "loads": loads}
    assert ("service-tension" in warned(run(member))) == warns


@pytest.mark.parametrize(("shear", "warns"), [(10, False), (20, True)], ids=["point load", "spread load"])
def test_three_rows_cannot_stand_for_a_curve(tmp_path, shear, warns):
    result = with_envelope(tmp_path, LOADED, [(0, 0, shear), (12, 120, 10), (24, 0, shear)])
    assert ("coarse-envelope" in warned(result)) == warns


def test_tenth_points_are_close_enough(tmp_path):
    rows = [(x, x * (24 - x) / 2, 12 - x) for x in (2.4 * i for i in range(11))]
    assert "coarse-envelope" not in warned(with_envelope(tmp_path, LOADED, rows))


def test_a_zero_moment_is_no_check_of_flexure():
    assert "and flexure" not in (covers := run(beam(critical=[{"x": "3 ft", "moment": 0}]))["covers"])
    assert covers.startswith("bond and release")


@pytest.mark.parametrize(("cuts", "verdict"), [([], "pass"), (["3 ft"], "unchecked")])
def test_a_piles_own_embedment_says_nothing_of_its_cuts(cuts, verdict):
    pile = fault("long-pile", critical=None, loads=None, axial=None, prestress={"embedment": "8 ft", "cuts": cuts})
    assert run(pile)["verdict"] == verdict


def test_poor_bond_that_the_method_does_not_use_is_said_not_to_be():
    bar = {"size": "#6", "count": 2, "fy": 60, "y": 3, "cover": 2, "spacing": 6, "bond": "poor"}
    assert "concrete-below" in warned(run(beam(bars=[bar])))
    assert "concrete-below" not in warned(run(beam(bars=[bar], code=EN)))


def test_factors_under_another_code_say_what_they_are_for():
    assert "European methods' lengths only" in table(beam(code="aci-318-19", factors={"alpha_cc": 0.85}))


@pytest.mark.parametrize(("fc", "inside"), [("100 MPa", True), ("110 MPa", False)])
def test_the_second_eurocode_has_its_own_range(fc, inside):
    assert ("method-range" not in required(run(beam(governs="en-1992-2023", concrete={"fc": fc})))) == inside


@pytest.mark.parametrize(("sleeve", "warns"), [("2 ft", False), ("8 ft", True)])
def test_tension_in_service_is_sought_at_the_ends_of_sleeves(sleeve, warns):
    """Two strands cancel 604 kip-in; 1.3 kip/ft gives 343 at 2 ft and 998 at 8 ft."""
    strands = [{"count": 2, "y": 9}, {"count": 2, "y": 9, "debond": sleeve}]
    assert ("service-tension" in warned(run(SLEEVED | {"strands": strands, "loads": {"live": "0.9 kip/ft"}}))) == warns


@pytest.mark.parametrize(("axial", "live", "warns"), [(120, 1.5, False), (120, 1.7, True), (-32, 0.95, True)])
def test_an_axial_force_counts_in_service(axial, live, warns):
    """100 kip over 384 in² cancels 0.617 kip/ft more than the 0.998 left; 20 kip of tension takes 0.123."""
    member = SLEEVED | {"axial": f"{axial} kip", "loads": {"live": f"{live} kip/ft"}}
    assert ("service-tension" in warned(run(member))) == warns


@pytest.mark.parametrize(("live", "warns"), [(2, False), (3, True)])
def test_so_does_an_overhang_whose_top_strands_are_debonded(live, warns):
    """The strands give 0.51 ksi. At the support, (0.4 + live) × 384/2048 is 0.45 or 0.64."""
    strands = [{"count": 4, "y": 4}, {"count": 2, "y": 28}, {"count": 2, "y": 28, "debond": "1 ft"}]
    loads = {"live": f"{live} kip/ft"}
    member = SLEEVED | {"supports": ["8 ft", "16 ft"], "strands": strands, "loads": loads}
    assert ("service-tension" in warned(run(member))) == warns


def test_a_bar_cast_higher_than_its_level_has_poor_bond():
    def needed(**given):
        bar = {"size": "#6", "count": 2, "fy": 60, "y": 3, "cover": 2, "spacing": 6, "embedment": "30 in"} | given
        return only(run(beam(code=EN, bars=[bar])), "bar-development")["demand"]

    assert needed(concrete_below=28) == pytest.approx(needed() / 0.7)


@pytest.mark.parametrize(("governs", "tied"), [("aci-318-19", True), ("aci-318-19-simplified", True), (AASHTO, False)])
def test_acis_equation_brings_its_rule_for_ties(governs, tied):
    bar = {"size": "#6", "count": 2, "fy": 80, "y": 3, "cover": 2, "spacing": 4, "governs": governs}
    assert bool(checks(run(beam(code=AASHTO, bars=[bar])), "bar-confinement")) == tied


@pytest.mark.parametrize(("x", "phi"), [("1 ft", 1.0), ("6 ft", 0.9)])
def test_a_harped_group_lifts_aashtos_phi_only_where_it_is_in_the_tension_half(x, phi):
    """It falls from 24 in to 4 in over 10 ft, and so passes mid-depth at 4 ft."""
    bars = [{"size": "#6", "count": 2, "fy": 60, "y": 29, "cover": 2, "spacing": 6}]
    strands = [{"count": 2, "y": 4, "y_end": 24, "harp": "10 ft"}]
    result = run(beam(code=AASHTO, strands=strands, bars=bars, critical=[{"x": x, "moment": "-20 kip-ft"}]))
    assert worst(result, "flexure")["details"]["phi"] == pytest.approx(phi)


@pytest.mark.parametrize(
    ("gone", "phi"), [({}, 1.0), ({"cuts": [["9 ft", "15 ft"]]}, 0.9), ({"debond": ["13 ft", 0]}, 0.9)]
)
def test_strand_that_is_not_bonded_does_not_lift_aashtos_phi(gone, phi):
    bars = [{"size": "#6", "count": 2, "fy": 60, "y": 29, "cover": 2, "spacing": 6}]
    strands = [{"count": 3, "y": 4}, {"count": 2, "y": 28} | gone]
    result = run(beam(code=AASHTO, strands=strands, bars=bars, critical=[{"x": "12 ft", "moment": "-20 kip-ft"}]))
    assert worst(result, "flexure")["details"]["phi"] == pytest.approx(phi)
