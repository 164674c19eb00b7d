"""The cross-section, to scale. A file gives only levels, so the steel is spread evenly across each."""

from collections.abc import Sequence
from itertools import pairwise

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle

from strandcli.member.model import Member
from strandcli.output.plots.canvas import legend_below, new_figure
from strandcli.section.geometry import Ring

_SYMBOLS = {
    "bonded": ("o", "black"),
    "debonded at an end": ("o", "white"),
    "harped": ("D", "black"),
    "harped and debonded": ("D", "white"),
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


def _draw(axes: Axes, member: Member, x: float | None) -> None:
    section, scale = member.section, 1 / member.units.sizes["length"]
    assert section is not None
    rings = [section.outline, *section.voids]
    for index, ring in enumerate(rings):
        corners = [(across * scale, up * scale) for across, up in ring]
        axes.add_patch(Polygon(corners, facecolor="white" if index else "0.92", edgecolor="black", linewidth=0.8))
    if deck := member.deck:
        middle = (min(p[0] for p in section.outline) + max(p[0] for p in section.outline)) / 2
        left, right, top = middle - deck.width / 2, middle + deck.width / 2, section.height + deck.thickness
        corner = left * scale, section.height * scale
        slab = Rectangle(corner, deck.width * scale, deck.thickness * scale, fill=False, hatch="///", label="deck")
        axes.add_patch(slab)
        rings = [*rings, ((left, section.height), (right, section.height), (right, top), (left, top))]
    rows: dict[float, list[str]] = {}
    for group in sorted(member.groups, key=lambda group: (bool(group.harp), group.debonded)):
        kind = list(_SYMBOLS)[2 * bool(group.harp) + group.debonded]
        rows.setdefault(round(group.level(x, member.length), 2), []).extend([kind] * group.count)
    for bar in member.bars:
        if bar.y is not None:
            rows.setdefault(round(bar.y, 2), [])[:0] = ["bar"] * bar.count
    for y, kinds in rows.items():
        places = list(zip(_spread(_solid_spans(rings, y), len(kinds)), kinds, strict=False))
        for kind in dict.fromkeys(kinds):
            across = [at * scale for at, own in places if own == kind]
            marker, face = _SYMBOLS[kind]
            size = 3.2 if section.height > 40 or section.area > 400 else 5
            axes.plot(across, [y * scale] * len(across), marker, ms=size, mfc=face, mec="black", mew=0.5, label=kind)
    axes.set_aspect("equal")
    axes.autoscale_view()
    axes.set_xlabel(member.units.labels["length"])


def section_figure(member: Member) -> Figure:
    assert member.section is not None and member.overall_depth is not None
    across = [x for x, _ in member.section.outline]
    width = max(max(across) - min(across), member.deck.width if member.deck else 0)
    views = {"At an end": 0.0, "At mid-length": None} if any(g.harp for g in member.groups) else {"": None}
    shape = member.overall_depth / width
    stacked = shape < 0.35
    height = min(6.3 * shape, 3.2) if stacked or len(views) == 1 else min(3.1 * shape, 3.2)
    figure = new_figure((height + 0.6) * (len(views) if stacked else 1) + 0.3)
    for index, (title, x) in enumerate(views.items(), 1):
        axes = figure.add_subplot(*((len(views), 1) if stacked else (1, len(views))), index)
        axes.set_title(title)
        _draw(axes, member, x)
    legend_below(figure, *figure.axes, columns=6)
    return figure
