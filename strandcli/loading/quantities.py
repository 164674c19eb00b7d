"""Read one quantity: its number, its unit, and whether it is plausible for its key."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from strandcli.loading.numerals import CENTRES, NUMBER, plain, readings
from strandcli.loading.unit_names import find_unit
from strandcli.reading.number_marks import Marks
from strandcli.tolerance import at_least, at_most, near, tidy
from strandcli.units import FT, MPA, PSI, SI, US, Kind, Units, significant

_QUANTITY = re.compile(rf"([-+]?) ?({NUMBER}) ?(.*)")
_FEET_AND_INCHES = re.compile(rf"(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?({NUMBER}) ?(\"|in\.?|inch|inches)?")
_APOSTROPHE = re.compile(r"\d+(?:(?:'\d{3})+|'\d+ ?[cm]?m)")  # 9'000, and 9'5 m
_STRENGTH_CLASS = re.compile(r"l?c ?(\d+)(?: ?/ ?(\d+))?")
_PART_OF_LENGTH = re.compile(r"(\d*) ?l(?: ?/ ?([1-9]\d*))?")
_SHARES = {
    "fpu": {"fpu": 1.0, "*fpu": 1.0, "×fpu": 1.0, "%": 0.01, "%fpu": 0.01},
    "L": {"l": 1.0, "*l": 1.0, "×l": 1.0},
    "width": {},
}
MIDSPAN = re.compile(r"(?i) *mid[ -]?span *")
_LONGEST = 80


class Context(NamedTuple):
    """What a file says about its own numbers."""

    units: Units | None
    marks: Marks = Marks()


class UnitsUnknownError(ValueError):
    """A bare number, in a file that does not say which units it is in."""


class AmbiguousError(ValueError):
    """A comma or a point that may group thousands or be a decimal mark."""


@dataclass(frozen=True)
class Relative:
    """A value that needs another key: a share of fpu or of the length, the force in one strand, or a load per area."""

    value: float
    of: Literal["fpu", "L", "force", "width"]


def in_units(examples: str, units: Units | None) -> str:
    """Of "US example or SI example", the one in a file's own units. Both, if those are not known."""
    return examples.split(" or ")[0 if units is US else -1] if units else examples


def split(value: object, context: Context) -> tuple[list[float], str]:
    """The readings of a value's number, and the text after it."""
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        raise ValueError("is not a number")
    if not isinstance(value, str):
        if abs(value) > 1e100 or math.isnan(value):
            raise ValueError("is not a finite number")
        return [float(value)], ""
    match = _QUANTITY.fullmatch(plain(value)) if len(value.strip()) <= _LONGEST else None
    numbers = readings(match[2], context.marks.grouping_point) if match else []
    if not match or not numbers:
        raise ValueError("is not a number")
    if not all(number < 1e100 for number in numbers):
        raise ValueError("is not a finite number")
    return [-number for number in numbers] if match[1] == "-" else numbers, match[3]


@dataclass(frozen=True, eq=False, repr=False)
class Quantity:
    """What one key accepts. The range is in internal units."""

    kind: Kind
    low: float
    high: float
    example: str
    bare: bool = False  # a number with no unit is in the file's units
    relative: Literal["fpu", "L", "width"] | None = None
    concrete: bool = False
    words: Mapping[str, float] = field(default_factory=dict)  # the units of a plain number, such as %
    zero: bool = False  # is accepted, though below the range
    usual: float = 0.0  # a reading of "3,600" that falls below this is not the one meant

    def range_text(self, units: Units) -> str:
        return f"{units.figure(self.low, self.kind, 3)} to {units.show(self.high, self.kind, 3)}"

    def like(self, context: Context) -> str:
        return self.example if self.kind == "number" else in_units(self.example, context.units)

    def holds(self, value: float) -> bool:
        return at_least(value, self.low) and at_most(value, self.high)

    def __call__(self, value: object, context: Context) -> float | Relative:
        if self.kind == "length" and isinstance(value, str) and len(value) <= _LONGEST:
            value = CENTRES.sub("", value.strip())
        special = self._special(plain(value)) if isinstance(value, str) and len(value) <= _LONGEST else None
        if isinstance(special, Relative):
            return special
        if special is not None:
            return self._choose([special], value, context)
        try:
            numbers, unit = split(value, context)
        except ValueError as error:
            raise ValueError(f"{error}; write it like {self.like(context)}") from None
        if not unit:
            return self._choose(self._bare(numbers, context), value, context)
        known = ("number", self.words[unit]) if unit in self.words else find_unit(unit)
        if known and known[0] == self.kind:
            return self._choose([number * known[1] for number in numbers], value, context)
        if self.relative and (share := _SHARES[self.relative].get(unit.replace(" ", "").replace("fpk", "fpu"))):
            return Relative(numbers[0] * share, self.relative)
        if known and known[0] == "force" and self.relative == "fpu":
            return Relative(_STRAND_FORCE._choose([n * known[1] for n in numbers], value, context), "force")
        if known and known[0] == "stress" and self.relative == "width":
            return Relative(_AREA_LOAD._choose([n * known[1] for n in numbers], value, context), "width")
        wanted = "a plain number" if self.kind == "number" else f"a unit of {self.kind.replace('_', ' ')}"
        found = f"has a unit of {known[0].replace('_', ' ')}" if known else "has a unit that is not known"
        raise ValueError(f"{found}; give {wanted}, like {self.like(context)}")

    def absolute(self, value: object, context: Context) -> float:
        result = self(value, context)
        if isinstance(result, Relative):
            raise ValueError(f"cannot be worked out here; write it like {self.like(context)}")
        return result

    def _special(self, text: str) -> float | Relative | None:
        if self.concrete and (match := _STRENGTH_CLASS.fullmatch(text)):
            if match[2] and int(match[2]) <= int(match[1]):
                raise ValueError('is not a strength class; the cylinder strength comes first, like "C40/50"')
            return int(match[1]) * MPA
        if _APOSTROPHE.fullmatch(text):
            raise ValueError("has an apostrophe, which here means feet; leave it out, or write a decimal with a point")
        if self.kind == "length" and (match := _FEET_AND_INCHES.fullmatch(text)):
            inches = readings(match[2])
            return int(match[1]) * FT + inches[0] if inches and (match[3] or inches[0] < 12) else None
        if self.relative == "L" and MIDSPAN.fullmatch(text):
            return Relative(0.5, "L")
        if self.relative == "L" and (match := _PART_OF_LENGTH.fullmatch(text)):
            return Relative(int(match[1] or 1) / int(match[2] or 1), "L")
        return None

    def _bare(self, numbers: list[float], context: Context) -> list[float]:
        if self.kind == "number" or not any(numbers):
            return numbers
        if not self.bare:
            raise ValueError(f"needs a unit; write it like {self.like(context)}")
        if context.units is None:
            raise UnitsUnknownError
        values = [number * context.units.sizes[self.kind] for number in numbers]
        if context.units is not US or self.kind != "stress":
            return values
        if self.concrete and 20 <= numbers[0] < 1000:
            n = significant(numbers[0], 6)
            raise ValueError(f'looks like MPa in a US file; give its unit, like "{n} MPa" or "{n} ksi"')
        return [value if self.holds(value) else value * PSI for value in values]

    def _choose(self, values: list[float], written: object, context: Context) -> float:
        plausible = [value for value in values if self.holds(value) or (self.zero and value == 0)]
        if not plausible:
            if self.low > 0 and max(values) <= 0:
                raise ValueError(f"must be above zero; write it like {self.like(context)}")
            ranges = self.range_text(US) + ("" if self.kind == "number" else f", or {self.range_text(SI)}")
            raise ValueError(f"is outside the plausible range ({ranges}); check the number and its unit")
        if len(plausible) > 1 and not near(*plausible):
            if context.marks.decimal_comma and "," in str(written):
                return tidy(plausible[0])
            plausible = [value for value in plausible if abs(value) >= self.usual]
            if len(plausible) != 1:
                decimal, grouped = (significant(n, 9) for n in split(written, context)[0])
                raise AmbiguousError(f"is ambiguous: it may be {grouped} or {decimal}; write the one that you mean")
        return tidy(plausible[0]) + 0.0


_AREA_LOAD = Quantity("stress", -10 / FT**2, 10 / FT**2, '"50 psf"')
_STRAND_FORCE = Quantity("force", 0.1, 200, '"31 kip"')
