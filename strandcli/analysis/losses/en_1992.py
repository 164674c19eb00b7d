"""EN 1992-1-1:2004 Eq. 5.46, with the creep of Annex B and the shrinkage of 3.1.4 at 50 years. In MPa and mm."""

from itertools import pairwise

from strandcli.analysis.losses.method import Method
from strandcli.member.model import Cement, Group, Member, Relaxation
from strandcli.units import MM, MPA_MM
from strandcli.working.sheet import Sheet

_DAYS = 18263
_HOURS = 500_000
_CEMENT = {"S": (-1, 3, 0.13), "N": (0, 4, 0.12), "R": (1, 6, 0.11)}  # α, αds1 and αds2
_KH = ((100, 1.0), (200, 0.85), (300, 0.75), (500, 0.70))  # Table 3.3


def work_creep(w: Sheet, cement: Cement) -> float:
    """On a sheet that holds fcm, h0, RH, and the ages t and t0 in days."""
    for symbol, power in (("α1", 0.7), ("α2", 0.2), ("α3", 0.5)):
        w.factor(symbol, f"min(35 / fcm, 1) ** {power}", units=MPA_MM)
    w.factor("φRH", "(1 + α1 * (1 - RH / 100) / (0.1 * h0 ** (1 / 3))) * α2", units=MPA_MM)
    w.factor("t0a", f"max(t0 * (9 / (2 + t0 ** 1.2) + 1) ** ({_CEMENT[cement][0]}), 0.5)", f"for cement {cement}")
    w.factor("βH", "min(1.5 * (1 + (0.012 * RH) ** 18) * h0 + 250 * α3, 1500 * α3)", units=MPA_MM)
    w.factor("βc", "((t - t0) / (βH + t - t0)) ** 0.3")
    return w.factor("φ0", "φRH * 16.8 / sqrt(fcm) / (0.1 + t0a ** 0.2) * βc", "creep", MPA_MM)


def _size_factor(size: float) -> float:
    size = min(max(size, _KH[0][0]), _KH[-1][0])
    return next(a + (b - a) * (size - low) / (high - low) for (low, a), (high, b) in pairwise(_KH) if size <= high)


def work_shrinkage(w: Sheet, cement: Cement) -> float:
    """On the same sheet, with fc. Drying starts at t0."""
    _, first, second = _CEMENT[cement]
    w.state("kh", _size_factor(w["h0"] / MM), "from h0, Table 3.3")
    basic = f"0.85 * (220 + 110 * {first}) * exp(-{second} * fcm / 10) * 1.55 * (1 - (RH / 100) ** 3) * 1e-6"
    w.factor("εcd0", basic, f"for cement {cement}", MPA_MM)
    w.factor("εcd", "kh * (t - t0) / (t - t0 + 0.04 * h0 ** 1.5) * εcd0", "drying", MPA_MM)
    w.factor("εca", "(1 - exp(-0.2 * sqrt(t))) * 2.5 * (fc - 10) * 1e-6", "autogenous", MPA_MM)
    return w.factor("εcs", "εcd + εca", "shrinkage")


def work_relaxation(w: Sheet, relaxation: Relaxation, hours: float = _HOURS) -> float:
    """On a sheet that holds fsi and fpu."""
    number, lead, growth = (2, "0.66 * 2.5", 9.1) if relaxation == "low" else (1, "5.39 * 8", 6.7)
    w.factor("μ", "fsi / fpu")
    formula = f"fsi * {lead} * exp({growth} * μ) * ({hours} / 1000) ** (0.75 * (1 - μ)) * 1e-5"
    return w.stress("Δσpr", formula, f"relaxation, class {number}")


class Eurocode(Method):
    clause = "EN 1992-1-1:2004 5.10.6"
    uses_permanent_load = True

    def work_member(self, w: Sheet, member: Member) -> None:
        w.stress("fcm", "fc + 8", units=MPA_MM)
        w.length("h0", "2 * Ag / u")
        w.state("t0", member.concrete.release_age, "days, at release")
        w.state("t", _DAYS, "days: 50 years")
        work_creep(w, member.concrete.cement)
        work_shrinkage(w, member.concrete.cement)
        if member.concrete.type == "lightweight":
            w.out_of_range("its creep and shrinkage are those of normal concrete")

    def long_term(self, w: Sheet, group: Group) -> float:
        w.stress("σc", "max(P / Ag + (Mp - Mg - Msd) * e / Ig, 0)", "concrete stress at the strands, permanent")
        linear = w["σc"] <= 0.45 * w["fci"]
        w.factor("φ", *(("φ0", "") if linear else ("φ0 * exp(1.5 * (σc / fci - 0.45))", "above 0.45 fci")))
        work_relaxation(w, group.relaxation)
        w.factor("n", "Ep / Ec")
        w.factor("ka", "1 + n * Aps / Ag * max(1 + Ag * e * ep / Ig, 0) * (1 + 0.8 * φ)")
        return w.stress("LT", "(εcs * Ep + 0.8 * Δσpr + n * φ * σc) / ka", "Eq. 5.46")
