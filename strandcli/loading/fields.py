"""The kinds of value that a key can hold. Each reads what was typed, and describes itself for the schema."""

import datetime
import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Annotated, Literal, TypeVar, get_args, get_origin

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, GetPydanticSchema
from pydantic_core import CoreSchema, core_schema

from strandcli import limits
from strandcli.loading.choices import pick
from strandcli.loading.layers import UNREADABLE, Entry
from strandcli.loading.quantities import AmbiguousError, Context, Quantity, split
from strandcli.loading.shorthand import flag
from strandcli.problems import quoted

T = TypeVar("T")
Json = dict[str, object]
Reader = Callable[[object, Context], object]


class ItemError(ValueError):
    """A mistake whose message is whole: the value as it was typed is not put before it."""


class ReportedError(ValueError):
    """A mistake that has been reported already, or that follows from one."""


def typed(entry: Entry) -> object:
    if entry.value is UNREADABLE:
        raise ReportedError
    if entry.value is None:
        hint = ' In YAML, # starts a comment: put a bar size in quotes, like "#9"' * (entry.origin.path[-1] == "size")
        raise ItemError(f"has no value; give one, or remove the key.{hint}")
    return entry.value


class Value:
    """A pydantic annotation: `Annotated[float, Value(...)]` gives a field what `read` makes of its entry."""

    def __init__(self, read: Reader, schema: Json, accepts: str, quantity: Quantity | None = None, nesting: int = 0):
        self.read, self.schema, self.accepts, self.quantity = read, schema, accepts, quantity
        self.nesting = nesting  # how many levels of list a schedule's heading may number
        self._remembered = lru_cache(maxsize=256, typed=True)(read)  # the rows of a schedule repeat their values

    def of(self, entry: Entry) -> object:
        if isinstance(entry.value, str | int | float):
            return self._remembered(entry.value, entry.context)
        return self.read(typed(entry), entry.context)

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.of)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> Json:
        return dict(self.schema)

    def item(self, value: object, context: Context) -> object:
        try:
            return self.read(value, context)
        except ValueError as error:
            if type(error) not in (ValueError, AmbiguousError):
                raise
            raise ItemError(f"{quoted(value)} {error}") from None


@cache
def value_of(kind: object) -> Value:
    """The Value behind a type of values.py, for reading outside a table."""
    if get_origin(kind) is Literal:
        return choice(*get_args(kind))
    found = [part for part in get_args(kind) if isinstance(part, Value)]
    return kind if isinstance(kind, Value) else found[0] if found else value_of(get_args(kind)[0])


def peek(entry: Entry | None, kind: object) -> object:
    """A value ahead of validation. None if it is absent or wrong."""
    try:
        return entry and value_of(kind).of(entry)
    except ValueError:
        return None


def quantity(spec: Quantity, read: Reader | None = None, accepts: str = "") -> Value:
    bare = spec.bare or spec.kind == "number"
    schema: Json = {"type": ["number", "string"]} if bare else {"anyOf": [{"type": "string"}, {"const": 0}]}
    return Value(read or spec, schema, accepts, spec)


def whole(low: int, high: int) -> Value:
    def read(value: object, context: Context) -> int:
        try:
            numbers, unit = split(value, context)
        except ValueError:
            numbers, unit = [], ""
        fitting = [n for n in numbers if n.is_integer() and low <= n <= high]
        if unit or len(fitting) != 1:
            raise ValueError(f"must be a whole number from {max(low, 1)} to {high}")
        return int(fitting[0])

    schema = {"type": "integer", "minimum": max(low, 1), "maximum": high}
    return Value(read, schema, f"{max(low, 1)} to {high}", Quantity("number", low, high, "3"))


def choice(*choices: str, accepts: str = "") -> Value:
    listing = ", ".join(f"`{name}`" for name in choices)
    return Value(
        lambda value, _: pick(value, choices, re.sub(r"`([\w-]+)`", r"\1", accepts)),
        {"enum": list(choices)},
        accepts or listing,
    )


def _text(value: object, context: Context) -> str:
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, int) and not isinstance(value, bool) and value.bit_length() < 64:
        return str(value)
    if not isinstance(value, str):
        raise ValueError("must be text; put it in quotes")
    if not value.strip() or len(value) > 2000:
        raise ValueError("must be text of 1 to 2,000 characters")
    return value.strip().encode(errors="replace").decode()


Flag = Annotated[bool, Value(lambda value, _: flag(value), {"type": "boolean"}, "`true`, `false`")]
Text = Annotated[str, Value(_text, {"type": ["string", "integer"]}, "text")]
Label = Annotated[str, Value(_text, {}, "text")]
# One of a Literal's values, whatever its letter case.
Choice = Annotated[T, GetPydanticSchema(lambda literal, handler: handler(Annotated[str, value_of(literal)]))]


def one_or_list(item: Value, least: int, most: int, remedy: str) -> Value:
    """Gives a tuple. A single value is a tuple of one."""

    def read(value: object, context: Context) -> tuple[object, ...]:
        if not isinstance(value, list):
            return (item.read(value, context),)
        if not least <= len(value) <= most:
            raise ItemError(f"the list has {len(value)} item{'s' * (len(value) != 1)}; {remedy}")
        return tuple(item.item(each, context) for each in value)

    array = {"type": "array", "items": item.schema, "minItems": least, "maxItems": most}
    return Value(read, {"anyOf": [item.schema, array]}, item.accepts, item.quantity, item.nesting + 1)


def _too_many_points(count: int) -> None:
    if count > limits.POLYGON_POINTS:
        raise ItemError(f"has {count:,} points, over the limit of {limits.POLYGON_POINTS:,}; simplify the polygon")


def outline(coordinate: Value) -> Value:
    def read(value: object, context: Context) -> tuple[object, ...]:
        if not isinstance(value, list) or len(value) < 3:
            raise ItemError("needs three or more corners, like [[0, 0], [12, 0], [12, 32], [0, 32]]")
        _too_many_points(len(value))
        if not all(isinstance(point, list) and len(point) == 2 for point in value):
            raise ItemError("each corner must be a pair of numbers, like [12, 32]")
        return tuple((coordinate.item(x, context), coordinate.item(y, context)) for x, y in value)

    point = {"type": "array", "items": coordinate.schema, "minItems": 2, "maxItems": 2}
    return Value(read, {"type": "array", "items": point, "minItems": 3}, "`[[x, y], ...]`")


def outlines(ring: Value) -> Value:
    def read(value: object, context: Context) -> tuple[object, ...]:
        if not isinstance(value, list) or not all(isinstance(each, list) for each in value):
            raise ItemError("must be a list of outlines, like [[[2, 2], [6, 2], [6, 6], [2, 6]]]")
        _too_many_points(sum(map(len, value)))
        return tuple(ring.read(each, context) for each in value)

    return Value(read, {"type": "array", "items": ring.schema}, "`[[[x, y], ...], ...]`")
