"""What the passes of a batch do not cover. One member's headline says this; a line for each member has no room to."""

from collections import Counter
from collections.abc import Iterator

from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused

Found = tuple[tuple[str, str], ...]  # each gap, and the member's name
_NAMED = 5


def gaps_of(result: Outcome | Refused) -> Found:
    if isinstance(result, Refused) or result.verdict != "pass":
        return ()
    return tuple(dict.fromkeys((entry.gap, result.member.name) for entry in result.not_checked if entry.gap))


class Gaps:
    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.names: dict[str, list[str]] = {}

    def add(self, found: Found) -> None:
        for gap, name in found:
            self.counts[gap] += 1
            if self.counts[gap] <= _NAMED:
                self.names.setdefault(gap, []).append(name)

    def lines(self) -> Iterator[str]:
        for gap, names in self.names.items():
            more = self.counts[gap] - len(names)
            yield f"{gap}: {', '.join(names)}" + f" and {more:,} more" * bool(more)
