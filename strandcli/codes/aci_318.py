"""ACI 318-19."""

from strandcli.codes._code import Code, Phi, Release, StressLimit
from strandcli.member.model import Bar, Concrete, Member
from strandcli.section.curves import BAR_ES
from strandcli.units import PCF, PSI_IN
from strandcli.working.sheet import Sheet


class Aci318(Code):
    id = "aci-318-19"
    flexure_clause = "ACI 318-19 22.2, 21.2.3"
    dead_factor = 1.2
    release = Release("ACI 318-19 24.5.3", "ACI 318-19 24.5.3", 0.60, 0.70, bar_share=0.6)
    stress_clause = "ACI 318-19 20.3.2.5"
    stress_limits = (StressLimit("fpj", "min(0.94 * fpy, 0.80 * fpu)"),)
    end_phi = 0.75
    ties_clause = "ACI 318-19 25.4.2.2"

    def phi(self, member: Member, bar: Bar | None) -> Phi:
        yields = bar.fy / BAR_ES if bar else 0.002
        return Phi(0.65, 0.90, yields, yields + 0.003, "εty = fy/Es" if bar else "")

    def release_tension(self, w: Sheet, concrete: Concrete, at_end: bool, where: str) -> float:
        return w.stress("ft_lim", "6 * sqrt(fci)" if at_end else "3 * sqrt(fci)", where, PSI_IN)

    def work_modulus(self, w: Sheet, concrete_type: str) -> float:
        if concrete_type == "normal":
            return w.stress("Ec", "57000 * sqrt(fc)", units=PSI_IN)
        w.given("number", w=w["wc"] / PCF)
        return w.stress("Ec", "33 * w ** 1.5 * sqrt(fc)", "w in pcf", PSI_IN)


CODE = Aci318()
