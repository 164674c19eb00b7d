"""Where a group is bonded: its debonded ends, its cuts, and the slip measured at its ends."""

import math

from strandcli.member.build.reader import Reader, Setting
from strandcli.member.model import Segment
from strandcli.tolerance import at_least

Ends = tuple[float, float]


def read_debond(r: Reader, setting: Setting) -> Ends:
    given = [r.position("debond", value, setting) or 0.0 for value in r.get("debond") or (0.0,)]
    left, right = given[0], given[-1]
    if setting.length and at_least(left + right, setting.length):
        length = setting.units.show(setting.length, "length")
        r.refuse("debond", f"leaves no bonded length in a member {length} long; shorten it")
        return 0.0, 0.0
    return left, right


def read_cuts(r: Reader, setting: Setting) -> tuple[Ends, ...]:
    cuts = []
    for cut in r.get("cuts") or ():
        start, end = (r.position("cuts", value, setting) for value in (cut[0], cut[-1]))
        if start is not None and end is not None:
            if end < start:
                r.refuse("cuts", "has a length that runs backwards; write [from, to], with the smaller first")
            else:
                cuts.append((start, end))
    return tuple(sorted(cuts))


def read_slip(r: Reader, debond: Ends) -> tuple[float | None, float | None]:
    given = r.get("slip")
    if not given:
        return None, None
    if (debond[0] and given[0]) or (debond[1] and given[-1]):
        r.refuse(
            "slip",
            "is at a debonded end, where the free length draws in too; give [left, right] with 0 for that end",
        )
    return None if debond[0] else given[0], None if debond[1] else given[-1]


def segments(debond: Ends, cuts: tuple[Ends, ...], length: float | None) -> tuple[Segment, ...]:
    first, last = debond[0], (math.inf if length is None else length - debond[1])
    pieces, start = [], first
    for cut_start, cut_end in cuts:
        pieces.append((start, min(cut_start, last)))
        start = max(start, cut_end)
    pieces.append((start, last))
    return tuple(
        Segment(start, end, debond[0] > 0 and start - first < 1e-6, debond[1] > 0 and not last - end > 1e-6)
        for start, end in pieces
        if end - start > 1e-6
    )
