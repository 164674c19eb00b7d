"""Impossible members are refused, with the key and a remedy."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import strandcli
from tests.random_members import random_member, written
from tests.support import beam, errors, run


def group(**keys):
    return beam(strands=[{"count": 3, "y": 4} | keys])


BAR = {"size": "#8", "count": 2, "fy": 60, "cover": 2, "spacing": 6, "y": 3}


@pytest.mark.parametrize(
    ("member", "key", "remedy"),
    [
        (beam(units=None), "units", '"US" or "SI"'),
        (beam(format=2, colour="red"), "format", "upgrade"),
        (beam(lenght="24 ft", length=None), "lenght", '"length"'),
        (beam(kind="bean"), "kind", 'did you mean "beam"'),
        (beam(fc=5), "fc", "concrete"),
        (beam(in_cap=True), "in_cap", "pile"),
        (beam(governs="aci-318-99"), "governs", "[[bars]]"),
        (beam(governs="grace-2000"), "governs", "FRP"),
        (beam(concrete={"fci": 6}), "concrete.fci", "above fc"),
        (beam(concrete={"fci": None}), "concrete.fci", "missing"),
        (beam(concrete={"FC": 5}), "concrete.FC", "duplicate"),
        (beam(prestress={"fpe": 150}), "prestress.fpe", "duplicate"),
        (beam(section={"cores": 4}), "section.cores", "not used by rectangle"),
        (beam(section={"shape": "tee", "flange_thickness": 40, "web_width": 4}), "section.flange_thickness", "thinner"),
        (beam(section=None), "strands.1.fps", "[section]"),
        (beam(strands={"count": 3}), "strands", "[[strands]]"),
        (beam(strands=[]), "strands", "[[bars]]"),
        (group(count=0), "strands.1.count", "1 or more"),
        (group(fse=190), "strands.1.fse", "order"),
        (group(fpj=280), "strands.1.fpj", "order"),
        (group(fps=280), "strands.1.fps", "above fpu"),
        (group(fps=150), "strands.1.fps", "below fse"),
        (group(y=32), "strands.1.y", "outside the concrete"),
        (group(depth=28), "strands.1.depth", "keep one"),
        (group(size="14 mm"), "strands.1.size", "area"),
        (group(area=0.459), "strands.1.area", "area of one"),
        (group(material="glass", area=0.1, fpu=200), "strands.1.ep", "maker"),
        (group(debond="12 ft"), "strands.1.debond", "no bonded length"),
        (group(debond=["1 ft"]), "strands.1.debond", "[left, right]"),
        (group(debond="1 ft", slip="1 mm"), "strands.1.slip", "debonded end"),
        (group(cuts=["25 ft"]), "strands.1.cuts", "off the member"),
        (group(cuts=[["9 ft", "8 ft"]]), "strands.1.cuts", "backwards"),
        (group(y_end=20, harp="13 ft"), "strands.1.harp", "mid-length"),
        (group(y_end=20), "strands.1.harp", "missing"),
        (beam(strands=[{"name": "a", "count": 1, "y": 4}] * 2), "strands.2.name", "its own"),
        (beam(supports=[0, "25 ft"]), "supports", "off the member"),
        (beam(supports=["2 ft"]), "supports", "two positions"),
        (beam(kind="cantilever"), "supports", "fixed face"),
        (beam(loads={}), "loads.uniform", "missing"),
        (beam(loads={"points": [{"x": "25 ft", "force": "1 kip"}]}), "loads.points.1.x", "off the member"),
        (beam(length=None, critical=[{"x": "0.4 L"}]), "critical.1.x", "add length"),
        (beam(waivers=[{"check": "flexure"}]), "waivers.1.reason", "missing"),
        (beam(bars=[BAR | {"required_area": 2}]), "bars.1.required_area", "provided"),
        (beam(bars=[BAR | {"ktr": 1, "stirrups": {"area": 0.4, "spacing": 6}}]), "bars.1.ktr", "keep one"),
    ],
)
def test_one_mistake_gives_one_error(member, key, remedy):
    (error,) = errors(member)
    assert error.key == key and remedy in error.message and error.line >= 1 and error.file.endswith("member.toml")


def test_all_mistakes_come_at_once_in_the_order_of_the_file():
    member = beam(length=40, concrete={"fci": 6}, strands=[{"count": 1.5, "size": "2 in"}, {"count": 1, "y": 50}])
    found = errors(member)
    assert {error.key for error in found} == {
        "length",
        "concrete.fci",
        "strands.1.size",
        "strands.1.count",
        "strands.2.y",
    }
    assert [error.line for error in found] == sorted(error.line for error in found)


def test_keys_and_choices_ignore_case_and_spaces():
    member = beam(units=" us ", concrete=None, prestress={"fse": None, "FPE": 160}, Release="SUDDEN ")
    assert run(member | {"Concrete": {"f'c": 5, " F'CI": 4}})["checks"] == run(beam())["checks"]


@pytest.mark.parametrize(("stress", "ksi"), [("0.75 fpu", 202.5), ("70%", 189), ("31 kip", 31 / 0.153)])
def test_a_stress_may_be_a_share_or_a_force(stress, ksi):
    assert run(group(fpj=stress))["checks"][-1]["demand"] == pytest.approx(ksi)


def test_defaults_are_echoed():
    result = run(beam(release="gradual"))
    assert result["defaults"]["kind"] == "beam" and "release" not in result["defaults"]
    assert result["strands"][0]["defaults"]["area"] == 0.153


def leaves(node):
    for key in node if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list):
            yield from leaves(node[key])


ODD = [
    0,
    -1,
    1,
    0.11,
    3,
    25,
    399,
    1e300,
    True,
    "",
    "x",
    "0 in",
    "1 in",
    "499 ft",
    "1 L",
    "-9 kip",
    "49999 kip",
    [],
    {},
    [[]],
]


@settings(max_examples=250)
@given(st.integers(0, 40), st.lists(st.tuples(st.integers(0), st.sampled_from([*ODD, None])), min_size=1, max_size=2))
def test_no_member_gives_a_traceback_or_nan(seed, damage):
    member = written(random_member(seed)) | {"methods": ["buckner-1995", "en-1992-2004"]}
    for index, value in damage:
        places = list(leaves(member))
        node, key = places[index % len(places)]
        if value is None:
            del node[key]
        else:
            node[key] = json.loads(json.dumps(value))
    try:
        json.dumps(run(member), allow_nan=False)
    except strandcli.InputError as error:
        assert all(problem.line and problem.message for problem in error.errors)
