"""One member on the terminal."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.text import Text

from strandcli.output.content import phrases
from strandcli.output.content.check_rows import HEADINGS, Entry, case_notes, notable, qualifications
from strandcli.output.content.comparison import Flags, Footnotes
from strandcli.output.content.group_rows import group_rows
from strandcli.output.content.inputs import brief_input_rows, input_rows
from strandcli.output.terminal.blocks import STATUS_STYLES, add_row, columns, heading, labelled, status, text, two_up
from strandcli.output.terminal.length_tables import length_tables
from strandcli.results.outcome import Outcome

_ROOMY = 12  # groups, bars and kinds of check; a member with more is packed to about a screen
_DETAILING = ("transfer-zone", "strand-stress", "debond", "confinement")


def _verdict(outcome: Outcome, packed: bool) -> Iterator[RenderableType]:
    member = outcome.member
    word = text(outcome.verdict.upper(), f"bold {STATUS_STYLES[outcome.verdict]}")
    yield Text.assemble(word, "  ", text(member.name, "bold"), text(f": {phrases.verdict_reason(outcome)}"))
    if sentence := phrases.methods_sentence(outcome, naming=not packed):
        yield text(sentence)
    if outcome.warnings:
        yield labelled((("!", f"Warning: {caution.message}") for caution in outcome.warnings), gap=1)


def _in_passing(minor: list[Entry]) -> str:
    def ratios(answered: bool) -> str:
        return ", ".join(f"{c.id} {phrases.ratio_text(c)}" for c, _ in minor if c.answered == answered)

    reasons = dict.fromkeys(check.waiver for check, _ in minor if check.waiver)
    parts = [f"Also pass: {ratios(False)}."] * bool(ratios(False))
    return " ".join(parts + [f"Waived, as {' and '.join(reasons)}: {ratios(True)}."] * bool(reasons))


def _checks(outcome: Outcome, packed: bool) -> Iterator[RenderableType]:
    if not outcome.checks:
        return
    shown, left_out = notable(outcome, 3)
    minor = [entry for entry in shown if packed and not entry.troubled and entry.check.id.startswith(_DETAILING)]
    shown = [entry for entry in shown if entry not in minor]
    rows = [
        [*entry.cells(outcome.member.units), "waived" if entry.check.answered else status(entry.check.status)]
        for entry in shown
    ]
    yield text("")
    first = f"Check (worst of {len(outcome.checks)})" if len(rows) < len(outcome.checks) else HEADINGS[0]
    yield columns((first, *HEADINGS[1:-1], ""), "lwrrlrl", rows, gap=1)
    if minor:
        yield text(_in_passing(minor))
    notes = [*case_notes(shown), *qualifications(outcome)]
    if left_out:
        kinds = ", ".join(dict.fromkeys(entry.check.id for entry in left_out))
        notes.append(f"{len(left_out)} more of {kinds} do not pass; --explain lists them")
    if notes:
        yield labelled((("→", note) for note in notes), gap=1)
    if sentence := phrases.shortest_sentence(outcome):
        yield text(sentence)


def _inputs(outcome: Outcome, packed: bool) -> Iterator[RenderableType]:
    member, labels = outcome.member, outcome.member.units.labels
    source = f"from {member.file}{phrases.row_text(outcome)}"
    yield heading(
        "Inputs",
        "as given; --explain adds the defaults, and all else left out here" if packed else f"* is a default; {source}",
    )
    yield labelled(brief_input_rows(outcome) if packed else input_rows(outcome), gap=1 if packed else 2)
    if not outcome.study.groups:
        return
    headings, alignment, rows = group_rows(outcome, packed)
    measures = f"{labels['length']}, {labels['stress']}"
    headings[0] += "" if packed else f" ({measures})"
    table = two_up(headings, alignment) if packed else columns(headings, alignment)
    for row in rows:
        add_row(table, row)
    if not packed:
        yield text("")
    yield table


def _notes(outcome: Outcome, notes: Footnotes, packed: bool) -> Iterator[RenderableType]:
    remarks = [phrases.capitalised(caution.message) for caution in outcome.notes]
    skipped, missing = phrases.skipped_sentence(outcome, naming=not packed), phrases.not_checked_lines(outcome)
    if packed:
        key = "; ".join(f"{mark}: {meaning}" for mark, meaning in notes.key())
        yield from map(text, filter(None, (f"{key}{'. ' * bool(key)}{skipped or ''}", *remarks)))
        yield Text.assemble(text("Not checked: ", "bold"), text(". ".join(missing) + "."))
        return
    if rows := [*notes.key(), *(("-", line) for line in (skipped, *remarks) if line)]:
        yield heading("Notes")
        yield labelled(rows, gap=1)
    yield heading("Not checked")
    yield labelled((("-", line) for line in missing), gap=1)


def member_table(outcome: Outcome) -> Iterator[RenderableType]:
    member = outcome.member
    size = len(member.groups) + len(member.bars) + len({check.id for check in outcome.checks})
    packed = size > _ROOMY and bool(member.groups) and not outcome.study.explain
    notes = Flags() if packed else Footnotes()
    yield from _verdict(outcome, packed)
    yield from _checks(outcome, packed)
    yield from _inputs(outcome, packed)
    yield from length_tables(outcome, notes, packed)
    yield from _notes(outcome, notes, packed)
