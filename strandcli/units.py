"""Units. Inside the program every value is in inches, kips and ksi."""

import math
from collections.abc import Mapping
from typing import Literal, NamedTuple

Kind = Literal[
    "length",
    "area",
    "section_modulus",
    "inertia",
    "stress",
    "force",
    "moment",
    "line_load",
    "unit_weight",
    "curvature",
    "strands",
    "number",
]

# The size of each unit in inches and kips. All are exact by definition.
FT = 12.0
MM = 1 / 25.4
M = 1000 * MM
LB = 0.001
KG = LB / 0.45359237  # the weight of a kilogram
N = KG / 9.80665
KN = 1000 * N
PSI = 0.001
MPA = N / MM**2
PCF = LB / FT**3


class Amount(NamedTuple):
    """A value in internal units that knows how it is converted."""

    value: float
    kind: Kind


def significant(value: float, digits: int = 4) -> str:
    """Round to significant figures, with no exponent and no trailing zeros. Whole digits are all kept."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0:g}".replace("-0", "0")
    places = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    if places > 14 or abs(value) >= 1e15:
        return f"{value:.{digits - 1}e}"
    text = f"{value:.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text


class Units:
    """One unit for each kind of quantity."""

    def __init__(self, name: str, units: Mapping[Kind, tuple[str, float]]) -> None:
        self.name = name
        self.labels: dict[Kind, str] = {"number": "", "strands": "strands"}
        self.sizes: dict[Kind, float] = {"number": 1.0, "strands": 1.0}
        for kind, (label, size) in units.items():
            self.labels[kind], self.sizes[kind] = label, size

    def convert(self, value: float, kind: Kind) -> float:
        return value / self.sizes[kind]

    def figure(self, value: float, kind: Kind, digits: int = 4) -> str:
        return significant(value / self.sizes[kind], digits)

    def show(self, value: float, kind: Kind, digits: int = 4) -> str:
        return f"{self.figure(value, kind, digits)} {self.labels[kind]}".rstrip()

    def show_bound(self, value: float, kind: Kind, *, up: bool) -> str:
        """Show a value that someone will design to, rounded to the safe side."""
        value = self.convert(value, kind)
        if value > 0:
            step = 10.0 ** min(0, math.floor(math.log10(value)) - 3)
            value = step * (math.ceil(value / step - 1e-7) if up else math.floor(value / step + 1e-7))
        return f"{significant(value)} {self.labels[kind]}"

    def show_position(self, x: float) -> str:
        """A distance along the member: in metres to the millimetre, or in feet and inches to a tenth."""
        if self is not US:
            return f"{significant(round(x / M, 3), 9)} m"
        feet, tenths = divmod(round(10 * abs(x)), 120)
        parts = [f"{feet} ft"] * bool(feet or not tenths) + [f"{tenths / 10:g} in"] * bool(tenths)
        return "-" * (x < 0 and bool(feet or tenths)) + " ".join(parts)


def _coherent(length: tuple[str, float], force: tuple[str, float], stress: str) -> dict[Kind, tuple[str, float]]:
    """Units that all derive from one length and one force, so that formulas need no conversion factor."""
    (le, le_size), (fo, fo_size) = length, force
    return {
        "length": length,
        "area": (f"{le}²", le_size**2),
        "section_modulus": (f"{le}³", le_size**3),
        "inertia": (f"{le}⁴", le_size**4),
        "stress": (stress, fo_size / le_size**2),
        "force": force,
        "moment": (f"{fo}-{le}", fo_size * le_size),
        "line_load": (f"{fo}/{le}", fo_size / le_size),
        "unit_weight": (f"{fo}/{le}³", fo_size / le_size**3),
        "curvature": (f"/{le}", 1 / le_size),
    }


_KSI_IN = _coherent(("in", 1.0), ("kip", 1.0), "ksi")
_MPA_MM = _coherent(("mm", MM), ("N", N), "MPa")

# The units that equations are worked in.
KSI_IN = Units("ksi and in", _KSI_IN)
PSI_IN = Units("psi and in", _coherent(("in", 1.0), ("lb", LB), "psi"))
MPA_MM = Units("MPa and mm", _MPA_MM)

# The units that results are given in.
US = Units("US", {**_KSI_IN, "moment": ("kip-ft", FT), "line_load": ("kip/ft", 1 / FT), "unit_weight": ("pcf", PCF)})
SI = Units(
    "SI",
    {
        **_MPA_MM,
        "force": ("kN", KN),
        "moment": ("kN-m", KN * M),
        "line_load": ("kN/m", KN / M),
        "unit_weight": ("kN/m³", KN / M**3),
    },
)
SYSTEMS = {"US": US, "SI": SI}
COHERENT = {US: KSI_IN, SI: MPA_MM}
