"""The factored moments and shears along a member: at each point, the worst of its load cases."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from strandcli.analysis.statics import Statics, over_whole, work_weight
from strandcli.codes import CODES
from strandcli.member.model import Member
from strandcli.tolerance import at_least
from strandcli.working.sheet import Sheet


class Actions:
    """Holds from 0 to `end`. A moment is given as its size in one way of bending, and is zero if there is none."""

    def __init__(self, member: Member, cases: Sequence[Statics], sheet: Sheet | None = None) -> None:
        self.member, self.cases, self.end = member, cases, cases[0].end
        self.sheet = sheet  # how the loads were found, if they were not given
        self.stations = sorted({x for case in cases for x in case.stations})
        self.points = sorted({x for case in cases for x, force in case.points if force and x not in member.supports})
        self._moments: dict[float, tuple[float, float]] = {}
        self._at_stations = {way: [self.moment(x, way) for x in self.stations] for way in (True, False)}
        self.ways = [way for way, moments in self._at_stations.items() if any(moments)]

    def case(self, x: float, sagging: bool) -> Statics:
        return (max if sagging else min)(self.cases, key=lambda case: case.moment(x))

    def shear_case(self, x: float, just_right: bool) -> Statics:
        return max(self.cases, key=lambda case: abs(case.shear(x, just_right=just_right)))

    def moment(self, x: float, sagging: bool) -> float:
        if x not in self._moments:  # every method's search comes to the same points
            moments = [case.moment(x) for case in self.cases]
            self._moments[x] = max(0.0, -min(moments)), max(0.0, *moments)
        return self._moments[x][sagging]

    def greatest(self, start: float, end: float, sagging: bool) -> tuple[float, float]:
        """The greatest moment between two points, and where it is."""
        start, end = max(start, 0.0), min(end, self.end)
        inner = slice(bisect_right(self.stations, start), bisect_left(self.stations, end))
        at_stations = zip(self._at_stations[sagging][inner], self.stations[inner], strict=True)
        return max((self.moment(start, sagging), start), (self.moment(end, sagging), end), *at_stations)

    def peak(self, sagging: bool) -> float:
        return max(self._at_stations[sagging])

    def peak_places(self) -> list[float]:
        """Where the sagging and the hogging moment are greatest."""
        pairs = ((way, zip(self.stations, self._at_stations[way], strict=True)) for way in self.ways)
        return sorted(x for way, moments in pairs for x, moment in moments if math.isclose(moment, self.peak(way)))

    @cached_property
    def symmetrical(self) -> bool:
        places = [*self.stations, *((start + end) / 2 for start, end in pairwise(self.stations))]
        return self.member.kind != "cantilever" and all(
            abs(self.moment(x, way) - self.moment(self.end - x, way)) <= 1e-9 * self.peak(way)
            for way in self.ways
            for x in places
        )


def given_actions(member: Member) -> Actions | None:
    if member.loads is None or member.length is None:
        return None
    return Actions(member, [Statics(member, over_whole(member, member.loads.uniform), member.loads.points)])


def _has_weight(member: Member) -> bool:
    """A pile has no direction of gravity."""
    return bool(member.section and member.length) and member.kind != "pile"


def own_weight(member: Member) -> Statics | None:
    """The member under its unfactored weight alone."""
    return Statics(member, over_whole(member, work_weight(Sheet(False), member))) if _has_weight(member) else None


def with_self_weight(member: Member, explain: bool) -> Actions | None:
    """The loads with the factored weight as the uniform one, where that is more than was given."""
    loads = member.loads
    if loads is None or loads.uniform < 0 or not _has_weight(member):
        return None
    w = Sheet(explain)
    work_weight(w, member)
    least = w.let("line_load", "wu", f"{CODES[member.code].dead_factor} * wg", "more than the uniform load given")
    if at_least(loads.uniform, least):
        return None
    return Actions(member, [Statics(member, over_whole(member, least), loads.points)], w)
