"""The points of a sweep, as a table, CSV or JSON."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rich.console import RenderableType

from strandcli.batch.sweep import Point, Sweep
from strandcli.output.content.phrases import length_figure, verdict_reason
from strandcli.output.formats.csv_text import csv_line
from strandcli.output.formats.json_text import HEADER, dumps
from strandcli.output.formats.member_json import member_json
from strandcli.output.terminal.blocks import columns, heading, status, text
from strandcli.output.terminal.columns import Cell
from strandcli.problems import Caution
from strandcli.results.refused import Refused
from strandcli.results.result import unit_labels
from strandcli.units import significant


class Line(NamedTuple):
    """One method's answer for one group or bar at one point."""

    subject: str
    method: str
    fps: float | None
    transfer: float | None
    development: float | None
    verdict: str | None
    cautions: tuple[Caution, ...]


def lines(point: Point) -> list[Line]:
    outcome = point.result
    if isinstance(outcome, Refused):
        return []
    found = [
        Line(
            each.group.name,
            name,
            each.fps,
            length.transfer,
            length.development,
            outcome.by_method.get(name),
            length.cautions,
        )
        for each in outcome.study.groups
        for name, length in each.lengths.items()
    ]
    return found + [
        Line(
            each.bar.name,
            name,
            None,
            None,
            length.development,
            outcome.bar_verdict(each, name),
            length.cautions,
        )
        for each in outcome.study.bars
        for name, length in each.lengths.items()
    ]


def key_titles(sweep: Sweep) -> list[str]:
    return [f"{each.key} ({each.unit})" if each.unit else each.key for each in sweep.ranges]


def point_title(sweep: Sweep, point: Point) -> str:
    pairs = zip(sweep.ranges, point.values, strict=True)
    return ", ".join(f"{each.key} = {significant(value, 5)} {each.unit}".rstrip() for each, value in pairs)


def as_json(sweep: Sweep, points: Iterable[Point]) -> Iterator[str]:
    head = HEADER | {
        "units": unit_labels(sweep.units),
        "vary": {each.key: each.unit for each in sweep.ranges},
    }
    yield dumps(head).removesuffix("}") + ', "points": ['
    for index, point in enumerate(points):
        pairs = zip(sweep.ranges, point.values, strict=True)
        values = {each.key: int(v) if not each.unit and v.is_integer() else v for each, v in pairs}
        yield "," * bool(index) + "\n" + dumps({"values": values, "member": member_json(point.result)})
    yield "\n]}\n"


def as_csv(sweep: Sweep, points: Iterable[Point]) -> Iterator[str]:
    units = sweep.units
    length, stress = units.labels["length"], units.labels["stress"]
    figures = f"fps ({stress})", f"transfer ({length})", f"development ({length})"
    yield csv_line([*key_titles(sweep), "verdict", "subject", "method", *figures, "method_verdict", "message"])
    for point in points:
        if isinstance(point.result, Refused):
            yield csv_line([*point.values, "error", *[None] * 6, " | ".join(map(str, point.result.errors))])
        for subject, method, fps, lt, ld, verdict, cautions in lines(point):
            numbers = (
                fps and units.convert(fps, "stress"),
                *(v and units.convert(v, "length") for v in (lt, ld)),
            )
            message = " | ".join(caution.message for caution in cautions)
            yield csv_line([*point.values, point.result.verdict, subject, method, *numbers, verdict, message])


def _method_table(sweep: Sweep, rows: Sequence[tuple[list[str], Line]]) -> Iterator[RenderableType]:
    first, unit = rows[0][1], sweep.units.labels["length"]
    yield heading(f"{first.method}: {first.subject}")
    cells: list[list[str | Cell]] = [
        [
            *values,
            *(length_figure(value, sweep.units) for value in (line.transfer, line.development)),
            status(line.verdict or "–"),
            "; ".join(caution.message for caution in line.cautions if caution.code == "out-of-range"),
        ]
        for values, line in rows
    ]
    titles = [*key_titles(sweep), f"Lt ({unit})", f"Ld ({unit})", "Verdict", ""]
    yield columns(titles, "r" * (len(sweep.ranges) + 2) + "lw", cells)
    for message in dict.fromkeys(c.message for _, line in rows for c in line.cautions if c.code != "out-of-range"):
        yield text(f"Note: {message}", "dim")


def as_table(sweep: Sweep, points: Iterable[Point]) -> Iterator[RenderableType]:
    by_method: dict[tuple[str, str], list[tuple[list[str], Line]]] = {}
    summary: list[list[str | Cell]] = []
    for point in points:
        values, result = [significant(value, 5) for value in point.values], point.result
        for line in lines(point):
            by_method.setdefault((line.method, line.subject), []).append((values, line))
        if isinstance(result, Refused):
            reason = "; ".join(f"{error.key}: {error.message}" for error in result.errors)
        else:
            reason = verdict_reason(result)
        summary.append([*values, status(result.verdict), reason])
    for rows in by_method.values():
        yield from _method_table(sweep, rows)
    yield heading("The member, by its governing method and every check")
    yield columns([*key_titles(sweep), "Verdict", ""], "r" * len(sweep.ranges) + "lw", summary)
