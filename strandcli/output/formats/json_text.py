"""JSON text, for every command."""

import codecs
import json
from typing import Any

from pydantic_core import PydanticSerializationError, to_json

from strandcli.version import JSON_FORMAT, __version__

Json = dict[str, Any]
HEADER: Json = {"format": JSON_FORMAT, "version": __version__}


def _escape(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return json.dumps(error.object[error.start : error.end])[1:-1], error.end


codecs.register_error("json-escape", _escape)


def _holds(text: str, word: str) -> bool:
    return word[0] in text and word in text  # one character is found many times faster


def _quickly(value: object) -> str | None:
    """pydantic writes numbers several times faster. Anything doubtful is left to the standard library."""
    try:
        text = to_json(value).decode()
    except PydanticSerializationError:
        return None
    if not text.isascii():  # quicker than its own ensure_ascii
        text = text.encode("ascii", "json-escape").decode()
    return None if _holds(text, "NaN") or _holds(text, "Infinity") else text


def dumps(value: object, indent: int | None = None) -> str:
    """ASCII, never NaN, and nothing that a CI runner would take for a command."""
    text = (None if indent else _quickly(value)) or json.dumps(value, allow_nan=False, indent=indent, default=vars)
    for unsafe, escaped in (("##[", "#\\u0023["), ("\x7f", "\\u007f")):
        text = text.replace(unsafe, escaped) if _holds(text, unsafe) else text
    return text


def document(body: Json) -> str:
    return dumps(HEADER | body, indent=2) + "\n"
