"""What must hold for any member."""

import json
import math
import random
from itertools import product

import pytest

from strandcli.analysis.study import Study
from tests.random_members import (
    CODES,
    KN,
    MM,
    MPA,
    mirrored,
    moment_at,
    ordinary_member,
    random_member,
    searched,
    written,
)
from tests.support import checks, failed, load, run

SEEDS = range(25)
SCALES = {"in": MM, "ksi": MPA, "kip": KN, "kip-ft": KN * 0.3048, "strands": 1}


def worst_ratios(result):
    worst = {}
    for check in result["checks"]:
        worst[check["id"]] = max(worst.get(check["id"], 0), math.inf if check["ratio"] is None else check["ratio"])
    return worst


def same_results(a, b):
    assert worst_ratios(a) == pytest.approx(worst_ratios(b), rel=1e-4, abs=1e-9)
    assert (a["verdict"], a["by_method"]) == (b["verdict"], b["by_method"])


@pytest.mark.parametrize("seed", SEEDS)
def test_us_and_si_agree(seed):
    us, si = (run(written(random_member(seed), units)) for units in ("US", "SI"))
    same_results(us, si)
    for ours, theirs in zip(us["checks"], si["checks"], strict=True):
        assert ours["capacity"] * SCALES[ours["unit"]] == pytest.approx(theirs["capacity"], rel=2e-3)
    for ours, theirs in zip(us["strands"] + us["bars"], si["strands"] + si["bars"], strict=True):
        for name, lengths in ours["lengths"].items():
            other = dict(theirs["lengths"][name])
            assert lengths.pop("warnings") == other.pop("warnings")
            assert {key: value and value * MM for key, value in lengths.items()} == pytest.approx(other, abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_splitting_and_reordering_groups_changes_nothing(seed):
    member = random_member(seed)
    halves = [g | {"name": g["name"] + part, "count": g["count"] // 2} for g in member["strands"] for part in "ab"]
    random.Random(seed).shuffle(halves)
    whole, split = run(written(member)), run(written(member | {"strands": halves}))
    same_results(whole, split)
    stresses = {group["name"]: group["fps"] for group in whole["strands"]}
    assert all(group["fps"] == pytest.approx(stresses[group["name"][:-1]]) for group in split["strands"])


@pytest.mark.parametrize("seed", [seed for seed in SEEDS if random_member(seed)["kind"] == "beam"])
def test_a_mirrored_member_gives_mirrored_results(seed):
    member = random_member(seed)
    places = [share * member["length"] for share in (0.03, 0.2, 0.45, 0.8)]

    def sections(of, xs):
        return run(written(of | {"critical": [{"x": x, "moment": 10} for x in xs]}))

    one, other = sections(member, places), sections(mirrored(member), [member["length"] - x for x in places])
    same_results(one, other)
    strengths = [[check["capacity"] for check in checks(result, "flexure")[:4]] for result in (one, other)]
    assert strengths[0] == pytest.approx(strengths[1])


@pytest.mark.parametrize("seed", SEEDS)
def test_the_solution_is_physical_and_finite(seed):
    result = run(written(random_member(seed)))
    json.dumps(result, allow_nan=False)
    assert all(way["neutral_axis"] > 0 for way in result["strength"].values())
    assert all(group["fps"] <= 270 for group in result["strands"])


def scanned(member, steps):
    moments = {x: moment_at(member, x) for x in searched(member, steps)}
    critical = [{"x": x, "moment": moment} for x, moment in moments.items() if abs(moment) > 1e-6]
    return run(written(member | {"critical": critical, "methods": [member["code"]]}))


def bending(result):
    return [check for check in checks(result, "flexure") if check["unit"] == "kip-ft"]


def assert_no_worse_point(member, steps):
    ratios = {"worst-point": [], "scan": []}
    for check in bending(scanned(member, steps)):
        where = "worst-point" if check["details"]["at"] == "worst-point" else "scan"
        ratios[where].append(math.inf if check["ratio"] is None else check["ratio"])
    assert max(ratios["scan"]) <= max(ratios["worst-point"]) * (1 + 1e-5)


# The later seeds have a trough or a jump in strength between two ends of bond.
@pytest.mark.parametrize("seed", [*SEEDS, 457, 812, 1756])
def test_a_dense_scan_finds_no_worse_point(seed):
    assert_no_worse_point(random_member(seed), 400)


@pytest.mark.parametrize("seed", [seed for seed in range(24) if "loads" in ordinary_member(seed)])
def test_nor_in_an_ordinary_member(seed):
    assert_no_worse_point(ordinary_member(seed), 200)


@pytest.mark.parametrize("seed", range(12))
def test_nor_in_hogging_over_heavy_bottom_strands(seed):
    r = random.Random(seed)
    stresses = {"size": 0.5, "fsi": 185, "fse": 160}
    strands = [
        {"count": r.randint(6, 14), "y": 4} | stresses,
        {"count": 2, "y": 34} | stresses,
        {"count": 4, "y": 4, "debond": [r.uniform(10, 50), 0]} | stresses,
    ]
    member = {
        "code": CODES[seed % 3],
        "kind": "beam",
        "length": 468,
        "supports": [r.uniform(50, 120), 462],
        "section": {"shape": "tee", "width": 48, "height": 36, "flange_thickness": 4, "web_width": 8},
        "concrete": {"fci": 4.5, "fc": 5},
        "strands": strands,
        "loads": {"uniform": 0.02, "points": [{"x": 0, "force": r.uniform(2, 10)}]},
    }
    assert_no_worse_point(member, 400)


@pytest.mark.parametrize("seed", SEEDS)
def test_strength_never_exceeds_the_fully_developed(seed):
    member = random_member(seed)
    straight = [{key: value for key, value in g.items() if key not in ("y_end", "harp")} for g in member["strands"]]
    result = scanned(member | {"strands": straight, "axial": 0, "code": "aci-318-19"}, 60)
    for check in bending(result):
        developed = result["strength"][check["details"]["direction"]]["moment"]
        assert check["details"]["nominal_moment"] <= max(developed, 0) * (1 + 1e-9)


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 52, 90, 168, 1294])
def test_by_method_is_the_verdict_if_that_method_governed(seed):
    member = written(random_member(seed))
    for name, verdict in run(member)["by_method"].items():
        result = run(member | {"governs": name, "methods": [name]})
        assert ("fail" if failed(result) & {"embedment", "flexure", "self-weight"} else "pass") == verdict, name


@pytest.mark.parametrize("seed", range(40))
def test_slip_never_gives_more_strength_than_the_sum(seed):
    """But for a trifle: strand between the block's edge and the neutral axis helps, and loses stress as it bends."""
    member = random_member(seed)
    studies = [Study(load(written(member | {"partial_development": way})), False) for way in ("no-slip", "sum")]
    trials = [study.trial(study.member.governs, in_full=True) for study in studies]
    for way, step in product((True, False), range(1, 20)):
        slipping, summed = (trial.capacity(way).at(member["length"] * step / 40).moment for trial in trials)
        assert slipping <= 1.01 * summed
