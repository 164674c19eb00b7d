"""Words for results, shared by every output."""

import math
from collections.abc import Hashable, Iterable, Sequence
from typing import TypeVar

from strandcli.analysis.end_loads import obstacle
from strandcli.checks.run import NEVER_CHECKED
from strandcli.output.content.mirrors import ENDS, alike, has_unlisted_image
from strandcli.results.outcome import Check, Outcome
from strandcli.results.refused import sheet_of
from strandcli.units import US, Kind, Units, significant

Reason = TypeVar("Reason", bound=Hashable)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def listed(words: Iterable[str]) -> str:
    *others, last = words
    return f"{', '.join(others)} and {last}" if others else last


def column_figure(value: float | None, kind: Kind, units: Units) -> str:
    """For a column of bond lengths or strand stresses: to 0.1 in or ksi, or to 1 mm or MPa."""
    return "–" if value is None else f"{units.convert(value, kind):.{1 if units is US else 0}f}"


def length_figure(value: float | None, units: Units) -> str:
    return column_figure(value, "length", units)


def ratio_text(check: Check) -> str:
    """Two decimals, or as many as show that a failure is over 1."""
    ratio = check.ratio
    if ratio is None:
        return "∞" if check.demand else "–"
    places = 2
    if check.status != "pass" and 1 < ratio < 1.005:
        places = min(math.ceil(-math.log10(ratio - 1)), 6)
    return f"{ratio:.{places}f}" if ratio < 1000 else significant(ratio, 1)


def where(check: Check, units: Units) -> str:
    subject = check.subject + (f" {check.details['stage']}" if "stage" in check.details else "")
    if check.section and check.section != check.subject:
        subject += f", {check.section}"
    return subject if check.x is None else f"{subject} at {units.show_position(check.x)}"


def shared_place(checks: Sequence[Check], outcome: Outcome) -> str:
    """Of checks that are alike. Where they mirror, the distance is from the nearer end."""
    first, member = checks[0], outcome.member
    if first.x is None:
        names = "all groups" if 1 < len(checks) == len(member.groups) else ", ".join(c.subject for c in checks)
        return where(first._replace(subject=names), member.units)
    if len(checks) == 1 and not has_unlisted_image(first, outcome):
        return where(first, member.units)
    near = first._replace(x=min(first.x, member.end - first.x) or None)
    if first.subject in ENDS:
        return where(near._replace(subject="both ends"), member.units)
    return f"{where(near, member.units)}, both ends"


def amounts(check: Check, units: Units, digits: int = 4) -> tuple[str, str, str]:
    """The demand, the capacity and their unit. A distance along the member carries its own."""
    if check.id in ("debond-length", "debond-spacing") or check.details.get("rule") == "length":
        return units.show_position(check.demand), units.show_position(check.capacity), ""
    demand, capacity = (units.figure(value, check.kind, digits) for value in (check.demand, check.capacity))
    return demand, capacity, units.labels[check.kind]


def check_sentence(check: Check, units: Units, place: str = "") -> str:
    *sides, unit = amounts(check, units)
    against = " against ".join(f"{side} {unit}".rstrip() for side in sides)
    text = f"{check.id} ({place or where(check, units)}): {against}, ratio {ratio_text(check)}"
    text += f"; {check.remedy}" if check.remedy else ""
    text += f"; {doubt}" if (doubt := check.details.get("unconfirmed")) else ""
    return text + (f". Waived: {check.waiver}" if check.waiver else "")


def verdict_reason(outcome: Outcome, with_cover: bool = True) -> str:
    """What governs the verdict."""
    check = outcome.governing
    if outcome.verdict == "unchecked" or check is None:
        return outcome.unchecked_because or ""
    lead = "with a waiver of" if check.status == "waived" else "governed by"
    sets = alike((each for each in outcome.checks if each.id == check.id), outcome.member.end)
    place = next(shared_place(own, outcome) for own in sets if any(each is check for each in own))
    text = f"{lead} {check.id} ({place}), ratio {ratio_text(check)}"
    text += f"; warning on {', '.join(outcome.warned)}" if outcome.warned else ""
    return text + (f". Covers {outcome.covers}" if with_cover and outcome.verdict == "pass" else "")


def methods_sentence(outcome: Outcome, naming: bool = True) -> str | None:
    """How much the verdict depends on which equation is believed."""
    verdicts = outcome.by_method
    failing = [name for name, verdict in verdicts.items() if verdict == "fail"]
    if not failing and "pass" not in verdicts.values():
        return None
    verb = "do not fail" if "unchecked" in verdicts.values() else "pass"
    end_zone = outcome.member.bearing is not None and not obstacle(outcome.study)
    scope = "embedment, flexure and shear at the ends" if end_zone else "embedment and flexure"
    text = f"{len(verdicts) - len(failing)} of {len(verdicts)} methods {verb} this member in {scope}"
    text += ", waivers aside." if outcome.member.waivers else "."
    return text + (f" These fail it: {', '.join(failing)}." if naming and 0 < len(failing) < len(verdicts) else "")


def shortest_sentence(outcome: Outcome) -> str | None:
    if not outcome.shortest:
        return None
    results = [
        f"{check.id.removeprefix('release-')} {ratio_text(check)}" + " (would fail)" * (check.status != "pass")
        for _, check in outcome.shortest
    ]
    return f"Release with the shortest Lt ({', '.join(outcome.shortest[0].methods)}): {', '.join(results)}."


def by_reason(pairs: Iterable[tuple[str, Reason]]) -> dict[Reason, list[str]]:
    gathered: dict[Reason, list[str]] = {}
    for name, reason in dict.fromkeys(pairs):
        gathered.setdefault(reason, []).append(name)
    return gathered


def not_checked_lines(outcome: Outcome) -> list[str]:
    particular = by_reason(entry[:2] for entry in outcome.not_checked if entry not in NEVER_CHECKED)
    lines = [f"{', '.join(names)}: {reason}" for reason, names in particular.items()]
    outside = [entry.id.replace("-", " ") for entry in outcome.not_checked if entry in NEVER_CHECKED]
    return [*lines, capitalised(f"{listed(outside)} are outside this check")]


def skipped_sentence(outcome: Outcome, naming: bool = True) -> str | None:
    pairs = [pair for group in outcome.study.groups for pair in group.skipped.items()]
    pairs += [pair for bar in outcome.study.bars for pair in bar.skipped.items()]
    if pairs and not naming:
        return f"{len(dict(pairs))} more do not apply."
    if all(each.group.steel for each in outcome.study.groups):
        pairs = [(name, "for FRP tendons" if "FRP tendons" in reason else reason) for name, reason in pairs]
    parts = [
        f"{', '.join(names) if len(names) < 4 else f'{len(names)} methods'} ({reason})"
        for reason, names in by_reason(pairs).items()
    ]
    return f"Skipped: {'; '.join(parts)}." if parts else None


def row_text(outcome: Outcome) -> str:
    """What follows the name of a schedule."""
    row, sheet = outcome.member.row, sheet_of(outcome)
    return f", {sheet.prefix if sheet else ''}row {row}" if row else ""
