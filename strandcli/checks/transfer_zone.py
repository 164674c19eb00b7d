"""transfer-zone-flexure and transfer-zone-shear: the Texas criterion of no crack in a debonded or transfer zone.

It never makes a member pass. Buckner (1995) shows that a short cantilever meets it and still fails in bond.
"""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise, starmap

from strandcli.analysis.actions import Actions
from strandcli.analysis.cracking import work_cracking_moment, work_web_cracking
from strandcli.analysis.end_zone import ends
from strandcli.analysis.places import searched_length
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.search import ratio_of, worst_of_pieces
from strandcli.member.model import Critical, Member
from strandcli.problems import Caution
from strandcli.results.outcome import Check, Outcome, Status, compare
from strandcli.tolerance import at_least, at_most
from strandcli.units import KSI_IN
from strandcli.working.sheet import Sheet

FLEXURE, SHEAR = "transfer-zone-flexure", "transfer-zone-shear"
_CLAUSE = "Russell and Burns (1993), as reported by Buckner (1995)"


class _Texas:
    def __init__(self, member: Member, otherwise: Status, explain: bool) -> None:
        self.member, self.otherwise = member, otherwise
        self.lengths, transfers = Sheet(explain, clause=_CLAUSE), {}
        for fse, size in dict.fromkeys((group.fse, group.size) for group in member.groups):
            self.lengths.given("stress", fse=fse)
            self.lengths.given("length", db=size)
            transfers[fse, size] = self.lengths.length("Lt", "fse * db / 2", "the Texas transfer length", KSI_IN)
        self.prestress = Prestress(member, "fse", [transfers[group.fse, group.size] for group in member.groups])
        self.corners = self.prestress.corners()

    def zones(self) -> list[tuple[float, float, str]]:
        """From each end to the end of its last transfer zone, and to each side of every cut."""
        groups, length = self.prestress.groups, self.member.end
        zones = [(0.0, max(g.debond[0] + lt for g, lt in groups), "left end")]
        if self.member.length:
            zones.append((length - max(g.debond[1] + lt for g, lt in groups), length, "right end"))
        zones += sorted({(start - lt, end + lt, "cut") for g, lt in groups for start, end in g.cuts})
        return [(max(start, 0.0), min(end, length), name) for start, end, name in zones]

    def _sheet(self) -> Sheet:
        w = Sheet(self.lengths.recording, clause=_CLAUSE)
        w.steps += self.lengths.steps
        return w

    def _check(self, name: str, zone: str, x: float, w: Sheet, at: Critical | None) -> Check:
        sides = ("Mu", "Mcr") if name == FLEXURE else ("Vu", "Vcw")
        most = self.member.units.show_bound(max(w[sides[1]], 0), w.kinds[sides[1]], up=False)
        origin, section = (at.origin, at.name) if at else (self.member.origin("loads"), None)
        details = {"at": "critical-section" if at else "worst-point"}
        remedy = f"the zone cracks above {most}"
        return compare(name, zone, x, w, sides, origin, remedy, details, section=section, otherwise=self.otherwise)

    def points(self, actions: Actions, start: float, end: float) -> list[float]:
        return sorted({start, end, *(x for x in (*self.corners, *actions.stations) if start < x < end)})

    def flexure(self, actions: Actions, start: float, end: float, zone: str) -> Check:
        def ratio(sagging: bool, x: float) -> float:
            moment = actions.moment(x, sagging)
            return moment and ratio_of(moment, work_cracking_moment(Sheet(False), self.prestress, x, sagging))

        points = self.points(actions, start, end)
        found = {way: worst_of_pieces(partial(ratio, way), points) for way in actions.ways}
        sagging = max(found, key=lambda way: found[way].ratio)
        w, x = self._sheet(), found[sagging].x if found[sagging].ratio else end
        work_cracking_moment(w, self.prestress, x, sagging)
        actions.case(x, sagging).work(w, x)
        return self._check(FLEXURE, zone, x, w, None)

    def shear(self, actions: Actions, start: float, end: float, zone: str) -> Check:
        def work(w: Sheet, x: float, just_right: bool) -> float:
            case = actions.shear_case(x, just_right)
            shear = case.work(w, x, "Vu", just_right)
            sagging = self.member.sags(case.moment(x + (1e-3 if just_right else -1e-3)))
            return ratio_of(
                abs(shear), work_web_cracking(w, self.prestress, x, shear, sagging, just_right, self.member.concrete.fc)
            )

        # Between two points the shear and its capacity are all but straight.
        points = self.points(actions, start, end)
        tried = [side for left, right in pairwise(points) for side in ((left, True), (right, False))]
        x, just_right = max(tried or [(start, start > actions.end / 2)], key=lambda side: work(Sheet(False), *side))
        work(w := self._sheet(), x, just_right)
        return self._check(SHEAR, zone, x, w, None)

    def at_section(self, section: Critical, zone: str) -> Iterator[Check]:
        member, x, sagging = self.member, section.x, self.member.sags(section.moment or 0.0)
        if section.moment is not None:
            work_cracking_moment(w := self._sheet(), self.prestress, x, sagging)
            w.state("Mu", section.moment, "given", "moment")
            yield self._check(FLEXURE, zone, x, w, section)
        if section.shear is not None:
            # Shears are often given without a sign, so it is taken from where the section lies.
            left_half = x <= member.end / 2
            shear = math.copysign(section.shear, 1 if left_half and member.kind != "cantilever" else -1)
            work_web_cracking(w := self._sheet(), self.prestress, x, shear, sagging, left_half, member.concrete.fc)
            w.state("Vu", abs(shear), "given", "force")
            yield self._check(SHEAR, zone, x, w, section)


def _worst_points(member: Member, worst: Callable[[float, float], Check], points: list[float]) -> list[Check]:
    """The worst of all. A waiver of it must not hide another crack, so then each stretch that cracks is given."""
    check = worst(points[0], points[-1])
    if check.status == "pass" or not member.waives(check.id):
        return [check]
    sound = [points[0], *(x for x in points[1:-1] if worst(x, x).status == "pass"), points[-1]]
    return [each for each in starmap(worst, pairwise(sound)) if each.status != "pass"] or [check]


def _checks(texas: _Texas, outcome: Outcome) -> Iterator[Check]:
    member, actions, zones = outcome.member, outcome.study.heaviest, texas.zones()
    for section in member.critical:
        names = [name for start, end, name in zones if at_least(section.x, start) and at_most(section.x, end)]
        if names:
            yield from texas.at_section(section, names[0])
        elif section.shear is not None:
            outcome.skip(f"the shear at {member.units.show_position(section.x)} is outside the transfer zones", SHEAR)
    if actions is None or not actions.ways:
        return
    for start, end, name in zones:
        if start < actions.end:
            for make, inside_supports in ((texas.flexure, False), (texas.shear, True))[: 1 + actions.has_shear]:
                first, last = searched_length(member, actions, inside_supports)
                points = texas.points(actions, min(max(start, first), last), max(min(end, last), first))
                yield from _worst_points(member, partial(make, actions, zone=name), points)


def _answered(checks: list[Check], outcome: Outcome) -> Iterator[Check]:
    """A crack at a supported end does no harm where the tie there is anchored."""
    ties = [check for check in outcome.checks if check.id == "support-tie"]
    holding: set[str] = set()
    if ties and all(tie.status == "pass" for tie in ties):
        holding = {tie.subject for tie in ties if tie.details["at"] == "face"}
        holding -= {end.name for end in ends(outcome.member) if end.free}
    for check in checks:
        if check.status == "warn" and check.subject in holding:
            check = check._replace(status="waived", waiver="support-tie passes at this end", answered=True)
        yield check


def check_transfer_zones(outcome: Outcome) -> None:
    member, actions = outcome.member, outcome.study.heaviest
    required = member.governs == "buckner-1995" and any(group.debonded for group in member.groups)
    checks: list[Check] = []
    reason = "no loads given, nor this action at a section in a transfer zone" if member.critical else "no loads given"
    if not all(group.steel and not group.wire for group in member.groups):
        reason = "the Texas criterion is for steel strand"
    elif member.section is None:
        reason = "needs a [section]"
    elif actions or member.critical:
        checks = list(_checks(_Texas(member, "fail" if required else "warn", outcome.study.explain), outcome))
        reason = reason if actions is None or actions.has_shear else "the envelope has no shear that suits its moments"
    outcome.checks += checks if member.governs == "buckner-1995" else _answered(checks, outcome)
    mentioned = {check.id for check in checks} | {entry.id for entry in outcome.not_checked}
    gap = "cracking of the debonded zones not checked" if required else ""
    outcome.skip(reason, *(name for name in (FLEXURE, SHEAR) if name not in mentioned), gap=gap)
    if required and actions is None:
        message = "buckner-1995 leaves Ld undoubled only if no debonded zone cracks; add [loads] to check that"
        outcome.cautions.append(Caution("texas-not-checked", message))
