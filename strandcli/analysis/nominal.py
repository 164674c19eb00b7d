"""The stress in each group at nominal strength, and that strength."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import NamedTuple

from strandcli.analysis.approximate import approximate_fps, steel_index
from strandcli.analysis.bending import Bending
from strandcli.analysis.bending_working import Solved, work_solution
from strandcli.codes import CODES
from strandcli.member.model import Group, Member
from strandcli.methods.registry import STRAND_METHODS
from strandcli.problems import Caution, InputError
from strandcli.section.curves import tendon_curve
from strandcli.section.solver import Solution, layer_strain, layer_stress
from strandcli.working.sheet import Sheet

ELONGATION = 0.035
DIRECTIONS = {True: "sagging", False: "hogging"}


class GroupStress(NamedTuple):
    fps: float
    strain: float | None  # only from strain compatibility


class Nominal(NamedTuple):
    bendings: dict[bool, Bending]  # by whether the bending is sagging
    strength: dict[bool, Solution]
    stresses: list[GroupStress]
    cautions: list[Caution]
    sheets: list[Sheet]

    def steel_index(self, group: Group) -> Callable[[Sheet], None] | None:
        """What works ωp, in the way of bending that strains the group most. None with a ring, or with no flat face."""
        if not self.bendings or any(other.ring for each in self.bendings.values() for other in each.member.groups):
            return None
        bending = max(self.bendings.values(), key=lambda each: each.block.level_depth(group.level(None, None)))
        fps = [stress.fps for stress in self.stresses]
        return partial(steel_index, bending, fps) if bending.block.flange()[0] > 0 else None


def curve_strain(group: Group, fps: float) -> float:
    """The strain for a given stress. The handbook curve never quite reaches fpu."""
    return min(tendon_curve(group.curve, group.fpu, group.ep).strain(fps), ELONGATION)


def _solve(bending: Bending) -> Solution:
    member = bending.member
    solution = bending.fully_developed(bending.levels(None), member.axial)
    if solution is None:
        axial = member.units.show(member.axial, "force")
        raise InputError(
            member.origin("axial" if member.axial else "section").problem(
                f"the section has no equilibrium under its prestress and an axial force of {axial}, so it has "
                "no strength; reduce the force or the strand, or enlarge the section"
            )
        )
    return solution


def _compatible(member: Member, bendings: dict[bool, Bending]) -> list[GroupStress]:
    """The greatest stress that each group reaches, or in a pile that any does."""
    reached = []
    for sagging, bending in bendings.items():
        # Hogging is greatest at a support, where a harped group is higher than at mid-length.
        for x in (None, *(member.supports if bending.harped and not sagging else ())):
            if solution := bending.fully_developed(bending.levels(x), member.axial):
                layers = bending.developed(bending.levels(x))[: len(member.groups)]
                reached.append([(layer_stress(layer, solution), layer_strain(layer, solution)) for layer in layers])
    greatest = [max(ways) for ways in zip(*reached, strict=True)]
    if member.kind == "pile" and greatest:
        stress, strain = max(greatest)
        return [GroupStress(min(stress, group.fpu), strain) for group in member.groups]
    return [GroupStress(*pair) for pair in greatest]


def _rupture_loss(bending: Bending, solution: Solution) -> float:
    """The share of the strength that is lost if strand breaks at its least elongation."""
    layers = list(bending.developed(bending.levels(None)))
    for index, group in enumerate(bending.member.groups):
        if group.steel:
            layers[index] = layers[index]._replace(reserve=ELONGATION - layers[index].start_strain)
    held = bending.solve(layers, bending.member.axial)
    return 1 - held.moment / solution.moment if held and solution.moment > 0 else 0.0


def _cautions(
    member: Member, stresses: Sequence[GroupStress], solved: Iterable[tuple[Bending, Solution]]
) -> list[Caution]:
    cautions = []
    groups = zip(member.groups, stresses, strict=True)
    if strained := [group.name for group, stress in groups if (stress.strain or 0) > ELONGATION]:
        loss = max(_rupture_loss(*each) for each in solved)
        message = f"the strain at nominal strength is over {ELONGATION}, at which strand may break"
        message += f" and lower the strength by {max(loss, 0):.1%}: {', '.join(strained)}"
        cautions.append(Caution("high-strain", message, quiet=loss <= 0.01))
    if member.concrete.type == "uhpc":
        cautions.append(
            Caution("uhpc-block", "the stress block is not calibrated for UHPC, and nor are most of the methods")
        )
    if member.axial and any(str(group.fps).endswith("approximate") for group in member.groups):
        message = "the approximate fps ignores the axial force; strain-compatibility includes it"
        cautions.append(Caution("axial-ignored", message))
    return cautions


def _low_fps(member: Member, compatible: Sequence[GroupStress]) -> list[Caution]:
    """Ld shortens with fps, so a low one given by hand flatters the embedment."""
    cautions = []
    for group, (reached, _) in zip(member.groups, compatible, strict=True):
        if isinstance(group.fps, str) or (member.governs and STRAND_METHODS[member.governs].target == "fpu"):
            continue
        reached = min(reached, CODES[member.code].materials(member).tendon(Sheet(False), group).stress(ELONGATION))
        if group.fps < 0.9 * reached:
            given, found = (member.units.show(stress, "stress") for stress in (group.fps, reached))
            message = f"the given fps of {given} shortens Ld; by strain compatibility the strand reaches {found}"
            cautions.append(Caution("low-fps", f"group {group.name}: {message}"))
    return cautions


def _strength_sheet(bending: Bending, solution: Solution) -> Sheet:
    way = DIRECTIONS[bending.block.sagging]
    w = Sheet(True, f"Nominal strength in {way}, fully developed", "strain compatibility")
    levels = bending.levels(None)
    work_solution(
        w, bending, Solved(levels, dict(enumerate(bending.developed(levels))), solution, bending.member.axial)
    )
    return w


def nominal(member: Member, ways: Iterable[bool], explain: bool) -> Nominal:
    """`ways` are those in which the member is bent, gravity's first."""
    if member.section is None or not (member.groups or any(bar.y is not None for bar in member.bars)):
        return Nominal({}, {}, [GroupStress(float(group.fps), None) for group in member.groups], [], [])
    bendings = {way: Bending(member, way) for way in ways}
    strength = {way: _solve(bending) for way, bending in bendings.items()}
    sheets = [_strength_sheet(bendings[way], strength[way]) for way in bendings] if explain else []
    stresses = _compatible(member, bendings)
    low_fps = _low_fps(member, stresses)
    judged = list(bendings.values())[: 2 if member.kind == "pile" else 1]
    for index, group in enumerate(member.groups):
        w = Sheet(explain, f"Stress at nominal strength, group {group.name}")
        if group.fps == "strain-compatibility":
            at_supports = False in bendings and bendings[False].harped
            if explain and (len(bendings) > 1 or group.ring or at_supports):
                whose = "any group" if member.kind == "pile" else "this group"
                note = f"the greatest of {whose}, in {' or '.join(DIRECTIONS[way] for way in bendings)}"
                note += ", with hogging also at each support" * at_supports
                note += ", with a strand of the ring at its greatest depth" * bool(group.ring)
                w.state("fps", stresses[index].fps, note, "stress")
        elif isinstance(group.fps, str):
            stresses[index] = GroupStress(approximate_fps(group, judged, w), None)
        else:
            stresses[index] = GroupStress(group.fps, None)
        sheets += [w] if w.steps else []
    cautions = _cautions(member, stresses, zip(bendings.values(), strength.values(), strict=True))
    return Nominal(bendings, strength, stresses, cautions + low_fps, sheets)
