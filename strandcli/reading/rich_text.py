"""A workbook's text in several fonts. Joined as it is stored, a footnote's mark or a struck-out figure is a digit."""

from collections.abc import Iterator
from typing import IO, Any, cast
from xml.etree.ElementTree import iterparse

from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.utils.cell import coordinate_to_tuple

from strandcli.reading.cells import STRUCK, Marked

_LEFT_OUT = "a part of it is struck out or raised, and was left out; keep only the value"


def _pieces(runs: list[str | TextBlock]) -> Iterator[str]:
    """What each run adds to the value."""
    before = ""
    for index, run in enumerate(runs):
        text, font = str(run), run.font if isinstance(run, TextBlock) else None
        if font and font.strike:
            text = ""
        elif font and font.vertAlign == "superscript" and any(map(str.isdigit, text)) and not before[-1:].isalpha():
            is_numerator = "".join(map(str, runs[index:])).lstrip("0123456789 ").startswith(("/", "⁄"))
            text = f" {text}" if is_numerator else ""
        before += text
        yield text


def as_seen(rich: CellRichText) -> str:
    runs = [run for run in rich if str(run)]
    pieces = list(_pieces(runs))
    text = "".join(pieces)
    if not text.strip():
        struck = any(isinstance(run, TextBlock) and run.font.strike for run in runs)
        return Marked.on(str(rich), STRUCK) if struck else str(rich)
    return text if all(pieces) else Marked.on(text, _LEFT_OUT)


def inline_texts(sheet: IO[bytes]) -> dict[tuple[int, int], CellRichText]:
    """By row and column. openpyxl, reading row by row, keeps the fonts only of shared strings."""
    found = {}
    for _, element in iterparse(sheet):
        if element.tag.endswith("}c") and (place := element.get("r")) and element.find("{*}is/{*}r") is not None:
            found[coordinate_to_tuple(place)] = CellRichText.from_tree(cast(Any, element.find("{*}is")))
        elif element.tag.endswith("}row"):
            element.clear()
    return found
