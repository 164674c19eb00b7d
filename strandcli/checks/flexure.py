"""flexure: φMn must be at least Mu, with the strength that bond leaves."""

from strandcli.analysis.bending_working import work_solution
from strandcli.analysis.capacity import Capacity, Strength
from strandcli.analysis.nominal import DIRECTIONS
from strandcli.analysis.statics import Statics
from strandcli.checks.outcome import Check, Detail, judge
from strandcli.member.model import Critical
from strandcli.units import Amount
from strandcli.working.sheet import Sheet

_VERY_END = 1.0  # in


def _work_phi(w: Sheet, capacity: Capacity, x: float) -> None:
    resistance, levels = capacity.resistance, capacity.bending.levels(x)
    low, high = resistance.phi_range
    ductility = resistance.ductility(levels)
    if low == high or ductility.solution is None:
        why = "given" if resistance.member.phi else "the materials are factored" if low == high else "assumed"
        w.state("φ", ductility.phi, why)
        return
    w.given("length", dt=ductility.deepest, c_full=ductility.solution.neutral_axis)
    w.given("number", εcu=capacity.bending.block.strain)
    w.factor("εt", "εcu * (dt - c_full) / c_full", "fully developed")
    progress, index = ductility.least_progress([bond.state(x) for bond in capacity.bonds])
    formula = f"min(max({low} + {high - low:.2f} * (εt - 0.002) / 0.003, {low}), {high})"
    w.factor("φ" if progress == 1 else "φp", formula)
    if progress < 1:
        bond, end_phi = capacity.bonds[index], resistance.code.end_phi
        name = f"group {bond.group.name}"
        if progress:
            bond.work(scratch := Sheet(False), x)
            w.given("length", le=scratch["le"], Lt=scratch["Lt"], Ld=scratch["Ld"])
            w.factor("φ", f"min({end_phi} + (φp - {end_phi}) * (le - Lt) / (Ld - Lt), φp)", f"by {name}")
        else:
            w.factor("φ", f"min({end_phi}, φp)", f"{name} is not past its transfer length")


def _work(w: Sheet, capacity: Capacity, x: float, strength: Strength) -> None:
    bending = capacity.bending
    for i, bond in enumerate(capacity.bonds, 1):
        bond.work(w, x, f"_{i}")
    for bar, length in zip(bending.bars, capacity.bar_lengths, strict=True):
        w.given("stress", fy=bar.fy)
        w.given("length", le=min(x, bending.member.end - x), Ld=length)
        w.stress("fs_max", f"{bending.materials.bar(w, bar)} * min(le / Ld, 1)", bar.name)
    _work_phi(w, capacity, x)
    if strength.solved is None or strength.developed is None:
        w.state("Mn", 0, "the section has no equilibrium, or no bonded steel", "moment")
    else:
        if strength.slipped:
            names = ", ".join(capacity.bonds[index].group.name for index in strength.slipped)
            w.remark(f"The section is stronger once these groups have slipped, so they are left out: {names}.")
        elif any(bond.state(x).progress < 1 for bond in capacity.bonds):
            w.remark("The section is strongest before any bonded group slips.")
        if bending.member.axial:
            w.given("force", Nu=bending.member.axial)
            w.let("force", "N", "Nu / φ")
        work_solution(w, bending, strength.solved, [bond.state(x).share for bond in capacity.bonds])
        w.given("moment", M_full=strength.developed.moment)
        bounded = abs(w["M"] - strength.moment) > 1e-6 * abs(w["M"])
        w.let("moment", "Mn", "max(min(M, M_full), 0)" if bounded else "M")
    w.let("moment", "φMn", "φ * Mn")


def flexure_check(capacity: Capacity, x: float, moment: float, given: Critical | Statics, explain: bool) -> Check:
    """At a critical section, or at the worst point that the statics give."""
    member, clause = capacity.bending.member, capacity.resistance.code.flexure_clause
    strength, limiting = capacity.at(x), capacity.limiting_group(x)
    group = None if limiting is None else member.groups[limiting]
    w = Sheet(explain, clause=clause)
    if explain:
        if isinstance(given, Statics):
            given.work(w, x)
        else:
            w.state("Mu", moment, "given", "moment")
        _work(w, capacity, x, strength)
    status = judge(abs(moment), strength.design)
    remedy = None
    if status == "fail":
        remedy = f"the section can carry at most {member.units.show_bound(strength.design, 'moment', up=False)}"
        if strength.solved is None and member.axial:
            remedy = "the section has no equilibrium under the axial force"
        remedy += f"; group {group.name} limits the strength" if group else ""
        if isinstance(given, Statics) and "supports" in member.defaults and min(x, member.end - x) < _VERY_END:
            remedy += "; the supports were taken at the very ends, so give supports where the bearings are"
    details: dict[str, Detail] = {
        "at": "critical-section" if isinstance(given, Critical) else "worst-point",
        "direction": DIRECTIONS[capacity.bending.block.sagging],
        "phi": Amount(strength.phi, "number"),
        "nominal_moment": Amount(strength.moment, "moment"),
        "limited_by": group.name if group else None,
        "slipped": [member.groups[index].name for index in strength.slipped],
    }
    if isinstance(given, Critical):
        origin, name = given.origin, given.name
    else:
        origin, name = member.origin("loads"), None
    subject = group.name if group else name or "section"
    origin = group.origin if group else origin
    return Check(
        "flexure",
        subject,
        x,
        abs(moment),
        strength.design,
        "moment",
        status,
        clause,
        origin,
        w,
        remedy,
        details,
        name,
    )
