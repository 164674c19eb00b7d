"""The section and the elevation together, for the first sheet."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from strandcli.member.model import Member
from strandcli.output.plots.canvas import WIDTH, legend_below, new_figure
from strandcli.output.plots.cross_section import draw_section
from strandcli.output.plots.elevation import draw_elevation

_FLAT = 0.35  # a section with less depth than this for its width stands above the elevation


def _level(figure: Figure, section: Axes, elevation: Axes) -> None:
    """Bring the two views to one scale of height, so that a level runs straight across them."""
    section.set_ylim(elevation.get_ylim())
    figure.draw_without_rendering()
    figure.set_layout_engine("none")
    beside, own = section.get_position(), elevation.get_position()
    elevation.set_position((own.x0, beside.y0, own.width, beside.height))


def arrangement_figure(member: Member, end: float | None, height: float) -> Figure:
    """The elevation runs to `end`, and is left out if there is none. `height` is in inches, for a deep member."""
    assert member.section is not None and member.overall_depth is not None
    breadth = max(member.section.right - member.section.left, member.deck.width if member.deck else 0)
    shape = member.overall_depth / breadth
    if end is None:
        figure = new_figure(min(WIDTH * shape + 0.7, height))
        draw_section(figure.subplots(), member)
        legend_below(figure, *figure.axes, columns=5)
        return figure
    if shape < _FLAT:
        figure = new_figure(height + 0.45)
        section, elevation = figure.subplots(2, 1, height_ratios=[1.1, 0.8])
    else:
        figure, width = new_figure(height), min(max((height - 0.85) / shape, 0.9), 2.3)
        section, elevation = figure.subplots(1, 2, width_ratios=[width, WIDTH - 0.6 - width])
    draw_section(section, member)
    draw_elevation(elevation, member, end)
    legend_below(figure, section, elevation, columns=5)
    if shape >= _FLAT:
        _level(figure, section, elevation)
    return figure
