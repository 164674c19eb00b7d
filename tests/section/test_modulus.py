"""Each code's own Ec, where the file gives none."""

import pytest

from tests.support import beam, fault, run


def ec(member):
    return run(member)["defaults"]["concrete.ec"]


@pytest.mark.parametrize(
    ("code", "concrete", "expected"),
    [
        ("aashto-lrfd-2020", {"unit_weight": "155 pcf"}, 4903.5),
        ("aashto-lrfd-2020", {"type": "lightweight", "unit_weight": "110 pcf"}, 120_000 * 0.110**2 * 5**0.33),
        ("aci-318-19", {}, 57 * 5000**0.5),
        ("aci-318-19", {"unit_weight": "155 pcf"}, 57 * 5000**0.5),
        ("aci-318-19", {"type": "lightweight", "unit_weight": "110 pcf"}, 0.033 * 110**1.5 * 5000**0.5),
    ],
)
def test_the_us_codes(code, concrete, expected):
    assert ec(beam(code=code, concrete=concrete)) == pytest.approx(expected, abs=0.05)


def test_the_eurocode():
    normal = 22_000 * 5.8**0.3
    assert ec(fault("en-shift")) == pytest.approx(normal)
    assert ec(fault("en-lightweight")) == pytest.approx(normal * (17_000 / 9.80665 / 2200) ** 2, rel=1e-4)
