"""Cut any polygon, with its voids, into a stack of trapezoids."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from strandcli.section.geometry import Ring, Section, Slice

_TOUCH = 1e-7  # edges closer than this are in contact, not crossed


class ShapeError(ValueError):
    """The dimensions do not make a section. `key` is the one to change."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


class _Edge(NamedTuple):
    low: float
    high: float
    low_x: float
    high_x: float
    enters: int  # +1 where concrete starts, going to the right; -1 where it stops

    def x(self, y: float) -> float:
        return self.low_x + (self.high_x - self.low_x) * (y - self.low) / (self.high - self.low)


def _edges(ring: Ring, solid: int) -> list[_Edge]:
    sides = list(pairwise((*ring, ring[0])))
    anticlockwise = sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in sides) > 0
    sign = solid if anticlockwise else -solid
    return [
        _Edge(y0, y1, x0, x1, -sign) if y1 > y0 else _Edge(y1, y0, x1, x0, sign)
        for (x0, y0), (x1, y1) in sides
        if y0 != y1
    ]


def _slice(edges: Sequence[_Edge], low: float, high: float) -> Slice | None:
    """The band between two neighbouring corner levels, or None where edges cross or areas overlap."""
    crossings = sorted(((e.x(low), e.x(high), e.enters) for e in edges), key=lambda c: c[0] + c[1])
    inside, low_width, high_width = 0, 0.0, 0.0
    for (low_x, high_x, enters), (next_low, next_high, _) in pairwise(crossings):
        inside += enters
        gaps = next_low - low_x, next_high - high_x
        if min(gaps) < -_TOUCH or (max(gaps) > _TOUCH and inside not in (0, 1)):
            return None
        if inside == 1:
            low_width, high_width = low_width + max(gaps[0], 0), high_width + max(gaps[1], 0)
    return Slice(low, high, low_width, high_width) if max(low_width, high_width) > _TOUCH else None


def _stack(edges: list[_Edge]) -> list[Slice] | None:
    waiting = sorted(edges, reverse=True)
    active: list[_Edge] = []
    slices = []
    for low, high in pairwise(sorted({y for edge in edges for y in (edge.low, edge.high)})):
        active = [edge for edge in active if edge.high > low]
        while waiting and waiting[-1].low <= low:
            active.append(waiting.pop())
        piece = _slice(active, low, high)
        if piece is None:
            return None
        slices.append(piece)
    return slices or None


def polygon(outline: Ring, voids: Sequence[Ring] = (), web_width: float | None = None) -> Section:
    """The section inside an outline drawn in either direction. Its lowest point is the soffit."""
    soffit = min(y for _, y in outline)
    outline, *voids = (tuple((x, round(y - soffit, 9)) for x, y in ring) for ring in (outline, *voids))
    edges = _edges(outline, 1)
    slices = _stack(edges)
    if slices is None:
        raise ShapeError("outline", "the outline crosses itself or has no area; list its corners in order")
    if voids:
        holes = [_edges(void, -1) for void in voids]
        slices = _stack(edges + [edge for hole in holes for edge in hole]) if all(holes) else None
        if slices is None or not all(_stack(_edges(void, 1)) for void in voids):
            raise ShapeError(
                "voids", "a void crosses itself, another void or the outline; draw each inside the concrete"
            )
    return Section.of(slices, outline, voids, web_width)
