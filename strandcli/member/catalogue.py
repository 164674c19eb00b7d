"""Catalogue sizes of strand and of deformed bars."""

from typing import NamedTuple

from strandcli.tolerance import near, tidy
from strandcli.units import MM, MPA

DEFAULT_FPU = 270.0
# Diameter and area, in inches.
GRADE_270 = {3 / 8: 0.085, 7 / 16: 0.115, 0.5: 0.153, 0.52: 0.167, 9 / 16: 0.192, 0.6: 0.217, 0.7: 0.294}
GRADE_250 = {1 / 4: 0.036, 5 / 16: 0.058, 3 / 8: 0.080, 7 / 16: 0.108, 0.5: 0.144, 0.6: 0.216}
_METRIC_MM = {
    9.3: 52,
    9.5: 54.8,
    11.1: 74.2,
    12.5: 93,
    12.7: 98.7,
    12.9: 100,
    15.2: 140,
    15.24: 140,
    15.3: 140,
    15.7: 150,
}
METRIC = {size * MM: area * MM**2 for size, area in _METRIC_MM.items()}
BARS = {
    3: (0.375, 0.11), 4: (0.500, 0.20), 5: (0.625, 0.31), 6: (0.750, 0.44), 7: (0.875, 0.60),
    8: (1.000, 0.79), 9: (1.128, 1.00), 10: (1.270, 1.27), 11: (1.410, 1.56), 14: (1.693, 2.25),
    18: (2.257, 4.00),
}  # fmt: skip


class StrandGrade(NamedTuple):
    fpu: float
    proof_stress: float
    ep: float
    areas: dict[float, float]  # mm², by diameter in mm


DESIGNATIONS = {
    "Y1860S7": StrandGrade(
        1860 * MPA, 1640 * MPA, 195_000 * MPA, {9.3: 52, 12.5: 93, 12.9: 100, 15.2: 139, 15.3: 140, 15.7: 150}
    ),
    "Y1770S7": StrandGrade(1770 * MPA, 1560 * MPA, 195_000 * MPA, {15.2: 139, 15.7: 150}),
}


class TendonSize(NamedTuple):
    diameter: float
    metric: bool
    designation: str | None = None


class BarSize(NamedTuple):
    diameter: float
    area: float


def strand_area(size: TendonSize, fpu: float) -> float | None:
    """The area of a catalogue strand. Where two catalogues list a size, the one in its own unit wins."""
    if size.designation:
        return tidy(DESIGNATIONS[size.designation].areas[round(size.diameter / MM, 1)] * MM**2)
    if near(fpu, 250, 0.005):
        tables, slack = [GRADE_250], 0.002
    else:
        tables, slack = [METRIC, GRADE_270] if size.metric else [GRADE_270, METRIC], 0.0007
    for table in tables:
        for diameter, area in table.items():
            if abs(diameter - size.diameter) <= slack:
                return tidy(area)
    return None
