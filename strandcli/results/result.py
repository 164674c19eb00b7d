"""A checked member in its reader's units. The Python interface returns this, and the JSON is its fields."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from pydantic_core import to_jsonable_python

from strandcli.analysis import lengths as found
from strandcli.analysis.losses.estimate import Loss
from strandcli.analysis.nominal import DIRECTIONS
from strandcli.problems import Caution
from strandcli.results.outcome import Check, Outcome, Status, Verdict
from strandcli.section.geometry import Section
from strandcli.units import Amount, Kind, Units

Values = Mapping[str, Any]  # numbers, words and lists of words, as the JSON has them
_STATED: tuple[Kind, ...] = ("length", "stress", "force", "moment")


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
class StrandLosses:
    elastic: float | None
    long_term: float | None


@dataclass(frozen=True)
class StrandResult:
    name: str
    fsi: float
    fse: float
    losses: StrandLosses
    fps: float
    strain: float | None
    lengths: Mapping[str, StrandLengths]
    skipped: Mapping[str, str]
    defaults: Values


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
    defaults: Values


@dataclass(frozen=True)
class CheckResult:
    id: str
    subject: str
    x: float | None
    demand: float
    capacity: float
    unit: str
    ratio: float | None
    status: Status
    clause: str
    section: str | None
    remedy: str | None
    waiver: str | None
    details: Values


@dataclass(frozen=True)
class ShortestResult(CheckResult):
    methods: tuple[str, ...]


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


@dataclass(frozen=True)
class Result:
    file: str
    name: str
    units: Mapping[str, str]
    code: str
    governs: str | None
    verdict: Verdict
    covers: str
    section: SectionProperties | None
    strength: Mapping[str, Strength]
    checked_moment: Mapping[str, float]
    strands: tuple[StrandResult, ...]
    bars: tuple[BarResult, ...]
    checks: tuple[CheckResult, ...]
    release_under_shortest: tuple[ShortestResult, ...]
    by_method: Mapping[str, Verdict]
    not_checked: tuple[NotChecked, ...]
    warnings: tuple[Notice, ...]
    defaults: Values

    def to_dict(self) -> dict[str, Any]:
        """The member as `strandbond check --json` gives it."""
        return {**to_jsonable_python(self), "errors": []}


def unit_labels(units: Units) -> dict[str, str]:
    return {kind: units.labels[kind] for kind in _STATED}


def _values(values: Mapping[str, object], units: Units) -> Values:
    return {key: units.convert(*value) if isinstance(value, Amount) else value for key, value in values.items()}


def _notices(cautions: Iterable[Caution]) -> tuple[Notice, ...]:
    return tuple([Notice(caution.code, caution.message) for caution in cautions])


def _strand(each: found.GroupLengths, loss: Loss | None, units: Units) -> StrandResult:
    lengths, size = {}, units.sizes["length"]
    for name, one in each.lengths.items():
        five = one.transfer, one.transfer_short, one.transfer_long, one.flexural_bond, one.development
        lt, short, long, lfb, ld = [length and length / size for length in five]
        lengths[name] = StrandLengths(lt, short, long, lfb, ld, _notices(one.cautions) if one.cautions else ())
    fsi, fse, fps = (units.convert(stress, "stress") for stress in (each.group.fsi, each.group.fse, each.fps))
    parts = (loss.elastic, loss.long_term) if loss else (None, None)
    losses = StrandLosses(*(part and units.convert(part, "stress") for part in parts))
    defaults = _values(each.group.defaults, units)
    return StrandResult(each.group.name, fsi, fse, losses, fps, each.strain, lengths, each.skipped, defaults)


def _bar(each: found.BarLengths, units: Units) -> BarResult:
    lengths = {
        name: BarLengths(units.convert(one.development, "length"), _notices(one.cautions))
        for name, one in each.lengths.items()
    }
    return BarResult(each.bar.name, each.bar.governs, lengths, each.skipped, _values(each.bar.defaults, units))


def _check(c: Check, units: Units) -> CheckResult:
    x, unit = c.x and units.convert(c.x, "length"), units.labels[c.kind]
    sides = units.convert(c.demand, c.kind), units.convert(c.capacity, c.kind)
    details = _values(c.details, units)
    return CheckResult(
        c.id, c.subject, x, *sides, unit, c.ratio, c.status, c.clause, c.section, c.remedy, c.waiver, details
    )


def _section(section: Section, units: Units) -> SectionProperties:
    area, centroid = units.convert(section.area, "area"), units.convert(section.centroid, "length")
    return SectionProperties(area, centroid, units.convert(section.inertia, "inertia"))


def result_of(outcome: Outcome) -> Result:
    member, study, units = outcome.member, outcome.study, outcome.member.units
    solved = study.nominal.strength
    return Result(
        file=member.file,
        name=member.name,
        units=unit_labels(units),
        code=member.code,
        governs=member.governs,
        verdict=outcome.verdict,
        covers=outcome.covers,
        section=_section(member.section, units) if member.section else None,
        strength={
            DIRECTIONS[way]: Strength(units.convert(each.neutral_axis, "length"), units.convert(each.moment, "moment"))
            for way, each in solved.items()
        },
        checked_moment={DIRECTIONS[way]: units.convert(study.checked_strength(way), "moment") for way in solved},
        strands=tuple(_strand(each, study.losses.by_group.get(each.group.name), units) for each in study.groups),
        bars=tuple(_bar(each, units) for each in study.bars),
        checks=tuple(_check(check, units) for check in outcome.checks),
        release_under_shortest=tuple(
            ShortestResult(**vars(_check(check, units)), methods=methods) for methods, check in outcome.shortest
        ),
        by_method=outcome.by_method,
        not_checked=tuple(NotChecked(each.id, each.reason, each.required) for each in outcome.not_checked),
        warnings=_notices(outcome.cautions),
        defaults=_values(member.defaults, units),
    )
