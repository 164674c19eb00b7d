"""Place things along the member and in its section."""

from typing import Annotated

from pydantic import AfterValidator, ValidationInfo

from strandcli import limits
from strandcli.loading.fields import ReportedError, one_or_list
from strandcli.loading.quantities import Relative
from strandcli.loading.tables.base import Setting, Table
from strandcli.loading.values import BOTH_ENDS, DISTANCE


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
Supports = Annotated[tuple[float, ...], _SUPPORTS, _ON_MEMBER]
Cuts = Annotated[tuple[tuple[float, ...], ...], _CUTS, _ON_MEMBER]


def level(table: Table, y: float | None, depth: float | None) -> float | None:
    """The height above the soffit, from whichever key gives it."""
    if depth is None:
        return y
    if y is not None:
        table.refuse("depth", "is given as well as y; keep one of them")
    return round(table.setting.section.height - depth, 9) if table.setting.section and y is None else None


def keep_inside(table: Table, key: str, y: float | None, diameter: float, height: float) -> None:
    if y is not None and not diameter / 2 <= y <= height - diameter / 2:
        depth = table.setting.units.show(height, "length")
        table.refuse(key, f"is outside the concrete, which is {depth} deep; give the level of its centre")
