"""One member on the terminal."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.text import Text

from strandcli.output.content import phrases
from strandcli.output.content.check_rows import HEADINGS, check_cells, notable
from strandcli.output.content.comparison import Footnotes
from strandcli.output.content.inputs import group_rows, input_rows
from strandcli.output.terminal.blocks import STATUS_STYLES, columns, heading, labelled, status, text
from strandcli.output.terminal.length_tables import length_tables
from strandcli.results.outcome import Outcome


def _verdict(outcome: Outcome) -> Iterator[RenderableType]:
    member = outcome.member
    word = text(outcome.verdict.upper(), f"bold {STATUS_STYLES[outcome.verdict]}")
    yield Text.assemble(word, "  ", text(member.name, "bold"), text(f": {phrases.verdict_reason(outcome)}"))
    if sentence := phrases.methods_sentence(outcome):
        yield text(sentence)
    if outcome.warnings:
        yield labelled((("!", f"Warning: {caution.message}") for caution in outcome.warnings), gap=1)


def _checks(outcome: Outcome) -> Iterator[RenderableType]:
    if not outcome.checks:
        return
    units = outcome.member.units
    shown, left_out = (outcome.checks, 0) if outcome.study.explain else notable(outcome, 3)
    aside = f"the worst of each kind; --explain lists all {len(outcome.checks)}"
    yield heading("Checks", aside if len(shown) < len(outcome.checks) else "")
    yield columns(HEADINGS, "lwrrlrl", ([*check_cells(check, units), status(check.status)] for check in shown), gap=1)
    notes = [f"{c.id}, {phrases.where(c, units)}: {c.remedy}" for c in shown if c.remedy and not c.waiver]
    notes += [f"{check.id} is waived: {check.waiver}" for check in shown if check.waiver]
    for check in outcome.checks:
        if not check.remedy and isinstance(implied := check.details.get("implied_transfer"), tuple):
            notes.append(f"end-slip, {phrases.where(check, units)}: implies Lt of {units.show(*implied)}")
    notes += [f"{left_out} more checks do not pass"] if left_out else []
    if notes:
        yield labelled((("→", note) for note in dict.fromkeys(notes)), gap=1)
    if sentence := phrases.shortest_sentence(outcome):
        yield text(sentence)


def member_table(outcome: Outcome) -> Iterator[RenderableType]:
    member, units = outcome.member, outcome.member.units
    yield from _verdict(outcome)
    yield from _checks(outcome)
    yield heading("Inputs", f"* is a default; from {member.file}" + (f", row {member.row}" if member.row else ""))
    yield labelled(input_rows(outcome))
    if outcome.study.groups:
        headings, rows = group_rows(outcome)
        yield heading("Groups", f"{units.labels['length']} and {units.labels['stress']}")
        yield columns(headings, "wrrlrrrw", rows)

    notes = Footnotes()
    yield from length_tables(outcome, notes)
    remarks = [(str(number), message) for message, number in notes.numbers.items()]
    remarks += [("-", sentence)] if (sentence := phrases.skipped_sentence(outcome)) else []
    remarks += [("-", caution.message[0].upper() + caution.message[1:]) for caution in outcome.notes]
    if remarks:
        yield heading("Notes")
        yield labelled(remarks, gap=1)
    yield heading("Not checked")
    yield labelled((("-", line) for line in phrases.not_checked_lines(outcome)), gap=1)
