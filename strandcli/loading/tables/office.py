"""What a country, an owner or a design office decides: factors, limits, waivers and the title block."""

from typing import Annotated

from strandcli.loading import values as v
from strandcli.loading.fields import Label, Text, whole
from strandcli.loading.tables.base import Table, key, required, rule
from strandcli.loading.tables.placing import Position
from strandcli.member.model import Factors, Limits, Waiver

_EN = Factors()
_NO_REASON = {"", "na", "no", "none", "nil", "null", "false", "tbd", "tbc", "todo", "x"}


class FactorsTable(Table):
    alpha_cc: v.LongTermFactor = key(_EN.alpha_cc, "On the concrete's compressive strength.")
    alpha_ct: v.LongTermFactor = key(_EN.alpha_ct, "On its tensile strength.")
    gamma_c: v.MaterialFactor = key(_EN.gamma_c, "For concrete.")
    gamma_s: v.MaterialFactor = key(_EN.gamma_s, "For steel.")
    gamma_p: Annotated[float, v.number(0.7, 1.3, "0.9")] = key(_EN.gamma_p, "On the prestrain.")
    cot_theta: Annotated[float, v.number(1, 3, "2.5")] = key(_EN.cot_theta, "The flattest strut allowed.")

    def record(self) -> Factors:
        return Factors(self.alpha_cc, self.alpha_ct, self.gamma_c, self.gamma_s, self.gamma_p, self.cot_theta)


class LimitsTable(Table):
    debond_row: v.RowShare | None = key(None, "The share of a row that may be debonded.")
    debond_termination: Annotated[int, whole(1, 100)] | None = key(
        None, "The strands that may end their debonding at one section."
    )
    release_compression: v.FciShare | None = key(None, "The share of fci allowed at release, everywhere.")

    def record(self) -> Limits:
        return Limits(self.debond_row, self.debond_termination, self.release_compression)


class WaiverTable(Table):
    check: Text = required("ID of the check to waive.", "embedment")
    reason: Text = required("Why the failure is accepted.", "Accepted after load test 14")
    subject: Text | None = key(None, "Only this group, bar or named section.")
    x: Position | None = key(
        None, "Only at this position, within 0.1 in. For flexure under loads, the failing stretch that is worst there."
    )
    max_ratio: v.Ratio | None = key(None, "Only up to this ratio of demand to capacity.")

    @rule
    def has_a_reason(self) -> None:
        """A cell that means "nothing" still completes a waiver that the base begins."""
        if "".join(filter(str.isalnum, self.reason.lower())).strip("0") in _NO_REASON:
            message = f"the waiver of {self.check} holds, although its reason is {self.seen('reason')}"
            self.warn("waiver-reason", f"{message}; give the reason, or remove the waiver")

    def record(self) -> Waiver:
        return Waiver(self.check.lower(), self.reason, self.subject, self.x, self.max_ratio, self.entry.origin)


class ProjectTable(Table):
    title: Text | None = key(None, "Project title.")
    job: Text | None = key(None, "Job number.")
    designer: Text | None = key(None, "Who designed the member.")
    checker: Text | None = key(None, "Who checks the calculation.")
    revision: Text | None = key(None, "Revision mark.")
    date: Label | None = key(None, "Date of the calculation.")

    def record(self) -> dict[str, str]:
        return {name: text for name, text in self if isinstance(text, str)}
