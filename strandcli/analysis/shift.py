"""The tension shift: where the concrete is cracked, the steel must carry the moment from further along."""

from collections.abc import Sequence

from strandcli.analysis.bending import Bending
from strandcli.analysis.prestress import Prestress
from strandcli.codes import CODES
from strandcli.working.sheet import Sheet


class Shift:
    """In one way of bending, under a code that has the rule. Cracking is worked on the precast section alone."""

    def __init__(self, bending: Bending, transfers: Sequence[float]) -> None:
        self.member, self.sagging = bending.member, bending.block.sagging
        self.prestress = Prestress(self.member, "fse", transfers)
        self.longest = bending.effective_depth(None)

    @classmethod
    def of(cls, bending: Bending, transfers: Sequence[float]) -> "Shift | None":
        has_rule = CODES[bending.member.code].shift_stress(Sheet(False), bending.member.concrete) is not None
        return cls(bending, transfers) if has_rule else None

    def work(self, w: Sheet, x: float, moment: float) -> float:
        """Work al, the distance of the shift, under a moment of this size. It is zero where there is no crack."""
        self.prestress.work_precompression(w, x, self.sagging)
        w.given("moment", M_x=moment)
        w.given("force", Nu=self.member.axial)
        tension = w.stress("ft", "M_x / S - fpe" + " - Nu / Ag" * bool(self.member.axial), "tension in the concrete")
        if tension <= (CODES[self.member.code].shift_stress(w, self.member.concrete) or 0.0):
            return w.state("al", 0, "not cracked, so the tension does not shift", "length")
        return w.state("al", self.longest, "cracked: the tension shifts by d, with no stirrups", "length")
