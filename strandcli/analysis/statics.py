"""Moment and shear along a member on two supports, or along a cantilever. Sagging is positive."""

import math
from itertools import pairwise

from strandcli.member.model import Member
from strandcli.tolerance import at_most
from strandcli.working.sheet import Sheet


def overhangs(member: Member) -> tuple[bool, bool]:
    """Whether each end reaches past its support by more than a bearing length, which is the member's depth."""
    bearing = member.overall_depth or 0.0
    left, right = member.supports
    return not at_most(left, bearing), not at_most(member.end - right, bearing)


class Statics:
    """Holds from 0 to `end`: the whole length, or as far as a cantilever's fixed face."""

    def __init__(self, member: Member) -> None:
        assert member.loads is not None and member.length is not None
        self.uniform, self.points = member.loads.uniform, member.loads.points
        self.reactions: list[tuple[float, float]] = []
        if member.kind == "cantilever":
            self.end = member.supports[0]
            self.loaded = 0.0, self.end
        else:
            self.end = member.length
            left, right = member.supports
            over_left, over_right = overhangs(member)
            self.loaded = start, stop = 0.0 if over_left else left, self.end if over_right else right
            loads = [*self.points, ((start + stop) / 2, self.uniform * (stop - start))]
            at_right = sum(force * (x - left) for x, force in loads) / (right - left)
            self.reactions = [(left, sum(force for _, force in loads) - at_right), (right, at_right)]
        self._upward = [*self.reactions, *((x, -force) for x, force in self.points)]
        self._noise = 1e-12 * self.end * (abs(self.uniform) * self.end + sum(abs(f) for _, f in self._upward))
        self.stations = self._stations()

    def _covered(self, x: float) -> float:
        start, stop = self.loaded
        return 0.0 if x < start else (x if x < stop else stop) - start

    def moment(self, x: float) -> float:
        covered = self._covered(x)
        moment = -self.uniform * covered * (x - self.loaded[0] - covered / 2)
        for place, force in self._upward:
            if place < x:
                moment += force * (x - place)
        return moment if abs(moment) > self._noise else 0.0

    def shear(self, x: float, *, just_right: bool) -> float:
        forces = (force for place, force in self._upward if place < x or (just_right and place == x))
        return sum(forces) - self.uniform * self._covered(x)

    def _stations(self) -> list[float]:
        """Points between which the moment is one parabola that keeps its sign and has no peak."""
        fixed = sorted({0.0, self.end, *self.loaded, *(x for x, _ in self._upward if x < self.end)})
        found = list(fixed)
        for start, stop in pairwise(fixed):
            w = self.uniform if self.loaded[0] <= start < self.loaded[1] else 0.0
            moment, shear = self.moment(start), self.shear(start, just_right=True)
            offsets = quadratic_roots(-w / 2, shear, moment) + quadratic_roots(0, -w, shear)
            found += [start + t for t in offsets if 1e-5 < t < stop - start - 1e-5]
        return sorted(found)

    def peaks(self) -> list[float]:
        """Where the sagging and the hogging moment are greatest."""
        moments = {x: self.moment(x) for x in self.stations}
        extremes = [m for m in (max(moments.values()), min(moments.values())) if m]
        return [x for x, moment in moments.items() if any(math.isclose(moment, m) for m in extremes)]

    def work(self, w: Sheet, x: float, symbol: str = "Mu", just_right: bool | None = None) -> float:
        """Work the moment at x or, given a side, the shear, from the forces to its left."""
        is_moment = just_right is None
        w.given("length", x=x)
        terms = []
        for letter, sign, forces in (("R", "+", self.reactions), ("F", "-", self.points)):
            for i, (place, force) in enumerate(forces, 1):
                if place < x or (just_right and place == x):
                    w.given("length", **{f"x{letter}_{i}": place})
                    w.state(f"{letter}_{i}", force, "reaction" if letter == "R" else "point load", "force")
                    terms.append(f"{sign} {letter}_{i}" + f" * (x - x{letter}_{i})" * is_moment)
        if self.uniform and self._covered(x):
            w.given("line_load", wu=self.uniform)
            w.state("Lw", self._covered(x), "length under the uniform load, to the left", "length")
            w.given("length", xw=self.loaded[0])
            terms.append("- wu * Lw" + " * (x - xw - Lw / 2)" * is_moment)
        formula = " ".join(terms).removeprefix("+ ") or "0"
        return w.let("moment" if is_moment else "force", symbol, formula.replace("- ", "-", formula[0] == "-"))


def quadratic_roots(a: float, b: float, c: float) -> list[float]:
    """The real roots of a t² + b t + c."""
    discriminant = b * b - 4 * a * c
    if discriminant < 0:
        return []
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return [top / bottom for top, bottom in ((q, a), (c, q)) if bottom]
