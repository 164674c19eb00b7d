"""Supports, loads, methods and concrete that a change has left behind."""

from collections.abc import Iterator
from functools import partial
from itertools import product
from typing import TYPE_CHECKING, cast

from strandcli.codes import DEFAULT_CODE
from strandcli.loading import values as v
from strandcli.loading.fields import peek
from strandcli.loading.layers import Entry, Keyed
from strandcli.loading.quantities import Relative
from strandcli.loading.tables.base import Table
from strandcli.loading.tables.placing import Supports
from strandcli.loading.tables.stale.changes import Read, given_apart, has_changed, in_force, outlives, warn_stale
from strandcli.member.model import NORMAL_WEIGHT, ConcreteType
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
    return any(isinstance(peek(entry._replace(value=item), v.Distance), Relative) for item in items)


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


def _heavier(member: "MemberFile", kept: Entry) -> Iterator[tuple[Table, str]]:
    """The keys that have added weight since a value was written. A deck that was not given had none."""
    size = partial(peek, kind=v.Level)
    if member.section and has_changed(member.section, "shape", partial(peek, kind=v.ShapeName), kept):
        yield member.section, "shape"
    yield from (
        (table, name)
        for table, name, kind in ((member.section, "outline", v.Outline), (member.section, "voids", v.Voids))
        if table and has_changed(table, name, partial(peek, kind=kind), kept)
    )
    concrete, weight, kinds = member.concrete, partial(peek, kind=v.UnitWeight), partial(peek, kind=ConcreteType)
    if cast(float, in_force(concrete, "unit_weight", weight, kept, NORMAL_WEIGHT)) < (concrete.unit_weight or 0.0):
        yield concrete, "unit_weight"
    if in_force(concrete, "type", kinds, kept, None) == "lightweight" != concrete.type:
        yield concrete, "type"
    if member.section and has_changed(member.section, "cores", cores := partial(peek, kind=v.Cores), kept):
        fewer = cast(int, in_force(member.section, "cores", cores, kept, None)) > (member.section.cores or 0)
        yield from [(member.section, "cores")] * fewer
    for table, names, default in ((member.section, _SECTION_SIZES, None), (member.deck, _DECK_SIZES, 0.0)):
        for name in names if table else ():
            assert table is not None
            if has_changed(table, name, size, kept, default):
                grown = getattr(table, name) > cast(float, in_force(table, name, size, kept, default))
                yield from [(table, name)] * (grown != (name in _VOID_SIZES))


def doubt_weight(member: "MemberFile") -> None:
    """A factored load or moment holds the weight of the section that it was written for."""
    loads = member.loads.entry.keyed if member.loads else Keyed()
    moment = next((each.entry.keyed["moment"] for each in member.critical if each.moment), None)
    for what, kept in (("uniform load", loads.get("uniform")), ("envelope", loads.get("envelope")), ("moment", moment)):
        if kept and member.kind != "pile" and (change := next(_heavier(member, kept), None)):
            warn_stale(change[0], what, change[1], "deck." * (change[0] is member.deck))
            return


def doubt_layout(member: "MemberFile") -> None:
    """A topping as wide as its member, a level measured from the far face, and a hold-down at mid-length."""
    section, deck, size = member.section, member.deck, partial(peek, kind=v.Level)

    def before(table: Table, key: str, read: Read, kept: Entry) -> float:
        """Zero if it has not changed."""
        return cast(float, in_force(table, key, read, kept, None)) if has_changed(table, key, read, kept) else 0.0

    if section and deck and near(before(section, "width", size, deck.entry.keyed["width"]), deck.width, 0.005):
        warn_stale(section, "deck.width", "width")
    for group in member.strands:
        subject, keyed = f"group {group.label}: ", group.entry.keyed
        for name in (name for name in ("y", "depth", "d") if section and group.gives(name)):
            assert section is not None
            if (old := before(section, "height", size, keyed[name])) and getattr(group, name) > old / 2:
                warn_stale(section, name, "height", subject)
        harp = None if not group.harp or _is_share(keyed["harp"]) else group.harp
        if harp and near(before(member, "length", _length, keyed["harp"]) / 2, harp, 0.005):
            warn_stale(member, "harp", "length", subject)


def doubt_code(member: "MemberFile") -> None:
    """A code's own method, or a φ, was given under that code, and another code has taken its place."""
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


def doubt_concrete(concrete: Table) -> None:
    kinds: dict[str, object] = {"fc": v.ConcreteStrength, "type": ConcreteType, "unit_weight": v.UnitWeight}
    for key, other in product(filter(concrete.gives, ("ec", "fct")), kinds):
        if outlives(concrete, key, other, partial(peek, kind=kinds[other])):
            warn_stale(concrete, key, other)
            return
