"""The JSON Schema of a member file, for editors."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from strandcli.loading.choices import NOUNS, spellings, squeezed
from strandcli.loading.fields import Value
from strandcli.loading.key_names import ALIASES
from strandcli.loading.keys import keys_of
from strandcli.loading.tables.base import Table
from strandcli.loading.tables.member import MemberFile
from strandcli.results.outcome import CHECK_IDS
from strandcli.units import SI, US

# Another file may supply any key, except in the items of a list that has no table of defaults.
_WHOLE = ("CriticalTable", "PointTable", "WaiverTable", "BarTable", "ZoneTable")
_CAPITALS = ("ep", "eps", "ec", "ecm", "mu", "vu")  # symbols that are written with one


def accepted(value: Value) -> str:
    """What a key accepts, in words."""
    spec = value.quantity
    if spec is None or (spec.kind == "number" and value.accepts[:1].isdigit()):
        return value.accepts
    text = spec.range_text(US)
    if spec.kind != "number":
        text += f" ({spec.range_text(SI)})" + ("" if spec.bare else ", with its unit")
    return f"{text}, {value.accepts}" if value.accepts else text


class _Generator(GenerateJsonSchema):
    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        """None is a key left out, which a file cannot write."""
        return self.generate_inner(schema["schema"])


def _spoken(choices: list[str]) -> str:
    """A pattern for every spelling of the choices. JSON Schema has no flag for letter case."""

    def any_case(word: str, gap: str = "") -> str:
        return gap.join(f"[{letter}{letter.upper()}]" if letter.isalpha() else letter for letter in word)

    gap = "[ _.:-]*"
    words = dict.fromkeys(squeezed(spelling) for choice in choices for spelling in spellings(choice))
    return f"^ *({'|'.join(any_case(word, gap) for word in words)}){gap}({any_case(NOUNS)})? *$"


def _tidy(table: dict[str, Any], model: type[Table], name: str, others: dict[str, Any]) -> None:
    properties = table["properties"]
    for key, (_, inner, _, _) in keys_of(model).items():
        entry = properties[key]
        entry.pop("default", None)
        entry.pop("title", None)
        if key != "governs" and any(len(spellings(choice)) > 1 for choice in entry.get("enum", ())):
            entry["anyOf"] = [{"enum": entry["enum"]}, {"type": "string", "pattern": _spoken(entry.pop("enum"))}]
        if inner and inner.__name__ in others:
            _tidy(others.pop(inner.__name__), inner, key, others)
    aliases = {key: words.split() for key, words in ALIASES.get(name, {}).items() if key in properties}
    properties.update({alias: properties[key] for key, words in aliases.items() for alias in words})
    properties.update({key.capitalize(): properties[key] for key in _CAPITALS if key in properties})
    required = table.pop("required", ())
    if table["title"] in _WHOLE:
        table["allOf"] = [
            {"anyOf": [{"required": [each]} for each in (key, *aliases.get(key, ()))]} for key in required
        ]


def member_schema() -> dict[str, Any]:
    schema = MemberFile.model_json_schema(schema_generator=_Generator)
    _tidy(schema, MemberFile, "", dict(schema["$defs"]))
    schema["$defs"]["WaiverTable"]["properties"]["check"]["enum"] = list(CHECK_IDS)
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **schema,
        "title": "strandbond member",
        "description": "A pretensioned concrete member, or a file of defaults that members extend.",
    }
