"""Find the point where a demand is greatest beside a capacity.

The search is a scan: it looks at every corner of either line, and at points no more than a step apart between them.
It closes in on each jump, and climbs to the top of each peak that lies between two points. It passes over a stretch
only where the greatest demand in it, over a capacity that no point in it can fall below, is no worse than a point
already found. So it finds what the whole scan would, with a small part of the work.
"""

import heapq
import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple, Protocol

from strandcli.tolerance import ROUNDING

STEPS = 50
BESIDE = 1e-4  # in: how close the search comes to a jump, or to the top of a peak
_GOLDEN = (math.sqrt(5) - 1) / 2
_Test = Callable[[float, float], bool]


class Worst(NamedTuple):
    x: float
    ratio: float


class Line(Protocol):
    """A demand and a capacity along the member."""

    def corners(self) -> Iterable[float]: ...

    def ratio(self, x: float) -> float: ...

    def bound(self, start: float, end: float) -> float:
        """A ratio that no point between the two exceeds."""

    def regime(self, x: float) -> object:
        """The ratio can jump only between points where this differs."""


def ratio_of(demand: float, capacity: float) -> float:
    return 0.0 if demand <= 0 else demand / capacity if capacity > 0 else math.inf


def _worse(one: Worst, other: Worst) -> Worst:
    """Of two equal points, the left one."""
    if math.isclose(one.ratio, other.ratio, rel_tol=ROUNDING):
        return min(one, other)
    return one if one.ratio > other.ratio else other


def _climb(ratio: Callable[[float], float], left: Worst, right: Worst, settled: _Test | None = None) -> Worst:
    """The top of the peak between two points, by golden sections, if the ratio rises from the higher one.

    It stops early once the stretch that is left is `settled`.
    """
    top, low, high = _worse(left, right), left.x, right.x
    if high - low <= 2 * BESIDE or ratio(low + BESIDE if top is left else high - BESIDE) <= top.ratio:
        return top
    a, b = (Worst(x, ratio(x)) for x in (high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)))
    while high - low > BESIDE and not (settled and settled(low, high)):
        if a.ratio >= b.ratio:
            high, b = b.x, a
            a = Worst(x := high - _GOLDEN * (high - low), ratio(x))
        else:
            low, a = a.x, b
            b = Worst(x := low + _GOLDEN * (high - low), ratio(x))
    return _worse(top, _worse(a, b))


def worst_point(line: Line, start: float, end: float, limit: float | None = None, steps: int = STEPS) -> Worst:
    """With a `limit`, the search only settles whether some point is above it, and gives one if so."""
    first, last = Worst(start, line.ratio(start)), Worst(end, line.ratio(end))
    worst = _worse(first, last)
    if limit is not None and worst.ratio > limit:
        return worst
    corners, step = sorted(set(line.corners())), (end - start) / steps
    settled: _Test | None = None if limit is None else lambda a, b: line.bound(a, b) <= limit
    waiting = [(-math.inf, first, last)]  # the stretch with the highest bound comes first
    while waiting and (limit is None or worst.ratio <= limit):
        negated, left, right = heapq.heappop(waiting)
        if -negated <= (limit or worst.ratio * (1 + ROUNDING)):
            break
        inside, gap = corners[bisect_right(corners, left.x) : bisect_left(corners, right.x)], right.x - left.x
        if inside or (gap > 2 * BESIDE and (gap > step or line.regime(left.x) != line.regime(right.x))):
            x = inside[len(inside) // 2] if inside else left.x + gap / 2
            middle = Worst(x, line.ratio(x))
            worst = _worse(worst, middle)
            for a, b in ((left, middle), (middle, right)) if limit is None or worst.ratio <= limit else ():
                heapq.heappush(waiting, (-line.bound(a.x, b.x), a, b))
        else:
            worst = _worse(worst, _climb(line.ratio, left, right, settled))
    return worst


def worst_of_pieces(ratio: Callable[[float], float], points: Sequence[float]) -> Worst:
    """For a ratio that has no jump and at most one peak between each of the points and the next."""
    found = [Worst(x, ratio(x)) for x in points]
    worst = found[0]
    for left, right in pairwise(found):
        worst = _worse(worst, _climb(ratio, left, right))
    return worst


def failing_stretches(line: Line, start: float, end: float, also: float) -> list[tuple[float, float, Worst]]:
    """The start, the end and the worst point of each stretch that fails, by a close scan that takes in `also`."""
    scan = {also, *line.corners(), *(start + (end - start) * i / 1000 for i in range(1001))}
    points = [Worst(x, line.ratio(x)) for x in sorted(scan) if start <= x <= end]
    runs = [list(run) for fails, run in groupby(points, key=lambda point: point.ratio > 1) if fails]
    return [(run[0].x, run[-1].x, max(run, key=lambda point: point.ratio)) for run in runs]
