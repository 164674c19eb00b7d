"""Transfer length from synthetic strain profiles. A straight rise over a length meets 95% at 0.95 of it."""

import math
import random

import pytest

from tests.support import SAMPLES, cli, cli_json, write


def profile(path, positions, strain, noise=0.0, seed=0, signs=(-1, -1), gaps=()):
    r = random.Random(seed)
    lines = ["x (mm),north,south (µε)"]
    for x in positions:
        north, south = (f"{sign * (strain(x) + r.gauss(0, noise)):.1f}" for sign in signs)
        lines.append(f"{x},{north},{'' if x in gaps else south}")
    return write(path / "s.csv", "\n".join(lines))


def lengths(path, *options):
    return [end["transfer"] for end in cli_json("measure", path, *options)["ends"]]


@pytest.mark.parametrize("seed", range(12))
def test_noisy_profiles_are_recovered(tmp_path, seed):
    r = random.Random(seed)
    left, right, step, start = r.uniform(600, 1000), r.uniform(600, 1000), r.choice([25, 50, 100]), r.choice([0, 50])

    def strain(x):
        return 600 * min(1, x / left, (4000 - x) / right)

    both = profile(tmp_path, range(start, 4001 - start, step), strain, 12, seed, (1, -1), gaps=(300, 1500))
    assert lengths(both) == pytest.approx([0.95 * left, 0.95 * right], rel=0.05)
    one = profile(tmp_path, range(start, 2000, step), strain, 12, seed)
    assert lengths(one) == pytest.approx([0.95 * left], rel=0.05)


def test_a_curved_profile_is_read_from_the_smoothed_readings(tmp_path):
    path = profile(tmp_path, range(0, 2500, 50), lambda x: 600 * (1 - max(0, 1 - x / 1000) ** 2), 4)
    (end,) = cli_json("measure", path)["ends"]
    assert (end["transfer"], end["plateau_strain"]) == pytest.approx((1000 * (1 - 0.05**0.5), 600), rel=0.03)
    assert end["rule"] == "smoothed-profile"


@pytest.mark.parametrize(("cell", "why"), [("{n}", "counts the rows"), ("0", "dead gauge")])
def test_a_column_that_is_no_strain_is_not_averaged(tmp_path, cell, why):
    rows = [f"{50 * n},{min(40 * n, 600)},{cell.format(n=n)}" for n in range(40)]
    result = cli("measure", write(tmp_path / "s.csv", "\n".join(["x (mm),north,point", *rows])))
    assert result.exit_code == 2 and why in " ".join(result.stderr.split())


def test_the_right_end_alone(tmp_path):
    path = profile(tmp_path, range(2000, 3951, 50), lambda x: 500 * min(1, (4000 - x) / 800))
    assert lengths(path) == pytest.approx([760], abs=1) and lengths(path, "--length", "4.1 m") == pytest.approx(
        [860], abs=1
    )


@pytest.mark.parametrize(
    "strain", [lambda x: x / 3, lambda x: min(x, 2000 - x) / 2, lambda x: 13 * x**0.5, lambda x: 500, lambda x: 0]
)
@pytest.mark.parametrize("noise", [0, 10])
def test_no_plateau_is_an_error(tmp_path, strain, noise):
    result = cli("measure", profile(tmp_path, range(0, 2001, 50), strain, noise))
    assert (result.exit_code, result.stdout) == (2, "") and "no plateau" in result.stderr


def test_a_given_plateau(tmp_path):
    path = profile(tmp_path, range(0, 2001, 50), lambda x: min(x, 500) + max(x - 1200, 0))
    assert lengths(path, "--plateau", "600:1100") == pytest.approx([475])
    assert cli("measure", path, "--plateau", "3000:4000").exit_code == 2


def test_bond_stress_from_the_slope(tmp_path):
    path = profile(tmp_path, range(0, 2001, 50), lambda x: 600 * min(1, x / 762))
    (end,) = cli_json("measure", path, "--size", "1/2 in", "--stress", "180 ksi", "--fci", "4000 psi")["ends"]
    psi = 180_000 / 30 * 0.153 / (math.pi * 0.5)
    assert (end["bond_stress"], end["ut"]) == pytest.approx((psi / 145.038, psi / math.sqrt(4000)), rel=0.002)


def test_the_sample_and_its_plot(tmp_path):
    """It was made with rises of 720 and 840 mm."""
    assert lengths(SAMPLES / "synthetic-strains.csv", "--plot", tmp_path / "p.svg") == pytest.approx(
        [684, 798], rel=0.02
    )
    assert "Lt = " in (tmp_path / "p.svg").read_text()


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("x,a\n0,0\n", "with its unit"),
        ("x (mm),a\n0,0\n50,abc\n", "row 3, column B"),
        ("x (mm),a\n5,0\n5,1\n", "repeats"),
    ],
)
def test_bad_files(tmp_path, text, why):
    assert why in cli("measure", write(tmp_path / "s.csv", text)).stderr
