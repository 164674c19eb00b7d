"""Measured lengths against each method's prediction, and against the concrete's strength at release."""

import math
from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from strandcli.output.plots.canvas import legend_below, line_style, new_figure
from strandcli.research.accuracy import Prediction, strand_kind
from strandcli.research.specimens import Study


def _scatter(axes: Axes, points: Sequence[tuple[str, float, float]], kinds: list[str]) -> None:
    for index, kind in enumerate(kinds):
        if own := [(x, y) for name, x, y in points if name == kind]:
            marker = line_style(index)["marker"]
            axes.plot(*zip(*own, strict=True), ls="", marker=marker, ms=3.5, mfc="none", color=f"C{index}", label=kind)
    axes.grid(color="0.92")


def _against_fci(axes: Axes, found: Sequence[Prediction], studies: Sequence[Study], kinds: list[str]) -> None:
    quantity = found[0].quantity
    tests = {id(p.specimen): p for p in found if p.quantity == quantity}.values()
    for index, (fci, mean, least, greatest) in enumerate(studies if quantity == "transfer" else ()):
        name = None if index else "published studies: mean and range (not scored)"
        axes.errorbar(fci, mean, [[mean - least], [greatest - mean]], fmt="_", color="0.65", lw=0.7, label=name)
    _scatter(axes, [(strand_kind(p.specimen), p.specimen.stresses["fci"], p.measured) for p in tests], kinds)
    axes.set(xlabel="fci (ksi)", ylabel=f"Measured {quantity} length (in)", ylim=(0, None))


def accuracy_figure(found: Sequence[Prediction], studies: Sequence[Study]) -> Figure:
    """One panel for each method and quantity. Points above the diagonal are longer than predicted."""
    panels: dict[tuple[str, str], list[Prediction]] = {}
    for prediction in found:
        panels.setdefault((prediction.method.id, prediction.quantity), []).append(prediction)
    kinds = list(dict.fromkeys(strand_kind(p.specimen) for p in found))
    across = min(max(len(panels), 2), 3 if len(panels) < 10 else 6)
    down = math.ceil(len(panels) / across)
    side = 3.2 if across < 3 else 2.2
    figure = new_figure(side * down + 3.4, width=side * across + 0.4)
    grid = figure.add_gridspec(down + 1, across, height_ratios=[*[side] * down, 2.8])
    for index, ((method, quantity), own) in enumerate(panels.items()):
        axes = figure.add_subplot(grid[divmod(index, across)])
        top = 1.08 * max(max(p.measured, p.predicted) for p in own)
        axes.plot((0, top), (0, top), color="black", linewidth=0.6)
        _scatter(axes, [(strand_kind(p.specimen), p.predicted, p.measured) for p in own], kinds)
        symbol = "Lt" if quantity == "transfer" else "Ld"
        axes.set(xlim=(0, top), ylim=(0, top), xlabel=f"Predicted {symbol} (in)", ylabel=f"Measured {symbol} (in)")
        axes.set_title(f"{method}, n = {len(own)}", fontsize=8)
    _against_fci(figure.add_subplot(grid[down, :]), found, studies, kinds)
    legend_below(figure, *figure.axes, columns=3)
    return figure
