"""Validate what one file or row says, key by key, into a layer of values that remember where they came from."""

from typing import Any, NamedTuple

from pydantic import ValidationError

from strandcli import limits
from strandcli.member.fields import ItemError, pick
from strandcli.member.file_models import MemberFile, Model
from strandcli.member.keys import canonical, keys_of, unknown_key
from strandcli.member.quantities import Context, UnitsUnknownError
from strandcli.problems import KeyPath, Origin, Problem, Source, nearest, quoted
from strandcli.reading.number_marks import Marks
from strandcli.records import make
from strandcli.units import SYSTEMS, Units

# A value whose mistake has been reported. It stays in place, so that its key is not also called missing.
BAD: Any = object()


class Entry(NamedTuple):
    value: Any  # a validated value, a Table, Numbered tables, or BAD
    written: object
    origin: Origin


Table = dict[str, Entry]


class Numbered(dict[int, Entry]):
    """The tables of a list, by their place in it."""


class Patch(dict[int, Any]):
    """Some items of a list, by their place in it, as a schedule or a sweep gives them."""


def nest(cells: dict[KeyPath, object]) -> dict[str, Any]:
    """The mapping that dotted keys stand for."""
    root: dict[Any, Any] = {}
    for path, value in cells.items():
        table = root
        key = path[0]
        for inner in path[1:]:
            if key not in table:
                table[key] = Patch() if isinstance(inner, int) else {}
            table, key = table[key], inner
        table[key] = value
    return root


def _as_list(value: object) -> object:
    if not isinstance(value, Patch):
        return value
    if len(value) <= max(value):
        raise ItemError("an earlier item of this list is empty; fill it in (0 for a bonded end)")
    return [_as_list(value[index]) for index in range(len(value))]


class _Validation:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.problems: list[Problem] = []
        self.bare_number: Origin | None = None

    def refuse(self, origin: Origin, message: str) -> Entry:
        self.problems.append(origin.problem(message))
        return Entry(BAD, None, origin)

    def table(self, model: type[Model], raw: object, origin: Origin) -> Entry:
        if not isinstance(raw, dict):
            name = origin.path[-1] if isinstance(origin.path[-1], str) else "each item"
            return self.refuse(origin, f"{name} must be one table of keys, not {quoted(raw or 'empty')}")
        keys, (source, path) = keys_of(model), origin
        table: Table = {}
        pending: dict[str, object] = {}
        misspelt = []
        for typed, written in raw.items():
            name, place = typed if typed in keys else canonical(typed), make(Origin, (source, (*path, typed)))
            key = keys.get(name)
            if key is None:
                self.refuse(place, unknown_key(name, model))
                misspelt.append((nearest(name, keys, 0.75), place))
            elif name in table:
                self.refuse(place, f"is a duplicate: {name} is already given in this table; keep one")
            elif written is BAD:
                table[name] = Entry(BAD, None, place)
            elif written is None:
                hint = ' In YAML, # starts a comment: put a bar size in quotes, like "#9"' * (name == "size")
                table[name] = self.refuse(place, f"has no value; give one, or remove the key.{hint}")
            elif key.table:
                table[name] = (self.tables if key.many else self.table)(key.table, written, place)
            else:
                try:
                    pending[name] = written if isinstance(written, str) else _as_list(written)
                    table[name] = make(Entry, (BAD, written, place))
                except ItemError as error:
                    table[name] = self.refuse(place, str(error))
        for meant, place in misspelt:
            if meant:
                table.setdefault(meant, Entry(BAD, None, place))
        self.values(model, pending, table)
        return Entry(table, None, origin)

    def tables(self, model: type[Model], raw: object, origin: Origin) -> Entry:
        if not isinstance(raw, list | Patch):
            name = origin.path[-1]
            return self.refuse(origin, f"must be a list: write [[{name}]] in TOML, or start each with - in YAML")
        if len(raw) > limits.GROUPS:
            return self.refuse(origin, f"has {len(raw):,} entries, over the limit of {limits.GROUPS}; join some")
        items = sorted(raw.items()) if isinstance(raw, Patch) else enumerate(raw)
        return Entry(Numbered({i: self.table(model, item, origin.child(i)) for i, item in items}), raw, origin)

    def values(self, model: type[Model], pending: dict[str, object], table: Table) -> None:
        try:
            valid = model.__pydantic_validator__.validate_python(pending, context=self.context).__dict__
        except ValidationError as errors:
            for error in errors.errors():
                name = str(error["loc"][0])
                cause, origin = error["ctx"]["error"], table[name].origin
                written = pending.pop(name)
                if isinstance(cause, UnitsUnknownError):
                    self.bare_number = self.bare_number or origin
                else:
                    self.refuse(origin, str(cause) if isinstance(cause, ItemError) else f"{quoted(written)} {cause}")
            valid = model.model_validate(pending, context=self.context).__dict__
        for name in pending:
            _, written, origin = table[name]
            table[name] = make(Entry, (valid[name], written, origin))


def peek(raw: dict[str, Any], name: str) -> tuple[str, object] | None:
    """A top-level key as it was typed, and its value, ahead of validation."""
    for typed in raw:
        if canonical(typed) == name:
            return typed, raw[typed]
    return None


def validate(
    raw: dict[str, Any], source: Source, inherited: Units | None, marks: Marks | None = None
) -> tuple[Table, list[Problem]]:
    """Bare numbers are in the layer's own units or, if it states none, in those that it inherits."""
    units = inherited
    if stated := peek(raw, "units"):
        try:
            units = SYSTEMS[pick(stated[1], SYSTEMS)]
        except ValueError:
            units = None
    validation = _Validation(Context(units, marks or Marks()))
    root = Origin(source, ())
    table: Table = validation.table(MemberFile, raw, root).value
    if "format" in table and table["format"].value is BAD:
        # The other keys of a newer format cannot be judged.
        newer = [problem for problem in validation.problems if "is newer" in problem.message]
        if newer:
            return {name: Entry(BAD, None, root) for name in keys_of(MemberFile)}, newer
    if validation.bare_number and "units" not in table:
        table["units"] = validation.refuse(root.child("units"), MISSING_UNITS)
    return table, validation.problems


MISSING_UNITS = 'is missing; add units = "US" or "SI" at the top, which says what bare numbers mean'
