"""The JSON Schema of a member file, for editors."""

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from strandcli.loading.choices import nouns, spellings, squeezed
from strandcli.loading.fields import Value
from strandcli.loading.key_names import ALIASES
from strandcli.loading.keys import keys_of
from strandcli.loading.shorthand import SHORTHANDS
from strandcli.loading.tables.base import Table
from strandcli.loading.tables.member import MemberFile
from strandcli.results.outcome import CHECK_IDS
from strandcli.units import SI, US

# Another file may supply any key, except in the items of a list that has no table of defaults.
_WHOLE = ("CriticalTable", "PointTable", "WaiverTable", "BarTable", "ZoneTable")
_CAPITALS = {
    name.lower(): name for name in ("Ep", "Eps", "Ec", "Ecm", "Mu", "Vu", "Pu", "MEd", "VEd", "SDL", "LL", "RH")
}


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


def _any_case(word: str, gap: str = "") -> str:
    """JSON Schema has no flag for letter case."""
    return gap.join(f"[{letter}{letter.upper()}]" if letter.isalpha() else letter for letter in word)


def _spoken(choices: list[str]) -> str:
    """A pattern for every spelling of the choices."""
    gap = "[ _.:-]*"
    words = dict.fromkeys(squeezed(spelling) for choice in choices for spelling in spellings(choice))
    after = dict.fromkeys(squeezed(noun) for choice in choices for noun in nouns(choice))
    name, noun = ("|".join(_any_case(word, gap) for word in some) for some in (words, after))
    return f"^ *({name}){gap}({noun})? *$"


def _other_names(key: str, table: str) -> list[str]:
    """Those that the schema lists, as they are usually written."""
    names = [key, *ALIASES.get(table, {}).get(key, "").split()]
    names += [name for name, shorthand in SHORTHANDS.get(table, {}).items() if shorthand.key == key]
    return [*names[1:], *(_CAPITALS[name] for name in names if name in _CAPITALS)]


def _tidy(table: JsonSchemaValue, model: type[Table], name: str, others: JsonSchemaValue) -> None:
    properties, shorthands = table["properties"], SHORTHANDS.get(name, {})
    for key, (_, inner, _, _) in keys_of(model).items():
        entry = properties[key]
        entry.pop("default", None)
        entry.pop("title", None)
        if key != "governs" and any(len(spellings(choice)) > 1 for choice in entry.get("enum", ())):
            entry["anyOf"] = [{"enum": entry["enum"]}, {"type": "string", "pattern": _spoken(entry.pop("enum"))}]
        if (name, key) in (("prestress", "type"), ("strands", "type")):
            entry["anyOf"][1]["pattern"] += "|[lL][aA][xX]|[rR][eE][lL][iI]|[0-9]{3}"  # with its grade or relaxation
        if inner and inner.__name__ in others:
            _tidy(others.pop(inner.__name__), inner, key, others)
        if (name, key) == ("", "section"):
            entry["anyOf"] = [{"$ref": entry.pop("$ref")}, {"type": "string"}]
        if (name, key) == ("section", "voids"):
            entry["type"] = ["array", "integer"]
        if (name, key) == ("", "stirrups"):
            zones = {word: entry.pop(word) for word in ("type", "items", "maxItems") if word in entry}
            entry["anyOf"] = [zones, zones["items"]]
        for other in _other_names(key, name):
            properties[other] = {"description": f"Gives {key}."} if other in shorthands else entry
    required = table.pop("required", ())
    if table["title"] in _WHOLE:
        table["allOf"] = [
            {"anyOf": [{"required": [each]} for each in (key, *_other_names(key, name))]}
            for key in required
            if key != "spacing" or name != "stirrups"  # which its size may give
        ]


def member_schema() -> JsonSchemaValue:
    schema = MemberFile.model_json_schema(schema_generator=_Generator)
    _tidy(schema, MemberFile, "", dict(schema["$defs"]))
    schema["$defs"]["WaiverTable"]["properties"]["check"]["enum"] = list(CHECK_IDS)
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **schema,
        "title": "strandbond member",
        "description": "A pretensioned concrete member, or a file of defaults that members extend.",
    }
