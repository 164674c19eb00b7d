"""The terminal's tables of lengths, method by method."""

import math
from collections.abc import Iterator, Sequence

from rich.console import RenderableType

from strandcli.output.content.comparison import Family, Footnotes, Row, bar_family, families, family_title
from strandcli.output.content.phrases import length_figure
from strandcli.output.terminal.blocks import add_row, columns, heading, status, text, two_up
from strandcli.output.terminal.columns import Cell
from strandcli.results.outcome import Outcome

_BAR_WIDTH = 16
_CLOSE = 0.005


def _bar(row: Row, longest: float) -> str:
    whole = max(round(_BAR_WIDTH * row.length / longest), 1)
    transfer = min(round(_BAR_WIDTH * (row.transfer or 0) / longest), whole)
    return "░" * transfer + "█" * (whole - transfer)


def _method(row: Row) -> str:
    return f"{'▸' if row.governs else ' '}{row.method}"


def _close(a: Row | None, b: Row | None) -> bool:
    pairs = ((a.transfer, b.transfer), (a.development, b.development)) if a and b else ((0, 1),)
    return all(math.isclose(x or 0, y or 0, rel_tol=_CLOSE) for x, y in pairs)


def _key(lettered: dict[str, Family]) -> str:
    return "; ".join(f"{letter}: {', '.join(family.names)}" for letter, family in lettered.items())


class _Tables:
    def __init__(self, outcome: Outcome, notes: Footnotes) -> None:
        self.outcome, self.notes, self.units = outcome, notes, outcome.member.units
        self.unit = self.units.labels["length"]

    def figures(self, row: Row | None) -> list[str]:
        values = (row.transfer, row.flexural_bond, row.development) if row else (None,) * 3
        return [length_figure(value, self.units) for value in values]

    def verdict(self, family: Family, row: Row) -> Cell:
        return status("fail" if not family.is_bar and self.outcome.by_method.get(row.method) == "fail" else "")

    def development(self, family: Family) -> Iterator[RenderableType]:
        rows, parts = family.development_rows, slice(2, 3) if family.is_bar else slice(3)
        longest = max(row.length for row in rows)
        yield heading(f"Development length ({self.unit}): {family_title(family)}", "▸ governs")
        headings = [
            "Method",
            *("Lt", "Lfb", family.symbol)[parts],
            "Ratio",
            "" if family.is_bar else "░Lt █Lfb",
            "",
            "Notes",
        ]
        table = columns(headings, f"l{'rrr'[parts]}rllw", gap=1)
        for row in rows:
            cells = [_method(row), *self.figures(row)[parts], row.ratio_text, _bar(row, longest)]
            add_row(table, [*cells, self.verdict(family, row), self.notes.marks(row.cautions)], "bold" * row.governs)
        yield table

    def packed(self, family: Family, others: Sequence[Family]) -> Iterator[RenderableType]:
        """A method's notes are those of every group, as its verdict is."""
        table = two_up(["Method", "Lt", "Ld", ""], "lrrw")
        for row in family.development_rows:
            lt, _, ld = self.figures(row)
            own = [each.rows[row.method] for each in (family, *others) if row.method in each.rows]
            word, style = self.verdict(family, row)
            marks = self.notes.marks(caution for each in own for caution in each.cautions)
            add_row(table, [_method(row), lt, ld, (f"{word} {marks}".strip(), style)], "bold" * row.governs)
        yield heading(f"Lengths ({self.unit}): {family_title(family)}", "▸ governs")
        yield table

    def in_a_line(self, title: str, rows: Sequence[Row]) -> RenderableType:
        parts = []
        for row in rows:
            marks = self.notes.marks(row.cautions)
            parts.append(
                f"{_method(row).strip()} {length_figure(row.length, self.units)}" + f" [{marks}]" * bool(marks)
            )
        return text(f"{title}: {', '.join(parts)}")

    def transfer(self, family: Family, packed: bool) -> Iterator[RenderableType]:
        rows = family.transfer_rows
        if family.development_rows:
            yield self.in_a_line("Lt only" if packed else f"Transfer length only ({self.unit})", rows)
            return
        longest = max(row.length for row in rows)
        yield heading(f"Transfer length only ({self.unit})", family_title(family))
        table = columns(["Method", "Lt", "Ratio", "", "Notes"], "lrrlw", gap=1)
        for row in rows:
            cells = [_method(row), self.figures(row)[0], row.ratio_text, _bar(row, longest)]
            add_row(table, [*cells, self.notes.marks(row.cautions)], "bold" * row.governs)
        yield table

    def bars_in_a_line(self, family: Family) -> RenderableType:
        rows = family.development_rows
        own = next(row for row in rows if row.governs)
        least, most, governing = (length_figure(row.length, self.units) for row in (rows[0], rows[-1], own))
        marks = self.notes.marks(caution for row in rows for caution in row.cautions)
        spread = f"; {least} to {most} by {len(rows)} methods" * (len(rows) > 1) + f" [{marks}]" * bool(marks)
        return text(f"{family.symbol} of {family.names[0]} ({self.unit}): ▸{own.method} {governing}{spread}")

    def differences(self, main: Family, others: Sequence[Family]) -> Iterator[RenderableType]:
        lettered = dict(zip("ABC", others, strict=False))
        headings = [title for letter in lettered for title in (f"{letter}: Lt", "Lfb", "Ld")]
        table = columns(["Method", *headings, "Notes"], "l" + "r" * len(headings) + "w", gap=1)
        every = [row for family in others for row in family.rows.values()]
        order = list(main.rows)
        every.sort(key=lambda row: (not row.development, order.index(row.method) if row.method in order else 99))
        for name, sample in {row.method: row for row in every}.items():
            rows, first = [family.rows.get(name) for family in others], main.rows.get(name)
            cautions = [caution for row in rows if row for caution in row.cautions]
            same = first and set(cautions) <= set(first.cautions)
            if not same or not all(_close(row, first) for row in rows):
                cells = [cell for row in rows for cell in self.figures(row)]
                add_row(table, [_method(sample), *cells, self.notes.marks(cautions)], "bold" * sample.governs)
        if len(table.rows) > 1:
            yield heading(f"Other groups, where they differ ({self.unit})", _key(lettered))
            yield table


def length_tables(outcome: Outcome, notes: Footnotes, packed: bool) -> Iterator[RenderableType]:
    tables = _Tables(outcome, notes)
    if outcome.study.groups:
        main, *others = families(outcome)
        if main.development_rows:
            yield from tables.packed(main, others) if packed else tables.development(main)
        if main.transfer_rows:
            yield from tables.transfer(main, packed)
        if packed:  # only those that other methods apply to
            others = [family for family in others if not family.rows.keys() <= main.rows.keys()]
        for start in range(0, len(others), 3):
            yield from tables.differences(main, others[start : start + 3])
    for family in map(bar_family, outcome.study.bars):
        yield from [tables.bars_in_a_line(family)] if packed else tables.development(family)
