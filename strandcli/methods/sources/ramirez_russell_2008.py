"""NCHRP Report 603. In MPa and mm."""

from strandcli.methods.citations import VIA_RAMIREZ_GARCIA
from strandcli.methods.record import NORMAL_WEIGHT, Method, unconfirmed, within
from strandcli.units import MPA_MM

METHODS = [
    Method(
        id="ramirez-russell-2008",
        title="Ramirez and Russell (2008), NCHRP 603",
        citation=f"Ramirez, J. A. and Russell, B. W. (2008), NCHRP Report 603, {VIA_RAMIREZ_GARCIA}, Table 1",
        basis="S",
        units=MPA_MM,
        transfer="max(315 * db / sqrt(fci), 40 * db)",
        development="max((315 / sqrt(fci) + 591 / sqrt(fc)) * db, 100 * db)",
        limits=(NORMAL_WEIGHT, within("fc", None, 103, MPA_MM)),
        cautions=(unconfirmed("its Ld is"),),
    )
]
