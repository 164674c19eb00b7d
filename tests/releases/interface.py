"""The names that scripts rely on, found as a user would find them. Each release's are kept in its interface.json."""

import json
import re
from typing import get_args, get_type_hints

import strandcli
from tests.support import cli, cli_json


def _listed(pattern, *command):
    """The entries of the help's first column that start with a pattern."""
    lists = cli(*command, "--help").stdout.split(":\n", 1)[1].partition("\nExample")[0]
    return re.findall(rf"^  ({pattern}[\w-]+(?:, [\w-]+)*)", lists, re.MULTILINE)


def _flags(*command):
    return [" ".join([*command, flag]) for line in _listed("-", *command) for flag in line.split(", ")]


def _fields(kind, path):
    """Dotted paths, through tuples, mappings and optional values."""
    for inner in get_args(kind):
        yield from _fields(inner, path)
    if isinstance(kind, type):
        for name, hint in get_type_hints(kind).items():
            if not name.startswith("_"):
                yield f"{path}.{name}"
                yield from _fields(hint, f"{path}.{name}")


def interface():
    commands = _listed("[a-z]")
    schema = json.loads(cli("schema").stdout)
    waiver = schema["$defs"][schema["properties"]["waivers"]["items"]["$ref"].rpartition("/")[2]]
    return {
        "commands": commands,
        "flags": [*_flags(), *(flag for command in commands for flag in _flags(command))],
        "methods": [method["id"] for method in cli_json("methods")["methods"]],
        "checks": waiver["properties"]["check"]["enum"],
        "exports": [name for name in strandcli.__all__ if hasattr(strandcli, name)],
        "result_fields": list(_fields(strandcli.Result, "Result")),
    }
