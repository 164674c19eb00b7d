"""Whether the loads give tension in service where the file says that there is none, which halves a debonded Ld."""

import math
from collections.abc import Iterable, Iterator

from strandcli.analysis.actions import Actions
from strandcli.analysis.combinations import load_cases
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.statics import Statics
from strandcli.analysis.study import Study
from strandcli.member.model import Member
from strandcli.methods.registry import STRAND_METHODS
from strandcli.problems import Caution
from strandcli.section.geometry import Section
from strandcli.working.sheet import Sheet

_TRACE = 0.001  # ksi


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


def _added_moments(study: Study, weight: Statics, way: bool, places: Iterable[float]) -> Iterator[tuple[float, float]]:
    """Each place, and the service moment there beyond the weight's. From a factored one, the least that it can be."""
    member, sign = study.member, 1 if way else -1
    share, combinations = study.code.service_live, study.code.combinations
    factored = [(at.x, abs(moment)) for at, moment in study.places.moments if member.sags(moment) == way]
    places = [x for x in (*places, *weight.stations) if 0 < x <= weight.end]
    if member.loads and (given := member.loads.unfactored):
        service = Actions(member, list(load_cases(member, given, False, service=True)))
        for x in (*service.stations, *places):
            yield x, sign * (service.case(x, way).moment(x) - weight.moment(x))
    elif study.actions:
        factored += [(x, study.actions.moment(x, way)) for x in (*study.actions.stations, *places)]
    for x, moment in factored:
        if moment and x <= weight.end:
            own = sign * weight.moment(x)
            yield x, max(min((moment - dead * own) / max(dead, live / share) for dead, live in combinations), 0.0)


def _axial_stress(study: Study, section: Section) -> float:
    """The most compression, or the least tension, that the factored force can give in service."""
    axial, share = study.member.axial, study.code.service_live
    factors = [factor for dead, live in study.code.combinations for factor in (dead, live / share) if factor]
    return axial / (min(factors) if axial > 0 else max(factors)) / section.area


def _ways(study: Study, section: Section) -> Iterator[bool]:
    """That of the span, and that of an overhang if it stretches a debonded group."""
    member = study.member
    above = {group.level(0.0, member.length) > section.centroid for group in member.groups if group.debonded}
    return (way for way in study.places.gravity_ways if way == member.sags() or (not way) in above)


def service_tension_doubts(study: Study) -> Iterator[Caution]:
    """The precast section carries its own weight and the deck's, and the composite section the rest."""
    member, weight, section = study.member, study.places.weight, study.member.section
    if member.service_tension or not weight or not section or not any(group.debonded for group in member.groups):
        return
    lengths = study.lengths(member.governs)
    if not lengths or not member.governs or not STRAND_METHODS[member.governs].knows_debonding:
        return
    prestress, tension = Prestress(member, "fse", [each.transfer_long or 0.0 for each in lengths]), 0.0
    for way in _ways(study, section):
        for x, added in _added_moments(study, weight, way, prestress.corners()):
            if (own := weight.moment(x) * (1 if way else -1)) + added > 0:
                prestress.work_precompression(w := Sheet(False), x, way)
                composite = _composite_modulus(member, section) if way else w["S"]
                tension = max(tension, own / w["S"] + added / composite - w["fpe"] - _axial_stress(study, section))
    if tension > _TRACE:
        message = f"these loads give a tension of {member.units.show(tension, 'stress')}"
        yield Caution(
            "service-tension", f"service_tension is false, but {message}; debonded strand then needs a longer Ld"
        )
