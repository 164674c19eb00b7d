"""Text in several fonts is read as it is seen, whether a workbook keeps it in the cell or in its table of strings."""

import re
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from tests.checks.members import warned
from tests.support import beam, cli_json, only, write

BAR = {"size": "#8", "fy": 60, "cover": 2, "spacing": 6, "concrete_below": 2}
RAISED, STRUCK, BOLD = InlineFont(vertAlign="superscript"), InlineFont(strike=True), InlineFont(b=True)


def share(path):
    """Move the one text in several fonts to the table of strings, where Excel keeps it."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    sheet, strings = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"
    cell = re.search(r't="inlineStr"><is>(<r>.*?)</is>', parts[sheet])
    if strings not in parts:
        parts[strings] = '<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"></sst>'
        kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
        override = f'<Override PartName="/{strings}" ContentType="{kind}"/></Types>'
        parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace("</Types>", override)
    parts[sheet] = parts[sheet].replace(cell[0], f't="s"><v>{parts[strings].count("<si>")}</v>')
    parts[strings] = parts[strings].replace("</sst>", f"<si>{cell[1]}</si></sst>")
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)


def embedment(folder, value, shared=False, font=None):
    """The length that is read, and whether it is questioned."""
    book, path = openpyxl.Workbook(), folder / "s.xlsx"
    book.active.append(["mark", "bars.1.embedment (in)"])
    book.active.append(["A", value])
    book.active["B2"].font = font or Font()
    book.save(path)
    if shared:
        share(path)
    base = write(folder / "_b.toml", {"units": "US", "concrete": {"fc": 4}, "bars": [BAR]})
    (member,) = cli_json("check", path, "--base", base)["members"]
    return only(member, "bar-development")["capacity"], "unseen-value" in warned(member)


@pytest.mark.parametrize("shared", [False, True])
@pytest.mark.parametrize(
    ("runs", "read"),
    [
        (["24", TextBlock(RAISED, "1")], (24, True)),
        ([TextBlock(RAISED, "(2)"), "24"], (24, True)),
        ([TextBlock(STRUCK, "48"), "24"], (24, True)),
        ([TextBlock(STRUCK, "48")], (48, True)),
        (["24", TextBlock(RAISED, "1"), "/2"], (24.5, False)),
        (["2", TextBlock(BOLD, "4")], (24, False)),
    ],
)
def test_a_cell_in_several_fonts(tmp_path, runs, read, shared):
    assert embedment(tmp_path, CellRichText(*runs), shared) == read


def test_a_number_that_is_struck_out(tmp_path):
    assert embedment(tmp_path, 48, font=Font(strike=True)) == (48, True)


def test_an_envelopes_moment_that_is_struck_out(tmp_path):
    book = openpyxl.Workbook()
    for row in (["x (ft)", "moment (kip-ft)"], [0, 0], [12, 100], [24, 0]):
        book.active.append(row)
    book.active["B3"].font = Font(strike=True)
    book.save(tmp_path / "e.xlsx")
    (member,) = cli_json("check", write(tmp_path / "m.toml", beam(loads={"envelope": "e.xlsx"})))["members"]
    assert "unseen-value" in warned(member)
