"""EN 1992-1-1:2023. In MPa and mm."""

from strandcli.methods import european_terms as terms
from strandcli.methods.citations import VIA_SUMMARIES
from strandcli.methods.record import NORMAL_WEIGHT, Method, Strand, unless_uhpc, within
from strandcli.units import MPA_MM
from strandcli.working.sheet import Sheet


def transfer(s: Strand, w: Sheet) -> float:
    terms.release_and_bond(s, w)
    return w.length("Lt", "α1 * 0.26 * db * fsi / (η1 * sqrt(fci))", "lpt")


def flexural_bond(s: Strand, w: Sheet) -> float:
    terms.design_stress(s, w)
    return w.length("Lfb", "0.52 * db * Δσ / (η1 * sqrt(fc))")


METHODS = [
    Method(
        id="en-1992-2023",
        title="EN 1992-1-1:2023",
        citation=f"EN 1992-1-1:2023, Eurocode 2, {VIA_SUMMARIES}",
        clause="EN 1992-1-1:2023 13.5.3 and 13.5.4",
        basis="S",
        code=True,
        units=MPA_MM,
        transfer=transfer,
        flexural_bond=flexural_bond,
        short=0.8,
        long=1.2,
        target="σpd",
        untensioned=True,
        equation=(
            "Lt = α1 × 0.26 × db × fsi / (η1 × √(fci))",
            "Lfb = 0.52 × db × (σpd - fse) / (η1 × √(fc))",
            *terms.TERMS,
        ),
        notes="With γC of 1.5, and no fatigue.",
        limits=(
            NORMAL_WEIGHT,
            unless_uhpc(within("fc", None, 100, MPA_MM), ", a limit that is not confirmed against any text"),
        ),
    )
]
