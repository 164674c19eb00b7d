"""Taerwe and Pallemans's tests of aramid rods."""

from strandcli.methods.citations import VIA_GRACE
from strandcli.methods.record import Method

METHODS = [
    Method(
        id="taerwe-pallemans-1995",
        title="Taerwe and Pallemans (1995)",
        citation=f"Taerwe, L. and Pallemans, I. (1995), Second International RILEM Symposium, Ghent, {VIA_GRACE}",
        basis="S",
        materials=("arapree",),
        transfer="16 * db",
    ),
]
