"""Standard hooks and tension laps by ACI 318-19. In psi and inches."""

import math

from strandcli.member.model import Bar, Concrete
from strandcli.methods import bar_terms as terms
from strandcli.methods.record import unconfirmed
from strandcli.tolerance import at_least, at_most
from strandcli.working.sheet import Sheet

_NO_11 = 1.42  # in: a 36 mm bar counts as one
_BASIC = "fy * ψe * ψo * ψc * db ** 1.5 / (55 * λ * min(sqrt(fc), 100))"
SINGLE_HOOKS = "hooks on bars that are not bundled"
EQUATIONS = (
    "With a hook (25.4.3): ldh = fy × ψe × ψr × ψo × ψc × db^1.5 / (55 × λ × √(fc)), at least 8 × db and 6 in",
    "There ψe = 1.2 for epoxy, and ψc = fc / 15000 + 0.6 ≤ 1. To No. 11, ψr = 1.0 at 6 db centres or with ties of "
    "0.4 × the bars' area, else 1.6; ψo = 1.0 with side cover of 6 db, or of 2.5 in inside a column's core, else 1.25",
    "A tension lap (25.5.2): 1.3 × Ld for Class B and 1.0 × Ld for Class A, at least 12 in, "
    "with Ld before its own minimum and the excess of steel",
)


def _is_tied(bar: Bar, w: Sheet) -> bool:
    """Whether ties confine the hooks. Those that count lie within 15 db of them, and within the shortest ldh."""
    if not bar.stirrups or not at_most(bar.stirrups.spacing, 8 * bar.size):
        return False
    count = max(math.floor(min(15 * bar.size, w["ldh_0"]) / bar.stirrups.spacing + 1e-9), 2)
    w.state("n_tr", count, "ties within 15 db and ldh; which ties count is not confirmed against any text")
    w.given("area", Atr=bar.stirrups.area, Ab=bar.area)
    return at_least(w.let("area", "Ath", "n_tr * Atr"), w.let("area", "Ath_min", "0.4 * n * Ab"))


def _confining_factor(bar: Bar, w: Sheet) -> None:
    if bar.size > _NO_11:
        w.state("ψr", 1.6, "larger than No. 11")
    elif bar.spacing is None or at_least(bar.spacing, 6 * bar.size):
        w.state("ψr", 1.0, "a single bar" if bar.spacing is None else "at 6 db centres or more")
    elif _is_tied(bar, w):
        w.state("ψr", 1.0, "ties of 0.4 times the bars' area")
        w.cautions.append(unconfirmed("which ties count towards ψr is"))
    else:
        w.state("ψr", 1.6, "under 6 db centres, without ties of 0.4 times the bars' area at 8 db or less")


def _location_factor(bar: Bar, w: Sheet) -> None:
    note = "side cover" if bar.side_cover else "side cover, taken as the least cover"
    side = w.state("cs", bar.side_cover or bar.cover, note, "length")
    if bar.size > _NO_11:
        w.state("ψo", 1.25, "larger than No. 11")
    elif at_least(side, 6 * bar.size):
        w.state("ψo", 1.0, "side cover of 6 db")
    elif bar.in_column and at_least(side, 2.5):
        w.state("ψo", 1.0, "inside a column's core, with side cover of 2.5 in")
    else:
        w.state("ψo", 1.25, "side cover under 2.5 in" if bar.in_column else "side cover under 6 db")


def hook(bar: Bar, concrete: Concrete, w: Sheet) -> float:
    w.clause = "ACI 318-19 25.4.3"
    terms.check_grade(bar, w)
    if bar.bundle > 1:
        w.out_of_range(SINGLE_HOOKS)
    w.state("ψe", *((1.0, "uncoated") if bar.coating == "none" else (1.2, "epoxy")))
    _location_factor(bar, w)
    w.factor("ψc", "min(fc / 15000 + 0.6, 1)")
    w.state("λ", concrete.lightweight_factor, f"{concrete.type} concrete")
    w.length("ldh_0", _BASIC)
    _confining_factor(bar, w)
    return w.length("ldh", "max(ψr * ldh_0, 8 * db, 6)", "to the outside of the hook; excess steel does not shorten it")


def _has_twice_the_area(bar: Bar, w: Sheet) -> bool:
    if bar.required_area is None:
        return True
    w.given("area", As_req=bar.required_area, Ab=bar.area)
    return at_least(w.factor("spare", "n * Ab / As_req", "provided over required"), 2)


def lap(bar: Bar, w: Sheet) -> tuple[str, str]:
    assert bar.lap is not None
    w.clause = "ACI 318-19 25.5.2"
    if bar.size > _NO_11:
        w.state("db_max", 1.41, "No. 11, the largest bar that may be lapped", "length")
        return "db", "db_max"
    if bar.lap_class == "A" and _has_twice_the_area(bar, w):
        w.state("k_lap", 1.0, "Class A, which needs twice the required area, with at most half of it spliced")
    else:
        w.state("k_lap", 1.3, "Class B" + ", as Class A needs twice the required area" * (bar.lap_class == "A"))
    terms.for_bundle(bar, w, "lst", "max(k_lap * Ld_0, 12)")
    w.state("lap", bar.lap, "the lap given", "length")
    return "lst", "lap"
