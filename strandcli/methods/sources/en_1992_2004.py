"""EN 1992-1-1:2004, for strand and for deformed bars. In MPa and mm."""

from strandcli.member.model import Bar, Concrete
from strandcli.methods import european_terms as terms
from strandcli.methods.citations import VIA_SUMMARIES
from strandcli.methods.record import BarMethod, Method, Strand, unless_uhpc, within
from strandcli.tolerance import at_most
from strandcli.units import MM, MPA, MPA_MM
from strandcli.working.sheet import Sheet

_CITATION = f"EN 1992-1-1:2004, Eurocode 2, {VIA_SUMMARIES}"
_BAR_GRADES, _SINGLE_BARS = "fy up to 600 MPa (87 ksi)", "bars that are not bundled"


def _bond_stress(s: Strand, fctm: str) -> str:
    """The formula of η1 fctd. Strand in lightweight concrete takes αlct as well (11.3.5)."""
    return f"η1 * αct{' * 0.85' if s.light_weight else ''} * 0.7 * {fctm} / γc"


def transfer(s: Strand, w: Sheet) -> float:
    terms.release_and_bond(s, w)
    terms.national_values(w, s.factors)
    tendon = "indented wire" if s.wire else "seven-wire strand"
    w.state("α2", 0.25 if s.wire else 0.19, tendon)
    w.state("ηp1", 2.7 if s.wire else 3.2, tendon)
    terms.tensile_strength_at_release(w, s.light_weight)
    w.stress("fbpt", f"ηp1 * {_bond_stress(s, 'fctm_t')}")
    return w.length("Lt", "α1 * α2 * db * fsi / fbpt", "lpt")


def flexural_bond(s: Strand, w: Sheet) -> float:
    w.state("ηp2", 1.4 if s.wire else 1.2, "indented wire" if s.wire else "seven-wire strand")
    terms.tensile_strength(w, s.light_weight, "fctm_b", "min(fc, 60)")
    w.stress("fbpd", f"ηp2 * {_bond_stress(s, 'fctm_b')}")
    terms.design_stress(s, w)
    return w.length("Lfb", "α2 * db * Δσ / fbpd")


def bar_development(bar: Bar, concrete: Concrete, w: Sheet) -> float:
    if not at_most(bar.fy, 600 * MPA):
        w.out_of_range(_BAR_GRADES)
    if bar.bundle > 1:
        w.out_of_range(_SINGLE_BARS)
    if bar.coating != "none":
        w.warn("epoxy", "has no rule of its own for epoxy-coated bars")
    terms.bond_factor(bar.bond, w)
    w.factor("η2", "1.0" if at_most(bar.size, 32 * MM) else "(132 - db) / 100")
    terms.tensile_strength(w, concrete.light_weight, "fctm", "min(fc, 60)")
    w.stress("fbd", "2.25 * η1 * η2 * αct * 0.7 * fctm / γc")
    w.length("lb", "db / 4 * (fy / γs) / fbd", "the basic length")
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
        limits=(unless_uhpc(within("fc", None, 90, MPA_MM)),),
        untensioned=True,
        equation=(
            "Lt = α1 × α2 × db × fsi / fbpt; fbpt = ηp1 × η1 × fctd × (fci + 8) / (fc + 8)",
            "Lfb = α2 × db × (σpd - fse) / fbpd; fbpd = ηp2 × η1 × fctd, with fc up to 60",
            "α2, ηp1 and ηp2 are 0.19, 3.2 and 1.2 for strand, and 0.25, 2.7 and 1.4 for indented wire",
            "fctd = αct × 0.7 × fctm / γc, times 0.85 in lightweight concrete",
            *terms.FCTM,
            *terms.TERMS,
        ),
        wire=("Lt", "Ld"),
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
        factored=True,
        equation=(
            "Ld = α2 × lb × As,required / As,provided, at least 0.3 × lb, 10 × db and 100 mm",
            "lb = db / 4 × (fy / γs) / fbd; fbd = 2.25 × η1 × η2 × αct × 0.7 × fctm / γc, with fc up to 60",
            "η1 = 1.0 for good and 0.7 for poor bond; η2 = (132 - db) / 100 above 32 mm",
            "α2 = 1 - 0.15 × (cd - db) / db, within 0.7 and 1.0; cd = min(cover, clear spacing / 2)",
            *terms.FCTM,
        ),
        range=(_BAR_GRADES, _SINGLE_BARS),
    )
]
