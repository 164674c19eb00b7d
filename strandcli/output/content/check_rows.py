"""The rows of the table of checks."""

from itertools import groupby

from strandcli.output.content.phrases import ratio_text, where
from strandcli.results.outcome import Check, Outcome
from strandcli.units import Units

HEADINGS = ("Check", "Where", "Demand", "Capacity", "", "Ratio", "Result")


def check_cells(check: Check, units: Units) -> list[str]:
    """All but the result."""
    figures = [units.figure(value, check.kind) for value in (check.demand, check.capacity)]
    return [check.id, where(check, units), *figures, units.labels[check.kind], ratio_text(check)]


def notable(outcome: Outcome, most: int) -> tuple[list[Check], int]:
    """Of each kind of check, the worst, and up to `most` that do not pass. Also how many of those are left out."""
    shown: list[Check] = []
    left_out = 0
    for _, kind in groupby(outcome.checks, key=lambda check: check.id):
        ranked = sorted(kind, key=lambda check: check.rank, reverse=True)
        # The two ends of a symmetrical member say the same thing, so one stands for both.
        distinct = {
            (c.rank, c.waiver, c.id.startswith("transfer-zone") or c.subject): c
            for c in ranked[::-1]
            if c.status != "pass"
        }
        troubled = list(distinct.values())[::-1]
        # Every reason for a waiver shows at least once.
        waived = {check.waiver: check for check in troubled[most:][::-1] if check.waiver}
        extra = [check for reason, check in waived.items() if all(c.waiver != reason for c in troubled[:most])]
        shown += (troubled[:most] + extra) or ranked[:1]
        left_out += len(troubled[most:]) - len(extra)
    return shown, left_out
