"""A stack of layers: the base, what a file extends, the file, and a row or a sweep on top."""

from typing import Any, NamedTuple

from strandcli.member.layers import Table, validate
from strandcli.member.merge import merge, reach_groups
from strandcli.problems import Problem, Source
from strandcli.reading.member_file import MemberSource
from strandcli.reading.number_marks import Marks
from strandcli.units import SYSTEMS, Units


class Stack(NamedTuple):
    """Layers that have been merged, what is wrong with them, and the files that they came from."""

    table: Table
    problems: tuple[Problem, ...] = ()
    files: tuple[MemberSource, ...] = ()

    @property
    def units(self) -> Units | None:
        return SYSTEMS.get(self.table["units"].value) if "units" in self.table else None

    def under(self, upper: "Stack") -> "Stack":
        if not self.table and not self.files:
            return upper
        return Stack(merge(self.table, upper.table), self.problems + upper.problems, self.files + upper.files)

    def patched(self, raw: dict[str, Any], source: Source, marks: Marks | None = None) -> "Stack":
        """With the cells of a row, or the values of one point of a sweep, on top."""
        layer, problems = validate(raw, source, self.units, marks)
        table = merge(self.table, layer)
        if self.table:
            problems += reach_groups(table, layer)
        return Stack(table, (*self.problems, *problems), self.files)
