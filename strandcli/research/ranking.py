"""Which methods come closest to the tests, and how few sources those are from."""

import math
import statistics
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from strandcli.research.accuracy import Prediction, Score, scores, strand_kind
from strandcli.research.specimens import QUANTITIES


class Ranking(NamedTuple):
    places: list[tuple[float, Score]]  # the closest first, each with its error: 0.3 is a typical miss by 1.3 times
    sources: Counter[str]  # the tests from each


def _error(found: Sequence[Prediction]) -> float:
    """From the RMS of ln(measured/predicted), so that twice too long counts the same as half too short."""
    return math.expm1(math.sqrt(statistics.fmean(math.log(p.measured / p.predicted) ** 2 for p in found)))


def rankings(found: Sequence[Prediction]) -> Iterator[Ranking]:
    """For each length, on the kind of tendon with most tests. A method that suits under half of them is not ranked."""
    for quantity in QUANTITIES:
        own = [p for p in found if p.quantity == quantity]
        tests = {id(p.specimen): p.specimen for p in own}.values()
        for kind, count in Counter(map(strand_kind, tests)).most_common(1):
            by_method: dict[str, list[Prediction]] = {}
            for prediction in (p for p in own if strand_kind(p.specimen) == kind):
                by_method.setdefault(prediction.method.id, []).append(prediction)
            places = [
                (_error(each), next(scores(each, strand_kind))) for each in by_method.values() if 2 * len(each) >= count
            ]
            sources = Counter(test.source for test in tests if strand_kind(test) == kind)
            if places:
                yield Ranking(sorted(places, key=lambda place: round(place[0], 9)), sources)
