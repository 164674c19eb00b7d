"""One cell of a table, read as its author sees it, or refused.

A label keeps its look. A quantity keeps its full precision, and takes the sign, scale and unit that its format shows.
A value that its format hides is read all the same, and said to be unseen.
"""

import re
from typing import Self

from strandcli.reading.format_units import abbreviates, unit_beside
from strandcli.reading.number_format import Section, digits, number_section, text_section

# What a format means depends on the column, which is known here by the last word of its heading.
_LABELS = re.compile(r"mark|name|reason|subject|title|job|designer|checker|revision|date|extends|source|specimen")
_COUNTS = re.compile(r"count|cores|legs|bundle|tests")
_FACTORS = re.compile(r"(?:.*_)?(?:phi|ratio|alpha|gamma)(?:_.*)?|impact")

_FORCES = re.compile(r"axial|force|shear|moment.*|uniform|dead|live|fp[jb]t?|fs[ie]|[pvmw]u|[vm]ed|v")
_SMALL_UNITS = re.compile(r"p[sl][if]|mm|pa|kg.*|(?:lb[sf]?|n)\b.*|.*-lbs?")

# Spreadsheets translate their errors, and all but a few keep this form.
_ERROR = re.compile(
    r"#[¡¿]?[^\W\d_a-z][^\Wa-z]+(?:[/.][^\Wa-z]+)?[!?]|(?i:#(?:N/[ABDV]|NV|I/T|Н/Д|GETTING_DATA))|Err:\d{3}|#{4,}"
)
_BAR_NUMBER = re.compile(r"(?:#|no\.?) ?(?:[3-9]|1[0148])", re.I)
_MORE_DIGITS = re.compile(r"\d| *\d+/\d| *(?:'|′|ft)[- ]*[1-9]")
_GROUPING = re.compile(r"[0#?]+(?:[ .,'’][0#?]{3})+(?:\.[0#?]*)?")
# Words and signs in a format that would change what its number means.
_QUALIFIES = re.compile(
    r"(?i:\b(?:cube|cu|lw|lwc|light\w*|epoxy|from|unfactored|service|p\.s\.[fi]|sft|sqm|sqft)\b)|^(?:M|LC) 0"
)
_SIGNS = re.compile(r"(?i:\b(?:tens\w*|uplift|up|pull\w*|hog\w*|neg\w*)\b)|\(T\)|^(?:T|[–—(]|\(-\)) +0")

ERROR_VALUE = "is a spreadsheet's error, not a value; mend the formula, or type the value"
UNCALCULATED = "is a formula with no saved value; open the workbook, recalculate it (Ctrl+Alt+F9) and save it"
STRUCK = "it is struck out; delete it if it no longer holds"
_HIDDEN = "its number format hides it; set the format to General, or clear the cell"
_SIGN_HIDDEN = "its number format shows no minus sign; set the format to General"
_SCALED = "its number format shows it in thousands; set the format to General"
_DATE = 'is a date or a time; set the cell\'s format to General, and type the value with its unit, like "1/2 in"'


class CellError(ValueError):
    """Why a cell is not read, and the remedy."""


class _Explained(str):
    reason: str

    @classmethod
    def because(cls, text: str, reason: str) -> Self:
        cell = cls(text)
        cell.reason = reason
        return cell


class Spoilt(_Explained):
    """A cell of a workbook that holds no value."""


class Unseen(_Explained):
    """What a cell holds, where it shows something else."""


class Marked(_Explained):
    """A cell whose font casts doubt on its value."""

    cell: str

    @classmethod
    def on(cls, cell: str, reason: str) -> Self:
        marked = cls.because(cell, reason)
        marked.cell = cell
        return marked


class Dated(str):
    """A date or a time, in ISO form."""


class Formatted(str):
    """A cell of a workbook that has a number format. As a string it is the value without that format."""

    value: float | str
    code: str

    @classmethod
    def of(cls, value: float | str, code: str) -> Self:
        cell = cls(value if isinstance(value, str) else f"{value:.15g}")
        cell.value, cell.code = value, code
        return cell


def _shown(section: Section, body: str) -> str:
    return f"{section.before}{body if section.body else ''}{section.after}".strip()


def _unit(section: Section, key: str, heading_unit: str, value: float = 1) -> str:
    """The unit that a format shows, unless it adds nothing to the heading's or can only be a label."""
    unit = unit_beside(section.before, section.after)
    if abbreviates(unit, heading_unit) and not re.fullmatch(r"fp[jb]t?|fs[ie]", key):
        return ""
    letter = unit.lower()
    if letter == "l":  # a share of the length, or "long"
        return unit if abs(value) <= 1 and key != "length" else ""
    if letter in ("k", "n", "t") and not _FORCES.fullmatch(key):  # top, north, or ksi cut short
        return "ksi" if letter == "k" and key.startswith(("f", "e")) else ""
    return "" if letter in ("s", "sp") and key != "size" else unit


def _keeps_its_look(shown: str, key: str, heading_unit: str) -> bool:
    return bool(_LABELS.fullmatch(key) or (key == "size" and not heading_unit and _BAR_NUMBER.fullmatch(shown)))


def _text(text: str, code: str, key: str, heading_unit: str) -> str:
    section = text_section(code)
    if not (shown := _shown(section, text)):
        return Unseen.because(text, _HIDDEN)
    if _keeps_its_look(shown, key, heading_unit) or not section.body:
        return shown
    unit = _unit(section, key, heading_unit)
    # A value that was typed with its own unit keeps it.
    return text if not unit or not text[-1].isdigit() else f"{text} {unit}"


def _splits_the_digits(section: Section) -> bool:
    """As 0'-00" does, which shows 2406 as 24'-06"."""
    body = "".join(piece.text for piece in section.body)
    return bool(section.inside.strip()) and "/" not in section.pattern and not _GROUPING.fullmatch(body)


def _quantity(value: float, section: Section, shown: str, key: str, heading_unit: str) -> str:
    before, after = section.before.strip(), section.after.strip()
    if before.lower() == "l/" or _splits_the_digits(section) or _MORE_DIGITS.match(section.after):
        return shown
    # In 0' ?/12" the mark inside is the unit of the whole.
    inside = unit_beside("", section.inside) if "/" in section.pattern else ""
    unit = inside or unit_beside(before, after)
    if unit and re.match(r"\(?[x×*] ?1", after):  # a multiplier, as in "×1000 lb"
        return shown
    thousands = (section.commas, unit.lower()[:1]) in ((1, "k"), (2, "m")) and unit.lower()[1:2] in ("", " ")
    if thousands and heading_unit not in ("k", "kip", "kips"):  # 6k under psi is 6,000 psi
        return f"{value:.15g} {unit[2:]}".strip()
    if section.percents and heading_unit == "l":
        return f"{value:.15g}"
    if section.commas and not unit and _SMALL_UNITS.fullmatch(heading_unit):  # 6.0 under psi is not 6 psi
        return Unseen.because(f"{value:.15g}", _SCALED)
    scaled = section.scaled(value)
    return f"{scaled:.15g} {inside or _unit(section, key, heading_unit, scaled)}".strip()


def _number(value: float, code: str, key: str, heading_unit: str) -> str:
    section, minus = number_section(code, value)
    if not (shown := _shown(section, digits(section, abs(section.scaled(value))))):
        return Unseen.because(f"{value:.15g}", _HIDDEN)
    shown = "-" * minus + shown
    if _keeps_its_look(shown, key, heading_unit):
        return shown
    if _COUNTS.fullmatch(key) or (section.percents and _FACTORS.fullmatch(key)):
        return f"{value:.15g}"
    if not section.body:  # a dash for zero, or a word in place of the number
        if value and heading_unit and not re.search(r"\d", shown):
            return Unseen.because(f"{value:.15g}", _HIDDEN)
        return shown if value or shown.lower() in ("no", "false") else "0"
    if value < 0 and not minus and not section.coloured:
        positive, _ = number_section(code, -value)
        if (section.before.strip(), section.after.strip()) == (positive.before.strip(), positive.after.strip()):
            return Unseen.because(_quantity(value, section, shown, key, heading_unit), _SIGN_HIDDEN)
    if value > 0 and section.before.strip() in ("-", "−"):
        value = -value
    read, words = _quantity(value, section, shown, key, heading_unit), f"{section.before} 0 {section.after}".strip()
    if read != shown and (_QUALIFIES.search(words) or (value > 0 and _FORCES.fullmatch(key) and _SIGNS.search(words))):
        return Unseen.because(read, f'its number format shows "{shown}", which may mean more; type the value in full')
    return read


def read_heading(cell: str) -> str:
    """A heading's format may add its unit."""
    if isinstance(cell, Formatted) and isinstance(cell.value, str) and not cell.rstrip().endswith((")", "]")):
        section = text_section(cell.code)
        if unit := unit_beside("", section.after):
            return f"{cell} ({unit})"
    return cell


def read_cell(cell: str, text: str, name: str, unit: str) -> str:
    """What a cell says in the column of that name and unit. `text` is the cell, trimmed. Raises CellError."""
    if text[0] in "#E" and _ERROR.fullmatch(text):
        raise CellError(ERROR_VALUE)
    if type(cell) is str:
        return text
    if isinstance(cell, Marked):
        return Unseen.because(read_cell(cell.cell, text, name, unit), cell.reason)
    if isinstance(cell, Spoilt):
        raise CellError(cell.reason)
    key = name.rpartition(".")[2].strip()
    if isinstance(cell, Formatted):
        if isinstance(cell.value, str):
            return _text(text, cell.code, key, unit)
        return _number(cell.value, cell.code, key, unit.lower())
    if isinstance(cell, Dated) and not _LABELS.fullmatch(key):
        raise CellError(_DATE)
    return text
