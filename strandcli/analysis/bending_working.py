"""The working of a strain-compatibility solution, from its neutral axis to its moment."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from strandcli.analysis.bending import Bending, Levels
from strandcli.section.curves import BAR_ES
from strandcli.section.solver import Layer, Solution, layer_strain
from strandcli.units import KSI_IN
from strandcli.working.sheet import Sheet


class Solved(NamedTuple):
    """A solution, with the layers that took part in it by their place in `Bending.developed`."""

    levels: Levels
    layers: Mapping[int, Layer]
    solution: Solution
    axial: float


def _prestress(w: Sheet, bending: Bending, levels: Levels) -> None:
    member, section = bending.member, bending.section
    w.given("area", Ag=section.area)
    w.given("inertia", Ig=section.inertia)
    w.given("length", yb=section.centroid)
    w.given("stress", Ec=member.concrete.ec)
    for i, (group, y) in enumerate(zip(member.groups, levels, strict=True), 1):
        w.given("number", n=group.count)
        w.given("area", A=group.area)
        w.given("stress", fse=group.fse)
        w.given("length", y=y)
        w.let("area", f"Aps_{i}", "n * A", f"group {group.name}")
        w.let("force", f"P_{i}", f"Aps_{i} * fse")
        w.length(f"e_{i}", "yb - y")
    numbers = range(1, len(levels) + 1)
    w.let("force", "P", " + ".join(f"P_{i}" for i in numbers), "effective prestress")
    w.let("moment", "Mp", " + ".join(f"P_{i} * e_{i}" for i in numbers))


def _capped(w: Sheet, symbol: str, formula: str, free: float, cap: float, cap_symbol: str, units: bool) -> None:
    if abs(free) > cap * (1 + 1e-9):
        formula = f"min({formula}, {cap_symbol})" if free > 0 else f"max({formula}, -{cap_symbol})"
    w.stress(symbol, formula, units=KSI_IN if units else None)


def _group(w: Sheet, bending: Bending, index: int, layer: Layer, solution: Solution, share: float | None) -> None:
    i, group = index + 1, bending.member.groups[index]
    w.given("stress", fse=group.fse, Ep=group.ep, fpu=group.fpu)
    w.state(f"d_{i}", layer.depth, f"group {group.name}, from the compression face", "length")
    w.factor("εce", f"(P / Ag + Mp * e_{i} / Ig) / Ec")
    start = "fse / Ep + εce"
    w.given("number", γp=bending.materials.prestrain_factor)
    if factors := ["γp"] * (w["γp"] != 1) + [f"ξ_{i}"] * (share is not None and share < 1):
        start = " * ".join([*factors, f"({start})"])
    strain = w.factor(f"ε_{i}", f"{start} + κ * (d_{i} - c)")
    formula = bending.materials.tendon(w, group).formula(strain, f"ε_{i}")
    cap = "fpu" if share is None else f"fpx_{i}"
    _capped(w, f"f_{i}", formula, layer.stress(strain), layer.cap, cap, units="Ep" not in formula)
    w.let("force", f"T_{i}", f"Aps_{i} * f_{i}")


def _bar(w: Sheet, bending: Bending, index: int, layer: Layer, solution: Solution) -> None:
    i, bar = index + 1, bending.bars[index - len(bending.member.groups)]
    w.given("number", n=bar.count)
    w.given("area", Ab=bar.area)
    w.given("stress", Es=BAR_ES, fs_max=layer.cap)
    w.state(f"d_{i}", layer.depth, f"{bar.name}, from the compression face", "length")
    w.factor(f"ε_{i}", f"κ * (d_{i} - c)")
    _capped(w, f"f_{i}", f"Es * ε_{i}", BAR_ES * layer_strain(layer, solution), layer.cap, "fs_max", units=False)
    w.let("force", f"T_{i}", f"n * Ab * f_{i}")


def _curvature(w: Sheet, bending: Bending, solved: Solved) -> None:
    solution = solved.solution
    if solution.limit is None:
        if math.isclose(solution.curvature * solution.neutral_axis, bending.block.strain):
            w.let("curvature", "κ", "εcu / c", "the concrete crushes")
        else:
            w.state("κ", solution.curvature, "at which the forces balance", "curvature")
    else:
        group = bending.member.groups[list(solved.layers)[solution.limit]]
        w.state("κ", solution.curvature, f"held where group {group.name} reaches its greatest stress", "curvature")


def work_solution(w: Sheet, bending: Bending, solved: Solved, shares: Sequence[float] | None = None) -> None:
    """Ends with M. With `shares`, the sheet must already hold each group's ξ and fpx."""
    block, solution, groups = bending.block, solved.solution, bending.member.groups
    block.work(w)
    if groups:
        _prestress(w, bending, solved.levels)
    w.state("c", solution.neutral_axis, "found by trial, so that the forces balance", "length")
    _curvature(w, bending, solved)
    for index, layer in solved.layers.items():
        if index < len(groups):
            _group(w, bending, index, layer, solution, None if shares is None else shares[index])
        else:
            _bar(w, bending, index, layer, solution)

    w.given("length", h=block.height)
    a = w.length("a", f"{block.factor_symbol} * c" if block.factor * w["c"] <= block.height else "h")
    width, flange = block.flange()
    tags = []
    for stress, area, depth in block.parts(solution.neutral_axis):
        tags.append(tag := stress.removeprefix("σc"))
        if a <= flange:
            w.given("length", b=width)
            w.let("force", f"C{tag}", f"{stress} * b * a")
            w.length(f"z{tag}", "a / 2")
        else:
            w.state(f"Ac{tag}", area, "concrete within the depth a", "area")
            w.state(f"z{tag}", depth, "depth of its centroid", "length")
            w.let("force", f"C{tag}", f"{stress} * Ac{tag}")
    tensions = [f"T_{index + 1}" for index in solved.layers]
    terms = " + ".join(f"T_{index + 1} * d_{index + 1}" for index in solved.layers)
    if solved.axial:
        w.given("force", N=solved.axial)
        w.given("length", dN=block.centroid)
        tensions.append("N")
        terms = f"{terms} + N * dN".removeprefix(" + ")
    if len(tensions) > 1:
        w.let("force", "T", " + ".join(tensions), "balances the concrete")
    w.let("moment", "M", terms + "".join(f" - C{tag} * z{tag}" for tag in tags), "about the compression face")
