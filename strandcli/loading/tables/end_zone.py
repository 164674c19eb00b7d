"""Stirrups, confining hoops and lifting."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

from strandcli.loading import values as v
from strandcli.loading.fields import whole
from strandcli.loading.tables.base import Table, key, required, rule
from strandcli.loading.tables.placing import LiftingPoints, Position
from strandcli.member.catalogue import BARS
from strandcli.member.model import Confinement, Defaults, Lifting, StirrupZone
from strandcli.tolerance import at_least
from strandcli.units import SI, Amount

_STRONGEST = 200  # ksi
_STOUTEST = 0.8  # in: of an ordinary stirrup


class HoopTable(Table):
    size: v.DeformedSize = required("Bar number or diameter.", "#4", "10 mm")
    spacing: v.PartSize = required("Centre to centre, along the member.", "6 in", "150 mm")

    @rule
    def can_be_placed(self) -> None:
        if self.size == BARS[10]:
            self.refuse("size", 'may be a US bar of 32 mm or a metric one of 10 mm; give its diameter, like "10 mm"')
        elif not at_least(self.spacing, self.size.diameter):
            self.refuse("spacing", "is less than the bar's diameter; give the spacing centre to centre")
        elif self.size.diameter > _STOUTEST or (self.size == BARS[6] and self.setting.own_units is SI):
            size = self.setting.units.show(self.size.diameter, "length")
            self.warn("bar-number", f"stirrups or hoops of size {self.seen('size')} were taken to be {size} thick")


class ZoneTable(HoopTable):
    legs: Annotated[int, whole(1, 20)] = key(2, "Of one set of stirrups, in all the webs.")
    fy: v.BarStrength | None = key(None, "Yield strength. Default: 60 ksi; in an SI file 420 MPa, or 500 MPa under EN.")
    to: Position | None = key(None, "Where the zone stops, from the member's end. The last zone may leave it out.")

    @rule
    def is_of_a_real_grade(self) -> None:
        if self.fy and self.fy > _STRONGEST:
            self.refuse("fy", 'is beyond any stirrup\'s strength; give its unit, like "60 ksi" or "420 MPa"')

    def record(self, start: float, fy: float) -> StirrupZone:
        size, end = self.size, self.to or math.inf
        return StirrupZone(
            size.diameter, size.area, self.legs, self.spacing, self.fy or fy, start, end, self.entry.origin
        )

    def taken(self, fy: float) -> Defaults:
        return self.defaults(legs=Amount(self.legs, "number"), fy=Amount(fy, "stress"))


def keep_in_order(zones: Sequence[ZoneTable], length: float | None) -> None:
    if zones and zones[0].to == 0:
        zones[0].refuse("to", "leaves the zone no length; give where it stops, from the member's end")
    for zone, following in pairwise(zones):
        if zone.to is None:
            zone.need("for every zone but the last", to='"4 ft" or "1.2 m"')
        elif length and at_least(zone.to, length / 2):
            zone.refuse(
                "to", "reaches mid-length, so the next zone is never met; list one end's zones, which both have"
            )
        elif following.to is not None and following.to <= zone.to:
            remedy = "give where the zone stops, from the member's end, not its own length"
            following.refuse("to", f"is not beyond the zone before it ({zone.seen('to')}); {remedy}")


class ConfinementTable(HoopTable):
    length: Position = required("That the hoops cover, from each end.", "6 ft", "1.8 m")

    def record(self) -> Confinement:
        return Confinement(self.size.diameter, self.spacing, self.length, self.entry.origin)


class LiftingTable(Table):
    points: LiftingPoints = required("One distance from each end, or two positions from the left end.", "0.2 L")
    impact: v.Impact = key(1.2, "Factor on the member's weight.")

    @rule
    def hangs_level(self) -> None:
        length = self.setting.length
        if "length" not in self.setting.given:
            self.refuse("points", "needs the member's length; add length, or remove [lifting]")
        elif length and len(self.points) == 1 and at_least(self.points[0], length / 2):
            self.refuse("points", "reaches mid-length; give the distance from each end, or two positions")
        elif length and len(self.points) == 2 and not min(self.points) < length / 2 < max(self.points):
            self.refuse("points", "must lie on both sides of mid-length; measure both from the left end")

    def record(self, length: float) -> Lifting:
        left, right = sorted(self.points) if len(self.points) == 2 else (self.points[0], length - self.points[0])
        return Lifting((left, right), self.impact, self.entry.origin)
