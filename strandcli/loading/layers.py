"""What one file or row says, as a layer of entries that remember their file, line and units."""

import os
from collections.abc import Container, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, cast

from strandcli.loading.key_names import canonical
from strandcli.loading.quantities import Context
from strandcli.loading.shorthand import SHORTHANDS, spelled_out
from strandcli.problems import KeyPath, Origin, Problem, Source, quoted

UNREADABLE = object()  # stands for a value whose mistake has been reported, so that its key is not also missing


class Entry(NamedTuple):
    value: object  # as it was typed; or Keyed or Numbered entries
    origin: Origin
    context: Context
    replaced: tuple["Entry", ...] = ()  # the values that the layers under it gave its key
    displaced: tuple["Entry", ...] = ()  # the same thing said another way, such as a y under a depth

    @property
    def keyed(self) -> "Keyed":
        return self.value if isinstance(self.value, Keyed) else Keyed()

    @property
    def numbered(self) -> "Numbered":
        return self.value if isinstance(self.value, Numbered) else Numbered()

    def leaves(self, *but: str) -> Iterator["Entry"]:
        return (entry for _, entry in by_path(self.value, but)) if isinstance(self.value, dict) else iter([self])


class Keyed(dict[str, Entry]):
    """A table."""


class Numbered(dict[int, Entry]):
    """The tables of a list, by their place in it."""


class Patch(Numbered):
    """Some items of a list, as a schedule or a sweep gives them."""


class Lone(Numbered):
    """A list of one table, written as the table itself."""


def by_path(
    table: Mapping[Any, Entry], but: Container[str] = (), path: KeyPath = ()
) -> Iterator[tuple[KeyPath, Entry]]:
    """Every value within a table or a list, but for those under some keys."""
    for key, entry in table.items():
        if key in but:
            continue
        if isinstance(entry.value, dict):
            yield from by_path(entry.value, but, (*path, key))
        else:
            yield (*path, key), entry


@lru_cache(maxsize=1024)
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
    root: dict[str | int, object] = {}
    for path, value in cells.items():
        table = root
        for key in path[:-1]:
            table = cast(dict[str | int, object], table.setdefault(key, {}))
        table[path[-1]] = value
    return cast(dict[str, object], root)


def layer(raw: object, origin: Origin, context: Context, problems: list[Problem]) -> Entry:
    if not isinstance(raw, (list, dict)):
        return Entry(raw, origin, context)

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
        raw = _table(raw, origin, context, problems)
        if len(origin.path) == 1 and table_name(origin.path) == "stirrups":  # one zone needs no list
            raw = Lone({0: Entry(raw, origin, context)})
    return Entry(raw, origin, context)


def _table(raw: dict[str, object], origin: Origin, context: Context, problems: list[Problem]) -> Keyed:
    """Each key under its own name, so that a later layer may call it by another."""
    table, within = Keyed(), table_name(origin.path)
    for typed, value in raw.items():
        place, name = origin.child(typed), canonical(typed, within)
        try:
            said = spelled_out(within, name, value)
        except ValueError as error:
            said = {SHORTHANDS[within][name].key: UNREADABLE}
            if value is not UNREADABLE:
                problems.append(place.problem(f"{quoted(value)} {error}"))
        for key, each in said.items():
            entry = layer(each, place, context, problems)
            other = table.setdefault(key, entry)
            if other is not entry and not (key == "type" and other.value == each):  # a size's note may repeat the type
                problems.append(place.problem(f"is a duplicate: {key} is already given in this table; keep one"))
    return table
