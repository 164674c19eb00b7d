"""Find the point where the moment is greatest beside the strength.

A strength costs a few solves, so the search is by branch and bound. It keeps the stretches still to be
looked at in a heap, each under a bound on the ratio within it, and splits the most threatening one until
none can beat the worst point found.
"""

import heapq
import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping
from itertools import groupby, pairwise
from typing import NamedTuple, Protocol

from strandcli.analysis.statics import Statics, quadratic_roots

# Where moment and strength both fall to zero, as at a support on the very end, their ratio is read this close by.
_NUDGE = 0.01
_SHORTEST = 1e-5
_PRECISION = 1e-6
# How far the strength within a stretch is suspected to dip below what its ends show.
_DIP = 0.97
_BOW = 0.01


class Strength(Protocol):
    """A strength along the member, in one way of bending."""

    def design(self, x: float) -> float: ...

    def may_dip(self, start: float, end: float) -> bool:
        """False only if nowhere between the two is it much below the lesser of them."""


Strengths = Mapping[bool, Strength]  # by whether the bending is sagging


class Worst(NamedTuple):
    x: float
    moment: float
    ratio: float


class _Point(NamedTuple):
    x: float
    demand: float
    capacity: float


class _Stretch(NamedTuple):
    priority: float  # the bound, negated for the heap
    start: _Point
    end: _Point
    sagging: bool
    doubt: float  # the share by which the strength may fall below its chord


class _Search:
    def __init__(self, statics: Statics, strengths: Strengths, corners: Iterable[float], floor: float) -> None:
        self.moment, self.strengths, self.floor = statics.moment, strengths, floor
        self.to_beat = floor  # a stretch whose bound is not above this is no threat
        self.corners = sorted(set(corners))
        self.worst = Worst(0.0, 0.0, 0.0)
        self.heap: list[_Stretch] = []

    def visit(self, x: float, sagging: bool) -> _Point:
        moment = self.moment(x)
        demand, capacity = abs(moment) if (moment > 0) == sagging else 0.0, self.strengths[sagging].design(x)
        if demand:
            ratio, worst = demand / capacity if capacity > 0 else math.inf, self.worst
            # Of two equal points, the one with more moment wins, and then the left one.
            if math.isclose(ratio, worst.ratio, rel_tol=1e-9):
                better = x < worst.x if math.isclose(demand, abs(worst.moment)) else demand > abs(worst.moment)
            else:
                better = ratio > worst.ratio
            if better:
                self.worst = Worst(x, moment, ratio)
                self.to_beat = max(ratio * (1 + _PRECISION), self.floor)
        return _Point(x, demand, capacity)

    def over_chord(self, start: _Point, end: _Point) -> float:
        """The greatest ratio of the moment, a parabola, to the chord of the strength."""
        middle = abs(self.moment((start.x + end.x) / 2))
        a, c = 2 * (start.demand + end.demand - 2 * middle), start.demand
        b = end.demand - a - c
        base, rise = start.capacity, end.capacity - start.capacity
        ratio = max(c / base, end.demand / end.capacity)
        for t in quadratic_roots(a * rise, 2 * a * base, b * base - c * rise):
            if 0 < t < 1:
                ratio = max(ratio, (a * t * t + b * t + c) / (base + rise * t))
        return ratio

    def add(self, start: _Point, end: _Point, sagging: bool, doubt: float = 1.0) -> None:
        if end.x - start.x < _SHORTEST or self.worst.ratio == math.inf:
            return
        weakest = min(start.capacity, end.capacity)
        bound = math.inf
        if weakest > 0 and not self.strengths[sagging].may_dip(start.x, end.x):
            bound = max(start.demand, end.demand) / (_DIP * weakest)
        if doubt < 1 and weakest > 0 and bound > self.to_beat:
            bound = min(bound, self.over_chord(start, end) / (1 - doubt))
        if bound > self.to_beat:
            heapq.heappush(self.heap, _Stretch(-bound, start, end, sagging, doubt))

    def split(self, stretch: _Stretch) -> None:
        _, start, end, sagging, doubt = stretch
        first = bisect_right(self.corners, start.x + _SHORTEST)
        last = bisect_left(self.corners, end.x - _SHORTEST)
        middle = self.visit(self.corners[(first + last) // 2] if first < last else (start.x + end.x) / 2, sagging)
        if first >= last:
            # One kink or one step between two corners is at most twice as far from the chord as the middle is.
            chord = (start.capacity + end.capacity) / 2
            departure = abs(middle.capacity - chord) / min(chord, middle.capacity) if middle.capacity > 0 < chord else 1
            doubt = min(2 * departure + min(doubt / 8, _BOW), 1.0)
        self.add(start, middle, sagging, doubt)
        self.add(middle, end, sagging, doubt)


def worst_point(
    statics: Statics,
    strengths: Strengths,
    stations: Iterable[float],
    corners: Iterable[float],
    floor: float = 0.0,
) -> Worst:
    """Search from the first of the stations to the last.

    Every station is looked at; a corner, where the strength's slope may change, only if its stretch is a threat.
    With a `floor`, the search only settles whether some point is above it.
    """
    search = _Search(statics, strengths, corners, floor)
    given = sorted(stations)
    inner = [x for x in statics.stations if given[0] < x < given[-1]]
    for start, end in pairwise(sorted({*given, *inner})):
        moment = statics.moment((start + end) / 2)
        if not moment:
            continue
        ends = []
        for x, inward in ((start, 1), (end, -1)):
            point = search.visit(x, moment > 0)
            if not point.demand and point.capacity <= 0:
                point = search.visit(x + inward * min(_NUDGE, (end - start) / 4), moment > 0)
            ends.append(point)
        search.add(ends[0], ends[1], moment > 0)
        if floor and search.worst.ratio > floor:
            return search.worst
    while search.heap and -search.heap[0].priority > search.to_beat:
        search.split(heapq.heappop(search.heap))
        if floor and search.worst.ratio > floor:
            break
    return search.worst


def failing_stretches(
    statics: Statics, strengths: Strengths, places: Iterable[float]
) -> list[tuple[float, float, Worst]]:
    """The start, the end and the worst point of each stretch that fails, by a close scan."""
    scan = {
        *places,
        *statics.stations,
        _NUDGE,
        statics.end - _NUDGE,
        *(statics.end * i / 1000 for i in range(1001)),
    }
    points = []
    for x in sorted(x for x in scan if 0 <= x <= statics.end):
        moment = statics.moment(x)
        strength = strengths[moment > 0].design(x) if moment else 1.0
        points.append(Worst(x, moment, abs(moment) / strength if strength > 0 else math.inf))
    runs = [list(run) for fails, run in groupby(points, key=lambda point: point.ratio > 1) if fails]
    return [(run[0].x, run[-1].x, max(run, key=lambda point: point.ratio)) for run in runs]
