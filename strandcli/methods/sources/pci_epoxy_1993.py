"""PCI's guidelines for epoxy-coated strand."""

from strandcli.methods.citations import VIA_SUMMARIES
from strandcli.methods.record import Limit, Method

METHODS = [
    Method(
        id="pci-epoxy-1993",
        title="PCI guidelines for epoxy-coated strand (1993)",
        citation=f"PCI guidelines for epoxy-coated strand (1993), {VIA_SUMMARIES}",
        basis="S",
        code=True,
        transfer="50 * db",
        only=Limit("grit-coated strand", lambda s, _: s.coating != "none"),
        knows_epoxy=True,
    ),
]
