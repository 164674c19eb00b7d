"""Surface strains, their plateau, and the transfer length at each end."""

from matplotlib.figure import Figure

from strandcli.output.plots.canvas import label, legend_below, new_figure
from strandcli.research.strain_file import Profile
from strandcli.research.transfer_length import SHARE, Measurement
from strandcli.units import significant


def profile_figure(profile: Profile, found: Measurement) -> Figure:
    size, level = profile.unit_size, found.plateau_strain
    figure = new_figure(3.6)
    axes = figure.subplots()
    axes.plot([x / size for x in profile.x], profile.strain, "o", ms=3, mfc="white", mec="0.4", label="readings")
    axes.plot([x / size for x in found.smooth_x], found.smooth_strain, color="black", label="smoothed")
    axes.axvspan(found.plateau[0] / size, found.plateau[1] / size, color="0.92", zorder=0, label="plateau")
    axes.axhline(level, color="black", linestyle=":", linewidth=0.8, label=f"its mean, {significant(level)}")
    axes.axhline(SHARE * level, color="black", linestyle="--", linewidth=0.8, label="95%")
    for end in found.ends:
        inward = 1 if end.side == "left" else -1
        at = (end.face + inward * end.transfer) / size
        axes.plot((at, at), (0, SHARE * level), color="black", linewidth=0.8)
        note = f"Lt = {significant(end.transfer / size)} {label(profile.unit)}"
        axes.annotate(note, (at, 0.1 * level), (4 * inward, 0), textcoords="offset points", ha=end.side)
    axes.set(xlabel=f"Position ({label(profile.unit)})", ylabel="Microstrain")
    axes.set_ylim(bottom=min(0, *profile.strain))
    legend_below(figure, axes, columns=5)
    return figure
