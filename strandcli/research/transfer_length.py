"""Transfer length from surface strains, by the 95% average maximum strain method.

Grace takes the point where a line through the transfer zone meets 95% of the plateau. That is used wherever
the readings bear out a straight zone, since smoothing rounds a sharp knee and so lengthens the answer. Where
the zone is curved, the point is where the smoothed profile itself gets there.
"""

import math
import statistics
from collections.abc import Sequence
from typing import NamedTuple

from strandcli.problems import Caution
from strandcli.research.plateau import FALLS_TO, LEAST_READINGS, NoPlateauError, find_plateau, reading_noise, smoothed
from strandcli.research.strain_file import Profile
from strandcli.tolerance import at_least, at_most
from strandcli.units import PSI, significant

SHARE = 0.95
_STRAIGHT = 0.85  # of the plateau: below this the bond stress is taken as plastic, and the profile as straight


class End(NamedTuple):
    side: str
    face: float  # the position of the member's end
    transfer: float
    straight: bool  # the transfer length is by the line, not by the smoothed profile
    crossing: float  # what the smoothed profile gives
    slope: float | None  # microstrain per inch, in the plastic zone


class Measurement(NamedTuple):
    smooth_x: list[float]
    smooth_strain: list[float]
    plateau: tuple[float, float]
    plateau_strain: float
    ends: list[End]
    cautions: list[Caution]


class Tendon(NamedTuple):
    size: float
    area: float
    stress: float  # just after release
    fci: float | None

    def bond(self, end: End, plateau_strain: float) -> tuple[float | None, float | None]:
        """Cousins's Ut, and U′t in psi. The steel's stress is taken to follow the concrete's strain."""
        if end.slope is None:
            return None, None
        stress = self.stress * end.slope / plateau_strain * self.area / (math.pi * self.size)
        return stress, self.fci and stress / PSI / math.sqrt(self.fci / PSI)


def _crossing(x: Sequence[float], strain: Sequence[float], level: float) -> float:
    """Where the profile first reaches a level. It starts below it."""
    after = next(index for index, value in enumerate(strain) if value >= level)
    before = after - 1
    return x[before] + (x[after] - x[before]) * (level - strain[before]) / (strain[after] - strain[before])


def _line(x: Sequence[float], strain: Sequence[float], limit: float) -> tuple[float, float] | None:
    """The slope of the readings before a position, and where their line comes to zero strain."""
    points = [(at, value) for at, value in zip(x, strain, strict=True) if abs(at - x[0]) <= abs(limit - x[0])]
    if len(points) < 2:
        return None
    slope, intercept = statistics.linear_regression([at for at, _ in points], [value for _, value in points])
    return (abs(slope), -intercept / slope) if slope * (limit - x[0]) > 0 else None


def _is_straight(profile: Profile, level: float, slope: float, zero: float, way: int) -> bool:
    """Whether the readings about the knee lie on the line and the plateau, to within their scatter."""
    knee = level / slope
    along = [(way * (x - zero), strain) for x, strain in zip(profile.x, profile.strain, strict=True)]
    misses = [strain - min(slope * x, level) for x, strain in along if 0.8 * knee <= x <= 1.3 * knee]
    if not misses or sum(x < 0.85 * knee for x, _ in along) < 3:
        return False
    allowed = 0.005 * level + 3 * reading_noise(profile.strain) / math.sqrt(len(misses))
    return abs(statistics.fmean(misses)) <= allowed


def _given_plateau(x: Sequence[float], plateau: tuple[float, float]) -> tuple[int, int]:
    inside = [index for index, at in enumerate(x) if at_least(at, plateau[0]) and at_most(at, plateau[1])]
    if len(inside) < 2:
        raise NoPlateauError("fewer than two readings lie within --plateau")
    return inside[0], inside[-1]


def _right_face(profile: Profile, level: float, line: tuple[float, float] | None, left_zero: float | None) -> float:
    """Where the right end is, which the readings alone do not state."""
    x, strain = profile.x, profile.strain
    mirrored = x[-1] + x[0]
    if line is None:
        return mirrored if left_zero is not None else x[-1]
    slope, zero = line
    estimate = max(zero + (left_zero or 0.0), x[-1])
    if left_zero is None:
        return x[-1] if strain[-1] < 0.03 * level else estimate
    # Gauge points are usually set out alike from both ends. That is taken unless the strains say otherwise.
    return (
        mirrored
        if abs(estimate - mirrored) < max(0.6 * (x[-1] - x[-2]), 2 * reading_noise(strain) / slope)
        else estimate
    )


def measure(profile: Profile, plateau: tuple[float, float] | None, length: float | None) -> Measurement:
    """Positions are from the left end. Raises NoPlateauError, with the reason."""
    if len(profile.x) < LEAST_READINGS + 2:
        raise NoPlateauError(f"there are only {len(profile.x)} readings")
    x, strain = smoothed(profile.x, profile.strain)
    first, last = _given_plateau(profile.x, plateau) if plateau else find_plateau(profile.x, profile.strain, strain)
    level = statistics.fmean(strain[first : last + 1])
    if level <= 0:
        raise NoPlateauError("the readings show no strain there")

    def shown(position: float) -> str:
        return f"{significant(position / profile.unit_size)} {profile.unit}"

    ends, cautions, left_zero = [], [], None
    for side, way in (("left", 1), ("right", -1)):
        along, values = x[::way], strain[::way]
        if values[0] > FALLS_TO * level:
            if values[0] < 0.85 * level:
                cautions.append(
                    Caution("end-not-covered", f"the readings stop too far from the {side} end to measure it")
                )
            continue
        line = _line(profile.x[::way], profile.strain[::way], _crossing(along, values, _STRAIGHT * level))
        zero, point = line and line[1], _crossing(along, values, SHARE * level)
        if side == "left":
            face, left_zero = 0.0, zero or 0.0
            if left_zero > 0.25 * point:
                message = f"the strain starts at {shown(left_zero)}, but the left end is taken as position 0"
                cautions.append(Caution("origin", message))
        elif length is None:
            face = _right_face(profile, level, line, left_zero)
            cautions.append(Caution("length-assumed", f"the right end is taken as {shown(face)}; --length sets it"))
        else:
            face = length
        crossing, straight = abs(point - face), False
        if line and (straight := _is_straight(profile, level, *line, way)):
            point = line[1] + way * SHARE * level / line[0]
        ends.append(End(side, face, abs(point - face), straight, crossing, line[0] if line else None))
    if not ends:
        raise NoPlateauError("the strain does not rise to it from either end")
    return Measurement(x, strain, (profile.x[first], profile.x[last]), level, ends, cautions)
