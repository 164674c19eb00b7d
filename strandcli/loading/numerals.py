"""Numbers as people type them: fractions, grouped thousands and decimal commas."""

import re
import unicodedata
from functools import lru_cache

_MARKS = str.maketrans(dict.fromkeys("′’‘´", "'") | dict.fromkeys("″”“", '"') | dict.fromkeys("−–‑‐", "-"))
_VULGAR = re.compile(r"(?<=\d)(?=[¼-¾⅐-⅞])")
_RAISED = re.compile(r"(?<![^\W\d_²³¹])[²³¹⁰⁴-⁹]")
_TIMES_TEN = re.compile(r"(?<=\d) ?[x×*·] ?10(?:\^(\d\d?)|([²³⁴-⁹]))(?![\d.,/²³¹⁰⁴-⁹])")

_FRACTION = r"(?:\d+(?: ?- ?| ))?\d+ ?/ ?\d+"
_DECIMAL = r"(?:\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)(?:e[-+]?\d+)?"
NUMBER = rf"(?:{_FRACTION}|{_DECIMAL})"
CENTRES = re.compile(r"(?i) ?(?:o\.? ?c\.?|o/c|c/c|crs|ctrs|centres|centers|on cent(?:er|re)s?)$")
_LEADING_FRACTION = re.compile(r"-?(\d+) ?/ ?(\d+) ?(.*)")
_BINARY = 2, 4, 8, 16, 32, 64

_PARTS = re.compile(r"(?:(\d+)(?: ?- ?| ))?(\d+) ?/ ?(\d+)")
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+") for mark in ".,"}


def plain(text: str) -> str:
    """Lower case, with single spaces, and ordinary characters for typeset ones."""
    if "10" in text:
        text = _TIMES_TEN.sub(lambda match: "e" + unicodedata.normalize("NFKC", match[1] or match[2]), text)
    if not text.isascii():
        # A raised digit that follows no unit is a power or a typeset fraction. Folding it would turn 10³ into 103.
        text = _RAISED.sub("^?", _VULGAR.sub(" ", text.translate(_MARKS)))
        text = unicodedata.normalize("NFKC", text).replace("⁄", "/")
    return " ".join(text.lower().replace("''", '"').split())


def readings(number: str, grouping_point: bool = False) -> list[float]:
    """Every value that an unsigned number may stand for: none if it is malformed, two if it is ambiguous.

    A comma may always group thousands, and a point may with `grouping_point`. The decimal reading comes first.
    """
    if "/" in number:
        match = _PARTS.fullmatch(number)
        if not match or not float(match[3]) or (match[1] and float(match[2]) >= float(match[3])):
            return []
        return [float(match[1] or 0) + float(match[2]) / float(match[3])]
    digits, _, power = number.partition("e")
    spaced = " " in digits
    digits = digits.replace(" ", "")
    commas, points = digits.count(","), digits.count(".")
    found = []
    if commas + points <= 1:
        found.append(digits.replace(",", "."))
    if commas and points:
        decimal, group = (".", ",") if digits.rfind(".") > digits.rfind(",") else (",", ".")
        whole, _, rest = digits.rpartition(decimal)
        if _GROUPED[group].fullmatch(whole):
            found.append(f"{whole.replace(group, '')}.{rest}")
    elif not spaced and not power and (commas or points > 1 or (points and grouping_point)):
        group = "," if commas else "."
        if _GROUPED[group].fullmatch(digits):
            found.append(digits.replace(group, ""))
    return [float(f"{text}e{power or 0}") for text in found]


@lru_cache(maxsize=256)
def odd_fraction(text: str) -> str | None:
    """What else a fraction may be, if it is not one that people write: 11/2 is 1 1/2, and 6/9 is a pair."""
    match = _LEADING_FRACTION.fullmatch(plain(text[:80]))
    if not match or re.match(r"[*×]? ?(?:l|fp[uk])$", match[3]):
        return None
    top, bottom = int(match[1]), int(match[2])
    if bottom in _BINARY and top % 2 and top < bottom and match[3] not in ("ft", "m", "'"):
        return None
    for cut in range(len(match[1]) - 1, 0, -1) if bottom in _BINARY and top % 2 else ():
        if int(match[1][cut:]) < bottom < top:
            return f"if it is {match[1][:cut]} {match[1][cut:]}/{bottom}, add the space"
    return "if it is two values, give each its own key or item"
