"""The ends of a member by one method: where shear is checked at each, and the lines that are searched there."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from strandcli.analysis import stirrups
from strandcli.analysis.actions import Actions
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.search import BESIDE, Worst, ratio_of, worst_point
from strandcli.analysis.statics import overhangs
from strandcli.analysis.station import Station, tension_steel
from strandcli.analysis.study import Trial
from strandcli.member.model import Group, Member, Segment
from strandcli.working.sheet import Sheet

_TIP = 0.01  # in: a free end is read this close by
_STEPS = 6  # between corners, both lines are all but straight


class End(NamedTuple):
    """Distances are from this end of the member."""

    side: int  # 0 for the left
    support: float
    free: bool  # it overhangs its support, or is a cantilever's tip

    @property
    def name(self) -> str:
        return ("left end", "right end")[self.side]


def ends(member: Member) -> list[End]:
    if member.kind == "cantilever":
        return [End(0, member.supports[0], True)]
    left, right = overhangs(member)
    return [End(0, member.supports[0], left), End(1, member.end - member.supports[1], right)]


class EndZone:
    """One end, in one way of bending."""

    def __init__(self, trial: Trial, actions: Actions, prestress: Prestress, end: End, sagging: bool) -> None:
        member = self.member = trial.member
        assert member.bearing is not None
        self.trial, self.actions, self.prestress, self.end, self.sagging = trial, actions, prestress, end, sagging
        self.rules, self.inward = trial.study.code.end_zone, -1 if end.side else 1
        self.half = 0.0 if member.kind == "cantilever" else member.bearing / (1 if "supports" in member.defaults else 2)
        self.middle = abs(sum(member.supports) / 2 - self.place(0))
        # The face of the support and the first section beyond it: towards the span, and towards a free or loaded end.
        self.inner = None if member.kind == "cantilever" else self._beside(self.inward)
        loaded = any(abs(x - self.place(0)) < end.support - self.half for x in actions.points)
        self.outer = self._beside(-self.inward) if end.free or loaded else None

    def place(self, distance: float) -> float:
        return self.member.end - distance if self.end.side else distance

    def _station(self, x: float, away: int) -> Station:
        return Station(self.trial.capacity(self.sagging), self.prestress, self.actions, x, away, x, x)

    def _beside(self, away: int) -> tuple[Station, Station]:
        outward, support = away != self.inward, self.end.support
        room = (support if outward else self.middle - support) - _TIP
        face = self._station(self.place(support) + away * min(self.half, room), away)
        wanted, room = self.rules.first_section(face), max(room - self.half, 0.0)
        first = face.further(min(wanted, room))
        loaded = self.actions.has_load(*sorted((face.x, first.x)))
        short = wanted > room
        if outward and self.rules.further_tie and self.member.kind != "cantilever":
            # The tie is anchored where its load stands. A spread load goes straight to a support this near.
            loads = [abs(x - face.x) for x in self.actions.points if 0 <= away * (x - face.x) <= abs(first.x - face.x)]
            first, short = face.further(max(max(loads) - _TIP, 0.0)) if loads else first, False
        face = replace(face, bent_at=first.x)  # a little hogging at the face takes nothing from its tie
        # The shear at the face is that just behind it, so a load on its very edge counts.
        return face, replace(first, shear_at=face.x - away * BESIDE) if loaded or short else first

    def outer_loads(self) -> Iterator[tuple[Station, Station]]:
        """Each point load beyond the support, and the first section from it, as if it were a support upside down.

        The support's own first section stands in where it lies between the two.
        """
        for x in self.actions.points if self.outer else ():
            assert self.outer is not None
            if ahead := [gap for station in self.outer if (gap := self.inward * (station.x - x)) > BESIDE]:
                load = self._station(x, -self.inward)
                first = load.further(-min(self.rules.first_section(load), *ahead))
                inside = x + self.inward * BESIDE  # loads further in have struts of their own
                yield replace(load, shear_at=inside, bent_at=first.x), replace(first, shear_at=inside)

    def at(self, x: float) -> Station:
        for _, first in filter(None, (self.inner, self.outer)):
            if x == first.x:
                return first
        return self._station(x, 1 if x > self.place(self.end.support) else -1)

    def stretches(self, reach: float, margin: float = 0.0) -> Iterator[tuple[float, float]]:
        """Each first section, and all else within `reach` of the end that is not between one and its support.

        A free end is left out as far as `margin`.
        """
        if self.inner:
            start = self.inner[1].x
            stop = self.place(min(reach, self.middle))
            yield (start, max(start, stop)) if self.inward > 0 else (min(start, stop), start)
        if self.outer:
            first, tip = self.outer[1].x, self.place(max(_TIP, self.trial.unloaded_end, margin))
            yield first, first
            stop = self.place(reach)
            yield (tip, max(tip, min(first, stop))) if self.inward > 0 else (min(tip, max(first, stop)), tip)

    def _reaches(self, group: Group, lengths: tuple[float, float]) -> Iterator[float]:
        """From this end to the far side of each length, from an end of bond, that touches this half.

        `lengths` are those from a bonded end and from a sleeved one.
        """
        half, length = self.end.support if self.member.kind == "cantilever" else self.middle, self.member.end
        spans = [Segment(length - b, length - a, stop, start) for a, b, start, stop in reversed(group.segments)]
        for index, span in enumerate(spans if self.end.side else group.segments):
            if not index or span.start < half:
                yield span.start + lengths[span.start_debonded]
            if span.end - lengths[span.end_debonded] < half:
                yield span.end

    def transfer_reach(self) -> float:
        return max(reach for group, lt in self.prestress.groups for reach in self._reaches(group, (lt, lt)))

    def development_reach(self) -> float:
        """Of every group, and of the bars in the tension half."""
        capacity = self.trial.capacity(self.sagging)
        groups = (reach for bond in self.trial.bonds for reach in self._reaches(bond.group, bond.development))
        return max((*groups, *capacity.tension_bar_reaches()))

    def corners(self) -> Iterator[float]:
        """Where either line bends, and both sides of where it may jump."""
        yield from self.prestress.corners()
        yield from (x for bond in self.trial.bonds for x in bond.corners())
        yield from (self.place(reach) for reach in self.trial.capacity(self.sagging).tension_bar_reaches())
        jumps = [*self.actions.points, *stirrups.changes(self.member), *self.trial.capacity(self.sagging).hook_ends()]
        for bond in self.trial.bonds:
            group = bond.group
            jumps += [*bond.ends(), group.harp, self.member.end - group.harp]
        yield from (x + side * 0.9 * BESIDE for x in jumps for side in (-1, 1))
        yield from self.actions.stations


class EndLine:
    def __init__(
        self, zone: EndZone, work: Callable[[Sheet, Station], None], sides: tuple[str, str], reach: float
    ) -> None:
        self.zone, self._work, self.sides, self.reach = zone, work, sides, reach
        self._sheets: dict[float, Sheet] = {}

    def work(self, w: Sheet, x: float) -> Sheet:
        self._work(w, self.zone.at(x))
        return w

    def sheet(self, x: float) -> Sheet:
        if x not in self._sheets:
            self._sheets[x] = self.work(Sheet(False), x)
        return self._sheets[x]

    def corners(self) -> Iterator[float]:
        return self.zone.corners()

    def ratio(self, x: float) -> float:
        return ratio_of(*(self.sheet(x)[side] for side in self.sides))

    def bound(self, start: float, end: float) -> float:
        return math.inf

    def regime(self, x: float) -> object:
        """A rule that branches works other symbols. Steel also passes out of the tension half, or becomes anchored."""
        counted = [index for index, *_ in self.zone.at(x).tension_steel]
        values = self.sheet(x).values
        return values.keys(), counted, "ρl" in values and values["Asl"]

    def stretches(self) -> Iterator[tuple[float, float]]:
        return self.zone.stretches(self.reach)

    def worst(self, limit: float | None) -> Worst:
        found = [worst_point(self, start, end, limit, _STEPS) for start, end in self.stretches()]
        return max(found, key=lambda worst: worst.ratio)


class WebLine(EndLine):
    def __init__(self, zone: EndZone) -> None:
        super().__init__(zone, zone.rules.web_shear, ("Vu", "Vr"), zone.transfer_reach())


class TieLine(EndLine):
    def __init__(self, zone: EndZone) -> None:
        super().__init__(zone, zone.rules.tie_further_in, ("T_req", "T"), zone.development_reach())

    def stretches(self) -> Iterator[tuple[float, float]]:
        """A crack from a load on the very tip meets the steel as far in as the steel lies deep."""
        zone = self.zone
        if not zone.outer:
            return super().stretches()
        bending = zone.trial.capacity(zone.sagging).bending
        return zone.stretches(self.reach, bending.block.height - bending.effective_depth(zone.place(0)))

    def worst(self, limit: float | None) -> Worst:
        """Under a limit, the bounds of each half of a stretch are often enough."""
        halves = [half for a, b in self.stretches() for half in ((a, (a + b) / 2), ((a + b) / 2, b))]
        if limit and (most := max(self.bound(*half) for half in halves)) <= 1:
            return Worst(halves[0][0], most)
        return super().worst(limit)

    def ratio(self, x: float) -> float:
        """Where only a pass is wanted, a bound that gives one will do."""
        if not self.zone.trial.in_full and (bound := self.bound(x, x)) <= 1:
            return bound
        return super().ratio(x)

    def bound(self, start: float, end: float) -> float:
        """The demand with each action at its greatest, over the force with each group at its weakest."""
        zone, member, actions = self.zone, self.zone.member, self.zone.actions
        capacity = zone.trial.capacity(zone.sagging)
        steel = capacity.weakest(start, end)
        rows = list(tension_steel(capacity, steel))
        moment, _ = actions.greatest(start, end, zone.sagging)
        if not moment and zone.sagging != member.sags() and member.axial >= 0:
            return 0.0
        places = start, end, zone.at(start).shear_at, zone.at(end).shear_at
        shears = actions.shears(min(places), max(places))
        w = Sheet(False)
        w.given("moment", Mu=moment, M_max=actions.peak(zone.sagging))
        w.given("force", Vu=max(map(abs, shears)), Nu=max(-member.axial, 0.0))
        w.given("force", Vp=-zone.prestress.most_hindrance(start, end, shears))
        # A harped group may come into the tension half within the stretch, or be the only steel there.
        straight = all(not group.harp for group in member.groups) and any(stress for *_, stress in rows)
        w.given(
            "length", H=capacity.bending.block.height, de=min(depth for _, _, depth, _ in rows) if straight else 0.0
        )
        w.given("number", φf=min(capacity.resistance.phi(capacity.steel(x).levels, steel.states) for x in (start, end)))
        stirrups.work_stirrups(w, stirrups.weakest(member, start, end))
        return ratio_of(zone.rules.most_tie(w), sum([area * stress for _, area, _, stress in rows]))


def zones(trial: Trial, prestress: Prestress) -> list[list[EndZone]]:
    """For each end, a zone for each way that the member is bent. A mirror image is left out unless it is wanted."""
    member, actions = trial.member, trial.study.heaviest
    assert actions is not None
    wanted = ends(member)[: 1 if trial.mirrored(actions) and not trial.in_full else 2]
    return [[EndZone(trial, actions, prestress, end, way) for way in actions.ways] for end in wanted]


def shear_prestress(trial: Trial, w: Sheet) -> Prestress:
    """With the lengths that web-shear takes. A code's own method gives way to a length that the code states."""
    rules, own = trial.study.code.end_zone, trial.method == trial.member.code
    found: dict[tuple[float, bool, float], float] = {}
    keys = [(g.size, g.wire, lt) for g, lt in zip(trial.member.groups, trial.transfers, strict=True)]
    for group, key in zip(trial.member.groups, keys, strict=True):
        if key not in found:
            found[key] = rules.transfer(w, group, key[2], own)
    return Prestress(trial.member, "fse", [found[key] for key in keys], trial.slack)
