"""Place things along the member and in its section."""

import math
from itertools import pairwise
from typing import Annotated

from pydantic import AfterValidator, ValidationInfo

from strandcli import limits
from strandcli.loading.fields import ReportedError, one_or_list
from strandcli.loading.quantities import Relative
from strandcli.loading.tables.base import Setting, Table
from strandcli.loading.values import BOTH_ENDS, DISTANCE
from strandcli.section.geometry import Section


def _on_member(x: float | Relative | tuple[float, ...], info: ValidationInfo[Setting]) -> object:
    """Turn shares of the length into distances, which must lie on the member."""
    length = info.context.length
    if isinstance(x, Relative):
        if length is None and ("length" in info.context.given or info.context.partial):
            raise ReportedError
        if length is None:
            raise ValueError("is a share of the member's length; add length, or give a distance")
        return _on_member(x.value * length, info)
    if isinstance(x, tuple):
        return tuple(_on_member(each, info) for each in x)
    if length is not None and abs(x - length) <= 1e-6 * length:
        return length
    if length is not None and not 0 <= x <= length:
        raise ValueError(f"is off the member; keep within 0 to {info.context.units.show(length, 'length', 6)}")
    return x


_ON_MEMBER = AfterValidator(_on_member)
_SUPPORTS = one_or_list(DISTANCE, 1, 2, "give two bearings, or the fixed face of a cantilever")
_CUT = one_or_list(DISTANCE, 2, 2, "a length removed is written [from, to]")
_CUTS = one_or_list(_CUT, 0, limits.GROUPS, f"the limit is {limits.GROUPS} cuts")
Position = Annotated[float, DISTANCE, _ON_MEMBER]
FromEachEnd = Annotated[tuple[float, ...], one_or_list(DISTANCE, 2, 2, BOTH_ENDS), _ON_MEMBER]
LiftingPoints = Annotated[tuple[float, ...], one_or_list(DISTANCE, 1, 2, "give one distance, or two"), _ON_MEMBER]
Supports = Annotated[tuple[float, ...], _SUPPORTS, _ON_MEMBER]
Cuts = Annotated[tuple[tuple[float, ...], ...], _CUTS, _ON_MEMBER]


def level(table: Table, y: float | None, depth: float | None, eccentricity: float | None = None) -> float | None:
    """The height above the soffit, from whichever of these is given."""
    if section := table.setting.section:
        if depth is not None:
            return round(section.height - depth, 9)
        if eccentricity is not None:
            return round(section.centroid - eccentricity, 9) if eccentricity else section.centroid
    return y


def one_of(table: Table, *ways: str) -> str:
    """The key that is given, of several that say one thing; or else the first."""
    given = [name for name in ways if table.gives(name)]
    if len(given) > 1:
        raise table.refuse(given[1], f"is given as well as {given[0]}; keep one of them")
    return (given or ways)[0]


def ring_fits(section: Section, ring: float, diameter: float) -> bool:
    """Whether strands on a circle round the centroid lie in concrete, however the circle is turned."""
    edges = [edge for corners in (section.outline, *section.voids) for edge in pairwise((*corners, corners[0]))]
    middle = section.across.centroid

    def in_concrete(radius: float, angle: float) -> bool:
        x, y = middle + radius * math.cos(angle), section.centroid + radius * math.sin(angle)
        crossed = (x0 + (x1 - x0) * (y - y0) / (y1 - y0) for (x0, y0), (x1, y1) in edges if (y0 > y) != (y1 > y))
        return sum(crossing > x for crossing in crossed) % 2 == 1

    return all(in_concrete((ring + side) / 2, math.tau * i / 24) for side in (-diameter, diameter) for i in range(24))


def keep_inside(table: Table, key: str, y: float | None, diameter: float, height: float) -> None:
    if y is not None and not diameter / 2 <= y <= height - diameter / 2:
        depth = table.setting.units.show(height, "length")
        table.refuse(key, f"is outside the concrete, which is {depth} deep; give the level of its centre")
