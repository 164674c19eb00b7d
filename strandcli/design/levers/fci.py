"""fci: the least release strength, up to fc."""

import math
from collections.abc import Iterator

from strandcli.design.draft import Draft, written_strength
from strandcli.design.faults import AT_RELEASE, OF_BOND, Fault
from strandcli.design.levers.lever import Ladder, LadderLever, Rung
from strandcli.results.outcome import Outcome
from strandcli.units import MPA, PSI, US


class ReleaseStrength(LadderLever):
    name = "fci"

    def bears_on(self, fault: Fault) -> bool:
        """Bond too, as many methods' lengths fall with fci, and so do estimated losses."""
        return fault.id in AT_RELEASE | OF_BOND

    def _strengths(self) -> list[float]:
        concrete, step = self.original.member.concrete, 100 * PSI if self.units is US else MPA
        if concrete.fci is None or not self.original.member.groups:
            return []
        first, last = (math.floor(strength / step + 1e-6) for strength in (concrete.fci, concrete.fc))
        return [n * step for n in range(first + 1, last + 1)]

    def extent(self) -> str:
        if strengths := self._strengths():
            return f"up to {written_strength(strengths[-1], self.units)}, as it cannot be above fc"
        return "it is already as high as fc" if self.original.member.groups else "there are no strands"

    def ladders(self, draft: Draft, outcome: Outcome) -> Iterator[Ladder]:
        yield Ladder([Rung((f,), {("concrete", "fci"): written_strength(f, self.units)}) for f in self._strengths()])
