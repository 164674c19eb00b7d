"""Schedules as offices keep them. Whatever is passed over is named, and nothing that matters is passed over."""

import csv
import io
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest

from tests.support import BEAM, beam, cli, cli_json, write

FIRST_TRIES = Path(__file__).parent / "first_tries"


def checked(path, base=BEAM):
    """The members, and the notes as one text."""
    document = cli_json("check", path, "--base", write(path.with_name("_base.toml"), base))
    return document["members"], "\n".join(note["message"] for note in document["notes"])


def lengths(members):
    """In feet, by mark. The bond of a member with no loads is checked at mid-length."""
    return {each["name"]: each["errors"] or round(each["checks"][0]["x"] / 6, 3) for each in members}


def workbook(path, hidden=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@pytest.fixture(params=["csv", "xlsx"])
def schedule(request, tmp_path):
    def saved(text):
        if request.param == "csv":
            return write(tmp_path / "s.csv", text)
        rows = [[float(c) if c.isdigit() else c or None for c in row] for row in csv.reader(io.StringIO(text))]
        return workbook(tmp_path / "s.xlsx", Beams=rows)

    return saved


@pytest.mark.parametrize(
    ("name", "verdicts"),
    [
        ("two-line-remark.csv", {"A": "pass", "B": "pass"}),
        ("units-and-total-rows.csv", {"P1": "pass", "P2": "pass"}),
        ("hidden-sheet.xlsx", {"A": "pass", "B": "fail", "OLD": "fail"}),
        ("percent-formats.xlsx", dict.fromkeys("ABCDE", "pass")),
    ],
)
def test_first_tries(name, verdicts):
    members = cli_json("check", FIRST_TRIES / name, "--base", FIRST_TRIES / "_plank.toml")["members"]
    assert {member["name"]: member["verdict"] for member in members} == verdicts


FOR_PEOPLE = (
    "Remarks|Qty|QTY.|Qty (ea)|Quantity|No.|No. off|No. req'd|Notes|Comments|Strand notes|Description|Drawing|Dwg No."
    "|Rev|Date|Cast date|Release date|Checked by|Status|Level|Floor|Grid|Location|Job|Job no|Project|Bed|Weight|ID|Item"
    "|Product code|Fire rating|Finish|Remarks (optional)|Concrete supplier|Customer|Building|Zone|Sequence|Piece"
    "|Bemerkung|Client|Plant|Truck|Phase|Line|Colour|Shop ticket|Engineer|Approved|Erection order|Serial no.|Cast in"
)


@pytest.mark.parametrize("heading", FOR_PEOPLE.split("|"))
def test_a_column_for_people_is_passed_over_and_named_once(tmp_path, heading):
    cells = ("east", "west") if heading == "Cast in" else (2, 3)
    members, notes = checked(write(tmp_path / "s.csv", "mark,{},length (ft)\na,{},20\nb,{},22".format(heading, *cells)))
    assert lengths(members) == {"a": 20, "b": 22} and notes.count(f'"{heading}"') == 1


@pytest.mark.parametrize(
    ("heading", "hint"),
    [
        *((heading, "length") for heading in ("Span", "Clear span", "lenght", "Length ft", "L", "Len")),
        *((heading, "loads.live") for heading in ("Live load", "LL", "Imposed", "Live (psf)", "loads.lve")),
        *((heading, "strands.1.count") for heading in ("No. of strands", "# of strands", "Cables", "strand.1.count")),
        *((heading, "strands.1.count") for heading in ("Count", "strands.1.cuont", "Strand qty", "Strnads")),
        *((heading, "section.height") for heading in ("Depth", "Thickness", "Height")),
        *((heading, "fc") for heading in ("Concrete strength", "fc28", "fc psi", "Mix")),
        ("Release strength", "fci"),
        ("Strand size", "prestress.size"),
        ("Debonded", "debond"),
        ("Topping", "topping."),
        ("SDL", "dead"),
        ("Strands", "strands.1.count"),
        ("Width", "width"),
        ("Unit weight", "unit_weight"),
        ("Mu", "moment"),
        ("fpi", "fsi"),
        *((heading, "unit") for heading in ("Weight (lb)", "Camber [mm]", "Camber, in", "Volume (yd3)", "Mass kg")),
        *((heading, "") for heading in ("w", "P", "fsee", "fcc", "Type", "Grade", "Lenth", "Cover")),
    ],
)
def test_a_column_that_may_be_meant_for_a_key_is_an_error(tmp_path, heading, hint):
    (member,), _ = checked(write(tmp_path / "s.csv", f'mark,"{heading}"\na,20\n'))
    (error,) = member["errors"]
    assert error["key"] == heading and hint in error["message"] and "start its heading with _" in error["message"]


@pytest.mark.parametrize("text", ["mark,fc,Reach\n,ksi,ft\na,5,20\n", "mark,fc,Reach\na,5,20 ft\nb,5,24'-6\"\n"])
def test_a_unit_under_the_heading_counts_too(schedule, text):
    (member,), _ = checked(schedule(text))
    assert "has a unit" in member["errors"][0]["message"]


@pytest.mark.parametrize("units", [",m,no.,", "-,(m),-,-", "Units,[m],ea,text", ",m", "Mark,m,#,Remarks"])
def test_a_row_of_units(schedule, units):
    header = f"Mark,length,strands.1.count,Remarks\n{units}\n"
    members, _ = checked(schedule(f"{header}a,6.096,3,x\n{header}b,24 ft,3,\n"))
    assert lengths(members) == {"a": 20, "b": 24}


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("mark,length (ft)\n,m\na,20\n", "once"),
        ("mark,length\n,psi\na,20\n", "unit of length"),
        ("mark,length,fc\n,furlong,ksi\na,20,5\n", "furlong"),
        ("mark,length (ft)\na,ft\n", '"ft"'),
    ],
)
def test_wrong_units_are_errors(schedule, text, why):
    members, _ = checked(schedule(text))
    assert why in members[-1]["errors"][0]["message"]


def test_a_unit_in_a_format_outranks_the_row_of_units(tmp_path):
    book = openpyxl.load_workbook(
        path := workbook(tmp_path / "s.xlsx", B=[["mark", "length"], [None, "ft"], ["a", 6.096]])
    )
    book.active["B3"].number_format = '0.0" m"'
    book.save(path)
    assert lengths(checked(path)[0]) == {"a": 20}


HEADER = "#,mark,length (ft),strands.1.count,Qty\n"
TOTALS = (
    ",Total,42,6,9",
    ",TOTALS:,,,9",
    "Total,,42,6,",
    ",Sub-total,42",
    ",Level 2 total,42,6",
    ",,42,6,9",
    ",Sum,42,6",
)
TOTALS += (",Average,21,3", ",Count,2")
TOTALS += (",Grand total (ft),190", ",Total planks,,,9", ",Total,=SUM(C2:C3)", ",,=SUM(C2:C3)")
STRAYS = (
    ",Level 3",
    ",ROOF",
    "Notes: see the plan",
    ",Checked by:,AB",
    ",Revision:,3",
    ",Date,2026-01-02",
    ",Page 1 of 2",
)
STRAYS += (
    ",,,,9",
    ",,,,,,see RFI 12",
    ",,see the plan",
    ",All beams are cast on bed 2, unless noted",
    ",-----",
    ",END",
)


@pytest.mark.parametrize("line", TOTALS + STRAYS)
def test_totals_and_stray_lines_are_named_and_are_no_members(schedule, line):
    members, notes = checked(schedule(f"{HEADER}1,P1,20,3,4\n2,P2,22,3,5\n{line}\n3,P3,26,3,1\n"))
    assert lengths(members) == {"P1": 20, "P2": 22, "P3": 26}
    assert f"row 4: passed over {'a row of totals' if line in TOTALS else 'a line'}" in notes


@pytest.mark.parametrize(
    ("line", "length"),
    [
        *((f",{mark}", 24) for mark in ("P9", "P9 east", "B", "HC-101", "Typical", "1.10")),
        *(
            (f",{mark},30", 30)
            for mark in ("Total-1", "Total station beam", "Sum", "Average", "Rev A", "End beam", "Level 2")
        ),
        (",,30,3", 30),
        (",The long beam over the east stair,30", 30),
    ],
)
def test_a_member_is_never_taken_for_either(schedule, line, length):
    members, notes = checked(schedule(f"{HEADER}1,P1,20,3\n2,P2,22,3\n{line}\n"))
    assert list(lengths(members).values()) == [20, 22, length] and "row 4: passed over" not in notes


def test_a_member_with_words_for_values_is_an_error(schedule):
    members, _ = checked(schedule(f"{HEADER}1,P1,20,3\n2,Stair beam,to be confirmed\n"))
    assert [member["verdict"] for member in members] == ["pass", "error"]


def test_each_table_of_a_page_has_its_own_header(schedule):
    text = "Level 2\nmark,length (ft),Qty,Rev,Bed\na,20\nLevel 3\nmark,fc (psi),length (m)\nb,5000,9.144\n"
    text += "mark,lenght\nc,3\n"
    members, notes = checked(schedule(text))
    assert lengths(members[:2]) == {"a": 20, "b": 30} and [error["line"] for error in members[2]["errors"]] == [7]
    assert '"Level 2"' in notes and '"Level 3"' in notes


def test_a_quoted_cell_holds_line_breaks_and_commas(tmp_path):
    text = 'mark,Remarks,length (ft)\na,"grid A, B, C, D\n6,000 psi, ""wet"", 1, 2, 3",20\nb,,22\n'
    members, notes = checked(write(tmp_path / "s.csv", text))
    assert lengths(members) == {"a": 20, "b": 22} and "quote" not in notes


@pytest.mark.parametrize("rows", ['b,22,gap 6"', 'b,22,\nc,26,gap 6"', 'b,22,\nc,26,6" gap', 'b,22,\nc,26,"x"'])
def test_an_open_quote_never_swallows_a_member_silently(tmp_path, rows):
    members, notes = checked(write(tmp_path / "s.csv", f'mark,length (ft),Remarks\na,20,"as before\n{rows}\n'))
    assert '"b,22,' in notes or "quote" in members[-1]["errors"][0]["message"]


BEAMS = [["mark", "length (ft)", "Qty"], ["a", 20, 2]]


@pytest.mark.parametrize(
    "rows",
    [
        [["Size", "Area (in2)", "Weight"], ["1/2", 0.153, 0.52]],
        [["Mix", "fc (psi)", "fci (psi)"], ["M1", 6000, 4000]],
        [["Name", "Phone"], ["Yard", 12]],
        [["Code", "Description"], ["HC", "Hollow core"]],
        [["Span (ft)", "Safe load (psf)"], [20, 120]],
        [["Mark", "Qty", "Truck"], ["a", 2, 1]],
        [["Strand schedule for the east span"]],
    ],
)
def test_a_sheet_that_is_no_schedule_is_passed_over_and_named(tmp_path, rows):
    members, notes = checked(workbook(tmp_path / "s.xlsx", Lists=rows, Beams=BEAMS, Empty=[], Roof=BEAMS))
    assert [member["sheet"] for member in members] == ["Beams", "Roof"]
    assert '"Lists"' in notes and "Empty" not in notes and notes.count("Qty") == 1


def test_a_result_names_its_sheet(tmp_path):
    path = workbook(tmp_path / "s.xlsx", ["Old"], New=BEAMS, Old=[BEAMS[0], ["a", 8], ["bad", -1]])
    members, notes = checked(path)
    assert [(each["sheet"], each["sheet_hidden"]) for each in members] == [("New", False), *[("Old", True)] * 2]
    assert '"Old" is hidden' in notes
    for form in ("table", "csv", "junit", "github"):
        text = cli("check", path, "--base", tmp_path / "_base.toml", "--format", form).stdout
        assert "hidden sheet Old, row 2" in text, form


@pytest.mark.parametrize("form", ["table", "json", "csv", "junit", "github"])
@pytest.mark.parametrize("rows", ["a,20,x\n", "a,20,x\nb,22,y\n"])
def test_every_format_has_the_notes(tmp_path, form, rows):
    path = write(tmp_path / "s.csv", f"mark,length (ft),Remarks\n{rows}Total,42\n")
    result = cli("check", path, "--base", write(tmp_path / "_b.toml", BEAM), "--format", form, "--strict")
    text = result.stderr if form == "csv" else result.stdout
    text = ElementTree.fromstring(text).findtext("testsuite/system-out") if form == "junit" else text
    assert result.exit_code == 0 and "Total, 42" in " ".join(text.split()) and "Remarks" in text
    assert (result.stdout + result.stderr).count("Remarks") == 1


def test_a_blank_cell_that_leaves_a_member_unchecked_is_named(schedule):
    members, _ = checked(schedule("mark,fc (ksi),length (ft),deck.fc (ksi)\na,,,\nb,,20,\n"), beam(length=None))
    assert [member["verdict"] for member in members] == ["unchecked", "pass"]
    (reason,) = [entry["reason"] for entry in members[0]["not_checked"] if entry["required"]]
    assert reason.endswith("; cell C2 (length) is blank")


def test_a_table_on_its_side_is_an_error(schedule):
    (member,), _ = checked(schedule("Mark,East stair,West stair\nlength (ft),8,9\n"))
    assert "Transpose" in member["errors"][0]["message"]


def test_a_first_column_for_people_makes_no_row_a_stray(schedule):
    members, _ = checked(schedule("Status,length (ft),fc\nApproved,20\nDrawn,22\n"))
    assert [member["checks"][0]["x"] for member in members] == [120, 132]


def test_a_hidden_column_is_read_and_named(tmp_path):
    book = openpyxl.load_workbook(path := workbook(tmp_path / "s.xlsx", Beams=BEAMS))
    book.active.column_dimensions["B"].hidden = True
    book.save(path)
    members, notes = checked(path)
    assert lengths(members) == {"a": 20} and 'hidden columns are read like any other: "length (ft)"' in notes


@pytest.mark.parametrize(("name", "text", "why"), [("s.csv", "mark\nä\0b\nc\n", "NUL"), ("s.xlsx", "", "is empty")])
def test_a_spoilt_file_is_told_why(tmp_path, name, text, why):
    (member,), _ = checked(write(tmp_path / name, text))
    assert why in member["errors"][0]["message"]


def test_a_long_mark_with_only_words_beside_it_is_a_member(schedule):
    text = "mark,release,fc\nP1,sudden\nThe long beam over the stair,gradual\nA short one by the lift,,C40/50\n"
    assert [member["errors"] for member in checked(schedule(text))[0]] == [[]] * 3


@pytest.mark.parametrize("header", ["mark,length (ft-in)", "mark,length\n,ft-in"])
def test_a_column_of_feet_and_inches(schedule, header):
    (*good, bad), _ = checked(schedule(f'{header}\na,"24\'-6"""\nb,24-9\nc,22\nd,20-1 1/2\ne,24.6\n'))
    assert lengths(good) == {"a": 24.5, "b": 24.75, "c": 22, "d": 20.125} and bad["verdict"] == "error"
