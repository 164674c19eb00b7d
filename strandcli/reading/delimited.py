"""The rows of a CSV or TSV file."""

import csv
from collections.abc import Iterator

from strandcli import limits
from strandcli.problems import refusal
from strandcli.reading.text import decode, read_bytes

TOO_MANY_ROWS = f"has rows over the limit of {limits.SCHEDULE_ROWS:,}; split it"
DELIMITERS = ",;\t|"


def _lines(text: str) -> Iterator[str]:
    start = 0
    while start < len(text):
        end = text.find("\n", start) + 1 or len(text)
        yield text[start:end]
        start = end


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
        number = 0
        # Not csv's own strict mode, which refuses a stray space after a closing quote.
        reader = csv.reader(_lines(self.text + "\n\0"), delimiter=delimiter, skipinitialspace=True)
        try:
            for number, cells in enumerate(reader, 1):
                if cells and cells[-1].endswith("\0"):
                    if cells != ["\0"] and strict:
                        raise csv.Error
                    return
                if strict and any("\n" in cell and cell.count(delimiter) > 2 for cell in cells):
                    raise csv.Error
                yield number, cells
        except csv.Error:
            if strict:
                message = "has a quote that is not closed, or a huge cell; write an inch mark as in, like 1/2 in"
                raise refusal(message, self.file, number or 1) from None
