"""Whether the loads give tension in service where the file says that there is none, which halves a debonded Ld."""

import math
from collections.abc import Iterator

from strandcli.analysis.actions import Actions
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.statics import Statics, over_whole
from strandcli.analysis.study import Study
from strandcli.member.model import Member
from strandcli.methods.registry import STRAND_METHODS
from strandcli.problems import Caution
from strandcli.section.geometry import Section
from strandcli.working.sheet import Sheet


def _composite_modulus(member: Member, section: Section) -> float:
    """At the soffit, with the deck as the precast concrete."""
    deck = member.deck
    if deck is None:
        return section.inertia / section.centroid
    area = deck.width * deck.thickness * math.sqrt(deck.fc / member.concrete.fc)
    apart = section.height + deck.haunch + deck.thickness / 2 - section.centroid
    rise = area * apart / (area + section.area)
    inertia = section.inertia + area * deck.thickness**2 / 12 + section.area * rise * apart
    return inertia / (section.centroid + rise)


def _added_moments(study: Study, weight: Statics) -> Iterator[tuple[float, float]]:
    """Each place, and the service moment there beyond the weight's. From a factored one, the least that it can be."""
    member, way = study.member, study.member.sags()
    share, combinations = study.code.service_live, study.code.combinations
    factored = [(at.x, abs(moment)) for at, moment in study.places.moments if member.sags(moment) == way]
    if member.loads and (given := member.loads.unfactored):
        points = [(x, dead + share * live) for x, dead, live in given.points]
        added = Actions(member, [Statics(member, over_whole(member, given.dead + share * given.live), points)])
        yield from ((x, added.moment(x, way)) for x in (*added.stations, *weight.stations))
    elif study.actions:
        factored += [(x, study.actions.moment(x, way)) for x in study.actions.stations]
    for x, moment in factored:
        if x <= weight.end:
            own = weight.moment(x) * (1 if way else -1)
            yield x, max(min((moment - dead * own) / max(dead, live / share) for dead, live in combinations), 0.0)


def service_tension_doubts(study: Study) -> Iterator[Caution]:
    """The precast section carries its own weight and the deck's, and the composite section the rest."""
    member, weight, section = study.member, study.places.weight, study.member.section
    if member.service_tension or not weight or not section or not any(group.debonded for group in member.groups):
        return
    if not member.governs or not STRAND_METHODS[member.governs].knows_debonding:
        return
    way, tension = member.sags(), 0.0
    prestress = Prestress(member, "fse", [0.0] * len(member.groups))
    for x, added in _added_moments(study, weight):
        if (own := weight.moment(x) * (1 if way else -1)) + added > 0:
            prestress.work_precompression(w := Sheet(False), x, way)
            composite = _composite_modulus(member, section) if way else w["S"]
            tension = max(tension, own / w["S"] + added / composite - w["fpe"])
    if tension > 0:
        message = f"these loads give a tension of {member.units.show(tension, 'stress')}"
        yield Caution(
            "service-tension", f"service_tension is false, but {message}; debonded strand then needs a longer Ld"
        )
