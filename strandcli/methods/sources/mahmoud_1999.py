"""Mahmoud, Rizkalla and Zaghloul's model for carbon FRP. In MPa and mm."""

from strandcli.methods.citations import VIA_GRACE
from strandcli.methods.record import Method, Strand, unconfirmed
from strandcli.units import MPA_MM
from strandcli.working.sheet import Sheet

TRANSFER = "fsi * db / (αt * fci ** 0.67)"


def transfer(s: Strand, w: Sheet) -> float:
    if s.material == "cfcc":
        w.warn("conflicting-tests", "Grace (2000) measured far longer transfer lengths for CFCC")
    w.state("αt", {"leadline": 1.9, "cfcc": 4.8}[s.material], s.material)
    return w.length("Lt", TRANSFER)


def flexural_bond(s: Strand, w: Sheet) -> float:
    w.state("αf", {"leadline": 1.0, "cfcc": 2.8}[s.material], s.material)
    return w.length("Lfb", "(fpu - fse) * db / (αf * fc ** 0.67)")


METHODS = [
    Method(
        id="mahmoud-1999",
        title="Mahmoud et al. (1999)",
        citation=f"Mahmoud, Z. I. et al. (1999), ACI Structural Journal 96(4), {VIA_GRACE}, Eq. 4",
        basis="S",
        units=MPA_MM,
        materials=("cfcc", "leadline"),
        transfer=transfer,
        flexural_bond=flexural_bond,
        target="fpu",
        equation=(
            "Lt = fsi × db / (αt × fci^0.67); αt = 1.9 for Leadline and 4.8 for CFCC",
            "Lfb = (fpu - fse) × db / (αf × fc^0.67); αf = 1.0 for Leadline and 2.8 for CFCC (not confirmed)",
        ),
        cautions=(unconfirmed("its Lfb is"),),
    )
]
