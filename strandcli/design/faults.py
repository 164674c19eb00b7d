"""What keeps a candidate from being proposed: a failure, or a pass that it has not earned."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from strandcli.results.outcome import Check, Outcome, Verdict
from strandcli.tolerance import at_most
from strandcli.units import Amount

METHODS = "methods"  # the fault of failing under more methods than is allowed
INVALID = "input"  # the fault of a change that the loader refuses
AT_RELEASE = frozenset(("release-compression", "release-tension", "lifting-compression", "lifting-tension"))
OF_BOND = frozenset(
    (
        "embedment",
        "flexure",
        "self-weight",
        "support-tie",
        "web-shear",
        "transfer-zone-flexure",
        "transfer-zone-shear",
        METHODS,
    )
)


class Fault(NamedTuple):
    id: str
    ratio: float  # how far it is from passing
    check: Check | None = None
    reason: str = ""  # where there is no failed check to show


def _ratio(check: Check) -> float:
    return math.inf if check.ratio is None else check.ratio


def _distance(check: Check) -> float:
    """The ratio; but where bars carry tension, the check's own jumps as the stress falls, and this does not."""
    stress, limit, force, bars = (
        check.details.get(key) for key in ("stress", "stress_limit", "tensile_force", "bar_force")
    )
    if (
        isinstance(stress, Amount)
        and isinstance(limit, Amount)
        and isinstance(force, Amount)
        and isinstance(bars, Amount)
        and bars.value
    ):
        over_ceiling = _ratio(check) if check.capacity > limit.value else 0.0
        return min(stress.value / limit.value, max(force.value / bars.value, over_ceiling))
    return _ratio(check)


def method_verdicts(outcome: Outcome) -> dict[str, Verdict]:
    """`by_method`, with the methods for bars whose embedment is given."""
    verdicts = dict(outcome.by_method)
    for bars in outcome.study.bars:
        for name in bars.lengths if bars.bar.embedment else ():
            verdicts[name] = "fail" if outcome.bar_verdict(bars, name) == "fail" else verdicts.get(name, "pass")
    return verdicts


class Standard:
    """What the original member sets for its changes: they may use no waiver, and leave no gap, that it does not."""

    def __init__(self, original: Outcome) -> None:
        self._waived: dict[tuple[str, str], float] = {}
        for check in original.checks:
            if check.status == "waived" and not check.answered:
                key = check.id, check.subject
                self._waived[key] = max(self._waived.get(key, 0), _ratio(check))
        self._failed = {check.id for check in original.checks if check.status == "fail"}
        self._gaps = {(entry.id, entry.required) for entry in original.not_checked}
        self._methods = list(method_verdicts(original))

    def of_checks(self, checks: Iterable[Check]) -> Iterator[Fault]:
        for check in checks:
            if check.status == "fail":
                yield Fault(check.id, _distance(check), check)
            elif check.status == "waived" and not check.answered:
                accepted = self._waived.get((check.id, check.subject), 0)
                if not at_most(_ratio(check), accepted):
                    reason = "the file waives it, but a proposal may not make a waived check worse"
                    yield Fault(check.id, _ratio(check), check, reason)

    def of_gaps(self, outcome: Outcome, old_too: bool) -> Iterator[Fault]:
        """With `old_too`, also those that already kept the original from passing."""
        for entry in outcome.not_checked:
            new = (entry.id, entry.required) not in self._gaps
            if (entry.required and (new or old_too)) or (new and entry.id in self._failed):
                yield Fault(entry.id, math.inf if new else 1.0, reason=f"was not checked: {entry.reason}")

    def methods(self, outcome: Outcome) -> dict[str, bool]:
        """Whether each method passes the member. One that a change puts out of the comparison does not."""
        verdicts = method_verdicts(outcome)
        return {name: verdicts.get(name) == "pass" for name in (*self._methods, *verdicts)}
