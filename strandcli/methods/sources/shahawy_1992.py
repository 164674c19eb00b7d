"""The Florida Department of Transportation's proposal."""

from strandcli.methods.citations import VIA_BUCKNER
from strandcli.methods.record import Method, Skip, Strand
from strandcli.tolerance import at_most
from strandcli.working.sheet import Sheet


def development(s: Strand, w: Sheet) -> float:
    basic = w.length("Ld_4", "Lt + (fps - fse) * db", "Ld for kb = 4")
    if s.pile and s.in_cap:
        w.state("kb", 8, "a pile cast into a cap")
    elif s.overall_depth is None:
        raise Skip("needs the depth of the member: add a [section]")
    elif at_most(basic, 3 * s.overall_depth):
        w.state("kb", 2, "Ld,4 is at most 3 times the overall depth")
    else:
        w.state("kb", 4, "Ld,4 is over 3 times the overall depth")
    return w.length("Ld", "Ld_4 / (0.25 * kb)")


METHODS = [
    Method(
        id="shahawy-1992",
        title="Shahawy et al. (1992), Florida",
        citation="Shahawy, M. A., Issa, M. and Batchelor, B. (1992), PCI Journal 37(3), for Lt, and Florida's "
        f"proposal to AASHTO (Shahawy, 1993) for Ld, {VIA_BUCKNER}, Eq. 9",
        basis="S",
        transfer="fsi * db / 3",
        development=development,
        equation=(
            "Ld = (Lt + (fps - fse) × db) / (0.25 × kb), at least Lt",
            "kb = 8 for a pile in_cap; else 2 if the Ld for kb = 4 is at most 3 times the overall depth; else 4",
        ),
        notes="Buckner finds the steps in kb unjustified.",
    )
]
