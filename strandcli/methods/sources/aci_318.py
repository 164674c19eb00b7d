"""ACI 318-19, for strand."""

from strandcli.methods.citations import VIA_SUMMARIES
from strandcli.methods.record import Method, Rule, Strand
from strandcli.working.sheet import Sheet

TRANSFER = "fse * db / 3"
DEVELOPMENT = "(fps - 2 / 3 * fse) * db"
_CITATION = f"ACI 318-19, Building Code Requirements for Structural Concrete, {VIA_SUMMARIES}"


def transfer(formula: str) -> Rule:
    return lambda s, w: w.length("Lt", "100 * db", "wire, 22.5.7") if s.wire else w.length("Lt", formula)


def development(s: Strand, w: Sheet) -> float:
    if s.debonded and s.service_tension:
        return w.length("Ld", f"2 * {DEVELOPMENT}", "doubled: debonded, with tension in service")
    return w.length("Ld", DEVELOPMENT)


METHODS = [
    Method(
        id="aci-318-19",
        title="ACI 318-19",
        citation=_CITATION,
        clause="ACI 318-19 25.4.8.1",
        basis="S",
        code=True,
        transfer=transfer(TRANSFER),
        wire=("Lt",),
        development=development,
        equation=(
            "Lt = fse × db / 3; for wire, 100 × db and no Ld",
            "Ld = (fps - 2 / 3 × fse) × db, doubled at a debonded end with service_tension",
        ),
        notes="The same equation since 1963. SI results are exact conversions: "
        "the rounded divisors of ACI 318M give 1.5% less.",
        knows_debonding=True,
        untensioned=True,
        fitted_to=frozenset({"kaar-1963"}),
    ),
    Method(
        id="aci-318-19-shear",
        title="ACI 318-19, for shear",
        citation=_CITATION,
        clause="ACI 318-19 22.5.7",
        basis="S",
        code=True,
        transfer=transfer("50 * db"),
        wire=("Lt",),
        equation=("Lt = 50 × db; for wire, 100 × db",),
    ),
]
