"""Every sheet of a member's working, in the order that it is read."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from strandcli.analysis.lengths import BarLengths, GroupLengths
from strandcli.output.content.phrases import amounts, ratio_text, where
from strandcli.problems import Caution
from strandcli.results.outcome import Check, Outcome
from strandcli.units import Units
from strandcli.working.sheet import Sheet


class Chapter(NamedTuple):
    title: str
    sheet: Sheet
    closing: tuple[str, ...] = ()

    @property
    def aside(self) -> str:
        sheet = self.sheet
        return "; ".join(filter(None, (sheet.clause, f"in {sheet.units.name}" if sheet.units else "")))


def _warnings(cautions: Iterable[Caution]) -> tuple[str, ...]:
    return tuple(f"Warning: {caution.message}" for caution in cautions)


def sheet_chapters(*sheets: Sheet) -> list[Chapter]:
    return [Chapter(sheet.title, sheet) for sheet in sheets if sheet.steps]


def group_chapter(each: GroupLengths, method: str) -> Chapter:
    lengths = each.lengths[method]
    return Chapter(f"Group {each.group.name} by {method}", lengths.sheet, _warnings(lengths.cautions))


def bar_chapter(each: BarLengths, method: str) -> Chapter:
    length = each.lengths[method]
    return Chapter(f"Bars {each.bar.name} by {method}", length.sheet, _warnings(length.cautions))


def check_chapter(check: Check, units: Units, place: str = "", condition: str = "") -> Chapter:
    *sides, unit = amounts(check, units, 5)
    demand, capacity = (f"{side} {unit}".rstrip() for side in sides)
    result = f"Demand {demand}, capacity {capacity}, ratio {ratio_text(check)}: {check.status}"
    remedy = not check.answered and check.remedy and f"To mend it: {check.remedy}"
    closing = (line for line in (result, remedy, check.waiver and f"Waived: {check.waiver}") if line)
    return Chapter(f"{check.id}{condition}: {place or where(check, units)}", check.sheet, tuple(closing))


def _without_repeats(sheet: Sheet, earlier: Sheet) -> Sheet:
    short = Sheet(True, sheet.title, sheet.clause)
    short.remark("f,top and f,bot are as worked for release-compression at this point.")
    short.steps += [step for step in sheet.steps if not any(step is other for other in earlier.steps)]
    return short


def chapters(outcome: Outcome, governing_only: bool = False) -> Iterator[Chapter]:
    member, losses = outcome.member, outcome.study.losses
    yield from sheet_chapters(losses.sheet, *(loss.sheet for loss in losses.by_group.values()))
    yield from sheet_chapters(*outcome.study.nominal.sheets)
    for each in outcome.study.groups:
        yield from (group_chapter(each, m) for m in each.lengths if not governing_only or member.governs in (m, None))
    for bars in outcome.study.bars:
        yield from (bar_chapter(bars, m) for m in bars.lengths if not governing_only or m == bars.bar.governs)
    compressions = {check.x: check for check in outcome.checks if check.id == "release-compression"}
    for check in outcome.checks:
        if check.id == "release-tension" and check.x in compressions:
            check = check._replace(sheet=_without_repeats(check.sheet, compressions[check.x].sheet))
        yield check_chapter(check, member.units)
    for methods, check in outcome.shortest:
        condition = f" with the shortest Lt ({', '.join(methods)}), for information"
        yield check_chapter(check, member.units, condition=condition)
