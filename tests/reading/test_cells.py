"""A cell is read as its author sees it, or refused."""

import datetime
import pickle
import re
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.worksheet.formula import ArrayFormula

from strandcli.reading.cells import CellError, Formatted, read_cell
from strandcli.reading.grid import read_grids
from tests.support import BEAM, SAMPLES, cli, cli_json, write

LOAD = "loads.uniform (kip/ft)"


def workbook(path, rows):
    """A cell is a value, or a value and its number format."""
    book = openpyxl.Workbook()
    for number, row in enumerate(rows, 1):
        for column, cell in enumerate(row, 1):
            value, code = cell if isinstance(cell, tuple) else (cell, None)
            made = book.active.cell(number, column, value)
            made.number_format = code or made.number_format
    book.save(path)
    return path


def with_results(path, results, recalculate):
    """Save a result for each formula in turn, which openpyxl does not do."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    sheet, each = "xl/worksheets/sheet1.xml", iter(results)
    parts[sheet] = re.sub(r"<v ?/>|<v></v>", lambda _: f"<v>{next(each)}</v>", parts[sheet])
    if not recalculate:
        parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace('fullCalcOnLoad="1"', "")
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path


def members(path):
    return cli_json("check", path, "--base", write(path.with_name("_base.toml"), BEAM))["members"]


def rows_of(path):
    return list(next(read_grids(str(path), lambda column: True, ""))[1])


def refused(member, row, column, why):
    error = member["errors"][0]
    return (member["verdict"], error["line"], error["column"]) == ("error", row, column) and why in error["message"]


@pytest.mark.parametrize(
    ("heading", "value", "code", "typed"),
    [
        ("length (ft)", 9.04, '0.0" m"', "9.04 m"),
        ("length (ft)", 9, r"0.0\ \m", "9 m"),
        ("length (ft)", 9, '[Blue][$-409]General" m"_)', "9 m"),
        ("length (ft)", 9, r"0.0\ [$m-407]", "9 m"),
        ("length (ft)", 9, '"m "0.0', "9 m"),
        ("length (ft)", 9, '0" span (m)"', "9 m"),
        ("length (ft)", "9", '@" m"', "9 m"),
        ("length (ft)", "9 m", '@" m"', "9 m"),
        ("length (ft)", "9", '0;0;0;@" m"', "9 m"),
        ("length (ft)", "30", '0.0" m"', "30 ft"),
        ("length (ft)", 9000, '[<100]0.0" m";#,##0" mm"', "9000 mm"),
        ("length (ft)", 9, '[<100]0.0" m";#,##0" mm"', "9 m"),
        ("length (ft)", 9000, r'#\ ##0" mm long"', "9000 mm"),
        ("length (ft)", 9040, '0.0," m"', "9.04 m"),
        ("length (m)", 30, r"0\'", "30 ft"),
        ("length (m)", 300, r"0\"", "300 in"),
        ("length (m)", 300, '0"″"', "300 in"),
        ("length (m)", 2406, r"0\'\-00\"", "24.5 ft"),
        ("length (m)", 24.5, r"0\'\ ?/12\"", "24.5 ft"),
        ("length (ft)", 24.46, '"L = "0" typ."', "24.46 ft"),
        ("length (ft)", 24.5, '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)', "24.5 ft"),
        ("fc (psi)", 45, '0" N/mm²"', "45 MPa"),
        ("fc (psi)", 6000, '0.0,"k"', "6000 psi"),
        ("fc (ksi)", 6000, "0.0,", "6 ksi"),
        ("fc (psi)", 6000, "0.00E+00", "6000 psi"),
        ("fse", 0.55, "0.0%_)", "55%"),
        ("fse", 0.55, '0%" fpu"', "55%"),
        ("fse (ksi)", 55, r"0\%", "55%"),
        ("fse (ksi)", 55, '0" %"', "55%"),
        ("fse (ksi)", 0.55, '0.00" fpu"', "55%"),
        ("prestress.size (mm)", 0.375, r"#\ ?/?\"", "3/8 in"),
        ("prestress.size", 0.5, '0.00" special"', "1/2 special"),
        ("strands.1.count", 4, '0" no."', "4"),
        ("strands.1.count", 4, '"#"0" in row"', "4"),
        (LOAD, 12, '0" kN per m"', "12 kN/m"),
        (LOAD, -2, '0" kip/ft";[Red](0" kN/m")', "-2 kN/m"),
        (LOAD, -0.2, "0.0;[Red]0.0", "-0.2"),
        (LOAD, 0.2, r"\-0.0", "-0.2"),
        (LOAD, 0, '0.0;-0.0;"-"', "0"),
        ("fse (%)", 0.55, "0.0%;[Red]-0.0%", "55%"),
        ("length (ft)", 24, '0" L"', "24 ft"),
        ("length (m)", 9, '0" mtrs"', "9 m"),
        ("length (ft)", "9 m", '@" ft"', "9 m"),
        ("fc (MPa)", 45, '0" МПа"', "45 MPa"),
        ("fc (ksi)", 6, '0"k"', "6 ksi"),
        ("fc (psi)", 6000, '0" 28-day"', "6000 psi"),
        ("strands.1.y (in)", 5, '0" T"', "5 in"),
        (LOAD, 0.8, '0.0" k"', "0.8"),
        (LOAD, 0.8, '0.0" k/\'"', "0.8"),
        ("loads.uniform (kN/m)", 12, '0" kN"', "12"),
        ("loads.uniform (plf)", 800, '0" pounds per foot"', "800"),
        ("project.date", datetime.datetime(2026, 1, 2), "d-mmm-yy", "2026-01-02"),
        ("service_tension", 0, '"Yes";;"No"', "no"),
    ],
)
def test_a_formatted_cell_is_what_it_shows(tmp_path, heading, value, code, typed):
    formatted, plain = members(workbook(tmp_path / "s.xlsx", [["mark", heading], ["a", (value, code)], ["b", typed]]))
    assert formatted["errors"] == plain["errors"] == []
    assert (formatted["checks"], formatted["strands"]) == (plain["checks"], plain["strands"])


@pytest.mark.parametrize(
    ("heading", "value", "code", "text"),
    [
        ("bars.1.size", 9, '"#"0', "#9"),
        ("bars.1.size", "9", '"No. "@', "No. 9"),
        ("bars.1.size (mm)", 10, '"#"0', "10"),
        ("bars.1.size", 16, '"T"0', "16"),
        ("bars.1.spacing (in)", 150, '0" mm c/c"', "150 mm"),
        ("sections.1.x (ft)", 4, '"L/"0', "L/4"),
        ("sections.1.x (L)", 0.4, "0%_)", "0.4"),
        ("phi", 0.75, "0.0%_)", "0.75"),
        ("axial (kip)", 20_000, '0,"k"', "20 k"),
        ("north", 450, '0" µm/m"', "450"),
        *(("moment", 5, f'0" {unit}"', f"5 {unit}") for unit in ("kNm", "kN·m", "ft-kips", "in2", "sq in", "kg/m3")),
    ],
)
def test_the_text_that_a_column_is_given(tmp_path, heading, value, code, text):
    (row,) = rows_of(workbook(tmp_path / "s.xlsx", [["mark", heading], ["a", (value, code)]]))
    assert pickle.loads(pickle.dumps(row)).cells[2] == text


def test_a_heading_takes_its_unit_from_its_format(tmp_path):
    found = members(workbook(tmp_path / "s.xlsx", [["mark", ("length", '@" (m)"')], ["a", 9], ["b", "9 m"]]))
    assert found[0]["checks"] == found[1]["checks"] != []


def test_a_mark_keeps_its_look(tmp_path):
    looks = {
        "1.10": (1.1, "0.00"),
        "P-007": (7, '"P-"000'),
        "007": (7, "000"),
        "7M": (7, '0"M"'),
        "12-034": (12034, r"00\-000"),
        "1,200": (1200, "#,##0"),
        "2.68": (2.675, "0.00"),
        "1 1/2": (1.5, "# ?/?"),
        "B-east": ("east", '"B-"@'),
        "#9": "#9",
        "#B2": "#B2",
        "2026-01-02": datetime.datetime(2026, 1, 2),
    }
    found = members(workbook(tmp_path / "s.xlsx", [["mark", "fc"], *([cell, 5] for cell in looks.values())]))
    assert [(member["name"], member["errors"]) for member in found] == [(look, []) for look in looks]


@pytest.mark.parametrize(
    ("cell", "why"),
    [
        ((0.8, '0.0" t/m"'), "unit that is not known"),
        ((0.8, '0.0" x1000 lb/ft"'), "unit that is not known"),
        ((0.8, '0.0" kN"'), "unit of force"),
        ((0.8, "0%_)"), "unit that is not known"),
        ((0.8, "h:mm"), "a time"),
        ((1.5, "[h]:mm"), "a time"),
        (datetime.date(2026, 1, 2), "a date"),
        ("#DIV/0!", "mend the formula"),
        ("=1.2*0.4", "recalculate"),
    ],
)
def test_a_refused_cell_spoils_its_own_row_and_only_where_it_is_read(tmp_path, cell, why):
    bad, good = members(workbook(tmp_path / "s.xlsx", [["mark", LOAD, "_notes"], ["a", cell], ["b", 0.1, cell]]))
    assert refused(bad, 2, 2, why) and len(bad["errors"]) == 1 and good["errors"] == []


@pytest.mark.parametrize(
    ("heading", "value", "code"),
    [
        (LOAD, 0.8, ";;;"),
        (LOAD, "0.8", ";;;"),
        (LOAD, 0, "0.0;-0.0;;@"),
        (LOAD, 0, "#"),
        (LOAD, -0.2, "0.0;"),
        (LOAD, -0.2, "0.0;0.0"),
        (LOAD, 0.8, '[>0.5]"heavy";0.0'),
        ("fc (psi)", 6000, "0.0,"),
    ],
)
def test_a_value_that_its_format_hides_is_read_with_a_warning(tmp_path, heading, value, code):
    path = workbook(tmp_path / "s.xlsx", [["mark", heading], ["a", (value, code)], ["b", value]])
    hidden, plain = members(path)
    assert hidden["checks"] == plain["checks"] != []
    (warning,) = [each for each in hidden["warnings"] if each not in plain["warnings"]]
    assert warning["code"] == "unseen-value" and f'is read as "{value}"' in warning["message"]
    assert "cell B2" in cli("check", path, "--base", tmp_path / "_base.toml", "--format", "csv").stdout


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_an_error_value_is_never_text(tmp_path, ending):
    values = "#N/A #REF! #NAME? #NULL! #NUM! #VALUE! #DIV/0! #SPILL! #CALC! #GETTING_DATA #NV #¡VALOR! Err:502 #####"
    rows = [["mark", "waivers.1.check", "waivers.1.reason"], *(["a", "embedment", each] for each in values.split())]
    rows.append(["b", "embedment", "#9 bars added; was #N/A"])
    path = tmp_path / f"s.{ending}"
    *bad, good = members(workbook(path, rows) if ending == "xlsx" else write(path, "\n".join(map(",".join, rows))))
    assert [refused(member, row, 3, "error, not a value") for row, member in enumerate(bad, 2)] == [True] * 14
    assert good["errors"] == [] and {len(member["errors"]) for member in bad} == {1}


@pytest.mark.parametrize(
    ("results", "recalculate", "read"),
    [
        ((0, 0), True, [None, None]),
        ((0, 0), False, ["0", "0"]),
        ((0.48, 0.6), True, ["0.48", "0.6"]),
        ((0, 0.6), True, ["0", "0.6"]),
    ],
)
def test_a_placeholder_is_told_from_a_result(tmp_path, results, recalculate, read):
    path = workbook(tmp_path / "s.xlsx", [["mark", LOAD], ["a", "=1.2*D2"], ["b", "=1.2*D3"], ["typed", 0]])
    with_results(path, results, recalculate)
    assert [row.cells.get(2) for row in rows_of(path)] == [*read, "0"]
    assert [member["verdict"] == "error" for member in members(path)] == [text is None for text in (*read, "0")]


def test_every_cell_of_an_array_formula_is_a_placeholder(tmp_path):
    rows = [["mark", LOAD], ["a", ArrayFormula("B2:B3", "=1.2*D2:D3")], ["b", 0], ["typed", 0]]
    first, second, typed = members(with_results(workbook(tmp_path / "s.xlsx", rows), [0], True))
    assert refused(first, 2, 2, "recalculate") and refused(second, 3, 2, "recalculate") and typed["errors"] == []


@pytest.mark.parametrize(("value", "code"), [("#N/A", 0), ("#REF!", 2)])
def test_only_not_available_is_a_gap_in_strains(tmp_path, value, code):
    lines = (SAMPLES / "synthetic-strains.csv").read_text(encoding="utf-8").splitlines()
    lines[10] = f"{lines[10].rpartition(',')[0]},{value}"
    assert cli("measure", write(tmp_path / "s.csv", "\n".join(lines))).exit_code == code


@settings(max_examples=400)
@given(
    st.lists(st.sampled_from([*'0#?.,%/;"\\_*@[] m-', "E+0", "/16", "[<5]", "General"]), max_size=10).map("".join),
    st.floats(-1e15, 1e15) | st.just("9"),
    st.sampled_from(["mark", "length", "count"]),
)
def test_any_format_gives_text_or_a_remedy(code, value, name):
    cell = Formatted.of(value, code)
    try:
        assert read_cell(cell, str(cell), name, "").strip()
    except CellError as error:
        assert "General" in str(error)
