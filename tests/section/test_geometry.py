"""Section properties, against shapely and the published girder table."""

import math

import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from tests.reference_solver import second_moment
from tests.support import beam, errors, load, run

box = shapely.box
union = shapely.union_all


def properties(section):
    member = beam(section=None, length=None, strands=[{"count": 1, "y": 0.5, "fps": 250}]) | {"section": section}
    found = run(member)["section"]
    return found["area"], found["centroid"], found["inertia"]


def of(shape):
    return shape.area, shape.centroid.y - shape.bounds[1], second_moment(shape)


def stem(centre):
    return shapely.Polygon([(centre - 2, 0), (centre + 2, 0), (centre + 3, 22), (centre - 3, 22)])


TEE = {"width": 96, "height": 24, "flange_thickness": 2, "web_width": 6, "web_width_bottom": 4}
CORES = union([shapely.Point(4 + 8 * i, 4).buffer(3, 2000) for i in range(6)])
OCTAGON = box(-9, 0, 9, 18) & shapely.affinity.rotate(box(-9, 0, 9, 18), 45)


@pytest.mark.parametrize(
    ("section", "shape"),
    [
        ({"shape": "rectangle", "width": 12, "height": 32}, box(0, 0, 12, 32)),
        ({"shape": "tee", **TEE}, union([box(-48, 22, 48, 24), stem(0)])),
        ({"shape": "double-tee", **TEE}, union([box(-48, 22, 48, 24), stem(-24), stem(24)])),
        (
            {"shape": "inverted-tee", "width": 24, "height": 30, "ledge_height": 12, "web_width": 10},
            union([box(0, 0, 24, 12), box(7, 0, 17, 30)]),
        ),
        (
            {"shape": "box", "width": 48, "height": 27, "web_width": 5, "top_thickness": 4, "bottom_thickness": 6},
            box(0, 0, 48, 27) - box(5, 6, 43, 23),
        ),
        ({"shape": "hollow-core", "width": 48, "height": 8, "cores": 6, "core_diameter": 6}, box(0, 0, 48, 8) - CORES),
        ({"shape": "octagon", "width": 18}, OCTAGON),
    ],
    ids=lambda value: value["shape"] if isinstance(value, dict) else "",
)
def test_named_shapes(section, shape):
    assert properties(section) == pytest.approx(of(shape), rel=1e-5)


@pytest.mark.parametrize(
    ("name", "area", "centroid", "inertia"),
    [
        ("aashto-i", 276, 12.59, 22_744),
        ("aashto-ii", 369, 15.83, 50_979),
        ("aashto-iii", 559.5, 20.27, 125_390),
        ("aashto-iv", 789, 24.73, 260_741),
        ("aashto-v", 1013, 31.96, 521_163),
        ("aashto-vi", 1085, 36.38, 733_320),
        ("bt-54", 659, 27.63, 268_051),
        ("bt-63", 713, 32.12, 392_516),
        ("bt-72", 767, 36.60, 545_857),
    ],
)
def test_standard_girders(name, area, centroid, inertia):
    found = properties({"shape": name})
    assert (found[0], round(found[1], 2), round(found[2])) == pytest.approx((area, centroid, inertia))


@given(st.lists(st.floats(10, 40), min_size=5, max_size=14), st.booleans(), st.booleans(), st.floats(-50, 50))
def test_any_polygon_with_a_void(radii, clockwise, hollow, lift):
    angles = [0.1 + math.tau * i / len(radii) for i in range(len(radii))]
    outline = [[r * math.cos(a), lift + r * math.sin(a)] for r, a in zip(radii, angles, strict=True)]
    voids = [[[-3, lift - 2], [3, lift - 3], [1, lift + 4]]] * hollow
    section = {"shape": "polygon", "outline": outline[::-1] if clockwise else outline, "voids": voids}
    assert properties(section) == pytest.approx(of(shapely.Polygon(outline, voids)), rel=1e-7)


SQUARE = [[0, 0], [20, 0], [20, 20], [0, 20]]


@pytest.mark.parametrize(
    ("outline", "voids", "key"),
    [
        ([[0, 0], [20, 20], [20, 0], [0, 20]], [], "outline"),
        ([[0, 0], [20, 0], [0, 20], [14, 20]], [], "outline"),
        ([[0, 0], [10, 10], [20, 20]], [], "outline"),
        (SQUARE, [[[15, 5], [25, 5], [25, 9]]], "voids"),
        (SQUARE, [[[30, 5], [35, 5], [35, 9]]], "voids"),
        (SQUARE, [[[2, 2], [9, 2], [9, 9], [2, 9]], [[5, 5], [12, 5], [12, 12]]], "voids"),
        (SQUARE, [[[0, 5], [20, 5], [20, 9], [0, 9]]], "voids"),
    ],
)
def test_polygons_that_are_no_section(outline, voids, key):
    member = beam(section=None) | {"section": {"shape": "polygon", "outline": outline, "voids": voids}}
    assert [error.key for error in errors(member)] == [f"section.{key}"]


def test_the_cores_of_a_plank_are_spread_evenly_about_its_middle():
    section = load(beam(section={"shape": "hollow-core", "width": 48, "cores": 3, "core_diameter": 12})).section
    centres = [(min(x for x, _ in void) + max(x for x, _ in void)) / 2 for void in section.voids]
    assert centres == pytest.approx([-15, 0, 15])
