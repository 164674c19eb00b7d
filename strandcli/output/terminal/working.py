"""The working of a member, as `--explain` prints it."""

import textwrap

from strandcli.output.content.explain import chapters
from strandcli.output.safe_text import for_log, printable
from strandcli.results.outcome import Outcome
from strandcli.units import Units
from strandcli.working.plain import step_parts, step_text
from strandcli.working.sheet import Step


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
