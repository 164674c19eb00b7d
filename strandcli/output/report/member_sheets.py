"""The sheets of one member."""

from collections.abc import Iterator
from functools import partial

from strandcli.analysis.profiles import profiles
from strandcli.methods import citations
from strandcli.methods.record import BASES
from strandcli.methods.registry import BAR_METHODS, STRAND_METHODS
from strandcli.output.content import phrases
from strandcli.output.content.check_rows import HEADINGS, check_cells
from strandcli.output.content.comparison import (
    Family,
    Footnotes,
    available_embedment,
    bar_family,
    families,
    family_title,
)
from strandcli.output.content.explain import chapters
from strandcli.output.content.inputs import group_rows, input_rows
from strandcli.output.formats.json_text import Json
from strandcli.output.plots import along_member
from strandcli.output.plots.cross_section import section_figure
from strandcli.output.plots.lengths import lengths_figure
from strandcli.output.report import items
from strandcli.output.report.assumptions import assumptions
from strandcli.output.safe_text import printable
from strandcli.output.terminal.accuracy_tables import SCORE_HEADINGS, by_title, score_cells
from strandcli.research.accuracy import CAVEAT, track_record
from strandcli.results.outcome import Outcome
from strandcli.working.typeset import step_math


def verdict(outcome: Outcome) -> Iterator[Json]:
    yield items.heading(f"Bond check of {outcome.member.name}", 1)
    yield {"kind": "verdict", "word": outcome.verdict.upper(), "text": printable(phrases.verdict_reason(outcome))}
    if sentence := phrases.methods_sentence(outcome):
        yield items.paragraph(sentence)


def _summary(outcome: Outcome) -> Iterator[Json]:
    units, checks = outcome.member.units, outcome.checks
    if not checks:
        return
    yield items.heading("Summary of checks")
    rows = [[*check_cells(c, units), c.status.upper() if c.status == "fail" else c.status, c.clause] for c in checks]
    bold = [index for index, check in enumerate(checks) if check.status != "pass" or check is outcome.governing]
    yield items.table((*HEADINGS, "Clause"), "lwrrlrlw", rows, bold)
    if remedies := [f"{c.id}, {phrases.where(c, units)}: {c.remedy}" for c in checks if c.remedy]:
        yield items.bullets(remedies)
    if sentence := phrases.shortest_sentence(outcome):
        yield items.paragraph(sentence)


def _qualifications(outcome: Outcome) -> Iterator[Json]:
    units = outcome.member.units
    lists = {
        "Waivers": [phrases.check_sentence(check, units) for check in outcome.checks if check.waiver],
        "Warnings": [caution.message for caution in outcome.warnings],
        "Notes": [caution.message for caution in outcome.notes],
        "Not checked": phrases.not_checked_lines(outcome),
    }
    for title, lines in lists.items():
        if lines:
            yield items.heading(title)
            yield items.bullets(
                line[0].upper() + line[1:] if title in ("Warnings", "Notes") else line for line in lines
            )


def _inputs(outcome: Outcome) -> Iterator[Json]:
    units = outcome.member.units
    yield items.heading("Inputs")
    yield items.table((), "lw", input_rows(outcome))
    if outcome.study.groups:
        headings, rows = group_rows(outcome)
        yield items.table(headings, "wrrlrrrw", rows)
    measures = f" The table of groups is in {units.labels['length']} and {units.labels['stress']}."
    yield items.paragraph("* marks a default." + measures * bool(outcome.study.groups), small=True)
    yield items.heading("Assumptions")
    yield items.bullets(assumptions(outcome))


def _figures(outcome: Outcome) -> Iterator[Json]:
    member = outcome.member
    if member.section:
        caption = "Cross-section, to scale. Levels are as given; the spacing across each level is only illustrative."
        yield items.figure(partial(section_figure, member), caption)
    if not member.groups and not outcome.study.nominal.strength:
        return
    along = profiles(outcome.study, (c.x for c in outcome.checks if c.id == "flexure" and c.x is not None))
    part = "" if member.length else " No length is given, so only the left end is drawn."
    if member.groups:
        zones = f"bonded length, Lt and Ld by {member.governs}" if along.bonds else "bonded length"
        caption = f"Elevation, to scale, with each group's {zones}.{part}"
        yield items.figure(partial(along_member.elevation_figure, outcome, along), caption)
    if along.bonds:
        caption = f"The stress that each group can develop, by {member.governs}."
        yield items.figure(partial(along_member.stress_figure, outcome, along), caption)
    if along.strengths:
        caption = "Design strength against factored moment." + " The band spans the methods." * bool(member.groups)
        yield items.figure(partial(along_member.strength_figure, outcome, along), caption)


def _comparison(outcome: Outcome, family: Family, notes: Footnotes, available: float | None, at: str) -> Iterator[Json]:
    units = outcome.member.units
    unit, rows = units.labels["length"], family.development_rows + family.transfer_rows
    records = BAR_METHODS if family.is_bar else STRAND_METHODS
    parts = slice(2, 3) if family.is_bar else slice(3)
    cells = [
        [
            row.method,
            records[row.method].basis,
            *[phrases.length_figure(v, units) for v in (row.transfer, row.flexural_bond, row.development)][parts],
            row.ratio_text,
            "" if family.is_bar else outcome.by_method.get(row.method, ""),
            notes.marks(row.cautions),
        ]
        for row in rows
    ]
    lengths = [f"{symbol} ({unit})" for symbol in ("Lt", "Lfb", "Ld")[parts]]
    headings = ["Method", "Basis", *lengths, "Ratio", "" if family.is_bar else "Member", "Notes"]
    yield items.heading(f"{'Bars' if family.is_bar else 'Strands'}: {family_title(family)}", 3)
    yield items.table(headings, f"wl{'rrr'[parts]}rlw", cells, [i for i, row in enumerate(rows) if row.governs])
    against = "" if available is None else f", against the embedment{at}"
    yield items.figure(
        partial(lengths_figure, family, available, units), f"{family_title(family)}: each method{against}."
    )


def _comparisons(outcome: Outcome) -> Iterator[Json]:
    notes = Footnotes()
    yield items.heading("The methods compared")
    yield items.lead("The governing method is in bold. Ratio is to its Ld or, for a method with no Ld, its Lt.")
    for family in families(outcome):
        found = available_embedment(outcome, family.names)
        at = f" at {outcome.member.units.show_position(found[1])}" if found else ""
        yield from _comparison(outcome, family, notes, found[0] if found else None, at)
    for each in outcome.study.bars:
        yield from _comparison(outcome, bar_family(each), notes, each.bar.embedment, " given")
    if notes.numbers:
        yield items.table(("Note", ""), "lw", ((str(n), message) for message, n in notes.numbers.items()))
    yield items.paragraph("Basis. " + " ".join(f"{letter}: {text}." for letter, text in BASES.items()), small=True)
    if sentence := phrases.skipped_sentence(outcome):
        yield items.paragraph(sentence, small=True)


def _track_record(outcome: Outcome) -> Iterator[Json]:
    if not outcome.study.groups:
        return
    kinds = {each.group.coating if each.group.steel else each.group.material for each in outcome.study.groups}
    names = dict.fromkeys(name for each in outcome.study.groups for name in each.lengths)
    tables = by_title(score for name in names for score in track_record(STRAND_METHODS[name], kinds))
    yield items.heading("Track record")
    if not tables:
        yield items.paragraph("The program holds no tests of this kind of tendon.")
        return
    yield items.lead(
        "Measured over predicted length, on published tests of this kind of tendon. Covered is the share of tests "
        f"at or below the prediction. {CAVEAT} The record never changes a verdict."
    )
    for title, scores in tables.items():
        sources = ", ".join(dict.fromkeys(source for score in scores for source in score.sources))
        rows = [[score.method, *score_cells(score), ", ".join(score.stand_ins)] for score in scores]
        bold = [index for index, score in enumerate(scores) if score.method == outcome.member.governs]
        yield items.heading(title, 3)
        yield items.table(("Method", *SCORE_HEADINGS, "Stand-ins"), "wrrrrlw", rows, bold)
        yield items.paragraph(f"Tests from {sources}.", small=True)


def _working(outcome: Outcome) -> Iterator[Json]:
    yield items.heading("Working")
    for chapter in chapters(outcome, governing_only=True):
        steps = [step_math(step, outcome.member.units) | {"note": printable(step.note)} for step in chapter.sheet.steps]
        closing = [printable(line) for line in chapter.closing]
        yield {
            "kind": "working",
            "title": printable(chapter.title),
            "aside": chapter.aside,
            "steps": steps,
            "closing": closing,
        }


def _references(outcome: Outcome) -> Iterator[Json]:
    used = [STRAND_METHODS[name].citation for each in outcome.study.groups for name in each.lengths]
    used += [BAR_METHODS[name].citation for each in outcome.study.bars for name in each.lengths]
    used += [text for via, text in citations.READ.items() if any(via in citation for citation in used)]
    yield items.heading("References")
    yield items.table((), "w", ([citation] for citation in sorted(set(used))))


def sheets(outcome: Outcome) -> Iterator[Json]:
    """All that follows the verdict."""
    for section in (_summary, _qualifications, _inputs, _figures, _comparisons, _track_record, _working, _references):
        yield from section(outcome)
