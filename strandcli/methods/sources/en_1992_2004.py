"""EN 1992-1-1:2004, for strand and for deformed bars. In MPa and mm."""

from strandcli.member.model import Bar, Concrete
from strandcli.methods import european_terms as terms
from strandcli.methods.citations import VIA_SUMMARIES
from strandcli.methods.record import NORMAL_WEIGHT, BarMethod, Method, Strand
from strandcli.tolerance import at_most
from strandcli.units import MM, MPA_MM
from strandcli.working.sheet import Sheet

_CITATION = f"EN 1992-1-1:2004, Eurocode 2, {VIA_SUMMARIES}"


def transfer(s: Strand, w: Sheet) -> float:
    terms.release_and_bond(s, w)
    terms.tensile_strength_at_release(w)
    w.stress("fbpt", "3.2 * η1 * 0.7 * fctm_t / 1.5")
    return w.length("Lt", "α1 * 0.19 * db * fsi / fbpt", "lpt")


def flexural_bond(s: Strand, w: Sheet) -> float:
    terms.tensile_strength(w, "fctm_b", "min(fc, 60)")
    w.stress("fbpd", "1.2 * η1 * 0.7 * fctm_b / 1.5")
    terms.design_stress(s, w)
    return w.length("Lfb", "0.19 * db * Δσ / fbpd")


def bar_development(bar: Bar, concrete: Concrete, w: Sheet) -> float:
    if concrete.type == "lightweight":
        w.warn("out-of-range", f"outside its range: {NORMAL_WEIGHT.text}")
    if bar.coating != "none":
        w.warn("epoxy", "has no rule of its own for epoxy-coated bars")
    terms.bond_factor(bar.bond, w)
    w.factor("η2", "1.0" if at_most(bar.size, 32 * MM) else "(132 - db) / 100")
    terms.tensile_strength(w, "fctm", "min(fc, 60)")
    w.stress("fbd", "2.25 * η1 * η2 * 0.7 * fctm / 1.5")
    w.length("lb", "db / 4 * (fy / 1.15) / fbd", "the basic length")
    w.length("cd", "cover" if bar.spacing is None else "min(cover, (s - db) / 2)")
    w.factor("α2", "min(max(1 - 0.15 * (cd - db) / db, 0.7), 1)")
    excess = "" if bar.required_area is None else "excess * "
    return w.length("Ld", f"max({excess}α2 * lb, 0.3 * lb, 10 * db, 100)")


METHODS = [
    Method(
        id="en-1992-2004",
        title="EN 1992-1-1:2004",
        citation=_CITATION,
        clause="EN 1992-1-1:2004 8.10.2",
        basis="S",
        code=True,
        units=MPA_MM,
        transfer=transfer,
        flexural_bond=flexural_bond,
        short=0.8,
        long=1.2,
        target="σpd",
        equation=(
            "Lt = α1 × 0.19 × db × fsi / fbpt; fbpt = 3.2 × η1 × 0.7 × fctm × (fci + 8) / (fc + 8) / 1.5",
            "Lfb = 0.19 × db × (σpd - fse) / fbpd; fbpd = 1.2 × η1 × 0.7 × fctm / 1.5, with fc up to 60",
            terms.FCTM,
            *terms.TERMS,
        ),
        limits=(NORMAL_WEIGHT,),
    )
]
BAR_METHODS = [
    BarMethod(
        id="en-1992-2004",
        title="EN 1992-1-1:2004, bars",
        citation=_CITATION,
        clause="EN 1992-1-1:2004 8.4",
        basis="S",
        units=MPA_MM,
        development=bar_development,
        equation=(
            "Ld = α2 × lb × As,required / As,provided, at least 0.3 × lb, 10 × db and 100 mm",
            "lb = db / 4 × (fy / 1.15) / fbd; fbd = 2.25 × η1 × η2 × 0.7 × fctm / 1.5, with fc up to 60",
            "η1 = 1.0 for good and 0.7 for poor bond; η2 = (132 - db) / 100 above 32 mm",
            "α2 = 1 - 0.15 × (cd - db) / db, within 0.7 and 1.0; cd = min(cover, clear spacing / 2)",
            terms.FCTM,
        ),
        range=(NORMAL_WEIGHT.text,),
    )
]
