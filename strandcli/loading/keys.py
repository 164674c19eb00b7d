"""The keys of each table, the other spellings of them, and what to say about a key that is not one."""

from collections.abc import Collection
from functools import cache, lru_cache
from typing import NamedTuple, get_args, get_origin

from strandcli.loading.fields import Value, value_of
from strandcli.loading.layers import canonical
from strandcli.loading.tables.base import Table
from strandcli.loading.tables.member import MemberFile
from strandcli.problems import KeyPath, nearest

SHORT_FORMS = {
    "mark": "name",
    "fc": "concrete.fc",
    "fci": "concrete.fci",
    "fpj": "prestress.fpj",
    "fsi": "prestress.fsi",
    "fse": "prestress.fse",
}
_MEANT = {"span": "length", "count": "strands.1.count", "y": "strands.1.y", "piece": "mark"}  # only suggested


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


def meant_keys(names: Collection[str], model: type[Table]) -> set[str]:
    """The keys that were given, or misspelt. A misspelt key is one mistake: it is not missing too."""
    keys = keys_of(model)
    return {name if name in keys else nearest(name, keys, 0.75) or name for name in names}


def unknown_key(name: str, model: type[Table]) -> str:
    """The remedy for a key that a table does not have."""
    top = keys_of(MemberFile)
    close = nearest(name, keys_of(model)) or ""
    if model is not MemberFile and name in top:
        return (
            "is a top-level key, but here it falls under a table; move it to the top of the file, above the first table"
        )
    homes = [table for table, key in top.items() if key.table and name in keys_of(key.table)]
    if homes and not nearest(name, [close], 0.8):
        return f'is not a key here; it belongs under {" or ".join(homes)}. The nearest key here is "{close}"'
    return f'is not a known key; the nearest is "{close}"'


def resolve(dotted_key: str, suggest: bool = True) -> tuple[KeyPath, Value]:
    """The path and kind of a key such as strands.2.y. Raises ValueError, with the remedy, for a wrong one."""
    parts = [canonical(part) for part in SHORT_FORMS.get(canonical(dotted_key), dotted_key).split(".")]
    model: type[Table] = MemberFile
    path: list[str | int] = []

    def number() -> None:
        if not parts or not parts[0].isascii() or not parts[0].isdigit() or not 0 < int(parts[0][:9]) <= 500:
            raise ValueError(f"needs a number from 1 to 500 after {path[-1]}, like strands.1.count")
        path.append(int(parts.pop(0)) - 1)

    while parts:
        name = parts.pop(0)
        key = keys_of(model).get(name)
        if key is None:
            raise ValueError(f'is not a known key; the nearest is "{_nearest_dotted(dotted_key) if suggest else ""}"')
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
def _nearest_dotted(text: str) -> str | None:
    known = _dotted_keys(MemberFile)
    if canonical(text) in _MEANT:
        return _MEANT[canonical(text)]
    ending = [key for key in known if key.endswith(f".{canonical(text)}")]
    return ending[0] if ending else nearest(text, [*known, *SHORT_FORMS])
