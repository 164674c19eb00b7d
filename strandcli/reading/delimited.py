"""The rows of a CSV or TSV file."""

import csv
import re
from collections.abc import Iterator

from strandcli import limits
from strandcli.problems import refusal
from strandcli.reading.text import decode, read_bytes

TOO_MANY_ROWS = f"has rows over the limit of {limits.SCHEDULE_ROWS:,}; split it"
UNCLOSED = "has a quote that is not closed, or a huge cell; write an inch mark as in, like 1/2 in"
DELIMITERS = ",;\t|"


def _lines(text: str) -> Iterator[str]:
    start = 0
    while start < len(text):
        end = text.find("\n", start) + 1 or len(text)
        yield text[start:end]
        start = end


class RunOn(str):
    """A quoted cell with a later line that looks like a row: its quote may have been left open."""

    line: str


def _marked(cell: str, delimiter: str) -> str:
    # A figure straight after a delimiter, which is not the rest of 6,000.
    mark = re.escape(delimiter)
    figure = rf"(?<!\d){mark}\d|{mark}(?!\d{{3}}\b)\d|^[^ ]*\d{mark}[^ \d]"
    for line in cell.split("\n")[1:]:
        if re.search(figure, line):
            marked = RunOn(cell)
            marked.line = line
            return marked
    return cell


def _well_formed(record: str, delimiter: str) -> bool:
    """Whether each quote that opens a cell is closed at that cell's end."""
    mark = re.escape(delimiter)
    cell = rf'(?: *+"(?:[^"]|"")*+" *+|(?! *")[^{mark}\n]*+)'
    return bool(re.fullmatch(rf"{cell}(?:{mark}{cell})*+\n?", record))


class Delimited:
    def __init__(self, file: str) -> None:
        self.file = file
        data = read_bytes(file, limits.SCHEDULE_BYTES, "split it")
        if data.startswith(b"PK\x03\x04"):
            raise refusal("is a workbook under another name; give it the ending .xlsx", file)
        self.text = decode(data, file)
        if self.text.count("\n", 0, -1) > limits.SCHEDULE_ROWS:
            raise refusal(TOO_MANY_ROWS, file)

    def rows(self, delimiter: str, strict: bool = True) -> Iterator[tuple[int, list[str]]]:
        """Each row, with the number that a spreadsheet gives it."""
        number = width = 0
        record: list[str] = []

        def lines() -> Iterator[str]:
            for line in _lines(self.text + "\n\0"):
                record.append(line)
                yield line

        # Not csv's own strict mode, which refuses a stray space after a closing quote.
        try:
            for number, cells in enumerate(csv.reader(lines(), delimiter=delimiter, skipinitialspace=True), 1):
                if cells and cells[-1].endswith("\0"):
                    if cells != ["\0"] and strict:
                        raise csv.Error
                    return
                if strict and len(record) > 1:
                    cells = [_marked(cell, delimiter) for cell in cells]
                    long = [cell for cell in cells if "\n" in cell and cell.count(delimiter) > 2]
                    ragged = len(cells) < width and any(isinstance(cell, RunOn) for cell in long)
                    if ragged or (long and not _well_formed("".join(record), delimiter)):
                        raise csv.Error
                width = len(cells) or width
                record.clear()
                yield number, cells
        except csv.Error:
            if strict:
                raise refusal(UNCLOSED, self.file, number or 1) from None
