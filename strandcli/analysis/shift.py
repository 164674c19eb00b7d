"""The tension shift: where the concrete is cracked, the steel must carry the moment from further along."""

import math
from collections.abc import Sequence

from strandcli.analysis.bending import Bending
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.stirrups import weakest, work_stirrups
from strandcli.codes import CODES
from strandcli.member.model import StirrupZone
from strandcli.working.sheet import Sheet


class Shift:
    """In one way of bending, under a code that has the rule. Cracking is worked on the precast section alone."""

    def __init__(self, bending: Bending, transfers: Sequence[float], slack: float) -> None:
        self.member, self.sagging, self.code = bending.member, bending.block.sagging, CODES[bending.member.code]
        self.prestress = Prestress(self.member, "fse", transfers, slack)
        self.bending, self._middle = bending, bending.effective_depth(None)
        self._varies = bending.harped or any(group.debonded or group.cuts for group in self.member.groups)
        self.longest = self._longest(bending.block.height if self._varies else self._middle)

    @classmethod
    def of(cls, bending: Bending, transfers: Sequence[float], slack: float) -> "Shift | None":
        has_rule = CODES[bending.member.code].shift_stress(Sheet(False), bending.member.concrete) is not None
        return cls(bending, transfers, slack) if has_rule else None

    def depth(self, x: float) -> float:
        """d. The steel may be deeper at a section, or at mid-length, towards which the shift reaches."""
        if not self._varies:
            return self._middle
        bonded = self.bending.effective_depth(x, self.prestress.unbonded(x))
        return max(bonded, self.bending.effective_depth(x), self._middle)

    def _longest(self, depth: float) -> float:
        return max(self._length(Sheet(False), zone, math.inf, depth) for zone in (None, *self.member.stirrups))

    def _length(self, w: Sheet, zone: StirrupZone | None, shear: float, depth: float) -> float:
        w.given("length", d=depth)
        w.given("force", Vu=shear)
        return self.code.shift_length(w, self.member, work_stirrups(w, zone))

    def work(self, w: Sheet, x: float, moment: float, shear: float | None) -> float:
        """Work al, the distance of the shift, under a moment and a shear of these sizes. It is zero with no crack."""
        self.prestress.work_precompression(w, x, self.sagging)
        w.given("moment", M_x=moment)
        w.given("force", Nu=self.member.axial)
        w.given("number", γp=self.member.factors.gamma_p)
        factor, axial = "γp * " * (w["γp"] != 1), " - Nu / Ag" * bool(self.member.axial)
        tension = w.stress("ft", f"M_x / S - {factor}fpe{axial}", "tension in the concrete")
        if tension <= (self.code.shift_stress(w, self.member.concrete) or 0.0):
            return w.state("al", 0, "not cracked, so the tension does not shift", "length")
        if shear is None:
            return w.state("al", self._longest(self.depth(x)), "the longest shift, as the shear is not known", "length")
        return self._length(w, weakest(self.member, x, x), shear, self.depth(x))
