"""A member file, read but not yet validated."""

import os
import re
from functools import cached_property, lru_cache

from strandcli import limits
from strandcli.problems import KeyPath, Problem, dotted, refusal
from strandcli.reading.text import decode, read_bytes

MEMBER_SUFFIXES = (".toml", ".yaml", ".yml")
SCHEDULE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".txt")


def suffix(file: str) -> str:
    return os.path.splitext(file)[1].lower()


@lru_cache(maxsize=16)  # every row of a schedule asks
def stem(file: str) -> str:
    return os.path.splitext(os.path.basename(file))[0]


class MemberSource:
    """`bad` takes the place of a value whose line could not be read."""

    def __init__(self, file: str, bad: object) -> None:
        self.file = file
        if suffix(file) not in MEMBER_SUFFIXES and os.path.isfile(file):
            raise refusal("is not a member file (.toml, .yaml); a schedule must be .csv, .tsv or .xlsx", file)
        self.content = read_bytes(file, limits.FILE_BYTES, "a member file is a page or two")
        text = decode(self.content, file)
        if "\xa0" in text:  # pasted from a web page or a word processor, around a key
            text = re.sub(r"(?m)^[\w\xa0 .-]*[=:]?[\xa0 ]*", lambda match: match[0].replace("\xa0", " "), text)
        if suffix(file) == ".toml":  # each parser is slow to import
            from strandcli.reading.toml_file import parse_toml

            self.parsed = parse_toml(text, file, bad)
        else:
            from strandcli.reading.yaml_file import parse_yaml

            self.parsed = parse_yaml(text, file)

    @cached_property
    def _lines(self) -> dict[KeyPath, int]:
        return self.parsed.lines()

    def line(self, path: KeyPath) -> int:
        """The line of a key or, if it is missing, of the table that should hold it."""
        while path and path not in self._lines:
            path = path[:-1]
        return self._lines[path] if path else 1

    def problem(self, path: KeyPath, message: str) -> Problem:
        return Problem(self.file, self.line(path), None, dotted(path), message)
