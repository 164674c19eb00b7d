"""Doubts about loads and moments: their sign, their place and what they leave out."""

import os
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from strandcli.analysis.envelope_loads import steps
from strandcli.analysis.statics import overhangs
from strandcli.analysis.study import Study
from strandcli.member.model import NORMAL_WEIGHT, Envelope, Loads, Member
from strandcli.problems import Caution, quoted
from strandcli.tolerance import at_least, at_most
from strandcli.units import FT, Kind

_CANTILEVER = "cantilever-sagging", "sagging", "negative"
_UNFACTORED = re.compile(
    r"\b(?:(?:un|non|not)[- ]?factored|(?:no|without) (?:load )?factors|(?:live|dead)(?: loads?)? (?:only|envelope)"
    r"|service[- ]?(?:i+|iv|[1-4])|1\.0+ ?[dg]\w? ?\+ ?1\.0+ ?[lq]\w?)\b",
    re.I,
)
_SERVICE = re.compile(
    r"\b(?:service(?:ability)?|sls|asd|characteristic|frequent|quasi|fatigue|working|nominal)(?![a-z])", re.I
)
_FACTORED = re.compile(r"\b(?:factored|strength[- ]?(?:i+v?|v|[1-5])(?![\d.]| ?[km][sp])|uls|ultimate)(?![a-z])", re.I)
_LONGEST_CHORD = 0.2  # of the span
_LEAST_LINE_LOAD = 0.006 / FT  # 6 lb/ft
_LEAST_FORCE = 0.1  # kip
_TRIFLE = 3e-4  # of fc Ag, or of fc Ag h
_SLIGHT = 0.05  # of the greatest moment: less says nothing of its sign
_COLLAPSE = 0.005  # of the row before
_MOST_SHEAR = 3  # times what the moments need
_CURVED = 1.15  # the shear at a support, over the slope of the moment from it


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


def _coarse(member: Member, table: Envelope) -> Iterator[Caution]:
    """A straight line near a support cuts under a curve, just where the strands are not yet developed."""
    first, last = member.supports[0], member.supports[-1]
    rows = list(zip(table.x, table.moment, table.shear or [None] * len(table.x), strict=True))
    reach = _LONGEST_CHORD * (last - first)
    for support, inward, ordered in ((first, 1, rows), (last, -1, rows[::-1])):
        for (start, moment, shear), (x, next_moment, _) in pairwise(ordered):
            run, rise = abs(x - start), next_moment - moment
            near_end = inward * (start - support) < (last - first) / 3 and inward * (x - support) > reach / 10
            if near_end and run > 1.01 * reach and rise > 0 and (shear is None or abs(shear) * run > _CURVED * rise):
                where = " to ".join(map(member.units.show_position, sorted((start, x))))
                remedy = "a spread load gives more moment there, so add rows"
                yield Caution("coarse-envelope", f"the envelope is taken as straight from {where}; {remedy}")
                return


def _lost_peak(member: Member, table: Envelope) -> Iterator[Caution]:
    """Where the shear passes through zero between two distant rows, the moment peaks above both."""
    span = member.supports[-1] - member.supports[0]
    for (start, before, rising), (x, after, falling) in pairwise(
        zip(table.x, table.moment, table.shear or (), strict=False)
    ):
        if rising * falling < 0 < min(before, after) and x - start > span / 8:
            peak = before + rising**2 * (x - start) / (2 * abs(rising - falling))
            if peak > 1.02 * max(table.moment):
                where = " and ".join(map(member.units.show_position, (start, x)))
                message = (
                    f"the envelope's shear shows a moment of about {member.units.show(peak, 'moment')} between {where}"
                )
                yield Caution("coarse-envelope", f"{message}; add a row there")


def _small_moments(table: Envelope) -> Iterator[Caution]:
    """The area under the shear is the change in the moment. A moving load's envelope has more, but not this much."""
    rows = pairwise(zip(table.x, map(abs, table.shear or ()), strict=False))
    area = sum(min(shear, next_shear) * (x - start) for (start, shear), (x, next_shear) in rows)
    change = sum(abs(b - a) for line in (table.moment, table.moment_min or ()) for a, b in pairwise(line))
    if area > _MOST_SHEAR * change:
        yield Caution("small-moments", "the envelope's moments are too small for its shear; check the columns' units")


def _collapses(member: Member, table: Envelope) -> Iterator[Caution]:
    """As it does where 1,395 is cut in two by its comma, or 1.395 is read with a decimal point."""
    first, last = (0.0, *member.supports)[-2:]
    margin = 0.0 if member.kind == "cantilever" else (last - first) / 10
    for (_, before), (x, moment) in pairwise(zip(table.x, table.moment, strict=True)):
        if before * moment > 0 and abs(moment) < _COLLAPSE * abs(before) and first + margin < x <= last - margin:
            shown = member.units.show(moment, "moment"), member.units.show_position(x)
            yield Caution(
                "small-moments", f"the envelope falls to {shown[0]} at {shown[1]}; check its commas and points"
            )
            return


def _as_written(table: Envelope) -> Iterator[Caution]:
    if table.unseen:
        yield Caution("unseen-value", table.unseen)
    title = f"{os.path.basename(table.file)} {table.title}".replace("_", " ")
    if word := _UNFACTORED.search(title) or (None if _FACTORED.search(title) else _SERVICE.search(title)):
        yield Caution("small-moments", f'the envelope is called "{word[0]}", but it is taken as factored and complete')
    elif table.title and not _FACTORED.search(title):
        message = f"the envelope, headed {quoted(table.title)}, is taken as factored and complete"
        yield Caution("envelope-title", message, quiet=True)


def _hidden_loads(member: Member, table: Envelope, bearing: float) -> Iterator[Caution]:
    """The shear is taken as straight across a load, so too little of it is left on the side of the support."""
    depth = member.overall_depth or 0.0
    for start, stop, _ in steps(member, table):
        near = any(start - bearing - depth < support < stop + bearing + depth for support in member.supports)
        if near and stop - start > depth / 4 and (member.kind != "cantilever" or start < member.supports[0]):
            where = " and ".join(map(member.units.show_position, (start, stop)))
            remedy = "if a point load stands there, add a row on each side of it"
            yield Caution("coarse-envelope", f"the envelope's shear changes sharply between {where}; {remedy}")
            return


def action_doubts(study: Study) -> Iterator[Caution]:
    member, loads = study.member, study.member.loads
    yield from _loads(member, loads) if loads else ()
    yield from _tiny(member, loads) if loads else ()
    yield from _trifling(member)
    yield from _signs(study)
    if loads and loads.envelope:
        yield from (*_small_moments(loads.envelope), *_as_written(loads.envelope))
    if loads and loads.envelope and member.supports:
        yield from _collapses(member, loads.envelope)
    if loads and loads.envelope and len(member.supports) == 2:
        yield from (*_coarse(member, loads.envelope), *_lost_peak(member, loads.envelope))
    if loads and loads.envelope and member.bearing and member.supports:
        yield from _hidden_loads(member, loads.envelope, member.bearing)
