"""JSON text, for every command."""

import json
import re
from typing import Any

from pydantic_core import PydanticSerializationError, to_json

from strandcli.version import JSON_FORMAT, __version__

Json = dict[str, Any]
HEADER: Json = {"format": JSON_FORMAT, "version": __version__}
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")


def _quickly(value: object) -> str | None:
    """pydantic writes numbers several times faster. Anything doubtful is left to the standard library."""
    try:
        text = to_json(value).decode()
    except PydanticSerializationError:
        return None
    if "NaN" in text or "Infinity" in text:
        return None
    return text if text.isascii() else _NOT_ASCII.sub(lambda match: json.dumps(match[0])[1:-1], text)


def dumps(value: object, indent: int | None = None) -> str:
    """ASCII, never NaN, and nothing that a CI runner would take for a command."""
    text = (None if indent else _quickly(value)) or json.dumps(value, allow_nan=False, indent=indent)
    return text.replace("##[", "#\\u0023[").replace("\x7f", "\\u007f")


def document(body: Json) -> str:
    return dumps(HEADER | body, indent=2) + "\n"
