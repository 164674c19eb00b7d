"""Inputs that are valid but doubtful are warned of, where the engineer will see it."""

import pytest

from tests.support import beam, checks, cli, run, write

CANTILEVER = {"kind": "cantilever", "supports": ["10 ft"], "strands": [{"count": 3, "y": 28}]}
SLEEVED = {"count": 3, "y": 6, "debond": [0, "2 ft"]}


def cantilever(moment):
    return beam(**CANTILEVER, critical=[{"x": "10 ft", "moment": moment}])


def bent(moment, **changes):
    return beam(critical=[{"x": "12 ft", "moment": moment}], **changes)


def loaded(uniform, **changes):
    return beam(loads={"uniform": uniform}, **changes)


def point_load(x):
    return beam(**CANTILEVER, loads={"points": [{"x": x, "force": "5 kip"}]})


@pytest.mark.parametrize(
    ("code", "doubtful", "sound"),
    [
        ("cantilever-sagging", cantilever("10 kip-ft"), cantilever("-10 kip-ft")),
        ("cantilever-sagging", loaded("-0.1 kip/ft", **CANTILEVER), loaded("0.1 kip/ft", **CANTILEVER)),
        ("beam-hogging", loaded("-0.1 kip/ft"), loaded("0.1 kip/ft", supports=["4 ft", "20 ft"])),
        ("beam-hogging", bent("-5 kip-ft"), bent("-5 kip-ft", kind="pile")),
        ("no-moment", bent(0), bent("5 kip-ft")),
        ("no-moment", bent(0, kind="pile"), bent(0, loads={"uniform": "0.1 kip/ft"})),
        ("load-in-anchorage", point_load("24 ft"), point_load("0 ft")),
        ("all-debonded", beam(strands=[SLEEVED]), beam(strands=[SLEEVED, {"count": 2, "y": 4}])),
        ("large-loss", beam(prestress={"fse": "20%"}), beam(prestress={"fsi": 104, "fse": 80})),
        ("light-concrete", beam(concrete={"unit_weight": "115 pcf"}), beam(concrete={"unit_weight": "135 pcf"})),
        ("low-fps", beam(prestress={"fps": 200}), beam(prestress={"fps": 250})),
    ],
)
def test_a_doubtful_input_warns_and_a_sound_one_does_not(code, doubtful, sound):
    assert [warning["code"] for warning in run(doubtful)["warnings"]] == [code]
    assert run(sound)["warnings"] == []


def test_a_warning_stands_above_the_checks(tmp_path):
    table = cli("check", write(tmp_path / "m.toml", cantilever("10 kip-ft"))).stdout
    assert table.index("Warning: this cantilever") < table.index("\n\n")


def test_a_failure_near_the_end_asks_for_the_bearings():
    member = beam(length="6 ft", prestress={"fse": 120}, loads={"uniform": "40 kip/ft"})
    (check,) = checks(run(member), "flexure")
    assert check["x"] == 16 and "give supports" in check["remedy"]
