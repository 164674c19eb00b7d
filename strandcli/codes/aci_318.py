"""ACI 318-19."""

from strandcli.codes._code import Code, Phi, Release, StressLimit
from strandcli.codes._end_zone import EndZone, Station
from strandcli.member.model import Bar, Concrete, Group, Member
from strandcli.problems import Caution
from strandcli.section.curves import BAR_ES
from strandcli.tolerance import at_most
from strandcli.units import MPA, PCF, PSI_IN
from strandcli.working.sheet import Sheet


def _enough(w: Sheet, member: Member) -> bool:
    """Whether the stirrups lift the limits on a web that has none."""
    assert member.section is not None
    if not at_most(w["fyt"], 420 * MPA):
        w.state("fyt", 60, "the most that ACI counts in stirrups; not confirmed against any text", "stress")
    if not member.hollow_core and at_most(member.concrete.fc, 10):
        return True
    w.given("stress", fc=member.concrete.fc)
    w.given("length", bw=member.section.web_width)
    note = "with less, the web's concrete counts as if it had no stirrups; not confirmed against any text"
    return at_most(w.let("area", "Av_min", "max(0.75 * sqrt(fc), 50) * bw * s / fyt", note, PSI_IN), w["Av"])


def _resistance(w: Sheet, symbol: str, halved: bool) -> None:
    concrete, note = ("Vcw / 2", "hollow core over 12.5 in deep, 7.6.3.1") if halved else ("Vcw", "")
    if w["Av"]:
        w.stress("vs_max", "8 * sqrt(fc)", units=PSI_IN)
        w.let("force", "Vs", "min(Av * fyt * dp / s, vs_max * bw * dp)")
    w.let("force", symbol, f"0.75 * ({concrete} + Vs)" if w["Av"] else f"0.75 * {concrete}", note)


class WebShear(EndZone):
    web_clause = "ACI 318-19 22.5.6.3, 22.5.7"

    def first_section(self, face: Station) -> float:
        assert face.member.section is not None
        return face.member.section.height / 2

    def transfer(self, w: Sheet, group: Group, by_method: float, own: bool) -> float:
        w.given("length", db=group.size, Lt=by_method)
        stated = "100 * db" if group.wire else "50 * db"
        return w.length("Lt_v", stated if own else f"max({stated}, Lt)", "over which prestress rises")

    def web_shear(self, w: Sheet, s: Station) -> None:
        member = s.member
        s.work_actions(w)
        enough = s.work_stirrups(w) and _enough(w, member)
        s.work_web_cracking(w, member.concrete.fc if enough else min(member.concrete.fc, 10))
        halved = member.hollow_core and not enough and not at_most(w["h"], 12.5)
        if member.deck is None:
            _resistance(w, "Vr", halved)
            return
        _resistance(w, "Vr_precast", halved)
        s.work_composite_cracking(w)
        _resistance(w, "Vr_composite", halved)
        # The composite figure rests on an unconfirmed rule, so it is the one given only where it fails the web.
        fails = not at_most(w["Vu"], w["Vr_composite"])
        w.let("force", "Vr", "min(Vr_precast, Vr_composite)" if fails else "Vr_precast")
        message = "web-shear is on the precast section alone, unless the composite one fails by an unconfirmed rule"
        w.cautions.append(Caution("composite-shear", message, quiet=True))


class Aci318(Code):
    id = "aci-318-19"
    flexure_clause = "ACI 318-19 22.2, 21.2.3"
    combinations = ((1.2, 1.6), (1.4, 0.0))
    helping_factor = 0.9
    losses = "pci"
    end_zone = WebShear()
    release = Release("ACI 318-19 24.5.3", "ACI 318-19 24.5.3", 0.60, 0.70, bar_share=0.6)
    stress_clause = "ACI 318-19 20.3.2.5"
    stress_limits = (StressLimit("fpj", "min(0.94 * fpy, 0.80 * fpu)"),)
    end_phi = 0.75
    ties_clause = "ACI 318-19 25.4.2.2"

    def phi(self, prestressed: bool, bar: Bar | None) -> Phi:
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
