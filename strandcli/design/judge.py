"""Check candidates, each once, within the search's limits."""

import contextlib
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from strandcli.checks.run import check_member
from strandcli.design.draft import Draft
from strandcli.design.faults import INVALID, METHODS, Fault, Standard
from strandcli.design.original import Original
from strandcli.problems import InputError
from strandcli.results.outcome import Outcome

MOST_CHECKS = 1_000
MOST_STEPS = 300_000  # of the search for sleeves, each a test of the stresses at one point

Report = Callable[[str, int, int], None]  # told what is being tried, and the checks and steps so far


class LimitError(Exception):
    """The search has used all its checks, or all its steps."""


class Attempt(NamedTuple):
    draft: Draft
    outcome: Outcome | None  # None if the draft is not a valid member
    faults: list[Fault]

    @property
    def passes(self) -> bool:
        return not self.faults

    @property
    def worst(self) -> float:
        return round(max((fault.ratio for fault in self.faults), default=0.0), 9)


def closest(attempts: Iterable[Attempt]) -> Attempt:
    """One more lever must gain something to be worth showing. Of equals, the first."""
    return min(attempts, key=lambda each: each.worst + 0.01 * len(each.draft.levers) if each.faults else 0.0)


class Judge:
    def __init__(self, original: Original, every_method: bool, report: Report) -> None:
        self.original, self.every_method, self._report = original, every_method, report
        self.first = check_member(original.member)
        self.standard = Standard(self.first)
        self.allowed: float = math.inf  # how many methods may fail a proposal
        self.strict = False  # what the original leaves unchecked counts against a candidate
        self.overlooked: tuple[Callable[[Fault], bool], ...] = ()
        self.trying = ""
        self.checks = self.steps = 0
        self.limits: dict[str, None] = {}  # those that have been reached
        self._outcomes: dict[Draft, Outcome | InputError] = {Draft(): self.first}

    def spend(self, checks: int = 0, steps: int = 0) -> None:
        if self.checks + checks > MOST_CHECKS or self.steps + steps > MOST_STEPS:
            self.limits[f"{MOST_CHECKS:,} checks" if checks else f"{MOST_STEPS:,} steps among sleeves"] = None
            raise LimitError
        self.checks, self.steps = self.checks + checks, self.steps + steps
        self._report(self.trying, self.checks, self.steps)

    def _outcome(self, draft: Draft, whole: bool) -> Outcome | InputError:
        try:
            member = self.original.build(draft)
            return check_member(member if whole or not member.governs else replace(member, methods=(member.governs,)))
        except InputError as error:
            return error

    def _judged(self, draft: Draft, outcome: Outcome | InputError, strict: bool) -> Attempt:
        if isinstance(outcome, InputError):
            return Attempt(draft, None, [Fault(INVALID, math.inf, reason=outcome.errors[0].message)])
        faults = [*self.standard.of_checks(outcome.checks), *self.standard.of_gaps(outcome, strict)]
        if self.every_method and len(self.failing(outcome)) > self.allowed:
            faults.append(Fault(METHODS, 1.0))
        return Attempt(draft, outcome, faults)

    def failing(self, outcome: Outcome) -> list[str]:
        return [name for name, passes in self.standard.methods(outcome).items() if not passes]

    def attempt(self, draft: Draft) -> Attempt:
        """The methods that do not govern are left out, unless they must pass too."""
        if draft not in self._outcomes:
            self.spend(checks=1)
            self._outcomes[draft] = self._outcome(draft, self.every_method)
        found = self._judged(draft, self._outcomes[draft], self.strict)
        return found._replace(faults=list(filter(self.counts, found.faults)))

    def attempts(self) -> list[Attempt]:
        """Every candidate so far."""
        return [self.attempt(draft) for draft in self._outcomes]

    def counts(self, fault: Fault) -> bool:
        return fault.id == INVALID or not any(test(fault) for test in self.overlooked)

    @contextlib.contextmanager
    def overlooking(self, test: Callable[[Fault], bool]) -> Iterator[None]:
        """For a while, let some faults be, to learn whether the others can be mended."""
        self.overlooked += (test,)
        try:
            yield
        finally:
            self.overlooked = self.overlooked[:-1]

    def confirmed(self, draft: Draft) -> Attempt:
        """By the whole of `check`."""
        known = self._outcomes.get(draft) if self.every_method or not draft.edits else None
        return self._judged(draft, known or self._outcome(draft, whole=True), strict=True)
