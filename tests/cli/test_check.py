"""`check` on one member and on many, and the Python interface."""

import os
import signal
import subprocess
import sys

import pytest

import strandcli
from tests.benchmarks.batches import write_schedule
from tests.support import BEAM, MEMBER_SAMPLES, ROOT, SAMPLES, beam, cli, cli_json, write

BEAM_FILE = SAMPLES / "rectangular-beam.toml"


def program(*arguments, **options):
    command = [sys.executable, "-m", "strandcli", *map(str, arguments)]
    return subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE, **options)


@pytest.mark.parametrize("sample", MEMBER_SAMPLES, ids=lambda path: path.name)
def test_each_sample_fits_the_screen_and_has_its_verdict(sample):
    result = cli("check", sample)
    fails = sample.name.startswith("failing")
    assert (result.exit_code, result.stdout[:4], result.stderr) == (int(fails), "FAIL" if fails else "PASS", "")
    lines = result.stdout.splitlines()
    assert max(map(len, lines)) <= 80 and len(lines) <= 110


def test_the_sample_schedule_passes():
    assert cli("check", SAMPLES / "schedule.csv", "--base", SAMPLES / "_plant-defaults.toml").exit_code == 0


def test_the_table_shows_the_comparison():
    text = cli("check", BEAM_FILE).stdout
    rows = {line[1:].split()[0]: line[1:].split()[1:] for line in text.splitlines() if line[:1] in " ▸" and line}
    assert rows["aci-318-19"][:4] == ["26.7", "54.2", "80.8", "1.00"] and "FAIL" in rows["shahawy-1992"]
    development, transfer = text.split("Development length")[1].split("Transfer length only")
    assert "russell-burns-1993" in transfer and "russell-burns-1993" not in development
    assert "beam*" in text and "15 of 20 methods pass" in text


def test_the_json_of_the_interface():
    document = cli_json("check", BEAM_FILE)
    member = document["members"][0]
    assert (document["format"], document["version"]) == (1, strandcli.__version__)
    assert document["summary"] == {"pass": 1, "fail": 0, "unchecked": 0, "error": 0}
    assert member["units"] == {"length": "in", "stress": "ksi", "force": "kip", "moment": "kip-ft"}
    assert member["section"] == pytest.approx({"area": 384, "centroid": 16, "inertia": 32_768})
    assert member["strength"]["sagging"] == pytest.approx({"neutral_axis": 3.018, "moment": 274.96}, rel=2e-4)
    lengths = dict(member["strands"][0]["lengths"]["aci-318-19"])
    assert lengths.pop("warnings") == []
    transfers = dict.fromkeys(("transfer", "transfer_short", "transfer_long"), 26.67)
    assert lengths == pytest.approx(transfers | {"flexural_bond": 54.15, "development": 80.82}, abs=0.01)
    assert member["strands"][0]["skipped"]["grace-2000"] == "for carbon FRP tendons"
    assert member["checks"][0].items() >= {"id": "embedment", "subject": "bottom", "x": 144, "unit": "in"}.items()
    assert member.keys() == cli_json("check", "missing.toml")["members"][0].keys()


def test_options():
    member = cli_json("check", BEAM_FILE, "--method", "Lane-1998", "--code", "aashto-lrfd-2020", "--units", "si")[
        "members"
    ][0]
    assert list(member["strands"][0]["lengths"]) == ["aashto-lrfd-2020", "lane-1998"]
    assert member["checks"][0]["x"] == pytest.approx(144 * 25.4)
    assert cli("check", BEAM_FILE, "--governs", "shahawy-1992").exit_code == 1


@pytest.mark.parametrize(
    "options",
    [("--method", "aci"), ("--format", "pdf"), ("--json", "--format", "csv"), ("--jobs", "0"), ("--base", "no.toml")],
)
def test_bad_usage(options):
    result = cli("check", BEAM_FILE, *options)
    assert result.exit_code == 2 and result.stderr


@pytest.mark.parametrize(
    "member",
    [beam(length=None), beam(critical=[{"x": "2 in", "shear": "500 kip", "moment": 0}])],
    ids=["unchecked", "warn"],
)
def test_strict(tmp_path, member):
    path = write(tmp_path / "m.toml", member)
    assert [cli("check", path, *strict).exit_code for strict in ((), ("--strict",))] == [0, 1]


def test_a_folder(tmp_path):
    for skipped in (
        ".git/a.toml",
        ".a.yaml",
        "_b.toml",
        "_old/c.toml",
        "pyproject.toml",
        "drafts/d.toml",
        "e.tmp.toml",
    ):
        write(tmp_path / skipped, "not a member")
    write(tmp_path / "notes.csv", "not searched for")
    write(tmp_path / "z/pass.toml", BEAM)
    write(tmp_path / "fail.toml", beam(length="8 ft"))
    write(tmp_path / "config.yml", "on: push")
    arguments = "check", tmp_path, tmp_path / "fail.toml", "--exclude", "drafts/*", "--exclude", "*.tmp.toml"
    assert [member["verdict"] for member in cli_json(*arguments)["members"]] == ["error", "fail", "pass"]
    result = cli(*arguments)
    assert result.exit_code == 2 and "config.yml:1" in result.stderr
    assert result.stdout.splitlines()[2].split() == ["B", "embedment", "1.68", "FAIL"]
    assert result.stdout.endswith("3 members: 1 pass, 1 fail, 0 unchecked, 1 error\n")


def test_finding_no_member_is_an_error(tmp_path):
    result = cli("check", tmp_path)
    assert result.exit_code == 2 and "no member" in result.stderr


def test_workers_give_the_same_output(tmp_path):
    path = write_schedule(tmp_path / "s.csv", 230)
    path.write_text(path.read_text().replace("B-7,US", "B-7,UK"))
    alone, shared = (program("check", path, "--json", "--jobs", jobs).communicate() for jobs in (1, 2))
    assert alone == shared and alone[0].count(b"\n") == 232 and b"row 9" in alone[1]


def test_output_is_written_whole(tmp_path):
    result = cli("check", BEAM_FILE, "--json", "--output", tmp_path / "out.json")
    assert result.stdout == "" and (tmp_path / "out.json").read_text() == cli("check", BEAM_FILE, "--json").stdout
    assert "cannot be written" in cli("check", BEAM_FILE, "--output", tmp_path / "no/out.txt").stderr


@pytest.mark.parametrize("target", ["beams/m.toml", "_shared.toml", "_base.toml", "link"])
def test_output_never_replaces_an_input(tmp_path, target):
    write(tmp_path / "_shared.toml", BEAM)
    write(tmp_path / "_base.toml", {"release": "gradual"})
    (tmp_path / "link").symlink_to(write(tmp_path / "beams/m.toml", {"extends": "../_shared.toml"}))
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    result = cli("check", tmp_path / "beams", "--base", tmp_path / "_base.toml", "--output", tmp_path / target)
    assert (
        result.exit_code == 2 and {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before
    )


def test_a_closed_pipe_ends_quietly(tmp_path):
    with program("check", write_schedule(tmp_path / "s.csv", 2000), "--json") as running:
        running.stdout.read(100)
        running.stdout.close()
        assert (running.stderr.read(), running.wait()) == (b"", 141)


def test_ctrl_c_ends_quietly_and_leaves_the_old_output(tmp_path):
    path, output = write_schedule(tmp_path / "s.csv", 20_000), write(tmp_path / "out.json", "old")
    path.write_text(path.read_text().replace("B-0,US", "B-0,UK"))

    def foreground():
        os.setsid()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with program("check", path, "--json", "--output", output, preexec_fn=foreground) as running:
        assert b"row 2" in running.stderr.readline()  # so the batch is under way
        os.killpg(running.pid, signal.SIGINT)
        assert (running.stderr.read(), running.wait()) == (b"", 130)
    assert output.read_text() == "old" and sorted(os.listdir(tmp_path)) == ["out.json", "s.csv"]


def test_one_member_imports_nothing_heavy():
    code = f"import sys; from strandcli.cli import main; sys.argv[1:] = ['check', {str(BEAM_FILE)!r}]\n"
    code += "try: main()\nfinally: print(*sys.modules, file=sys.stderr)"
    modules = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True).stderr.split()
    assert "strandcli.checks.run" in modules
    assert not {"matplotlib", "typst", "openpyxl", "ruamel.yaml", "multiprocessing", "numpy"} & set(modules)
