"""embedment: each group must reach its development length before a section that relies on it."""

from strandcli.analysis.bond import Anchorage, Bond
from strandcli.checks.outcome import Check, judge
from strandcli.member.model import Member
from strandcli.units import Amount
from strandcli.working.sheet import Sheet


def _governing_end(bond: Bond, x: float) -> Anchorage:
    return min(bond.anchorages(x), key=lambda end: (end.embedment / end.development, -end.development))


def embedment_check(member: Member, bond: Bond, clause: str, x: float, section: str | None, explain: bool) -> Check:
    group, units = bond.group, member.units
    available, needed = _governing_end(bond, x)
    status = judge(needed, available)
    w = Sheet(explain, clause=clause)
    if explain:
        w.state("Ld", needed, "needed", "length")
        w.state("le", available, "from this section to the end of bond", "length")
        if bond.transfer is not None:
            bond.work(w, x)
    stress = None if bond.transfer is None else bond.state(x).stress
    remedy = None
    if status == "fail":
        remedy = f"needs {units.show_bound(needed - available, 'length', up=True)} more embedment"
        if stress is not None:
            remedy += f"; it develops {units.show(stress, 'stress')} of {units.show(bond.target, 'stress')}"
    details = {
        "developable_stress": None if stress is None else Amount(stress, "stress"),
        "missing": Amount(needed - available if remedy else 0.0, "length"),
    }
    return Check(
        "embedment",
        group.name,
        x,
        needed,
        available,
        "length",
        status,
        clause,
        group.origin,
        w,
        remedy,
        details,
        section,
    )
