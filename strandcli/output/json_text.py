"""JSON text, for every command."""

import json
from typing import Any

from strandcli.version import JSON_FORMAT, __version__

Json = dict[str, Any]
HEADER: Json = {"format": JSON_FORMAT, "version": __version__}
_COMPACT = json.JSONEncoder(allow_nan=False, check_circular=False)


def dumps(value: object, indent: int | None = None) -> str:
    """ASCII, never NaN, and nothing that a CI runner would take for a command."""
    text = json.dumps(value, allow_nan=False, indent=indent) if indent else _COMPACT.encode(value)
    return text.replace("##[", "#\\u0023[").replace("\x7f", "\\u007f")


def document(body: Json) -> str:
    return dumps(HEADER | body, indent=2) + "\n"
