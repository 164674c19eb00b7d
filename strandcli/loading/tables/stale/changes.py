"""What a key was in the layers under its last one."""

from collections.abc import Callable
from functools import partial
from typing import cast

from strandcli.loading.fields import peek
from strandcli.loading.layers import Entry
from strandcli.loading.tables.base import Table
from strandcli.problems import Source
from strandcli.tolerance import near

Read = Callable[[Entry], object]


def _same(one: object, other: object) -> bool:
    """To the rounding of another unit."""
    return near(one, other, 0.005) if isinstance(one, float) and isinstance(other, float) else one == other


def given_apart(table: Table, key: str, other: str) -> bool:
    """Whether the other key may have changed alone: in another file or row, or in a group over [prestress]."""
    if not (table.gives(key) and table.gives(other)):
        return False
    kept, new = table.origin(key), table.origin(other)
    return kept.source is not new.source or len(kept.path) < len(new.path)


def _changed_from(table: Table, key: str, read: Read) -> list[Source]:
    """The files that gave a key another value than it has now."""
    entry = table.entry.keyed.get(key)
    return [old.origin.source for old in entry.replaced if not _same(read(old), read(entry))] if entry else []


def in_force(table: Table, key: str, read: Read, kept: Entry, default: object) -> object:
    rank, now = table.setting.rank, table.entry.keyed.get(key)
    return next((read(old) for old in ((now, *now.replaced) if now else ()) if rank(old) <= rank(kept)), default)


def has_changed(table: Table, key: str, read: Read, kept: Entry, default: object = None) -> bool:
    """Whether a key had another value in the layer that gave `kept`. With no default, one not yet given had none."""
    now = table.entry.keyed.get(key)
    if now is None or table.setting.rank(now) <= table.setting.rank(kept):
        return False
    then = in_force(table, key, read, kept, default)
    return then is not None and not _same(then, read(now))


def number_before(table: Table, key: str, kind: object, kept: Entry, default: float | None = None) -> float | None:
    """What a number was in the layer that gave `kept`, if it has changed since."""
    read = partial(peek, kind=kind)
    changed = has_changed(table, key, read, kept, default)
    return cast(float, in_force(table, key, read, kept, default)) if changed else None


def outlives(table: Table, key: str, other: str, read: Read, default: object = None) -> bool:
    """Whether a key was written beside or over a value of another, or its default, which has since changed alone."""
    if not table.gives(key) or not table.gives(other):
        return False
    if has_changed(table, other, read, table.entry.keyed[key], default):
        return True
    sources = _changed_from(table, other, read)
    kept, new = table.origin(key), table.origin(other)
    together = kept.source is new.source and kept.path[:-1] == new.path[:-1]
    return not together and any(kept.source is source for source in sources)


def warn_stale(table: Table, key: str, other: str, subject: str = "") -> None:
    message = f"{other} is changed to {table.seen(other)}, but not the {key} that went with it"
    table.warn("stale-value", subject + message)
