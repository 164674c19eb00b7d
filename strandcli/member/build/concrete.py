"""The section, the deck and the concrete."""

from strandcli import limits
from strandcli.codes import Code
from strandcli.member.build.reader import Reader
from strandcli.member.model import NORMAL_WEIGHT, WEIGHT_RANGES, Concrete
from strandcli.member.values import OVERALL_SIZE
from strandcli.section.block import Deck
from strandcli.section.geometry import Section
from strandcli.section.polygon import ShapeError
from strandcli.section.shapes import SHAPES, make_section
from strandcli.tolerance import at_most

_EXAMPLES = {"cores": "6", "outline": "[[0, 0], [12, 0], [12, 32], [0, 32]]"}


def build_section(r: Reader) -> Section | None:
    name = r.need("shape", '"rectangle"')
    if name is None:
        return None
    shape = SHAPES[name]
    keys = (*shape.needs, *shape.takes)
    for key in r.table:
        if key != "shape" and key not in keys and r.get(key) is not None:
            takes = f"which takes {', '.join(keys)}" if keys else "which has standard sizes"
            r.refuse(key, f"is not used by {name}, {takes}; remove it")
    for key in shape.needs:
        r.need(key, _EXAMPLES.get(key, '"12 in"'), f" for {name}")
    sizes = {key: r.get(key) for key in keys if key in r or key in shape.needs}
    if None in sizes.values():
        return None
    try:
        if name == "polygon":
            _check_polygon(sizes["outline"], sizes.get("voids", ()))
        return make_section(name, **sizes)
    except ShapeError as error:
        r.refuse(error.key, f"does not make a section: {error}")
        return None


def _check_polygon(outline: tuple[tuple[float, float], ...], voids: tuple[tuple[object, ...], ...]) -> None:
    if len(outline) + sum(map(len, voids)) > limits.POLYGON_POINTS:
        raise ShapeError("voids", f"the polygon is over the limit of {limits.POLYGON_POINTS:,} points; simplify it")
    assert OVERALL_SIZE.quantity is not None
    if not all(OVERALL_SIZE.quantity.holds(max(axis) - min(axis)) for axis in zip(*outline, strict=True)):
        raise ShapeError("outline", "its width and height must be from 1 to 400 in; check the corners and units")


def build_deck(r: Reader) -> Deck | None:
    sizes = r.need("width", '"96 in"'), r.need("thickness", '"8 in"'), r.need("fc", '"4000 psi"')
    return None if None in sizes else Deck(*sizes)


def build_concrete(r: Reader, has_strands: bool, code: Code) -> Concrete | None:
    fc = r.need("fc", '"5000 psi"')
    fci = r.need("fci", '"4000 psi"', " for a member with strands") if has_strands else r.get("fci")
    kind = r.default("type", "normal")
    if fc is None:
        return None
    if fci is not None and not at_most(fci, fc):
        r.refuse("fci", f"is above fc ({r.seen('fc')}); the strength at release cannot be the greater")
    weight = r.default("unit_weight", NORMAL_WEIGHT, "unit_weight") if kind == "normal" else r.get("unit_weight")
    ec = r.default("ec", code.modulus(fc, kind, weight or WEIGHT_RANGES[kind][0]), "stress")
    return Concrete(fc, fci, kind, ec, weight, r.get("fct"))
