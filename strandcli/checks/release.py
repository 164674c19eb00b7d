"""release-compression and release-tension: the concrete's stress just after the strands are released.

A short transfer length is the unsafe one here, as it puts the whole prestress where self-weight helps least.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from strandcli.checks.codes import CODES
from strandcli.checks.development import NO_GOVERNING
from strandcli.checks.outcome import Check, Detail, Outcome, Shortest, judge
from strandcli.checks.prestress import work_prestress
from strandcli.checks.release_tension import tension_check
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
    distinct: dict[float, _Point] = {}
    for point in sorted(points, key=lambda point: point.at_end):
        distinct.setdefault(round(point.x, 6), point)
    return sorted(distinct.values(), key=lambda point: point.x)


def _stresses(
    member: Member, x: float, embedments: Sequence[float], transfers: Sequence[float], explain: bool
) -> Sheet:
    """Work f_top and f_bot, compression positive."""
    concrete = member.concrete
    assert concrete.fci is not None and concrete.unit_weight is not None
    w = Sheet(explain, clause=CODES[member.code].release.clause)
    work_prestress(w, member, x, "fsi", embedments, transfers)
    w.given("stress", fci=concrete.fci, fc=concrete.fc)
    w.given("unit_weight", wc=concrete.unit_weight)
    w.given("length", L=member.end)
    w.let("moment", "Mg", "wc * Ag * x * (L - x) / 2", "self-weight")
    w.stress("f_top", "P / Ag - (Mp - Mg) * (h - yb) / Ig", "compression positive")
    w.stress("f_bot", "P / Ag + (Mp - Mg) * yb / Ig")
    return w


def _compression(member: Member, point: _Point, w: Sheet) -> Check:
    rules = CODES[member.code].release
    share = rules.compression_at_end if point.at_end else rules.compression
    stress, limit = max(w["f_top"], w["f_bot"]), w.stress("f_lim", f"{share} * fci", point.what)
    status, needed, remedy = judge(stress, limit), stress / share, None
    if status == "fail":
        remedy = f"release needs fci of {member.units.show_bound(needed, 'stress', up=True)}"
        remedy += "" if at_most(needed, member.concrete.fc) else ", which is more than fc"
    face = "top" if w["f_top"] > w["f_bot"] else "bottom"
    details: dict[str, Detail] = {"at": point.what, "required_fci": Amount(needed, "stress")}
    return Check(IDS[0], face, point.x, stress, limit, "stress", status, w.clause, point.origin, w, remedy, details)


def _checks(outcome: Outcome, transfers: Sequence[float], known: _Known) -> Iterator[Check]:
    """A point's mirror image, with the same prestress, is not worked again unless the working is wanted."""
    member, length = outcome.member, outcome.member.end
    for point in _points(member, transfers):
        x, at_end, what, origin = point
        # Cuts are made after release, so they play no part.
        embedments = [min(x - group.debond[0], length - group.debond[1] - x) for group in member.groups]
        shares = [round(min(max(distance / lt, 0), 1), 12) for distance, lt in zip(embedments, transfers, strict=True)]
        key = round(min(x, length - x), 9), at_end, what, *shares
        if key in known and not outcome.explain:
            yield from (check._replace(x=x, origin=origin) for check in known[key])
            continue
        w = _stresses(member, x, embedments, transfers, outcome.explain)
        for_tension = w.continued("", w.clause)
        for_tension.steps += w.steps
        known[key] = _compression(member, point, w), tension_check(outcome, for_tension, x, at_end, what, origin)
        yield from known[key]


def _under_shortest(outcome: Outcome, known: _Known) -> list[Shortest]:
    least = [
        min((each.transfer_short, name) for name, each in group.lengths.items() if each.transfer_short)
        for group in outcome.groups
    ]
    methods = tuple(dict.fromkeys(name for _, name in least))
    checks = list(_checks(outcome, [length for length, _ in least], known))
    return [Shortest(methods, max((c for c in checks if c.id == name), key=lambda c: c.rank)) for name in IDS]


def check_release(outcome: Outcome) -> None:
    member = outcome.member
    transfers = [each.transfer_short for each in outcome.lengths(member.governs) or () if each.transfer_short]
    if member.section is None or member.length is None:
        outcome.skip("needs a [section] and a length", *IDS)
    elif member.concrete.unit_weight is None:
        outcome.skip(f"needs the unit_weight of the {member.concrete.type} concrete", *IDS)
    elif not transfers:
        outcome.skip(f"{member.governs} gives no transfer length" if member.governs else NO_GOVERNING, *IDS)
    else:
        known: _Known = {}
        outcome.checks += _checks(outcome, transfers, known)
        outcome.shortest = _under_shortest(outcome, known)
