"""Two promises: scripts written against a release keep working, and the files that it accepted still open.

A release's folder holds its samples, its interface, and for each run the arguments, exit code and JSON that it gave.
Those records are never edited. A result that has been corrected since goes in CORRECTED, and in CHANGELOG.md.
"""

import copy
import json
from collections import Counter
from fnmatch import fnmatchcase
from pathlib import Path

import pytest

import strandcli
from tests.releases.interface import interface
from tests.support import cli

HERE = Path(__file__).parent
RUNS = {f"{path.parts[-3]}/{path.stem}": path for path in sorted(HERE.glob("*/runs/*.json"))}
GONE = "gone"
MOVED = "moved"  # the right value is held against a hand calculation in tests/checks
EUROPEAN = ("en-1992-2004", "en-1992-2023", "model-code-1990")

# By run, the right value at each place that a release had wrong. A place is written as a failure prints it, and may
# hold *. For example: "0.1.0/pile": {"exit_code": 1, "json/members/P-1/verdict": "fail"}.
CORRECTED = {
    # The European methods' strength was factored twice under ACI and AASHTO.
    "0.1.0/bridge-girder": {f"json/members/G-1/by_method/{method}": "pass" for method in EUROPEAN},
    "0.1.0/cut-double-tee": {f"json/members/10DT24-C/by_method/{method}": "pass" for method in EUROPEAN},
    # AASHTO's own Ec moves fps a little.
    "0.1.0/debonded-girder": {
        "json/members/BT-72/strands/top/lengths/hanson-kaar-1959/flexural_bond": 21.61,
        "json/members/BT-72/strands/top/lengths/martin-scott-1976/flexural_bond": 17.68,
    },
    # A pile lies flat at release, so its weight no longer compresses its top.
    "0.1.0/pile": {"json/members/P-18/*/release-*": GONE},
    "0.1.0/schedule": {"json/members/HC-101/by_method/en-1992-2004": "pass"},
}
# The Texas shear starts at half the depth from a support.
for name in (
    *("bridge-girder", "cut-double-tee", "debonded-girder", "double-tee", "failing-lintel"),
    *("hollow-core-plank", "schedule", "short-span"),
):
    CORRECTED.setdefault(f"0.1.0/{name}", {})["json/members/*/checks/transfer-zone-shear,*"] = MOVED

TOLERANCE = 0.005
CLOSE = {"transfer", "transfer_short", "transfer_long", "flexural_bond", "development", "ratio"}
SAME = {"exit_code", "format", "verdict", "status", "errors"}
FREE_LISTS = {"warnings": {"code", "message"}, "not_checked": {"id", "reason"}}
NAMING = ("id", "name", "method", "quantity", "group", "end", "subject", "section")


def read(path):
    return json.loads(path.read_text(encoding="utf-8"))


def by_name(entries):
    """A list's entries by what they are, so that new ones may come between them."""
    named, seen = {}, Counter()
    for entry in entries:
        words = [*map(entry.get, NAMING), entry.get("details", {}).get("at")]
        name = ",".join(word for word in words if isinstance(word, str))
        seen[name] += 1
        named[name if name and seen[name] == 1 else f"{name}#{seen[name]}"] = entry
    return named


def kind(value):
    return "number" if type(value) in (int, float) else type(value).__name__


def close(old, new):
    return new == (pytest.approx(old, rel=TOLERANCE, abs=1e-9) if kind(old) == kind(new) == "number" else old)


def changes(old, new, path=()):
    """Each place where a script would notice a difference, with the old value and the new."""
    key = path[-1] if path else ""
    if key in SAME or key in CLOSE or path[-2:-1] == ("by_method",):
        if not (close(old, new) and kind(old) == kind(new)):
            yield "/".join(path), old, new
    elif old is not None and (new is GONE or kind(old) != kind(new)):
        yield "/".join(path), old, new
    elif old is None:  # a field that was null may be filled
        if new is GONE:
            yield "/".join(path), old, new
    elif isinstance(old, dict):
        for name, value in old.items():
            yield from changes(value, new.get(name, GONE), (*path, name))
    elif key in FREE_LISTS:
        if not all(isinstance(entry, dict) and FREE_LISTS[key] <= entry.keys() for entry in new):
            yield "/".join(path), old, new
    elif isinstance(old, list) and old:
        if not set(map(kind, new)) <= set(map(kind, old)):
            yield "/".join(path), old, new
        elif isinstance(old[0], dict):
            yield from changes(by_name(old), by_name(new), path)


def unexplained(old, new, corrected):
    found = list(changes(old, new))
    faults = [
        f"{place}: was {str(was)[:80]}, is {str(now)[:80]}"
        for place, was, now in found
        if not any(
            fnmatchcase(place, pattern) and (right is MOVED or close(right, now))
            for pattern, right in corrected.items()
        )
    ]
    idle = [pattern for pattern in corrected if not any(fnmatchcase(place, pattern) for place, _, _ in found)]
    return faults + [f"{pattern}: is listed as corrected, and has not changed" for pattern in idle]


@pytest.mark.parametrize("run", RUNS)
def test_a_run_gives_what_it_gave(run, monkeypatch):
    old = read(RUNS[run])
    monkeypatch.chdir(RUNS[run].parent.parent)
    result = cli(*old["arguments"])
    assert result.exit_code != 2, result.stderr
    new = {**old, "exit_code": result.exit_code, "json": json.loads(result.stdout)}
    faults = unexplained(old, new, CORRECTED.get(run, {}))
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize("path", sorted(HERE.glob("*/interface.json")), ids=lambda path: path.parent.name)
def test_every_name_is_still_there(path):
    now = interface()
    assert [(group, name) for group, names in read(path).items() for name in names if name not in now[group]] == []


@pytest.mark.parametrize("path", sorted(HERE.glob("*/sample_inputs/[!_]*ml")), ids=lambda path: path.name)
def test_python_gives_what_the_command_gives(path):
    result = strandcli.check(strandcli.load(path))
    (member,) = json.loads(cli("check", path, "--json").stdout)["members"]
    assert result.verdict == member["verdict"] and result.to_dict() == member


def test_every_sample_is_run_and_every_correction_has_a_run():
    used = {path.parent.parent / argument for path in RUNS.values() for argument in read(path)["arguments"]}
    assert RUNS and set(HERE.glob("*/sample_inputs/*")) <= used and CORRECTED.keys() <= RUNS.keys()


@pytest.mark.parametrize(
    ("change", "breaks"),
    [
        (lambda member: member.pop("governs"), True),
        (lambda member: member.update(verdict="fail"), True),
        (lambda member: member["section"].update(area="216"), True),
        (lambda member: member["by_method"].update({"lane-1998": "pass"}), True),
        (lambda member: member["checks"].pop(), True),
        (lambda member: member["checks"][0].pop("waiver"), True),
        (lambda member: member["checks"][0].update(ratio=0.702), True),
        (lambda member: member["strands"][0]["lengths"]["aashto-lrfd-2020"].update(transfer=30.2), True),
        (lambda member: member["warnings"].append("text"), True),
        (lambda member: member["checks"][0].update(ratio=0.699, clause="reworded", added=1), False),
        (lambda member: member["checks"].insert(0, {"id": "added"}), False),
        (lambda member: member["not_checked"].clear(), False),
    ],
)
def test_the_comparison_tells_a_break_from_an_addition(change, breaks):
    (old,) = read(RUNS["0.1.0/cantilever"])["json"]["members"]
    new = copy.deepcopy(old)
    change(new)
    assert bool(unexplained(old, new, {})) == breaks


def test_a_correction_allows_its_own_value_alone():
    old, corrected = {"ratio": 1.0}, {"ratio": 1.2}
    assert [bool(unexplained(old, {"ratio": ratio}, corrected)) for ratio in (1.2, 1.3, 1.0)] == [False, True, True]
