"""AASHTO LRFD, 2020, for strand and for deformed bars."""

from strandcli.member.model import Bar, Concrete
from strandcli.methods import bar_terms as terms
from strandcli.methods.citations import VIA_SUMMARIES
from strandcli.methods.record import BarMethod, Method, Skip, Strand, unless_uhpc, within
from strandcli.tolerance import at_most
from strandcli.working.sheet import Sheet

_CITATION = f"AASHTO LRFD Bridge Design Specifications (2020), {VIA_SUMMARIES}"
_STRONGEST = "fc up to 15 ksi, a limit that is not confirmed against any text"


def development(s: Strand, w: Sheet) -> float:
    if s.debonded and s.service_tension:
        w.state("κ", 2.0, "debonded, with tension in service")
    elif s.pile:
        w.state("κ", 1.0, "a pile")
    elif s.height is None:
        raise Skip("needs the depth of the member: add a [section]")
    elif at_most(s.height, 24):
        w.state("κ", 1.0, "precast depth at most 24 in")
    else:
        w.state("κ", 1.6, "precast depth over 24 in")
    return w.length("Ld", "κ * (fps - 2 / 3 * fse) * db")


def bar_development(bar: Bar, concrete: Concrete, w: Sheet) -> float:
    if at_most(bar.fc, 10):
        terms.top_factor("λrl", bar, w)
    else:
        w.state("λrl", 1.3, "fc over 10 ksi")
    if not at_most(bar.fc, 15) and concrete.type != "uhpc":
        w.out_of_range(_STRONGEST)
    terms.coating_factor("λcf", bar, w)
    w.factor("λrc", f"min(max({terms.confinement(bar, w)} / (c + Ktr), 0.4), 1)")
    w.state("λ", concrete.lightweight_factor, f"{concrete.type} concrete")
    w.length("Ld_0", "2.4 * db * fy / sqrt(fc) * min(λrl * λcf, 1.7) * λrc / λ")
    return terms.finish(bar, w)


METHODS = [
    Method(
        id="aashto-lrfd-2020",
        title="AASHTO LRFD 2020",
        citation=_CITATION,
        clause="AASHTO LRFD 5.9.4.3",
        basis="S",
        code=True,
        transfer="60 * db",
        development=development,
        equation=(
            "Ld = κ × (fps - 2 / 3 × fse) × db, at least Lt",
            "κ = 2.0 at a debonded end with service_tension; else 1.0 for piles and for a precast depth "
            "up to 24 in; else 1.6",
        ),
        limits=(unless_uhpc(within("fc", 4, 15), ", a range that is not confirmed against any text"),),
        knows_debonding=True,
        untensioned=True,
    )
]
BAR_METHODS = [
    BarMethod(
        id="aashto-lrfd-2020",
        title="AASHTO LRFD 2020, bars",
        citation=_CITATION,
        clause="AASHTO LRFD 5.10.8.2.1",
        basis="S",
        development=bar_development,
        equation=(
            "Ld = 2.4 × db × fy / √(fc) × min(λrl × λcf, 1.7) × λrc / λ",
            "λrl = 1.3 for a top bar or fc over 10 ksi; λcf = 1.5 or 1.2 for epoxy; λ = 0.75 for lightweight",
            "λrc = db / (c + Ktr), within 0.4 and 1.0; Ktr = 40 × Atr / (s × n)",
            "Times As,required / As,provided, then at least 12 in",
            terms.BUNDLES,
        ),
        range=(terms.GRADES, _STRONGEST),
    )
]
