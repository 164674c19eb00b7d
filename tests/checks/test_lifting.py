"""lifting-compression and lifting-tension."""

import pytest

from tests.support import beam, changed, checks_at, failed, run

PILE = {
    "units": "SI",
    "kind": "pile",
    "length": "14 m",
    "section": {"shape": "rectangle", "width": 400, "height": 452.5},
    "concrete": {"fci": 30, "fc": 45, "unit_weight": "2400 kg/m3"},
    "prestress": {"size": 12.9, "area": 100, "fpu": 1860, "fsi": 1250, "fse": 1050},
    "strands": [{"count": 2, "y": 76.25}, {"count": 2, "y": 376.25}],
    "critical": [{"x": "4 m"}],
    "lifting": {"points": "0.207 L"},
}
MODULUS, SQUEEZE = 400 * 452.5**2 / 6, 400 * 1250 / (400 * 452.5)


@pytest.mark.parametrize("x", [2898, 11_102])
def test_the_printed_moment_of_a_pile_lifted_at_two_points(x):
    """434.4 kg/m and an impact of 1.2 give 2189 kg·m."""
    (check,) = checks_at(run(PILE), "lifting-compression", x)
    assert (check["subject"], (check["demand"] - SQUEEZE) * MODULUS / 9806.65) == ("bottom", pytest.approx(2189, abs=1))


def test_two_positions_and_an_impact():
    result = run(changed(PILE, lifting={"points": ["1 m", "8 m"], "impact": 1.5}))
    (check,) = checks_at(result, "lifting-tension", 8000)
    assert check["demand"] == pytest.approx(1.5 * 434.4 * 9806.65 * 6**2 / 2 / MODULUS - SQUEEZE)
    assert failed(result) == {"lifting-tension"}


def test_loops_far_in_fail_a_beam_that_passes_release():
    member = beam(length="40 ft", strands=[{"count": 4, "y": 8}])
    assert run(member)["verdict"] == "pass"
    (check,) = checks_at(result := run(member | {"lifting": {"points": "10 ft"}}), "lifting-tension", 120)
    force, hogging = 0.612 * 180, 1.2 * 0.4 / 12 * 120**2 / 2
    assert check["demand"] == pytest.approx((force * 8 + hogging) / 2048 - force / 384)
    assert (check["capacity"], result["verdict"]) == (pytest.approx(3 * 4000**0.5 / 1000), "fail")


def test_lifting_with_no_section_is_unchecked():
    member = beam(section=None, strands=[{"count": 3, "fps": 260}], lifting={"points": "2 ft"})
    assert run(member)["verdict"] == "unchecked"


@pytest.mark.parametrize(("x", "share"), [(26, 0.7), (28, 0.6)])
def test_a_lifting_point_within_the_transfer_length_has_the_limits_of_an_end(x, share):
    """Lt is 26.7 in."""
    result = run(beam(lifting={"points": f"{x} in"}))
    limits = [check["capacity"] for at in (x, 288 - x) for check in checks_at(result, "lifting-compression", at)]
    assert limits == pytest.approx([share * 4] * 2)
