"""A valid member, in inches, kips and ksi."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from strandcli.problems import Caution, KeyPath, Origin
from strandcli.section.block import Deck
from strandcli.section.geometry import Section
from strandcli.tolerance import at_most
from strandcli.units import MM, PCF, Amount, Units

# The keys that the file left out, with the value that each took.
Defaults = Mapping[str, Amount | str | bool | None]

MemberKind = Literal["beam", "slab", "cantilever", "pile"]
Release = Literal["sudden", "gradual"]
PartialDevelopment = Literal["no-slip", "sum"]
ConcreteType = Literal["normal", "lightweight", "uhpc"]
Material = Literal["steel", "cfcc", "leadline", "arapree", "fibra", "technora", "glass"]
Relaxation = Literal["low", "stress-relieved"]
Coating = Literal["none", "epoxy-low-grit", "epoxy-medium-grit", "epoxy-high-grit"]
FpsWay = Literal["strain-compatibility", "aci-approximate", "aashto-approximate"]
Bond = Literal["good", "poor"]
LossMethod = Literal["aashto-approximate", "pci", "en-1992"]
Cement = Literal["S", "N", "R"]
BarEnd = Literal["straight", "hook"]
LapClass = Literal["A", "B"]
BarCoating = Literal["none", "epoxy"]

NORMAL_WEIGHT = 150 * PCF
WEIGHT_RANGES = {"lightweight": (90 * PCF, 135 * PCF), "uhpc": (145 * PCF, 165 * PCF)}  # where none is given
WIRE_SHARE = 0.95  # steel that fills more of its circle than this is one wire


class Factors(NamedTuple):
    """The national values of EN 1992."""

    alpha_cc: float = 1.0
    alpha_ct: float = 1.0
    gamma_c: float = 1.5
    gamma_s: float = 1.15
    gamma_p: float = 1.0
    cot_theta: float = 2.5


class Limits(NamedTuple):
    """An owner's limits, in place of the code's."""

    debond_row: float | None = None  # share of a row
    debond_termination: int | None = None  # strands
    release_compression: float | None = None  # share of fci


class Concrete(NamedTuple):
    fc: float
    fci: float | None
    type: ConcreteType
    ec: float
    unit_weight: float | None
    fct: float | None
    humidity: float = 70.0  # percent
    cement: Cement = "N"
    release_age: float = 1.0  # days

    @property
    def lightweight_factor(self) -> float:
        """λ, where no splitting strength is used."""
        return 0.75 if self.type == "lightweight" else 1.0

    @property
    def light_weight(self) -> float | None:
        """The unit weight, if the concrete is lightweight."""
        return self.unit_weight if self.type == "lightweight" else None


class Segment(NamedTuple):
    """A length over which a group is bonded. Without the member's length, its end is infinite."""

    start: float
    end: float
    start_debonded: bool
    end_debonded: bool


_NEAR = 120.0  # in, about an Ld: a cut this near a sleeve is a debonded end too, or it would shorten the length


def segments(
    debond: tuple[float, float], cuts: Iterable[tuple[float, float]], length: float | None
) -> tuple[Segment, ...]:
    """What is left bonded. The cuts are in order."""
    first, last = debond[0], (math.inf if length is None else length - debond[1])
    pieces, start = [], first
    for cut_start, cut_end in cuts:
        pieces.append((start, min(cut_start, last)))
        start = max(start, cut_end)
    pieces.append((start, last))
    return tuple(
        Segment(start, end, debond[0] > 0 and start - first < _NEAR, debond[1] > 0 and not last - end >= _NEAR)
        for start, end in pieces
        if end - start > 1e-6
    )


@dataclass(frozen=True, eq=False, repr=False)
class Group:
    """Strands that share a level, a stress and a debonded length."""

    name: str
    count: int
    size: float
    area: float  # of one strand
    fpu: float
    fpy: float | None  # only if it is given
    ep: float
    material: Material
    wire: bool
    relaxation: Relaxation
    coating: Coating
    curve: Literal["pci-handbook", "power", "linear"]
    y: float | None
    y_end: float | None
    harp: float  # zero for a straight group
    offset: float | None  # across the section; None is under the centroid
    ring: float | None  # the diameter of a circle of strands round the centroid, whose level is y
    fpj: float | None
    fpbt: float | None  # given, or taken from fpj
    fsi: float
    fse: float  # zero, as is fsi, for untensioned strand
    losses: float | LossMethod | None  # a share of the earliest stress given, or the way to estimate them
    estimated: frozenset[str]  # those of "fsi" and "fse" that were left out; as loaded, each holds the stage before
    fps: float | FpsWay  # a stress, or the way to find it
    debond: tuple[float, float]
    cuts: tuple[tuple[float, float], ...]
    segments: tuple[Segment, ...]
    slip: tuple[float | None, float | None]
    embedment: float | None
    bond: Bond | None  # None where neither the file nor the level says
    defaults: Defaults
    origin: Origin
    fps_origin: Origin

    @property
    def steel(self) -> bool:
        return self.material == "steel"

    @property
    def debonded(self) -> bool:
        return self.debond != (0, 0)

    @property
    def tensioned(self) -> bool:
        return self.fse > 0

    def ring_places(self) -> list[tuple[float, float]]:
        """For drawing: each strand of a ring, across and up from the centroid, with the first at the bottom."""
        radius, angles = (self.ring or 0.0) / 2, (math.tau * i / self.count for i in range(self.count))
        return [(radius * math.sin(angle), -radius * math.cos(angle)) for angle in angles] if radius else []

    def level(self, x: float | None, length: float | None) -> float:
        """The height above the soffit at x, or at mid-length if x is None."""
        assert self.y is not None
        if x is None or not self.harp:
            return self.y
        assert self.y_end is not None
        from_end = x if length is None else min(x, length - x)
        return self.y + (self.y_end - self.y) * max(0.0, 1 - from_end / self.harp)


class Stirrups(NamedTuple):
    area: float
    spacing: float
    fy: float | None


@dataclass(frozen=True, eq=False, repr=False)
class Bar:
    """Deformed bars of one size, in tension."""

    name: str
    count: int
    bundle: int  # bars in each bundle
    size: float
    area: float  # of one bar
    fy: float
    fc: float  # of the concrete that it lies in
    cover: float
    spacing: float | None  # of bundles; None if there is only one
    concrete_below: float
    coating: BarCoating
    bond: Bond
    ktr: float | None
    stirrups: Stirrups | None
    required_area: float | None
    embedment: float | None
    end: BarEnd
    lap: float | None
    lap_class: LapClass
    side_cover: float | None
    in_column: bool
    y: float | None
    governs: str
    defaults: Defaults
    origin: Origin


class Critical(NamedTuple):
    x: float
    moment: float | None
    shear: float | None
    name: str | None
    origin: Origin


class Unfactored(NamedTuple):
    """Downward loads, without the weight of the member, deck and haunch."""

    dead: float  # per length
    live: float
    points: tuple[tuple[float, float, float], ...]  # position, dead and live
    width: float | None = None  # of the floor that it carries, if that is given


class Envelope(NamedTuple):
    """Factored and complete, and straight between its rows. x never falls; where it repeats, there is a jump."""

    file: str
    x: tuple[float, ...]
    moment: tuple[float, ...]
    moment_min: tuple[float, ...] | None
    shear: tuple[float, ...] | None
    title: str = ""  # the name of its sheet, and any text above its header
    unseen: str = ""  # the first cell that does not show what it holds, and why


class Loads(NamedTuple):
    """Given in one of three ways: factored, unfactored or as an envelope."""

    uniform: float
    points: tuple[tuple[float, float], ...]  # position and downward force
    origin: Origin
    unfactored: Unfactored | None = None
    envelope: Envelope | None = None


class StirrupZone(NamedTuple):
    """Stirrups at one spacing. Both ends of the member have the same zones."""

    size: float
    area: float  # of one leg
    legs: int
    spacing: float
    fy: float
    start: float  # from the member's end
    end: float  # infinite where the last zone runs on
    origin: Origin


class Confinement(NamedTuple):
    """Hoops round the strands at each end."""

    size: float
    spacing: float
    length: float
    origin: Origin


class Lifting(NamedTuple):
    points: tuple[float, float]  # both from the left end
    impact: float
    origin: Origin


class Waiver(NamedTuple):
    check: str
    reason: str
    subject: str | None
    x: float | None
    max_ratio: float | None
    origin: Origin


class Inherited(NamedTuple):
    """A value that a base or an extended file gave to a member."""

    file: str
    table: KeyPath
    key: str
    value: object  # as it was typed


@dataclass(frozen=True, eq=False, repr=False)
class Member:
    """A member that is ready to check. Only `name` and `file` are public."""

    name: str
    file: str
    row: int | None  # in a schedule
    units: Units  # that results are given in
    code: str
    governs: str | None
    methods: tuple[str, ...] | None
    kind: MemberKind
    in_cap: bool
    length: float | None
    supports: tuple[float, ...]
    bearing: float | None  # its length, centred on each support
    axial: float
    release: Release
    service_tension: bool
    phi: float | None
    partial_development: PartialDevelopment
    factors: Factors
    limits: Limits
    shape: str | None
    dimensions: Mapping[str, float]
    section: Section | None
    deck: Deck | None
    concrete: Concrete
    groups: tuple[Group, ...]
    ungrouped: bool  # [prestress] describes strands, but there is no group of them
    bars: tuple[Bar, ...]
    stirrups: tuple[StirrupZone, ...]
    confinement: Confinement | None
    lifting: Lifting | None
    critical: tuple[Critical, ...]
    loads: Loads | None
    waivers: tuple[Waiver, ...]
    project: Mapping[str, str]
    defaults: Defaults
    cautions: tuple[Caution, ...]
    files: Mapping[str, bytes]  # every member file and envelope that it was read from
    origins: Mapping[str, Origin]  # of the top-level keys, and of the member itself under ""
    inherited: tuple[Inherited, ...]

    def __repr__(self) -> str:
        return f"Member(name={self.name!r}, file={self.file!r})"

    @property
    def overall_depth(self) -> float | None:
        return (
            self.section.height + (self.deck.thickness + self.deck.haunch if self.deck else 0) if self.section else None
        )

    @property
    def pretensioned(self) -> bool:
        return any(group.tensioned for group in self.groups)

    @property
    def hollow_core(self) -> bool:
        """Any section counts if it has several voids, or is a slab with one."""
        if self.section is None:
            return False
        return self.section.family == "hollow-core" or len(self.section.voids) >= (1 if self.kind == "slab" else 2)

    @property
    def end(self) -> float:
        return math.inf if self.length is None else self.length

    def sags(self, moment: float = 0.0) -> bool:
        """Whether a moment is sagging. With none, whether gravity bends this kind of member that way."""
        return moment > 0 if moment else self.kind != "cantilever"

    def waives(self, check: str) -> bool:
        """Whether any waiver names that check, whatever it is narrowed to."""
        return any(waiver.check == check for waiver in self.waivers)

    def origin(self, key: str = "") -> Origin:
        return self.origins.get(key) or self.origins[""].child(key)


def bond_condition(y: float, height: float) -> Bond:
    """The European bond condition at a level in a member cast in one lift."""
    if at_most(height, 250 * MM):
        return "good"
    limit = 250 * MM if at_most(height, 600 * MM) else height - 300 * MM
    return "good" if at_most(y, limit) else "poor"
