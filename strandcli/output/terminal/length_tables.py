"""The terminal's tables of lengths, method by method."""

from collections.abc import Iterator, Sequence

from rich.console import RenderableType

from strandcli.output.content.comparison import Family, Footnotes, Row, bar_family, families, family_title
from strandcli.output.content.phrases import length_figure
from strandcli.output.terminal.blocks import add_row, columns, heading, status, text
from strandcli.results.outcome import Outcome

_MANY_GROUPS = 5  # from here on, the tables are packed closer


def _bar(row: Row, longest: float, width: int) -> str:
    whole = max(round(width * row.length / longest), 1)
    transfer = min(round(width * (row.transfer or 0) / longest), whole)
    return "░" * transfer + "█" * (whole - transfer)


def _method(row: Row) -> str:
    return f"{'▸' if row.governs else ' '}{row.method}"


def _key(lettered: dict[str, Family]) -> str:
    return "; ".join(f"{letter}: {', '.join(family.names)}" for letter, family in lettered.items())


class _Tables:
    def __init__(self, outcome: Outcome, notes: Footnotes) -> None:
        self.outcome, self.notes, self.units = outcome, notes, outcome.member.units
        self.unit = self.units.labels["length"]
        self.packed = len(outcome.study.groups) >= _MANY_GROUPS

    def figures(self, row: Row | None) -> list[str]:
        values = (row.transfer, row.flexural_bond, row.development) if row else (None,) * 3
        return [length_figure(value, self.units) for value in values]

    def development(self, family: Family, beside: Sequence[Family] = ()) -> Iterator[RenderableType]:
        """`beside` are other families, of which only Ld is shown."""
        rows, lettered = family.development_rows, dict(zip("AB", beside, strict=False))
        longest, width = max(row.length for row in rows), 10 if beside else 16
        yield heading(f"Development length ({self.unit}): {family_title(family)}", _key(lettered) or "▸ governs")
        parts = slice(2, 3) if family.is_bar else slice(3)
        headings = ["Method", *("Lt", "Lfb", "Ld")[parts], "Ratio", "" if family.is_bar else "░Lt █Lfb"]
        headings += [*(f"Ld {letter}" for letter in lettered), "", "Notes"]
        table = columns(headings, f"l{'rrr'[parts]}rl{'r' * len(beside)}lw", gap=1)
        for row in rows:
            others = [other.rows.get(row.method) for other in beside]
            fails = not family.is_bar and self.outcome.by_method.get(row.method) == "fail"
            marks = self.notes.marks(caution for each in (row, *others) if each for caution in each.cautions)
            cells = [_method(row), *self.figures(row)[parts], row.ratio_text, _bar(row, longest, width)]
            cells += [self.figures(other)[2] for other in others]
            add_row(table, [*cells, status("fail" if fails else ""), marks], "bold" * row.governs)
        yield table

    def in_a_line(self, title: str, rows: Sequence[Row]) -> RenderableType:
        parts = []
        for row in rows:
            marks = self.notes.marks(row.cautions)
            parts.append(
                f"{_method(row).strip()} {length_figure(row.length, self.units)}" + f" [{marks}]" * bool(marks)
            )
        return text(f"{title} ({self.unit}): {', '.join(parts)}")

    def transfer(self, family: Family) -> Iterator[RenderableType]:
        rows = family.transfer_rows
        if self.packed and family.development_rows:
            yield self.in_a_line("Transfer length only", rows)
            return
        longest = max(row.length for row in rows)
        yield heading(f"Transfer length only ({self.unit})", "" if family.development_rows else family_title(family))
        table = columns(["Method", "Lt", "Ratio", "", "Notes"], "lrrlw", gap=1)
        for row in rows:
            cells = [_method(row), self.figures(row)[0], row.ratio_text, _bar(row, longest, 16)]
            add_row(table, [*cells, self.notes.marks(row.cautions)], "bold" * row.governs)
        yield table

    def differences(self, main: Family, others: Sequence[Family]) -> Iterator[RenderableType]:
        lettered = dict(zip("CDE" if self.packed else "ABC", others, strict=False))
        headings = [title for letter in lettered for title in (f"{letter}: Lt", "Lfb", "Ld")]
        table = columns(["Method", *headings, "Notes"], "l" + "r" * len(headings) + "w", gap=1)
        every = [row for family in others for row in family.rows.values()]
        order = list(main.rows)
        every.sort(key=lambda row: (not row.development, order.index(row.method) if row.method in order else 99))
        for name, sample in {row.method: row for row in every}.items():
            rows, first = [family.rows.get(name) for family in others], main.rows.get(name)
            cautions = [caution for row in rows if row for caution in row.cautions]
            same = first and set(cautions) <= set(first.cautions)
            if not same or any(self.figures(row) != self.figures(first) for row in rows):
                cells = [cell for row in rows for cell in self.figures(row)]
                add_row(table, [_method(sample), *cells, self.notes.marks(cautions)], "bold" * sample.governs)
        if len(table.rows) > 1:
            yield heading(f"Other groups, where they differ ({self.unit})", _key(lettered))
            yield table


def length_tables(outcome: Outcome, notes: Footnotes) -> Iterator[RenderableType]:
    tables = _Tables(outcome, notes)
    if outcome.study.groups:
        main, *others = families(outcome)
        beside = [f for f in others if f.rows.keys() == main.rows.keys()][:2] if tables.packed else []
        if main.development_rows:
            yield from tables.development(main, beside)
            others = [family for family in others if family not in beside]
        if main.transfer_rows:
            yield from tables.transfer(main)
        for start in range(0, len(others), 3):
            yield from tables.differences(main, others[start : start + 3])
    for each in outcome.study.bars:
        if tables.packed:
            yield tables.in_a_line(f"Ld of {each.bar.name}", bar_family(each).development_rows)
        else:
            yield from tables.development(bar_family(each))
