"""strand-stress: the code's limits on the stress in steel strand."""

from strandcli.checks.codes import CODES
from strandcli.checks.outcome import Check, Outcome, judge
from strandcli.working.sheet import Sheet

# Plans round the jacking force: 31 kip on ½ in strand is 202.6 ksi, against a limit of 202.5.
ALLOWANCE = 1.005


def check_strand_stress(outcome: Outcome) -> None:
    member = outcome.member
    code = CODES[member.code]
    absent: dict[str, list[str]] = {}
    for group in member.groups:
        if not group.steel:
            absent.setdefault("the limits are for steel strand", []).append(group.name)
            continue
        for stage, formula, stress_relieved in code.stress_limits:
            stress = getattr(group, stage)
            if stress is None:
                absent.setdefault(f"{stage} is not given", []).append(group.name)
                continue
            low = group.relaxation == "low"
            w = Sheet(outcome.explain, clause=code.stress_clause)
            w.given("stress", fpu=group.fpu)
            w.state(stage, stress, "taken as fpj" if stage in group.defaults else "given", "stress")
            if "fpy" in formula:
                w.stress("fpy", "0.90 * fpu" if low else "0.85 * fpu", f"relaxation: {group.relaxation}")
            limit = w.stress("f_lim", formula if low else stress_relieved or formula, "0.5% over is allowed")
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
