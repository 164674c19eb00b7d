"""Strain compatibility: find the neutral axis at which the forces balance."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from strandcli.section.block import Block

_BALANCE = 1e-11  # of the largest force that the steel could give
_SHALLOWEST, _DEEPEST = 1e-9, 1e4  # neutral axis, in section depths
_TURNS, _HALVINGS = 4, 3  # steps in which a ring is turned, and how often the step is then halved at the weakest


class Layer(NamedTuple):
    """Steel or FRP at one depth, or spread evenly round a ring whose centre is at that depth."""

    area: float
    depth: float
    start_strain: float
    stress: Callable[[float], float]
    cap: float  # the greatest stress, in tension or compression
    reserve: float  # the further strain at which it slips or ruptures; infinite if it does neither
    radius: float = 0.0  # of a ring
    strands: int = 1  # in a ring
    slipped_below: float = math.inf  # the depth past which a ring's strands are left out

    @property
    def deepest(self) -> float:
        """The depth that some part of it reaches, however it is turned."""
        return self.depth + self.radius * math.cos(math.pi / self.strands)

    def rows(self, turn: float) -> list["Layer"]:
        """A ring's strands, level by level from the deepest, with one of them `turn` radians from the lowest point."""
        if not self.radius:
            return [self]
        angles = (turn + math.tau * i / self.strands for i in range(self.strands))
        counts = Counter(round(self.radius * math.cos(angle), 9) for angle in angles)
        area, (start, stress, cap, reserve) = self.area / self.strands, self[2:6]
        return [
            Layer(count * area, self.depth + below, start, stress, cap, reserve, 0.0, count)
            for below, count in sorted(counts.items(), reverse=True)
            if self.depth + below <= self.slipped_below
        ]

    def beyond(self, depth: float) -> tuple[float, float]:
        """The area that lies at a depth or deeper, and the depth of its centroid. A ring counts whole strands only."""
        if not self.radius:
            return self.area if self.depth >= depth else 0.0, self.depth
        arc = math.acos(min(max((depth - self.depth) / self.radius, -1), 1))
        count = math.floor(self.strands * arc / math.pi + 1e-4)
        return self.area * count / self.strands, self.depth + self.radius * (math.sin(arc) / arc if arc else 1)


class Solution(NamedTuple):
    neutral_axis: float
    curvature: float
    moment: float  # about the precast centroid, where the axial force acts
    limit: int | None  # the layer that holds the curvature down
    turns: tuple[float, ...] = ()  # of each layer, where any is a ring


def layer_strain(layer: Layer, solution: Solution) -> float:
    """Of a ring, that of a strand at its lowest point."""
    return layer.start_strain + solution.curvature * (layer.depth + layer.radius - solution.neutral_axis)


def layer_stress(layer: Layer, solution: Solution) -> float:
    return max(-layer.cap, min(layer.stress(layer_strain(layer, solution)), layer.cap))


def _steel(layers: Sequence[Layer], c: float, curvature: float) -> tuple[float, float]:
    """The tension in all layers, and its moment about the compression face."""
    force = moment = 0.0
    for area, depth, start, stress_at, cap, _, _, _, _ in layers:
        stress = stress_at(start + curvature * (depth - c))
        if stress > cap:
            stress = cap
        elif stress < -cap:
            stress = -cap
        force += area * stress
        moment += area * stress * depth
    return force, moment


def _curvature(limits: Sequence[tuple[int, float, float]], strain: float, c: float) -> tuple[float, int | None]:
    curvature, limit = strain / c, None
    for index, depth, reserve in limits:
        if depth > c and reserve < curvature * (depth - c):
            curvature, limit = reserve / (depth - c), index
    return curvature, limit


def solve(block: Block, layers: Sequence[Layer], axial: float = 0.0) -> Solution | None:
    """The strength of a section under an axial compression, or None where there is no equilibrium.

    The curvature is the least of the concrete's crushing and of any layer below the neutral axis using
    up its reserve. Each ring is turned to where the section is weakest.
    """
    rings = [index for index, layer in enumerate(layers) if layer.radius]
    if not rings:
        return _balance(block, layers, axial)
    worst = _turned(block, layers, axial, (0.0,) * len(layers))
    for index in rings:
        worst = worst and _weakest_turn(block, layers, axial, worst, index)
    return worst


def _turned(block: Block, layers: Sequence[Layer], axial: float, turns: tuple[float, ...]) -> Solution | None:
    rows = [(index, row) for index, layer in enumerate(layers) for row in layer.rows(turns[index])]
    found = _balance(block, [row for _, row in rows], axial)
    return found and found._replace(limit=None if found.limit is None else rows[found.limit][0], turns=turns)


def _weakest_turn(block: Block, layers: Sequence[Layer], axial: float, worst: Solution, index: int) -> Solution | None:
    """Half the angle between two strands takes a ring through every set of depths that it can have."""
    most = math.pi / layers[index].strands
    step = most / _TURNS
    tried = [step * (i + 1) for i in range(_TURNS)]
    for _ in range(_HALVINGS + 1):
        for turn in tried:
            found = _turned(block, layers, axial, (*worst.turns[:index], turn, *worst.turns[index + 1 :]))
            if found is None:
                return None
            if found.moment < worst.moment - 1e-9 * abs(worst.moment):
                worst = found
        step /= 2
        tried = [turn for turn in (worst.turns[index] - step, worst.turns[index] + step) if 0 < turn < most]
    return worst


def _balance(block: Block, layers: Sequence[Layer], axial: float) -> Solution | None:
    limits = []
    greatest = 0.0
    for index, (area, depth, _, _, cap, reserve, _, _, _) in enumerate(layers):
        greatest += area * cap
        if reserve != math.inf:
            limits.append((index, depth, reserve if reserve > 0 else 0.0))
    if greatest + axial <= 0:
        return None
    tolerance = _BALANCE * (greatest + abs(axial))
    low, high = _SHALLOWEST * block.height, _DEEPEST * block.height
    floor, ceiling = low, high
    c = max(block.neutral_axis(greatest + axial) or block.height, low)
    last_c = last_excess = 0.0

    # The secant method, kept inside a bracket. The first step deepens the block to match the steel.
    for turn in range(200):
        curvature, limit = _curvature(limits, block.strain, c)
        tension, steel_moment = _steel(layers, c, curvature)
        compression, block_moment = block.resultant(c)
        excess = compression - tension - axial
        if abs(excess) <= tolerance:
            return Solution(c, curvature, steel_moment - block_moment + axial * block.centroid, limit)
        if excess > 0:
            high = c
        else:
            low = c
        if high - low <= 1e-12 * high:
            break
        if turn == 0:
            guess = block.neutral_axis(tension + axial) or 0.0
        elif excess != last_excess and (turn < 8 or turn % 2):
            guess = c - excess * (c - last_c) / (excess - last_excess)
        else:
            guess = 0.0
        last_c, last_excess = c, excess
        c = guess if low < guess < high else max(min((low + high) / 2, 4 * low), high / 2 if high < ceiling else 0)
    if low == floor or high == ceiling:
        return None
    ends = _curvature(limits, block.strain, low), _curvature(limits, block.strain, high)
    return _across_step(block, layers, axial, high, ends)


def _across_step(
    block: Block,
    layers: Sequence[Layer],
    axial: float,
    c: float,
    ends: tuple[tuple[float, int | None], tuple[float, int | None]],
) -> Solution:
    """Balance the forces where they jump: at a slipping layer on the neutral axis, or a curve's knee."""
    (short, limit), (over, _) = ends
    compression, block_moment = block.resultant(c)
    for _ in range(60):
        curvature = (short + over) / 2
        tension, steel_moment = _steel(layers, c, curvature)
        if compression - tension - axial > 0:
            over = curvature
        else:
            short = curvature
    return Solution(c, curvature, steel_moment - block_moment + axial * block.centroid, limit)
