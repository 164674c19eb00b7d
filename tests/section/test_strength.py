"""Nominal strength and fps, by hand and against concreteproperties."""

import math

import pytest
import shapely

from tests.reference_solver import reference_section
from tests.support import beam, errors, run

box = shapely.box
APS = 3 * 0.153


def member(section, rows, **changes):
    strands = [{"count": count, "y": y} for count, y in rows]
    return beam(section=None, strands=strands, **changes) | {"section": section}


TEE = {"shape": "tee", "width": 24, "height": 30, "flange_thickness": 2, "web_width": 8}
SLAB = {"shape": "hollow-core", "width": 48, "height": 8, "cores": 6, "core_diameter": 6}
CORES = shapely.union_all([shapely.Point(8 * i - 20, 4).buffer(3, 12) for i in range(6)])
PILE = {"shape": "rectangle", "width": 18, "height": 18}


@pytest.mark.parametrize(
    ("section", "shape", "rows", "axial", "least_block"),
    [
        ({"shape": "rectangle", "width": 12, "height": 32}, box(-6, 0, 6, 32), [(3, 4)], 0, 0),
        (TEE, box(-12, 28, 12, 30) | box(-4, 0, 4, 28), [(6, 3), (4, 6)], 0, 2),
        (SLAB, box(-24, 0, 24, 8) - CORES, [(8, 1.5)], 0, 1),
        (PILE, box(-9, 0, 9, 18), [(3, 2), (2, 9), (3, 16)], 300, 0),
    ],
    ids=["rectangle", "tee with the block in the web", "voided slab", "pile under axial force"],
)
def test_agrees_with_concreteproperties(section, shape, rows, axial, least_block):
    ours = run(member(section, rows, axial=f"{axial} kip"))["strength"]["sagging"]
    theirs = reference_section(shape, 5, [(count * 0.153, y) for count, y in rows]).ultimate_bending_capacity(n=axial)
    assert 0.8 * ours["neutral_axis"] > least_block
    assert (12 * ours["moment"], ours["neutral_axis"]) == pytest.approx((theirs.m_x, theirs.d_n), rel=0.005)


def test_deck_and_hogging_agree_with_concreteproperties():
    rows, deck = [(10, 3), (4, 27)], {"width": 30, "thickness": 2, "fc": 3}
    critical = [{"x": "1 ft", "moment": "-1 kip-ft"}]
    ours = run(member(TEE, rows, deck=deck, critical=critical))["strength"]
    shape, lumps = box(-12, 28, 12, 30) | box(-4, 0, 4, 28), [(n * 0.153, y) for n, y in rows]
    composite = reference_section(shape, 5, lumps, deck=(box(-15, 30, 15, 32), 3))
    assert 12 * ours["sagging"]["moment"] == pytest.approx(composite.ultimate_bending_capacity().m_x, rel=0.005)
    bare = reference_section(shape, 5, lumps).ultimate_bending_capacity(positive=False)
    assert 12 * ours["hogging"]["moment"] == pytest.approx(-bare.m_x, rel=0.005)


def by_hand(stress_at, area=APS, ep=28_500, bars=0.0):
    """The beam's fps, by repeated substitution. `bars` is their yield force."""
    force = area * 160
    start = 160 / ep + (force / 384 + force * 12 * 12 / 32_768) / (57 * math.sqrt(5000))
    fps = 250
    for _ in range(100):
        c = (area * fps + bars) / (0.85 * 5 * 12 * 0.8)
        fps = stress_at(start + 0.003 * (28 - c) / c)
    return fps


@pytest.mark.parametrize(
    ("strand", "expected"),
    [
        ({}, by_hand(lambda e: 270 - 0.04 / (e - 0.007))),
        ({"fpu": 250}, by_hand(lambda e: 250 - 0.04 / (e - 0.0064), 3 * 0.144)),
        (
            {"curve": "power", "count": 8},
            by_hand(lambda e: e * (887 + 27_613 / (1 + (112.4 * e) ** 7.36) ** (1 / 7.36)), 8 * 0.153),
        ),
        (
            {"fpu": 300, "ep": 29_000},
            by_hand(lambda e: 300 / 270 * (270 - 0.04 / (e * 29_000 / 28_500 * 0.9 - 0.007)), ep=29_000),
        ),
    ],
)
def test_curves(strand, expected):
    assert run(beam(strands=[{"count": 3, "y": 4} | strand]))["strands"][0]["fps"] == pytest.approx(expected)


def test_bars_count_in_the_strength():
    bars = [{"size": "#8", "count": 2, "fy": 60, "cover": 1.5, "spacing": 6, "y": 2}]
    result, yielded = run(beam(bars=bars)), 2 * 0.79 * 60
    fps = by_hand(lambda e: 270 - 0.04 / (e - 0.007), bars=yielded)
    a = (APS * fps + yielded) / 51
    assert 12 * result["strength"]["sagging"]["moment"] == pytest.approx(
        APS * fps * (28 - a / 2) + yielded * (30 - a / 2)
    )


def test_frp_ruptures_before_the_concrete_crushes():
    tendon = {"count": 3, "y": 4, "material": "cfcc", "area": 0.12, "fpu": 270, "ep": 20_000}
    result = run(beam(strands=[tendon]))
    assert (result["strands"][0]["fps"], result["strands"][0]["strain"]) == pytest.approx((270, 270 / 20_000))
    assert 12 * result["strength"]["sagging"]["moment"] == pytest.approx(97.2 * (28 - 97.2 / 51 / 2))


def test_a_cantilever_is_solved_in_hogging():
    result = run(beam(kind="cantilever", supports=["10 ft"], strands=[{"count": 3, "y": 28}]))
    assert list(result["strength"]) == ["hogging"]
    assert result["strands"][0]["fps"] == pytest.approx(by_hand(lambda e: 270 - 0.04 / (e - 0.007)))


def test_the_block_passing_from_flange_to_web_is_smooth():
    depths = []
    for count in range(1, 30):
        result = run(member(TEE, [(count, 4)], length=None))
        depths.append(result["strength"]["sagging"]["neutral_axis"])
        assert 160 < result["strands"][0]["fps"] <= 270
    assert depths == sorted(depths) and 0 < 0.8 * depths[0] < 2 < 0.8 * depths[-1]


@pytest.mark.parametrize("curve", ["pci-handbook", "power"])
def test_a_lightly_reinforced_section_stays_below_fpu_and_warns(curve):
    result = run(beam(section={"width": 200}, strands=[{"count": 1, "y": 2, "curve": curve}]))
    assert 269 < result["strands"][0]["fps"] <= 270
    assert [warning["code"] for warning in result["warnings"]] == ["high-strain"]


@pytest.mark.parametrize(
    ("way", "relaxation", "expected"),
    [
        ("aci-approximate", "low", 270 * (1 - 0.28 / 0.8 * APS / (12 * 28) * 270 / 5)),
        ("aci-approximate", "stress-relieved", 270 * (1 - 0.40 / 0.8 * APS / (12 * 28) * 270 / 5)),
        ("aashto-approximate", "low", 270 * (1 - 0.28 / 28 * APS * 270 / (40.8 + 0.28 * APS * 270 / 28))),
        ("aashto-approximate", "stress-relieved", 270 * (1 - 0.38 / 28 * APS * 270 / (40.8 + 0.38 * APS * 270 / 28))),
    ],
)
def test_approximate_equations(way, relaxation, expected):
    assert run(beam(prestress={"fps": way, "relaxation": relaxation}))["strands"][0]["fps"] == pytest.approx(expected)


@pytest.mark.parametrize("way", ["aci-approximate", "aashto-approximate"])
@pytest.mark.parametrize(
    ("changed", "why"),
    [
        (beam(prestress={"fse": 134}), "0.5 fpu"),
        (beam(strands=[{"count": 3, "y": 4}, {"count": 2, "y": 17}]), "compression half"),
        (member(TEE, [(8, 4)]), "flange"),
    ],
)
def test_approximate_equations_are_refused_where_they_do_not_hold(way, changed, why):
    (error,) = errors(changed | {"prestress": changed["prestress"] | {"fps": way}})
    assert error.key == "prestress.fps" and why in error.message and "strain-compatibility" in error.message


def test_an_axial_force_beyond_the_section_is_an_error():
    assert [error.key for error in errors(beam(axial="5000 kip"))] == ["axial"]
