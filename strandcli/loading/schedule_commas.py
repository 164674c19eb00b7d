"""Commas and points that may have changed a schedule's number: one that cut it in two, or one taken as decimal."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping

from strandcli.loading.column_units import with_unit
from strandcli.loading.fields import Value
from strandcli.loading.quantities import AmbiguousError, Context, UnitsUnknownError
from strandcli.loading.schedule_lines import Cells
from strandcli.reading.grid import OddCell
from strandcli.reading.number_marks import Marks, is_decimal

_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}")
_HUNDREDS = re.compile(r"\d{3}(?:\.\d+)?")
_PAIR = re.compile(r"\d+,(?!\d{3}\b)\d")
_WHOLE, _TENTHS = re.compile(r"-?\d+"), re.compile(r"\d\d?")
_FOR_PROSE = re.compile(r"remark|comment|description", re.I)  # a column of notes may hold their numbers
_FOR_WORDS = re.compile(r"remark|note|comment|description", re.I)


def _could_be(value: Value, text: str) -> bool:
    try:
        value.read(text, Context(None))
    except ValueError as error:
        return isinstance(error, UnitsUnknownError)
    return True


def cut_in_two(
    cells: Cells, too_wide: bool, values: Mapping[int, Value], units: Cells, headings: Cells
) -> Iterator[OddCell]:
    """1,200 with no quotes is two cells. It shows as a cell too many, or as a bare 200 among the remarks."""
    for number, value in values.items():
        first, rest = cells.get(number, ""), cells.get(number + 1, "")
        if _WHOLE.fullmatch(first) and _TENTHS.fullmatch(rest) and _FOR_PROSE.search(headings.get(number + 1, "")):
            yield OddCell(number, first, f"it may be the start of {first},{rest}; if so, write {first}.{rest}")
        if not (rest and _HUNDREDS.fullmatch(rest) and _THOUSANDS.fullmatch(first)):
            continue
        misplaced = too_wide or _FOR_WORDS.search(headings.get(number + 1, ""))
        if misplaced and _could_be(value, with_unit(first + rest, units.get(number, ""))):
            yield OddCell(number, first, f"it may be the start of {first},{rest}; if so, leave the comma out")


def shows_decimal(mark: str, rows: Iterable[Cells], numeric: Collection[int]) -> bool:
    return any(is_decimal(mark, row.get(number, "")) for row in rows for number in numeric)


def read_either_way(mark: str, texts: Cells, values: Mapping[int, Value]) -> Iterator[OddCell]:
    """The cells that would be ambiguous, had the mark not been settled by some other text in the file."""
    name = "comma" if mark == "," else "point"
    for number, text in texts.items():
        if mark in text and number in values:
            try:
                values[number].read(text, Context(None, Marks(grouping_point=mark == ".")))
            except AmbiguousError:
                yield OddCell(
                    number, text, f"only a remark shows that its {name} is a decimal mark; if not, leave it out"
                )
            except ValueError:
                pass


def pairs(cells: Cells, lists: Iterable[int]) -> Iterator[OddCell]:
    """Under a key that takes a list, 2,11 may be two values."""
    for number in lists:
        if _PAIR.match(text := cells.get(number, "")):
            yield OddCell(
                number, text, "its comma is taken as a decimal mark; if it is two values, number their columns"
            )


def run_together(cells: Cells, columns: int) -> Iterator[OddCell]:
    """A row that was pasted in with another delimiter fills one cell."""
    for number, text in cells.items() if len(cells) == 1 else ():
        parts = max((text.split(mark) for mark in "\t;,"), key=len)
        if sum(part.strip()[:1].isdigit() for part in parts[1:]) >= max(min(columns - 1, 2), 1):
            yield OddCell(number, text, "it looks like a whole row in one cell; if so, split it as the others are")
