"""What checking a member gives. Everything is in internal units; the outputs convert it."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from strandcli.analysis.lengths import BarLengths
from strandcli.analysis.study import Study
from strandcli.member.model import Member
from strandcli.methods.registry import BAR_METHODS
from strandcli.problems import Caution, Origin
from strandcli.tolerance import at_most
from strandcli.units import Amount, Kind
from strandcli.working.sheet import Sheet

Status = Literal["pass", "fail", "warn", "waived"]
Verdict = Literal["pass", "fail", "unchecked", "error"]
Detail = Amount | str | list[str] | None

CHECK_IDS = (
    "plausibility",
    "embedment",
    "flexure",
    "self-weight",
    "support-tie",
    "web-shear",
    "splitting",
    "confinement",
    "bar-development",
    "bar-lap",
    "bar-confinement",
    "release-compression",
    "release-tension",
    "lifting-compression",
    "lifting-tension",
    "transfer-zone-flexure",
    "transfer-zone-shear",
    "strand-stress",
    "debond-row",
    "debond-termination",
    "debond-spacing",
    "debond-length",
    "end-slip",
    "method-range",
)
BOND_CHECKS = ("embedment", "flexure", "self-weight", "support-tie", "web-shear", "bar-development", "bar-lap")
_SEVERITY = {"pass": 0, "waived": 1, "warn": 2, "fail": 3}


class Check(NamedTuple):
    id: str
    subject: str
    x: float | None
    demand: float
    capacity: float
    kind: Kind
    status: Status
    clause: str
    origin: Origin  # the line to point at
    sheet: Sheet
    remedy: str | None = None
    details: Mapping[str, Detail] = {}
    section: str | None = None  # the name of the critical section
    waiver: str | None = None
    answered: bool = False  # waived by another check, not by the file, so it is nothing to warn of

    @property
    def ratio(self) -> float | None:
        return self.demand / self.capacity if self.capacity > 0 else None

    @property
    def rank(self) -> tuple[int, float]:
        """Worse checks rank higher. The ratio is rounded so that the first of two mirrored points wins."""
        ratio = self.ratio
        return _SEVERITY[self.status], round(ratio, 9) if ratio is not None else math.inf if self.demand else 0


def judge(demand: float, capacity: float, otherwise: Status = "fail") -> Status:
    return "pass" if at_most(demand, capacity) else otherwise


def compare(
    name: str,
    subject: str,
    x: float | None,
    w: Sheet,
    sides: tuple[str, str],
    origin: Origin,
    remedy: str | Callable[[], str],
    details: Mapping[str, Detail] | None = None,
    *,
    section: str | None = None,
    otherwise: Status = "fail",
) -> Check:
    """Judge a sheet. `sides` are the symbols of its demand and its capacity."""
    demand, capacity = abs(w[sides[0]]), max(w[sides[1]], 0.0)
    status = judge(demand, capacity, otherwise)
    mend = None if status == "pass" else remedy if isinstance(remedy, str) else remedy()
    kind = w.kinds[sides[0]]
    return Check(name, subject, x, demand, capacity, kind, status, w.clause, origin, w, mend, details or {}, section)


class NotChecked(NamedTuple):
    id: str
    reason: str
    subject: str | None = None  # a group or a bar, if the rest were checked
    gap: str = ""  # a few words for the headline of a pass
    required: bool = False  # it is why the member is unchecked


class Shortest(NamedTuple):
    """A release check again, under the shortest transfer length of the methods compared."""

    methods: tuple[str, ...]
    check: Check


@dataclass(eq=False, repr=False)
class Outcome:
    """A member and all that is found about it. Each check adds its part."""

    study: Study
    checks: list[Check] = field(default_factory=list)
    not_checked: list[NotChecked] = field(default_factory=list)
    by_method: dict[str, Verdict] = field(default_factory=dict)
    shortest: list[Shortest] = field(default_factory=list)
    cautions: list[Caution] = field(default_factory=list)
    verdict: Verdict = "unchecked"
    covers: str = ""  # what a pass covers, and what it does not

    def __post_init__(self) -> None:
        self.member: Member = self.study.member

    @property
    def unchecked_because(self) -> str | None:
        missing = [entry for entry in self.not_checked if entry.required]
        reasons = {entry.reason: entry.id for entry in reversed(missing)}
        return "; ".join(f"{name} was not checked: {why}" for why, name in reversed(reasons.items())) or None

    @property
    def warnings(self) -> list[Caution]:
        """Those that are printed."""
        return [caution for caution in self.cautions if not caution.quiet]

    @property
    def notes(self) -> list[Caution]:
        """Those that only qualify the result. Strain that costs no strength is not worth even that."""
        return [caution for caution in self.cautions if caution.quiet and caution.code != "high-strain"]

    def sheet(self, clause: str) -> Sheet:
        return Sheet(self.study.explain, clause=clause)

    def skip(self, reason: str, *ids: str, subject: str | None = None, gap: str = "") -> None:
        """Say what could not be checked. Whether the member can pass without it is for `needs` to say."""
        self.not_checked += [NotChecked(name, reason, subject, gap) for name in ids]

    @staticmethod
    def bar_verdict(bars: BarLengths, method: str) -> str:
        """Whether a bar's embedment is enough by one method."""
        embedment = bars.bar.embedment
        if embedment is None or (bars.bar.end == "hook" and not BAR_METHODS[method].hook):
            return "unchecked"
        return judge(bars.lengths[method].development, embedment)

    def fails(self, strict: bool) -> bool:
        """Whether the member earns exit code 1."""
        if self.verdict == "fail":
            return True
        return strict and (self.verdict == "unchecked" or bool(self.warned))

    @property
    def governing(self) -> Check | None:
        """The worst failure, waived or not; else the closest check on bond, as a jacking stress is always near 1."""
        failures = [check for check in self.checks if check.status in ("fail", "waived") and not check.answered]
        candidates = failures or [check for check in self.checks if check.id in BOND_CHECKS] or self.checks
        return max(candidates, key=lambda check: check.rank, default=None)

    @property
    def warned(self) -> list[str]:
        """The IDs of the checks whose status is warn."""
        return list(dict.fromkeys(check.id for check in self.checks if check.status == "warn"))
