"""The rectangular stress block, laid on the true shape of the section."""

import math
from bisect import bisect_left
from functools import cached_property, lru_cache
from typing import NamedTuple, Protocol

from strandcli.section.geometry import Section, Slice, moments
from strandcli.tolerance import near
from strandcli.working.sheet import Sheet


class Deck(NamedTuple):
    width: float
    thickness: float
    fc: float
    haunch: float = 0.0  # between the section and the slab


class BlockRule(Protocol):
    def block(self, w: Sheet, face: str, concretes: dict[str, str]) -> tuple[str, float]: ...


class Zone(NamedTuple):
    """One concrete, with its slices measured from the compression face."""

    stress: str  # the symbol of its block stress on a sheet
    slices: list[Slice]


class Block:
    """The concrete's force for any depth of neutral axis. Depths are from the compression face."""

    def __init__(self, section: Section, fc: float, deck: Deck | None, sagging: bool, rule: BlockRule) -> None:
        self.sagging = sagging
        self.height = section.height + (deck.haunch + deck.thickness if deck else 0)
        self.centroid = self.level_depth(section.centroid)
        self.face_fc = deck.fc if deck and sagging else fc
        self.zones = [Zone("σc", self._from_face(section.slices))]
        self._concretes = {"fc": fc, "fc_deck": deck.fc} if deck else {"fc": fc}
        self._rule = rule.block
        if deck:
            haunch = Slice(section.height, section.height + deck.haunch, 0.0, 0.0)  # it carries nothing
            slab = Slice(haunch.high, self.height, deck.width, deck.width)
            self.zones.insert(0 if sagging else 1, Zone("σc_deck", self._from_face((haunch, slab))))
        self.factor_symbol, self.strain = self.work(w := Sheet(recording=False))
        self.factor = w[self.factor_symbol]

        # Running totals of force, and of its moment about the face, at the start of each slice.
        self._rows: list[tuple[float, float, float, float, float]] = []
        self._ends: list[float] = []
        self._forces: list[float] = []
        force = moment = 0.0
        for zone in self.zones:
            stress = w[zone.stress]
            for piece in zone.slices:
                slope = (piece.high_width - piece.low_width) / (piece.high - piece.low)
                self._rows.append((piece.low, stress * piece.low_width, stress * slope, force, moment))
                area, first, _ = piece.moments()
                force, moment = force + stress * area, moment + stress * first
                self._ends.append(piece.high)
                self._forces.append(force)
        self._whole = force, moment

    def work(self, w: Sheet) -> tuple[str, float]:
        """Work the block's stresses and depth factor. Give that factor's symbol, and the crushing strain."""
        w.given("stress", **self._concretes)
        face = "fc_deck" if self.sagging and "fc_deck" in self._concretes else "fc"
        return self._rule(w, face, {name.replace("f", "σ"): name for name in self._concretes})

    def level_depth(self, y: float) -> float:
        return self.height - y if self.sagging else y

    def _from_face(self, slices: tuple[Slice, ...]) -> list[Slice]:
        if self.sagging:
            top = self.height
            slices = tuple(Slice(top - s.high, top - s.low, s.high_width, s.low_width) for s in slices[::-1])
        return [piece for piece in slices if piece.high > piece.low]

    def resultant(self, c: float) -> tuple[float, float]:
        """The force, and its moment about the compression face."""
        a = self.factor * c
        if a >= self._ends[-1]:
            return self._whole
        start, width, slope, force, moment = self._rows[bisect_left(self._ends, a)]
        t = a - start
        part = t * (width + slope * t / 2)
        return force + part, moment + part * start + t * t * (width / 2 + slope * t / 3)

    def neutral_axis(self, force: float) -> float | None:
        """The neutral axis at which the block gives a force, or None if it cannot."""
        if not 0 < force < self._whole[0]:
            return None
        start, width, slope, before, _ = self._rows[bisect_left(self._forces, force)]
        rest = force - before
        return (start + 2 * rest / (width + math.sqrt(max(width * width + 2 * slope * rest, 0)))) / self.factor

    @cached_property
    def tension_half(self) -> float:
        """The area of concrete in the half of the depth that is away from the compression face."""
        return sum(moments(zone.slices, self.height / 2, self.height)[0] for zone in self.zones)

    def flange(self) -> tuple[float, float]:
        """The width of the compression face, and how deep that width and that concrete go."""
        slices = self.zones[0].slices
        width, depth = slices[0].low_width, 0.0
        for piece in slices:
            if not (near(piece.low_width, width) and near(piece.high_width, width)):
                break
            depth = piece.high
        return width, depth

    def parts(self, c: float) -> list[tuple[str, float, float]]:
        """The stress symbol, area and depth of centroid of each concrete in the block."""
        found = [(zone.stress, moments(zone.slices, 0, self.factor * c)) for zone in self.zones]
        return [(stress, area, first / area) for stress, (area, first, _) in found if area > 0]


make_block = lru_cache(maxsize=128)(Block)
