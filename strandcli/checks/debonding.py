"""debond-row, debond-termination, debond-spacing and debond-length: AASHTO's rules, worked at each end."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from strandcli.member.model import Group
from strandcli.results.outcome import Check, Outcome, Status, compare
from strandcli.tolerance import at_least
from strandcli.working.sheet import Sheet

IDS = ("debond-row", "debond-termination", "debond-spacing", "debond-length")
ROW_SHARE = 0.45
FEWEST_ENDS = 4  # of debonding at one section, that the code always allows


def _gather(groups: Sequence[Group], value: Callable[[Group], float]) -> list[tuple[float, list[Group]]]:
    """Groups by a height or a length, in order. Values within 0.02 in are one, as 2 in and 51 mm are."""
    sets: list[tuple[float, list[Group]]] = []
    for group in sorted(groups, key=value):
        if not sets or value(group) - sets[-1][0] > 0.02:
            sets.append((value(group), []))
        sets[-1][1].append(group)
    return sets


def _count(groups: Sequence[Group]) -> int:
    return sum(group.count for group in groups)


class _End:
    def __init__(self, outcome: Outcome, side: int) -> None:
        self.outcome, self.member, self.side, self.limits = outcome, outcome.member, side, outcome.member.limits
        self.debonded = [group for group in self.member.groups if group.debond[side]]
        self.sections = _gather(self.debonded, lambda group: group.debond[side])

    def sheet(self, owners: object = None) -> Sheet:
        return self.outcome.sheet(
            self.outcome.study.code.debonding_clause or "" if owners is None else "the owner's limit"
        )

    def check(
        self, name: str, groups: Sequence[Group], distance: float, w: Sheet, sides: tuple[str, str], remedy: str
    ) -> Check:
        x = self.member.length and self.member.length - distance if self.side else distance
        subject, details = ", ".join(group.name for group in groups), {"end": ("left", "right")[self.side]}
        otherwise: Status = "warn" if name == "debond-length" else "fail"
        return compare(name, subject, x, w, sides, groups[0].origin, remedy, details, otherwise=otherwise)

    def rows(self) -> Iterator[Check]:
        """A row is the tensioned strands at one height, or on one ring."""
        groups = [group for group in self.member.groups if group.tensioned]
        rows = _gather([group for group in groups if not group.ring], lambda group: group.y_end or 0.0)
        for place, row in rows + _gather([group for group in groups if group.ring], lambda group: group.ring or 0.0):
            if debonded := [group for group in row if group in self.debonded]:
                w = self.sheet(share := self.limits.debond_row)
                w.state("n", _count(debonded), "debonded", "strands")
                where = "on the ring of" if row[0].ring else "in the row at"
                w.state("n_row", _count(row), f"{where} {self.member.units.show(place, 'length')}", "strands")
                most = math.floor(w.let("strands", "n_max", f"{ROW_SHARE if share is None else share} * n_row") + 1e-9)
                remedy = f"debond at most {most} of the {_count(row)} strands in this row"
                yield self.check("debond-row", debonded, 0.0, w, ("n", "n_max"), remedy)

    def terminations(self) -> Iterator[Check]:
        for distance, groups in self.sections:
            w = self.sheet(self.limits.debond_termination)
            w.state("n", _count(groups), "end their debonding here", "strands")
            if self.limits.debond_termination:
                most = w.state("n_max", self.limits.debond_termination, "given", "strands")
            elif any(at_least(group.size, 0.695) for group in groups):
                most = w.state("n_max", FEWEST_ENDS, "0.7 in strand", "strands")
            elif _count(self.debonded) <= 10:
                most = w.state("n_max", FEWEST_ENDS, "ten or fewer strands are debonded", "strands")
            else:
                most = w.state("n_max", 6, "more than ten strands are debonded", "strands")
            remedy = f"end the debonding of at most {most} strands at one section"
            yield self.check("debond-termination", groups, distance, w, ("n", "n_max"), remedy)

    def spacings(self) -> Iterator[Check]:
        for (near, before), (far, groups) in pairwise(self.sections):
            w = self.sheet()
            w.given("length", db=max(group.size for group in (*before, *groups)), ls_1=near, ls_2=far)
            least = w.length("s_min", "60 * db")
            w.length("s", "ls_2 - ls_1", "between two ends of debonding")
            remedy = f"end the debonding at sections {self.member.units.show_position(least)} apart"
            yield self.check("debond-spacing", groups, far, w, ("s_min", "s"), remedy)

    def lengths(self, span: float) -> Iterator[Check]:
        for group in self.debonded:
            w = self.sheet()
            w.given("length", L=span)
            distance = w.state("ls", group.debond[self.side], "debonded length", "length")
            most = w.length("ls_max", "0.2 * L", "of the span")
            remedy = f"keep the debonded length to {self.member.units.show_position(most)}"
            yield self.check("debond-length", [group], distance, w, ("ls", "ls_max"), remedy)


def check_debonding(outcome: Outcome) -> None:
    """Under a code with no such rules, only an owner's are checked."""
    member, limits, has_rules = outcome.member, outcome.member.limits, outcome.study.code.debonding_clause is not None
    if not any(group.debonded for group in member.groups):
        return
    ends = [_End(outcome, side) for side in (0, 1)]
    owners = {"debond-row": limits.debond_row, "debond-termination": limits.debond_termination}
    wanted = [name for name in IDS if has_rules or owners.get(name) is not None]
    outcome.skip("these rules apply under aashto-lrfd-2020 only", *(name for name in IDS if name not in wanted))
    if "debond-row" in wanted and any(group.y_end is None for group in member.groups):
        outcome.skip("needs the y of every group", "debond-row", gap="debonding by row not checked")
    elif "debond-row" in wanted:
        outcome.checks += (check for end in ends for check in end.rows())
    if "debond-termination" in wanted:
        outcome.checks += (check for end in ends for check in end.terminations())
    if not has_rules:
        return
    outcome.checks += (check for end in ends for check in end.spacings())
    if supports := member.supports:
        span = supports[1] - supports[0] if len(supports) == 2 else supports[0]
        outcome.checks += (check for end in ends for check in end.lengths(span))
    else:
        outcome.skip("needs a length", "debond-length")
    outcome.skip("the file does not say where each strand lies within its row", "debond-position")
