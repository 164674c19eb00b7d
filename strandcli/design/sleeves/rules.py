"""The rules on a pattern itself, asked of the checks that hold them."""

import copy
import math
from typing import NamedTuple

from strandcli.checks.debonding import check_debonding
from strandcli.checks.end_steel import check_end_steel
from strandcli.checks.release import short_transfers
from strandcli.checks.waivers import waive
from strandcli.design.faults import Standard
from strandcli.design.sleeves.rows import Pattern, Rows, Sleeve, can_be_sleeved
from strandcli.results.outcome import Check, Outcome

Share = tuple[int, ...]  # the pairs that are sleeved in each row


class Staggering(NamedTuple):
    """What no pattern of some share can better."""

    together: int  # pairs whose sleeves end at one section
    apart: int  # steps between two such sections


class Rules:
    """For the patterns of one member without sleeves."""

    def __init__(self, rows: Rows, bare: Outcome, standard: Standard) -> None:
        self.rows, self.bare, self.standard = rows, bare, standard
        member = bare.member
        self.most = tuple(self._most_pairs(row) for row in range(len(member.groups)))
        one = (Sleeve(1, next((row for row, pairs in enumerate(self.most) if pairs), -1)),) if any(self.most) else ()
        allowed = [check.capacity for check in self._checks(one) if check.id == "debond-length"]
        room = min([member.end / 2 - min(short_transfers(bare)), *allowed])
        self.longest = math.floor(room / rows.step + 1e-9)

    def _checks(self, pattern: Pattern) -> list[Check]:
        study = copy.copy(self.bare.study)
        study.member = self.rows.sketch(self.bare.member, pattern)
        outcome = Outcome(study)
        check_debonding(outcome)
        check_end_steel(outcome)
        return [check for check in outcome.checks if check.id != "confinement"]

    def _most_pairs(self, row: int) -> int:
        group = self.bare.member.groups[row]
        pairs = group.count // 2 if can_be_sleeved(group) else 0
        while pairs and any(
            c.id == "debond-row" and c.status == "fail" for c in self._checks((Sleeve(1, row),) * pairs)
        ):
            pairs -= 1
        return pairs

    def _broken(self, checks: list[Check]) -> set[str]:
        return {fault.id for fault in self.standard.of_checks(waive(checks, self.bare.member.waivers)[0])}

    def staggering(self, share: Share) -> Staggering | None:
        """None if no pattern of this share can keep the rules."""
        groups = self.bare.member.groups
        if all(group.count == 2 * pairs for group, pairs in zip(groups, share, strict=True) if group.fse):
            return None
        rows = sorted((row for row, pairs in enumerate(share) for _ in range(pairs)), key=lambda row: groups[row].size)
        checks = self._checks(tuple(Sleeve(steps, row) for steps, row in enumerate(rows, 1)))
        together = max((int(c.capacity) // 2 for c in checks if c.id == "debond-termination"), default=len(rows))
        apart = min((c.demand for c in checks if c.id == "debond-spacing"), default=0.0)
        if not together or self._broken(checks) & {"debond-row", "splitting"}:
            return None
        return Staggering(together, max(math.ceil(apart / self.rows.step - 1e-9), 1))

    def allow(self, pattern: Pattern) -> bool:
        return not self._broken(self._checks(pattern))
