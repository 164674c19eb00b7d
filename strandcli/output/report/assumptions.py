"""The assumptions that bear on one member. The manual gives them all."""

from collections.abc import Iterator

from strandcli.codes import CODES
from strandcli.member.model import Loads
from strandcli.results.outcome import Outcome


def _loads(loads: Loads) -> str:
    if loads.envelope:
        return "The envelope is factored and complete, and straight between its rows."
    if loads.unfactored:
        return "Own weight, dead and live load take the code's factors. Live load is on or off, whichever is worse."
    return "Loads are factored and include self-weight. An overhang no longer than the depth has no uniform load."


def assumptions(outcome: Outcome) -> Iterator[str]:
    member, made = outcome.member, {check.id for check in outcome.checks}
    if member.groups:
        yield (
            "A stress marked ~ is an estimate of the losses, worked at mid-length on the gross section."
            if any(group.estimated for group in member.groups)
            else "The strand stresses are those given. Prestress losses are not worked out."
        )
        yield (
            "A group's stress rises straight from zero to fse over its long transfer length, then straight to the "
            "stress that Ld was worked for. Each end is worked, and the lesser governs."
        )
    if outcome.study.nominal.strength:
        yield (
            "Nominal strength: plane sections, a strain of 0.003 at the compression face, a block of 0.85 fc on the "
            "true gross shape, and no tension in the concrete. Axial force acts at the precast centroid."
        )
    if "flexure" in made:
        yield (
            "Each group gives all the stress that it can develop."
            if member.partial_development == "sum"
            else "Where a group is not fully developed, the strength is the greatest of the solution before any group "
            "slips and those after the weakest have slipped."
        )
        if (materials := CODES[member.code].materials(member)).factored:
            yield f"Design strength uses {materials.assumption}."
    if member.loads:
        yield _loads(member.loads)
    if made & {"support-tie", "web-shear"}:
        yield "Shear is checked only near the ends, where a crack would cross strand that is not yet anchored."
    if "release-compression" in made:
        rests = "lies flat on its bed" if member.kind == "pile" else "rests on its ends under its own weight"
        yield f"At release the gross precast section {rests}, and fsi is transferred linearly over the short Lt."
    if "lifting-compression" in made:
        yield "The same limits hold as the member hangs from its lifting points, under its weight times the impact."
    if made & {"transfer-zone-flexure", "transfer-zone-shear"}:
        yield "The Texas no-crack criterion is worked on the precast section alone. It never makes a member pass."
    if member.bars:
        yield "Bars are in tension. They are straight and unspliced, unless the inputs give a hook or a lap."
    yield "Clauses come from public summaries and implementations, and were not checked against the printed standards."
