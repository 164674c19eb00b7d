"""Schedules, as people really save them."""

import datetime
import tempfile
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import BEAM, beam, cli, cli_json, run, write

ROWS = [
    ["mark", "length (ft)", "fc (psi)", "strands.1.count", "strands.1.size", "fse"],
    ["Träger", 24.5, 6000, 2, "1/2 in", 155.5],
    ["B-2", 30, None, 3, 0.6, None],
]
EXPECTED = [
    beam(
        length="24.5 ft", concrete={"fc": 6}, prestress={"fse": 155.5}, strands=[{"name": "bottom", "count": 2, "y": 4}]
    ),
    beam(length="30 ft", prestress={"size": 0.6}),
]


def delimited(rows, mark=",", decimal="."):
    def cell(value):
        return "" if value is None else str(value).replace(".", decimal) if isinstance(value, float) else str(value)

    return "".join(mark.join(map(cell, row)) + "\n" for row in rows)


def members(path, base=BEAM):
    return cli_json("check", path, "--base", write(path.with_name("_base.toml"), base))["members"]


def is_clean(found):
    assert [(member["name"], member["errors"]) for member in found] == [("Träger", []), ("B-2", [])]
    assert [member["checks"] for member in found] == [run(member)["checks"] for member in EXPECTED]


TITLED = [["Beams; level 2, east"], [], *([None, *row[:2], None, *row[2:], None] for row in ROWS), [None] * 3]
SHOUTED = [[f"  {cell.upper()} " for cell in ROWS[0]], *([c and f" {c} " for c in row] for row in ROWS[1:])]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("s.csv", delimited(ROWS).encode()),
        ("s.csv", delimited(ROWS, ";", ",").replace("\n", "\r\n").encode("cp1252")),
        ("s.csv", ("sep=;\n" + delimited(ROWS, ";")).encode("utf-8-sig")),
        ("s.csv", delimited(ROWS).replace("24.5", '"24,5"').replace("6000", '"6,000"').encode()),
        ("s.tsv", delimited(ROWS, "\t").encode()),
        ("s.txt", delimited(ROWS, "\t", ",").encode("utf-16")),
        ("S.CSV", delimited(TITLED).encode()),
        ("s.csv", delimited(SHOUTED).encode()),
        ("s.csv", delimited([*ROWS[:2], ROWS[0], ROWS[2]]).encode()),
        ("s.csv", delimited([[*row, note] for row, note in zip(ROWS, ("_remarks", "ok", None), strict=True)]).encode()),
    ],
    ids=range(10),
)
def test_text_files(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    is_clean(members(tmp_path / name))


def workbook(path, rows, merge=None):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Beams")
    for row in rows:
        sheet.append(row)
    if merge:
        sheet.merge_cells(merge)
    book.save(path)
    return path


def test_a_workbook(tmp_path):
    found = members(workbook(tmp_path / "s.xlsx", TITLED))
    is_clean(found)
    assert [member["line"] for member in found] == [4, 5]


@pytest.mark.parametrize(("title", "verdicts"), [("Roof", ["pass", "pass", "error"]), ("_Roof", ["pass", "pass"])])
def test_a_sheet_of_unknown_headings_is_never_passed_over(tmp_path, title, verdicts):
    book = openpyxl.load_workbook(path := workbook(tmp_path / "s.xlsx", TITLED))
    sheet = book.create_sheet(title)
    sheet.append(["Piece", "Span", "Cables"])
    sheet.append(["R-1", 8, 3])
    book.save(path)
    found = members(path)
    assert [member["verdict"] for member in found] == verdicts
    assert found[-1]["sheet"] == ("Roof" if found[-1]["errors"] else "Beams")


@pytest.mark.parametrize(("heading", "verdict"), [("#", "pass"), ("_strands", "pass"), ("# of strands", "error")])
def test_only_a_marked_column_is_remarks(tmp_path, heading, verdict):
    (member,) = members(write(tmp_path / "s.csv", f"mark,fc,{heading}\na,5,12\n"))
    assert member["verdict"] == verdict


def test_a_merged_cell_holds_for_each_of_its_rows(tmp_path):
    found = members(workbook(tmp_path / "s.xlsx", [["mark", "length (ft)"], ["a", 30], ["b"]], merge="B2:B3"))
    assert [member["checks"][0]["x"] for member in found] == [180, 180]


@pytest.mark.parametrize(
    ("cell", "why"), [(datetime.datetime(2026, 1, 2), "date"), ("=1/2", "no saved value"), ("#REF!", "#REF!")]
)
def test_a_spoilt_cell_never_falls_back_on_the_base(tmp_path, cell, why):
    bad, good = members(workbook(tmp_path / "s.xlsx", [["mark", "prestress.size"], ["a", cell], ["b", 0.5]]))
    (error,) = bad["errors"]
    assert (error["line"], error["column"], good["verdict"]) == (2, 2, "pass") and why in error["message"]


def test_errors_give_row_and_column(tmp_path):
    path = write(tmp_path / "s.csv", delimited(ROWS).replace("1/2 in", "2-Jan"))
    result = cli("check", path, "--base", write(tmp_path / "_b.toml", BEAM))
    assert result.exit_code == 2 and "row 2, column E: strands.1.size" in result.stderr and "date" in result.stderr
    assert "B-2" in result.stdout


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("mark,lenght (ft)\na,20\n", '"length"'),
        ("mark,fc,concrete.fc\na,5,6\n", "duplicate"),
        ("mark,fc (in)\na,5\n", "unit of stress"),
        ("mark,length\na,20\n", "needs a unit"),
        ("mark,fc (psi)\na,5,000\n", "in quotes"),
        ('mark,length\n"a,20 ft\nb,30 ft\n', "quote"),
        ("mark,length\n", "no member"),
        ("p,q\n1,2\n", "header"),
        ("mark,strands.1.debond.2\na,2 ft\n", "earlier item"),
        ("mark,length\n" + "a\n" * 1_000_001, "1,000,000"),
    ],
    ids=range(10),
)
def test_refusals_name_their_cause(tmp_path, text, why):
    (member,) = members(write(tmp_path / "s.csv", text))
    assert why in " ".join(error["message"] for error in member["errors"])


def test_a_workbook_that_unpacks_too_far(tmp_path, monkeypatch):
    monkeypatch.setattr("strandcli.limits.SCHEDULE_BYTES", 100_000)
    with zipfile.ZipFile(workbook(tmp_path / "s.xlsx", ROWS), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 100_000)
    assert "unpacks past" in members(tmp_path / "s.xlsx")[0]["errors"][0]["message"]


def test_a_row_changes_adds_and_drops_groups(tmp_path):
    text = "strands.1.count,strands.1.depth,strands.2.count,strands.2.y,strands.2.debond.1,strands.2.debond.2\n"
    changed, dropped = members(write(tmp_path / "s.csv", text + ",26,2,8,0,2 ft\n0,,2,8,,\n"))
    groups = [{"name": "bottom", "count": 3, "y": 6}, {"count": 2, "y": 8, "debond": [0, "2 ft"]}]
    assert changed["checks"] == run(beam(strands=groups))["checks"]
    assert [group["name"] for group in dropped["strands"]] == ["2"]


def test_a_stress_column_is_never_passed_over(tmp_path):
    path = write(tmp_path / "s.csv", "mark,fse\na,150\n")
    (member,) = members(path, beam(strands=[{"count": 3, "y": 4, "fse": 170}]))
    assert member["strands"][0]["lengths"]["aci-318-19"]["transfer"] == 25
    (member,) = members(path, beam(strands=[{"count": 3, "y": 4, "fse": 170}, {"count": 1, "y": 9, "fse": 90}]))
    assert "strands.1.fse" in member["errors"][0]["message"]


@settings(max_examples=120)
@given(st.lists(st.tuples(st.integers(0, 130), st.integers(0, 5), st.text(',;\t\n"(). 0-[]_', max_size=3)), max_size=4))
def test_damaged_schedules_give_results_or_clean_errors(damage):
    text = delimited(ROWS)
    for start, length, scrap in damage:
        text = text[:start] + scrap + text[start + length :]
    with tempfile.TemporaryDirectory() as folder:
        found = members(write(Path(folder, "s.csv"), text))
    assert found and all(bool(member["errors"]) == (member["verdict"] == "error") for member in found)
