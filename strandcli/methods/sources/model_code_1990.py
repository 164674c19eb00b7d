"""CEB-FIP Model Code 1990. In MPa and mm."""

from strandcli.methods import european_terms as terms
from strandcli.methods.citations import VIA_BUCKNER
from strandcli.methods.record import Method, Strand, unconfirmed
from strandcli.units import MPA_MM
from strandcli.working.sheet import Sheet


def transfer(s: Strand, w: Sheet) -> float:
    terms.release_and_bond(s, w)
    w.stress("fb_i", "1.2 * η1 * 0.95 * (fci / 10) ** (2 / 3) / 1.5")
    return w.length("Lt", "α1 * 0.5 * A / (π * db) * fsi / fb_i")


def flexural_bond(s: Strand, w: Sheet) -> float:
    w.stress("fb", "1.2 * η1 * 0.95 * (fc / 10) ** (2 / 3) / 1.5")
    terms.design_stress(s, w)
    return w.length("Lfb", "A / (π * db) * Δσ / fb")


METHODS = [
    Method(
        id="model-code-1990",
        title="CEB-FIP Model Code 1990",
        citation=f"CEB-FIP Model Code 1990, its form {VIA_BUCKNER}, Table 1",
        basis="U",
        code=True,
        units=MPA_MM,
        transfer=transfer,
        flexural_bond=flexural_bond,
        short=0.5,
        target="σpd",
        untensioned=True,
        equation=(
            "Lt = α1 × 0.5 × A / (π × db) × fsi / fb(fci)",
            "Lfb = A / (π × db) × (σpd - fse) / fb(fc)",
            "fb(f) = 1.2 × η1 × 0.95 × (f / 10)^(2/3) / 1.5",
            *terms.TERMS,
        ),
        cautions=(unconfirmed("its constants are"),),
    )
]
