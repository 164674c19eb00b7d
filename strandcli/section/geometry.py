"""A cross-section as a stack of trapezoids, which is all that bending about a horizontal axis needs."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

Point = tuple[float, float]
Ring = tuple[Point, ...]
Family = Literal["hollow-core", "box", "slab", "other"]
_STEP = 1.25  # the least ratio of a flange's width to its web's


def mirrored(*right: Point) -> Ring:
    """A symmetrical outline from its right half, listed from the soffit up."""
    return (*right, *((-x, y) for x, y in reversed(right)))


class Slice(NamedTuple):
    """A band between two levels, whose total width of concrete varies linearly."""

    low: float
    high: float
    low_width: float
    high_width: float

    def width(self, y: float) -> float:
        return self.low_width + (self.high_width - self.low_width) * (y - self.low) / (self.high - self.low)

    def moments(self) -> tuple[float, float, float]:
        """Area, and its first and second moments about level zero. Simpson's rule is exact for each."""
        low, high, low_width, high_width = self
        middle, sixth = (low + high) / 2, (high - low) / 6
        a, b, c = low_width * sixth, 2 * (low_width + high_width) * sixth, high_width * sixth
        return a + b + c, a * low + b * middle + c * high, a * low**2 + b * middle**2 + c * high**2


def between(slices: Sequence[Slice], low: float, high: float) -> Iterator[Slice]:
    """The part of a stack that lies between two levels."""
    for piece in slices:
        start, end = max(piece.low, low), min(piece.high, high)
        if end > start:
            yield Slice(start, end, piece.width(start), piece.width(end))


def moments(slices: Sequence[Slice], low: float, high: float) -> tuple[float, float, float]:
    """Area and its first and second moments about level zero, between two levels."""
    area = first = second = 0.0
    for piece in between(slices, low, high):
        a, b, c = piece.moments()
        area, first, second = area + a, first + b, second + c
    return area, first, second


@dataclass(frozen=True, eq=False)
class Section:
    """The gross precast section. Levels are above its soffit."""

    slices: tuple[Slice, ...]
    height: float
    area: float
    centroid: float
    inertia: float
    web_width: float
    outline: Ring
    voids: tuple[Ring, ...]
    family: Family = "other"  # as its shape's name says; a rectangle or a polygon is "other"

    @classmethod
    def of(
        cls,
        slices: Sequence[Slice],
        outline: Ring,
        voids: Sequence[Ring] = (),
        web_width: float | None = None,
    ) -> "Section":
        height = slices[-1].high
        area, first, second = moments(slices, 0, height)
        if web_width is None:
            # A chamfer or a pointed tip is not a web.
            body = between(slices, 0.1 * height, 0.9 * height)
            web_width = min(min(piece.low_width, piece.high_width) for piece in body)
        inertia = second - first**2 / area
        return cls(tuple(slices), height, area, first / area, inertia, web_width, outline, tuple(voids))

    @property
    def left(self) -> float:
        return min(x for x, _ in self.outline)

    @property
    def right(self) -> float:
        return max(x for x, _ in self.outline)

    def sides(self, y: float) -> tuple[float, float]:
        """The leftmost concrete at a level, and the rightmost."""
        edges = pairwise((*self.outline, self.outline[0]))
        xs = [a + (b - a) * (y - low) / (high - low) for (a, low), (b, high) in edges if (low <= y) != (high <= y)]
        return min(xs, default=0.0), max(xs, default=0.0)

    def extent(self, y: float) -> float:
        left, right = self.sides(y)
        return right - left

    @property
    def top_width(self) -> float:
        """That a haunch stands on. It is the greatest in the top twentieth, so that a chamfer does not count."""
        top = between(self.slices, 0.95 * self.height, self.height)
        return max(max(piece.low_width, piece.high_width) for piece in top)

    def width(self, y: float) -> float:
        return next(piece.width(y) for piece in self.slices if piece.high >= y)

    @cached_property
    def steps(self) -> tuple[tuple[float, float, float], ...]:
        """Each level at which a ledge or a thick flange meets a web, with the widths just below and above it."""
        reach = 0.03 * self.height
        levels = (piece.high for piece in self.slices if 0.15 < piece.high / self.height < 0.85)
        found = ((y, self.width(y - reach), self.width(y + reach)) for y in levels if not self.voids)
        return tuple(step for step in found if max(step[1:]) > _STEP * min(step[1:]))

    @cached_property
    def junctions(self) -> tuple[float, ...]:
        """Where a flange that holds the centroid meets the web."""
        web = self.width(self.centroid) / _STEP
        return tuple(y for y, below, above in self.steps if (above if y > self.centroid else below) < web)

    @property
    def has_ledge(self) -> bool:
        return any(below > _STEP * max(above, self.top_width) for _, below, above in self.steps)

    @property
    def perimeter(self) -> float:
        """Of the surface that dries, so without the voids."""
        return sum(math.dist(a, b) for a, b in pairwise((*self.outline, self.outline[0])))

    @cached_property
    def first_moment(self) -> float:
        """Of the area above the centroid, about it."""
        area, first, _ = moments(self.slices, self.centroid, self.height)
        return first - area * self.centroid

    @cached_property
    def across(self) -> "Across":
        """From the outline, as the slices do not say where their concrete lies."""
        area, first_x, first_y, second_x, product = self._integrals(lambda ring: ring)
        x, y = first_x / area, first_y / area
        return Across(x, second_x - area * x * x, product - area * x * y)

    def part(self, height: Callable[[Point], float]) -> tuple[float, Point]:
        """The area and the centroid of the part where a plane's height is above zero."""
        area, first_x, first_y, _, _ = self._integrals(lambda ring: _clipped(ring, height))
        return area, (first_x / area, first_y / area)

    def _integrals(self, cut: Callable[[Ring], Ring]) -> list[float]:
        """Of 1, x, y, x² and xy over the concrete, by Green's theorem."""
        totals = [0.0] * 5
        for index, ring in enumerate(map(cut, (self.outline, *self.voids))):
            sums = [0.0] * 5
            for (x0, y0), (x1, y1) in pairwise((*ring, *ring[:1])):
                product = (x0 * y1 + x1 * y0 + 2 * (x0 * y0 + x1 * y1)) / 24
                terms = 1 / 2, (x0 + x1) / 6, (y0 + y1) / 6, (x0 * x0 + x0 * x1 + x1 * x1) / 12, product
                sums = [total + (x0 * y1 - x1 * y0) * term for total, term in zip(sums, terms, strict=True)]
            sign = (1 if sums[0] > 0 else -1) * (-1 if index else 1)
            totals = [total + sign * each for total, each in zip(totals, sums, strict=True)]
        return totals


class Across(NamedTuple):
    """What bending about the vertical axis needs."""

    centroid: float
    inertia: float
    product: float


def _clipped(ring: Ring, height: Callable[[Point], float]) -> Ring:
    kept = []
    for a, b in pairwise((*ring, ring[0])):
        at_a, at_b = height(a), height(b)
        if at_a > 0:
            kept.append(a)
        if (at_a > 0) != (at_b > 0):
            t = at_a / (at_a - at_b)
            kept.append((a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])))
    return tuple(kept)
