"""What a lever must say, and how the least rung of one of its ladders is found."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from typing import Literal, NamedTuple

from strandcli.design.draft import Draft, Edits
from strandcli.design.faults import METHODS, Fault
from strandcli.design.judge import Attempt, Judge, closest
from strandcli.results.outcome import Outcome

Cost = tuple[float, ...]


class Rung(NamedTuple):
    cost: Cost
    edits: Edits


class Ladder(NamedTuple):
    """Ever larger changes of one kind. `probing` says which are tried before the search halves what is left.

    `top`: more never undoes what less has mended. `doubling`: it may, far up. `each`: it may at any rung.
    """

    rungs: Sequence[Rung]
    probing: Literal["top", "doubling", "each"] = "top"


class Lever(ABC):
    name: str

    def __init__(self, judge: Judge) -> None:
        self.judge, self.original, self.units = judge, judge.original, judge.original.units

    @abstractmethod
    def bears_on(self, fault: Fault) -> bool: ...

    def can_move(self, fault: Fault) -> bool:
        """The same, for a fault of the original member."""
        return self.bears_on(fault)

    @abstractmethod
    def extent(self) -> str:
        """How far it is tried on this member, or why it cannot be."""

    @abstractmethod
    def solve(self, start: Attempt, rest: "Rest") -> Attempt:
        """The least change that passes, with the help of the rest; or else the closest."""

    def notes(self, draft: Draft, outcome: Outcome) -> Iterable[str]:
        """What the engineer must still see to, if a proposal uses this lever."""
        return ()


class Rest(NamedTuple):
    """The levers that are tried on top of each change."""

    solve: Callable[[Draft], Attempt]
    bears_on: Callable[[Fault], bool]


def _ratios(attempt: Attempt) -> dict[str, float]:
    return {fault.id: fault.ratio for fault in sorted(attempt.faults, key=lambda fault: fault.ratio)}


def _leads_nowhere(before: Attempt, after: Attempt, rest: Rest) -> bool:
    """Whether a rung has not helped with a fault that no other lever can mend, or has helped with none."""
    old, new = _ratios(before), _ratios(after)
    better = {name for name, ratio in old.items() if name == METHODS or new.get(name, 0) < ratio}
    return not better or any(fault.id not in better and not rest.bears_on(fault) for fault in after.faults)


class LadderLever(Lever):
    @abstractmethod
    def ladders(self, draft: Draft, outcome: Outcome) -> Iterable[Ladder]:
        """Of changes to a draft, whose outcome is given."""

    def _climb(self, start: Attempt, ladder: Ladder, rest: Rest) -> tuple[int, Attempt]:
        drafts = [start.draft.changed(self.name, rung.edits) for rung in ladder.rungs]
        tried: dict[int, Attempt] = {}

        def falls_short(index: int) -> bool:
            """Otherwise it passes, or has gone too far."""
            passed = any(each.passes for each in tried.values())
            tried[index] = found = rest.solve(drafts[index])
            return not found.passes and (passed or any(map(self.bears_on, found.faults)))

        top, before = len(drafts) - 1, start
        if ladder.probing == "each":
            for index, draft in enumerate(drafts):
                tried[index], alone = rest.solve(draft), self.judge.attempt(draft)
                if tried[index].passes or _leads_nowhere(before, alone, rest):
                    break
                before = alone
        else:
            low, high = -1, top
            doubling = [2**n - 1 for n in range(top.bit_length())] if ladder.probing == "doubling" else []
            for high in (*doubling, top):
                if not falls_short(high):
                    break
                low = high
            while high - low > 1:
                middle = (low + high) // 2
                low, high = (middle, high) if falls_short(middle) else (low, middle)
        return min(sorted(tried.items()), key=lambda pair: pair[1].worst)

    def solve(self, start: Attempt, rest: Rest) -> Attempt:
        best, least = rest.solve(start.draft), None
        if best.passes or start.outcome is None:
            return best
        for ladder in self.ladders(start.draft, start.outcome):
            if rungs := [rung for rung in ladder.rungs if least is None or rung.cost < least]:
                index, found = self._climb(start, ladder._replace(rungs=rungs), rest)
                best, least = (found, rungs[index].cost) if found.passes else (closest((best, found)), least)
        return best
