"""Terms that the US equations for deformed bars share."""

from strandcli.member.model import Bar
from strandcli.tolerance import at_least, at_most
from strandcli.working.sheet import Sheet


def is_top(bar: Bar) -> bool:
    return not at_most(bar.concrete_below, 12)


def is_small(bar: Bar) -> bool:
    """No. 6 or smaller."""
    return at_most(bar.size, 0.75 * 1.005)


def clear_spacing_at_least(bar: Bar, diameters: float) -> bool:
    return bar.spacing is None or at_least(bar.spacing - bar.size, diameters * bar.size)


def top_factor(symbol: str, bar: Bar, w: Sheet) -> None:
    if is_top(bar):
        w.state(symbol, 1.3, "more than 12 in of concrete below")
    else:
        w.state(symbol, 1.0, "at most 12 in of concrete below")


def coating_factor(symbol: str, bar: Bar, w: Sheet) -> None:
    if bar.coating == "none":
        w.state(symbol, 1.0, "uncoated")
    elif at_least(bar.cover, 3 * bar.size) and clear_spacing_at_least(bar, 6):
        w.state(symbol, 1.2, "epoxy, with cover of 3 db and clear spacing of 6 db")
    else:
        w.state(symbol, 1.5, "epoxy, with cover under 3 db or clear spacing under 6 db")


def confinement(bar: Bar, w: Sheet, ktr: str = "40 * Atr / (s_tr * n)") -> None:
    """Work c and Ktr."""
    w.length("c", "cover + db / 2" if bar.spacing is None else "min(cover + db / 2, s / 2)")
    if bar.stirrups:
        w.given("area", Atr=bar.stirrups.area)
        w.given("length", s_tr=bar.stirrups.spacing)
        w.length("Ktr", ktr)
    else:
        w.state("Ktr", bar.ktr or 0.0, "no stirrups given" if bar.ktr is None else "given", "length")


def finish(bar: Bar, w: Sheet) -> float:
    """Apply the excess of steel, and then the 12 in minimum, to Ld_0."""
    return w.length("Ld", "max(Ld_0, 12)" if bar.required_area is None else "max(excess * Ld_0, 12)")
