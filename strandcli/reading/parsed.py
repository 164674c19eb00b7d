"""What the TOML and YAML readers both give."""

from collections.abc import Callable
from typing import Any, NamedTuple

from strandcli import limits
from strandcli.problems import KeyPath, Problem

TOO_DEEP = f"has nesting over the limit of {limits.NESTING} levels; a member needs no more than five"


class Parsed(NamedTuple):
    data: dict[str, Any]
    lines: Callable[[], dict[KeyPath, int]]
    problems: list[Problem]
