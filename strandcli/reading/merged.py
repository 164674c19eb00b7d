"""Give the value of a workbook's merged cell to each cell that it stands for."""

import re
from collections.abc import Iterable, Iterator

from strandcli.reading.headings import Line

Span = tuple[int, int, int, int]  # its first column and row, and its last ones, from one

_WIDEST = 100  # columns of one merged cell
_FIGURE = re.compile(r"[Øø⌀∅φ# ]*[-+−–(]? ?[.,]?[\d¼-¾⅐-⅞]|L?C ?\d+ ?/ ?\d+$")
_NUMBERED_KEY = re.compile(r"[A-Za-z]\.\d")


def _alike(one: str, other: str) -> bool:
    """Such as strands.1.size and strands.2.size."""
    return bool(_NUMBERED_KEY.search(one)) and re.sub(r"\d", "", one).lower() == re.sub(r"\d", "", other).lower()


def spread(rows: Iterable[list[str]], spans: Iterable[Span]) -> Iterator[Line]:
    """A cell merged down is the value of each row.

    One merged across, beside others, is that of each headed column if it is a figure, or if their headings are alike.
    Other text is a caption or a remark.
    """
    starts: dict[int, list[tuple[int, int, int]]] = {}
    for column, first, right, last in spans:
        starts.setdefault(first, []).append((column - 1, min(right, column + _WIDEST), last))
    headings: dict[int, str] = {}  # each column's last numbered key, or else its first text
    carried: dict[int, tuple[int, str]] = {}
    for number, cells in enumerate(rows, 1):
        for column, right, last in starts.get(number, ()):
            text = cells[column] if column < len(cells) else ""
            carried[column] = last, text
            for other in range(column + 1, right) if sum(map(bool, cells)) > 1 else ():
                if other in headings and (_FIGURE.match(text) or _alike(headings.get(column, ""), headings[other])):
                    carried[other] = last, text
        for column, text in enumerate(cells) if starts else ():
            if text and (column not in headings or _NUMBERED_KEY.search(text)):
                headings[column] = text
        for column, (last, text) in carried.items():
            if number <= last and any(cells):
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
        yield number, cells
