"""CSA A23.3-94. In MPa and mm."""

from strandcli.methods.citations import VIA_GRACE
from strandcli.methods.record import Method
from strandcli.units import MPA_MM

METHODS = [
    Method(
        id="csa-a23.3-94",
        title="CSA A23.3-94",
        citation=f"CSA A23.3-94, Design of Concrete Structures, {VIA_GRACE}",
        basis="S",
        code=True,
        units=MPA_MM,
        transfer="0.048 * fse * db",
    ),
]
