"""Read the keys of one table, collecting every mistake and noting every default."""

from typing import Any, NamedTuple, TypeVar

from strandcli.member.layers import BAD, Entry, Table
from strandcli.member.quantities import Relative
from strandcli.problems import Caution, Origin, Problem, quoted
from strandcli.section.geometry import Section
from strandcli.units import Amount, Kind, Units

T = TypeVar("T", str, bool, float)


class Findings(NamedTuple):
    problems: list[Problem]
    cautions: list[Caution]


class Setting(NamedTuple):
    """What the parts of a member are placed in. A part is not blamed for a `length` or section that is wrong."""

    units: Units
    length: float | None
    has_length: bool
    section: Section | None
    has_section: bool
    metric: bool  # the file's own units, whatever the results are given in


class Reader:
    """A key that is absent and one whose value was refused both read as None."""

    def __init__(self, table: Table, origin: Origin, findings: Findings) -> None:
        self.table, self.origin, self.findings = table, origin, findings
        self.defaults: dict[str, Amount | str | bool | None] = {}

    def __contains__(self, key: str) -> bool:
        return key in self.table

    @property
    def sound(self) -> bool:
        """Nothing is wrong so far, so every required value is there."""
        return not self.findings.problems

    def get(self, key: str) -> Any:
        if key not in self.table:
            return None
        value = self.table[key][0]
        return None if value is BAD else value

    def need(self, key: str, example: str, when: str = "") -> Any:
        if key not in self.table:
            self.missing(key, f"add it{when}, like {key} = {example}")
        return self.get(key)

    def default(self, key: str, value: T, kind: Kind | None = None) -> T:
        given: T | None = self.get(key) if key in self.table else None
        if given is not None:
            return given
        self.defaults[key] = value if isinstance(value, (str, bool)) else Amount(value, kind or "number")
        return value

    def place(self, key: str) -> Origin:
        return self.table[key].origin if key in self.table else self.origin.child(key)

    def seen(self, key: str) -> str:
        written = self.table[key].written
        if isinstance(written, dict):
            written = list(written.values())
        return quoted(written)

    def missing(self, key: str, remedy: str) -> None:
        self.findings.problems.append(self.place(key).problem(f"is missing; {remedy}"))

    def refuse(self, key: str, message: str) -> None:
        """The message follows the value as it was written."""
        shown = key in self.table and self.table[key].written is not None
        self.findings.problems.append(self.place(key).problem(f"{self.seen(key)} {message}" if shown else message))

    def warn(self, code: str, message: str) -> None:
        self.findings.cautions.append(Caution(code, message))

    def inner(self, entry: Entry) -> "Reader":
        return Reader(entry.value, entry.origin, self.findings)

    def sub(self, key: str) -> "Reader | None":
        return None if self.get(key) is None else self.inner(self.table[key])

    def each(self, key: str) -> list[tuple[int, "Reader"]]:
        """The tables of a list, with their numbers."""
        items = self.get(key) or {}
        return [(index + 1, self.inner(item)) for index, item in items.items() if item.value is not BAD]

    def position(self, key: str, value: float | Relative | None, setting: Setting) -> float | None:
        """A distance along the member, which must lie on it."""
        length = setting.length
        if isinstance(value, Relative):
            if length is None:
                if not setting.has_length:
                    self.refuse(key, "is a share of the member's length; add length, or give a distance")
                return None
            value = value.value * length
        if value is None or length is None:
            return value
        if abs(value - length) <= 1e-6 * length:
            return length
        if not 0 <= value <= length:
            self.refuse(key, f"is off the member; keep within 0 to {setting.units.show(length, 'length', 6)}")
            return None
        return value

    def count(self) -> Any:
        count = self.need("count", "4")
        if count == 0:
            self.refuse("count", "must be 1 or more; remove the group if it has none")
        return count

    def level(self, setting: Setting) -> tuple[str, float | None]:
        """The key that gives the level, and the height above the soffit that it means."""
        if "y" in self and "depth" in self:
            self.refuse("depth", "is given as well as y; keep one of them")
            return "depth", None
        if (depth := self.get("depth")) is None:
            return "y", self.get("y")
        return "depth", round(setting.section.height - depth, 9) if setting.section else None

    def inside(self, key: str, y: float | None, size: float | None, height: float | None, units: Units) -> None:
        if y is None or height is None:
            return
        radius = (size or 0) / 2
        if not radius <= y <= height - radius or y in (0, height):
            depth = units.show(height, "length")
            self.refuse(key, f"is outside the concrete, which is {depth} deep; give the level of its centre")
