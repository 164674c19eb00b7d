"""The shapes that a [section] can name, for the terminal and as JSON."""

from collections.abc import Iterator
from itertools import groupby

from rich.console import RenderableType

from strandcli.output.formats.json_text import Json
from strandcli.output.terminal.blocks import add_row, columns, heading, labelled, text
from strandcli.section.geometry import Ring
from strandcli.section.shapes import SHAPES, make_section
from strandcli.section.standard import CREDIT, NAMES, UNCONFIRMED, Standard, is_unconfirmed, standards
from strandcli.tolerance import tidy
from strandcli.units import Amount, Kind, Units

_SIZED = [name for name in SHAPES if name not in NAMES]
_KINDS: tuple[Kind, ...] = ("length", "area", "inertia")
_HEADINGS = {"height": "h", "width": "b", "web_width": "bw", "area": "A", "centroid": "yb", "inertia": "I"}


def _properties(name: str) -> dict[str, Amount]:
    section = make_section(name)
    return {
        "height": Amount(section.height, "length"),
        "width": Amount(section.right - section.left, "length"),
        "web_width": Amount(section.web_width, "length"),
        "area": Amount(section.area, "area"),
        "centroid": Amount(section.centroid, "length"),
        "inertia": Amount(section.inertia, "inertia"),
        "perimeter": Amount(section.perimeter, "length"),
    }


def _source(row: Standard) -> str:
    return row.source + f"; basis U: {UNCONFIRMED}" * is_unconfirmed(row.name)


def _sizes(name: str) -> str:
    shape = SHAPES[name]
    return ", ".join(shape.needs) + "".join(f"; optionally {size}" for size in shape.takes)


def section_list(units: Units) -> Iterator[RenderableType]:
    for title, series in groupby(standards().values(), lambda row: row.type):
        rows = list(series)
        yield heading(title, _source(rows[0]))
        table = columns(("", *_HEADINGS.values()), "l" + "r" * len(_HEADINGS))
        for row in rows:
            found = _properties(row.name)
            add_row(table, (f"{row.name:<10}", *(f"{units.figure(*found[key]):>6}" for key in _HEADINGS)))
        yield table
    yield heading("Shapes that you size")
    yield labelled((name, _sizes(name)) for name in _SIZED)
    yield text("")
    yield text(f"Units: {', '.join(units.labels[kind] for kind in _KINDS)}. bw is of all webs; yb is from the soffit.")
    yield text(CREDIT)
    yield text("`strandbond sections NAME` gives a shape's outline and source.")


def section_page(name: str, units: Units) -> Iterator[RenderableType]:
    if name in _SIZED:
        yield heading(name)
        yield text(f"Give its sizes under [section]: {_sizes(name)}.")
        return
    row = standards()[name]

    def listed(numbers: str, each: int) -> str:
        figures = [units.figure(float(word), "length", 5) for word in numbers.split()]
        return " ".join(f"({', '.join(figures[i : i + each])})" for i in range(0, len(figures), each))

    yield heading(name, row.type)
    facts = [(key.replace("_", " ").capitalize(), units.show(*amount)) for key, amount in _properties(name).items()]
    facts += [
        ("Right half (x, y)", listed(row.half_outline, 2)),
        ("Its void (x, y)", listed(row.half_void, 2)),
        ("Voids (x, y, diameter)", listed(row.round_voids, 3)),
        ("Source", _source(row)),
    ]
    yield labelled(fact for fact in facts if fact[1])
    yield text("")
    yield text(CREDIT)


def _entry(row: Standard, units: Units, in_full: bool) -> Json:
    def corners(ring: Ring) -> list[list[float]]:
        return [[tidy(units.convert(value, "length")) for value in corner] for corner in ring]

    section = make_section(row.name)
    entry: Json = {"name": row.name, "type": row.type, "family": row.family, "source": row.source, "basis": row.basis}
    entry |= {key: tidy(units.convert(*amount)) for key, amount in _properties(row.name).items()}
    drawn = {"outline": corners(section.outline), "voids": [corners(void) for void in section.voids]}
    return entry | drawn if in_full else entry


def sections_json(name: str | None, units: Units) -> Json:
    sized = {each: SHAPES[each] for each in _SIZED if name in (None, each)}
    return {
        "units": {kind: units.labels[kind] for kind in _KINDS},
        "sections": [_entry(row, units, bool(name)) for row in standards().values() if name in (None, row.name)],
        "sized": [{"name": each, "needs": shape.needs, "takes": shape.takes} for each, shape in sized.items()],
        "credit": CREDIT,
    }
