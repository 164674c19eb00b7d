"""The stress that a group can develop at any point along the member."""

import math
from typing import NamedTuple

from strandcli.member.model import Group, Segment
from strandcli.methods.evaluate import Lengths
from strandcli.tolerance import snapped
from strandcli.working.sheet import Sheet

_ROUNDING = 1e-7  # in


class Anchorage(NamedTuple):
    """A point's distance from one end of its bonded segment, and the length that develops from that end."""

    embedment: float
    development: float


class State(NamedTuple):
    share: float  # of the prestress that has been transferred
    progress: float  # from 0 at the end of the transfer length to 1 at the end of the development length
    stress: float


UNBONDED = State(0.0, 0.0, 0.0)


def share_formula(slack: float) -> str:
    """Of the prestress that is transferred at le, within Lt. `slack` is the share of Lt that carries no stress."""
    return f"max(le - {slack:g} * Lt, 0) / ({1 - slack:g} * Lt)" if slack else "le / Lt"


def transferred(distance: float, transfer: float, slack: float) -> float:
    """The same as a number, at any distance."""
    return 1.0 if distance >= transfer else max(distance / transfer - slack, 0.0) / (1 - slack)


def segment_at(segments: tuple[Segment, ...], x: float) -> Segment | None:
    for segment in segments:
        if segment.start - _ROUNDING <= x <= segment.end + _ROUNDING:
            return segment
    return None


def embedment(segments: tuple[Segment, ...], x: float) -> float:
    """The distance to the nearer end of the bonded segment; zero outside one."""
    segment = segment_at(segments, x)
    distance = min(x - segment.start, segment.end - x) if segment else 0.0
    return distance if distance > _ROUNDING else 0.0


def bond_ends(group: Group, x: float) -> list[tuple[float, bool]]:
    """The distance to each end of the bonded segment, and whether that end is debonded."""
    segment = segment_at(group.segments, x)
    if segment is None:
        return [(0.0, x < group.debond[0] or (group.debond[1] > 0 and x > group.segments[-1].end))]
    ends = (x - segment.start, segment.start_debonded), (segment.end - x, segment.end_debonded)
    return [(distance if distance > _ROUNDING else 0.0, debonded) for distance, debonded in ends]


class Bond:
    """One group under one method that gives a development length."""

    def __init__(self, group: Group, lengths: Lengths) -> None:
        self.group, self.transfer, self.target = group, lengths.transfer_long, lengths.target
        if not isinstance(group.fps, str):  # a method may develop fpu, whatever is given
            self.target = min(self.target, max(group.fps, group.fse))
        self.lengths, self.slack = lengths, lengths.slack
        self.development = lengths.from_end(False), lengths.from_end(True)  # by whether the end is debonded
        self.developed = State(1.0, 1.0, self.target)
        self._segments = [(start, end, self.development[a], self.development[b]) for start, end, a, b in group.segments]

    def anchorages(self, x: float) -> list[Anchorage]:
        return [Anchorage(distance, self.development[debonded]) for distance, debonded in bond_ends(self.group, x)]

    def state_from(self, distance: float, development: float) -> State:
        transfer, fse = self.transfer, self.group.fse
        assert transfer is not None
        if distance >= development - _ROUNDING:
            return self.developed
        if distance <= _ROUNDING:
            return UNBONDED
        distance = snapped(distance)
        if distance < transfer - _ROUNDING:
            share = transferred(distance, transfer, self.slack)
            return State(share, 0.0, fse * share)
        progress = (distance - transfer) / (development - transfer) if distance > transfer else 0.0
        return State(1.0, progress, fse + (self.target - fse) * progress)

    def state(self, x: float) -> State:
        """The lesser of what the two ends give."""
        for start, end, from_start, from_end in self._segments:
            left, right = x - start, end - x
            if left >= -_ROUNDING <= right:
                if from_start == from_end:
                    return self.state_from(left if left < right else right, from_start)
                return min(self.state_from(left, from_start), self.state_from(right, from_end))
        return UNBONDED

    def unbroken(self, start: float, end: float) -> bool:
        """Whether it is bonded all the way between two points, so that it is weakest at one of them."""
        for first, last, _, _ in self._segments:
            if end <= last:
                return first <= start
        return False

    def most(self, start: float, end: float) -> float:
        """A stress that it does not exceed between two points."""
        reached = (
            min(self.state_from(end - first, from_first), self.state_from(last - start, from_last)).stress
            for first, last, from_first, from_last in self._segments
            if first < end and start < last
        )
        return max(reached, default=0.0)

    def corners(self, short: float = 0.0) -> list[float]:
        """Where the developable stress changes slope. `short` moves each end of development towards the end of bond."""
        assert self.transfer is not None
        points = []
        for start, end, start_debonded, end_debonded in self.group.segments:
            inside = [start + self.transfer, start + self.development[start_debonded] - short]
            inside += [start + self.slack * self.transfer, end - self.slack * self.transfer]
            inside += [end - self.transfer, end - self.development[end_debonded] + short, (start + end) / 2]
            points += [x for x in inside if start < x < end and x != math.inf]
        return points

    def ends(self) -> list[float]:
        return [x for segment in self.group.segments for x in segment[:2]]

    def work(self, w: Sheet, x: float, tag: str = "") -> None:
        """Work ξ, the share of the prestress that is transferred, and fpx, the stress that can be developed."""
        self.work_from(w, min(self.anchorages(x), key=lambda end: self.state_from(*end)), tag)

    def work_from(self, w: Sheet, anchorage: Anchorage, tag: str = "") -> None:
        assert self.transfer is not None
        state = self.state_from(*anchorage)
        w.given("stress", fse=self.group.fse, fps=self.target)
        w.given("length", Lt=self.transfer, Ld=anchorage.development, le=anchorage.embedment)
        name = f"group {self.group.name}"
        if state.progress == 1:
            w.stress(f"fpx{tag}", "fps", f"{name} is fully developed")
        elif state.share == 1 and not self.group.tensioned:
            w.stress(f"fpx{tag}", "fps * le / Ld", f"{name}, untensioned")
        elif not self.group.tensioned:
            w.state(f"fpx{tag}", 0, f"{name}, not bonded", "stress")
        elif state.share == 1:
            w.stress(f"fpx{tag}", "fse + (fps - fse) * (le - Lt) / (Ld - Lt)", f"{name}, past its transfer length")
        else:
            w.factor(
                f"ξ{tag}",
                share_formula(self.slack),
                f"{name}, " + ("in its transfer length" if anchorage.embedment else "not bonded"),
            )
            w.stress(f"fpx{tag}", f"ξ{tag} * fse")


class BarBond(NamedTuple):
    """Bars that run the whole length. A hook gives nothing until all of its length is there, and then all of fy."""

    straight: float  # the length that develops fy with no hook
    hook: float = math.inf  # ldh and the cover behind it

    def share(self, distance: float) -> float:
        """Of fy, at a distance from the member's end."""
        return 1.0 if distance >= self.hook - _ROUNDING else min(distance / self.straight, 1.0)

    def work(self, w: Sheet, distance: float, strength: str, name: str) -> None:
        """Work fs_max from the formula of the bar's strength."""
        w.given("length", le=distance, Ld=self.straight)
        if distance >= self.hook - _ROUNDING:
            w.state("lh", self.hook, f"{name}: ldh and the cover behind the hook", "length")
            w.stress("fs_max", strength, f"{name} is anchored by its hook")
        else:
            short = ", as a straight bar: its hook is too near to count" * (self.hook < self.straight)
            w.stress("fs_max", f"{strength} * min(le / Ld, 1)", name + short)
