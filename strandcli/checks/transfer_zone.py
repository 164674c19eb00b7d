"""transfer-zone-flexure and transfer-zone-shear: the Texas criterion of no crack in a debonded or transfer zone.

It never makes a member pass. Buckner (1995) shows that a short cantilever meets it and still fails in bond.
"""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from strandcli.analysis.bond import embedment
from strandcli.analysis.prestress import work_prestress
from strandcli.analysis.search import worst_point
from strandcli.analysis.statics import Statics
from strandcli.checks.outcome import Check, Outcome, Status, judge
from strandcli.member.model import Critical, Member
from strandcli.problems import Caution
from strandcli.tolerance import at_least, at_most
from strandcli.units import KSI_IN, PSI, PSI_IN
from strandcli.working.sheet import Sheet

FLEXURE, SHEAR = "transfer-zone-flexure", "transfer-zone-shear"
_CLAUSE = "Russell and Burns (1993), as reported by Buckner (1995)"


class _Texas:
    """The capacities are worked twice: quickly, to find the worst point, and there on a sheet."""

    def __init__(self, member: Member, otherwise: Status, explain: bool) -> None:
        assert member.section is not None
        self.member, self.section, self.otherwise, self.explain = member, member.section, otherwise, explain
        self.transfers = [group.fse * group.size / 2 for group in member.groups]
        self.density = member.concrete.lightweight_factor
        self.root = self.density * math.sqrt(member.concrete.fc / PSI) * PSI
        self.corners = {member.end / 2}
        for group, transfer in zip(member.groups, self.transfers, strict=True):
            self.corners.update((group.harp, member.end - group.harp))
            for start, end, _, _ in group.segments:
                self.corners.update((start, start + transfer, (start + end) / 2, end - transfer, end))

    def zones(self) -> list[tuple[float, float, str]]:
        """From each end to the end of its last transfer zone, and to each side of every cut."""
        groups, length = list(zip(self.member.groups, self.transfers, strict=True)), self.member.end
        zones = [(0.0, max(g.debond[0] + lt for g, lt in groups), "left end")]
        if self.member.length:
            zones.append((length - max(g.debond[1] + lt for g, lt in groups), length, "right end"))
        zones += sorted({(start - lt, end + lt, "cut") for g, lt in groups for start, end in g.cuts})
        return [(max(start, 0.0), min(end, length), name) for start, end, name in zones]

    def _forces(self, x: float) -> Iterator[tuple[float, float]]:
        for group, transfer in zip(self.member.groups, self.transfers, strict=True):
            share = min(embedment(group.segments, x) / transfer, 1.0)
            yield group.count * group.area * group.fse * share, group.level(x, self.member.length)

    def cracking_moment(self, x: float, sagging: bool) -> float:
        section, force, moment = self.section, 0.0, 0.0
        for part, y in self._forces(x):
            force, moment = force + part, moment + part * (section.centroid - y)
        modulus = section.inertia / (section.centroid if sagging else section.height - section.centroid)
        return modulus * (force / section.area + 7.5 * self.root) + (moment if sagging else -moment)

    def _slopes(self, x: float, just_right: bool) -> list[float]:
        """The sine of each group's fall to the right."""
        slopes = []
        for group in self.member.groups:
            near = x + (1e-7 if just_right else -1e-7)
            side = (near < group.harp) - (near > self.member.end - group.harp) if group.harp else 0
            fall = (group.y_end or 0) - (group.y or 0)
            slopes.append(side * fall / math.hypot(fall, group.harp) if side else 0.0)
        return slopes

    def _strand_depth(self, x: float, sagging: bool) -> float:
        groups = self.member.groups
        first = sum(g.count * g.area * g.level(x, self.member.length) for g in groups)
        y = first / sum(g.count * g.area for g in groups)
        return self.section.height - y if sagging else y

    def cracking_shear(self, x: float, shear: float, sagging: bool, just_right: bool) -> float:
        section, forces = self.section, [force for force, _ in self._forces(x)]
        lift = sum(force * slope for force, slope in zip(forces, self._slopes(x, just_right), strict=True))
        depth = max(self._strand_depth(x, sagging), 0.8 * section.height)
        web = (3.5 * self.root + 0.3 * sum(forces) / section.area) * section.web_width * depth
        return web + math.copysign(1, shear) * lift

    def _sheet(self, x: float) -> Sheet:
        w = Sheet(self.explain, clause=_CLAUSE)
        for fse, size in dict.fromkeys((group.fse, group.size) for group in self.member.groups):
            w.given("stress", fse=fse)
            w.given("length", db=size)
            w.let("length", "Lt", "fse * db / 2", "the Texas transfer length", KSI_IN)
        embedments = [embedment(group.segments, x) for group in self.member.groups]
        work_prestress(w, self.member, x, "fse", embedments, self.transfers)
        w.given("stress", fc=self.member.concrete.fc)
        w.given("number", λ=self.density)
        return w

    def _check(self, name: str, zone: str, demand: float, capacity: float, w: Sheet, at: Critical | Statics) -> Check:
        member, capacity = self.member, max(capacity, 0.0)
        kind = w.kinds["Mcr" if name == FLEXURE else "Vcw"]
        status = judge(abs(demand), capacity, self.otherwise)
        remedy = (
            f"the zone cracks above {member.units.show_bound(capacity, kind, up=False)}" if status != "pass" else None
        )
        origin, section = (at.origin, at.name) if isinstance(at, Critical) else (member.origin("loads"), None)
        details = {"at": "critical-section" if isinstance(at, Critical) else "worst-point"}
        return Check(
            name,
            zone,
            w["x"],
            abs(demand),
            capacity,
            kind,
            status,
            _CLAUSE,
            origin,
            w,
            remedy,
            details,
            section,
        )

    def flexure(self, x: float, moment: float, zone: str, at: Critical | Statics) -> Check:
        w = self._sheet(x)
        sagging = self.member.sags(moment)
        w.let("section_modulus", "S", "Ig / yb" if sagging else "Ig / (h - yb)")
        w.stress("fpe", "P / Ag + Mp / S" if sagging else "P / Ag - Mp / S")
        w.stress("fr", "7.5 * λ * sqrt(fc)", units=PSI_IN)
        capacity = w.let("moment", "Mcr", "S * (fpe + fr)")
        if isinstance(at, Statics):
            at.work(w, x)
        else:
            w.state("Mu", moment, "given", "moment")
        return self._check(FLEXURE, zone, moment, capacity, w, at)

    def shear(
        self, x: float, shear: float, moment: float, just_right: bool, zone: str, at: Critical | Statics
    ) -> Check:
        w = self._sheet(x)
        w.given("length", bw=self.section.web_width, d=self._strand_depth(x, self.member.sags(moment)))
        w.length("dp", "max(d, 0.8 * h)")
        w.stress("fpc", "P / Ag")
        w.stress("vc", "3.5 * λ * sqrt(fc)", units=PSI_IN)
        terms = []
        for i, slope in enumerate(self._slopes(x, just_right), 1):
            if slope and f"P_{i}" in w.values:
                w.state(f"s_{i}", math.copysign(1, shear) * slope, "sine of its slope, positive where it helps")
                terms.append(f"P_{i} * s_{i}")
        w.let("force", "Vp", " + ".join(terms) or "0")
        capacity = w.let("force", "Vcw", "(vc + 0.3 * fpc) * bw * dp + Vp")
        if isinstance(at, Statics):
            at.work(w, x, "Vu", just_right)
        else:
            w.state("Vu", abs(shear), "given", "force")
        return self._check(SHEAR, zone, shear, capacity, w, at)

    def under_loads(self, statics: Statics, start: float, end: float, zone: str) -> Iterator[Check]:
        points = sorted({start, end, *(x for x in (*self.corners, *statics.stations) if start < x < end)})
        worst = worst_point(statics, {way: _Cracking(self, way) for way in (True, False)}, points, ())
        yield self.flexure(worst.x if worst.ratio else end, worst.moment, zone, statics)
        # Between two points the shear and its capacity are all but straight.
        tried = []
        for left, right in pairwise(points):
            moment = statics.moment((left + right) / 2)
            for x, just_right in ((left, True), ((left + right) / 2, True), (right, False)):
                shear = statics.shear(x, just_right=just_right)
                capacity = self.cracking_shear(x, shear, self.member.sags(moment), just_right)
                tried.append((abs(shear) / max(capacity, 1e-9), x, shear, moment, just_right))
        _, x, shear, moment, just_right = max(tried)
        yield self.shear(x, shear, moment, just_right, zone, statics)

    def at_section(self, section: Critical, zone: str) -> Iterator[Check]:
        if section.moment is not None:
            yield self.flexure(section.x, section.moment, zone, section)
        if section.shear is not None:
            # Shears are often given without a sign, so it is taken from where the section lies.
            left_half = section.x <= self.member.end / 2
            shear = math.copysign(section.shear, 1 if left_half and self.member.kind != "cantilever" else -1)
            yield self.shear(section.x, shear, section.moment or 0.0, left_half, zone, section)


class _Cracking(NamedTuple):
    texas: _Texas
    sagging: bool

    def design(self, x: float) -> float:
        return self.texas.cracking_moment(x, self.sagging)

    def may_dip(self, start: float, end: float) -> bool:
        return False  # the search is given every corner as a station


def _checks(texas: _Texas, outcome: Outcome, statics: Statics | None) -> list[Check]:
    checks: list[Check] = []
    zones = texas.zones()
    for section in outcome.member.critical:
        names = [name for start, end, name in zones if at_least(section.x, start) and at_most(section.x, end)]
        if names:
            checks += texas.at_section(section, names[0])
        elif section.shear is not None:
            where = outcome.member.units.show_position(section.x)
            outcome.skip(f"the shear at {where} is outside the transfer zones", SHEAR)
    for start, end, name in zones:
        if statics and start < statics.end:
            checks += texas.under_loads(statics, start, min(end, statics.end), name)
    return checks


def check_transfer_zones(outcome: Outcome, statics: Statics | None) -> None:
    member = outcome.member
    required = member.governs == "buckner-1995" and any(group.debonded for group in member.groups)
    checks: list[Check] = []
    reason = "no loads given, nor this action at a section in a transfer zone" if member.critical else "no loads given"
    if not all(group.steel for group in member.groups):
        reason = "the Texas criterion is for steel strand"
    elif member.section is None:
        reason = "needs a [section]"
    elif statics or member.critical:
        checks = _checks(_Texas(member, "fail" if required else "warn", outcome.explain), outcome, statics)
    outcome.checks += checks
    mentioned = {check.id for check in checks} | {entry.id for entry in outcome.not_checked}
    outcome.skip(reason, *(name for name in (FLEXURE, SHEAR) if name not in mentioned))
    if required and statics is None:
        message = "buckner-1995 leaves Ld undoubled only if no debonded zone cracks; add [loads] to check that"
        outcome.cautions.append(Caution("texas-not-checked", message))
