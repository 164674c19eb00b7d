"""Stress-strain curves of tendons and bars."""

import math
from typing import Protocol

from strandcli.tolerance import near
from strandcli.units import significant

STEEL_EP = 28_500.0
BAR_ES = 29_000.0


class Curve(Protocol):
    def stress(self, strain: float) -> float: ...

    def strain(self, stress: float) -> float:
        """The least strain that gives a stress: infinite if the curve never gets there."""

    def formula(self, strain: float, symbol: str) -> str:
        """The branch that holds at a strain, in terms of that symbol, Ep, and fpu or fpd (ksi)."""


class Elastic:
    """Linear up to a limit and level beyond it. FRP has no limit: the solver stops at its rupture."""

    def __init__(self, modulus: float, limit: float = math.inf) -> None:
        self.modulus, self.limit = modulus, limit

    def stress(self, strain: float) -> float:
        stress = self.modulus * strain
        return stress if stress < self.limit else self.limit

    def strain(self, stress: float) -> float:
        return stress / self.modulus if stress < self.limit else math.inf

    def formula(self, strain: float, symbol: str) -> str:
        return f"Ep * {symbol}" if self.limit == math.inf else f"min(Ep * {symbol}, fpd)"


class _Scaled:
    """A published curve, scaled to another strength and stiffness: f(ε) = r f0(ε Ep / (28,500 r))."""

    def __init__(self, grade: float, fpu: float, ep: float) -> None:
        self.grade = grade
        self.ratio = fpu / grade
        self.stretch = ep / (STEEL_EP * self.ratio)

    def _scaled(self, template: str, symbol: str) -> str:
        if near(self.ratio, 1) and near(self.stretch, 1):
            return template.format(e=symbol)
        strain = f"({significant(self.stretch, 7)} * {symbol})"
        return f"fpu / {self.grade:g} * ({template.format(e=strain)})"


class Handbook(_Scaled):
    """The two-part curves of the PCI Design Handbook."""

    def __init__(self, fpu: float, ep: float) -> None:
        grade_250 = near(fpu, 250, 0.001) and near(ep, STEEL_EP, 0.001)
        super().__init__(250 if grade_250 else 270, fpu, ep)
        self.knee, self.offset = (0.0076, 0.0064) if grade_250 else (0.0086, 0.007)

    def stress(self, strain: float) -> float:
        strain *= self.stretch
        if strain <= self.knee:
            return self.ratio * STEEL_EP * strain
        return self.ratio * (self.grade - 0.04 / (strain - self.offset))

    def strain(self, stress: float) -> float:
        stress /= self.ratio
        if stress <= STEEL_EP * self.knee:
            return stress / STEEL_EP / self.stretch
        return (self.offset + 0.04 / (self.grade - stress)) / self.stretch if stress < self.grade else math.inf

    def formula(self, strain: float, symbol: str) -> str:
        if strain * self.stretch <= self.knee:
            return f"Ep * {symbol}"
        return self._scaled(f"{self.grade:g} - 0.04 / ({{e}} - {self.offset})", symbol)


class Power(_Scaled):
    """The power formula for Grade 270 strand."""

    def __init__(self, fpu: float, ep: float) -> None:
        super().__init__(270, fpu, ep)

    def stress(self, strain: float) -> float:
        strain *= self.stretch
        if strain <= 0:
            return self.ratio * STEEL_EP * strain
        stress: float = strain * (887 + 27_613 / (1 + (112.4 * strain) ** 7.36) ** (1 / 7.36))
        return self.ratio * min(stress, 270)

    def strain(self, stress: float) -> float:
        stress /= self.ratio
        if stress > 270 * (1 + 1e-12):
            return math.inf
        # The curve is concave, so Newton's method from the elastic line closes in from below.
        strain = stress / STEEL_EP
        for _ in range(50):
            bend = 1 + (112.4 * strain) ** 7.36
            secant = 27_613 / bend ** (1 / 7.36)
            step = (stress - strain * (887 + secant)) / (887 + secant / bend)
            strain += step
            if step < 1e-13:
                break
        return strain / self.stretch

    def formula(self, strain: float, symbol: str) -> str:
        if strain <= 0:
            return f"Ep * {symbol}"
        return self._scaled("min({e} * (887 + 27613 / (1 + (112.4 * {e}) ** 7.36) ** (1 / 7.36)), 270)", symbol)


def tendon_curve(name: str, fpu: float, ep: float) -> Curve:
    if name == "linear":
        return Elastic(ep)
    return Power(fpu, ep) if name == "power" else Handbook(fpu, ep)
