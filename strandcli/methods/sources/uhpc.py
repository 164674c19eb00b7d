"""The two guides for ultra-high-performance concrete."""

from strandcli.methods.citations import VIA_SUMMARIES
from strandcli.methods.record import Limit, Method

_UHPC = Limit("UHPC", lambda s, _: s.concrete == "uhpc")

METHODS = [
    Method(
        id="pci-uhpc",
        title="PCI guide for UHPC",
        citation=f"PCI design guidance for UHPC, {VIA_SUMMARIES}",
        basis="S",
        code=True,
        transfer="20 * db",
        flexural_bond="0.2 * (fps - fse) * db",
        only=_UHPC,
    ),
    Method(
        id="aashto-uhpc-2023",
        title="AASHTO guide for UHPC, 2023 draft",
        citation=f"AASHTO guide specifications for UHPC, 2023 ballot draft, {VIA_SUMMARIES}",
        basis="S",
        code=True,
        transfer="24 * db",
        flexural_bond="0.30 * (fps - fse) * db",
        short=0.75,
        only=_UHPC,
    ),
]
