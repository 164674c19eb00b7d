"""Cousins, Johnston and Zia's elastic-plastic model. In psi and inches."""

from strandcli.methods.citations import COUSINS
from strandcli.methods.record import Method, Strand, within
from strandcli.units import PSI_IN
from strandcli.working.sheet import Sheet

# U′t and U′d
COEFFICIENTS = {
    "none": (6.7, 1.32),
    "epoxy-low-grit": (10.6, 4.55),
    "epoxy-medium-grit": (16.5, 6.40),
    "epoxy-high-grit": (16.5, 6.40),
}
BOND_MODULUS = 300  # psi/in
TRANSFER = "Lt = 0.5 × Ut / B + fsi × A / (π × db × Ut); Ut = U′t × √(fci); B = 300 psi/in"


def transfer_length(w: Sheet, coefficient: float, why: str) -> float:
    w.state("Ut_prime", coefficient, why)
    w.stress("Ut", "Ut_prime * sqrt(fci)")
    w.state("B", BOND_MODULUS, "bond modulus, psi/in")
    return w.length("Lt", "0.5 * Ut / B + fsi * A / (π * db * Ut)", "Eq. 9")


def transfer(s: Strand, w: Sheet) -> float:
    if s.coating in ("epoxy-medium-grit", "epoxy-high-grit") and w["db"] > 0.59:
        w.warn("conflicting-tests", "their 0.6 in strand, sold as medium grit, bonded like low grit")
    return transfer_length(w, COEFFICIENTS[s.coating][0], f"coating: {s.coating}")


def flexural_bond(s: Strand, w: Sheet) -> float:
    w.state("Ud_prime", COEFFICIENTS[s.coating][1], f"coating: {s.coating}")
    return w.length("Lfb", "(fps - fse) * A / (π * db * Ud_prime * sqrt(fc))", "Eq. 12")


METHODS = [
    Method(
        id="cousins-1990",
        title="Cousins, Johnston and Zia (1990)",
        citation=COUSINS,
        basis="P",
        units=PSI_IN,
        transfer=transfer,
        flexural_bond=flexural_bond,
        equation=(
            TRANSFER,
            "Lfb = (fps - fse) × A / (π × db × U′d × √(fc))",
            "U′t and U′d: 6.7 and 1.32 uncoated; 10.6 and 4.55 low grit; 16.5 and 6.40 medium or high grit",
        ),
        notes="Lt takes the stress just after release, as in their Appendix A.",
        limits=(within("db", 0.375, 0.6),),
        knows_epoxy=True,
        fitted_to=frozenset({"cousins-1990", "kaar-1963", "janney-1963", "over-1965", "dorsten-1984"}),
    )
]
