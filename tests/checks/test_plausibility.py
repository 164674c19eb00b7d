"""What cannot be true fails, unless a waiver accepts it."""

import pytest

from tests.support import beam, checks, failed, fault, only, run


def implausible(member):
    return "plausibility" in failed(run(member))


@pytest.mark.parametrize("name", ["no-loss", "wrong-face"])
def test_a_slip_of_the_pen_fails_and_can_be_waived(name):
    result = run(fault(name))
    assert (failed(result), result["verdict"]) == ({"plausibility"}, "fail")
    waived = run(fault(name, waivers=[{"check": "plausibility", "reason": "as built"}]))
    assert (only(waived, "plausibility")["status"], waived["verdict"]) == ("waived", "pass")


@pytest.mark.parametrize(("fse", "fails"), [(176.4, False), (176.5, True), (180, True)])
def test_steel_loses_at_least_two_percent(fse, fails):
    assert implausible(beam(prestress={"fse": fse})) == fails


def test_one_group_without_loss_is_enough():
    strands = [{"count": 2, "y": 4}, {"name": "second", "count": 1, "y": 6, "fse": 180}]
    assert only(run(beam(strands=strands)), "plausibility")["subject"] == "second"


def test_frp_may_lose_little():
    carbon = {"material": "leadline", "area": 0.12, "ep": 20_000, "fpu": 300, "fse": 179}
    assert not checks(run(beam(prestress=carbon, governs="mahmoud-1999")), "plausibility")


@pytest.mark.parametrize(("inside", "fails"), [(2, True), (11.1, True), (11.3, False)])
@pytest.mark.parametrize("kind", ["beam", "slab", "cantilever"])
def test_the_steel_is_not_all_near_the_compressed_face(kind, inside, fails):
    """0.35 × 32 = 11.2 in."""
    level = {"y" if kind == "cantilever" else "depth": inside}
    supports = ["10 ft"] if kind == "cantilever" else None
    assert implausible(beam(kind=kind, supports=supports, strands=[{"count": 2} | level])) == fails


TOP = [{"count": 2, "depth": 4}]


@pytest.mark.parametrize(
    ("changes", "fails"),
    [
        ({"kind": "pile"}, False),
        ({"strands": [*TOP, {"count": 2, "y": 4}]}, False),
        ({"bars": [{"size": "#8", "count": 2, "fy": 60, "cover": 2, "spacing": 6, "y": 3}]}, False),
        ({"critical": [{"x": "12 ft", "moment": "-50 kip-ft"}]}, False),
        ({"loads": {"uniform": "-1 kip/ft"}}, False),
        ({"critical": [{"x": "12 ft", "moment": 0}]}, True),
        ({"critical": [{"x": "12 ft", "moment": "5 kip-ft"}]}, True),
        ({"loads": {"uniform": "0.5 kip/ft"}}, True),
        ({"bars": [{"size": "#8", "count": 2, "fy": 60, "cover": 2, "spacing": 6, "depth": 3}]}, True),
    ],
    ids=str,
)
def test_other_steel_or_a_moment_that_explains_it(changes, fails):
    assert implausible(beam(**{"strands": TOP} | changes)) == fails


def test_a_sound_member_has_no_entry():
    assert not checks(run(beam()), "plausibility")
