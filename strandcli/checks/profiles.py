"""Results all along the member, for drawing."""

from typing import NamedTuple

from strandcli.analysis.bond import Bond, embedment
from strandcli.checks.development import Development
from strandcli.checks.outcome import Outcome
from strandcli.checks.run import statics_of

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
    moments: list[float | None]
    strengths: dict[bool, Envelope]  # by whether the bending is sagging


def _positions(outcome: Outcome, bonds: list[Bond], fixed: list[float]) -> list[float]:
    member = outcome.member
    points = [*fixed, *(section.x for section in member.critical), *(x for bond in bonds for x in bond.corners())]
    points += [x for group in member.groups for segment in group.segments for x in segment[:2] if x != member.end]
    points += [check.x for check in outcome.checks if check.id == "flexure" and check.x is not None]
    end = member.length or 1.2 * max(*points, 100)
    return sorted({*points, *(end * step / _STEPS for step in range(_STEPS + 1))})


def profiles(outcome: Outcome) -> Profiles:
    member, statics = outcome.member, statics_of(outcome.member)
    development = Development(outcome, statics)
    governing = development.bonds(member.governs)
    complete = governing is not None and all(bond.transfer for bond in governing)
    bonds = governing if governing and complete else []
    x = _positions(outcome, bonds, statics.stations if statics else [])
    strengths = {}
    if development.obstacle is None and (outcome.by_method or not member.groups):
        methods = list(outcome.by_method) or [member.governs or ""]
        capacities = {name: development.capacities(development.bonds(name) or []) for name in methods}
        for way in outcome.nominal.strength:
            lines = {name: [each[way].design(at) for at in x] for name, each in capacities.items()}
            across = list(zip(*lines.values(), strict=True))
            strengths[way] = Envelope(lines.get(member.governs or ""), [*map(min, across)], [*map(max, across)])
    moments = [statics.moment(at) if statics and at <= statics.end else None for at in x]
    return Profiles(x, bonds, [[bond.state(at).stress for at in x] for bond in bonds], moments, strengths)


def available_embedment(outcome: Outcome, names: list[str]) -> tuple[float, float] | None:
    """The least embedment of the named groups at the section that governs bond, and that section's position."""
    member = outcome.member
    on_bond = [check for check in outcome.checks if check.id in ("embedment", "flexure") and check.x is not None]
    own = [check for check in on_bond if check.id == "flexure" or check.subject in names]
    x = max(own, key=lambda check: check.rank).x if own else member.length and member.length / 2
    if x is None:
        return None
    return min(embedment(group.segments, x) for group in member.groups if group.name in names), x
