"""What every format does."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from strandcli.batch.refused import Refused
from strandcli.checks.outcome import Outcome


class Settings(NamedTuple):
    strict: bool = False
    in_full: bool = False  # a table for each member, not a line
    width: int = 80
    colour: bool = False


class Format(ABC):
    def __init__(self, settings: Settings) -> None:
        self.settings = settings

    @abstractmethod
    def piece(self, result: Outcome | Refused) -> Any:
        """May run in a worker process, so it must keep no state, and its result must pickle."""

    def start(self) -> str:
        return ""

    def add(self, piece: Any) -> str:
        """The text to write now."""
        return str(piece)

    def finish(self, totals: Mapping[str, int]) -> Iterable[str]:
        return ()


def totals_line(totals: Mapping[str, int]) -> str:
    count = sum(totals.values())
    return f"{count} member{'s' * (count != 1)}: " + ", ".join(f"{n} {verdict}" for verdict, n in totals.items())
