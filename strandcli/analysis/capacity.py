"""The design strength φMn at any point, with each group held to the stress that it can develop."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import compress
from typing import NamedTuple

from strandcli.analysis.bending import Levels
from strandcli.analysis.bending_working import Solved
from strandcli.analysis.bond import UNBONDED, BarBond, Bond, State
from strandcli.analysis.resistance import Resistance
from strandcli.analysis.search import BESIDE
from strandcli.section.solver import Layer, Solution
from strandcli.tolerance import snapped
from strandcli.working.sheet import Sheet

_TIE = 1e-9
_LEAST_PHI = 0.65
_DEEPENINGS = 3  # of the block, as it takes in more of a ring


class Steel(NamedTuple):
    """All that the strength at a point depends on."""

    levels: Levels
    states: tuple[State, ...]
    bar_shares: tuple[float, ...]


class Strength(NamedTuple):
    phi: float
    moment: float  # nominal; zero where there is no equilibrium
    solved: Solved | None
    slipped: tuple[int, ...]  # groups that may have, the weakest first
    developed: Solution | None  # the fully developed solution, which the strength never exceeds

    @property
    def design(self) -> float:
        return self.phi * self.moment

    @property
    def left_out(self) -> list[int]:
        return [index for index in self.slipped if not self.solved or index not in self.solved.layers]


class Capacity:
    """The strength along a member, in one way of bending, by one method.

    `known` holds strengths that have been found. The methods share it, as they often come to the same steel.
    `hooks` are as `BarBond` has them, one for each bar.
    """

    def __init__(
        self,
        resistance: Resistance,
        bonds: Sequence[Bond],
        bar_lengths: Sequence[float],
        known: dict[Steel, Strength],
        *,
        summed: bool,
        hooks: Sequence[float] = (),
    ) -> None:
        self.resistance, self.bending, self.member = resistance, resistance.bending, resistance.member
        self.bonds, self.bar_lengths, self._known = bonds, bar_lengths, known
        # A hook does not develop a bar in compression.
        layers = self.bending.developed(self.bending.levels(None))[len(self.member.groups) :]
        self._stretched = [layer.depth >= self.bending.block.height / 2 for layer in layers]
        given = zip(hooks or [math.inf] * len(layers), self._stretched, strict=True)
        self.hooks = [hook if stretched else math.inf for hook, stretched in given]
        self._bars = list(map(BarBond, bar_lengths, self.hooks))
        self.summed = summed  # each group gives all that it can develop
        self._steel: dict[float, Steel] = {}

    def steel(self, x: float) -> Steel:
        if x not in self._steel:
            shares = self._bar_shares(snapped(min(x, self.member.end - x))) if self._bars else ()
            self._steel[x] = Steel(self.bending.levels(x), tuple([bond.state(x) for bond in self.bonds]), shares)
        return self._steel[x]

    def _bar_shares(self, distance: float) -> tuple[float, ...]:
        return tuple([bar.share(distance) for bar in self._bars])

    def work_bars(self, w: Sheet, x: float) -> None:
        for bar, bond in zip(self.bending.bars, self._bars, strict=True):
            bond.work(w, min(x, self.member.end - x), self.bending.materials.bar(w, bar), bar.name)

    def tension_bar_reaches(self) -> list[float]:
        """How far from an end each bar of the tension half is fully developed."""
        return list(compress(map(min, self.bar_lengths, self.hooks), self._stretched))

    def hook_ends(self) -> list[float]:
        """Where a hook starts to count, so that the strength jumps."""
        return [x for hook in self.hooks if hook < math.inf for x in (hook, self.member.end - hook) if x < math.inf]

    def layers(self, steel: Steel, summed: bool) -> dict[int, Layer]:
        """What is bonded, by its place in `Bending.developed`. Summed, a group holds its stress and does not slip."""
        developed, curves = self.bending.developed(steel.levels), self.bending.curves
        layers = {}
        for index, (share, progress, cap) in enumerate(steel.states):
            if cap:
                area, depth, start, stress, _, rupture, radius, strands, _ = developed[index]
                start *= share
                holds = (summed or progress == 1) and rupture == math.inf
                reserve = math.inf if holds else max(curves[index].strain(cap) - start, 0.0)
                layers[index] = Layer(area, depth, start, stress, cap, reserve, radius, strands)
        for index, share in enumerate(steel.bar_shares, len(steel.states)):
            if share:
                layers[index] = developed[index]._replace(cap=share * developed[index].cap)
        return layers

    def _weak(self, steel: Steel) -> list[tuple[float, int]]:
        """The groups that can slip or break, each with the share of its stress that it has, the weakest first."""
        weak = []
        for index, (_, progress, stress) in enumerate(steel.states):
            bond = self.bonds[index]
            if stress and not ((self.summed or progress == 1) and bond.group.steel):
                weak.append((stress / bond.target, index))
        return sorted(weak)

    def _stages(self, steel: Steel) -> Iterator[tuple[int, ...]]:
        """The groups that have slipped in each solution: none, then the weakest, and so on. Ties go together."""
        slipped: tuple[int, ...] = ()
        last = -1.0
        for share, index in self._weak(steel):
            if share - last > _TIE:
                yield slipped
            slipped, last = (*slipped, index), share
        yield slipped

    def _strongest(self, steel: Steel, stages: Iterator[tuple[int, ...]]) -> Strength:
        bending, phi = self.bending, self.resistance.phi(steel.levels, steel.states)
        axial = self.member.axial / phi
        developed = bending.fully_developed(steel.levels, axial)
        if developed is None:
            return Strength(phi, 0.0, None, (), None)
        bonded, best = self.layers(steel, self.summed), None
        for slipped in stages:
            if best and not axial and len(slipped) == len(bonded):  # nothing is left
                break
            layers = {index: layer for index, layer in bonded.items() if index not in slipped} if slipped else bonded
            if best:
                # No solution can exceed every layer at its cap with the whole depth as its lever arm.
                most = axial * bending.block.centroid + sum([a.area * a.cap * a.depth for a in layers.values()])
                if most <= best.moment or best.moment >= developed.moment:
                    break
            solution = bending.solve(tuple(layers.values()), axial)
            if solution and slipped and (not best or solution.moment > best.moment):
                layers, solution = self._held(steel, layers, solution, axial)
            if solution and (not best or solution.moment > best.moment * (1 + _TIE)):
                moment = max(min(solution.moment, developed.moment), 0.0)
                best = Strength(phi, moment, Solved(steel.levels, layers, solution, axial), slipped, developed)
        return best or Strength(phi, 0.0, None, (), developed)

    def _held(
        self, steel: Steel, layers: dict[int, Layer], solution: Solution, axial: float
    ) -> tuple[dict[int, Layer], Solution | None]:
        """Prestress in the compression block lowers the strength, and no slip takes it away.

        So a solution that leaves such groups out gives way to a weaker one in which they, and the rest, hold.
        Of a ring, only the strands within the block are put back.
        """
        holding, kept, axis = self.layers(steel, summed=True), set(layers), solution.neutral_axis
        tops = sorted((layer.depth - layer.radius, index) for index, layer in holding.items() if index not in kept)
        for index in (index for top, index in tops if top < self._deepest_axis):
            kept.add(index)
            for _ in range(_DEEPENINGS if holding[index].radius else 1):
                holding[index] = holding[index]._replace(slipped_below=self.bending.block.factor * axis)
                more = {i: layer for i, layer in holding.items() if i in kept}
                if (other := self.bending.solve(tuple(more.values()), axial)) is None:
                    return more, None
                axis = other.neutral_axis
                if other.moment < solution.moment:
                    layers, solution = more, other
        return layers, solution

    def of(self, steel: Steel) -> Strength:
        strength = self._known.get(steel)
        if strength is None:
            strength = self._known[steel] = self._strongest(steel, self._stages(steel))
        return strength

    def at(self, x: float) -> Strength:
        return self.of(self.steel(x))

    def limiting_group(self, x: float) -> int | None:
        """The group whose bond or rupture holds the strength down, if any does."""
        strength = self.at(x)
        if strength.solved and strength.solved.solution.limit is not None:
            return list(strength.solved.layers)[strength.solved.solution.limit]
        pairs = enumerate(zip(self.steel(x).states, self.bonds, strict=True))
        weak = [(state.stress / bond.target, bond.group.name, i) for i, (state, bond) in pairs if state.progress < 1]
        return min(weak)[2] if weak else None

    def corners(self) -> Iterator[float]:
        """Where some stress or level changes its slope. The strength jumps at an end of development."""
        length = self.member.end
        for bond in self.bonds:
            yield from (*bond.corners(), *bond.corners(BESIDE), *bond.ends(), bond.group.harp, length - bond.group.harp)
        for reach in self.bar_lengths:
            yield from (reach, length - reach)
        yield from (x + side for x in self.hook_ends() for side in (-BESIDE, 0.0, BESIDE))

    def regime(self, x: float) -> object:
        """The strength also jumps where other groups slip or set φ, or only bars are left in tension."""
        steel = self.steel(x)
        ductility = self.resistance.ductility(steel.levels, steel.states)
        return frozenset(self.of(steel).slipped), ductility.setting_phi, ductility.rule.high

    def weakest(self, start: float, end: float) -> Steel:
        """Each group and bar at its weakest and shallowest between two points."""
        a, b = self.steel(start), self.steel(end)
        ends = zip(self.bonds, a.states, b.states, strict=True)
        states = tuple([min(left, right) if bond.unbroken(start, end) else UNBONDED for bond, left, right in ends])
        levels = (
            self._levels(start, end, max if self.bending.block.sagging else min) if self.bending.harped else a.levels
        )
        return Steel(levels, states, a.bar_shares and tuple(map(min, a.bar_shares, b.bar_shares)))

    def _middle(self, start: float, end: float) -> Steel:
        """Nearest to mid-length, where levels and bars' shares turn."""
        return self.steel(min(max(self.member.end / 2, start), end))

    def _levels(self, start: float, end: float, pick: Callable[..., float]) -> Levels:
        return tuple(map(pick, self.steel(start).levels, self.steel(end).levels, self._middle(start, end).levels))

    def least(self, start: float, end: float) -> float:
        """A design strength that no point between the two falls below.

        Steel below the neutral axis adds strength as it gains bond or depth. So this is the strength with each group
        and bar at its weakest and shallowest within the stretch. Three things could still make some point weaker:

        - The order of slipping may change. So only the stages that every point has are counted.
        - Steel in the compression zone can lower the strength as it gains bond. All that it could take is deducted.
        - A harped group slips at less curvature where it is deeper. The strength is cut in the same proportion.
        """
        weakest = self.weakest(start, end)
        levels, states, _ = weakest
        strength = self.of(weakest)
        if not self._everywhere(start, end, weakest, strength.slipped):
            stages = (stage for stage in self._stages(weakest) if self._everywhere(start, end, weakest, stage))
            strength = self._strongest(weakest, stages)
        layers, axis = self.bending.developed(levels), self._deepest_axis
        moment, phi = strength.moment, strength.phi
        for index, layer in enumerate(layers):
            if layer.depth - layer.radius < axis:
                bar = index - len(states)
                if bar < 0:
                    gain = self.bonds[index].most(start, end) - states[index].stress * (index not in strength.slipped)
                else:
                    gain = (self._middle(start, end).bar_shares[bar] - weakest.bar_shares[bar]) * layer.cap
                moment -= layer.area * gain * axis
        if self.bending.harped:
            deepest = self._levels(start, end, min if self.bending.block.sagging else max)
            phi = min(phi, *(self.resistance.phi(self.steel(x).levels, states) for x in (start, end)))
            for _, index in self._weak(weakest):
                fall = abs(levels[index] - deepest[index])
                if fall and index not in strength.slipped:
                    arm = max(layers[index].depth - axis, 0.0)
                    moment *= arm / (arm + fall)
        return phi * max(moment, 0.0)

    def _everywhere(self, start: float, end: float, weakest: Steel, slipped: tuple[int, ...]) -> bool:
        """Whether the groups left out stay weaker than those kept, all along a stretch."""
        if not slipped and all(state.stress for state in weakest.states):
            return True
        out = [bond for i, bond in enumerate(self.bonds) if i in slipped or not weakest.states[i].stress]
        kept = [share for share, index in self._weak(weakest) if index not in slipped]
        return not kept or all(bond.most(start, end) / bond.target < kept[0] - _TIE for bond in out)

    @cached_property
    def _deepest_axis(self) -> float:
        """The neutral axis if all the steel were in tension, at its greatest stress and the least φ."""
        block, layers = self.bending.block, self.bending.developed(self.bending.levels(None))
        axial = max(self.member.axial, 0.0) / (self.member.phi or _LEAST_PHI)
        return block.neutral_axis(axial + sum(layer.area * layer.cap for layer in layers)) or block.height
