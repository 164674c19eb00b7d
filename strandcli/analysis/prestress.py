"""The prestress that has been transferred to the precast section at a point."""

import math
from collections.abc import Sequence
from typing import Literal

from strandcli.analysis.bond import embedment, share_formula, transferred
from strandcli.member.model import Group, Member
from strandcli.working.sheet import Sheet


class Prestress:
    """At the stress that `stage` names. Strands are cut after release, so cuts play no part at fsi.

    `slack` is the share of each transfer length, from its start, that carries no stress.
    """

    def __init__(
        self, member: Member, stage: Literal["fsi", "fse"], transfers: Sequence[float], slack: float = 0.0
    ) -> None:
        assert member.section is not None
        self.member, self.section, self.stage, self.slack = member, member.section, stage, slack
        self.groups = list(zip(member.groups, transfers, strict=True))
        self._full = [g.count * g.area * self._stress(g) for g in member.groups]

    def _stress(self, group: Group) -> float:
        return group.fsi if self.stage == "fsi" else group.fse

    def _embedment(self, group: Group, x: float) -> float:
        if self.stage == "fse":
            return embedment(group.segments, x)
        return max(min(x - group.debond[0], self.member.end - group.debond[1] - x), 0.0)

    def corners(self) -> set[float]:
        """Between these, each group's force and level are straight."""
        length = self.member.end
        points = {length / 2}
        for group, transfer in self.groups:
            points.update((group.harp, length - group.harp))
            for start, end, _, _ in group.segments:
                points.update((start, start + transfer, (start + end) / 2, end - transfer, end))
                points.update((start + self.slack * transfer, end - self.slack * transfer))
        return points

    def shares(self, x: float) -> list[float]:
        """Of each group's force."""
        return [transferred(self._embedment(g, x), lt, self.slack) for g, lt in self.groups]

    def unbonded(self, x: float) -> list[int]:
        """The groups that are sleeved or cut away at x."""
        return [index for index, (group, _) in enumerate(self.groups) if not self._embedment(group, x)]

    def forces(self, x: float) -> list[float]:
        return [full * share for full, share in zip(self._full, self.shares(x), strict=True)]

    def work(self, w: Sheet, x: float) -> None:
        """Work P and its hogging moment Mp. A sheet that keeps no steps is just given their sums."""
        section, length, stage = self.section, self.member.length, self.stage
        w.given("area", Ag=section.area)
        w.given("inertia", Ig=section.inertia)
        w.given("length", yb=section.centroid, h=section.height, x=x)
        if not w.recording:
            pairs = list(zip(self.forces(x), self.member.groups, strict=True))
            w.given("force", P=sum([force for force, _ in pairs]))
            w.given("moment", Mp=sum([force * (section.centroid - g.level(x, length)) for force, g in pairs]))
            return
        forces, moments = [], []
        for i, (group, transfer) in enumerate(self.groups, 1):
            if group.tensioned and (distance := self._embedment(group, x)) > 0:
                w.given("number", n=group.count)
                w.given("area", A=group.area)
                w.given("stress", **{stage: self._stress(group)})
                w.given("length", **{"le": distance, "Lt": transfer, f"y_{i}": group.level(x, length)})
                share = f" * {share_formula(self.slack)}" if distance < transfer * (1 - 1e-12) else ""
                w.let("force", f"P_{i}", f"n * A * {stage}{share}", f"group {group.name}")
                forces.append(f"P_{i}")
                moments.append(f"P_{i} * (yb - y_{i})")
        w.let("force", "P", " + ".join(forces) or "0")
        w.let("moment", "Mp", " + ".join(moments) or "0")

    def work_precompression(self, w: Sheet, x: float, sagging: bool) -> None:
        """Work also S and fpe, at the face that the bending stretches."""
        self.work(w, x)
        w.let("section_modulus", "S", "Ig / yb" if sagging else "Ig / (h - yb)")
        w.stress("fpe", "P / Ag + Mp / S" if sagging else "P / Ag - Mp / S")

    def work_lift(self, w: Sheet, x: float, shear: float, just_right: bool) -> float:
        """Work Vp, the part of the shear that harped groups carry."""
        terms, near = [], x + (1e-7 if just_right else -1e-7)
        forces = self.forces(x) if any(group.harp for group in self.member.groups) else ()
        for i, (group, force) in enumerate(zip(self.member.groups, forces, strict=False), 1):
            side = (near < group.harp) - (near > self.member.end - group.harp) if group.harp else 0
            if side and force and shear:
                fall = (group.y_end or 0) - (group.y or 0)
                sine = math.copysign(1, shear) * side * fall / math.hypot(fall, group.harp)
                w.given("force", **{f"P_{i}": force})
                w.state(f"s_{i}", sine, "sine of its slope, positive where it helps")
                terms.append(f"P_{i} * s_{i}")
        return w.let("force", "Vp", " + ".join(terms) or "0")

    def most_hindrance(self, start: float, end: float, shears: Sequence[float]) -> float:
        """The most that harped groups can add to the size of these shears, between two points."""
        harped = [
            (full, g, (g.y_end or 0) - (g.y or 0))
            for full, g in zip(self._full, self.member.groups, strict=True)
            if g.harp
        ]
        most = sum(full * abs(fall) / math.hypot(fall, group.harp) for full, group, fall in harped)
        inward = (end <= self.member.end / 2) - (start >= self.member.end / 2)
        helping = all(fall > 0 for *_, fall in harped) and all(inward * shear >= most for shear in shears)
        return 0.0 if helping else most
