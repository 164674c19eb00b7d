"""EN 1992-1-1:2004, with the national values of `[factors]`. In MPa and mm."""

from dataclasses import dataclass

from strandcli.codes._code import Code, Materials, Phi, Release, StressLimit
from strandcli.member.model import Bar, Concrete, Factors, Group, Member
from strandcli.methods import european_terms as terms
from strandcli.section.curves import Curve, Elastic
from strandcli.tolerance import at_most
from strandcli.units import MPA, MPA_MM
from strandcli.working.sheet import Sheet


@dataclass(frozen=True)
class FactoredMaterials(Materials):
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


class En1992(Code):
    id = "en-1992-2004"
    flexure_clause = "EN 1992-1-1:2004 6.1, 8.10.2.3"
    dead_factor = 1.35
    release = Release("EN 1992-1-1:2004 5.10.2.2", "EN 1992-1-1:2004 7.1(2)", 0.6, 0.6, bar_share=0.5)
    stress_clause = "EN 1992-1-1:2004 5.10.2.1, 5.10.3"
    stress_limits = (
        StressLimit("fpj", "min(0.8 * fpu, 0.9 * fpy)"),
        StressLimit("fsi", "min(0.75 * fpu, 0.85 * fpy)"),
    )

    def materials(self, member: Member) -> Materials:
        return FactoredMaterials(member.factors)

    def phi(self, member: Member, bar: Bar | None) -> Phi:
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


CODE = En1992()
