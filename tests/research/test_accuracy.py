"""The methods against measurements, and the refits."""

import csv
import math
import statistics

import numpy as np
import pytest
from scipy.optimize import curve_fit

from tests.support import ROOT, cli, cli_json, write

DATA = ROOT / "strandcli/research/data"


def rows(name):
    with open(DATA / name) as file:
        return list(csv.DictReader(file))


def scores(*arguments, quantity="transfer"):
    return {each["group"]: each for each in cli_json("accuracy", *arguments)["results"] if each["quantity"] == quantity}


def test_cousins_table_4():
    found = scores("--method", "cousins-1990", "--source", "cousins-1990")
    higher = [found["epoxy-medium-grit"], found["epoxy-high-grit"]]
    pooled = sum(each["n"] * each["mean"] for each in higher) / sum(each["n"] for each in higher)
    assert (found["none"]["mean"], found["epoxy-low-grit"]["mean"], pooled) == pytest.approx(
        (1.13, 1.00, 0.99), abs=0.015
    )
    assert (found["all"]["n"], found["all"]["fitted"], found["all"]["sources"]) == (102, 102, ["cousins-1990"])


def test_the_statistics_of_a_users_own_tests(tmp_path):
    text = "Lab 4\nSize (in);FCI (psi);fsi (ksi);transfer (in)\n" + "".join(
        f"0,5;4000;180;{lt}\n" for lt in (24, 30, 45)
    )
    found = scores(write(tmp_path / "t.csv", text), "--method", "aci-318-19")["all"]
    ratios = [0.8, 1, 1.5]  # 180 × 0.5 / 3 = 30 in
    assert (found["mean"], found["sd"], found["covered"]) == pytest.approx((1.1, statistics.stdev(ratios), 2 / 3))
    assert (found["stand_ins"], found["fitted"]) == (["fsi for fse"], None)


def test_development_lengths_take_the_mean_fci_of_their_strand():
    ends = [row for row in rows("steel-transfer.csv") if row["specimen"][0] in "SF"]
    for row in rows("steel-development.csv"):
        own = [float(end["fci (psi)"]) for end in ends if end["specimen"][1:4] == row["specimen"]]
        assert float(row["fci (psi)"]) == pytest.approx(statistics.mean(own))
    ratios = [
        57 / ((252.7 - 197.1 * 2 / 3) * 0.375),
        119 / ((250.9 - 133) * 0.5),
        132 / ((254.5 - 198.1 * 2 / 3) * 0.6),
    ]
    assert scores("--method", "aci-318-19", quantity="development")["none"]["mean"] == pytest.approx(
        statistics.mean(ratios)
    )


def test_methods_meet_only_the_tests_that_they_apply_to():
    assert {group: each["n"] for group, each in scores("--method", "grace-2000").items()} == {
        "all": 30,
        "leadline": 14,
        "cfcc": 16,
    }
    assert "none" not in scores("--method", "pci-epoxy-1993")
    assert (scores("--method", "pci-uhpc")["all"]["n"], scores("--method", "pci-uhpc")["all"]["sd"]) == (1, None)


def test_the_table_shows_the_kinds_apart_and_the_plot_is_drawn(tmp_path):
    text = cli("accuracy", "--method", "cousins-1990", "--method", "grace-2000", "--plot", tmp_path / "p.png").stdout
    assert all(
        part in text for part in ("uncoated", "epoxy, low grit", "FRP, cfcc", "Development length", "small and uneven")
    )
    assert (tmp_path / "p.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("size (in),fci (psi),fsi (ksi),transfer (in)\n2-Jan,4000,180,30\n", "row 2, column A: size"),
        ("size (in),fci (psi),fsi,transfer (in)\n0.5,4000,180,30\n", "needs a unit"),
        ("size (in),fci (psi),transfer (in)\n0.5,4000,30\n", "fsi: is missing"),
        ("size (in),fci (psi),fsi (ksi),transfr (in)\n", '"transfer"'),
    ],
)
def test_bad_data(tmp_path, text, why):
    result = cli("accuracy", write(tmp_path / "t.csv", text))
    assert result.exit_code == 2 and why in result.stderr


def test_an_unknown_source_lists_the_known_ones():
    assert "grace-2000" in cli("accuracy", "--source", "grace").stderr


def fits(path, model):
    return {each["group"]: each for each in cli_json("fit", path, "--model", model)["fits"]}


def test_graces_coefficients():
    found = fits(DATA / "frp-transfer.csv", "mahmoud")
    assert found["leadline"]["coefficients"]["alpha_t"] == pytest.approx(1.95, abs=0.05)
    assert found["cfcc"]["coefficients"]["alpha_t"] == pytest.approx(2.0, abs=0.05)


def test_cousins_fit_and_its_left_out_error_agree_with_scipy():
    keys = "size (in)", "area (in2)", "fci (psi)", "fsi (ksi)", "transfer (in)"
    table = np.array(
        [[float(row[key]) for key in keys] for row in rows("steel-transfer.csv") if "low" in row["coating"]]
    )

    def model(x, ut):
        bond = ut * np.sqrt(x[2])
        return 0.5 * bond / 300 + 1000 * x[3] * x[1] / (math.pi * x[0] * bond)

    def best(part):
        return curve_fit(model, part.T[:4], part.T[4], p0=10)[0][0]

    misses = [row[4] - model(row, best(np.delete(table, i, 0))) for i, row in enumerate(table)]
    found = fits(DATA / "steel-transfer.csv", "cousins")["epoxy-low-grit"]
    assert found["coefficients"]["ut"] == pytest.approx(best(table), rel=1e-5)
    assert found["leave_one_out"] == pytest.approx(np.sqrt(np.mean(np.square(misses))), rel=1e-5)


def power_file(path, strengths):
    lines = (f"15.2,{fci},1397,{25.7 * (1397 * 15.2 / fci) ** 0.55}\n" for fci in strengths)
    return write(path, "size (mm),fci (MPa),fpj (MPa),transfer (mm)\n" + "".join(lines))


def test_the_power_law_is_recovered(tmp_path):
    assert fits(power_file(tmp_path / "t.csv", (25, 40, 60, 120)), "power")["none"]["coefficients"] == pytest.approx(
        {"a": 25.7, "b": 0.55}
    )


@pytest.mark.parametrize(("strengths", "model"), [((30, 30, 30, 30), "power"), ((30, 60), "power"), ((30,), "cousins")])
def test_data_that_cannot_fix_the_coefficients(tmp_path, strengths, model):
    result = cli("fit", power_file(tmp_path / "t.csv", strengths), "--model", model)
    assert (result.exit_code, result.stdout) == (2, "") and "fix the" in result.stderr
