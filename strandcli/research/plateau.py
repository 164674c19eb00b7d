"""Find the plateau of a strain profile, or say that it has none."""

import math
import statistics
from collections.abc import Sequence
from itertools import pairwise

LEAST_READINGS = 4
# Beside a plateau, the profile falls to this share of it or lower; otherwise the readings do not cover that end.
FALLS_TO = 0.6
_FLAT = 0.1  # a plateau's slope, as a share of the slope of the transfer zone
_DRIFT = 0.2  # the most that it may rise or fall from one end to the other
_NOISE = 0.15


class NoPlateauError(ValueError):
    """The message says what the profile lacks."""


def smoothed(x: Sequence[float], strain: Sequence[float]) -> tuple[list[float], list[float]]:
    """The mean of each three neighbours, placed at their mean position. The two end readings stay as they are."""

    def running(values: Sequence[float]) -> list[float]:
        return [values[0], *(sum(values[i - 1 : i + 2]) / 3 for i in range(1, len(values) - 1)), values[-1]]

    return running(x), running(strain)


def _extent(strain: Sequence[float]) -> tuple[int, int]:
    """From where the profile first reaches the plateau's own mean to where it last does."""
    top = max(strain)
    level = statistics.median(value for value in strain if value >= 0.7 * top)
    extent = 0, len(strain) - 1
    for _ in range(3):
        reached = [index for index, value in enumerate(strain) if value >= 0.99 * level]
        first, last = reached[0], reached[-1]
        # Where the readings simply stop on the plateau, it runs on to the last of them.
        extent = (
            0 if min(strain[: first + 1]) > 0.9 * level else first,
            len(strain) - 1 if min(strain[last:]) > 0.9 * level else last,
        )
        level = statistics.fmean(strain[extent[0] : extent[1] + 1])
    return extent


def _trend(x: Sequence[float], strain: Sequence[float], noise: float) -> float:
    """The slope, less what noise alone could explain."""
    middle = statistics.fmean(x)
    error = noise / math.sqrt(sum((value - middle) ** 2 for value in x))
    return max(abs(statistics.linear_regression(x, strain).slope) - 2 * error, 0.0)


def reading_noise(strain: Sequence[float]) -> float:
    """The standard deviation of one reading, from second differences, which ignore any straight run."""
    bends = [abs(b - a) for a, b in pairwise(q - p for p, q in pairwise(strain))]
    return statistics.median(bends) / (0.6745 * math.sqrt(6))


def find_plateau(x: Sequence[float], raw: Sequence[float], smooth: Sequence[float]) -> tuple[int, int]:
    """The indices of its first and last readings."""
    if max(smooth) <= 0:
        raise NoPlateauError("the readings show no strain")
    first, last = _extent(smooth)
    level, noise = statistics.fmean(smooth[first : last + 1]), reading_noise(raw)
    slopes = [
        (level - smooth[outer]) / abs(x[inner] - x[outer])
        for outer, inner in ((0, first), (len(x) - 1, last))
        if outer != inner and smooth[outer] <= FALLS_TO * level
    ]
    if last - first + 1 < LEAST_READINGS:
        raise NoPlateauError("the strain does not level off")
    if level <= 0 or noise > _NOISE * level or min(smooth[first : last + 1]) < FALLS_TO * level:
        raise NoPlateauError("the readings scatter too much")
    if not slopes:
        raise NoPlateauError("the strain does not rise from either end")
    rise, span = min(slopes), x[last] - x[first]
    middle = (first + last) // 2
    whole = _trend(x[first : last + 1], raw[first : last + 1], noise)
    halves = [_trend(x[a : b + 1], raw[a : b + 1], noise) for a, b in ((first, middle), (middle, last))]
    # A short stretch of a noisy ramp can pass for flat, so the plateau must be long enough to tell.
    if rise * span < max(0.25 * level, 10 * noise) or whole > _FLAT * rise or max(halves) > 1.2 * _FLAT * rise:
        raise NoPlateauError("the strain does not level off")
    if whole * span > _DRIFT * level:
        raise NoPlateauError("the strain goes on changing along the member")
    return first, last
