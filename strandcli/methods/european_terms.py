"""Terms that the European equations share. All are in MPa and mm."""

from strandcli.member.model import Factors
from strandcli.methods.record import Strand
from strandcli.tolerance import at_most
from strandcli.units import KG, MPA, MPA_MM, M
from strandcli.working.sheet import Sheet

TERMS = (
    "α1 = 1.0 for gradual and 1.25 for sudden release; η1 = 1.0 for good and 0.7 for poor bond",
    "σpd = fps where that is given as a value; otherwise min(fps, fpy / γs), with 0.9 × fpu if fpy is not given",
)
FCTM = (
    "fctm = 0.30 × fc^(2/3) up to 50 MPa; above, 2.12 × ln(1 + (fc + 8) / 10)",
    "In lightweight concrete of density ρ (kg/m³), fctm is times 0.40 + 0.60 × ρ / 2200",
)


def national_values(w: Sheet, factors: Factors) -> None:
    w.given("number", αcc=factors.alpha_cc, αct=factors.alpha_ct, γc=factors.gamma_c, γs=factors.gamma_s)


def bond_factor(bond: str | None, w: Sheet) -> None:
    if bond is None:
        w.warn("level-unknown", "took good bond, as the strand's place in the section is not given")
    w.state("η1", 0.7 if bond == "poor" else 1.0, f"{bond or 'good'} bond")


def release_and_bond(s: Strand, w: Sheet) -> None:
    w.state("α1", 1.25 if s.release == "sudden" else 1.0, f"{s.release} release")
    bond_factor(s.bond, w)


def design_strength(w: Sheet, proof_stress: float | None) -> str:
    """The formula of fpd."""
    if proof_stress is None:
        return "0.9 * fpu / γs"
    w.given("stress", fpy=proof_stress)
    return "fpy / γs"


def design_stress(s: Strand, w: Sheet) -> None:
    """Work σpd and Δσ, the rise in stress that flexural bond must carry."""
    national_values(w, s.factors)
    w.stress("σpd", "fps" if s.fps_given else f"min(fps, {design_strength(w, s.fpy)})")
    w.stress("Δσ", "max(σpd - fse, 0)")


def relative_density(w: Sheet, unit_weight: float) -> str:
    """The formula of a lightweight concrete's density over that at which it counts as normal."""
    w.state("ρ", unit_weight / (KG / M**3), "density, in kg/m³")
    return "min(ρ / 2200, 1)"


def lightness(w: Sheet, unit_weight: float) -> str:
    """The formula of the factor on a lightweight concrete's tensile strength."""
    return f"(0.40 + 0.60 * {relative_density(w, unit_weight)})"


def tensile_strength(w: Sheet, light_weight: float | None, symbol: str = "fctm", fc: str = "fc") -> None:
    """`light_weight` is the unit weight of a lightweight concrete."""
    formula = "0.30 * fc ** (2 / 3)" if at_most(w["fc"], 50 * MPA) else f"2.12 * ln(1 + ({fc} + 8) / 10)"
    if light_weight:
        formula += f" * {lightness(w, light_weight)}"
    w.stress(symbol, formula, units=MPA_MM)


def tensile_strength_at_release(w: Sheet, light_weight: float | None) -> float:
    tensile_strength(w, light_weight)
    return w.stress("fctm_t", "fctm * (fci + 8) / (fc + 8)", units=MPA_MM)
