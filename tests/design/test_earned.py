"""What a proposal may not lean on, what is said when there is none, and passing under every method."""

import pytest

from strandcli.design import judge
from strandcli.design.levers import debond
from tests.design.members import answer, bare_bulb_tee, best, printed, sample, sleeves, suggested
from tests.design.test_levers import BAR, LINTEL, SHORT, SQUEEZED
from tests.support import beam, changed, failed, fault, only, run


def obstacles(found):
    assert found["suggestions"] == []
    return {each["id"]: each["ratio"] for each in found["closest"]["obstacles"]}


def test_a_member_that_passes_is_left_alone():
    found = answer(sample("rectangular-beam"))
    assert (found["verdict"], found["suggestions"], found["closest"]) == ("pass", [], None)
    assert "already passes" in printed(sample("rectangular-beam"))


def test_the_obstacle_is_named_with_how_close_it_came():
    member = changed(SQUEEZED, concrete={"fc": 3.5})
    found = answer(member, "fci")
    assert obstacles(found) == {"release-compression": pytest.approx(8 * 0.153 * 180 / 100 / (0.6 * 3.5))}
    assert found["closest"]["changes"] == [{"key": "concrete.fci", "from": 3, "to": 3.5}]
    assert "release-compression stands in the way. The closest change leaves a ratio of 1.05" in printed(member)


def test_the_obstacle_is_the_check_that_cannot_be_mended_though_another_is_worse():
    member = fault("lightweight-release")
    assert only(run(member), "embedment")["status"] == "pass"
    found = answer(member)
    assert list(obstacles(found)) == ["release-compression"]
    assert not found["limit_reached"]


def test_sleeves_that_cannot_pass_still_come_close():
    member = changed(bare_bulb_tee(), limits={"debond_row": "20%"})
    found = answer(member, "debond")
    assert sleeves(member, found["closest"])[0] == 4
    assert max(obstacles(found).values()) > 1


def test_a_check_that_no_lever_bears_on_is_said_to_be_so():
    assert list(obstacles(answer(fault("overstressed")))) == ["strand-stress"]
    assert "No lever that may be used mends it" in printed(fault("overstressed"))


def test_no_proposal_leaves_the_member_unchecked():
    member = changed(bare_bulb_tee(), confinement=None)
    found = answer(member, "debond")
    assert obstacles(found) == {"confinement": None}
    assert (found["closest"]["member"]["verdict"], failed(found["closest"]["member"])) == ("unchecked", set())
    assert "nothing can pass until confinement is checked" in printed(member, "--change", "debond")


def test_a_member_that_is_only_unchecked_has_no_proposal():
    assert list(obstacles(answer(beam(length=None)))) == ["embedment"]


def test_concrete_of_unknown_weight_must_pass_at_both_ends_of_its_range():
    member = changed(bare_bulb_tee(), concrete={"type": "lightweight", "fci": 7.8})
    member["bars"][0] |= {"count": 10, "spacing": 4}
    (proposal,) = answer(member, "debond", "count")["suggestions"][:1]
    assert proposal["member"]["verdict"] == "pass"


def test_a_waiver_in_the_file_stands():
    member = changed(SQUEEZED, prestress={"fpj": 225}, waivers=[{"check": "strand-stress", "reason": "agreed"}])
    assert best(member, "fci") == {"concrete.fci": 3.7}
    assert "keeps the file's waiver of strand-stress" in printed(member, "--change", "fci")


def test_a_waiver_does_not_cover_what_the_change_makes_worse():
    """A fourth strand mends flexure but fails at release, which this waiver would hide."""
    member = changed(LINTEL, waivers=[{"check": "release-tension", "reason": "agreed"}])
    assert run(changed(member, strands=[member["strands"][0] | {"count": 4}]))["verdict"] == "pass"
    assert best(member, "count") is None


def test_a_group_whose_slip_was_measured_is_not_sleeved():
    member = bare_bulb_tee()
    member["prestress"]["slip"] = "0.05 in"
    assert best(member, "debond") is None


def test_a_proposal_changes_no_limit_load_or_waiver():
    keys = {change["key"] for each in answer(LINTEL)["suggestions"] for change in each["changes"]}
    assert {key for key in keys if not key.startswith(("strands", "bars"))} <= {
        "concrete.fci",
        "length",
        "supports",
        "loads.points.1.x",
    }


def test_every_method_asks_for_the_longest_development_length():
    longest = max(each["development"] or 0 for each in run(SHORT)["strands"][0]["lengths"].values())
    (proposal,) = answer(SHORT, "length", every_method=True)["suggestions"]
    assert set(proposal["member"]["by_method"].values()) == {"pass"}
    assert proposal["changes"][0]["to"] == pytest.approx(2 * longest + 0.5, abs=0.5)


def test_every_method_changes_a_member_that_passes_under_its_own():
    member = changed(SHORT, length="13 ft")
    assert run(member)["verdict"] == "pass"
    assert best(member, "length") is None
    assert best(member, "length", every_method=True)["length"] > 156


def test_every_method_holds_a_bar_to_each():
    longest = max(each["development"] for each in run(BAR)["bars"][0]["lengths"].values())
    assert best(BAR, "length", every_method=True)["bars.1.embedment"] == pytest.approx(longest + 0.5, abs=0.5)


def test_where_no_change_passes_every_method_the_one_that_passes_most_is_given():
    member = changed(SHORT, length="12 ft")
    sizes = {0.4375: 4, 0.375: 6}
    verdicts = {
        size: run(changed(member, strands=[{"count": count, "y": 10, "size": size}]))["by_method"]
        for size, count in sizes.items()
    }
    failing = {size: [name for name, verdict in each.items() if verdict != "pass"] for size, each in verdicts.items()}
    assert len(failing[0.4375]) > len(failing[0.375]) > 0
    assert best(member, "size")["strands.1.size"] == 0.4375
    (proposal,) = answer(member, "size", every_method=True)["suggestions"]
    assert proposal["failing_methods"] == failing[0.375]
    page = printed(member, "--change", "size", "--every-method")
    assert f"it does not pass under {', '.join(failing[0.375])}" in page


def test_a_member_that_passes_and_cannot_pass_more_methods_has_no_proposal():
    member = changed(SHORT, length="13 ft")
    result = suggested(member, "--change", "top-bars", "--every-method")
    assert result.exit_code == 1
    assert "passes under more methods" in result.stdout


def test_the_limit_is_stated_when_it_is_reached(monkeypatch):
    monkeypatch.setattr(judge, "MOST_CHECKS", 3)
    assert answer(LINTEL)["limit_reached"]
    assert "stopped at its limit of 3 checks" in printed(LINTEL)


def test_a_pattern_that_is_not_proved_the_least_is_said_not_to_be(monkeypatch):
    monkeypatch.setattr(debond, "PATIENCE", 1)
    (proposal,) = answer(changed(bare_bulb_tee(), code="aci-318-19"), "debond")["suggestions"]
    assert any("shorter sleeves may" in note for note in proposal["notes"])
