"""Hanson and Kaar's bond stresses, and the AASHTO rule that came from them."""

from bisect import bisect_left
from functools import cache
from itertools import accumulate

from strandcli.methods.citations import VIA_BUCKNER
from strandcli.methods.record import Limit, Method, Strand, grade, within
from strandcli.tolerance import near
from strandcli.working.sheet import Sheet

STEPS = (0.225, 0.125, 0.080, 0.065, 0.055)  # ksi, over successive 5 in beyond the transfer length
BEYOND = 0.050
_CARRIED = [5 * total for total in accumulate(STEPS)]


def transfer(s: Strand, w: Sheet) -> float:
    w.length("u", "4 * π * db / 3", "perimeter of a seven-wire strand")
    return w.length("Lt", "fse * A / (0.400 * u)")


@cache
def _formula(used: int) -> str:
    """Lfb, when so many steps are used up."""
    if not used:
        return f"q / {STEPS[0]}"
    carried = " + ".join(map(str, STEPS[:used]))
    return f"{5 * used} + (q - 5 * ({carried})) / {(*STEPS, BEYOND)[used]}"


def flexural_bond(s: Strand, w: Sheet) -> float:
    needed = w.let("line_load", "q", "(fps - fse) * A / u", "force to carry, per inch of perimeter")
    return w.length("Lfb", _formula(bisect_left(_CARRIED, needed)))


METHODS = [
    Method(
        id="hanson-kaar-1959",
        title="Hanson and Kaar (1959)",
        citation=f"Hanson, N. W. and Kaar, P. H. (1959), ACI Journal 55(7), {VIA_BUCKNER}, Appendix A",
        basis="S",
        transfer=transfer,
        flexural_bond=flexural_bond,
        equation=(
            "Lt = fse × A / (0.400 × u); u = 4 × π × db / 3",
            "Lfb = the length over which bond on u carries (fps - fse) × A",
            "Bond is 225, 125, 80, 65 and 55 psi over successive 5 in steps, then 50 psi",
        ),
        limits=(grade(250), within("db", None, 0.5)),
    ),
    Method(
        id="aashto-pre-1973",
        title="AASHTO before 1973",
        citation=f"AASHTO specifications before 1973, {VIA_BUCKNER}, Appendix A",
        basis="S",
        code=True,
        development="134",
        only=Limit("½ in strand", lambda _, w: near(w["db"], 0.5, 0.005)),
        limits=(grade(250),),
    ),
]
