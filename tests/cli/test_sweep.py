"""Sweeps, and the two published figures that they redraw."""

import csv
import io
from xml.etree import ElementTree

import pytest

from tests.support import EXAMPLES, beam, cli, cli_json, write

BUCKNER = EXAMPLES / "buckner-a.toml"


def points(path, *ranges):
    return cli_json("sweep", path, *(part for each in ranges for part in ("--vary", each)))["points"]


def lengths(point, quantity):
    return {name: each[quantity] for name, each in point["member"]["strands"][0]["lengths"].items()}


def test_buckners_figure_9():
    found = points(BUCKNER, "strands.1.count=3:12:1")
    assert [point["values"] for point in found] == [{"strands.1.count": count} for count in range(3, 13)]
    assert [round(point["member"]["strands"][0]["fps"]) for point in (found[0], found[-1])] == [263, 242]
    three, twelve = lengths(found[0], "development"), lengths(found[-1], "development")
    assert three["buckner-1995"] / three["aci-318-19"] == pytest.approx(1.6, abs=0.02)
    # With twelve strands λ is 1, so the two differ only by fsi in place of fse in Lt.
    assert twelve["buckner-1995"] - twelve["aci-318-19"] == pytest.approx((180 - 160) * 0.5 / 3, abs=1.2)
    assert three["shahawy-1992"] > 2 * three["mitchell-1993"]


def test_ramirez_garcias_figure_12(tmp_path):
    """Their section 5.4: 15.2 mm strand at 1397 MPa, with fse of 0.6 fpu."""
    member = (EXAMPLES / "ramirez-garcia-nssh.toml").read_text().replace("fse = 1076", "fse = 1117")
    found = points(write(tmp_path / "m.toml", member), "fci=28:83:1", f"fc=41:110:{69 / 55}")
    assert [list(found[i]["values"].values()) for i in (0, -1)] == [[28, 41], [83, 110]]
    low, middle, high = (
        {k: v and v / 15.24 for k, v in lengths(found[i], "transfer").items()} for i in (0, 62 - 28, -1)
    )
    falling = ["zia-mostafa-1977", "cousins-1990", "mitchell-1993", "ramirez-russell-2008", "ramirez-garcia-2015"]
    slower = ["lane-1998", "kose-burkett-2005"]
    assert low["aci-318-19"] == high["aci-318-19"] == pytest.approx(823 / 15.24, abs=0.1)
    assert low["deatherage-1994"] == high["deatherage-1994"] > low["aci-318-19"]
    assert all(low[name] > low["aci-318-19"] and high[name] < low[name] for name in falling + slower)
    assert (low["ramirez-russell-2008"], middle["ramirez-russell-2008"]) == pytest.approx((60, 40), abs=0.5)
    # Cousins's own equation stays above these bounds, which the text claims for it too: see the manual.
    falling.remove("cousins-1990")
    assert all(middle[name] < middle["aci-318-19"] and high[name] <= 40 + 1e-9 for name in falling)
    assert all(high[name] > 40 for name in slower)
    # "40 to 50% less" than 40 db is the mean of the two strengths, which give 35% and 56%.
    assert 0.4 <= 1 - (middle["zia-mostafa-1977"] + high["zia-mostafa-1977"]) / 80 <= 0.5


@pytest.mark.parametrize(
    ("vary", "values"),
    [
        ("concrete.fc=5:6:0.4", [5, 5.4, 5.8, 6]),
        ("fc=5000:6000:500", [5, 5.5, 6]),
        ("fc=6:5:0.5", [6, 5.5, 5]),
        ("length=20:22:1 ft", [240, 252, 264]),
        ("length=20 ft:21 ft:6 in", [240, 246, 252]),
        ("length=100:120:20", [100, 120]),
        ("prestress.fpj=0.7:0.8:0.1 fpu", [0.7, 0.8]),
    ],
)
def test_ranges_include_their_ends(vary, values):
    found = points(BUCKNER, vary)
    assert [next(iter(point["values"].values())) for point in found] == pytest.approx(values)
    assert all(not point["member"]["errors"] for point in found)


def test_one_end_of_a_pair_is_varied_alone(tmp_path):
    path = write(tmp_path / "m.toml", beam(strands=[{"count": 3, "y": 4, "debond": "2 ft"}]))
    found = points(path, "strands.1.debond.2=1:3:2 ft")
    assert [point["member"]["checks"][0]["capacity"] for point in found] == [120, 108]


def test_an_invalid_point_shows_its_error_and_the_rest_go_on():
    result = cli("sweep", BUCKNER, "--vary", "fci=6:4:1", "--method", "mitchell-1993", "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert (result.exit_code, rows[0]["verdict"]) == (2, "error") and "above fc" in rows[0]["message"]
    assert float(rows[-1]["transfer (in)"]) == pytest.approx(30 * (3 / 4) ** 0.5)


def test_the_table_gives_each_methods_verdict():
    text = cli("sweep", BUCKNER, "--vary", "length=20:22:2 ft", "--method", "buckner-1995").stdout
    rows = [line.split() for line in text.split("buckner-1995: bottom")[1].splitlines()[2:4]]
    assert [(row[0], row[1], row[3]) for row in rows] == [("240", "30.0", "FAIL"), ("264", "30.0", "pass")]


@pytest.mark.parametrize(
    ("ranges", "why"),
    [
        (["fc=5:6:0.0001"], "10,000"),
        (["fc=5:6:0"], "step"),
        (["fc=5:6"], "FROM:TO:STEP"),
        (["fc=30:40:5"], "MPa"),
        (["fc=5:6:1 in"], "unit of stress"),
        (["kind=1:2:1"], "numeric"),
        (["concrete.fcc=1:2:1"], "concrete.fc"),
        (["strands.2.y=1:2:1"], "does not have"),
        (["fc=5:6:1", "fci=3:4:0.5"], "in step"),
    ],
)
def test_refusals(ranges, why):
    result = cli("sweep", BUCKNER, *(part for each in ranges for part in ("--vary", each)))
    assert (result.exit_code, result.stdout) == (2, "") and why in result.stderr


def test_plots(tmp_path):
    for name in ("p.png", "p.svg", "p.jpg"):
        cli(
            "sweep",
            BUCKNER,
            "--vary",
            "strands.1.count=3:5:1",
            "--method",
            "lane-1998",
            "--per-diameter",
            "--plot",
            tmp_path / name,
        )
    assert (tmp_path / "p.png").read_bytes().startswith(b"\x89PNG") and not (tmp_path / "p.jpg").exists()
    assert (
        ElementTree.parse(tmp_path / "p.svg").getroot().tag.endswith("svg")
        and "Ld/db" in (tmp_path / "p.svg").read_text()
    )
