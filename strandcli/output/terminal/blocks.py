"""Building blocks for terminal output. Every string goes in as text, never as markup."""

import io
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rich.console import Console, RenderableType
from rich.text import Text

from strandcli.output.safe_text import for_log, printable
from strandcli.output.terminal.columns import Cell, Columns, TwoUp

STATUS_STYLES = {
    "pass": "green",
    "fail": "bold red",
    "error": "bold red",
    "warn": "yellow",
    "unchecked": "yellow",
    "waived": "cyan",
}
_GLUE = "\ue000"
_BEFORE_UNIT = re.compile(
    r"(?<=\d) (?=(?:in|ft|mm?|ksi|psi|MPa|kip|kN|pcf)(?![a-z]))|(?:(?<=, [AI])|(?<=\d ft)|(?<=No\.)) (?=\d)"
)


class Screen(NamedTuple):
    width: int = 80
    colour: bool = False

    @classmethod
    def of_stdout(cls) -> "Screen":
        console = Console()
        # An old Windows console has colours, but prints the ANSI codes for them as they are.
        colour = bool(console.color_system) and not console.no_color and not console.legacy_windows
        return cls(max(min(console.width, 110), 80), colour)

    def render(self, parts: Iterable[RenderableType]) -> str:
        out = io.StringIO()
        console = Console(
            file=out,
            width=self.width,
            height=50,
            color_system="standard" if self.colour else None,
            force_terminal=self.colour,
            legacy_windows=False,
            markup=False,
            emoji=False,
            highlight=False,
        )
        for part in parts:
            console.print(part, crop=False)
        return for_log(re.sub(r" +$", "", out.getvalue().replace(_GLUE, " "), flags=re.MULTILINE))


def _glued(content: str) -> str:
    """A number and its unit are never parted by the end of a line."""
    return _BEFORE_UNIT.sub(_GLUE, printable(content))


def text(content: str, style: str = "") -> Text:
    return Text(_glued(content), style)


def heading(title: str, aside: str = "") -> Text:
    return Text.assemble("\n", text(title, "bold"), text(f"  {aside}" if aside else "", "dim"))


def status(word: str) -> Cell:
    return word.upper() if word in ("fail", "error") else word, STATUS_STYLES.get(word, "")


def columns(
    headings: Sequence[str], alignment: str, rows: Iterable[Sequence[str | Cell]] = (), gap: int = 2
) -> Columns:
    table = Columns(alignment, gap)
    if any(headings):
        add_row(table, headings, "underline")
    for row in rows:
        add_row(table, row)
    return table


def two_up(headings: Sequence[str], alignment: str) -> Columns:
    add_row(table := TwoUp(alignment, gap=1), headings, "underline")
    return table


def add_row(table: Columns, cells: Sequence[str | Cell], style: str = "") -> None:
    table.rows.append([(_glued(cell), style) if isinstance(cell, str) else cell for cell in cells])


def labelled(rows: Iterable[tuple[str, str]], gap: int = 2) -> Columns:
    return columns(("", ""), "lw", rows, gap)


def show(parts: Iterable[RenderableType]) -> None:
    print(Screen.of_stdout().render(parts).lstrip("\n"), end="")
