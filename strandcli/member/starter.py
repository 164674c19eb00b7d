"""The members that `strandbond init` writes."""

from typing import Any

import tomli_w

_HEADER = """\
# Change the values, then run: strandbond check {file}
# Bare numbers are {bare}. Any value may carry its own unit.
# Stresses: fpj at jacking, fsi just after release, fse after all losses.

"""
_BARE = {"US": "in, in2 and ksi", "SI": "mm, mm2 and MPa"}


def starter(kind: str, units: str) -> dict[str, Any]:
    def either(us: object, si: object) -> object:
        return us if units == "US" else si

    def rectangle(width: tuple[int, int], height: tuple[int, int]) -> dict[str, object]:
        return {"shape": "rectangle", "width": either(*width), "height": either(*height)}

    def group(name: str, count: int, y: tuple[int, int]) -> dict[str, object]:
        return {"name": name, "count": count, "y": either(*y)}

    parts: dict[str, dict[str, Any]] = {
        "beam": {
            "length": either("24 ft", "7.2 m"),
            "section": rectangle((12, 300), (32, 800)),
            "strands": [group("bottom", 4, (8, 200))],
        },
        "slab": {
            "length": either("20 ft", "6 m"),
            "section": rectangle((48, 1200), (8, 200)),
            "strands": [group("bottom", 6, (2, 50))],
        },
        "cantilever": {
            "length": either("20 ft", "6 m"),
            "supports": [either("9 ft", "2.8 m")],
            "section": rectangle((12, 300), (18, 450)),
            "strands": [group("top", 4, (15, 375)), group("bottom", 2, (3, 75))],
        },
        "pile": {
            "length": either("30 ft", "9 m"),
            "section": rectangle((18, 450), (18, 450)),
            "strands": [
                group("bottom", 3, (3, 75)),
                group("middle", 2, (9, 225)),
                group("top", 3, (15, 375)),
            ],
            "critical": [{"name": "greatest moment", "x": either("10 ft", "3 m")}],
        },
    }
    part = parts[kind]
    return {
        "units": units,
        "kind": kind,
        **{key: part.pop(key) for key in ("length", "supports", "section") if key in part},
        "concrete": {"fci": either("4000 psi", "30 MPa"), "fc": either("6000 psi", "45 MPa")},
        "prestress": {
            "size": either("1/2 in", "12.7 mm"),
            "fpj": "0.75 fpu",
            "fsi": either("185 ksi", "1280 MPa"),
            "fse": either("160 ksi", "1100 MPa"),
        },
        **part,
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
