"""Moment and shear under one set of loads, on two supports or along a cantilever. Sagging is positive."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from strandcli.member.model import NORMAL_WEIGHT, Member
from strandcli.tolerance import at_most
from strandcli.units import Kind
from strandcli.working.sheet import Sheet


class Spread(NamedTuple):
    """A uniform load, downward positive."""

    start: float
    stop: float
    load: float

    def covered(self, x: float) -> float:
        """The length under it, to the left of x."""
        return 0.0 if x < self.start else (x if x < self.stop else self.stop) - self.start


def overhangs(member: Member) -> tuple[bool, bool]:
    """Whether each end reaches past its support by more than a bearing length, which is the member's depth."""
    if member.kind == "cantilever" or member.length is None:
        return False, False
    bearing = member.overall_depth or 0.0
    left, right = member.supports
    return not at_most(left, bearing), not at_most(member.length - right, bearing)


def over_whole(member: Member, load: float) -> list[Spread]:
    """A uniform load on all that bends. It stops at a support that has only a bearing length beyond it."""
    if member.kind == "cantilever":
        return [Spread(0.0, member.supports[0], load)]
    (left, right), (over_left, over_right) = member.supports, overhangs(member)
    return [Spread(0.0 if over_left else left, member.end if over_right else right, load)]


def has_weight(member: Member) -> bool:
    """A pile has no direction of gravity."""
    return bool(member.section and member.length) and member.kind != "pile"


def work_weight(w: Sheet, member: Member) -> float:
    """Work wg, the weight of the member and its deck. A deck on another type of concrete is of normal weight."""
    concrete, deck = member.concrete, member.deck
    assert member.section is not None and concrete.unit_weight is not None
    w.given("area", Ag=member.section.area)
    w.given("unit_weight", wc=concrete.unit_weight)
    if deck is None:
        return w.let("line_load", "wg", "wc * Ag", "self-weight")
    w.given("unit_weight", wc_deck=concrete.unit_weight if concrete.type == "normal" else NORMAL_WEIGHT)
    w.given("length", b_deck=deck.width, t_deck=deck.thickness)
    if not deck.haunch:
        return w.let("line_load", "wg", "wc * Ag + wc_deck * b_deck * t_deck", "member and deck")
    w.given("length", b_top=member.section.top_width, t_haunch=deck.haunch)
    formula = "wc * Ag + wc_deck * (b_deck * t_deck + b_top * t_haunch)"
    return w.let("line_load", "wg", formula, "member, deck and haunch")


def work_release_moment(w: Sheet, member: Member, x: float) -> float:
    """Work Mg. As it cambers, the member rests on its ends."""
    assert member.section is not None and member.concrete.unit_weight is not None
    if member.kind == "pile":
        return w.state("Mg", 0, "a pile lies flat on its bed", "moment")
    w.given("unit_weight", wc=member.concrete.unit_weight)
    w.given("area", Ag=member.section.area)
    w.given("length", L=member.end, x=x)
    return w.let("moment", "Mg", "wc * Ag * x * (L - x) / 2", "self-weight")


class Statics:
    """Holds from 0 to `end`: the whole length, or as far as a cantilever's fixed face."""

    def __init__(
        self,
        member: Member,
        spreads: Sequence[Spread],
        points: Sequence[tuple[float, float]] = (),
        sheet: Sheet | None = None,
    ) -> None:
        self.sheet = sheet  # how the loads were found, if they were not given
        self.spreads, self.points = [spread for spread in spreads if spread.load], points
        self.reactions: list[tuple[float, float]] = []
        loads = [*points, *(((start + stop) / 2, load * (stop - start)) for start, stop, load in self.spreads)]
        self.end = member.supports[0] if member.kind == "cantilever" else member.end
        if member.kind != "cantilever":
            left, right = member.supports
            at_right = sum(force * (x - left) for x, force in loads) / (right - left)
            self.reactions = [(left, sum(force for _, force in loads) - at_right), (right, at_right)]
        self._upward = [*self.reactions, *((x, -force) for x, force in points)]
        self._noise = 1e-12 * self.end * sum(abs(force) for _, force in (*loads, *self.reactions))
        self.stations = self._stations()

    def moment(self, x: float) -> float:
        moment = 0.0
        for spread in self.spreads:
            covered = spread.covered(x)
            moment -= spread.load * covered * (x - spread.start - covered / 2)
        for place, force in self._upward:
            if place < x:
                moment += force * (x - place)
        return moment if abs(moment) > self._noise else 0.0

    def shear(self, x: float, *, just_right: bool) -> float:
        forces = [force for place, force in self._upward if place < x or (just_right and place == x)]
        return sum(forces) - sum([spread.load * spread.covered(x) for spread in self.spreads])

    def _stations(self) -> list[float]:
        """Points between which the moment is one parabola that keeps its sign and has no peak."""
        edges = (x for spread in self.spreads for x in (spread.start, spread.stop))
        fixed = sorted({0.0, self.end, *edges, *(x for x, _ in self._upward if x < self.end)})
        found = list(fixed)
        for start, stop in pairwise(fixed):
            w = sum(spread.load for spread in self.spreads if spread.start <= start < spread.stop)
            moment, shear = self.moment(start), self.shear(start, just_right=True)
            offsets = _roots(-w / 2, shear, moment) + _roots(0, -w, shear)
            found += [start + t for t in offsets if 1e-5 < t < stop - start - 1e-5]
        return sorted(found)

    def work(self, w: Sheet, x: float, symbol: str = "Mu", just_right: bool | None = None) -> float:
        """Work the moment at x or, given a side, the shear, from the forces to its left."""
        kind: Kind = "moment" if just_right is None else "force"
        if not w.recording:
            found = self.moment(x) if just_right is None else self.shear(x, just_right=just_right)
            return w.state(symbol, found, "", kind)
        if self.sheet:
            w.steps += [step for step in self.sheet.steps if not any(step is other for other in w.steps)]
        w.given("length", x=x)
        terms = []
        for letter, sign, forces in (("R", "+", self.reactions), ("F", "-", self.points)):
            for i, (place, force) in enumerate(forces, 1):
                if place < x or (just_right and place == x):
                    w.given("length", **{f"x{letter}_{i}": place})
                    w.state(f"{letter}_{i}", force, "reaction" if letter == "R" else "point load", "force")
                    terms.append(f"{sign} {letter}_{i}" + f" * (x - x{letter}_{i})" * (kind == "moment"))
        for i, spread in enumerate(self.spreads, 1):
            if covered := spread.covered(x):
                n = f"_{i}" * (len(self.spreads) > 1)
                w.given("line_load", **{f"wu{n}": spread.load})
                w.state(f"Lw{n}", covered, "length under the uniform load, to the left", "length")
                w.given("length", **{f"xw{n}": spread.start})
                terms.append(f"- wu{n} * Lw{n}" + f" * (x - xw{n} - Lw{n} / 2)" * (kind == "moment"))
        formula = " ".join(terms).removeprefix("+ ") or "0"
        return w.let(kind, symbol, formula.replace("- ", "-", formula[0] == "-"))


@lru_cache(maxsize=1)  # every section of a search asks for it
def own_weight(member: Member) -> Statics | None:
    """The member under its unfactored weight alone."""
    return Statics(member, over_whole(member, work_weight(Sheet(False), member))) if has_weight(member) else None


def _roots(a: float, b: float, c: float) -> list[float]:
    """The real roots of a t² + b t + c."""
    discriminant = b * b - 4 * a * c
    if discriminant < 0:
        return []
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return [top / bottom for top, bottom in ((q, a), (c, q)) if bottom]
