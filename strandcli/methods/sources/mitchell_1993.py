"""McGill University's equations, which allow for concrete strength."""

from strandcli.methods.citations import VIA_BUCKNER
from strandcli.methods.record import Limit, Method, within

METHODS = [
    Method(
        id="mitchell-1993",
        title="Mitchell et al. (1993), McGill",
        citation=f"Mitchell, D. et al. (1993), PCI Journal 38(3), {VIA_BUCKNER}, Eq. A8",
        basis="S",
        transfer="fsi * db / 3 * sqrt(3 / fci)",
        flexural_bond="(fps - fse) * db * sqrt(4.5 / fc)",
        limits=(
            within("fci", 3.05, 7.25),
            within("fc", 4.5, 12.9),
            Limit("gradual release", lambda s, _: s.release == "gradual"),
        ),
    ),
]
