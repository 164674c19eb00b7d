"""What the passes of a batch do not cover, and their notes. A line for each member has no room for these."""

from collections import Counter
from collections.abc import Iterable
from typing import Generic, TypeVar

from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused

Found = tuple[tuple[str, str], ...]  # each gap or note, and the member's name
Key = TypeVar("Key")
_NAMED = 5


def gaps_of(result: Outcome | Refused) -> Found:
    if isinstance(result, Refused) or result.verdict != "pass":
        return ()
    return tuple(dict.fromkeys((entry.gap, result.member.name) for entry in result.not_checked if entry.gap))


def notes_of(result: Outcome | Refused) -> Found:
    if isinstance(result, Refused) or result.verdict != "pass":
        return ()
    return tuple(dict.fromkeys((caution.message, result.member.name) for caution in result.notes))


class Tally(Generic[Key]):
    """The members that each of some things is true of. Only the first few are kept by name."""

    def __init__(self) -> None:
        self.counts: Counter[Key] = Counter()
        self.names: dict[Key, list[str]] = {}

    def add(self, found: Iterable[tuple[Key, str]]) -> None:
        for key, name in found:
            self.counts[key] += 1
            if self.counts[key] <= _NAMED:
                self.names.setdefault(key, []).append(name)

    def members(self, key: Key) -> str:
        more = self.counts[key] - len(self.names[key])
        return ", ".join(self.names[key]) + f" and {more:,} more" * bool(more)
