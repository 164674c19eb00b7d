"""What one file or row says, as a layer of entries that remember their file, line and units."""

import os
from typing import Any, NamedTuple

from strandcli.loading.key_names import canonical
from strandcli.loading.quantities import Context
from strandcli.problems import KeyPath, Origin, Problem, Source

UNREADABLE = object()  # stands for a value whose mistake has been reported, so that its key is not also missing


class Entry(NamedTuple):
    value: object  # as it was typed; or Keyed or Numbered entries
    origin: Origin
    context: Context

    @property
    def keyed(self) -> "Keyed":
        return self.value if isinstance(self.value, Keyed) else Keyed()

    @property
    def numbered(self) -> "Numbered":
        return self.value if isinstance(self.value, Numbered) else Numbered()


class Keyed(dict[str, Entry]):
    """A table."""


class Numbered(dict[int, Entry]):
    """The tables of a list, by their place in it."""


class Patch(Numbered):
    """Some items of a list, as a schedule or a sweep gives them."""


def table_name(path: KeyPath) -> str:
    """The name of the table at a path, or of the list that holds it. The top level has none."""
    return next((canonical(part) for part in reversed(path) if isinstance(part, str)), "")


def beside(source: Source, name: str) -> str | None:
    """The path of a file that another names, if there is such a file."""
    file = os.path.join(os.path.dirname(source.file), name.strip().replace("\\", "/"))
    if not os.path.isfile(file):
        return None
    return short if os.path.realpath(short := os.path.normpath(file)) == os.path.realpath(file) else file


def nest(cells: dict[KeyPath, object]) -> dict[str, object]:
    """The document that dotted keys stand for. Its lists are mappings from an item's place."""
    root: dict[Any, Any] = {}
    for path, value in cells.items():
        table = root
        for key in path[:-1]:
            table = table.setdefault(key, {})
        table[path[-1]] = value
    return root


def layer(raw: object, origin: Origin, context: Context, problems: list[Problem]) -> Entry:
    def inner(key: str | int, value: object) -> Entry:
        return layer(value, origin.child(key), context, problems)

    if isinstance(raw, list) and any(isinstance(item, dict) for item in raw):
        raw = Numbered({place: inner(place, item) for place, item in enumerate(raw)})
    elif isinstance(raw, dict) and isinstance(next(iter(raw), ""), int):
        items = Patch({place: inner(place, raw[place]) for place in sorted(raw)})
        if any(item.keyed for item in items.values()):
            raw = items
        elif len(items) > max(items) and all(item.value is not UNREADABLE for item in items.values()):
            raw = [item.value for item in items.values()]
        else:
            problems.append(origin.problem("an earlier item of this list is empty; fill it in (0 for a bonded end)"))
            raw = UNREADABLE
    elif isinstance(raw, dict):
        table, within = Keyed(), table_name(origin.path)
        for typed, value in raw.items():
            entry, name = inner(typed, value), canonical(typed, within)
            if table.setdefault(name, entry) is not entry:
                remedy = f"is a duplicate: {name} is already given in this table; keep one"
                problems.append(entry.origin.problem(remedy))
        raw = table
    return Entry(raw, origin, context)
