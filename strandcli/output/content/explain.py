"""The working of a member, in the order that it is read. `--explain` and the report both print these sheets."""

from collections.abc import Iterator
from typing import NamedTuple

from strandcli.output.content.phrases import ratio_text, where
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
