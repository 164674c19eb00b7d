"""A member that could not be checked."""

from typing import Literal, NamedTuple

from strandcli.problems import Problem
from strandcli.reading.worksheet import Worksheet
from strandcli.results.outcome import Outcome


class Refused(NamedTuple):
    file: str
    row: int | None
    name: str
    errors: tuple[Problem, ...]
    sheet: Worksheet | None = None

    @property
    def verdict(self) -> Literal["error"]:
        return "error"

    def messages(self) -> list[str]:
        """An error in a shared file also says which member it spoils."""
        return [str(e) if e.file == self.file else f"{e} (for {label(self)})" for e in self.errors]


def identity(result: Outcome | Refused) -> tuple[str, int | None, str]:
    """The file, the schedule's row, and the name."""
    who = result if isinstance(result, Refused) else result.member
    return who.file, who.row, who.name


def sheet_of(result: Outcome | Refused) -> Worksheet | None:
    """Only a row of a workbook has one."""
    return result.sheet if isinstance(result, Refused) else getattr(result.member.origin().source, "sheet", None)


def label(result: Outcome | Refused) -> str:
    (file, row, name), sheet = identity(result), sheet_of(result)
    return f"{name} in {file}" + (f", {sheet.prefix if sheet else ''}row {row}" if row else "")


def exit_code(result: Outcome | Refused, strict: bool = False) -> int:
    return 2 if isinstance(result, Refused) else int(result.fails(strict))
