"""Figures along the member: the zones of bond, the stress that can be developed, and strength against moment."""

import math
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise

from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from strandcli.analysis.bond import Bond
from strandcli.analysis.profiles import Profiles
from strandcli.member.model import Group, Member
from strandcli.output.plots.canvas import along_axis, drawable, label, legend_below, line_style, new_figure, span_unit
from strandcli.results.outcome import Outcome
from strandcli.units import Kind, Units

GROUPS_IN_A_FIGURE = 10
_SAME_LINE = 2.0  # ksi
_LONGEST_LABEL = 28
_ZONES = {
    "transfer length, Lt": {"facecolor": "white", "hatch": "/////"},
    "on to Ld": {"facecolor": "0.7"},
    "fully developed": {"facecolor": "0.15"},
    "bonded": {"facecolor": "0.7"},
}


def _shown(values: Iterable[float | None], kind: Kind, units: Units, sign: int = 1) -> list[float]:
    return [math.nan if value is None else sign * units.convert(value, kind) for value in values]


def _spans(places: Iterable[float], units: Units) -> list[float]:
    return [x / span_unit(units)[1] for x in places]


def _name(member: Member, index: int) -> str:
    """A name that the font cannot show gives way to the group's number in the table of groups."""
    name = member.groups[index].name
    return name if drawable(name) else f"group {index + 1}"


def _zone(bond: Bond | None, x: float) -> str:
    state = bond and bond.state(x)
    return list(_ZONES)[(state.share == 1) + (state.progress == 1)] if state else "bonded"


def _zones(group: Group, bond: Bond | None, last: float) -> Iterator[tuple[str, float, float]]:
    for start, end, _, _ in group.segments:
        end = min(end, last)
        edges = sorted({start, end, *(x for x in (bond.corners() if bond else ()) if start < x < end)})
        for zone, run in groupby(pairwise(edges), key=lambda piece: _zone(bond, sum(piece) / 2)):
            pieces = list(run)
            yield zone, pieces[0][0], pieces[-1][1]


def bond_figure(outcome: Outcome, along: Profiles, indices: range) -> Figure:
    """For the groups at these indices: the stress that each can develop, above the zones of its bond."""
    member, units = outcome.member, outcome.member.units
    # Groups whose lines would lie on one another share one.
    lines: list[tuple[list[float], list[int]]] = []
    for index in indices if along.bonds else ():
        for drawn, own in lines:
            if all(abs(a - b) < _SAME_LINE for a, b in zip(drawn, along.stresses[index], strict=True)):
                own.append(index)
                break
        else:
            lines.append((along.stresses[index], [index]))
    rows = 0.135 * len(indices) + 0.08
    figure = new_figure(rows + 0.6 + (1.2 + 0.14 * math.ceil(len(lines) / 4)) * bool(lines))
    if lines:
        top, axes = figure.subplots(2, 1, height_ratios=[1.1, rows], sharex=True)
        for place, (stresses, own) in enumerate(lines):
            names = ", ".join(_name(member, index) for index in own)
            names = names if len(names) <= _LONGEST_LABEL else f"groups {', '.join(str(index + 1) for index in own)}"
            x, y = _spans(along.x, units), _shown(stresses, "stress", units)
            top.plot(x, y, color="black", lw=0.8, label=label(names, 50), **line_style(place, (0.013 * place, 0.08)))
        top.set(ylabel=f"Stress ({units.labels['stress']})", ylim=(0, None))
        top.grid(color="0.9")
    else:
        axes = figure.subplots()
    for row, index in enumerate(indices):
        if member.groups[index].debonded or member.groups[index].cuts:
            axes.plot(_spans((0, along.x[-1]), units), (row, row), ":", color="black", label="not bonded", zorder=0)
        for zone, left, right in _zones(member.groups[index], along.bonds[index] if along.bonds else None, along.x[-1]):
            at, width = _spans((left, right - left), units)
            patch = Rectangle((at, row - 0.3), width, 0.6, edgecolor="black", linewidth=0.5, label=zone)
            patch.set(**_ZONES[zone])
            axes.add_patch(patch)
    axes.set_yticks(range(len(indices)), [label(_name(member, index), 18) for index in indices], fontsize=7)
    axes.set_ylim(len(indices) - 0.4, -0.6)
    along_axis(axes, units, 0, along.x[-1])
    legend_below(figure, *figure.axes)
    return figure


def strength_figure(outcome: Outcome, along: Profiles) -> Figure:
    member, units = outcome.member, outcome.member.units
    figure = new_figure(2.0)
    axes = figure.subplots()
    x = _spans(along.x, units)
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
            point = check.x / span_unit(units)[1], sign * units.convert(check.demand, "moment")
            axes.plot(
                *point, "s" if given else "o", mfc="white", mec="black", label="Mu, given" if given else "worst point"
            )
    axes.axhline(0, color="black", linewidth=0.5)
    axes.set_ylabel(f"Moment ({units.labels['moment']})")
    axes.grid(color="0.9")
    axes.set_axisbelow(True)
    along_axis(axes, units, 0, along.x[-1])
    legend_below(figure, axes, columns=5)
    return figure
