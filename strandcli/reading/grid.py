"""Tables in CSV, TSV and XLSX files: find the header, and give each row's cells by column.

Schedules and laboratory data both come through here.
"""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from strandcli.problems import InputError, Problem, quoted, refusal
from strandcli.reading.cells import CellError, read_cell, read_heading
from strandcli.reading.delimited import DELIMITERS, Delimited
from strandcli.reading.member_file import suffix
from strandcli.reading.number_marks import Marks, number_marks

Rows = Iterator[tuple[int, list[str]]]
_HEADING = re.compile(r"(.*?) ?(?:\(([^()]*)\)|\[([^\[\]]*)\])")
_TITLE_ROWS = 50
REMARKS_HINT = "To keep a column of remarks, start its heading with _"


class Column(NamedTuple):
    number: int  # from one
    name: str
    unit: str
    heading: str


class Grid(NamedTuple):
    """One table, apart from its rows."""

    file: str
    sheet: str | None  # named only where a workbook has several
    header_row: int
    columns: dict[int, Column]
    marks: Marks
    remarks: frozenset[int]  # columns for people, and the # of a row

    def problem(self, row: int, column: int | None, key: str | None, message: str) -> Problem:
        cell = f"sheet {self.sheet}, " * bool(self.sheet) + f"row {row}"
        if column:
            letters, rest = "", column
            while rest:
                rest, digit = divmod(rest - 1, 26)
                letters = chr(65 + digit) + letters
            cell += f", column {letters}"
        return Problem(self.file, row, column, key, message, cell)

    def strays(self, row: "Row") -> list[Problem]:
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


class RefusedCell(NamedTuple):
    column: int
    text: str
    reason: str


class Row(NamedTuple):
    number: int
    cells: dict[int, str]  # by column number, without the empty ones and the refused ones
    refused: tuple[RefusedCell, ...] = ()


def _clean(cell: str) -> str:
    return cell.strip() if cell.isascii() else cell.strip().strip("\u200b\ufeff").strip()


def _columns(cells: list[str]) -> dict[int, Column]:
    columns = {}
    for number, cell in enumerate(cells, 1):
        if heading := " ".join(_clean(read_heading(cell)[:200]).replace("（", "(").replace("）", ")").split()):
            match = _HEADING.fullmatch(heading)
            name, unit = (match[1], match[2] or match[3] or "") if match else (heading, "")
            columns[number] = Column(number, name.lower(), unit.strip(), heading)
    return columns


def _best_header(rows: list[tuple[int, list[str]]], known: Callable[[Column], bool]) -> tuple[int, int, int]:
    """How many headings are known and how many there are, in the likeliest row; and that row's index."""
    best = 0, 0, 0
    for index, (_, cells) in enumerate(rows):
        columns = _columns(cells[:2000]).values()
        score = sum(map(known, columns))
        if score and (score, len(columns) > 1) > (best[0], best[1] > 1):
            best = score, len(columns), index
        if score > 1 and 2 * score > len(columns):
            return score, len(columns), index
    return best


def _row(number: int, cells: list[str], found: dict[int, str], read: dict[int, Column]) -> Row:
    texts, refused = {}, []
    for n, text in found.items():
        try:
            texts[n] = read_cell(cells[n - 1], text, read[n].name, read[n].unit) if n in read else str(text)
        except CellError as error:
            refused.append(RefusedCell(n, str(text), str(error)))
    return Row(number, texts, tuple(refused))


def _table(
    file: str, sheet: str | None, rows: Rows, known: Callable[[Column], bool], marks: Marks
) -> tuple[Grid, Iterator[Row]] | None:
    filled = (row for row in rows if any(map(_clean, row[1])))
    head = []
    for row in islice(filled, _TITLE_ROWS):
        head.append(row)
        score, count, _ = _best_header([row], known)
        if score > 1 and 2 * score > count:
            break
    score, _, index = _best_header(head, known)
    if not score:
        return None
    number, cells = head[index]
    columns = _columns(cells)

    first = next(iter(columns.values()))
    read = {number: column for number, column in columns.items() if column.heading[0] != "_" and column.heading != "#"}

    def body() -> Iterator[Row]:
        for number, cells in chain(head[index + 1 :], filled):
            found = {n: text for n, cell in enumerate(cells, 1) if cell and (text := _clean(cell))}
            # Printed schedules repeat their header on each page.
            repeated = found.get(first.number) == first.heading and _columns(cells) == columns
            if not repeated and not all(n in columns and n not in read for n in found):
                yield _row(number, cells, found, read)

    return Grid(file, sheet, number, read, marks, frozenset(columns.keys() - read.keys())), body()


def _looks_like_a_table(rows: Rows) -> bool:
    """A cover sheet or a page of notes does not."""
    wide = (cells for _, cells in rows if sum(bool(_clean(cell)) for cell in cells) >= 3)
    return len(list(islice(wide, 2))) == 2


def read_grids(file: str, known: Callable[[Column], bool], example: str) -> Iterator[tuple[Grid, Iterator[Row]]]:
    """Each table of a file. `known` tells the headings that belong, and so the header from a title above it."""
    found = False
    if suffix(file) in (".xlsx", ".xlsm"):
        from strandcli.reading.workbook import Workbook

        book = Workbook(file)
        unread = []
        for name in (name for name in book.names if not name.startswith("_") or len(book.names) == 1):
            if table := _table(file, name if len(book.names) > 1 else None, book.rows(name), known, Marks()):
                found = True
                yield table
            elif _looks_like_a_table(book.rows(name)):
                unread.append(name)
        if found and unread:
            remedy = f"head each column with its key, like {example}. To keep it as notes, start its name with _"
            problems = (f"sheet {quoted(name)} holds a table with no known heading; {remedy}" for name in unread)
            raise InputError(*(Problem(file, None, None, None, problem) for problem in problems))
    else:
        text = Delimited(file)
        seen = [mark for mark in DELIMITERS if mark in text.text[:100_000]] or [","]
        heads = {mark: list(islice(text.rows(mark, strict=False), _TITLE_ROWS)) for mark in seen}
        mark = max(seen, key=lambda mark: _best_header(heads[mark], known)[:2])
        if table := _table(file, None, text.rows(mark), known, number_marks(text.text, mark)):
            found = True
            yield table
    if not found:
        raise refusal(f"has no header row; head each column with its key, like {example}", file, 1)
