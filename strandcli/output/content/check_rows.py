"""The rows of the table of checks, and what is said under it."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from strandcli.output.content.mirrors import alike
from strandcli.output.content.phrases import amounts, ratio_text, shared_place, where
from strandcli.results.outcome import Check, Outcome
from strandcli.units import Amount, Units

HEADINGS = ("Check", "Where", "Demand", "Capacity", "", "Ratio", "Result")


class Entry(NamedTuple):
    """A check, which stands too for its mirror image, or for other groups with the same figures."""

    check: Check
    where: str

    @property
    def troubled(self) -> bool:
        return self.check.status != "pass" and not self.check.answered

    def cells(self, units: Units) -> list[str]:
        """All but the result."""
        return [self.check.id, self.where, *amounts(self.check, units), ratio_text(self.check)]


def entries(outcome: Outcome) -> dict[str, list[Entry]]:
    """By ID. Every check is in one entry."""
    return {
        name: [Entry(own[0], shared_place(own, outcome)) for own in alike(kind, outcome.member.end)]
        for name, kind in groupby(outcome.checks, key=lambda check: check.id)
    }


def ranked(kind: Iterable[Entry]) -> list[Entry]:
    """The worst first."""
    return sorted(kind, key=lambda entry: (entry.troubled, entry.check.rank), reverse=True)


def notable(outcome: Outcome, most: int) -> tuple[list[Entry], list[Entry]]:
    """Of each kind of check, the worst, and up to `most` that do not pass. Then the rest that do not pass."""
    shown: list[Entry] = []
    left_out: list[Entry] = []
    for kind in map(ranked, entries(outcome).values()):
        own = kind[:1]
        for entry in (entry for entry in kind[1:] if entry.troubled):
            # Every status, and every reason for a waiver, shows at least once.
            new = all((e.check.status, e.check.waiver) != (entry.check.status, entry.check.waiver) for e in own)
            (own if new or len(own) < most else left_out).append(entry)
        shown += own
    return shown, left_out


def _unconfirmed(check: Check, units: Units) -> str:
    text = f"{check.id}: {check.details['unconfirmed']}"
    if isinstance(bare := check.details.get("capacity_at_face"), Amount):
        text += f". At the face itself: {units.show(*bare)}, ratio {ratio_text(check._replace(capacity=bare.value))}"
    return text


def case_notes(shown: Iterable[Entry]) -> list[str]:
    """What would mend each entry, or why it is waived."""
    notes = []
    for check, place in shown:
        if check.waiver:
            notes.append(f"{check.id} is waived{', as' if check.answered else ':'} {check.waiver}")
        elif check.remedy:
            notes.append(f"{check.id}, {place}: {check.remedy}")
    return list(dict.fromkeys(notes))


def qualifications(outcome: Outcome) -> Iterator[str]:
    """What a reader of the checks must know besides their figures."""
    units = outcome.member.units
    doubtful = sorted((c for c in outcome.checks if c.details.get("unconfirmed")), key=lambda check: check.rank)
    for check in {(c.id, str(c.details["unconfirmed"])): c for c in doubtful}.values():
        yield _unconfirmed(check, units)
    for check in outcome.checks:
        if not check.remedy and isinstance(implied := check.details.get("implied_transfer"), Amount):
            yield f"end-slip, {where(check, units)}: implies Lt of {units.show(*implied)}"
