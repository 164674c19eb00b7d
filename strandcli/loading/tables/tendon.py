"""What the strands of a group are, and the stresses that they carry."""

import math
from functools import cached_property
from itertools import pairwise
from typing import Literal

from strandcli.loading import values as v
from strandcli.loading.choices import squeezed
from strandcli.loading.fields import Choice, ReportedError, Text
from strandcli.loading.quantities import Relative
from strandcli.loading.tables.base import Table, key, required, rule
from strandcli.loading.tables.stale.tendon import doubt_tendon
from strandcli.member.catalogue import DEFAULT_FPU, DESIGNATIONS, StrandGrade, strand_area
from strandcli.member.model import WIRE_SHARE, Coating, Material, Relaxation
from strandcli.section.curves import STEEL_EP
from strandcli.tolerance import at_least, at_most, near, tidy

_THICKEST_WIRE = 0.35  # in; the usual sizes of strand start above this
_COMPACTED = 0.88, 0.92  # of its circle, that the area of drawn strand is


class TendonTable(Table):
    name: Text | None = key(None, "Default: the group's number.")
    count: v.Count = required("Number of strands.", 4)
    size: v.StrandSize = required("Nominal diameter.", "1/2 in", "12.9 mm")
    area: v.TendonArea | None = key(None, "Of one strand. Default for steel: from the catalogue.")
    fpu: v.TendonStrength | None = key(None, "Tensile strength. Default for steel: its designation's, or 270 ksi.")
    fpy: v.StrandStress | None = key(
        None, "Yield or 0.1% proof stress of steel. Default: 0.90 fpu, or 0.85 fpu in the limits if stress relieved."
    )
    type: Choice[Literal["strand", "wire"]] | None = key(
        None, "Seven-wire strand, or one indented wire. Default: wire if the area is over 0.95 of its circle."
    )
    ep: v.TendonModulus | None = key(None, "Elastic modulus. Default for steel: its designation's, or 28,500 ksi.")
    material: Choice[Material] = key("steel", "Default: steel. FRP needs area, fpu and ep.")
    relaxation: Choice[Relaxation] = key("low", "")
    coating: Choice[Coating] = key("none", "")
    fpj: v.StrandStress | None = key(None, "Stress at jacking.")
    fpbt: v.StrandStress | None = key(None, "Stress just before release. Default: fpj, or fsi with a warning.")
    fsi: v.Prestress | None = key(None, "Stress just after release. Required, unless losses give it.")
    fse: v.Prestress | None = key(None, "Stress after all losses; 0 if untensioned. Required, unless losses give it.")
    losses: v.Losses | None = key(None, "The share lost, or a way to estimate whichever of fsi and fse is left out.")
    fps: v.Fps = key("strain-compatibility", "Stress at nominal strength.")
    curve: Choice[Literal["pci-handbook", "power"]] = key("pci-handbook", "Steel's stress-strain curve.")

    @property
    def label(self) -> str:
        return self.name or str(self.number)

    @property
    def grade(self) -> StrandGrade | None:
        """That the size names, or else fpu."""
        typed = squeezed(str(self.entry.keyed["fpu"].value)).upper() if self.gives("fpu") else ""
        named = next((name for name in DESIGNATIONS if name in typed), "")
        return DESIGNATIONS.get(self.size.designation or named)

    @property
    def strength(self) -> float:
        return self.fpu or (tidy(self.grade.fpu) if self.grade else DEFAULT_FPU)

    @property
    def modulus(self) -> float:
        return self.ep or (tidy(self.grade.ep) if self.grade else STEEL_EP)

    @property
    def proof_stress(self) -> float | None:
        return self.stress("fpy", self.fpy) if self.fpy else tidy(self.grade.proof_stress) if self.grade else None

    @property
    def circle(self) -> float:
        return math.pi * self.size.diameter**2 / 4

    @cached_property
    def listed_area(self) -> float | None:
        if self.material != "steel":
            return None
        return self.circle if self.type == "wire" else strand_area(self.size, self.strength)

    @property
    def one_area(self) -> float:
        if area := self.area or self.listed_area:
            return area
        grade = self.setting.units.show(self.strength, "stress")
        raise self.refuse("size", f"is not a catalogue size of {grade} strand; add the area of one strand")

    def as_stress(self, value: Relative) -> float:
        return tidy(value.value * (self.strength if value.of == "fpu" else 1 / self.one_area))

    def stress(self, key: str, value: float | Relative) -> float:
        if not isinstance(value, Relative):
            return value
        stress, units = self.as_stress(value), self.setting.units
        if not v.STEEL_STRESS.holds(stress):
            span = v.STEEL_STRESS.range_text(units)
            raise self.refuse(key, f"is {units.show(stress, 'stress')}, outside the plausible range ({span}); check it")
        return stress

    @cached_property
    def stages(self) -> dict[str, float]:
        """The stresses that are given, from the earliest."""
        given = {"fpj": self.fpj, "fpbt": self.fpbt, "fsi": self.fsi, "fse": self.fse}
        return {name: self.stress(name, value) for name, value in given.items() if value is not None}

    @property
    def estimated(self) -> frozenset[str]:
        return frozenset(name for name in ("fsi", "fse") if not self.gives(name) and self.fse != 0)

    @rule
    def has_strands(self) -> None:
        if self.count == 0:
            self.refuse("count", "must be 1 or more; remove the group if it has none")

    @rule
    def agrees_with_its_designation(self) -> None:
        if self.grade:
            wrong = {"fpu": not near(self.strength, self.grade.fpu, 0.005), "type": self.type == "wire"}
            for name, is_wrong in (wrong | {"material": self.material != "steel"}).items():
                if is_wrong:
                    raise self.refuse(
                        name, f"does not suit {self.size.designation}; remove it, or give size as a diameter"
                    )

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
    def stresses_are_known(self) -> None:
        if self.fse == 0:
            for name in ("fpj", "fpbt", "fsi", "losses"):
                if self.stages.get(name, self.gives(name)):
                    self.refuse(name, "is given for a group whose fse is 0; remove it if the strands are untensioned")
        elif self.losses is None:
            self.need("(or give losses)", fsi='"180 ksi" or "1250 MPa"', fse='"160 ksi" or "1100 MPa"')
        elif isinstance(self.losses, str) and self.material != "steel":
            self.refuse("losses", f'is for steel strand; give the share that {self.material} loses, like "15%"')
        elif "fsi" in self.estimated or (self.estimated and isinstance(self.losses, str)):
            if not self.gives("fpj", "fpbt"):
                self.need("for the losses to start from", fpj='"0.75 fpu"')
            for name, what in (("section", "a [section]"), ("length", "the member's length")):
                if name not in self.setting.given:
                    self.refuse(
                        "losses", f"needs {what} to work out {max(self.estimated)}; add it, or give that stress"
                    )

    @rule
    def stresses_are_in_order(self) -> None:
        def shown(name: str, stress: float) -> str:
            return f"{name} ({self.setting.units.show(stress, 'stress', 5)})"

        stages = [*reversed(self.stages.items()), ("fpu", self.strength)]
        for (name, stress), upper in pairwise(stages):
            if not at_most(stress, upper[1]):
                self.refuse(name, f"is above {shown(*upper)}; the order must be fse ≤ fsi ≤ fpbt ≤ fpj ≤ fpu")
        share = self.losses if isinstance(self.losses, float) and self.estimated == {"fse"} else None
        if share is not None and not at_most((1 - share) * stages[-2][1], stages[0][1]):
            self.refuse("losses", f"is less than has been lost by {shown(*stages[0])}; give the total loss")
        if self.fpy and not 0.7 * self.strength <= self.stress("fpy", self.fpy) <= self.strength:
            self.refuse(
                "fpy", f"must be from 0.7 to 1 times {shown('fpu', self.strength)}; give the yield or proof stress"
            )
        if not isinstance(self.fps, str):
            if not at_most(fps := self.stress("fps", self.fps), self.strength):
                self.refuse(
                    "fps", f"is above {shown('fpu', self.strength)}; a strand cannot carry more than its strength"
                )
            if self.fse is not None and not at_least(fps, stages[0][1]):
                self.refuse("fps", f"is below {shown(*stages[0])}; give fse or more, or use strain-compatibility")

    @rule
    def shared_values_still_suit(self) -> None:
        doubt_tendon(self)

    @rule
    def area_suits_the_size(self) -> None:
        area, circle, units = self.one_area, self.circle, self.setting.units
        if self.type == "wire" and not self.area and self.size.diameter > _THICKEST_WIRE:
            self.warn("unusual-area", f"group {self.label}: size {self.seen('size')} was taken as one solid wire")
        if self.type == "strand" and WIRE_SHARE * circle < area <= 1.1 * circle:
            self.warn("unusual-area", f"group {self.label}: its area is that of a solid wire, but its type is strand")
        compacted = self.size.metric and _COMPACTED[0] <= area / circle <= _COMPACTED[1]
        if area > 2 * circle:
            self.refuse("area", f"is far more than a tendon of size {self.seen('size')} has; give the area of one")
        elif not 0.4 * circle <= area <= 1.1 * circle or not (near(area, self.listed_area or area, 0.15) or compacted):
            shown = units.show(area, "area"), units.show(self.size.diameter, "length")
            self.warn("unusual-area", f"group {self.label}: an area of {shown[0]} is unusual for a size of {shown[1]}")
