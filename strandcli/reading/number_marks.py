"""What a table shows of how it writes its numbers."""

import re
from typing import NamedTuple


class Marks(NamedTuple):
    decimal_comma: bool = False  # some number can only be read with one
    grouping_point: bool = False  # 1.200 may be twelve hundred
    semicolons: bool = False  # they part the cells


def is_decimal(mark: str, sample: str) -> bool:
    """Whether some number has the mark where it cannot be grouping thousands."""
    return bool(
        re.search(rf"(?<![\w,.-])-?(?:\d+[{mark}](?:\d\d?|\d{{4,}})|(?:0|\d{{4,}})[{mark}]\d{{3}})(?![\d,.])", sample)
    )


def number_marks(text: str, delimiter: str) -> Marks:
    """Spreadsheets save with semicolons where the decimal mark is a comma."""
    if delimiter == ",":
        return Marks()
    sample = text[:100_000]
    comma = is_decimal(",", sample)
    return Marks(comma, comma or (delimiter == ";" and not is_decimal(".", sample)), delimiter == ";")
