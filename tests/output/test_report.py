"""The PDF's text is read back and compared with the JSON."""

import hashlib
import re
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

from strandcli.working.typeset import flat_math, formula_terms
from tests.output.readings import GIRDER, assert_every_check_is_given, failing_girder
from tests.support import BEAM, MEMBER_SAMPLES, SAMPLES, beam, checks, cli, cli_json, write

BAR = SAMPLES / "top-bar.toml"


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def assert_well_set(path):
    """No text is outside the margins, no sheet ends in a heading, and each but the last is over half full."""
    sheets = PdfReader(path).pages
    for number, sheet in enumerate(sheets, 1):
        width, height, found = float(sheet.mediabox.width), float(sheet.mediabox.height), []

        def note(text, outer, inner, font, size, found=found):
            x, y = inner[4] * outer[0] + outer[4], inner[5] * outer[3] + outer[5]
            found.extend([(y, x, text.strip(), size)] * bool(text.strip()))

        sheet.extract_text(visitor_text=note)
        assert all(40 < x < width - 40 and 10 < y < height - 10 for y, x, _, _ in found), number
        body = sorted(each for each in found if 62 < each[0] < height - 88)
        assert body[0][3] < 10 and not body[0][2].startswith("§"), f"sheet {number} ends in {body[0][2]}"
        assert number == len(sheets) or body[0][0] < height / 2, f"sheet {number} is half empty"


@pytest.mark.parametrize("sample", MEMBER_SAMPLES, ids=lambda path: path.name)
def test_every_sample(tmp_path, sample):
    result, member = cli("report", sample, "--output", tmp_path / "r.pdf"), cli_json("check", sample)["members"][0]
    assert result.exit_code == (member["verdict"] == "fail")
    sheets = pages(tmp_path / "r.pdf")
    for number, sheet in enumerate(sheets, 1):
        wanted = f"sheet {number} of {len(sheets)}", member["name"], "strandbond 0.", "Designer", "Checker"
        assert all(each in sheet for each in wanted)
        assert sheet.split(wanted[0])[1].rsplit("Designer", 1)[0].strip(), f"sheet {number} is empty"
    assert hashlib.sha256(sample.read_bytes()).hexdigest() in sheets[0] and member["verdict"].upper() in sheets[0]
    width = PdfReader(tmp_path / "r.pdf").pages[0].mediabox.width
    assert round(width) == (612 if member["units"]["length"] == "in" else 595)

    text = " ".join(sheets)
    assert_every_check_is_given(member, text)
    for kind in {check["id"] for check in member["checks"]}:
        worst = max(checks(member, kind), key=lambda check: (check["status"] != "pass", check["ratio"]))
        assert re.search(rf"{kind} .*? {worst['ratio']:.2f} {worst['status']} {worst['clause'][:8]}", sheets[0], re.I)
    assert all(words in sheets[0] for words in ("Covers", "Not checked", "outside this check"))
    assert ("Elevation" in sheets[0]) == bool(member["section"] and member["strands"])
    assert_well_set(tmp_path / "r.pdf")
    places = 1 if member["units"]["length"] == "in" else 0
    comparison = text.split("The methods compared")[1].split("Working")[0]
    parts = member["strands"] or member["bars"]
    for name in parts[0]["lengths"]:
        longest = max(each["development"] or each["transfer"] for each in (part["lengths"][name] for part in parts))
        assert re.search(rf"{re.escape(name)} [PSU] [^a-z]*?\b{longest:.{places}f}\b", comparison), name
    assert all(heading in text for heading in ("Inputs", "Assumptions", "Working", "References"))
    assert ("small and uneven" in text) == bool(member["strands"])


def report(tmp_path, member, *options):
    path = member if isinstance(member, Path) else write(tmp_path / "m.toml", member)
    cli("report", path, "--output", tmp_path / "r.pdf", *options)
    return pages(tmp_path / "r.pdf")


@pytest.mark.parametrize(
    ("sample", "most"), [(GIRDER, 10), (SAMPLES / "rectangular-beam.toml", 4)], ids=["girder", "beam"]
)
def test_the_report_is_short(tmp_path, sample, most):
    assert len(report(tmp_path, sample)) <= most


def test_the_full_report_works_every_check(tmp_path):
    text = " ".join(report(tmp_path, GIRDER, "--full"))
    member = cli_json("check", GIRDER)["members"][0]
    assert text.count("Demand ") >= len(member["checks"]) + len(member["release_under_shortest"])
    assert all(f"Group {group['name']} by aashto-lrfd-2020" in text for group in member["strands"])
    assert "As in §" not in text and "right end at 110 ft 1.5 in" in text


def test_sheet_one_of_a_failing_girder_stands_alone(tmp_path):
    sheets, member = report(tmp_path, failing_girder()), cli_json("check", tmp_path / "m.toml")["members"][0]
    assert_every_check_is_given(member, " ".join(sheets))
    assert_well_set(tmp_path / "r.pdf")
    for check in (check for check in member["checks"] if check["status"] != "pass"):
        assert re.search(rf"{check['id']} \D[^•]*? {check['status']}", sheets[0], re.I)
        assert (check["waiver"] or check["remedy"]) in " ".join(sheets[:2])
    assert all(words in sheets[0] for words in ("more do not pass", "the owner allows it", "not confirmed"))


def test_every_group_is_plotted(tmp_path):
    strands = [{"name": f"g{i}", "count": 1, "y": 2 + i / 2} for i in range(23)]
    text = " ".join(report(tmp_path, beam(strands=strands, length="40 ft")))
    assert re.findall(r"each of groups (\d+) to (\d+)", text) == [("1", "10"), ("11", "20"), ("21", "23")]
    assert_well_set(tmp_path / "r.pdf")


@pytest.mark.parametrize(("mark", "warned"), [("B-\U00013a00", True), ("Балка-Ø1 φ½ ☃", False)])
def test_a_mark_that_no_font_can_show_gets_a_warning(tmp_path, mark, warned):
    result = cli("report", write(tmp_path / "m.toml", beam(name=mark)), "--output", tmp_path / "r.pdf")
    assert result.exit_code == 0 and bool(result.stderr) == warned
    assert all(("U+13A00 in the mark" in text) == warned for text in (result.stderr, pages(tmp_path / "r.pdf")[0]))


def test_what_a_schedule_passes_over_is_on_the_first_sheet(tmp_path):
    schedule, base = (
        write(tmp_path / "s.csv", "name,length (ft),Remarks\nB-1,24,rush\n"),
        write(tmp_path / "b.toml", BEAM),
    )
    result = cli("report", schedule, "--base", base, "--output", tmp_path / "r.pdf")
    first = pages(tmp_path / "r.pdf")[0]
    assert "Remarks" in result.stderr and "Remarks" in first and "s.csv, row 2" in first and tmp_path.name not in first


def test_a_formula_set_flat_keeps_its_meaning():
    flat = " ".join(flat_math("sqrt(a) * 1e-6 / (b - c) ** 2", {"a": "4", "b": "-1", "c": "2.5"}).split())
    assert flat == r""""√"\( "4" \) times \(10^(-6)\) class("binary", slash) \( \("−1"\) - "2.5" \) hat 2"""


def test_the_same_input_gives_the_same_bytes(tmp_path):
    for folder in ("a", "b"):
        cli("report", write(tmp_path / folder / "m.toml", BEAM), "--output", tmp_path / f"{folder}.pdf")
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes()


def test_users_text_prints_as_typed(tmp_path):
    name = '#panic() $x$ "q" \\ *b* <l> @r'
    strands = [{"name": "_$\\frac$ #x", "count": 3, "y": 4}]
    member = beam(name=name, length="8 ft", strands=strands, project={"title": "= 'T' -- //"})
    path = write(tmp_path / "m.toml", member | {"waivers": [{"check": "embedment", "reason": "#read('x')"}]})
    assert cli("report", path, "--output", tmp_path / "r.pdf").exit_code == 1
    sheets = pages(tmp_path / "r.pdf")
    assert all(name in sheet and "= 'T' -- //" in sheet for sheet in sheets)
    assert "#read('x')" in sheets[0] and "_$\\frac$ #x" in sheets[0]


def test_several_members_get_an_index(tmp_path):
    other = write(tmp_path / "m.toml", beam(name="NO-LENGTH", length=None, section=None, prestress={"fps": 250}))
    assert cli("report", BAR, other, "--output", tmp_path / "r.pdf").exit_code == 0
    sheets = pages(tmp_path / "r.pdf")
    start = int(re.search(r"NO-LENGTH – – UNCHECKED (\d+)", sheets[0])[1])
    assert "B-2 top steel bar-development 0.91 PASS 2" in sheets[0] and "Bond check of NO-LENGTH" in sheets[start - 1]


def test_a_failed_run_leaves_the_old_pdf(tmp_path, monkeypatch):
    old = write(tmp_path / "r.pdf", "old")
    assert cli("report", BAR, write(tmp_path / "bad.toml", beam(length=40)), "--output", old).exit_code == 2
    monkeypatch.setitem(sys.modules, "typst", None)
    result = cli("report", BAR, "--output", old)
    assert (result.exit_code, old.read_text()) == (2, "old") and 'pip install ".[report]"' in result.stderr


@pytest.mark.parametrize(
    ("formula", "typeset"),
    [
        ("8.2e-6 * a * 1e-5", "8.2 times 10^(-6) times a times 10^(-5)"),
        ("a * b / c", "frac(a times b, c)"),
        ("a / b * c / d", "frac(a, b) times frac(c, d)"),
        ("a / b * c * (d + e) / f", "frac(a, b) times c times frac(d + e, f)"),
        ("(a / b + c) * d / e", "frac((frac(a, b) + c) times d, e)"),
    ],
)
def test_fractions_keep_their_meaning(formula, typeset):
    assert formula_terms(formula) == [f"display({typeset})"]
