"""One set of deformed bars."""

from strandcli.member.build.reader import Reader, Setting
from strandcli.member.catalogue import BARS
from strandcli.member.model import Bar, Concrete, Stirrups, bond_condition
from strandcli.section.block import Deck
from strandcli.tolerance import at_least, at_most
from strandcli.units import MM


def _stirrups(r: Reader) -> Stirrups | None:
    if "ktr" in r and "stirrups" in r:
        r.refuse("ktr", "is given as well as stirrups; keep one of them")
    elif "stirrups" not in r:
        r.default("ktr", 0.0, "length")
    s = r.sub("stirrups")
    return Stirrups(s.need("area", '"0.4 in2"'), s.need("spacing", '"9 in"'), s.get("fy")) if s else None


def build_bar(
    r: Reader, number: int, setting: Setting, concrete: Concrete | None, deck: Deck | None, governs: str
) -> Bar | None:
    units, section = setting.units, setting.section
    name = r.get("name") or f"bar {number}"
    size, fy, cover = r.need("size", '"#9"'), r.need("fy", '"60 ksi"'), r.need("cover", '"2 in"')
    counted = any(key in r for key in ("count", "y", "depth", "stirrups", "required_area"))
    bundle = r.get("bundle") or 1
    count = r.count() if counted else bundle
    if count and count < bundle:
        r.refuse("count", f"is less than one bundle of {bundle}; count the bars, not the bundles")
    spacing = r.get("spacing") if counted and count in (bundle, None) else r.need("spacing", '"4 in"')
    if size and spacing and not at_least(spacing, size.diameter):
        r.refuse("spacing", "is less than the bar's diameter; give the spacing centre to centre")
    required = r.get("required_area")
    if size and count and required and not at_most(required, count * size.area):
        provided = units.show(count * size.area, "area")
        r.refuse("required_area", f"is more than the {provided} provided; add bars, or correct it")

    key, y = r.level(setting)
    top = section.height + (deck.thickness if deck else 0) if section else None
    r.inside(key, y, size and size.diameter, top, units)
    if "depth" in r and not setting.has_section:
        r.refuse("depth", "needs a [section]; add one, or give concrete_below")
    elif not any(key in r for key in ("y", "depth", "concrete_below")):
        r.missing("concrete_below", 'give the depth of concrete cast below the bar, like "2 in", or give y')
    stirrups = _stirrups(r)
    if not r.sound or concrete is None:
        return None

    # A bar in the deck lies in the deck's concrete, which is cast in its own lift.
    floor, lift, fc = 0.0, section.height if section else None, concrete.fc
    if deck and section and y is not None and y > section.height:
        floor, lift, fc = section.height, deck.thickness, deck.fc
    below = r.get("concrete_below") if y is None else r.default("concrete_below", y - floor, "length")
    if y is not None and below < y - floor - size.diameter:
        r.warn("concrete-below", f"{name}: concrete_below is less than its level, so it may not count as a top bar")
    if setting.metric and size == BARS[10]:
        r.warn("bar-number", f"{name}: No. 10 is read as the US bar of 32 mm; give a metric bar its diameter")
    if lift:
        bond = bond_condition(below if y is None else y - floor, lift)
    else:
        bond = "good" if at_most(below, 250 * MM) else "poor"
    if y is not None and top and not at_most(cover, (room := min(y, top - y) - size.diameter / 2) + 0.13):
        shown = units.show(room, "length")
        r.warn("cover", f"{name}: its level leaves {shown} of cover, less than the cover that Ld was worked with")
    return Bar(
        name=name,
        count=count,
        bundle=bundle,
        size=size.diameter,
        area=size.area,
        fy=fy,
        fc=fc,
        cover=cover,
        spacing=spacing,
        concrete_below=below,
        coating=r.default("coating", "none"),
        bond=r.default("bond", bond),
        ktr=r.get("ktr"),
        stirrups=stirrups,
        required_area=required,
        embedment=r.get("embedment"),
        y=y,
        governs=r.default("governs", governs),
        defaults=r.defaults,
        origin=r.origin,
    )
