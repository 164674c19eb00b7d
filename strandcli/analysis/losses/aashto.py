"""AASHTO's approximate estimate of the losses after release. In ksi."""

from strandcli.analysis.losses.method import Method
from strandcli.member.model import Group, Member
from strandcli.units import KSI_IN
from strandcli.working.sheet import Sheet


class Approximate(Method):
    clause = "AASHTO LRFD 5.9.3.3"

    def work_member(self, w: Sheet, member: Member) -> None:
        w.factor("γh", "1.7 - 0.01 * RH")
        w.factor("γst", "5 / (1 + fci)", units=KSI_IN)
        if member.deck is None:
            w.out_of_range("it was calibrated on girders with decks")
        if member.concrete.type != "normal":
            w.out_of_range("it was calibrated on normal-weight concrete")

    def long_term(self, w: Sheet, group: Group) -> float:
        relaxation = 2.4 if group.relaxation == "low" else 10
        formula = f"10 * P0 / Ag * γh * γst + 12 * γh * γst + {relaxation}"
        return w.stress("LT", formula, "creep, shrinkage and relaxation", KSI_IN)
