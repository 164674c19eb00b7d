"""The checks that depend on whose lengths are believed: made in full for the governing method, and tried for each."""

from collections.abc import Iterator

from strandcli.analysis import end_loads
from strandcli.analysis.end_zone import ends
from strandcli.analysis.envelope import shortfall
from strandcli.analysis.stirrups import weakest
from strandcli.analysis.study import Trial
from strandcli.analysis.together import surely_passing
from strandcli.checks.axial import axial_checks
from strandcli.checks.embedment import embedded_by_method, embedment_checks
from strandcli.checks.flexure import flexure_checks
from strandcli.checks.support_shear import TIE, WEB, support_checks, weak_web_cautions
from strandcli.member.model import Member
from strandcli.methods.evaluate import UNTENSIONED
from strandcli.problems import Caution
from strandcli.results.outcome import Check, Outcome, Verdict
from strandcli.tolerance import at_most

_SQUASHED = 0.3  # of fc Ag: well under any cap on the axial force


def _checks(trial: Trial) -> Iterator[Check]:
    for make in (embedment_checks, flexure_checks, axial_checks, support_checks):
        yield from make(trial)


def _partial_loads(member: Member) -> str | None:
    """Why the loads do not say what the whole member carries, if they do not."""
    if member.loads and member.length is None:
        return "the loads need the member's length"
    return shortfall(member, member.loads.envelope) if member.loads and member.loads.envelope else None


def _has_end_stirrups(member: Member) -> bool:
    """From each end to twice the depth past its support, or as far as a cantilever's face."""
    if member.kind == "cantilever":
        return bool(weakest(member, 0.0, member.supports[0]))
    reach = max(end.support for end in ends(member)) + 2 * (member.overall_depth or 0.0)
    return bool(weakest(member, 0.0, min(member.end / 2, reach)))


def _skip_end_zone(outcome: Outcome, obstacle: str | None) -> None:
    member, rules = outcome.member, outcome.study.code.end_zone
    if member.bearing is None:
        if member.pretensioned and member.kind != "pile":
            outcome.skip("no bearing given", "end-zone", gap="end zone not checked")
    elif reason := end_loads.obstacle(outcome.study) or obstacle or end_loads.unused_shear(outcome.study):
        outcome.skip(reason, *[TIE] * bool(rules.tie_clause), *[WEB] * bool(rules.web_clause))
    elif not rules.web_clause and not _has_end_stirrups(member):
        reason = "this code's tie takes its place, but stirrups that count do not reach twice the depth past a support"
        outcome.skip(reason, WEB, gap="web shear not checked")


def _skip_flexure(outcome: Outcome, obstacle: str | None) -> None:
    study, member, places = outcome.study, outcome.member, outcome.study.places
    if member.section and member.axial > _SQUASHED * member.concrete.fc * member.section.area:
        outside = "the code's cap on axial compression, and slenderness, are outside this check"
        outcome.skip(outside, "axial-limit", gap="cap on axial compression not checked")
    if reason := _partial_loads(member):
        outcome.skip(reason, "flexure")
    elif obstacle and (places.moments or places.loaded or member.axial or study.self_weight):
        outcome.skip(obstacle, "flexure", *["self-weight"] * bool(study.self_weight))
    elif not any(check.id == "flexure" for check in outcome.checks):
        if member.axial:
            outcome.skip("the axial force needs a section to act on; add a [[critical]] section", "flexure")
        elif member.pretensioned or member.section:
            reason = "the loads give no moment" if member.loads else "no loads given"
            named = ", so only at the named sections" * bool(member.length and member.critical and places.no_default)
            outcome.skip(reason, "flexure", gap=reason + named)
    elif not places.loaded:
        reason = "no loads given, so only the critical sections were checked"
        outcome.skip(reason, "flexure-whole-length", gap="no loads given, so only at the named sections")


def _skip_shift(outcome: Outcome, trial: Trial) -> None:
    places = outcome.study.places
    bare = [section for section, moment in places.moments if moment and section.shear is None]
    if bare and trial.has_flexure and trial.shift(outcome.member.sags()):
        reason = "a critical section has no shear, so its moment must include the shift, VEd × al"
        outcome.skip(reason, "tension-shift", gap="tension shift not checked, so moments must include it")


def _anchorage_cautions(trial: Trial) -> Iterator[Caution]:
    """What lies behind a cantilever's face is not known. If it is a beam, the tension shifts into it."""
    member, actions = trial.member, trial.study.heaviest
    if member.kind == "cantilever" and actions and False in actions.ways and trial.has_flexure:
        line, face = trial.line(actions, sagging=False), actions.end
        x = min(face + line.shift_at(face), member.end)
        if x > face and not at_most(actions.moment(face, False), line.capacity.at(x).design):
            where = member.units.show_position(x)
            message = (
                f"if it runs on as a beam, the tension shift takes the face's moment to {where}, which is too weak"
            )
            yield Caution("anchorage-shift", message)


def _all_embedded(member: Member) -> bool:
    """Whether each group's own embedment can stand for a named section: with no cuts, in a pile or with no length."""
    given = all(group.embedment and not group.cuts for group in member.groups)
    return given and (member.length is None or member.kind == "pile")


def _embedment_cautions(outcome: Outcome) -> Iterator[Caution]:
    member = outcome.member
    for group, fps, _, lengths, _ in outcome.study.groups:
        if member.governs in lengths and not group.tensioned:
            yield Caution(
                UNTENSIONED.code, f"group {group.name} is untensioned; by {member.governs}, {UNTENSIONED.message}"
            )
        if group.embedment and isinstance(group.fps, str) and fps < max(group.fse, 0.5 * group.fpu):
            message = f"group {group.name} reaches only {member.units.show(fps, 'stress')} in this section"
            yield Caution("low-fps", f"{message}; give the fps that its embedment must develop")


def _by_method(outcome: Outcome) -> dict[str, bool]:
    study, passes = outcome.study, {}
    trials = study.trials()
    for each in surely_passing(trials, study.actions) if study.actions else ():
        each.carries_loads = True
    for each in trials:
        checks = outcome.checks if each.method == outcome.member.governs else _checks(each)
        passes[each.method or ""] = not any(check.status == "fail" for check in checks)
    return passes


def check_development(outcome: Outcome) -> None:
    study, member, places = outcome.study, outcome.member, outcome.study.places
    trial = study.trial(member.governs, in_full=True)
    obstacle: str | None = study.no_length("development")
    if trial:
        outcome.checks += _checks(trial)
        outcome.cautions += dict.fromkeys(caution for check in outcome.checks for caution in check.sheet.cautions)
        outcome.cautions += _anchorage_cautions(trial)
        outcome.cautions += weak_web_cautions(trial, outcome.checks)
        _skip_shift(outcome, trial)
        obstacle = None if trial.has_flexure else study.no_flexure or study.no_length("transfer")
    outcome.cautions += _embedment_cautions(outcome)
    _skip_flexure(outcome, obstacle)
    _skip_end_zone(outcome, obstacle)
    untested = None if places.tested or _all_embedded(member) else places.no_default
    if member.ungrouped:
        outcome.skip("[prestress] describes strands, but no group has them; add [[strands]], or remove it", "embedment")
    elif member.groups and (trial is None or untested):
        outcome.skip(untested if trial and untested else study.no_length("development"), "embedment")
    elif member.length is None and any(check.x is not None for check in outcome.checks):
        outcome.skip("no length given, so bond was worked from the left end only", "right-end", gap="left end only")

    # Waivers play no part here: a waived failure is still no support from that method.
    wanted = places.moments or member.loads or member.axial
    no_end_zone = member.bearing is not None and (end_loads.obstacle(study) or end_loads.unused_shear(study))
    left_out = untested or (wanted and study.no_flexure) or _partial_loads(member) or no_end_zone
    otherwise: Verdict = "unchecked" if left_out else "pass"
    passes = _by_method(outcome) if wanted else embedded_by_method(study)
    outcome.by_method = {name: otherwise if passed else "fail" for name, passed in passes.items()}
