"""A code's strength reduction factor, for one way of bending."""

from collections.abc import Sequence
from typing import NamedTuple

from strandcli.analysis.bending import Bending, Levels
from strandcli.analysis.bond import Bond, State
from strandcli.codes import CODES
from strandcli.codes._code import Phi
from strandcli.section.solver import Solution
from strandcli.tolerance import at_least
from strandcli.working.sheet import Sheet, evaluate

_STRAIN = "κ_full * (dt - c_full)"
_FROM_STRAIN = "min(max(φc + (φt - φc) * (εt - εc) / (εd - εc), φc), φt)"
_NEAR_END = "min(φe + (φp - φe) * t, φp)"


class Ductility(NamedTuple):
    """φ where everything is fully developed, and what it came from."""

    phi: float
    rule: Phi
    deepest: float  # the depth of the steel that the rule is for
    solution: Solution | None
    setting_phi: tuple[int, ...]  # the groups whose development can reduce φ: under ACI, those in tension

    def least_progress(self, states: Sequence[State]) -> tuple[float, int]:
        """The least developed of those groups, and its index."""
        least = 1.0, -1
        for index in self.setting_phi:
            if states[index].progress < least[0]:
                least = states[index].progress, index
        return least


class Resistance:
    """All the methods share it, and the solutions that it keeps."""

    def __init__(self, bending: Bending) -> None:
        self.bending, self.member = bending, bending.member
        self.code = CODES[self.member.code]
        self._ductility: dict[tuple[Levels, bool], Ductility] = {}
        self._mixed = bool(bending.bars) or not all(group.tensioned for group in self.member.groups)

    def _prestressed(self, levels: Levels, states: Sequence[State]) -> bool:
        """Unless the steel of the tension half is all untensioned. With `states`, only that which is bonded counts."""
        member, bending = self.member, self.bending
        if not self._mixed:
            return member.pretensioned
        tensioned = [group.tensioned for group in member.groups] + [False] * len(bending.bars)
        absent = {index for index, state in enumerate(states) if not state.stress}
        resisting = [
            tensioned[index]
            for index, layer in enumerate(bending.developed(levels))
            if index not in absent and at_least(layer.deepest, bending.block.height / 2)
        ]
        return any(resisting) if resisting else member.pretensioned

    def _rule(self, levels: Levels, prestressed: bool) -> tuple[Phi, float]:
        """The code's rule for the deepest steel, and its depth. Of several there, the last to yield counts."""
        member, layers = self.member, self.bending.developed(levels)
        deepest = max(layer.deepest for layer in layers)
        if member.phi:
            return Phi(member.phi, member.phi, note="given"), deepest
        steel = zip([None] * len(levels) + [*self.bending.bars], layers, strict=True)
        rules = [self.code.phi(prestressed, bar) for bar, layer in steel if layer.deepest >= deepest - 1e-6]
        return max(rules, key=lambda rule: rule.ductile), deepest

    def _from_strain(self, rule: Phi, deepest: float, solution: Solution) -> float:
        εt = evaluate(_STRAIN, κ_full=solution.curvature, dt=deepest, c_full=solution.neutral_axis)
        return evaluate(_FROM_STRAIN, εt=εt, φc=rule.low, φt=rule.high, εc=rule.brittle, εd=rule.ductile)

    def ductility(self, levels: Levels, states: Sequence[State] = ()) -> Ductility:
        """The section is solved at axial/φ while φ depends on the solution, so the two are iterated."""
        if (key := (levels, self._prestressed(levels, states))) in self._ductility:
            return self._ductility[key]
        layers, axial = self.bending.developed(levels), self.member.axial
        rule, deepest = self._rule(*key)
        phi = rule.high
        for _ in range(200):
            solution = self.bending.fully_developed(levels, axial / phi)
            if solution is None:
                break
            last, phi = phi, self._from_strain(rule, deepest, solution)
            if not axial or abs(phi - last) < 1e-10:
                break
        setting_phi: tuple[int, ...] = ()
        if self.code.end_phi and not self.member.phi and solution:
            lowest = (layer.depth + layer.radius for layer in layers[: len(levels)])
            setting_phi = tuple(i for i, depth in enumerate(lowest) if depth > solution.neutral_axis)
        found = self._ductility[key] = Ductility(phi, rule, deepest, solution, setting_phi)
        return found

    def phi(self, levels: Levels, states: Sequence[State]) -> float:
        ductility = self.ductility(levels, states)
        progress, _ = ductility.least_progress(states)
        if progress == 1 or not self.code.end_phi:
            return ductility.phi
        return evaluate(_NEAR_END, φe=self.code.end_phi, φp=ductility.phi, t=progress)

    def work(self, w: Sheet, x: float, bonds: Sequence[Bond]) -> None:
        """Work φ at a point."""
        levels, states = self.bending.levels(x), [bond.state(x) for bond in bonds]
        ductility = self.ductility(levels, states)
        rule = ductility.rule
        if rule.low == rule.high or ductility.solution is None:
            w.state("φ", ductility.phi, rule.note if rule.low == rule.high else "assumed")
            return
        w.given("length", dt=ductility.deepest, c_full=ductility.solution.neutral_axis)
        w.given("curvature", κ_full=ductility.solution.curvature)
        w.given("number", φc=rule.low, φt=rule.high, εc=rule.brittle, εd=rule.ductile)
        w.factor("εt", _STRAIN, "fully developed")
        progress, index = ductility.least_progress(states)
        w.factor("φ" if progress == 1 else "φp", _FROM_STRAIN, rule.note)
        if progress < 1 and self.code.end_phi:
            w.given("number", φe=self.code.end_phi)
            w.state("t", progress, f"how far group {bonds[index].group.name} is from its Lt to its Ld")
            w.factor("φ", _NEAR_END)
