"""The working of a member, as `--explain` prints it."""

import textwrap

from strandcli.output.content.brief_working import Passage, brief_passages, full_passages
from strandcli.output.content.check_rows import HEADINGS, case_notes
from strandcli.output.safe_text import for_log, printable
from strandcli.output.terminal.blocks import Screen, columns, status
from strandcli.output.terminal.columns import Cell, Columns
from strandcli.results.outcome import Outcome
from strandcli.units import Units
from strandcli.working.brief import Grid
from strandcli.working.plain import Line, step_parts, symbol_text

_LEAD = "Working: symbol = formula = numbers = result"
_IN_BRIEF = "Each equation is worked once, for its governing case. --full gives every line."


def _wrapped(line: str, width: int, indent: str, hanging: str) -> list[str]:
    return textwrap.wrap(
        printable(line), width, initial_indent=indent, subsequent_indent=hanging, break_on_hyphens=False
    )


def _step_lines(line: Line, units: Units, width: int) -> list[str]:
    """One line if it fits; otherwise it breaks at equals signs, and before the numbers if that costs no line."""
    step = line.step
    if not step.symbol:
        return _wrapped(step.note, width, "  ", "  ")
    symbol, first, *rest = step_parts(line, units)
    margin = " " * (len(symbol) + 3)
    pieces = [f"= {part}" for part in rest] + [f" [{step.note}]"] * bool(step.note)

    def laid(apart: bool) -> list[str]:
        lines = _wrapped(f"{symbol} = {first}", width, "  ", margin + "  ")
        for index, piece in enumerate(pieces):
            if (index or not apart) and len(lines[-1]) + len(piece) < width:
                lines[-1] += f" {printable(piece)}"
            else:
                lines += _wrapped(piece, width, margin, margin + "  ")
        return lines

    return min(laid(apart=len(rest) > 1), laid(apart=False), key=len)


def _indented(table: Columns, screen: Screen) -> list[str]:
    return [f"  {line}" for line in screen._replace(width=screen.width - 2).render([table]).splitlines()]


def _grid(grid: Grid, width: int) -> Columns:
    """The units have a row of their own if the headings have no room for them."""
    symbols, alignment = [*map(symbol_text, grid.symbols)], "w" + "r" * len(grid.symbols)
    headings = [symbol + f" ({unit})" * bool(unit) for symbol, unit in zip(symbols, grid.units, strict=True)]
    needed = sum(max(map(len, column)) + 1 for column in zip(["", *headings], *grid.rows, strict=True))
    if needed < width:
        return columns(["", *headings], alignment, grid.rows, gap=1)
    return columns(["", *symbols], alignment, [["", *grid.units], *grid.rows], gap=1)


def _passage_lines(passage: Passage, units: Units, screen: Screen) -> list[str]:
    width = screen.width
    lines = ["", *_wrapped(passage.title + (f" ({passage.aside})" if passage.aside else ""), width, "", "    ")]
    for part in passage.parts:
        lines += _indented(_grid(part, width), screen) if isinstance(part, Grid) else _step_lines(part, units, width)
    for line in passage.closing:
        lines += _wrapped(line, width, "  ", "    ")
    if passage.cases:
        rows: list[list[str | Cell]] = [[*e.cells(units)[1:], status(e.check.status)] for e in passage.cases]
        lines += _indented(columns(("Every case", *HEADINGS[2:]), "wrrlrl", rows), screen)
        for line in case_notes(passage.cases):
            lines += _wrapped(line, width, "  → ", "    ")
    return lines


def working_text(outcome: Outcome, screen: Screen, full: bool) -> str:
    lines = ["", _LEAD, *[_IN_BRIEF] * (not full)]
    for passage in (full_passages if full else brief_passages)(outcome, every_method=True):
        lines += _passage_lines(passage, outcome.member.units, screen)
    return for_log("\n".join(lines) + "\n")
