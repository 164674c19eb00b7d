"""Where the search looks, and where it does not."""

import math

import pytest

from strandcli.analysis.search import failing_stretches, worst_point
from tests.by_hand import block_moment
from tests.support import checks, fault, only, run, worst


def test_hogging_strength_falls_as_the_bottom_strands_gain_bond():
    """The strength there is a small difference of large forces, and turns on Ec. 2.78 is for 57,000 √fc psi."""
    check = worst(run(fault("search-miss", concrete={"ec": 4030.5})), "flexure")
    assert (check["details"]["direction"], check["x"]) == ("hogging", pytest.approx(50, abs=2))
    assert check["ratio"] >= 2.78


def test_the_same_trough_is_found_with_the_eurocodes_modulus():
    scan = [{"x": f"{x} in", "moment": f"{-4.2 * x - 0.2 / 12 * x**2 / 2} kip-in"} for x in range(30, 71)]
    *named, found = checks(run(fault("search-miss", critical=scan)), "flexure")
    assert found["ratio"] >= max(check["ratio"] for check in named) > 1
    assert found["x"] == pytest.approx(50, abs=2)


def plank_strength(x):
    """In the transfer length of 21.25 in, for six ⅜ in strands at d = 6.5 in."""
    return 0.75 * block_moment(6 * 0.085 * 170 * x / 21.25, 6.5, 0.85 * 5 * 48) / 12


def test_no_point_within_half_the_depth_of_a_simply_supported_end_is_reported():
    result = run(fault("short-plank"))
    assert all(4 - 1e-9 <= check["x"] <= 128 + 1e-9 for check in result["checks"] if check["x"] is not None)
    check = only(result, "flexure")
    assert check["ratio"] >= 2.7168 * 4 * 128 / 288 / plank_strength(4) * (1 - 1e-9)


@pytest.mark.parametrize("x", [2, 130])
def test_a_load_there_is_checked(x):
    check = only(run(fault("short-plank", loads={"points": [{"x": f"{x} in", "force": "10 kip"}]})), "flexure")
    assert (check["x"], check["capacity"]) == pytest.approx((x, plank_strength(2)))
    assert (check["demand"], check["status"]) == (pytest.approx(2.7168 * 260 / 288 + 10 * 260 / 132 / 12), "fail")


def test_a_named_section_there_is_checked():
    check = checks(run(fault("short-plank", critical=[{"x": "2 in", "moment": "5 kip-ft"}])), "flexure")[0]
    assert (check["x"], check["capacity"], check["status"]) == (2, pytest.approx(plank_strength(2)), "fail")


def test_a_free_end_is_searched_to_its_tip():
    """A cantilever of 3 in, which is less than half the depth."""
    strands = [fault("short-plank")["strands"][0] | {"y": 6.5}]
    loads = {"uniform": None, "points": [{"x": 0, "force": "30 kip"}]}
    check = only(
        run(fault("short-plank", kind="cantilever", supports=["3 in"], strands=strands, loads=loads)), "flexure"
    )
    assert (check["ratio"], check["status"]) == (pytest.approx(7.5 / plank_strength(3), rel=1e-4), "fail")


@pytest.mark.parametrize("bearing", [0, 3])
def test_the_texas_shear_starts_half_the_depth_inside_the_support(bearing):
    result = run(fault("short-plank", supports=[f"{bearing} in", f"{132 - bearing} in"]))
    left, right = checks(result, "transfer-zone-shear")
    assert (left["x"], right["x"]) == pytest.approx((bearing + 4, 128 - bearing))
    assert left["demand"] == pytest.approx(2.7168 / 12 * (66 - bearing - 4))


class Level:
    """A line that no bound can settle."""

    calls = 0

    def corners(self):
        return ()

    def ratio(self, x):
        self.calls += 1
        assert self.calls < 1000
        return 0.5

    def bound(self, start, end):
        return math.inf

    def regime(self, x):
        return None


def test_a_stretch_too_short_to_halve_is_not_halved_for_ever():
    assert worst_point(Level(), 236.2, math.nextafter(236.2, 300)).ratio == 0.5


class Hump(Level):
    def ratio(self, x):
        return 1.1 - (x - 40) ** 2 / 1000


def test_a_failing_stretch_is_given_with_its_worst_point():
    ((start, end, peak),) = failing_stretches(Hump(), 0, 100, 0)
    assert (start, end, *peak) == pytest.approx((30, 50, 40, 1.1), abs=0.11)
