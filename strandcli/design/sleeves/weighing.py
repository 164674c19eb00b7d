"""The stages at which the concrete's stress is checked: on the bed, and hanging from the loops."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from strandcli.analysis.statics import Spread, Statics, work_release_moment
from strandcli.checks.concrete_stress import Point
from strandcli.checks.release import stress_points
from strandcli.member.model import Member
from strandcli.working.sheet import Sheet


class Stage(NamedTuple):
    weigh: Callable[[Sheet, float], object]  # works Mg
    points: Callable[[Member, Sequence[float]], list[Point]]  # for some groups and their transfer lengths


def stages(member: Member) -> dict[str, Stage]:
    found = {"release": Stage(lambda w, x: work_release_moment(w, member, x), stress_points)}
    if lifting := member.lifting:
        assert member.section is not None and member.concrete.unit_weight is not None
        weight = Spread(0.0, member.end, lifting.impact * member.concrete.unit_weight * member.section.area)
        hung = Statics(replace(member, kind="beam", supports=lifting.points), [weight])
        peak = max(hung.stations, key=hung.moment)

        def points(part: Member, transfers: Sequence[float]) -> list[Point]:
            reach = max((lt for g, lt in zip(part.groups, transfers, strict=True) if not g.debonded), default=0.0)
            more = [Point(x, min(x, part.end - x) <= reach, "lifting point", lifting.origin) for x in lifting.points]
            more += [Point(peak, False, "greatest moment", lifting.origin)] * (hung.moment(peak) > 0)
            return stress_points(part, transfers, more)

        found["lifting"] = Stage(lambda w, x: hung.work(w, x, "Mg"), points)
    return found
