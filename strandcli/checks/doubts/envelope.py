"""Doubts about an envelope: what it is called, how its figures were read, and what its rows leave out."""

import os
import re
from collections.abc import Iterator
from itertools import pairwise

from strandcli.analysis.envelope_loads import steps
from strandcli.member.model import Envelope, Member
from strandcli.problems import Caution, quoted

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
_COLLAPSE = 0.005  # of the row before
_MOST_SHEAR = 3  # times what the moments need
_CURVED = 1.15  # the shear at a support, over the slope of the moment from it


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


def envelope_doubts(member: Member) -> Iterator[Caution]:
    if not member.loads or not (table := member.loads.envelope):
        return
    yield from _small_moments(table)
    yield from _as_written(table)
    if not member.supports:
        return
    yield from _collapses(member, table)
    if len(member.supports) == 2:
        yield from _coarse(member, table)
        yield from _lost_peak(member, table)
    if member.bearing:
        yield from _hidden_loads(member, table, member.bearing)
