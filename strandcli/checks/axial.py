"""flexure, for the axial force itself: the section must carry it, however small the moment is."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise

from strandcli.analysis.actions import Actions
from strandcli.analysis.cracking import work_cracking_moment
from strandcli.analysis.places import Place, searched_length
from strandcli.analysis.prestress import Prestress
from strandcli.analysis.search import BESIDE
from strandcli.analysis.study import Trial
from strandcli.results.outcome import Check, Detail, compare
from strandcli.units import Amount
from strandcli.working.sheet import Sheet

_NEARLY = 1 - 1e-6


def _carries(trial: Trial, x: float, phi: float, axial: float, moment: float, ways: tuple[bool, ...]) -> bool:
    """Under tension, steel off the centroid can leave a strength below zero: it needs a moment to stay in balance."""
    for way in ways:
        capacity = trial.capacity(way)
        layers = tuple(capacity.layers(capacity.steel(x), summed=True).values())
        solution = capacity.bending.solve(layers, axial / phi)
        noise = 1e-9 * abs(axial) * capacity.bending.block.height
        if solution is None or phi * solution.moment < (moment if way else -moment) - noise:
            return False
    return True


def _check(trial: Trial, place: Place, moment: float, ways: tuple[bool, ...], at: str = "critical-section") -> Check:
    member, x, units = trial.member, place.x, trial.member.units
    capacity = trial.capacity(member.sags())
    steel, pulled = capacity.steel(x), member.axial < 0
    w = Sheet(trial.explain, clause=trial.study.code.flexure_clause)
    w.state("Nu", member.axial, "given, compression positive", "force")
    phi = w.state("φ", min(trial.capacity(way).at(x).phi for way in (True, False)), "the lesser of the two ways up")
    if pulled:
        terms = []
        for index, layer in capacity.layers(steel, summed=True).items():
            i, most = index + 1, min(layer.cap, layer.stress(1.0))
            if index < len(trial.bonds) and w.recording:
                trial.bonds[index].work(w, x, f"_{i}")
            w.given("area", **{f"A_{i}": layer.area})
            w.given("stress", **{f"f_{i}": most})
            terms.append(f"A_{i} * f_{i}")
        w.let("force", "T", " + ".join(terms) or "0", "that the steel can develop")
        most = -w.let("force", "φNn", "φ * T")
    else:
        most = phi * capacity.bending.block.resultant(1e4)[0]
        most += phi * sum(layer.area * layer.cap for layer in capacity.bending.developed(steel.levels))
    if not pulled or not _carries(trial, x, phi, _NEARLY * most, moment, ways):
        # The given force splits the range first, so that the figure always agrees with the verdict.
        low, high = 0.0, 1.0
        for turn in range(30 if trial.in_full else 1):
            share = (low + high) / 2 if turn or not most else min(member.axial / most, 1.0)
            low, high = (share, high) if _carries(trial, x, phi, share * most, moment, ways) else (low, share)
        note = f"found by trial: the most that the section carries with a moment of {units.show(moment, 'moment')}"
        w.state("φNn", abs(low * most), note, "force")

    def remedy() -> str:
        develops = f"; the steel develops {units.show(w['T'], 'force')} here" if pulled else ""
        what = "tension" if pulled else "compression"
        return f"the section can carry a {what} of at most {units.show_bound(w['φNn'], 'force', up=False)}{develops}"

    details: dict[str, Detail] = {
        "at": at,
        "direction": "tension" if pulled else "compression",
        "phi": Amount(phi, "number"),
        "developable_force": Amount(w["T"], "force") if pulled else None,
    }
    subject, origin = place.name or "section", member.origin("axial")
    return compare("flexure", subject, x, w, ("Nu", "φNn"), origin, remedy, details, section=place.name)


def _with_edges(holds: Callable[[float], bool], points: Sequence[float]) -> Iterator[float]:
    """The points at which something holds, and the last place at which it does on the way to a next one."""
    held = {x: holds(x) for x in points}
    yield from filter(held.get, points)
    for pair in pairwise(points):
        outside, inside = sorted(pair, key=held.__getitem__)
        if held[inside] and not held[outside]:
            while abs(inside - outside) > BESIDE:
                middle = (inside + outside) / 2
                inside, outside = (middle, outside) if holds(middle) else (inside, middle)
            yield inside


def _unbalanced(trial: Trial, actions: Actions) -> Iterator[Check]:
    """Where the loads give too little moment to keep a tension from cracking the face that they compress."""
    member, prestress = trial.member, Prestress(trial.member, "fse", trial.transfers)

    def cracks(way: bool, x: float) -> bool:
        """With a moment that way, the search of that way of bending has this section."""
        cracking = work_cracking_moment(Sheet(False), prestress, x, way)
        return not actions.moment(x, way) and cracking + abs(actions.case(x, way).moment(x)) < 0

    start, end = searched_length(member, actions)
    points = sorted({start, end, *(x for x in (*prestress.corners(), *actions.stations) if start < x < end)})
    for way in (True, False):
        for x in sorted(_with_edges(partial(cracks, way), points)):
            yield _check(trial, Place(x), actions.case(x, way).moment(x), (way,), "worst-point")


def axial_checks(trial: Trial) -> Iterator[Check]:
    member, places = trial.member, trial.study.places
    if not member.axial or not trial.has_flexure:
        return
    for place in places.without_moment:
        weight = places.weight.moment(min(place.x, places.weight.end)) if places.weight else 0.0
        yield _check(trial, place, weight, (True, False))
    for section, moment in places.moments:
        # A moment's own way of bending has its own entry, so this one shows only if it says something new.
        ways = (not member.sags(moment),) if moment else (True, False)
        check = _check(trial, Place(section.x, section.name), moment, ways)
        if not moment or (check.status != "pass" and trial.capacity(member.sags(moment)).at(section.x).design):
            yield check
    if member.axial < 0 and trial.study.heaviest:
        failures = [check for check in _unbalanced(trial, trial.study.heaviest) if check.status == "fail"]
        # A waiver of the worst must not hide the others.
        waived = member.waives("flexure")
        yield from sorted(failures, key=lambda check: check.rank, reverse=True)[: None if waived else 1]
