"""The working of a member, in the order that it is read. `--explain` and the report both print these sheets."""

import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from strandcli.checks.outcome import Check, Outcome
from strandcli.output.json_text import Json
from strandcli.output.phrases import ratio_text, where
from strandcli.output.safe_text import for_log, printable
from strandcli.units import Units
from strandcli.working.plain import step_parts, step_text
from strandcli.working.sheet import Sheet, Step


class Chapter(NamedTuple):
    title: str
    sheet: Sheet
    closing: tuple[str, ...] = ()

    @property
    def aside(self) -> str:
        sheet = self.sheet
        return "; ".join(filter(None, (sheet.clause, f"in {sheet.units.name}" if sheet.units else "")))


def _check_chapter(check: Check, units: Units, condition: str = "") -> Chapter:
    demand, capacity = (units.show(value, check.kind, 5) for value in (check.demand, check.capacity))
    result = f"Demand {demand}, capacity {capacity}, ratio {ratio_text(check)}: {check.status}"
    closing = filter(
        None,
        (result, check.remedy and f"To mend it: {check.remedy}", check.waiver and f"Waived: {check.waiver}"),
    )
    return Chapter(f"{check.id}{condition}: {where(check, units)}", check.sheet, tuple(closing))


def _without_repeats(sheet: Sheet, earlier: Sheet) -> Sheet:
    short = Sheet(True, sheet.title, sheet.clause)
    short.remark("f,top and f,bot are as worked for release-compression at this point.")
    short.steps += [step for step in sheet.steps if not any(step is other for other in earlier.steps)]
    return short


def chapters(outcome: Outcome, governing_only: bool = False) -> Iterator[Chapter]:
    member = outcome.member
    for sheet in outcome.study.nominal.sheets:
        yield Chapter(sheet.title, sheet)
    for each in outcome.study.groups:
        for name, lengths in each.lengths.items():
            if not governing_only or member.governs in (name, None):
                warnings = tuple(f"Warning: {caution.message}" for caution in lengths.cautions)
                yield Chapter(f"Group {each.group.name} by {name}", lengths.sheet, warnings)
    for bars in outcome.study.bars:
        for name, length in bars.lengths.items():
            if not governing_only or name == bars.bar.governs:
                warnings = tuple(f"Warning: {caution.message}" for caution in length.cautions)
                yield Chapter(f"Bars {bars.bar.name} by {name}", length.sheet, warnings)
    compressions = {check.x: check for check in outcome.checks if check.id == "release-compression"}
    for check in outcome.checks:
        if check.id == "release-tension":
            check = check._replace(sheet=_without_repeats(check.sheet, compressions[check.x].sheet))
        yield _check_chapter(check, member.units)
    for methods, check in outcome.shortest:
        yield _check_chapter(check, member.units, f" with the shortest Lt ({', '.join(methods)}), for information")


def _wrapped(line: str, width: int, indent: str, hanging: str) -> list[str]:
    return textwrap.wrap(
        printable(line), width, initial_indent=indent, subsequent_indent=hanging, break_on_hyphens=False
    )


def _step_lines(step: Step, units: Units, width: int) -> list[str]:
    """One line if it fits; otherwise a new line at each equals sign."""
    whole = step_text(step, units)
    if len(whole) + 2 <= width or not step.symbol:
        return _wrapped(whole, width, "  ", "  ")
    symbol, first, *rest = step_parts(step, units)
    margin = " " * (len(symbol) + 3)
    pieces = [f"= {part}" for part in rest] + [f" [{step.note}]"] * bool(step.note)
    lines = _wrapped(f"{symbol} = {first}", width, "  ", margin + "  ")
    for index, piece in enumerate(pieces):
        if (index or not step.operands) and len(lines[-1]) + len(piece) < width:
            lines[-1] += f" {printable(piece)}"
        else:
            lines += _wrapped(piece, width, margin, margin + "  ")
    return lines


def working_text(outcome: Outcome, width: int) -> str:
    lines = ["", "Working: symbol = formula = numbers = result"]
    for chapter in chapters(outcome):
        lines += [
            "",
            *_wrapped(chapter.title + (f" ({chapter.aside})" if chapter.aside else ""), width, "", "    "),
        ]
        for step in chapter.sheet.steps:
            lines += _step_lines(step, outcome.member.units, width)
        for line in chapter.closing:
            lines += _wrapped(line, width, "  ", "    ")
    return for_log("\n".join(lines) + "\n")


def working_json(outcome: Outcome) -> list[Json]:
    return [
        {
            "title": chapter.title,
            "clause": chapter.sheet.clause,
            "lines": [
                *(step_text(step, outcome.member.units) for step in chapter.sheet.steps),
                *chapter.closing,
            ],
        }
        for chapter in chapters(outcome)
    ]
