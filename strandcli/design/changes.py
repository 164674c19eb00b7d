"""What differs between the original member and a proposed one, key by key."""

from typing import NamedTuple

from strandcli.design.draft import COPY, Draft
from strandcli.design.original import Original
from strandcli.member.model import Bar, Group, Member
from strandcli.problems import KeyPath
from strandcli.tolerance import near
from strandcli.units import Kind

Value = float | str | tuple[float, ...] | None

_KINDS: dict[str, Kind] = {"count": "number", "name": "number", "area": "area"}
_KINDS |= dict.fromkeys(("fci", "fy", "fpj", "fpbt", "fsi", "fse", "fps", "fpy"), "stress")
_FIRST = ("name", "count", "size", "spacing", "y")
_ORDER = ("concrete", "length", "supports", "strands", "bars", "critical", "loads", "lifting")


class Change(NamedTuple):
    """Values are in internal units. None stands for a key that is not there."""

    path: KeyPath
    kind: Kind
    old: Value
    new: Value
    part: str | None  # the name of the group or bar that it belongs to

    @property
    def order(self) -> tuple[int, KeyPath, int, str]:
        key = str(self.path[-1])
        return _ORDER.index(str(self.path[0])), self.path[1:-1], (*_FIRST, key).index(key), key


def kind_of(key: str) -> Kind:
    return _KINDS.get(key, "length")


def value_of(part: Group | Bar, key: str) -> Value:
    """A value that is the same at both ends is given once."""
    value: Value = getattr(part, key)
    return value[0] if isinstance(value, tuple) and value[0] == value[1] else value


def _part_value(original: Original, draft: Draft, member: Member, table: str, place: int, key: str) -> Value:
    places = original.places(draft, table)
    if place not in places:
        return 0 if draft.edits and key == "count" else None
    return value_of((member.groups if table == "strands" else member.bars)[places.index(place)], key)


def _value(original: Original, draft: Draft, member: Member, path: KeyPath) -> Value:
    match path:
        case ("strands" | "bars") as table, int(place), str(key):
            return _part_value(original, draft, member, table, place, key)
        case "critical", int(place), _:
            return member.critical[place].x
        case "loads", _, int(place), _ if member.loads:
            return (member.loads.unfactored or member.loads).points[place][0]
        case "lifting", _ if member.lifting:
            return member.lifting.points
        case "concrete", _:
            return member.concrete.fci
    value: Value = getattr(member, str(path[0]))
    return value


def _same(old: Value, new: Value) -> bool:
    if isinstance(old, tuple) and isinstance(new, tuple):
        return all(map(near, old, new))
    return near(old, new) if isinstance(old, float) and isinstance(new, float) else old == new


def changes(original: Original, draft: Draft, member: Member) -> list[Change]:
    """`member` is the draft's."""

    def values(path: KeyPath) -> tuple[Value, Value]:
        return _value(original, Draft(), original.member, path), _value(original, draft, member, path)

    paths = {path for path, _ in draft.edits if path[-1] != COPY}
    paths |= {(*path[:-1], "y") for path, _ in draft.edits if path[-1] == COPY}
    found = []
    for path in paths:
        old, new = values(path)
        if new is not None and not _same(old, new):
            names = values((*path[:-1], "name")) if path[0] in ("strands", "bars") else ()
            part = next((str(name) for name in names if name), None)
            found.append(Change(path, kind_of(str(path[-1])), old, new, part))
    return sorted(found, key=lambda change: change.order)
