"""What the table prints is what was checked, and a sound member prints no warning."""

import re

import pytest

from tests.by_hand import block_moment, en_lengths
from tests.support import FAULTS, beam, cli, fault, run, shown, table

DESIGN = 0.9 * 1860 / 1.15
APPROXIMATE = 270 * (1 - 0.28 / 0.8 * 0.459 / (12 * 28) * 270 / 5)


@pytest.mark.parametrize(
    ("member", "moment"),
    [
        (fault("en-shift"), block_moment(558 * DESIGN, 475, 50 / 1.5 * 300) / 1e6),
        (beam(prestress={"fps": "aci-approximate"}), block_moment(0.459 * APPROXIMATE, 28, 51) / 12),
        (beam(prestress={"fps": 240}), block_moment(0.459 * 240, 28, 51) / 12),
    ],
    ids=["EN", "approximate", "given"],
)
def test_the_moment_in_the_inputs_is_the_one_checked(member, moment):
    assert run(member)["checked_moment"]["sagging"] == pytest.approx(moment)
    assert f" {moment:.1f} k" in table(member).split("Inputs")[1]


def test_the_eurocodes_row_of_lengths_adds_up():
    lpt, lbpd = en_lengths(12.5, 1300, 1100, DESIGN, 35, 50)
    row = re.search(r"▸en-1992-2004 (\d+) (\d+) (\d+)", table(fault("en-shift")))
    assert [int(cell) for cell in row.groups()] == pytest.approx([1.2 * lpt, lbpd - 1.2 * lpt, lbpd], abs=0.5)


def test_a_high_strain_that_costs_no_strength_is_only_in_the_json():
    """The stress at a strain of 0.035 is 268.6 ksi, within 0.5% of any later one."""
    tee = {"shape": "tee", "width": 96, "flange_thickness": 4, "web_width": 12}
    member = beam(section=tee, strands=[{"count": 3, "y": 8}])
    assert "high-strain" in [warning["code"] for warning in run(member)["warnings"]]
    result = shown(member, "--strict")
    assert result.exit_code == 0 and "Warning" not in result.stdout and "break" not in result.stdout


@pytest.mark.parametrize("path", sorted(FAULTS.glob("[a-z]*.toml")), ids=lambda path: path.stem)
def test_every_fault_is_explained_without_an_error(path):
    result = cli("check", path, "--explain")
    assert result.exit_code in (0, 1) and result.stdout.split()[0] in ("PASS", "FAIL", "UNCHECKED")
