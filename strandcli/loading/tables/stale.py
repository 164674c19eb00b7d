"""Values that one file gave, and that no longer suit what a row or another file has changed."""

import math
from collections.abc import Callable
from functools import partial
from itertools import product
from typing import TYPE_CHECKING

from strandcli.codes import DEFAULT_CODE
from strandcli.loading import values as v
from strandcli.loading.fields import peek
from strandcli.loading.layers import Entry
from strandcli.loading.quantities import Relative
from strandcli.loading.tables.base import Table
from strandcli.loading.tables.placing import Supports
from strandcli.member.catalogue import DEFAULT_FPU, TendonSize
from strandcli.member.model import ConcreteType, Material
from strandcli.problems import Source
from strandcli.tolerance import near

if TYPE_CHECKING:
    from strandcli.loading.tables.member import MemberFile
    from strandcli.loading.tables.tendon import TendonTable

Read = Callable[[Entry], object]
_LATER_AND_EARLIER = ("fsi", "fpj"), ("fsi", "fpbt"), ("fse", "fpj"), ("fse", "fpbt"), ("fse", "fsi")


def _same(one: object, other: object) -> bool:
    """To the rounding of another unit."""
    return near(one, other, 0.005) if isinstance(one, float) and isinstance(other, float) else one == other


def _given_apart(table: Table, key: str, other: str) -> bool:
    """Whether two keys are given in different files or rows, so that one may have changed without the other."""
    return table.gives(key) and table.gives(other) and table.origin(key).source is not table.origin(other).source


def _changed_from(table: Table, key: str, read: Read) -> list[Source]:
    """The files that gave a key another value than it has now."""
    entry = table.entry.keyed.get(key)
    return [old.origin.source for old in entry.replaced if not _same(read(old), read(entry))] if entry else []


def _outlives(table: Table, key: str, other: str, read: Read) -> bool:
    """Whether a key was written beside or over a value of another, which has since been changed alone."""
    if not table.gives(key) or not (sources := _changed_from(table, other, read)):
        return False
    if _has_changed(table, other, read, table.entry.keyed[key]):
        return True
    kept, new = table.origin(key), table.origin(other)
    together = kept.source is new.source and kept.path[:-1] == new.path[:-1]
    return not together and any(kept.source is source for source in sources)


def _warn(table: Table, key: str, other: str, subject: str = "") -> None:
    message = f"{other} is changed to {table.seen(other)}, but not the {key} that went with it"
    table.warn("stale-value", subject + message)


def _length(entry: Entry) -> object:
    return peek(entry, v.Length)


def _size(entry: Entry) -> TendonSize:
    size = peek(entry, v.StrandSize)
    return size if isinstance(size, TendonSize) else TendonSize(0.0, False)


def _is_share(entry: Entry) -> bool:
    """Whether a position, or any in a list of them, is a share of the length."""
    items = entry.value if isinstance(entry.value, list) else [entry.value]
    return any(isinstance(peek(entry._replace(value=item), v.Distance), Relative) for item in items)


def doubt_supports(member: "MemberFile") -> None:
    length, supports = member.length, member.supports
    if not length or not _given_apart(member, "supports", "length") or _is_share(member.entry.keyed["supports"]):
        return
    left, right = min(supports, default=0.0), length - max(supports, default=length)
    shared = member.origin("supports").source is not member.entry.origin.source
    if supports and _outlives(member, "supports", "length", _length):
        _warn(member, "supports", "length")
    elif len(supports) == 2 and shared and right > left + (member.setting.overall_depth or 0) / 2:
        message = f"they leave {member.setting.units.show_position(right)} beyond the right one"
        member.warn("stale-value", f"length and supports are given in different places, and {message}")


def _has_changed(table: Table, key: str, read: Read, kept: Entry, default: object = None) -> bool:
    """Whether a key had another value in the layer that gave `kept`. With no default, one not yet given had none."""
    now = table.entry.keyed.get(key)
    if now is None or table.setting.rank(now) <= table.setting.rank(kept):
        return False
    then = _in_force(table, key, read, kept, default)
    return then is not None and not _same(then, read(now))


def _in_force(table: Table, key: str, read: Read, kept: Entry, default: object) -> object:
    rank, now = table.setting.rank, table.entry.keyed.get(key)
    return next((read(old) for old in ((now, *now.replaced) if now else ()) if rank(old) <= rank(kept)), default)


def doubt_actions(member: "MemberFile") -> None:
    """A point load at the left end, or placed as a share of the length, suits any length."""
    loads, both = member.loads, ["length", "supports"]
    points = loads.points if loads and member.kind != "cantilever" else ()
    places = [each.entry.keyed["x"] for each in points if each.x]
    kept = [("critical moment", each.entry.keyed["moment"], both) for each in member.critical if each.moment]
    kept += [("envelope", loads.entry.keyed["envelope"], both)] if loads and loads.envelope else []
    kept += [("point load's x", place, both[:1]) for place in places if not _is_share(place)]
    reads: dict[str, Read] = {"length": _length, "supports": partial(peek, kind=Supports)}
    stale = ((what, key) for what, entry, keys in kept for key in keys if _has_changed(member, key, reads[key], entry))
    for what, key in dict(stale).items():
        _warn(member, what, key)


def doubt_code(member: "MemberFile") -> None:
    """A code's own method, or a φ, was given under that code, and another code has taken its place."""
    asked = member.setting.overrides
    code = asked.code or member.code
    methods: list[tuple[Table, str | None]] = [(member, None if asked.governs else member.governs)]

    def written_under(table: Table, key: str) -> object:
        return _in_force(member, "code", partial(peek, kind=v.CodeId), table.entry.keyed[key], DEFAULT_CODE)

    for part, method in (*methods, *((bar, bar.governs) for bar in member.bars)):
        if method and not method.startswith(code) and method.startswith(str(written_under(part, "governs"))):
            member.warn("stale-value", f"code is changed to {code}, but governs is still {method}")
            break
    if member.phi and written_under(member, "phi") != code and all(g.material == "steel" for g in member.strands):
        member.warn("stale-value", f"code is changed to {code}, but phi is still {member.seen('phi')}")


def doubt_concrete(concrete: Table) -> None:
    kinds: dict[str, object] = {"fc": v.ConcreteStrength, "type": ConcreteType, "unit_weight": v.UnitWeight}
    for key, other in product(filter(concrete.gives, ("ec", "fct")), kinds):
        if _outlives(concrete, key, other, partial(peek, kind=kinds[other])):
            _warn(concrete, key, other)
            return


def _left_behind(group: "TendonTable", odd_area: bool) -> None:
    def stress(entry: Entry) -> object:
        value = peek(entry, v.StrandStress)
        return group.as_stress(value) if isinstance(value, Relative) else value

    forces = [name for name in group.stages if getattr(getattr(group, name), "of", None) == "force"]
    written_for: list[tuple[str, str, Read]] = [
        *((name, "size", lambda entry: _size(entry).diameter) for name in ["area"] * odd_area + forces),
        ("ep", "material", lambda entry: peek(entry, Material)),
        *((name, other, stress) for name, other in _LATER_AND_EARLIER),
    ]
    if stale := [(name, other) for name, other, read in written_for if _outlives(group, name, other, read)]:
        _warn(group, *stale[0], f"group {group.label}: ")
    grades = [grade for old in group.entry.keyed["size"].replaced if (grade := _size(old).designation)]
    if grades and not group.grade and not group.gives("fpu"):
        message = f"size is changed to {group.seen('size')}, so the steel is no longer {grades[0]}, but 270 ksi"
        group.warn("stale-value", f"group {group.label}: {message}")


def _follows_the_grade(group: "TendonTable") -> None:
    """A jacking stress that is a share of fpu moves with the grade, and a later one given as a stress does not."""
    shares = [name for name in group.stages if getattr(getattr(group, name), "of", None) == "fpu"]
    fixed = [name for name in ("fsi", "fse") if isinstance(getattr(group, name), float) and group.stages[name]]
    grades: dict[str, tuple[Read, object]] = {
        "fpu": (partial(peek, kind=v.TendonStrength), DEFAULT_FPU),
        "size": (lambda entry: _size(entry).designation or "", None),
    }
    for name, (key, (read, default)) in product(fixed[:1] * bool({"fpj", "fpbt"} & set(shares)), grades.items()):
        if _has_changed(group, key, read, group.entry.keyed[name], default):
            _warn(group, name, key, f"group {group.label}: ")


def doubt_tendon(group: "TendonTable") -> None:
    odd_area = not near(group.one_area, group.listed_area or 0.0, 0.03)
    high_fpy = isinstance(group.fpy, float) and group.fpy > 0.91 * group.strength
    unsuited = {
        ("area", "size"): odd_area and group.listed_area,
        ("fpj", "fpbt"): group.stages.get("fpj", 0) > 1.08 * group.stages.get("fpbt", math.inf),
        ("fpy", "fpu"): high_fpy,
        ("fpy", "size"): high_fpy and not group.gives("fpu"),
    }
    for (name, other), odd in unsuited.items():
        if odd and _given_apart(group, name, other):
            message = f"{name} ({group.seen(name)}) does not suit the {other} given elsewhere ({group.seen(other)})"
            group.warn("stale-value", f"group {group.label}: {message}")
            return
    if any(entry.replaced for entry in group.entry.keyed.values()):
        _left_behind(group, odd_area)
    _follows_the_grade(group)
