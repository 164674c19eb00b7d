"""Members with a different stress at every stage, so that a method which takes the wrong one is caught."""

import pytest

from tests.support import beam, changed, run

MPA_PER_KSI = 6.894757293168361

# db 0.5 in, A 0.153 in², fci 4 ksi, fc 5 ksi, fpbt 200, fsi 180, fse 160 and fps 260 ksi; 4 in up a 12 by 32 in beam.
US = beam(length=None, prestress={"fpbt": 200, "fps": 260})
SI = {
    "units": "SI",
    "section": {"shape": "rectangle", "width": 300, "height": 500},
    "concrete": {"fci": 30, "fc": 45},
    "prestress": {"size": 15.2, "area": 140, "fpu": 1860, "fpbt": 1400, "fsi": 1300, "fse": 1100, "fps": 1700},
    "strands": [{"name": "bottom", "count": 3, "y": 60}],
}


def _varied(member, changes):
    """Each change goes to the table that its key belongs in."""
    tables = {"fc": "concrete", "fci": "concrete", "type": "concrete", "height": "section"}
    top = {"section", "deck", "strands", "kind", "in_cap", "release", "service_tension", "methods", "governs"}
    top |= {"length", "axial", "critical"}
    member = changed(member)
    for key, value in changes.items():
        if key in top:
            member = changed(member, **{key: value})
        elif key in ("y", "count"):
            member["strands"] = [changed(member["strands"][0], **{key: value})]
        else:
            member = changed(member, **{tables.get(key, "prestress"): {key: value}})
    return member


def us(**changes):
    return _varied(US, changes)


def si(**changes):
    return _varied(SI, changes)


def frp(material, **changes):
    """db 10 mm, A 70 mm², fci 48, fc 60, fpu 2200, fpbt 1300, fsi 1200, fse 1050 and fps 2000 MPa."""
    tendon = {"material": material, "size": 10, "area": 70, "fpu": 2200, "ep": "140 GPa", "fci": 48, "fc": 60}
    return si(**tendon | {"fpbt": 1300, "fsi": 1200, "fse": 1050, "fps": 2000} | changes)


def group(member, index=0):
    return run(member)["strands"][index]


def lengths(member, method):
    return group(member)["lengths"][method]


def codes(found):
    return sorted(warning["code"] for warning in found["warnings"])


def exactly(value):
    return None if value is None else pytest.approx(value, rel=1e-9, abs=1e-9)


def assert_lengths(found, transfer, development, short=1, long=1):
    assert found["transfer"] == exactly(transfer)
    assert found["transfer_short"] == exactly(transfer and short * transfer)
    assert found["transfer_long"] == exactly(transfer and long * transfer)
    assert found["development"] == exactly(development)
    assert found["flexural_bond"] == exactly(transfer and development and development - long * transfer)


def assert_range(found, limit):
    """The value is given. With a limit, one warning names it; with None, there is no warning of range."""
    assert (found.get("transfer") or found["development"]) > 0
    messages = [warning["message"] for warning in found["warnings"] if warning["code"] == "out-of-range"]
    assert [limit in message for message in messages] == [True] if limit else messages == []
