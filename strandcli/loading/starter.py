"""The members that `strandbond init` writes."""

from typing import Any

import tomli_w

_HEADER = """\
# Change the values, then run: strandbond check {file}
# Bare numbers are {bare}. Any value may carry its own unit.
# Stresses: fpj at jacking, fsi just after release, fse after all losses.

"""
_BARE = {"US": "in, in2 and ksi", "SI": "mm, mm2 and MPa"}
# The length, width and height in US and in SI units; then each group's name, count, and y in both.
_MEMBERS = {
    "beam": (("24 ft", 12, 32), ("7.2 m", 300, 800), [("bottom", 4, 8, 200)]),
    "slab": (("20 ft", 48, 8), ("6 m", 1200, 200), [("bottom", 6, 2, 50)]),
    "cantilever": (("20 ft", 12, 18), ("6 m", 300, 450), [("top", 4, 15, 375), ("bottom", 2, 3, 75)]),
    "pile": (("30 ft", 18, 18), ("9 m", 450, 450), [("bottom", 3, 3, 75), ("middle", 2, 9, 225), ("top", 3, 15, 375)]),
}


def starter(kind: str, units: str) -> dict[str, Any]:
    us, (us_sizes, si_sizes, groups) = units == "US", _MEMBERS[kind]
    length, width, height = us_sizes if us else si_sizes
    size, fsi, fse = ("1/2 in", "185 ksi", "160 ksi") if us else ("12.7 mm", "1280 MPa", "1100 MPa")
    return {
        "units": units,
        "kind": kind,
        "length": length,
        **({"supports": ["9 ft" if us else "2.8 m"]} if kind == "cantilever" else {}),
        "section": {"shape": "rectangle", "width": width, "height": height},
        "concrete": {"fci": "4000 psi", "fc": "6000 psi"} if us else {"fci": "30 MPa", "fc": "45 MPa"},
        "prestress": {"size": size, "fpj": "0.75 fpu", "fsi": fsi, "fse": fse},
        "strands": [{"name": name, "count": count, "y": inches if us else mm} for name, count, inches, mm in groups],
        **({"critical": [{"name": "greatest moment", "x": "10 ft" if us else "3 m"}]} if kind == "pile" else {}),
    }


def starter_text(kind: str, units: str, file: str, as_yaml: bool) -> str:
    member = starter(kind, units)
    header = _HEADER.format(file=file, bare=_BARE[units])
    if as_yaml:
        import io

        from ruamel.yaml import YAML

        YAML().dump(member, text := io.StringIO())
        return header + text.getvalue()
    # tomli-w would write short groups on one line. The manual's [[strands]] form is easier to add to.
    lists = {key: member.pop(key) for key in ("strands", "critical") if key in member}
    blocks = [f"[[{key}]]\n{tomli_w.dumps(item)}" for key, items in lists.items() for item in items]
    return header + "\n".join([tomli_w.dumps(member), *blocks])
