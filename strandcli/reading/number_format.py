"""A workbook's number formats: which section applies to a value, and what that section shows."""

import operator
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]|general|(?<=[0#?.])e[-+][0#]+|(?<=[0#?])/[0-9#?]+|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d*\.?\d+)\]")
_TESTS = {"<=": operator.le, ">=": operator.ge, "<>": operator.ne, "<": operator.lt, ">": operator.gt, "=": operator.eq}
_DIGITS = ("0", "#", "?")
_ROUNDING = Context(prec=1000, rounding=ROUND_HALF_UP)


class Piece(NamedTuple):
    text: str
    literal: bool


class Section(NamedTuple):
    """One of the parts of a format that semicolons divide."""

    before: str
    body: tuple[Piece, ...]  # from the first place for a digit or for the text, to the last
    after: str
    percents: int = 0  # each shows the number a hundred times larger
    commas: int = 0  # each shows it a thousand times smaller
    condition: tuple[str, float] | None = None
    coloured: bool = False

    @property
    def pattern(self) -> str:
        return "".join(piece.text for piece in self.body if not piece.literal)

    @property
    def inside(self) -> str:
        return "".join(piece.text for piece in self.body if piece.literal)

    def scaled(self, value: float) -> float:
        return value * 100.0**self.percents / 1000.0**self.commas


GENERAL = Section("", (Piece("@", False),), "")


def _piece(token: str) -> Piece:
    if token.lower() in ("general", "@"):
        return Piece("@", False)
    if token[0] in '"\\':
        return Piece(token[1:].removesuffix('"') if token[0] == '"' else token[1:], True)
    if token[0] in "_*":  # padding
        return Piece(" ", True)
    if token[0] == "[":  # of colours, conditions and locales, only a locale's symbol shows
        return Piece(token[2:-1].partition("-")[0] if token.startswith("[$") else "", True)
    return Piece(token, len(token) == 1 and token not in "0#?.,")


def _section(tokens: list[str]) -> Section:
    pieces = [_piece(token) for token in tokens]
    places = [i for i, piece in enumerate(pieces) if not piece.literal and piece.text not in ".,"]
    start, end = (places[0], places[-1] + 1) if places else (0, 0)
    if start and tokens[start - 1] == ".":
        start -= 1
    commas = 0
    while end and end < len(tokens) and tokens[end] in ".,":
        commas += tokens[end] == ","
        end += 1
    commas += sum(map(len, re.findall(r",+(?=\.[0#?])", "".join(p.text for p in pieces[start:end] if not p.literal))))
    conditions = [(match[1], float(match[2])) for token in tokens if (match := _CONDITION.fullmatch(token))]
    return Section(
        "".join(piece.text for piece in pieces[:start]),
        tuple(pieces[start:end]),
        "".join(piece.text for piece in pieces[end:]),
        tokens.count("%"),
        commas,
        conditions[0] if conditions else None,
        any(re.match(r"\[[a-z]", token, re.I) for token in tokens),
    )


@lru_cache(maxsize=256)
def _sections(code: str) -> tuple[tuple[Section, ...], Section]:
    """The sections for numbers, and the one for text."""
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    sections = tuple(map(_section, parts))
    if len(parts) > 3 or "@" in parts[-1]:
        return sections[:-1][:3] or sections, sections[-1]
    return sections, GENERAL


def text_section(code: str) -> Section:
    return _sections(code)[1]


def number_section(code: str, value: float) -> tuple[Section, bool]:
    """The section that shows a value, and whether a minus sign is put before it."""
    sections = _sections(code)[0]
    usual = [(">" if len(sections) > 2 else ">=", 0.0), ("<", 0.0)]
    conditional = any(section.condition for section in sections)
    for index, section in enumerate(sections):
        condition = section.condition or (usual[index] if index < len(sections) - 1 else None)
        if condition is None or _TESTS[condition[0]](value, condition[1]):
            if not conditional:
                return section, value < 0 and index == 0
            only_negative = condition is not None and condition[0] in ("<", "<=", "=") and condition[1] <= 0
            return section, value < 0 and not only_negative
    return GENERAL, value < 0


def _fraction(pattern: str, size: float) -> str:
    below = pattern.partition("/")[2]
    whole, rest = divmod(size, 1)
    if below.isdigit() and int(below):
        top, bottom = round(rest * int(below)), int(below)
    else:
        top, bottom = Fraction(rest).limit_denominator(10 ** len(below) - 1).as_integer_ratio()
    return f"{size:.0f}" if top in (0, bottom) else f"{whole:.0f} " * bool(whole) + f"{top}/{bottom}"


def digits(section: Section, size: float) -> str:
    """What the body of a section shows for a number that is already scaled, and has no sign."""
    pattern = section.pattern
    if "/" in pattern:
        return _fraction(pattern, size)
    if "@" in pattern or "e" in pattern.lower():
        return f"{size:.15g}"
    left, _, right = pattern.replace(",", "").partition(".")
    rounded = _ROUNDING.quantize(Decimal(f"{size:.15g}"), Decimal(1).scaleb(-len(right)))
    whole, _, decimals = f"{rounded:f}".partition(".")
    whole = whole.lstrip("0").zfill(len(left.lstrip("#?")))
    decimals = decimals.rstrip("0").ljust(len(right.rstrip("#?")), "0")
    if re.match(r"[0#?]+,[0#?]", pattern) and not section.inside:
        whole = re.sub(r"(?<=\d)(?=(?:\d{3})+$)", ",", whole)
    # Digits fill their places outwards from the point, and the first place takes all that are left over.
    spare = len(whole) - len(left) + 1
    places = [whole[:spare], *whole[spare:]] if spare > 0 else [""] * (len(left) - len(whole)) + list(whole)
    fill = iter([*places[: len(left)], *decimals])
    shown = "" if left else whole
    for text, literal in section.body:
        shown += text if literal or text == "." else next(fill, "") if text in _DIGITS else ""
    return shown
