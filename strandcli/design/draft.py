"""A change to a member, held as the lines that its author would write."""

from collections.abc import Mapping
from typing import NamedTuple

from strandcli.problems import KeyPath
from strandcli.tolerance import near
from strandcli.units import FT, MM, PSI, US, M, Units, significant

Written = str | int | float | tuple[str, ...]
Edits = Mapping[KeyPath, Written]
COPY = "copy"  # the key of a new group that gives the place of the one whose other keys it takes


class Draft(NamedTuple):
    """Items of lists keep their places in the original. New ones follow them, and a count of 0 drops one."""

    edits: frozenset[tuple[KeyPath, Written]] = frozenset()
    levers: frozenset[str] = frozenset()  # that made them

    def changed(self, lever: str, edits: Edits) -> "Draft":
        return Draft(frozenset({**dict(self.edits), **edits}.items()), self.levers | {lever}) if edits else self

    def under(self, *path: str | int) -> dict[str, Written]:
        """The edits of one table, by key."""
        return dict(sorted((str(key[-1]), value) for key, value in self.edits if key[:-1] == path))

    def places(self, path: KeyPath, given: int) -> list[int]:
        """The places of the items that a list now has, if it had `given`."""
        edited = {int(key[-2]) for key, _ in self.edits if key[:-2] == path}
        return [place for place in sorted({*range(given), *edited}) if self.under(*path, place).get("count") != 0]


def written_distance(x: float, units: Units) -> str:
    """Along the member, and not rounded as `show_position` is."""
    if units is not US:
        return f"{significant(round(x / M, 9), 12)} m" if x >= M or near(x, M) else units.show(x, "length", 10)
    feet, inches = divmod(round(x, 8), FT)
    parts = [f"{feet:.0f} ft"] * bool(feet) + [f"{significant(round(inches, 8), 10)} in"] * bool(inches or not feet)
    return " ".join(parts)


def written_strength(fc: float, units: Units) -> str:
    return f"{significant(fc / PSI, 6)} psi" if units is US else units.show(fc, "stress", 6)


def length_step(units: Units, inches: float, millimetres: float) -> float:
    return inches if units is US else millimetres * MM


def unused_name(wanted: str, taken: set[str]) -> str:
    return next(name for n in range(1, len(taken) + 2) if (name := f"{wanted} {n}" if n > 1 else wanted) not in taken)
