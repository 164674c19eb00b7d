"""The moment and the shear at which a section cracks, by ACI's equations, and what a deck does to the web."""

from collections.abc import Sequence

from strandcli.analysis.prestress import Prestress
from strandcli.analysis.statics import own_weight
from strandcli.member.model import Group, Member
from strandcli.section.geometry import moments
from strandcli.units import PSI_IN
from strandcli.working.sheet import Sheet

_WEB = "(vc + 0.3 * fpc) * bw * dp + Vp"


def _less_tension(w: Sheet, member: Member, symbol: str) -> None:
    """An axial tension takes from the precompression. A factored compression is not relied on to add to it."""
    if member.axial < 0:
        w.given("force", Nu=-member.axial)
        w.stress(symbol, f"{symbol} - Nu / Ag", "less the axial tension")


def work_cracking_moment(w: Sheet, prestress: Prestress, x: float, sagging: bool) -> float:
    concrete = prestress.member.concrete
    prestress.work_precompression(w, x, sagging)
    _less_tension(w, prestress.member, "fpe")
    w.given("stress", fc=concrete.fc)
    w.given("number", λ=concrete.lightweight_factor)
    w.stress("fr", "7.5 * λ * sqrt(fc)", units=PSI_IN)
    return w.let("moment", "Mcr", "S * (fpe + fr)")


def _strand_depth(prestress: Prestress, x: float, sagging: bool) -> float:
    """To the strands' centroid. Those that are not bonded here may lessen it, but not add to it."""
    member, absent = prestress.member, prestress.unbonded(x)

    def depth(groups: Sequence[Group]) -> float:
        y = sum([g.count * g.area * g.level(x, member.length) for g in groups]) / sum(
            [g.count * g.area for g in groups]
        )
        return prestress.section.height - y if sagging else y

    bonded = [group for index, group in enumerate(member.groups) if index not in absent]
    return min(depth(member.groups), depth(bonded)) if absent and bonded else depth(member.groups)


def work_web_cracking(
    w: Sheet, prestress: Prestress, x: float, shear: float, sagging: bool, just_right: bool, fc: float
) -> float:
    """Work Vcw. The shear's sign says whether a harped group helps."""
    member = prestress.member
    prestress.work(w, x)
    w.given("length", bw=prestress.section.web_width, d=_strand_depth(prestress, x, sagging))
    w.given("stress", fc=fc)
    w.given("number", λ=member.concrete.lightweight_factor)
    w.length("dp", "max(d, 0.8 * h)")
    w.stress("fpc", "P / Ag")
    _less_tension(w, member, "fpc")
    w.stress("vc", "3.5 * λ * sqrt(fc)", units=PSI_IN)
    prestress.work_lift(w, x, shear, just_right)
    return w.let("force", "Vcw", _WEB)


def _weight_moment(member: Member, x: float) -> float:
    weight = own_weight(member)
    return weight.moment(min(x, weight.end)) if weight else 0.0


def work_junction_cracking(w: Sheet, member: Member, x: float) -> float:
    """Work Vcw again where the web meets a flange that holds the centroid, if it has less prestress there."""
    assert member.section is not None
    if not (junctions := member.section.junctions):
        return w["Vcw"]
    moment = _weight_moment(member, x)
    fall, level = max(((w["Mp"] - moment) * (y - w["yb"]), y) for y in junctions)
    if fall <= 0:
        return w["Vcw"]
    w.state("yj", level, "where the web meets the flange that holds the centroid", "length")
    w.state("Md", moment, "from member and deck, unfactored", "moment")
    w.stress("fpc", "fpc - (Mp - Md) * (yj - yb) / Ig", "not confirmed against any text")
    return w.let("force", "Vcw", _WEB)


def _work_composite_centroid(w: Sheet, member: Member, x: float) -> None:
    deck = member.deck
    assert deck is not None
    w.given("length", b_deck=deck.width, t_deck=deck.thickness, H=member.overall_depth or 0.0)
    w.given("stress", fc_deck=deck.fc, fc_web=member.concrete.fc)
    w.let("area", "Ad", "b_deck * t_deck * sqrt(fc_deck / fc_web)", "the deck, as the precast concrete")
    w.length("ybc", "min((Ag * yb + Ad * (H - t_deck / 2)) / (Ag + Ad), h)", "the composite centroid")
    w.state("Md", _weight_moment(member, x), "from member and deck, unfactored", "moment")


def work_composite_section(w: Sheet, member: Member, x: float) -> None:
    """Work ybc, Md, Ic and Scc, on a sheet that holds the precast section."""
    assert member.section is not None
    _work_composite_centroid(w, member, x)
    w.let("inertia", "Ic", "Ig + Ad * t_deck ** 2 / 12 + Ag * Ad / (Ag + Ad) * (H - t_deck / 2 - yb) ** 2")
    area, first, _ = moments(member.section.slices, 0.0, w["ybc"])
    centroid = w["yb"] + w["Ad"] * (w["H"] - w["t_deck"] / 2 - w["yb"]) / (w["Ag"] + w["Ad"])
    w.state("Scc", area * centroid - first, "first moment of the area below the composite centroid", "section_modulus")


def work_composite_cracking(w: Sheet, member: Member, x: float, sagging: bool) -> float:
    """Work Vcw and dp again for the section with its deck, on a sheet that holds those of the precast section.

    The web then cracks at the composite centroid, which is further from the strands, so it has less prestress.
    """
    _work_composite_centroid(w, member, x)
    w.stress("fpc", "P / Ag - (Mp - Md) * (ybc - yb) / Ig", "not confirmed against any text")
    _less_tension(w, member, "fpc")
    w.length("dp", "max(d + H - h, 0.8 * H)" if sagging else "max(d, 0.8 * H)")
    return w.let("force", "Vcw", _WEB)
