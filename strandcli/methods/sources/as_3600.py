"""AS 3600:2018, for strand. In MPa and mm."""

from strandcli.methods.citations import VIA_SUMMARIES
from strandcli.methods.record import Method, Strand
from strandcli.units import MPA_MM
from strandcli.working.sheet import Sheet

_DEVELOPMENT = "max(0.145 * (fps - 0.67 * fse) * db, 60 * db)"


def development(s: Strand, w: Sheet) -> float:
    if s.debonded and s.service_tension:
        return w.length("Ld", f"2 * {_DEVELOPMENT}", "doubled: debonded, with tension in service")
    return w.length("Ld", _DEVELOPMENT)


METHODS = [
    Method(
        id="as-3600-2018",
        title="AS 3600:2018",
        citation=f"AS 3600:2018, Concrete Structures, {VIA_SUMMARIES}",
        clause="AS 3600:2018 13.3.2",
        basis="S",
        code=True,
        units=MPA_MM,
        transfer="60 * db",
        slack=0.1,
        development=development,
        equation=(
            "Ld = 0.145 × (fps - 0.67 × fse) × db, at least 60 × db, doubled at a debonded end with service_tension",
        ),
        knows_debonding=True,
        untensioned=True,
    )
]
