"""Refuse TOML that is too deep or too long, ahead of the parser, which would be slow or run out of stack."""

import re
from collections import Counter

from strandcli import limits
from strandcli.problems import refusal
from strandcli.reading.parsed import STOP_AT_LISTS, STOP_AT_TABLES, TOO_DEEP, TOO_MANY_POINTS, TOO_MANY_TABLES

# A string left open is passed over once if it is long. Trying again from each quote within it would take hours.
_TEXT = re.compile(
    r'"""(?:\\.?|[^\\])*?(?:"{3,5}|\Z)'
    r"|'''.*?(?:'{3,5}|\Z)"
    r'|"(?:\\.|[^"\\\n])*+"|"(?:\\.|[^"\\\n]){100,}+'
    r"|'[^'\n]*'|#[^\n]*",
    re.DOTALL,
)
_MARK = re.compile(
    r"(?P<header>^[ \t]*+\[\[[ \t]*+[a-z][\w.]{0,30}+[ \t]*+\]\])|[\[\]{}]"
    r"|(?P<long_key>(?<![^\n=,{\[])(?:[^\n=,.\[\]{}]*+\.){32})",
    re.MULTILINE | re.IGNORECASE,
)


def refuse_excess(text: str, file: str) -> None:
    bare = _TEXT.sub(lambda match: "\n" * match[0].count("\n"), text)
    headers: Counter[str] = Counter()
    inside: Counter[str] = Counter()  # the brackets of the outermost value
    depth = 0
    for match in _MARK.finditer(bare):
        mark = match[0]
        if match["header"]:
            headers[mark] += 1
        else:
            depth += 1 if mark in "[{" else -1
            inside[mark] += 1
            if depth <= 0:
                inside.clear()
        if depth > limits.NESTING or match["long_key"]:
            message = TOO_DEEP
        elif max(headers.get(mark, 0), inside.get("{", 0)) > STOP_AT_TABLES:
            message = TOO_MANY_TABLES
        elif inside.get("[", 0) > STOP_AT_LISTS:
            message = TOO_MANY_POINTS
        else:
            continue
        raise refusal(message, file, bare.count("\n", 0, match.start()) + 1)
