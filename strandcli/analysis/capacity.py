"""The design strength φMn at any point, with each group held to the stress that it can develop."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from strandcli.analysis.bending import Bending, Levels
from strandcli.analysis.bending_working import Solved
from strandcli.analysis.bond import Bond, State
from strandcli.analysis.landmarks import Landmarks
from strandcli.codes import CODES
from strandcli.section.solver import Layer, Solution

_TIE = 1e-9


class Ductility(NamedTuple):
    """φ where everything is fully developed, and what it came from."""

    phi: float
    solution: Solution | None
    deepest: float
    setting_phi: tuple[int, ...]  # the groups whose development can reduce φ: under ACI, those in tension

    def least_progress(self, states: Sequence[State]) -> tuple[float, int]:
        """The least developed of those groups, and its index."""
        least, which = 1.0, -1
        for index in self.setting_phi:
            if states[index].progress < least:
                least, which = states[index].progress, index
        return least, which


class Strength(NamedTuple):
    phi: float
    moment: float  # nominal; zero where there is no equilibrium
    solved: Solved | None
    slipped: tuple[int, ...]  # groups left out of the solution, the weakest first
    developed: Solution | None  # the fully developed solution, which the strength never exceeds

    @property
    def design(self) -> float:
        return self.phi * self.moment


class Resistance:
    """One way of bending, with the code's φ. All the methods share it, and the solutions that it keeps."""

    def __init__(self, bending: Bending) -> None:
        self.bending, self.member = bending, bending.member
        self.code = CODES[self.member.code]
        self._ductility: dict[Levels, Ductility] = {}
        self.known: dict[tuple[Levels, tuple[State, ...], tuple[float, ...]], Strength] = {}

    @property
    def phi_range(self) -> tuple[float, float]:
        return (self.member.phi, self.member.phi) if self.member.phi else self.code.phi(self.member, None)[:2]

    def ductility(self, levels: Levels) -> Ductility:
        """The section is solved at axial/φ while φ depends on the solution, so the two are iterated."""
        if levels in self._ductility:
            return self._ductility[levels]
        layers, axial = self.bending.developed(levels), self.member.axial
        deepest = max(layer.depth for layer in layers)
        low, high = self.phi_range
        phi = high
        for _ in range(200):
            solution = self.bending.solve(layers, axial / phi)
            if solution is None:
                break
            strain = solution.curvature * (deepest - solution.neutral_axis)
            last, phi = phi, min(max(low + (high - low) * (strain - 0.002) / 0.003, low), high)
            if not axial or abs(phi - last) < 1e-10:
                break
        setting_phi: tuple[int, ...] = ()
        if self.code.end_phi and not self.member.phi and solution:
            setting_phi = tuple(i for i in range(len(levels)) if layers[i].depth > solution.neutral_axis)
        found = self._ductility[levels] = Ductility(phi, solution, deepest, setting_phi)
        return found

    def phi(self, ductility: Ductility, states: Sequence[State]) -> float:
        phi, end_phi = ductility.phi, self.code.end_phi
        progress, _ = ductility.least_progress(states)
        return phi if progress == 1 or not end_phi else min(phi, end_phi + (phi - end_phi) * progress)


class Capacity:
    """The strength along a member, in one way of bending, by one method."""

    def __init__(self, resistance: Resistance, bonds: Sequence[Bond], bar_lengths: Sequence[float]) -> None:
        self.resistance, self.bending = resistance, resistance.bending
        self.bonds, self.bar_lengths = bonds, bar_lengths
        symmetrical = all(bond.group.debond[0] == bond.group.debond[1] and not bond.group.cuts for bond in bonds)
        self._mirror = self.bending.member.end if symmetrical else math.inf
        self._designs: dict[float, float] = {}

    @cached_property
    def landmarks(self) -> Landmarks:
        return Landmarks(self.bending.member, self.bonds, self.bar_lengths, self._mirror != math.inf)

    def may_dip(self, start: float, end: float) -> bool:
        return self.landmarks.may_dip(start, end, self.bending.block.sagging)

    def bar_shares(self, x: float) -> tuple[float, ...]:
        if not self.bar_lengths:
            return ()
        distance = round(min(x, self.bending.member.end - x), 9)
        return tuple(min(distance / length, 1.0) for length in self.bar_lengths)

    def _layers(self, levels: Levels, states: Sequence[State], bar_shares: Sequence[float]) -> dict[int, Layer]:
        developed, curves = self.bending.developed(levels), self.bending.curves
        layers = {}
        for index, (share, progress, cap) in enumerate(states):
            if cap:
                area, depth, start, stress, _, rupture = developed[index]
                start *= share
                reserve = math.inf if progress == 1 and rupture == math.inf else curves[index].strain(cap) - start
                layers[index] = Layer(area, depth, start, stress, cap, reserve if reserve > 0 else 0.0)
        for index, share in enumerate(bar_shares, len(states)):
            if share:
                layers[index] = developed[index]._replace(cap=share * developed[index].cap)
        return layers

    def _stages(self, states: Sequence[State], layers: dict[int, Layer]) -> Iterator[tuple[int, ...]]:
        """The groups that have slipped in each solution: none, then the weakest, and so on. Ties go together."""
        weak = []
        for index, (_, progress, stress) in enumerate(states):
            if stress and (progress < 1 or layers[index].reserve != math.inf):
                weak.append((stress / self.bonds[index].target, index))
        weak.sort()
        slipped: tuple[int, ...] = ()
        last = -1.0
        for share, index in weak:
            if share - last > _TIE:
                yield slipped
            slipped, last = (*slipped, index), share
        yield slipped

    def _strongest(self, levels: Levels, states: Sequence[State], bar_shares: Sequence[float]) -> Strength:
        bending, ductility = self.bending, self.resistance.ductility(levels)
        phi = self.resistance.phi(ductility, states)
        axial = bending.member.axial / phi
        developed = bending.solve(bending.developed(levels), axial) if axial else ductility.solution
        if developed is None:
            return Strength(phi, 0.0, None, (), None)
        layers = self._layers(levels, states, bar_shares)
        best = None
        for slipped in self._stages(states, layers):
            for index in slipped:
                layers.pop(index, None)
            if best:
                # No solution can exceed every layer at its cap with the whole depth as its lever arm.
                bound = axial * bending.block.centroid
                for layer in layers.values():
                    bound += layer.area * layer.cap * layer.depth
                if bound <= best.moment or best.moment >= developed.moment:
                    break
            solution = bending.solve(tuple(layers.values()), axial)
            if solution and (not best or solution.moment > best.moment * (1 + _TIE)):
                moment = max(min(solution.moment, developed.moment), 0.0)
                best = Strength(phi, moment, Solved(levels, layers.copy(), solution, axial), slipped, developed)
        return best or Strength(phi, 0.0, None, (), developed)

    def at(self, x: float) -> Strength:
        key = self.bending.levels(x), tuple([bond.state(x) for bond in self.bonds]), self.bar_shares(x)
        known = self.resistance.known
        strength = known.get(key)
        if strength is None:
            strength = known[key] = self._strongest(*key)
        return strength

    def design(self, x: float) -> float:
        """A search comes to most points twice, and to their mirror images."""
        image = self._mirror - x
        place = round(1e9 * (x if x < image else image))
        design = self._designs.get(place)
        if design is None:
            design = self._designs[place] = self.at(x).design
        return design

    def limiting_group(self, x: float) -> int | None:
        """The group whose bond or rupture holds the strength down, if any does."""
        strength = self.at(x)
        if strength.solved and strength.solved.solution.limit is not None:
            return list(strength.solved.layers)[strength.solved.solution.limit]
        states = [bond.state(x) for bond in self.bonds]
        weak = [
            (s.stress / self.bonds[i].target, self.bonds[i].group.name, i)
            for i, s in enumerate(states)
            if s.progress < 1
        ]
        return min(weak)[2] if weak else None
