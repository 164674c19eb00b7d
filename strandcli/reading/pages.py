"""The sheets of a workbook, or the one page of a CSV or TSV file."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple

from strandcli.reading.delimited import DELIMITERS, Delimited
from strandcli.reading.headings import TITLE_ROWS, Column, Line, best_header, filled
from strandcli.reading.member_file import suffix
from strandcli.reading.number_marks import Marks, number_marks
from strandcli.reading.worksheet import Worksheet


class Page(NamedTuple):
    file: str
    sheet: Worksheet | None
    marks: Marks
    rows: Callable[[], Iterator[Line]]  # from the top, at each call
    hidden_columns: Callable[[], set[int]] = set
    by_commas: bool = False  # they part its cells

    def looks_like_a_table(self) -> bool:
        """A cover sheet or a page of notes does not."""
        wide = (cells for _, cells in self.rows() if len(filled(cells)) >= 3)
        return len(list(islice(wide, 2))) == 2


def read_pages(file: str, known: Callable[[Column], bool]) -> list[Page]:
    """Without the sheets whose names start with _. The delimiter is the one that gives most `known` headings."""
    if suffix(file) in (".xlsx", ".xlsm"):
        from strandcli.reading.workbook import Workbook

        book = Workbook(file)
        wanted = (sheet for sheet in book.sheets if sheet.alone or not sheet.name.startswith("_"))
        return [
            Page(file, sheet, Marks(), partial(book.rows, sheet.name), partial(book.hidden_columns, sheet.name))
            for sheet in wanted
        ]
    text = Delimited(file)
    seen = [mark for mark in DELIMITERS if mark in text.text[:100_000]] or [","]
    heads = {mark: list(islice(text.rows(mark, strict=False), TITLE_ROWS)) for mark in seen}
    mark = max(seen, key=lambda mark: best_header(heads[mark], known)[:2])
    return [Page(file, None, number_marks(text.text, mark), partial(text.rows, mark), by_commas=mark == ",")]
