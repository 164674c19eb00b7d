"""The rows of each sheet of an XLSX workbook, as text."""

import datetime
import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import cache
from typing import IO, NamedTuple, cast

import openpyxl
from openpyxl.cell import Cell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import range_boundaries
from openpyxl.worksheet._read_only import ReadOnlyWorksheet

from strandcli import limits
from strandcli.problems import InputError, refusal
from strandcli.reading.cells import ERROR_VALUE, STRUCK, UNCALCULATED, Dated, Formatted, Marked, Spoilt
from strandcli.reading.delimited import TOO_MANY_ROWS
from strandcli.reading.merged import Span, spread
from strandcli.reading.rich_text import as_seen, inline_texts
from strandcli.reading.text import read_bytes
from strandcli.reading.worksheet import Worksheet

_RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_PLACEHOLDERS = (None, 0, "", "0", datetime.time())
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_HIDDEN_COLUMNS = re.compile(rb'<(?:\w+:)?col [^<>]*hidden="(?:1|true)"[^<>]*>')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_RUN = re.compile(rb"<(?:\w+:)?rPr>")
_Inline = dict[tuple[int, int], CellRichText]
_PAST_THE_LIMIT = re.compile(rb'<(?:\w+:)?row r="(\d{7,})"')


class _Survey(NamedTuple):
    """What reading a sheet row by row does not give."""

    merged: set[bytes]
    formulas: bool
    recalculate: bool  # its writer asks for the formulas to be worked out when it is opened
    fonts: bool  # some cell's own text has them


def _value_text(cell: Cell, value: object) -> str:
    if cell.data_type == "e":
        return Spoilt.because(str(value), ERROR_VALUE)
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Dated(value.date() if isinstance(value, datetime.datetime) else value)
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        return str(value)
    if (code := cell.number_format or "General") != "General" and (isinstance(value, str) or math.isfinite(value)):
        return Formatted.of(value, code)
    return value if isinstance(value, str) else f"{value:.15g}"


def _text(cell: Cell, inline: _Inline) -> str:
    if cell.value is None:
        return ""
    value = inline.get((cell.row, cell.column), cell.value)
    if isinstance(value, CellRichText):
        seen = as_seen(value)
        return seen if isinstance(seen, Marked) else _value_text(cell, seen)
    return Marked.on(_value_text(cell, value), STRUCK) if cell.font.strike else _value_text(cell, value)


def _cells(book: openpyxl.Workbook, name: str) -> Iterator[tuple[Cell, ...]]:
    sheet = cast(ReadOnlyWorksheet, book[name])
    sheet.reset_dimensions()  # some programs write a wrong size, which would hide rows
    return cast(Iterator[tuple[Cell, ...]], sheet.rows)


class Workbook:
    def __init__(self, file: str) -> None:
        self.file = file
        self.data = read_bytes(file, limits.SCHEDULE_BYTES, "split it")
        if not self.data:
            raise refusal("is empty; save the workbook again", file)
        try:
            self.archive = zipfile.ZipFile(io.BytesIO(self.data))
            if sum(part.file_size for part in self.archive.infolist()) > limits.SCHEDULE_BYTES:
                raise refusal("unpacks past the limit of 500 MB; split it", file)
            self.book = self._open(values=True)
            # openpyxl reports this setting as on where the file does not have it.
            parts = (part for part in self.archive.namelist() if part.endswith("workbook.xml"))
            self.recalculate = any(_RECALCULATE.search(self.archive.read(part)) for part in parts)
        except InputError:
            raise
        except Exception as error:  # a damaged file raises whatever its first bad part does
            raise self._damaged() from error
        sheets = self.book.worksheets
        self.sheets = [Worksheet(sheet.title, sheet.sheet_state != "visible", len(sheets) == 1) for sheet in sheets]

    def _open(self, values: bool) -> openpyxl.Workbook:
        warnings.filterwarnings("ignore", module="openpyxl")
        data = io.BytesIO(self.data)
        return openpyxl.load_workbook(data, read_only=True, data_only=values, keep_links=False, rich_text=True)

    def _damaged(self) -> InputError:
        return refusal("cannot be read as a workbook; save it again as .xlsx, with no password", self.file)

    def _xml(self, name: str) -> IO[bytes]:
        return self.book[name]._get_source()  # type: ignore[attr-defined, no-any-return]

    def hidden_columns(self, name: str) -> set[int]:
        with self._xml(name) as part:
            tags = _HIDDEN_COLUMNS.findall(part.read(1 << 20))  # they come before the rows
        spans = ([int(n) for n in re.findall(rb' m(?:in|ax)="(\d{1,5})"', tag)] for tag in tags)
        return {number for span in spans if span for number in range(min(span), max(span) + 1)}

    def _survey(self, name: str) -> _Survey:
        merged, formulas, recalculate, fonts, tail = set(), False, self.recalculate, False, b""
        with self._xml(name) as part:
            while chunk := part.read(1 << 20):
                chunk, tail = tail + chunk, chunk[-64:]
                merged.update(_MERGED.findall(chunk))
                formulas = formulas or bool(_FORMULA.search(chunk))
                fonts = fonts or bool(_RUN.search(chunk))
                recalculate = recalculate or bool(_RECALCULATE.search(chunk))
                if any(int(row[:12]) > limits.SCHEDULE_ROWS + 1 for row in _PAST_THE_LIMIT.findall(chunk)):
                    raise refusal(TOO_MANY_ROWS, self.file)
        return _Survey(merged, formulas, recalculate, fonts)

    def _with_formulas(self, name: str) -> Iterator[list[tuple[Cell, str]]]:
        """Each row's cells, with the formula that fills each, if one does."""
        both = zip(_cells(self.book, name), _cells(self._open(values=False), name), strict=False)
        arrays: dict[int, tuple[int, str]] = {}  # by column: the last row that an array formula fills, and its text
        for number, (row, twins) in enumerate(both, 1):
            found = []
            for column, (cell, twin) in enumerate(zip(row, twins, strict=False), 1):
                last, formula = arrays.get(column, (0, ""))
                if twin.data_type == "f":
                    formula = twin.value if isinstance(twin.value, str) else getattr(twin.value, "text", "") or "="
                    if reference := getattr(twin.value, "ref", None):
                        _, _, right, bottom = (n or 0 for n in range_boundaries(reference))
                        arrays |= dict.fromkeys(range(column, right + 1), (bottom, formula))
                elif number > last:
                    formula = ""
                found.append((cell, formula))
            yield found

    def _calculated_rows(self, name: str, recalculate: bool, inline: _Inline) -> Iterator[list[str]]:
        """Libraries save nothing, or a zero, for a formula that they leave to the spreadsheet to work out."""

        @cache
        def columns_with_results() -> set[int]:
            cells = (each for row in self._with_formulas(name) for each in enumerate(row))
            return {column for column, (cell, formula) in cells if formula and cell.value not in _PLACEHOLDERS}

        def uncalculated(column: int, cell: Cell) -> bool:
            if cell.value is None and cell.data_type != "str":  # a formula that gives "" is saved as text
                return True
            return recalculate and cell.value in _PLACEHOLDERS and column not in columns_with_results()

        for row in self._with_formulas(name):
            yield [
                Spoilt.because(formula, UNCALCULATED) if formula and uncalculated(column, cell) else _text(cell, inline)
                for column, (cell, formula) in enumerate(row)
            ]

    def _rows(self, name: str) -> Iterator[tuple[int, list[str]]]:
        merged, formulas, recalculate, fonts = self._survey(name)
        with self._xml(name) as part:
            inline = inline_texts(part) if fonts else {}
        spans = (cast(Span, range_boundaries(reference.decode())) for reference in merged)
        plain = ([_text(cell, inline) for cell in row] for row in _cells(self.book, name))
        return spread(self._calculated_rows(name, recalculate, inline) if formulas else plain, spans)

    def rows(self, name: str) -> Iterator[tuple[int, list[str]]]:
        try:
            yield from self._rows(name)
        except InputError:
            raise
        except Exception as error:
            raise self._damaged() from error
