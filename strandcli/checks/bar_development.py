"""bar-development: a bar's embedment must be at least its development length."""

from strandcli.checks.outcome import Check, Outcome, judge
from strandcli.units import Amount
from strandcli.working.sheet import Sheet


def check_bars(outcome: Outcome) -> None:
    for bar, lengths, _, _ in outcome.bars:
        if bar.embedment is None:
            outcome.skip(f"{bar.name} has no embedment", "bar-development")
            continue
        needed, _, source = lengths[bar.governs]
        w = Sheet(outcome.explain, clause=source.clause)
        w.state("Ld", needed, f"by {bar.governs}", "length")
        w.state("le", bar.embedment, "the embedment given", "length")
        status = judge(needed, bar.embedment)
        missing = 0.0 if status == "pass" else needed - bar.embedment
        remedy = (
            f"needs {outcome.member.units.show_bound(missing, 'length', up=True)} more embedment" if missing else None
        )
        details = {"missing": Amount(missing, "length")}
        outcome.checks.append(
            Check(
                "bar-development",
                bar.name,
                None,
                needed,
                bar.embedment,
                "length",
                status,
                w.clause,
                bar.origin,
                w,
                remedy,
                details,
            )
        )
