"""lifting-compression and lifting-tension: the limits of release again, as the member hangs from its loops."""

from dataclasses import replace

from strandcli.analysis.prestress import Prestress
from strandcli.analysis.statics import Spread, Statics
from strandcli.checks.concrete_stress import Point
from strandcli.checks.release import short_transfers, stress_checks, stress_points
from strandcli.results.outcome import Outcome
from strandcli.working.sheet import Sheet

IDS = ("lifting-compression", "lifting-tension")


def check_lifting(outcome: Outcome) -> None:
    member, lifting, transfers = outcome.member, outcome.member.lifting, short_transfers(outcome)
    if lifting is None:
        return
    if member.section is None or member.length is None or not transfers:
        lacking = outcome.study.no_length("transfer") if member.groups else "is for pretensioned members"
        outcome.skip(lacking if member.section and member.length else "needs a [section] and a length", *IDS)
        return
    assert member.concrete.unit_weight is not None
    w = Sheet(outcome.study.explain)
    w.given("number", impact=lifting.impact)
    w.given("unit_weight", wc=member.concrete.unit_weight)
    w.given("area", Ag=member.section.area)
    weight = Spread(0.0, member.length, w.let("line_load", "wu", "impact * wc * Ag"))
    hanging = Statics(replace(member, kind="beam", supports=lifting.points), [weight], sheet=w)

    # The looser limits of an end hold as far as the end of its transfer length.
    reach = max((lt for group, lt in zip(member.groups, transfers, strict=True) if not group.debonded), default=0.0)
    more = [Point(x, min(x, member.length - x) <= reach, "lifting point", lifting.origin) for x in lifting.points]
    peak = max(hanging.stations, key=hanging.moment)
    more += [Point(peak, False, "greatest moment", lifting.origin)] * (hanging.moment(peak) > 0)
    points = stress_points(member, transfers, more)
    prestress = Prestress(member, "fsi", transfers)
    outcome.checks += stress_checks(outcome, "lifting", prestress, points, lambda w, x: hanging.work(w, x, "Mg"))
