"""The University of Texas's transfer length."""

from strandcli.methods.citations import VIA_BUCKNER
from strandcli.methods.record import Method

METHODS = [
    Method(
        id="russell-burns-1993",
        title="Russell and Burns (1993), Texas",
        citation=f"Russell, B. W. and Burns, N. H. (1993), University of Texas report 1210-5F, {VIA_BUCKNER}, Eq. A9",
        basis="S",
        transfer="fse * db / 2",
        notes="In place of Ld they ask for no crack in a transfer zone: see the transfer-zone checks.",
        knows_debonding=True,
    ),
]
