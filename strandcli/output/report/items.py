"""The items that the template can draw."""

from collections.abc import Callable, Iterable, Sequence

from matplotlib.figure import Figure

from strandcli.output.formats.json_text import Json
from strandcli.output.plots.canvas import rendered
from strandcli.output.safe_text import printable


def heading(text: str, level: int = 2) -> Json:
    return {"kind": "heading", "level": level, "text": printable(text)}


def paragraph(text: str, small: bool = False) -> Json:
    return {"kind": "small" if small else "text", "text": printable(text)}


def lead(text: str) -> Json:
    """A paragraph that stays on the sheet of what it introduces."""
    return {"kind": "lead", "text": printable(text)}


def bullets(lines: Iterable[str]) -> Json:
    return {"kind": "list", "items": [printable(line) for line in lines]}


def table(headings: Sequence[str], layout: str, rows: Iterable[Sequence[str]], bold: Iterable[int] = ()) -> Json:
    """`layout` has a letter for each column: l or r, or w for one that takes the width that is left."""
    cells = [[printable(cell) for cell in row] for row in rows]
    return {"kind": "table", "headings": list(headings), "layout": layout, "rows": cells, "bold": list(bold)}


def labelled(rows: Iterable[tuple[str, str]]) -> Json:
    """Paragraphs, each under a word in the margin."""
    return {"kind": "labelled", "rows": [[label, printable(text)] for label, text in rows]}


def in_two_columns(items: Iterable[Json]) -> Json:
    return {"kind": "columns", "items": list(items)}


def figure(draw: Callable[[], Figure], caption: str) -> Json:
    return {"kind": "figure", "svg": rendered(draw, "svg").decode(), "caption": printable(caption)}
