"""Buckner's review for the FHWA."""

from strandcli.methods.citations import BUCKNER
from strandcli.methods.record import NORMAL_WEIGHT, Limit, Method, Strand, grade, within
from strandcli.tolerance import at_least
from strandcli.working.sheet import Sheet


def transfer(s: Strand, w: Sheet) -> float:
    if s.y_end is not None and not at_least(s.y_end, 12):
        w.state("ψ", 1.0, "under 12 in of concrete below")
    elif s.y_end is None or s.height is None:
        w.warn("level-unknown", "took no top-strand factor, as the strand's place in the section is not given")
        w.state("ψ", 1.0, "taken as a bottom strand")
    elif at_least(s.y_end, 2 / 3 * s.height):
        w.state("ψ", 1.3, "ends in the upper third, with 12 in or more of concrete below")
    else:
        w.state("ψ", 1.0, "ends below the upper third")
    return w.length("Lt", "ψ * fsi * db / 3", "Eq. 17")


def flexural_bond(s: Strand, w: Sheet) -> float:
    if s.steel_index:
        s.steel_index(w)
        w.factor("λ", "min(max(0.72 + 0.102 * β1 / ωp, 1), 2)")
    else:
        assert s.strain is not None
        w.state("εps", s.strain, "the strain at fps")
        w.factor("λ", "min(max(0.6 + 40 * εps, 1), 2)", "Eq. 16")
    return w.length("Lfb", "ψ * λ * (fps - fse) * db", "Eq. 18")


METHODS = [
    Method(
        id="buckner-1995",
        title="Buckner (1995)",
        citation=BUCKNER,
        basis="P",
        transfer=transfer,
        flexural_bond=flexural_bond,
        equation=(
            "Lt = ψ × fsi × db / 3",
            "Lfb = ψ × λ × (fps - fse) × db, with λ within 1.0 and 2.0",
            "λ = 0.6 + 40 × εps after strain compatibility, or with no section; else 0.72 + 0.102 × β1 / ωp",
            "ψ = 1.3 for a group that ends in the upper third with 12 in or more of concrete below",
        ),
        notes="For debonded strand he puts the Texas no-crack criterion in place of doubling Ld.",
        limits=(
            grade(270),
            Limit("low-relaxation strand", lambda s, _: s.relaxation == "low"),
            NORMAL_WEIGHT,
            within("fci", 3.5, None),
            within("fc", 5, None),
        ),
        knows_debonding=True,
    ),
    Method(
        id="buckner-1995-shear",
        title="Buckner (1995), for shear",
        citation=BUCKNER,
        basis="P",
        transfer="60 * db",
    ),
]
