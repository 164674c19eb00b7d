"""One member of the JSON that `check` gives."""

from collections.abc import Iterable, Mapping

from strandcli.analysis.lengths import BarLengths, GroupLengths
from strandcli.analysis.nominal import DIRECTIONS
from strandcli.batch.refused import Refused, identity
from strandcli.checks.outcome import Check, Outcome
from strandcli.output.json_text import Json
from strandcli.problems import Caution
from strandcli.units import Amount, Kind, Units

_STATED: tuple[Kind, ...] = ("length", "stress", "force", "moment")


def unit_labels(units: Units) -> Json:
    return {kind: units.labels[kind] for kind in _STATED}


def _converted(values: Mapping[str, object], units: Units) -> Json:
    found: Json = {**values}
    for key, value in values.items():
        if type(value) is Amount:
            found[key] = value.value / units.sizes[value.kind]
    return found


def _warnings(cautions: Iterable[Caution]) -> list[Json]:
    return [{"code": code, "message": message} for code, message, _ in cautions]


def _group(each: GroupLengths, units: Units) -> Json:
    size, lengths = units.sizes["length"], {}
    for name, (lt, short, long, ld, _, _, cautions, _) in each.lengths.items():
        lengths[name] = {
            "transfer": lt and lt / size,
            "transfer_short": short and short / size,
            "transfer_long": long and long / size,
            "flexural_bond": ld and long and (ld - long) / size,
            "development": ld and ld / size,
            "warnings": _warnings(cautions) if cautions else [],
        }
    return {
        "name": each.group.name,
        "fps": units.convert(each.fps, "stress"),
        "strain": each.strain,
        "lengths": lengths,
        "skipped": each.skipped,
        "defaults": _converted(each.group.defaults, units),
    }


def _bar(each: BarLengths, units: Units) -> Json:
    return {
        "name": each.bar.name,
        "governs": each.bar.governs,
        "lengths": {
            name: {
                "development": units.convert(length.development, "length"),
                "warnings": _warnings(length.cautions),
            }
            for name, length in each.lengths.items()
        },
        "skipped": each.skipped,
        "defaults": _converted(each.bar.defaults, units),
    }


def _check(check: Check, units: Units) -> Json:
    name, subject, x, demand, capacity, kind, status, clause, _, _, remedy, details, section, waiver = check
    size = units.sizes[kind]
    return {
        "id": name,
        "subject": subject,
        "x": x and x / units.sizes["length"],
        "demand": demand / size,
        "capacity": capacity / size,
        "unit": units.labels[kind],
        "ratio": check.ratio,
        "status": status,
        "clause": clause,
        "section": section,
        "remedy": remedy,
        "waiver": waiver,
        "details": _converted(details, units),
    }


def _refused(refused: Refused) -> Json:
    return {
        "units": None,
        "code": None,
        "governs": None,
        "verdict": "error",
        "covers": None,
        "section": None,
        "strength": {},
        "strands": [],
        "bars": [],
        "checks": [],
        "release_under_shortest": [],
        "by_method": {},
        "not_checked": [],
        "warnings": [],
        "defaults": {},
        "errors": [
            {"file": file, "line": line, "column": column, "key": key, "message": message}
            for file, line, column, key, message, _ in refused.errors
        ],
    }


def _checked(outcome: Outcome) -> Json:
    member = outcome.member
    units, section = member.units, member.section
    found = {
        "units": unit_labels(units),
        "code": member.code,
        "governs": member.governs,
        "verdict": outcome.verdict,
        "covers": outcome.covers,
        "section": section
        and {
            "area": units.convert(section.area, "area"),
            "centroid": units.convert(section.centroid, "length"),
            "inertia": units.convert(section.inertia, "inertia"),
        },
        "strength": {
            DIRECTIONS[way]: {
                "neutral_axis": units.convert(solution.neutral_axis, "length"),
                "moment": units.convert(solution.moment, "moment"),
                "checked_moment": units.convert(outcome.study.checked_strength(way), "moment"),
            }
            for way, solution in outcome.study.nominal.strength.items()
        },
        "strands": [_group(each, units) for each in outcome.study.groups],
        "bars": [_bar(each, units) for each in outcome.study.bars],
        "checks": [_check(check, units) for check in outcome.checks],
        "release_under_shortest": [_check(c, units) | {"methods": list(methods)} for methods, c in outcome.shortest],
        "by_method": outcome.by_method,
        "not_checked": [{"id": e.id, "reason": e.reason, "required": e.required} for e in outcome.not_checked],
        "warnings": _warnings(outcome.cautions),
        "defaults": _converted(member.defaults, units),
        "errors": [],
    }
    if outcome.study.explain:
        from strandcli.output.explain import working_json

        found["working"] = working_json(outcome)
    return found


def member_json(result: Outcome | Refused) -> Json:
    file, row, name = identity(result)
    head: Json = {"file": file, "name": name} | ({} if row is None else {"line": row})
    return head | (_refused(result) if isinstance(result, Refused) else _checked(result))
