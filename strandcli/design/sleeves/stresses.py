"""Whether the stresses at one point can be within the limits at release, while a pattern is only partly chosen.

The stresses and their limits are those of the checks. Only the number of strands that act in each group is varied.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from strandcli.analysis.fibre_stresses import FibreStresses, is_skew
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.statics import work_release_moment
from strandcli.checks.concrete_stress import Point
from strandcli.checks.lifting import hanging, lifting_points
from strandcli.checks.release import short_transfers, stress_checks, stress_points
from strandcli.checks.waivers import waive
from strandcli.design.faults import Fault
from strandcli.design.judge import Judge
from strandcli.design.sleeves.rules import Share
from strandcli.member.model import Lifting, Member
from strandcli.results.outcome import Outcome
from strandcli.tolerance import at_most
from strandcli.working.sheet import Sheet

Strands = tuple[float, ...]  # of each group, that act at a point


class Pairs(NamedTuple):
    """Sleeved pairs of one row, whose length is known to lie between two."""

    row: int
    number: int
    shortest: float
    longest: float


class _Stage(NamedTuple):
    name: str  # that the IDs of its checks start with
    weigh: Callable[[Sheet, float], object]  # works Mg
    points: Callable[[Member, Sequence[float]], list[Point]]  # for some of the groups, and their transfer lengths


class Spot(NamedTuple):
    stage: _Stage
    point: Point


def _lifted(member: Member, loops: Lifting) -> _Stage:
    hung = hanging(member, loops, explain=False)
    return _Stage(
        "lifting", lambda w, x: hung.work(w, x, "Mg"), lambda part, lts: lifting_points(part, loops, lts, hung)
    )


def _stages(member: Member) -> list[_Stage]:
    """On the bed; and on the loops, with impact and hanging still."""
    loops = member.lifting
    lifts = [loops._replace(impact=impact) for impact in sorted({loops.impact, 1.0})] if loops else []
    return [
        _Stage("release", lambda w, x: work_release_moment(w, member, x), stress_points),
        *(_lifted(member, each) for each in lifts),
    ]


class _Acting(Prestress):
    strands: Strands

    def forces(self, x: float) -> list[float]:
        return [n * group.area * group.fsi for n, group in zip(self.strands, self.member.groups, strict=True)]


def _wanted(fault: Fault) -> tuple[str, int]:
    """The fibre whose stress is at fault, and the sign of the change that would help."""
    assert fault.check is not None
    return fault.check.subject, 1 if fault.id.endswith("tension") else -1


class Stresses:
    """Of a member without sleeves."""

    def __init__(self, bare: Outcome, judge: Judge, step: float) -> None:
        self.bare, self.member, self.judge, self.step = bare, bare.member, judge, step
        self.transfers = short_transfers(bare)
        self.slack = 1.0  # a ratio up to this is let pass
        self._acting = _Acting(self.member, "fsi", self.transfers)
        self._stages = _stages(self.member)
        self._faults: dict[tuple[_Stage, float, bool, Strands], list[Fault]] = {}
        self._shares: dict[float, list[float]] = {}
        self._fixed: dict[tuple[bool, ...], list[Spot]] = {}
        self._effects = self._find_effects()
        member, loops = self.member, self.member.lifting
        self._even = all(group.debond[0] == group.debond[1] for group in member.groups) and (
            loops is None or abs(sum(loops.points) - member.end) < 1e-6
        )

    def _find_effects(self) -> dict[str, list[float]]:
        """What one more strand in each group does to the stress in each fibre."""

        def fibres(strands: Iterable[float]) -> tuple[float, float]:
            self._acting.strands, w = tuple(strands), Sheet(False)
            w.given("moment", Mg=0)
            FibreStresses(w, self._acting, self.member.end / 2, is_skew(self._acting))
            return w["f_top"], w["f_bot"]

        counts = [group.count for group in self.member.groups]
        top, bottom = fibres(counts)
        more = [fibres(n + (row == other) for other, n in enumerate(counts)) for row in range(len(counts))]
        return {"top": [each[0] - top for each in more], "bottom": [each[1] - bottom for each in more]}

    def fixed_spots(self, share: Share) -> list[Spot]:
        """The points that are checked whatever the lengths of the sleeves."""
        bonded = tuple(group.count > 2 * pairs for group, pairs in zip(self.member.groups, share, strict=True))
        if bonded not in self._fixed:
            kept = [row for row, some in enumerate(bonded) if some]
            member = replace(self.member, groups=tuple(self.member.groups[row] for row in kept))
            transfers = [self.transfers[row] for row in kept]
            self._fixed[bonded] = [
                Spot(stage, point)
                for stage in self._stages
                for point in (stage.points(member, transfers) if kept else ())
                if not self._even or point.x < member.end / 2 + 1e-6
            ]
        return self._fixed[bonded]

    def has_room(self, row: int, steps: int) -> bool:
        """A pair must have transferred its force by mid-length, or it might as well be left out."""
        return at_most(steps * self.step + self.transfers[row], self.member.end / 2)

    def sleeve_spots(self, row: int, steps: int) -> Iterator[Spot]:
        """Where a sleeved pair has transferred its force."""
        x, origin = steps * self.step + self.transfers[row], self.member.groups[row].origin
        for at in (x,) if self._even else (x, self.member.end - x):
            yield from (Spot(stage, Point(at, False, "transfer point", origin)) for stage in self._stages)

    def _found(self, spot: Spot, strands: Sequence[float]) -> list[Fault]:
        key = spot.stage, spot.point.x, spot.point.at_end, tuple(strands)
        if key not in self._faults:
            self._acting.strands = key[-1]
            checks = list(stress_checks(self.bare, spot.stage.name, self._acting, [spot.point], spot.stage.weigh))
            self._faults[key] = list(self.judge.standard.of_checks(waive(checks, self.member.waivers)[0]))
        return [fault for fault in self._faults[key] if fault.ratio > self.slack and self.judge.counts(fault)]

    def _may_pass(self, spot: Spot, sleeved: Sequence[Pairs]) -> bool:
        self.judge.spend(steps=1)
        x = spot.point.x
        if x not in self._shares:
            self._shares[x] = self._acting.shares(x)
        shares, from_end = self._shares[x], min(x, self.member.end - x)
        fewest = [group.count * share for group, share in zip(self.member.groups, shares, strict=True)]
        most = fewest.copy()
        for row, number, shortest, longest in sleeved:
            for strands, length in ((fewest, longest), (most, shortest)):
                share = min(max(round((from_end - length) / self.transfers[row], 9), 0.0), 1.0)
                strands[row] -= 2 * number * (shares[row] - share)
        for fault in self._found(spot, fewest):
            fibre, sign = _wanted(fault)
            kindest = [
                (low, high)[sign * e > 0] for low, high, e in zip(fewest, most, self._effects[fibre], strict=True)
            ]
            if any(_wanted(other) == (fibre, sign) for other in self._found(spot, kindest)):
                return False
        return True

    def may_pass(self, spots: Iterable[Spot], sleeved: Sequence[Pairs]) -> bool:
        """False only if no lengths within the ranges would pass. Exact once every length is known."""
        return all(self._may_pass(spot, sleeved) for spot in spots)
