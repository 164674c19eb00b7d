"""Sections with round edges, as trapezoids that each have exactly the area and the centroid of their band."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from strandcli.section.geometry import Ring, Section, Slice

_CORE_BANDS, _PILE_BANDS = 24, 48


class Circle(NamedTuple):
    x: float
    y: float
    diameter: float

    def outline(self, corners: int) -> Ring:
        r, angles = self.diameter / 2, (math.tau * i / corners for i in range(corners))
        return tuple((self.x + r * math.cos(angle), self.y + r * math.sin(angle)) for angle in angles)

    def levels(self, bands: int) -> list[float]:
        return [round(self.y - self.diameter / 2 * math.cos(math.pi * i / bands), 9) for i in range(bands + 1)]

    def widths(self, low: float, high: float) -> tuple[float, float]:
        """Of the trapezoid that stands for its part between two levels."""
        r = self.diameter / 2
        start, end = (math.asin(min(max((y - self.y) / r, -1), 1)) for y in (low, high))
        area = r**2 * (end - start + (math.sin(2 * end) - math.sin(2 * start)) / 2)
        first = 2 / 3 * r**3 * (math.cos(start) ** 3 - math.cos(end) ** 3)
        tilt = 6 * (first - area * ((low + high) / 2 - self.y)) / (high - low) ** 2
        return area / (high - low) - tilt, area / (high - low) + tilt


def _less(piece: Slice, voids: Sequence[Circle]) -> Slice:
    lows, highs = zip((0.0, 0.0), *(void.widths(piece.low, piece.high) for void in voids), strict=True)
    return piece._replace(low_width=piece.low_width - sum(lows), high_width=piece.high_width - sum(highs))


def _bands(levels: Sequence[float]) -> list[tuple[float, float]]:
    """Levels that all but coincide are one, as a sliver's widths would be lost in rounding."""
    ordered = sorted(levels)
    kept = [low for low, high in pairwise(ordered) if high - low > 1e-5 or low == ordered[0]]
    return list(pairwise(sorted({*kept, ordered[-1]})))


def voided_slab(width: float, height: float, voids: Sequence[Circle], web_width: float) -> Section:
    levels = [0, height, *(y for void in voids for y in void.levels(_CORE_BANDS))]
    slices = [_less(Slice(low, high, width, width), voids) for low, high in _bands(levels)]
    outline = (width / 2, 0), (width / 2, height), (-width / 2, height), (-width / 2, 0)
    return Section.of(slices, outline, [void.outline(2 * _CORE_BANDS) for void in voids], web_width)


def round_section(diameter: float, wall: float | None) -> Section:
    """Its web is its diameter or, if it is hollow, its two walls."""
    outer = Circle(0, diameter / 2, diameter)
    voids = [outer._replace(diameter=diameter - 2 * wall)] if wall else []
    levels = [0, diameter, *outer.levels(_PILE_BANDS)[1:-1], *(y for void in voids for y in void.levels(_PILE_BANDS))]
    slices = [_less(Slice(low, high, *outer.widths(low, high)), voids) for low, high in _bands(levels)]
    # It comes to a point at top and bottom, so that no equation takes it to have a flat face.
    first, last = slices[0], slices[-1]
    slices[0] = first._replace(low_width=0.0, high_width=first.low_width + first.high_width)
    slices[-1] = last._replace(low_width=last.low_width + last.high_width, high_width=0.0)
    outline, *holes = (circle.outline(2 * _PILE_BANDS) for circle in (outer, *voids))
    return Section.of(slices, outline, holes, 2 * wall if wall else diameter)
