"""Grace's refit of Mahmoud's model to double-tee girders. In MPa and mm."""

from strandcli.methods.citations import GRACE
from strandcli.methods.record import Limit, Method, Strand
from strandcli.methods.sources.mahmoud_1999 import TRANSFER
from strandcli.tolerance import near
from strandcli.units import MPA, MPA_MM
from strandcli.working.sheet import Sheet


def transfer(s: Strand, w: Sheet) -> float:
    coefficient, slower = {"leadline": (1.95, 28), "cfcc": (2.12, 15)}[s.material]
    w.warn("release-and-time", f"slow release gave {slower}% more than sudden, and a year adds about 7%")
    w.state("αt", coefficient, s.material)
    return w.length("Lt", TRANSFER, "Eq. 4")


METHODS = [
    Method(
        id="grace-2000",
        title="Grace (2000)",
        citation=GRACE,
        basis="P",
        units=MPA_MM,
        materials=("cfcc", "leadline"),
        transfer=transfer,
        equation=("Lt = fsi × db / (αt × fci^0.67); αt = 1.95 for Leadline and 2.12 for CFCC",),
        notes="Slow release gave 28% (Leadline) and 15% (CFCC) more than sudden, and a year adds about 7%.",
        limits=(Limit("fci 48 MPa (7 ksi), as tested", lambda _, w: near(w["fci"], 48 * MPA, 0.01)),),
        fitted_to=frozenset({"grace-2000"}),
    )
]
