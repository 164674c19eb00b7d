"""Where the strength along a member may bend, jump or dip. The search for the worst point is steered by these."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from strandcli.analysis.bond import Bond
from strandcli.member.model import Member
from strandcli.tolerance import near

_BESIDE = 1e-4  # in: this close to a jump, on its weaker side


class _Ramp(NamedTuple):
    """A length over which something makes the section stronger, or weaker, towards the right."""

    start: float
    end: float
    rising: bool


def _bond_ramps(bond: Bond) -> Iterator[_Ramp]:
    for start, end, start_debonded, end_debonded in bond.group.segments:
        # With one rule at both ends, the nearer end governs. Otherwise either may, anywhere.
        middle = (start + end) / 2
        turn = (middle, middle) if start_debonded == end_debonded else (end, start)
        yield _Ramp(start, min(start + bond.development[start_debonded], turn[0]), rising=True)
        yield _Ramp(max(end - bond.development[end_debonded], turn[1]), end, rising=False)


def _harp_ramps(member: Member, sagging: bool) -> Iterator[_Ramp]:
    for group in member.groups:
        if group.harp:
            gains = ((group.y_end or 0) > (group.y or 0)) == sagging
            yield _Ramp(0, group.harp, gains)
            yield _Ramp(member.end - group.harp, member.end, not gains)


def _reach_limits_together(a: Bond, b: Bond, height: float) -> bool:
    """Such groups slip at about the same curvature, so it matters little which goes first."""
    levels = zip((a.group.y, a.group.y_end), (b.group.y, b.group.y_end), strict=True)
    same_level = all(abs((one or 0) - (other or 0)) <= 0.1 * height for one, other in levels)
    return same_level and near(a.group.fse, b.group.fse, 0.02) and near(a.target, b.target, 0.02)


def _swaps(a: Bond, b: Bond, end: float) -> Iterator[float]:
    """Where two groups change places as the weaker. The order of slipping changes there, and the strength jumps."""
    points = {end, *(x for bond in (a, b) for x in (*bond.corners(), *bond.ends()) if x < end)}
    leads = [(x, a.state(x).stress / a.target - b.state(x).stress / b.target) for x in sorted(points)]
    for (left, before), (right, after) in pairwise(leads):
        if before * after < 0:
            yield left + (right - left) * before / (before - after)


class Landmarks:
    def __init__(self, member: Member, bonds: Sequence[Bond], bar_lengths: Sequence[float], symmetrical: bool) -> None:
        assert member.section is not None
        length = member.end
        ramps = {ramp for bond in bonds for ramp in _bond_ramps(bond)}
        for reach in bar_lengths:
            reach = min(reach, length / 2)
            ramps |= {_Ramp(0, reach, True), _Ramp(length - reach, length, False)}
        self._ramps = {way: [*ramps, *_harp_ramps(member, way)] for way in (True, False)}
        pairs = (pair for pair in combinations(bonds, 2) if not _reach_limits_together(*pair, member.section.height))
        swaps = {x for pair in pairs for x in _swaps(*pair, length / 2 if symmetrical else length)}
        self._swaps = sorted(swaps | {length - x for x in swaps if symmetrical})
        self.corners = [x for bond in bonds for x in bond.corners(_BESIDE)]
        self.corners += [x for reach in bar_lengths for x in (reach, length - reach)]
        self.corners += [x + side for x in self._swaps for side in (-_BESIDE, _BESIDE)]

    def may_dip(self, start: float, end: float, sagging: bool) -> bool:
        """The strength can have a trough where one thing adds to it as another takes away, or where it jumps."""
        if bisect_left(self._swaps, start) != bisect_left(self._swaps, end):
            return True
        start, end = start + 1e-6, end - 1e-6
        return len({rising for low, high, rising in self._ramps[sagging] if low < end and high > start}) > 1
