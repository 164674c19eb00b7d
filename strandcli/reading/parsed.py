"""What the TOML and YAML readers both give."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from strandcli import limits
from strandcli.problems import Caution, KeyPath, Problem

TOO_DEEP = f"has nesting over the limit of {limits.NESTING} levels; a member needs no more than five"
TOO_MANY_TABLES = f"has a list of tables over the limit of {limits.GROUPS} entries; join some"
TOO_MANY_POINTS = f"has a list far over the limit of {limits.POLYGON_POINTS:,} points; simplify it"
# Parsing a file of 1 MB takes over a second, so the readers stop at this many of a kind, where the limit is plainly
# passed. Nearer the limit the file is parsed, and refused with its key and its other mistakes.
STOP_AT_TABLES = 2 * limits.GROUPS
STOP_AT_LISTS = 2 * limits.POLYGON_POINTS


class Parsed(NamedTuple):
    data: dict[str, object]
    lines: Callable[[], dict[KeyPath, int]]
    problems: list[Problem]
    cautions: Sequence[Caution] = ()
