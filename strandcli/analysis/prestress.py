"""The prestress that has been transferred to the precast section at a point."""

from collections.abc import Sequence

from strandcli.member.model import Member
from strandcli.working.sheet import Sheet


def work_prestress(
    w: Sheet, member: Member, x: float, stage: str, embedments: Sequence[float], transfers: Sequence[float]
) -> None:
    """Work P and its hogging moment Mp, at the stress that `stage` names: fsi or fse."""
    section = member.section
    assert section is not None
    w.given("area", Ag=section.area)
    w.given("inertia", Ig=section.inertia)
    w.given("length", yb=section.centroid, h=section.height, x=x)
    forces, moments = [], []
    for i, (group, distance, transfer) in enumerate(zip(member.groups, embedments, transfers, strict=True), 1):
        if distance > 0:
            w.given("number", n=group.count)
            w.given("area", A=group.area)
            w.given("stress", **{stage: getattr(group, stage)})
            w.given("length", **{"le": distance, "Lt": transfer, f"y_{i}": group.level(x, member.length)})
            share = " * le / Lt" if distance < transfer * (1 - 1e-12) else ""
            w.let("force", f"P_{i}", f"n * A * {stage}{share}", f"group {group.name}")
            forces.append(f"P_{i}")
            moments.append(f"P_{i} * (yb - y_{i})")
    w.let("force", "P", " + ".join(forces) or "0")
    w.let("moment", "Mp", " + ".join(moments) or "0")
