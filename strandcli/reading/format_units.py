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
_PREPOSITION = re.compile(r"\bin (?:a|all|each|the|total|row|layer|group|top|bottom|web|flange)\b", re.I)
_WORD = re.compile(r"(?<![^ (\[*×])[^ (\[*×]")


def _folded(words: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", words).split())


@lru_cache(maxsize=256)
def unit_beside(before: str, after: str) -> str:
    """The unit, or nothing where the words are only a label, such as "P-", "no." or "c/c"."""
    after = _PREPOSITION.sub("", _folded(after)).lstrip(")- ")
    for place, word in enumerate(_WORD.finditer(after)):
        # A lone letter further on is more likely a label, as in "strands (T)".
        if (match := _UNIT.match(after, word.start())) and (not place or len(match[0]) > 1 or match[0] == "m"):
            return match[0].replace(" per ", "/").replace("′′", '"')
    # So is a capital in front, as in the bar T16.
    before = _folded(before).strip("([]):=- ")
    return before if _UNIT.fullmatch(before) and (len(before) > 1 or before == "m") else ""
