"""Lay one layer over another. Tables merge and lists are replaced, but a row changes numbered items in place."""

from strandcli.member.layers import BAD, Entry, Numbered, Patch, Table
from strandcli.problems import Problem
from strandcli.section.shapes import SHAPES

# Two ways to say one thing. The later layer's way replaces the earlier one's.
_RIVALS = {"y": "depth", "depth": "y", "ktr": "stirrups", "stirrups": "ktr"}


def merge(lower: Table, upper: Table) -> Table:
    merged = lower.copy()
    if "shape" in upper and (shape := SHAPES.get(upper["shape"].value)):
        merged = {name: entry for name, entry in lower.items() if name in (*shape.needs, *shape.takes)}
    for name, entry in upper.items():
        below = lower.get(name)
        if isinstance(entry.value, Numbered):
            if isinstance(entry.written, Patch):
                entry = _patched(below, entry)
        elif isinstance(entry.value, dict) and below and below.value is not BAD:
            entry = Entry(merge(below.value, entry.value), None, entry.origin)
        if name in _RIVALS and _RIVALS[name] not in upper:
            merged.pop(_RIVALS[name], None)
        merged[name] = entry
    return merged


def _patched(below: Entry | None, patch: Entry) -> Entry:
    items = dict(below.value) if below and below.value is not BAD else {}
    for index, item in patch.value.items():
        if "count" in item.value and item.value["count"].value == 0:
            items.pop(index, None)
        elif index in items and items[index].value is not BAD:
            items[index] = Entry(merge(items[index].value, item.value), None, item.origin)
        else:
            items[index] = item
    return Entry(Numbered(sorted(items.items())), None, patch.origin)


def reach_groups(merged: Table, upper: Table) -> list[Problem]:
    """Make a row's prestress.KEY count where every group of the base has its own KEY.

    Otherwise the row's value would be passed over in silence. Changes `merged` in place.
    """
    prestress, strands = upper.get("prestress"), merged.get("strands")
    if not prestress or not strands or not isinstance(strands.value, Numbered) or not strands.value:
        return []
    problems = []
    for name, entry in prestress.value.items():
        groups = merged["strands"].value
        own = [
            group.value.get(name) or group.value.get(_RIVALS.get(name, ""))
            for group in groups.values()
            if group.value is not BAD
        ]
        if len(own) < len(groups) or not all(own) or any(e.origin.source is entry.origin.source for e in own):
            continue
        if len({e.value for e in own}) > 1:
            remedy = f"would change nothing, as each group has its own {name}; name one, like strands.1.{name}"
            problems.append(entry.origin.problem(remedy))
            continue
        changed = {i: group._replace(value=merge(group.value, {name: entry})) for i, group in groups.items()}
        merged["strands"] = strands._replace(value=Numbered(changed))
    return problems
