"""A member that could not be checked."""

from typing import Literal, NamedTuple

from strandcli.problems import Problem
from strandcli.results.outcome import Outcome


class Refused(NamedTuple):
    file: str
    row: int | None
    name: str
    errors: tuple[Problem, ...]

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


def label(result: Outcome | Refused) -> str:
    file, row, name = identity(result)
    return f"{name} in {file}" + (f", row {row}" if row else "")


def exit_code(result: Outcome | Refused, strict: bool = False) -> int:
    return 2 if isinstance(result, Refused) else int(result.fails(strict))
