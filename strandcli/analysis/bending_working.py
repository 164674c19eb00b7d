"""The working of a strain-compatibility solution, from its neutral axis to its moment."""

import math
from collections.abc import Mapping, Sequence
from itertools import repeat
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


def _start_strain(w: Sheet, bending: Bending, index: int, share: float | None) -> str:
    """The first term of a group's strain."""
    if not bending.member.groups[index].tensioned:
        return ""
    w.factor("εce", f"(P / Ag + Mp * e_{index + 1} / Ig) / Ec")
    w.given("number", γp=bending.materials.prestrain_factor)
    factors = ["γp"] * (w["γp"] != 1) + [f"ξ_{index + 1}"] * (share is not None and share < 1)
    return " * ".join([*factors, "(fse / Ep + εce) + "]) if factors else "fse / Ep + εce + "


def _group(w: Sheet, bending: Bending, index: int, layer: Layer, turn: float, share: float | None) -> list[str]:
    """Give the tag of each force and depth that is worked: one for the group, or one for each level of a ring."""
    i, group, tags = index + 1, bending.member.groups[index], []
    w.given("stress", fse=group.fse, Ep=group.ep, fpu=group.fpu)
    w.given("area", A=group.area)
    if group.ring:
        note = f"degrees from the point of greatest depth to a strand of group {group.name}: its weakest rotation"
        w.state(f"θ_{i}", math.degrees(turn), note)
    start = _start_strain(w, bending, index, share)
    for number, row in enumerate(layer.rows(turn), 1):
        tags.append(tag := f"{i}_{number}" if group.ring else str(i))
        what = f"{row.strands} of " * bool(group.ring) + f"group {group.name}"
        w.state(f"d_{tag}", row.depth, f"{what}, from the compression face", "length")
        strain = w.factor(f"ε_{tag}", f"{start}κ * (d_{tag} - c)")
        formula = bending.materials.tendon(w, group).formula(strain, f"ε_{tag}")
        cap = "fpu" if share is None else f"fpx_{i}"
        _capped(w, f"f_{tag}", formula, layer.stress(strain), layer.cap, cap, units="Ep" not in formula)
        w.let("force", f"T_{tag}", f"{row.strands} * A * f_{tag}" if group.ring else f"Aps_{i} * f_{i}")
    return tags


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
    steel = []
    for (index, layer), turn in zip(solved.layers.items(), solution.turns or repeat(0.0), strict=False):
        if index < len(groups):
            steel += _group(w, bending, index, layer, turn, None if shares is None else shares[index])
        else:
            _bar(w, bending, index, layer, solution)
            steel.append(str(index + 1))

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
    tensions = [f"T_{tag}" for tag in steel]
    terms = " + ".join(f"T_{tag} * d_{tag}" for tag in steel)
    if solved.axial:
        w.given("force", N=solved.axial)
        w.given("length", dN=block.centroid)
        tensions.append("N")
        terms = f"{terms} + N * dN".removeprefix(" + ")
    if len(tensions) > 1:
        w.let("force", "T", " + ".join(tensions), "balances the concrete")
    w.let("moment", "M", terms + "".join(f" - C{tag} * z{tag}" for tag in tags), "about the compression face")
