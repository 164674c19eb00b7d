"""Doubts about where the steel lies, in the section and along the member."""

from collections.abc import Iterator

from strandcli.member.model import Bar, Member
from strandcli.methods.bar_terms import is_top
from strandcli.problems import Caution
from strandcli.section.geometry import Section, moments
from strandcli.section.standard import UNCONFIRMED, is_unconfirmed
from strandcli.tolerance import at_most

_CLOSEST = 3.0  # diameters between centres, which is less than any code allows
_SHORTEST = 1.0  # in
_LEAST_COVER = 0.39  # in: under 10 mm
_NARROWEST_DECK = 20.0  # in
_THINNEST_DECK = 0.98  # in: under 25 mm
_CLOSEST_HOOPS = 1.9  # in: under 50 mm


def _strands(member: Member) -> Iterator[Caution]:
    groups = member.groups
    if any(group.cuts for group in groups):
        yield Caution("section-not-reduced", "the concrete section is not reduced where strands are cut", quiet=True)
    if groups and groups[0].debonded and any(all(group.debond[end] for group in groups) for end in (0, 1)):
        message = "every strand is debonded at one end or both; a debond under [prestress] reaches every group"
        yield Caution("all-debonded", message)


def _has_room(section: Section, area: float, y: float) -> bool:
    """Whether that much of the concrete can have its centroid at a level, if it is all taken from one face."""

    def centroid(from_top: bool) -> float:
        low, high = 0.0, section.height
        for _ in range(20):
            depth = (low + high) / 2
            band = (section.height - depth, section.height) if from_top else (0.0, depth)
            taken, first, _ = moments(section.slices, *band)
            low, high = (depth, high) if taken < area else (low, depth)
        return first / taken

    from_top = y > section.centroid
    if moments(section.slices, *((y, section.height) if from_top else (0.0, y)))[0] >= area:
        return True
    return area < section.area and (y <= centroid(True) if from_top else y >= centroid(False))


def _crowded(member: Member, section: Section) -> Iterator[Caution]:
    """A group may stand for several rows, so only its centroid is known. Harped strands are spread at the ends."""
    placed = sorted((group.level(0.0, member.length), index) for index, group in enumerate(member.groups))
    for from_face in (placed, placed[::-1]):
        area = first = 0.0
        for count, (y, index) in enumerate(from_face, 1):
            group = member.groups[index]
            cell = group.count * (_CLOSEST * group.size) ** 2
            area, first = area + cell, first + cell * y
            if not _has_room(section, area, first / area):
                names = ", ".join(member.groups[i].name for _, i in from_face[:count])
                message = "the section has no room for so many strands at that level; check count and the level"
                yield Caution("strands-do-not-fit", f"{message}: {names}")
                return


def _covers(member: Member, section: Section) -> Iterator[Caution]:
    for group in member.groups:
        levels = group.level(None, None), group.level(0.0, member.length)
        if (cover := min(min(levels), section.height - max(levels)) - group.size / 2) < _LEAST_COVER:
            shown = member.units.show(cover, "length")
            yield Caution("cover", f"group {group.name} has only {shown} of cover; check its level and the unit")


def _deck(member: Member, section: Section) -> Iterator[Caution]:
    """Such as 8, typed for feet. A wide flange may well have only a part of its topping counted."""
    top = section.top_width
    if member.deck and member.deck.width < max(top / 2, min(0.97 * top, _NARROWEST_DECK)):
        width, under = (member.units.show(size, "length") for size in (member.deck.width, top))
        yield Caution("deck-weight", f"the deck is only {width} wide, on a top of {under}; check its width's unit")
    elif member.deck and member.deck.thickness < _THINNEST_DECK:
        thickness = member.units.show(member.deck.thickness, "length")
        yield Caution("deck-weight", f"the deck is only {thickness} thick; check its unit")


def _hoops(member: Member) -> Iterator[Caution]:
    """Such as 30, typed for centimetres. A few at the very end may well be that close."""
    spacings = [zone.spacing for zone in member.stirrups if zone.end - zone.start > 12]
    spacings += [member.confinement.spacing] if member.confinement and member.kind != "pile" else []
    spacings += [bar.stirrups.spacing for bar in member.bars if bar.stirrups]
    if spacings and min(spacings) < _CLOSEST_HOOPS:
        shown = member.units.show(min(spacings), "length")
        yield Caution("close-stirrups", f"stirrups or hoops are only {shown} apart; check the unit of their spacing")


def _seats(member: Member) -> Iterator[Caution]:
    """A support is the middle of its bearing. One at the very end may be meant as the edge of a seat."""
    if member.bearing and member.kind != "cantilever" and member.length:
        for room in (member.supports[0], member.length - member.supports[-1]):
            if 0.25 < room < member.bearing / 2 - 0.25:
                shown = member.units.show(member.bearing, "length"), member.units.show(room, "length")
                message = f"a bearing of {shown[0]}, centred {shown[1]} from the end, runs off the member"
                yield Caution(
                    "bearing-off-end", f"{message}; give the length that bears, and its middle as the support"
                )
                return


def _tiny_distances(member: Member) -> Iterator[Caution]:
    """Such as "1.200 mm", typed for twelve hundred."""
    loads = member.loads
    points = [*loads.points, *(loads.unfactored.points if loads.unfactored else ())] if loads else []
    given = {
        "debond": [length for group in member.groups for length in group.debond],
        "harp": [group.harp for group in member.groups],
        "cut": [x for group in member.groups for cut in group.cuts for x in cut],
        "critical section's x": [section.x for section in member.critical],
        "point load's x": [x for x, *_ in points],
        "lifting point": member.lifting.points[:1] if member.lifting else (),
    }
    for what, distances in given.items():
        if tiny := [distance for distance in distances if 0 < distance < _SHORTEST]:
            shown = member.units.show(tiny[0], "length")
            yield Caution("tiny-distance", f"a {what} is only {shown}; check its unit. A point is a decimal mark")


def _shared_row(member: Member, bar: Bar, width: float) -> Iterator[Caution]:
    """Each group is developed at its own spacing, and a lone bar as if it had no neighbour."""
    row = [each for each in member.bars if each.y is not None and abs(each.y - (bar.y or 0.0)) < bar.size]
    gaps = sum(each.count / each.bundle for each in row) - 1
    taken = bar.spacing or max(2 * bar.cover + bar.size, 6 * bar.size)
    if row[1:] and not at_most(taken, 1.02 * (room := (width - 2 * bar.cover - bar.size) / gaps)):
        message = f"with the others at their level they are at most {member.units.show(room, 'length')} apart"
        yield Caution("bars-do-not-fit", f"{bar.name}: {message}; give the spacing to the nearest bar of any group")


def _bars(member: Member) -> Iterator[Caution]:
    section, deck = member.section, member.deck
    for bar in member.bars:
        given_poor = bar.bond == "poor" and "bond" not in bar.defaults
        if given_poor and not bar.governs.startswith("en-") and not is_top(bar):
            message = f"{bar.governs} does not use bond, and by the concrete below it this is not a top bar"
            yield Caution("concrete-below", f"{bar.name}: {message}")
        if section and bar.y is not None:
            width = deck.width if deck and bar.y > section.height else section.extent(bar.y)
            needed = (bar.count / bar.bundle - 1) * (bar.spacing or 0.0) + bar.size + 2 * bar.cover
            if not bar.spacing or at_most(needed, 1.02 * width):
                yield from _shared_row(member, bar, width)
            else:
                sizes = " of the ".join(member.units.show(size, "length") for size in (needed, width))
                message = f"at this spacing and cover they take {sizes} that there is, so their Ld may be too short"
                yield Caution("bars-do-not-fit", f"{bar.name}: {message}")


def layout_doubts(member: Member) -> Iterator[Caution]:
    yield from _strands(member)
    if member.section:
        yield from _crowded(member, member.section)
        yield from _covers(member, member.section)
        yield from _deck(member, member.section)
    yield from _hoops(member)
    yield from _seats(member)
    yield from _tiny_distances(member)
    yield from _bars(member)
    if is_unconfirmed(member.shape):
        yield Caution("unconfirmed", f"shape {member.shape}: {UNCONFIRMED}; hold them against the maker's drawing")
