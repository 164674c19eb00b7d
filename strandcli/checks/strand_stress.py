"""strand-stress: the code's limits on the stress in steel strand."""

from strandcli.codes._code import StressLimit
from strandcli.member.model import Group
from strandcli.results.outcome import Check, Outcome, compare
from strandcli.tolerance import at_most

# Plans round the jacking force: 31 kip on ½ in strand is 202.6 ksi, against a limit of 202.5.
ALLOWANCE = 1.005


def _check(outcome: Outcome, group: Group, rule: StressLimit) -> Check:
    stages = {"fpj": group.fpj, "fpbt": group.fpbt, "fsi": group.fsi, "fse": group.fse}
    # An earlier stress cannot be below a later one, so the next that is given stands in for one that is not.
    later = list(stages.items())[list(stages).index(rule.stress) :]
    stage, stress = next((name, value) for name, value in later if value is not None)
    w = outcome.sheet(outcome.study.code.stress_clause)
    note = "estimated" if stage in group.estimated else "given"
    note = "taken as fpj" if stage == "fpbt" and stage in group.defaults else note
    w.state(stage, stress, note if stage == rule.stress else f"{rule.stress} is not given, and is no less", "stress")
    low = group.relaxation == "low"
    w.given("stress", fpu=group.fpu)
    if group.fpy:
        w.given("stress", fpy=group.fpy)
    elif "fpy" in rule.formula:
        w.stress("fpy", "0.90 * fpu" if low else "0.85 * fpu", f"relaxation: {group.relaxation}")
    limit = w.stress("f_lim", rule.formula if low else rule.stress_relieved or rule.formula, "0.5% over is allowed")
    remedy = f"keep {rule.stress} to {outcome.member.units.show_bound(limit, 'stress', up=False)}"
    if stage != rule.stress:
        remedy += f"; {stage} is already over that"
        reason = f"{rule.stress} is not given, so its limit was tested on {stage}"
        outcome.skip(reason, "jacking-stress", gap=f"{rule.stress} not given")
    check = compare("strand-stress", group.name, None, w, (stage, "f_lim"), group.origin, remedy, {"stage": stage})
    return check._replace(status="pass", remedy=None) if at_most(stress, limit * ALLOWANCE) else check


def check_strand_stress(outcome: Outcome) -> None:
    for group in outcome.member.groups:
        if not group.tensioned:
            continue
        if group.steel:
            outcome.checks += [_check(outcome, group, rule) for rule in outcome.study.code.stress_limits]
        else:
            reason = "the limits are for steel strand"
            outcome.skip(reason, "strand-stress", subject=group.name, gap="no limit on the stress in FRP was checked")
