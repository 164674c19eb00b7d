"""Kose and Burkett's regression for 0.6 in strand. In MPa and mm."""

from strandcli.methods.citations import VIA_RAMIREZ_GARCIA
from strandcli.methods.record import Limit, Method
from strandcli.tolerance import near
from strandcli.units import MPA_MM

METHODS = [
    Method(
        id="kose-burkett-2005",
        title="Kose and Burkett (2005)",
        citation=f"Kose, M. M. and Burkett, W. R. (2005), PCI Journal 50, {VIA_RAMIREZ_GARCIA}, Table 1",
        basis="S",
        units=MPA_MM,
        transfer="0.045 * fpbt * (25.4 - db) ** 2 / sqrt(fc)",
        notes="Fitted to 0.6 in strand. Its length grows as the strand gets smaller.",
        limits=(Limit("0.6 in (15.2 mm) strand", lambda _, w: near(w["db"], 0.6, 0.005)),),
        uses_fpbt=True,
    ),
]
