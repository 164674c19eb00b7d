"""The load cases that unfactored dead and live loads give, with the member's own weight."""

from collections.abc import Iterator
from itertools import product
from typing import Literal

from strandcli.analysis.statics import Spread, Statics, has_weight, over_whole, work_weight
from strandcli.codes import CODES
from strandcli.member.model import Member, Unfactored
from strandcli.working.sheet import Sheet

# One part is loaded as far as it can be either way; or downward with no live load, or with none at its points.
_State = Literal["down", "up", "dead", "spread"]


def _parts(member: Member, loads: Unfactored) -> list[tuple[float, float]]:
    """The span, and each length beyond a support that has a load."""
    ((start, stop, _),) = over_whole(member, 0.0)
    if member.kind == "cantilever":
        return [(start, stop)]
    (left, right), places = member.supports, [start, stop, *(x for x, _, _ in loads.points)]
    return [(start, left)] * (min(places) < left) + [(left, right)] + [(right, stop)] * (max(places) > right)


def _formula(w: Sheet, dead: str, live: str, factors: tuple[float, float, float], state: _State) -> str:
    """Each load counts in full if it acts the way that is wanted. Otherwise dead load helps, and live load is off."""
    (on_dead, on_live, helping), downward = factors, state != "up"
    formula = f"{on_dead if (w[dead] >= 0) == downward else helping} * {dead}"
    return formula + f" + {on_live} * {live}" * bool(
        on_live and state != "dead" and w[live] and (w[live] > 0) == downward
    )


def _case(
    member: Member, loads: Unfactored, factors: tuple[float, float, float], pattern: tuple[_State, ...], explain: bool
) -> Statics:
    w, parts, spreads, points = Sheet(explain), _parts(member, loads), [], []
    w.given("line_load", w_dead=loads.dead, wD=loads.dead, wL=loads.live)
    if has_weight(member):
        work_weight(w, member)
        w.let("line_load", "wD", "wg + w_dead" if loads.dead else "wg")
    for (start, stop), state in zip(parts, pattern, strict=True):
        if stop > start:
            where = f"from {member.units.show_position(start)} to {member.units.show_position(stop)}" * (len(parts) > 1)
            spreads.append(
                Spread(start, stop, w.let("line_load", "wu", _formula(w, "wD", "wL", factors, state), where))
            )
    for i, (x, dead, live) in enumerate(loads.points, 1):
        part = (
            0
            if x < member.supports[0]
            else -1
            if x > member.supports[-1]
            else int(parts[0][1] <= member.supports[0] and len(parts) > 1)
        )
        w.given("force", FD=dead, FL=live)
        state = "dead" if pattern[part] == "spread" else pattern[part]
        points.append((x, w.let("force", f"F_{i}", _formula(w, "FD", "FL", factors, state))))
    return Statics(member, spreads, points, w)


def _partly_live(member: Member, loads: Unfactored, part: tuple[float, float], overhung: bool) -> list[_State]:
    states: list[_State] = ["dead"] if overhung else []
    if part == member.supports and any(live and part[0] < x < part[1] for x, _, live in loads.points):
        states.append("spread")
    return states


def load_cases(member: Member, loads: Unfactored, explain: bool, *, service: bool = False) -> Iterator[Statics]:
    """Each of the code's combinations, with each part of the member loaded as far down, or as far up, as it can be.

    A load on one part bends any one section the same way wherever on that part it stands, so these give the extremes.
    An end zone pairs a shear with its way of bending, and a point load lowers the shear beyond it.
    So there a part may also be worst with some of its live load off.
    """
    code, parts = CODES[member.code], _parts(member, loads)
    any_upward = min(loads.dead, loads.live, *(force for _, *forces in loads.points for force in forces)) < 0
    # Under an axial tension, too little moment can be the worse case.
    ways: list[_State] = ["down", "up"] if any_upward or len(parts) > 1 or member.axial < 0 else ["down"]
    factors = (
        [(1.0, code.service_live, 1.0)] if service else [(*pair, code.helping_factor) for pair in code.combinations]
    )
    for each in factors:
        partly = bool(member.bearing and each[1] and not service)
        for pattern in product(*(ways + _partly_live(member, loads, part, len(parts) > 1) * partly for part in parts)):
            yield _case(member, loads, each, pattern, explain)
