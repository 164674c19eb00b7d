"""The working as it is read: each equation once, for the case that governs, and the other cases as rows."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from strandcli.analysis.lengths import GroupLengths
from strandcli.output.content.check_rows import Entry, entries, ranked
from strandcli.output.content.comparison import families
from strandcli.output.content.explain import (
    Chapter,
    bar_chapter,
    chapters,
    check_chapter,
    group_chapter,
    sheet_chapters,
)
from strandcli.results.outcome import Check, Outcome
from strandcli.working.brief import Part, Shortener, grids, in_full
from strandcli.working.sheet import Step


class Passage(NamedTuple):
    title: str
    aside: str
    parts: Sequence[Part]
    closing: Sequence[str]
    cases: Sequence[Entry] = ()  # every check of this kind


def full_passages(outcome: Outcome, every_method: bool) -> Iterator[Passage]:
    for chapter in chapters(outcome, governing_only=not every_method):
        yield Passage(chapter.title, chapter.aside, in_full(chapter.sheet.steps), chapter.closing)


def _with_something_new(found: Iterable[Chapter]) -> Iterator[Chapter]:
    seen: set[object] = set()
    for chapter in found:
        own = {*((step.symbol, step.formula, step.note) for step in chapter.sheet.steps), *chapter.closing}
        if not own <= seen:
            yield chapter
        seen |= own


def _last_case(steps: Sequence[Step]) -> list[Step]:
    """Where a sheet works several cases, each under a remark, the last is the one reported."""
    starts = [place for place, step in enumerate(steps) if not step.symbol and step.note.endswith(":")] or [0]
    return [*steps[: starts[0]], *steps[starts[-1] :]]


def _variety(check: Check) -> tuple[object, ...]:
    """Checks of one ID that differ in these may be worked by different equations."""
    details = check.details
    return check.kind, check.clause, details.get("at") == "face", details.get("direction"), details.get("stage")


class _Passages:
    def __init__(self, outcome: Outcome) -> None:
        self.outcome, self.count, member = outcome, 0, outcome.member
        names = [*(group.name for group in member.groups), *(bar.name for bar in member.bars if bar.y is not None)]
        self.shortener = Shortener(member.units, names)
        places = {name: place for place, family in enumerate(families(outcome)) for name in family.names}

        def importance(each: GroupLengths) -> tuple[int, float]:
            own = each.lengths.get(member.governs or "")
            return places[each.group.name], -((own and own.development) or 0.0)

        self.groups = sorted(outcome.study.groups, key=importance)

    def numbered(self, chapter: Chapter, parts: Sequence[Part] | None = None) -> Passage:
        self.count += 1
        shown = in_full(chapter.sheet.steps) if parts is None else parts
        return Passage(f"§{self.count} {chapter.title}", chapter.aside, shown, chapter.closing)

    def shortened(self, chapter: Chapter, check: Check | None = None) -> Passage:
        subject, whole = check.subject if check else "", check is self.outcome.governing
        return self.numbered(chapter, self.shortener.shorten(chapter.sheet.steps, f"§{self.count + 1}", subject, whole))

    def of_groups(self, found: Mapping[str, Chapter]) -> Iterator[Passage]:
        """The group that governs, any that is treated in another way, and a table of all."""
        names = [each.group.name for each in self.groups if each.group.name in found]
        worked = [self.numbered(chapter) for chapter in _with_something_new(found[name] for name in names)]
        if len(worked) < len(found):
            table = grids({name: chapter.sheet.steps for name, chapter in found.items()}, self.outcome.member.units)
            worked[-1] = worked[-1]._replace(parts=[*worked[-1].parts, *table])
        yield from worked

    def stresses(self) -> Iterator[Passage]:
        study = self.outcome.study
        yield from map(self.shortened, sheet_chapters(study.losses.sheet))
        yield from self.of_groups(
            {name: c for name, x in study.losses.by_group.items() for c in sheet_chapters(x.sheet)}
        )
        nominal = sheet_chapters(*study.nominal.sheets)
        own = {g.name: c for g in study.member.groups for c in nominal if c.title.endswith(f", group {g.name}")}
        yield from (self.shortened(chapter) for chapter in nominal if chapter not in own.values())
        yield from self.of_groups(own)

    def lengths(self) -> Iterator[Passage]:
        study, governs = self.outcome.study, self.outcome.member.governs or ""
        yield from self.of_groups(
            {g.group.name: group_chapter(g, governs) for g in study.groups if governs in g.lengths}
        )
        yield from (self.numbered(bar_chapter(each, each.bar.governs)) for each in study.bars)

    def other_methods(self) -> Iterator[Passage]:
        """Each for the first group that it suits. The comparison has their warnings, and each Lfb."""
        study, governs = self.outcome.study, self.outcome.member.governs
        suited = {name: each for each in reversed(self.groups) for name in each.lengths if name != governs}
        found = [group_chapter(each, name) for name, each in suited.items()]
        if not study.groups:
            others = (bar_chapter(b, name) for b in study.bars for name in b.lengths if name != b.bar.governs)
            found += _with_something_new(others)
        for chapter in found:
            steps = [
                step for step in _last_case(chapter.sheet.steps) if (step.symbol, step.formula) != ("Lfb", "Ld - Lt")
            ]
            yield self.numbered(chapter._replace(closing=()), in_full(steps))

    def checks(self, kind: list[Entry]) -> Iterator[Passage]:
        """The worst, then the worst of each other variety if it fails or brings an equation of its own."""
        varieties: dict[object, Entry] = {}
        for entry in ranked(kind):
            varieties.setdefault(_variety(entry.check), entry)
        worked: list[Passage] = []
        for entry in varieties.values():
            check = entry.check
            chapter = check_chapter(check, self.outcome.member.units, entry.where)
            if check.answered and not worked:
                worked.append(self.numbered(chapter, ()))
            elif not worked or entry.troubled or self.shortener.has_new_equation(check.sheet.steps):
                worked.append(self.shortened(chapter, check))
        yield from worked[:-1]
        yield worked[-1]._replace(cases=kind if len(kind) > len(worked) else ())


def brief_passages(outcome: Outcome, every_method: bool) -> Iterator[Passage]:
    """The other methods come last, so that a passage has the same number with them or without."""
    passages = _Passages(outcome)
    yield from passages.stresses()
    yield from passages.lengths()
    for kind in entries(outcome).values():
        yield from passages.checks(kind)
    if every_method or outcome.member.governs is None:
        yield from passages.other_methods()
