"""A cross-section as a stack of trapezoids, which is all that bending about a horizontal axis needs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]
Ring = tuple[Point, ...]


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
