"""What a schedule's heading is: a key, something that may be meant for one, or a column for people."""

import re
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache

from strandcli.loading.fields import value_of
from strandcli.loading.keys import nearest_dotted, refused_name, resolve
from strandcli.loading.numerals import NUMBER, plain
from strandcli.loading.quantities import Context
from strandcli.loading.unit_names import find_unit
from strandcli.loading.values import ShapeName
from strandcli.problems import KeyPath, nearest
from strandcli.reading.format_units import is_unit
from strandcli.reading.headings import Column, columns_of
from strandcli.section.shapes import SHAPES

NAME, LENGTH = ("name",), ("length",)

# Headings that are near a key's name, but that no result depends on.
_CLERICAL = re.compile(
    r"(?:.* )?(?:remarks?|notes?|comments?|descriptions?|dates?|by|status|supplier|drawings?|dwg|sheet|ref|reference"
    r"|cost|price|location|rev|revision|job|project|designer|checker|checked|title|grid|bed|order|ticket)"
    r"(?: no| number| id)?"
    r"|(?:remarks?|notes?|comments?|date) .*|(?:total |piece )?(?:qty|quantity|weight|pcs|pieces)(?: req\w*| d)*"
    r"|no|nr|nos|number|(?:no|number) (?:off|req\w*(?: d)?|of (?:pieces|units|members))|(?:product|cost|item|bar) ?code"
    r"|level|floor|(?:floor|roof) level|lot|bay|pos|ok|row|check|finish|fire(?: rating)?|phase|pour|day"
)
_MEMBER = r"piece|member|element|unit|beam|girder|plank|slab|pile|panel"
_MARK = re.compile(rf"(?:(?:{_MEMBER}) )?(?:marks?|mk)(?: no)?|(?:{_MEMBER})(?: (?:id|no|number|name|ref))?")
_LABEL = re.compile(r"id|label|tag|ref|item|designation")
_STRAND = r"(?:strand|cable|tendon|wire|litze|toron|cordoalha)"
# Other words for a key, found anywhere in a heading. The first that matches is offered.
_OTHER_WORDS = {
    r"\blive|imposed|\bl ?l\b|\bsnow|variable|^wind\b|uplift|surcharge": "loads.live",
    r"\bdead|\bs?i?dl\b|permanent|self ?w|\bfinishes|partition|services|ceiling|collateral|\bmep\b": "loads.dead",
    r"\btrib": "loads.width",
    r"\bload|\budl\b|\bwu?\b": "loads.uniform",
    r"^point|concentrated": "loads.points.1.force",
    r"moment": "critical.1.moment",
    r"shear|reaction": "critical.1.shear",
    r"debond|unbond|sleeve|shield|\bmask|blanket|sheath": "strands.1.debond",
    r"\bharp|drape|hold ?down|depress": "strands.1.harp",
    r"topping|screed|\bdeck": "deck.thickness",
    r"\bjack|\bpull|tension|prestress|\bforce": "fpj",
    r"stirrup|\blinks?\b|\bties\b": "stirrups.1.spacing",
    r"rebar|\bbars?\b|reinf": "bars.1.count",
    rf"{_STRAND}.*(?:size|dia|ø|type)|(?:size|dia).*{_STRAND}|^dia|ø": "prestress.size",
    rf"{_STRAND}|pattern|^(?:top|bottom|bot|btm)(?: row|$)|^row \d": "strands.1.count",
    r"\b(?:release|transfer|initial|strip\w*) strength|strength at|^transfer$": "fci",
    r"strength|concrete$|\bconc$|^mix$|^class$|\b28 ?d": "fc",
    r"(?:unit|concrete) w(?:eigh)?t|densit": "concrete.unit_weight",
    r"^(?:overall |total )?depth|\bdeep|thick|\bthk|^ht$": "section.height",
    r"\bwide|breadth": "section.width",
    r"profile|section$": "section.shape",
    r"\bbrg\b|\bseat": "bearing",
    r"\blwc?\b|light ?weight": "concrete.type",
    r"^cut$": "strands.1.cuts",
    r"^lift|\bpick": "lifting.points",
    r"confine|\bhoops?\b|spiral": "confinement.spacing",
    r"overhang|\bcant(?:ilever|$)": "supports.1",
    r"\bspan|\blong|\blen\b|\blg|\bo ?a ?l\b|länge|\bluz|portée|\bclear$": "length",
    r"^cgs|centroid": "strands.1.y",
    r"\becc": "strands.1.eccentricity",
    r"\bstress": "fse",
}
_VALUES = {
    r"l?c ?\d+ ?/ ?\d+": "fc",
    r"(?:sand[ -]|all[ -])?light ?weight|uhpc": "concrete.type",
    r"\d\d+ ?[x×] ?\d\d+": "section.width",
}
# Parts of keys' names that mean nothing alone.
_COMMON = ("name", "format", "code", "type", "kind", "check", "reason", "subject", "area", "end", "to", "number", "in")
_QUANTITY = re.compile(rf"\d+ ?(?:'|ft) ?-? ?\d.*|[-+]?{NUMBER} ?(?P<unit>\D.{{0,12}})")


@lru_cache(maxsize=1024)
def _path(name: str) -> KeyPath | None:
    try:
        return resolve(name, suggest=False)[0]
    except ValueError:
        return None


def is_key(column: Column) -> bool:
    return _path(column.name) is not None


def are_keys(marks: Iterable[str]) -> bool:
    """Whether what should be marks are headings. A mark may well be B or H."""
    return any(len(column.name) > 1 and is_key(column) for column in columns_of(list(marks)).values())


def _words(name: str) -> str:
    return " ".join(re.findall(r"[^\W\d_]+|\d+", re.sub("['′’]", "", name)))


@lru_cache(maxsize=1024)
def _near_key(name: str) -> str | None:
    words = _words(name)
    if re.search(r"[a-z]\.\w", name) and (close := nearest_dotted(name)):
        return close
    if _CLERICAL.fullmatch(words) or _MARK.fullmatch(words) or _LABEL.fullmatch(words):
        return None
    if other := next((key for pattern, key in _OTHER_WORDS.items() if re.search(pattern, words)), None):
        return other
    parts = [word for word in words.split() if word.isalpha() and word not in _COMMON and not _CLERICAL.fullmatch(word)]
    parts = [word for word in parts if len(word) > 2 or word[0] == "f" or len(parts) == 1]
    close = next(filter(None, map(nearest_dotted, [name, *parts])), None)
    if close is None and (slip := nearest(words, ("span", "live load", "dead load", "strands", "mark"), 0.75)):
        return "mark" if slip == "mark" else _near_key(slip)
    return close


def _is_unit(text: str) -> bool:
    return bool(find_unit(plain(text)) or is_unit(text))


def _carries_a_unit(column: Column, cells: Sequence[str]) -> bool:
    """In its brackets, as its only or last word, or in most of its cells."""
    if _is_unit(column.unit) or (len(column.name) > 1 and _is_unit(column.name) and any(c[0].isdigit() for c in cells)):
        return True
    last = re.search(r"[ ,_]([^ ,_]{2,}|m)$|(%)$", column.name)
    if last and _is_unit(last[1] or last[2]) and any(cell[0].isdigit() for cell in cells):
        return True
    units = [match["unit"] or "ft" for cell in cells if (match := _QUANTITY.fullmatch(plain(cell[:80])))]
    # A lone letter is more likely a label, as in the grid line 3N.
    measured = sum(_is_unit(unit) and (len(unit) > 1 or unit in "m'\"") for unit in units)
    return 2 * measured > len(cells) and not re.search("remark|note|comment|description", column.name)


def _is_shape(cell: str) -> bool:
    try:
        return not SHAPES[str(value_of(ShapeName).read(cell, Context(None)))].needs
    except ValueError:
        return False


def _key_of_cells(column: Column, cells: Sequence[str]) -> str | None:
    """Whatever its heading, a column of shapes, sizes or kinds of concrete says what the members are."""
    if not cells or _CLERICAL.fullmatch(_words(column.name)):
        return None
    for pattern, key in _VALUES.items():
        if any(re.fullmatch(pattern, plain(cell[:80])) for cell in cells):
            return key
    return "section.shape" if all(map(_is_shape, cells)) else None


def objection(column: Column, cells: Sequence[str], has_marks: bool) -> str | None:
    """Why a column that is no key cannot be passed over. `cells` are the first under it."""
    name, words = column.name, _words(column.name)
    if remedy := refused_name(name):
        return remedy
    if not has_marks and _MARK.fullmatch(words):
        return 'is not a known key; the nearest is "mark"'
    if (close := _near_key(name)) and not (has_marks and _path(close) == NAME):
        try:
            resolve(name)
        except ValueError as error:
            if "not a known key" not in str(error):
                return str(error)
        return f'is not a known key; the nearest is "{close}"'
    if key := _key_of_cells(column, cells):
        return f'is not a known key, but its cells are values of one; head it "{key}"'
    if _carries_a_unit(column, cells):
        return "is not a known key, but it has a unit, so it may be meant for one; head it with its key"
    symbol = re.fullmatch(r"[^\W\d]{1,2}(?: \d+)?|f[a-z]{2}|[a-z] [a-z]+|[a-z](?:max|min)", words)
    if symbol and not (_CLERICAL.fullmatch(words) or _LABEL.fullmatch(words)) and any(c[0].isdigit() for c in cells):
        return "is not a known key, but it looks like a symbol; head it with its key"
    return None


def _suggests_a_key(column: Column) -> bool:
    return not column.set_aside and bool(is_key(column) or refused_name(column.name) or _near_key(column.name))


def could_head(column: Column) -> bool:
    """For finding the header of a table that has not one key."""
    return len(column.name) < 30 and (_suggests_a_key(column) or bool(_MARK.fullmatch(_words(column.name))))


def lists_members(columns: Collection[Column]) -> bool:
    """Whether headings are those of a schedule, right or wrong, and not of a look-up table or a list for people."""
    read = [column for column in columns if not column.set_aside]
    paths = {path for column in read if (path := _path(column.name))}
    if all(map(is_key, read)) or LENGTH in paths or any("." in column.name and is_key(column) for column in read):
        return True
    described = [column for column in read if _path(column.name) != NAME and _suggests_a_key(column)]
    if any(_MARK.fullmatch(_words(column.name)) and (is_key(column) or NAME not in paths) for column in read):
        return bool(described)
    named = NAME in paths or any(_LABEL.fullmatch(column.name) for column in read)
    return named and any(is_key(column) or _near_key(column.name) == "length" for column in described)


def is_header(cells: list[str]) -> bool:
    """Whether a row is plainly a schedule's header, however many of its columns are for people."""
    if any(cell[:1].isdigit() for cell in cells):
        return False
    columns = columns_of(cells[:2000]).values()
    paths = {path for column in columns if (path := _path(column.name))}
    if any(column.name == "mark" for column in columns):
        return sum(map(_suggests_a_key, columns)) > 1
    return len(paths) > 1 and (LENGTH in paths or (NAME in paths and 2 * len(paths) > len(columns)))
