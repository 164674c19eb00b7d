"""plausibility: what cannot be true of a real member. It shows only when it fails, and a waiver can accept it."""

from collections.abc import Iterator

from strandcli.member.model import Bar, Group
from strandcli.results.outcome import Check, Outcome, compare
from strandcli.tolerance import at_most

_CLAUSE = "a rule of this program"
_TRIVIAL = 0.1  # of the moment of self-weight


def _losses(outcome: Outcome) -> Iterator[Check]:
    for group in outcome.member.groups:
        if group.steel and group.fse:
            w = outcome.sheet(_CLAUSE)
            w.given("stress", fse=group.fse, fsi=group.fsi)
            w.stress("fse_max", "0.98 * fsi", "creep, shrinkage and relaxation always take some")
            remedy = "fse is all but fsi; give the stress that remains after all losses"
            yield compare("plausibility", group.name, None, w, ("fse", "fse_max"), group.origin, remedy)


def _embedments(outcome: Outcome) -> Iterator[Check]:
    member = outcome.member
    steels: list[Group | Bar] = [*member.groups, *member.bars]
    given = [(steel, "embedment", steel.embedment) for steel in steels] + [(b, "lap", b.lap) for b in member.bars]
    for steel, what, length in given:
        if length and member.length:
            w = outcome.sheet(_CLAUSE)
            w.state("le", length, f"the {what} given", "length")
            w.state("L", member.length, "the member's length", "length")
            remedy = f"its {what} is longer than the member; check the unit"
            yield compare("plausibility", steel.name, None, w, ("le", "L"), steel.origin, remedy)


def _face(outcome: Outcome) -> Iterator[Check]:
    member, places, actions = outcome.member, outcome.study.places, outcome.study.actions
    sagging = member.sags()
    height = member.section.height if sagging and member.section else member.overall_depth
    placed: list[Group | Bar] = [*member.groups, *(bar for bar in member.bars if bar.y is not None)]
    if member.kind == "pile" or height is None or not placed:
        return
    against = [abs(moment) for _, moment in places.moments if member.sags(moment) != sagging]
    most = max([*against, actions.peak(not sagging) if actions else 0.0])
    if most and most > _TRIVIAL * places.weight_peak(sagging):
        return
    levels = [y for y in (*(steel.y for steel in placed), *(group.y_end for group in member.groups)) if y is not None]
    face = "top" if sagging else "soffit"
    w = outcome.sheet(_CLAUSE)
    w.given("length", h=height)
    w.length("d_min", "0.35 * h")
    w.state("d", height - min(levels) if sagging else max(levels), f"to the deepest steel, from the {face}", "length")
    if at_most(w["d"], w["d_min"]):
        remedy = (
            f"all the steel is near the {face}, which gravity compresses in a {member.kind}; "
            "y is measured up from the soffit, and depth down from the top"
        )
        yield Check(
            "plausibility", "section", None, w["d_min"], w["d"], "length", "fail", _CLAUSE, placed[0].origin, w, remedy
        )


def check_plausibility(outcome: Outcome) -> None:
    outcome.checks += (c for make in (_losses, _embedments, _face) for c in make(outcome) if c.status != "pass")
