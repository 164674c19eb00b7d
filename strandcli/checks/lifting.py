"""lifting-compression and lifting-tension: the limits of release again, as the member hangs from its loops."""

from collections.abc import Sequence
from dataclasses import replace

from strandcli.analysis.prestress import Prestress
from strandcli.analysis.statics import Spread, Statics
from strandcli.checks.concrete_stress import Point, bar_level_notes
from strandcli.checks.release import short_transfers, stage_checks, stress_points
from strandcli.member.model import Lifting, Member
from strandcli.results.outcome import Check, Outcome
from strandcli.working.sheet import Sheet

IDS = ("lifting-compression", "lifting-tension")


def hanging(member: Member, lifting: Lifting, explain: bool) -> Statics:
    assert member.section is not None and member.concrete.unit_weight is not None
    w = Sheet(explain)
    w.given("number", impact=lifting.impact)
    w.given("unit_weight", wc=member.concrete.unit_weight)
    w.given("area", Ag=member.section.area)
    weight = Spread(0.0, member.end, w.let("line_load", "wu", "impact * wc * Ag"))
    return Statics(replace(member, kind="beam", supports=lifting.points), [weight], sheet=w)


def lifting_points(member: Member, lifting: Lifting, transfers: Sequence[float], hung: Statics) -> list[Point]:
    # The looser limits of an end hold as far as the end of its transfer length.
    reach = max((lt for group, lt in zip(member.groups, transfers, strict=True) if not group.debonded), default=0.0)
    more = [Point(x, min(x, member.end - x) <= reach, "lifting point", lifting.origin) for x in lifting.points]
    peak = max(hung.stations, key=hung.moment)
    more += [Point(peak, False, "greatest moment", lifting.origin)] * (hung.moment(peak) > 0)
    return stress_points(member, transfers, more)


def _checks(outcome: Outcome, lifting: Lifting, transfers: Sequence[float]) -> list[Check]:
    member = outcome.member
    hung, prestress = hanging(member, lifting, outcome.study.explain), Prestress(member, "fsi", transfers)
    points = lifting_points(member, lifting, transfers, hung)
    return stage_checks(outcome, "lifting", prestress, points, lambda w, x: hung.work(w, x, "Mg"))


def check_lifting(outcome: Outcome) -> None:
    member, lifting, transfers = outcome.member, outcome.member.lifting, short_transfers(outcome)
    if lifting is None:
        return
    if member.section is None or member.length is None or not transfers:
        lacking = outcome.study.no_length("transfer") if member.pretensioned else "is for pretensioned members"
        outcome.skip(lacking if member.section and member.length else "needs a [section] and a length", *IDS)
        return
    checks = {(check.id, check.x): check for check in _checks(outcome, lifting, transfers)}
    # Where the weight helps, the member is worse off as it hangs still. That is shown only where it fails.
    for check in _checks(outcome, lifting._replace(impact=1.0), transfers) if lifting.impact > 1 else ():
        if check.status == "fail" and check.rank >= checks.get((check.id, check.x), check).rank:
            checks[check.id, check.x] = check._replace(remedy=f"as it hangs still, with no impact; {check.remedy}")
    outcome.checks += checks.values()
    outcome.cautions += bar_level_notes(outcome, IDS[1])
