"""One row for each member, with its governing check."""

from collections.abc import Iterable, Sequence

from strandcli.output.formats.base import Format, Piece
from strandcli.output.formats.csv_text import csv_line
from strandcli.problems import Problem
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused, identity, sheet_of

COLUMNS = (
    "file",
    "line",
    "name",
    "verdict",
    "check",
    "subject",
    "x",
    "x_unit",
    "demand",
    "capacity",
    "unit",
    "ratio",
    "status",
    "message",
)


def member_row(result: Outcome | Refused) -> dict[str, object]:
    file, line, name = identity(result)
    row: dict[str, object] = {"file": file, "line": line, "name": name, "verdict": result.verdict}
    if isinstance(result, Refused):
        return row | {"message": " | ".join(map(str, result.errors))}
    if result.verdict == "unchecked" or (check := result.governing) is None:
        return row | {"message": result.unchecked_because}
    units = result.member.units
    return row | {
        "check": check.id,
        "subject": check.subject,
        "x": check.x and units.convert(check.x, "length"),
        "x_unit": units.labels["length"],
        "demand": units.convert(check.demand, check.kind),
        "capacity": units.convert(check.capacity, check.kind),
        "unit": units.labels[check.kind],
        "ratio": check.ratio,
        "status": check.status,
        "message": check.waiver or check.remedy or f"covers {result.covers}",
    }


class CsvFormat(Format):
    """Scripts rely on its columns, and on one row for each member, so all else goes in the message."""

    holds_notes = False

    def start(self) -> str:
        return csv_line(COLUMNS)

    def piece(self, result: Outcome | Refused) -> Piece:
        row = member_row(result)
        if not isinstance(result, Refused):
            sheet = sheet_of(result)
            more = [f"from {sheet.prefix}row {row['line']}"] if sheet and not sheet.alone else []
            more += [f"warning: {caution.message}" for caution in result.warnings]
            row["message"] = " | ".join([str(row["message"] or ""), *more])
        return Piece(csv_line(row.get(column) for column in COLUMNS))

    def remarks(self, notes: Sequence[Problem]) -> Iterable[str]:
        return ()


FORMAT = CsvFormat
