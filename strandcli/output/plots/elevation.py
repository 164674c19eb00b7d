"""The elevation: strands, sleeves, bars, stirrups and supports. Its depth is stretched to tell rows apart."""

from collections.abc import Iterable
from itertools import pairwise

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle
from matplotlib.transforms import ScaledTranslation

from strandcli.member.model import Group, Member
from strandcli.output.plots.canvas import along_axis, span_unit

_MOST_STIRRUPS = 400  # any more would print as a solid block
_MOST_SLEEVES = 4  # named in the key


def _levels(group: Group, x: float, length: float | None) -> set[float]:
    return {round(group.level(x, length) + up, 6) for _, up in group.ring_places() or [(0.0, 0.0)]}


def _sleeve_label(member: Member) -> str:
    lengths = sorted({length for group in member.groups for length in group.debond if length})
    shown = [*map(member.units.show_position, lengths)]
    return f"sleeves: {', '.join(shown) if len(shown) <= _MOST_SLEEVES else f'{shown[0]} to {shown[-1]}'}"


def _stirrup_places(member: Member, end: float) -> list[float]:
    half, places = (member.length or 2 * end) / 2, []
    for zone in member.stirrups:
        count = int((min(zone.end, half) - zone.start) / zone.spacing + 1e-6)
        places += [zone.start + zone.spacing * i for i in range(1, min(count, _MOST_STIRRUPS) + 1)]
    return places + [end - x for x in places if member.length]


class _Elevation:
    def __init__(self, axes: Axes, member: Member, end: float) -> None:
        assert member.section is not None and member.overall_depth is not None
        self.axes, self.member, self.end = axes, member, end
        self.height, self.depth = member.section.height, member.overall_depth
        self.across, self.up = 1 / span_unit(member.units)[1], 1 / member.units.sizes["length"]

    def box(self, left: float, right: float, low: float, high: float, shade: str, label: str | None = None) -> None:
        corner, width = (left * self.across, low * self.up), (right - left) * self.across
        box = Rectangle(corner, width, (high - low) * self.up, fc=shade, ec="black", lw=0.6, label=label, clip_on=False)
        self.axes.add_patch(box)

    def scaled(self, points: Iterable[tuple[float, float]]) -> tuple[list[float], list[float]]:
        pairs = list(points)
        return [x * self.across for x, _ in pairs], [y * self.up for _, y in pairs]

    def along(self, group: Group, start: float, stop: float) -> list[tuple[list[float], list[float]]]:
        """A line for each level of a group, between two points."""
        stop, length = min(stop, self.end), self.member.length
        places = [start, *(x for x in (group.harp, self.member.end - group.harp) if start < x < stop), stop]
        heights = zip(*(sorted(_levels(group, x, length)) for x in places), strict=True)
        return [self.scaled(zip(places, each, strict=True)) for each in heights]

    def concrete(self) -> None:
        member, axes = self.member, self.axes
        self.box(0, self.end, 0, self.height, "0.95")
        if member.deck:
            self.box(0, self.end, self.height, self.depth - member.deck.thickness, "0.85")
            self.box(0, self.end, self.depth - member.deck.thickness, self.depth, "white")
        if places := _stirrup_places(member, self.end):
            x = [at * self.across for at in places]
            axes.vlines(x, 0, self.height * self.up, color="0.78", lw=0.3, label="stirrups", zorder=1.5)

    def steel(self) -> None:
        member, axes = self.member, self.axes
        for group in member.groups:
            sleeves = [(0.0, group.debond[0]), (member.end - group.debond[1], member.end)]
            for start, stop in (sleeve for sleeve in sleeves if sleeve[0] < min(sleeve[1], self.end)):
                for line in self.along(group, start, stop):
                    axes.plot(*line, color="#c0501e", lw=2.2, solid_capstyle="butt", label=_sleeve_label(member))
            for start, stop, _, _ in group.segments:
                for line in self.along(group, start, stop):
                    axes.plot(*line, color="black", lw=0.6, label="strand", zorder=1.8)
            for before, after in pairwise(group.segments):
                for line in self.along(group, before.end, after.start):
                    axes.plot(*line, "x", color="black", ms=4, mew=0.8, label="cut")
        for y in {bar.y for bar in member.bars if bar.y is not None}:
            axes.plot(*self.scaled([(0, y), (self.end, y)]), color="black", lw=1.1, dashes=(4, 3), label="bars")

    def supports(self) -> None:
        member, axes = self.member, self.axes
        below, above = (axes.transData + ScaledTranslation(0, y / 72, axes.figure.dpi_scale_trans) for y in (-3.3, 3.3))
        for support in member.supports:
            if member.kind == "cantilever":
                axes.axvline(support * self.across, color="black", linestyle="-.", lw=1, label="fixed face")
            elif member.kind != "pile" or member.loads:
                axes.plot(support * self.across, 0, "k^", ms=6, transform=below, clip_on=False, label="support")
        for x in member.lifting.points if member.lifting else ():
            place = self.scaled([(x, self.height)])
            axes.plot(*place, "kv", mfc="white", ms=6, mew=0.7, transform=above, clip_on=False, label="lifting point")
        for section in member.critical:
            place = self.scaled([(section.x, -0.1 * self.depth), (section.x, 1.05 * self.depth)])
            axes.plot(*place, ":", color="black", lw=0.9, label="critical section")


def draw_elevation(axes: Axes, member: Member, end: float) -> None:
    drawing = _Elevation(axes, member, end)
    drawing.concrete()
    drawing.steel()
    drawing.supports()
    along_axis(axes, member.units, 0, end)
    axes.set_ylim(-0.12 * drawing.depth * drawing.up, 1.08 * drawing.depth * drawing.up)
    axes.set_yticks([])
    axes.spines["left"].set_visible(False)
