"""The moment against the strength, all along a member, in one way of bending."""

from collections.abc import Iterator

from strandcli.analysis.actions import Actions
from strandcli.analysis.capacity import Capacity
from strandcli.analysis.search import BESIDE, ratio_of
from strandcli.analysis.shift import Shift
from strandcli.analysis.stirrups import changes
from strandcli.working.sheet import Sheet


class FlexureLine:
    def __init__(self, capacity: Capacity, actions: Actions, shift: Shift | None) -> None:
        self.capacity, self.actions, self.shift = capacity, actions, shift
        self.sagging = capacity.bending.block.sagging

    def shift_at(self, x: float, w: Sheet | None = None) -> float:
        if not self.shift or not (moment := self.actions.moment(x, self.sagging)):
            return 0.0
        known = self.actions.has_shear or not self.shift.member.stirrups
        return self.shift.work(
            w or Sheet(False), x, moment, max(map(abs, self.actions.shears(x, x))) if known else None
        )

    def demand(self, x: float) -> tuple[float, float]:
        """The moment that the steel at x must carry, and where that moment acts."""
        if self.shift and (reach := self.shift_at(x)):
            return self.actions.greatest(x - reach, x + reach, self.sagging)
        return self.actions.moment(x, self.sagging), x

    def work(self, w: Sheet, x: float) -> None:
        """Work Mu."""
        if self.shift_at(x):
            self.actions.case(x, self.sagging).work(w, x, "M_x")
            self.shift_at(x, w)
            w.remark("So the greatest moment within al of this section is taken:")
        _, source = self.demand(x)
        self.actions.case(source, self.sagging).work(w, source)

    def corners(self) -> Iterator[float]:
        yield from self.actions.stations
        yield from self.capacity.corners()
        if self.shift and self.shift.member.stirrups:  # the shift jumps with the shear, and with the stirrups
            yield from (
                x + side for x in (*self.actions.points, *changes(self.shift.member)) for side in (-BESIDE, BESIDE)
            )

    def ratio(self, x: float) -> float:
        moment, _ = self.demand(x)
        return ratio_of(moment, self.capacity.at(x).design) if moment else 0.0

    def bound(self, start: float, end: float) -> float:
        moment, _ = self.actions.greatest(start, end, self.sagging)
        if moment and self.shift:
            moment, _ = self.actions.greatest(start - self.shift.longest, end + self.shift.longest, self.sagging)
        return ratio_of(moment, self.capacity.least(start, end)) if moment else 0.0

    def regime(self, x: float) -> object:
        """A shift jumps where the concrete cracks, and where a harped group passes into the tension half."""
        if not self.shift:
            return self.capacity.regime(x)
        bending = self.capacity.bending
        deep = [layer.depth >= bending.block.height / 2 for layer in bending.developed(bending.levels(x))]
        return self.capacity.regime(x), bool(self.shift_at(x)), deep
