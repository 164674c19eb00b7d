"""The method of Zia, Preston, Scott and Workman (1979), as reported in public summaries of the PCI handbook."""

from strandcli.analysis.losses.method import Method
from strandcli.member.model import Group, Member
from strandcli.units import KSI_IN
from strandcli.working.sheet import Sheet

_AT_STRANDS = "0.9 * (P0 / Ag + Mp0 * e / Ig) - Mg * e / Ig"
_UNCONFIRMED = "the relaxation of stress-relieved strand is not confirmed against any text"


class Pci(Method):
    clause = "PCI (Zia, Preston, Scott and Workman, 1979)"
    own_shortening = True
    uses_permanent_load = True

    def work_member(self, w: Sheet, member: Member) -> None:
        w.length("V_S", "Ag / u", "volume over surface")
        light = member.concrete.type == "lightweight"
        w.state("Kcr", 1.6 if light else 2.0, "for lightweight concrete" if light else "for normal concrete")

    def shortening(self, w: Sheet) -> float:
        w.stress("fcir", _AT_STRANDS, "concrete stress at the strands")
        return w.stress("ES", "max(Ep / Eci * fcir, 0)", "elastic shortening")

    def long_term(self, w: Sheet, group: Group) -> float:
        if "fcir" not in w.values:
            w.stress("fcir", _AT_STRANDS, "concrete stress at the strands")
            w.stress("ES", "fpbt - fsi", "elastic shortening")
        w.stress("CR", "max(Kcr * Ep / Ec * (fcir - Msd * e / Ig), 0)", "creep")
        w.stress("SH", "8.2e-6 * Ep * max(1 - 0.06 * V_S, 0) * (100 - RH)", "shrinkage", KSI_IN)
        share = w.factor("r", "fpbt / fpu")
        if group.relaxation == "low":
            w.factor("C", "max(r / 0.21 * (r / 0.9 - 0.55), 0)")
            w.stress("RE", "max(5.0 - 0.040 * (ES + CR + SH), 0) * C", "relaxation", KSI_IN)
        else:
            w.factor("C", "1 + 9 * (r - 0.7)" if share >= 0.7 else "max(r / 0.19 * (r / 0.85 - 0.55), 0)")
            w.stress("RE", "max(20 - 0.15 * (ES + CR + SH), 0) * C", _UNCONFIRMED, KSI_IN)
            w.warn("unconfirmed", _UNCONFIRMED)
        return w.stress("LT", "CR + SH + RE")
