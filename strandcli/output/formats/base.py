"""What every format does."""

import textwrap
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from strandcli.output.formats.gaps import Found
from strandcli.output.formats.shared_values import Taken
from strandcli.output.safe_text import for_log, printable
from strandcli.problems import Problem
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
    gaps: Found = ()
    notes: Found = ()
    taken: Taken = ()


class Format(ABC):
    holds_notes = True  # if not, they go to standard error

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

    def remarks(self, notes: Sequence[Problem]) -> Iterable[str]:
        """What was passed over in reading the files. This comes after the last member, and before `finish`."""
        wrapper = textwrap.TextWrapper(self.settings.width, "- ", "  ", break_on_hyphens=False, break_long_words=False)
        lines = [for_log(wrapper.fill(printable(str(note)))) + "\n" for note in notes]
        return ["\nNotes on the input\n", *lines] if lines else ()

    def finish(self, totals: Mapping[str, int]) -> Iterable[str | bytes]:
        return ()


def totals_line(totals: Mapping[str, int]) -> str:
    count = sum(totals.values())
    return f"{count} member{'s' * (count != 1)}: " + ", ".join(f"{n} {verdict}" for verdict, n in totals.items())
