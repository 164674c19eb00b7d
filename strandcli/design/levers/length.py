"""length: the least embedment or lap that is given as a key, and the least length added at the member's ends."""

import math
from collections.abc import Iterator

from strandcli.analysis.statics import overhangs
from strandcli.design.draft import Draft, Written, length_step, written_distance
from strandcli.design.faults import OF_BOND, Fault
from strandcli.design.levers.lever import Ladder, LadderLever, Rung
from strandcli.loading.fields import peek
from strandcli.loading.quantities import Relative
from strandcli.loading.values import DISTANCE
from strandcli.member.model import Member
from strandcli.problems import KeyPath
from strandcli.results.outcome import Outcome

LONGEST = 240.0  # in, added at one end
_OVERHANG = "would make an overhang, whose load relieves the span"


def _is_bare(member: Member) -> bool:
    """Nothing is placed along it, so it can simply be longer."""
    return not member.loads and not member.critical and member.kind != "cantilever" and not any(overhangs(member))


def _obstacle(member: Member) -> str | None:
    if member.length is None or not member.groups:
        return "the member has no length" if member.groups else "there are no strands"
    if any(group.cuts or group.slip != (None, None) for group in member.groups):
        return "a member with cuts or a measured slip is already cast"
    return "an envelope fixes the member's length" if member.loads and member.loads.envelope else None


def _reach(member: Member) -> tuple[float, float]:
    """How much each end may grow. Load on a new overhang would relieve the span, so none is made."""
    if _obstacle(member):
        return 0.0, 0.0
    if member.kind == "cantilever":  # a longer arm would have greater moments than those given
        return 0.0 if any(section.moment for section in member.critical) else LONGEST, LONGEST
    if member.kind == "pile" or not (member.loads or member.critical):
        return LONGEST, LONGEST
    depth = member.overall_depth or LONGEST
    return max(depth - member.supports[0], 0.0), max(depth - (member.end - member.supports[-1]), 0.0)


class Length(LadderLever):
    name = "length"

    def bears_on(self, fault: Fault) -> bool:
        return fault.id in OF_BOND | {"bar-development", "bar-lap"}

    @property
    def _step(self) -> float:
        return length_step(self.units, 1, 25)

    def extent(self) -> str:
        member = self.original.member
        keyed = any(group.embedment for group in member.groups) or any(b.embedment or b.lap for b in member.bars)
        most = self._step * math.floor(max(_reach(member)) / self._step + 1e-9)
        if not most:
            return "any embedment or lap" if keyed else _obstacle(member) or f"more at an end {_OVERHANG}"
        tried = "any embedment or lap, and " * keyed + f"up to {self.units.show_position(most)} more at an end"
        if member.kind == "cantilever" and not _reach(member)[0]:
            return f"{tried}, but not at the free end, as the moments are given"
        return tried + f"; any more {_OVERHANG}" * (max(_reach(member)) < LONGEST)

    def _needed(self, draft: Draft, outcome: Outcome) -> Iterator[tuple[KeyPath, float]]:
        """Each embedment and lap that is too short, with what it needs."""
        places = zip(self.original.places(draft, "strands"), outcome.member.groups, strict=True)
        owners: dict[str, KeyPath] = {group.name: ("strands", place) for place, group in places}
        owners |= {bar.name: ("bars", place) for place, bar in enumerate(outcome.member.bars)}
        for check in outcome.checks:
            if check.status == "fail" and check.x is None and check.id in ("embedment", "bar-development", "bar-lap"):
                yield (*owners[check.subject], "lap" if check.id == "bar-lap" else "embedment"), check.demand

    def _needed_by_all(self, draft: Draft, outcome: Outcome) -> Iterator[tuple[KeyPath, float]]:
        """The same, under each method that is compared."""
        for place, each in zip(self.original.places(draft, "strands"), outcome.study.groups, strict=True):
            needs = (each.lengths[name].from_end(each.group.debonded) for name in outcome.by_method)
            given = each.group.embedment or math.inf
            yield from ((("strands", place, "embedment"), needed) for needed in needs if needed > given)
        for place, bars in enumerate(outcome.study.bars):
            short = [name for name in bars.lengths if outcome.bar_verdict(bars, name) == "fail"]
            yield from ((("bars", place, "embedment"), bars.lengths[name].development) for name in short)

    def _embedments(self, draft: Draft, outcome: Outcome) -> dict[KeyPath, Written]:
        needs = list(self._needed(draft, outcome))
        if math.isfinite(self.judge.allowed):
            needs += self._needed_by_all(draft, outcome)
        return {
            key: written_distance(self._step * math.ceil(needed / self._step - 1e-9), self.units)
            for key, needed in sorted(needs, key=lambda need: need[1])
        }

    def _is_share(self, *path: str | int) -> bool:
        """Whether a position is typed as a share of the length."""
        return isinstance(peek(self.original.entry(*path), DISTANCE), Relative)

    def _grown(self, member: Member, left: float, right: float) -> dict[KeyPath, Written]:
        """The supports, loads and named sections stay where they were on the old length."""

        def written(*places: float) -> tuple[str, ...]:
            return tuple(written_distance(x, self.units) for x in places)

        edits: dict[KeyPath, Written] = {("length",): written(member.end + left + right)[0]}
        if not _is_bare(member):
            if member.kind != "pile" or member.loads or self.original.entry("supports"):
                edits["supports",] = written(*(x + left for x in member.supports))
        elif self.original.entry("supports"):
            edits["supports",] = written(member.supports[0], member.supports[1] + left + right)
        points = [point[0] for point in (member.loads.unfactored or member.loads).points] if member.loads else []
        for path, places in ((("critical",), [each.x for each in member.critical]), (("loads", "points"), points)):
            for place, x in enumerate(places):
                if left or self._is_share(*path, place, "x"):
                    edits[*path, place, "x"] = written(x + left)[0]
        loops = self.original.entry("lifting", "points")
        if member.lifting and loops and isinstance(loops.value, list) and len(loops.value) > 1:
            edits["lifting", "points"] = written(member.lifting.points[0], member.lifting.points[1] + left + right)
        return edits

    def ladders(self, draft: Draft, outcome: Outcome) -> Iterator[Ladder]:
        member, embedments = outcome.member, self._embedments(draft, outcome)
        if embedments:
            yield Ladder([Rung((0,), embedments)])
        reach = _reach(member)
        ends, least = [(1, 0), (0, 1), (1, 1)], self._step
        if _is_bare(member):
            ends = [(0, 1)]
        elif member.bearing and "supports" in member.defaults:
            # Supports that are written out are the centres of the bearings, which must still lie under the member.
            ends, least = [(1, 1)], member.bearing / 2
        for left, right in ends:
            most = min(each for each, grows in zip(reach, (left, right), strict=True) if grows)
            first, last = math.ceil(least / self._step - 1e-9), math.floor(most / self._step + 1e-9)
            lengths = [n * self._step for n in range(first, last + 1)]
            rungs = [
                Rung(((left + right) * e,), embedments | self._grown(member, left * e, right * e)) for e in lengths
            ]
            yield Ladder(rungs, "doubling")

    def notes(self, draft: Draft, outcome: Outcome) -> Iterator[str]:
        if "length" in draft.under() and any(section.moment is not None for section in outcome.member.critical):
            yield "the moments at the named sections are kept as given; confirm them for the longer member"
