"""Demand against capacity near each end."""

from collections.abc import Mapping

from matplotlib.figure import Figure

from strandcli.analysis.profiles import EndProfile
from strandcli.output.content.mirrors import ENDS
from strandcli.output.plots.canvas import along_axis, legend_below, new_figure, span_unit
from strandcli.results.outcome import Outcome

_LINES = {"support-tie": ("force to anchor", "force developed"), "web-shear": ("shear", "web's strength")}


def end_zone_figure(outcome: Outcome, ends: Mapping[str, EndProfile]) -> Figure:
    """`ends` are the left and then any right, by what each is measured from."""
    units, length = outcome.member.units, outcome.member.end
    figure, size = new_figure(1.9), span_unit(units)[1]
    for side, (origin, end) in enumerate(ends.items()):
        axes, distances = figure.add_subplot(1, len(ends), side + 1), [abs(side * length - x) for x in end.x]
        for values, name, style in zip((end.demand, end.capacity), _LINES[end.check], ("--", "-"), strict=True):
            forces = [units.convert(abs(value), "force") for value in values]
            axes.plot([x / size for x in distances], forces, style, color="black", label=name)
        for check in outcome.checks:
            if check.id == end.check and check.x is not None and check.subject == ENDS[side]:
                distances.append(distance := abs(side * length - check.x))
                for value, mark, name in ((check.demand, "o", "demand"), (check.capacity, "+", "capacity")):
                    point = distance / size, units.convert(value, "force")
                    axes.plot(*point, mark, ms=6, mfc="none", mec="black", clip_on=False, label=f"{name}, as checked")
        along_axis(axes, units, 0, max(distances), origin)
        axes.set(ylim=(0, 1.08 * axes.get_ylim()[1]), ylabel=f"Force ({units.labels['force']})")
        axes.grid(color="0.9")
    legend_below(figure, *figure.axes)
    return figure
