"""Results all along the member, for drawing."""

from collections.abc import Iterable
from typing import NamedTuple

from strandcli.analysis.bond import Bond
from strandcli.analysis.study import Study
from strandcli.member.model import Member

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
