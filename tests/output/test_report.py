"""The PDF's text is read back and compared with the JSON."""

import hashlib
import re
import sys

import pytest
from pypdf import PdfReader

from strandcli.working.typeset import formula_math
from tests.support import BEAM, MEMBER_SAMPLES, SAMPLES, beam, cli, cli_json, write

BAR = SAMPLES / "top-bar.toml"


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def is_printed(value, numbers):
    return any(abs(number - value) <= 6e-4 * abs(value) for number in numbers)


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
    summary = text.split("Summary of checks")[1].split("Not checked")[0]
    numbers = [float(number) for number in re.findall(r"\d+(?:\.\d+)?", summary)]
    for check in member["checks"]:
        assert is_printed(check["demand"], numbers) and is_printed(check["capacity"], numbers), check
        assert f"{check['ratio']:.2f} {check['status']}".lower() in summary.lower() and check["clause"][:8] in summary
    places = 1 if member["units"]["length"] == "in" else 0
    comparison = text.split("The methods compared")[1].split("Working")[0]
    parts = member["strands"] or member["bars"]
    for name in parts[0]["lengths"]:
        longest = max(each["development"] or each["transfer"] for each in (part["lengths"][name] for part in parts))
        assert re.search(rf"{re.escape(name)} [PSU] [^a-z]*\b{longest:.{places}f}\b", comparison), name
    assert all(heading in text for heading in ("Inputs", "Assumptions", "Working", "References"))
    assert ("small and uneven" in text) == bool(member["strands"])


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
        ("a * b / c", "frac(a times b, c)"),
        ("a / b * c / d", "frac(a, b) times frac(c, d)"),
        ("a / b * c * (d + e) / f", "frac(a, b) times c times frac(d + e, f)"),
        ("(a / b + c) * d / e", "frac((frac(a, b) + c) times d, e)"),
    ],
)
def test_fractions_keep_their_meaning(formula, typeset):
    assert formula_math(formula) == f"display({typeset})"
