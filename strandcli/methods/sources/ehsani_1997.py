"""Ehsani, Saadatmanesh and Nelson's tests of aramid and carbon tendons."""

from strandcli.methods.citations import VIA_GRACE
from strandcli.methods.record import Method, Strand
from strandcli.units import MPA_MM
from strandcli.working.sheet import Sheet

DIAMETERS = {"fibra": 33, "technora": 43, "arapree": 50, "leadline": 54, "cfcc": 50}


def transfer(s: Strand, w: Sheet) -> float:
    return w.length("Lt", f"{DIAMETERS[s.material]} * db", s.material)


METHODS = [
    Method(
        id="ehsani-1997",
        title="Ehsani et al. (1997)",
        citation=f"Ehsani, M. R., Saadatmanesh, H. and Nelson, C. T. (1997), PCI Journal 42(1), {VIA_GRACE}",
        basis="S",
        units=MPA_MM,
        materials=tuple(DIAMETERS),
        transfer=transfer,
        equation=("Lt = 33 db for FiBRA, 43 db for Technora, 50 db for Arapree and CFCC, 54 db for Leadline",),
    )
]
