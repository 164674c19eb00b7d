"""The factored moments and shears along a member: at each point, the worst of its load cases."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from strandcli.analysis.combinations import load_cases
from strandcli.analysis.envelope import Tabulated, too_little_shear
from strandcli.analysis.statics import Statics, has_weight, over_whole, work_weight
from strandcli.codes import CODES
from strandcli.member.model import Member
from strandcli.tolerance import at_least
from strandcli.working.sheet import Sheet

Case = Statics | Tabulated
_CHORD = 0.01  # of the weight's greatest moment: an envelope's straight lines cut this much off a curve


class Actions:
    """Holds from 0 to `end`. A moment is given as its size in one way of bending, and is zero if there is none."""

    def __init__(self, member: Member, cases: Sequence[Case]) -> None:
        self.member, self.cases, self.end = member, cases, cases[0].end
        self.has_shear = not any(isinstance(case, Tabulated) and case.shears is None for case in cases)
        self.stations = sorted({x for case in cases for x in case.stations})
        self.points = sorted({x for case in cases for x, force in case.points if force and x not in member.supports})
        self._moments: dict[float, tuple[float, float]] = {}
        self._shears: dict[float, list[float]] = {}
        self._at_stations = {way: [(self.moment(x, way), x) for x in self.stations] for way in (True, False)}
        self.ways = [way for way in (True, False) if self.peak(way)]

    def has_load(self, start: float, end: float) -> bool:
        """Whether a point load stands between two points, or may do so between an envelope's rows."""
        steps = (step for case in self.cases if isinstance(case, Tabulated) for step in case.steps)
        return any(start <= x <= end for x in self.points) or any(a < end and b > start for a, b, _ in steps)

    def case(self, x: float, sagging: bool) -> Case:
        return (max if sagging else min)(self.cases, key=lambda case: case.moment(x))

    def bending(self, x: float, sagging: bool) -> list[Case]:
        """The cases that bend a section one way. No moment counts as gravity's way."""
        return [case for case in self.cases if self.member.sags(case.moment(x)) == sagging]

    def shear_case(self, x: float, just_right: bool, among: Sequence[Case] = ()) -> Case:
        cases = among or self.cases
        return max(cases, key=lambda case: abs(case.shear(x, just_right=just_right))) if cases[1:] else cases[0]

    def shears(self, start: float, end: float) -> list[float]:
        """Shears among which are the extremes between two points."""
        inner = self.stations[bisect_right(self.stations, start) : bisect_left(self.stations, end)]
        return [shear for x in (start, end, *inner) for shear in self._shears_at(x)]

    def _shears_at(self, x: float) -> list[float]:
        if x not in self._shears:
            self._shears[x] = [case.shear(x, just_right=side) for case in self.cases for side in (True, False)]
        return self._shears[x]

    def moment(self, x: float, sagging: bool) -> float:
        if x not in self._moments:  # every method's search comes to the same points
            moments = [case.moment(x) for case in self.cases]
            self._moments[x] = max(0.0, -min(moments)), max(0.0, *moments)
        return self._moments[x][sagging]

    def greatest(self, start: float, end: float, sagging: bool) -> tuple[float, float]:
        """The greatest moment between two points, and where it is."""
        start, end = max(start, 0.0), min(end, self.end)
        inner = self._at_stations[sagging][bisect_right(self.stations, start) : bisect_left(self.stations, end)]
        return max((self.moment(start, sagging), start), (self.moment(end, sagging), end), *inner)

    def peak(self, sagging: bool) -> float:
        return max(self._at_stations[sagging])[0]

    def peak_places(self) -> list[float]:
        """Where the sagging and the hogging moment are greatest."""
        found = ((x, moment, self.peak(way)) for way in self.ways for moment, x in self._at_stations[way])
        return sorted(x for x, moment, peak in found if math.isclose(moment, peak))

    @cached_property
    def symmetrical(self) -> bool:
        places = [*self.stations, *((start + end) / 2 for start, end in pairwise(self.stations))]

        def sizes(x: float) -> tuple[float, float, float]:
            return self.moment(x, True), self.moment(x, False), self.end * max(map(abs, self._shears_at(x)))

        noise = 1e-9 * max(max(sizes(x)) for x in places)
        pairs = (pair for x in places for pair in zip(sizes(x), sizes(self._image(x)), strict=True))
        return self.member.kind != "cantilever" and all(abs(one - other) <= noise for one, other in pairs)

    def _image(self, x: float) -> float:
        """The mirror of a point: the station there if there is one, as the shear jumps at some."""
        near = self.stations[bisect_left(self.stations, self.end - x - 1e-9) :][:1]
        return near[0] if near and abs(near[0] - (self.end - x)) < 1e-9 else self.end - x


def given_actions(member: Member, explain: bool) -> Actions | None:
    loads = member.loads
    if loads is None or member.length is None:
        return None
    if table := loads.envelope:
        table = table._replace(shear=None) if too_little_shear(member, table) else table
        return Actions(member, [Tabulated(member, table, line) for line in (table.moment, table.moment_min) if line])
    if loads.unfactored:
        return Actions(member, list(load_cases(member, loads.unfactored, explain)))
    return Actions(member, [Statics(member, over_whole(member, loads.uniform), loads.points)])


def worst_of(member: Member, given: Actions | None, weight: Actions | None) -> Actions | None:
    """The loads for the end zones: with the factored weight and, if they have a uniform load or lift, as given too."""
    loads = member.loads
    if given and weight and loads and not loads.envelope and (loads.uniform or any(f < 0 for _, f in loads.points)):
        return Actions(member, [*weight.cases, *given.cases])
    return weight or given


def with_self_weight(member: Member, given: Actions | None, explain: bool) -> Actions | None:
    """The loads with the factored weight as the uniform one, or beside an envelope, where it is more than was given."""
    loads = member.loads
    if loads is None or given is None or loads.unfactored or loads.uniform < 0 or not has_weight(member):
        return None
    w = Sheet(explain)
    work_weight(w, member)
    least = w.let("line_load", "wu", f"{CODES[member.code].combinations[0][0]} * wg", "more than the load given")
    weight = Actions(member, [Statics(member, over_whole(member, least), loads.points, w)])
    if not loads.envelope:
        return None if at_least(loads.uniform, least) else weight
    stations = sorted({*given.stations, *weight.stations})
    covered = all(
        given.moment(x, way) >= weight.moment(x, way) - _CHORD * weight.peak(way)
        for way in weight.ways
        for x in (*stations, *((start + end) / 2 for start, end in pairwise(stations)))
    )
    return None if covered else Actions(member, [*given.cases, *weight.cases])
