"""The figures that the papers print."""

import csv
from functools import cache
from pathlib import Path

import pytest

import strandcli
from tests.methods.members import lengths, si, us
from tests.support import EXAMPLES

SIZES = {"3": "3/8 in", "5": "1/2 in", "6": "0.6 in"}
COATINGS = {"UN": "none", "CL": "epoxy-low-grit", "CM": "epoxy-medium-grit", "CH": "epoxy-high-grit"}


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


@cache
def example(file):
    return strandcli.check(strandcli.load(EXAMPLES / file)).to_dict()


def cousins(strand, **changes):
    """Their 0.6 in "medium" strand had little grit, and they group it with the low."""
    coating = COATINGS["CL" if strand == "6CM" else strand[1:]]
    return lengths(us(size=SIZES[strand[0]], coating=coating, fpbt=None, **changes), "cousins-1990")


@pytest.mark.parametrize("row", rows(EXAMPLES / "expected.csv"), ids=lambda row: "-".join(list(row.values())[:4]))
def test_worked_example(row):
    result = example(row["file"])
    (subject,) = [each for each in result["strands"] + result["bars"] if each["name"] == row["subject"]]
    found = subject["lengths"][row["method"]] if row["method"] else subject
    assert found[row["quantity"]] == pytest.approx(float(row["value"]), abs=float(row["tolerance"]))


@pytest.mark.parametrize("row", rows(Path(__file__).with_name("cousins-transfer.csv")), ids=lambda row: row["specimen"])
def test_cousins_tables_1_and_2(row):
    """Six printed lengths do not follow from Eq. 9; those rows also hold the length that does."""
    found = cousins(row["specimen"][1:4], fci=f"{row['fci (psi)']} psi", fc=7, fsi=float(row["fsi (ksi)"]))
    assert found["transfer"] == pytest.approx(float(row["corrected (in)"] or row["printed (in)"]), abs=0.15)


@pytest.mark.parametrize(
    ("strand", "fse", "fps", "fc", "printed"),
    [
        ("3UN", 197.1, 252.7, 5.34, 41.5),
        ("3CM", 193.6, 252.7, 5.34, 9.1),
        ("5UN", 199.5, 250.9, 5.16, 52.8),
        ("5CL", 195.8, 251.7, 5.54, 16.1),
        ("5CM", 197.3, 250.9, 5.16, 11.4),
        ("5CH", 196.9, 251.7, 5.54, 11.2),
        ("6UN", 198.1, 254.5, 6.64, 60.3),
        ("6CM", 194.6, 254.5, 6.64, 18.6),
    ],
)
def test_cousins_table_8(strand, fse, fps, fc, printed):
    """The inputs are those of their Table 6."""
    assert cousins(strand, fsi=fse, fse=fse, fps=fps, fc=fc)["flexural_bond"] == pytest.approx(printed, rel=0.01)


@pytest.mark.parametrize(
    ("size", "fse", "printed"),
    [(15.24, 1069, 787), (15.24, 1166, 858), (15.24, 1215, 895), (15.24, 1297, 955), (12.7, 1186, 728)],
)
def test_ramirez_garcia_table_3(size, fse, printed):
    """They round 20.68 MPa to 20.7. For the 12.7 mm series they print 873, the length for 15.24 mm strand."""
    found = lengths(si(size=size, area=None, fse=fse), "aci-318-19")
    assert found["transfer"] == pytest.approx(printed, abs=1.5)
