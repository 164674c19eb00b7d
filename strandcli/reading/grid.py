"""Tables in CSV, TSV and XLSX files: each row's cells by column.

Schedules and laboratory data both come through here.
"""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple, Self

from strandcli.problems import InputError, Problem, quoted, refusal
from strandcli.reading.cells import CellError, Unseen, read_cell
from strandcli.reading.delimited import UNCLOSED, RunOn
from strandcli.reading.headings import Column, Line, columns_of, filled, find_header
from strandcli.reading.number_marks import Marks
from strandcli.reading.pages import Page, read_pages
from strandcli.reading.worksheet import Worksheet

__all__ = ["REMARKS_HINT", "Column", "Grid", "Row", "column_letters", "no_header", "read_grids"]

REMARKS_HINT = "To keep a column of remarks, start its heading with _"
_NUMBER = re.compile(r"[-+−]?[.,]?\d[\d.,eE+-]*(?: ?[A-Za-z][A-Za-z·-]{0,6})?")


class OddCell(NamedTuple):
    column: int
    text: str
    reason: str


class Row(NamedTuple):
    number: int
    cells: dict[int, str]  # by column number, without the empty ones and the refused ones
    refused: tuple[OddCell, ...] = ()
    unseen: tuple[OddCell, ...] = ()  # these are read, though they do not show what they hold


def column_letters(number: int) -> str:
    letters = ""
    while number:
        number, digit = divmod(number - 1, 26)
        letters = chr(65 + digit) + letters
    return letters


class Grid(NamedTuple):
    """One table, apart from its rows."""

    file: str
    sheet: Worksheet | None
    header_row: int
    columns: dict[int, Column]
    marks: Marks
    remarks: frozenset[int]  # columns for people, and the # of a row
    title: str = ""  # the text above the header

    @classmethod
    def headed(cls, page: Page, header: Line) -> Self:
        columns = columns_of(header[1])
        read = {number: column for number, column in columns.items() if not column.set_aside}
        return cls(page.file, page.sheet, header[0], read, page.marks, frozenset(columns.keys() - read.keys()))

    def problem(self, row: int, column: int | None, key: str | None, message: str) -> Problem:
        cell = f"{self.sheet.prefix if self.sheet else ''}row {row}"
        cell += f", column {column_letters(column)}" if column else ""
        return Problem(self.file, row, column, key, message, cell)

    def row(self, line: Line, found: dict[int, str]) -> Row:
        """`found` are the line's filled cells."""
        (number, cells), read = line, self.columns
        texts, refused, unseen = {}, [], []
        for n, typed in found.items():
            try:
                text = read_cell(cells[n - 1], typed, read[n].name, read[n].unit) if n in read else typed
            except CellError as error:
                refused.append(OddCell(n, str(typed), str(error)))
                continue
            texts[n] = str(text)
            if isinstance(text, Unseen):
                unseen.append(OddCell(n, str(text), text.reason))
        return Row(number, texts, tuple(refused), tuple(unseen))

    def strays(self, row: Row) -> list[Problem]:
        """The cells of a row that are not read: those that were refused, and those under no heading."""
        remedy = "has no heading above it; add one. In a CSV file, put a value with a comma in quotes"
        return [
            self.problem(row.number, number, self.columns[number].name, f"{quoted(text)} {reason}")
            for number, text, reason in row.refused
        ] + [
            self.problem(row.number, number, None, f'"{text[:60]}" {remedy}')
            for number, text in row.cells.items()
            if number not in self.columns and number not in self.remarks
        ]


def _body(grid: Grid, header: Line, lines: Iterator[Line]) -> Iterator[Row]:
    columns = columns_of(header[1])
    first = next(iter(columns.values()))
    for number, cells in lines:
        if any(isinstance(cell, RunOn) and number not in grid.remarks for number, cell in enumerate(cells, 1)):
            raise refusal(UNCLOSED, grid.file, number)
        found = filled(cells)
        # Printed tables repeat their header on each page.
        repeated = found.get(first.number) == first.heading and columns_of(cells) == columns
        if not repeated and not grid.remarks.issuperset(found):
            yield grid.row((number, cells), found)


def no_header(file: str, example: str) -> InputError:
    return refusal(f"has no header row; head each column with its key, like {example}", file, 1)


def _refuse_figures(grid: Grid, above: list[Line]) -> None:
    rows = [number for number, cells in above if sum(bool(_NUMBER.fullmatch(cell.strip())) for cell in cells) > 1]
    if len(rows) > 1:
        message = f"starts a table above the header in row {grid.header_row}, and it would not be read; keep one table"
        raise InputError(grid.problem(rows[0], None, None, message))


def read_grids(
    file: str, known: Callable[[Column], bool], example: str, figures_above: bool = True
) -> Iterator[tuple[Grid, Iterator[Row]]]:
    """Each table of a file in which no table may be passed over. `known` tells the headings that belong.

    `figures_above` lets a title block hold rows of numbers, as an instrument's does.
    """
    found, unread = False, []
    for page in read_pages(file, known):
        if header := find_header(page.rows(), known):
            found, grid = True, Grid.headed(page, header.line)
            grid = grid._replace(title=" ".join(text for _, cells in header.above for text in cells))
            if not figures_above:
                _refuse_figures(grid, header.above)
            yield grid, _body(grid, header.line, header.below)
        elif page.sheet and page.looks_like_a_table():
            unread.append(page.sheet.name)
    if not found:
        raise no_header(file, example)
    if unread:
        remedy = f"head each column with its key, like {example}. To keep it as notes, start its name with _"
        problems = (f"sheet {quoted(name)} holds a table with no known heading; {remedy}" for name in unread)
        raise InputError(*(Problem(file, None, None, None, problem) for problem in problems))
