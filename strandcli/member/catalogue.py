"""Catalogue sizes of strand and of deformed bars."""

import math
import re
from typing import NamedTuple

from strandcli.member.numerals import plain
from strandcli.member.quantities import Context, Quantity, split
from strandcli.member.unit_names import is_metric
from strandcli.tolerance import near, tidy
from strandcli.units import MM, SI

# Diameter and area, in inches.
GRADE_270 = {3 / 8: 0.085, 7 / 16: 0.115, 0.5: 0.153, 0.52: 0.167, 9 / 16: 0.192, 0.6: 0.217, 0.7: 0.294}
GRADE_250 = {1 / 4: 0.036, 5 / 16: 0.058, 3 / 8: 0.080, 7 / 16: 0.108, 0.5: 0.144, 0.6: 0.216}
_METRIC_MM = {
    9.3: 52,
    9.5: 54.8,
    11.1: 74.2,
    12.5: 93,
    12.7: 98.7,
    12.9: 100,
    15.2: 140,
    15.24: 140,
    15.7: 150,
}
METRIC = {size * MM: area * MM**2 for size, area in _METRIC_MM.items()}
BARS = {
    3: (0.375, 0.11), 4: (0.500, 0.20), 5: (0.625, 0.31), 6: (0.750, 0.44), 7: (0.875, 0.60),
    8: (1.000, 0.79), 9: (1.128, 1.00), 10: (1.270, 1.27), 11: (1.410, 1.56), 14: (1.693, 2.25),
    18: (2.257, 4.00),
}  # fmt: skip

TENDON_DIAMETER = Quantity("length", 0.1, 1, '"1/2 in" or "15.2 mm"', bare=True)
BAR_DIAMETER = Quantity("length", 0.2, 2.4, '"#9" or "25 mm"', bare=True)

_SPECIAL = r'(?:1/2|0?[.,]5|12[.,]7) ?(?:in\.?|inch|"|mm)? ?-? ?\(?(?:special|sp|s|oversized?)\)?'
_BAR_NUMBER = re.compile(r"(?:#|no\.? ?) ?(\d{1,3})")
_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|f[eé]v|ao[uû]|jui|ene|ago)[^\W\d]*\.?"
_DATE = rf"\d+[-. /]+{_MONTH}(?:[-. /]+\d+)?|{_MONTH}[-., /]+\d+(?:[-., /]+\d+)?|\d+([-./])\d+\1\d+(?:[ t]\d.*)?"


class TendonSize(NamedTuple):
    diameter: float
    metric: bool


class BarSize(NamedTuple):
    diameter: float
    area: float


def _is_date(text: str) -> bool:
    """Spreadsheets turn 1/2 into the 2nd of January, shown as a date or as its serial number."""
    return bool(re.fullmatch(_DATE, text) or re.fullmatch(r"[345]\d{4}(?:\.0)?(?: in| mm)?", text))


def tendon_size(value: object, context: Context) -> TendonSize:
    text = plain(value) if isinstance(value, str) else ""
    if "s" in text and re.fullmatch(_SPECIAL, text):
        return TendonSize(0.52, False)
    try:
        diameter = TENDON_DIAMETER.absolute(value, context)
    except ValueError:
        if len(text) < 40 and _is_date(text):
            raise ValueError(
                'is a date: a spreadsheet has turned the size into one. Type it with its unit, like "1/2 in"'
            ) from None
        raise
    unit = "in" if text.endswith(('"', "in")) else split(value, context)[1]
    return TendonSize(diameter, is_metric(unit) if unit else context.units is SI)


def strand_area(size: TendonSize, fpu: float) -> float | None:
    """The area of a catalogue strand. Where two catalogues list a size, the one in its own unit wins."""
    if near(fpu, 250, 0.005):
        tables, slack = [GRADE_250], 0.002
    else:
        tables, slack = [METRIC, GRADE_270] if size.metric else [GRADE_270, METRIC], 0.0007
    for table in tables:
        for diameter, area in table.items():
            if abs(diameter - size.diameter) <= slack:
                return tidy(area)
    return None


def bar_size(value: object, context: Context) -> BarSize:
    if isinstance(value, str) and (match := _BAR_NUMBER.fullmatch(plain(value))):
        if int(match[1]) not in BARS:
            raise ValueError('is not one of No. 3 to 11, 14 and 18; give a metric bar its diameter, like "25 mm"')
        return BarSize(*BARS[int(match[1])])
    try:
        diameter = BAR_DIAMETER.absolute(value, context)
    except ValueError as error:
        error.args = (f'{error}. A bar number is written like "#9"',)
        raise
    listed = (area for size, area in BARS.values() if near(size, diameter, 1e-6))
    return BarSize(diameter, next(listed, math.pi * diameter**2 / 4))
