"""The sheet of a workbook that something was read from."""

from typing import NamedTuple


class Worksheet(NamedTuple):
    name: str
    hidden: bool = False
    alone: bool = False  # the workbook has no other

    @property
    def prefix(self) -> str:
        """What goes before "row 5"."""
        return "" if self.alone else f"{'hidden ' * self.hidden}sheet {self.name}, "
