"""Doubts about loads and moments: their sign, their place and what they leave out."""

from collections.abc import Iterator, Sequence

from strandcli.analysis.statics import overhangs
from strandcli.analysis.study import Study
from strandcli.member.model import NORMAL_WEIGHT, Loads, Member
from strandcli.problems import Caution
from strandcli.tolerance import at_least, at_most
from strandcli.units import FT, Kind

_CANTILEVER = "cantilever-sagging", "sagging", "negative"
_LEAST_LINE_LOAD = 0.006 / FT  # 6 lb/ft
_LEAST_FORCE = 0.1  # kip
_TRIFLE = 3e-4  # of fc Ag, or of fc Ag h
_SLIGHT = 0.05  # of the greatest moment: less says nothing of its sign


def _loads(member: Member, loads: Loads) -> Iterator[Caution]:
    given, table, deck = loads.unfactored, loads.envelope, member.deck
    if member.kind == "cantilever" and member.supports:
        face, tail = member.supports[0], "and bends nothing checked; x runs from the free end"
        if any(at_least(x, face) and any(forces) for x, *forces in (*loads.points, *(given.points if given else ()))):
            yield Caution("load-in-anchorage", f"a point load lies on or past the fixed face, {tail}")
        if table and not at_most(table.x[-1], face + 0.25):
            greatest = max(zip(map(abs, table.moment), table.x, strict=True))[1]
            message = f"part of the envelope lies past the fixed face, {tail}"
            yield Caution("load-in-anchorage", message, quiet=at_most(greatest, face + 0.25))
    if given and deck and member.section:
        beyond = max(given.width or 0.0, member.section.top_width) - deck.width
        if beyond > 0.03 * deck.width and given.dead < NORMAL_WEIGHT * deck.thickness * beyond:
            counted, rest = map(member.units.show_position, (deck.width, beyond))
            message = f"the deck was weighed over its own {counted}; dead is too small to include the other {rest}"
            yield Caution("deck-weight", message)


def _tiny(member: Member, loads: Loads) -> Iterator[Caution]:
    """Such as pounds typed for kips."""
    given = loads.unfactored
    lines = (given.dead, given.live) if given else (loads.uniform,)
    forces = [force for _, *each in (*loads.points, *(given.points if given else ())) for force in each]
    tiny = [member.units.show(load, "line_load") for load in lines if 0 < abs(load) < _LEAST_LINE_LOAD]
    tiny += [member.units.show(force, "force") for force in forces if 0 < abs(force) < _LEAST_FORCE]
    if tiny:
        yield Caution("tiny-load", f"a load is only {tiny[0]}; check its unit. A point is a decimal mark")


def _trifling(member: Member) -> Iterator[Caution]:
    """Beside what the section could carry: a thousandth of a real action, as "2.500 kN-m" is of 2,500."""
    if member.section is None:
        return
    squash, table = member.concrete.fc * member.section.area, member.loads.envelope if member.loads else None
    actions: dict[str, tuple[Sequence[float], Kind, float]] = {
        "the axial tension": ([min(member.axial, 0.0)], "force", squash),
        "the greatest named moment": (
            [at.moment or 0.0 for at in member.critical],
            "moment",
            squash * member.section.height,
        ),
        "the envelope's peak": (
            (*table.moment, *(table.moment_min or ())) if table else (),
            "moment",
            squash * member.section.height,
        ),
    }
    for what, (values, kind, scale) in actions.items():
        if 0 < (most := max(map(abs, values), default=0.0)) < _TRIFLE * scale:
            message = f"{what} is only {member.units.show(most, kind)}"
            yield Caution("tiny-load", f"{message}; check its unit. A point is a decimal mark")


def _upward(member: Member, loads: Loads) -> str | None:
    """The keys among which a load is negative. A pile's factored loads may push either way."""
    if given := loads.unfactored:
        least = min(given.dead, given.live, *(force for _, *forces in given.points for force in forces))
        return "dead or live load" if least < 0 else None
    least = min([loads.uniform, *(force for _, force in loads.points)])
    return "uniform or force" if least < 0 and member.kind != "pile" else None


def _signs(study: Study) -> Iterator[Caution]:
    member, actions, moments = study.member, study.actions, [moment for _, moment in study.places.moments]
    peaks = [*moments, *((actions.peak(True), -actions.peak(False)) if actions else ())]
    ways = {member.sags(moment) for moment in peaks if abs(moment) > _SLIGHT * max(map(abs, peaks))}
    if moments and not ways and not member.axial:
        yield Caution("no-moment", "every moment is zero, which tests nothing; leave it out to check embedment there")
    elif ways and not ways.intersection(study.places.gravity_ways):
        code, way, sign = ("beam-hogging", "hogging", "positive") if member.sags() else _CANTILEVER
        message = f"gravity gives it a {sign} moment, and a downward load is positive"
        yield Caution(code, f"this {member.kind}'s flexure was checked in {way} only; {message}")
    elif member.kind == "cantilever" and any(moments) and min(moments) >= 0:
        yield Caution(_CANTILEVER[0], "every named moment sags; gravity gives a cantilever a negative one")
    elif member.loads and (upward := _upward(member, member.loads)):
        yield Caution("upward-load", f"a negative {upward} acts upward; a downward load is positive")
    over = overhangs(member) if member.kind != "pile" else (False, False)
    sagging = [section.x for section, moment in study.places.moments if moment > 0]
    if actions and member.loads and member.loads.envelope:
        sagging += [x for x in member.supports if actions.moment(x, True) and not actions.moment(x, False)]
    for x in sagging if any(over) else ():
        beyond = at_most(x, member.supports[0]), at_least(x, member.supports[-1])
        if (True, True) in zip(over, beyond, strict=True):
            where = member.units.show_position(x)
            yield Caution("overhang-sagging", f"the moment at {where} sags; gravity gives an overhang a negative one")


def action_doubts(study: Study) -> Iterator[Caution]:
    member, loads = study.member, study.member.loads
    yield from _loads(member, loads) if loads else ()
    yield from _tiny(member, loads) if loads else ()
    yield from _trifling(member)
    yield from _signs(study)
