"""The researchers' equations for steel strand. The members' figures are in members.py."""

from math import pi, sqrt

import pytest

from tests.methods.members import MPA_PER_KSI, assert_lengths, assert_range, codes, exactly, group, lengths, si, us
from tests.support import beam, run

DECK = {"width": 48, "thickness": 8, "fc": 4}
HARPED = {"y_end": 28, "harp": "10 ft", "length": "30 ft"}
GRADE_250 = {"fpu": 250, "fps": 240}
GRADUAL = {"release": "gradual"}
PERIMETER = 4 * pi * 0.5 / 3


@pytest.mark.parametrize(
    ("method", "changes", "transfer", "development"),
    [
        ("martin-scott-1976", {}, 80 * 0.5, 0.5 / 0.39 * (260 - 135 / 0.5 ** (1 / 6))),
        ("martin-scott-1976", {"fps": 184}, 40, 0.5 / 0.39 * (184 - 135 / 0.5 ** (1 / 6))),
        ("martin-scott-1976", {"fps": 182}, 40, 40),  # the equation gives 39.1 in
        ("martin-scott-1976", {"fse": 120, "fps": 140}, 40, 40),  # and here less than zero
        ("zia-mostafa-1977", {}, 1.5 * 200 / 4 * 0.5 - 4.6, 32.9 + 1.25 * 100 * 0.5),
        ("deatherage-1991", {}, 160 * 0.5 / 3, 80 / 3 + 1.42 * 100 * 0.5),
        ("deatherage-1994", {}, 180 * 0.5 / 3, 30 + 1.5 * 100 * 0.5),
        ("abdalla-1993", {}, 160 * 0.5 / 3, 1.7 * (260 - 2 / 3 * 160) * 0.5),
        ("mitchell-1993", {}, 30 * sqrt(3 / 4), 30 * sqrt(3 / 4) + 100 * 0.5 * sqrt(4.5 / 5)),
        ("russell-burns-1993", {}, 160 * 0.5 / 2, None),
        ("buckner-1995-shear", {}, 60 * 0.5, None),
        # For kb = 4, Ld is 30 + (fps - 160) / 2: 80 in at 260 ksi, and 81 in at 262.
        ("shahawy-1992", {"height": 27, "fps": 262}, 30, 81 / 0.5),
        ("shahawy-1992", {"height": 26.9, "fps": 262}, 30, 81),
        ("shahawy-1992", {"height": 20}, 30, 80),
        ("shahawy-1992", {"height": 20, "deck": DECK}, 30, 80 / 0.5),
        ("shahawy-1992", {"kind": "pile", "height": 20}, 30, 80),
        ("shahawy-1992", {"kind": "pile", "in_cap": True}, 30, 80 / 2),
        ("shahawy-1992", {"kind": "pile", "in_cap": True, "section": None}, 30, 80 / 2),
        ("shahawy-1992", {"kind": "pile", "in_cap": True, "fps": 200}, 30, 30),  # the equation gives 25 in
        ("lane-1998", {}, 4 * 200 * 0.5 / 5 - 5, 75 + 6.4 * 100 * 0.5 / 5 + 15),
        ("lane-1998", {"fc": 9.9}, 400 / 9.9 - 5, 400 / 9.9 - 5 + 320 / 9.9 + 15),
        ("lane-1998", {"fc": 12}, 400 / 10 - 5, 35 + 320 / 10 + 15),
        ("lane-1998", {"y": 11.9}, 75, 154),
        ("lane-1998", {"y": 12}, 1.3 * 75, 1.3 * 154),
        ("lane-1998", HARPED, 1.3 * 75, 1.3 * 154),
    ],
)
def test_us_equations(method, changes, transfer, development):
    assert_lengths(lengths(us(**changes), method), transfer, development)


def eq_2(fci, fpbt=1400):
    return 25.7 * (fpbt * 15.2 / fci) ** 0.55


@pytest.mark.parametrize(
    ("method", "changes", "transfer", "development"),
    [
        ("kose-burkett-2005", {}, 0.045 * 1400 * 10.2**2 / sqrt(45), None),
        ("ramirez-russell-2008", {}, 315 * 15.2 / sqrt(30), (315 / sqrt(30) + 591 / sqrt(45)) * 15.2),
        ("ramirez-russell-2008", {"fci": 61, "fc": 81}, 315 * 15.2 / sqrt(61), (315 / sqrt(61) + 591 / 9) * 15.2),
        ("ramirez-russell-2008", {"fci": 64, "fc": 81}, 40 * 15.2, (315 / 8 + 591 / 9) * 15.2),  # Lt 39.4 db
        ("ramirez-russell-2008", {"fci": 64, "fc": 100}, 40 * 15.2, 100 * 15.2),  # Ld 98.5 db
        ("ramirez-garcia-2015", {}, eq_2(30), None),
        ("ramirez-garcia-2015-design", {}, eq_2(30), None),  # 950 mm, against 808 by ACI
        ("ramirez-garcia-2015-design", {"fci": 34.4, "fse": 1280}, 1280 / MPA_PER_KSI * 15.2 / 3, None),  # 941, 881
        ("ramirez-garcia-2015-design", {"fci": 34.5, "fse": 1280}, eq_2(34.5), None),
        ("ramirez-garcia-2015-design", {"fci": 55, "fc": 70}, eq_2(55), None),  # 44.8 db
        ("ramirez-garcia-2015-design", {"fci": 55, "fc": 70, "fpbt": 1100, "fsi": 1100}, 40 * 15.2, None),  # 39.2 db
        ("ramirez-garcia-2015-design", {"fci": 55.1, "fc": 70}, 33 * 15.2, None),
    ],
)
def test_si_equations(method, changes, transfer, development):
    assert_lengths(lengths(si(**changes), method), transfer, development)


@pytest.mark.parametrize(
    ("carried", "flexural_bond"),
    [
        (2 * 0.225, 2),
        (5 * 0.225, 5),
        (5 * 0.225 + 2 * 0.125, 7),
        (5 * 0.350 + 2 * 0.080, 12),
        (5 * 0.430 + 2 * 0.065, 17),
        (5 * 0.495 + 2 * 0.055, 22),
        (5 * 0.550, 25),
        (5 * 0.550 + 75 * 0.050, 100),
    ],
)
def test_hanson_kaar_steps(carried, flexural_bond):
    """`carried` is the force, in kips per inch of perimeter, that bond gives over that length."""
    transfer = 160 * 0.153 / (0.400 * PERIMETER)
    found = lengths(us(fps=160 + carried * PERIMETER / 0.153), "hanson-kaar-1959")
    assert_lengths(found, transfer, transfer + flexural_bond)


@pytest.mark.parametrize(
    ("coating", "ut", "ud"),
    [
        ("none", 6.7, 1.32),
        ("epoxy-low-grit", 10.6, 4.55),
        ("epoxy-medium-grit", 16.5, 6.4),
        ("epoxy-high-grit", 16.5, 6.4),
    ],
)
def test_cousins(coating, ut, ud):
    transfer = 0.5 * ut * sqrt(4000) / 300 + 180_000 * 0.153 / (pi * 0.5 * ut * sqrt(4000))
    flexural_bond = 100_000 * 0.153 / (pi * 0.5 * ud * sqrt(5000))
    assert_lengths(lengths(us(coating=coating), "cousins-1990"), transfer, transfer + flexural_bond)


@pytest.mark.parametrize(
    ("changes", "multiplier"),
    [
        # 0.72 + 0.102 β1 / ωp
        ({}, 0.72 + 0.102 * 0.80 / (3 * 0.153 * 260 / (12 * 28 * 5))),
        ({"count": 2}, 2),  # 2.44
        ({"count": 14}, 1),  # 0.97
        ({"count": 16, "deck": DECK}, 0.72 + 0.102 * 0.85 / (16 * 0.153 * 260 / (48 * 36 * 4))),
        ({"kind": "cantilever", "y": 10, "height": 12}, 0.72 + 0.102 * 0.80 / (3 * 0.153 * 260 / (12 * 10 * 5))),
        # 0.6 + 40 εps, with εps from the strand curve
        ({"section": None}, 0.6 + 40 * (0.007 + 0.04 / 10)),
        ({"section": None, "fps": 240}, 1),  # 0.6 + 40 × 240 / 28,500 is 0.94
        ({"section": None, "fps": 269}, 2),  # 2.48
        ({"section": None, "fps": 270}, 2),
    ],
)
def test_buckner_multiplier_for_a_given_fps(changes, multiplier):
    rise = changes.get("fps", 260) - 160
    assert_lengths(lengths(us(**changes), "buckner-1995"), 30, 30 + multiplier * rise * 0.5)


@pytest.mark.parametrize(("count", "low", "high"), [(2, 0.035, 1), (4, 0.01, 0.035), (20, 0, 0.01)])
def test_buckner_multiplier_after_strain_compatibility(count, low, high):
    found = group(us(fps="strain-compatibility", count=count))
    assert low < found["strain"] < high
    multiplier = min(max(0.6 + 40 * found["strain"], 1), 2)
    assert_lengths(found["lengths"]["buckner-1995"], 30, 30 + multiplier * (found["fps"] - 160) * 0.5)


@pytest.mark.parametrize(
    ("height", "y_end", "factor"), [(30, 20, 1.3), (30, 19.9, 1), (15, 12, 1.3), (15, 11.9, 1), (36, 12, 1)]
)
def test_buckner_top_strand(height, y_end, factor):
    """One strand under a deck, so λ is 2. The deck does not count towards the upper third."""
    found = lengths(us(**HARPED | {"y_end": y_end}, height=height, count=1, deck=DECK), "buckner-1995")
    assert_lengths(found, factor * 30, factor * (30 + 2 * 100 * 0.5))


@pytest.mark.parametrize(
    ("method", "y", "expected"),
    [
        ("buckner-1995", None, ["level-unknown"]),
        ("buckner-1995", 12, ["level-unknown"]),
        ("buckner-1995", 11.9, []),
        ("lane-1998", None, ["level-unknown"]),
        ("lane-1998", 12, ["unconfirmed"]),
        ("lane-1998", 11.9, []),
    ],
)
def test_top_strand_warnings_without_a_section(method, y, expected):
    assert codes(lengths(us(section=None, y=y), method)) == expected


def test_shahawy_needs_the_depth():
    assert "[section]" in group(us(section=None))["skipped"]["shahawy-1992"]


def test_the_design_rule_says_that_it_is_a_reading():
    assert codes(lengths(si(), "ramirez-garcia-2015-design")) == ["interpretation"]


def test_kose_burkett_grows_as_the_strand_shrinks():
    found = lengths(si(size=12.7, area=None), "kose-burkett-2005")
    assert found["transfer"] == exactly(0.045 * 1400 * 12.7**2 / sqrt(45))


@pytest.mark.parametrize(
    ("method", "changes", "limit"),
    [
        ("hanson-kaar-1959", GRADE_250, None),
        ("hanson-kaar-1959", {}, "Grade 250"),
        ("hanson-kaar-1959", GRADE_250 | {"size": "0.6 in"}, "db up to 0.5 in"),
        ("martin-scott-1976", {"size": "12.7 mm"}, None),
        ("martin-scott-1976", {"size": "1/2 in special"}, "db up to 0.5 in"),
        ("zia-mostafa-1977", {"fci": 2}, None),
        ("zia-mostafa-1977", {"fci": 1.99}, "fci 2 to 8 ksi"),
        ("zia-mostafa-1977", {"fci": 8, "fc": 9}, None),
        ("zia-mostafa-1977", {"fci": 8.01, "fc": 9}, "fci 2 to 8 ksi"),
        ("cousins-1990", {"size": "9.5 mm"}, None),
        ("cousins-1990", {"size": "9.3 mm"}, "db 0.375 to 0.6 in"),
        ("cousins-1990", {"size": "0.6 in"}, None),
        ("cousins-1990", {"size": "15.7 mm"}, "db 0.375 to 0.6 in"),
        ("mitchell-1993", GRADUAL | {"fci": 3.05, "fc": 4.5}, None),
        ("mitchell-1993", GRADUAL | {"fci": 7.25, "fc": 12.9}, None),
        ("mitchell-1993", GRADUAL | {"fci": 3}, "fci 3.05 to 7.25 ksi"),
        ("mitchell-1993", GRADUAL | {"fci": 7.3, "fc": 9}, "fci 3.05 to 7.25 ksi"),
        ("mitchell-1993", GRADUAL | {"fc": 4.45}, "fc 4.5 to 12.9 ksi"),
        ("mitchell-1993", GRADUAL | {"fc": 13}, "fc 4.5 to 12.9 ksi"),
        ("mitchell-1993", {}, "gradual release"),
        ("buckner-1995", {"fci": 3.5, "fc": 5}, None),
        ("buckner-1995", {"fpu": "1860 MPa"}, None),
        ("buckner-1995", {"fci": 3.45}, "fci at least 3.5 ksi"),
        ("buckner-1995", {"fc": 4.95}, "fc at least 5 ksi"),
        ("buckner-1995", GRADE_250, "Grade 270"),
        ("buckner-1995", {"relaxation": "stress-relieved"}, "low-relaxation"),
        ("buckner-1995", {"type": "lightweight"}, "normal-weight"),
        ("kose-burkett-2005", {"size": "0.6 in"}, None),
        ("kose-burkett-2005", {"size": "15.2 mm"}, None),
        ("kose-burkett-2005", {"size": "9/16 in"}, "0.6 in"),
        ("kose-burkett-2005", {"size": "15.7 mm"}, "0.6 in"),
        ("ramirez-russell-2008", {"fc": "103 MPa"}, None),
        ("ramirez-russell-2008", {"fc": "104 MPa"}, "fc up to 103 MPa"),
        ("ramirez-russell-2008", {"type": "lightweight"}, "normal-weight"),
        *[
            (method, {"fci": f"{fci} MPa", "fc": "180 MPa"}, limit)
            for method in ("ramirez-garcia-2015", "ramirez-garcia-2015-design")
            for fci, limit in [(22.5, "fci 23 to 155 MPa"), (23, None), (155, None), (156, "fci 23 to 155 MPa")]
        ],
    ],
)
def test_range(method, changes, limit):
    assert_range(lengths(us(**changes), method), limit)


@pytest.mark.parametrize("length", [3, 7, 12, 18, 22, 40])
def test_hanson_and_kaars_steps_of_bond_stress(length):
    steps = [0.225] * 5 + [0.125] * 5 + [0.080] * 5 + [0.065] * 5 + [0.055] * 5 + [0.050] * 15
    fps = 160 + sum(steps[:length]) * (4 * pi * 0.5 / 3) / 0.153
    found = run(beam(prestress={"fps": fps}))["strands"][0]["lengths"]["hanson-kaar-1959"]
    assert found["flexural_bond"] == pytest.approx(length)
