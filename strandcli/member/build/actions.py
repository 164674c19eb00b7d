"""Supports, loads, critical sections and waivers."""

from typing import Any

from strandcli.member.build.reader import Reader, Setting
from strandcli.member.model import Critical, Loads, Waiver


def _x(r: Reader, setting: Setting) -> Any:
    return r.position("x", r.need("x", '"12 ft"'), setting)


def build_supports(r: Reader, kind: str, setting: Setting) -> tuple[float, ...]:
    if "supports" not in r:
        if kind == "cantilever" and setting.has_length:
            r.missing("supports", 'a cantilever needs its fixed face, from the free end, like supports = ["6 ft"]')
        if setting.length is None:
            return ()
        r.defaults["supports"] = "the ends"
        return 0.0, setting.length
    given = [r.position("supports", value, setting) for value in r.get("supports") or (None,)]
    supports = sorted(x for x in given if x is not None)
    if len(supports) < len(given):
        return ()
    if kind == "cantilever":
        if len(supports) != 1 or supports[0] == 0:
            r.refuse("supports", "must be one position for a cantilever: its fixed face, beyond the free end at 0")
    elif len(supports) != 2 or supports[1] - supports[0] < 1:
        r.refuse("supports", 'must be two positions, apart; for one fixed face, set kind = "cantilever"')
    return tuple(supports)


def build_loads(r: Reader, setting: Setting) -> Loads:
    if not r.table:
        r.missing("uniform", 'give it, like uniform = "1.2 kip/ft", or give points, or remove [loads]')
    points = tuple((_x(point, setting), point.need("force", '"20 kip"')) for _, point in r.each("points"))
    return Loads(r.get("uniform") or 0.0, points, r.origin)


def build_critical(r: Reader, setting: Setting) -> Critical:
    return Critical(_x(r, setting), r.get("moment"), r.get("shear"), r.get("name"), r.origin)


def build_waiver(r: Reader, setting: Setting) -> Waiver:
    check, reason = r.need("check", '"embedment"'), r.need("reason", '"Accepted after load test 14"')
    x = r.position("x", r.get("x"), setting)
    return Waiver((check or "").lower(), reason, r.get("subject"), x, r.get("max_ratio"), r.origin)
