"""Find the pattern with the fewest strands, and then the least sleeve, that keeps the rules and passes at release.

For each way of sharing a number of pairs among the rows, lengths are chosen from the longest sleeve down. The stress
where a pair has transferred its force depends only on the longer sleeves, so each choice is tested as it is made. A
branch is left once it cannot beat the best pattern so far.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

from strandcli.design.judge import Judge
from strandcli.design.sleeves.rows import Pattern, Sleeve
from strandcli.design.sleeves.rules import Rules, Share, Staggering
from strandcli.design.sleeves.stresses import Pairs, Stresses

PATIENCE = 20_000  # steps spent on bettering a pattern, before it is taken as it is

# Sets of sleeves that fail in bond, less those already chosen. A pattern that leaves one empty has all of it, or more.
Hazards = frozenset[Pattern]


class _EnoughError(Exception):
    """The best pattern so far will have to do."""


def _shares(pairs: int, most: Share) -> Iterator[Share]:
    if not most:
        yield ()
        return
    for first in range(min(pairs, most[0]), max(pairs - sum(most[1:]), 0) - 1, -1):
        yield from ((first, *rest) for rest in _shares(pairs - first, most[1:]))


def _less(share: Share, row: int) -> Share:
    return (*share[:row], share[row] - 1, *share[row + 1 :])


def _rows(share: Share) -> list[int]:
    return [row for row, pairs in enumerate(share) if pairs]


def _after(hazards: Hazards, sleeve: Sleeve) -> Hazards:
    """What is left of each, once a sleeve is chosen that no later one will be longer than."""
    left = set()
    for part in hazards:
        index = next((i for i, each in enumerate(part) if each.row == sleeve.row), None)
        if index is None:
            left.add(part)
        elif part[index].steps <= sleeve.steps:
            left.add((*part[:index], *part[index + 1 :]))
    return frozenset(left)


class Patterns:
    """`stresses` has one item for each weight at which the concrete is checked."""

    def __init__(self, rules: Rules, stresses: Sequence[Stresses], judge: Judge) -> None:
        self.rules, self.stresses, self.judge, self.step = rules, stresses, judge, rules.rows.step
        self.hazards: Hazards = frozenset()
        self.refused: set[Pattern] = set()  # by the whole check, for any other reason
        self.overlap = max(max(each.transfers) for each in stresses) / self.step
        self.best: Pattern | None = None
        self.total = math.inf
        self.deadline, self.patience = math.inf, PATIENCE
        self.unproved = False  # patience ran out, so there may be a pattern with less sleeve
        self._branches: dict[int, list[_Branch]] = {}

    def pairs(self, share: Share, shortest: int, longest: int) -> list[Pairs]:
        return [Pairs(row, share[row], shortest * self.step, longest * self.step) for row in _rows(share)]

    def known(self, pattern: Pattern) -> list[Pairs]:
        return [Pairs(row, 1, steps * self.step, steps * self.step) for steps, row in pattern]

    def fixed_may_pass(self, share: Share, sleeved: Sequence[Pairs]) -> bool:
        return all(each.may_pass(each.fixed_spots(share), sleeved) for each in self.stresses)

    def sleeve_may_pass(self, sleeve: Sleeve, sleeved: Sequence[Pairs]) -> bool:
        steps, row = sleeve
        return all(
            each.has_room(row, steps) and each.may_pass(each.sleeve_spots(row, steps), sleeved)
            for each in self.stresses
        )

    def _is_hopeless(self) -> bool:
        """Whether the stresses fail with any number of sleeves, or wherever the longest could end."""
        most, longest = self.rules.most, self.rules.longest
        if longest < 1 or not self.fixed_may_pass((0,) * len(most), self.pairs(most, 0, longest)):
            return True
        return not any(
            self.sleeve_may_pass(Sleeve(steps, row), self.pairs(most, 0, steps))
            for row in _rows(most)
            for steps in range(1, longest + 1)
            if () not in _after(self.hazards, Sleeve(steps, row))
        )

    def _branches_of(self, pairs: int) -> list["_Branch"]:
        if pairs not in self._branches:
            self._branches[pairs] = [
                _Branch(self, share, staggering)
                for share in _shares(pairs, self.rules.most)
                if self.fixed_may_pass(share, self.pairs(share, 1, self.rules.longest))
                and (staggering := self.rules.staggering(share))
            ]
        return self._branches[pairs]

    def least(self, patience: int) -> Pattern | None:
        self.best, self.total, self.deadline, self.patience = None, math.inf, math.inf, patience
        self.unproved = False
        if self._is_hopeless():
            return None
        for pairs in range(1, sum(self.rules.most) + 1):
            try:
                for branch in self._branches_of(pairs):
                    branch.explore()
            except _EnoughError:
                self.unproved = True
            if self.best:
                break
        return self.best


class _Branch:
    """The patterns of one share."""

    def __init__(self, search: Patterns, share: Share, staggering: Staggering) -> None:
        self.search, self.share, self.staggering, self.longest = search, share, staggering, search.rules.longest
        self._earliest: dict[tuple[Share, int], int] = {}
        self._avoidable: dict[tuple[Hazards, Share], bool] = {}
        self._reached: dict[tuple[Share, Pattern, Hazards], int] = {}
        self._bounds: dict[Share, float] = {(0,) * len(share): 0}

    @cached_property
    def shortest(self) -> int:
        """No sleeve can be shorter, or the points near the end would fail."""
        search, share = self.search, self.share
        for steps in range(1, self.longest + 1):
            for row in _rows(share):
                others = search.pairs(_less(share, row), steps, self.longest)
                if search.fixed_may_pass(share, [*search.known((Sleeve(steps, row),)), *others]):
                    return steps
        return self.longest + 1

    def earliest(self, left: Share, row: int) -> int:
        """The least length for the longest of the pairs that are left, if it is in this row."""
        if (left, row) not in self._earliest:
            search, (together, apart) = self.search, self.staggering
            longer = tuple(all_ - rest for all_, rest in zip(self.share, left, strict=True))
            steps = self.shortest + apart * ((sum(left) - 1) // together)
            while steps <= self.longest:
                sleeved = [*search.pairs(longer, steps, self.longest), *search.pairs(_less(left, row), 1, steps)]
                if search.sleeve_may_pass(Sleeve(steps, row), sleeved):
                    break
                steps += 1
            self._earliest[left, row] = steps
        return self._earliest[left, row]

    def bound(self, left: Share) -> float:
        """No less sleeve than this can do for the pairs that are left."""
        if left not in self._bounds:
            firsts = [(steps, row) for row in _rows(left) if (steps := self.earliest(left, row)) <= self.longest]
            self._bounds[left] = min((steps + self.bound(_less(left, row)) for steps, row in firsts), default=math.inf)
        return self._bounds[left]

    def _may_bond(self, hazards: Hazards, left: Share) -> bool:
        """Whether the pairs that are left, each as short as it could be, can avoid what is known to fail in bond."""
        if not hazards or () in hazards or not any(left):
            return () not in hazards
        if (hazards, left) not in self._avoidable:
            self.search.judge.spend(steps=1)
            firsts = (Sleeve(steps, row) for row in _rows(left) if (steps := self.earliest(left, row)) <= self.longest)
            self._avoidable[hazards, left] = any(
                self._may_bond(_after(hazards, each), _less(left, each.row)) for each in firsts
            )
        return self._avoidable[hazards, left]

    def _may_follow(self, pattern: Pattern, sleeve: Sleeve) -> bool:
        if not pattern or (last := pattern[-1]).steps - sleeve.steps >= self.staggering.apart:
            return True
        together = sum(each.steps == sleeve.steps for each in pattern)
        return last.steps == sleeve.steps and last.row >= sleeve.row and together < self.staggering.together

    def _finish(self, pattern: Pattern) -> None:
        search, sleeved = self.search, self.search.known(pattern)
        passes = pattern not in search.refused and all(search.sleeve_may_pass(each, sleeved) for each in pattern)
        if passes and search.rules.allow(pattern):
            search.best, search.total = pattern, sum(sleeve.steps for sleeve in pattern)
            search.deadline = min(search.deadline, search.judge.steps + search.patience)

    def _extend(self, pattern: Pattern, left: Share, hazards: Hazards) -> None:
        """Go on from the last sleeve, if it passes. Those too long to overlap with it bear on nothing to come."""
        search, last, total = self.search, pattern[-1], sum(sleeve.steps for sleeve in pattern)
        state = left, tuple(each for each in pattern if each.steps < last.steps + search.overlap), hazards
        if total >= self._reached.get(state, math.inf) and not search.refused:
            return
        sleeved = [*search.known(pattern), *search.pairs(left, self.shortest, last.steps)]
        if search.sleeve_may_pass(last, sleeved) and search.fixed_may_pass(self.share, sleeved):
            self._reached[state] = total
            if any(left):
                self._descend(pattern, left, hazards)
            else:
                self._finish(pattern)

    def _descend(self, pattern: Pattern, left: Share, hazards: Hazards) -> None:
        search, so_far = self.search, sum(sleeve.steps for sleeve in pattern)
        for row in sorted(_rows(left), key=lambda row: self.earliest(left, row) + self.bound(_less(left, row))):
            rest = _less(left, row)
            for steps in range(self.earliest(left, row), (pattern[-1].steps if pattern else self.longest) + 1):
                if search.judge.steps > search.deadline:
                    raise _EnoughError
                still = _after(hazards, sleeve := Sleeve(steps, row))
                if so_far + steps + self.bound(rest) >= search.total or not self._may_bond(still, rest):
                    break
                if self._may_follow(pattern, sleeve):
                    self._extend((*pattern, sleeve), rest, still)

    def explore(self) -> None:
        self._reached.clear()
        self._descend((), self.share, self.search.hazards)
