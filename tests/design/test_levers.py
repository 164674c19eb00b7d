"""Each lever alone, and levers together."""

import math

import pytest

from tests.design.members import answer, bare_bulb_tee, best, printed, sample, sleeves
from tests.support import beam, changed, failed, fault, only, run

LINTEL = sample("failing-lintel")
# Its three strands need Ld = (fps - 2/3 fse) db = (260 - 106.67) / 2 = 76.67 in on each side of mid-length.
SHORT = beam(length="10 ft", prestress={"fps": 260}, strands=[{"name": "bottom", "count": 3, "y": 10}])
# P = 8 × 0.153 × 180 = 220.3 kip on the centroid of a 10 in square that lies flat: 2.203 ksi, against 0.60 fci.
SQUEEZED = beam(
    kind="pile",
    section={"width": 10, "height": 10},
    concrete={"fci": 3, "fc": 6},
    strands=[{"count": 4, "y": 2}, {"count": 4, "y": 8}],
    critical=[{"x": "12 ft"}],
)
BAR = {
    "units": "US",
    "concrete": {"fc": 4},
    "bars": [{"size": "#8", "count": 1, "fy": 60, "cover": 3, "concrete_below": 3, "embedment": "20 in"}],
}


def test_the_bulb_tee_needs_no_more_than_the_samples_ten_sleeved_strands():
    member = bare_bulb_tee()
    assert run(member)["verdict"] == "fail"
    (proposal,) = answer(member, "debond")["suggestions"]
    strands, sleeve = sleeves(member, proposal)
    assert strands <= 10
    assert sleeve <= 12 * (4 * 15 + 4 * 10 + 2 * 5)
    assert proposal["member"]["verdict"] == "pass"
    rules = [check["status"] for check in proposal["member"]["checks"] if check["id"].startswith("debond-")]
    assert set(rules) == {"pass"}


def test_an_owners_limit_on_a_row_is_kept():
    member = changed(bare_bulb_tee(), code="aci-318-19", limits={"debond_row": "34%", "debond_termination": 2})
    member = changed(member, concrete={"fci": 8})
    (proposal,) = answer(member, "debond")["suggestions"]
    checks = [check for check in proposal["member"]["checks"] if check["id"].startswith("debond-")]
    assert {check["id"] for check in checks} == {"debond-row", "debond-termination"}
    assert {check["status"] for check in checks} == {"pass"}
    assert {check["demand"] for check in checks if check["id"] == "debond-termination"} == {2}


def test_sleeves_are_shortened():
    changes = best(fault("debonded-sum"), "debond")
    assert changes["strands.1.debond"] < 125
    assert changes["strands.1.count"] + changes["strands.2.count"] == 15


@pytest.mark.parametrize("where", ["strands", "prestress"])
def test_sleeves_that_are_not_needed_are_removed(where):
    groups = [{"name": "a", "count": 2, "y": 10, "debond": 0}, {"name": "b", "count": 2, "y": 10}]
    member = beam(strands=groups)
    (member["strands"][1] if where == "strands" else member["prestress"])["debond"] = "6 ft"
    assert failed(run(member)) == {"embedment"}
    assert best(member, "debond") == {"strands.1.count": 4, "strands.2.count": 0}


def test_sleeves_go_in_steps_of_100_mm_in_an_si_file():
    member = bare_bulb_tee()
    member["bars"][0] |= {"cover": "1.5 in", "spacing": "7 in", "depth": "2 in"}
    member["strands"] = [group | {"y": f"{group['y']} in"} for group in member["strands"]]
    member["stirrups"] = [zone | {"spacing": f"{zone['spacing']} in"} for zone in member["stirrups"]]
    member = changed(member, units="SI", deck={"thickness": "8 in"}, confinement={"spacing": "6 in"})
    lengths = [value for key, value in best(member, "debond").items() if key.endswith("debond")]
    assert lengths
    assert all(length % 100 == 0 for length in lengths)


def test_fci_is_the_next_step_above_what_release_needs():
    assert 3.6 < 8 * 0.153 * 180 / 100 / 0.6 < 3.7
    assert best(SQUEEZED, "fci") == {"concrete.fci": 3.7}


def test_fci_goes_in_whole_megapascals():
    """3.672 ksi is 25.3 MPa."""
    member = changed(
        SQUEEZED,
        units="SI",
        section={"width": 254, "height": 254},
        concrete={"fci": 20.5, "fc": 40},
        prestress={"fsi": "180 ksi", "fse": "160 ksi"},
        strands=[{"count": 4, "y": 50}, {"count": 4, "y": 204}],
    )
    assert best(member, "fci") == {"concrete.fci": 26}


def test_fci_stops_at_fc():
    assert best(changed(SQUEEZED, concrete={"fc": 3.7}), "fci") == {"concrete.fci": 3.7}
    assert best(changed(SQUEEZED, concrete={"fc": 3.69}), "fci") is None


def test_top_bars_that_are_there_keep_their_size():
    bars = [{"size": "#4", "count": 2, "fy": 60, "cover": 1.5, "spacing": 8, "depth": 2}]
    member = beam(strands=[{"count": 6, "y": 3}], concrete={"fci": 4.5}, bars=bars)
    changes = best(member, "top-bars")
    assert set(changes) == {"bars.1.count", "bars.1.spacing"}
    assert (changes["bars.1.count"] - 1) * changes["bars.1.spacing"] <= 12 - 2 * 1.5 - 0.5
    one_fewer = [bars[0] | {"count": changes["bars.1.count"] - 1, "spacing": changes["bars.1.spacing"]}]
    assert failed(run(changed(member, bars=one_fewer))) == {"release-tension"}


def test_a_smaller_strand_gives_no_less_force():
    """Ld must be 60 in or less: 7/16 in needs 67.1 in and 3/8 in 57.5. 3 × 0.153 / 0.085 = 5.4 strands."""
    assert best(SHORT, "size") == {"strands.1.count": 6, "strands.1.size": 0.375}


def test_a_smaller_strand_keeps_its_stress_where_that_was_typed_as_a_force_and_takes_its_own_area():
    member = changed(SHORT, prestress={"area": 0.153, "fsi": "27.54 kip", "fse": "24.48 kip"})
    (proposal,) = answer(member, "size")["suggestions"]
    assert {change["key"]: change["to"] for change in proposal["changes"]}["strands.1.area"] == 0.085
    (group,) = proposal["member"]["strands"]
    assert (group["fsi"], group["fse"]) == pytest.approx((180, 160))


def test_a_designated_strand_stays_in_its_grade():
    member = fault("en-shift")
    member["strands"][0] |= {"size": "Y1860S7-12.5"}
    (proposal,) = answer(member, "size")["suggestions"]
    assert {change["key"]: change["to"] for change in proposal["changes"]} == {
        "strands.1.count": math.ceil(6 * 93 / 52),
        "strands.1.size": 9.3,
    }


def test_estimated_losses_follow_the_change():
    def member(count):
        groups, prestress = [{"count": count, "y": 9}], {"fsi": None, "fse": None, "fpj": 200, "losses": "pci"}
        return beam(strands=groups, prestress=prestress, critical=[{"x": "12 ft", "moment": "260 kip-ft"}])

    (proposal,) = answer(member(3), "count")["suggestions"]
    (change,) = proposal["changes"]
    more, fewer = (run(member(count))["strands"][0]["fse"] for count in (change["to"], 3))
    assert proposal["member"]["strands"][0]["fse"] == more < fewer


def test_a_member_with_nothing_on_it_is_made_longer():
    assert best(SHORT, "length") == {"length": math.ceil(2 * (260 - 2 / 3 * 160) / 2)}


def test_a_bar_is_given_its_development_length():
    """3/40 × 60,000 / √4000 / 2.5 = 28.5 in."""
    assert best(BAR, "length") == {"bars.1.embedment": 29}


def test_a_lap_is_lengthened():
    """Class B: 1.3 × 28.46 = 37.0 in."""
    member = changed(BAR, bars=[BAR["bars"][0] | {"embedment": "30 in", "lap": "30 in"}])
    assert best(member, "length") == {"bars.1.lap": 37}


def test_a_strand_is_given_its_development_length():
    member = beam(length=None, section=None, prestress={"fps": 260}, strands=[{"count": 2, "embedment": "5 ft"}])
    assert best(member, "length") == {"strands.1.embedment": 77}


def test_a_pile_goes_further_into_its_cap():
    changes = best(fault("uplift-pile"), "length")
    more = changes["length"] - 480
    assert changes == {"length": 480 + more, "critical.1.x": 12 + more, "critical.2.x": 180 + more}


@pytest.mark.parametrize("x", ["1.1 m", "0.18333333333333 L"])
def test_a_longer_end_keeps_the_span_and_its_loads(x):
    member = fault("en-shift", loads={"points": [{"x": x, "force": "328 kN"}]})
    changes = best(member, "length")
    more = changes["length"] - 6000
    assert changes["supports"] == pytest.approx([150 + more, 5850 + more])
    assert changes["loads.points.1.x"] == pytest.approx(1100 + more)


def test_a_load_typed_as_a_share_stays_where_it_is_when_the_other_end_grows():
    changes = answer(fault("en-shift", loads={"points": [{"x": "0.81666666666667 L", "force": "328 kN"}]}), "length")
    (proposal,) = changes["suggestions"]
    assert [change["key"] for change in proposal["changes"]] == ["length"]
    assert only(proposal["member"], "flexure")["x"] > 4900


def test_bearings_at_the_ends_stay_under_the_member():
    stirrups = [{"size": "12 mm", "spacing": 100}]
    changes = best(fault("en-shift", supports=None, bearing=300, stirrups=stirrups), "length")
    left, right = changes["supports"]
    assert right - left == pytest.approx(6000)
    assert min(left, changes["length"] - right) >= 150


def test_no_overhang_is_made_to_relieve_the_span():
    assert best(LINTEL, "length") is None
    assert "up to 1 ft more at an end; any more would make an overhang" in printed(LINTEL, "--change", "length")


def test_a_cantilever_is_not_lengthened_under_moments_that_are_given():
    assert best(fault("cantilever-face"), "length") is None


def test_levers_are_tried_together_where_none_will_do_alone():
    assert best(LINTEL, "count") is None
    assert best(LINTEL, "top-bars") is None
    (proposal,) = answer(LINTEL, "count", "top-bars")["suggestions"]
    assert proposal["levers"] == ["top-bars", "count"]
    three = changed(LINTEL, strands=[LINTEL["strands"][0] | {"count": 3}])
    assert "flexure" in failed(run(three))
    assert {change["key"]: change["to"] for change in proposal["changes"]}["strands.1.count"] == 4


def test_a_lever_that_one_failure_does_not_call_for_joins_when_another_lever_needs_it():
    assert failed(run(LINTEL)) == {"flexure"}
    assert ["top-bars", "count"] in [each["levers"] for each in answer(LINTEL)["suggestions"]]


def test_sleeves_go_on_the_strands_that_another_lever_adds():
    member = fault("no-self-weight")
    (proposal,) = answer(member, "count", "debond")["suggestions"]
    assert proposal["levers"] == ["debond", "count"]
    assert only(proposal["member"], "self-weight")["ratio"] <= 1


def test_each_lever_that_passes_alone_is_shown_and_no_set_that_holds_one():
    assert [each["levers"] for each in answer(fault("en-shift"))["suggestions"]] == [["fci"], ["size"], ["length"]]
    assert [each["levers"] for each in answer(SHORT, "size", "length")["suggestions"]] == [["size"], ["length"]]


def test_top_bars_in_a_thin_flange_stay_over_the_web():
    """Under 1.5 in of cover, a 2 in flange leaves no bar any concrete beneath it."""
    tee = {"shape": "tee", "width": 48, "height": 24, "flange_thickness": 2, "web_width": 14}
    member = beam(section=tee, concrete={"fci": 5}, strands=[{"count": 8, "y": 3}])
    assert failed(run(member)) == {"release-tension"}
    bars = {key.rpartition(".")[2]: value for key, value in best(member, "top-bars").items()}
    assert (bars["count"] - 1) * bars["spacing"] < 14 - 2 * 1.5
