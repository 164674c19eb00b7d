"""The Python interface. A result has the fields and the units of one member of the JSON."""

import copy
import os
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any, Literal, TypeVar

from strandcli.checks.run import check_member
from strandcli.loading.loader import Loader
from strandcli.member.model import Member
from strandcli.output.member_json import member_json
from strandcli.problems import InputError

__all__ = ["InputError", "Member", "Result", "check", "load"]

T = TypeVar("T")


@dataclass(frozen=True)
class Notice:
    code: str
    message: str


@dataclass(frozen=True)
class StrandLengths:
    transfer: float | None
    transfer_short: float | None
    transfer_long: float | None
    flexural_bond: float | None
    development: float | None
    warnings: tuple[Notice, ...]


@dataclass(frozen=True)
class StrandResult:
    name: str
    fps: float
    strain: float | None
    lengths: Mapping[str, StrandLengths]
    skipped: Mapping[str, str]


@dataclass(frozen=True)
class BarLengths:
    development: float
    warnings: tuple[Notice, ...]


@dataclass(frozen=True)
class BarResult:
    name: str
    governs: str
    lengths: Mapping[str, BarLengths]
    skipped: Mapping[str, str]


@dataclass(frozen=True)
class CheckResult:
    id: str
    subject: str
    x: float | None
    demand: float
    capacity: float
    unit: str
    ratio: float | None
    status: Literal["pass", "fail", "warn", "waived"]
    clause: str
    section: str | None
    remedy: str | None
    waiver: str | None
    details: Mapping[str, Any]


@dataclass(frozen=True)
class NotChecked:
    id: str
    reason: str
    required: bool


@dataclass(frozen=True)
class SectionProperties:
    area: float
    centroid: float
    inertia: float


@dataclass(frozen=True)
class Strength:
    neutral_axis: float
    moment: float
    checked_moment: float


@dataclass(frozen=True)
class Result:
    file: str
    name: str
    units: Mapping[str, str]
    code: str
    governs: str | None
    verdict: Literal["pass", "fail", "unchecked"]
    covers: str
    section: SectionProperties | None
    strength: Mapping[str, Strength]
    strands: tuple[StrandResult, ...]
    bars: tuple[BarResult, ...]
    checks: tuple[CheckResult, ...]
    by_method: Mapping[str, str]
    not_checked: tuple[NotChecked, ...]
    warnings: tuple[Notice, ...]
    _json: dict[str, Any] = field(repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """The member as `strandbond check --json` gives it."""
        return copy.deepcopy(self._json)


def _typed(kind: type[T], data: Mapping[str, Any], **converted: object) -> T:
    if "warnings" in data:
        converted["warnings"] = tuple(Notice(**warning) for warning in data["warnings"])
    values = {**data, **converted}
    return kind(**{each.name: values[each.name] for each in fields(kind)})  # type: ignore[arg-type]


def _with_lengths(kind: type[T], lengths: type, data: Mapping[str, Any]) -> T:
    return _typed(kind, data, lengths={name: _typed(lengths, each) for name, each in data["lengths"].items()})


def load(path: str | os.PathLike[str]) -> Member:
    """Read a TOML or YAML member. Raises InputError, whose `errors` list every mistake."""
    return Loader().load(os.fspath(path))


def check(member: Member) -> Result:
    """Check a member. Raises InputError if, say, its governing method does not suit it."""
    data = member_json(check_member(member))
    return _typed(
        Result,
        data,
        section=data["section"] and SectionProperties(**data["section"]),
        strength={way: Strength(**each) for way, each in data["strength"].items()},
        strands=tuple(_with_lengths(StrandResult, StrandLengths, each) for each in data["strands"]),
        bars=tuple(_with_lengths(BarResult, BarLengths, each) for each in data["bars"]),
        checks=tuple(_typed(CheckResult, each) for each in data["checks"]),
        not_checked=tuple(NotChecked(**each) for each in data["not_checked"]),
        _json=copy.deepcopy(data),
    )
