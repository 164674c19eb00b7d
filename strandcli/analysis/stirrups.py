"""The stirrups at a point. Their zones run from each end."""

import math
from functools import lru_cache

from strandcli.member.model import Member, StirrupZone
from strandcli.tolerance import at_most
from strandcli.working.sheet import Sheet

_WIDEST = 0.75  # of the overall depth


@lru_cache(maxsize=1)  # every section of a search asks for them
def _gaps(member: Member) -> list[tuple[float, float]]:
    """Where none count, by distance from the end: in a zone that a crack can pass through, and after the last zone.

    A crack reaches about half the depth to each side of its section, and must meet stirrups all along.
    """
    depth = member.overall_depth or 0.0
    bare = [(zone.start, zone.end) for zone in member.stirrups if not at_most(zone.spacing, _WIDEST * depth)]
    bare.append((member.stirrups[-1].end if member.stirrups else 0.0, math.inf))
    return [(start - depth / 2, end + depth / 2) for start, end in bare if start < member.end / 2]


def weakest(member: Member, start: float, end: float) -> StirrupZone | None:
    """The weakest zone between two points; None if some part has no stirrups that count."""
    length = member.end
    near, far = min(start, length - end), min(end, length - start, length / 2)
    if any(first < far and near < last for first, last in _gaps(member)):
        return None
    zones = [zone for zone in member.stirrups if zone.start <= far and near <= zone.end]
    return min(zones, key=lambda zone: zone.legs * zone.area * zone.fy / zone.spacing, default=None)


def work_stirrups(w: Sheet, zone: StirrupZone | None) -> bool:
    w.given("area", Av=zone.legs * zone.area if zone else 0.0)
    if zone:
        w.given("length", s=zone.spacing)
        w.given("stress", fyt=zone.fy)
    return zone is not None


def changes(member: Member) -> list[float]:
    ends = [*(zone.end for zone in member.stirrups[:-1]), *(end for gap in _gaps(member) for end in gap)]
    return [x for end in ends if 0 < end < member.end / 2 for x in (end, member.end - end)]
