"""Read surface strains along a member, and average the gauge lines into one profile."""

import re
import statistics
from bisect import bisect_left
from itertools import pairwise
from typing import NamedTuple

from strandcli.loading.fields import Value, quantity
from strandcli.loading.numerals import plain
from strandcli.loading.quantities import Context, Quantity
from strandcli.loading.unit_names import find_unit
from strandcli.problems import InputError, Problem, refusal
from strandcli.reading.grid import Column, Grid, read_grids
from strandcli.research.columns import read_records
from strandcli.units import FT

POSITION = Quantity("length", 0, 500 * FT, '"250 mm"', usual=1)
_MICROSTRAIN = Quantity("number", -20_000, 20_000, "450")
_POSITION_NAMES = ("x", "position", "distance", "location")
_STRAIN_UNITS = re.compile(r"|-|micro ?-?strains?|[μu] ?(?:ε|e|s|strain|m/m|in/in)|(?:x ?|× ?)?(?:10\^?-6|1e-6)")
_GAPS = ("-", "–", "—", "n/a", "na", "nan", "#n/a")


class Profile(NamedTuple):
    """Positions in order, in inches, and the mean microstrain at each, with the prestress positive."""

    x: list[float]
    strain: list[float]
    unit: str  # of the position column
    unit_size: float
    lines: list[str]


def _strain(value: object, context: Context) -> float | None:
    return None if str(value).lower() in _GAPS else _MICROSTRAIN.absolute(value, context)


def _is_position(column: Column) -> bool:
    return (find_unit(plain(column.unit)) or ("",))[0] == "length"


def _position_column(grid: Grid) -> Column:
    found = [column for column in grid.columns.values() if _is_position(column)]
    if len(found) != 1 or len(grid.columns) < 2:
        message = "needs one position column with its unit, like x (mm), and one or more columns of microstrain"
        raise InputError(grid.problem(grid.header_row, None, None, message))
    others = [c for c in grid.columns.values() if c != found[0] and not _STRAIN_UNITS.fullmatch(plain(c.unit))]
    remedy = "this column is not in microstrain; convert it, or remove it"
    if others:
        raise InputError(*(grid.problem(grid.header_row, c.number, c.heading, remedy) for c in others))
    return found[0]


def _filled(line: dict[float, float], positions: list[float]) -> dict[float, float]:
    """One gauge line, turned positive, with its gaps bridged so that a missing face does not shift the mean."""
    sign = 1 if sum(line.values()) >= 0 else -1
    known = sorted(line)
    filled = {}
    for x in positions:
        if x in line:
            filled[x] = sign * line[x]
        elif known[0] < x < known[-1]:
            after = bisect_left(known, x)
            x0, x1 = known[after - 1], known[after]
            # Across a longer gap the profile may bend, and the other lines know better.
            if bisect_left(positions, x1) - bisect_left(positions, x0) <= 3:
                filled[x] = sign * (line[x0] + (line[x1] - line[x0]) * (x - x0) / (x1 - x0))
    return filled


def _not_strain(line: dict[float, float]) -> str | None:
    """Why a column, with its readings in the order of the file, must not be averaged with the others."""
    steps = {after - before for before, after in pairwise(line.values())}
    if len(line) < 5 or steps not in ({0}, {1}, {-1}):
        return None
    what = "holds one value throughout, as a dead gauge does" if steps == {0} else "counts the rows"
    return f"this column {what}; remove it, or start its heading with _"


def read_profile(file: str) -> Profile:
    """Raises InputError with every mistake in the file."""
    grids = read_grids(file, lambda c: _is_position(c) or c.name in _POSITION_NAMES, "x (mm), north, south")
    grid, rows = next(grids)
    position = _position_column(grid)
    kinds = {n: quantity(POSITION) if n == position.number else Value(_strain, {}, "") for n in grid.columns}
    problems: list[Problem] = []
    lines: dict[int, dict[float, float]] = {number: {} for number in kinds if number != position.number}
    seen = set()
    for _, row, values in read_records(grid, rows, kinds, problems, _GAPS):
        x = values.get(position.number)
        if position.number not in values or x in seen:
            remedy = (
                "repeats an earlier position; put a second reading in its own column"
                if x in seen
                else "is missing; give the position"
            )
            problems.append(grid.problem(row, position.number, position.name, remedy))
        elif x is not None:
            seen.add(x)
            for number, line in lines.items():
                if values.get(number) is not None:
                    line[x] = values[number]
    odd = {number: reason for number, line in lines.items() if (reason := _not_strain(line))}
    if len(odd) < len(lines):  # if all are alike, the fault is that there is no plateau
        problems += [grid.problem(grid.header_row, n, grid.columns[n].heading, reason) for n, reason in odd.items()]
    if problems:
        raise InputError(*problems)
    if next(grids, None):
        raise refusal("has strains on more than one sheet; keep one member in each file", file)
    lines = {number: line for number, line in lines.items() if line}
    positions = sorted({x for line in lines.values() for x in line})
    filled = [_filled(line, positions) for line in lines.values()]
    strain = [statistics.fmean(line[x] for line in filled if x in line) for x in positions]
    unit = find_unit(plain(position.unit))
    assert unit is not None
    return Profile(positions, strain, position.unit.lower(), unit[1], [grid.columns[number].name for number in lines])
