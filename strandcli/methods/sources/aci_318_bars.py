"""ACI 318-99 and ACI 318-19, for deformed bars in tension. In psi and inches."""

import math

from strandcli.member.model import Bar, Concrete
from strandcli.methods import bar_terms as terms
from strandcli.methods import hooks_and_laps as ends
from strandcli.methods.citations import VIA_ASSAKKAF, VIA_SUMMARIES
from strandcli.methods.record import BarMethod, Skip
from strandcli.tolerance import at_most
from strandcli.units import MPA, PSI_IN
from strandcli.working.sheet import Sheet

_ROOT = "min(sqrt(fc), 100)"


def _factors_1999(bar: Bar, concrete: Concrete, w: Sheet) -> str:
    terms.top_factor("α", bar, w)
    terms.coating_factor("β", bar, w)
    if concrete.type != "lightweight":
        w.state("λ", 1.0, "not lightweight")
    elif concrete.fct is None:
        w.state("λ", 1.3, "lightweight, with no fct given")
    else:
        w.given("stress", fct=concrete.fct)
        w.factor("λ", f"max(6.7 * {_ROOT} / fct, 1)")
    return "min(α * β, 1.7) * λ"


def _factors_2019(bar: Bar, concrete: Concrete, w: Sheet) -> str:
    terms.top_factor("ψt", bar, w)
    terms.coating_factor("ψe", bar, w)
    w.state("λ", concrete.lightweight_factor, f"{concrete.type} concrete")
    # 420 MPa is the metric name of Grade 60.
    if at_most(bar.fy, 420 * MPA):
        w.state("ψg", 1.0, "up to Grade 60")
    elif at_most(bar.fy, 80):
        w.state("ψg", 1.15, "up to Grade 80")
    else:
        w.state("ψg", 1.3, "above Grade 80")
    return "min(ψt * ψe, 1.7) * ψg / λ"


def _general(bar: Bar, w: Sheet, diameter: str, factors: str, size: str) -> float:
    w.state(size, *((0.8, "No. 6 or smaller") if terms.is_small(bar) else (1.0, "larger than No. 6")))
    w.length("Ld_0", f"3 / 40 * fy / {_ROOT} * {factors} * {size} * db / min((c + Ktr) / {diameter}, 2.5)")
    return terms.finish(bar, w)


def _simplified(bar: Bar, w: Sheet, factors: str) -> float:
    tied = bar.stirrups and at_most(bar.stirrups.spacing, min(24, w.values.get("H", math.inf) / 2))
    if terms.cover_at_least(bar, 1) and terms.clear_spacing_at_least(bar, 1 if tied else 2):
        w.factor("k", "1 / 25" if terms.is_small(bar) else "1 / 20", "cover and spacing are enough")
    else:
        w.factor("k", "3 / 50" if terms.is_small(bar) else "3 / 40", "cover or spacing is short")
    w.length("Ld_0", f"k * fy * db / {_ROOT} * {factors}")
    return terms.finish(bar, w)


def general_1999(bar: Bar, concrete: Concrete, w: Sheet) -> float:
    if bar.stirrups:
        if bar.stirrups.fy is None:
            raise Skip("needs the fy of the stirrups")
        w.given("stress", fyt=bar.stirrups.fy)
    diameter = terms.confinement(bar, w, "Atr * fyt / (1500 * s_tr * n)")
    return _general(bar, w, diameter, _factors_1999(bar, concrete, w), "γ")


def general_2019(bar: Bar, concrete: Concrete, w: Sheet) -> float:
    return _general(bar, w, terms.confinement(bar, w), _factors_2019(bar, concrete, w), "ψs")


_LAST = "√(fc) ≤ 100 psi. Times As,required / As,provided, then at least 12 in"
_K = (
    "k = 1/25 (to No. 6) or 1/20 with cover ≥ db and clear spacing ≥ 2 db (db with stirrups at up to 24 in and half "
    "the depth); otherwise 3/50 or 3/40"
)
_FACTORS_1999 = (
    "α = 1.3 with more than 12 in of concrete below; β = 1.5 or 1.2 for epoxy; α × β ≤ 1.7",
    "λ = 1.3 for lightweight concrete, or 6.7 × √(fc) / fct ≥ 1",
    _LAST,
    terms.BUNDLES,
)
_FACTORS_2019 = (
    "ψt = 1.3 with more than 12 in of concrete below; ψe = 1.5 or 1.2 for epoxy; ψt × ψe ≤ 1.7",
    "λ = 0.75 for lightweight concrete; ψg = 1.0 to Grade 60, 1.15 to Grade 80, 1.3 to Grade 100",
    _LAST,
    terms.BUNDLES,
)

BAR_METHODS = [
    BarMethod(
        id="aci-318-19",
        title="ACI 318-19, bars",
        citation=f"ACI 318-19, {VIA_SUMMARIES}",
        clause="ACI 318-19 25.4.2.4",
        basis="S",
        units=PSI_IN,
        development=general_2019,
        hook=ends.hook,
        lap=ends.lap,
        equation=(
            "Ld = 3/40 × fy / (λ × √(fc)) × ψt × ψe × ψs × ψg × db / min((c + Ktr) / db, 2.5)",
            "Ktr = 40 × Atr / (s × n); ψs = 0.8 to No. 6",
            *_FACTORS_2019,
            *ends.EQUATIONS,
        ),
        range=(terms.GRADES, ends.SINGLE_HOOKS),
    ),
    BarMethod(
        id="aci-318-19-simplified",
        title="ACI 318-19, bars, simplified",
        citation=f"ACI 318-19, {VIA_SUMMARIES}",
        clause="ACI 318-19 25.4.2.3",
        basis="S",
        units=PSI_IN,
        development=lambda bar, concrete, w: _simplified(bar, w, _factors_2019(bar, concrete, w)),
        hook=ends.hook,
        lap=ends.lap,
        equation=(
            "Ld = k × fy × db / (λ × √(fc)) × ψt × ψe × ψg",
            _K,
            *_FACTORS_2019,
            "Hooks and laps are as in aci-318-19",
        ),
        range=(terms.GRADES, ends.SINGLE_HOOKS),
    ),
    BarMethod(
        id="aci-318-99",
        title="ACI 318-99, bars",
        citation=f"ACI 318-99, {VIA_ASSAKKAF}",
        clause="ACI 318-99 12.2.3",
        basis="S",
        units=PSI_IN,
        development=general_1999,
        equation=(
            "Ld = 3/40 × fy / √(fc) × α × β × γ × λ × db / min((c + Ktr) / db, 2.5)",
            "Ktr = Atr × fyt / (1500 × s × n); γ = 0.8 to No. 6",
            *_FACTORS_1999,
        ),
        range=(terms.GRADES,),
    ),
    BarMethod(
        id="aci-318-99-simplified",
        title="ACI 318-99, bars, simplified",
        citation=f"ACI 318-99, {VIA_SUMMARIES}",
        clause="ACI 318-99 12.2.2",
        basis="S",
        units=PSI_IN,
        development=lambda bar, concrete, w: _simplified(bar, w, _factors_1999(bar, concrete, w)),
        equation=("Ld = k × fy × db / √(fc) × α × β × λ", _K, *_FACTORS_1999),
        range=(terms.GRADES,),
    ),
]
