"""Pass several methods in flexure at once, so that each need not be searched alone.

`Capacity.least` gives a floor under the strength, for any bond between a weakest and a strongest. The search takes
those from the ends of a stretch. Here they also come from the longest and the shortest lengths of a set of methods.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence

from strandcli.analysis.actions import Actions
from strandcli.analysis.bond import Bond
from strandcli.analysis.flexure_line import FlexureLine
from strandcli.analysis.places import searched_length
from strandcli.analysis.study import Trial
from strandcli.methods.evaluate import Lengths

_HALVINGS = 12


def _extreme(bonds: Sequence[Bond], pick: Callable[[Iterable[float]], float]) -> Lengths:
    reach = pick(bond.development[0] for bond in bonds), pick(bond.development[1] for bond in bonds)
    return bonds[0].lengths._replace(transfer_long=pick(bond.transfer or 0.0 for bond in bonds), reach=reach)


class _Band(Bond):
    """One group under methods that develop the same stress: as weak as the weakest, and at most the strongest."""

    def __init__(self, bonds: Sequence[Bond]) -> None:
        super().__init__(bonds[0].group, _extreme(bonds, max))
        self._strongest = Bond(bonds[0].group, _extreme(bonds, min))

    def most(self, start: float, end: float) -> float:
        return self._strongest.most(start, end)


def _bounded(line: FlexureLine, start: float, end: float, halvings: int = _HALVINGS) -> bool:
    if line.bound(start, end) <= 1:
        return True
    middle = (start + end) / 2
    return (
        halvings > 0
        and line.ratio(middle) <= 1
        and _bounded(line, middle, end, halvings - 1)
        and _bounded(line, start, middle, halvings - 1)
    )


def _passing(trials: Sequence[Trial], actions: Actions) -> Iterator[Trial]:
    if len(trials) < 3:
        return
    bands: list[Bond] = [_Band(bonds) for bonds in zip(*(trial.bonds for trial in trials), strict=True)]
    band = Trial(trials[0].study, None, bands, in_full=False)
    start, end = searched_length(band.member, actions)
    end = actions.end / 2 if band.mirrored(actions) else end
    lines = (band.line(actions, way) for way in actions.ways)
    if all(line.ratio(end) <= 1 and line.ratio(start) <= 1 and _bounded(line, start, end) for line in lines):
        yield from trials
    else:
        half = (len(trials) + 1) // 2
        yield from (*_passing(trials[:half], actions), *_passing(trials[half:], actions))


def surely_passing(trials: Iterable[Trial], actions: Actions) -> Iterator[Trial]:
    """Some of the trials whose strength is nowhere below these moments. The rest may pass too."""
    alike: dict[tuple[float, ...], list[Trial]] = {}
    for trial in trials:
        if trial.has_flexure and not trial.slack:
            alike.setdefault(tuple(bond.target for bond in trial.bonds), []).append(trial)
    for each in alike.values():
        yield from _passing(sorted(each, key=lambda trial: sum(sum(b.development) for b in trial.bonds)), actions)
