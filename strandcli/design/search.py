"""Try the levers alone and then together, and keep what the whole of `check` passes."""

import contextlib
import math
from collections.abc import Hashable, Sequence
from itertools import combinations
from typing import NamedTuple

from strandcli.design.changes import Change, changes
from strandcli.design.draft import Draft
from strandcli.design.faults import Fault
from strandcli.design.judge import Attempt, Judge, LimitError, Report, closest
from strandcli.design.levers.debond import Debond
from strandcli.design.levers.fci import ReleaseStrength
from strandcli.design.levers.length import Length
from strandcli.design.levers.lever import Lever, Rest
from strandcli.design.levers.strands import Count, Size
from strandcli.design.levers.top_bars import TopBars
from strandcli.design.original import Document, Original
from strandcli.design.sleeves.rows import can_be_sleeved
from strandcli.results.outcome import Outcome

# Proposals rank in this order. Together, the last is made as small as it can be, and then each before it.
LEVERS = (Debond, ReleaseStrength, TopBars, Count, Size, Length)
SHOWN = 3


class Candidate(NamedTuple):
    """A changed member that has been through the whole of `check`. With no faults, it is a proposal."""

    levers: tuple[str, ...]
    changes: list[Change]
    document: Document
    outcome: Outcome
    methods: dict[str, bool]  # whether each passes it
    faults: list[Fault]
    notes: list[str]

    @property
    def failing(self) -> list[str]:
        return [name for name, passes in self.methods.items() if not passes]

    @property
    def obstacles(self) -> list[Fault]:
        """The worst fault of each kind: failures from the worst, and then what is not checked."""
        ranked = sorted(self.faults, key=lambda fault: (fault.check is None, -round(fault.ratio, 9)))
        kinds = [[fault for fault in ranked if fault.id == name] for name in dict.fromkeys(f.id for f in ranked)]
        return [max(kind, key=lambda fault: fault.check.rank if fault.check else (0, 0)) for kind in kinds]


class Suggestions(NamedTuple):
    original: Candidate
    every_method: bool
    proposals: list[Candidate]  # the best first
    nearest: Candidate | None  # where there is none, and one is needed
    tried: dict[str, str]  # each lever, and how far
    unmoved: list[Fault]  # that none of them bears on
    limits: list[str]  # those that cut the search short


class _Search:
    def __init__(self, judge: Judge, asked: Sequence[str]) -> None:
        self.judge, self.asked = judge, asked
        self.levers = [make(judge) for make in LEVERS if make.name in asked or not asked]
        self.debond = next((lever for lever in self.levers if isinstance(lever, Debond)), None)
        self.tried: set[Lever] = set()
        self._solved: dict[Hashable, Attempt] = {}

    def _solve(self, draft: Draft, levers: Sequence[Lever], regardless: bool = False) -> Attempt:
        """The last lever is the outermost. None is tried where a fault would remain, unless `regardless`."""

        def borne(fault: Fault, among: Sequence[Lever] = levers[:-1]) -> bool:
            return any(lever.bears_on(fault) for lever in among)

        judge, start = self.judge, self.judge.attempt(draft)
        if start.passes or not levers or not (regardless or all(borne(fault, levers) for fault in start.faults)):
            return start
        key = draft, tuple(levers), judge.overlooked, judge.allowed, judge.strict
        if key not in self._solved:
            rest = Rest(lambda changed: self._solve(changed, levers[:-1]), borne)
            with judge.overlooking(levers[-1].bears_on):
                hopeful = len(levers) == 1 or rest.solve(draft).passes
            self._solved[key] = levers[-1].solve(start, rest) if hopeful else rest.solve(draft)
        return self._solved[key]

    def _start(self, levers: Sequence[Lever]) -> Draft:
        return self.debond.rows.stripped if self.debond and self.debond in levers else Draft()

    def _relevant(self, together: bool) -> list[Lever]:
        """Those that bear on the member's faults or, together, on what another lever has run into."""
        faults = [fault for each in (self.judge.attempts() if together else [self.unchanged]) for fault in each.faults]
        return [lever for lever in self.levers if self.asked or any(map(lever.can_move, faults))]

    @property
    def unchanged(self) -> Attempt:
        return self.judge.attempt(Draft())

    def run(self, enough: int) -> list[Attempt]:
        """Levers are tried together only where no fewer of them will do."""
        if self.unchanged.passes:
            return [self.unchanged]
        found: list[Attempt] = []
        for number in range(1, len(self.levers) + 1):
            for levers in combinations(self._relevant(together=number > 1), number):
                names = [lever.name for lever in levers]
                if len(found) >= enough or any(each.draft.levers.issubset(names) for each in found):
                    continue
                self.tried.update(levers)
                self.judge.trying = " and ".join(names)
                with contextlib.suppress(LimitError):
                    attempt = self._solve(self._start(levers), levers, regardless=number == 1 and bool(self.asked))
                    found += [attempt] * attempt.passes
            if found and number > 1:
                break
        return found

    def candidate(self, draft: Draft) -> Candidate:
        original, (_, outcome, faults) = self.judge.original, self.judge.confirmed(draft)
        assert outcome is not None
        used = [lever for lever in self.levers if lever.name in draft.levers]
        return Candidate(
            levers=tuple(lever.name for lever in used),
            changes=changes(original, draft, original.build(draft)),
            document=original.document(draft),
            outcome=outcome,
            methods=self.judge.standard.methods(outcome),
            faults=faults,
            notes=list(dict.fromkeys(note for lever in used for note in lever.notes(draft, outcome))),
        )

    def most_methods(self, found: list[Attempt]) -> list[Attempt]:
        """Ask for one more method each time, until no change gives it."""
        while failing := min(len(self.judge.failing(each.outcome)) for each in found if each.outcome):
            self.judge.allowed = failing - 1
            if not (better := self.run(enough=1)):
                break
            found = better
        self.judge.allowed = failing
        return self.run(SHOWN) or [each for each in found if self.judge.attempt(each.draft).passes]

    def _helped(self, start: Attempt, lever: Lever) -> Attempt:
        """With what one more lever can mend, though it cannot mend all."""
        with self.judge.overlooking(lambda fault: not lever.bears_on(fault)):
            if not isinstance(lever, Debond):
                draft = self._solve(start.draft, [lever]).draft
            elif start.outcome and not any(g.debonded and can_be_sleeved(g) for g in start.outcome.member.groups):
                draft = lever.nearest(self.judge.attempt(start.draft)).draft
            else:
                draft = start.draft
        return closest((start, self.judge.attempt(draft)))

    def nearest(self) -> Attempt:
        """A lever that could not give a pass may not have been tried to the end, so now it is."""
        best = closest(self.judge.attempts())
        self.judge.trying = "to come as close as it can"
        with contextlib.suppress(LimitError):
            if self.debond:
                best = closest((best, self._helped(self.judge.attempt(self.debond.rows.stripped), self.debond)))
            for lever in sorted(self.levers, key=lambda lever: lever is self.debond):
                if lever.name not in best.draft.levers:
                    best = self._helped(best, lever)
        return best


def suggest(original: Original, asked: Sequence[str], every_method: bool, report: Report) -> Suggestions:
    """`asked` names the levers; with none, the search chooses. Raises InputError if the member cannot be worked."""
    judge = Judge(original, every_method, report)
    search = _Search(judge, asked)
    first = search.candidate(Draft())
    if not first.faults and not (every_method and first.failing):
        return Suggestions(first, every_method, [], None, {}, [], [])

    # What the file leaves unchecked is let be at first, so that its failures are mended even if that cannot be.
    found = mended = search.run(SHOWN)
    if mended and not any(each.outcome and each.outcome.verdict == "pass" for each in mended):
        judge.strict = True
        found = search.run(SHOWN)
    if found and every_method:
        found = search.most_methods(found)
    candidates = (search.candidate(each.draft) for each in found)
    proposals, nearest, unmoved = [each for each in candidates if each.changes and not each.faults], None, []
    if not proposals:
        judge.allowed = math.inf
        nearest = search.candidate((mended[0] if mended else search.nearest()).draft)
        unmoved = [f for f in nearest.faults if not any(lever.can_move(f) for lever in search.levers)]
    tried = {lever.name: lever.extent() for lever in search.levers if lever in search.tried}
    return Suggestions(first, every_method, proposals, nearest, tried, unmoved, list(judge.limits))
