"""Martin and Scott's fit to Hanson and Kaar's tests."""

from strandcli.methods.citations import VIA_BUCKNER
from strandcli.methods.record import Method, within

METHODS = [
    Method(
        id="martin-scott-1976",
        title="Martin and Scott (1976)",
        citation=f"Martin, L. D. and Scott, N. L. (1976), ACI Journal 73(8), {VIA_BUCKNER}, Eq. A4, "
        "and by Cousins et al. (1990)",
        basis="S",
        transfer="80 * db",
        development="db / 0.39 * (fps - 135 / db ** (1 / 6))",
        notes="Ld is at least Lt.",
        limits=(within("db", None, 0.5),),
    ),
]
