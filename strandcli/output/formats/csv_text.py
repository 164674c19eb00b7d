"""CSV text, for every command."""

import csv
import io
from collections.abc import Iterable

from strandcli.output.safe_text import spreadsheet_cell


def csv_line(cells: Iterable[object]) -> str:
    line = io.StringIO()
    csv.writer(line, lineterminator="\n").writerow(spreadsheet_cell(c) if isinstance(c, str) else c for c in cells)
    return line.getvalue()
