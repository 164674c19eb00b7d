"""Read laboratory data through the same reader as schedules, into values in internal units."""

from collections.abc import Callable, Container, Iterator, Mapping
from typing import Any, NamedTuple

from strandcli.loading.column_units import check_unit, with_unit
from strandcli.loading.fields import Value
from strandcli.loading.key_names import canonical
from strandcli.loading.quantities import Context, UnitsUnknownError
from strandcli.problems import InputError, Problem, nearest, quoted
from strandcli.reading.grid import REMARKS_HINT, Column, Grid, Row


class Record(NamedTuple):
    grid: Grid
    row: int
    values: dict[int, Any]  # by column number; a cell that was refused is None


def read_records(
    grid: Grid, rows: Iterator[Row], kinds: Mapping[int, Value], problems: list[Problem], gaps: Container[str] = ()
) -> Iterator[Record]:
    """`kinds` says what each column holds. Mistakes are added to `problems`.

    An error value that is among `gaps`, in lower case, stands for a reading that was not taken.
    """
    context = Context(None, grid.marks)
    for row in rows:
        refused = tuple(cell for cell in row.refused if cell.text.lower() not in gaps)
        problems += grid.strays(row._replace(refused=refused))
        values: dict[int, Any] = {cell.column: None for cell in refused}
        for number, cell in row.cells.items():
            if number in kinds:
                column = grid.columns[number]
                try:
                    values[number] = kinds[number].read(with_unit(cell, unit_of(column, kinds[number])), context)
                except ValueError as error:
                    bare = isinstance(error, UnitsUnknownError)
                    remedy = "needs a unit; put one in brackets in the column's heading" if bare else error
                    problems.append(grid.problem(row.number, number, column.name, f"{quoted(cell)} {remedy}"))
                    values[number] = None
        yield Record(grid, row.number, values)


def _name(column: Column) -> str:
    """Stresses and strengths take the other names that a member file gives them."""
    name = canonical(canonical(column.name, "concrete"), "strands")
    return name if name.startswith("f") else column.name


def unit_of(column: Column, kind: Value) -> str:
    return column.unit if kind.quantity and kind.quantity.kind != "number" else ""


def name_columns(grid: Grid, known: Mapping[str, Value]) -> dict[int, str]:
    """Raises InputError for a column that is unknown, repeated or in the wrong unit."""
    names: dict[int, str] = {}
    problems = []
    for column in grid.columns.values():
        name = _name(column)
        try:
            if name not in known:
                raise ValueError(f'is not known; the nearest is "{nearest(name, known)}". {REMARKS_HINT}')
            if name in names.values():
                raise ValueError(f"is a duplicate: an earlier column gives {name}; keep one")
            check_unit(column.unit, known[name])
            names[column.number] = name
        except ValueError as error:
            problems.append(grid.problem(grid.header_row, column.number, column.heading, f"this column {error}"))
    if problems:
        raise InputError(*problems)
    return names


def is_one_of(known: Mapping[str, Value]) -> Callable[[Column], bool]:
    return lambda column: _name(column) in known
