"""Checks that say the same thing: at the two ends of a member, or of groups with one stress."""

import math
from collections.abc import Iterable

from strandcli.results.outcome import Check, Outcome

ENDS = ("left end", "right end")
_SAME = 1e-6
_SAME_PLACE = 0.05  # in


def _same_result(a: Check, b: Check) -> bool:
    def traits(c: Check) -> tuple[object, ...]:
        return c.id, c.status, c.waiver, c.kind, c.section, *map(c.details.get, ("stage", "direction", "at"))

    sides = (a.demand, b.demand), (a.capacity, b.capacity)
    return all(math.isclose(*pair, rel_tol=_SAME, abs_tol=1e-9) for pair in sides) and traits(a) == traits(b)


def _mirrors(a: Check, b: Check, length: float) -> bool:
    if a.x is None or b.x is None or abs(a.x + b.x - length) > _SAME_PLACE or abs(a.x - b.x) <= _SAME_PLACE:
        return False
    return (a.subject == b.subject or {a.subject, b.subject} == set(ENDS)) and _same_result(a, b)


def alike(checks: Iterable[Check], length: float) -> list[list[Check]]:
    """Every check is in one set."""
    sets: list[list[Check]] = []
    for check in checks:
        for own in sets:
            twin = check.id == "strand-stress" and _same_result(own[0], check)
            if twin or (len(own) == 1 and _mirrors(own[0], check, length)):
                own.append(check)
                break
        else:
            sets.append([check])
    return sets


def mirrored(outcome: Outcome) -> bool:
    """Whether the right half of the member and of its loads is the image of the left."""
    study = outcome.study
    trial = study.trial(outcome.member.governs, in_full=False)
    return bool(trial and study.actions and outcome.member.kind != "cantilever" and trial.mirrored(study.actions))


def has_unlisted_image(check: Check, outcome: Outcome) -> bool:
    """The worst point of a symmetrical member is listed once, though it lies in both halves."""
    if check.id not in ("flexure", "support-tie") or check.details.get("at") != "worst-point" or check.x is None:
        return False
    return not outcome.member.waivers and abs(2 * check.x - outcome.member.end) > _SAME_PLACE and mirrored(outcome)
