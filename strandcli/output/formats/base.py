"""What every format does."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused


class Settings(NamedTuple):
    strict: bool = False
    in_full: bool = False  # a table for each member, not a line
    width: int = 80
    colour: bool = False
    full: bool = False  # every line of the working, not the governing cases alone


class Piece(NamedTuple):
    """What a format makes of one member."""

    text: str
    kind: str = ""  # for the format to count or to sort by
    later: str = ""  # text for the end of the output


class Format(ABC):
    def __init__(self, settings: Settings) -> None:
        self.settings = settings

    @abstractmethod
    def piece(self, result: Outcome | Refused) -> Piece:
        """May run in a worker process, on a format that was never started, so it must keep no state."""

    def start(self) -> str:
        return ""

    def add(self, piece: Piece) -> str:
        """The text to write now."""
        return piece.text

    def finish(self, totals: Mapping[str, int]) -> Iterable[str]:
        return ()


def totals_line(totals: Mapping[str, int]) -> str:
    count = sum(totals.values())
    return f"{count} member{'s' * (count != 1)}: " + ", ".join(f"{n} {verdict}" for verdict, n in totals.items())
