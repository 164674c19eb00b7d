"""A code's strength reduction factor, for one way of bending."""

from collections.abc import Sequence
from typing import NamedTuple

from strandcli.analysis.bending import Bending, Levels
from strandcli.analysis.bond import Bond, State
from strandcli.codes import CODES
from strandcli.codes._code import Phi
from strandcli.section.solver import Solution
from strandcli.working.sheet import Sheet


class Ductility(NamedTuple):
    """φ where everything is fully developed, and what it came from."""

    phi: float
    solution: Solution | None
    setting_phi: tuple[int, ...]  # the groups whose development can reduce φ: under ACI, those in tension

    def least_progress(self, states: Sequence[State]) -> tuple[float, int]:
        """The least developed of those groups, and its index."""
        return min([(1.0, -1)] + [(states[index].progress, index) for index in self.setting_phi])


class Resistance:
    """All the methods share it, and the solutions that it keeps."""

    def __init__(self, bending: Bending) -> None:
        self.bending, self.member = bending, bending.member
        self.code = CODES[self.member.code]
        self._ductility: dict[Levels, Ductility] = {}

    def _rule(self, levels: Levels) -> tuple[Phi, float]:
        """The code's rule for the deepest steel, and its depth. Of several there, the last to yield counts."""
        member, layers = self.member, self.bending.developed(levels)
        deepest = max(layer.depth for layer in layers)
        if member.phi:
            return Phi(member.phi, member.phi, note="given"), deepest
        steel = zip([None] * len(levels) + [*self.bending.bars], layers, strict=True)
        rules = [self.code.phi(member, bar) for bar, layer in steel if layer.depth >= deepest - 1e-6]
        return max(rules, key=lambda rule: rule.ductile), deepest

    def _work_developed(self, w: Sheet, rule: Phi, deepest: float, solution: Solution | None) -> float:
        if rule.low == rule.high or solution is None:
            return w.state("φ", rule.high, rule.note if solution else "assumed")
        w.given("length", dt=deepest, c_full=solution.neutral_axis)
        w.given("curvature", κ_full=solution.curvature)
        w.factor("εt", "κ_full * (dt - c_full)", "fully developed")
        w.given("number", εc=rule.brittle, εd=rule.ductile)
        formula = f"min(max({rule.low} + {rule.high - rule.low:.2f} * (εt - εc) / (εd - εc), {rule.low}), {rule.high})"
        return w.factor("φ", formula, rule.note)

    def ductility(self, levels: Levels) -> Ductility:
        """The section is solved at axial/φ while φ depends on the solution, so the two are iterated."""
        if levels in self._ductility:
            return self._ductility[levels]
        layers, axial = self.bending.developed(levels), self.member.axial
        rule, deepest = self._rule(levels)
        phi = rule.high
        for _ in range(200):
            solution = self.bending.solve(layers, axial / phi)
            if solution is None:
                break
            last, phi = phi, self._work_developed(Sheet(False), rule, deepest, solution)
            if not axial or abs(phi - last) < 1e-10:
                break
        setting_phi: tuple[int, ...] = ()
        if self.code.end_phi and not self.member.phi and solution:
            setting_phi = tuple(i for i in range(len(levels)) if layers[i].depth > solution.neutral_axis)
        found = self._ductility[levels] = Ductility(phi, solution, setting_phi)
        return found

    def _work_reduced(self, w: Sheet, phi: float, progress: float, note: str = "") -> float:
        w.given("number", φp=phi, t=progress)
        return w.factor("φ", f"min({self.code.end_phi} + (φp - {self.code.end_phi}) * t, φp)", note)

    def phi(self, levels: Levels, states: Sequence[State]) -> float:
        ductility = self.ductility(levels)
        progress, _ = ductility.least_progress(states)
        return ductility.phi if progress == 1 else self._work_reduced(Sheet(False), ductility.phi, progress)

    def work(self, w: Sheet, x: float, bonds: Sequence[Bond]) -> None:
        """Work φ at a point."""
        levels = self.bending.levels(x)
        ductility = self.ductility(levels)
        self._work_developed(w, *self._rule(levels), ductility.solution)
        w.given("number", φ=ductility.phi)
        progress, index = ductility.least_progress([bond.state(x) for bond in bonds])
        if progress < 1:
            name = f"group {bonds[index].group.name}"
            w.state("t", progress, f"how far {name} is from its Lt to its Ld")
            self._work_reduced(w, ductility.phi, progress, "φp is the φ above")
