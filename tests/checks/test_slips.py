"""Ordinary slips and omissions that would flatter a member. Each fails, is unchecked, or is refused."""

import pytest

from strandcli.loading.loader import Loader
from strandcli.loading.schedule import read_schedule
from tests.checks.members import CANTILEVER, LOADED, PLANK, warned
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


def test_a_girder_that_cracks_as_it_hangs_still_fails_whatever_the_impact():
    girder = (SAMPLES / "bridge-girder.toml").read_text(encoding="utf-8") + '[lifting]\npoints = "6 ft"\nimpact = '
    still, moving = (worst(run(girder + impact), "lifting-tension") for impact in ("1", "1.2"))
    assert (moving["status"], moving["ratio"]) == ("fail", still["ratio"])
    assert "hangs still" in moving["remedy"]


@pytest.mark.parametrize(
    "section",
    [{"shape": "double-tee", "hf": 2}, {"shape": "box", "top_thickness": 4, "bottom_thickness": 6}],
    ids=lambda section: section["shape"],
)
def test_bw_has_two_meanings_where_there_are_two_webs(section):
    (problem,) = errors(beam(section=section | {"width": 96, "b_w": 9.5}))
    assert "one web or both" in problem.message


@pytest.mark.parametrize(("shear", "verdict"), [(15.2, "pass"), (-15.5, "unchecked")])
def test_a_named_shear_above_that_of_the_loads_is_not_passed_over(shear, verdict):
    """At 2 ft the loads give 15 kip."""
    result = run(changed(LOADED, critical=[{"x": "2 ft", "moment": "33 kip-ft", "shear": f"{shear} kip"}]))
    assert (result["verdict"], result["by_method"]["aci-318-19"]) == (verdict, verdict)


def test_a_bearing_in_the_wrong_unit_is_refused():
    assert "plausible range" in errors(changed(LOADED, bearing=100))[0].message


@pytest.mark.parametrize(("share", "said"), [(0.29, False), (0.31, True)])
def test_a_heavy_axial_force_is_not_said_to_be_within_the_codes_cap(share, said):
    result = run(fault("uplift-pile", axial=f"{share * 6 * 18**2} kip"))
    assert ("cap on axial compression not checked" in result["covers"]) == said


def test_of_two_failures_in_lifting_the_worse_is_shown():
    member = beam(concrete={"fci": 3}, strands=[{"count": 14, "y": 4}])
    still, moving = (run(member | {"lifting": {"points": "1 ft", "impact": impact}}) for impact in (1, 1.2))
    assert worst(moving, "lifting-compression")["ratio"] == worst(still, "lifting-compression")["ratio"] > 1.05


@pytest.mark.parametrize(("points", "verdict"), [([], "pass"), ([{"x": "1 in", "force": "1 kip"}], "fail")])
def test_a_tip_that_as_3600_leaves_unstressed_fails_only_under_a_point_load(points, verdict):
    result = run(changed(CANTILEVER, loads={"uniform": "0.6 kip/ft", "points": points}))
    assert result["by_method"]["as-3600-2018"] == verdict


@pytest.mark.parametrize("live", ["100/40 psf", "40/100 psf", "3/2 kip/ft"])
def test_two_loads_with_a_slash_are_not_divided(live):
    assert "two loads" in errors(PLANK | {"loads": {"live": live}})[0].message
    assert load(PLANK | {"loads": {"live": "3/4 kip/ft"}}).loads.unfactored.live == pytest.approx(0.75 / 12)


def test_a_batch_says_what_its_passes_do_not_cover(tmp_path):
    rows = "".join(f"B{i},\n" for i in range(7))
    schedule = write(tmp_path / "s.csv", f"mark,loads.uniform (kip/ft)\nA1,1\n{rows}")
    printed = cli("check", schedule, "--base", write(tmp_path / "_base.toml", beam())).stdout
    assert "no loads given: B0, B1, B2, B3, B4 and 2 more" in printed


def test_a_sweep_gives_each_kind_of_warning_once(tmp_path):
    path = write(tmp_path / "m.toml", beam(supports=["4 in", "23 ft 8 in"], loads={"uniform": "1 kip/ft"}))
    assert cli("sweep", path, "--vary", "length=24:30:3 ft").stderr.count("not the supports") == 1


def test_a_designation_given_as_fpu_brings_its_proof_stress():
    ways = {"size": "15.7 mm", "fpu": "Y1860S7"}, {"size": "Y1860S7-15.7"}
    one, other = (load(beam(prestress=way)).groups[0] for way in ways)
    assert (one.fpy, one.ep) == (other.fpy, other.ep) == pytest.approx((1640 / 6.894757, 195_000 / 6.894757))


@pytest.mark.parametrize(("fc", "verdict"), [(15, "pass"), (16, "unchecked")])
def test_aashtos_bars_stop_at_15_ksi(fc, verdict):
    bar = {"size": "#8", "count": 2, "fy": 60, "cover": 2, "spacing": 6, "concrete_below": 2, "embedment": "60 in"}
    assert run({"units": "US", "code": "aashto-lrfd-2020", "concrete": {"fc": fc}, "bars": [bar]})["verdict"] == verdict


@pytest.mark.parametrize("cut", [["3 ft", "4.5 ft"], ["4.2 ft", "4.5 ft"]], ids=str)
def test_a_cut_does_not_rid_a_sleeved_group_of_its_longer_length(cut):
    group = {"count": 3, "y": 4, "debond": ["4 ft", 0], "cuts": [cut], "fps": 260}
    check = only(run(beam(strands=[group], critical=[{"x": "12 ft"}])), "embedment")
    assert (check["demand"], check["capacity"]) == pytest.approx((2 * (260 - 2 / 3 * 160) / 2, 90))


@pytest.mark.parametrize(("weight", "verdict"), [("90 pcf", "pass"), ("135 pcf", "unchecked"), (None, "unchecked")])
def test_what_is_unchecked_at_the_heavy_end_of_the_range_is_unchecked(weight, verdict):
    """At 12 ft the weight gives 14.4 kip-ft at 90 pcf, and 21.6 at 135."""
    member = beam(length="30 ft", supports=[0, "24 ft"], critical=[{"x": "12 ft", "moment": "18 kip-ft"}])
    changes = {"strands": [{"count": 2, "y": 10}], "concrete": {"type": "lightweight", "unit_weight": weight}}
    assert run(changed(member, **changes))["verdict"] == verdict


def test_a_topping_does_not_hide_strands_at_the_wrong_face():
    plank = beam(section={"height": 8}, deck={"width": 12, "thickness": 2, "fc": 4}, strands=[{"count": 1, "y": 6}])
    assert "plausibility" in failed(run(plank))


@pytest.mark.parametrize(
    ("columns", "cells", "cuts"),
    [
        ("cuts.1 (ft),strands.1.cuts.2 (ft)", "3,", ((36, 36), (240, 252))),
        ("cuts.1 (ft),strands.1.cuts.2 (ft)", ",5", ((24, 24), (60, 60))),
        ("cuts.1 (ft)", "3", ((36, 36), (240, 252))),
    ],
)
def test_an_empty_cell_leaves_the_bases_item_of_a_list(tmp_path, columns, cells, cuts):
    base = beam(strands=[{"count": 3, "y": 4, "cuts": ["2 ft", ["20 ft", "21 ft"]]}])
    loader = Loader(base=str(write(tmp_path / "_base.toml", base)))
    (row,) = read_schedule(str(write(tmp_path / "s.csv", f"mark,strands.1.{columns}\nB1,{cells}\n")), [])
    assert loader.build(loader.row_stack(row), row).groups[0].cuts == cuts


def test_a_harped_group_reaches_the_stress_of_top_steel_over_a_support():
    """At 6 ft the harped group is 18 in up."""
    straight = {"count": 10, "y": 3}
    member = beam(length="40 ft", supports=["6 ft", "34 ft"], section={"height": 24}, critical=[{"x": "6 ft"}])
    harped, level = (
        run(member | {"strands": [straight, {"count": 4} | keys]})["strands"][1]["fps"]
        for keys in ({"y": 10, "y_end": 22, "harp": "18 ft"}, {"y": 18})
    )
    assert harped == pytest.approx(level)


@pytest.mark.parametrize(("embedment", "fails"), [("24 ft", False), ("36 ft", True)])
def test_an_embedment_longer_than_the_member_cannot_be_true(embedment, fails):
    assert ("plausibility" in failed(run(beam(strands=[{"count": 3, "y": 4, "embedment": embedment}])))) == fails


def test_a_rows_own_value_for_one_group_does_not_keep_its_shared_one_from_the_rest(tmp_path):
    base = beam(strands=[{"count": 2, "y": y, "fsi": 170} for y in (4, 6, 8)])
    loader = Loader(base=str(write(tmp_path / "_base.toml", base)))
    (row,) = read_schedule(str(write(tmp_path / "s.csv", "mark,fsi,strands.1.fsi\nB1,190,185\n")), [])
    assert [group.fsi for group in loader.build(loader.row_stack(row), row).groups] == [185, 190, 190]


def test_a_member_with_no_default_section_says_that_only_the_named_ones_were_checked():
    member = beam(strands=[{"count": 3, "y": 4, "cuts": ["16 ft"]}], critical=[{"x": "8 ft"}])
    assert "only at the named sections" in run(member)["covers"]


@pytest.mark.parametrize(("load", "tested"), [("1 kip/ft", True), ("-1 kip/ft", False)])
def test_uplift_on_a_member_with_overhangs_is_no_test_under_gravity(load, tested):
    strands = [{"count": 3, "y": 4}, {"count": 3, "y": 28}]
    result = run(beam(supports=["4 ft", "20 ft"], strands=strands, loads={"uniform": load}))
    assert ("embedment" not in required(result)) == tested
    assert ("upward-load" not in warned(result)) == tested


def test_a_cantilever_with_cuts_needs_more_than_its_face():
    result = run(changed(CANTILEVER, strands=[{"count": 4, "y": 23, "cuts": ["4 ft"]}]))
    assert "embedment" in required(result) and only(result, "embedment")["x"] == 144


def test_a_waiver_of_axial_tension_at_one_end_does_not_hide_it_at_the_other():
    member = beam(length="30 ft", axial="-110 kip", section={"height": 24}, concrete={"fci": 6, "fc": 6})
    member |= {"strands": [{"count": 8, "y": 5.5}], "loads": {"uniform": "0.4 kip/ft"}}
    waivers = [
        {"check": "flexure", "reason": "a shoe"} | narrowed for narrowed in ({"x": "26.67 in"}, {"subject": "1"})
    ]
    failures = [check for check in checks(run(member | {"waivers": waivers}), "flexure") if check["status"] == "fail"]
    assert 360 - 160 / 6 in [pytest.approx(check["x"]) for check in failures]
