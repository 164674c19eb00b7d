"""Find the unit, if there is one, in the words that a number format puts round a value.

More units are known here than any key takes, so that yards or tonnes are refused and not passed over as decoration.
"""

import re
import unicodedata
from functools import lru_cache

_LENGTH = (
    r"ins?|inch|inches|ft|foot|feet|yds?|yards?|[mcdk]?m|(?:mill?i|centi|deci)?m[eè]t(?:re|er|ro)s?|mtrs?"
    r"|zoll|pulg|pouces?|pied?s|[мс]?м|[毫厘]?米"
)
_FORCE = r"k|kips?|lbs?|lbf|pounds?|(?:k|m|da)?n|(?:kilo)?newtons?|kgf?|kp|tf?|tons?|tonnes?|[км]?н|кгс?|тс?"
_OTHER = r"[kp]s[if]|[kmg]?pa|[кмг]?па|[kp][lc]f|fpu|l|s|sp|special|oversized?"
_NAME = rf"(?:{_FORCE})(?:{_LENGTH})?|(?:{_LENGTH})(?:{_FORCE})?|{_OTHER}"
_ONE = rf"""(?:(?:sq\.? ?)?(?:{_NAME})(?:\^?[23])?(?![\w°])|[%‰"”'’′])"""
_UNIT = re.compile(rf"{_ONE}(?:(?: per |[ ./*·⋅×-]*){_ONE}){{0,5}}", re.I)
_BULK = re.compile(r"c[fy]|[sl]f|cu\.? ?(?:ft|yd|m)|m?t|°[cf]?|deg|days?|h(?:ou)?rs?|min", re.I)
# Other spellings of the units that keys do take.
_SPELLINGS = {
    "in": "ins|zoll|pulg|pouces?",
    "ft": "pied?s",
    "mm": "mill?im[eè]t(?:re|er|ro)s?|мм|毫米",
    "cm": "centim[eè]t(?:re|er|ro)s?|см|厘米",
    "m": "m[eè]t(?:re|er|ro)s?|mtrs?|м|米",
    "lb": "pounds?",
    "N": "newtons?|н",
    "kN": "kilonewtons?|кн",
    "kNm": "кнм",
    "MPa": "мпа",
    "kPa": "кпа",
    "GPa": "гпа",
}
_SITE_UNITS = {
    r"#(?= ?/| per )": "lb",
    r"(?: ?/ ?| per )s\.?f\b\.?": "/ft2",
    r"(?: ?/ ?| per )l\.?f\b\.?": "/ft",
    r"(?: ?/ ?| per )c\.?f\b\.?": "/ft3",
    r"(?: ?/ ?| per )sy\b": "/yd2",
    r"(?: ?/ ?| per )cy\b": "/yd3",
}
_NO_UNITS = re.compile(r"\bin (?:a|all|each|the|total|row|layer|group|top|bottom|web|flange)\b|\b(?:n/a|m/c)\b", re.I)
_PER_AREA = re.compile(r"(?: per |[ ./-]*)(?:sq|square|qm)\b", re.I)
_WORD = re.compile(r"(?<![^ (\[*×])[^ (\[*×]")


def _folded(words: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", words).split())


def is_unit(text: str) -> bool:
    return bool(_UNIT.fullmatch(_folded(text)) or _BULK.fullmatch(text))


def _respelt(unit: str) -> str:
    for name, others in _SPELLINGS.items():
        unit = re.sub(rf"(?i)\b(?:{others})(?![^\W\d])", name, unit)
    return re.sub("/['’′]", "/ft", unit)


def abbreviates(unit: str, heading_unit: str) -> bool:
    """Whether a format's unit is the heading's, or short for it: k under kip/ft, or kN under kNm."""
    short, whole = (
        re.sub(r"^kips?", "k", re.sub(r"\b(lb)[sf]\b", r"\1", _folded(u).lower())) for u in (unit, heading_unit)
    )
    whole = {"klf": "k/ft", "plf": "lb/ft", "ksi": "k/in2", "psi": "lb/in2", "psf": "lb/ft2"}.get(whole, whole)
    return bool(re.fullmatch(_FORCE, short) and re.fullmatch(rf"{re.escape(short)}(?:[-/ .·*].+|m)", whole))


@lru_cache(maxsize=256)
def unit_beside(before: str, after: str) -> str:
    """The unit, or nothing where the words are only a label, such as "P-", "no." or "c/c"."""
    after = _NO_UNITS.sub("", _folded(after)).lstrip(")- ")
    for short, name in _SITE_UNITS.items():
        after = re.sub(short, name, after, flags=re.I)
    for place, word in enumerate(_WORD.finditer(after)):
        # A lone letter further on is more likely a label, as in "strands (T)".
        if (match := _UNIT.match(after, word.start())) and (not place or len(match[0]) > 1 or match[0] == "m"):
            if _PER_AREA.match(after, match.end()):  # in a spelling that may be known further on, or else refused
                return after[word.start() :]
            return _respelt(match[0].replace(" per ", "/").replace("′′", '"'))
    # So is a capital in front, as in the bar T16.
    before = _folded(before).strip("([]):=- ")
    return _respelt(before) if _UNIT.fullmatch(before) and (len(before) > 1 or before == "m") else ""
