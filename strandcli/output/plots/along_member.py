"""Figures along the member: its elevation, the stress that can be developed, and strength against moment."""

import math
from collections.abc import Iterable
from itertools import pairwise

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from strandcli.analysis.bond import Bond, segment_at
from strandcli.analysis.profiles import Profiles
from strandcli.member.model import Member
from strandcli.output.plots.canvas import label, legend_below, line_style, new_figure
from strandcli.results.outcome import Outcome
from strandcli.units import Kind, Units

_MOST_GROUPS = 16
_ZONES = {
    "transfer length, Lt": {"facecolor": "white", "hatch": "/////"},
    "on to Ld": {"facecolor": "0.7"},
    "fully developed": {"facecolor": "0.15"},
    "bonded": {"facecolor": "0.7"},
}


def _shown(values: Iterable[float | None], kind: Kind, units: Units, sign: int = 1) -> list[float]:
    return [math.nan if value is None else sign * units.convert(value, kind) for value in values]


def _along(axes: Axes, member: Member, along: Profiles) -> None:
    end = member.units.convert(along.x[-1], "length")
    axes.set_xlim(-0.01 * end, 1.01 * end)
    axes.set_xlabel(f"From the left end ({member.units.labels['length']})")


def _outline(axes: Axes, member: Member, along: Profiles) -> None:
    assert member.section is not None
    scale, end, height = 1 / member.units.sizes["length"], along.x[-1], member.section.height
    axes.add_patch(Rectangle((0, 0), end * scale, height * scale, facecolor="0.94", edgecolor="black", lw=0.8))
    if member.deck:
        axes.add_patch(Rectangle((0, height * scale), end * scale, member.deck.thickness * scale, fill=False, lw=0.8))
    x = [at * scale for at in along.x]
    for group in member.groups:
        levels = [group.level(at, member.length) * scale for at in along.x]
        bonded = [y if segment_at(group.segments, at) else math.nan for at, y in zip(along.x, levels, strict=True)]
        axes.plot(x, levels, ":", color="black", linewidth=0.5)
        axes.plot(x, bonded, color="black", linewidth=0.6)
    for support in member.supports:
        if member.kind == "cantilever":
            axes.axvline(support * scale, color="black", linestyle="--", label="fixed face")
        elif member.kind != "pile" or member.loads:
            axes.plot(support * scale, 0, marker=6, color="black", markersize=7, clip_on=False)
    axes.set_ylim(0, (member.overall_depth or height) * scale * 1.02)
    axes.set_aspect("equal")
    axes.axis("off")


def _zone(bond: Bond | None, x: float) -> str:
    state = bond and bond.state(x)
    return list(_ZONES)[(state.share == 1) + (state.progress == 1)] if state else "bonded"


def elevation_figure(outcome: Outcome, along: Profiles) -> Figure:
    member, units = outcome.member, outcome.member.units
    groups = member.groups[:_MOST_GROUPS]
    drawn = min(6 * (member.overall_depth or 0) / along.x[-1], 2.5)
    rows = 0.22 * len(groups) + 0.15
    figure = new_figure(drawn + rows + 1.05)
    if member.section:
        top, axes = figure.subplots(2, 1, height_ratios=[drawn + 0.1, rows], sharex=True)
        _outline(top, member, along)
    else:
        axes = figure.subplots()
    for row, group in enumerate(groups):
        bond = along.bonds[row] if along.bonds else None
        axes.plot(
            _shown((0, along.x[-1]), "length", units), (row, row), ":", color="black", label="not bonded", zorder=0
        )
        for start, end, _, _ in group.segments:
            end = min(end, along.x[-1])
            edges = sorted({start, end, *(x for x in (bond.corners() if bond else ()) if start < x < end)})
            runs: list[tuple[str, float]] = []
            for left, right in pairwise(edges):
                if not runs or runs[-1][0] != _zone(bond, (left + right) / 2):
                    runs.append((_zone(bond, (left + right) / 2), left))
            for (zone, left), right in zip(runs, [*(x for _, x in runs[1:]), end], strict=True):
                at, width = _shown((left, right - left), "length", units)
                patch = Rectangle((at, row - 0.3), width, 0.6, edgecolor="black", linewidth=0.5, label=zone)
                patch.set(**_ZONES[zone])
                axes.add_patch(patch)
    axes.set_yticks(range(len(groups)), [label(group.name, 18) for group in groups])
    axes.set_ylim(len(groups) - 0.4, -0.6)
    _along(axes, member, along)
    legend_below(figure, *figure.axes, columns=5)
    return figure


def stress_figure(outcome: Outcome, along: Profiles) -> Figure:
    units = outcome.member.units
    # Groups whose lines would lie on one another share one.
    lines: list[tuple[list[float], list[str]]] = []
    for bond, stresses in zip(along.bonds, along.stresses, strict=True):
        for drawn, names in lines:
            if all(abs(a - b) < 1 for a, b in zip(drawn, stresses, strict=True)):
                names.append(bond.group.name)
                break
        else:
            lines.append((stresses, [bond.group.name]))
    lines = lines[:_MOST_GROUPS]
    figure = new_figure(2.3 + 0.17 * math.ceil(len(lines) / 3))
    axes = figure.subplots()
    for index, (stresses, names) in enumerate(lines):
        x, y = _shown(along.x, "length", units), _shown(stresses, "stress", units)
        style = line_style(index, (0.013 * index, 0.08))
        axes.plot(x, y, color="black", label=label(", ".join(names)), **style)
    axes.set_ylabel(f"Stress ({units.labels['stress']})")
    axes.set_ylim(bottom=0)
    axes.grid(color="0.9")
    _along(axes, outcome.member, along)
    legend_below(figure, axes, columns=3)
    return figure


def strength_figure(outcome: Outcome, along: Profiles) -> Figure:
    member, units = outcome.member, outcome.member.units
    figure = new_figure(2.9)
    axes = figure.subplots()
    x = _shown(along.x, "length", units)
    for sagging, (governing, least, greatest) in along.strengths.items():
        sign = 1 if sagging else -1
        if len(outcome.by_method) > bool(governing):
            low, high = (_shown(line, "moment", units, sign) for line in (least, greatest))
            axes.fill_between(x, low, high, facecolor="0.82", edgecolor="0.6", lw=0.5, label="φMn, all methods")
        if governing:
            axes.plot(x, _shown(governing, "moment", units, sign), color="black", label=f"φMn, {member.governs}")
    for sagging, moments in along.moments.items():
        axes.plot(x, _shown(moments, "moment", units, 1 if sagging else -1), "--", color="black", label="Mu")
    for check in outcome.checks:
        if check.id == "flexure" and check.kind == "moment" and check.x is not None:
            sign = 1 if check.details["direction"] == "sagging" else -1
            given = check.details["at"] == "critical-section"
            point = units.convert(check.x, "length"), sign * units.convert(check.demand, "moment")
            axes.plot(
                *point, "s" if given else "o", mfc="white", mec="black", label="Mu, given" if given else "worst point"
            )
    axes.axhline(0, color="black", linewidth=0.5)
    axes.set_ylabel(f"Moment ({units.labels['moment']}), sagging positive")
    axes.grid(color="0.9")
    axes.set_axisbelow(True)
    _along(axes, member, along)
    legend_below(figure, axes, columns=5)
    return figure
