"""The JSON Schema of a member file, for editors."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from strandcli.loading.fields import Value
from strandcli.loading.layers import ALIASES
from strandcli.loading.tables.member import MemberFile
from strandcli.results.outcome import CHECK_IDS
from strandcli.units import SI, US

# Another file may supply any key, except in the items of a list that has no table of defaults.
_WHOLE = ("CriticalTable", "PointTable", "WaiverTable", "BarTable", "ZoneTable")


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


def member_schema() -> dict[str, Any]:
    schema = MemberFile.model_json_schema(schema_generator=_Generator)
    for table in (schema, *schema["$defs"].values()):
        properties = table["properties"]
        for entry in properties.values():
            entry.pop("default", None)
            entry.pop("title", None)
        properties.update({alias: properties[name] for alias, name in ALIASES.items() if name in properties})
        if table["title"] not in _WHOLE:
            table.pop("required", None)
    schema["$defs"]["WaiverTable"]["properties"]["check"]["enum"] = list(CHECK_IDS)
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **schema,
        "title": "strandbond member",
        "description": "A pretensioned concrete member, or a file of defaults that members extend.",
    }
