"""Every spelling of a unit that is understood."""

import re

from strandcli.units import FT, KG, KN, LB, MM, MPA, PCF, PSI, Kind, M, N

_LENGTHS = {
    1.0: 'in inch inches "',
    FT: "ft foot feet '",
    MM: "mm millimetre millimetres millimeter millimeters",
    10 * MM: "cm",
    M: "m metre metres meter meters",
}
_FORCES = {1.0: "kip kips k", LB: "lb lbs lbf", N: "n", KN: "kn", 1000 * KN: "mn", KG: "kgf", 1000 * KG: "tf"}
_KSC = KG / (10 * MM) ** 2
_OTHERS: dict[Kind, dict[str, float]] = {
    "stress": {
        "ksi": 1,
        "psi": PSI,
        "ksc": _KSC,
        "kg/cm2": _KSC,
        "kg/m2": KG / M**2,
        "psf": LB / FT**2,
        "ksf": 1 / FT**2,
        "pa": MPA / 1e6,
        "kpa": MPA / 1000,
        "mpa": MPA,
        "gpa": MPA * 1000,
    },
    "line_load": {"klf": 1 / FT, "plf": LB / FT, "kg/m": KG / M},
    "unit_weight": {"pcf": PCF, "kcf": 1000 * PCF, "kg/m3": KG / M**3},
}


def _table() -> dict[str, tuple[Kind, float]]:
    lengths = {name: size for size, names in _LENGTHS.items() for name in names.split()}
    forces = {name: size for size, names in _FORCES.items() for name in names.split()}
    table: dict[str, tuple[Kind, float]] = {}
    for length, span in lengths.items():
        if length.isalpha():
            table[f"{length}2"] = table[f"sq{length}"] = "area", span**2
            for force, size in forces.items():
                table[force + length] = table[length + force] = "moment", size * span
                table[f"{force}/{length}"] = "line_load", size / span
                table[f"{force}/{length}2"] = table[f"{force}/sq{length}"] = "stress", size / span**2
                table[f"{force}/{length}3"] = "unit_weight", size / span**3
    table.update({name: ("length", size) for name, size in lengths.items()})
    table.update({name: ("force", size) for name, size in forces.items()})
    for kind, names in _OTHERS.items():
        table.update({name: (kind, size) for name, size in names.items()})
    return table


_UNITS = _table()
_JOINERS = re.compile(r"[ .\-*^·⋅×]")


def find_unit(name: str) -> tuple[Kind, float] | None:
    """The kind and size of a unit, named in lower case."""
    return _UNITS.get(name) or _UNITS.get(_JOINERS.sub("", name))


def is_metric(name: str) -> bool:
    return name.startswith(("m", "cm"))
