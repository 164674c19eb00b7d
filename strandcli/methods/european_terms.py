"""Terms that the European equations share. All are in MPa and mm."""

from strandcli.methods.record import Strand
from strandcli.tolerance import at_most
from strandcli.units import MPA, MPA_MM
from strandcli.working.sheet import Sheet

TERMS = (
    "α1 = 1.0 for gradual and 1.25 for sudden release; η1 = 1.0 for good and 0.7 for poor bond",
    "σpd = fps where that is given as a value; otherwise min(fps, 0.9 × fpu / 1.15)",
)
FCTM = "fctm = 0.30 × fc^(2/3) up to 50 MPa; above, 2.12 × ln(1 + (fc + 8) / 10)"


def bond_factor(bond: str | None, w: Sheet) -> None:
    if bond is None:
        w.warn("level-unknown", "took good bond, as the strand's place in the section is not given")
    w.state("η1", 0.7 if bond == "poor" else 1.0, f"{bond or 'good'} bond")


def release_and_bond(s: Strand, w: Sheet) -> None:
    w.state("α1", 1.25 if s.release == "sudden" else 1.0, f"{s.release} release")
    bond_factor(s.bond, w)


def design_stress(s: Strand, w: Sheet) -> None:
    """Work σpd and Δσ, the rise in stress that flexural bond must carry."""
    w.stress("σpd", "fps" if s.fps_given else "min(fps, 0.9 * fpu / 1.15)")
    w.stress("Δσ", "max(σpd - fse, 0)")


def tensile_strength(w: Sheet, symbol: str = "fctm", fc: str = "fc") -> None:
    if at_most(w["fc"], 50 * MPA):
        w.stress(symbol, "0.30 * fc ** (2 / 3)", units=MPA_MM)
    else:
        w.stress(symbol, f"2.12 * ln(1 + ({fc} + 8) / 10)", units=MPA_MM)


def tensile_strength_at_release(w: Sheet) -> float:
    tensile_strength(w)
    return w.stress("fctm_t", "fctm * (fci + 8) / (fc + 8)", units=MPA_MM)
