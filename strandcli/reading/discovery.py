"""Find the member files in a folder."""

import os
from collections.abc import Iterator, Sequence
from fnmatch import fnmatch

from strandcli.problems import Problem
from strandcli.reading.member_file import MEMBER_SUFFIXES, SCHEDULE_SUFFIXES, suffix


def _skipped(path: str, root: str, excludes: Sequence[str]) -> bool:
    name = os.path.basename(path)
    if name.startswith((".", "_", "~$")) or name == "pyproject.toml":
        return True
    if not excludes:
        return False
    forms = [name, os.path.relpath(path, root), os.path.normpath(path), os.path.abspath(path)]
    patterns = [os.path.normpath(pattern) for pattern in excludes]
    patterns += [pattern[3:] for pattern in patterns if pattern.startswith(f"**{os.sep}")]
    return any(fnmatch(form, pattern) for form in forms for pattern in patterns)


def search(root: str, excludes: Sequence[str]) -> Iterator[str | Problem]:
    """Member files and tables in the order of their names, and each folder that could not be read."""
    visited = set()

    def walk(folder: str) -> Iterator[str | Problem]:
        if (real := os.path.realpath(folder)) in visited:
            return
        visited.add(real)
        try:
            names = sorted(os.listdir(folder))
        except OSError as error:
            yield Problem(folder, None, None, None, f"cannot be searched ({error.strerror}); check its permissions")
            return
        for name in names:
            path = name if folder == "." else os.path.join(folder, name)
            if _skipped(path, root, excludes):
                continue
            if os.path.isdir(path):
                yield from walk(path)
            elif suffix(name) in (*MEMBER_SUFFIXES, *SCHEDULE_SUFFIXES):
                yield path

    return walk(root)
