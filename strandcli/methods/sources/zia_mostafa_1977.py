"""Zia and Mostafa's regression on the tests published before 1977."""

from strandcli.methods.citations import VIA_BUCKNER
from strandcli.methods.record import Method, within

METHODS = [
    Method(
        id="zia-mostafa-1977",
        title="Zia and Mostafa (1977)",
        citation=f"Zia, P. and Mostafa, T. (1977), PCI Journal 22(5), {VIA_BUCKNER}, Eq. 3, "
        "and by Cousins et al. (1990), Eq. 2",
        basis="S",
        transfer="1.5 * fpbt / fci * db - 4.6",
        flexural_bond="1.25 * (fps - fse) * db",
        notes="Cousins gives its stress as that before losses, so we take fpbt; Buckner's example takes fsi. "
        "Fitted to the tests published before 1977; we count all such shipped tests among them.",
        limits=(within("fci", 2, 8),),
        uses_fpbt=True,
        fitted_to=frozenset({"kaar-1963", "janney-1963", "over-1965"}),
    ),
]
