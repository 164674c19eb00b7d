"""Read the size of a strand or of a bar."""

import math
import re

from strandcli.loading.numerals import plain
from strandcli.loading.quantities import Context, Quantity, split
from strandcli.loading.unit_names import is_metric
from strandcli.member.catalogue import BARS, BarSize, TendonSize
from strandcli.tolerance import near
from strandcli.units import SI

TENDON_DIAMETER = Quantity("length", 0.1, 1, '"1/2 in" or "15.2 mm"', bare=True)
BAR_DIAMETER = Quantity("length", 0.2, 2.4, '"#9" or "25 mm"', bare=True)

_SPECIAL = r'(?:1/2|0?[.,]5|12[.,]7) ?(?:in\.?|inch|"|mm)? ?-? ?\(?(?:special|sp|s|oversized?)\)?'
_BAR_NUMBER = re.compile(r"(?:#|no\.? ?) ?(\d{1,3})")
_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|f[eé]v|ao[uû]|jui|ene|ago)[^\W\d]*\.?"
_DATE = rf"\d+[-. /]+{_MONTH}(?:[-. /]+\d+)?|{_MONTH}[-., /]+\d+(?:[-., /]+\d+)?|\d+([-./])\d+\1\d+(?:[ t]\d.*)?"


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
