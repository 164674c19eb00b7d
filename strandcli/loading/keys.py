"""The keys of each table, the other spellings of them, and what to say about a key that is not one."""

import re
from collections.abc import Collection, Iterator
from functools import cache, lru_cache
from typing import NamedTuple, get_args, get_origin

from strandcli.loading.fields import Value, value_of
from strandcli.loading.key_hints import refused_name, remedy_here, slip_of, without_unit
from strandcli.loading.key_names import canonical, symbol
from strandcli.loading.layers import table_name
from strandcli.loading.shorthand import SHORTHANDS
from strandcli.loading.tables.base import Table
from strandcli.loading.tables.member import MemberFile
from strandcli.problems import KeyPath

__all__ = ["Key", "keys_of", "meant_keys", "nearest_dotted", "refused_name", "resolve", "table_at", "unknown_key"]

SHORT_FORMS = {
    "b": "section.width",
    "h": "section.height",
    "fc": "concrete.fc",
    "fci": "concrete.fci",
    "fpj": "prestress.fpj",
    "fsi": "prestress.fsi",
    "fse": "prestress.fse",
    "fpbt": "prestress.fpbt",
    "fpu": "prestress.fpu",
}
_MEANT = {"count": "strands.1.count", "y": "strands.1.y", "piece": "mark"}  # only suggested
# In a heading, these are likelier to be about the pieces than to be a key.
_OF_PIECES = (
    "id",
    "designation",
    "qty",
    "quantity",
    "number",
    "no",
    "n",
    "by",
    "engineer",
    "location",
    "position",
    "label",
)


class Key(NamedTuple):
    """A key holds a value, a table, or (with `many`) a list of tables."""

    value: Value | None
    table: type[Table] | None
    many: bool
    description: str


@cache
def keys_of(model: type[Table]) -> dict[str, Key]:
    keys = {}
    for name, info in model.model_fields.items():
        inner = (get_args(info.annotation) or [info.annotation])[0]
        if isinstance(inner, type) and issubclass(inner, Table):
            keys[name] = Key(None, inner, get_origin(info.annotation) is list, info.description or "")
        elif name not in Table.model_fields:
            keys[name] = Key(value_of(info.rebuild_annotation()), None, False, info.description or "")
    return keys


def table_at(path: KeyPath) -> type[Table]:
    model: type[Table] = MemberFile
    for part in path:
        model = keys_of(model)[part].table or model if isinstance(part, str) else model
    return model


def _takes(name: str, table: str, model: type[Table]) -> bool:
    return canonical(name, table) in keys_of(model) or name in SHORTHANDS.get(table, ())


def _meant(name: str, table: str, model: type[Table]) -> str | None:
    """The key that a name is a slip for, or is with a unit after it."""
    keys, stem = keys_of(model), without_unit(name, table)
    return stem if stem in keys else slip_of(name, keys)


def meant_keys(names: Collection[str], model: type[Table], table: str = "") -> set[str]:
    """The keys that were given, or misspelt. A misspelt key is one mistake: it is not missing too."""
    return {name if name in keys_of(model) else _meant(name, table, model) or name for name in names}


def _homes(name: str, model: type[Table] = MemberFile, prefix: str = "") -> Iterator[str]:
    """The headers of the tables that have a key of this name."""
    for table, key in keys_of(model).items():
        if key.table:
            if _takes(name, table, key.table) and name not in _OF_PIECES:
                yield f"[[{prefix}{table}]]" if key.many else f"[{prefix}{table}]"
            yield from _homes(name, key.table, f"{table}.")


def unknown_key(name: str, within: KeyPath, model: type[Table]) -> str:
    """The remedy for a key that the table at a path does not have."""
    table, keys = table_name(within), keys_of(model)
    if remedy := refused_name(name):
        return remedy
    if remedy := remedy_here(name, table):
        return f"is not a key here; {remedy}"
    if (stem := without_unit(name, table)) in keys:
        return f'is not a known key; write "{stem}", and put the unit with its value'
    offer = f'did you mean "{close}"?' if (close := slip_of(name, keys)) else ""
    if within and canonical(name) in keys_of(MemberFile):
        return (
            "is a top-level key, but here it falls under a table; move it to the top of the file, above the first table"
        )
    if homes := " or ".join(_homes(name)):
        return f"is not a key here; it belongs under {homes}" + (f", or {offer}" if offer else "")
    return f"is not a known key; {offer or 'the keys here are ' + ', '.join(keys)}"


def _short_form(typed: str) -> str:
    """A symbol needs no table before it. A word does: Strength alone might be any."""
    name = canonical(canonical(typed, "concrete"), "strands")
    return SHORT_FORMS.get(name, typed) if re.match(r"f|sigma|[bh]$", symbol(typed)) else typed


def resolve(dotted_key: str, suggest: bool = True) -> tuple[KeyPath, Value]:
    """The path and kind of a key such as strands.2.y. Raises ValueError, with the remedy, for a wrong one."""
    typed = re.sub(r"(?i)(?<=p0)\.(?=1)", "", dotted_key)  # the point of fp0.1k parts no keys
    parts = _short_form(typed).split(".")
    model: type[Table] = MemberFile
    path: list[str | int] = []

    def number() -> None:
        if not parts or not parts[0].isascii() or not parts[0].isdigit() or not 0 < int(parts[0][:9]) <= 500:
            raise ValueError(f"needs a number from 1 to 500 after {path[-1]}, like strands.1.count")
        path.append(int(parts.pop(0)) - 1)

    while parts:
        table = table_name(tuple(path))
        name = canonical(parts.pop(0), table)
        shorthand = SHORTHANDS.get(table, {}).get(name)
        key = keys_of(model).get(shorthand.key if shorthand else name)
        if key is None:
            raise ValueError(_unknown_dotted(typed, name) if suggest else "is not a known key")
        path.append(name)
        if key.value:
            for _ in range(min(key.value.nesting, len(parts))):
                number()
            if parts:
                raise ValueError(f"is not a known key; {name} holds a value and has no keys of its own")
            return tuple(path), key.value
        if key.many:
            number()
        assert key.table is not None
        model = key.table
    raise ValueError(f"names a table; add one of its keys, like {dotted_key.strip()}.{next(iter(keys_of(model)))}")


def _dotted_keys(model: type[Table], prefix: str = "") -> list[str]:
    found = []
    for name, key in keys_of(model).items():
        if key.table:
            found += _dotted_keys(key.table, f"{prefix}{name}.1." if key.many else f"{prefix}{name}.")
        else:
            found.append(prefix + name)
    return found


@lru_cache(maxsize=256)
def nearest_dotted(text: str) -> str | None:
    """The dotted key that a heading is another word for, or a slip for. None if it is near none."""
    known, name = [*SHORT_FORMS, *_dotted_keys(MemberFile)], canonical(text)
    if name in _MEANT or name.rstrip(".") in _OF_PIECES:
        return _MEANT.get(name)
    last, start = canonical(text.rpartition(".")[2], "?"), name.partition(".")[0] if "." in name else ""

    def ends_alike(key: str) -> bool:
        *tables, ending = (part for part in key.split(".") if not part.isdigit())
        table = tables[-1] if tables else ""
        shorthand = SHORTHANDS.get(table, {}).get(last)
        return ending in (canonical(last, table), without_unit(last, table), shorthand and shorthand.key)

    ending = sorted(filter(ends_alike, known), key=lambda key: (not key.startswith(start), key.startswith("deck")))
    return ending[0] if ending and not start else slip_of(name, known) or next(iter(ending), None)


def _unknown_dotted(text: str, name: str) -> str:
    if remedy := refused_name(name):
        return remedy
    close = nearest_dotted(text)
    return f'is not a known key; the nearest is "{close}"' if close else "is not a known key"
