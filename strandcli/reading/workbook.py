"""The rows of each sheet of an XLSX workbook, as text."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import repeat
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from strandcli import limits
from strandcli.problems import InputError, refusal
from strandcli.reading.delimited import TOO_MANY_ROWS
from strandcli.reading.text import read_bytes

NO_SAVED_VALUE = "#a formula with no saved value: open the workbook and save it again"
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_PAST_THE_LIMIT = re.compile(rb'<(?:\w+:)?row r="(\d{7,})"')


def _text(cell: Any, twin: Any) -> str:
    value = cell.value
    if value is None:
        # A formula that gives "" is saved as text. Any other without a value was never worked out.
        return NO_SAVED_VALUE if twin is not None and twin.data_type == "f" and cell.data_type != "str" else ""
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    style = cell.number_format or ""
    if style.endswith("%"):
        return f"{value * 100:.12g}%"
    if re.fullmatch("0{2,9}", style) and value == int(value):
        return f"{int(value):0{len(style)}d}"
    return f"{value:.15g}"


class Workbook:
    def __init__(self, file: str) -> None:
        self.file = file
        self.data = read_bytes(file, limits.SCHEDULE_BYTES, "split it")
        try:
            self.archive = zipfile.ZipFile(io.BytesIO(self.data))
            if sum(part.file_size for part in self.archive.infolist()) > limits.SCHEDULE_BYTES:
                raise refusal("unpacks past the limit of 500 MB; split it", file)
            self.book = self._open(values=True)
        except InputError:
            raise
        except Exception as error:  # a damaged file raises whatever its first bad part does
            raise self._damaged() from error
        self.names: list[str] = [sheet.title for sheet in self.book.worksheets]

    def _open(self, values: bool) -> Any:
        warnings.filterwarnings("ignore", module="openpyxl")
        return openpyxl.load_workbook(io.BytesIO(self.data), read_only=True, data_only=values, keep_links=False)

    def _damaged(self) -> InputError:
        return refusal("cannot be read as a workbook; save it again as .xlsx, with no password", self.file)

    def _survey(self, sheet: Any) -> tuple[set[bytes], bool]:
        """The merged ranges and whether there are formulas, which reading row by row does not give."""
        merged, formulas, tail = set(), False, b""
        with sheet._get_source() as part:
            while chunk := part.read(1 << 20):
                chunk, tail = tail + chunk, chunk[-64:]
                merged.update(_MERGED.findall(chunk))
                formulas = formulas or bool(_FORMULA.search(chunk))
                if any(int(row[:12]) > limits.SCHEDULE_ROWS + 1 for row in _PAST_THE_LIMIT.findall(chunk)):
                    raise refusal(TOO_MANY_ROWS, self.file)
        return merged, formulas

    def _rows(self, name: str) -> Iterator[tuple[int, list[str]]]:
        sheet = self.book[name]
        merged, formulas = self._survey(sheet)
        starts: dict[int, list[tuple[int, int]]] = {}
        for reference in merged:
            column, first, _, last = (n or 0 for n in range_boundaries(reference.decode()))
            starts.setdefault(first, []).append((column - 1, last))
        twins: Any = repeat(None)
        if formulas:
            twin_sheet = self._open(values=False)[name]
            twin_sheet.reset_dimensions()
            twins = twin_sheet.iter_rows()
        sheet.reset_dimensions()  # some programs write a wrong size, which would hide rows
        carried: dict[int, tuple[int, str]] = {}
        for number, (row, twin_row) in enumerate(zip(sheet.iter_rows(), twins, strict=False), 1):
            cells = [_text(cell, twin) for cell, twin in zip(row, twin_row or repeat(None), strict=False)]
            # A cell merged down over several rows is the value of each.
            for column, (last, text) in carried.items():
                if number <= last and any(cells):
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = text
            for column, last in starts.get(number, ()):
                carried[column] = last, cells[column] if column < len(cells) else ""
            yield number, cells

    def rows(self, name: str) -> Iterator[tuple[int, list[str]]]:
        try:
            yield from self._rows(name)
        except InputError:
            raise
        except Exception as error:
            raise self._damaged() from error
