"""The point loads that the rows of an envelope show."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from strandcli.analysis.statics import overhangs
from strandcli.member.model import Envelope, Member

NEAR = 0.25  # in: a row this near a support is at it
_SHARP = 0.3  # of the steepest slope
_SLIGHT = 0.1  # of the greatest shear
_ROUNDING = 0.02  # of the greatest shear


class Step(NamedTuple):
    """Two rows between which the shear changes by more than a spread load would change it."""

    start: float
    stop: float
    large: bool


def _is_reaction(member: Member, table: Envelope, row: int, spread: float) -> bool:
    """Whether a support explains the change in shear after a row. `spread` is what a spread load would explain."""
    assert table.shear is not None
    start, stop = table.x[row : row + 2]
    for support in member.supports:
        if start + NEAR < support < stop - NEAR or (start - NEAR < support < stop + NEAR and stop - start < 1):
            return True
        alone = sum(abs(x - support) <= NEAR for x in table.x) == 1 and table.x[0] + NEAR < support < table.x[-1] - NEAR
        if alone and start - NEAR <= support <= stop + NEAR:
            # That row may have the shear of the support's other side. The moment's slope tells.
            far = abs(table.shear[row + (abs(start - support) <= NEAR)])
            rise = max(abs(line[row + 1] - line[row]) for line in (table.moment, table.moment_min) if line)
            return rise / (stop - start) <= far + spread / 2
    return False


def steps(member: Member, table: Envelope) -> list[Step]:
    shears = [abs(shear) for shear in table.shear or ()]
    pairs = enumerate(pairwise(zip(table.x, shears, strict=False)))
    rows = [(row, a, b, abs(v - u)) for row, ((a, u), (b, v)) in pairs if b > a]
    usual = sorted(change / (b - a) for _, a, b, change in rows)[len(rows) // 2] if rows else 0.0
    found, greatest = [], max(shears, default=0.0)
    for row, a, b, change in rows:
        spread = 1.5 * usual * (b - a) + _ROUNDING * greatest
        if change > spread and not _is_reaction(member, table, row, spread):
            found.append(Step(a, b, change > 3 * usual * (b - a) + _SLIGHT * greatest))
    return found


def _slopes(x: Sequence[float], moments: Sequence[float]) -> list[tuple[float, float]]:
    """The end of each stretch, and the slope of its moment."""
    return [(b, (n - m) / (b - a)) for (a, m), (b, n) in pairwise(zip(x, moments, strict=True)) if b > a]


def _kinks(slopes: Sequence[tuple[float, float]]) -> list[float]:
    """Where the slope of the moment falls so sharply that a load must stand there."""
    least = _SHARP * max((abs(slope) for _, slope in slopes), default=0.0)
    return [at for (at, before), (_, after) in pairwise(slopes) if before - after > least]


def _tips(member: Member, table: Envelope, slopes: Sequence[float]) -> Iterator[float]:
    """A load on the first or the last row makes no jump. It shows as shear there, or as hogging over a short end."""
    shears, (first, last) = [abs(shear) for shear in table.shear or ()], (member.supports[0], member.supports[-1])
    cantilever, least = member.kind == "cantilever", _SLIGHT * max(map(abs, slopes), default=0.0)
    for row, beyond, long in zip((0, -1), (first - table.x[0], table.x[-1] - last), overhangs(member), strict=True):
        if beyond > NEAR and slopes and not (cantilever and row):
            hogs = (slopes[-1] if row else -slopes[0]) > least
            if (shears and shears[row] > _SLIGHT * max(shears)) if long or cantilever else hogs:
                yield table.x[row]


def point_loads(member: Member, table: Envelope, moments: Sequence[float]) -> list[float]:
    """Where one line of the table has them. What stands at a support is its reaction."""
    slopes, found = _slopes(table.x, moments), steps(member, table)
    jumps = [x for x, following in pairwise(table.x) if x == following]
    # Rows that are far apart bend a curve sharply too, so the shear must agree.
    kinks = [x for x in _kinks(slopes) if not table.shear or any(start <= x <= stop for start, stop, _ in found)]
    middles = [(start + stop) / 2 for start, stop, large in found if large]
    places = *jumps, *middles, *kinks, *_tips(member, table, [slope for _, slope in slopes])
    return [x for x in places if all(abs(x - support) > NEAR for support in member.supports)]
