"""Strain compatibility: find the neutral axis at which the forces balance."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from strandcli.section.block import Block

_BALANCE = 1e-11  # of the largest force that the steel could give
_SHALLOWEST, _DEEPEST = 1e-9, 1e4  # neutral axis, in section depths


class Layer(NamedTuple):
    """Steel or FRP at one depth."""

    area: float
    depth: float
    start_strain: float
    stress: Callable[[float], float]
    cap: float  # the greatest stress, in tension or compression
    reserve: float  # the further strain at which it slips or ruptures; infinite if it does neither


class Solution(NamedTuple):
    neutral_axis: float
    curvature: float
    moment: float  # about the precast centroid, where the axial force acts
    limit: int | None  # the layer that holds the curvature down


def layer_strain(layer: Layer, solution: Solution) -> float:
    return layer.start_strain + solution.curvature * (layer.depth - solution.neutral_axis)


def layer_stress(layer: Layer, solution: Solution) -> float:
    return max(-layer.cap, min(layer.stress(layer_strain(layer, solution)), layer.cap))


def _steel(layers: Sequence[Layer], c: float, curvature: float) -> tuple[float, float]:
    """The tension in all layers, and its moment about the compression face."""
    force = moment = 0.0
    for area, depth, start, stress_at, cap, _ in layers:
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
    up its reserve.
    """
    limits = []
    greatest = 0.0
    for index, (area, depth, _, _, cap, reserve) in enumerate(layers):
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
