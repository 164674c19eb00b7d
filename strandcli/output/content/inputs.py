"""The inputs as they were understood. A star marks each default."""

import os
from collections.abc import Iterator

from strandcli.analysis.nominal import DIRECTIONS
from strandcli.analysis.statics import has_weight
from strandcli.member.catalogue import BARS
from strandcli.member.model import Bar, Factors, Group, Limits, Loads, Member
from strandcli.output.content.phrases import by_reason, column_figure, listed
from strandcli.results.outcome import Outcome
from strandcli.tolerance import near
from strandcli.units import US, Units

Facts = tuple[str, ...]
# In brief, each of these rows joins the one that it names.
_JOINS = {"Member": "Code", "Lifting": "Member", "Deck": "Section", "Stress": "Tendon", "Hoops": "Stirrups"}


def _star(part: Member | Group | Bar, key: str) -> str:
    return "*" if key in part.defaults else ""


def _facts(*parts: object) -> Facts:
    return tuple(part for part in parts if isinstance(part, str) and part)


def _joined(*parts: object) -> str:
    return ", ".join(_facts(*parts))


def _bar_size(size: float, units: Units) -> str:
    numbers = [number for number, (diameter, _) in BARS.items() if units is US and near(diameter, size)]
    return f"No. {numbers[0]}" if numbers else units.show(size, "length")


def _member(m: Member) -> Facts:
    show, at = m.units.show, m.units.show_position
    supports = "the ends*" if "supports" in m.defaults else " and ".join(map(at, m.supports))
    return _facts(
        m.kind + _star(m, "kind"),
        m.kind == "pile" and ("in a cap" if m.in_cap else "not in a cap") + _star(m, "in_cap"),
        m.length and f"{at(m.length)} long",
        m.supports and f"{'fixed' if m.kind == 'cantilever' else 'supports'} at {supports}",
        m.bearing and f"bearing {show(m.bearing, 'length')}",
        f"axial {show(m.axial, 'force')}{_star(m, 'axial')}",
        m.groups and f"{m.release} release{_star(m, 'release')}",
        m.groups and f"{'' if m.service_tension else 'no '}tension in service{_star(m, 'service_tension')}",
    )


def _section(outcome: Outcome, brief: bool) -> Facts:
    m, units, study = outcome.member, outcome.member.units, outcome.study
    assert m.section is not None
    sizes = [
        f"{value:g} cores" if key == "cores" else f"{key.replace('_', ' ')} {units.show(value, 'length')}"
        for key, value in m.dimensions.items()
    ]
    properties = (
        f"A {units.show(m.section.area, 'area')}",
        f"yb {units.show(m.section.centroid, 'length')}",
        f"I {units.show(m.section.inertia, 'inertia')}",
    )
    return _facts(
        m.shape,
        *sizes,
        *(() if brief else properties),
        *(
            f"Mn {units.show(study.checked_strength(way), 'moment')} {DIRECTIONS[way]}"
            for way in study.nominal.strength
        ),
    )


def _concrete(m: Member) -> Facts:
    c, show = m.concrete, m.units.show
    ways = {group.losses for group in m.groups if group.estimated and isinstance(group.losses, str)}
    return _facts(
        c.type + _star(m, "concrete.type"),
        f"fc {show(c.fc, 'stress')}",
        c.fci and f"fci {show(c.fci, 'stress')}",
        c.fct and f"fct {show(c.fct, 'stress')}",
        m.groups and m.section and f"Ec {show(c.ec, 'stress')}{_star(m, 'concrete.ec')}",
        m.groups and c.unit_weight and show(c.unit_weight, "unit_weight") + _star(m, "concrete.unit_weight"),
        ways and f"humidity {c.humidity:g}%{_star(m, 'concrete.humidity')}",
        "en-1992" in ways and f"cement {c.cement}{_star(m, 'concrete.cement')}",
        "en-1992" in ways and f"release on day {c.release_age:g}{_star(m, 'concrete.release_age')}",
    )


def _tendon(g: Group, units: Units) -> Facts:
    show = units.show
    return _facts(
        show(g.size, "length"),
        g.material + _star(g, "material"),
        g.wire and f"indented wire{_star(g, 'type')}",
        show(g.area, "area") + _star(g, "area"),
        f"fpu {show(g.fpu, 'stress')}{_star(g, 'fpu')}",
        g.fpy and f"fpy {show(g.fpy, 'stress')}",
        f"Ep {show(g.ep, 'stress')}{_star(g, 'ep')}",
        g.steel and ("low relaxation" if g.relaxation == "low" else g.relaxation) + _star(g, "relaxation"),
        g.steel and ("uncoated" if g.coating == "none" else g.coating) + _star(g, "coating"),
        g.steel and f"{g.curve} curve{_star(g, 'curve')}",
        f"fps {'by ' + g.fps if isinstance(g.fps, str) else 'given'}{_star(g, 'fps')}",
    )


def _stresses(g: Group, units: Units) -> Facts:
    """An estimate differs from group to group, so its value is in their table."""
    stages = {"fpj": g.fpj, "fpbt": g.fpbt or g.fsi, "fsi": g.fsi, "fse": g.fse}
    given = [f"{k} {units.show(v, 'stress')}{_star(g, k)}" for k, v in stages.items() if v and k not in g.estimated]
    if not g.estimated:
        return _facts(*given) or ("untensioned",)
    way = f"{100 * g.losses:g}% losses" if isinstance(g.losses, float) else g.losses
    return *given, f"{listed(sorted(g.estimated, reverse=True))} estimated (~) by {way}"


def _estimated_fsi(m: Member) -> str:
    """For the brief table of groups, which has no room for it."""
    values = sorted(group.fsi for group in m.groups if "fsi" in group.estimated)
    ends = dict.fromkeys(column_figure(value, "stress", m.units) for value in values[:1] + values[-1:])
    return f"fsi ~{' to '.join(ends)} {m.units.labels['stress']}" if ends else ""


def _bar(b: Bar, units: Units, brief: bool) -> Facts:
    show, ties = units.show, b.stirrups
    return _facts(
        f"{b.name}: {b.count} of {_bar_size(b.size, units)}",
        b.bundle > 1 and f"in bundles of {b.bundle}",
        not brief and f"{show(b.area, 'area')} each",
        f"fy {show(b.fy, 'stress')}",
        b.y and f"y {show(b.y, 'length')}",
        f"cover {show(b.cover, 'length')}",
        b.spacing and f"spacing {show(b.spacing, 'length')}",
        b.end == "hook" and "hooked",
        b.side_cover and f"side cover {show(b.side_cover, 'length')}",
        b.in_column and "in a column",
        b.lap and f"class {b.lap_class}{_star(b, 'lap_class')} lap of {show(b.lap, 'length')}",
        f"concrete below {show(b.concrete_below, 'length')}{_star(b, 'concrete_below')}",
        ("uncoated" if b.coating == "none" else b.coating) + _star(b, "coating"),
        f"{b.bond} bond{_star(b, 'bond')}",
        not ties and f"Ktr {show(b.ktr or 0, 'length')}{_star(b, 'ktr')}",
        ties and f"stirrups {show(ties.area, 'area')} at {show(ties.spacing, 'length')}",
        ties and ties.fy and f"fyt {show(ties.fy, 'stress')}",
        b.required_area and f"required {show(b.required_area, 'area')}",
        b.embedment and f"embedment {show(b.embedment, 'length')}",
        f"Ld by {b.governs}{_star(b, 'governs')}",
    )


def _stirrups(m: Member) -> Facts:
    """What every zone shares is said once."""
    show, at = m.units.show, m.units.show_position
    steels = [
        f"{zone.legs} leg{'s' * (zone.legs > 1)}{_star(m, f'stirrups.{n}.legs')}, "
        f"fy {show(zone.fy, 'stress')}{_star(m, f'stirrups.{n}.fy')}"
        for n, zone in enumerate(m.stirrups, 1)
    ]
    shared = len(set(steels)) == 1
    zones = [
        f"{_bar_size(zone.size, m.units)}{'' if shared else f' ({steel})'} at {show(zone.spacing, 'length')} "
        + (f"to {at(zone.end)}" if zone.end < m.end else "beyond" if zone.start else "throughout")
        for zone, steel in zip(m.stirrups, steels, strict=True)
    ]
    return _facts(*zones, shared and steels[0]) or ("none",)


def _loads(loads: Loads, units: Units, weighed: bool) -> Facts:
    show, at = units.show, units.show_position
    if envelope := loads.envelope:
        columns = ["moment", *["least moment"] * bool(envelope.moment_min), *["shear"] * bool(envelope.shear)]
        span = f"{len(envelope.x)} rows from {at(envelope.x[0])} to {at(envelope.x[-1])}"
        return f"factored envelope of {listed(columns)} in {os.path.basename(envelope.file)}", span
    if not loads.unfactored:
        points = (f"{show(force, 'force')} at {at(x)}" for x, force in loads.points)
        return f"factored: uniform {show(loads.uniform, 'line_load')}", *points
    dead, live, forces, width = loads.unfactored
    spread = (f"{name} {show(w, 'line_load')}" for name, w in (("dead", dead), ("live", live)) if w)
    points = (
        " and ".join(f"{name} {show(f, 'force')}" for name, f in (("dead", d), ("live", q)) if f or not (d or q))
        + f" at {at(x)}"
        for x, d, q in forces
    )
    return _facts(
        "own weight" if weighed else "own weight not added",
        *spread,
        width and f"over a width of {show(width, 'length')}",
        *points,
    )


def _actions(m: Member) -> Iterator[tuple[str, Facts]]:
    show, at = m.units.show, m.units.show_position
    if m.loads:
        yield "Loads", _loads(m.loads, m.units, has_weight(m))
    sections = [
        _joined(
            f"{c.name + ' ' if c.name else ''}at {at(c.x)}",
            c.moment is not None and f"Mu {show(c.moment, 'moment')}",
            c.shear is not None and f"Vu {show(c.shear, 'force')}",
        )
        for c in m.critical
    ]
    if sections:
        yield "Critical", ("; ".join(sections),)


def _rules(outcome: Outcome) -> Iterator[tuple[str, Facts]]:
    m = outcome.member
    governs = f"lengths by {m.governs or 'no method'}{_star(m, 'governs')}"
    summed = m.partial_development == "sum" and "partly developed groups summed"
    yield "Code", _facts(m.code + _star(m, "code"), m.groups and governs, m.phi and f"φ {m.phi:g}", summed)
    if (factored := outcome.study.code.materials(m).factored) or m.factors != Factors():
        values = zip(("αcc", "αct", "γc", "γs", "γp", "cot θ up to"), m.factors, Factors(), strict=True)
        shown = (f"{name} {value:g}{'*' * (value == usual)}" for name, value, usual in values)
        yield "Factors", _facts(*shown, not factored and "for the European methods' lengths only")
    if m.limits != Limits():
        yield "Limits", _facts(*(f"{key} {value:g}" for key, value in m.limits._asdict().items() if value is not None))


def _rows(outcome: Outcome, brief: bool) -> Iterator[tuple[str, Facts]]:
    m, units, show, at = (
        outcome.member,
        outcome.member.units,
        outcome.member.units.show,
        outcome.member.units.show_position,
    )
    yield from _rules(outcome)
    if m.groups or m.section:
        yield "Member", _member(m)
    if m.lifting:
        impact = f"impact {m.lifting.impact:g}{_star(m, 'lifting.impact')}"
        yield "Lifting", (f"at {' and '.join(map(at, m.lifting.points))}", impact)
    if m.section:
        yield "Section", _section(outcome, brief)
    if m.deck:
        size = f"{units.figure(m.deck.width, 'length')} × {show(m.deck.thickness, 'length')}"
        haunch = m.deck.haunch and f"haunch {show(m.deck.haunch, 'length')}"
        yield "Deck", _facts(size, f"fc {show(m.deck.fc, 'stress')}", haunch)
    yield "Concrete", _concrete(m)
    for label, describe in (("Tendon", _tendon), ("Stress", _stresses)):
        alike = by_reason((group.name, describe(group, units)) for group in m.groups)
        for (first, *rest), names in alike.items():
            yield label, (first if len(alike) == 1 else f"{', '.join(names)}: {first}", *rest)
    if brief and (fsi := _estimated_fsi(m)):
        yield "Stress", (fsi,)
    for bar in m.bars:
        yield "Bars", _bar(bar, units, brief)
    if m.stirrups or m.bearing:
        yield "Stirrups", _stirrups(m)
    if hoops := m.confinement:
        yield "Hoops", (f"{_bar_size(hoops.size, units)} at {show(hoops.spacing, 'length')} to {at(hoops.length)}",)
    yield from _actions(m)


def input_rows(outcome: Outcome) -> list[tuple[str, str]]:
    return [(label, ", ".join(facts)) for label, facts in _rows(outcome, brief=False)]


def brief_input_rows(outcome: Outcome) -> list[tuple[str, str]]:
    """What the file gave, and the code. A row's first fact stays if it names groups."""
    rows: list[tuple[str, str]] = []
    for label, facts in _rows(outcome, brief=True):
        text = ", ".join(f for f in facts if not f.endswith("*") or f.startswith(outcome.member.code) or ": " in f)
        labels = [name for name, _ in rows]
        if text and labels[-1:] == [_JOINS.get(label)] and labels.count(labels[-1]) == 1:
            lead = "" if label in ("Member", "Stress") else f"{label.lower()} "
            first, before = rows.pop()
            rows.append(("Member" if label == "Member" else first, f"{before}; {lead}{text}"))
        elif text:
            rows.append((label, text))
    return rows
