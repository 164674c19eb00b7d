"""The catalogue sizes that the equations take db and A from."""

from math import pi

import pytest

from tests.methods.members import exactly, si, us
from tests.support import errors, load

GRADE_270 = {3 / 8: 0.085, 7 / 16: 0.115, 0.5: 0.153, 0.52: 0.167, 9 / 16: 0.192, 0.6: 0.217, 0.7: 0.294}
GRADE_250 = {1 / 4: 0.036, 5 / 16: 0.058, 3 / 8: 0.080, 7 / 16: 0.108, 0.5: 0.144, 0.6: 0.216}
METRIC = {9.3: 52, 9.5: 54.8, 11.1: 74.2, 12.5: 93, 12.7: 98.7, 12.9: 100, 15.2: 140, 15.24: 140, 15.7: 150}
BAR_NUMBERS = (3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 18)
BAR_DIAMETERS = (0.375, 0.500, 0.625, 0.750, 0.875, 1.000, 1.128, 1.270, 1.410, 1.693, 2.257)
BAR_AREAS = (0.11, 0.20, 0.31, 0.44, 0.60, 0.79, 1.00, 1.27, 1.56, 2.25, 4.00)


@pytest.mark.parametrize(
    ("member", "diameter", "area"),
    [
        *[(us(size=size), size, area) for size, area in GRADE_270.items()],
        *[(us(size=size, fpu=250, fps=240), size, area) for size, area in GRADE_250.items()],
        *[(si(size=size, area=None), size / 25.4, area / 25.4**2) for size, area in METRIC.items()],
        (us(size="1/2 in special"), 0.52, 0.167),
        (us(size="12.7 mm"), 0.5, 98.7 / 25.4**2),
        (si(size="0.6 in", area=None), 0.6, 0.217),
        (si(size=12.7, area=None, fpu=1725), 0.5, 0.144),
        (us(size=0.62, area=0.231), 0.62, 0.231),
    ],
)
def test_strand(member, diameter, area):
    (group,) = load(member).groups
    assert (group.size, group.area) == (exactly(diameter), exactly(area))


@pytest.mark.parametrize(
    "member", [us(size=0.62), us(size="1/4 in"), us(size=0.7, fpu=250, fps=240), si(size=13, area=None)]
)
def test_any_other_strand_needs_its_area(member):
    (error,) = errors(member)
    assert "area" in error.message


@pytest.mark.parametrize(
    ("size", "diameter", "area"),
    [
        *zip([f"#{number}" for number in BAR_NUMBERS], BAR_DIAMETERS, BAR_AREAS, strict=True),
        ("No. 9", 1.128, 1.00),
        ("25 mm", 25 / 25.4, pi / 4 * (25 / 25.4) ** 2),
    ],
)
def test_bar(size, diameter, area):
    bars = [{"size": size, "count": 1, "fy": 60, "cover": 2, "concrete_below": 2}]
    (bar,) = load({"units": "US", "concrete": {"fc": 4}, "bars": bars}).bars
    assert (bar.size, bar.area) == (exactly(diameter), exactly(area))
