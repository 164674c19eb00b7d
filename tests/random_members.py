"""Seeded members of every kind, in bare inches, kips and ksi, and ways to write them down."""

import math
import random

MM, MPA, KN = 25.4, 6.894757293168361, 4.4482216152605
CODES = ["aci-318-19", "aashto-lrfd-2020", "en-1992-2004"]
LAYOUTS = ["simple", "overhang", "cantilever", "pile"]


def _section(r):
    h = r.choice([8, 12, 18, 24, 32, 48])
    return r.choice(
        [
            {"shape": "rectangle", "width": r.choice([10, 18, 48]), "height": h},
            {"shape": "tee", "width": 48, "height": h, "flange_thickness": r.choice([1, 2, 4]), "web_width": 8},
            {"shape": "inverted-tee", "width": 28, "height": h, "ledge_height": h / 2, "web_width": 14},
            {"shape": "hollow-core", "width": 48, "height": h, "cores": 2, "core_diameter": min(0.7 * h, 18)},
        ]
    )


def _group(r, number, height, length, top):
    level = r.uniform(0.1, 0.35) if r.random() < 0.8 else r.uniform(0.7, 0.9)
    fse = r.choice([160, 160, 150, 100])
    group = {"name": f"g{number}", "count": r.choice([2, 2, 4, 6]), "fse": fse, "fsi": fse + 22}
    group |= {"size": r.choice([0.5, 0.5, 0.6]), "y": height * (1 - level if top else level)}
    if number and r.random() < 0.6:
        left = r.choice([0, r.uniform(0.03, 0.25) * length])
        group["debond"] = [left, r.choice([left, r.uniform(0.03, 0.25) * length])]
    if r.random() < 0.2:
        group |= {"y_end": height * r.uniform(0.3, 0.85), "harp": r.uniform(0.2, 0.5) * length}
    if number and r.random() < 0.2:
        start = r.uniform(0.2, 0.7) * length
        group["cuts"] = [[start, start + r.choice([0, 0.05 * length])]]
    return group


def random_member(seed):
    r = random.Random(seed)
    section = _section(r)
    height = section["height"]
    length = r.uniform(6, 25) * height
    cantilever = r.random() < 0.2
    member = {
        "code": r.choice(["aci-318-19", "aci-318-19", "aashto-lrfd-2020", "en-1992-2004"]),
        "kind": "cantilever" if cantilever else "beam",
        "length": length,
        "section": section,
        "concrete": {"fci": r.choice([3.5, 4.5]), "fc": r.choice([5, 6, 9])},
        "strands": [_group(r, number, height, length, cantilever) for number in range(r.randint(1, 4))],
    }
    if cantilever:
        member["supports"] = [r.uniform(0.3, 0.7) * length]
    elif r.random() < 0.6:
        member["supports"] = [r.choice([4, r.uniform(0, 0.2) * length]), length - r.choice([0, 4, 0.15 * length])]
    if r.random() < 0.2:
        member["deck"] = {"width": 60, "thickness": 3, "fc": 4}
    if r.random() < 0.2:
        member["axial"] = r.uniform(-10, 100)
    if r.random() < 0.25:
        member["bars"] = [
            {"size": "#5", "count": 2, "fy": 60, "cover": 1, "spacing": 4, "y": r.choice([2, height - 2])}
        ]
    strength = sum(group["count"] for group in member["strands"]) * 25 * height
    reach = member["supports"][0] if cantilever else length
    scale = strength * r.uniform(0.1, 0.8) / (4 if cantilever else 1)
    points = [{"x": r.uniform(0.02, 0.98) * reach, "force": 3 * scale / reach} for _ in range(r.choice([0, 0, 1, 2]))]
    member["loads"] = {"uniform": 5 * scale / reach**2, "points": points}
    return member


def weight(member):
    """Per inch, at 150 pcf, of a rectangle or a tee."""
    section = member["section"]
    web, flange = section.get("web_width", section["width"]), section.get("flange_thickness", 0)
    return 0.150 / 1728 * (web * section["height"] + (section["width"] - web) * flange)


def _layout(r, seed, heights, length_of):
    """Twelve seeds in a row give every layout under every code. The strands stay near the kern."""
    layout, height = LAYOUTS[seed % 4], r.choice(heights)
    section = {"shape": "rectangle", "width": height if layout == "pile" else r.choice([12, 16, 24]), "height": height}
    if layout == "simple" and r.random() < 0.5:
        section |= {"shape": "tee", "width": 48, "web_width": section["width"], "flange_thickness": 3}
    length, pairs = length_of(height), math.ceil(section.get("web_width", section["width"]) * height / 200)
    levels = {
        "simple": [(2 * pairs, 0.32)],
        "overhang": [(2 * pairs, 0.2), (pairs, 0.85)],
        "cantilever": [(2 * pairs, 0.75), (pairs, 0.2)],
        "pile": [(pairs, 0.2), (pairs, 0.8)],
    }[layout]
    stresses = {"size": r.choice([0.5, 0.6]), "fpj": 200, "fsi": 185, "fse": r.choice([150, 160])}
    member = {
        "code": CODES[seed % 3],
        "kind": layout if layout in ("cantilever", "pile") else "beam",
        "length": length,
        "section": section,
        "concrete": {"fci": r.choice([4, 4.5]), "fc": r.choice([5, 6, 7])},
        "strands": [{"name": f"g{i}", "count": n, "y": y * height} | stresses for i, (n, y) in enumerate(levels)],
    }
    if layout == "cantilever":
        member["supports"] = [r.uniform(0.4, 0.5) * length]
    elif layout != "pile":
        member["supports"] = [4, length - (4 if layout == "simple" else max(0.2 * length, 1.1 * height))]
    return member


def _strength(member):
    """Roughly, of the first group once it is developed."""
    group, height = member["strands"][0], member["section"]["height"]
    return group["count"] * group["size"] ** 2 * 0.6 * 200 * 0.9 * max(group["y"], height - group["y"])


def _reach(member):
    return member["supports"][0] if member["kind"] == "cantilever" else member["length"]


def ordinary_member(seed):
    """One whose bond may go either way. A pile has uplift and a section at its cap; the others have loads."""
    r = random.Random(seed)
    member = _layout(r, seed, [12, 16, 20, 24, 32], lambda height: r.uniform(80, 10 * height + 100))
    reach, moment = _reach(member), r.uniform(0.3, 1.1) * _strength(member)
    if member["kind"] == "pile":
        uplift = r.uniform(0, 25) * member["strands"][0]["count"]
        return member | {"axial": -uplift, "critical": [{"x": r.uniform(12, 40), "moment": moment / 3}]}
    if r.random() < 0.3:
        member["strands"].append(member["strands"][0] | {"name": "sleeved", "count": 1, "debond": [0.1 * reach] * 2})
    force = moment / reach * (1.5 if member["kind"] == "cantilever" else 5)
    points = [{"x": r.uniform(0.1, 0.9) * reach, "force": force}]
    return member | {"loads": {"uniform": r.uniform(1.35, 3) * weight(member), "points": points}}


def sound_member(seed):
    """Over twice as long as any code's Ld, and loaded to no more than half its strength or 1.4 times its weight."""
    r = random.Random(seed)
    member = _layout(r, seed, [20, 24, 32], lambda height: r.uniform(340, 360))
    moment = r.uniform(0.3, 0.5) * _strength(member)
    if member["kind"] == "pile":
        return member | {"axial": r.uniform(0, 50), "critical": [{"x": 150, "moment": moment, "shear": 5}]}
    if member["kind"] == "cantilever":
        member["supports"] = [170]
    uniform = moment / _reach(member) ** 2 * (2 if member["kind"] == "cantilever" else 8)
    return member | {"loads": {"uniform": max(uniform, 1.4 * weight(member)), "points": []}}


_ALONG = ("length", "supports", "debond", "harp", "cuts", "x")
_ACROSS = ("width", "height", "flange_thickness", "web_width", "ledge_height", "core_diameter", "thickness")
_ACROSS += ("size", "y", "y_end", "cover", "spacing")
_UNITS = {
    **dict.fromkeys(_ALONG, ("in", "mm", MM)),
    **dict.fromkeys(_ACROSS, ("", "", MM)),
    **dict.fromkeys(("fc", "fci", "fse", "fsi", "fpj", "fy"), ("", "", MPA)),
    **dict.fromkeys(("axial", "force", "shear"), ("kip", "kN", KN)),
    "uniform": ("kip/in", "kN/mm", KN / MM),
    "moment": ("kip-in", "kN-mm", KN * MM),
    "area": ("", "", MM**2),
}


def written(member, units="US"):
    """The member as a file gives it."""

    def convert(key, value):
        if isinstance(value, dict):
            return {name: convert(name, item) for name, item in value.items()}
        if isinstance(value, list):
            return [convert(key, item) for item in value]
        if key not in _UNITS or isinstance(value, str):
            return value
        us, si, factor = _UNITS[key]
        number, unit = (value, us) if units == "US" else (value * factor, si)
        return f"{number!r} {unit}" if unit else number

    areas = {0.5: 0.153, 0.6: 0.217}
    strands = [group | {"area": areas[group["size"]]} for group in member["strands"]]
    return {"units": units, **convert("", member | {"strands": strands})}


def mirrored(member):
    length = member["length"]

    def flip(places):
        return [length - x for x in reversed(places)]

    strands = [
        g | {"debond": g.get("debond", [0, 0])[::-1], "cuts": [flip(cut) for cut in g.get("cuts", [])]}
        for g in member["strands"]
    ]
    points = [point | {"x": length - point["x"]} for point in member["loads"]["points"]]
    supports = flip(member.get("supports", [0, length]))
    return member | {"strands": strands, "supports": supports, "loads": member["loads"] | {"points": points}}


def moment_at(member, x):
    """By superposition, written apart from the program's statics."""
    length, loads = member["length"], member["loads"]
    w, forces = loads["uniform"], [(point["x"], point["force"]) for point in loads["points"]]
    if member["kind"] == "cantilever":
        return -w * x * x / 2 - sum(force * (x - at) for at, force in forces if at < x)
    a, b = member.get("supports", [0, length])
    depth = member["section"]["height"] + member.get("deck", {}).get("thickness", 0)
    start, end = 0 if a > depth else a, length if length - b > depth else b
    cut = min(max(x, start), end)
    forces += [((start + cut) / 2, w * (cut - start)), ((cut + end) / 2, w * (end - cut))]
    left = sum(force * (b - at) for at, force in forces) / (b - a)
    right = sum(force for _, force in forces) - left
    return left * max(x - a, 0) + right * max(x - b, 0) - sum(force * max(x - at, 0) for at, force in forces)


def searched(member, steps):
    """Evenly spaced points, but for those within half the depth of a simply supported end."""
    length, height = member["length"], member["section"]["height"]
    if member["kind"] == "cantilever":
        start, end = 0, member["supports"][0]
    else:
        a, b = member.get("supports", [0, length])
        depth = height + member.get("deck", {}).get("thickness", 0)
        start, end = 0 if a > depth else height / 2, length if length - b > depth else length - height / 2
    return [start + (end - start) * i / steps for i in range(steps + 1)]
