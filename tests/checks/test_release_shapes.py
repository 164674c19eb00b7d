"""Release of a section with no axis of symmetry, and of a pile on its bed."""

import pytest

from tests.support import beam, checks, fault, run, table, worst

# The L-beam is a web of 12 by 28 in and a ledge of 8 by 12 in: (width, height, centre's x, centre's y).
PARTS = [(12, 28, 6, 14), (8, 12, 16, 6)]
OUTLINE = [[0, 0], [20, 0], [20, 12], [12, 12], [12, 28], [0, 28]]
A = sum(b * h for b, h, _, _ in PARTS)
XC, YC = sum(b * h * x for b, h, x, _ in PARTS) / A, sum(b * h * y for b, h, _, y in PARTS) / A
IX = sum(b * h**3 / 12 + b * h * (y - YC) ** 2 for b, h, _, y in PARTS)
IY = sum(h * b**3 / 12 + b * h * (x - XC) ** 2 for b, h, x, _ in PARTS)
IXY = sum(b * h * (x - XC) * (y - YC) for b, h, x, y in PARTS)
FORCE, LT = 10 * 0.153 * 185, 160 * 0.5 / 3


def compressions(at, offset=XC):
    """At each corner, by the general formula for bending."""
    mx = FORCE * (5.9 - YC) + 0.150 / 1728 * A * at * (288 - at) / 2
    my = FORCE * (offset - XC)
    per_y, per_x = (mx * IY - my * IXY) / (IX * IY - IXY**2), (my * IX - mx * IXY) / (IX * IY - IXY**2)
    return [FORCE / A + per_y * (y - YC) + per_x * (x - XC) for x, y in OUTLINE]


def at_the_end(member):
    result = run(member)
    return [checks(result, name)[0]["demand"] for name in ("release-tension", "release-compression")]


def test_the_corner_of_the_web_cracks():
    result = run(fault("l-beam"))
    check = checks(result, "release-tension")[0]
    assert check["demand"] == pytest.approx(-min(compressions(LT))) == pytest.approx(0.521, abs=5e-4)
    assert (check["ratio"], result["verdict"]) == (pytest.approx(1.47, abs=0.005), "fail")
    assert checks(result, "release-compression")[0]["demand"] == pytest.approx(max(compressions(LT)))


def test_strength_is_said_to_assume_a_horizontal_axis():
    assert "horizontal" in table(fault("l-beam"))


@pytest.mark.parametrize(
    "place", [lambda x: x, lambda x: 20 - x, lambda x: x + 100], ids=["as is", "mirrored", "moved"]
)
@pytest.mark.parametrize("offset", [6, 9.5, 12])
def test_an_offset_is_in_the_outlines_x(place, offset):
    outline = [[place(x), y] for x, y in OUTLINE]
    member = fault("l-beam", section={"outline": outline}, prestress={"offset": place(offset)})
    expected = compressions(LT, offset)
    assert at_the_end(member) == pytest.approx([-min(expected), max(expected)])


def test_an_offset_bends_a_rectangle_sideways():
    member = fault("l-beam", prestress={"offset": 2}) | {"section": {"shape": "rectangle", "width": 12, "height": 28}}
    bending = (FORCE * 8.1 - 0.150 / 1728 * 336 * LT * (288 - LT) / 2) / (12 * 28**2 / 6) + FORCE * 2 / (28 * 12**2 / 6)
    assert at_the_end(member) == pytest.approx([bending - FORCE / 336, bending + FORCE / 336])


@pytest.mark.parametrize("length", ["18 m", "35 m"])
def test_a_piles_weight_gives_no_moment(length):
    result = run(fault("long-pile", length=length))
    found = [check["demand"] for check in checks(result, "release-compression")]
    assert found == pytest.approx([10 * 98.7 * 1320 / 450**2] * 3)
    assert all(check["demand"] <= 0 for check in checks(result, "release-tension"))


def test_a_beam_of_the_same_section_is_bent_by_its_weight():
    weight = 150 * 0.157087464e-6 * 450**2  # N/mm
    check = worst(run(fault("long-pile", kind="beam", in_cap=None)), "release-compression")
    assert check["demand"] == pytest.approx(10 * 98.7 * 1320 / 450**2 + weight * 18_000**2 / 8 / (450**3 / 6))


def test_bars_carry_the_wedge_of_tension_at_the_corner():
    """The wedge's force, summed over squares of 0.1 in."""
    origin, along, *_, above = compressions(LT)
    cells = [(i / 10 + 0.05, j / 10 + 0.05) for i in range(120) for j in range(280)]
    force = sum(max(-origin - (along - origin) * x / 20 - (above - origin) * y / 28, 0) for x, y in cells) / 100
    bars = [{"size": "#4", "count": 2, "fy": 60, "cover": 1.5, "spacing": 6, "y": 26}]
    check = checks(run(fault("l-beam", bars=bars)), "release-tension")[0]
    assert (check["details"]["tensile_force"], check["status"]) == (pytest.approx(force, rel=1e-3), "pass")


def test_a_bar_counts_in_a_skew_section_only_in_the_outer_half_of_the_wedge_in_tension():
    def force(y):
        bars = [{"size": "#6", "count": 2, "fy": 60, "cover": 1, "spacing": 4, "y": y}]
        return checks(run(fault("l-beam", bars=bars)), "release-tension")[0]["details"]["bar_force"]

    stresses = [(stress, x, y) for stress, (x, y) in zip(compressions(LT), OUTLINE, strict=True)]
    per_x, per_y = (stresses[1][0] - stresses[0][0]) / 20, (stresses[5][0] - stresses[0][0]) / 28
    cells = [(0.1 * i + 0.05, 0.1 * j + 0.05) for i in range(120) for j in range(280)]
    levels = [y for x, y in cells if stresses[0][0] + per_x * x + per_y * y < 0]
    edge = 28 - 1.5 * (28 - sum(levels) / len(levels))
    assert force(edge + 0.15) > 0 == force(edge - 0.15)


@pytest.mark.parametrize(("spacing", "bars"), [(8, 1), (2, 2)])
def test_only_bars_in_the_corner_that_is_stretched_carry_its_tension(spacing, bars):
    """By hand, the stress 2 in down is -0.261 ksi at x = 2 and 0.059 at x = 10. A No. 4 bar gives 0.2 × 30 kip."""
    member = beam(
        length="30 ft",
        concrete={"fc": 6},
        prestress={"fsi": 190, "fse": 165},
        strands=[{"count": 12, "y": 7, "offset": 10.5}],
        bars=[{"size": "#4", "count": 2, "fy": 60, "cover": 1.5, "spacing": spacing, "depth": 2}],
    )
    member["section"] = {"shape": "polygon", "outline": [*OUTLINE[:4], [12, 32], [0, 32]]}
    assert checks(run(member), "release-tension")[0]["details"]["bar_force"] == pytest.approx(6 * bars)
