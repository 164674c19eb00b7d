"""The methods' lengths as bars, against the embedment that there is."""

from matplotlib.figure import Figure

from strandcli.output.content.comparison import Family
from strandcli.output.content.phrases import length_figure
from strandcli.output.plots.canvas import legend_below, new_figure
from strandcli.units import Units


def lengths_figure(family: Family, available: float | None, units: Units) -> Figure:
    rows = family.development_rows + family.transfer_rows
    figure = new_figure(0.15 * len(rows) + 1.0)
    axes = figure.subplots()
    longest = max(row.length for row in rows)
    for place, row in enumerate(rows):
        if row.development:
            shade = "0.35" if row.governs else "0.75"
            name = "Ld, governing" if row.governs else "Ld"
            axes.barh(place, units.convert(row.development, "length"), 0.7, fc=shade, ec="black", lw=0.5, label=name)
        if row.transfer:
            axes.barh(
                place,
                units.convert(row.transfer, "length"),
                0.7,
                fc="white",
                ec="black",
                lw=0.5,
                hatch="/////",
                label="Lt",
            )
        box = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
        at = units.convert(row.length + 0.012 * longest, "length")
        axes.text(at, place, length_figure(row.length, units), va="center", fontsize=7, bbox=box)
    right = 1.1 * longest
    if available is not None:
        name = f"embedment available, {units.show(available, 'length')}"
        # A long member would squeeze the bars into a corner.
        if available <= 2 * longest:
            right = max(right, 1.05 * available)
            axes.axvline(units.convert(available, "length"), color="black", linestyle="--", label=name)
        else:
            axes.plot([], [], " ", label=f"{name} (beyond the axis)")
    axes.set_xlim(0, units.convert(right, "length"))
    axes.set_yticks(range(len(rows)), [row.method for row in rows], fontsize=7)
    axes.set_ylim(len(rows) - 0.4, -0.6)
    axes.set_xlabel(f"Length ({units.labels['length']})")
    legend_below(figure, axes)
    return figure
