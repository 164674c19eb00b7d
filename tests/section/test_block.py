"""The stress block on sloping sides, and the widths that other rules take from a section."""

import pytest
from scipy.integrate import quad

from strandcli.codes._code import NOMINAL
from strandcli.section.block import make_block
from strandcli.section.shapes import make_section


def polygon(*right):
    return make_section("polygon", outline=(*right, *((-x, y) for x, y in reversed(right))))


def test_the_block_on_a_tapered_section():
    force, moment = make_block(polygon((2, 0), (12, 20)), 4, None, True, NOMINAL).resultant(10)
    by_hand = [quad(lambda t, n=n: 0.85 * 4 * (24 - t) * t**n, 0, 8.5)[0] for n in (0, 1)]
    assert [force, moment] == pytest.approx(by_hand)


def test_a_tapered_stem_is_as_wide_as_its_foot():
    sizes = {"width": 96, "height": 24, "flange_thickness": 2, "web_width": 5.75, "web_width_bottom": 3.75}
    assert make_section("double-tee", **sizes).web_width == 7.5


@pytest.mark.parametrize("corners", [((0.5, 0), (10.5, 20)), ((10.5, 0), (0.5, 20))], ids=str)
def test_a_polygons_web_is_its_least_width_but_for_the_outer_tenths(corners):
    assert polygon(*corners).web_width == pytest.approx(3)


def test_a_haunch_stands_on_the_widest_part_of_the_top_twentieth():
    assert polygon((20, 0), (20, 18.9), (10, 18.9), (10, 19.5), (9, 19.75), (8, 20)).top_width == 20


def test_hollow_cores_outline_is_its_rectangle():
    section = make_section("hollow-core", width=48, height=8, cores=6, core_diameter=6)
    assert (section.perimeter, section.right - section.left) == (112, 48)
