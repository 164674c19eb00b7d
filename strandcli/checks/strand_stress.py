"""strand-stress: the code's limits on the stress in steel strand."""

from strandcli.checks.outcome import Check, Outcome, judge
from strandcli.codes import CODES
from strandcli.codes._code import StressLimit
from strandcli.member.model import Group
from strandcli.problems import Caution
from strandcli.working.sheet import Sheet

# Plans round the jacking force: 31 kip on ½ in strand is 202.6 ksi, against a limit of 202.5.
ALLOWANCE = 1.005


def _limit(w: Sheet, group: Group, rule: StressLimit) -> float:
    low = group.relaxation == "low"
    w.given("stress", fpu=group.fpu)
    if "fpy" in rule.formula:
        w.stress("fpy", "0.90 * fpu" if low else "0.85 * fpu", f"relaxation: {group.relaxation}")
    return w.stress("f_lim", rule.formula if low else rule.stress_relieved or rule.formula, "0.5% over is allowed")


def check_strand_stress(outcome: Outcome) -> None:
    member = outcome.member
    code = CODES[member.code]
    absent: dict[str, list[str]] = {}
    for group in member.groups:
        if not group.steel:
            absent.setdefault("the limits are for steel strand", []).append(group.name)
            continue
        for rule in code.stress_limits:
            stage, stress = rule.stress, getattr(group, rule.stress)
            if stress is None:
                absent.setdefault(f"{stage} is not given", []).append(group.name)
                # An earlier stress is at least a later one, so a later one may already be over this limit.
                later, stress = ("fpbt", group.fpbt) if group.fpbt else ("fsi", group.fsi)
                limit = _limit(Sheet(False), group, rule)
                if judge(stress, limit * ALLOWANCE) == "fail":
                    shown = member.units.show(limit, "stress")
                    message = f"{later} is already over the limit on {stage}, {shown}; give {stage} to check it"
                    outcome.cautions.append(Caution("stress-over-limit", f"group {group.name}: {message}"))
                continue
            w = Sheet(outcome.explain, clause=code.stress_clause)
            w.state(stage, stress, "taken as fpj" if stage in group.defaults else "given", "stress")
            limit = _limit(w, group, rule)
            status = judge(stress, limit * ALLOWANCE)
            remedy = (
                f"keep {stage} to {member.units.show_bound(limit, 'stress', up=False)}" if status == "fail" else None
            )
            outcome.checks.append(
                Check(
                    "strand-stress",
                    group.name,
                    None,
                    stress,
                    limit,
                    "stress",
                    status,
                    w.clause,
                    group.origin,
                    w,
                    remedy,
                    {"stage": stage},
                )
            )
    for reason, names in absent.items():
        outcome.skip(reason if len(names) == len(member.groups) else f"{reason}: {', '.join(names)}", "strand-stress")
