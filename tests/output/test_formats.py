"""Each format of `check`, and that users' text stays text in all of them."""

import csv
import io
import json
import re
from xml.etree import ElementTree

import openpyxl
import pytest

from tests.support import BEAM, beam, cli, write

HOSTILE = [
    "[red]x[/]",
    ":smile:",
    "=1+1",
    "@A1;=B2",
    "\x1b[2J\x9b",
    "a\n::error::x",
    "::stop-commands::x",
    "##[error]x",
    "<&>]]>\x01",
    "5%0A,a:b",
]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "a.toml", BEAM)
    write(
        tmp_path / "b,1.toml", beam(length="8 ft", strands=[{"count": 1, "y": 14}, {"name": "low", "count": 1, "y": 9}])
    )
    write(tmp_path / "c.toml", beam(length=None))
    write(tmp_path / "d.toml", beam(length=40))
    return tmp_path


def test_csv(folder):
    rows = list(csv.DictReader(io.StringIO(cli("check", ".", "--format", "csv").stdout)))
    assert [row["verdict"] for row in rows] == ["pass", "fail", "unchecked", "error"]
    assert (rows[0]["check"], float(rows[0]["ratio"])) == ("embedment", pytest.approx(80.82 / 144, rel=1e-4))


@pytest.mark.parametrize(("strict", "third"), [((), "skipped"), (("--strict",), "failure")])
def test_junit(folder, strict, third):
    root = ElementTree.fromstring(cli("check", ".", "--format", "junit", *strict).stdout)
    assert [case[0].tag for case in root.iter("testcase")] == ["system-out", "failure", third, "error"]
    assert (root.get("tests"), root.get("failures"), root.get("errors")) == ("4", str(1 + len(strict)), "1")


def test_github_points_at_the_failing_group(folder):
    lines = cli("check", ".", "--format", "github").stdout.splitlines()
    found = [re.match(r"::(\w+) file=(.*?),line=(\d+),title=[^:,]*::", line).groups() for line in lines[:-1]]
    text = (folder / "b,1.toml").read_text().splitlines()
    line = next(number for number, row in enumerate(text, 1) if '"low"' in row)
    assert {("error", "b%2C1.toml", str(line)), ("warning", "c.toml", "1"), ("error", "d.toml", "3")} <= set(found)


def test_github_points_at_the_failing_row(folder):
    write(folder / "s.csv", "Beams\nmark,length (ft)\nx,30\ny,8\n")
    assert cli("check", "s.csv", "--base", "a.toml", "--format", "github").stdout.startswith(
        "::error file=s.csv,line=4,"
    )


def test_a_waivers_reason_is_shown(tmp_path):
    path = write(tmp_path / "m.toml", beam(length="8 ft", waivers=[{"check": "embedment", "reason": "TEST-14"}]))
    assert all(
        "TEST-14" in cli("check", path, "--format", name).stdout for name in ("table", "json", "junit", "github")
    )


@pytest.mark.parametrize("name", HOSTILE)
def test_users_text_stays_text(tmp_path, name):
    member = beam(name=name, length="8 ft", strands=[{"name": name, "count": 3, "y": 4}])
    one = write(tmp_path / "m.toml", member | {"waivers": [{"check": "release-tension", "reason": name}]})
    write(tmp_path / "n.toml", member | {name: 1})
    outputs = {form: cli("check", tmp_path, "--format", form) for form in ("table", "json", "csv", "junit", "github")}
    outputs["explain"] = cli("check", one, "--explain")
    for form, result in outputs.items():
        assert not re.search("[\x00-\x09\x0b-\x1f\x7f-\x9f]|##\\[", result.stdout + result.stderr), form
        assert not re.search(r"^\s*::", result.stderr + result.stdout * (form != "github"), re.MULTILINE), form
    assert json.loads(outputs["json"].stdout)["members"][0]["name"] == name
    assert len(list(ElementTree.fromstring(outputs["junit"].stdout).iter("testcase"))) == 2
    for delimiter in ",;":
        cells = [cell for row in csv.reader(io.StringIO(outputs["csv"].stdout), delimiter=delimiter) for cell in row]
        assert not any(cell.startswith(("=", "+", "-", "@")) for cell in cells)
    commands = outputs["github"].stdout.splitlines()[:-1]
    assert all(re.match(r"::(error|warning|notice) file=[^:,]*,line=\d+,title=[^:,]*::", line) for line in commands)


def test_markup_prints_as_typed(tmp_path):
    assert "[red]x[/] :smile:" in cli("check", write(tmp_path / "m.toml", beam(name="[red]x[/] :smile:"))).stdout


def test_github_escapes(tmp_path):
    text = cli("check", write(tmp_path / "m.toml", beam(name="5%\r\n,:x", length="8 ft")), "--format", "github").stdout
    assert "title=5%25%0D%0A%2C%3Ax%3A embedment::5%25%0D%0A,:x" in text


def results_workbook(path, *arguments):
    result = cli("check", *arguments, "--format", "xlsx", "--output", path)
    assert result.stdout == ""
    return openpyxl.load_workbook(path), result


def test_a_workbook_has_the_rows_of_the_csv(folder):
    book, result = results_workbook(folder / "out.xlsx", ".")
    rows = list(csv.reader(io.StringIO(cli("check", ".", "--format", "csv").stdout)))
    saved = list(book["Results"].values)
    assert result.exit_code == 2 and list(saved[0]) == [*rows[0], "sheet", "warnings"]
    assert [row[:5] for row in saved[1:]] == [(r[0], None, r[2], r[3], r[4] or None) for r in rows[1:]]
    assert saved[1][rows[0].index("ratio")] == pytest.approx(80.82 / 144, rel=1e-4)


def test_a_workbook_keeps_users_text_as_text_and_has_the_notes(folder):
    marks = ["=1+1", "1.10", "007", "1-2", "Träger Ø12", "-A", "TRUE", "@x"]
    write(folder / "s.csv", "mark,length (ft),=Remarks\n" + "".join(f"{mark},30\n" for mark in marks))
    write(folder / "e.toml", beam(name="#N/A", strands=[{"name": "=A1\x01", "count": 3, "y": 4}]))
    book, result = results_workbook(folder / "out.xlsx", "s.csv", "e.toml", "--base", "a.toml")
    cells = [*book["Results"]["C"][1:], book["Results"]["F"][-1]]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in (*marks, "#N/A", "=A1\\x01")]
    assert "=Remarks" in book["Notes"]["C2"].value and "=Remarks" in result.stderr


def test_a_workbook_needs_a_file_and_its_ending_is_enough(folder):
    result = cli("check", "a.toml", "--format", "xlsx")
    assert (result.exit_code, result.stdout) == (2, "") and "--output" in result.stderr
    assert cli("check", "a.toml", "--output", "Out.XLSX").exit_code == 0
    assert openpyxl.load_workbook(folder / "Out.XLSX")["Results"]["D2"].value == "pass"


def test_junit_gives_a_repeated_mark_its_row(folder):
    write(folder / "s.csv", "mark,length (ft)\nx,30\ny,30\nx,8\nx (row 2),30\n")
    root = ElementTree.fromstring(cli("check", "s.csv", "--base", "a.toml", "--format", "junit").stdout)
    assert [case.get("name") for case in root.iter("testcase")] == ["x (1)", "y", "x (row 4)", "x (row 2)"]
