"""Moment and shear from a table, straight between its rows."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from strandcli.analysis.envelope_loads import NEAR, point_loads, steps
from strandcli.analysis.statics import over_whole
from strandcli.member.model import Envelope, Member
from strandcli.working.sheet import Sheet

_ROUNDED = 1.05  # for a moment and a shear from rounded rows
_HAIR = 1e-6  # in
_SPARE = 1.25  # for a shear that peaks between two rows


def shortfall(member: Member, envelope: Envelope) -> str | None:
    """Why the table does not cover all that bends, if it does not."""
    ((start, stop, _),) = over_whole(member, 0.0)
    if envelope.x[0] <= start + NEAR and envelope.x[-1] >= stop - NEAR:
        return None
    given, needed = (
        " to ".join(map(member.units.show_position, ends)) for ends in ((envelope.x[0], envelope.x[-1]), (start, stop))
    )
    return f"the envelope runs from {given}, and must cover {needed}; its x is from the member's left end"


def _too_steep(member: Member, rows: Sequence[tuple[float, float, float]]) -> Iterator[float]:
    """Where a moment has grown faster than the greatest shear. Sums from each end are compared, as rows are rounded."""
    cantilever, noise = member.kind == "cantilever", 0.02 * max(abs(moment) for _, moment, _ in rows)
    middle = member.supports[0] if cantilever else member.end / 2
    stop = middle + NEAR if cantilever else member.end
    right = [] if cantilever else [row for row in rows[::-1] if row[0] >= middle]
    for side in ([row for row in rows if row[0] <= middle], right):
        most = noise
        for (start, _, shear), (x, moment, next_shear) in pairwise(side):
            most += _SPARE * max(abs(shear), abs(next_shear)) * abs(x - start)
            if abs(moment - side[0][1]) > most:
                yield x
    # The shear peaks at a support, so a row there that has only its other side's is too small.
    for pair in pairwise(rows):
        for (start, moment, shear), (x, next_moment, _) in (pair, pair[::-1]):
            at_support = start != x and any(abs(start - support) <= NEAR for support in member.supports)
            if at_support and x <= stop and abs(next_moment - moment) > noise + _ROUNDED * abs(shear * (x - start)):
                yield start


def too_little_shear(member: Member, envelope: Envelope) -> str | None:
    for moments in filter(None, (envelope.moment, envelope.moment_min)) if envelope.shear else ():
        for x in _too_steep(member, list(zip(envelope.x, moments, envelope.shear or (), strict=True))):
            return (
                f"the envelope's shear is too small for its moment at {member.units.show_position(x)}; "
                "give the greatest shear of either sign, and check the columns' units"
            )
    return None


class Tabulated:
    """One line of an envelope. Its shear has no sign, so it is given the one that gravity gives there."""

    def __init__(self, member: Member, envelope: Envelope, moments: Sequence[float]) -> None:
        self.member, self.x, self.moments = member, envelope.x, moments
        self.shears = envelope.shear and [abs(shear) for shear in envelope.shear]
        self.end = member.supports[0] if member.kind == "cantilever" else member.end
        jumps = [x for x, following in pairwise(self.x) if x == following]
        self.points = [(x, 1.0) for x in point_loads(member, envelope, moments)]
        self.steps = steps(member, envelope)
        rows = pairwise(zip(self.x, moments, strict=True))
        zeros = [a + (b - a) * m / (m - n) for (a, m), (b, n) in rows if m * n < 0]
        # At a jump through zero, `moment` gives the greater side, so the other is found just beside it.
        zeros += [x + side for x in zeros if x in jumps for side in (-_HAIR, _HAIR) if x + side > 0]
        self.stations = sorted({0.0, self.end, *(x for x in (*self.x, *zeros) if x < self.end)})

    def _row(self, x: float, just_right: bool) -> int:
        """The row that starts the stretch in which x lies."""
        after = (bisect_right if just_right else bisect_left)(self.x, x)
        return min(max(after, 1), len(self.x) - 1) - 1

    def _value(self, values: Sequence[float], x: float, just_right: bool) -> float:
        if not self.x[0] - NEAR <= x <= self.x[-1] + NEAR:
            return 0.0
        i = self._row(x, just_right)
        run = self.x[i + 1] - self.x[i]
        if not run:
            return max(values[i], values[i + 1], key=abs)
        return values[i] + (values[i + 1] - values[i]) * min(max((x - self.x[i]) / run, 0.0), 1.0)

    def moment(self, x: float) -> float:
        return max(self._value(self.moments, x, True), self._value(self.moments, x, False), key=abs)

    def shear(self, x: float, *, just_right: bool) -> float:
        first, last, near = self.member.supports[0], self.member.supports[-1], x + (1e-9 if just_right else -1e-9)
        upward = near > last or first < near < (first + last) / 2
        return math.copysign(self._value(self.shears or (0.0,) * len(self.x), x, just_right), 1 if upward else -1)

    def work(self, w: Sheet, x: float, symbol: str = "Mu", just_right: bool | None = None) -> float:
        note = ""
        if w.recording:
            i = self._row(x, just_right is not False)
            note = f"from the envelope, between {' and '.join(map(self.member.units.show_position, self.x[i : i + 2]))}"
        if just_right is None:
            return w.state(symbol, self.moment(x), note, "moment")
        return w.state(symbol, self.shear(x, just_right=just_right), note, "force")
