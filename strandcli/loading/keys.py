"""The keys of each table, the other spellings of them, and what to say about a key that is not one."""

import re
from collections.abc import Collection, Iterator
from functools import cache, lru_cache
from typing import NamedTuple, get_args, get_origin

from strandcli.loading.fields import Value, value_of
from strandcli.loading.key_names import INSTEAD, TWO_MEANINGS, canonical, symbol
from strandcli.loading.layers import table_name
from strandcli.loading.tables.base import Table
from strandcli.loading.tables.member import MemberFile
from strandcli.problems import KeyPath, nearest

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
# Keys of other tables that are more likely to be meant for one of this table's own.
_CONFUSED = {
    ("section", "depth"): "the overall depth is height",
    ("section", "thickness"): "give height for the overall thickness, or wall for that of a hollow circle",
    ("section", "d"): "give diameter or height; the depth to the steel goes under [[strands]] or [[bars]]",
    ("section", "type"): "the kind of section is shape",
    ("deck", "depth"): "give thickness",
    ("deck", "height"): "give thickness",
    ("", "type"): "the kind of member is kind",
    ("bars", "length"): "the length available is embedment; the member's length goes at the top of the file",
    ("bars", "phi"): "the bar's diameter is size; the strength factor phi goes at the top of the file",
    ("strands", "fy"): "a strand's yield stress is fpy",
    ("prestress", "fy"): "a strand's yield stress is fpy",
    ("strands", "cover"): "give y, the height of the strands' centre above the soffit",
    ("loads", "moment"): "a moment goes under [[critical]], with its x",
}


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


def _slip_of(name: str, known: Collection[str]) -> str | None:
    """The key that a name is a slip of the pen for. Short symbols are all near each other, so they have none."""
    jumbled = (key for key in known if sorted(key) == sorted(name) or symbol(key) == symbol(name))
    alike = [key for key in known if key[0] == name[:1] or len(name) > 6]
    return next(jumbled, None) or nearest(name, alike, 0.8) if len(name) > 3 else None


def meant_keys(names: Collection[str], model: type[Table]) -> set[str]:
    """The keys that were given, or misspelt. A misspelt key is one mistake: it is not missing too."""
    keys = keys_of(model)
    return {name if name in keys else _slip_of(name, keys) or name for name in names}


def _homes(name: str, model: type[Table] = MemberFile, prefix: str = "") -> Iterator[str]:
    """The headers of the tables that have a key of this name."""
    for table, key in keys_of(model).items():
        if key.table:
            if canonical(name, table) in keys_of(key.table):
                yield f"[[{prefix}{table}]]" if key.many else f"[{prefix}{table}]"
            yield from _homes(name, key.table, f"{table}.")


def unknown_key(name: str, within: KeyPath, model: type[Table]) -> str:
    """The remedy for a key that the table at a path does not have."""
    keys = keys_of(model)
    if remedy := TWO_MEANINGS.get(symbol(name)) or INSTEAD.get(symbol(name)):
        return remedy
    if (table_name(within), name) in _CONFUSED:
        return f"is not a key here; {_CONFUSED[table_name(within), name]}"
    close = _slip_of(name, keys) or next((word for word in reversed(name.split("_")) if word in keys), None)
    offer = f'did you mean "{close}"?' if close else ""
    if within and canonical(name) in keys_of(MemberFile):
        return (
            "is a top-level key, but here it falls under a table; move it to the top of the file, above the first table"
        )
    if homes := " or ".join(_homes(name)):
        return f"is not a key here; it belongs under {homes}" + (f", or {offer}" if offer else "")
    return f"is not a known key; {offer or 'the keys here are ' + ', '.join(keys)}"


def resolve(dotted_key: str, suggest: bool = True) -> tuple[KeyPath, Value]:
    """The path and kind of a key such as strands.2.y. Raises ValueError, with the remedy, for a wrong one."""
    typed = re.sub(r"(?i)(?<=p0)\.(?=1)", "", dotted_key)  # the point of fp0.1k parts no keys
    parts = SHORT_FORMS.get(canonical(canonical(typed, "concrete"), "strands"), typed).split(".")
    model: type[Table] = MemberFile
    path: list[str | int] = []

    def number() -> None:
        if not parts or not parts[0].isascii() or not parts[0].isdigit() or not 0 < int(parts[0][:9]) <= 500:
            raise ValueError(f"needs a number from 1 to 500 after {path[-1]}, like strands.1.count")
        path.append(int(parts.pop(0)) - 1)

    while parts:
        name = canonical(parts.pop(0), table_name(tuple(path)))
        key = keys_of(model).get(name)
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
    if name in _MEANT:
        return _MEANT[name]
    last, start = text.rpartition(".")[2], name.partition(".")[0] if "." in name else ""

    def ends_alike(key: str) -> bool:
        *tables, ending = (part for part in key.split(".") if not part.isdigit())
        return ending == canonical(last, tables[-1] if tables else "")

    ending = sorted(filter(ends_alike, known), key=lambda key: not key.startswith(start))
    return ending[0] if ending and not start else _slip_of(name, known) or next(iter(ending), None)


def _unknown_dotted(text: str, name: str) -> str:
    if remedy := TWO_MEANINGS.get(symbol(name)) or INSTEAD.get(symbol(name)):
        return remedy
    close = nearest_dotted(text)
    return f'is not a known key; the nearest is "{close}"' if close else "is not a known key"
