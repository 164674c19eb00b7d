"""The rows of a schedule that are no members: units, totals and stray lines."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping

from strandcli.loading.numerals import plain
from strandcli.loading.unit_names import find_unit
from strandcli.reading.format_units import is_unit

Cells = Mapping[int, str]  # the filled ones, by column number

_NO_UNIT = re.compile(
    r"[-–—#]*|n[or]s?\.?|n°|number|ea\.?|each|pcs?\.?|st(?:k|ück)?\.?|off|qty|count|text|n/a|units?:?", re.I
)
_TOTAL = re.compile(r"(?:grand |sub[- ]?)?totals?|gesamt|totale?|summe|∑|σ", re.I)
_MAY_BE_TOTAL = re.compile(r"(?:^| )(?:(?:sub-?)?totals?|sum)(?:[ :]|$)", re.I)
_SUM = re.compile(r"=(?:SUM|SUBTOTAL|SUMPRODUCT)\(", re.I)
_LEADING_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
_CAPTION = (
    r"notes?|n\.?b\.?|remarks?|date|rev(?:ision)?|page|sheet|job|project|source|end|continued|cont'd|legend|key"
    r"|(?:check|prepar|approv|design|review|issu|print|generat|export)ed|drawn"
)
_REMARK = re.compile(
    rf"(?:{_CAPTION})(?: (?:by|on|of|no)\b.*| ?\d* ?:.*)?|page \d.*|(?:[#*]+|//|--+) .*|[\W_]+", re.I | re.S
)
_STANDARD = re.compile(r"typ\.?|typical|base|default|standard|std", re.I)


def stated_unit(text: str) -> str:
    """A unit without its brackets. Nothing for words such as "no." that only say there is none."""
    unit = text.strip("()[] ")
    return "" if _NO_UNIT.fullmatch(unit) else unit


def units_row(cells: Cells, headings: Cells, numeric: Iterable[int], worded: Iterable[int]) -> dict[int, str] | None:
    """The units, if that is all the row holds. `numeric` and `worded` are the two kinds of column that are read."""
    if any(cells[number][0].isdigit() for number in numeric if number in cells):
        return None
    # A heading that is merged down over the row of units appears in both.
    units = {number: stated_unit(text) for number, text in cells.items() if text != headings.get(number)}
    if any(units.get(number) for number in worded):
        return None
    under = [units[number] for number in numeric if number in units]
    known = [not unit or bool(find_unit(plain(unit)) or is_unit(unit)) for unit in under]
    return units if any(known) and (all(known) or any(map(is_unit, under))) else None


def _figure(text: str) -> float | None:
    if not (match := _LEADING_NUMBER.match(text)):
        return None
    digits = re.sub(r",(?=\d{3}\b)", "", match[0]).replace(",", ".") if "," in match[0] else match[0]
    return float(digits) if digits.count(".") < 2 else None


def _stem(mark: str) -> str:
    return re.split(r"[\W\d_]", mark.lower(), maxsplit=1)[0]


def _alike(text: str, mark: str) -> bool:
    """As "Beam 3" is to "Beam 1", and "south" to "north"."""
    if _stem(text) == _stem(mark) != "":
        return True
    words = len(mark) > 3 and (text + mark).replace(" ", "").isalpha()
    return words and (text.count(" "), text.isupper()) == (mark.count(" "), mark.isupper())


class Sorter:
    """Tells members from other rows, by the members that it has seen."""

    def __init__(self, mark: int | None, numeric: Iterable[int], read: Iterable[int], first: Iterable[Cells]) -> None:
        self.mark, self.numeric, self.read = mark, frozenset(numeric), frozenset(read)
        self.marks: set[str] = set()  # of rows with values; a few are enough
        self.sums: defaultdict[int, float] = defaultdict(float)
        self.sums_at_total = self.sums.copy()
        self.members = self.unmarked = 0
        for cells in first:
            if (text := cells.get(mark or 0)) and self._has_values(cells) and not self._is_remark(cells):
                self.marks.update([] if _MAY_BE_TOTAL.search(text) else [text])

    def _has_values(self, cells: Cells) -> bool:
        return any(number in self.read and number != self.mark for number in cells)

    def _adds_up(self, cells: Cells) -> list[bool]:
        """For each figure, whether it is the sum of its column: from the top, or since the last total."""
        found = []
        for number in self.numeric.intersection(cells):
            sums = self.sums[number], self.sums[number] - self.sums_at_total[number]
            figure = _figure(cells[number])
            matches = figure is not None and any(math.isclose(figure, each, rel_tol=1e-3) for each in sums)
            found.append(matches or bool(_SUM.match(cells[number])))
        return found

    def _is_total(self, cells: Cells) -> bool:
        label = cells.get(self.mark or 0) or next(iter(cells.values()))
        if _MAY_BE_TOTAL.search(label) or _TOTAL.fullmatch(label.rstrip(": ")):
            worded = any(number in self.read - self.numeric and text != label for number, text in cells.items())
            adds_up = self._adds_up({number: text for number, text in cells.items() if text != label})
            plainly = _TOTAL.fullmatch(re.sub(r" ?(?:\(.*\))?:?$", "", label))
            if any(adds_up) and (plainly or all(adds_up) or self.members > 1):
                return True
            return not worded and (bool(plainly) or not adds_up)
        if self.members > 1 and (word := label.lower().rstrip(":.")) in ("average", "avg", "mean", "count"):
            figures = {number: _figure(cells[number]) or 0 for number in self.numeric.intersection(cells)}
            return all(
                math.isclose(figure, self.members if word == "count" else self.sums[n] / self.members, rel_tol=0.02)
                for n, figure in figures.items()
            )
        if self.mark is None or self.mark in cells or self.unmarked or self.members < 2:
            return False
        adds_up = self._adds_up(cells)
        return bool(adds_up) and all(adds_up) and self.numeric >= self.read.intersection(cells)

    def _is_remark(self, cells: Cells) -> bool:
        """A caption and its value, as in "Checked by: | AB", or a sentence that commas have cut into cells."""
        first, *others = cells.values()
        figures = sum(cells[number][0].isdigit() for number in self.numeric.intersection(cells))
        # Under a heading such as Status, "Approved" is no caption.
        in_place = next(iter(cells)) in self.read or first.endswith((":", " by"))
        if in_place and _REMARK.fullmatch(first[:200]):
            return not figures or (figures == 1 and first[0].isalpha() and (first.endswith(":") or not others[1:]))
        # A long mark is no sentence if its row gives any value.
        values = (text for number, text in cells.items() if number in self.read and text is not first)
        worded = (self.read - self.numeric - {self.mark}).intersection(cells)
        return len(first.split()) > 4 and not (figures or worded or any(re.search(r"\d", text) for text in values))

    def _is_mark(self, text: str) -> bool:
        """Whether text that stands alone in its row names a member that is just the base."""
        if self.read == {self.mark} or _STANDARD.fullmatch(text):
            return True
        if " " not in text and (len(text) <= 3 or any(map(str.isdigit, text))):
            return True
        return not self.marks or any(_alike(text, mark) for mark in self.marks)

    def _is_stray(self, cells: Cells) -> bool:
        mark = cells.get(self.mark or 0)
        if self._is_remark(cells):
            return mark is None or not any(_stem(mark) == _stem(other) != "" for other in self.marks)
        if self._has_values(cells):
            (number, text), *others = cells.items()
            return not others and number in self.numeric and bool(re.match(r"[^\W\d]{2,},? [^\W\d]{2}", text))
        return mark is None or not self._is_mark(mark)

    def other_than_member(self, cells: Cells) -> str | None:
        """What a row is, unless it is a member."""
        if self._is_total(cells):
            self.sums_at_total = self.sums.copy()
            return "a row of totals"
        if self._is_stray(cells):
            return "a line that is no member"
        self.members += 1
        self.unmarked += self.mark not in cells
        if len(self.marks) < 200 and (mark := cells.get(self.mark or 0)) and self._has_values(cells):
            self.marks.add(mark)
        for number in self.numeric.intersection(cells):
            self.sums[number] += _figure(cells[number]) or 0
        return None
