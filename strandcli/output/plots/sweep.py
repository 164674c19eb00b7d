"""Each method's lengths over a sweep."""

import math
from collections.abc import Iterable, Iterator

from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from strandcli.batch.sweep import Point, Sweep
from strandcli.output.formats.sweep import key_titles, lines
from strandcli.output.plots.canvas import label, legend_below, line_style, new_figure, plot_format
from strandcli.results.refused import Refused

_SYMBOLS = {"transfer": "Lt", "development": "Ld"}


class SweepPlot:
    """Notes the points as they stream past. Of several groups, it plots the longest length."""

    def __init__(self, sweep: Sweep, path: str, per_diameter: bool) -> None:
        plot_format(path)
        self.sweep, self.per_diameter, self.name = sweep, per_diameter, ""
        self.lengths: dict[str, dict[str, dict[int, float]]] = {quantity: {} for quantity in _SYMBOLS}
        self.failing: set[tuple[str, int]] = set()

    def noting(self, points: Iterable[Point]) -> Iterator[Point]:
        for index, point in enumerate(points):
            if not isinstance(point.result, Refused):
                member = point.result.member
                self.name = member.name
                sizes = {g.name: g.size for g in member.groups} or {bar.name: bar.size for bar in member.bars}
                for line in lines(point):
                    if line.subject in sizes:
                        scale = sizes[line.subject] if self.per_diameter else member.units.sizes["length"]
                        for quantity, by_method in self.lengths.items():
                            if length := getattr(line, quantity):
                                series = by_method.setdefault(line.method, {})
                                series[index] = max(series.get(index, 0), length / scale)
                        self.failing |= {(line.method, index)} if line.verdict == "fail" else set()
            yield point

    def figure(self) -> Figure:
        panels = {quantity: series for quantity, series in self.lengths.items() if series}
        methods = list(dict.fromkeys(method for series in panels.values() for method in series))
        figure = new_figure(3.6 + 0.17 * math.ceil((len(methods) + 1) / 4), width=8)
        first, *others = self.sweep.ranges
        title = label(key_titles(self.sweep)[0], 50)
        title += "".join(f"\nwith {label(o.key)} from {o.values[0]:g} to {o.values[-1]:g} {o.unit}" for o in others)
        for place, (quantity, by_method) in enumerate(panels.items(), 1):
            axes = figure.add_subplot(1, len(panels), place)
            for method, series in by_method.items():
                y = [series.get(index, math.nan) for index in range(len(first.values))]
                style = line_style(number := methods.index(method), len(y) // 25 + 1)
                axes.plot(first.values, y, color=f"C{number % 10}", label=method, **style)
            if quantity == "development":
                marks = sorted((i, by_method[m][i]) for m, i in self.failing if i % (len(first.values) // 25 + 1) == 0)
                if marks:
                    across, up = [first.values[i] for i, _ in marks], [y for _, y in marks]
                    axes.plot(across, up, "o", ms=8, mfc="none", mec="black", mew=0.6, label="fails the member")
            unit = "/db" if self.per_diameter else f" ({self.sweep.units.labels['length']})"
            axes.set(xlabel=title, ylabel=_SYMBOLS[quantity] + unit, title=f"{quantity.capitalize()} length")
            axes.set_ylim(0, 1.05 * axes.get_ylim()[1])
            axes.xaxis.set_major_locator(MaxNLocator(integer=all(value.is_integer() for value in first.values)))
            axes.grid(color="0.9")
        figure.suptitle(label(self.name, 60) or "No point of the sweep is valid")
        legend_below(figure, *figure.axes)
        return figure
