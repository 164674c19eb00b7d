"""One set of deformed bars."""

from strandcli.loading import values as v
from strandcli.loading.fields import Choice, Flag, Text
from strandcli.loading.tables.base import Table, key, required, rule
from strandcli.loading.tables.placing import keep_inside, level, one_of
from strandcli.member.catalogue import BARS
from strandcli.member.model import Bar, BarCoating, BarEnd, Bond, LapClass, Stirrups, bond_condition
from strandcli.tolerance import at_least, at_most
from strandcli.units import MM, Amount

_TOP_BAR = 13.0  # a depth of concrete below that makes a top bar under every code


class StirrupTable(Table):
    area: v.BarArea = required("Of all the legs that cross the plane of splitting.", "0.4 in2", "250 mm2")
    spacing: v.PartSize = required("Along the bar.", "9 in", "200 mm")
    fy: v.BarStrength | None = key(None, "Yield strength. Only aci-318-99 needs it.")


class BarTable(Table):
    name: Text | None = key(None, "Default: bar and its number.")
    size: v.DeformedSize = required("Bar number or diameter.", "#9", "25 mm")
    count: v.Count | None = key(None, "Number of bars. Required with y, depth, stirrups or required_area.")
    bundle: v.Bundle = key(1, "Bars in each bundle. count is of bars, spacing of bundles.")
    fy: v.BarStrength = required("Yield strength.", "60 ksi", "500 MPa")
    cover: v.PartSize = required("Least clear cover.", "2 in", "40 mm")
    spacing: v.PartSize | None = key(None, "Centre to centre. Required unless count is 1.")
    concrete_below: v.Level | None = key(None, "Depth of fresh concrete cast below. Default: y, or from bond.")
    y: v.Level | None = key(
        None, "Height above the soffit. With this or depth, the bars run the whole length and count in the strength."
    )
    depth: v.Level | None = key(None, "Depth below the top of the precast section.")
    d: v.Level | None = key(
        None, "The same as depth. Refused with a deck or in a cantilever, where it has two meanings."
    )
    coating: Choice[BarCoating] = key("none", "")
    bond: Choice[Bond] | None = key(None, "For EN 1992. Default: from the level, or poor over 250 mm of concrete.")
    ktr: v.Ktr | None = key(None, "Transverse reinforcement index. Default: from stirrups, or 0.")
    stirrups: StirrupTable | None = key(None, "Stirrups along the development length.")
    required_area: v.BarArea | None = key(None, "Area that the design needs. It shortens Ld in proportion.")
    embedment: v.Embedment | None = key(None, "Length available. Without it, Ld is given but not checked.")
    end: Choice[BarEnd] = key("straight", "A straight end, or a standard hook.")
    side_cover: v.PartSize | None = key(None, "Clear cover normal to the plane of a hook.")
    in_column: Flag = key(False, "The hook ends inside a column's core.")
    lap: v.Embedment | None = key(None, "Length of a tension lap, to be checked.")
    lap_class: Choice[LapClass] = key("B", "Class of the lap.")
    governs: v.BarMethodId | None = key(None, "Method that decides. Default: the code's own.")

    @property
    def label(self) -> str:
        return self.name or f"bar {self.number}"

    @property
    def height(self) -> float | None:
        return level(self, self.y, self.depth if self.d is None else self.d)

    @rule
    def is_counted_and_spaced(self) -> None:
        if self.gives("y", "depth", "d", "stirrups", "required_area") and not self.need("", count="4"):
            return
        if self.count == 0:
            self.refuse("count", "must be 1 or more; remove the group if it has none")
        elif self.count and self.count < self.bundle:
            self.refuse("count", f"is less than one bundle of {self.bundle}; count the bars, not the bundles")
        if self.count != self.bundle:
            self.need("", spacing='"4 in" or "100 mm"')
        if self.spacing and not at_least(self.spacing, self.size.diameter):
            self.refuse("spacing", "is less than the bar's diameter; give the spacing centre to centre")
        if self.count and self.required_area and not at_most(self.required_area, self.count * self.size.area):
            provided = self.setting.units.show(self.count * self.size.area, "area")
            self.refuse("required_area", f"is more than the {provided} provided; add bars, or correct it")

    @rule
    def has_a_level(self) -> None:
        way, top = one_of(self, "y", "depth", "d"), self.setting.overall_depth
        if top:
            keep_inside(self, way, self.height, self.size.diameter, top)
        if way != "y" and "section" not in self.setting.given:
            self.refuse(way, "needs a [section]; add one, or give concrete_below")

    def need_concrete_below(self, method: str) -> None:
        """EN 1992 asks only for the bond condition. Elsewhere poor bond is a top bar, and a hook has no such rule."""
        by_bond = self.bond == "poor" or (self.bond and (self.governs or method).startswith("en-"))
        if not (self.gives("y", "depth", "d") or by_bond or (self.end == "hook" and not self.lap)):
            self.need("as the depth of concrete cast below the bar (or give y)", concrete_below='"2 in" or "50 mm"')

    @rule
    def is_confined(self) -> None:
        if self.side_cover and not at_least(self.side_cover, self.cover):
            self.refuse("side_cover", f"is less than cover ({self.seen('cover')}), which is the least on any side")
        if self.ktr is not None and self.stirrups:
            self.refuse("ktr", "is given as well as stirrups; keep one of them")

    def record(self, fc: float, governs: str, metric: bool) -> Bar:
        """`metric` says that the file's own units are SI."""
        name, y, size, stirrups = self.label, self.height, self.size.diameter, self.stirrups
        section, deck, top = self.setting.section, self.setting.deck, self.setting.overall_depth
        # A bar in the deck lies in the deck's concrete, which is cast in its own lift.
        floor, lift = 0.0, section.height if section else None
        if deck and section and y is not None and y > section.height:
            floor, lift, fc = section.height, deck.thickness + deck.haunch, deck.fc
        assumed = self.cover if self.bond == "good" else _TOP_BAR
        in_lift = y - floor if y is not None else assumed if self.concrete_below is None else self.concrete_below
        below = in_lift if self.concrete_below is None else self.concrete_below
        # More concrete below a bar than its level leaves means that the member is cast another way up.
        cast_at = below if below > in_lift + size else in_lift
        bond = bond_condition(cast_at, max(lift, cast_at)) if lift else "good" if at_most(below, 250 * MM) else "poor"
        if below < in_lift - size:
            doubt = "concrete_below is less than its level, so it may not count as a top bar"
            self.warn("concrete-below", f"{name}: {doubt}")
        if metric and self.size == BARS[10]:
            self.warn("bar-number", f"{name}: No. 10 is read as the US bar of 32 mm; give a metric bar its diameter")
        if y is not None and top and not at_most(self.cover, (room := min(y, top - y) - size / 2) + 0.13):
            left = self.setting.units.show(room, "length")
            self.warn("cover", f"{name}: its level leaves {left} of cover, less than the cover that Ld was worked with")
        defaults = {} if stirrups else self.defaults(ktr=Amount(0.0, "length"))
        defaults |= self.defaults(concrete_below=Amount(below, "length"), coating=self.coating, bond=bond)
        defaults |= self.defaults(in_column=self.in_column) if self.end == "hook" else {}
        defaults |= self.defaults(lap_class=self.lap_class) if self.lap else {}
        return Bar(
            name=name,
            count=self.count or self.bundle,
            bundle=self.bundle,
            size=size,
            area=self.size.area,
            fy=self.fy,
            fc=fc,
            cover=self.cover,
            spacing=self.spacing,
            concrete_below=below,
            coating=self.coating,
            bond=self.bond or bond,
            ktr=self.ktr,
            stirrups=Stirrups(stirrups.area, stirrups.spacing, stirrups.fy) if stirrups else None,
            required_area=self.required_area,
            embedment=self.embedment,
            end=self.end,
            lap=self.lap,
            lap_class=self.lap_class,
            side_cover=self.side_cover,
            in_column=self.in_column,
            y=y,
            governs=self.governs or governs,
            defaults=defaults | self.defaults(governs=governs),
            origin=self.entry.origin,
        )
