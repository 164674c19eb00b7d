"""Where bond is checked. An input adds places to check; only a real moment takes the default one away."""

import math
from functools import cached_property, lru_cache
from typing import NamedTuple

from strandcli.analysis.actions import Actions
from strandcli.analysis.statics import Statics, overhangs, own_weight
from strandcli.member.model import Critical, Member
from strandcli.tolerance import at_least, at_most

_SAME_PLACE = 0.1  # in
_FIXED = 0.05  # of the greatest moment
_NUDGE = 0.01  # at a free end, moment and strength both fall to zero, so their ratio is read this close by


class Place(NamedTuple):
    x: float
    name: str | None = None


@lru_cache(maxsize=4)  # every method asks
def searched_length(member: Member, actions: Actions, inside_supports: bool = False) -> tuple[float, float]:
    """All but the half depth at a simply supported end, where beam theory does not hold, unless a load is there.

    For shear, the half depth starts at the support.
    """
    assert member.section is not None
    half = min(member.section.height, member.end) / 2
    if member.kind == "cantilever":
        return min(_NUDGE, actions.end), actions.end
    first, last = member.supports if inside_supports else (0.0, member.end)
    half, (free_left, free_right) = min(half, (last - first) / 2), overhangs(member)
    loads = [x + side * _NUDGE * inside_supports for x in actions.points if first <= x <= last for side in (-1, 1)]
    for support, inward in zip(member.supports, (_NUDGE, -_NUDGE), strict=True):
        # An envelope may give an end a moment, and then it is not simply supported.
        if max(actions.moment(support, way) for way in (True, False)) > _FIXED * max(map(actions.peak, (True, False))):
            loads += [support + inward] * bool(member.loads and member.loads.envelope)
    start = 0.0 if free_left else min([first + half, *loads])
    end = member.end if free_right else max([last - half, *loads])
    return max(start, _NUDGE), min(end, member.end - _NUDGE)


class Places:
    def __init__(self, member: Member, actions: Actions | None) -> None:
        self.member, self.actions = member, actions
        self.loaded = bool(actions and actions.ways)
        self.moments = [(section, section.moment) for section in member.critical if section.moment is not None]

    @cached_property
    def weight(self) -> Statics | None:
        return own_weight(self.member)

    @cached_property
    def gravity_ways(self) -> list[bool]:
        """The ways in which the member bends with no load but its weight; a pile may bend either way."""
        first = self.member.sags()
        return [first, not first] if self.member.kind == "pile" or any(overhangs(self.member)) else [first]

    @cached_property
    def ways(self) -> list[bool]:
        """Those, and the way of each moment that it carries."""
        carried = [self.member.sags(moment) for _, moment in self.moments] + (self.actions.ways if self.actions else [])
        return list(dict.fromkeys(self.gravity_ways + carried))

    def weight_peak(self, sagging: bool) -> float:
        return Actions(self.member, [self.weight]).peak(sagging) if self.weight else 0.0

    def _is_real(self, section: Critical) -> bool:
        """Whether a named section puts the bond to the test: by embedment, or by no less than the member's weight."""
        member, moment = self.member, section.moment
        if moment is None or (member.kind == "pile" and (moment or member.axial)):
            return True
        if not moment or self.weight is None:
            return bool(moment) and (member.length is None or member.sags(moment) in self.gravity_ways)
        weight = self.weight.moment(min(section.x, self.weight.end))
        return member.sags(moment) == member.sags(weight) and at_least(abs(moment), abs(weight))

    @cached_property
    def _real_loads(self) -> bool:
        actions = self.actions
        ways = [way for way in self.gravity_ways if way in actions.ways] if actions else []
        if actions and self.weight and any(overhangs(self.member)):  # uplift also bends it both ways
            peaks = {way: actions.greatest(0.0, actions.end, way)[1] for way in ways}
            ways = [way for way in ways if self.member.sags(self.weight.moment(peaks[way])) == way]
        return actions is not None and any(at_least(actions.peak(way), self.weight_peak(way)) for way in ways)

    @cached_property
    def _real_sections(self) -> list[Critical]:
        return [section for section in self.member.critical if self._is_real(section)]

    @property
    def tested(self) -> bool:
        """Whether the file itself gives something that tests the bond."""
        return self._real_loads or bool(self._real_sections)

    @cached_property
    def no_default(self) -> str | None:
        """Why the member has no section that is enough when checked unasked, if it has none."""
        member = self.member
        if member.kind == "cantilever" and member.supports and not any(group.cuts for group in member.groups):
            return None
        if member.length is None:
            return "needs a length, or a [[critical]] section"
        if member.kind == "pile":
            what = "a pile"
        elif any(group.cuts for group in member.groups):
            what = "a member with cuts"
        elif any(overhangs(member)):
            what = "a member with an overhang"
        else:
            return None
        least = ", with no less than its own weight" if (self.moments or self.loaded) and self.weight else ""
        return f"{what} has no default section; add a [[critical]] section, or [loads]{least}"

    @cached_property
    def default(self) -> Place | None:
        """Mid-length, or a cantilever's fixed face, unless something real takes its place."""
        member = self.member
        if self._real_loads or (self.no_default and not (member.kind == "cantilever" and member.supports)):
            return None
        x, reach = (
            (member.supports[0], _SAME_PLACE) if member.kind == "cantilever" else (member.end / 2, member.end / 6)
        )
        return None if any(at_most(abs(section.x - x), reach) for section in self._real_sections) else Place(x)

    @cached_property
    def without_moment(self) -> list[Place]:
        named = [Place(section.x, section.name) for section in self.member.critical if section.moment is None]
        return named + ([self.default] if self.default else [])

    def for_embedment(self, flexure_made: bool) -> list[Place]:
        """Embedment stands in wherever flexure cannot be checked."""
        if flexure_made:
            return self.without_moment
        found = [Place(section.x, section.name) for section in self.member.critical]
        others = [*(self.actions.peak_places() if self.actions else ()), *([self.default.x] if self.default else ())]
        for x in others:
            found += [] if any(math.isclose(x, place.x) for place in found) else [Place(x)]
        return found
