"""The University of Arkansas's power law. In MPa and mm."""

from strandcli.methods.citations import RAMIREZ_GARCIA
from strandcli.methods.record import Method, Strand, within
from strandcli.problems import Caution
from strandcli.tolerance import at_least, at_most
from strandcli.units import KSI_IN, MPA, MPA_MM
from strandcli.working.sheet import Sheet

EQ_2 = "25.7 * (fpbt * db / fci) ** 0.55"
_RANGE = (within("fci", 23, 155, MPA_MM),)
_TESTS = frozenset({"ramirez-garcia-2015"})


def design_transfer(s: Strand, w: Sheet) -> float:
    if not at_most(w["fci"], 55 * MPA):
        return w.length("Lt", "33 * db", "fci over 55 MPa")
    w.length("Lt_2", EQ_2, "Eq. 2")
    if at_least(w["fci"], 34.5 * MPA):
        return w.length("Lt", "max(Lt_2, 40 * db)", "fci from 34.5 to 55 MPa")
    w.let("length", "Lt_ACI", "fse * db / 3", units=KSI_IN)
    return w.length("Lt", "max(Lt_2, Lt_ACI)", "fci under 34.5 MPa")


METHODS = [
    Method(
        id="ramirez-garcia-2015",
        title="Ramirez-Garcia et al. (2015), Eq. 2",
        citation=RAMIREZ_GARCIA,
        basis="P",
        units=MPA_MM,
        transfer=EQ_2,
        notes="Fitted with the jacking stress of 1397 MPa, for strand of good bond quality.",
        limits=_RANGE,
        uses_fpbt=True,
        fitted_to=_TESTS,
    ),
    Method(
        id="ramirez-garcia-2015-design",
        title="Ramirez-Garcia et al. (2015), for design",
        citation=RAMIREZ_GARCIA,
        basis="P",
        units=MPA_MM,
        transfer=design_transfer,
        equation=(
            "fci under 34.5 MPa: Lt = the greater of their Eq. 2 and the ACI transfer length",
            "fci from 34.5 to 55 MPa: Lt = their Eq. 2, at least 40 × db",
            "fci over 55 MPa: Lt = 33 × db",
        ),
        notes="This is our reading of their conclusion 2, which gives no single equation.",
        limits=_RANGE,
        cautions=(Caution("interpretation", "is our reading of the authors' conclusion 2"),),
        uses_fpbt=True,
        fitted_to=_TESTS,
    ),
]
