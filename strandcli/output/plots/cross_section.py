"""The cross-section, to scale. A file gives only levels, so the steel is spread evenly across each."""

from collections.abc import Sequence
from itertools import pairwise

from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle

from strandcli.member.model import Group, Member
from strandcli.section.geometry import Ring

_SYMBOLS = {
    "bonded": ("o", "black"),
    "debonded": ("o", "white"),
    "harped": ("D", "black"),
    "harped and debonded": ("D", "white"),
    "harped, at an end": ("x", "black"),
    "untensioned": ("o", "0.6"),
    "bar": ("s", "0.55"),
}


def _solid_spans(rings: Sequence[Ring], y: float) -> list[tuple[float, float]]:
    crossings = sorted(
        x0 + (x1 - x0) * (y - y0) / (y1 - y0)
        for ring in rings
        for (x0, y0), (x1, y1) in pairwise((*ring, ring[0]))
        if (y0 <= y) != (y1 <= y)
    )
    return list(zip(crossings[::2], crossings[1::2], strict=True))


def _spread(spans: Sequence[tuple[float, float]], count: int) -> list[float]:
    """Positions across the concrete, in mirrored pairs from the outside in."""
    total = sum(end - start for start, end in spans)
    places = []
    for index in range(count):
        along = total * (index + 0.5) / count
        for start, end in spans:
            if along <= end - start + 1e-9:
                places.append(start + along)
                break
            along -= end - start
    return [places[-(i + 1) // 2 if i % 2 else i // 2] for i in range(len(places))]


def _kind(group: Group) -> str:
    return list(_SYMBOLS)[2 * bool(group.harp) + group.debonded] if group.tensioned else "untensioned"


def _steel(member: Member, rings: Sequence[Ring]) -> dict[str, list[tuple[float, float]]]:
    """Where each kind of steel is drawn."""
    section = member.section
    assert section is not None
    places: dict[str, list[tuple[float, float]]] = {}
    rows: dict[float, list[str]] = {}
    for group in sorted(member.groups, key=lambda group: (bool(group.harp), group.debonded)):
        y, middle = group.level(None, member.length), section.across.centroid
        if group.ring:
            places.setdefault(_kind(group), []).extend((middle + x, y + up) for x, up in group.ring_places())
        elif group.offset is not None:
            across = (group.offset + 2 * group.size * (i - (group.count - 1) / 2) for i in range(group.count))
            places.setdefault(_kind(group), []).extend((x, y) for x in across)
        else:
            rows.setdefault(round(y, 2), []).extend([_kind(group)] * group.count)
        if group.harp:
            rows.setdefault(round(group.level(0, member.length), 2), []).extend(["harped, at an end"] * group.count)
    for bar in member.bars:
        if bar.y is not None:
            rows.setdefault(round(bar.y, 2), [])[:0] = ["bar"] * bar.count
    for y, kinds in rows.items():
        for x, kind in zip(_spread(_solid_spans(rings, y), len(kinds)), kinds, strict=False):
            places.setdefault(kind, []).append((x, y))
    return places


def draw_section(axes: Axes, member: Member) -> None:
    """At mid-length, with the level of each harped group at the ends too."""
    section, scale = member.section, 1 / member.units.sizes["length"]
    assert section is not None and member.overall_depth is not None
    rings = [section.outline, *section.voids]
    for index, ring in enumerate(rings):
        corners = [(across * scale, up * scale) for across, up in ring]
        axes.add_patch(Polygon(corners, facecolor="white" if index else "0.92", edgecolor="black", linewidth=0.7))
    if deck := member.deck:
        left, top = (section.left + section.right - deck.width) / 2, member.overall_depth
        right, soffit = left + deck.width, top - deck.thickness
        corner, width = (left * scale, soffit * scale), deck.width * scale
        axes.add_patch(Rectangle(corner, width, deck.thickness * scale, fill=False, lw=0.7, hatch="///", label="deck"))
        rings.append(((left, soffit), (right, soffit), (right, top), (left, top)))
        if deck.haunch:
            corner, width = (
                ((left + right - section.top_width) / 2 * scale, section.height * scale),
                section.top_width * scale,
            )
            axes.add_patch(Rectangle(corner, width, deck.haunch * scale, fc="0.7", ec="black", lw=0.5, label="haunch"))
    size = min(max(170 / member.overall_depth, 2.1), 3.8)
    for kind, places in _steel(member, rings).items():
        marker, face = _SYMBOLS[kind]
        across, up = ([value * scale for value in values] for values in zip(*places, strict=True))
        axes.plot(across, up, marker, ms=size, mfc=face, mec="black", mew=0.45, label=kind)
    axes.set_aspect("equal")
    axes.autoscale_view()
    axes.set_xlabel(f"Section ({member.units.labels['length']})", labelpad=1)
