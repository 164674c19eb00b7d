"""The command: its page, its JSON, and the file that it writes."""

import json
import os
import subprocess
import sys
import tomllib

import pytest

from strandcli.cli import suggest
from strandcli.design import judge
from tests.design.members import answer, bare_bulb_tee, sample, suggested
from tests.design.test_levers import BAR, LINTEL, SHORT, SQUEEZED
from tests.support import ROOT, SAMPLES, changed, cli, cli_json, fault, write


def reads_back(original, output, *options):
    """Whether `check` makes of the file just what `suggest` said that it would."""
    before = original.read_bytes()
    proposed = cli_json("suggest", original, "--output", output, *options)["suggestions"][0]["member"]
    (checked,) = cli_json("check", output)["members"]
    assert original.read_bytes() == before
    return checked["verdict"] == "pass" and checked == proposed | {"file": str(output)}


@pytest.mark.parametrize("ending", ["toml", "yaml"])
@pytest.mark.parametrize(
    ("member", "levers"),
    [
        (bare_bulb_tee(), ["debond"]),
        (fault("debonded-sum"), ["debond"]),
        (SQUEEZED, ["fci"]),
        (LINTEL, ["count", "top-bars"]),
        (LINTEL, ["size", "length"]),
        (fault("en-shift"), ["length"]),
        (fault("long-pile"), ["length"]),
        (changed(BAR, bars=[BAR["bars"][0] | {"stirrups": {"area": 0.2, "spacing": 9}}]), ["length"]),
        (changed(SHORT, name='"B" \\ #1: ü\n', strands=[{"name": "a'\"\t[b]", "count": 3, "y": 10}]), ["size"]),
    ],
)
def test_the_output_reads_back_to_the_same_result_from_another_folder(member, levers, ending, tmp_path):
    (tmp_path / "out" / "deep").mkdir(parents=True)
    options = [word for lever in levers for word in ("--change", lever)]
    assert reads_back(
        write(tmp_path / "in put" / "m.toml", member), tmp_path / "out" / "deep" / f"n.{ending}", *options
    )


def test_a_yaml_original_can_be_extended(tmp_path):
    text = (SAMPLES / "hollow-core-plank.yaml").read_text(encoding="utf-8").replace("live: 2 kN", "live: 6 kN")
    assert reads_back(write(tmp_path / "plank.yaml", text), tmp_path / "mended.toml")


def test_groups_from_a_file_in_other_units_keep_their_values(tmp_path):
    base = changed(SHORT, strands=[{"count": 3, "y": 10, "fse": 150_000, "fsi": "175", "ep": 28_000, "offset": 0}])
    write(tmp_path / "_base.toml", base)
    original = write(tmp_path / "m.toml", {"extends": "_base.toml", "units": "SI"})
    assert reads_back(original, tmp_path / "n.toml", "--change", "size")
    (group,) = tomllib.loads((tmp_path / "n.toml").read_text(encoding="utf-8"))["strands"]
    assert group == {
        "count": 6,
        "size": "9.5 mm",
        "y": "10 in",
        "fse": "150000 psi",
        "fsi": "175 ksi",
        "ep": "28000 ksi",
        "offset": 0,
    }


def test_a_group_named_by_its_number_keeps_that_name_when_one_before_it_goes(tmp_path):
    groups = [{"count": 2, "y": 10, "debond": "6 ft"}, {"count": 2, "y": 10}, {"count": 2, "y": 12}]
    original = write(tmp_path / "m.toml", changed(SHORT, length="24 ft", strands=groups))
    assert reads_back(original, tmp_path / "n.toml", "--change", "debond")
    assert [group["name"] for group in cli_json("check", tmp_path / "n.toml")["members"][0]["strands"]] == ["2", "3"]


def test_the_output_is_short_and_its_path_is_relative(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "jobs" / "pile.toml", changed(SQUEEZED, name=None))
    assert cli("suggest", "jobs/pile.toml", "--change", "fci", "--output", "jobs/new.toml").exit_code == 0
    written = tomllib.loads((tmp_path / "jobs" / "new.toml").read_text(encoding="utf-8"))
    assert written == {"extends": "pile.toml", "name": "pile", "units": "US", "concrete": {"fci": "3700 psi"}}


@pytest.mark.parametrize("target", ["m.toml", "_base.toml", "link.toml"])
def test_no_input_is_written_over(target, tmp_path):
    write(tmp_path / "_base.toml", SQUEEZED)
    original = write(tmp_path / "m.toml", {"extends": "_base.toml"})
    os.link(original, tmp_path / "link.toml")
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    result = cli("suggest", original, "--output", tmp_path / target)
    assert result.exit_code == 2
    assert "is an input" in result.stderr
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize(("member", "code"), [(fault("overstressed"), 1), (sample("rectangular-beam"), 0)])
def test_with_no_proposal_the_output_is_left_as_it_was(member, code, tmp_path):
    output = write(tmp_path / "n.toml", "earlier")
    result = suggested(member, "--output", output)
    assert (result.exit_code, output.read_text(), list(tmp_path.iterdir())) == (code, "earlier", [output])
    assert "was not written" in " ".join(result.stdout.split())


@pytest.mark.parametrize(
    ("member", "options", "message"),
    [
        (SQUEEZED, ["--change", "span"], "debond"),
        (SQUEEZED, ["--output", "n.txt"], "must end in .toml or .yaml"),
        (SQUEEZED, ["--output", "no/such/folder/n.toml"], "cannot be written"),
        (changed(SQUEEZED, concrete={"fc": "5 kip"}), [], "concrete.fc"),
    ],
)
def test_bad_input_exits_2(member, options, message):
    result = suggested(member, *options)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


@pytest.mark.parametrize("path", [SAMPLES, SAMPLES / "schedule.csv"])
def test_it_takes_one_member_file(path):
    result = cli("suggest", path)
    assert result.exit_code == 2
    assert "one member file" in result.stderr


def test_the_json_has_the_changes_in_the_members_units():
    found = answer(SQUEEZED, "fci")
    assert list(found)[:2] == ["format", "version"]
    assert found["suggestions"][0]["changes"] == [{"key": "concrete.fci", "from": 3, "to": 3.7}]


def test_proposals_stand_side_by_side():
    page = suggested(fault("en-shift")).stdout
    rows = {line[:18].strip(): line[18:].split() for line in page.splitlines()}
    assert rows["fci"][:2] == ["35", "MPa"]
    assert rows["fci"][3:] == ["MPa", "same", "same"]
    assert rows["Verdict"] == ["FAIL", "pass", "pass", "pass"]
    assert (len(rows["Governing ratio"]), rows["Methods that pass"].count("of")) == (4, 4)
    assert max(map(len, page.splitlines())) <= 80


def test_results_are_the_same_on_every_run(tmp_path):
    command = [
        sys.executable,
        "-m",
        "strandcli",
        "suggest",
        write(tmp_path / "m.toml", fault("debonded-sum")),
        "--json",
    ]
    runs = {
        subprocess.run(command, cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True).stdout
        for seed in "12"
    }
    assert len(runs) == 1
    assert json.loads(runs.pop())["suggestions"]


def test_a_long_search_shows_progress_apart_from_its_result(monkeypatch):
    monkeypatch.setattr(suggest, "_LOGGED_EVERY", 0)
    result = suggested(SQUEEZED, "--change", "fci", "--json")
    assert "of the search's limit: trying fci" in result.stderr
    assert json.loads(result.stdout)["suggestions"]


def test_the_help_states_the_limits_and_gives_an_example():
    page = " ".join(cli("suggest", "--help").stdout.split())
    assert f"{judge.MOST_CHECKS:,} checks, or {judge.MOST_STEPS:,} steps" in page
    assert "strandbond suggest beam.toml" in page
