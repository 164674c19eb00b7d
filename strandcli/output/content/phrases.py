"""Words for results, shared by every output."""

import math
from collections.abc import Iterable

from strandcli.checks.run import NEVER_CHECKED
from strandcli.results.outcome import Check, Outcome
from strandcli.units import US, Kind, Units, significant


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


def check_sentence(check: Check, units: Units) -> str:
    amounts = f"{units.show(check.demand, check.kind)} against {units.show(check.capacity, check.kind)}"
    text = f"{check.id} ({where(check, units)}): {amounts}, ratio {ratio_text(check)}"
    text += f"; {check.remedy}" if check.remedy else ""
    return text + (f". Waived: {check.waiver}" if check.waiver else "")


def verdict_reason(outcome: Outcome) -> str:
    """What governs the verdict."""
    check = outcome.governing
    if outcome.verdict == "unchecked" or check is None:
        return outcome.unchecked_because or ""
    lead = "with a waiver of" if check.status == "waived" else "governed by"
    text = f"{lead} {check.id} ({where(check, outcome.member.units)}), ratio {ratio_text(check)}"
    text += f"; warning on {', '.join(outcome.warned)}" if outcome.warned else ""
    return text + (f". Covers {outcome.covers}" if outcome.verdict == "pass" else "")


def methods_sentence(outcome: Outcome) -> str | None:
    """How much the verdict depends on which equation is believed."""
    verdicts = outcome.by_method
    failing = [name for name, verdict in verdicts.items() if verdict == "fail"]
    if not failing and "pass" not in verdicts.values():
        return None
    verb = "do not fail" if "unchecked" in verdicts.values() else "pass"
    text = f"{len(verdicts) - len(failing)} of {len(verdicts)} methods {verb} this member in embedment and flexure"
    text += ", waivers aside." if outcome.member.waivers else "."
    return text + (f" These fail it: {', '.join(failing)}." if 0 < len(failing) < len(verdicts) else "")


def shortest_sentence(outcome: Outcome) -> str | None:
    if not outcome.shortest:
        return None
    results = [
        f"{check.id.removeprefix('release-')} {ratio_text(check)}" + " (would fail)" * (check.status != "pass")
        for _, check in outcome.shortest
    ]
    return f"Release with the shortest Lt ({', '.join(outcome.shortest[0].methods)}): {', '.join(results)}."


def by_reason(pairs: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    gathered: dict[str, list[str]] = {}
    for name, reason in dict.fromkeys(pairs):
        gathered.setdefault(reason, []).append(name)
    return gathered


def not_checked_lines(outcome: Outcome) -> list[str]:
    particular = by_reason(entry[:2] for entry in outcome.not_checked if entry not in NEVER_CHECKED)
    lines = [f"{', '.join(names)}: {reason}" for reason, names in particular.items()]
    return [
        *lines,
        "Shear design, splitting reinforcement, service stresses and prestress losses are outside this check",
    ]


def skipped_sentence(outcome: Outcome) -> str | None:
    pairs = [pair for group in outcome.study.groups for pair in group.skipped.items()]
    pairs += [pair for bar in outcome.study.bars for pair in bar.skipped.items()]
    if all(each.group.steel for each in outcome.study.groups):
        pairs = [(name, "for FRP tendons" if "FRP tendons" in reason else reason) for name, reason in pairs]
    parts = [
        f"{', '.join(names) if len(names) < 4 else f'{len(names)} methods'} ({reason})"
        for reason, names in by_reason(pairs).items()
    ]
    return f"Skipped: {'; '.join(parts)}." if parts else None
