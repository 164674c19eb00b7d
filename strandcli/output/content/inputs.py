"""The inputs as they were understood. A star marks each default."""

from collections.abc import Iterator

from strandcli.analysis.nominal import DIRECTIONS
from strandcli.member.model import Bar, Factors, Group, Limits, Member
from strandcli.output.content.phrases import by_reason, column_figure, length_figure
from strandcli.results.outcome import Outcome
from strandcli.units import Units


def _star(part: Member | Group | Bar, key: str) -> str:
    return "*" if key in part.defaults else ""


def _joined(*parts: object) -> str:
    return ", ".join(part for part in parts if isinstance(part, str) and part)


def _member(m: Member) -> str:
    show = m.units.show
    supports = "the ends*" if "supports" in m.defaults else " and ".join(map(m.units.show_position, m.supports))
    return _joined(
        m.kind + _star(m, "kind"),
        m.kind == "pile" and ("in a cap" if m.in_cap else "not in a cap") + _star(m, "in_cap"),
        m.length and f"{show(m.length, 'length', 5)} long",
        m.supports and f"{'fixed' if m.kind == 'cantilever' else 'supports'} at {supports}",
        f"axial {show(m.axial, 'force')}{_star(m, 'axial')}",
        m.groups and f"{m.release} release{_star(m, 'release')}",
        m.groups and f"{'' if m.service_tension else 'no '}tension in service{_star(m, 'service_tension')}",
    )


def _section(outcome: Outcome) -> str:
    m, units, study = outcome.member, outcome.member.units, outcome.study
    assert m.section is not None
    sizes = [
        f"{value:g} cores" if key == "cores" else f"{key.replace('_', ' ')} {units.show(value, 'length')}"
        for key, value in m.dimensions.items()
    ]
    return _joined(
        m.shape,
        *sizes,
        f"A {units.show(m.section.area, 'area')}",
        f"yb {units.show(m.section.centroid, 'length')}",
        f"I {units.show(m.section.inertia, 'inertia')}",
        *(
            f"Mn {units.show(study.checked_strength(way), 'moment')} {DIRECTIONS[way]}"
            for way in study.nominal.strength
        ),
    )


def _concrete(m: Member) -> str:
    c, show = m.concrete, m.units.show
    return _joined(
        c.type + _star(m, "concrete.type"),
        f"fc {show(c.fc, 'stress')}",
        c.fci and f"fci {show(c.fci, 'stress')}",
        c.fct and f"fct {show(c.fct, 'stress')}",
        m.groups and m.section and f"Ec {show(c.ec, 'stress')}{_star(m, 'concrete.ec')}",
        m.groups and c.unit_weight and show(c.unit_weight, "unit_weight") + _star(m, "concrete.unit_weight"),
    )


def _tendon(g: Group, units: Units) -> str:
    show = units.show
    return _joined(
        f"{show(g.size, 'length')} {g.material}{_star(g, 'material')}",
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


def _stresses(g: Group, units: Units) -> str:
    stages = {"fpj": g.fpj, "fpbt": g.fpbt or g.fsi, "fsi": g.fsi, "fse": g.fse}
    return _joined(*(f"{key} {units.show(v, 'stress')}{_star(g, key)}" for key, v in stages.items() if v))


def _bar(b: Bar, units: Units) -> str:
    show, ties = units.show, b.stirrups
    return _joined(
        f"{b.name}: {b.count} of {show(b.size, 'length')}",
        b.bundle > 1 and f"in bundles of {b.bundle}",
        f"{show(b.area, 'area')} each",
        f"fy {show(b.fy, 'stress')}",
        b.y and f"y {show(b.y, 'length')}",
        f"cover {show(b.cover, 'length')}",
        b.spacing and f"spacing {show(b.spacing, 'length')}",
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


def _actions(m: Member) -> Iterator[tuple[str, str]]:
    show, at = m.units.show, m.units.show_position
    if m.loads:
        points = (f"{show(force, 'force')} at {at(x)}" for x, force in m.loads.points)
        yield "Loads", _joined(f"uniform {show(m.loads.uniform, 'line_load')}", *points)
    sections = [
        _joined(
            f"{c.name + ' ' if c.name else ''}at {at(c.x)}",
            c.moment is not None and f"Mu {show(c.moment, 'moment')}",
            c.shear is not None and f"Vu {show(c.shear, 'force')}",
        )
        for c in m.critical
    ]
    if sections:
        yield "Critical", "; ".join(sections)


def input_rows(outcome: Outcome) -> Iterator[tuple[str, str]]:
    m, units = outcome.member, outcome.member.units
    governs = f"lengths by {m.governs or 'no method'}{_star(m, 'governs')}"
    summed = m.partial_development == "sum" and "partly developed groups summed"
    yield "Code", _joined(m.code + _star(m, "code"), m.groups and governs, m.phi and f"φ {m.phi:g}", summed)
    if outcome.study.code.materials(m).factored or m.factors != Factors():
        values = zip(("αcc", "αct", "γc", "γs", "γp", "cot θ up to"), m.factors, Factors(), strict=True)
        yield "Factors", _joined(*(f"{name} {value:g}{'*' * (value == usual)}" for name, value, usual in values))
    if m.limits != Limits():
        yield "Limits", _joined(*(f"{key} {value:g}" for key, value in m.limits._asdict().items() if value is not None))
    if m.groups or m.section:
        yield "Member", _member(m)
    if m.section:
        yield "Section", _section(outcome)
    if m.deck:
        size = f"{units.figure(m.deck.width, 'length')} × {units.show(m.deck.thickness, 'length')}"
        yield "Deck", f"{size}, fc {units.show(m.deck.fc, 'stress')}"
    yield "Concrete", _concrete(m)
    for label, describe in (("Tendon", _tendon), ("Stress", _stresses)):
        alike = by_reason((group.name, describe(group, units)) for group in m.groups)
        for text, names in alike.items():
            yield label, text if len(alike) == 1 else f"{', '.join(names)}: {text}"
    for bar in m.bars:
        yield "Bars", _bar(bar, units)
    yield from _actions(m)


def _details(g: Group, units: Units) -> str:
    def pair(values: tuple[float | None, float | None]) -> str:
        return "/".join("–" if v is None else units.figure(v, "length") for v in dict.fromkeys(values))

    return _joined(
        g.offset is not None and f"offset {units.figure(g.offset, 'length')}",
        g.debonded and f"debond {pair(g.debond)}",
        g.harp and f"y end {units.figure(g.y_end or 0, 'length')}, harp {units.figure(g.harp, 'length')}",
        *(f"cut {pair(cut).replace('/', ' to ')}" for cut in g.cuts),
        g.slip != (None, None) and f"slip {pair(g.slip)}",
    )


def group_rows(outcome: Outcome) -> tuple[list[str], list[list[str]]]:
    """Headings, and a row for each group with its governing lengths."""
    units = outcome.member.units
    rows = []
    for group, fps, _, lengths, _ in outcome.study.groups:
        governing = lengths.get(outcome.member.governs or "")
        rows.append(
            [
                group.name,
                str(group.count),
                "–" if group.y is None else units.figure(group.y, "length"),
                f"{group.bond or 'good'}{'*' if 'bond' in group.defaults or not group.bond else ''}",
                column_figure(fps, "stress", units),
                length_figure(governing and governing.transfer_long, units),
                length_figure(governing and governing.development, units),
                _details(group, units),
            ]
        )
    return ["Group", "n", "y", "Bond", "fps", "Lt", "Ld", ""], rows
