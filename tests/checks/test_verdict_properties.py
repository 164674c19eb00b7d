"""Saying less, or asking more, never turns a failure into a pass; and a sound member is not warned about."""

import random

import pytest

from tests.random_members import ordinary_member, sound_member, weight, written
from tests.support import changed, failed, run, shown

BOND = {"embedment", "flexure", "self-weight"}
SEEDS = range(72)


def result_of(member):
    return run(written(member | {"methods": [member["code"]]}))


def scaled(member, factor):
    if member["kind"] == "pile":
        return member | {"critical": [each | {"moment": factor * each["moment"]} for each in member["critical"]]}
    points = [point | {"force": factor * point["force"]} for point in member["loads"]["points"]]
    return member | {"loads": member["loads"] | {"points": points}}


def just_failing(seed):
    """The member, with its point load or its moment raised in steps of a tenth until its bond fails."""
    member = ordinary_member(seed)
    for _ in range(60):
        if failed(result_of(member)) & BOND:
            return member
        member = scaled(member, 1.1)
    pytest.fail("no load fails this member")


@pytest.fixture(scope="module", params=SEEDS)
def failing(request):
    return just_failing(request.param)


def trivial_sections(member, r):
    """None of them is as much as the moment of the member's weight."""
    length, against_gravity = member["length"], 1 if member["kind"] == "cantilever" else -1
    places = [r.uniform(0.05, 0.3) * length, 0.5 * length, r.uniform(0.7, 0.95) * length]
    overhangs = member["kind"] == "beam" and member["supports"][1] < length - 4  # so gravity bends it both ways
    moments = (0, 0.01, -0.01, 0 if overhangs else against_gravity * 5)
    return [{"x": x, "moment": moment} for x in places for moment in moments]


def test_a_trivial_section_does_not_hide_a_failure(failing):
    for section in random.Random(failing["length"]).sample(trivial_sections(failing, random.Random(0)), 3):
        assert failed(result_of(failing | {"critical": [*failing.get("critical", []), section]})) & BOND, section


@pytest.mark.parametrize("seed", range(12))
def test_a_trivial_section_does_not_pass_a_member_too_short_for_its_strands(seed):
    """With no loads it fails at its default section, or has none. A pile has no gravity to make a moment trivial."""
    member = changed(ordinary_member(seed), loads=None, critical=None, axial=None)
    strands = [changed(group, debond=None) for group in member["strands"]]
    member = changed(member, length=70, strands=strands, supports=[[4, 66], [0, 36], [30], None][seed % 4])
    before = result_of(member)["verdict"]
    assert before == ("fail" if seed % 2 == 0 else "unchecked")
    for section in trivial_sections(member, random.Random(seed)):
        if member["kind"] != "pile" or section["moment"] == 0:
            assert result_of(member | {"critical": [section]})["verdict"] in (before, "fail"), section


def test_leaving_out_the_loads_or_the_length_is_said_in_the_headline(failing):
    result = result_of(changed(failing, loads=None, critical=None, axial=None))
    assert result["verdict"] != "pass" or "no loads" in result["covers"]
    if failing["kind"] == "pile":
        result = result_of(changed(failing, length=None))
        assert result["verdict"] != "pass" or "not checked" in result["covers"]


def test_leaving_out_a_key_that_can_be_made_good_keeps_the_failure(failing):
    strands = [changed(group, fpj=None) for group in failing["strands"]]
    assert result_of(failing | {"strands": strands})["verdict"] == "fail"
    if failing["kind"] == "pile":
        unbent = [{"x": failing["critical"][0]["x"]}]
        assert result_of(failing | {"critical": unbent})["verdict"] == "fail"


@pytest.mark.parametrize("seed", [seed for seed in range(24) if seed % 4 != 3])
def test_leaving_out_the_weight_keeps_the_failure(seed):
    member = ordinary_member(seed)
    factor = {"aci-318-19": 1.2, "aashto-lrfd-2020": 1.25, "en-1992-2004": 1.35}[member["code"]]
    member["concrete"] |= {"type": "lightweight", "unit_weight": "120 pcf"}
    member["loads"]["uniform"] = factor * 0.8 * weight(member)
    while result_of(member)["verdict"] != "fail":
        member = scaled(member, 1.1)
    weightless = changed(member, loads={"uniform": None})
    assert result_of(weightless)["verdict"] == "fail"
    assert result_of(changed(weightless, concrete={"unit_weight": None}))["verdict"] != "pass"


def test_more_load_keeps_the_failure(failing):
    for factor in (1.02, 1.5):
        assert failed(result_of(scaled(failing, factor))) & BOND, factor


def test_more_uplift_keeps_the_failure(failing):
    for more in (2, 10 * failing["strands"][0]["count"]):
        assert failed(result_of(failing | {"axial": failing.get("axial", 0) - more})) & BOND, more


def test_less_embedment_keeps_the_failure(failing):
    for less in (1, 8):
        if failing["kind"] == "pile":
            shorter = failing | {"critical": [each | {"x": each["x"] - less} for each in failing["critical"]]}
        else:
            strands = [g | {"debond": [x + less for x in g.get("debond", [0, 0])]} for g in failing["strands"]]
            shorter = failing | {"strands": strands}
        assert failed(result_of(shorter)) & BOND, less


@pytest.mark.parametrize("seed", range(48))
def test_a_sound_member_prints_no_warning_and_passes_strict(seed):
    result = shown(written(sound_member(seed), "SI" if seed % 5 == 0 else "US"), "--strict")
    assert result.stdout.startswith("PASS") and "warn" not in result.stdout.lower(), result.stdout
    assert result.exit_code == 0
