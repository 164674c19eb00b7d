"""Read the size or the grade of a strand or of a bar."""

import math
import re

from strandcli.loading.numerals import plain
from strandcli.loading.quantities import Context, Quantity, split
from strandcli.loading.unit_names import is_metric
from strandcli.member.catalogue import BARS, DESIGNATIONS, BarSize, TendonSize
from strandcli.tolerance import near, tidy
from strandcli.units import MM, MPA, SI

TENDON_DIAMETER = Quantity("length", 0.1, 1, '"1/2 in" or "15.2 mm"', bare=True)
BAR_DIAMETER = Quantity("length", 0.2, 2.4, '"#9" or "25 mm"', bare=True)

_SPECIAL = r'(?:1/2|0?[.,]5|12[.,]7) ?(?:in\.?|inch|"|mm)? ?-? ?\(?(?:special|sp|s|oversized?)\)?'
_FRENCH = {"t13": 12.5, "t13s": 12.9, "t15": 15.2, "t15s": 15.7}
_BAR_NUMBER = re.compile(r"(?:#|no\.? ?) ?(\d{1,3})")
_DIAMETER_MARK = re.compile(r"^(?:[ø⌀∅φ]|dia\b\.?) ?| ?(?:[ø⌀∅φ]|dia\.?|diameter)$")
_METRIC_BAR = re.compile(r"(?:[ø⌀∅φhtny]|dia\.?) ?(\d\d|[68])(?: ?mm)?")
_DESIGNATION = re.compile(r"(?:(?:pr)?en ?10138(?:-3)?[ -]*)?y ?(\d{4}) ?-?s7(?:[ -]+(\d+(?:[.,]\d+)?)(?: ?mm)?)?")
_GRADE = re.compile(r"(?:(?:astm )?a ?\d{3}m?,? )?(?:grade|gr\.?) ?(\d{2,4})|b ?(\d{3}) ?[abc]?|(\d{3}) ?k")
# A grade is in ksi or in MPa, and no number is both.
_BAR_GRADES = dict.fromkeys((40, 50, 60, 75, 80, 100, 120), 1.0) | dict.fromkeys(
    (250, 280, 300, 350, 400, 420, 450, 460, 500, 520, 550, 600, 690), MPA
)
_STRAND_GRADES = dict.fromkeys((250, 270, 300), 1.0) | dict.fromkeys((1725, 1770, 1860), MPA)
_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|f[eé]v|ao[uû]|jui|ene|ago)[^\W\d]*\.?"
_DATE = rf"\d+[-. /]+{_MONTH}(?:[-. /]+\d+)?|{_MONTH}[-., /]+\d+(?:[-., /]+\d+)?|\d+([-./])\d+\1\d+(?:[ t]\d.*)?"


def _is_date(text: str) -> bool:
    """Spreadsheets turn 1/2 into the 2nd of January, shown as a date or as its serial number."""
    return bool(re.fullmatch(_DATE, text) or re.fullmatch(r"[345]\d{4}(?:\.0)?(?: in| mm)?", text))


def _grade(text: str, grades: dict[int, float]) -> float | None:
    if not (match := _GRADE.fullmatch(text)):
        return None
    number = int(match[1] or match[2] or match[3])
    if number not in grades or (match[2] and grades[number] != MPA) or (match[3] and grades[number] == MPA):
        raise ValueError("is not a grade that this program knows for it; give the strength, with its unit")
    return tidy(number * grades[number])


def bar_grade(text: str) -> float | None:
    return _grade(text, _BAR_GRADES)


def strand_grade(text: str) -> float | None:
    match = _DESIGNATION.fullmatch(text)
    return _grade(f"grade {match[1]}" if match else text, _STRAND_GRADES)


def _designated(strength: str, size: str | None) -> TendonSize:
    name, diameter = f"Y{strength}S7", float((size or "0").replace(",", "."))
    if name not in DESIGNATIONS:
        raise ValueError(f"is not {' or '.join(DESIGNATIONS)}; give its diameter, with its area, fpu, fpy and ep")
    if diameter not in DESIGNATIONS[name].areas:
        sizes = ", ".join(map(str, DESIGNATIONS[name].areas))
        raise ValueError(f'needs one of the diameters {sizes}, like "{name}-15.7"; or give a diameter and its area')
    return TendonSize(tidy(diameter * MM), True, name)


def tendon_size(value: object, context: Context) -> TendonSize:
    text = plain(value) if isinstance(value, str) else ""
    if match := _DESIGNATION.fullmatch(text):
        return _designated(match[1], match[2])
    if text in _FRENCH:
        return TendonSize(tidy(_FRENCH[text] * MM), True)
    if _DIAMETER_MARK.search(text):
        value = text = _DIAMETER_MARK.sub("", text)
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
    if isinstance(value, str) and re.fullmatch(r"r ?\d\d?", plain(value)):
        raise ValueError('is a plain round bar; for a link, give its diameter, like "8 mm", and its fy')
    if isinstance(value, str):
        metric = _METRIC_BAR.fullmatch(plain(value))
        value = f"{metric[1]} mm" if metric else _DIAMETER_MARK.sub("", plain(value))
    try:
        diameter = BAR_DIAMETER.absolute(value, context)
    except ValueError as error:
        if context.units is not SI and "#9" not in str(error):
            error.args = (f'{error}. A bar number is written like "#9"',)
        raise
    listed = (area for size, area in BARS.values() if near(size, diameter, 1e-6))
    return BarSize(diameter, next(listed, math.pi * diameter**2 / 4))
