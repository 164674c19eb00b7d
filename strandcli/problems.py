"""What is wrong with an input, and where."""

import difflib
from collections.abc import Iterable
from typing import NamedTuple, Protocol

KeyPath = tuple[str | int, ...]


class Problem(NamedTuple):
    """One mistake in the input. The message gives the value seen and the remedy."""

    file: str | None
    line: int | None
    column: int | None
    key: str | None
    message: str
    cell: str | None = None  # in a spreadsheet's own terms: "row 5, column D"

    def __str__(self) -> str:
        line = None if self.cell else self.line
        place = ":".join(str(part) for part in (self.file, line) if part is not None)
        return ": ".join(part for part in (place, self.cell, self.key, self.message) if part)


class InputError(Exception):
    """The input cannot be checked. `errors` lists every mistake that was found."""

    def __init__(self, *errors: Problem) -> None:
        super().__init__(*errors)
        self.errors = errors

    def __str__(self) -> str:
        return "\n".join(map(str, self.errors))


def refusal(message: str, file: str | None = None, line: int | None = None, key: str | None = None) -> InputError:
    return InputError(Problem(file, line, None, key, message))


class Caution(NamedTuple):
    """A warning. Its code is stable; its message is for people."""

    code: str
    message: str
    quiet: bool = False  # it is in the JSON, but too slight to print as a warning


class Source(Protocol):
    """Something that values were read from: a member file or a row of a schedule."""

    @property
    def file(self) -> str: ...

    def line(self, path: KeyPath) -> int | None: ...

    def problem(self, path: KeyPath, message: str) -> Problem: ...


class Origin(NamedTuple):
    """Where one value was written. Lines are looked up only when they are needed."""

    source: Source
    path: KeyPath

    def child(self, key: str | int) -> "Origin":
        return Origin(self.source, (*self.path, key))

    def problem(self, message: str) -> Problem:
        return self.source.problem(self.path, message)


def dotted(path: KeyPath) -> str | None:
    """A key as users write it, counting from one: strands.1.count."""
    return ".".join(str(part + 1) if isinstance(part, int) else part.strip()[:60] for part in path) or None


def nearest(word: str, choices: Iterable[str], cutoff: float = 0.0) -> str | None:
    matches = difflib.get_close_matches(word[:60].lower(), list(choices), n=1, cutoff=cutoff)
    return matches[0] if matches else None


def quoted(value: object) -> str:
    """A value as it appears in a message, cut short if it is long."""
    if isinstance(value, dict):
        return "a table"
    if isinstance(value, list):
        return f"[{', '.join(map(quoted, value[:3]))}{', ...' * (len(value) > 3)}]"[:120]
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int) and value.bit_length() > 200:
        return "a very large number"
    text = str(value)
    text = text if len(text) <= 60 else text[:57] + "..."
    return f'"{text}"' if isinstance(value, str) else text
