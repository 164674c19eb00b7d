"""EN 1992-1-1:2004, with the national values of `[factors]`. In MPa and mm."""

import math
from dataclasses import dataclass

from strandcli.codes._code import Code, Materials, Phi, Release, StressLimit
from strandcli.codes._end_zone import EndZone, Station
from strandcli.member.model import Bar, Concrete, Factors, Group, Member
from strandcli.methods import european_terms as terms
from strandcli.problems import Caution
from strandcli.section.curves import Curve, Elastic
from strandcli.tolerance import at_most
from strandcli.units import MPA, MPA_MM
from strandcli.working.sheet import Sheet

_UNCRACKED = "{inertia} * bw / {first} * sqrt(max(fctd ** 2 + {stress} * fctd, 0))"


@dataclass(frozen=True)
class FactoredMaterials(Materials):
    """Each strength is divided by its partial factor."""

    factors: Factors
    factored = True
    assumption = "the block of EN 1992 3.1.7, with each material at its design strength"

    @property
    def prestrain_factor(self) -> float:
        return self.factors.gamma_p

    def block(self, w: Sheet, face: str, concretes: dict[str, str]) -> tuple[str, float]:
        """3.1.7, which ends at C90: a stronger concrete is taken as C90."""
        terms.national_values(w, self.factors)
        for stress, fc in concretes.items():
            if at_most(w[fc], 50 * MPA):
                w.stress(stress, f"αcc * {fc} / γc", "fcd")
            else:
                w.stress(stress, f"(1 - (min({fc}, 90) - 50) / 200) * αcc * min({fc}, 90) / γc", "η fcd", MPA_MM)
        if at_most(w[face], 50 * MPA):
            w.state("λ", 0.8, "up to C50")
            return "λ", w.state("εcu", 0.0035, "at which the concrete crushes")
        w.factor("λ", f"0.8 - (min({face}, 90) - 50) / 400", units=MPA_MM)
        return "λ", w.factor("εcu", f"0.0026 + 0.035 * ((90 - min({face}, 90)) / 100) ** 4", units=MPA_MM)

    def tendon(self, w: Sheet, group: Group) -> Curve:
        if not group.steel:
            return super().tendon(w, group)
        terms.national_values(w, self.factors)
        w.given("stress", fpu=group.fpu)
        return Elastic(group.ep, w.stress("fpd", terms.design_strength(w, group.fpy)))

    def bar(self, w: Sheet, bar: Bar) -> str:
        terms.national_values(w, self.factors)
        return f"{super().bar(w, bar)} / γs"


def _stirrup_terms(w: Sheet, member: Member) -> None:
    terms.national_values(w, member.factors)
    w.given("number", cot_max=member.factors.cot_theta)
    w.length("z", "0.9 * d")
    if not at_most(w["fyt"], 600 * MPA):
        w.state("fyt", 600 * MPA, "the most that EN 1992 counts in bars", "stress")
    w.let("force", "V_45", "Av / s * z * fyt / γs", "that the stirrups carry at cot θ = 1")


def _least_cot(w: Sheet, member: Member) -> float:
    _stirrup_terms(w, member)
    return w.factor("cotθ", "min(max(Vu / V_45, 1), cot_max)", "the least at which the stirrups carry Vu")


def _strut_share(w: Sheet, concrete: Concrete) -> str:
    return f"0.5 * {terms.lightness(w, concrete.light_weight)}" if concrete.light_weight else "0.6"


def _without_stirrups(w: Sheet, s: Station) -> float:
    """Work VRd_c: by Eq. 6.4 or, where bending has cracked the section, by no more than Eq. 6.2."""
    member, concrete, section = s.member, s.member.concrete, s.member.section
    assert section is not None
    s.work_prestress(w)
    terms.national_values(w, member.factors)
    w.given("number", γp=member.factors.gamma_p)
    w.given("stress", fc=concrete.fc)
    terms.tensile_strength(w, concrete.light_weight)
    w.stress("fctd", f"αct{' * 0.85' if concrete.light_weight else ''} * 0.7 * fctm / γc")
    factor, axial = "γp * " * (w["γp"] != 1), " - Nu / Ag" * bool(member.axial)
    w.stress("σcp", f"{factor}P / Ag{axial}", "αl σcp")
    w.state("Sc", section.first_moment, "first moment of the area above the centroid", "section_modulus")
    share, note = (
        ("0.8 * ", "0.8 of Eq. 6.4 for hollow core (Model Code 2010); EN 1168 is not implemented")
        if member.hollow_core
        else ("", "Eq. 6.4")
    )
    if member.hollow_core:
        w.cautions.append(Caution("hollow-core-shear", f"web-shear takes {note}", quiet=True))
    w.let("force", "VRd_c", share + _UNCRACKED.format(inertia="Ig", first="Sc", stress="σcp"), note)
    if member.deck:
        s.work_composite_section(w)
        w.stress("σcc", f"σcp - ({factor}Mp - Md) * (ybc - yb) / Ig", "at the composite centroid")
        composite = share + _UNCRACKED.format(inertia="Ic", first="Scc", stress="σcc")
        w.let("force", "VRd_c", f"min(VRd_c, {composite})", "with the deck; not confirmed against any text")
        message = "web-shear takes the lesser of the precast section and, by an unconfirmed rule, the composite one"
        w.cautions.append(Caution("composite-shear", message, quiet=True))
    if at_most(w.stress("ft", f"Mu / S - {factor}fpe{axial.replace('-', '+')}", "tension in bending"), w["fctd"]):
        return w["VRd_c"]
    s.work_depth(w)
    w.factor("k", "min(1 + sqrt(200 / d), 2)", units=MPA_MM)
    w.factor("ρl", "min(Asl / (bw * d), 0.02)")
    c, least, note = "0.18", "0.035", "cracked in bending: Eq. 6.2"
    if concrete.light_weight:
        light = terms.lightness(w, concrete.light_weight)
        c, least, note = (
            f"0.15 * {light}",
            f"0.028 * {light}",
            f"{note}; its lightweight form is not confirmed against any text",
        )
    w.stress("vc", f"max({c} / γc * k * (100 * ρl * fc) ** (1 / 3), {least} * k ** 1.5 * sqrt(fc))", note, MPA_MM)
    return w.let("force", "VRd_c", "min((vc + 0.15 * min(σcp, 0.2 * αcc * fc / γc)) * bw * d, VRd_c)")


class WebAndTie(EndZone):
    web_clause = "EN 1992-1-1:2004 6.2.2, 6.2.3"
    tie_clause = "EN 1992-1-1:2004 9.2.1.4"

    def first_section(self, face: Station) -> float:
        """Where a line at 45° from the face meets the centroid."""
        assert face.member.section is not None
        return face.member.section.centroid

    def web_shear(self, w: Sheet, s: Station) -> None:
        s.work_actions(w)
        _without_stirrups(w, s)
        resistance = "VRd_c"
        if s.work_stirrups(w):
            s.work_depth(w)
            _stirrup_terms(w, s.member)
            w.factor("ν", f"{_strut_share(w, s.member.concrete)} * (1 - min(fc, 90) / 250)", units=MPA_MM)
            w.let("force", "F_strut", "bw * z * ν * αcc * fc / γc")
            w.factor(
                "cotθ", "min(sqrt(max(F_strut / V_45 - 1, 1)), cot_max)", "the flattest that does not crush the web"
            )
            w.let("force", "VRd_s", "min(V_45 * cotθ, F_strut / (cotθ + 1 / cotθ))")
            resistance = "max(VRd_c, VRd_s)"
        w.let("force", "Vr", resistance + " + Vp" * (w["Vp"] < 0))

    def tie_at_face(self, w: Sheet, face: Station, first: Station) -> bool:
        first.work_actions(there := Sheet(False))
        if not first.work_stirrups(Sheet(False)) or at_most(there["Vu"], _without_stirrups(there, first)):
            return False
        w.remark("The end cracks, as Vu is above VRd,c at the first section. Where the strut bears:")
        face.work_actions(w)
        first.work_stirrups(w)
        face.work_depth(w)
        w.given("number", θ=math.degrees(math.atan(1 / _least_cot(w, face.member))))
        w.let("force", "T_req", "max(0.5 * Vu * cotθ + Nu, 0)" if face.member.axial else "0.5 * Vu * cotθ")
        face.work_steel(w)
        return True


class En1992(Code):
    id = "en-1992-2004"
    flexure_clause = "EN 1992-1-1:2004 6.1, 8.10.2.3"
    combinations = ((1.35, 1.5),)
    helping_factor = 1.0
    losses = "en-1992"
    end_zone = WebAndTie()
    metric_stirrup_fy = 500 * MPA
    release = Release("EN 1992-1-1:2004 5.10.2.2", "EN 1992-1-1:2004 7.1(2)", 0.6, 0.6, bar_share=0.5)
    stress_clause = "EN 1992-1-1:2004 5.10.2.1, 5.10.3"
    stress_limits = (
        StressLimit("fpj", "min(0.8 * fpu, 0.9 * fpy)"),
        StressLimit("fsi", "min(0.75 * fpu, 0.85 * fpy)"),
    )

    def materials(self, member: Member) -> Materials:
        return FactoredMaterials(member.factors)

    def phi(self, prestressed: bool, bar: Bar | None) -> Phi:
        return Phi(1.0, 1.0, note="the materials are factored")

    def release_tension(self, w: Sheet, concrete: Concrete, at_end: bool, where: str) -> float:
        terms.tensile_strength_at_release(w, concrete.light_weight)
        return w.stress("ft_lim", "fctm_t", where)

    def work_modulus(self, w: Sheet, concrete_type: str) -> float:
        formula = "22000 * ((fc + 8) / 10) ** 0.3"
        if concrete_type == "lightweight":
            formula += f" * ({terms.relative_density(w, w['wc'])}) ** 2"
        return w.stress("Ec", formula, units=MPA_MM)

    def shift_stress(self, w: Sheet, concrete: Concrete) -> float:
        w.given("stress", fc=concrete.fc)
        terms.tensile_strength(w, concrete.light_weight)
        return w.stress("fctk", "0.7 * fctm", "above this the section is cracked, 8.10.2.3")

    def shift_length(self, w: Sheet, member: Member, stirrups: bool) -> float:
        if not stirrups:
            return w.length("al", "d", "with no stirrups, 9.2.1.3")
        _least_cot(w, member)
        return w.length("al", "z * cotθ / 2", "9.2.1.3")


CODE = En1992()
