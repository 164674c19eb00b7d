"""The field's own symbols and words for keys, and the names that are refused because they have two meanings."""

import re
from functools import lru_cache

# For each table, each key and its other names. Letter case, spaces and subscript marks do not matter in these.
_CONCRETE = {"fc": "f'c fc' fck"}
_LEVELS = {"count": "number quantity qty n", "size": "diameter dia db", "d": "dp"}
_STRANDS = _LEVELS | {
    "eccentricity": "e",
    "eccentricity_end": "e_end",
    "fpu": "fpk",
    "fpy": "fp01k fp0.1k",
    "fpj": "sigma_p_max",
    "fpbt": "",
    "fsi": "fpt sigma_pm0",
    "fse": "fpe sigma_pm_inf",
    "fps": "",
    "ep": "eps",
    "losses": "loss",
}
_HOOPS = {"size": "diameter dia db", "spacing": "s", "fy": "fyk fyt fywk"}
ALIASES: dict[str, dict[str, str]] = {
    "": {"name": "mark", "deck": "topping", "bars": "rebar"},
    "section": {"width": "b", "height": "h", "web_width": "bw", "flange_thickness": "hf", "wall": "wall_thickness"},
    "deck": _CONCRETE | {"width": "b beff", "thickness": "h ts"},
    "concrete": _CONCRETE
    | {"fci": "f'ci fci' fcki fck(t)", "ec": "ecm", "unit_weight": "wc density", "humidity": "rh"},
    "prestress": _STRANDS,
    "strands": _STRANDS,
    "bars": _LEVELS | {"d": "ds", "spacing": "s", "fy": "fyk", "cover": "clear_cover"},
    "stirrups": _HOOPS,
    "confinement": _HOOPS,
    "critical": {"moment": "mu med", "shear": "vu ved"},
    "loads": {"uniform": "wu", "dead": "sdl superimposed_dead", "live": "ll live_load qk"},
    "points": {"force": "pu", "live": "ll qk"},
}

_WHEN = "give fpbt for the stress just before release (or fpj at jacking), or fsi for the stress just after it"
_SPAN = "may be the overall length or the distance between the bearings; give length, and supports if they are inset"
_DEAD = "may or may not include the member's own weight; give dead, which leaves it out"
TWO_MEANINGS = {
    **dict.fromkeys(("fpi", "sigmap0", "sigmapi"), f"means before release to some, and after it to others; {_WHEN}"),
    "aps": "may be the area of one strand or of them all; give area for one strand, and count",
    **dict.fromkeys(("span", "l"), _SPAN),
    **dict.fromkeys(("dl", "gk", "deadload"), _DEAD),
}
# Words that are no key, and the way to say what they mean.
INSTEAD = {
    **dict.fromkeys(("fcu", "fckcube"), 'is a cube strength; give the cylinder strength as fc, like "C40/50"'),
    "grade": 'is written as a strength, like fy = "Grade 60", fpu = "Grade 270" or fc = "C40/50"',
}
_GREEK = str.maketrans(
    {"σ": "sigma", "α": "alpha", "γ": "gamma", "φ": "phi", "θ": "theta", "∞": "inf", "′": "'", "’": "'"}
)


def symbol(name: str) -> str:
    """A name without the marks of its subscripts."""
    return re.sub(r"[\s_,.-]", "", name.lower().translate(_GREEK))


_BY_SYMBOL = {
    table: {symbol(other): name for name, others in keys.items() for other in (name, *others.split())}
    for table, keys in ALIASES.items()
}
_BY_SYMBOL["factors"] = {symbol(name): name for name in ("alpha_cc", "alpha_ct", "gamma_c", "gamma_s", "gamma_p")}


@lru_cache(maxsize=1024)
def canonical(typed: str, table: str = "") -> str:
    """The key that a name stands for, in the table of that name."""
    name = re.sub(r"[\s-]+", "_", typed.strip().lower().translate(_GREEK))
    return _BY_SYMBOL.get(table, {}).get(symbol(name), name)
