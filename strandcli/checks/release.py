"""release-compression and release-tension: the concrete's stress just after the strands are released.

A short transfer length is the unsafe one here, as it puts the whole prestress where self-weight helps least.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise

from strandcli.analysis.fibre_stresses import FibreStresses, is_skew
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.statics import work_release_moment
from strandcli.checks.concrete_stress import Point, bar_level_notes, compression_check, tension_check
from strandcli.member.model import Member
from strandcli.problems import Caution
from strandcli.results.outcome import Check, Outcome, Shortest
from strandcli.working.sheet import Sheet

IDS = ("release-compression", "release-tension")
Weigh = Callable[[Sheet, float], object]


def stress_points(member: Member, transfers: Sequence[float], more: Iterable[Point] = ()) -> list[Point]:
    length = member.end
    points = [Point(length / 2, False, "mid-length", member.groups[0].origin)]
    for group, transfer in zip(member.groups, transfers, strict=True):
        if not group.tensioned:
            continue
        left, right = group.debond
        reach = min(transfer, (length - left - right) / 2)
        points.append(Point(left + reach, not left, "transfer point", group.origin))
        points.append(Point(length - right - reach, not right, "transfer point", group.origin))
        if group.harp:
            points += [Point(x, False, "hold-down", group.origin) for x in (group.harp, length - group.harp)]
    # Where two points coincide, the stricter limits apply.
    distinct: dict[int, Point] = {}
    for point in (*points, *more):
        place = round(1e6 * point.x)
        if place not in distinct or distinct[place].at_end > point.at_end:
            distinct[place] = point
    return [distinct[place] for place in sorted(distinct)]


def stress_checks(
    outcome: Outcome, stage: str, prestress: Prestress, points: Iterable[Point], weigh: Weigh
) -> Iterator[Check]:
    """Compression and then tension at each point. `weigh` works Mg."""
    concrete, rules, skew = outcome.member.concrete, outcome.study.code.release, is_skew(prestress)
    assert concrete.fci is not None
    for point in points:
        w = outcome.sheet(rules.clause)
        w.given("stress", fci=concrete.fci, fc=concrete.fc)
        weigh(w, point.x)
        stresses = FibreStresses(w, prestress, point.x, skew)
        for_tension = Sheet(w.recording, clause=rules.tension_clause, after=w)
        for_tension.steps += w.steps
        yield compression_check(outcome, stage, point, w)
        yield tension_check(outcome, stage, point, for_tension, stresses)


def _peaks(prestress: Prestress, places: Sequence[float], weigh: Weigh) -> Iterator[float]:
    """Between two of the places, each face's stress is all but a parabola, whose top a harped group moves."""
    skew = is_skew(prestress)
    for start, end in pairwise(places):
        sheets = []
        for x in (start, (start + end) / 2, end):
            weigh(w := Sheet(False), x)
            FibreStresses(w, prestress, x, skew)
            sheets.append(w)
        for a, b, c in ([w[face] for w in sheets] for face in ("f_top", "f_bot")):
            if abs(c - a) < 2 * abs(bend := a - 2 * b + c):
                yield (start + end) / 2 - (end - start) * (c - a) / (4 * bend)


def _other_points(prestress: Prestress, points: Sequence[Point], weigh: Weigh) -> list[Point]:
    """Where the soffit can be worst off: just before bond starts, and along a harped group."""
    member, ends = prestress.member, [point.x for point in points if point.at_end]

    def at_end(x: float) -> bool:
        return any(min(x, member.end - x) < min(end, member.end - end) for end in ends)

    found = [
        Point(x, at_end(x), "end of sleeve", g.origin)
        for g in member.groups
        for sleeve, x in ((g.debond[0], g.debond[0]), (g.debond[1], member.end - g.debond[1]))
        if sleeve and g.tensioned
    ]
    for harped in [group for group in member.groups if group.harp][:1]:
        places = sorted({0.0, member.end, *(point.x for point in (*points, *found))})
        found += [Point(x, at_end(x), "peak of stress", harped.origin) for x in _peaks(prestress, places, weigh)]
    return list({round(point.x, 3): point for point in found}.values())


def stage_checks(
    outcome: Outcome, stage: str, prestress: Prestress, points: Sequence[Point], weigh: Weigh
) -> list[Check]:
    """At each of the points, and at any other that is worse than all of them."""
    checks = list(stress_checks(outcome, stage, prestress, points, weigh))
    others = list(stress_checks(outcome, stage, prestress, _other_points(prestress, points, weigh), weigh))
    for kind in dict.fromkeys(check.id for check in others):
        worst = max(check.rank for check in checks if check.id == kind)
        faces = {check.subject for check in checks if check.id == kind and check.status == "fail"}
        if outcome.member.waives(kind):  # it must hide no other failure
            faces.clear()
        checks += [
            check
            for check in others
            if check.id == kind and (check.rank > worst or (check.status == "fail" and check.subject not in faces))
        ]
    return checks


def _checks(outcome: Outcome, transfers: Sequence[float], *, left_half: bool = False) -> list[Check]:
    member = outcome.member

    def weigh(w: Sheet, x: float) -> float:
        return work_release_moment(w, member, x)

    points = [point for point in stress_points(member, transfers) if not left_half or point.x < member.end / 2 + 1e-5]
    return stage_checks(outcome, "release", Prestress(member, "fsi", transfers), points, weigh)


def _under_shortest(outcome: Outcome) -> list[Shortest]:
    least = [
        min(
            [(each.transfer_short, name) for name, each in group.lengths.items() if each.transfer_short],
            default=(0.0, ""),
        )
        for group in outcome.study.groups
    ]
    methods = tuple(dict.fromkeys(name for _, name in least if name))
    mirrored = all(group.debond[0] == group.debond[1] for group in outcome.member.groups)
    checks = _checks(outcome, [length for length, _ in least], left_half=mirrored)
    kinds = ([check for check in checks if check.id == name] for name in IDS)
    return [Shortest(methods, max(kind, key=lambda check: check.rank)) for kind in kinds]


def short_transfers(outcome: Outcome) -> list[float]:
    """By the governing method; empty if it has none. That of an untensioned group is zero."""
    found = [each.transfer_short or 0.0 for each in outcome.study.lengths(outcome.member.governs) or ()]
    return found if any(found) else []


def check_release(outcome: Outcome) -> None:
    member, transfers = outcome.member, short_transfers(outcome)
    if member.section is None or member.length is None:
        outcome.skip("needs a [section] and a length", *IDS, gap="release not checked")
    elif not transfers:
        outcome.skip(outcome.study.no_length("transfer"), *IDS)
    else:
        outcome.checks += _checks(outcome, transfers)
        outcome.cautions += bar_level_notes(outcome, IDS[1])
        outcome.shortest = _under_shortest(outcome)
        if is_skew(Prestress(member, "fsi", transfers)):
            message = "release is worked about both axes, but strength still assumes a horizontal neutral axis"
            outcome.cautions.append(Caution("unsymmetrical", message, quiet=True))
