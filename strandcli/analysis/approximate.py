"""The approximate equations for fps of ACI 318 and of AASHTO, and the steel index that Buckner uses."""

from collections.abc import Sequence

from strandcli.analysis.bending import Bending
from strandcli.codes._code import BETA_1
from strandcli.member.model import Group, Member
from strandcli.problems import InputError
from strandcli.tolerance import at_least, at_most
from strandcli.units import KSI_IN
from strandcli.working.sheet import Sheet


def _face(w: Sheet, bending: Bending, groups: Sequence[Group]) -> None:
    """Work Aps, dp, b and β1."""
    block = bending.block
    area = sum(g.count * g.area for g in groups)
    depth = sum(g.count * g.area * block.level_depth(g.level(None, None)) for g in groups) / area
    w.state("Aps", area, "groups " * (len(groups) > 1) + ", ".join(g.name for g in groups), "area")
    w.state("dp", depth, "from the compression face to their centroid", "length")
    w.state("b", block.flange()[0], "width of the compression face", "length")
    w.given("stress", fc_face=block.face_fc)
    w.factor("β1", BETA_1.format(fc="fc_face"), units=KSI_IN)


def _in_tension_half(group: Group, bending: Bending) -> bool:
    return at_least(bending.block.level_depth(group.level(None, None)), bending.block.height / 2)


def steel_index(bending: Bending, stresses: Sequence[float], w: Sheet) -> None:
    """Work β1 and ωp, from the groups in the tension half."""
    every = list(zip(bending.member.groups, stresses, strict=True))
    counted = [pair for pair in every if _in_tension_half(pair[0], bending)] or every
    _face(w, bending, [group for group, _ in counted])
    w.given("stress", fps_mean=sum(g.count * g.area * fps for g, fps in counted) / w["Aps"])
    w.factor("ωp", "Aps * fps_mean / (b * dp * fc_face)")


def _obstacle(member: Member, bendings: Sequence[Bending]) -> str | None:
    for group in member.groups:
        if not group.steel:
            return f"is for steel, and group {group.name} is FRP"
        if group.ring:
            return f"does not hold for a ring, and group {group.name} is one"
        if not at_least(group.fse, 0.5 * group.fpu):
            return f"needs fse of at least 0.5 fpu, and group {group.name} has less"
        if not all(_in_tension_half(group, bending) for bending in bendings):
            return f"does not hold with group {group.name} in the compression half"
    return "needs a flat compression face" if bendings[0].block.flange()[0] <= 0 else None


def approximate_fps(group: Group, bendings: Sequence[Bending], w: Sheet) -> float:
    """In the first of the bendings. Raises InputError where the equation does not hold."""

    def refused(reason: str) -> InputError:
        return InputError(group.fps_origin.problem(f'"{group.fps}" {reason}; use "strain-compatibility"'))

    bending, member = bendings[0], bendings[0].member
    if obstacle := _obstacle(member, bendings):
        raise refused(obstacle)
    _face(w, bending, member.groups)
    w.given("stress", fpu=group.fpu)
    # With one grade of strand, this is fpu.
    w.given("stress", fpu_mean=sum(g.count * g.area * g.fpu for g in member.groups) / w["Aps"])
    mean = "fpu" if all(g.fpu == group.fpu for g in member.groups) else "fpu_mean"
    low = group.relaxation == "low"
    if group.fps == "aci-approximate":
        w.clause = "ACI 318-19 20.3.2.3.1"
        w.state("γp", 0.28 if low else 0.40, f"relaxation: {group.relaxation}")
        w.factor("ρp", "Aps / (b * dp)")
        fps = w.stress("fps", f"fpu * (1 - γp / β1 * ρp * {mean} / fc_face)")
        a = w.length("a", "Aps * fps / (0.85 * fc_face * b)")
    else:
        w.clause = "AASHTO LRFD 5.6.3.1.1"
        w.state("k", 0.28 if low else 0.38, f"relaxation: {group.relaxation}")
        w.length("c", f"Aps * {mean} / (0.85 * fc_face * β1 * b + k * Aps * {mean} / dp)")
        fps = w.stress("fps", "fpu * (1 - k * c / dp)")
        a = w.length("a", "β1 * c")
    if not at_most(a, bending.block.flange()[1]):
        raise refused("does not hold, as the stress block runs below the full-width flange")
    if fps <= group.fse:
        raise refused("gives no more than fse, as the section has so much strand")
    return fps
