"""Loads, and the sections to check."""

from functools import cached_property

from strandcli import limits
from strandcli.loading import values as v
from strandcli.loading.fields import Text
from strandcli.loading.layers import beside
from strandcli.loading.quantities import Relative
from strandcli.loading.tables.base import Table, Tables, key, required, rule
from strandcli.loading.tables.placing import Position
from strandcli.member.model import Critical, Defaults, Envelope, Loads, Unfactored
from strandcli.problems import InputError
from strandcli.reading.text import read_bytes
from strandcli.units import Amount

_NARROW = 45  # in: less than a plank
_UNMIXED = "give factored loads (uniform, force), unfactored ones (dead, live) or an envelope, but only one of these"


class CriticalTable(Table):
    x: Position = required("Distance from the left end.", "12 ft", "3.6 m")
    moment: v.Moment | None = key(None, "Factored, sagging positive. Without it, embedment is checked.")
    shear: v.Force | None = key(None, "Factored. For the transfer-zone check, and EN's tension shift.")
    name: Text | None = key(None, "A name for the section.")

    def record(self) -> Critical:
        return Critical(self.x, self.moment, self.shear, self.name, self.entry.origin)


class PointTable(Table):
    x: Position = required("Distance from the left end.", "12 ft", "3.6 m")
    force: v.Force | None = key(None, "Factored, downward positive. Give this, or dead and live.")
    dead: v.Force = key(0.0, "Unfactored.")
    live: v.Force = key(0.0, "Unfactored.")

    @rule
    def has_a_force(self) -> None:
        if not self.gives("force", "dead", "live"):
            self.need("(or give dead and live)", force='"20 kip" or "90 kN"')


class LoadsTable(Table):
    uniform: v.LineLoad | None = key(None, "Factored, with self-weight, downward positive.")
    dead: v.SpreadLoad = key(0.0, "Unfactored, without the weight of the member, deck and haunch.")
    live: v.SpreadLoad = key(0.0, "Unfactored.")
    width: v.LoadedWidth | None = key(None, "That loads per area act on. Default: the deck's, or else the section's.")
    envelope: Text | None = key(None, "A CSV or XLSX file of factored moments and shears, relative to this file.")
    points: Tables[PointTable] = key([], "Point loads.")

    @property
    def unfactored(self) -> bool:
        return self.gives("dead", "live") or any(point.gives("dead", "live") for point in self.points)

    @property
    def per_area(self) -> bool:
        return isinstance(self.dead, Relative) or isinstance(self.live, Relative)

    @property
    def loaded_width(self) -> float:
        deck, section = self.setting.deck, self.setting.section
        return self.width or (deck.width if deck else section.right - section.left if section else 0.0)

    @cached_property
    def from_envelope(self) -> Envelope | None:
        if self.envelope is None:
            return None
        from strandcli.loading.envelope import read_envelope  # the readers of tables are slow to import

        file = beside(self.origin("envelope").source, self.envelope)
        if file is None:
            raise self.refuse("envelope", "is not a file; give its path from the folder of this one")
        self.setting.files[file] = b""  # an input, even if it is refused
        try:
            self.setting.files[file] = read_bytes(file, limits.ENVELOPE_BYTES, "export fewer sections")
            return read_envelope(file, self.setting.length, self.setting.units)
        except InputError as error:
            self.setting.problems += error.errors
            return None

    @rule
    def is_given_one_way(self) -> None:
        tables: list[Table] = [self, *self.points]
        ways = [
            next(((table, name) for table in tables for name in names if table.gives(name)), None)
            for names in (("uniform", "force"), ("dead", "live"), ("envelope",))
        ]
        given = [way for way in ways if way]
        for table, name in given[1:]:
            table.refuse(name, f"cannot go with {given[0][1]}; {_UNMIXED}")
        if not given and not self.gives("points"):
            self.need("(or give dead and live, points or an envelope)", uniform='"1.2 kip/ft" or "18 kN/m"')
        elif self.width and not self.unfactored:
            self.refuse("width", "is for dead and live loads per area; remove it")
        elif ways[1] and "section" not in self.setting.given:
            ways[1][0].refuse(ways[1][1], "needs a [section], whose weight is added; add one, or give factored loads")

    @rule
    def acts_on_a_floor(self) -> None:
        """A beam carries more floor than its own width, and no member carries less."""
        section, deck = self.setting.section, self.setting.deck
        tells_of_slab = deck and self.loaded_width > deck.width  # whose weight `dead` is then held to
        if self.width and not self.per_area and (self.dead or self.live) and not tells_of_slab:
            self.warn("load-width", "width is not used, as dead and live are per length; check their units")
        if not self.per_area or section is None:
            return
        own = max(section.right - section.left, deck.width if deck else 0.0)
        plank = section.family == "hollow-core"  # which may be ripped to any width
        if self.loaded_width < max(0.0 if self.width or plank else min(_NARROW, 2.5 * section.height), 0.97 * own):
            width = self.setting.units.show(self.loaded_width, "length")
            self.warn("load-width", f"loads per area were taken over only {width}; give the width that they act on")
        elif self.setting.shape == "inverted-tee" and not self.width and not deck:
            message = "loads per area were taken over the beam's own width; give the width that its ledges carry"
            self.warn("load-width", message)

    @rule
    def envelope_is_sound(self) -> None:
        _ = self.from_envelope

    def record(self) -> Loads:
        dead, live = (
            load.value * self.loaded_width if isinstance(load, Relative) else load for load in (self.dead, self.live)
        )
        points = tuple((point.x, point.dead, point.live) for point in self.points)
        return Loads(
            uniform=self.uniform or 0.0,
            points=tuple((point.x, point.force) for point in self.points if point.force is not None),
            origin=self.entry.origin,
            unfactored=Unfactored(dead, live, points, self.width) if self.unfactored else None,
            envelope=self.from_envelope,
        )

    def taken(self) -> Defaults:
        taken = self.defaults(width=Amount(self.loaded_width, "length")) if self.per_area else {}
        if self.unfactored and not any(point.gives("live") for point in self.points):
            taken |= self.defaults(live=Amount(0.0, "line_load"))
        return taken
