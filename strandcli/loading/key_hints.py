"""What to say about a name that is no key."""

import re
from collections.abc import Collection

from strandcli.loading.key_names import canonical, symbol
from strandcli.loading.unit_names import find_unit
from strandcli.problems import nearest


def _each(names: str, remedy: str) -> dict[str, str]:
    return dict.fromkeys(map(symbol, names.split()), remedy)


_WHEN = "give fpbt for the stress just before release (or fpj at jacking), or fsi for the stress just after it"
_SPAN = "give length overall, and supports if the bearings are in from the ends"
TWO_MEANINGS = {
    **_each(
        "fpi fi fp0 fpo pi p0 po sigma_p0 sigma_pi initial_stress initial_prestress initial_force initial_tension",
        f"means before release to some, and after it to others; {_WHEN}",
    ),
    **_each("aps ap", "may be the area of one strand or of them all; give area for one strand, and count"),
    **_each("span l", f"may be the overall length or the distance between the bearings; {_SPAN}"),
    **_each("dl gk wd", "may or may not include the member's own weight; give dead, which leaves it out"),
    **_each("udl w", "may be factored or not; under [loads], give uniform if it is, or dead and live if it is not"),
    **_each("bar_number bar_no", 'may be the size or how many there are; give size, like "#5", and count'),
}
# Words that are no key in any table, and the way to say what they mean.
_INSTEAD = {
    **_each("fcu fcui fci_cube fck_cube", 'is a cube strength; give the cylinder strength, or a class like "C40/50"'),
    **_each("design_span clear_span span_length effective_span", f"is not a key; {_SPAN}"),
    **_each("eci ecm(t)", "is not a key; the modulus at release is worked out from fci, so remove it"),
    **_each("self_weight", "is not a key; with dead and live loads it is worked out from the section, so remove it"),
}
# The same, for one table.
_REMARK = "write a remark as a comment, after #"
_BY_OUTLINE = 'the section\'s properties are worked out from its shape; for another shape, use "polygon" with outline'
_STRANDS = {
    "fy": "a strand's yield stress is fpy",
    "cover": "give y, the height of the strands' centre above the soffit, or ring, the diameter of a circle of them",
    "spacing": "the spacing of strands is not used, so remove it",
    **_each("force pe p", 'give the force in one strand as fpj, fsi or fse, like fpj = "31 kip"'),
}
_HERE = {
    "": {
        "type": "the kind of member is kind",
        "member": "its keys go at the top of the file, under no heading",
        "geometry": "give length at the top of the file, and the sizes under [section]",
        "slab": 'a composite slab is [deck]; a member that is a slab has kind = "slab"',
        "strand": "each group is one [[strands]], and what they share goes under [prestress]",
        **_each("material materials", "give the concrete under [concrete], and the strand under [prestress]"),
        **_each("spiral ties hoops", "hoops at the ends go under [confinement], and stirrups under [[stirrups]]"),
    },
    "section": {
        "d": "give diameter or height; the depth to the steel goes under [[strands]] or [[bars]]",
        "name": "a standard shape is named in shape; the member's name goes at the top of the file",
        **_each("a ag ac area i ig ix inertia yb yt sb st", _BY_OUTLINE),
        **_each("top_flange_width bottom_flange_width", 'an I-section is shape = "polygon", with its outline'),
    },
    "bars": {
        "length": "the length available is embedment; the member's length goes at the top of the file",
        "phi": "the bar's diameter is size; the strength factor phi goes at the top of the file",
        "area": "a bar's area follows from its size; the area that the design needs is required_area",
        **_each("top top_bar", "give concrete_below, the depth of concrete cast below the bar"),
    },
    "strands": _STRANDS,
    "prestress": _STRANDS,
    "stirrups": _each("from length count", "each zone starts where the last stops; give to, from the member's end"),
    "loads": {
        "moment": "a moment goes under [[critical]], with its x",
        **_each("snow wind roof_live", "add it to live, or give the factored total as uniform"),
    },
}


def refused_name(name: str) -> str | None:
    """The remedy for a word that engineers use, but that no table takes."""
    return TWO_MEANINGS.get(symbol(name)) or _INSTEAD.get(symbol(name))


def remedy_here(name: str, table: str) -> str | None:
    if name in ("note", "notes", "remark", "remarks", "comment", "comments", "description"):
        return _REMARK
    return _HERE.get(table, {}).get(symbol(name))


def without_unit(name: str, table: str) -> str | None:
    """The key before a unit, as in length_ft."""
    stem, _, unit = re.sub(r"[()\[\]]", "", name).rpartition("_")
    return canonical(stem, table) if stem and find_unit(unit) else None


def slip_of(name: str, known: Collection[str]) -> str | None:
    """The key that a name is a slip of the pen for. Short symbols are all near each other, so they have none."""
    jumbled = (key for key in known if sorted(key) == sorted(name) or symbol(key) == symbol(name))
    alike = [key for key in known if (key[0] == name[:1] or len(name) > 6) and abs(len(key) - len(name)) < 3]
    return next(jumbled, None) or nearest(name, alike, 0.8) if len(name) > 3 else None
