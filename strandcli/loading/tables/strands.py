"""One strand group."""

import math
from functools import cached_property
from itertools import pairwise
from typing import Literal

from strandcli.loading import values as v
from strandcli.loading.fields import Choice, ReportedError, Text
from strandcli.loading.quantities import Relative
from strandcli.loading.tables.base import Table, key, required, rule
from strandcli.loading.tables.placing import Cuts, FromEachEnd, Position, keep_inside, level
from strandcli.member.catalogue import strand_area
from strandcli.member.model import WIRE_SHARE, Bond, Coating, Group, Material, Relaxation, bond_condition, segments
from strandcli.section.curves import STEEL_EP
from strandcli.tolerance import at_least, at_most, near, tidy
from strandcli.units import Amount


class StrandTable(Table):
    name: Text | None = key(None, "Default: the group's number.")
    count: v.Count = required("Number of strands.", 4)
    size: v.StrandSize = required("Nominal diameter.", "1/2 in")
    area: v.TendonArea | None = key(None, "Of one strand. Default for steel: from the catalogue.")
    fpu: v.SteelStress = key(270.0, "Tensile strength. Default for steel: 270 ksi.")
    fpy: v.StrandStress | None = key(
        None, "Yield or 0.1% proof stress of steel. Default: 0.90 fpu, or 0.85 fpu in the limits if stress relieved."
    )
    type: Choice[Literal["strand", "wire"]] | None = key(
        None, "Seven-wire strand, or one indented wire. Default: wire if the area is over 0.95 of its circle."
    )
    ep: v.TendonModulus = key(STEEL_EP, "Elastic modulus. Default for steel: 28,500 ksi.")
    material: Choice[Material] = key("steel", "Default: steel. FRP needs area, fpu and ep.")
    relaxation: Choice[Relaxation] = key("low", "")
    coating: Choice[Coating] = key("none", "")
    y: v.Level | None = key(None, "Height above the soffit. With a section, give this or depth.")
    depth: v.Level | None = key(None, "Depth below the top of the precast section.")
    y_end: v.Level | None = key(None, "Height of a harped group at the ends.")
    harp: Position | None = key(None, "Distance from each end to a harped group's hold-down.")
    offset: v.Coordinate | None = key(
        None,
        "Place across the section: a polygon's x, or from the middle of another shape. Default: under the centroid.",
    )
    fpj: v.StrandStress | None = key(None, "Stress at jacking.")
    fpbt: v.StrandStress | None = key(None, "Stress just before release. Default: fpj, or fsi with a warning.")
    fsi: v.StrandStress = required("Stress just after release.", "180 ksi")
    fse: v.StrandStress = required("Stress after all losses.", "160 ksi")
    fps: v.Fps = key("strain-compatibility", "Stress at nominal strength.")
    curve: Choice[Literal["pci-handbook", "power"]] = key("pci-handbook", "Steel's stress-strain curve.")
    debond: FromEachEnd = key((0.0,), "Debonded length: one for both ends, or [left, right]. Zero is bonded.")
    cuts: Cuts = key(
        (), "Where the group was severed after release: a list of positions, or of [from, to] lengths removed."
    )
    slip: v.Slip = key(
        (), "Measured end slip at release: one for both ends, or [left, right]. Give 0 for a debonded end."
    )
    bond: Choice[Bond] | None = key(None, "For the European methods. Default: from the height at the ends.")

    @property
    def label(self) -> str:
        return self.name or str(self.number)

    @property
    def circle(self) -> float:
        return math.pi * self.size.diameter**2 / 4

    @cached_property
    def listed_area(self) -> float | None:
        if self.material != "steel":
            return None
        return self.circle if self.type == "wire" else strand_area(self.size, self.fpu)

    @property
    def one_area(self) -> float:
        if area := self.area or self.listed_area:
            return area
        grade = self.setting.units.show(self.fpu, "stress")
        raise self.refuse("size", f"is not a catalogue size of {grade} strand; add the area of one strand")

    @cached_property
    def height(self) -> float | None:
        return level(self, self.y, self.depth)

    def stress(self, key: str, value: float | Relative) -> float:
        if not isinstance(value, Relative):
            return value
        stress, units = tidy(value.value * (self.fpu if value.of == "fpu" else 1 / self.one_area)), self.setting.units
        if not v.STEEL_STRESS.holds(stress):
            span = v.STEEL_STRESS.range_text(units)
            raise self.refuse(key, f"is {units.show(stress, 'stress')}, outside the plausible range ({span}); check it")
        return stress

    @rule
    def has_strands(self) -> None:
        if self.count == 0:
            self.refuse("count", "must be 1 or more; remove the group if it has none")

    @rule
    def lies_in_the_section(self) -> None:
        section, height = self.setting.section, self.height
        if "section" in self.setting.given and not self.gives("y", "depth"):
            self.refuse("y", "is missing; give the height above the soffit, like y = 2, or a depth")
        if "section" not in self.setting.given and isinstance(self.fps, str):
            self.refuse("fps", "needs a [section] to be worked out; add one, or give fps as a stress")
        if section:
            keep_inside(self, "depth" if self.gives("depth") else "y", height, self.size.diameter, section.height)
            keep_inside(self, "y_end", self.y_end, self.size.diameter, section.height)
        if section and self.offset is not None and not section.left <= self.offset <= section.right:
            sides = (self.setting.units.show(x, "length") for x in (section.left, section.right))
            self.refuse("offset", f"is outside the concrete, which runs from {' to '.join(sides)}")

    @rule
    def is_held_down(self) -> None:
        if self.gives("y_end", "harp"):
            self.need("for a harped group", y_end='"20 in"', harp='"0.4 L"')
        if self.harp == 0:
            self.refuse("harp", "puts the hold-down at the end; give its distance from the end")
        elif self.harp and (length := self.setting.length) and not at_most(self.harp, length / 2):
            half = self.setting.units.show(length / 2, "length")
            self.refuse("harp", f"puts the hold-down past mid-length; give at most {half}")

    @rule
    def is_bonded_somewhere(self) -> None:
        left, right, length = self.debond[0], self.debond[-1], self.setting.length
        if length and at_least(left + right, length):
            shown = self.setting.units.show(length, "length")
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

    @rule
    def frp_is_described(self) -> None:
        if self.material != "steel":
            steel = {"coating": self.coating != "none", "type": self.type == "wire"}
            for name in ("coating", "curve", "type", "fpy"):
                if steel.get(name, self.gives(name)):
                    self.refuse(name, f"is for steel strand; remove it for {self.material}")
            if not self.need("from the maker's data for FRP", area='"76 mm2"', fpu='"1870 MPa"', ep='"137 GPa"'):
                raise ReportedError

    @rule
    def stresses_are_in_order(self) -> None:
        def shown(name: str, stress: float) -> str:
            return f"{name} ({self.setting.units.show(stress, 'stress', 5)})"

        given = {"fse": self.fse, "fsi": self.fsi, "fpbt": self.fpbt, "fpj": self.fpj, "fpu": self.fpu}
        stages = [(name, self.stress(name, value)) for name, value in given.items() if value is not None]
        for (name, stress), upper in pairwise(stages):
            if not at_most(stress, upper[1]):
                self.refuse(name, f"is above {shown(*upper)}; the order must be fse ≤ fsi ≤ fpbt ≤ fpj ≤ fpu")
        if self.fpy and not 0.7 * self.fpu <= self.stress("fpy", self.fpy) <= self.fpu:
            self.refuse("fpy", f"must be from 0.7 to 1 times {shown('fpu', self.fpu)}; give the yield or proof stress")
        if not isinstance(self.fps, str):
            if not at_most(fps := self.stress("fps", self.fps), self.fpu):
                self.refuse("fps", f"is above {shown('fpu', self.fpu)}; a strand cannot carry more than its strength")
            if not at_least(fps, stages[0][1]):
                self.refuse("fps", f"is below {shown(*stages[0])}; give fse or more, or use strain-compatibility")

    @rule
    def area_suits_the_size(self) -> None:
        area, circle, units = self.one_area, self.circle, self.setting.units
        if area > 2 * circle:
            self.refuse("area", f"is far more than a tendon of size {self.seen('size')} has; give the area of one")
        elif not 0.4 * circle <= area <= 1.1 * circle or not near(area, self.listed_area or area, 0.15):
            shown = units.show(area, "area"), units.show(self.size.diameter, "length")
            self.warn("unusual-area", f"group {self.label}: an area of {shown[0]} is unusual for a size of {shown[1]}")

    def record(self) -> Group:
        steel, area, section = self.material == "steel", self.one_area, self.setting.section
        wire = steel and (self.type == "wire" if self.type else area > WIRE_SHARE * self.circle)
        fpj, fsi = self.stress("fpj", self.fpj) if self.fpj else None, self.stress("fsi", self.fsi)
        y_end = self.height if self.y_end is None else self.y_end
        bond = self.bond or (bond_condition(y_end, section.height) if section and y_end is not None else None)
        left, right = self.debond[0], self.debond[-1]
        defaults = self.defaults(material=self.material)
        if steel:
            defaults |= self.defaults(fpu=Amount(self.fpu, "stress"), ep=Amount(self.ep, "stress"))
            defaults |= self.defaults(area=Amount(area, "area"), relaxation=self.relaxation, coating=self.coating)
            defaults |= self.defaults(curve=self.curve)
        defaults |= self.defaults(fps=str(self.fps), fpbt=Amount(fpj or fsi, "stress"))
        defaults |= self.defaults(type="wire" if wire else "strand") if steel else {}
        return Group(
            name=self.label,
            count=self.count,
            size=self.size.diameter,
            area=area,
            fpu=self.fpu,
            fpy=self.stress("fpy", self.fpy) if self.fpy else None,
            ep=self.ep,
            material=self.material,
            wire=wire,
            relaxation=self.relaxation if steel else "low",
            coating=self.coating,
            curve=self.curve if steel else "linear",
            y=self.height,
            y_end=y_end,
            harp=self.harp or 0.0,
            offset=self.offset,
            fpj=fpj,
            fpbt=self.stress("fpbt", self.fpbt) if self.fpbt else fpj,
            fsi=fsi,
            fse=self.stress("fse", self.fse),
            fps=self.fps if isinstance(self.fps, str) else self.stress("fps", self.fps),
            debond=(left, right),
            cuts=self.removed,
            segments=segments((left, right), self.removed, self.setting.length),
            slip=(None if left else self.slip[0], None if right else self.slip[-1]) if self.slip else (None, None),
            bond=bond,
            defaults=defaults | (self.defaults(bond=bond) if bond else {}),
            origin=self.entry.origin,
            fps_origin=self.origin("fps"),
        )
