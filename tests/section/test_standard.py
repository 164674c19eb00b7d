"""The standard shapes against their published properties, and circles against their closed forms."""

import csv
import math
import subprocess
import sys
from pathlib import Path

import pytest

from strandcli.codes._code import NOMINAL
from strandcli.section.block import make_block
from strandcli.section.geometry import moments
from strandcli.section.shapes import make_section
from strandcli.section.standard import NAMES, standards
from tests.support import ROOT, SAMPLES, beam, cli, cli_json, errors, run, write

PUBLISHED = list(csv.DictReader((Path(__file__).parent / "published.csv").read_text().splitlines()))


def of_shape(shape, **sizes):
    return beam() | {"section": {"shape": shape, **sizes}}


@pytest.mark.parametrize("row", PUBLISHED, ids=lambda row: row["name"])
def test_published_properties(row):
    section = make_section(row["name"])
    assert (section.area, section.inertia) == pytest.approx((float(row["area"]), float(row["inertia"])), rel=0.0015)
    assert section.centroid == pytest.approx(float(row["centroid"]), abs=0.05)


def test_the_names_are_those_of_the_file():
    assert tuple(standards()) == NAMES
    assert len(NAMES) == len(PUBLISHED) + 9 == 61


def test_the_file_is_not_read_for_a_plain_shape():
    script = (
        "import strandcli, sys; strandcli.check(strandcli.load(sys.argv[1]));"
        "from strandcli.section.standard import standards; sys.exit(standards.cache_info().currsize)"
    )
    assert subprocess.run([sys.executable, "-c", script, SAMPLES / "rectangular-beam.toml"], cwd=ROOT).returncode == 0


@pytest.mark.parametrize(
    ("name", "web", "family"),
    [
        ("tx46", 7, "other"),
        ("wf100g", 6.125, "other"),
        ("fib-36", 7, "other"),
        ("nu900", 150 / 25.4, "other"),
        ("biii-48", 2 * 5, "box"),
        ("si-36", 36, "slab"),
        ("siv-48", 48 - 12 - 10 - 12, "slab"),
        ("8dt24", 2 * 3.75, "other"),
        ("10dt34", 2 * 4.75, "other"),
    ],
)
def test_web_width_and_family(name, web, family):
    section = make_section(name)
    assert (section.web_width, section.family) == (pytest.approx(web, rel=1e-4), family)


@pytest.mark.parametrize("name", NAMES)
def test_no_web_is_wider_than_the_concrete_at_the_centroid(name):
    section = make_section(name)
    there, _, _ = moments(section.slices, section.centroid - 0.005, section.centroid + 0.005)
    assert section.web_width <= there / 0.01 * 1.005


def test_families_and_perimeters_of_plain_shapes():
    plank = make_section("hollow-core", width=48, height=8, cores=6, core_diameter=6)
    box = make_section("box", width=48, height=27, web_width=5, top_thickness=4, bottom_thickness=6)
    assert (plank.family, plank.perimeter, box.family, box.perimeter) == ("hollow-core", 112, "box", 150)


@pytest.mark.parametrize("wall", [None, 0.5, 4.7, 11.9])
def test_circles(wall):
    section, inner = make_section("circle", diameter=24, wall=wall), 24 - 2 * wall if wall else 0
    exact = math.pi * (24**2 - inner**2) / 4, 12, math.pi * (24**4 - inner**4) / 64
    assert (section.area, section.centroid, section.inertia) == pytest.approx(exact, rel=1e-5)
    assert (section.height, section.web_width) == pytest.approx((24, 24 - inner))
    assert section.perimeter == pytest.approx(24 * math.pi, rel=2e-4)
    assert min(min(piece.low_width, piece.high_width) for piece in section.slices) == 0
    assert make_block(section, 5, None, True, NOMINAL).flange()[0] == 0


def test_a_segment_of_a_circle():
    angle = 2 * math.acos(1 - 5 / 12)
    area, _, _ = moments(make_section("circle", diameter=24).slices, 19, 24)
    assert area == pytest.approx(12**2 * (angle - math.sin(angle)) / 2, rel=1e-4)


def test_a_wall_must_leave_a_hole():
    assert [error.key for error in errors(of_shape("circle", diameter=24, wall=12))] == ["section.wall"]


def test_an_unconfirmed_shape_says_so(tmp_path):
    assert "unconfirmed" not in str(run(of_shape("tx46"))["warnings"])
    assert "shape 8dt24: its dimensions are not confirmed" in str(run(of_shape("8DT24"))["warnings"])
    for output in (cli("check", write(tmp_path / "m.toml", of_shape("8dt24"))), cli("sections", "8dt24")):
        assert "not confirmed" in " ".join(output.stdout.split())


def test_the_list_of_sections():
    words = cli("sections").stdout.split()
    assert {*NAMES, "circle", "5184", "Caprani,", "confirmed"} <= set(words)
    assert [entry["name"] for entry in cli_json("sections")["sections"]] == list(NAMES)


def test_one_section():
    (entry,) = cli_json("sections", "SII-36", "--units", "SI")["sections"]
    assert (entry["height"], entry["web_width"], len(entry["voids"]), entry["basis"]) == (381, 508, 2, "S")
    assert "diameter; optionally wall" in cli("sections", "circle").stdout
    unknown = cli("sections", "tx47")
    assert unknown.exit_code == 2 and "tx46, tx54" in unknown.stderr
