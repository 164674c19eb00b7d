"""flexure: φMn must be at least Mu, with the strength that bond leaves. self-weight: the same, with the weight."""

from collections.abc import Iterator

from strandcli.analysis.actions import Actions
from strandcli.analysis.bending_working import work_solution
from strandcli.analysis.capacity import Capacity, Strength
from strandcli.analysis.flexure_line import FlexureLine
from strandcli.analysis.nominal import DIRECTIONS
from strandcli.analysis.places import searched_length
from strandcli.analysis.search import STEPS, Worst, failing_stretches, ratio_of, worst_point
from strandcli.analysis.study import Trial
from strandcli.member.model import Critical
from strandcli.results.outcome import Check, Detail, compare
from strandcli.tolerance import ROUNDING, at_most
from strandcli.units import Amount
from strandcli.working.sheet import Sheet


def _work_strength(w: Sheet, capacity: Capacity, x: float, strength: Strength) -> None:
    bending, states = capacity.bending, capacity.steel(x).states
    for i, bond in enumerate(capacity.bonds, 1):
        bond.work(w, x, f"_{i}")
    capacity.work_bars(w, x)
    capacity.resistance.work(w, x, capacity.bonds)
    if strength.solved is None or strength.developed is None:
        w.state("Mn", 0, "the section has no equilibrium, or no bonded steel", "moment")
        return
    if held := [capacity.bonds[index].group.name for index in strength.slipped if index not in strength.left_out]:
        reason = "but they lie in the compression block, so each group here holds its stress"
        w.remark(f"The section would be stronger if these groups slipped, {reason}: {', '.join(held)}.")
    if strength.left_out:
        names = ", ".join(capacity.bonds[index].group.name for index in strength.left_out)
        w.remark(f"The section is stronger once these groups have slipped, so they are left out: {names}.")
    elif not held and any(state.progress < 1 for state in states):
        summed = "Each group gives all that it can develop."
        w.remark(summed if capacity.summed else "The section is strongest before any bonded group slips.")
    if bending.member.axial:
        w.given("force", Nu=bending.member.axial)
        w.let("force", "N", "Nu / φ")
    work_solution(w, bending, strength.solved, [state.share for state in states])
    w.given("moment", M_full=strength.developed.moment)
    bounded = abs(w["M"] - strength.moment) > 1e-6 * abs(w["M"])
    w.let("moment", "Mn", "max(min(M, M_full), 0)" if bounded else "M")


def _check(name: str, capacity: Capacity, x: float, w: Sheet, at: Critical | None) -> Check:
    """The sheet already holds Mu."""
    member, strength, limiting = capacity.member, capacity.at(x), capacity.limiting_group(x)
    group = None if limiting is None else member.groups[limiting]
    if w.recording:
        _work_strength(w, capacity, x, strength)
    w.given("number", φ=strength.phi)
    w.given("moment", Mn=strength.moment)
    w.let("moment", "φMn", "φ * Mn")

    def remedy() -> str:
        text = f"the section can carry at most {member.units.show_bound(strength.design, 'moment', up=False)}"
        if strength.solved is None and member.axial:
            text = "the section has no equilibrium under the axial force, which is taken to act from end to end"
        text += f"; group {group.name} limits the strength" if group else ""
        if at is None and "supports" in member.defaults and min(x, member.end - x) <= (member.overall_depth or 0):
            text += "; the supports were taken at the very ends, so give supports where the bearings are"
        return text

    details: dict[str, Detail] = {
        "at": "critical-section" if at else "worst-point",
        "direction": DIRECTIONS[capacity.bending.block.sagging],
        "phi": Amount(strength.phi, "number"),
        "nominal_moment": Amount(strength.moment, "moment"),
        "limited_by": group.name if group else None,
        "slipped": [member.groups[index].name for index in strength.left_out],
    }
    section = at.name if at else None
    subject = group.name if group else section or "section"
    origin = group.origin if group else at.origin if at else member.origin("loads")
    return compare(name, subject, x, w, ("Mu", "φMn"), origin, remedy, details, section=section)


def _with_sum(check: Check, ratio: float) -> Check:
    """Where only the slip of the weakest group fails the member, say so."""
    if not at_most(ratio, 1):
        return check
    hint = f'; if each group gives all that it can develop (partial_development = "sum"), the ratio is {ratio:.2f}'
    details = {**check.details, "ratio_by_sum": Amount(ratio, "number")}
    return check._replace(remedy=f"{check.remedy}{hint}", details=details)


def _at_section(trial: Trial, section: Critical, moment: float) -> Check:
    w, sagging = Sheet(trial.explain, clause=trial.study.code.flexure_clause), trial.member.sags(moment)
    shift = trial.shift(sagging) if section.shear and moment else None
    if shift and section.shear and shift.work(w, section.x, abs(moment), abs(section.shear)):
        w.given("force", Vu=abs(section.shear))
        w.let("moment", "Mu", "M_x + Vu * al")
    else:
        w.state("Mu", moment, "given", "moment")
    capacity = trial.capacity(sagging)
    check = _check("flexure", capacity, section.x, w, section)
    if check.status == "pass" or not trial.in_full:
        return check
    return _with_sum(check, ratio_of(check.demand, trial.summed().capacity(sagging).at(section.x).design))


def _searched(trial: Trial, actions: Actions) -> tuple[float, float]:
    (start, end), short = searched_length(trial.member, actions), trial.unloaded_end
    return min(max(start, short), end), max(min(end, trial.member.end - short), start)


def _worst(trial: Trial, actions: Actions) -> list[tuple[Worst, FlexureLine]]:
    """The worst point in each way of bending, the worse first."""
    (start, end), steps = _searched(trial, actions), STEPS
    if trial.mirrored(actions):
        end, steps = actions.end / 2, STEPS // 2
    lines = [trial.line(actions, way) for way in actions.ways]
    found = [(worst_point(line, start, end, None if trial.in_full else 1 + ROUNDING, steps), line) for line in lines]
    return sorted(found, key=lambda pair: -pair[0].ratio)


def _along(name: str, trial: Trial, actions: Actions) -> Iterator[Check]:
    member, found = trial.member, _worst(trial, actions)

    def check_at(line: FlexureLine, x: float) -> Check:
        line.work(w := Sheet(trial.explain, clause=trial.study.code.flexure_clause), x)
        return _check(name, line.capacity, x, w, None)

    worst, worst_line = found[0]
    if not trial.in_full and worst.ratio <= 1:
        return
    check = check_at(worst_line, worst.x)
    if check.status == "pass" or not trial.in_full:
        yield check
        return
    yield _with_sum(check, _worst(trial.summed(), actions)[0][0].ratio)
    # A waiver narrowed to the worst point must not hide a failure somewhere else along the member.
    if any(waiver.check == name and (waiver.x is not None or waiver.subject) for waiver in member.waivers):
        for peak, line in found:
            for start, end, other in failing_stretches(line, *_searched(trial, actions), peak.x):
                if line is not worst_line or not start <= worst.x <= end:
                    yield check_at(line, other.x)


def flexure_checks(trial: Trial) -> Iterator[Check]:
    study = trial.study
    if not trial.has_flexure:
        return
    for section, moment in study.places.moments:
        if moment or not trial.member.axial:  # else the axial force is checked alone
            yield _at_section(trial, section, moment)
    loads = None if trial.carries_loads else study.actions
    for name, actions in (("flexure", loads), ("self-weight", study.self_weight)):
        if actions and actions.ways:
            yield from _along(name, trial, actions)
