"""The stirrups at a point. Their zones run from each end."""

from strandcli.member.model import Member, StirrupZone
from strandcli.tolerance import at_most
from strandcli.working.sheet import Sheet

_WIDEST = 0.75  # of the overall depth


def _last_counted(member: Member) -> float:
    """A crack reaches about half the depth to each side of its section, and must meet stirrups all along."""
    end = member.stirrups[-1].end
    return end if end >= member.end / 2 else end - (member.overall_depth or 0.0) / 2


def weakest(member: Member, start: float, end: float) -> StirrupZone | None:
    """The weakest zone between two points; None if some part has no stirrups, or a crack can pass between them."""
    length = member.end
    near, far = min(start, length - end), min(end, length - start, length / 2)
    if not member.stirrups or far > _last_counted(member):
        return None
    zones = [zone for zone in member.stirrups if zone.start <= far and near <= zone.end]
    if not all(at_most(zone.spacing, _WIDEST * (member.overall_depth or 0.0)) for zone in zones):
        return None
    return min(zones, key=lambda zone: zone.legs * zone.area * zone.fy / zone.spacing, default=None)


def work_stirrups(w: Sheet, zone: StirrupZone | None) -> bool:
    w.given("area", Av=zone.legs * zone.area if zone else 0.0)
    if zone:
        w.given("length", s=zone.spacing)
        w.given("stress", fyt=zone.fy)
    return zone is not None


def changes(member: Member) -> list[float]:
    ends = [*(zone.end for zone in member.stirrups[:-1]), _last_counted(member)] if member.stirrups else []
    return [x for end in ends if 0 < end < member.end / 2 for x in (end, member.end - end)]
