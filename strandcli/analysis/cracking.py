"""The moment and the shear at which the precast section cracks, by ACI's equations."""

from strandcli.analysis.prestress import Prestress
from strandcli.units import PSI_IN
from strandcli.working.sheet import Sheet


def work_cracking_moment(w: Sheet, prestress: Prestress, x: float, sagging: bool) -> float:
    concrete = prestress.member.concrete
    prestress.work_precompression(w, x, sagging)
    w.given("stress", fc=concrete.fc)
    w.given("number", λ=concrete.lightweight_factor)
    w.stress("fr", "7.5 * λ * sqrt(fc)", units=PSI_IN)
    return w.let("moment", "Mcr", "S * (fpe + fr)")


def work_web_cracking(
    w: Sheet, prestress: Prestress, x: float, shear: float, sagging: bool, just_right: bool, fc: float
) -> float:
    """Work Vcw. The shear's sign says whether a harped group helps."""
    member, section, groups = prestress.member, prestress.section, prestress.member.groups
    prestress.work(w, x)
    y = sum([g.count * g.area * g.level(x, member.length) for g in groups]) / sum([g.count * g.area for g in groups])
    w.given("length", bw=section.web_width, d=section.height - y if sagging else y)
    w.given("stress", fc=fc)
    w.given("number", λ=member.concrete.lightweight_factor)
    w.length("dp", "max(d, 0.8 * h)")
    w.stress("fpc", "P / Ag")
    w.stress("vc", "3.5 * λ * sqrt(fc)", units=PSI_IN)
    prestress.work_lift(w, x, shear, just_right)
    return w.let("force", "Vcw", "(vc + 0.3 * fpc) * bw * dp + Vp")
