"""Check one member at each point of a range."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from strandcli.batch.sweep_ranges import Range, read_ranges
from strandcli.batch.tasks import attempt
from strandcli.loading.layers import nest
from strandcli.loading.loader import Loader
from strandcli.loading.merge import kept_items
from strandcli.loading.validation import MISSING_UNITS
from strandcli.member.model import Member
from strandcli.problems import KeyPath, Problem, dotted, refusal
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused


class Point(NamedTuple):
    values: list[float]
    result: Outcome | Refused


class _Varied(NamedTuple):
    """The source of the values that a sweep puts in."""

    file: str

    def line(self, path: KeyPath) -> None:
        return None

    def problem(self, path: KeyPath, message: str) -> Problem:
        return Problem(self.file, None, None, dotted(path), message)


class Sweep:
    def __init__(self, file: str, options: list[str], loader: Loader) -> None:
        self.file, self.loader = file, loader
        self.stack = loader.foundation(file)
        if self.stack.units is None:
            raise refusal(MISSING_UNITS, file, 1, "units")
        self.units = self.stack.units
        self.ranges: list[Range] = read_ranges(options, self.units, self.stack.table)

    def _member(self, index: int) -> Member:
        cells = {
            key: value
            for each in self.ranges
            for key, value in kept_items(self.stack.table, each.path, absent=0).items()
        }
        for each in self.ranges:
            cells = {key: value for key, value in cells.items() if key[: len(each.path)] != each.path[: len(key)]}
            cells[each.path] = each.written[index]
        return self.loader.build(self.stack.patched(nest(cells), _Varied(self.file)))

    def points(self) -> Iterator[Point]:
        for index in range(len(self.ranges[0].values)):
            result = attempt(partial(self._member, index), self.file)
            yield Point([each.values[index] for each in self.ranges], result)
