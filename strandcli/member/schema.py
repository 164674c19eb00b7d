"""The JSON Schema of a member file, for editors."""

from typing import Any

from strandcli import limits
from strandcli.checks.outcome import CHECK_IDS
from strandcli.member.fields import Value
from strandcli.member.file_models import MemberFile
from strandcli.member.keys import ALIASES
from strandcli.units import SI, US


def accepted(value: Value) -> str:
    """What a key accepts, in words."""
    spec = value.quantity
    if spec is None or (spec.kind == "number" and value.accepts):
        return value.accepts
    text = spec.range_text(US)
    if spec.kind != "number":
        text += f" ({spec.range_text(SI)})" + ("" if spec.bare else ", with its unit")
    return f"{text}, {value.accepts}" if value.accepts else text


def _tidy(table: dict[str, Any]) -> None:
    properties = table["properties"]
    for entry in properties.values():
        entry.pop("default", None)
        entry.pop("title", None)
        if "items" in entry and "$ref" in entry["items"]:
            entry["maxItems"] = limits.GROUPS
    properties.update({alias: properties[name] for alias, name in ALIASES.items() if name in properties})


def member_schema() -> dict[str, Any]:
    schema = MemberFile.model_json_schema()
    tables = schema["$defs"]
    for table in (schema, *tables.values()):
        _tidy(table)
    tables["WaiverTable"]["properties"]["check"]["enum"] = list(CHECK_IDS)
    # Lists are never merged with another file's, so their items can be held to their required keys.
    required = {
        "CriticalTable": ["x"],
        "PointTable": ["x", "force"],
        "WaiverTable": ["check", "reason"],
        "BarTable": ["size", "fy", "cover"],
    }
    for name, keys in required.items():
        tables[name]["required"] = keys
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **schema,
        "title": "strandbond member",
        "description": "A pretensioned concrete member, or a file of defaults that members extend.",
    }
