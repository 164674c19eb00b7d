"""The Python interface. A result has the fields and the units of one member of the JSON."""

import os

from strandcli.checks.run import check_member
from strandcli.loading.loader import Loader
from strandcli.member.model import Member
from strandcli.problems import InputError
from strandcli.results.result import Result, result_of

__all__ = ["InputError", "Member", "Result", "check", "load"]


def load(path: str | os.PathLike[str]) -> Member:
    """Read a TOML or YAML member. Raises InputError, whose `errors` list every mistake."""
    return Loader().load(os.fspath(path))


def check(member: Member) -> Result:
    """Check a member. Raises InputError if, say, its governing method does not suit it."""
    return result_of(check_member(member))
