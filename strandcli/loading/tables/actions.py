"""Loads, and the sections to check."""

from strandcli.loading import values as v
from strandcli.loading.fields import Text
from strandcli.loading.tables.base import Table, Tables, key, required, rule
from strandcli.loading.tables.placing import Position
from strandcli.member.model import Critical, Loads


class CriticalTable(Table):
    x: Position = required("Distance from the left end.", "12 ft")
    moment: v.Moment | None = key(None, "Factored, sagging positive. Without it, embedment is checked.")
    shear: v.Force | None = key(None, "Factored. For the transfer-zone check, and EN's tension shift.")
    name: Text | None = key(None, "A name for the section.")

    def record(self) -> Critical:
        return Critical(self.x, self.moment, self.shear, self.name, self.entry.origin)


class PointTable(Table):
    x: Position = required("Distance from the left end.", "12 ft")
    force: v.Force = required("Factored, downward positive.", "20 kip")


class LoadsTable(Table):
    uniform: v.LineLoad | None = key(None, "Factored, with self-weight, downward positive.")
    points: Tables[PointTable] = key([], "Point loads.")

    @rule
    def has_a_load(self) -> None:
        if not self.gives("uniform", "points"):
            remedy = 'give it, like uniform = "1.2 kip/ft", or give points, or remove [loads]'
            self.refuse("uniform", f"is missing; {remedy}")

    def record(self) -> Loads:
        return Loads(self.uniform or 0.0, tuple((point.x, point.force) for point in self.points), self.entry.origin)
