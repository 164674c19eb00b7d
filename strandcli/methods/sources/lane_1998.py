"""Lane's equations for the FHWA."""

from strandcli.methods.citations import VIA_RAMIREZ_GARCIA
from strandcli.methods.record import Method, Strand, unconfirmed
from strandcli.tolerance import at_least
from strandcli.working.sheet import Sheet


def transfer(s: Strand, w: Sheet) -> float:
    if s.y_end is None:
        w.warn("level-unknown", "took no top-strand factor, as the strand's place in the section is not given")
        w.state("ψ", 1.0, "taken as a bottom strand")
    elif at_least(s.y_end, 12):
        w.cautions.append(unconfirmed("its top-strand factor is"))
        w.state("ψ", 1.3, "12 in or more of concrete below")
    else:
        w.state("ψ", 1.0, "under 12 in of concrete below")
    return w.length("Lt", "ψ * (4 * fpbt * db / min(fc, 10) - 5)")


def flexural_bond(s: Strand, w: Sheet) -> float:
    return w.length("Lfb", "ψ * (6.4 * (fps - fse) * db / min(fc, 10) + 15)")


METHODS = [
    Method(
        id="lane-1998",
        title="Lane (1998)",
        citation=f"Lane, S. N. (1998), Federal Highway Administration, {VIA_RAMIREZ_GARCIA} and public summaries",
        basis="S",
        transfer=transfer,
        flexural_bond=flexural_bond,
        equation=(
            "Lt = ψ × (4 × fpbt × db / fc - 5)",
            "Lfb = ψ × (6.4 × (fps - fse) × db / fc + 15)",
            "fc is capped at 10 ksi. ψ = 1.3 with 12 in or more of concrete below (not confirmed)",
        ),
        uses_fpbt=True,
    )
]
