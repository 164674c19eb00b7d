"""The equations for FRP tendons. The tendon's figures are in members.py."""

from math import pi, sqrt

import pytest

from tests.methods.members import MPA_PER_KSI, assert_lengths, assert_range, codes, frp, group, lengths
from tests.support import errors


@pytest.mark.parametrize(("material", "alpha_t", "alpha_f"), [("leadline", 1.9, 1.0), ("cfcc", 4.8, 2.8)])
def test_mahmoud_develops_fpu(material, alpha_t, alpha_f):
    transfer = 1200 * 10 / (alpha_t * 48**0.67)
    development = transfer + (2200 - 1050) * 10 / (alpha_f * 60**0.67)
    assert_lengths(lengths(frp(material), "mahmoud-1999"), transfer, development)


@pytest.mark.parametrize(
    ("method", "material", "transfer"),
    [
        ("grace-2000", "leadline", 1200 * 10 / (1.95 * 48**0.67)),
        ("grace-2000", "cfcc", 1200 * 10 / (2.12 * 48**0.67)),
        ("ehsani-1997", "fibra", 33 * 10),
        ("ehsani-1997", "technora", 43 * 10),
        ("ehsani-1997", "arapree", 50 * 10),
        ("ehsani-1997", "leadline", 54 * 10),
        ("ehsani-1997", "cfcc", 50 * 10),
        ("taerwe-pallemans-1995", "arapree", 16 * 10),
        ("issa-1993", "glass", 28 * 10),
    ],
)
def test_transfer_only(method, material, transfer):
    assert_lengths(lengths(frp(material), method), transfer, None)


def test_issa_bond_is_worked_in_psi():
    psi = 1000 / MPA_PER_KSI
    ut = 12 * sqrt(48 * psi)
    inches = 0.5 * ut / 300 + 1200 * psi * (70 / 25.4**2) / (pi * 10 / 25.4 * ut)
    assert_lengths(lengths(frp("glass"), "issa-1993-bond"), 25.4 * inches, None)


@pytest.mark.parametrize(
    ("material", "methods"),
    [
        ("cfcc", {"mahmoud-1999", "grace-2000", "ehsani-1997"}),
        ("leadline", {"mahmoud-1999", "grace-2000", "ehsani-1997"}),
        ("arapree", {"ehsani-1997", "taerwe-pallemans-1995"}),
        ("fibra", {"ehsani-1997"}),
        ("technora", {"ehsani-1997"}),
        ("glass", {"issa-1993", "issa-1993-bond"}),
    ],
)
def test_only_the_methods_for_a_material_run(material, methods):
    found = group(frp(material))
    assert set(found["lengths"]) == methods
    assert "steel" in found["skipped"]["aci-318-19"]


def test_mahmoud_warns_of_graces_tests_for_cfcc_only():
    assert codes(lengths(frp("cfcc"), "mahmoud-1999")) == ["conflicting-tests", "unconfirmed"]
    assert codes(lengths(frp("leadline"), "mahmoud-1999")) == ["unconfirmed"]


@pytest.mark.parametrize(("material", "share"), [("leadline", "28%"), ("cfcc", "15%")])
def test_grace_notes_release_and_time(material, share):
    (warning,) = lengths(frp(material), "grace-2000")["warnings"]
    assert share in warning["message"]
    assert "7%" in warning["message"]


@pytest.mark.parametrize(("fci", "limit"), [(48, None), ("7000 psi", None), (47, "48 MPa"), (49, "48 MPa")])
def test_grace_tested_one_strength(fci, limit):
    assert_range(lengths(frp("cfcc", fci=fci), "grace-2000"), limit)


@pytest.mark.parametrize("key", ["area", "fpu", "ep"])
def test_the_makers_figures_are_required(key):
    (error,) = errors(frp("cfcc", **{key: None}))
    assert error.key.endswith(key)
