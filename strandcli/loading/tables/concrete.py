"""The section, the deck and the concrete."""

import re
from collections.abc import Sequence
from functools import cached_property

from strandcli import limits
from strandcli.codes import Code
from strandcli.loading import values as v
from strandcli.loading.choices import squeezed
from strandcli.loading.fields import Choice
from strandcli.loading.key_names import symbol
from strandcli.loading.layers import Entry
from strandcli.loading.tables.base import Table, key, required, rule
from strandcli.loading.tables.placing import one_of
from strandcli.member.model import NORMAL_WEIGHT, WEIGHT_RANGES, Cement, Concrete, ConcreteType, Defaults, Group
from strandcli.problems import quoted
from strandcli.section.block import Deck
from strandcli.section.geometry import Ring
from strandcli.section.polygon import ShapeError
from strandcli.section.shapes import SHAPES, make_section
from strandcli.tolerance import at_most, near
from strandcli.units import Amount

_EXAMPLES = {"cores": "6", "outline": "[[0, 0], [12, 0], [6, 32]] or [[0, 0], [300, 0], [150, 800]]"}


class SectionTable(Table):
    shape: v.ShapeName = required("The shape, which says which sizes are needed.", "rectangle")
    width: v.OverallSize | None = key(None, "Overall width.")
    height: v.OverallSize | None = key(None, "Overall height of the precast section.")
    flange_thickness: v.PartSize | None = key(None, "Of a tee or double tee.")
    web_width: v.PartSize | None = key(None, "Of one stem or wall.")
    web_width_bottom: v.PartSize | None = key(None, "Of one tapered stem, at the soffit.")
    ledge_height: v.PartSize | None = key(None, "Of an inverted tee.")
    top_thickness: v.PartSize | None = key(None, "Of a box's top flange.")
    bottom_thickness: v.PartSize | None = key(None, "Of a box's bottom flange.")
    cores: v.Cores | None = key(None, "Number of round cores, at mid-depth.")
    core_diameter: v.PartSize | None = key(None, "Of each core.")
    diameter: v.OverallSize | None = key(None, "Of a circle.")
    wall: v.PartSize | None = key(None, "Thickness of a hollow circle.")
    inner_diameter: v.PartSize | None = key(None, "Of a hollow circle, in place of wall.")
    outline: v.Outline | None = key(None, "A polygon's corners, in order. Its lowest point is the soffit.")
    voids: v.Voids = key((), "The outlines of a polygon's voids.")

    @property
    def sizes(self) -> dict[str, float | Ring | tuple[Ring, ...]]:
        values = vars(self)
        sizes = {name: values[name] for name in self.entry.keyed if name != "shape"}
        if self.inner_diameter and self.shape == "circle":
            del sizes["inner_diameter"]
            sizes["wall"] = ((self.diameter or 0.0) - self.inner_diameter) / 2
        side = self.width or self.height
        return {"width": side, "height": side} | sizes if side and self.is_square else sizes

    @property
    def is_square(self) -> bool:
        return self.is_called("square")

    def is_called(self, *words: str) -> bool:
        return squeezed(str(self.entry.keyed["shape"].value)).startswith(words)

    @rule
    def is_as_it_is_called(self) -> None:
        if self.shape == "circle" and self.is_called("hollow", "spun") and not self.inner_diameter:
            self.need("for a hollow circle (or give inner_diameter)", wall='"5 in" or "100 mm"')
        if self.shape in ("double-tee", "box") and symbol(str(self.origin("web_width").path[-1])).endswith("bw"):
            self.refuse("web_width", "may be one web or both together; give web_width, the width of one")
        one_of(self, "wall", "inner_diameter")
        if self.inner_diameter and self.diameter and at_most(self.diameter, self.inner_diameter):
            raise self.refuse("inner_diameter", f"must be less than diameter ({self.seen('diameter')})")
        if self.is_square and self.width and self.height and not near(self.width, self.height):
            self.refuse("height", f'is not the width ({self.seen("width")}) of a square; use shape = "rectangle"')

    @rule
    def sizes_make_the_shape(self) -> None:
        shape, sizes = SHAPES[self.shape], self.sizes
        used = (*shape.needs, *shape.takes)
        for name in [name for name in sizes if name not in used]:
            takes = f"takes {', '.join(used)}" if used else "has standard sizes"
            self.refuse(name, f"is not used by {self.shape}, which {takes}; remove it")
            del sizes[name]
        lacking = {name: _EXAMPLES.get(name, '"12 in" or "300 mm"') for name in shape.needs if name not in sizes}
        if self.need(f"for {self.shape}", **lacking):
            try:
                if self.outline and "outline" in used:
                    _check_polygon(self.outline, self.voids)
                self.setting.shape, self.setting.section = self.shape, make_section(self.shape, **sizes)
            except ShapeError as error:
                self.refuse(error.key, f"does not make a section: {error}")


def _check_polygon(outline: Ring, voids: tuple[Ring, ...]) -> None:
    if len(outline) + sum(map(len, voids)) > limits.POLYGON_POINTS:
        raise ShapeError("voids", f"the polygon is over the limit of {limits.POLYGON_POINTS:,} points; simplify it")
    if not all(v.OVERALL_SIZE.holds(max(axis) - min(axis)) for axis in zip(*outline, strict=True)):
        raise ShapeError("outline", "its width and height must be from 1 to 400 in; check the corners and units")


def _is_light(entry: Entry) -> bool:
    return squeezed(str(entry.value)).startswith("lc")


def _has_light_class(table: Table) -> bool:
    return _is_light(table.entry.keyed["fc"])


class DeckTable(Table):
    width: v.OverallSize = required("Effective width.", "96 in", "2400 mm")
    thickness: v.PartSize = required("Thickness.", "8 in", "200 mm")
    fc: v.ConcreteStrength = required("Specified strength.", "4000 psi", "30 MPa")
    haunch: v.Level = key(0.0, "Between the section and the slab. It adds depth and weight, but no strength.")

    @rule
    def joins_the_setting(self) -> None:
        self.setting.deck = Deck(self.width, self.thickness, self.fc, self.haunch)
        if _has_light_class(self):
            self.warn("light-concrete", "the deck's class is lightweight, but it and its bars are not worked as such")


class ConcreteTable(Table):
    fc: v.ConcreteStrength = required("Specified cylinder strength.", "5000 psi", "40 MPa")
    fci: v.ConcreteStrength | None = key(None, "Strength at release. Required with strands.")
    type: Choice[ConcreteType] = key("normal", "Default: normal, or lightweight if fc is a class like LC40/44.")
    unit_weight: v.UnitWeight | None = key(
        None, "Default: 150 pcf for normal concrete. Other types are checked at both ends of their range."
    )
    ec: v.ConcreteModulus | None = key(None, "Elastic modulus. Default: the code's own law.")
    fct: v.SplittingStrength | None = key(None, "Splitting strength, for bars in lightweight concrete.")
    humidity: v.Humidity = key(70.0, "Relative humidity in percent, for losses.")
    cement: Choice[Cement] = key("N", "Class of cement, for EN 1992's losses.")
    release_age: v.Age = key(1.0, "In days or with its unit, for EN 1992's losses.")

    @cached_property
    def kind(self) -> ConcreteType:
        return "lightweight" if _has_light_class(self) and not self.gives("type") else self.type

    @rule
    def is_as_its_class_says(self) -> None:
        if _has_light_class(self) and self.kind != "lightweight":
            self.warn("light-concrete", f"fc is {self.seen('fc')}, a lightweight class, but type is {self.kind}")
        elif self.kind == "normal" and not self.gives("type"):
            keyed = self.entry.keyed
            if entry := next(filter(_is_light, (*keyed["fc"].replaced, keyed.get("fci", keyed["fc"]))), None):
                message = f"{quoted(entry.value)} is a lightweight class, but fc is not, so it is taken as normal"
                self.warn("light-concrete", f"{message}; give type")

    @rule
    def class_names_its_test(self) -> None:
        for name in filter(self.gives, ("fc", "fci")):
            if re.fullmatch(r"l?c ?\d+", str(self.entry.keyed[name].value).strip().lower()):
                message = f"{name} {self.seen(name)} is taken as a cylinder strength, not a cube's"
                self.warn("cube-strength", f'{message}; a class like "C40/50" gives both', quiet=True)

    @rule
    def gains_strength(self) -> None:
        if self.setting.tensioned:
            self.need("for a member with strands", fci='"4000 psi" or "30 MPa"')
        if self.fci is not None and not at_most(self.fci, self.fc):
            self.refuse("fci", f"is above fc ({self.seen('fc')}); the strength at release cannot be the greater")

    def record(self, code: Code) -> Concrete:
        weight = self.unit_weight or (NORMAL_WEIGHT if self.kind == "normal" else None)
        ec = self.ec or code.modulus(self.fc, self.kind, weight or WEIGHT_RANGES[self.kind][0])
        return Concrete(
            self.fc, self.fci, self.kind, ec, weight, self.fct, self.humidity, self.cement, self.release_age
        )

    def taken(self, concrete: Concrete, groups: Sequence[Group]) -> Defaults:
        weight = self.defaults(unit_weight=Amount(NORMAL_WEIGHT, "unit_weight")) if self.kind == "normal" else {}
        taken = self.defaults(type=self.kind) | weight | self.defaults(ec=Amount(concrete.ec, "stress"))
        methods = {group.losses for group in groups if isinstance(group.losses, str)}
        if methods:
            taken |= self.defaults(humidity=Amount(self.humidity, "number"))
        if "en-1992" in methods:
            taken |= self.defaults(cement=self.cement, release_age=Amount(self.release_age, "number"))
        return taken
