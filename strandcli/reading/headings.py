"""Find a table's header among the rows at its top, and read each heading's name and unit."""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from strandcli.reading.cells import read_heading

Line = tuple[int, list[str]]  # a row's number, and its cells as they were saved
TITLE_ROWS = 50
_HEADING = re.compile(r"(.*?) ?(?:\(([^()]*)\)|\[([^\[\]]*)\])")


class Column(NamedTuple):
    number: int  # from one
    name: str
    unit: str
    heading: str

    @property
    def set_aside(self) -> bool:
        """Its author has marked it as not to be read."""
        return self.heading[0] == "_" or self.heading == "#"


class Header(NamedTuple):
    above: list[Line]
    line: Line
    below: Iterator[Line]


def _clean(cell: str) -> str:
    return cell.strip() if cell.isascii() else cell.strip().strip("\u200b\ufeff").strip()


def filled(cells: list[str]) -> dict[int, str]:
    """The cells that hold something, trimmed, by column number."""
    return {number: text for number, cell in enumerate(cells, 1) if cell and (text := _clean(cell))}


def columns_of(cells: list[str]) -> dict[int, Column]:
    columns = {}
    for number, cell in enumerate(cells, 1):
        if heading := " ".join(_clean(read_heading(cell)[:200]).replace("（", "(").replace("）", ")").split()):
            match = _HEADING.fullmatch(heading)
            name, unit = (match[1], match[2] or match[3] or "") if match else (heading, "")
            columns[number] = Column(number, name.lower(), unit.strip(), heading)
    return columns


def best_header(rows: list[Line], known: Callable[[Column], bool]) -> tuple[int, int, int]:
    """How many headings are known and how many there are, in the likeliest row; and that row's index."""
    best = 0, 0, 0
    for index, (_, cells) in enumerate(rows):
        columns = columns_of(cells[:2000]).values()
        score = sum(map(known, columns))
        if score and (score, len(columns) > 1) > (best[0], best[1] > 1):
            best = score, len(columns), index
        if score > 1 and 2 * score > len(columns):
            return score, len(columns), index
    return best


def find_header(
    rows: Iterator[Line], known: Callable[[Column], bool], certain: Callable[[list[str]], bool] | None = None
) -> Header | None:
    """`known` tells the headings that belong, and so the header from a title. Empty rows are left out."""
    rows = (row for row in rows if any(map(_clean, row[1])))
    head: list[Line] = []
    for row in islice(rows, TITLE_ROWS):
        score, count, _ = best_header([row], known)
        if (score > 1 and 2 * score > count) or (certain and certain(row[1])):
            return Header(head, row, rows)
        head.append(row)
    score, _, index = best_header(head, known)
    return Header(head[:index], head[index], chain(head[index + 1 :], rows)) if score else None
