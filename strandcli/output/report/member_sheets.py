"""The sheets of one member."""

from collections.abc import Iterable, Iterator
from functools import partial

from strandcli.analysis.profiles import EndProfile, Profiles, end_profile, profiles
from strandcli.methods import citations
from strandcli.methods.registry import BAR_METHODS, STRAND_METHODS
from strandcli.output.content.brief_working import Passage, brief_passages, full_passages
from strandcli.output.content.check_rows import HEADINGS
from strandcli.output.content.group_rows import group_rows
from strandcli.output.content.inputs import input_rows
from strandcli.output.content.mirrors import mirrored
from strandcli.output.formats.json_text import Json
from strandcli.output.plots.along_member import GROUPS_IN_A_FIGURE, bond_figure, strength_figure
from strandcli.output.plots.end_zone import end_zone_figure
from strandcli.output.report import items
from strandcli.output.report.assumptions import assumptions
from strandcli.output.report.comparison_sheets import comparisons, record
from strandcli.output.report.first_sheet import every_check, first_sheet, result_word
from strandcli.output.safe_text import printable
from strandcli.results.outcome import Outcome
from strandcli.units import Units
from strandcli.working.brief import Grid, Part
from strandcli.working.typeset import line_math, symbol_math

_END_CAPTIONS = {
    "support-tie": "support-tie: the tension that the steel must anchor, against what it can develop by {}.",
    "web-shear": "web-shear: the shear, against the strength of the web as its prestress builds up, under {}.",
}


def _inputs(outcome: Outcome) -> Iterator[Json]:
    units, key = outcome.member.units, "* marks a default."
    yield items.heading("Inputs")
    yield items.table((), "lw", input_rows(outcome))
    if outcome.study.groups:
        headings, alignment, rows = group_rows(outcome)
        yield items.table(["i", *headings], f"rl{alignment[1:]}", ([str(i), *row] for i, row in enumerate(rows, 1)))
        key += (
            f" Units of the groups: {units.labels['length']}, {units.labels['stress']}. The working numbers them by i."
        )
    yield items.paragraph(key, small=True)
    yield items.heading("Assumptions")
    yield items.bullets(assumptions(outcome))


def _ends(outcome: Outcome) -> dict[str, EndProfile]:
    """By what each one's figure is measured from."""
    sides = {"the left end": 0, "the right end": 1}
    if outcome.member.kind == "cantilever" or mirrored(outcome):
        sides = {"the tip" if outcome.member.kind == "cantilever" else "each end": 0}
    return {title: end for title, side in sides.items() if (end := end_profile(outcome.study, side))}


def _figures(outcome: Outcome, along: Profiles) -> Iterator[Json]:
    member, count = outcome.member, len(outcome.member.groups)
    if along.strengths:
        caption = "Design strength against factored moment, sagging positive."
        yield items.figure(
            partial(strength_figure, outcome, along), caption + " The band spans the methods." * bool(count)
        )
    if ends := _ends(outcome):
        caption = _END_CAPTIONS[next(iter(ends.values())).check].format(member.governs)
        yield items.figure(partial(end_zone_figure, outcome, ends), caption + " Both ends." * ("each end" in ends))
    for start in range(0, count, GROUPS_IN_A_FIGURE):
        indices = range(start, min(start + GROUPS_IN_A_FIGURE, count))
        which = "each group" if len(indices) == count else f"each of groups {start + 1} to {indices.stop}"
        caption = f"The stress that {which} can develop, and its Lt and Ld, by {member.governs}."
        draw = partial(bond_figure, outcome, along, indices)
        yield items.figure(draw, caption if along.bonds else f"The bonded length of {which}.")


def _part(part: Part, units: Units) -> Json:
    if isinstance(part, Grid):
        rows = [[printable(cell) for cell in row] for row in part.rows]
        return {"symbols": [*map(symbol_math, part.symbols)], "units": part.units, "rows": rows}
    return line_math(part, units) | {"note": printable(part.step.note)}


def _passage(passage: Passage, units: Units) -> Iterator[Json]:
    yield {
        "kind": "working",
        "title": printable(passage.title),
        "aside": passage.aside,
        "parts": [_part(part, units) for part in passage.parts],
        "closing": [printable(line) for line in passage.closing],
    }
    if passage.cases:
        rows = ([*entry.cells(units)[1:], result_word(entry)] for entry in passage.cases)
        bold = [index for index, entry in enumerate(passage.cases) if entry.troubled]
        yield items.table((f"{passage.cases[0].check.id}: every case", *HEADINGS[2:-1], ""), "wrrlrl", rows, bold) | {
            "small": True
        }


def _references(outcome: Outcome) -> Iterator[Json]:
    used = [STRAND_METHODS[name].citation for each in outcome.study.groups for name in each.lengths]
    used += [BAR_METHODS[name].citation for each in outcome.study.bars for name in each.lengths]
    used += [text for via, text in citations.READ.items() if any(via in citation for citation in used)]
    yield items.heading("References")
    yield {"kind": "references", "items": sorted(set(used))}


def _working(outcome: Outcome, full: bool) -> Iterator[Json]:
    yield items.heading("Working")
    if not full:
        yield items.lead(
            "Each equation is worked once, for its governing case. The full report (--full) has every line."
        )
    for passage in (full_passages if full else brief_passages)(outcome, every_method=False):
        yield from _passage(passage, outcome.member.units)
    yield from _references(outcome)


def sheets(outcome: Outcome, remarks: Iterable[tuple[str, str]], hashes: Iterable[Json], full: bool) -> Iterator[Json]:
    marked = (check.x for check in outcome.checks if check.id == "flexure" and check.x is not None)
    along = profiles(outcome.study, marked) if outcome.member.groups or outcome.study.nominal.strength else None
    yield from first_sheet(outcome, along.x[-1] if along else outcome.member.length, remarks, hashes)
    yield from every_check(outcome) if full else ()
    yield from _inputs(outcome)
    yield from _figures(outcome, along) if along else ()
    yield from comparisons(outcome, full)
    yield from record(outcome, full)
    yield items.in_two_columns(_working(outcome, full))
