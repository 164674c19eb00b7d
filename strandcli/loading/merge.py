"""Lay one layer over another. Tables merge and lists are replaced, but a row changes numbered items in place."""

from collections.abc import Iterator, Sequence

from strandcli.loading.fields import peek
from strandcli.loading.keys import keys_of, meant_keys
from strandcli.loading.layers import UNREADABLE, Entry, Keyed, Lone, Numbered, Patch
from strandcli.loading.tables.member import MemberFile
from strandcli.loading.tables.strands import StrandTable
from strandcli.loading.values import Count, Prestress, ShapeName
from strandcli.problems import Caution, KeyPath, Problem, Source
from strandcli.section.shapes import SHAPES

# Two ways to say one thing. The later layer's way replaces the earlier one's.
_WAYS = (
    ("y", "depth", "d", "eccentricity", "ring"),
    ("y_end", "eccentricity_end"),
    ("ktr", "stirrups"),
    ("wall", "inner_diameter"),
)
_RIVALS = {name: ways for ways in _WAYS for name in ways}
_TENSIONING = ("fpj", "fpbt", "fsi", "losses")


def merge(lower: Keyed, upper: Keyed) -> Keyed:
    merged = Keyed(lower)
    if shape := SHAPES.get(str(peek(upper.get("shape"), ShapeName))):
        used = {way for name in (*shape.needs, *shape.takes) for way in _RIVALS.get(name, (name,))}
        merged = Keyed({name: entry for name, entry in lower.items() if name in used})
    for name, entry in upper.items():
        below = lower.get(name)
        if isinstance(entry.value, Patch):
            entry = entry._replace(value=_patched(below.numbered if below else Numbered(), entry.value))
        elif below and isinstance(entry.value, Lone) and isinstance(below.value, Lone):
            entry = entry._replace(value=Lone({0: _over(below.value[0].keyed, entry.value[0])}))
        elif below:
            entry = _over(below.keyed, entry)
            if not isinstance(entry.value, dict):
                entry = Entry(*entry[:3], (*entry.replaced, below, *below.replaced))
        for rival in _RIVALS.get(name, ()):
            if rival not in upper and (old := merged.pop(rival, None)):
                entry = entry._replace(displaced=(old,))
        merged[name] = entry
    return merged


def _over(lower: Keyed, table: Entry) -> Entry:
    return Entry(merge(lower, table.value), table.origin, table.context) if isinstance(table.value, Keyed) else table


def _patched(lower: Numbered, patch: Patch) -> Numbered:
    items = dict(lower)
    for place, item in patch.items():
        if peek(item.keyed.get("count"), Count) == 0:
            items.pop(place, None)
        else:
            items[place] = _over(items[place].keyed if place in items else Keyed(), item)
    return Numbered(sorted(items.items()))


def is_untensioned(group: Keyed) -> bool:
    return peek(group.get("fse"), Prestress) == 0


def is_ungrouped(member: Keyed, own: Source) -> bool:
    """Whether [prestress] is meant for a member that has no [[strands]]. One that is only shared may not be."""
    shared = member["prestress"].keyed if "prestress" in member and "strands" not in member else Keyed()
    return "count" in shared or any(entry.origin.source is own for entry in shared.values())


def spread_prestress(member: Keyed) -> Keyed:
    """[prestress] is one more layer, under each group. An untensioned group takes none of its stresses."""
    member = Keyed(member)
    if "prestress" in member and isinstance(member["prestress"].value, Keyed):
        shared = member.pop("prestress").keyed
        if "strands" in member and (groups := member["strands"].numbered):
            slack = Keyed({name: entry for name, entry in shared.items() if name not in _TENSIONING})
            spread = Numbered({i: _over(slack if is_untensioned(g.keyed) else shared, g) for i, g in groups.items()})
            member["strands"] = member["strands"]._replace(value=spread)
    elif "prestress" in meant_keys(member, MemberFile) and "strands" in member:
        # With [prestress] itself refused, every group would seem to lack its keys.
        member["strands"] = member["strands"]._replace(value=UNREADABLE)
    return member


def _takers(member: Keyed, name: str) -> dict[int, Entry]:
    """The groups that a key of [prestress] is for."""
    groups = member["strands"].numbered
    return {i: group for i, group in groups.items() if name not in _TENSIONING or not is_untensioned(group.keyed)}


def _own_values(groups: dict[int, Entry], name: str) -> dict[int, Entry]:
    """Of the groups that give a key themselves, in any of its ways."""
    return {i: e for i, group in groups.items() for way in _RIVALS.get(name, (name,)) if (e := group.keyed.get(way))}


def _missed(new: Entry, name: str, own: dict[int, Entry], all_of_the_base: bool) -> list[int]:
    """Of the groups with their own value, those for which it was the usual one, and not an exception."""
    if not own or name not in (keys := keys_of(StrandTable)):
        return []
    kind = keys[name].value
    values = {i: peek(entry, kind) for i, entry in own.items()}
    usual = [peek(old, kind) for old in (new.replaced or new.displaced)[:1]]
    return [
        i
        for i, value in values.items()
        if value != peek(new, kind) and (all_of_the_base or value in usual or not usual)
    ]


def reach_groups(merged: Keyed, row: Keyed) -> Iterator[Problem | Caution]:
    """Make a row's prestress.KEY count where every group of the base has its own KEY.

    Otherwise the row's value would be passed over in silence. Changes `merged` in place.
    """
    for name, entry in row["prestress"].keyed.items() if "prestress" in row and "strands" in merged else ():
        groups, ways = _takers(merged, name), _RIVALS.get(name, (name,))
        own = _own_values(groups, name)
        shared = {i: e for i, e in own.items() if e.origin.source is not entry.origin.source}
        remedy = f"name one, like strands.1.{name}"
        if not shared or len(own) < len(groups):
            added = [i for i in groups if all(e.origin.source is entry.origin.source for e in groups[i].leaves())]
            if missed := _missed(merged["prestress"].keyed[name], name, shared, len(own.keys() | added) == len(groups)):
                message = f"prestress.{name} does not reach strands.{missed[0] + 1}, which has its own"
                yield Caution("unused-key", f"{message}; if it should, give strands.{missed[0] + 1}.{name}")
            continue
        if len(shared) == len(own) and len({peek(e, keys_of(StrandTable)[name].value) for e in own.values()}) > 1:
            yield entry.origin.problem(f"would change nothing, as each group has its own {name}; {remedy}")
            continue
        if sum(any(way in groups[i].keyed for i in shared) for way in ways) > 1:
            yield Caution("all-groups", f"prestress.{name} moves groups that lay at different levels; {remedy}")
        changed = {i: groups[i]._replace(value=merge(groups[i].keyed, Keyed({name: entry}))) for i in shared}
        merged["strands"] = merged["strands"]._replace(value=Numbered(merged["strands"].numbered | changed))


def overruled_prestress(member: Keyed, files: Sequence[Source]) -> Iterator[Caution]:
    """A file's [prestress] cannot change groups that a file under it gave their own values."""
    if len(files) < 2 or "prestress" not in member or "strands" not in member:
        return
    for name, entry in member["prestress"].keyed.items():
        groups = _takers(member, name)
        under = files[: files.index(entry.origin.source)] if entry.origin.source in files else ()
        own = {i: each for i, each in _own_values(groups, name).items() if each.origin.source in under}
        if groups and len(own) == len(groups):
            message = (
                f"prestress.{name} changes nothing, as each group has its own in {own[min(own)].origin.source.file}"
            )
            yield Caution("unused-key", f"{message}; move it to [prestress] there")
        elif missed := _missed(entry, name, own, False):
            message = f"prestress.{name} does not reach strands.{missed[0] + 1}, which has its own"
            yield Caution("unused-key", f"{message} in {own[missed[0]].origin.source.file}; if it should, remove that")


def _leaves(path: KeyPath, value: object) -> Iterator[tuple[KeyPath, object]]:
    if isinstance(value, list):
        for index, item in enumerate(value):
            yield from _leaves((*path, index), item)
    else:
        yield path, value


def list_of(path: KeyPath) -> KeyPath:
    """The path of the list of values that holds an item. Any other path is its own."""
    return list_of(path[:-1]) if path and isinstance(path[-1], int) else path


def entry_at(member: Keyed, path: KeyPath) -> Entry | None:
    entry = (member | spread_prestress(member)).get(str(path[0]))
    for part in path[1:]:
        entry = entry and (entry.numbered.get(part) if isinstance(part, int) else entry.keyed.get(part))
    return entry


def kept_items(member: Keyed, path: KeyPath, absent: object = None) -> dict[KeyPath, object]:
    """Every item of the list that holds one, as a member has them. `absent` stands in where it has none."""
    stem = list_of(path)
    entry = entry_at(member, stem)
    written = entry.value if entry else absent
    if stem == path or written is None:
        return {}
    if not isinstance(written, list):
        written = [written] * (2 if stem[-1] in ("debond", "slip") else bool(entry))
    return dict(_leaves(stem, written))
