"""Purdue University's recommendation."""

from strandcli.methods.citations import VIA_BUCKNER
from strandcli.methods.record import Method
from strandcli.methods.sources import aci_318

METHODS = [
    Method(
        id="abdalla-1993",
        title="Abdalla et al. (1993), Purdue",
        citation=f"Abdalla, O. A., Ramirez, J. A. and Lee, R. H. (1993), Purdue University report, {VIA_BUCKNER}",
        basis="S",
        transfer=aci_318.TRANSFER,
        development=f"1.7 * {aci_318.DEVELOPMENT}",
    ),
]
