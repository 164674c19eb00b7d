"""A schedule: one member a row, and a dotted key for each column."""

from collections.abc import Iterator
from typing import NamedTuple

from strandcli.loading.column_units import check_unit, with_unit
from strandcli.loading.keys import resolve
from strandcli.problems import InputError, KeyPath, Problem, dotted, refusal
from strandcli.reading.grid import REMARKS_HINT, Column, Grid, Row, read_grids
from strandcli.reading.member_file import stem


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
    def fallback_name(self) -> str:
        return f"{self.schedule.grid.sheet or stem(self.file)} row {self.row.number}"

    def values(self) -> dict[KeyPath, object]:
        _, paths, units = self.schedule
        return {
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


def _is_key(column: Column) -> bool:
    try:
        resolve(column.name, suggest=False)
    except ValueError:
        return False
    return True


def _paths(grid: Grid) -> dict[int, KeyPath]:
    paths: dict[int, KeyPath] = {}
    problems = []
    for column in grid.columns.values():
        try:
            path, value = resolve(column.name)
            check_unit(column.unit, value)
            if any(path[: len(other)] == other[: len(path)] for other in paths.values()):
                raise ValueError(f"is a duplicate: an earlier column gives {dotted(path)}; keep one")
            paths[column.number] = path
        except ValueError as error:
            hint = f". {REMARKS_HINT}" if "not a known key" in str(error) else ""
            problems.append(grid.problem(grid.header_row, column.number, column.heading, f"this column {error}{hint}"))
    if problems:
        raise InputError(*problems)
    return paths


def read_schedule(file: str) -> Iterator[ScheduleRow | InputError]:
    """Each row. A mistake in a header, or in the file as a whole, is given in place of the rows that it spoils."""
    empty = True
    try:
        for grid, rows in read_grids(file, _is_key, "name, length (ft), concrete.fc (psi)"):
            try:
                units = {number: unit for number, column in grid.columns.items() if (unit := column.unit.strip("-"))}
                schedule = Schedule(grid, _paths(grid), units)
            except InputError as error:
                empty = False
                yield error
                continue
            for row in rows:
                empty = False
                yield ScheduleRow(schedule, row)
    except InputError as error:
        yield error
    else:
        if empty:
            yield refusal("has no member under its header; add a row for each", file)
