"""debond: which strands to sleeve, and how far. Sleeves that the file gives are taken off first.

Sleeves mend the stresses at release and cost bond. The least pattern that passes at release is checked in full. If it
fails in bond, so would any with those sleeves and more, and the next is sought among the others.
"""

from collections.abc import Callable, Iterator

from strandcli.checks.release import short_transfers
from strandcli.checks.run import check_member
from strandcli.checks.unknown_weight import at_weight
from strandcli.design.draft import Draft
from strandcli.design.faults import AT_RELEASE, OF_BOND, Fault
from strandcli.design.judge import Attempt, Judge, closest
from strandcli.design.levers.lever import Lever, Rest
from strandcli.design.sleeves.patterns import PATIENCE, Patterns
from strandcli.design.sleeves.rows import DEBOND, Pattern, Rows, Sleeve, can_be_sleeved
from strandcli.design.sleeves.rules import Rules
from strandcli.design.sleeves.stresses import Stresses
from strandcli.member.model import WEIGHT_RANGES
from strandcli.results.outcome import Outcome

_HALVINGS = 6  # of the range in which the least ratio lies, where no pattern passes


def _first(low: int, high: int, holds: Callable[[int], bool]) -> int:
    """The least number above `low` for which it holds, as it does for `high`."""
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def _cause(pattern: Pattern, fails: Callable[[Pattern], bool]) -> Pattern:
    """Fewer and shorter sleeves that still fail, which rule out many more patterns."""
    part = pattern[: _first(0, len(pattern), lambda count: fails(pattern[:count]))]

    def capped(most: int) -> Pattern:
        return tuple(sorted((Sleeve(min(steps, most), row) for steps, row in part), reverse=True))

    return capped(_first(0, part[0].steps, lambda most: fails(capped(most))))


def _fails_in_bond(attempt: Attempt) -> bool:
    return any(fault.id in OF_BOND for fault in attempt.faults)


class Debond(Lever):
    name = DEBOND

    def __init__(self, judge: Judge) -> None:
        super().__init__(judge)
        self.rows = Rows(self.original)
        self._unproved: set[Draft] = set()
        self._searches: dict[Draft, tuple[Rules, list[Stresses]]] = {}

    def bears_on(self, fault: Fault) -> bool:
        """By adding sleeves. What taking them off mends is found by checking `rows.stripped`."""
        return fault.id in AT_RELEASE | {"splitting"}

    def can_move(self, fault: Fault) -> bool:
        of_sleeves = fault.id in OF_BOND or fault.id.startswith("debond-")
        return self.bears_on(fault) or (of_sleeves and bool(self.rows.stripped.edits))

    def extent(self) -> str:
        if not any(can_be_sleeved(group) for group in self.original.member.groups):
            return "only straight, tensioned strands with no measured slip are sleeved"
        return f"pairs of straight strands, in steps of {self.units.show(self.rows.step, 'length')}, within the rules"

    def _patterns(self, start: Attempt, slack: float = 1.0) -> Patterns | None:
        bare, judge = start.outcome, self.judge
        if bare is None or not (bare.member.section and bare.member.length and short_transfers(bare)):
            return None
        if start.draft not in self._searches:
            outcomes = [bare]
            if self.original.member.concrete.unit_weight is None:
                member = self.original.build(start.draft)
                outcomes = [check_member(at_weight(member, each)) for each in WEIGHT_RANGES[member.concrete.type]]
            stresses = [Stresses(each, judge, self.rows.step) for each in outcomes]
            self._searches[start.draft] = Rules(self.rows, bare, judge.standard), stresses
        rules, stresses = self._searches[start.draft]
        for each in stresses:
            each.slack = slack
        return Patterns(rules, stresses, judge)

    def _attempt(self, start: Attempt, pattern: Pattern) -> Attempt:
        assert start.outcome is not None
        return self.judge.attempt(self.rows.draft(start.draft, start.outcome.member, pattern))

    def solve(self, start: Attempt, rest: Rest) -> Attempt:
        """It comes last among the levers, so there is no rest."""
        best = start
        patterns = self._patterns(start) if all(map(self.bears_on, start.faults)) else None
        while patterns and not best.passes and (pattern := patterns.least(PATIENCE)):
            found = self._attempt(start, pattern)
            best = closest((best, found))
            if patterns.unproved:
                self._unproved.add(found.draft)
            if _fails_in_bond(found):
                patterns.hazards |= {_cause(pattern, lambda part: _fails_in_bond(self._attempt(start, part)))}
            else:
                patterns.refused.add(pattern)
        return best

    def nearest(self, start: Attempt) -> Attempt:
        """Where no pattern passes, about the one whose worst ratio is least."""
        best, low, high = start, 1.0, min(start.worst, 10.0)
        for _ in range(_HALVINGS if all(map(self.bears_on, start.faults)) else 0):
            patterns = self._patterns(start, slack := (low + high) / 2)
            pattern = patterns and patterns.least(patience=0)
            found = self._attempt(start, pattern) if pattern else start
            best = closest((best, found))
            low, high = (low, slack) if found.worst <= slack else (slack, high)
        return best

    def notes(self, draft: Draft, outcome: Outcome) -> Iterator[str]:
        if draft in self._unproved:
            yield f"no fewer strands will do, but shorter sleeves may: the search stopped after {PATIENCE:,} more steps"
        if any(group.debonded for group in outcome.member.groups):
            yield "sleeves are the same at both ends; place each pair symmetrically, and keep the outer strands bonded"
            if not any(check.id.startswith("debond-") for check in outcome.checks):
                yield f"no rule of {outcome.member.code} limits the pattern; an owner's rules go under [limits]"
