"""Results all along the member, for drawing."""

from collections.abc import Iterable
from typing import NamedTuple

from strandcli.analysis.bond import Bond
from strandcli.analysis.end_loads import obstacle
from strandcli.analysis.end_zone import TieLine, WebLine, shear_prestress, zones
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.study import Study
from strandcli.member.model import Member
from strandcli.working.sheet import Sheet

_STEPS = 160


class Envelope(NamedTuple):
    """φMn in one way of bending, as a positive number."""

    governing: list[float] | None
    least: list[float]  # of all the methods compared
    greatest: list[float]


class Profiles(NamedTuple):
    x: list[float]
    bonds: list[Bond]  # by the governing method; empty if it lacks Lt or Ld
    stresses: list[list[float]]  # that each of those can develop
    moments: dict[bool, list[float | None]]  # by whether the bending is sagging, as positive numbers
    strengths: dict[bool, Envelope]  # by whether the bending is sagging


def _positions(member: Member, bonds: list[Bond], fixed: Iterable[float]) -> list[float]:
    points = [*fixed, *(section.x for section in member.critical), *(x for bond in bonds for x in bond.corners())]
    points += [x for group in member.groups for segment in group.segments for x in segment[:2] if x != member.end]
    end = member.length or 1.2 * max(*points, 100)
    return sorted({*points, *(end * step / _STEPS for step in range(_STEPS + 1))})


def profiles(study: Study, marked: Iterable[float]) -> Profiles:
    """`marked` are points that must be among those drawn."""
    member, actions = study.member, study.actions
    governing = study.trial(member.governs, in_full=False)
    bonds = governing.bonds if governing and governing.transfers else []
    x = _positions(member, bonds, [*marked, *(actions.stations if actions else ())])
    trials = study.trials() if member.groups else [governing]
    strengths = {}
    for way in study.nominal.strength if study.no_flexure is None and trials else ():
        lines = {trial.method: [trial.capacity(way).at(at).design for at in x] for trial in trials if trial}
        across = list(zip(*lines.values(), strict=True))
        strengths[way] = Envelope(lines.get(member.governs), [*map(min, across)], [*map(max, across)])
    moments = {
        way: [actions.moment(at, way) if actions and at <= actions.end else None for at in x]
        for way in (actions.ways if actions else ())
    }
    return Profiles(x, bonds, [[bond.state(at).stress for at in x] for bond in bonds], moments, strengths)


class EndProfile(NamedTuple):
    """Demand against capacity near one end, by the governing method."""

    check: str  # support-tie or web-shear
    x: list[float]
    demand: list[float]
    capacity: list[float]


def end_profile(study: Study, side: int) -> EndProfile | None:
    """From the first section to the last end of development, or of transfer; along a cantilever, from its tip."""
    trial = study.trial(study.member.governs, in_full=True)
    if study.member.bearing is None or obstacle(study) or trial is None or not trial.has_flexure:
        return None
    tie = study.code.end_zone.further_tie
    prestress = (
        Prestress(study.member, "fse", trial.transfers, trial.slack) if tie else shear_prestress(trial, Sheet(False))
    )
    zone = zones(trial, prestress)[-side][0]
    line = TieLine(zone) if tie else WebLine(zone)
    reach = (
        zone.development_reach() if tie else 1.5 * zone.transfer_reach() + zone.end.support + prestress.section.height
    )
    start, end = max(zone.stretches(reach), key=lambda stretch: stretch[1] - stretch[0])
    x = sorted({*(start + (end - start) * i / 60 for i in range(61)), *(x for x in zone.corners() if start < x < end)})
    demand, capacity = ([line.sheet(at)[symbol] for at in x] for symbol in line.sides)
    return EndProfile("support-tie" if tie else "web-shear", x, demand, capacity)
