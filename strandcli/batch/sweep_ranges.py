"""Read `--vary KEY=FROM:TO:STEP`."""

import math
from typing import NamedTuple

from strandcli import limits
from strandcli.loading.column_units import check_unit
from strandcli.loading.keys import resolve
from strandcli.loading.layers import Keyed
from strandcli.loading.numerals import plain
from strandcli.loading.quantities import Context, Quantity, split
from strandcli.loading.unit_names import find_unit
from strandcli.problems import KeyPath, quoted, refusal
from strandcli.tolerance import tidy
from strandcli.units import PSI, US, Units


class Range(NamedTuple):
    key: str  # as it was typed
    path: KeyPath
    written: list[str]  # each value, as a member file would give it
    values: list[float]  # in `unit`
    unit: str


def _steps(start: float, stop: float, step: float) -> list[float]:
    """Both ends are included. A last step that is nearly whole is whole; a short one is kept."""
    if start == stop:
        return [start]
    if step == 0 or (step < 0 and stop > start):
        raise ValueError("has a step that never reaches TO; give one above zero")
    count = abs((stop - start) / step)
    whole = max(math.ceil(min(count, 1e9) - 0.02), 1)
    if whole >= limits.SWEEP_POINTS:
        raise ValueError(f"has more points than the limit of {limits.SWEEP_POINTS:,}; take a larger step")
    return [tidy(round(start + math.copysign(step, stop - start) * i, 11)) for i in range(whole)] + [stop]


def _part(text: str, spec: Quantity, units: Units) -> tuple[float, str]:
    try:
        numbers, unit = split(text, Context(units))
    except ValueError:
        raise ValueError(f"has {quoted(text)}, which is not a number") from None
    if len(numbers) > 1:
        raise ValueError(f"has {quoted(text)}, whose comma is ambiguous; leave it out, or use a point")
    if unit.startswith(("'", "f")) and any(character.isdigit() for character in unit):
        return spec.absolute(text, Context(units)), "in"  # feet and inches
    return numbers[0], unit


def _bare_unit(numbers: list[float], spec: Quantity, units: Units) -> str:
    """The file's own unit; but psi where a member file would read it so."""
    greatest = max(numbers[:2])
    if units is US and spec.kind == "stress" and greatest > spec.high and greatest * PSI >= spec.low:
        return "psi"
    if units is US and spec.concrete and greatest >= 20:
        raise ValueError("looks like MPa in a US file; give its unit, like 28MPa:83MPa:5MPa")
    return units.labels[spec.kind]


def _range(key: str, span: str, units: Units, table: Keyed) -> Range:
    path, value = resolve(key)
    spec = value.quantity
    if spec is None:
        raise ValueError("is not a numeric key, so it cannot be varied")
    if len(path) > 2 and isinstance(path[1], int) and isinstance(path[2], str):
        items = table[str(path[0])].numbered if path[0] in table else {}
        if path[1] not in items:
            raise ValueError(f"names {path[0]} number {path[1] + 1}, which the member does not have")
    if span.count(":") != 2:
        raise ValueError("must be KEY=FROM:TO:STEP, like concrete.fci=3.5:6:0.5")
    parts = [_part(part, spec, units) for part in span.split(":")]
    numbers = [number for number, _ in parts]
    named = [unit for _, unit in parts if unit]
    unit = named[0] if named else _bare_unit(numbers, spec, units)
    for other in named:
        check_unit(other, value)
    known = find_unit(plain(unit))
    if len(set(named)) > 1:
        found = [find_unit(own or unit) for _, own in parts]
        if not known or len(named) < 3 or not all(each and each[0] == known[0] for each in found):
            raise ValueError("mixes its units; give all three values in one")
        numbers = [tidy(number * each[1] / known[1]) for number, each in zip(numbers, found, strict=True) if each]
    steps = _steps(*numbers)
    written = [f"{number:.13g} {unit}".strip() for number in steps]
    if known is None:  # a plain number, or a share of fpu or of the length
        return Range(key, path, written, steps, "L" if unit == "l" else unit)
    kind, size = known
    return Range(key, path, written, [tidy(units.convert(n * size, kind)) for n in steps], units.labels[kind])


def read_ranges(options: list[str], units: Units, table: Keyed) -> list[Range]:
    ranges: list[Range] = []
    for option in options:
        key, _, span = (part.strip() for part in option.partition("="))
        try:
            found = _range(key, span, units, table)
            if any(found.path[: len(other.path)] == other.path[: len(found.path)] for other in ranges):
                raise ValueError("varies a key twice; keep one")
            if ranges and len(found.values) != len(ranges[0].values):
                counts = f"{len(found.values)} points, but {ranges[0].key} has {len(ranges[0].values)}"
                raise ValueError(f"has {counts}; ranges move in step, so give them the same number")
        except ValueError as error:
            raise refusal(f"{quoted(option)} {error}", key="--vary") from None
        ranges.append(found)
    return ranges
