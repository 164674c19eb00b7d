"""release-compression and release-tension: the concrete's stress just after the strands are released.

A short transfer length is the unsafe one here, as it puts the whole prestress where self-weight helps least.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from strandcli.analysis.prestress import work_prestress
from strandcli.checks.development import no_length
from strandcli.checks.outcome import Check, Detail, Outcome, Shortest, judge
from strandcli.checks.release_tension import tension_check
from strandcli.codes import CODES
from strandcli.member.model import Member
from strandcli.problems import Origin
from strandcli.tolerance import at_most
from strandcli.units import Amount
from strandcli.working.sheet import Sheet

IDS = ("release-compression", "release-tension")


_Known = dict[tuple[object, ...], tuple[Check, Check]]


class _Point(NamedTuple):
    x: float
    at_end: bool  # the transfer point next to a member end
    what: str
    origin: Origin


def _points(member: Member, transfers: Sequence[float]) -> list[_Point]:
    length = member.end
    points = [_Point(length / 2, False, "mid-length", member.groups[0].origin)]
    for group, transfer in zip(member.groups, transfers, strict=True):
        left, right = group.debond
        reach = min(transfer, (length - left - right) / 2)
        points.append(_Point(left + reach, not left, "transfer point", group.origin))
        points.append(_Point(length - right - reach, not right, "transfer point", group.origin))
        if group.harp:
            points += [_Point(x, False, "hold-down", group.origin) for x in (group.harp, length - group.harp)]
    # Where two points coincide, the stricter limits apply.
    distinct: dict[int, _Point] = {}
    for point in points:
        place = round(1e6 * point.x)
        if place not in distinct or distinct[place].at_end > point.at_end:
            distinct[place] = point
    return [distinct[place] for place in sorted(distinct)]


def _stresses(member: Member, x: float, transfers: Sequence[float]) -> tuple[float, float]:
    """At the top and the bottom, compression positive. Cuts are made after release, so they play no part."""
    section, length, weight = member.section, member.end, member.concrete.unit_weight
    assert section is not None and weight is not None
    force, moment = 0.0, -weight * section.area * x * (length - x) / 2
    for group, transfer in zip(member.groups, transfers, strict=True):
        distance = min(x - group.debond[0], length - group.debond[1] - x)
        if distance > 0:
            part = group.count * group.area * group.fsi * (distance / transfer if distance < transfer else 1)
            force, moment = force + part, moment + part * (section.centroid - group.level(x, length))
    axial, bending = force / section.area, moment / section.inertia
    return axial - bending * (section.height - section.centroid), axial + bending * section.centroid


def _work_stresses(w: Sheet, member: Member, x: float, transfers: Sequence[float]) -> None:
    """The same stresses, step by step."""
    assert member.concrete.unit_weight is not None
    embedments = [min(x - group.debond[0], member.end - group.debond[1] - x) for group in member.groups]
    work_prestress(w, member, x, "fsi", embedments, transfers)
    w.given("unit_weight", wc=member.concrete.unit_weight)
    w.given("length", L=member.end)
    w.let("moment", "Mg", "wc * Ag * x * (L - x) / 2", "self-weight")
    w.stress("f_top", "P / Ag - (Mp - Mg) * (h - yb) / Ig", "compression positive")
    w.stress("f_bot", "P / Ag + (Mp - Mg) * yb / Ig")


def _compression(member: Member, point: _Point, w: Sheet) -> Check:
    rules = CODES[member.code].release
    share = rules.compression_at_end if point.at_end else rules.compression
    top, bottom = w["f_top"], w["f_bot"]
    stress, limit = max(top, bottom), w.stress("f_lim", f"{share} * fci", point.what)
    status, needed, remedy = judge(stress, limit), stress / share, None
    if status == "fail":
        remedy = f"release needs fci of {member.units.show_bound(needed, 'stress', up=True)}"
        remedy += "" if at_most(needed, member.concrete.fc) else ", which is more than fc"
    face = "top" if top > bottom else "bottom"
    details: dict[str, Detail] = {"at": point.what, "required_fci": Amount(needed, "stress")}
    return Check(IDS[0], face, point.x, stress, limit, "stress", status, w.clause, point.origin, w, remedy, details)


def _checks(outcome: Outcome, transfers: Sequence[float], known: _Known, images: bool = True) -> Iterator[Check]:
    """Compression and then tension at each point. A mirror image is worked again only if the working is wanted."""
    member, explain = outcome.member, outcome.explain
    assert member.concrete.fci is not None
    points = _points(member, transfers)
    if not images and all(group.debond[0] == group.debond[1] for group in member.groups):
        points = [point for point in points if point.x < member.end / 2 + 1e-5]
    for point in points:
        x, at_end, what, origin = point
        top, bottom = _stresses(member, x, transfers)
        key = round(1e6 * min(x, member.end - x)), at_end, what, round(1e10 * top), round(1e10 * bottom)
        if key in known and not explain:
            yield from [check if check.x == x else check._replace(x=x, origin=origin) for check in known[key]]
            continue
        w = for_tension = Sheet(explain, clause=CODES[member.code].release.clause)
        w.given("stress", f_top=top, f_bot=bottom, fci=member.concrete.fci, fc=member.concrete.fc)
        if explain:
            _work_stresses(w, member, x, transfers)
            for_tension = Sheet(explain, clause=w.clause, after=w)
            for_tension.steps += w.steps
        known[key] = _compression(member, point, w), tension_check(outcome, for_tension, x, at_end, what, origin)
        yield from known[key]


def _under_shortest(outcome: Outcome, known: _Known) -> list[Shortest]:
    least = [
        min([(each.transfer_short, name) for name, each in group.lengths.items() if each.transfer_short])
        for group in outcome.groups
    ]
    methods = tuple(dict.fromkeys(name for _, name in least))
    checks = list(_checks(outcome, [length for length, _ in least], known, images=False))
    return [Shortest(methods, max(checks[start::2], key=lambda check: check.rank)) for start in (0, 1)]


def check_release(outcome: Outcome) -> None:
    member = outcome.member
    transfers = [each.transfer_short for each in outcome.lengths(member.governs) or () if each.transfer_short]
    if member.section is None or member.length is None:
        outcome.skip("needs a [section] and a length", *IDS)
    elif member.concrete.unit_weight is None:
        outcome.skip(f"needs the unit_weight of the {member.concrete.type} concrete", *IDS)
    elif not transfers:
        outcome.skip(no_length(member.governs, "transfer"), *IDS)
    else:
        known: _Known = {}
        outcome.checks += _checks(outcome, transfers, known)
        outcome.shortest = _under_shortest(outcome, known)
