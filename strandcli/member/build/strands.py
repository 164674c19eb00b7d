"""One strand group."""

import math
from itertools import pairwise
from typing import Any

from strandcli.member.build.bonded_lengths import read_cuts, read_debond, read_slip, segments
from strandcli.member.build.reader import Reader, Setting
from strandcli.member.catalogue import TendonSize, strand_area
from strandcli.member.model import WIRE_SHARE, Group, bond_condition
from strandcli.member.quantities import Relative
from strandcli.member.values import STEEL_STRESS
from strandcli.section.curves import STEEL_EP
from strandcli.tolerance import at_least, at_most, near, tidy
from strandcli.units import Amount, Units

_STAGES = ("fse", "fsi", "fpbt", "fpj", "fpu")


def _tendon(r: Reader, name: str, material: str, size: TendonSize | None, units: Units) -> tuple[Any, Any, Any]:
    """Area, fpu and ep."""
    listed, circle = None, size and math.pi * size.diameter**2 / 4
    if material != "steel":
        maker = " from the maker's data for FRP"
        area = r.need("area", '"76 mm2"', maker)
        fpu, ep = r.need("fpu", '"1870 MPa"', maker), r.need("ep", '"137 GPa"', maker)
    else:
        fpu = r.get("fpu") if "fpu" in r else r.default("fpu", 270.0, "stress")
        ep = r.default("ep", STEEL_EP, "stress")
        listed = circle if r.get("type") == "wire" else size and fpu and strand_area(size, fpu)
        area = r.default("area", listed, "area") if listed else r.get("area")
        if size and fpu and not listed and "area" not in r:
            grade = units.show(fpu, "stress")
            r.refuse("size", f"is not a catalogue size of {grade} strand; add the area of one strand")
    if size and circle and area:
        if area > 2 * circle:
            r.refuse("area", f"is far more than a tendon of size {r.seen('size')} has; give the area of one")
        elif not 0.4 * circle <= area <= 1.1 * circle or (listed and not near(area, listed, 0.15)):
            shown = units.show(area, "area"), units.show(size.diameter, "length")
            r.warn("unusual-area", f"group {name}: an area of {shown[0]} is unusual for a size of {shown[1]}")
    return area, fpu, ep


def _stress(r: Reader, key: str, area: float | None, fpu: float | None, units: Units) -> Any:
    value = r.get(key)
    if not isinstance(value, Relative):
        return value
    if not (scale := fpu if value.of == "fpu" else area and 1 / area):
        return None
    stress = tidy(value.value * scale)
    assert STEEL_STRESS.quantity is not None
    if not STEEL_STRESS.quantity.holds(stress):
        span = STEEL_STRESS.quantity.range_text(units)
        r.refuse(key, f"is {units.show(stress, 'stress')}, outside the plausible range ({span}); check it")
        return None
    return stress


def _stresses(r: Reader, area: float | None, fpu: float | None, units: Units) -> dict[str, Any]:
    r.need("fsi", '"180 ksi"')
    r.need("fse", '"160 ksi"')
    found = {key: _stress(r, key, area, fpu, units) for key in ("fse", "fsi", "fpbt", "fpj", "fps", "fpy")}
    found["fpu"] = fpu

    def other(key: str) -> str:
        return f"{key} ({units.show(found[key], 'stress', 5)})"

    for lower, upper in pairwise(key for key in _STAGES if found[key] is not None):
        if not at_most(found[lower], found[upper]):
            r.refuse(lower, f"is above {other(upper)}; the order must be fse ≤ fsi ≤ fpbt ≤ fpj ≤ fpu")
    if found["fpy"] and fpu and not 0.7 * fpu <= found["fpy"] <= fpu:
        r.refuse("fpy", f"must be from 0.7 to 1 times {other('fpu')}; give the yield or proof stress")
    if isinstance(fps := found["fps"], float):
        if fpu and not at_most(fps, fpu):
            r.refuse("fps", f"is above {other('fpu')}; a strand cannot carry more than its strength")
        if found["fse"] and not at_least(fps, found["fse"]):
            r.refuse("fps", f"is below {other('fse')}; give fse or more, or use strain-compatibility")
    return found


def _profile(r: Reader, size: float | None, setting: Setting) -> tuple[float | None, float | None, float]:
    """The height at mid-length and at the ends, and the distance to each hold-down."""
    key, y = r.level(setting)
    if setting.has_section and "y" not in r and "depth" not in r:
        r.missing("y", "give the height above the soffit, like y = 2, or a depth")
    height = setting.section.height if setting.section else None
    r.inside(key, y, size, height, setting.units)
    r.inside("y_end", r.get("y_end"), size, height, setting.units)
    if "y_end" not in r and "harp" not in r:
        return y, y, 0.0
    y_end = r.need("y_end", '"20 in"', " for a harped group")
    harp = r.position("harp", r.need("harp", '"0.4 L"', " for a harped group"), setting)
    if harp == 0:
        r.refuse("harp", "puts the hold-down at the end; give its distance from the end")
    elif harp and setting.length and not at_most(harp, setting.length / 2):
        half = setting.units.show(setting.length / 2, "length")
        r.refuse("harp", f"puts the hold-down past mid-length; give at most {half}")
    return y, y_end, harp or 0.0


def build_group(r: Reader, number: int, setting: Setting) -> Group | None:
    name = r.get("name") or str(number)
    count, size = r.count(), r.need("size", '"1/2 in"')
    material = r.default("material", "steel")
    area, fpu, ep = _tendon(r, name, material, size, setting.units)
    if material == "steel":
        relaxation, coating = r.default("relaxation", "low"), r.default("coating", "none")
        curve = r.default("curve", "pci-handbook")
    else:
        relaxation, coating, curve = "low", "none", "linear"
        for key, harmless in (("coating", "none"), ("curve", None), ("type", "strand"), ("fpy", None)):
            if r.get(key) not in (None, harmless):
                r.refuse(key, f"is for steel strand; remove it for {material}")
    stress = _stresses(r, area, fpu, setting.units)
    fps = stress["fps"] if "fps" in r else r.default("fps", "strain-compatibility")
    if isinstance(fps, str) and not setting.has_section:
        r.refuse("fps", "needs a [section] to be worked out; add one, or give fps as a stress")
    if "fpbt" not in r:
        r.defaults["fpbt"] = Amount(stress["fpj"] or stress["fsi"], "stress")
    y, y_end, harp = _profile(r, size and size.diameter, setting)
    debond, cuts = read_debond(r, setting), read_cuts(r, setting)
    slip = read_slip(r, debond)
    bonded = segments(debond, cuts, setting.length)
    if not bonded:
        r.refuse("cuts", "leaves no bonded length; shorten the cuts, or remove the group")
    offset = r.get("offset")
    if offset is not None and setting.section and not setting.section.left <= offset <= setting.section.right:
        sides = (setting.units.show(x, "length") for x in (setting.section.left, setting.section.right))
        r.refuse("offset", f"is outside the concrete, which runs from {' to '.join(sides)}")
    if not r.sound:
        return None
    solid = area > WIRE_SHARE * math.pi * size.diameter**2 / 4
    wire = material == "steel" and r.default("type", "wire" if solid else "strand") == "wire"
    bond = r.get("bond")
    if bond is None and setting.section and y_end is not None:
        bond = r.default("bond", bond_condition(y_end, setting.section.height))
    return Group(
        name=name,
        count=count,
        size=size.diameter,
        area=area,
        fpu=fpu,
        fpy=stress["fpy"],
        ep=ep,
        material=material,
        wire=wire,
        relaxation=relaxation,
        coating=coating,
        curve=curve,
        y=y,
        y_end=y_end,
        harp=harp,
        offset=offset,
        fpj=stress["fpj"],
        fpbt=stress["fpbt"] or stress["fpj"],
        fsi=stress["fsi"],
        fse=stress["fse"],
        fps=fps,
        debond=debond,
        cuts=cuts,
        segments=bonded,
        slip=slip,
        bond=bond,
        defaults=r.defaults,
        origin=r.origin,
        fps_origin=r.place("fps"),
    )
