"""Sheet one, which stands alone: the verdict, its limits, the drawings and the governing check of each kind."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from strandcli.output.content import phrases
from strandcli.output.content.check_rows import HEADINGS, Entry, case_notes, notable, qualifications
from strandcli.output.formats.json_text import Json
from strandcli.output.plots.general_arrangement import arrangement_figure
from strandcli.output.report import items
from strandcli.output.safe_text import printable
from strandcli.results.outcome import Outcome

_ROOM, _LINE = 6.9, 0.15  # inches on the sheet for drawings and text, and for a line
_CHARACTERS = 115  # in a line


def result_word(entry: Entry) -> str:
    return entry.check.status.upper() if entry.check.status == "fail" else entry.check.status


def _table(outcome: Outcome, shown: Sequence[Entry]) -> Json:
    rows = [[*entry.cells(outcome.member.units), result_word(entry), entry.check.clause] for entry in shown]
    bold = [index for index, entry in enumerate(shown) if entry.troubled or entry.check is outcome.governing]
    return items.table((*HEADINGS, "Clause"), "llrrlrlw", rows, bold)


def _limits(outcome: Outcome, remarks: Iterable[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    yield "Covers", f"{phrases.capitalised(outcome.covers)}."
    yield "Not checked", ". ".join(phrases.not_checked_lines(outcome)) + "."
    if sentence := phrases.methods_sentence(outcome):
        yield "Methods", sentence
    said = [*(("Warning", c.message) for c in outcome.warnings), *(("Note", c.message) for c in outcome.notes)]
    yield from ((label, f"{phrases.capitalised(text)}.") for label, text in said)
    yield from remarks


def _drawings(outcome: Outcome, end: float | None, lines: float) -> Iterator[Json]:
    """They give way to the `lines` of text that share their sheet."""
    member = outcome.member
    if member.section is None:
        return
    caption = "Section, to scale; the spacing across each level is only illustrative."
    if end is not None:
        length = (
            f"{member.units.show_position(end)} long" if member.length else "of the left end, as no length is given"
        )
        caption += f" Elevation, {length}; its depth is not to scale."
    yield items.figure(partial(arrangement_figure, member, end, min(max(_ROOM - _LINE * lines, 1.9), 2.55)), caption)


def first_sheet(
    outcome: Outcome, end: float | None, remarks: Iterable[tuple[str, str]], hashes: Iterable[Json]
) -> Iterator[Json]:
    """`end` is how far the elevation is drawn. `remarks` are labelled, and are not the member's own."""
    reason = phrases.capitalised(phrases.verdict_reason(outcome, with_cover=False))
    limits, (shown, others) = list(_limits(outcome, remarks)), notable(outcome, 1)
    notes = [f"{len(others)} more do not pass, and are listed next."] * bool(others)
    notes += filter(None, (*qualifications(outcome), phrases.shortest_sentence(outcome)))
    notes += case_notes(sorted(shown, key=lambda entry: not entry.check.waiver))
    lines = len(shown) + sum(len(text) // _CHARACTERS + 1 for text in (*notes, *(text for _, text in limits)))
    yield items.heading(f"Bond check of {outcome.member.name}", 1)
    yield {"kind": "verdict", "word": outcome.verdict.upper(), "text": printable(reason)}
    yield items.labelled(limits)
    yield from hashes
    yield from _drawings(outcome, end, lines)
    if shown:
        yield items.heading("The governing check of each kind")
        yield _table(outcome, shown)
        yield items.bullets(notes)
    if others:
        units = outcome.member.units
        rows = ([*e.cells(units), result_word(e), e.check.waiver or e.check.remedy or ""] for e in others)
        yield items.heading("Other checks that do not pass")
        yield items.table((*HEADINGS, "Remedy or waiver"), "llrrlrlw", rows)


def every_check(outcome: Outcome) -> Iterator[Json]:
    if outcome.checks:
        units = outcome.member.units
        yield items.heading("Every check")
        yield _table(outcome, [Entry(check, phrases.where(check, units)) for check in outcome.checks])
