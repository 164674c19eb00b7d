"""Building blocks for terminal output. Every string goes in as text, never as markup."""

import io
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from strandcli.output.safe_text import for_log, printable

STATUS_STYLES = {
    "pass": "green",
    "fail": "bold red",
    "error": "bold red",
    "warn": "yellow",
    "unchecked": "yellow",
    "waived": "cyan",
}
_GLUE = "\ue000"
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=(?:in|mm|ksi|psi|MPa|kip|kN|pcf)(?![a-z]))")


class Screen(NamedTuple):
    width: int = 80
    colour: bool = False

    @classmethod
    def of_stdout(cls) -> "Screen":
        console = Console()
        return cls(max(min(console.width, 110), 80), bool(console.color_system) and not console.no_color)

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
            console.print(part)
        return for_log(re.sub(r" +$", "", out.getvalue().replace(_GLUE, " "), flags=re.MULTILINE))


def text(content: str, style: str = "") -> Text:
    """A number and its unit are never parted by the end of a line."""
    return Text(_BEFORE_UNIT.sub(_GLUE, printable(content)), style)


def heading(title: str, aside: str = "") -> Text:
    return Text.assemble("\n", text(title, "bold"), text(f"  {aside}" if aside else "", "dim"))


def status(word: str) -> Text:
    return Text(word.upper() if word in ("fail", "error") else word, STATUS_STYLES.get(word, ""))


def columns(headings: Sequence[str], alignment: str, rows: Iterable[Sequence[str | Text]] = (), gap: int = 2) -> Table:
    """`alignment` has a letter for each column: l or r, or w for one that wraps when space is short."""
    table = Table(box=None, padding=(0, gap, 0, 0), pad_edge=False, header_style="underline", show_header=any(headings))
    for title, letter in zip(headings, alignment, strict=True):
        table.add_column(
            text(title), justify="right" if letter == "r" else "left", no_wrap=letter != "w", overflow="fold"
        )
    for row in rows:
        add_row(table, row)
    return table


def add_row(table: Table, cells: Sequence[str | Text], style: str = "") -> None:
    table.add_row(*(text(cell) if isinstance(cell, str) else cell for cell in cells), style=style)


def labelled(rows: Iterable[tuple[str, str]], gap: int = 2) -> Table:
    return columns(("", ""), "lw", rows, gap)


def show(parts: Iterable[RenderableType]) -> None:
    print(Screen.of_stdout().render(parts).lstrip("\n"), end="")
