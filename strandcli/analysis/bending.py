"""A member's section, set up for bending one way under one code's assumptions."""

import math
from collections.abc import Container, Sequence

from strandcli.codes._code import NOMINAL, Materials
from strandcli.member.model import Bar, Member
from strandcli.section.block import make_block
from strandcli.section.curves import BAR_ES, Elastic
from strandcli.section.solver import Layer, Solution, solve
from strandcli.tolerance import snapped
from strandcli.working.sheet import Sheet

Levels = tuple[float, ...]
_BAR_STRESS = Elastic(BAR_ES).stress


class Bending:
    """Layers are always listed groups first, then the bars that have a level."""

    def __init__(self, member: Member, sagging: bool, materials: Materials = NOMINAL) -> None:
        assert member.section is not None
        self.member, self.section, self.materials = member, member.section, materials
        self.block = make_block(member.section, member.concrete.fc, member.deck, sagging, materials)
        self.curves = [materials.tendon(Sheet(False), group) for group in member.groups]
        self.bars = [bar for bar in member.bars if bar.y is not None]
        self.harped = any(group.harp for group in member.groups)
        self._middle = tuple(group.level(None, None) for group in member.groups)
        self._layers: dict[Levels, tuple[Layer, ...]] = {}
        self._full: dict[tuple[Levels, float], Solution | None] = {}

    def levels(self, x: float | None) -> Levels:
        if x is None or not self.harped:
            return self._middle
        return tuple(snapped(group.level(x, self.member.length)) for group in self.member.groups)

    def effective_depth(self, x: float | None, without: Container[int] = ()) -> float:
        """To the centroid of the steel in the tension half or, with none there, to the deepest."""
        every = self.developed(self.levels(x))
        layers = [layer for index, layer in enumerate(every) if index not in without] or every
        deep = [layer.beyond(self.block.height / 2) for layer in layers]
        if total := sum(area for area, _ in deep):
            return sum(area * depth for area, depth in deep) / total
        return max(layer.deepest for layer in layers)

    def bar_strength(self, bar: Bar) -> float:
        w = Sheet(False)
        return w.stress("fs_max", self.materials.bar(w, bar))

    def start_strains(self, levels: Levels) -> list[float]:
        """Each group's strain when the concrete around it has none: fse/Ep + εce. It is zero if untensioned."""
        section, groups = self.section, self.member.groups
        force = moment = 0.0
        for group, y in zip(groups, levels, strict=True):
            part = group.count * group.area * group.fse
            force, moment = force + part, moment + part * (section.centroid - y)
        ec = self.member.concrete.ec
        squeezes = [force / section.area + moment * (section.centroid - y) / section.inertia for y in levels]
        factor = self.materials.prestrain_factor
        pairs = zip(groups, squeezes, strict=True)
        return [factor * (g.fse / g.ep + squeeze / ec) if g.tensioned else 0.0 for g, squeeze in pairs]

    def developed(self, levels: Levels) -> tuple[Layer, ...]:
        """The layers when everything is fully developed. Only FRP then limits the curvature, by rupture."""
        if levels not in self._layers:
            depth = self.block.level_depth
            parts = zip(self.member.groups, levels, self.start_strains(levels), self.curves, strict=True)
            layers = [
                Layer(
                    g.count * g.area,
                    depth(y),
                    start,
                    curve.stress,
                    g.fpu,
                    math.inf if g.steel else g.fpu / g.ep - start,
                    (g.ring or 0.0) / 2,
                    g.count,
                )
                for g, y, start, curve in parts
            ]
            for bar in self.bars:
                assert bar.y is not None
                layers.append(
                    Layer(bar.count * bar.area, depth(bar.y), 0, _BAR_STRESS, self.bar_strength(bar), math.inf)
                )
            self._layers[levels] = tuple(layers)
        return self._layers[levels]

    def fully_developed(self, levels: Levels, axial: float) -> Solution | None:
        if (key := (levels, axial)) not in self._full:
            self._full[key] = self.solve(self.developed(levels), axial)
        return self._full[key]

    def solve(self, layers: Sequence[Layer], axial: float) -> Solution | None:
        return solve(self.block, layers, axial)
