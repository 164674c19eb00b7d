"""The members that `strandbond init` writes."""

from typing import Any, NamedTuple

import tomli_w

_HEADER = """\
# Change the values, then run: strandbond check {file}
# Bare numbers are {bare}. Any value may carry its own unit.
# fpj is the jacking stress. losses estimates fsi (after release) and fse (after all losses), unless you give them.
{loads}
"""
_LOADS = "# Loads are unfactored, and the member's own weight is added to them.\n"
_BARE = {"US": "in, in2 and ksi", "SI": "mm, mm2 and MPa"}


class _Start(NamedTuple):
    length: str
    width: int
    height: int
    groups: dict[str, tuple[int, int]]  # the count and y, by name
    loads: tuple[str, str] | None = None  # dead and live
    position: str = ""  # a cantilever's fixed face, or a pile's critical section


_MEMBERS = {
    ("beam", "US"): _Start("24 ft", 12, 32, {"bottom": (4, 8)}, ("1 kip/ft", "1 kip/ft")),
    ("beam", "SI"): _Start("7.2 m", 300, 800, {"bottom": (4, 200)}, ("15 kN/m", "15 kN/m")),
    ("slab", "US"): _Start("20 ft", 48, 8, {"bottom": (6, 2)}, ("20 psf", "100 psf")),
    ("slab", "SI"): _Start("6 m", 1200, 200, {"bottom": (6, 50)}, ("1 kN/m2", "5 kN/m2")),
    ("cantilever", "US"): _Start("20 ft", 12, 18, {"top": (4, 15), "bottom": (2, 3)}, ("0.5 kip/ft",) * 2, "9 ft"),
    ("cantilever", "SI"): _Start("6 m", 300, 450, {"top": (4, 375), "bottom": (2, 75)}, ("7 kN/m",) * 2, "2.8 m"),
    ("pile", "US"): _Start("30 ft", 18, 18, {"bottom": (3, 3), "middle": (2, 9), "top": (3, 15)}, None, "10 ft"),
    ("pile", "SI"): _Start("9 m", 450, 450, {"bottom": (3, 75), "middle": (2, 225), "top": (3, 375)}, None, "3 m"),
}


def starter(kind: str, units: str) -> dict[str, Any]:
    us, start = units == "US", _MEMBERS[kind, units]
    member: dict[str, Any] = {"units": units, "kind": kind, "length": start.length}
    if kind == "cantilever":
        member["supports"] = [start.position]
    if start.loads:
        member["bearing"] = "6 in" if us else "150 mm"
    member |= {
        "section": {"shape": "rectangle", "width": start.width, "height": start.height},
        "concrete": {"fci": "4000 psi", "fc": "6000 psi"} if us else {"fci": "30 MPa", "fc": "45 MPa"},
        "prestress": {"size": "1/2 in" if us else "12.7 mm", "fpj": "0.75 fpu", "losses": "pci"},
        "strands": [{"name": name, "count": count, "y": y} for name, (count, y) in start.groups.items()],
    }
    if start.loads:
        return member | {"loads": dict(zip(("dead", "live"), start.loads, strict=True))}
    section = {"name": "greatest moment", "x": start.position, "moment": "100 kip-ft" if us else "130 kN-m"}
    return member | {"lifting": {"points": "0.207 L"}, "critical": [section]}


def starter_text(kind: str, units: str, file: str, as_yaml: bool) -> str:
    member = starter(kind, units)
    header = _HEADER.format(file=file, bare=_BARE[units], loads=_LOADS * ("loads" in member))
    if as_yaml:
        import io

        from ruamel.yaml import YAML

        YAML().dump(member, text := io.StringIO())
        return header + text.getvalue()
    # tomli-w would write short groups on one line. The manual's [[strands]] form is easier to add to.
    lists = {key: member.pop(key) for key in ("strands", "critical") if key in member}
    blocks = [f"[[{key}]]\n{tomli_w.dumps(item)}" for key, items in lists.items() for item in items]
    return header + "\n".join([tomli_w.dumps(member), *blocks])
