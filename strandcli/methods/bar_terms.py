"""Terms that the US equations for deformed bars share."""

import math

from strandcli.member.model import Bar
from strandcli.tolerance import at_least, at_most
from strandcli.units import MPA
from strandcli.working.sheet import Sheet

_KTR = "40 * Atr / (s_tr * n)"
GRADES = "fy up to 100 ksi (690 MPa)"
BUNDLES = "A bundle of n bars counts as one of db × √(n) for cover and spacing; Ld × 1.2 for three, × 1.33 for four"


def is_top(bar: Bar) -> bool:
    return not at_most(bar.concrete_below, 12)


def is_small(bar: Bar) -> bool:
    """No. 6 or smaller."""
    return at_most(bar.size, 0.75 * 1.005)


def _equal_diameter(bar: Bar) -> float:
    return bar.size * math.sqrt(bar.bundle)


def cover_at_least(bar: Bar, diameters: float) -> bool:
    return at_least(bar.cover, diameters * _equal_diameter(bar))


def clear_spacing_at_least(bar: Bar, diameters: float) -> bool:
    return bar.spacing is None or at_least(bar.spacing, (diameters + 1) * _equal_diameter(bar))


def top_factor(symbol: str, bar: Bar, w: Sheet) -> None:
    if is_top(bar):
        w.state(symbol, 1.3, "more than 12 in of concrete below")
    else:
        w.state(symbol, 1.0, "at most 12 in of concrete below")


def coating_factor(symbol: str, bar: Bar, w: Sheet) -> None:
    if bar.coating == "none":
        w.state(symbol, 1.0, "uncoated")
    elif cover_at_least(bar, 3) and clear_spacing_at_least(bar, 6):
        w.state(symbol, 1.2, "epoxy, with cover of 3 db and clear spacing of 6 db")
    else:
        w.state(symbol, 1.5, "epoxy, with cover under 3 db or clear spacing under 6 db")


def transverse_index(bar: Bar, w: Sheet, formula: str = _KTR) -> None:
    if bar.stirrups:
        w.given("area", Atr=bar.stirrups.area)
        w.given("length", s_tr=bar.stirrups.spacing)
        w.length("Ktr", formula)
    else:
        w.state("Ktr", bar.ktr or 0.0, "no stirrups given" if bar.ktr is None else "given", "length")


def confinement(bar: Bar, w: Sheet, ktr: str = _KTR) -> str:
    """Work c and Ktr. Give the symbol of the diameter that they are held against."""
    size = "db"
    if bar.bundle > 1:
        w.state(size := "de", _equal_diameter(bar), f"db √{bar.bundle}, of one bar with the bundle's area", "length")
    w.length("c", f"cover + {size} / 2" if bar.spacing is None else f"min(cover + {size} / 2, s / 2)")
    transverse_index(bar, w, ktr)
    return size


def check_grade(bar: Bar, w: Sheet) -> None:
    if not at_most(bar.fy, 690 * MPA):  # the metric name of Grade 100
        w.out_of_range(GRADES)


def for_bundle(bar: Bar, w: Sheet, symbol: str, single: str) -> float:
    """Work a length from the formula of that of one bar."""
    if bar.bundle < 3:
        return w.length(symbol, single)
    return w.length(symbol, f"{1.2 if bar.bundle == 3 else 1.33} * {single}", f"a bundle of {bar.bundle}")


def finish(bar: Bar, w: Sheet) -> float:
    """Apply the excess of steel, the 12 in minimum, and then a bundle's factor, to Ld_0."""
    check_grade(bar, w)
    return for_bundle(bar, w, "Ld", "max(Ld_0, 12)" if bar.required_area is None else "max(excess * Ld_0, 12)")
