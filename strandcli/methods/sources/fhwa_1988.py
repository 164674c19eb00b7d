"""The FHWA memorandum of October 1988."""

from strandcli.methods.citations import VIA_BUCKNER
from strandcli.methods.record import Method, Strand, within
from strandcli.methods.sources import aci_318
from strandcli.working.sheet import Sheet


def development(s: Strand, w: Sheet) -> float:
    if s.debonded and s.service_tension:
        return w.length("Ld", f"2.0 * {aci_318.DEVELOPMENT}", "debonded, with tension in service")
    return w.length("Ld", f"1.6 * {aci_318.DEVELOPMENT}")


METHODS = [
    Method(
        id="fhwa-1988",
        title="FHWA memorandum, 1988",
        citation=f"Federal Highway Administration, memorandum of October 1988, {VIA_BUCKNER}",
        basis="S",
        code=True,
        transfer=aci_318.TRANSFER,
        development=development,
        equation=("Ld = 1.6 × (fps - 2 / 3 × fse) × db, with 2.0 at a debonded end with service_tension",),
        notes="The memorandum barred strand larger than 9/16 in.",
        limits=(within("db", None, 9 / 16),),
        knows_debonding=True,
        untensioned=True,
    )
]
