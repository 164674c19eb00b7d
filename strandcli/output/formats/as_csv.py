"""One row for each member, with its governing check."""

from strandcli.output.formats.base import Format, Piece
from strandcli.output.formats.csv_text import csv_line
from strandcli.results.outcome import Outcome
from strandcli.results.refused import Refused, identity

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


class CsvFormat(Format):
    def start(self) -> str:
        return csv_line(COLUMNS)

    def piece(self, result: Outcome | Refused) -> Piece:
        file, line, name = identity(result)
        row: dict[str, object] = {"file": file, "line": line, "name": name, "verdict": result.verdict}
        if isinstance(result, Refused):
            row["message"] = " | ".join(map(str, result.errors))
        elif result.verdict == "unchecked" or (check := result.governing) is None:
            row["message"] = result.unchecked_because
        else:
            units = result.member.units
            row |= {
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
        return Piece(csv_line(row.get(column) for column in COLUMNS))


FORMAT = CsvFormat
