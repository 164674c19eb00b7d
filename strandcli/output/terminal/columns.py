"""A borderless table for Rich. Unlike rich.table it never crops a figure to fit, and it is several times quicker."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from rich.cells import cell_len, chop_cells
from rich.console import Console, ConsoleOptions
from rich.segment import Segment
from rich.style import Style

Cell = tuple[str, str]  # its text and its style
_NARROWEST = 8


def _wrapped(text: str, width: int) -> list[str]:
    lines = [""]
    for word in text.split(" "):
        if not lines[-1] or cell_len(lines[-1]) + 1 + cell_len(word) > width:
            lines[-1:] = [*filter(None, lines[-1:]), *(chop_cells(word, width) or [""])]
        else:
            lines[-1] += f" {word}"
    return lines


class Columns:
    """`alignment` has a letter for each column: l or r, or w for one that wraps when space is short."""

    def __init__(self, alignment: str, gap: int) -> None:
        self.alignment, self.gap = alignment, gap
        self.rows: list[Sequence[Cell]] = []

    def _widths(self, available: int) -> list[int]:
        widths = [max(cell_len(text) for text, _ in column) for column in zip(*self.rows, strict=True)]
        wrapping = [index for index, letter in enumerate(self.alignment) if letter == "w"]
        excess = sum(width + self.gap for width in widths if width) - self.gap - available
        for _ in range(excess if wrapping else 0):
            widest = max(wrapping, key=widths.__getitem__)
            widths[widest] -= widths[widest] > _NARROWEST
        return widths

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[Segment]:
        widths = self._widths(options.max_width) if self.rows else []
        for row in self.rows:
            cells = [
                [text] if cell_len(text) <= width else _wrapped(text, width)
                for (text, _), width in zip(row, widths, strict=True)
            ]
            for line in zip_longest(*cells, fillvalue=""):
                blank = 0
                for text, (_, style), width, letter in zip(line, row, widths, self.alignment, strict=True):
                    spare = width - cell_len(text)
                    if text:
                        yield Segment(" " * (blank + spare * (letter == "r")))
                        yield Segment(text, Style.parse(style) if style else None)
                        blank = spare * (letter != "r") + self.gap
                    elif width:
                        blank += width + self.gap
                yield Segment.line()


class TwoUp(Columns):
    """Its second half stands beside its first, each under the headings, if both fit without wrapping."""

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[Segment]:
        headings, *body = self.rows
        half, divider, blank = (len(body) + 1) // 2, ("│", "dim"), [("", "")] * len(headings)
        paired = Columns(f"{self.alignment}l{self.alignment}".replace("w", "l"), self.gap)
        pairs = (headings, headings), *zip_longest(body[:half], body[half:], fillvalue=blank)
        paired.rows = [[*left, divider, *right] for left, right in pairs]
        needed = sum(width + self.gap for width in paired._widths(options.max_width) if width) - self.gap
        fits = len(body) > 3 and needed <= options.max_width
        return Columns.__rich_console__(paired if fits else self, console, options)
