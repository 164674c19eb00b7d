"""Methods that are passed together must each pass their own search."""

import pytest

from strandcli.analysis.places import searched_length
from strandcli.analysis.search import worst_point
from strandcli.analysis.study import Study
from strandcli.analysis.together import surely_passing
from tests.random_members import ordinary_member, random_member, written
from tests.support import beam, load, run


def ratio(trial, actions):
    lines = [trial.line(actions, way) for way in actions.ways]
    return max(worst_point(line, *searched_length(trial.member, actions)).ratio for line in lines)


def near_its_limit(member, share):
    """With its loads scaled so that the code's own method has about this ratio."""
    study = Study(load(written(member)), False)
    factor, loads = share / min(ratio(study.trial(member["code"], in_full=False), study.actions), 10), member["loads"]
    points = [point | {"force": factor * point["force"]} for point in loads["points"]]
    return Study(load(written(member | {"loads": {"uniform": factor * loads["uniform"], "points": points}})), False)


def passed_together(seed):
    study = near_its_limit(random_member(seed), (0.7, 0.9, 0.98)[seed % 3])
    passed = list(surely_passing(study.trials(), study.actions))
    assert [trial.method for trial in passed if ratio(trial, study.actions) > 1] == []
    return len(passed)


def test_no_method_that_fails_is_passed_with_others():
    assert sum(map(passed_together, range(12))) > 40


@pytest.mark.parametrize("seed", [0, 1, 2, 4, 5, 6])
def test_without_loads_each_methods_verdict_is_the_one_that_it_gives_when_it_governs(seed):
    member = ordinary_member(seed)
    member = written({key: value for key, value in member.items() if key != "loads"} | {"critical": [{"x": 75}]})
    for method, verdict in run(member)["by_method"].items():
        failures = [c for c in run(member | {"governs": method})["checks"] if c["status"] == "fail"]
        assert (verdict == "fail") == any(check["id"] == "embedment" for check in failures), method


def test_a_given_embedment_counts_in_the_comparison():
    """ACI's Ld is (fps - 2/3 × 160) / 2 = 76.7 in."""
    verdicts = [run(beam(prestress={"fps": 260, "embedment": f"{x} in"}))["by_method"]["aci-318-19"] for x in (76, 77)]
    assert verdicts == ["fail", "pass"]


def test_the_search_together_reaches_mid_length():
    """A point load there fails the member over less than a twentieth of its length."""
    member = beam(length="60 ft", prestress={"fps": 260}, loads={"points": [{"x": "30 ft", "force": "1 kip"}]})
    strength = run(member)["checked_moment"]["sagging"]
    member["loads"]["points"][0]["force"] = f"{1.02 * 0.9 * strength / 15} kip"
    study = Study(load(member), False)
    assert list(surely_passing(study.trials(), study.actions)) == []
