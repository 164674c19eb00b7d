"""The University of Tennessee's project report, and its later paper."""

from strandcli.methods.citations import VIA_BUCKNER
from strandcli.methods.record import Method

METHODS = [
    Method(
        id="deatherage-1991",
        title="Deatherage and Burdette (1991), Tennessee",
        citation=f"Deatherage, J. H. and Burdette, E. G. (1991), University of Tennessee report, {VIA_BUCKNER}, Eq. A6",
        basis="S",
        transfer="fse * db / 3",
        flexural_bond="1.42 * (fps - fse) * db",
    ),
    Method(
        id="deatherage-1994",
        title="Deatherage et al. (1994), Tennessee",
        citation=f"Deatherage, J. H., Burdette, E. G. and Chew, C. K. (1994), PCI Journal 39(1), {VIA_BUCKNER}, Eq. 7",
        basis="S",
        transfer="fsi * db / 3",
        flexural_bond="1.5 * (fps - fse) * db",
    ),
]
