"""Read an envelope of factored moments and shears, as a bridge program exports it. Nothing in it is passed over."""

import re
from collections.abc import Iterator
from itertools import chain, islice, pairwise

from strandcli import limits
from strandcli.loading import values as v
from strandcli.loading.column_units import check_unit, with_unit
from strandcli.loading.fields import value_of
from strandcli.loading.quantities import Context, Relative
from strandcli.member.model import Envelope
from strandcli.problems import InputError, Problem, quoted, refusal
from strandcli.reading.grid import REMARKS_HINT, Column, Grid, Row, read_grids
from strandcli.reading.number_marks import Marks, is_decimal, number_marks
from strandcli.tolerance import at_most, near
from strandcli.units import Units

_EXAMPLE = "x (ft), moment (kip-ft), shear (kip)"
_VALUES = {"x": v.DISTANCE, "moment": value_of(v.Moment), "moment_min": value_of(v.Moment), "shear": value_of(v.Force)}
_MOMENT = "(?:moment|m|mu|med)"
_HEADINGS = {
    "x": "x|position|location|distance",
    "moment": f"{_MOMENT}(?:max)?|max{_MOMENT}",
    "moment_min": f"{_MOMENT}min|min{_MOMENT}",
    "shear": "shear|v|vu|ved",
}
_ROUNDED = 1e-4  # share of the length by which a printed x may pass the end


def _meaning(column: Column) -> str | None:
    word = re.sub(r"[ _,.-]", "", column.name)
    return next((name for name, pattern in _HEADINGS.items() if re.fullmatch(pattern, word)), None)


def _only_table(file: str) -> tuple[Grid, list[Row]]:
    tables = read_grids(file, lambda column: bool(_meaning(column)), _EXAMPLE, figures_above=False)
    grid, body = next(tables)
    rows = list(islice(body, limits.ENVELOPE_ROWS + 1))
    if len(rows) > limits.ENVELOPE_ROWS:
        raise refusal(f"has rows over the limit of {limits.ENVELOPE_ROWS:,}; export fewer sections", file)
    if next(tables, None):
        raise refusal("holds more than one table; start the name of every sheet but the envelope's with _", file)
    return grid, rows


def _units_row(row: Row) -> dict[int, str]:
    """The units in a row that holds nothing else."""
    units = {number: text.strip("()[] ") for number, text in row.cells.items()}
    return {} if row.refused or any(re.search(r"\d", unit) for unit in units.values()) else units


def _columns(grid: Grid, under: dict[int, str]) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    problems = []
    for column in grid.columns.values():
        name, unit = _meaning(column), under.get(column.number, column.unit)
        try:
            if name is None:
                raise ValueError(f"is not one of {', '.join(_VALUES)}. {REMARKS_HINT}")
            if name in columns:
                raise ValueError(f"is a duplicate: an earlier column gives {name}; keep one")
            columns[name] = column._replace(unit=unit.strip("-"))
            if column.unit and unit.lower() != column.unit.lower():
                raise ValueError(f"has {quoted(unit)} under it; give its unit once")
            check_unit(unit, _VALUES[name])
        except ValueError as error:
            problems.append(grid.problem(grid.header_row, column.number, column.heading, f"this column {error}"))
    for name in ("x", "moment"):
        if name not in columns:
            problems.append(grid.problem(grid.header_row, None, name, f"is missing; head the columns like {_EXAMPLE}"))
    if problems:
        raise InputError(*problems)
    return columns


def _runs_into_thousands(cells: list[str]) -> bool:
    """As 864, 990, 1.080 does."""
    figures = [text.lstrip("-") for text in cells]
    grouped = [float(text) for text in figures if re.fullmatch(r"[1-9]\d?\.\d{3}", text)]
    return bool(grouped) and any(re.fullmatch(r"\d{3}", text) and int(text) > 20 * min(grouped) for text in figures)


def _marks(grid: Grid, rows: list[Row], columns: dict[str, Column]) -> Marks:
    """Only the figures show how figures are written. A title such as "girders 2,3" does not."""
    cells = [[row.cells.get(column.number, "") for row in rows] for column in columns.values()]
    figures = "\n".join(chain(*cells))
    if not is_decimal(".", figures) and any(map(_runs_into_thousands, cells)):
        return Marks(grouping_point=True)
    if grid.marks == Marks():
        return grid.marks
    return number_marks(figures, ";" if grid.marks.semicolons else "\t")


def _cell(text: str | None, name: str, unit: str, context: Context, length: float | None, units: Units) -> float:
    if text is None:
        raise ValueError("is blank; give its value, or 0")
    value = _VALUES[name].item(with_unit(text, unit), context)
    if isinstance(value, Relative):
        if length is None:
            raise ValueError(f"{quoted(text)} is a share of the member's length; add length, or give a distance")
        value = value.value * length
    assert isinstance(value, float)
    if name != "x" or length is None:
        return value
    if not 0 <= value <= length * (1 + _ROUNDED):
        raise ValueError(f"{quoted(text)} is off the member; keep within 0 to {units.show_position(length)}")
    return length if value >= length * (1 - _ROUNDED) else value


def _lost_rows(envelope: Envelope) -> Iterator[int]:
    """Of three rows at one position, the middle one, where a figure of it lies beyond those of the other two."""
    for line in filter(None, (envelope.moment, envelope.moment_min, envelope.shear)):
        for index in range(1, len(line) - 1):
            before, middle, after = line[index - 1 : index + 2]
            if envelope.x[index - 1] == envelope.x[index + 1] and not min(before, after) <= middle <= max(
                before, after
            ):
                yield index


def _out_of_order(grid: Grid, rows: list[Row], columns: dict[str, Column], envelope: Envelope) -> Iterator[Problem]:
    for row, (before, x) in zip(rows[1:], pairwise(envelope.x), strict=True):
        if x < before:
            yield grid.problem(
                row.number,
                columns["x"].number,
                "x",
                "is less than the x above it; sort the rows by x, with any least moments beside them as moment_min",
            )
    for row, least, greatest in zip(rows, envelope.moment_min or (), envelope.moment, strict=False):
        if not at_most(least, greatest):
            remedy = "is above moment; sagging is positive, and moment is the greater of the two"
            yield grid.problem(row.number, columns["moment_min"].number, "moment_min", remedy)
    for index in _lost_rows(envelope):
        remedy = "is the middle of three at one position, and would not be read; keep one for each side of a jump"
        yield grid.problem(rows[index].number, None, None, remedy)
    steps = zip(rows[1:], pairwise(envelope.x), pairwise(envelope.moment), strict=True)
    jumps = [
        row for row, (before, x), (moment, following) in steps if x == before and not near(moment, following, 0.02)
    ]
    if len(jumps) > max(2, (len(set(envelope.x)) - 2) / 2):
        remedy = "jumps at most positions; give the greatest as moment and the least as moment_min, in one row"
        yield grid.problem(jumps[0].number, columns["moment"].number, "moment", remedy)
    if len(set(envelope.x)) < 2:
        yield grid.problem(grid.header_row, None, None, "needs rows at two positions or more")


def read_envelope(file: str, length: float | None, units: Units) -> Envelope:
    """Raises InputError with every mistake. `units` are those of the messages."""
    grid, rows = _only_table(file)
    if not rows:
        raise refusal("has no row under its header; add one for each section", file)
    under, problems = _units_row(rows[0]), [problem for row in rows for problem in grid.strays(row)]
    columns, rows = _columns(grid, under), rows[bool(under) :]
    context = Context(None, _marks(grid, rows, columns))
    read: dict[str, list[float]] = {name: [] for name in columns}
    for row in rows:
        for name, (number, _, unit, _) in columns.items():
            try:
                read[name].append(_cell(row.cells.get(number), name, unit, context, length, units))
            except ValueError as error:
                if not any(cell.column == number for cell in row.refused):
                    problems.append(grid.problem(row.number, number, name, str(error)))
    least, shear = (tuple(read[name]) if name in read else None for name in ("moment_min", "shear"))
    title = f"{grid.sheet.name if grid.sheet else ''} {grid.title}"
    odd = (
        grid.problem(row.number, n, None, f"is read as {text}, but {why}")
        for row in rows
        for n, text, why in row.unseen
    )
    unseen = str(next(odd, ""))
    envelope = Envelope(file, tuple(read["x"]), tuple(read["moment"]), least, shear, " ".join(title.split()), unseen)
    if problems := problems or list(_out_of_order(grid, rows, columns, envelope)):
        raise InputError(*problems)
    return envelope
