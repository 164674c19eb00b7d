"""The codes' equations for steel strand. The members' figures are in members.py."""

from math import log, pi, sqrt

import pytest

from tests.methods.members import assert_lengths, assert_range, codes, exactly, group, lengths, si, us

ACI_LT = 160 * 0.5 / 3
ACI_LD = (260 - 2 / 3 * 160) * 0.5
DEBONDED = {"debond": "3 ft"}
NO_TENSION = {"debond": "3 ft", "service_tension": False}
UHPC = {"type": "uhpc", "fci": 14, "fc": "22 ksi"}
DECK = {"width": 48, "thickness": 8, "fc": 4}
EUROPEAN = ("en-1992-2004", "en-1992-2023", "model-code-1990")


@pytest.mark.parametrize(
    ("method", "changes", "transfer", "development"),
    [
        ("aci-318-19", {}, ACI_LT, ACI_LD),
        ("aci-318-19", DEBONDED, ACI_LT, 2 * ACI_LD),
        ("aci-318-19", {"debond": [0, "3 ft"], "length": "40 ft"}, ACI_LT, 2 * ACI_LD),
        ("aci-318-19", {"debond": 0}, ACI_LT, ACI_LD),
        ("aci-318-19", NO_TENSION, ACI_LT, ACI_LD),
        ("aci-318-19-shear", {}, 50 * 0.5, None),
        ("aashto-lrfd-2020", {"height": 24}, 60 * 0.5, ACI_LD),
        ("aashto-lrfd-2020", {"height": "609.6 mm"}, 30, ACI_LD),
        ("aashto-lrfd-2020", {"height": 24.1}, 30, 1.6 * ACI_LD),
        ("aashto-lrfd-2020", {"height": 24, "deck": DECK}, 30, ACI_LD),
        ("aashto-lrfd-2020", {"kind": "pile"}, 30, ACI_LD),
        ("aashto-lrfd-2020", {"kind": "pile", "section": None}, 30, ACI_LD),
        ("aashto-lrfd-2020", {"kind": "pile"} | DEBONDED, 30, 2 * ACI_LD),
        ("aashto-lrfd-2020", {"height": 24} | DEBONDED, 30, 2 * ACI_LD),
        ("aashto-lrfd-2020", DEBONDED, 30, 2 * ACI_LD),
        ("aashto-lrfd-2020", NO_TENSION, 30, 1.6 * ACI_LD),
        ("aashto-lrfd-2020", {"height": 24, "fps": 165}, 30, 30),  # the equation gives 29.2 in
        ("aashto-lrfd-2020", {"height": 24, "fps": 168}, 30, (168 - 2 / 3 * 160) * 0.5),
        ("aashto-pre-1973", {}, None, 134),
        ("aashto-pre-1973", {"size": "12.7 mm"}, None, 134),
        ("fhwa-1988", {}, ACI_LT, 1.6 * ACI_LD),
        ("fhwa-1988", DEBONDED, ACI_LT, 2 * ACI_LD),
        ("fhwa-1988", NO_TENSION, ACI_LT, 1.6 * ACI_LD),
        ("pci-epoxy-1993", {"coating": "epoxy-low-grit"}, 50 * 0.5, None),
        ("pci-uhpc", UHPC, 20 * 0.5, 10 + 0.2 * 100 * 0.5),
    ],
)
def test_us_codes(method, changes, transfer, development):
    assert_lengths(lengths(us(**changes), method), transfer, development)


def test_aashto_uhpc():
    assert_lengths(lengths(us(**UHPC), "aashto-uhpc-2023"), 24 * 0.5, 12 + 0.30 * 100 * 0.5, short=0.75)


def test_csa():
    assert_lengths(lengths(si(), "csa-a23.3-94"), 0.048 * 1100 * 15.2, None)


@pytest.mark.parametrize(
    ("changes", "alpha", "eta"),
    [({}, 1.25, 1), ({"release": "gradual"}, 1, 1), ({"bond": "poor"}, 1.25, 0.7)],
)
class TestEuropean:
    def test_en_2004(self, changes, alpha, eta):
        fctm = 0.30 * 45 ** (2 / 3)
        lpt = alpha * 0.19 * 15.2 * 1300 / (3.2 * eta * 0.7 * fctm * 38 / 53 / 1.5)
        lbpd = 1.2 * lpt + 0.19 * 15.2 * 600 / (1.2 * eta * 0.7 * fctm / 1.5)
        assert_lengths(lengths(si(**changes), "en-1992-2004"), lpt, lbpd, short=0.8, long=1.2)

    def test_en_2023(self, changes, alpha, eta):
        lpt = alpha * 0.26 * 15.2 * 1300 / (eta * sqrt(30))
        lbpd = 1.2 * lpt + 0.52 * 15.2 * 600 / (eta * sqrt(45))
        assert_lengths(lengths(si(**changes), "en-1992-2023"), lpt, lbpd, short=0.8, long=1.2)

    def test_model_code(self, changes, alpha, eta):
        shape, bond = 140 / (pi * 15.2), 1.2 * eta * 0.95 / 1.5
        transfer = alpha * 0.5 * shape * 1300 / (bond * 3 ** (2 / 3))
        development = transfer + shape * 600 / (bond * 4.5 ** (2 / 3))
        assert_lengths(lengths(si(**changes), "model-code-1990"), transfer, development, short=0.5)


@pytest.mark.parametrize(
    ("fc", "fctm", "capped"),
    [
        (50, 0.30 * 50 ** (2 / 3), 0.30 * 50 ** (2 / 3)),
        (51, 2.12 * log(6.9), 2.12 * log(6.9)),
        (60, 2.12 * log(7.8), 2.12 * log(7.8)),
        (80, 2.12 * log(9.8), 2.12 * log(7.8)),
    ],
)
def test_en_2004_caps_fc_for_anchorage_only(fc, fctm, capped):
    lpt = 1.25 * 0.19 * 15.2 * 1300 / (3.2 * 0.7 * fctm * 38 / (fc + 8) / 1.5)
    lbpd = 1.2 * lpt + 0.19 * 15.2 * 600 / (1.2 * 0.7 * capped / 1.5)
    assert_lengths(lengths(si(fc=fc), "en-1992-2004"), lpt, lbpd, short=0.8, long=1.2)


@pytest.mark.parametrize("method", EUROPEAN)
@pytest.mark.parametrize(
    ("changes", "rise"),
    [
        ({"fps": "strain-compatibility"}, 0.9 * 1860 / 1.15 - 1100),
        ({"fps": "aci-approximate"}, 0.9 * 1860 / 1.15 - 1100),
        # β1 at 45 MPa (6.5267 ksi) is 0.72367. This fps, 1429 MPa, is under the design limit of 1456.
        (
            {"fps": "aci-approximate", "count": 9, "height": 350},
            1860 * (1 - 0.28 / 0.72367 * 9 * 140 / (300 * 290) * 1860 / 45) - 1100,
        ),
        ({"fps": "strain-compatibility", "fpbt": 1500, "fsi": 1480, "fse": 1470}, 0),
    ],
)
def test_design_stress_limits_a_computed_fps(method, changes, rise):
    """Flexural bond is in proportion to σpd - fse, which is 600 MPa with fps given."""
    expected = lengths(si(), method)["flexural_bond"] * rise / 600
    assert lengths(si(**changes), method)["flexural_bond"] == pytest.approx(expected, rel=1e-4, abs=1e-9)


@pytest.mark.parametrize(
    ("changes", "eta"),
    [
        ({"height": 250, "y": 220}, 1),
        ({"height": 600, "y": 250}, 1),
        ({"height": 600, "y": 251}, 0.7),
        ({"height": 300, "y": 260}, 0.7),
        ({"height": 601, "y": 300}, 1),
        ({"height": 1000, "y": 700}, 1),
        ({"height": 1000, "y": 701}, 0.7),
        ({"height": 1000, "y": 701, "bond": "good"}, 1),
        ({"y": 60, "y_end": 400, "harp": "3 m", "length": "10 m"}, 0.7),
    ],
)
def test_bond_condition_follows_the_height_at_the_ends(changes, eta):
    found = lengths(si(**changes), "en-1992-2023")
    assert found["transfer"] == exactly(1.25 * 0.26 * 15.2 * 1300 / (eta * sqrt(30)))


@pytest.mark.parametrize("method", EUROPEAN)
def test_an_unknown_bond_condition_warns(method):
    assert "level-unknown" in codes(lengths(si(section=None), method))
    assert "level-unknown" not in codes(lengths(si(section=None, bond="good"), method))


@pytest.mark.parametrize(
    ("method", "changes", "limit"),
    [
        ("fhwa-1988", {"size": "9/16 in"}, None),
        ("fhwa-1988", {"size": "0.6 in"}, "db up to 0.5625 in"),
        ("aashto-pre-1973", {"fpu": 250, "fps": 240}, None),
        ("aashto-pre-1973", {}, "Grade 250"),
        ("en-1992-2004", {}, None),
        ("en-1992-2004", {"type": "lightweight"}, None),
        ("en-1992-2023", {"type": "lightweight"}, "normal-weight"),
    ],
)
def test_range(method, changes, limit):
    assert_range(lengths(us(**changes), method), limit)


@pytest.mark.parametrize(
    ("method", "changes", "reason"),
    [
        ("aashto-lrfd-2020", {"section": None}, "[section]"),
        ("aashto-pre-1973", {"size": "7/16 in"}, "½ in"),
        ("aashto-pre-1973", {"size": "1/2 in special"}, "½ in"),
        ("pci-epoxy-1993", {}, "grit-coated"),
        ("pci-uhpc", {}, "UHPC"),
        ("aashto-uhpc-2023", {"type": "lightweight"}, "UHPC"),
    ],
)
def test_skipped(method, changes, reason):
    found = group(us(**changes))
    assert reason in found["skipped"][method]
    assert method not in found["lengths"]
