"""The table of groups, with the governing method's lengths."""

from strandcli.analysis.lengths import GroupLengths
from strandcli.member.model import Group, Member
from strandcli.output.content.phrases import column_figure, length_figure
from strandcli.results.outcome import Outcome
from strandcli.units import Units


def sleeve_text(group: Group, units: Units) -> str:
    """One length for both ends, or left/right."""
    return "/".join(map(units.show_position, dict.fromkeys(group.debond))) if group.debonded else ""


def _details(g: Group, units: Units) -> list[str]:
    at = units.show_position
    slips = "/".join("–" if slip is None else units.figure(slip, "length") for slip in dict.fromkeys(g.slip))
    parts = [
        g.ring and f"ring {units.figure(g.ring, 'length')}",
        g.offset is not None and f"offset {units.figure(g.offset, 'length')}",
        g.harp and f"y end {units.figure(g.y_end or 0, 'length')}, harp {at(g.harp)}",
        *(f"cut {at(start)} to {at(end)}" for start, end in g.cuts),
        g.embedment and f"embedment {units.figure(g.embedment, 'length')}",
        g.slip != (None, None) and f"slip {slips}",
    ]
    return [part for part in parts if isinstance(part, str)]


def _cells(each: GroupLengths, member: Member) -> dict[str, str]:
    group, units, governing = each.group, member.units, each.lengths.get(member.governs or "")
    stresses = {"fsi": group.fsi, "fse": group.fse, "fps": each.fps}
    return {
        "Group": group.name,
        "n": str(group.count),
        "y": "–" if group.y is None else units.figure(group.y, "length"),
        "Debond": sleeve_text(group, units),
        "Bond": f"{group.bond or 'good'}{'*' if 'bond' in group.defaults or not group.bond else ''}",
        **{key: "~" * (key in group.estimated) + column_figure(v, "stress", units) for key, v in stresses.items()},
        "Lt": length_figure(governing and governing.transfer_long, units),
        "Ld": length_figure(governing and governing.development, units),
        "": ", ".join(_details(group, units)),
    }


def group_rows(outcome: Outcome, brief: bool = False) -> tuple[list[str], str, list[list[str]]]:
    """Headings, their alignment, and a row for each group."""
    member = outcome.member
    rows = [_cells(each, member) for each in outcome.study.groups]
    estimated = any(group.estimated for group in member.groups)
    hidden = set() if estimated else {"fsi", "fse"}
    hidden |= {"Bond", "fsi", "fps", *["Lt"] * estimated} if brief else set()
    headings = [name for name in rows[0] if name not in hidden and any(row[name] for row in rows)]
    alignment = "".join({"Group": "w", "": "w", "Bond": "l"}.get(name, "r") for name in headings)
    return headings, alignment, [[row[name] for name in headings] for row in rows]
