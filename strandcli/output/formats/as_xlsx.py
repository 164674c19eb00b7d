"""A workbook: the rows of the CSV with each member's sheet and warnings, and sheets of notes and shared values."""

import io
import json
import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from strandcli.output.content.phrases import check_sentence
from strandcli.output.formats.as_csv import COLUMNS, member_row
from strandcli.output.formats.base import Format, Piece
from strandcli.output.formats.shared_values import SharedValues, taken_by
from strandcli.output.safe_text import printable
from strandcli.problems import Problem
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused, sheet_of

_COLUMNS = (*COLUMNS, "sheet", "warnings")
_WIDTHS = {"file": 28, "name": 20, "check": 20, "subject": 20, "message": 70, "sheet": 18, "warnings": 70}
_STYLES = {"ratio": "0.000", "x": "0.0", "demand": "0.0##", "capacity": "0.0##", "name": "@"}
_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")  # a workbook would read _x0041_ as A


class XlsxFormat(Format):
    def piece(self, result: Outcome | Refused) -> Piece:
        row = member_row(result)
        if sheet := sheet_of(result):
            row["sheet"] = sheet.name + " (hidden)" * sheet.hidden
        if not isinstance(result, Refused):
            warned = (check_sentence(check, result.member.units) for check in result.checks if check.status == "warn")
            said = [*warned, *(each.message for each in result.warnings), *(f"note: {n.message}" for n in result.notes)]
            row["warnings"] = " | ".join(said) or None
        return Piece(json.dumps([row.get(column) for column in _COLUMNS]), taken=taken_by(result))

    def _cell(self, value: str | float | None, column: str = "") -> Cell:
        if isinstance(value, float) and not math.isfinite(value):
            value = str(value)
        cell = WriteOnlyCell(self.sheet, _ESCAPE.sub("_x005F_", printable(value)) if isinstance(value, str) else value)
        if isinstance(value, str):
            cell.data_type = "s"  # never a formula or an error, whatever it starts with
            if value.lstrip().startswith(("=", "+", "-", "@")):
                cell.quotePrefix = True  # nor after it is edited
        if column in _STYLES:
            cell.number_format = _STYLES[column]
        return cell

    def _add_sheet(self, title: str, headings: Sequence[str], widths: Iterable[int]) -> None:
        self.sheet = self.book.create_sheet(title)
        self.sheet.freeze_panes = "A2"
        for number, width in enumerate(widths, 1):
            self.sheet.column_dimensions[get_column_letter(number)].width = width
        cells = [self._cell(heading) for heading in headings]
        for cell in cells:
            cell.font = Font(bold=True)
        self.sheet.append(cells)

    def start(self) -> str:
        self.book, self.shared = Workbook(write_only=True), SharedValues()
        self._add_sheet("Results", _COLUMNS, (_WIDTHS.get(column, 11) for column in _COLUMNS))
        return ""

    def add(self, piece: Piece) -> str:
        self.sheet.append(list(map(self._cell, json.loads(piece.text), _COLUMNS)))
        self.shared.add(piece.taken)
        return ""

    def remarks(self, notes: Sequence[Problem]) -> Iterable[str]:
        if notes:
            self._add_sheet("Notes", ("file", "where", "note"), (28, 28, 110))
        for note in notes:
            self.sheet.append([self._cell(text) for text in (note.file, note.cell, note.message)])
        return ()

    def finish(self, totals: Mapping[str, int]) -> Iterator[bytes]:
        if lines := [(file, line) for file, texts in self.shared.by_file() for line in texts]:
            self._add_sheet("Shared values", ("file", "what the passes took from it"), (28, 140))
        for line in lines:
            self.sheet.append(list(map(self._cell, line)))
        self.book.save(saved := io.BytesIO())
        yield saved.getvalue()


FORMAT = XlsxFormat
