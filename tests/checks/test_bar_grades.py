"""ACI's rules for bars stronger than Grade 60."""

import pytest

from tests.by_hand import block_moment
from tests.support import changed, checks, failed, fault, only, run


def with_bar(name, code=None, **keys):
    member = fault(name, code=code)
    return member | {"bars": [changed(member["bars"][0], **keys)]}


def phi(force, fy):
    """12 in wide with d = 21 in, and β1 0.8."""
    c = force / (0.85 * 5 * 12) / 0.8
    return min(0.65 + 0.25 * (0.003 * (21 - c) / c - fy / 29_000) / 0.003, 0.9)


def test_grade_100_is_not_yet_tension_controlled():
    check = only(run(fault("grade100")), "flexure")
    assert check["details"]["phi"] == pytest.approx(phi(300, 100)) == pytest.approx(0.827, abs=5e-4)
    assert (check["ratio"], check["status"]) == (pytest.approx(1.045, abs=1e-3), "fail")


@pytest.mark.parametrize(("count", "fy"), [(2, 100), (4, 80), (6, 60), (3, 60)])
def test_phi_follows_the_yield_strain(count, fy):
    check = only(run(with_bar("grade100", count=count, fy=fy)), "flexure")
    assert check["capacity"] == pytest.approx(phi(count * fy, fy) * block_moment(count * fy, 21, 51) / 12)


def test_close_grade_80_bars_need_ties():
    result = run(fault("grade80-no-ties"))
    assert (failed(result), result["verdict"]) == ({"bar-confinement"}, "fail")


@pytest.mark.parametrize(
    ("keys", "fails"),
    [
        ({"ktr": 0.5}, False),
        ({"ktr": 0.49}, True),
        # Ktr = 40 × 0.22/(2 s), which is 0.5 in at s = 8.8 in.
        ({"stirrups": {"area": 0.22, "spacing": 8.5}}, False),
        ({"stirrups": {"area": 0.22, "spacing": 9}}, True),
        ({"size": "#11", "ktr": 0.6}, True),
        ({"spacing": 6}, False),
        ({"spacing": 5.9}, True),
        ({"fy": 75}, False),
        ({"fy": 100}, True),
        ({"count": 1, "spacing": None}, False),
    ],
    ids=str,
)
def test_ktr_is_at_least_half_a_diameter(keys, fails):
    assert ("bar-confinement" in failed(run(with_bar("grade80-no-ties", **keys)))) == fails


def test_a_bar_developed_within_flexure_needs_them_too():
    assert "bar-confinement" in failed(run(fault("grade100")))


@pytest.mark.parametrize("code", ["aashto-lrfd-2020", "en-1992-2004"])
def test_the_rule_is_acis(code):
    assert not checks(run(with_bar("grade80-no-ties", code)), "bar-confinement")
