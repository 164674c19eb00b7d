"""One strand group: where it lies and is bonded, and the Group that it gives."""

import math

from strandcli.loading import values as v
from strandcli.loading.fields import Choice
from strandcli.loading.tables.base import key, rule
from strandcli.loading.tables.placing import Cuts, FromEachEnd, Position, keep_inside, level, one_of, ring_fits
from strandcli.loading.tables.tendon import TendonTable
from strandcli.member.model import WIRE_SHARE, Bond, Group, bond_condition, segments
from strandcli.tolerance import at_least, at_most
from strandcli.units import Amount


class StrandTable(TendonTable):
    y: v.Level | None = key(None, "Height above the soffit. With a section, give this, depth, eccentricity or ring.")
    depth: v.Level | None = key(None, "Depth below the top of the precast section.")
    d: v.Level | None = key(
        None, "The same as depth. Refused with a deck or in a cantilever, where it has two meanings."
    )
    eccentricity: v.Coordinate | None = key(None, "Distance below the centroid of the precast section.")
    ring: v.OverallSize | None = key(None, "Diameter of a circle round the centroid, on which the strands are spread.")
    y_end: v.Level | None = key(None, "Height of a harped group at the ends.")
    eccentricity_end: v.Coordinate | None = key(None, "In place of y_end.")
    harp: Position | None = key(None, "Distance from each end to a harped group's hold-down.")
    offset: v.Coordinate | None = key(
        None,
        "Place across the section: a polygon's x, or from the middle of another shape. Default: under the centroid.",
    )
    debond: FromEachEnd = key((0.0,), "Debonded length: one for both ends, or [left, right]. Zero is bonded.")
    cuts: Cuts = key(
        (), "Where the group was severed after release: a list of positions, or of [from, to] lengths removed."
    )
    slip: v.Slip = key(
        (), "Measured end slip at release: one for both ends, or [left, right]. Give 0 for a debonded end."
    )
    embedment: v.Embedment | None = key(None, "Length available, to be checked as for a bar.")
    bond: Choice[Bond] | None = key(None, "For the European methods. Default: from the height at the ends.")

    @property
    def height(self) -> float | None:
        return level(self, self.y, self.depth if self.d is None else self.d, 0.0 if self.ring else self.eccentricity)

    @property
    def end_height(self) -> float | None:
        return level(self, self.y_end, None, self.eccentricity_end) if self.harp else self.height

    @rule
    def lies_in_the_section(self) -> None:
        section, size = self.setting.section, self.size.diameter
        way, end_way = (
            one_of(self, "y", "depth", "d", "eccentricity", "ring"),
            one_of(self, "y_end", "eccentricity_end"),
        )
        if "section" in self.setting.given:
            if not self.gives(way):
                self.need("as the height above the soffit (or give depth, eccentricity or ring)", y="2 or 50")
        else:
            for name in ("eccentricity", "eccentricity_end", "ring"):
                if self.gives(name):
                    self.refuse(name, "needs a [section], from whose centroid it is measured; add one")
            if isinstance(self.fps, str):
                self.refuse("fps", "needs a [section] to be worked out; add one, or give fps as a stress")
        if section:
            keep_inside(self, way, self.height, size, section.height)
            keep_inside(self, end_way, self.end_height if self.harp else None, size, section.height)
        if section and self.offset is not None and not section.left <= self.offset <= section.right:
            sides = (self.setting.units.show(x, "length") for x in (section.left, section.right))
            self.refuse("offset", f"is outside the concrete, which runs from {' to '.join(sides)}")

    @rule
    def ring_is_whole(self) -> None:
        if self.ring is None:
            return
        for name in ("y_end", "eccentricity_end", "harp", "offset"):
            if self.gives(name):
                raise self.refuse(name, "cannot go with ring, which is straight and round the centroid; remove it")
        if not 3 <= self.count <= math.pi * self.ring / self.size.diameter:
            self.refuse("ring", "needs three strands or more, and room for them; check count and the ring's diameter")
        elif self.setting.section and not ring_fits(self.setting.section, self.ring, self.size.diameter):
            self.refuse("ring", "is not all in the concrete; give the diameter through the centres of the strands")

    @rule
    def is_held_down(self) -> None:
        if self.gives("y_end", "eccentricity_end"):
            self.need("for a harped group", harp='"0.4 L"')
        elif self.gives("harp"):
            self.need("for a harped group", y_end='"20 in" or "500 mm"')
        if self.harp == 0:
            self.refuse("harp", "puts the hold-down at the end; give its distance from the end")
        elif self.harp and (length := self.setting.length) and not at_most(self.harp, length / 2):
            half = self.setting.units.show_position(length / 2)
            self.refuse("harp", f"puts the hold-down past mid-length; give at most {half}")

    @rule
    def is_bonded_somewhere(self) -> None:
        left, right, length = self.debond[0], self.debond[-1], self.setting.length
        if length and at_least(left + right, length):
            shown = self.setting.units.show_position(length)
            self.refuse("debond", f"leaves no bonded length in a member {shown} long; shorten it")
        elif any(cut[-1] < cut[0] for cut in self.cuts):
            self.refuse("cuts", "has a length that runs backwards; write [from, to], with the smaller first")
        elif not segments((left, right), self.removed, length):
            self.refuse("cuts", "leaves no bonded length; shorten the cuts, or remove the group")
        if self.slip and ((left and self.slip[0]) or (right and self.slip[-1])):
            remedy = "give [left, right] with 0 for that end"
            self.refuse("slip", f"is at a debonded end, where the free length draws in too; {remedy}")

    @property
    def removed(self) -> tuple[tuple[float, float], ...]:
        return tuple(sorted((cut[0], cut[-1]) for cut in self.cuts))

    def record(self) -> Group:
        steel, area, section = self.material == "steel", self.one_area, self.setting.section
        wire = steel and (self.type == "wire" if self.type else area > WIRE_SHARE * self.circle)
        fpj = self.stages.get("fpj")
        fpbt = self.stages.get("fpbt", fpj)
        fsi = self.stages.get("fsi", fpbt or 0.0)
        y_end = self.end_height
        top = None if y_end is None else y_end + (self.ring or 0.0) / 2  # a ring bonds as its top strand does
        bond = self.bond or (bond_condition(top, section.height) if section and top is not None else None)
        left, right = self.debond[0], self.debond[-1]
        defaults = self.defaults(material=self.material)
        if steel:
            defaults |= self.defaults(fpu=Amount(self.strength, "stress"), ep=Amount(self.modulus, "stress"))
            defaults |= self.defaults(fpy=Amount(self.grade.proof_stress, "stress")) if self.grade else {}
            defaults |= self.defaults(area=Amount(area, "area"), relaxation=self.relaxation, coating=self.coating)
            defaults |= self.defaults(curve=self.curve)
        defaults |= self.defaults(fps=str(self.fps), fpbt=Amount(fpj or fsi, "stress"))
        defaults |= self.defaults(type="wire" if wire else "strand") if steel else {}
        return Group(
            name=self.label,
            count=self.count,
            size=self.size.diameter,
            area=area,
            fpu=self.strength,
            fpy=self.proof_stress,
            ep=self.modulus,
            material=self.material,
            wire=wire,
            relaxation=self.relaxation if steel else "low",
            coating=self.coating,
            curve=self.curve if steel else "linear",
            y=self.height,
            y_end=y_end,
            harp=self.harp or 0.0,
            offset=self.offset,
            ring=self.ring,
            fpj=fpj,
            fpbt=fpbt,
            fsi=fsi,
            fse=self.stages.get("fse", fsi),
            losses=self.losses,
            estimated=self.estimated,
            fps=self.fps if isinstance(self.fps, str) else self.stress("fps", self.fps),
            debond=(left, right),
            cuts=self.removed,
            segments=segments((left, right), self.removed, self.setting.length),
            slip=(None if left else self.slip[0], None if right else self.slip[-1]) if self.slip else (None, None),
            embedment=self.embedment,
            bond=bond,
            defaults=defaults | (self.defaults(bond=bond) if bond else {}),
            origin=self.entry.origin,
            fps_origin=self.origin("fps"),
        )
