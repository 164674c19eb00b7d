"""The whole member."""

from collections.abc import Sequence
from typing import NamedTuple

from strandcli.codes import CODES, DEFAULT_CODE
from strandcli.member.build import actions
from strandcli.member.build.bars import build_bar
from strandcli.member.build.concrete import build_concrete, build_deck, build_section
from strandcli.member.build.reader import Findings, Reader, Setting
from strandcli.member.build.strands import build_group
from strandcli.member.layers import MISSING_UNITS
from strandcli.member.merge import merge
from strandcli.member.model import Bar, Factors, Group, Limits, Member
from strandcli.member.stack import Stack
from strandcli.methods.registry import BAR_METHODS, STRAND_METHODS
from strandcli.problems import InputError, Origin
from strandcli.units import SYSTEMS


class Overrides(NamedTuple):
    """What the command line puts in place of a file's own keys."""

    methods: tuple[str, ...] | None = None
    governs: str | None = None
    code: str | None = None
    units: str | None = None


def _refuse_repeated_names(readers: Sequence[tuple[str, Reader]]) -> None:
    seen = set()
    for fallback, r in readers:
        name = r.get("name") or fallback
        if name in seen:
            r.refuse("name", "is the name of an earlier group or bar; give each its own")
        seen.add(name)


def _groups(r: Reader) -> list[tuple[int, Reader]]:
    groups = r.each("strands")
    if shared := r.get("prestress"):
        for _, group in groups:
            group.table = merge(shared, group.table)
    # With [prestress] itself refused, every group would seem to lack its keys.
    return [] if "prestress" in r and shared is None else groups


def _governs(r: Reader, asked: str | None, code: str, groups: Sequence[tuple[int, Reader]]) -> str | None:
    if asked is None:
        frp = any(group.get("material") not in (None, "steel") for _, group in groups)
        r.defaults["governs"] = default = None if frp else code
        return default
    if asked not in (STRAND_METHODS if groups else BAR_METHODS) and (groups or not r.get("strands")):
        remedy = "give it as governs under [[bars]]" if groups else "this member has none, so name a bar method"
        problem = f'"{asked}" is a method for {"bars" if groups else "strands"}; {remedy}'
        r.findings.problems.append(r.place("governs").problem(problem))
    return asked


def _refuse_too_much_steel(r: Reader, setting: Setting, parts: Sequence[Group | Bar | None]) -> None:
    steel = sum(part.count * part.area for part in parts if part and part.y is not None)
    if setting.section and steel > setting.section.area / 2:
        area = setting.units.show(steel, "area")
        r.refuse("section", f"is too small for its {area} of steel; check its sizes and each count")


def build_member(stack: Stack, root: Origin, fallback_name: str, row: int | None, given: Overrides) -> Member:
    """Raises InputError with every mistake: those already found in the layers, and those found here."""
    r = Reader(stack.table, root, Findings(list(stack.problems), []))
    if "units" not in r:
        r.findings.problems.append(root.child("units").problem(MISSING_UNITS))
    units = SYSTEMS[given.units or r.get("units") or "US"]
    code = given.code or r.default("code", DEFAULT_CODE)
    kind = r.default("kind", "beam")
    kind_known = "kind" not in r or r.get("kind")
    if r.get("in_cap") and kind != "pile" and kind_known:
        r.refuse("in_cap", 'is for a pile; set kind = "pile", or remove it')

    section_table, deck_table = r.sub("section"), r.sub("deck")
    section = build_section(section_table) if section_table else None
    deck = build_deck(deck_table) if deck_table else None
    if deck_table and "section" not in r:
        r.refuse("deck", "needs a [section] under it; add one, or remove the deck")
    setting = Setting(units, r.get("length"), "length" in r, section, "section" in r, r.get("units") == "SI")

    group_tables, bar_tables = _groups(r), r.each("bars")
    if not any(key in r and r.get(key) != {} for key in ("strands", "bars")):
        hint = "" if "strands" in r else ". If this file holds shared defaults, start its name with _"
        r.missing("strands", f"a member needs [[strands]] or [[bars]], with a count of 1 or more{hint}")
    if "concrete" not in r:
        r.missing("concrete", 'add a [concrete] table with its strength, like fc = "5000 psi"')
    concrete_table = r.sub("concrete")
    concrete = build_concrete(concrete_table, bool(group_tables), CODES[code]) if concrete_table else None
    governs = _governs(r, given.governs or r.get("governs"), code, group_tables)
    groups = [build_group(group, number, setting) for number, group in group_tables]
    bar_governs = code if group_tables else governs or code
    bars = [build_bar(bar, number, setting, concrete, deck, bar_governs) for number, bar in bar_tables]
    _refuse_repeated_names([(str(n), g) for n, g in group_tables] + [(f"bar {n}", b) for n, b in bar_tables])
    _refuse_too_much_steel(r, setting, [*groups, *bars])

    supports = actions.build_supports(r, kind, setting) if kind_known else ()
    loads_table, project = r.sub("loads"), r.sub("project")
    loads = actions.build_loads(loads_table, setting) if loads_table else None
    critical = tuple(actions.build_critical(each, setting) for _, each in r.each("critical"))
    waivers = tuple(actions.build_waiver(each, setting) for _, each in r.each("waivers"))
    if not r.sound:
        raise InputError(*sorted(dict.fromkeys(r.findings.problems), key=lambda p: (p.file or "", p.line or 0)))

    assert concrete is not None and concrete_table is not None
    r.defaults.update({f"concrete.{key}": value for key, value in concrete_table.defaults.items()})
    sizes = {key: entry.value for key, entry in section_table.table.items()} if section_table else {}
    factors, limits = ({key: e.value for key, e in (r.get(name) or {}).items()} for name in ("factors", "limits"))
    return Member(
        name=r.get("name") or fallback_name,
        file=root.source.file,
        row=row,
        units=units,
        code=code,
        governs=governs,
        methods=given.methods or r.get("methods"),
        kind=kind,
        in_cap=kind == "pile" and r.default("in_cap", False),
        length=setting.length,
        supports=supports,
        axial=r.default("axial", 0.0, "force") if groups or section else r.get("axial") or 0.0,
        release=r.default("release", "sudden") if groups else "sudden",
        service_tension=r.default("service_tension", True) if groups else True,
        phi=r.get("phi"),
        partial_development=r.default("partial_development", "no-slip") if groups else "no-slip",
        factors=Factors(**factors),
        limits=Limits(**limits),
        shape=sizes.get("shape"),
        dimensions={key: value for key, value in sizes.items() if isinstance(value, int | float)},
        section=section,
        deck=deck,
        concrete=concrete,
        groups=tuple(filter(None, groups)),
        bars=tuple(filter(None, bars)),
        critical=critical,
        loads=loads,
        waivers=waivers,
        project={key: entry.value for key, entry in project.table.items()} if project else {},
        defaults=r.defaults,
        cautions=tuple(r.findings.cautions),
        files={source.file: source.content for source in stack.files},
        origins={"": root} | {key: entry.origin for key, entry in stack.table.items()},
    )
