"""Do what a shell on Windows leaves undone. Patterns are expanded only where a path is expected."""

import glob
import os
from collections.abc import Iterable


def filled_in(words: Iterable[str]) -> list[str]:
    """With the home folder for ~, and the value of each %NAME%."""
    return [os.path.expandvars(os.path.expanduser(word)) if os.name == "nt" else word for word in words]


def _matches(path: str) -> list[str]:
    """A name that exists is never a pattern. One that matches nothing stays, to be reported as missing."""
    if os.path.lexists(path) or "\0" in path:
        return [path]
    return sorted(glob.glob(path, recursive=True)) or [path]


def one_match(path: str | None) -> str | None:
    if path is None:
        return None
    first, *others = _matches(path)
    return path if others else first


def all_matches(paths: list[str]) -> list[str]:
    return [match for path in paths for match in _matches(path)]
