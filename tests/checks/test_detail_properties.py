"""Random members with rings, haunches, hooks and untensioned strand: the search finds what a close scan does."""

import random

import pytest

from strandcli.analysis.study import Study
from tests.random_members import random_member, searched, written
from tests.support import load, run, table, worst


def detailed_member(seed):
    r, member = random.Random(-seed), random_member(seed)
    height, strands = member["section"]["height"], member["strands"]
    if r.random() < 0.5:
        member["section"] = {"shape": "rectangle", "width": height, "height": height}
        strands.append({"name": "ring", "count": r.choice([3, 4, 7]), "size": 0.5, "fsi": 180, "fse": 155})
        strands[-1]["ring"] = f"{0.7 * height} in"
    if r.random() < 0.5:
        strands.append({"name": "loose", "count": 2, "size": 0.5, "fse": 0, "y": r.choice([0.15, 0.95]) * height})
    if "deck" in member:
        member["deck"]["haunch"] = "2 in"
    if r.random() < 0.6:
        bar = {"size": r.choice(["#5", "#8"]), "count": 2, "fy": 60, "cover": 1, "spacing": 8, "end": "hook"}
        member["bars"] = [bar | {"y": r.choice([2, height - 2]), "governs": "aci-318-19"}]
    return member | {"governs": r.choice([member["code"], "as-3600-2018", "nbr-6118"])}


@pytest.mark.parametrize("seed", range(12))
def test_no_point_is_worse_than_the_one_found(seed):
    member = detailed_member(seed)
    given = written(member) | {"methods": [member["governs"]]}
    study = Study(load(given), explain=False)
    trial = study.trial(member["governs"], in_full=True)
    lines = [trial.line(study.actions, way) for way in study.actions.ways]
    end = member["length"]
    points = [x for x in searched(member, 150) if 0.01 <= x <= end - 0.01]
    found = worst(run(given), "flexure")["ratio"]
    assert found is None or max(line.ratio(x) for line in lines for x in points) <= found * (1 + 1e-4)
    assert "Working" in table(given, "--explain")
