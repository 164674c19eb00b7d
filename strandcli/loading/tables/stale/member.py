"""Supports, loads, methods and concrete that a change has left behind."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import permutations, product
from typing import TYPE_CHECKING, cast

from strandcli.codes import DEFAULT_CODE
from strandcli.loading import values as v
from strandcli.loading.fields import peek
from strandcli.loading.layers import Entry, Keyed
from strandcli.loading.quantities import Relative
from strandcli.loading.tables.base import Table
from strandcli.loading.tables.placing import Supports
from strandcli.loading.tables.stale.changes import (
    Read,
    given_apart,
    has_changed,
    in_force,
    number_before,
    outlives,
    warn_stale,
)
from strandcli.member.model import NORMAL_WEIGHT, ConcreteType
from strandcli.section.geometry import Ring
from strandcli.section.shapes import make_section
from strandcli.section.standard import NAMES
from strandcli.tolerance import near

if TYPE_CHECKING:
    from strandcli.loading.tables.member import MemberFile

_DECK_SIZES = "thickness", "width", "haunch"
_VOID_SIZES = "core_diameter", "inner_diameter"
_SECTION_SIZES = (
    *("width", "height", "diameter", "wall", "web_width", "web_width_bottom", "ledge_height"),
    *("flange_thickness", "top_thickness", "bottom_thickness", *_VOID_SIZES),
)


def _length(entry: Entry) -> object:
    return peek(entry, v.Length)


def _is_share(entry: Entry) -> bool:
    """Whether a position, or any in a list of them, is a share of the length."""
    items = entry.value if isinstance(entry.value, list) else [entry.value]
    return any(isinstance(peek(entry._replace(value=item), v.DISTANCE), Relative) for item in items)


def doubt_supports(member: "MemberFile") -> None:
    length, supports = member.length, member.supports
    if not length or not given_apart(member, "supports", "length") or _is_share(member.entry.keyed["supports"]):
        return
    left, right = min(supports, default=0.0), length - max(supports, default=length)
    shared = member.origin("supports").source is not member.entry.origin.source
    if supports and outlives(member, "supports", "length", _length):
        warn_stale(member, "supports", "length")
    elif len(supports) == 2 and shared and right > left + (member.setting.overall_depth or 0) / 2:
        message = f"they leave {member.setting.units.show_position(right)} beyond the right one"
        member.warn("stale-value", f"length and supports are given in different places, and {message}")


def doubt_actions(member: "MemberFile") -> None:
    """A point load at the left end, or placed as a share of the length, suits any length."""
    loads, both = member.loads, ["length", "supports"]
    points = loads.points if loads and member.kind != "cantilever" else ()
    places = [each.entry.keyed["x"] for each in points if each.x]
    kept = [("critical moment", each.entry.keyed["moment"], both) for each in member.critical if each.moment]
    kept += [("envelope", loads.entry.keyed["envelope"], both)] if loads and loads.envelope else []
    kept += [("point load's x", place, both[:1]) for place in places if not _is_share(place)]
    reads: dict[str, Read] = {"length": _length, "supports": partial(peek, kind=Supports)}
    stale = ((what, key) for what, entry, keys in kept for key in keys if has_changed(member, key, reads[key], entry))
    for what, key in dict(stale).items():
        warn_stale(member, what, key)
    for each in member.critical:
        for key in ("moment", "shear"):
            if getattr(each, key) and has_changed(each, "x", partial(peek, kind=v.DISTANCE), each.entry.keyed[key]):
                warn_stale(each, key, "x", f"critical section {each.number}: ")


def doubt_points(member: "MemberFile") -> None:
    """A row that gives a point load a new place and a new load may mean another one."""
    rank = member.setting.rank
    for point in member.loads.points if member.loads else ():
        keyed = point.entry.keyed
        for kept, new in permutations(filter(point.gives, ("dead", "live")), 2):
            moved = has_changed(point, "x", partial(peek, kind=v.DISTANCE), keyed[kept])
            if moved and getattr(point, kept) and rank(keyed[new]) > rank(keyed[kept]):
                message = f"point load {point.number} is moved, and its {kept} load with it"
                member.warn("stale-value", f"{message}; to add a load, give it the next number")


def _resized(table: Table, names: Iterable[str], kept: Entry, default: float | None) -> Iterator[tuple[Table, str]]:
    """The solid parts that have grown, and the voids that have shrunk."""
    for name in names:
        old = number_before(table, name, v.Level, kept, default)
        if old is not None and (getattr(table, name) > old) != (name in _VOID_SIZES):
            yield table, name


def _heavier(member: "MemberFile", kept: Entry) -> Iterator[tuple[Table, str]]:
    """The keys that have added weight since a value was written. A deck that was not given had none."""
    section, concrete = member.section, member.concrete
    for name, kind in (("shape", v.ShapeName), ("outline", v.Outline), ("voids", v.Voids)):
        if section and has_changed(section, name, partial(peek, kind=kind), kept):
            yield section, name
    weight = in_force(concrete, "unit_weight", partial(peek, kind=v.UnitWeight), kept, NORMAL_WEIGHT)
    if cast(float, weight) < (concrete.unit_weight or 0.0):
        yield concrete, "unit_weight"
    if in_force(concrete, "type", partial(peek, kind=ConcreteType), kept, None) == "lightweight" != concrete.type:
        yield concrete, "type"
    if section:
        if (number_before(section, "cores", v.Cores, kept) or 0) > (section.cores or 0):
            yield section, "cores"
        yield from _resized(section, _SECTION_SIZES, kept, None)
    if member.deck:
        yield from _resized(member.deck, _DECK_SIZES, kept, 0.0)


def doubt_weight(member: "MemberFile") -> None:
    """A factored load or moment holds the weight of the section that it was written for."""
    loads = member.loads.entry.keyed if member.loads else Keyed()
    moment = next((each.entry.keyed["moment"] for each in member.critical if each.moment), None)
    for what, kept in (("uniform load", loads.get("uniform")), ("envelope", loads.get("envelope")), ("moment", moment)):
        if kept and member.kind != "pile" and (change := next(_heavier(member, kept), None)):
            warn_stale(change[0], what, change[1], "deck." * (change[0] is member.deck))
            return


def _height_before(section: Table, kept: Entry) -> float | None:
    """Of the section that a value was written for, if any of its keys has been given since."""
    rank = section.setting.rank
    if all(rank(entry) <= rank(kept) for entry in section.entry.keyed.values()):
        return None
    shape = in_force(section, "shape", partial(peek, kind=v.ShapeName), kept, None)
    if shape in NAMES:
        return make_section(str(shape)).height
    if outline := in_force(section, "outline", partial(peek, kind=v.Outline), kept, None):
        levels = [y for _, y in cast(Ring, outline)]
        return max(levels) - min(levels)
    key = {"circle": "diameter", "octagon": "width"}.get(str(shape), "height")
    return cast(float | None, in_force(section, key, partial(peek, kind=v.Level), kept, None))


def _doubt_level(section: Table, steel: Table, subject: str) -> None:
    for name in filter(steel.gives, ("y", "depth", "d", "eccentricity", "y_end", "eccentricity_end", "concrete_below")):
        height, now = _height_before(section, steel.entry.keyed[name]), section.setting.section
        moves = height and (name.startswith("eccentricity") or getattr(steel, name) > height / 2)
        if now and height and moves and not near(height, now.height, 0.005):
            steel.warn("stale-value", f"{subject}the section's height is changed, but not the {name} that went with it")


def doubt_layout(member: "MemberFile") -> None:
    """Sizes, levels and hold-downs that suited the old section or length."""
    section, deck = member.section, member.deck
    if section and deck:
        width = number_before(section, "width", v.Level, deck.entry.keyed["width"])
        if width and near(width, deck.width, 0.005):
            warn_stale(section, "deck.width", "width")
    if section and section.shape == "rectangle" and member.kind == "pile" and section.gives("height"):
        width = number_before(section, "width", v.Level, section.entry.keyed["height"])
        if width and near(width, section.height or 0.0, 0.005):
            warn_stale(section, "height", "width")
    if section and section.core_diameter:
        height = number_before(section, "height", v.Level, section.entry.keyed["core_diameter"])
        if height and height < (section.height or 0.0):
            warn_stale(section, "core_diameter", "height")
        width = number_before(section, "width", v.Level, section.entry.keyed["cores"]) if section.cores else None
        if width and 1.1 * width < (section.width or 0.0):
            warn_stale(section, "cores", "width")
    if section:
        for bar in member.bars:
            _doubt_level(section, bar, f"{bar.label}: ")
    for group in member.strands:
        subject, keyed = f"group {group.label}: ", group.entry.keyed
        if section:
            _doubt_level(section, group, subject)
        if group.harp and not _is_share(keyed["harp"]):
            length = number_before(member, "length", v.Length, keyed["harp"])
            if length and near(length / 2, group.harp, 0.005):
                warn_stale(member, "harp", "length", subject)


def doubt_code(member: "MemberFile") -> None:
    """A code's own method, a φ or a factored load was given under that code, and another code has taken its place."""
    asked = member.setting.overrides
    code = asked.code or member.code
    methods: list[tuple[Table, str | None]] = [(member, None if asked.governs else member.governs)]

    def written_under(table: Table, key: str) -> object:
        return in_force(member, "code", partial(peek, kind=v.CodeId), table.entry.keyed[key], DEFAULT_CODE)

    for part, method in (*methods, *((bar, bar.governs) for bar in member.bars)):
        if method and not method.startswith(code) and method.startswith(str(written_under(part, "governs"))):
            member.warn("stale-value", f"code is changed to {code}, but governs is still {method}")
            break
    if member.phi and written_under(member, "phi") != code and all(g.material == "steel" for g in member.strands):
        member.warn("stale-value", f"code is changed to {code}, but phi is still {member.seen('phi')}")
    loads = member.loads
    factored = [(loads, "uniform"), (loads, "envelope"), *((each, "force") for each in loads.points)] if loads else []
    for table, key in (*factored, *product(member.critical, ("moment", "shear")), (member, "axial")):
        if getattr(table, key) and (old := written_under(table, key)) != code:
            member.warn("stale-value", f"code is changed to {code}, but {key} is still as factored for {old}")
            break


def doubt_bars(member: "MemberFile") -> None:
    """Bars are changed because more or less is needed, and Ktr is shared among them."""
    reads: dict[str, Read] = {"size": lambda entry: entry.value, "count": partial(peek, kind=v.Count)}
    for bar, (name, keys) in product(member.bars, (("required_area", ("size", "count")), ("ktr", ("count",)))):
        for key in keys if getattr(bar, name) else ():
            if has_changed(bar, key, reads[key], bar.entry.keyed[name]):
                warn_stale(bar, name, key, f"{bar.label}: ")
    for bar in (bar for bar in member.bars if bar.spacing and bar.height is None):  # with a level, its fit is tested
        kept = bar.entry.keyed["spacing"]
        if cast(int, in_force(bar, "count", reads["count"], kept, bar.count) or 0) < (bar.count or 0):
            warn_stale(bar, "spacing", "count", f"{bar.label}: ")


def doubt_concrete(concrete: Table) -> None:
    kinds: dict[str, object] = {"fc": v.ConcreteStrength, "type": ConcreteType, "unit_weight": v.UnitWeight}
    defaults = {"type": "normal", "unit_weight": NORMAL_WEIGHT}
    for key, other in product(filter(concrete.gives, ("ec", "fct")), kinds):
        if outlives(concrete, key, other, partial(peek, kind=kinds[other]), defaults.get(other)):
            warn_stale(concrete, key, other)
            return
