"""AASHTO LRFD, 2020."""

from strandcli.codes._code import Code, Phi, Release, StressLimit
from strandcli.member.model import Bar, Concrete, Member
from strandcli.tolerance import at_most
from strandcli.units import KSI_IN, MPA, PCF
from strandcli.working.sheet import Sheet

_RELEASE = "AASHTO LRFD 5.9.2.3.1"


class AashtoLrfd(Code):
    id = "aashto-lrfd-2020"
    flexure_clause = "AASHTO LRFD 5.6.3, 5.5.4.2"
    dead_factor = 1.25
    release = Release(_RELEASE, _RELEASE, 0.65, 0.65, bar_share=0.5, ceiling="0.24 * λ * sqrt(fci)")
    stress_clause = "AASHTO LRFD 5.9.2.2"
    stress_limits = (StressLimit("fpbt", "0.75 * fpu", "0.70 * fpu"), StressLimit("fse", "0.80 * fpy"))
    debonding_clause = "AASHTO LRFD 5.9.4.3.3"

    def phi(self, member: Member, bar: Bar | None) -> Phi:
        high = 1.0 if member.groups else 0.9
        if bar is None or at_most(bar.fy, 420 * MPA):
            return Phi(0.75, high)
        brittle = 0.002 + 0.002 * (bar.fy - 60) / 40
        ductile = 0.005 + 0.003 * max(bar.fy - 75, 0) / 25
        return Phi(0.75, high, brittle, ductile, "the strains above Grade 60 are not confirmed against any text")

    def release_tension(self, w: Sheet, concrete: Concrete, at_end: bool, where: str) -> float:
        return w.stress("ft_lim", "min(0.0948 * λ * sqrt(fci), 0.2)", where, KSI_IN)

    def work_modulus(self, w: Sheet, concrete_type: str) -> float:
        w.given("number", w=w["wc"] / (1000 * PCF))
        return w.stress("Ec", "120000 * w ** 2 * fc ** 0.33", "w in kcf", KSI_IN)


CODE = AashtoLrfd()
