"""What a result must say of the cells of its row."""

import re
from collections.abc import Iterator

from strandcli.loading.layers import Keyed
from strandcli.loading.schedule import ScheduleRow
from strandcli.problems import Caution, KeyPath, dotted, quoted
from strandcli.reading.grid import column_letters
from strandcli.results.outcome import Outcome


def _is_given(table: Keyed, path: KeyPath) -> bool:
    name, *rest = path
    entry = table.get(str(name))
    for part in rest:
        if entry is None or not (entry.keyed or entry.numbered):
            break
        entry = entry.numbered.get(part) if isinstance(part, int) else entry.keyed.get(part)
    return entry is not None


def _name_blanks(outcome: Outcome, row: ScheduleRow, table: Keyed) -> None:
    """Those that the base does not fill. Where a reason mentions the keys of some, only those."""
    grid, paths, _ = row.schedule
    blanks = {
        f"{column_letters(number)}{row.row.number} ({grid.columns[number].name})": path
        for number, path in paths.items()
        if number not in row.row.cells and path[0] not in ("name", "project", "waivers") and not _is_given(table, path)
    }
    for index, entry in enumerate(outcome.not_checked):
        if entry.required and blanks:
            words = set(re.findall(r"\w+", entry.reason))
            cells = [cell for cell, path in blanks.items() if words.intersection(path)] or list(blanks)
            blank = f"cells {', '.join(cells)} are blank" if cells[1:] else f"cell {cells[0]} is blank"
            outcome.not_checked[index] = entry._replace(reason=f"{entry.reason}; {blank}")


def _blank_loads(row: ScheduleRow, table: Keyed) -> Iterator[Caution]:
    """Beside other loads, one that neither the row nor the base gives is zero."""
    for number, path in row.schedule.paths.items():
        blank = path[0] == "loads" and path[-1] in ("dead", "live") and number not in row.row.cells
        if blank and _is_given(table, path[:-1]) and not _is_given(table, path):
            yield Caution("blank-load", f"{dotted(path)} is blank, and is taken as zero", quiet=True)


def add_row_notes(outcome: Outcome, row: ScheduleRow, table: Keyed) -> None:
    """`table` is the row laid over its base."""
    for number, text, reason in row.row.unseen:
        cell = f"cell {column_letters(number)}{row.row.number} ({row.schedule.grid.columns[number].name})"
        outcome.cautions.append(Caution("unseen-value", f"{cell} is read as {quoted(text)}, but {reason}"))
    if outcome.member.loads and outcome.member.loads.unfactored:
        outcome.cautions += _blank_loads(row, table)
    if outcome.verdict == "unchecked":
        _name_blanks(outcome, row, table)
