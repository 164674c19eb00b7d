"""Issa, Sen and Amer's tests of glass strand."""

from strandcli.methods.citations import VIA_GRACE
from strandcli.methods.record import Method
from strandcli.methods.sources import cousins_1990
from strandcli.units import PSI_IN

_CITATION = f"Issa, M., Sen, R. and Amer, A. (1993), PCI Journal 38(6), {VIA_GRACE}"

METHODS = [
    Method(
        id="issa-1993",
        title="Issa et al. (1993)",
        citation=_CITATION,
        basis="S",
        materials=("glass",),
        transfer="28 * db",
    ),
    Method(
        id="issa-1993-bond",
        title="Issa et al. (1993), by Cousins's model",
        citation=_CITATION,
        basis="S",
        units=PSI_IN,
        materials=("glass",),
        transfer=lambda _, w: cousins_1990.transfer_length(w, 12, "glass"),
        equation=(cousins_1990.TRANSFER, "U′t = 12"),
    ),
]
