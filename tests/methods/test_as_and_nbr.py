"""AS 3600 and NBR 6118, by hand in MPa and mm."""

import pytest

from tests.methods.members import assert_lengths, assert_range, lengths, si
from tests.support import changed, only, run, table

AS, NBR = "as-3600-2018", "nbr-6118"
AS_LD = 0.145 * (1700 - 0.67 * 1100) * 15.2


@pytest.mark.parametrize(
    ("changes", "development"),
    [
        ({}, AS_LD),
        ({"fps": 1110}, 912),
        ({"debond": "1 m"}, 2 * AS_LD),
        ({"debond": "1 m", "service_tension": False}, AS_LD),
    ],
)
def test_as_3600(changes, development):
    assert_lengths(lengths(si(**changes), AS), 912, development)


@pytest.mark.parametrize(("x", "stress"), [(50, 0), (91.2, 0), (501.6, 550), (912, 1100), ((912 + AS_LD) / 2, 1400)])
def test_the_first_tenth_of_its_transfer_length_carries_nothing(x, stress):
    check = only(run(si(governs=AS, critical=[{"x": f"{x} mm"}])), "embedment")
    assert check["details"]["developable_stress"] == pytest.approx(stress, abs=1e-4)


def basic(fc, fpyd=0.9 * 1860 / 1.15, bond=1.0):
    return 7 * 15.2 / 36 * fpyd / (1.2 * bond * 0.21 * fc ** (2 / 3) / 1.4)


@pytest.mark.parametrize(
    ("changes", "factor", "fpyd", "bond"),
    [
        ({}, 1.25, 0.9 * 1860 / 1.15, 1),
        ({"release": "gradual", "fpy": 1640}, 1, 1640 / 1.15, 1),
        ({"y": 400}, 1.25, 0.9 * 1860 / 1.15, 0.7),
    ],
)
def test_nbr_6118(changes, factor, fpyd, bond):
    transfer = factor * 0.5 * basic(30, fpyd, bond) * 1300 / fpyd
    assert_lengths(lengths(si(**changes), NBR), transfer, transfer + basic(45, fpyd, bond) * (fpyd - 1100) / fpyd)


def test_its_printed_bond_strength():
    text = table(changed(si(governs=NBR, methods=[NBR])), "--explain")
    assert "min(30, 50)^(2 / 3) / 1.4 = 1.7379 MPa" in text


def test_it_holds_up_to_c50():
    assert_range(lengths(si(fc=50), NBR), None)
    assert_range(lengths(si(fc=60), NBR), "50 MPa")
    assert lengths(si(fc=60), NBR)["development"] == pytest.approx(lengths(si(fc=50), NBR)["development"])


def test_it_develops_no_more_than_a_given_fps():
    check = only(run(si(governs=NBR, fps=1300, critical=[{"x": "5 m"}])), "embedment")
    assert check["details"]["developable_stress"] == pytest.approx(1300)
