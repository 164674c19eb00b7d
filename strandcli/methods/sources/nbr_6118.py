"""ABNT NBR 6118, for strand. In MPa and mm."""

from strandcli.methods import european_terms as terms
from strandcli.methods.citations import VIA_SUMMARIES
from strandcli.methods.record import NORMAL_WEIGHT, Method, Strand, within
from strandcli.units import MPA_MM
from strandcli.working.sheet import Sheet


def _basic_length(w: Sheet, tag: str, strength: str) -> None:
    w.stress(f"fbpd{tag}", f"1.2 * η1 * 0.21 * min({strength}, 50) ** (2 / 3) / 1.4")
    w.length(f"lbp{tag}", f"7 * db / 36 * fpyd / fbpd{tag}")


def transfer(s: Strand, w: Sheet) -> float:
    terms.release_and_bond(s, w)
    w.given("stress", fpy=s.fpy or 0.0)
    w.stress("fpyd", "fpy / 1.15" if s.fpy else "0.9 * fpu / 1.15")
    _basic_length(w, "_i", "fci")
    return w.length("Lt", "α1 * 0.5 * lbp_i * fsi / fpyd", "lbpt")


def flexural_bond(s: Strand, w: Sheet) -> float:
    _basic_length(w, "", "fc")
    w.stress("σpd", "fpyd")
    w.stress("Δσ", "max(σpd - fse, 0)")
    return w.length("Lfb", "lbp * Δσ / fpyd")


METHODS = [
    Method(
        id="nbr-6118",
        title="ABNT NBR 6118",
        citation=f"ABNT NBR 6118, {VIA_SUMMARIES}",
        clause="NBR 6118 9.4.5",
        basis="S",
        code=True,
        units=MPA_MM,
        transfer=transfer,
        flexural_bond=flexural_bond,
        target="σpd",
        equation=(
            "Lt = α1 × 0.5 × lbp(fci) × fsi / fpyd",
            "Lfb = lbp(fc) × (fpyd - fse) / fpyd; fpyd = fpy / 1.15, with 0.9 × fpu if fpy is not given",
            "lbp(f) = 7 × db / 36 × fpyd / fbpd; fbpd = 1.2 × η1 × 0.21 × f^(2/3) / 1.4, with f up to 50",
            terms.TERMS[0],
        ),
        limits=(within("fc", None, 50, MPA_MM), NORMAL_WEIGHT),
        untensioned=True,
    )
]
