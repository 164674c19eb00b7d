"""A schedule: one member a row, and a dotted key for each column."""

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, takewhile
from typing import NamedTuple

from strandcli.loading.column_units import check_unit, same_unit, with_unit
from strandcli.loading.keys import resolve
from strandcli.loading.layers import UNREADABLE
from strandcli.loading.schedule_commas import cut_in_two, pairs, read_either_way, run_together, shows_decimal
from strandcli.loading.schedule_headings import NAME, are_keys, could_head, is_header, is_key, lists_members, objection
from strandcli.loading.schedule_lines import Cells, Sorter, stated_unit, units_row
from strandcli.problems import InputError, KeyPath, Problem, dotted, quoted, refusal
from strandcli.reading.delimited import RunOn
from strandcli.reading.grid import REMARKS_HINT, Column, Grid, OddCell, Row, no_header
from strandcli.reading.headings import Header, Line, columns_of, filled, find_header
from strandcli.reading.member_file import stem
from strandcli.reading.pages import Page, read_pages
from strandcli.reading.worksheet import Worksheet
from strandcli.results.refused import Refused

_EXAMPLE = "name, length (ft), concrete.fc (psi)"
_ON_ITS_SIDE = "has keys under it; turn the table so that each member is a row (in Excel, Paste Special, Transpose)"
_DITTOS = {"", '"', "''", "”", "“", "〃", "-", "–", "+", "do", "ditto", "same", "cont", "cont'd", "contd", "continued"}
_SAMPLE = 50  # rows that show what a column holds, and what the marks look like


class Schedule(NamedTuple):
    grid: Grid
    paths: dict[int, KeyPath]  # by column number
    units: dict[int, str]  # of the columns that have one


class ScheduleRow(NamedTuple):
    """One member of a schedule, and the source of that member's values."""

    schedule: Schedule
    row: Row

    @property
    def file(self) -> str:
        return self.schedule.grid.file

    @property
    def sheet(self) -> Worksheet | None:
        return self.schedule.grid.sheet

    @property
    def fallback_name(self) -> str:
        return f"{self.sheet.name if self.sheet and not self.sheet.alone else stem(self.file)} row {self.row.number}"

    def values(self) -> dict[KeyPath, object]:
        _, paths, units = self.schedule
        unread: dict[KeyPath, object] = {paths[cell.column]: UNREADABLE for cell in self.row.refused}
        return unread | {
            paths[number]: with_unit(text, units[number]) if number in units else text
            for number, text in self.row.cells.items()
            if number in paths
        }

    def line(self, path: KeyPath) -> int:
        return self.row.number

    def problem(self, path: KeyPath, message: str) -> Problem:
        grid, paths, _ = self.schedule
        column = next((number for number, key in paths.items() if path and key[: len(path)] == path), None)
        return grid.problem(self.row.number, column, dotted(path), message)


class _Seen(NamedTuple):
    """What a file's earlier tables held."""

    headings: set[str]  # those that have had their note
    marks: dict[str, frozenset[KeyPath]]  # with the keys of each one's table


class _Table:
    """The rows under one header. Whatever is passed over is added to `notes`."""

    def __init__(self, page: Page, header: Line, first: Sequence[Cells], notes: list[Problem], seen: _Seen) -> None:
        """`first` are the first rows. Raises InputError."""
        self.notes, self.headings, self.marks = notes, filled(header[1]), seen.marks
        grid = Grid.headed(page, header)
        self.set_aside = grid.remarks
        self.keys = {number: resolve(column.name) for number, column in grid.columns.items() if is_key(column)}
        self.values = {number: value for number, (_, value) in self.keys.items() if value.quantity}
        self.numeric, self.last_mark = set(self.values), ""
        self.paths = frozenset(path for path, _ in self.keys.values())
        mark = next((number for number, (path, _) in self.keys.items() if path == NAME), None)
        others = [column for number, column in grid.columns.items() if number not in self.keys]
        read = {number: grid.columns[number] for number in self.keys}
        self.grid = grid._replace(columns=read, remarks=grid.remarks | {column.number for column in others})
        self.width = len(header[1]) if page.by_commas else None
        settled = {",": page.marks.decimal_comma, ".": page.marks.semicolons and not page.marks.grouping_point}
        self.marks_in_doubt = [
            each for each in settled if settled[each] and not shows_decimal(each, first, self.numeric)
        ]
        lists = {number for number, value in self.values.items() if value.nesting}
        self.lists = set() if page.marks.semicolons or shows_decimal(",", first, self.numeric - lists) else lists
        self.sorter = Sorter(mark, self.numeric, read, first)

        if mark and others and len(read) == 1 and are_keys(row.get(mark, "") for row in first):
            raise InputError(self._problem(read[mark], _ON_ITS_SIDE))

        under = (self._units(first[0]) if first else None) or {}
        problems = self._set_units(under)
        for column in others:
            cells = [row[column.number] for row in first[bool(under) :] if column.number in row]
            if why := objection(column._replace(unit=under.get(column.number) or column.unit), cells, bool(mark)):
                problems.append(self._problem(column, f"{why}. {REMARKS_HINT}"))
        if problems:
            raise InputError(*sorted(problems, key=lambda problem: problem.column or 0))
        if new := [column.heading for column in others if column.name not in seen.headings]:
            seen.headings.update(column.name for column in others)
            which = "columns that are no keys" if new[1:] else "a column that is no key"
            self._note(header[0], f"passed over {which}: {', '.join(map(quoted, new))}")

        for number in (number for number, heading in self.headings.items() if heading == "#"):
            counts = [int(text) for row in first if (text := row.get(number, "")).isdecimal() and len(text) < 10]
            if any(count >= following for count, following in pairwise(counts)):
                self._note(
                    header[0], 'passed over the column "#", which does not number the rows; if it is a count, name it'
                )
        if hidden := [read[number].heading for number in sorted(page.hidden_columns() & read.keys())]:
            self._note(header[0], f"hidden columns are read like any other: {', '.join(map(quoted, hidden))}")

    def _note(self, row: int, message: str) -> None:
        self.notes.append(self.grid.problem(row, None, None, message))

    def _problem(self, column: Column, message: str) -> Problem:
        return self.grid.problem(self.grid.header_row, column.number, column.heading, f"this column {message}")

    def _units(self, cells: Cells) -> dict[int, str] | None:
        return units_row(cells, self.headings, self.numeric, self.keys.keys() - self.numeric)

    def _set_units(self, under: Cells) -> list[Problem]:
        """Take each column's unit from its heading or from a row of units, and say what is wrong with any column."""
        paths: dict[int, KeyPath] = {}
        columns, problems = {}, []
        for number, column in self.grid.columns.items():
            (path, value), above, below = self.keys[number], stated_unit(column.unit), under.get(number, "")
            columns[number] = column._replace(unit=above or below)
            try:
                if above and below and not same_unit(above, below):
                    raise ValueError(f"has {quoted(below)} under it; give its unit once")
                check_unit(above or below, value)
                if any(path[: len(other)] == other[: len(path)] for other in paths.values()):
                    raise ValueError(f"is a duplicate: an earlier column gives {dotted(path)}; keep one")
                paths[number] = path
            except ValueError as error:
                where = f" (the row of units has {quoted(below)})" * bool(below and not above)
                problems.append(self._problem(column, f"{error}{where}"))
        units = {number: column.unit for number, column in columns.items() if column.unit}
        self.schedule = Schedule(self.grid._replace(columns=columns), paths, units)
        return problems

    def member(self, line: Line) -> ScheduleRow | None:
        """None for a row of another kind. Raises InputError for a row of units that is wrong."""
        number, cells = line[0], filled(line[1])
        if cells == self.headings or (self.set_aside.issuperset(cells) and "".join(cells.values()).isdigit()):
            return None
        if (under := self._units(cells)) is not None:
            if any(under.values()) and (problems := self._set_units(under)):
                raise InputError(*problems)
            if any(under.values()) or not self.sorter.members:
                return None
        for cell in line[1]:
            if isinstance(cell, RunOn):
                remedy = "if it is a member, close the quote that opens in this row"
                self._note(number, f"a quoted cell holds the line {quoted(cell.line)}, which is not checked; {remedy}")
        if kind := self.sorter.other_than_member(cells):
            self._note(number, f"passed over {kind}: {_excerpt(line)}")
            return None
        mark = cells.get(self.sorter.mark or 0, "")
        if sign := self._continues(mark):
            self._note(number, f"{sign}; each row is checked as a whole member")
        self.marks.setdefault(mark, self.paths)
        self.last_mark = mark
        row = self.schedule.grid.row(line, cells)
        doubts = tuple(self._comma_doubts(line, row.cells))
        return ScheduleRow(self.schedule, row._replace(unseen=row.unseen + doubts) if doubts else row)

    def _continues(self, mark: str) -> str | None:
        """Why a row may be meant as more of an earlier member."""
        if mark.lower().rstrip(".") in _DITTOS:
            return f"the row after {quoted(self.last_mark)} has no mark of its own" if self.last_mark else None
        if mark == self.last_mark:
            return f"{quoted(mark)} is also the mark above"
        if mark in self.marks:
            return (
                f"{quoted(mark)} is also {'further up' if self.marks[mark] == self.paths else 'under other headings'}"
            )
        return None

    def _comma_doubts(self, line: Line, cells: Cells) -> Iterator[OddCell]:
        if self.width:
            yield from cut_in_two(cells, len(line[1]) > self.width, self.values, self.schedule.units, self.headings)
        yield from run_together(cells, len(self.headings))
        yield from pairs(cells, self.lists)
        for mark in self.marks_in_doubt:
            texts = {number: with_unit(text, self.schedule.units.get(number, "")) for number, text in cells.items()}
            yield from read_either_way(mark, texts, self.values)


def _excerpt(line: Line) -> str:
    return quoted(", ".join(" ".join(text.split()) for text in filled(line[1]).values()))


def _rows(page: Page, header: Header, notes: list[Problem], seen: _Seen) -> Iterator[ScheduleRow | Refused]:
    """A page may hold several tables, each under its own header."""
    for title in header.above:
        if not title[1][0].lower().startswith("sep="):
            message = f"passed over a line above the headings: {_excerpt(title)}"
            notes.append(Grid.headed(page, header.line).problem(title[0], None, None, message))
    ahead: deque[Line] = deque([header.line])
    table, headings = None, None
    while line := ahead.popleft() if ahead else next(header.below, None):
        try:
            if headings is None or (is_header(line[1]) and filled(line[1]) != headings):
                table, headings = None, filled(line[1])
                ahead += islice(header.below, _SAMPLE - len(ahead))
                first = [filled(cells) for _, cells in takewhile(lambda each: not is_header(each[1]), ahead)]
                table = _Table(page, line, first, notes, seen)
            elif table and (row := table.member(line)):
                yield row
        except InputError as error:
            table = None
            yield Refused(page.file, None, stem(page.file), error.errors, page.sheet)


def _schedules(pages: list[Page], lenient: bool) -> dict[int, Header]:
    """The header of each page that is a schedule. If none plainly is, `lenient` takes any that has a key."""
    headers = {n: found for n, page in enumerate(pages) if (found := find_header(page.rows(), is_key, is_header))}
    chosen = {n: header for n, header in headers.items() if lists_members(columns_of(header.line[1]).values())}
    for n in range(len(pages)):
        # A schedule with not one heading right is a mistake, and no look-up table.
        if n not in chosen and (guess := find_header(pages[n].rows(), could_head)):
            columns = columns_of(guess.line[1]).values()
            if len(columns) > 1 and lists_members(columns):
                chosen[n] = guess
    return chosen or (headers if lenient else {})


def is_schedule(file: str) -> bool:
    try:
        return bool(_schedules(read_pages(file, is_key), lenient=False))
    except InputError:
        return False


def read_schedule(file: str, notes: list[Problem], doubtful: bool = False) -> Iterator[ScheduleRow | Refused]:
    """Each member's row. A mistake in a header, or in the file as a whole, is given in place of the rows it spoils.

    Whatever is passed over is added to `notes`. So is a `doubtful` file that proves to be no schedule.
    """

    def note(message: str) -> None:
        notes.append(Problem(file, None, None, None, message))

    empty, seen = True, _Seen(set(), {})
    try:
        pages = read_pages(file, is_key)
        headers = _schedules(pages, lenient=not doubtful)
        if not headers and doubtful:
            return note("passed over, as it is no schedule")
        if not headers:
            raise no_header(file, _EXAMPLE)
        for number, page in enumerate(pages):
            name = quoted(page.sheet.name) if page.sheet else ""
            if number not in headers:
                if any(filled(cells) for _, cells in page.rows()):
                    note(
                        f"passed over sheet {name}, which is no schedule: it has no column of marks with keys beside it"
                    )
                continue
            if page.sheet and page.sheet.hidden:
                note(f"sheet {name} is hidden, and its members are checked; to leave it out, start its name with _")
            for found in _rows(page, headers[number], notes, seen):
                empty = False
                yield found
        if empty:
            raise refusal("has no member under its header; add a row for each", file)
    except InputError as error:
        yield Refused(file, None, stem(file), error.errors)
