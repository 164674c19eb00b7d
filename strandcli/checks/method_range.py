"""method-range: outside a code's scope there is no pass, and outside a paper's tests there is a warning."""

from collections.abc import Iterable

from strandcli.methods.registry import STRAND_METHODS
from strandcli.problems import Caution
from strandcli.results.outcome import Outcome, compare


def outside(cautions: Iterable[Caution]) -> list[str]:
    """The limits of a method's range that are passed."""
    return [caution.message.partition(": ")[2] for caution in cautions if caution.code == "out-of-range"]


def check_method_range(outcome: Outcome) -> None:
    governs = outcome.member.governs or ""
    for group, _, _, lengths, _ in outcome.study.groups:
        if not (limits := outside(lengths[governs].cautions) if governs in lengths else []):
            continue
        method, passed = STRAND_METHODS[governs], "; ".join(limits)
        if method.code:
            reason = f"group {group.name} is outside the scope of {governs} ({passed}); name another method in governs"
            outcome.skip(reason, "method-range", subject=group.name)
        else:
            w = outcome.sheet(method.reference)
            w.state("n", len(limits), f"limits of its tested range are passed: {passed}")
            w.given("number", n_max=0)
            remedy = f"{governs} was tested only for {passed}"
            check = compare("method-range", group.name, None, w, ("n", "n_max"), group.origin, remedy)
            outcome.checks.append(check._replace(status="warn"))
    for bar, bar_lengths, _, _ in outcome.study.bars:
        if limits := outside(bar_lengths[bar.governs].cautions):
            reason = f"{bar.name} is outside the scope of {bar.governs} ({'; '.join(limits)})"
            outcome.skip(reason + "; strand goes under [[strands]]" * (bar.fy > 150), "method-range", subject=bar.name)
