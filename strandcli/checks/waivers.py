"""Waivers turn a named failure into `waived`."""

from collections.abc import Sequence

from strandcli.member.model import Waiver
from strandcli.problems import Caution, nearest, quoted
from strandcli.results.outcome import CHECK_IDS, Check
from strandcli.tolerance import at_most

_SAME_PLACE = 0.1  # in


def _covers(waiver: Waiver, check: Check) -> bool:
    if waiver.check != check.id or check.status not in ("fail", "warn"):
        return False
    if waiver.subject and waiver.subject.lower() not in (
        check.subject.lower(),
        (check.section or "").lower(),
    ):
        return False
    if waiver.x is not None and (check.x is None or abs(check.x - waiver.x) > _SAME_PLACE):
        return False
    return waiver.max_ratio is None or (check.ratio is not None and at_most(check.ratio, waiver.max_ratio))


def waive(checks: Sequence[Check], waivers: Sequence[Waiver]) -> tuple[list[Check], list[Waiver]]:
    """The checks with their waivers applied, and the waivers that matched nothing."""
    used, result = set(), []
    for check in checks:
        matches = [index for index, waiver in enumerate(waivers) if _covers(waiver, check)]
        used.update(matches)
        result.append(check._replace(status="waived", waiver=waivers[matches[0]].reason) if matches else check)
    return result, [waiver for index, waiver in enumerate(waivers) if index not in used]


def unused_caution(waiver: Waiver, checks: Sequence[Check]) -> Caution:
    what = quoted(waiver.check) + (f" on {quoted(waiver.subject)}" if waiver.subject else "")
    remedy = "correct it or remove it"
    if waiver.check not in CHECK_IDS:
        remedy = f'no check has that ID; the nearest is "{nearest(waiver.check, CHECK_IDS)}"'
    elif any(_covers(waiver._replace(max_ratio=None), check) for check in checks):
        remedy = f"the ratio is over its max_ratio of {waiver.max_ratio:g}"
    return Caution("unused-waiver", f"the waiver of {what} matches no failure: {remedy}")
