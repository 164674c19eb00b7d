"""A ring of strands, against a solution written here on shapely's geometry, and against concreteproperties."""

import math

import pytest
import shapely

from tests.reference_solver import reference_section
from tests.support import changed, checks, errors, only, run, table

PILE = {
    "units": "US",
    "kind": "pile",
    "length": "40 ft",
    "section": {"shape": "circle", "diameter": 24},
    "concrete": {"fci": 4, "fc": 5},
    "prestress": {"size": "1/2 in", "fpj": 200, "fsi": 180, "fse": 160},
    "critical": [{"x": "20 ft", "moment": "50 kip-ft"}],
}


def pile(count, ring=18, **changes):
    return changed(PILE, **{"strands": [{"name": "ring", "count": count, "ring": ring}]} | changes)


def levels(count, turn, ring=18):
    return [12 - ring / 2 * math.cos(turn + math.tau * i / count) for i in range(count)]


def disc(wall=None, corners=64):
    outer = shapely.Point(0, 12).buffer(12, corners)
    return outer - shapely.Point(0, 12).buffer(12 - wall, corners) if wall else outer


def by_hand(shape, heights, axial):
    """Mn in kip-in, and the greatest stress, by bisection on the neutral axis."""
    start = 160 / 28_500 + len(heights) * 0.153 * 160 / shape.area / (57 * math.sqrt(5000))
    low, high = 0.1, 30.0
    for _ in range(25):
        c = (low + high) / 2
        block = shape & shapely.box(-13, 24 - 0.8 * c, 13, 25)
        strains = [start + 0.003 * (24 - y - c) / c for y in heights]
        stresses = [28_500 * e if e <= 0.0086 else 270 - 0.04 / (e - 0.007) for e in strains]
        low, high = (low, c) if 4.25 * block.area > 0.153 * sum(stresses) + axial else (c, high)
    steel = sum(0.153 * stress * (12 - y) for stress, y in zip(stresses, heights, strict=True))
    return 4.25 * block.area * (block.centroid.y - 12) + steel, max(stresses)


@pytest.mark.parametrize(
    ("count", "wall", "axial"), [(3, None, 0), (4, None, 400), (7, 5, 200), (8, None, -60), (12, 5, 0), (5, None, 1000)]
)
def test_strength_is_that_of_the_worst_rotation(count, wall, axial):
    result = run(pile(count, section={"wall": wall}, axial=f"{axial} kip"))
    turned = [by_hand(disc(wall), levels(count, math.tau / count * i / 24), axial) for i in range(24)]
    least = min(moment for moment, _ in turned)
    for way in ("sagging", "hogging"):
        assert 12 * result["strength"][way]["moment"] == pytest.approx(least, rel=0.001)
    assert result["strands"][0]["fps"] == pytest.approx(max(stress for _, stress in turned), rel=0.005)


def test_agrees_with_concreteproperties():
    shape, moments = disc(corners=24), []
    for turn in (0, math.pi / 10, math.pi / 5):
        rows = {round(y, 6): 0.0 for y in levels(5, turn)}
        for y in levels(5, turn):
            rows[round(y, 6)] += 0.153
        section = reference_section(shape, 5, [(area, y) for y, area in rows.items()])
        moments.append(section.ultimate_bending_capacity(n=150).m_x)
    ours = run(pile(5, axial="150 kip"))["strength"]["sagging"]["moment"]
    assert 12 * ours == pytest.approx(min(moments), rel=0.005)


@pytest.mark.parametrize("code", ["aci-318-19", "aashto-lrfd-2020", "en-1992-2004"])
@pytest.mark.parametrize(("x", "moment", "axial"), [(15, 20, 0), (45, -60, 100), (200, 100, 500), (60, 30, -40)])
def test_it_is_never_stronger_than_its_strands_typed_one_by_one(code, x, moment, axial):
    common = {"code": code, "axial": f"{axial} kip", "critical": [{"x": f"{x} in", "moment": f"{moment} kip-ft"}]}
    common["prestress"] = {"bond": "good"}

    def capacity(member):
        return checks(run(member), "flexure")[0]["capacity"]

    typed = [[{"count": 1, "y": y} for y in levels(6, math.pi / 6 * i / 4)] for i in range(5)]
    least = min(capacity(pile(6, strands=strands, **common)) for strands in typed)
    # Its φ takes the least depth that the outermost strand can have, and its Ld the greatest stress.
    assert 0.94 * least <= capacity(pile(6, **common)) <= 1.001 * least


def test_two_rings_are_turned_each_on_its_own():
    rings = [{"count": 3, "ring": 18}, {"count": 4, "ring": 10}]
    turns = [(math.pi / 3 * i / 4, math.pi / 4 * j / 4) for i in range(5) for j in range(5)]
    least = min(by_hand(disc(), levels(3, a) + levels(4, b, 10), 0)[0] for a, b in turns)
    assert 12 * run(pile(3, strands=rings))["strength"]["sagging"]["moment"] == pytest.approx(least, rel=0.001)


def test_release_is_uniform():
    for check in checks(run(pile(8)), "release-compression"):
        assert check["demand"] == pytest.approx(8 * 0.153 * 180 / (math.pi * 144), rel=1e-6)


def test_uplift_takes_every_strand():
    check = only(run(pile(8, axial="-100 kip", phi=0.9, critical=[{"x": "20 in"}])), "flexure")
    assert check["capacity"] == pytest.approx(0.9 * 8 * 0.153 * 160 * 20 / (160 / 6), rel=1e-4)


def test_it_bonds_as_its_top_strand_does():
    def transfer(strands):
        return run(pile(8, strands=strands))["strands"][0]["lengths"]["buckner-1995"]["transfer"]

    assert transfer([{"count": 8, "ring": 18}]) == pytest.approx(1.3 * 180 * 0.5 / 3)
    assert transfer([{"count": 8, "y": 12}]) == pytest.approx(180 * 0.5 / 3)


def test_the_approximate_fps_is_refused():
    (error,) = errors(pile(8, prestress={"fps": "aci-approximate"}))
    assert "does not hold for a ring" in error.message


def test_the_working_gives_the_rotation_and_the_levels():
    text = table(pile(4), "--explain")
    assert "its weakest rotation" in text and "of group ring, from the compression face" in text


def test_its_top_strand_sets_the_european_bond_condition():
    assert run(pile(8, ring=12, section={"diameter": 16}))["strands"][0]["defaults"]["bond"] == "poor"


@pytest.mark.parametrize(("ring", "top"), [(8, True), (7.9, False)])
def test_a_ring_has_the_top_strand_factor_of_its_highest_strand(ring, top):
    (group,) = run(pile(6, ring=ring, section={"diameter": 16}))["strands"]
    assert any("top-strand" in warning["message"] for warning in group["lengths"]["lane-1998"]["warnings"]) == top
