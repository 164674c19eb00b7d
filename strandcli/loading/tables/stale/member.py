"""Supports, loads, methods and concrete that a change has left behind."""

from functools import partial
from itertools import product
from typing import TYPE_CHECKING, cast

from strandcli.codes import DEFAULT_CODE
from strandcli.loading import values as v
from strandcli.loading.fields import peek
from strandcli.loading.layers import Entry
from strandcli.loading.quantities import Relative
from strandcli.loading.tables.base import Table
from strandcli.loading.tables.placing import Supports
from strandcli.loading.tables.stale.changes import Read, given_apart, has_changed, in_force, outlives, warn_stale
from strandcli.member.model import ConcreteType

if TYPE_CHECKING:
    from strandcli.loading.tables.member import MemberFile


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


def doubt_weight(member: "MemberFile") -> None:
    """A factored uniform load holds the weight of the section that it was written for."""
    section, uniform = member.section, member.loads.entry.keyed.get("uniform") if member.loads else None
    if section is None or uniform is None:
        return
    size = partial(peek, kind=v.OverallSize)
    grown = [
        name
        for name in ("width", "height", "diameter")
        if has_changed(section, name, size, uniform)
        and cast(float, in_force(section, name, size, uniform, None)) < getattr(section, name)
    ]
    if changed := ["shape"] * has_changed(section, "shape", partial(peek, kind=v.ShapeName), uniform) + grown:
        warn_stale(section, "uniform load", changed[0])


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
