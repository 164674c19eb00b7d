"""Notes as drawings have them, spelled out as the keys that they stand for: grade = 60, size = "#4 @ 12 in"."""

import re
from collections.abc import Callable
from typing import NamedTuple

from strandcli.loading.numerals import NUMBER, plain
from strandcli.loading.unit_names import find_unit


class Shorthand(NamedTuple):
    """Another name for a key, whose value is written in another way. `value` raises ValueError with the remedy."""

    key: str
    value: Callable[[object], object]


def _text(value: object) -> str:
    return plain(value[:200]) if isinstance(value, str) else ""


def _steel_grade(value: object) -> object:
    """A bare grade is in ksi or in MPa by its number, whatever the file's units."""
    bare = (isinstance(value, int | float) and 0 < value < 10_000) or _text(value).isdigit()
    return f"Grade {value}".removesuffix(".0") if bare else value


def _strength_class(value: object) -> object:
    if not re.fullmatch(r"l?c ?\d+ ?/ ?\d+", _text(value)):
        raise ValueError('may be a cube or a cylinder strength; give both, like "C40/50", or give fc')
    return value


def _force(value: object) -> object:
    match = re.fullmatch(rf"{NUMBER} ?(.+)", _text(value))
    if not match or (find_unit(match[1]) or ("",))[0] != "force":
        raise ValueError("needs a unit of force; give the force in one strand, in kip or kN")
    return value


def _switch(on: str, off: str) -> Callable[[object], object]:
    return lambda value: on if flag(value) else off


def flag(value: object) -> bool:
    if isinstance(value, bool):
        return value
    if _text(value) not in ("true", "false", "yes", "no", "on", "off", "y", "n"):
        raise ValueError("must be true or false")
    return _text(value) in ("true", "yes", "on", "y")


_CLASS = dict.fromkeys(("class", "strength_class", "grade"), Shorthand("fc", _strength_class))
_STRAND = {"grade": Shorthand("fpu", _steel_grade), "jacking_force": Shorthand("fpj", _force)}
_BAR = {"grade": Shorthand("fy", _steel_grade)}
SHORTHANDS: dict[str, dict[str, Shorthand]] = {
    "concrete": _CLASS | {"lightweight": Shorthand("type", _switch("lightweight", "normal"))},
    "deck": _CLASS,
    "prestress": _STRAND,
    "strands": _STRAND,
    "bars": _BAR
    | dict.fromkeys(("epoxy", "epoxy_coated"), Shorthand("coating", _switch("epoxy", "none")))
    | dict.fromkeys(("hook", "hooked"), Shorthand("end", _switch("hook", "straight"))),
    "stirrups": _BAR,
}

_STRAND_NOTES = {
    "fpu": re.compile(r"\b(?:(?:grade|gr\.?) ?-?|(?=\d{3} ?-?k))(\d{3,4})(?: ?-?k(?:si)?)?\b"),
    "relaxation": re.compile(r"\b(low?[ -]?(?:lax|relaxation)|lr|stress[ -]?relieved)\b"),
    "type": re.compile(r"\b(?:(?:7|seven)[ -]?wire(?: strands?)?|strands?|(?:indented )?(wire)s?)\b"),
}
_BAR_NOTE = re.compile(
    r"(?:\(?(?P<count>\d+)\)? ?[-x]? ?(?=[#øφht] ?\d))?(?P<size>[^@]+?)(?: ?(?:@| at ) ?(?P<spacing>.+))?"
)


def _strand_note(name: str, value: str) -> dict[str, object]:
    """The size or the type of a strand, with its grade and relaxation: 1/2" 270K low-lax."""
    rest, said = _text(value), dict[str, object]()
    for key, pattern in _STRAND_NOTES.items():
        if match := pattern.search(rest):
            said[key] = f"Grade {match[1]}" if key == "fpu" else match[1] or "strand"
            rest = rest[: match.start()] + rest[match.end() :]
    if not said:
        return {name: value}
    rest = rest.strip(" ,;-")
    return said | {name: rest} if rest or name == "size" else said


def _bar_note(table: str, value: str) -> dict[str, object]:
    """The size of a bar, with its count or spacing: 4-#8, H10 @ 200."""
    match = _BAR_NOTE.fullmatch(_text(value))
    said: dict[str, object] = {key: text for key, text in match.groupdict().items() if text} if match else {}
    return said if len(said) > 1 and (table == "bars" or "count" not in said) else {"size": value}


def spelled_out(table: str, name: str, value: object) -> dict[str, object]:
    """The keys and values that one key of a table stands for. Most stand for themselves."""
    if shorthand := SHORTHANDS.get(table, {}).get(name):
        return {shorthand.key: value if value is None else shorthand.value(value)}
    if (table, name) == ("section", "voids") and (type(value) is int or _text(value).isdigit()):
        return {"cores": value}
    if isinstance(value, str):
        if (table, name) == ("", "section"):
            return {name: {"shape": value}}
        if table in ("strands", "prestress") and name in ("size", "type"):
            return _strand_note(name, value)
        if table in ("bars", "stirrups", "confinement") and name == "size":
            return _bar_note(table, value)
    return {name: value}
